"""The simplified methods of EN 1996-3 for vertical load: clause 4.2 and Annex A."""

from dataclasses import dataclass, replace

import numpy as np

from members.sheet import (
    Method,
    Option,
    Provenance,
    Quantity,
    Sheet,
    Status,
    Sweep,
    Table,
    _,
    constant,
    maximum,
    minimum,
    text,
)
from members.sheet.units import MPa, kN_per_m, kN_per_m2, m, m2, mm, one

from ..material.kinds import UnitGroup
from ..material.strength import Properties, creep_coefficient
from .floors import FarEnd, Floors
from .forces import Forces, Level
from .geometry import Restraint, Sides, Support
from .sections import Checked

STANDARD = "EN 1996-3"
EDITION = "EN 1996-3:2006"
LEAST_GAMMA_M = 2.2
USUAL_STOREY = 3.2

END_SUPPORT = Table(
    STANDARD,
    "4.2.1.2",
    Provenance.RECALLED,
    {"k_G, group 1": 0.2, "k_G": 0.1, "span, f_d > 2.5": 7.0, "span": 6.0},
    about=_("End supports: the load level up to which any span will do, and the spans in m above it."),
)


class Role(Option):
    NONE = "none", _("Don't use them")
    INNER = "inner", _("Inner wall")
    END = "end", _("End support of a floor")
    TOP = "top-end", _("End support of the top floor or roof")


class FloorKind(Option):
    SIMPLE = "simple", _("One-way, simply supported")
    CONTINUOUS = "continuous", _("One-way, continuous")
    TWO_WAY = "two-way", _("Two-way, simply supported")
    TWO_WAY_CONTINUOUS = "two-way-continuous", _("Two-way, continuous")


_SPAN_FACTORS = {
    FloorKind.SIMPLE: 1,
    FloorKind.CONTINUOUS: 0.7,
    FloorKind.TWO_WAY: 0.7,
    FloorKind.TWO_WAY_CONTINUOUS: 0.5,
}


@dataclass(frozen=True)
class Building:
    """Entered once, in the project. Metres and kN/m²."""

    height: float | None
    storeys: float | None
    length: float | None
    width: float | None
    storey_height: float | None
    floor_span: float | None
    roof_span: float | None
    imposed_load: float | None
    light_roof: bool
    height_limit: str


@dataclass(frozen=True)
class Simplified:
    role: Role
    floor: FloorKind
    span: float | None
    bearing: float
    ground_storey: bool
    confirmed: bool
    building: Building


def design_strength(sheet: Sheet, found: Properties) -> Quantity:
    """EN 1996-3 takes γ_M of at least 2.2, unless the engineer has entered one."""
    sheet.follows(EDITION)
    gamma_M = found.gamma_M
    if found.masonry.overrides.gamma_M is None:
        gamma_M = sheet.let("γ_M,s", maximum(gamma_M, LEAST_GAMMA_M), _("Partial factor for the simplified methods"))
    return sheet.let("f_d,s", found.f_k / gamma_M, _("Design compressive strength"))


def building_of(sheet: Sheet, method: Method, building: Building) -> dict[str, Quantity] | None:
    described = {
        "height": ("h_tot", m, _("Height of the building")),
        "storeys": ("n_st", one, _("Storeys above ground")),
        "length": ("l_bx", m, _("Length of the building")),
        "width": ("l_by", m, _("Width of the building")),
        "storey_height": ("h_st", m, _("Greatest clear storey height")),
        "floor_span": ("l_floor", m, _("Greatest span of a floor")),
        "roof_span": ("l_roof", m, _("Greatest span of the roof")),
        "imposed_load": ("q_k", kN_per_m2, _("Greatest imposed load")),
    }
    if any(getattr(building, name) is None for name in described):
        method.obstacles.append(_("Describe the building in the project's settings."))
        return None
    return {
        name: sheet.given(symbol, getattr(building, name), unit, label)
        for name, (symbol, unit, label) in described.items()
    }


def low_building(sheet: Sheet, method: Method, building: Building, b: dict[str, Quantity]) -> None:
    """The conditions of Annex A that concern the whole building."""
    sheet.condition(method, b["storeys"] <= 3, _("Storeys above ground"), clause="A.1")
    sheet.condition(method, b["storey_height"] <= constant(3, m), _("Greatest clear storey height"), clause="A.1")
    sheet.condition(method, minimum(b["length"], b["width"]) >= b["height"] / 3, _("Least side in plan"), clause="A.1")
    _loads_and_spans(sheet, method, building, b, 6, "A.1")


def _loads_and_spans(
    sheet: Sheet, method: Method, building: Building, b: dict[str, Quantity], span: float, clause: str
) -> None:
    sheet.condition(method, b["imposed_load"] <= constant(5, kN_per_m2), _("Greatest imposed load"), clause=clause)
    sheet.condition(method, b["floor_span"] <= constant(span, m), _("Greatest span of a floor"), clause=clause)
    roof = _("Span of the light trussed roof") if building.light_roof else _("Greatest span of the roof")
    sheet.condition(method, b["roof_span"] <= constant(span * (1 + building.light_roof), m), roof, clause=clause)


