"""Fire resistance by tabulated data, EN 1994-1-2 4.2.3.3."""

from dataclasses import replace

import numpy as np

from fire.tables import ENCASED_COLUMNS
from members.columns.rules.exposure import Situation, is_usual_fire
from members.sheet import Message, Provenance, Quantity, Sheet, Table, _, constant, minimum, verbatim
from members.sheet.units import MPa, kN, mm, percent

from .cold import Member, Strut, load_factor

TABLE = Table(
    "EN 1994-1-2",
    "Tab. 4.6",
    Provenance.RECALLED,
    {(minutes, level): entry for minutes, row in ENCASED_COLUMNS.items() for level, entry in row.items()},
    printed={(60, 0.28)},
    about=_("By minutes and η_fi,t: least side, axis distance and per cent of bars."),
)


def check_table(sheet: Sheet, strut: Strut, situation: Situation) -> None:
    found, minutes = strut.found, situation.fire.minutes
    method = situation.requirement.method("table-4.6", _("Table 4.6"))
    sheet.heading(method.title, level=2)
    is_usual_fire(sheet, method, situation)
    side, u = min(found.h, found.b, key=lambda side: side.value), min(found.u_1, found.u_2, key=lambda u: u.value)
    sheet.condition(method, found.t_w / found.t_f >= 0.5, _("Web over flange thickness"), clause="Tab. 4.6")
    sheet.condition(method, situation.loading.l <= 30 * side, _("Length of the column"), clause="4.2.3.1")
    sheet.condition(method, found.f_y <= constant(355, MPa), _("Yield strength of the steel"), clause="4.2.3.3")
    sheet.condition(method, found.strengths.f_ck <= constant(50, MPa), _("Concrete of normal strength"))
    sheet.condition(method, found.bar_share <= constant(6, percent), _("Share of the bars"), clause="4.2.3.3")
    if method.obstacles:
        return
    eta = _load_level(sheet, strut, situation)
    has = (side.value, u.value, found.bar_share.to(percent))

    def row(rating: int) -> float | None:
        """The first row that holds the load level and is met or, failing that, just the first that holds it."""
        levels = [level for level in ENCASED_COLUMNS.get(rating, {}) if eta <= level]
        return min(levels, key=lambda level: not met(rating, level), default=None)

    def met(rating: int, level: float) -> bool:
        return all(actual >= least for actual, least in zip(has, TABLE[rating, level], strict=True))

    method.lasts = max((t for t in ENCASED_COLUMNS if (found_row := row(t)) and met(t, found_row)), default=0)
    level = row(minutes)
    sheet.precondition(method, level is not None, _("The table has an entry for this class and load level"))
    if level is None:
        return
    by: list[Message | Quantity] = [verbatim(f"R {minutes}"), constant(level).named("η_fi,t")]
    limits = [
        ("fire-width", "b_min", _("Least width"), side, mm),
        ("fire-axis-distance", "u_s,min", _("Least axis distance"), u, mm),
        ("fire-bars", "ρ_s,min", _("Least share of bars"), found.bar_share, percent),
    ]
    for value, (id, symbol, title, actual, unit) in zip(TABLE[minutes, level], limits, strict=True):
        least = sheet.tabulated(symbol, value, TABLE, title, by=by, unit=unit, key=(minutes, level))
        sheet.check(method.criterion(id, title, "Tab. 4.6", limit=True), least, actual)


def _load_level(sheet: Sheet, strut: Strut, situation: Situation) -> Quantity:
    loading = situation.loading
    planes = {axis: replace(plane, l_0=2 * situation.l_0[axis]) for axis, plane in loading.planes.items()}
    member = Member(replace(situation.forces, loading=replace(loading, planes=planes)), strut)
    N = member.N.value
    if loading.is_bent:
        resistance = np.maximum(load_factor(member), 1e-9) * N
    else:
        resistance = np.broadcast_to(minimum(*map(member.buckling_resistance, planes)).value, N.shape)
    worst = int(np.argmax(N / resistance))
    demand = sheet.numeric(
        "N_fi,Ed", N[worst] / 1e3, kN, _("Axial force in fire"), method=situation.cases[worst].description()
    )
    how = _("at normal temperature, for twice the effective length in fire")
    N_Rd = sheet.numeric("N_Rd", resistance[worst] / 1e3, kN, _("Design resistance"), method=how)
    return sheet.let("η_fi,t", demand / N_Rd, _("Load level in fire"), clause="4.1")
