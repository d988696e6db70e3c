"""A beam's spans and loads. Lengths are in mm, from its left end."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from members.actions import Action, Basis, Component
from members.sheet import Message, Option, Sheet, _, text
from members.sheet.units import kN, kN_per_m, mm

COMPONENTS = (
    Component("q", "q", kN_per_m),
    Component("x_1", "x_1", mm),
    Component("x_2", "x_2", mm),
    Component("F", "F", kN),
    Component("x", "x", mm),
)


class Scheme(Option):
    SUPPORTED = "supported", _("On supports")
    CANTILEVER = "cantilever", _("Built in at its left end")


@dataclass(frozen=True)
class BeamAction(Action):
    q: float | None = None
    x_1: float | None = None
    x_2: float | None = None
    F: float | None = None
    x: float | None = None


@dataclass(frozen=True)
class Shape:
    scheme: Scheme
    spans: Sequence[float]
    """Between the supports' centres."""
    left_overhang: float = 0
    right_overhang: float = 0
    bearing: float = 0

    @property
    def is_cantilever(self) -> bool:
        return self.scheme is Scheme.CANTILEVER

    @cached_property
    def supports(self) -> list[float]:
        return [0.0] if self.is_cantilever else list(accumulate(self.spans, initial=self.left_overhang))

    @property
    def length(self) -> float:
        return self.spans[0] if self.is_cantilever else self.supports[-1] + self.right_overhang

    @cached_property
    def edges(self) -> list[float]:
        """Of its bays: the spans and the overhangs."""
        return sorted({0.0, self.length, *self.supports})

    def is_free(self, bay: int) -> bool:
        return not {*self.edges[bay : bay + 2]} <= {*self.supports}

    def is_end(self, support: int) -> bool:
        """Whether the beam stops there, or just beyond."""
        return self.beyond(support) <= self.bearing

    def beyond(self, support: int) -> float:
        """From its centre to the nearer end."""
        return min(self.supports[support], self.length - self.supports[support])

    def bay_title(self, bay: int) -> Message:
        if not self.is_free(bay):
            return text(_("Span {number}"), number=self.supports.index(self.edges[bay]) + 1)
        return _("Cantilever") if self.is_cantilever else _("Right overhang") if bay else _("Left overhang")


@dataclass(frozen=True)
class Frame:
    basis: Basis
    shape: Shape
    loads: Sequence[BeamAction]
    bearing: float
    anchored: float | None
    """What each support resists of uplift, in kN."""
    deflection_limit: float
    variable_limit: float | None
    spacing: float | None = None
    """Of joists, whose reactions are then per metre."""
    load_factor: float = 1
    """On the uneven loads from the building, while a search tries greater ones."""


class Bracing(Option):
    """Against buckling sideways. The later ones hold more."""

    SUPPORTS = "supports", _("At the supports only")
    TOP = "top", _("Along the upper edge")
    BOTH = "both", _("Along both edges")

    def state(self, sheet: Sheet) -> None:
        sheet.stated(_("Held sideways"), self.label)
        if self is not Bracing.SUPPORTS:
            sheet.assume(
                _("What holds the beam sideways is stiff and strong enough, in a fire too if one is required.")
            )
