"""The two sides of a load's passage: where it comes from, and the member that takes it."""

from dataclasses import dataclass

from members.sheet import Json

from .build_ups import BuildUp
from .face import Face, Gap

UNIT = 1000
"""In mm: the length of a profile that stands for a force, or for a metre of a wall without a length."""


@dataclass(frozen=True)
class Source:
    """One of `build_up`, `above`, `zone` and `weight` says what it is. With none, it is still to be entered."""

    name: str = ""
    build_up: BuildUp | None = None
    above: Json | None = None
    """What that member hands down."""
    zone: str = ""
    weight: float | None = None
    width: float | None = None
    length: float | None = None
    share: float | None = None
    e: float | None = None
    e_2: float | None = None
    c_pe: float | None = None
    encloses: bool = False
    x: float | None = None
    x_above: float | None = None
    seat: float | None = None
    slab: float | None = None
    support: float | None = None

    @property
    def origin(self) -> str:
        return self.above["mark"] if self.above else self.build_up.name if self.build_up else self.name

    @property
    def stated(self) -> float | None:
        """Its length, in mm."""
        return None if self.length is None else 1000 * self.length

    @property
    def section(self) -> list[float]:
        """Of the member above, along the taker and across it. A wall or a floor has none."""
        return self.above["section"] if self.above else []

    @property
    def is_point(self) -> bool:
        return not self.above["per_metre"] if self.above else self.seat is not None


@dataclass(frozen=True)
class Taker:
    """The member that carries the sources. Lengths are in mm."""

    per_metre: bool
    length: float | None
    """Of a member that is checked per metre."""
    height: float | None = None
    storey: str = ""
    takes_in_plane: bool = False
    openings: tuple[Gap, ...] = ()
    stands_free: bool = False
    """Nothing holds its top, and it carries nothing of the building."""
    spans: bool = False
    """It carries its load in bending, and only what lies over it."""
    eases: bool = False
    """Its rules take a load's spread down to mid-height."""
    slab: float = 0
    """The depth of the cast floor on it."""
    is_footing: bool = False
    """It takes the moments and horizontal forces too, by rules of its own."""
    takes_thrust: bool = False
    """Nothing else holds its top against a roof."""

    @property
    def face(self) -> Face:
        return Face(self.height or 0, self.length, self.openings)
