"""The pressure under a pillar, a column or a beam that a source puts on masonry, EN 1996-1-1 6.1.3."""

from collections.abc import Sequence
from typing import Protocol

from members.actions import Basis
from members.actions.building.face import SPREAD
from members.actions.building.seats import Seat, pressed
from members.sheet import Quantity, Sheet, Sweep, _, constant, maximum, minimum, quantity
from members.sheet.units import kN, m2, mm, one

from ..material.kinds import Masonry, UnitGroup
from ..material.strength import properties

UNCHECKED = _("Local pressure under bearings")


class Bearer(Protocol):
    @property
    def basis(self) -> Basis: ...
    @property
    def masonry(self) -> Masonry: ...
    @property
    def thickness(self) -> float: ...
    @property
    def height(self) -> float: ...


def enhancement(sheet: Sheet, masonry: Masonry, edge: Quantity, share: Quantity) -> Quantity:
    """β, from a₁/h_c and A_b/A_ef."""
    if masonry.group is not UnitGroup.ONE:
        return sheet.fixed("β", 1, one, _("No enhancement outside group 1"), clause="6.1.3(3)")
    formula = minimum((1 + 0.3 * edge) * (1.5 - 1.1 * minimum(share, 0.45)), 1.25 + edge / 2, 1.5)
    return sheet.let("β", maximum(formula, 1), _("Enhancement factor"), clause="(6.11)")


def check_seats(sheet: Sheet, wall: Bearer, seats: Sequence[Seat]) -> None:
    """The wall's own checks have these loads already, as they lie at its mid-height."""
    t, h = quantity("t", wall.thickness, mm), quantity("h", wall.height, mm)
    f_d, reach = properties(Sweep(), wall.masonry).f_d, SPREAD * wall.height / 2
    sheet.remarks["not_checked"] = [each for each in sheet.remarks["not_checked"] if each != UNCHECKED]
    sheet.not_checked(*[_("Bearings in fire")] * any(each.id == "fire" for each in sheet.requirements))
    for index, seat in enumerate(seats):
        found = pressed(sheet, wall.basis, seats, index, t, _("EN 1996-1-1, clause 6.1.3"))
        method = found.method
        eccentric = method.criterion(
            f"{method.id}-eccentricity", _("Eccentricity of the bearing"), "6.1.3(4)", limit=True
        )
        sheet.check(eccentric, quantity("e", abs(seat.e), mm), t / 4)
        area = sheet.let("A_b", found.l_b * found.t_b, _("Loaded area"), unit=m2)
        a_1 = sheet.numeric("a_1", seat.end_distance, mm, _("Distance from the wall's end"))
        # Other loads within its spread take away the unloaded masonry that would confine it.
        is_alone = all(other is seat or seat.is_clear_of(other, 2 * reach) for other in seats)
        spread = min(seat.length + reach + min(seat.end_distance, reach), seat.room)
        l_efm = sheet.numeric("l_efm", spread, mm, _("Effective length at mid-height"))
        beta = enhancement(sheet, wall.masonry, a_1 / h, area / (l_efm * t) if is_alone else constant(0.45))
        N_Rdc = sheet.let("N_Rdc", beta * area * f_d, _("Design resistance"), clause="(6.10)", unit=kN)
        sheet.check(method.criterion(method.id, _("Pressure under the bearing"), "(6.9)"), found.N, N_Rdc)