def check_simplified(
    sheet: Sheet,
    given: Simplified,
    support: Support,
    checked: Checked,
    length: Quantity | None,
    is_plain: bool,
    floors: Floors | None = None,
) -> None:
    """A wall `is_plain` if it has no entered eccentricity, moment or lateral load, and no chase that weakens it."""
    sheet.heading(_("Simplified methods"), STANDARD)
    sheet.stated(_("Simplified methods"), given.role.label)
    general = checked.compression.method("simplified", _("EN 1996-3, clause 4.2"), exactness=1)
    low = checked.compression.method("simplified-annex-a", _("EN 1996-3, Annex A"))
    found, axis, h = checked.found, checked.strut.axes[0], checked.loading.h
    forces = Forces(Sweep(), checked.loading.cases.everything(), replace(checked.loading, gains=()))
    b = building_of(sheet, general, given.building)
    sheet.precondition(
        general, is_plain, _("The wall has no entered eccentricity, moment or lateral load, and no deep chase")
    )
    sheet.precondition(
        general,
        not support.restraint.is_cantilever and not found.masonry.partitions_only,
        _("A loadbearing wall, held at its top"),
    )
    sheet.precondition(general, bool(np.all((forces.N(Level.TOP) >= 0).holds)), _("The wall is in compression"))
    if floors:
        given = _with_own_floors(sheet, general, given, floors, b)
    sheet.confirmed(
        general, given.confirmed, _("Floors and roof hold the walls sideways, and the walls stand one above another.")
    )
    area = None if length is None else (length * axis.t).named("A", m2)
    if area is not None:
        sheet.condition(general, area >= constant(0.04, m2), _("Area of the section"))
    low.obstacles += general.obstacles
    if b is None or general.obstacles:
        return
    bearing = sheet.given(
        "a_f",
        min(given.bearing, floors.bearing or given.bearing) if floors else given.bearing,
        mm,
        _("Bearing length of the floor"),
    )
    f_d = design_strength(sheet, found)
    if area is not None and area < constant(0.1, m2):
        f_d = sheet.let("f_d,A", (0.7 + 3 * area.strip(m2)) * f_d, _("Design strength of a small section"))
    N = forces.N(Level.BASE).to(kN_per_m)
    case = checked.loading.cases[int(np.argmax(N))].description()
    N_Ed = sheet.numeric("N_Ed,max", np.max(N), kN_per_m, _("Greatest axial force"), method=case)
    rho = _height_factor(sheet, given, support, bearing, axis.t, h, length)
    ratios = [rho * h / axis.t_ef, *(lengthwise.h_ef / lengthwise.t for lengthwise in checked.strut.axes[1:])]
    formula = maximum(*ratios) if ratios[1:] else ratios[0]
    slenderness = sheet.let("λ_s", formula, _("Slenderness ratio"), clause="4.2.2.5")

    sheet.heading(general.title, level=2)
    _general_scope(sheet, general, given, b, h, found)
    if h > constant(USUAL_STOREY, m):
        # Our source allows the taller ground storey in low buildings, and we recall the standard saying the opposite.
        holds = all(check["status"] == Status.PASS for check in checked.compression.methods[0].checks)
        sheet.precondition(general, holds, _("Above 3.2 m, clause 6.1 must not fail; the limit is the program's"))
    sheet.condition(
        general, bearing >= maximum(0.4 * axis.t, constant(75, mm)), _("Bearing length of the floor"), clause="4.2.1.1"
    )
    sheet.condition(general, slenderness <= 27, _("Slenderness ratio"), clause="4.2.2.5")
    factors = [0.85 - 0.0011 * slenderness**2]
    if given.role is not Role.INNER:
        span = (
            b["floor_span"]
            if given.span is None
            else sheet.given("l_f", given.span, m, _("Span of the floor on this wall"))
        )
        _end_support_scope(sheet, general, given, span, length, N_Ed / (axis.t * f_d), axis.t, f_d, found)
        l_ef = sheet.let("l_f,ef", _SPAN_FACTORS[given.floor] * span, given.floor.label, clause="4.2.2.3", unit=m)
        factors += [1.3 - l_ef.strip(m) / 8, *[constant(0.4)] * (given.role is Role.TOP)]
    if not general.obstacles:
        Phi = sheet.let(
            "Φ_s", minimum(*factors) if factors[1:] else factors[0], _("Reduction factor"), clause="4.2.2.3"
        )
        resistance = sheet.let("N_Rd,s", Phi * axis.t * f_d, _("Design resistance"), clause="(4.4)")
        sheet.check(general.criterion("simplified", _("Compression"), "(4.3)"), N_Ed, resistance)

    sheet.heading(low.title, level=2)
    low_building(sheet, low, given.building, b)
    sheet.condition(low, h <= constant(3000, mm), _("Clear height"), clause="A.1")
    if given.span is not None and given.role is Role.END:
        sheet.condition(low, span <= constant(6, m), _("Span of the floor on this wall"), clause="A.1")
    sheet.condition(
        low, bearing >= maximum(2 * axis.t / 3, constant(85, mm)), _("Bearing length of the floor"), clause="A.1"
    )
    sheet.condition(low, slenderness <= 21, _("Slenderness ratio"), clause="A.1")
    if not low.obstacles:
        stocky = sheet.decide(slenderness <= 18, _("Slenderness ratio"), clause="A.2")
        c_A = sheet.fixed("c_A", 0.5 if stocky else 0.36, one, _("Reduction factor"), clause="A.2")
        resistance = sheet.let("N_Rd,A", c_A * axis.t * f_d, _("Design resistance"), clause="(A.1)")
        sheet.check(low.criterion("simplified-annex-a", _("Compression"), "A.2"), N_Ed, resistance)


