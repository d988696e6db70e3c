"""Concentrated loads on a wall, EN 1996-1-1 6.1.3."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from members.actions import Case, govern
from members.sheet import (
    Message,
    Method,
    Quantity,
    Sheet,
    _,
    constant,
    joined,
    maximum,
    minimum,
    sqrt,
    text,
    total,
    verbatim,
)
from members.sheet.units import kN, kN_per_m, kNm_per_m, m2, mm, one

from .compression import check_section
from .forces import Forces, Level, Loading, Plane
from .kinds import UnitGroup
from .tables import STANDARD
from .vertical import Checked


@dataclass(frozen=True)
class Bearing:
    name: str
    force: float
    length: float
    depth: float
    e: float
    end_distance: float | None
    height: float | None
    spacing: float | None
    spreader_length: float | None
    spreader_height: float | None


class _WithBearing(Forces):
    """The wall's own forces, and the concentrated load spread over its effective length."""

    def __init__(self, sheet: Sheet, case: Case, loading: Loading, spread: Quantity, e: Quantity) -> None:
        super().__init__(sheet, case, loading)
        self.spread, self.e = spread, e

    def N(self, level: Level) -> Quantity:
        if level is Level.TOP:
            return super().N(level)
        own = super().N(level)
        return self.once(f"N_c,{level}", lambda: own + self.spread, _("With the concentrated load"), kN_per_m)

    def M(self, plane: Plane, level: Level) -> Quantity | None:
        own = super().M(plane, level)
        if level is Level.TOP or not self.e.value:
            return own
        added = self.spread * self.e if plane.restraint.is_cantilever else self.spread * self.e / 2
        terms = [added] if own is None else [own, added]
        return self.once(f"M_c,{level}", lambda: total(terms, kNm_per_m), _("With the concentrated load"), kNm_per_m)


def check_bearings(sheet: Sheet, bearings: Sequence[Bearing], checked: Checked, length: Quantity | None) -> None:
    if not bearings:
        sheet.not_checked(_("Local pressure under bearings"))
    for number, bearing in enumerate(bearings, 1):
        name: Message = text(_("Bearing {number}"), number=number)
        title = joined([name, verbatim(bearing.name)], ": ") if bearing.name else name
        method = sheet.requirement(f"bearing-{number}", title).method(
            f"bearing-{number}", _("EN 1996-1-1, clause 6.1.3")
        )
        sheet.heading(title, STANDARD)
        method.obstacles += checked.compression.methods[0].obstacles
        _check_bearing(sheet, method, bearing, number, checked, length)


def _check_bearing(
    sheet: Sheet, method: Method, bearing: Bearing, n: int, checked: Checked, length: Quantity | None
) -> None:
    strut, loading = checked.strut, checked.loading
    t = strut.axes[0].t
    N = sheet.given(f"N_Edc,{n}", bearing.force, kN, _("Design force on the bearing"))
    l_b = sheet.given(f"l_b,{n}", bearing.length, mm, _("Bearing's length, along the wall"))
    t_b = sheet.given(f"t_b,{n}", bearing.depth, mm, _("Bearing's depth, across the wall"))
    e = sheet.given(f"e_c,{n}", abs(bearing.e), mm, _("Eccentricity"))
    h_c = (
        loading.h
        if bearing.height is None
        else sheet.given(f"h_c,{n}", bearing.height, mm, _("Height up to the bearing"))
    )
    a_1 = (
        None
        if bearing.end_distance is None
        else sheet.given(f"a_1,{n}", bearing.end_distance, mm, _("Distance from the wall's end"))
    )
    sheet.check(
        method.criterion(f"bearing-{n}-eccentricity", _("Eccentricity of the bearing"), "6.1.3(4)", limit=True),
        e,
        t / 4,
    )
    A_b = sheet.let("A_b", l_b * minimum(t_b, t), _("Loaded area"), unit=m2)
    reach = sheet.let("s", h_c / (2 * sqrt(constant(3))), _("Spread to each side, at 60°"), clause="Fig. 6.2")
    if a_1 is None:
        sheet.assume(
            _("A bearing without a distance from the wall's end lies at least half the wall's height from it.")
        )
    limits = [l_b + 2 * reach if a_1 is None else l_b + reach + minimum(a_1, reach)]
    if length is not None:
        limits.append(length)
    if bearing.spacing is not None:
        spacing = sheet.given(f"s_c,{n}", bearing.spacing, mm, _("Spacing of the bearings"))
        limits.append(spacing if a_1 is None else minimum(spacing, a_1 + (l_b + spacing) / 2))
    else:
        sheet.assume(_("The spread of a bearing without a spacing meets no other."))
    l_efm = sheet.let("l_efm", minimum(*limits) if limits[1:] else limits[0], _("Effective length at mid-height"))
    if _has_spreader(sheet, bearing, l_b):
        beta = sheet.fixed("β", 1.5, one, _("Enhancement on a spreader beam"), clause="6.1.3(7)")
    elif checked.found.masonry.group is UnitGroup.ONE:
        edge = constant(0.5) if a_1 is None else a_1 / h_c
        formula = minimum((1 + 0.3 * edge) * (1.5 - 1.1 * minimum(A_b / (l_efm * t), 0.45)), 1.25 + edge / 2, 1.5)
        beta = sheet.let("β", maximum(formula, 1), _("Enhancement factor"), clause="(6.11)")
    else:
        beta = sheet.fixed("β", 1, one, _("No enhancement outside group 1"), clause="6.1.3(3)")
    resistance = sheet.let("N_Rdc", beta * A_b * strut.f_d, _("Design resistance"), clause="(6.10)", unit=kN)
    sheet.check(method.criterion(f"bearing-{n}", _("Pressure under the bearing"), "(6.9)"), N, resistance)

    spread = sheet.let("n_c", N / l_efm, _("The load, spread over that length"), unit=kN_per_m)
    below = {Level.MIDDLE: (f"bearing-{n}-middle", _("Wall below it, at mid-height"))}
    if loading.planes[0].restraint.is_cantilever:
        below[Level.BASE] = (f"bearing-{n}-base", _("Wall below it, at the base"))
    rules = [
        partial(check_section, strut=strut, level=level, criterion=method.criterion(*names, "6.1.3(5)"))
        for level, names in below.items()
    ]
    prepare = partial(_WithBearing, loading=loading, spread=spread, e=e)
    govern(
        sheet,
        loading.cases,
        prepare,
        rules,
        lambda forces: [forces.N(Level.MIDDLE)],
        [level.label for level in below],
        STANDARD,
    )


def _has_spreader(sheet: Sheet, bearing: Bearing, l_b: Quantity) -> bool:
    if bearing.spreader_length is None or bearing.spreader_height is None:
        return False
    long = sheet.decide(
        constant(bearing.spreader_length, mm) > 3 * l_b, _("Length of the spreader beam"), clause="6.1.3(7)"
    )
    deep = sheet.decide(
        constant(bearing.spreader_height, mm) > constant(200, mm), _("Height of the spreader beam"), clause="6.1.3(7)"
    )
    if long and deep:
        sheet.assume(_("A spreader beam is stiff, and as wide as the wall is thick."))
    else:
        sheet.warn(_("A spreader beam is too short or too low to count."))
    return bool(long and deep)
