"""A wall seen from its face: how what lies on its top reaches its piers, its mid-height and its base."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from ..profile import Patch, Profile, Span, summed

SPREAD = math.tan(math.radians(30))
"""Sideways, for each unit of depth."""
SEAT = 200
"""In mm: how much of a pier a lintel is taken to bear on."""
PRESSED, HELD = 100, 1000
"""In mm: the lengths over which the greatest and the least load are means."""


@dataclass(frozen=True)
class Gap:
    """An opening, in mm."""

    x: float
    width: float
    sill: float
    height: float

    @property
    def end(self) -> float:
        return self.x + self.width

    @property
    def head(self) -> float:
        return self.sill + self.height


@dataclass(frozen=True)
class Reading:
    """Line loads in kN/m."""

    top: float
    middle: float


@dataclass(frozen=True)
class Pier:
    start: float
    end: float
    beside: tuple[Gap, ...] = ()

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def span(self) -> Span:
        return self.start, self.end

    @property
    def share(self) -> float:
        return self.length + sum(each.width for each in self.beside) / 2

    def influence(self) -> tuple[list[float], list[float]]:
        """Of a load on the wall's top upon this pier's force."""
        far = [(gap.x if gap.x < self.start else gap.end, 0.0) for gap in self.beside]
        xs, ys = zip(*sorted([(self.start, 1.0), (self.end, 1.0), *far]), strict=True)
        return list(xs), list(ys)

    def standing(self, top: Profile) -> Profile:
        """What lies on the pier itself, and all that it may get of the loads whose place is unknown."""
        loose = []
        for each in (patch for patch in top.patches if not patch.is_placed):
            least, force, most = each.effect(*self.influence())
            within = max(min(each.start, self.end - SEAT), self.start), min(max(each.end, self.start + SEAT), self.end)
            peak = max(each.peak, most / (within[1] - within[0]))
            loose.append(Patch(*within, force, peak, least, most, each.is_seated))
        return _placed(top).clipped(*self.span) + Profile.of(top.length, patches=loose)

    def reactions(self, top: Profile) -> Profile:
        """Of the lintels, at the jambs, and no less dense than the load was."""
        steps = []
        for gap in self.beside:
            over = _placed(top).clipped(gap.x, gap.end)
            if (force := over.effect(*self.influence())[1]) > 0:
                seat = min(SEAT, self.length / 2, force / over.extremes(1)[1])
                start = self.start if gap.x < self.start else self.end - seat
                steps.append((start, start + seat, force / seat))
        return Profile.of(top.length, steps)

    def read(self, top: Profile, height: float) -> tuple[Reading, Reading]:
        """The least and the greatest line load. What lies on the whole wall is gathered evenly, as a typed load is."""
        even, rest, reach = top.base * self.share / self.length, top.uneven(), SPREAD * height / 2
        seated = replace(rest, steps=(), patches=tuple(each for each in rest.patches if each.is_seated))
        line = replace(rest, patches=tuple(each for each in rest.patches if not each.is_seated))

        def at_middle(load: Profile) -> Profile:
            own = replace(self.standing(load) + self.reactions(load), endless=top.endless)
            return own.spread(reach, self.span)

        direct, spread_seats = self.standing(line), at_middle(seated)
        middle = at_middle(line) + spread_seats
        most = middle.extremes(PRESSED, self.span)[1]
        on_pier = (direct + spread_seats).extremes(PRESSED, self.span)[1] + self.reactions(line).total / self.length
        if self.beside:
            # A small opening spares no masonry over it or beside it, so the solid wall's loads count too.
            xs, solid_seats = self.influence()[0], seated.spread(reach)
            near = max(self.start - SEAT, xs[0]), min(self.end + SEAT, xs[-1])
            most = max(most, (line.spread(reach) + solid_seats).extremes(PRESSED, near)[1])
            on_pier = max(on_pier, (line + solid_seats).extremes(PRESSED, (xs[0], xs[-1]))[1])
        least = Reading(even + direct.extremes(HELD, self.span)[0], even + middle.extremes(HELD, self.span)[0])
        return least, Reading(even + max(most, on_pier), even + most)


def _placed(load: Profile) -> Profile:
    return replace(load, patches=tuple(each for each in load.patches if each.is_placed), couple=0)


def piers_of(length: float, openings: Sequence[Gap]) -> list[Pier]:
    ordered = [None, *sorted(openings, key=lambda each: each.x), None]
    return [
        Pier(left.end if left else 0, right.x if right else length, tuple(filter(None, (left, right))))
        for left, right in pairwise(ordered)
    ]


@dataclass(frozen=True)
class Face:
    height: float
    length: float | None = None
    openings: tuple[Gap, ...] = ()
    """In one row, with a pier on each side."""

    def through_slab(self, top: Profile, depth: float) -> Profile:
        """Load spreads by the slab's depth, but not from a pier onto a lintel, which would yield to it."""
        if not self.openings:
            return top.spread(depth)
        placed = _placed(top)
        for pier in piers_of(top.length, self.openings):
            placed = placed.spread(depth, pier.span)
        loose = Profile.of(top.length, patches=(each for each in top.patches if not each.is_placed))
        return (placed + loose).with_moment(top.moment)

    def at_sills(self, top: Profile) -> Profile:
        """At the base, before the piers' loads spread under the windows; see `under_sills`."""
        if not self.openings:
            return top.spread(SPREAD * self.height).settled()
        parts = [
            (pier.standing(top) + pier.reactions(top)).spread(SPREAD * min(g.height for g in pier.beside), pier.span)
            for pier in piers_of(top.length, self.openings)
        ]
        return summed(top.length, parts).with_moment(top.moment).settled()

    def weight_at_sills(self, length: float, per_area: float) -> Profile:
        """`per_area` is in N/mm²."""
        over = Profile.of(length, ((gap.x, gap.end, per_area * (self.height - gap.head)) for gap in self.openings))
        steps = [(*pier.span, per_area * self.height) for pier in piers_of(length, self.openings)]
        steps += [(gap.x, gap.end, per_area * gap.sill) for gap in self.openings]
        return self.at_sills(over) + Profile.of(length, steps)


def under_sills(load: Profile, openings: Sequence[Gap], voids: Sequence[Span] = ()) -> Profile:
    """Each pier's load spreads under its windows, except where the wall below has `voids` that give no support."""
    if not any(gap.sill for gap in openings):
        return load
    parts = [load.clipped(gap.x, gap.end) for gap in openings]
    for pier in piers_of(load.length, openings):
        room = {gap.x < pier.start: min(SPREAD * gap.sill, gap.width / 2) for gap in pier.beside}
        start, end = pier.start - room.get(True, 0), pier.end + room.get(False, 0)
        own, reach = load.clipped(*pier.span), SPREAD * max(gap.sill for gap in pier.beside)
        edges = [start, *(min(max(x, start), end) for void in sorted(voids) for x in void), end]
        for span in zip(edges[::2], edges[1::2], strict=True):
            own = own.spread(reach, span) if span[1] > span[0] else own
        parts.append(own)
    return summed(load.length, parts).settled()
