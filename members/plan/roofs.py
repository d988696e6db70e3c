"""A roof over a rectangle of walls: what carries its rafters, and the gables and posts that reach up to it.

In its own frame, u runs along the rafters from one eaves wall, and v along the eaves from one end.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from members.sheet import Json, Value, _, text

from .pieces import AREA, BEAM, PARALLEL, POINT, WALL, Level, Piece, Problem, tidy, uncovered
from .stacking import slab_point

AT_EDGE = 300
"""A support so near to the outline stands on it, and a wall so near to the rafters reaches them."""
GABLE_PLACES, SLICES = 241, 3
EQUIVALENT = 2 / 3
"""A gable whose slopes are held bends less than a rectangle that is higher than its eaves by this share of its rise."""


@dataclass(frozen=True)
class Pitched:
    roof: Piece
    corner: complex
    size: complex

    @classmethod
    def of(cls, roof: Piece) -> "Pitched":
        own = [*map(roof.local, roof.points)]
        low, high = (complex(worst(p.real for p in own), worst(p.imag for p in own)) for worst in (min, max))
        return cls(roof, low, high - low)

    def own(self, point: complex) -> complex:
        return self.roof.local(point) - self.corner

    def stored(self, point: complex) -> list[float]:
        return [tidy(self.own(point).real), tidy(self.own(point).imag)]

    def covers(self, point: complex) -> bool:
        own = self.own(point)
        return -AT_EDGE <= own.real <= self.size.real + AT_EDGE and -AT_EDGE <= own.imag <= self.size.imag + AT_EDGE

    def rise(self, point: complex) -> float:
        """Over the eaves."""
        own, form = self.own(point), self.roof.own["form"]
        runs = [own.real, self.size.real - own.real, own.imag, self.size.imag - own.imag]
        return max(min(runs[: {"duopitch": 2, "hipped": 4}.get(form, 1)]), 0) * math.tan(
            math.radians(self.roof.own["pitch"])
        )

    @property
    def peak(self) -> float:
        return max(self.rise(self.roof.start + (self.corner + self.size * at) * self.roof.unit) for at in (0.5, 1))

    def lines_along(self, piece: Piece) -> tuple[int, float, list[float]] | None:
        """0 if it runs along the eaves, or 1 along a hipped end; where it lies across that; and its ends along it."""
        a, b = map(self.own, piece.points)
        if abs((b - a).real) < PARALLEL * piece.length:
            return 0, (a + b).real / 2, sorted((a.imag, b.imag))
        if abs((b - a).imag) < PARALLEL * piece.length and self.roof.own["form"] == "hipped":
            return 1, (a + b).imag / 2, sorted((a.real, b.real))
        return None


def roofs_of(level: Level) -> list[Pitched]:
    return [Pitched.of(each) for each in level.of(AREA) if each.own["is_pitched"]]


def _carriers(level: Level, pitched: Pitched) -> Iterator[tuple[Piece, bool]]:
    """Each with whether it lies at the eaves. A beam under a floor is no purlin, nor a wall that is too low."""
    roof, sizes = pitched.roof, (pitched.size.real, pitched.size.imag)
    under_floors = {each for area in level.of(AREA) if not area.own["is_pitched"] for each in area.carriers}
    found = []
    for under in level.near(roof, WALL, BEAM):
        if (line := pitched.lines_along(under)) and -AT_EDGE <= line[1] <= sizes[line[0]] + AT_EDGE:
            way, across, (start, end) = line
            if min(end, sizes[1 - way]) - max(start, 0) > AT_EDGE:
                found.append((under, min(across, sizes[way] - across) <= AT_EDGE))
    eaves = min((each.own["height"] for each, at_eaves in found if at_eaves and each.role == WALL), default=None)
    roof.own["eaves"] = eaves = eaves or max((each.own["height"] for each in level.of(WALL, POINT)), default=0)
    for under, at_eaves in found:
        rise = pitched.rise(under.at(under.length / 2))
        reaches = (
            under not in under_floors
            if under.role == BEAM
            else under.own["is_gable"] or under.own["height"] >= eaves + rise - AT_EDGE
        )
        if at_eaves or (reaches and not roof.own["is_trussed"]):
            yield under, at_eaves


def carry_roof(level: Level, pitched: Pitched) -> Iterator[Problem]:
    roof, sizes, bearers = pitched.roof, (pitched.size.real, pitched.size.imag), list[Json]()
    carriers = list(_carriers(level, pitched))
    for under, _at_eaves in carriers:
        own = {
            "mark": under.mark,
            "role": under.role,
            "length": tidy(under.length),
            "line": [*map(pitched.stored, under.points)],
        }
        bearers.append(own)
        for at in [at for gap in under.gaps if pitched.covers(at := under.at(sum(gap) / 2))][:1]:
            message = _("{mark} lacks a support over an opening of {other}. Lower that, so that a lintel fits.")
            yield Problem(text(message, mark=roof.name, other=under.name), [roof], at, undermines=True)
        under.takes(roof, support=len(bearers), x=0.0, x_above=0.0, slab=0.0 if under.role == WALL else None)
    apexes = [complex(sizes[0] / 2, v) for v in (sizes[0] / 2, sizes[1] - sizes[0] / 2)] * (
        roof.own["form"] == "hipped"
    )
    for post in (
        each
        for each in level.near(roof, POINT)
        if any(abs(pitched.own(each.start) - apex) <= AT_EDGE for apex in apexes)
    ):
        bearers.append({"mark": post.mark, "role": POINT, "length": None, "line": [pitched.stored(post.start)]})
        post.takes(roof, support=len(bearers))
    roof.facts |= {"bearers": bearers, "size": [*map(tidy, sizes)]}
    lines = [line for under, _at_eaves in carriers if (line := pitched.lines_along(under))]
    places = sorted(across for way, across, _ends in lines if not way)
    roof.facts["span"] = tidy(max((b - a for a, b in pairwise(places)), default=0))
    for way, across in [(0, 0), (0, sizes[0]), *[(1, 0), (1, sizes[1])] * bool(apexes)]:
        covered = [
            (a - AT_EDGE, b + AT_EDGE) for own, at, (a, b) in lines if own == way and abs(at - across) <= AT_EDGE
        ]
        for start, end in uncovered(sizes[1 - way], covered)[:1]:
            own_at = complex(across, (start + end) / 2) if way == 0 else complex((start + end) / 2, across)
            at = roof.start + (pitched.corner + own_at) * roof.unit
            yield Problem(text(_("{mark} lacks a support here."), mark=roof.name), [roof], at, undermines=True)


def reach_roofs(level: Level) -> Iterator[Problem]:
    """Gables follow the roof over them, and the posts under its purlins are as long as they must be."""
    roofs = roofs_of(level)
    for post, over in ((post, each) for post in level.of(POINT) for each in roofs if each.covers(post.start)):
        carried = {each for purlin in over.roof.carriers if purlin.role == BEAM for each in purlin.carriers}
        if post in carried or post in over.roof.carriers:
            post.facts["reach"] = round(over.roof.own["eaves"] + over.rise(post.start))
    for wall in (each for each in level.of(WALL) if each.own["is_gable"]):
        pitched = next((each for each in roofs if all(map(each.covers, wall.points))), None)
        if pitched is None:
            yield Problem(text(_("{mark} is a gable, but no roof lies over it."), mark=wall.name), [wall], wall.start)
            continue
        places = np.linspace(0, wall.length, GABLE_PLACES)
        rises = np.array(
            [max(pitched.roof.own["eaves"] + pitched.rise(wall.at(x)) - wall.own["height"], 0) for x in places]
        )
        ends = max(rises[0], rises[-1])
        height = round(wall.own["height"] + ends + EQUIVALENT * (rises.max() - ends))
        wall.facts["gable"] = {
            "height": height,
            "peak": round(rises.max()),
            "roof": pitched.roof.mark,
            "is_held": pitched.roof.own["is_braced"],
        }
        wall.facts["sources"] += _slices(wall, places, rises)


def _slices(wall: Piece, places: Value, rises: Value) -> Iterator[Json]:
    """The masonry over its clear height, as pieces of wall one upon another."""
    depth = rises.max() / SLICES
    for low in (n * depth for n in range(SLICES * bool(depth >= 1))):
        inside = (rises - low).clip(0, depth)
        length = np.trapezoid(inside, places) / depth
        start = min(max(np.trapezoid(inside * places, places) / (length * depth) - length / 2, 0), wall.length - length)
        sizes = {
            "width": round(depth / 1000, 3),
            "x": math.floor(tidy(start)),
            "length": math.floor(tidy(length)) / 1000,
        }
        yield {"of": "wall", "weight": tidy(1000 * wall.own["weight"] / wall.own["height"])} | sizes


def find_steps(levels: Sequence[Level], top: float, length: float) -> None:
    """Where a roof lies against the outer walls of the storey above. `top` and `length` are the building's."""
    for level, above in pairwise(levels):
        slopes = [
            each.size.real / (1 + (each.roof.own["form"] != "monopitch"))
            for own in levels
            if own.z > level.z
            for each in roofs_of(own)
            if each.roof.own["pitch"] > 15
        ]
        for area in (each for each in level.of(AREA) if each.own["is_roof"]):
            for wall in (
                each
                for each in above.near(area, WALL)
                if "facade" in each.facts and area.shape.buffer(each.width).intersection(each.shape).length > 1000
            ):
                line = [
                    Pitched.of(area).stored(each) if area.own["is_pitched"] else slab_point(area, each)
                    for each in wall.points
                ]
                sizes = {"height": tidy(top - above.z), "widths": tidy(length), "slope": tidy(max(slopes, default=0))}
                area.facts.setdefault("steps", []).append({"mark": wall.mark, "line": line} | sizes)
