"""Kinds of action and their combination factors."""

from dataclasses import dataclass, field

from members.sheet import Message, Option, Provenance, Table, _

from .profile import Profile


class Kind(Option):
    PERMANENT = "permanent", _("Permanent")
    IMPOSED_A = "imposed-a", _("Imposed A: domestic")
    IMPOSED_B = "imposed-b", _("Imposed B: offices")
    IMPOSED_C = "imposed-c", _("Imposed C: congregation")
    IMPOSED_D = "imposed-d", _("Imposed D: shopping")
    IMPOSED_E = "imposed-e", _("Imposed E: storage")
    IMPOSED_F = "imposed-f", _("Imposed F: light traffic")
    IMPOSED_G = "imposed-g", _("Imposed G: medium traffic")
    IMPOSED_H = "imposed-h", _("Imposed H: roofs")
    SNOW = "snow", _("Snow, up to 1000 m")
    SNOW_HIGH = "snow-high", _("Snow, above 1000 m")
    WIND = "wind", _("Wind")
    TEMPERATURE = "temperature", _("Temperature")
    DESIGN = "design", _("Design load case")
    FIRE = "fire", _("Design load case in fire")

    @property
    def is_variable(self) -> bool:
        return self in PSI

    @property
    def is_design(self) -> bool:
        return self is not Kind.PERMANENT and not self.is_variable

    @property
    def is_lasting(self) -> bool:
        """Whether it can stay for weeks. That isn't known of a design load case."""
        return self in (Kind.PERMANENT, Kind.IMPOSED_E, Kind.SNOW, Kind.SNOW_HIGH)

    @property
    def tag(self) -> str:
        """The letter, with an imposed load's category."""
        return self.letter + self.value[-1].upper() * self.startswith("imposed")

    @property
    def letter(self) -> str:
        letters = {Kind.PERMANENT: "G", Kind.SNOW: "S", Kind.SNOW_HIGH: "S", Kind.WIND: "W", Kind.TEMPERATURE: "T"}
        return "F" if self is Kind.FIRE else "E" if self.is_design else letters.get(self, "Q")


IMPOSED = [kind for kind in Kind if kind.startswith("imposed")]

REDUCIBLE = IMPOSED[:4]
"""The categories that α_n applies to."""

PSI: Table[Kind, tuple[float, float, float]] = Table(
    "EN 1990",
    "Tab. A1.1",
    Provenance.CORROBORATED,
    {
        Kind.IMPOSED_A: (0.7, 0.5, 0.3),
        Kind.IMPOSED_B: (0.7, 0.5, 0.3),
        Kind.IMPOSED_C: (0.7, 0.7, 0.6),
        Kind.IMPOSED_D: (0.7, 0.7, 0.6),
        Kind.IMPOSED_E: (1.0, 0.9, 0.8),
        Kind.IMPOSED_F: (0.7, 0.7, 0.6),
        Kind.IMPOSED_G: (0.7, 0.5, 0.3),
        Kind.IMPOSED_H: (0.0, 0.0, 0.0),
        Kind.SNOW: (0.5, 0.2, 0.0),
        Kind.SNOW_HIGH: (0.7, 0.5, 0.2),
        Kind.WIND: (0.6, 0.2, 0.0),
        Kind.TEMPERATURE: (0.6, 0.5, 0.0),
    },
    about=_("ψ₀, ψ₁ and ψ₂ by the kind of action."),
)


@dataclass(frozen=True)
class Place:
    part: int
    """The number of a pier, or of an opening; 0 for the whole member."""
    order: int
    label: Message = field(compare=False, repr=False)


Signed = tuple[int, Profile]
"""1 if it presses and −1 if it lifts, and the load."""
Pattern = tuple[tuple[str, float], ...]
"""An action's forces by name, such that those of one name add up."""


@dataclass(frozen=True)
class Action:
    """One action or design load case. Its forces, which act together, are the member type's business."""

    name: str
    kind: Kind
    group: str = ""
    """Variable actions of one group are alternatives, like wind from two sides."""
    self_weight_factor: float | None = None
    """For a design load case; without it both γ_G,sup and γ_G,inf are tried."""
    storeys: tuple[str, ...] = field(default=(), kw_only=True)
    """Those that a derived action comes from."""
    pattern: Pattern | None = field(default=None, kw_only=True, repr=False, compare=False)
    """Tells which combinations can govern, if there are many."""
    place: Place | None = field(default=None, kw_only=True)
    """Where along the member it has these forces. Actions of different places never act together."""
    gain: float | None = field(default=None, kw_only=True)
    """What its axial force gains down to mid-height, as the load spreads. It is negative under a peak."""
    whole: Signed | None = field(default=None, kw_only=True, repr=False)
    """Its load along the whole member. Only the first place has it, so that it is handed down once."""
    uneven: Signed | None = field(default=None, kw_only=True)
    """On a span: what it has beyond its line load."""
