"""Cuts a floor that spans one way into strips, each with the supports that it meets.

In the floor's own frame, u runs along the span and v across it.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from members.sheet import Json

from .pieces import EXACT, Piece, Span, tidy

SLANTED = 0.3
"""The sine of the least angle between the span and a support."""
PAST_END = 250
"""A support carries a band that lies within so many mm of its end, as at a corner."""
BAND = 250
"""The greatest width of a strip between slanted edges, and the width that a trimming joist loads."""


@dataclass(frozen=True)
class Rest:
    """Where a strip is supported."""

    u: float
    reach: float = 0
    """Half of the support's thickness, along the span."""
    under: Piece | None = None
    stretch: Span = (0, 0)
    """Along that."""
    hole: int | None = None
    """Whose trimmer it is."""


@dataclass(frozen=True)
class Strip:
    v: float
    width: float
    """0 for a joist that only carries trimmers."""
    start: float
    end: float
    rests: Sequence[Rest]
    carries: list[Json] = field(default_factory=list)

    @property
    def is_supported(self) -> bool:
        """One rest is enough for a stub that hardly leaves it."""
        if len(self.rests) != 1:
            return bool(self.rests)
        (rest,) = self.rests
        return bool(self.width and rest.under) and max(self.end - rest.u, rest.u - self.start) <= rest.reach + PAST_END

    def side_at(self, index: int) -> int:
        """Which way along the span it lies from a support; 0 if it runs over it."""
        rest = self.rests[index]
        return (self.end > rest.u + rest.reach + EXACT) - (self.start < rest.u - rest.reach - EXACT)


class Cutter:
    def __init__(self, area: Piece, supports: Sequence[Piece]) -> None:
        self.area = area
        self.rings = [[area.local(point) for point in ring] for ring in (area.points, *area.holes)]
        self.supports = [
            (each, area.local(each.start), area.local(each.end)) for each in supports if abs(area.sine(each)) >= SLANTED
        ]

    def bands(self) -> Iterator[Span]:
        lines = [
            *((a, b) for ring in self.rings for a, b in pairwise([*ring, ring[0]])),
            *(
                (self.area.local(piece.at(start)), self.area.local(piece.at(end)))
                for piece, _a, _b in self.supports
                for start, end in piece.solid
            ),
        ]
        least, most = (worst(point.imag for point in self.rings[0]) for worst in (min, max))
        edges = sorted({tidy(min(max(point.imag, least), most)) for line in lines for point in line})
        for low, high in (each for each in pairwise(edges) if each[1] - each[0] > 0.01):
            crossed = (each for each in lines if (each[0].imag < (low + high) / 2) != (each[1].imag < (low + high) / 2))
            count = (
                math.ceil((high - low) / BAND - 1e-6) if any(abs(a.real - b.real) > EXACT for a, b in crossed) else 1
            )
            yield from pairwise(low + (high - low) * n / count for n in range(count + 1))

    def _inside(self, v: float) -> Iterator[tuple[tuple[float, int], tuple[float, int]]]:
        """Each interval's ends, with the ring that makes them."""
        found = sorted(
            (a.real + (b.real - a.real) * (v - a.imag) / (b.imag - a.imag), number)
            for number, ring in enumerate(self.rings)
            for a, b in pairwise([*ring, ring[0]])
            if (a.imag < v) != (b.imag < v)
        )
        return zip(found[::2], found[1::2], strict=True)

    def _rests(self, band: Span) -> list[Rest]:
        found = []
        for piece, a, b in self.supports:
            along = sorted((v - a.imag) / (b.imag - a.imag) * piece.length for v in band)
            past = max(-along[0], along[1] - piece.length, 0)
            if piece.is_open_at(sum(along) / 2):
                continue
            if past <= PAST_END + EXACT and (past < EXACT or along[1] - along[0] <= PAST_END + EXACT):
                size = min(along[1] - along[0], piece.length)
                start = min(max(along[0], 0), piece.length - size)
                u = a.real + (b.real - a.real) * sum(along) / 2 / piece.length
                found.append(
                    (past > EXACT, Rest(u, piece.width / 2 / abs(self.area.sine(piece)), piece, (start, start + size)))
                )
        kept: list[Rest] = []
        for _is_past, rest in sorted(found, key=lambda each: each[0]):
            kept += [rest] * all(abs(rest.u - each.u) > rest.reach + each.reach for each in kept)
        return sorted(kept, key=lambda each: each.u)

    def across(self, band: Span, width: float) -> Iterator[Strip]:
        v, every = sum(band) / 2, self._rests(band)
        for (start, first), (end, last) in self._inside(v):
            rests = [each for each in every if start - each.reach - EXACT <= each.u <= end + each.reach + EXACT]
            if first and not (rests and rests[0].u - rests[0].reach <= start + PAST_END):
                rests.insert(0, Rest(start, hole=first))
            if last and not (rests and rests[-1].u + rests[-1].reach >= end - PAST_END):
                rests.append(Rest(end, hole=last))
            strip = Strip(v, width, start, end, rests)
            if self.area.own["is_continuous"] or len(rests) < 3:
                yield strip
                continue
            edges = [start, *(each.u for each in rests[1:-1]), end]
            for (a, b), pair in zip(pairwise(edges), pairwise(rests), strict=True):
                yield replace(strip, start=a, end=b, rests=pair, carries=[])

    def strips(self) -> list[Strip]:
        """The trimming joists come last. One that has nowhere to lie has no rests."""
        found = [strip for low, high in self.bands() for strip in self.across((low, high), high - low)]
        joists: dict[tuple[float, float], Strip] = {}
        for number, strip in enumerate(found):
            for index, rest in ((n, each) for n, each in enumerate(strip.rests) if each.hole):
                low, high = (worst(point.imag for point in self.rings[rest.hole or 0]) for worst in (min, max))
                for edge, share in ((low - 0.02, high - strip.v), (high + 0.02, strip.v - low)):
                    beside = self.across((edge - 0.01, edge + 0.01), 0)
                    joist = next((each for each in beside if each.start - EXACT <= rest.u <= each.end + EXACT), None)
                    if joist is None or any(each.hole for each in joist.rests):
                        joist = Strip(edge, 0, rest.u, rest.u, [])
                    load = {"strip": number, "rest": index, "share": round(share / (high - low), 9), "u": tidy(rest.u)}
                    joists.setdefault((edge, joist.start), joist).carries.append(load)
        return found + [replace(each, rests=[*map(_widened, each.rests)]) for each in joists.values()]


def _widened(rest: Rest) -> Rest:
    length = rest.under.length if rest.under else 0
    start = max(min(rest.stretch[0] - BAND / 2, length - BAND), 0)
    return replace(rest, stretch=(start, min(start + BAND, length)))
