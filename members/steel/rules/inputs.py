from dataclasses import dataclass

from members.beams.rules.frame import Bracing, Frame
from members.beams.rules.heated import Fire
from members.sheet import Option, _


class Height(Option):
    """The later ones tip the beam more."""

    CENTRE = "centre", _("At the shear centre, or below")
    TOP = "top", _("On the upper flange")


@dataclass(frozen=True)
class Boards:
    """A box around the section. What is blank is asked for."""

    thickness: float | None
    conductivity: float | None
    density: float | None
    specific_heat: float | None


@dataclass(frozen=True)
class SteelBeam:
    frame: Frame
    profile: str
    steel: str
    count: float
    held: Bracing
    braces: float
    load_height: Height
    stiffened: bool
    fire: Fire | None
    boards: Boards
