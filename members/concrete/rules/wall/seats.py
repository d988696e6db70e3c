"""The pressure under a pillar, a column or a beam that a source puts on a concrete wall, EN 1992-1-1 6.7."""

from collections.abc import Sequence

from members.actions.building.seats import Seat, pressed
from members.sheet import Sheet, _, quantity
from members.sheet.units import MPa, kN, mm

from .inputs import Wall
from .plain import PLAIN


def check_seats(sheet: Sheet, wall: Wall, seats: Sequence[Seat]) -> None:
    """Without the gain that (6.63) allows, which would need bars against splitting."""
    factors = wall.basis.annex["concrete_factors"]
    alpha = factors["alpha_cc"] if wall.layers else PLAIN["alpha_cc"]
    f_cd = alpha * wall.materials.f_ck / (wall.materials.gamma_C or factors["gamma_C"])
    strength = quantity("f_cd", f_cd, MPa).named("f_cd" if wall.layers else "f_cd,pl")
    for index in range(len(seats)):
        found = pressed(sheet, wall.basis, seats, index, quantity("h", wall.core, mm), _("EN 1992-1-1, clause 6.7"))
        F_Rdu = sheet.let("F_Rdu", found.l_b * found.t_b * strength, _("Design resistance"), clause="(6.63)", unit=kN)
        sheet.check(found.method.criterion(found.method.id, _("Pressure under the bearing"), "6.7"), found.N, F_Rdu)
