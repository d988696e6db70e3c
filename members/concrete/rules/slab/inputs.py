from collections.abc import Sequence
from dataclasses import dataclass

from members.actions import Basis, Kind
from members.actions.environment.drifts import Drift
from members.actions.profile import Profile
from members.analysis.plate import Line
from members.columns.rules.cover import Durability
from members.columns.rules.materials import Materials
from members.floors.rules.axes import Axes
from members.sheet import Json, Option, _

BOTTOM, TOP = 0, 1
Pressures = tuple[tuple[Kind, float], ...]
"""In kN/m², without the slab's own weight."""


class Edge(Option):
    FREE = "free", _("Free")
    WALL = "wall", _("On a wall, and free to lift")
    HINGED = "hinged", _("Hinged, and held down")
    FIXED = "fixed", _("Built in, or continuous")


class Face(Option):
    BOTTOM = "bottom", _("Bottom")
    TOP = "top", _("Top")


class Way(Option):
    BOTH = "both", _("Both ways")
    OUTER = "outer", _("Along the outer bars")
    INNER = "inner", _("Along the inner bars")


@dataclass(frozen=True)
class Zone:
    """A rectangle of another build-up, or a balcony."""

    corners: tuple[complex, ...]
    pressures: Pressures
    holes: tuple[tuple[complex, ...], ...] = ()
    lies_on_walls: bool = False
    """Its edges are then in the mesh already."""


@dataclass(frozen=True)
class Standing:
    """A wall, a partition, a flight or a post."""

    mark: str
    line: Line
    width: float
    loads: tuple[tuple[Kind, int, Profile], ...]
    """Each with its sign. A post's lie on any length."""


@dataclass(frozen=True)
class Extra:
    face: Face
    way: Way
    bar: float
    spacing: float
    low: complex
    high: complex
    """Opposite corners."""

    @property
    def ways(self) -> tuple[int, ...]:
        return {Way.BOTH: (0, 1), Way.OUTER: (0,), Way.INNER: (1,)}[self.way]


@dataclass(frozen=True)
class Slab:
    basis: Basis
    materials: Materials
    durability: Durability
    h: float
    axes: Axes
    rings: Sequence[Sequence[complex]]
    bearers: Sequence[Json]
    """As the plan describes them. An edge of a lone slab has its `edge`."""
    pressures: Pressures
    zones: tuple[Zone, ...]
    standing: tuple[Standing, ...]
    meshes: tuple[tuple[float, float], tuple[float, float]]
    """The bar and its spacing, at the bottom and at the top."""
    extras: Sequence[Extra]
    deflection_limit: float
    fire_minutes: int
    drifts: tuple[Drift, ...] = ()
    snow: Kind = Kind.SNOW
    fineness: float = 1
    """Divides the size of the triangles."""
