"""Concentrated loads on a wall, EN 1996-1-1 6.1.3."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from members.actions import Case
from members.sheet import (
    Criterion,
    Message,
    Method,
    Quantity,
    Sheet,
    Value,
    _,
    constant,
    joined,
    minimum,
    sqrt,
    text,
    total,
    verbatim,
)
from members.sheet.units import kN, kN_per_m, kNm_per_m, m2, mm, one

from ..material.tables import STANDARD
from ..vertical.apparent import alternatives_of
from ..vertical.compression import check_section
from ..vertical.forces import Forces, Level, Loading, Place, Plane, Route
from ..vertical.routes import Planned, prove
from ..vertical.sections import LEVEL_IDS, Checked
from .seats import UNCHECKED, enhancement
from .spreads import Bearing, acting_with, share_a_seat

_BELOW = {
    Level.TOP: _("Wall below it, at the top"),
    Level.MIDDLE: _("Wall below it, at mid-height"),
    Level.BASE: _("Wall below it, at the base"),
}
_WITH = _("With the concentrated load")


@dataclass(frozen=True)
class _Spread:
    """One bearing, and the line load that it makes at each level."""

    N: Quantity
    l_b: Quantity
    e: Quantity
    A_b: Quantity
    edge: Quantity
    """a₁/h_c."""
    reach: Quantity
    """To each side, at mid-height."""
    l_efm: Quantity
    loads: Mapping[Level, Quantity]


class _WithBearings(Forces):
    """The wall's own forces, and concentrated loads as line loads. Their moments add the worse way."""

    def __init__(
        self, sheet: Sheet, case: Case, loading: Loading, acting: Mapping[Level, Sequence[_Spread]], route: Value
    ) -> None:
        super().__init__(sheet, case, loading, route)
        self.acting = acting

    def _spreads(self, place: Place) -> list[tuple[Quantity, Quantity]]:
        level = place if isinstance(place, Level) else Level.MIDDLE
        return [(each.loads[level], each.e) for each in self.acting[level]]

    def N(self, level: Place) -> Quantity:
        terms = [super().N(level), *(load for load, _e in self._spreads(level))]
        return self.once(f"N_c,{level}", lambda: total(terms, kN_per_m), _WITH, kN_per_m) if terms[1:] else terms[0]

    def _with_moments(self, symbol: str, own: Quantity | None, plane: Plane, level: Place) -> Quantity | None:
        added = [load * e for load, e in self._spreads(level) if e.value]
        if not plane.restraint.is_cantilever and level is not Level.TOP:
            added = [] if level is Level.BASE else [moment / 2 for moment in added]
        if not added or plane not in self.loading.planes:
            return own
        terms = added if own is None else [own, *added]
        return self.once(f"{symbol},{level}", lambda: total(terms, kNm_per_m), _WITH, kNm_per_m)

    def M(self, plane: Plane, level: Place) -> Quantity | None:
        return self._with_moments("M_c", super().M(plane, level), plane, level)

    def M_needed(self, plane: Plane, level: Level) -> Quantity | None:
        return self._with_moments("M_eq,c", super().M_needed(plane, level), plane, level)


def check_bearings(sheet: Sheet, bearings: Sequence[Bearing], checked: Checked, length: Quantity | None) -> None:
    if not bearings:
        sheet.not_checked(UNCHECKED)
        return
    sheet.heading(_("Spread of the concentrated loads"), STANDARD)
    spreads = [_spread_of(sheet, bearing, n, checked, length) for n, bearing in enumerate(bearings, 1)]
    span = None if length is None else float(length.value)
    for index, bearing in enumerate(bearings):
        name: Message = text(_("Bearing {number}"), number=index + 1)
        title = joined([name, verbatim(bearing.name)], ": ") if bearing.name else name
        id = f"bearing-{index + 1}"
        method = sheet.requirement(id, title).method(id, _("EN 1996-1-1, clause 6.1.3"))
        sheet.heading(title, STANDARD)
        method.obstacles += checked.compression.methods[0].obstacles
        acting = {Level.TOP: [each for each in spreads if Level.TOP in each.loads]}
        for level, times in ((Level.MIDDLE, 1), (Level.BASE, 2)):
            reaches, weights = [times * s.reach.value for s in spreads], [s.loads[level].value for s in spreads]
            acting[level] = [spreads[n] for n in acting_with(index, bearings, reaches, weights, span)]
        if acting[Level.MIDDLE][1:]:
            sheet.assume(_("Bearings whose places aren't known lie where their spreads meet."))
        seat = [
            s
            for s, other in zip(spreads, bearings, strict=True)
            if other is bearing or share_a_seat(bearing, other, span)
        ]
        _check_pressure(sheet, method, bearing, spreads[index], seat, acting[Level.MIDDLE], checked)
        _check_wall_below(sheet, method, acting, checked)


