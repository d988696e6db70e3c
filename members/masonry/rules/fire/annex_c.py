"""The reduced section in fire, EN 1996-1-2 Annex C. For a separating wall, insulation is checked beside it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from members.actions import govern
from members.figures.heatmap import heat_map
from members.figures.zones import draw_zones
from members.sheet import (
    Chart,
    Criterion,
    Method,
    Provenance,
    Quantity,
    Requirement,
    Sheet,
    Sweep,
    Table,
    Value,
    _,
    joined,
    maximum,
    minimum,
    quantity,
    rounded,
    text,
    verbatim,
)
from members.sheet.units import MPa, celsius, kg_per_m3, m2, minute, mm, one

from ..material.kinds import Masonry, Mortar, UnitGroup, UnitMaterial
from ..material.strength import Properties, creep_coefficient
from ..vertical.compression import Axis, Strut, area_at, check_section, reduction
from ..vertical.floor_seats import check_seat
from ..vertical.forces import Forces, Level, Loading, Place
from ..vertical.sections import LEVEL_IDS, Checked
from ..vertical.span import stations_of
from . import isotherms
from .rating import STANDARD, Body, Depths, Fire, Rating, is_held_as_in_a_test
from .separation import check_insulation, separation_scope

USUAL_ETA_FI = 0.65
DENSE = 0.4
"""The least conductivity, in W/mK, of a material that we take for dense."""
BURNT_THROUGH = _("The fire burns through the section.")

SCOPE = Table(
    STANDARD,
    "C.2",
    Provenance.RECALLED,
    {
        UnitMaterial.CLAY: (Mortar.GENERAL, (10, 40), (1000, 2000), (100, 600)),
        UnitMaterial.CALCIUM_SILICATE: (Mortar.THIN, (10, 40), (1500, 2000), (100, 500)),
        UnitMaterial.DENSE_CONCRETE: (Mortar.GENERAL, (10, 40), (1500, 2000), (100, 500)),
        UnitMaterial.LIGHT_CONCRETE: (Mortar.GENERAL, (4, 8), (600, 1000), (100, 400)),
        UnitMaterial.AERATED: (Mortar.THIN, (2, 6), (400, 700), (200, 700)),
    },
    printed={UnitMaterial.CLAY},
    about=_("The mortar, the ranges of f_b and of density, and θ₁ and θ₂."),
)

EXPANSION = Table(
    "EN 1996-1-1",
    "3.7.4, α_t",
    Provenance.RECALLED,
    {
        UnitMaterial.CLAY: 8e-6,
        UnitMaterial.CALCIUM_SILICATE: 11e-6,
        UnitMaterial.DENSE_CONCRETE: 12e-6,
        UnitMaterial.LIGHT_CONCRETE: 12e-6,
        UnitMaterial.AERATED: 9e-6,
    },
    about=_("α_t per kelvin, at the upper end of each range."),
)

_TITLES = {
    Level.TOP: _("In fire, at the top"),
    Level.MIDDLE: _("In fire, at mid-height"),
    Level.BASE: _("In fire, at the base"),
}


@dataclass(frozen=True)
class Zones:
    """A depth is None at a face that the isotherm hasn't entered."""

    depths: Sequence[Quantity | None]
    """Of θ₂, at each face."""
    cool: Quantity
    warm: Quantity


@dataclass(frozen=True)
class Hot:
    """What stays the same as the fire goes on."""

    found: Properties
    cold: Strut
    fire: Fire
    c: Quantity
    bowing: Quantity | None
    """α_t (θ₂ − 20 °C), if a pair of faces is heated on one side only."""
    creep: tuple[Quantity, Quantity]
    length: Quantity | None = None
    """Of a wall whose section has ends, though its forces are per metre."""


def check_partition(sheet: Sheet, requirement: Requirement, fire: Fire, body: Body, alpha: Quantity) -> None:
    """EI. The limits on its stability are those of Annex B."""
    method = requirement.method("heat", _("Heat transfer through the wall"), exactness=1)
    sheet.heading(method.title, level=2)
    separation_scope(sheet, method, fire, body)
    if method.obstacles and fire.heat and fire.heat.depths is Depths.FIGURE:
        return
    is_held_as_in_a_test(sheet, method, body)
    sheet.condition(method, alpha <= 0, _("Load level"))
    sheet.condition(method, body.h / body.t <= 40, _("Height over thickness"))
    if thetas := _scope(sheet, method, fire, body.masonry, body.f_b):
        heated = isotherms.calculated(sheet, fire, body.masonry, float(body.t.value), None, thetas)
        check_insulation(sheet, method, fire, heated)


