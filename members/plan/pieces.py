"""Members as the plan sees them. A point is a complex number, in mm from a local origin, with y upwards."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import shapely

from members.sheet import Json, Message, verbatim

WALL, POINT, BEAM, AREA, FOOTING, LINTEL = "wall", "point", "beam", "area", "footing", "lintel"
FLIGHT, RING = "flight", "ring"
LINES = (WALL, BEAM, FLIGHT)
LEAST_LINTEL = 50
"""An opening with less room over it has no lintel, and a slab must span it."""
EXACT = 1
"""Points that are nearer are the same."""
PARALLEL = math.sin(math.radians(2))
REACH = 700
"""Nothing further from a member's axis can touch it."""
Span = tuple[float, float]


def xy(points: Iterable[complex]) -> list[tuple[float, float]]:
    return [(each.real, each.imag) for each in points]


def points_of(geometry: Any) -> list[complex]:
    return [complex(x, y) for x, y in shapely.get_coordinates(geometry)]


def tidy(number: float) -> float:
    """Rounded, so that turning or moving a plan changes nothing that it gives."""
    return round(number, 3) + 0.0


def parts_of(geometry: Any) -> list[Any]:
    return [each for each in shapely.get_parts(geometry) if not each.is_empty]


@dataclass(eq=False)
class Piece:
    pk: int
    mark: str
    storey: str
    own: Json
    """What the member says of itself: its `role`, its sizes, and more by its role."""
    points: list[complex]
    holes: list[list[complex]] = field(default_factory=list)
    facts: Json = field(default_factory=lambda: {"sources": []})
    """What the plan tells the member."""
    carriers: list["Piece"] = field(default_factory=list)
    gaps: list[Span] = field(default_factory=list)
    """Of a wall: its openings that reach its top, where it carries nothing."""
    hanging: list[Span] = field(default_factory=list)
    """Of a wall: the stretches that stand on a beam or a slab."""

    @property
    def role(self) -> str:
        return self.own["role"]

    @property
    def name(self) -> Message:
        return verbatim(self.mark)

    @property
    def width(self) -> float:
        """Across its axis."""
        return self.own["width"]

    @property
    def start(self) -> complex:
        return self.points[0]

    @property
    def end(self) -> complex:
        return self.points[-1]

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    @property
    def unit(self) -> complex:
        """Along a line's axis, a point's side b, or the way that an area spans."""
        if self.role in LINES:
            return (self.end - self.start) / self.length
        if self.role == AREA and self.own["angle"] is None:
            return (self.points[1] - self.start) / abs(self.points[1] - self.start)
        return cmath.rect(1, math.radians(self.own["angle"] or 0))

    def local(self, point: complex) -> complex:
        """Along it from its start, and to its left."""
        return (point - self.start) / self.unit

    def at(self, along: float, left: float = 0) -> complex:
        return self.start + complex(along, left) * self.unit

    def distance(self, point: complex) -> float:
        """From its axis."""
        own = self.local(point)
        return abs(own - min(max(own.real, 0), self.length))

    def sine(self, other: "Piece") -> float:
        return (other.unit / self.unit).imag

    def is_parallel(self, other: "Piece") -> bool:
        return abs(self.sine(other)) < PARALLEL

    def crossing(self, other: "Piece") -> Span:
        """How far along each of them their axes meet."""
        start = self.local(other.start)
        along = -start.imag / self.sine(other)
        return (start + along * other.unit / self.unit).real, along

    def shadow(self, other: "Piece") -> Span:
        """The stretch of it that a parallel one lies beside. It may be empty."""
        a, b = sorted(self.local(each).real for each in other.points)
        return max(a, 0), min(b, self.length)

    def corners(self, start: float = 0, end: float | None = None) -> list[complex]:
        """Of a point's section, or of a stretch of a line."""
        if self.role == POINT:
            start, end = -self.own["side"] / 2, self.own["side"] / 2
        end, half = self.length if end is None else end, self.width / 2
        return [self.at(start, -half), self.at(end, -half), self.at(end, half), self.at(start, half)]

    @cached_property
    def shape(self) -> Any:
        """An area, an axis or a point."""
        if self.role == AREA:
            return shapely.Polygon(xy(self.points), [xy(each) for each in self.holes])
        return shapely.Point(xy(self.points)) if self.role == POINT else shapely.LineString(xy(self.points))

    @property
    def height(self) -> float:
        """Of a gable, that of the rectangle which stands for it."""
        return self.facts.get("gable", self.own)["height"]

    @property
    def solid(self) -> list[Span]:
        """The stretches between its gaps."""
        return uncovered(self.length, self.gaps)

    @property
    def beside_openings(self) -> list[Span]:
        """The stretches of a wall that have no opening at all."""
        return uncovered(self.length, [(x, x + width) for x, width, *_heights in self.own["openings"]])

    def is_open_at(self, along: float) -> bool:
        return any(start + EXACT < along < end - EXACT for start, end in self.gaps)

    def takes(self, upper: "Piece", **line: Any) -> None:
        """A line of its load sources."""
        numbers = {name: tidy(value) if isinstance(value, float) else value for name, value in line.items()}
        numbers |= {"length": tidy(1000 * line["length"]) / 1000} if "length" in line else {}
        self.facts["sources"].append({"of": f"member:{upper.pk}"} | {k: v for k, v in numbers.items() if v is not None})
        upper.carriers.append(self)


