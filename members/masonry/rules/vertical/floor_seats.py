"""The pressure under floors that rest on part of a wall's thickness."""

from functools import partial

from members.actions import govern
from members.sheet import Criterion, Quantity, Sheet, _, maximum

from ..material.tables import STANDARD
from .forces import Forces, Loading


def check_seat(forces: Forces, depth: Quantity, strength: Quantity, criterion: Criterion) -> None:
    """Without enhancement, as the load runs along the wall's face."""
    sheet, seat, unit = forces.sheet, forces.loading.seat, forces.units.force
    assert seat
    sheet.heading(criterion.title, level=2)
    formula = maximum(*(forces.case.combine(each, unit) for each in seat.reactions), 0)
    R = sheet.let("R_Ed", formula, _("Greater reaction of a floor"), unit=unit)
    sheet.check(criterion, R, sheet.let("R_Rd", depth * strength, _("Design resistance"), clause="(6.10)", unit=unit))


def check_floor_seats(sheet: Sheet, loading: Loading, f_d: Quantity) -> None:
    if loading.seat:
        method = sheet.requirement("floors", _("Bearing of the floors")).method(
            "floors", _("EN 1996-1-1, clause 6.1.3")
        )
        method.obstacles += sheet.requirements[0].methods[0].obstacles
        criterion = method.criterion("floor-bearing", _("Pressure under the floor"), "(6.9)")
        rule = partial(check_seat, depth=loading.seat.depth, strength=f_d, criterion=criterion)
        govern(
            sheet, loading.cases, partial(Forces, loading=loading), [rule], lambda _f: [], [criterion.title], STANDARD
        )
