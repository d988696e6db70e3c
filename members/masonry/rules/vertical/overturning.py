"""Overturning and uplift of a wall or pillar, with the factors of EQU."""

from dataclasses import replace
from functools import partial

import numpy as np

from members.actions import Case
from members.actions.equilibrium import Balance, check_equilibrium, holding_moment, uplift
from members.sheet import Message, Quantity, Sheet, Sweep, Value, _, choose, maximum, symbols, text, total

from ..material.flexure import flexural_strengths
from ..material.strength import Properties
from .apparent import SHORT_AND_HARMLESS, Flexure, cases_that_may_bend
from .compression import Axis, Strut
from .forces import Forces, Level, Loading


def check_overturning(
    sheet: Sheet, found: Properties, loading: Loading, strut: Strut, flexure: Flexure | None = None
) -> None:
    """The bond of the bed joint counts only where bending may, and only if the weight alone won't do."""
    bent = [plane for plane in loading.planes if plane.is_loaded_laterally or plane.top or plane.base]
    axes = [axis for axis in strut.axes if axis.plane in bent and axis.plane.restraint.is_cantilever]
    balances = uplift(loading.cases, loading.axial, loading.units.force)
    if not (axes or balances):
        return
    sheet.heading(_("Static equilibrium"), "EN 1990")
    loading = replace(loading, cases=loading.cases.for_equilibrium(sheet))
    may_bend, f_xd1 = cases_that_may_bend(found, loading, flexure), None
    for axis in axes:
        sides = partial(_sides, loading=loading, axis=axis, area=strut.area, may_bend=may_bend)
        tipping, holding = sides(Sweep(), loading.cases.everything(), f_xd1=None)
        if f_xd1 is None and np.any(may_bend & (tipping > holding).holds):
            sheet.assume(SHORT_AND_HARMLESS)
            f_xd1 = flexural_strengths(sheet, found, (None, None), False, "")[0]
        title: Message = _("Overturning")
        if axis.plane.mark:
            title = text(_("{check}, along {side}"), check=title, side=symbols(axis.plane.mark[1:]))
        balances.append(Balance(f"overturning{axis.plane.mark.replace(',', '-')}", title, partial(sides, f_xd1=f_xd1)))
    check_equilibrium(sheet, loading.cases, balances)


def _sides(
    sheet: Sheet, case: Case, loading: Loading, axis: Axis, area: Quantity, may_bend: Value, f_xd1: Quantity | None
) -> tuple[Quantity, Quantity]:
    forces, unit = Forces(sheet, case, loading), loading.units.moment
    N, M = forces.N(Level.BASE), forces.M(axis.plane, Level.BASE)
    holding = holding_moment(sheet, N, axis.t, unit)
    if f_xd1 is not None:
        bonded = maximum(holding, (f_xd1 * area + N) * axis.t / 6)
        formula = choose(may_bend if case.index is None else may_bend[case.index], bonded, holding)
        holding = sheet.let("M_Rd,stb", formula, _("The same, or with the bed joint's bond"), unit=unit)
    return total([], unit) if M is None else M, holding