def check_reduced_section(
    sheet: Sheet, requirement: Requirement, fire: Fire, checked: Checked, body: Body | None = None
) -> None:
    """It proves REI only for a `body`."""
    method = requirement.method("annex-c", _("Reduced section, Annex C"), exactness=1)
    sheet.heading(method.title, level=2)
    found, cold, heat = checked.found, checked.strut, fire.heat
    assert heat
    method.obstacles += checked.compression.methods[0].obstacles
    separates = fire.rating is not Rating.R
    if separates and body:
        separation_scope(sheet, method, fire, body)
    elif separates:
        sheet.precondition(method, False, _("Only R is required; this method proves neither E nor I"))
    thetas = _scope(sheet, method, fire, found.masonry, found.f_b)
    if thetas is None:
        return
    sides, length = [axis.t for axis in cold.axes], None
    if len(sides) > len(checked.loading.planes):
        length, cold = sides[1], replace(cold, area=(sides[0] * sides[1]).named("A", m2))
        fire = replace(fire, faces=(*fire.faces, False, False)[:4])
    heated = None
    if heat.depths is Depths.FIGURE:
        depths = isotherms.from_figure(sheet, method, fire, found.masonry)
        if depths is None:
            return
        zones = _zones_by_depth(sheet, fire, sides, depths)
        drawing = draw_zones(
            [float(side.value) for side in sides], fire.faces, [float(depth.value) for depth in depths]
        )
    else:
        size = [float(side.value) for side in sides]
        heated = isotherms.calculated(sheet, fire, found.masonry, size[0], size[1] if size[1:] else None, thetas)
        zones = _zones_by_heat(sheet, fire, heated, cold.area, fire.minutes)
        drawing = heat_map(heated.field, fire.minutes, (thetas[0], 300, thetas[1]))[0]
    sheet.figure(drawing.description, drawing.stored())
    hot = replace(_hot(sheet, found, cold, fire, thetas[1]), length=length)
    loading = replace(checked.loading, cases=checked.loading.cases.for_fire(sheet, fire.eta_fi, USUAL_ETA_FI))
    sheet.note(_("In fire, γ_M,fi = 1. As in the published example, the factor for a small section is not applied."))
    if any(plane.is_loaded_laterally for plane in loading.planes):
        sheet.not_checked(_("Shear in fire"))
    criteria: dict[Place, Criterion] = {
        level: method.criterion(f"fire-{LEVEL_IDS[level]}", title, "(C.1)") for level, title in _TITLES.items()
    }
    for id, station in stations_of(loading).items():
        criteria[station] = method.criterion(f"fire-{id}", text(_("In fire: {check}"), check=station.label), "(C.1)")
    if not sheet.ruled_out(criteria[Level.MIDDLE], _is_burnt_through(hot, zones), BURNT_THROUGH):
        strut = _strut(sheet, hot, zones)
        rules = [partial(check_section, strut=strut, level=level, criterion=each) for level, each in criteria.items()]
        titles = [level.label for level in criteria]
        if loading.seat:
            seat = method.criterion("fire-floor-bearing", _("In fire, under the floor"), "(C.1)")
            lost = (cold.axes[0].t - strut.area) / max(sum(fire.faces[:2]), 1)
            left = sheet.let(
                "a_f,fi", maximum(loading.seat.depth - lost, 0), _("The part of it under the floor's bearing")
            )
            rules.append(partial(check_seat, depth=left, strength=found.f_k, criterion=seat))
            titles.append(seat.title)
        govern(
            sheet,
            loading.cases,
            lambda on, case: Forces(on, case, loading),
            rules,
            lambda f: [f.N(Level.MIDDLE)],
            titles,
            STANDARD,
        )
    if heated:
        _against_time(sheet, requirement, hot, heated, loading, criteria)
    if heated and separates:
        through = isotherms.calculated(
            Sweep(), replace(fire, faces=(True, False)), found.masonry, size[0], None, thetas
        )
        lasts = check_insulation(sheet, method, fire, through)
        requirement.remark = joined([requirement.remark or "", text(_("insulates for {minutes}"), minutes=lasts)], "; ")


def covers(masonry: Masonry) -> bool:
    is_solid = masonry.unit_material in SCOPE and masonry.group is UnitGroup.ONE
    return is_solid and masonry.mortar is SCOPE[masonry.unit_material][0]