@dataclass(frozen=True)
class Problem:
    message: Message
    pieces: Sequence[Piece]
    at: complex
    bars: bool = True
    """Whether it keeps its members from passing. Otherwise it only reminds."""
    undermines: bool = False
    """Whether it also reaches what rests on them."""


@dataclass(eq=False)
class Level:
    name: str
    z: float
    """Of its floor, in mm."""
    pieces: list[Piece]
    is_braced: bool = False
    """By something that isn't drawn."""
    ring: Piece | None = None

    def of(self, *roles: str) -> list[Piece]:
        return [each for each in self.pieces if each.role in roles]

    @cached_property
    def _tree(self) -> Any:
        return shapely.STRtree([each.shape for each in self.pieces])

    @cached_property
    def rooms(self) -> list[Any]:
        """What the walls' axes enclose. An end that stops at a face counts as reaching the axis."""
        lines = [xy([each.at(-250), each.at(each.length + 250)]) for each in self.of(WALL)]
        noded = shapely.union_all(shapely.linestrings(lines), grid_size=1e-3) if lines else shapely.MultiLineString()
        return parts_of(shapely.polygonize(parts_of(noded)))

    @cached_property
    def footprint(self) -> Any:
        """Of its rooms and its floors."""
        found = shapely.union_all(
            [*self.rooms, *(shapely.Polygon(xy(a.points)) for a in self.of(AREA) if not a.own["is_pitched"])]
        )
        shapely.prepare(found)
        return found

    def forget_shapes(self) -> None:
        """Once the beams have their final ends."""
        for beam in self.of(BEAM):
            vars(beam).pop("shape", None)
        vars(self).pop("_tree", None)

    def covers(self, point: complex) -> bool:
        return bool(shapely.dwithin(self.footprint, shapely.Point(point.real, point.imag), EXACT))

    def near(self, piece: Piece, *roles: str) -> Iterator[Piece]:
        found = (self.pieces[index] for index in sorted(self._tree.query(piece.shape, "dwithin", REACH)))
        return (each for each in found if each is not piece and each.role in roles)


def uncovered(length: float, covered: Iterable[Span]) -> list[Span]:
    found, reached = [], 0.0
    for start, end in [*sorted(covered), (length, length)]:
        found += [(reached, start)] * (start - reached > EXACT)
        reached = max(reached, end)
    return found


def stretches_in(line: Piece, shape: Any) -> list[Span]:
    """Those of its axis that lie within the shape."""
    parts = (points_of(each) for each in parts_of(line.shape.intersection(shape)) if each.length > EXACT)
    return sorted((min(along), max(along)) for each in parts for along in [[line.local(point).real for point in each]])