def _spread_of(sheet: Sheet, bearing: Bearing, n: int, checked: Checked, length: Quantity | None) -> _Spread:
    def given(symbol: str, value: float | None, label: Message) -> Quantity | None:
        return None if value is None else sheet.given(f"{symbol},{n}", value, mm, label)

    loading, t = checked.loading, checked.strut.axes[0].t
    N = sheet.given(f"N_Edc,{n}", bearing.force, kN, _("Design force on the bearing"))
    l_b = sheet.given(f"l_b,{n}", bearing.length, mm, _("Bearing's length, along the wall"))
    t_b = sheet.given(f"t_b,{n}", bearing.depth, mm, _("Bearing's depth, across the wall"))
    e = sheet.given(f"e_c,{n}", abs(bearing.e), mm, _("Eccentricity"))
    h_c = given("h_c", bearing.height, _("Height up to the bearing"))
    h_c = loading.h if h_c is None else h_c
    a_1 = given("a_1", bearing.end_distance, _("Distance from the wall's end"))
    spacing = given("s_c", bearing.spacing, _("Spacing of the bearings"))
    if a_1 is None:
        sheet.assume(
            _("A bearing without a distance from the wall's end lies at least half the wall's height from it.")
        )

    sheet.heading(text(_("Bearing {number}"), number=n), level=2)
    A_b = sheet.let("A_b", l_b * minimum(t_b, t), _("Loaded area"), unit=m2).named(f"A_b,{n}")
    reach = sheet.let("s", h_c / (2 * sqrt(constant(3))), _("Spread to each side, at 60°"), clause="Fig. 6.2")
    room = [] if length is None else [length]
    if spacing is not None:
        room.append(spacing if a_1 is None else minimum(spacing, a_1 + (l_b + spacing) / 2))

    def spread_by(reach: Quantity) -> Quantity:
        free = l_b + 2 * reach if a_1 is None else l_b + reach + minimum(a_1, reach)
        return minimum(free, *room) if room else free

    l_efm = sheet.let("l_efm", spread_by(reach), _("Effective length at mid-height"))
    loads = {Level.MIDDLE: sheet.let(f"n_m,{n}", N / l_efm, _("The load, spread over that length"), unit=kN_per_m)}
    loads[Level.BASE] = loads[Level.MIDDLE]
    if not loading.planes[0].restraint.is_cantilever:  # a cantilever buckles about its base, so it gains nothing there
        loads[Level.BASE] = sheet.let(f"n_2,{n}", N / spread_by(2 * reach), _("The load at the base"), unit=kN_per_m)
    if room:
        formula = N / (minimum(*room) if room[1:] else room[0])
        loads[Level.TOP] = sheet.let(f"n_1,{n}", formula, _("The load as a line load at the top"), unit=kN_per_m)
    return _Spread(N, l_b, e, A_b, constant(0.5) if a_1 is None else a_1 / h_c, reach, l_efm, loads)


def _check_pressure(
    sheet: Sheet,
    method: Method,
    bearing: Bearing,
    own: _Spread,
    seat: Sequence[_Spread],
    near: Sequence[_Spread],
    checked: Checked,
) -> None:
    """Those on one `seat` press together, and those `near` take away the unloaded masonry that confines it."""
    t, edge = checked.strut.axes[0].t, own.edge
    eccentric = method.criterion(f"{method.id}-eccentricity", _("Eccentricity of the bearing"), "6.1.3(4)", limit=True)
    sheet.check(eccentric, own.e, t / 4)
    if _has_spreader(sheet, bearing, own.l_b):
        beta = sheet.fixed("β", 1.5, one, _("Enhancement on a spreader beam"), clause="6.1.3(7)")
    else:
        beta = enhancement(sheet, checked.found.masonry, edge, total((each.A_b for each in near), m2) / (own.l_efm * t))
    formula = beta * own.A_b * checked.strut.f_d
    resistance = sheet.let("N_Rdc", formula, _("Design resistance"), clause="(6.10)", unit=kN)
    pressure = method.criterion(method.id, _("Pressure under the bearing"), "(6.9)")
    sheet.check(pressure, total((each.N for each in seat), kN), resistance)


def _check_wall_below(
    sheet: Sheet, method: Method, acting: Mapping[Level, Sequence[_Spread]], checked: Checked
) -> None:
    def name(id: str, title: Message, clause: str) -> Criterion:
        return method.criterion(f"{method.id}-{id}", title, clause)

    loading, strut = checked.loading, checked.strut
    planned = [
        Planned(
            partial(check_section, strut=strut, level=level), name(LEVEL_IDS[level], title, "6.1.3(5)"), level.label
        )
        for level, title in _BELOW.items()
        if acting[level]
    ]

    def forces_of(on: Sheet, case: Case, route: Value = Route.THRUST) -> Forces:
        return _WithBearings(on, case, loading, acting, route)

    alternatives = alternatives_of(checked.found, loading, strut, checked.flexure, name)
    if loading.planes[0].restraint.is_cantilever:
        alternatives = None  # it carries a beam
    prove(sheet, loading, forces_of, planned, lambda forces: [forces.N(Level.MIDDLE)], alternatives)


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