def _scope(sheet: Sheet, method: Method, fire: Fire, masonry: Masonry, f_b: Quantity) -> tuple[float, float] | None:
    """θ₁ and θ₂, or None outside the scope."""
    if not sheet.precondition(
        method, covers(masonry), _("Annex C covers this material, group and mortar"), clause="C.2"
    ):
        return None
    _mortar, strengths, densities, thetas = sheet.read(SCOPE, masonry.unit_material)
    sheet.within(method, f_b, strengths, MPa, _("Normalised strength"), clause="C.2")
    density = sheet.given("ρ", masonry.dry_density, kg_per_m3, _("Dry density of the units"))
    sheet.within(method, density, densities, kg_per_m3, _("Dry density of the units"), clause="C.2")
    if masonry.unit_material is UnitMaterial.LIGHT_CONCRETE:
        sheet.confirmed(method, bool(fire.heat and fire.heat.pumice), _("The lightweight aggregate is pumice."))
    if fire.heat and fire.heat.depths is Depths.CLAY:
        sheet.precondition(
            method, masonry.unit_material is UnitMaterial.CLAY, _("The units are of clay, as the fitted properties are")
        )
    if fire.heat and fire.heat.depths is Depths.ENTERED and _is_porous(masonry, fire.heat.conductivity):
        label = _("The conductivity at 1000 °C is entered, since a light material's rises with its temperature")
        sheet.precondition(method, fire.heat.hot_conductivity is not None, label)
    if method.obstacles:
        return None
    for number, label in ((1, _("Full strength up to")), (2, _("No strength above"))):
        sheet.tabulated(f"θ_{number}", thetas[number - 1], SCOPE, label, unit=celsius, key=masonry.unit_material)
    return thetas


def _is_porous(masonry: Masonry, conductivity: float | None) -> bool:
    """Heat radiates across hot pores. A dense material's conductivity doesn't rise, so the cold one is safe."""
    return masonry.unit_material in (UnitMaterial.AERATED, UnitMaterial.LIGHT_CONCRETE) or (conductivity or 0) < DENSE


def _less(side: Quantity, depths: Sequence[Quantity | None]) -> Quantity:
    lost = [depth for depth in depths if depth is not None]
    if len(lost) == 2 and lost[0] is lost[1]:
        return side - 2 * lost[0]
    return side - lost[0] - lost[1] if len(lost) == 2 else side - lost[0] if lost else side


def _zones_by_depth(sheet: Sheet, fire: Fire, sides: Sequence[Quantity], depths: Sequence[Quantity]) -> Zones:
    def within(depth: Quantity) -> Quantity:
        left = [
            _less(side, [depth if hot else None for hot in fire.faces[2 * n : 2 * n + 2]])
            for n, side in enumerate(sides)
        ]
        left = [side if side > 0 else maximum(side, 0) for side in left]
        return left[0] * left[1] if left[1:] else left[0]

    unit = m2 if sides[1:] else mm
    cool = sheet.let("A_θ1", within(depths[0]), _("Section cooler than θ₁"), unit=unit)
    warm = sheet.let("A_θ2", within(depths[1]) - cool, _("Section between θ₁ and θ₂"), unit=unit)
    return Zones([depths[1] if hot else None for hot in fire.faces], cool, warm)


def _zones_by_heat(sheet: Sheet, fire: Fire, heated: isotherms.Heated, area: Quantity, minutes: Value) -> Zones:
    how, unit = _("from the temperature field"), area.printed_unit
    depths: list[Quantity | None] = [None] * len(fire.faces)
    for face in np.flatnonzero(fire.faces):
        if face % 2 and fire.faces[face - 1]:
            depths[face] = depths[face - 1]
        else:
            # Once the isotherms of opposite faces have met, only their sum has a meaning.
            pair = slice(face, face + 1 + (not face % 2 and fire.faces[face + 1]))
            depth = heated.depths[1][pair].mean(axis=0)[minutes]
            sheet.numeric(
                f"d_θ1,{'tb'[face // 2]}",
                heated.depths[0][pair].mean(axis=0)[minutes],
                mm,
                _("Depth of the isotherm θ₁"),
                method=how,
            )
            depths[face] = sheet.numeric(
                f"d_θ2,{'tb'[face // 2]}", depth, mm, _("Depth of the isotherm θ₂"), method=how
            )
    cool, within = (share[minutes] * area.to(unit) for share in heated.shares)
    return Zones(
        depths,
        sheet.numeric("A_θ1", cool, unit, _("Section cooler than θ₁"), method=how),
        sheet.numeric("A_θ2", within - cool, unit, _("Section between θ₁ and θ₂"), method=how),
    )


def _hot(sheet: Sheet, found: Properties, cold: Strut, fire: Fire, theta_2: float) -> Hot:
    heat, masonry, label = fire.heat, found.masonry, _("Share of the strength between θ₁ and θ₂")
    assert heat
    c = (
        sheet.fixed("c", 0, one, label)
        if heat.c is None
        else sheet.entered("c", heat.c, one, label, masonry.overrides.reference)
    )
    bowing = None
    if any(fire.faces[n] != fire.faces[n + 1] for n in range(0, len(fire.faces), 2)):
        label = _("Thermal expansion, per kelvin")
        if heat.expansion is None:
            alpha = sheet.lookup("α_t", EXPANSION, masonry.unit_material, label, by=[_("upper end of the range")])
        else:
            alpha = sheet.entered("α_t", heat.expansion * 1e-6, one, label, masonry.overrides.reference)
        bowing = alpha * (quantity("θ_2", theta_2) - 20)
    # The reduced section may be slender enough for creep where the whole one is not.
    lambda_c = quantity("λ_c", masonry.annex["masonry_creep"]["lambda_c"])
    return Hot(found, cold, fire, c, bowing, cold.creep or (creep_coefficient(sheet, masonry), lambda_c))