def _with_own_floors(
    sheet: Sheet, method: Method, given: Simplified, floors: Floors, b: dict[str, Quantity] | None
) -> Simplified:
    """The floors that are entered on the wall outweigh what its role and the project's settings say of them."""
    longest = max(span.length for span in floors.spans)
    own = {"floor_span": (longest, m), "imposed_load": (max(span.q for span in floors.spans), kN_per_m2)}
    for name, (value, unit) in own.items():
        if b and (actual := constant(value, unit)) > b[name]:
            b[name] = sheet.let(
                b[name].tree[1], actual, _("Of the wall's own floor, which exceeds the building's"), unit=unit
            )
    if given.role is Role.INNER:
        sheet.precondition(method, len(floors.spans) == 2, _("An inner wall has a floor on each side"))
        return given
    continuous = floors.are_clamped and all(span.far_end is FarEnd.FIXED for span in floors.spans)
    two_way = floors.are_clamped and all(span.width is not None for span in floors.spans)
    allowed = {FloorKind.SIMPLE: True, FloorKind.CONTINUOUS: continuous, FloorKind.TWO_WAY: two_way}
    matches = allowed.get(given.floor, continuous and two_way)
    sheet.precondition(method, matches, _("The floor that is entered is of the kind that is chosen"))
    span = None if given.span is None else max(given.span, longest)
    return replace(
        given,
        span=span,
        role=given.role if (floors.above.stiffness if floors.above else floors.wall_above) else Role.TOP,
    )


def _general_scope(
    sheet: Sheet, method: Method, given: Simplified, b: dict[str, Quantity], h: Quantity, found: Properties
) -> None:
    sheet.condition(
        method,
        b["height"] <= constant(int(given.building.height_limit), m),
        _("Height of the building"),
        clause="4.2.1.1",
    )
    _loads_and_spans(sheet, method, given.building, b, 7, "4.2.1.1")
    tall = 4 if b["height"] <= constant(7, m) else USUAL_STOREY
    sheet.condition(
        method, b["storey_height"] <= constant(tall, m), _("Greatest clear storey height"), clause="4.2.1.1"
    )
    label = _("Clear height of the ground storey") if given.ground_storey else _("Clear height")
    sheet.condition(method, h <= constant(tall if given.ground_storey else USUAL_STOREY, m), label, clause="4.2.1.1")
    sheet.condition(
        method, creep_coefficient(sheet, found.masonry) <= 2, _("Final creep coefficient"), clause="4.2.1.1"
    )


def _end_support_scope(
    sheet: Sheet,
    method: Method,
    given: Simplified,
    span: Quantity,
    length: Quantity | None,
    level: Quantity,
    t: Quantity,
    f_d: Quantity,
    found: Properties,
) -> None:
    k_G = sheet.read(END_SUPPORT, "k_G, group 1" if found.masonry.group is UnitGroup.ONE else "k_G")
    limit = constant(7, m)
    if not sheet.decide(level <= k_G, _("A lightly loaded wall may carry any span"), clause="4.2.1.2"):
        limit = minimum(
            constant(4.5, m) + 10 * t,
            constant(END_SUPPORT["span, f_d > 2.5" if f_d > constant(2.5, MPa) else "span"], m),
        )
    sheet.condition(method, span <= limit, _("Span of the floor on this wall"), clause="4.2.1.2")
    if given.floor in (FloorKind.TWO_WAY, FloorKind.TWO_WAY_CONTINUOUS):
        if length is None:
            method.obstacles.append(text(_("To be entered: {what}"), what=_("Length")))
        else:
            sheet.condition(method, length <= 2 * span, _("Length on which a two-way floor bears"), clause="4.2.2.3")


def _height_factor(
    sheet: Sheet,
    given: Simplified,
    support: Support,
    bearing: Quantity,
    t: Quantity,
    h: Quantity,
    length: Quantity | None,
) -> Quantity:
    label = _("Reduction factor for the height")
    if support.rho is not None:
        return sheet.entered("ρ_n", support.rho, one, label, support.reference)
    clamped = (
        support.restraint is Restraint.CONCRETE
        and given.role is Role.INNER
        and bearing >= maximum(2 * t / 3, constant(85, mm))
    )
    formula = constant(0.75 if clamped else 1)
    if length is not None and support.sides is not Sides.NONE and support.sides_confirmed:
        formula = minimum(length / (2 * h) if support.sides is Sides.BOTH else 1.5 * length / h, formula)
    return sheet.let("ρ_n", formula, label, clause="4.2.2.4")