def _is_burnt_through(hot: Hot, zones: Zones) -> Value:
    gone = (zones.cool + hot.c * zones.warm).value <= 1e-6 * hot.cold.area.value
    for n, axis in enumerate(hot.cold.axes):
        gone = gone | (_less(axis.t, zones.depths[2 * n : 2 * n + 2]).value <= 1e-3)
    return gone


def _strut(sheet: Sheet, hot: Hot, zones: Zones) -> Strut:
    axes: list[Axis] = []
    for n, axis in enumerate(hot.cold.axes):
        depths, mark = zones.depths[2 * n : 2 * n + 2], axis.plane.mark
        t = sheet.let(f"t_Fr{mark}", _less(axis.t, depths), _("Thickness cooler than θ₂"))
        at_ends, at_middle = axis.e_end, axis.e_middle
        lost = [depth for depth in depths if depth is not None]
        if len(lost) == 1 and hot.bowing is not None:
            shift = sheet.let(f"e_s{mark}", lost[0] / 2, _("Shift of the section's centre"))
            h_ef = axis.longest
            bow = sheet.let(
                f"e_Δθ{mark}",
                minimum(h_ef**2 * hot.bowing / (8 * t), h_ef / 20),
                _("Eccentricity from bowing"),
                clause="(C.3)",
            )
            # The wall bows towards the fire and its centre shifts away from it, so the two never add up.
            at_ends, at_middle = (*at_ends, shift), (*at_middle, maximum(bow, shift))
        axes.append(replace(axis, t=t, t_ef=t, e_end=at_ends, e_middle=at_middle))
    area = sheet.let(
        "A_fi", zones.cool + hot.c * zones.warm, _("Section that resists"), clause="(C.2)", unit=zones.cool.printed_unit
    )
    if hot.length is not None:
        area = sheet.let("a_fi", area / hot.length, _("The same per metre of the wall"))
    return Strut(axes, area, hot.found.f_k, hot.cold.K_E, hot.creep, is_burnt=True)


def _against_time(
    sheet: Sheet,
    requirement: Requirement,
    hot: Hot,
    heated: isotherms.Heated,
    loading: Loading,
    criteria: dict[Place, Criterion],
) -> None:
    minutes = np.arange(len(heated.field.temperatures))
    zones = _zones_by_heat(Sweep(), hot.fire, heated, hot.cold.area, minutes[:, None])
    strut, forces = _strut(Sweep(), hot, zones), Forces(Sweep(), loading.cases.everything(), loading)
    unit, demands, resistances = loading.units.force, [], []
    for level, criterion in criteria.items():
        Phi = reduction(forces, strut, level, criterion)
        assert Phi is not None and isinstance(forces.sheet, Sweep)  # noqa: PT018
        failed = _is_burnt_through(hot, zones) | forces.sheet.degenerate(criterion)
        resistances.append(np.where(failed, 0, (Phi * area_at(forces, strut, level) * strut.f_d).to(unit)))
        demands.append(np.broadcast_to(forces.N(level).to(unit), loading.cases.count))
    resistance, demand = np.hstack(resistances), np.hstack(demands)
    ratio = np.where(resistance > 0, demand / resistance, np.inf)
    fails = (ratio > 1).any(axis=1)
    lasts = max(int(fails.argmax()) - 1, 0) if fails.any() else int(minutes[-1])
    worst = int(ratio[min(lasts + 1, minutes[-1])].argmax())
    message = _("lasts {minutes} minutes") if fails.any() else _("lasts more than {minutes} minutes")
    requirement.remark = text(_("Annex C: {outcome}"), outcome=text(message, minutes=lasts))
    sheet.numeric("t_fi", lasts, minute, _("Time for which the load is carried"), method=requirement.remark)
    description = text(
        _("Resistance against time; the dashed line is the load of {load}"),
        load=quantity("", rounded(demand[worst], 5), unit),
    )
    chart = Chart(
        description, (_("minutes"), verbatim(unit.name)), minutes, [*resistance[:, worst], demand[worst]], 200
    )
    chart.curve(minutes[::2], resistance[::2, worst])
    chart.curve(minutes[[0, -1]], [demand[worst]] * 2, "dashed")
    chart.dots([lasts], [resistance[lasts, worst]], "load", 3)
    sheet.figure(description, chart.stored())
