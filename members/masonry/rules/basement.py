"""A basement wall under earth pressure, EN 1996-3 4.5."""

from collections.abc import Sequence
from dataclasses import dataclass

from members.actions import Action, Basis, Case, Cases, Component, Loads, govern
from members.sheet import Quantity, Sheet, _, constant, maximum, minimum
from members.sheet.units import kN, kN_per_m, kN_per_m2, kN_per_m3, mm, one

from .compression import TENSION
from .kinds import Masonry
from .material import properties
from .simplified import STANDARD, design_strength


@dataclass(frozen=True)
class BasementAction(Action):
    N: float | None = None


@dataclass(frozen=True)
class Basement:
    basis: Basis
    masonry: Masonry
    thickness: float
    height: float
    fill: float
    cross_walls: float | None
    soil_weight: float
    surcharge: float
    point_load: float
    rigid_floor: bool
    level_ground: bool
    no_water: bool
    no_slip: bool
    loads: Sequence[BasementAction]


def check_basement(sheet: Sheet, wall: Basement) -> None:
    t, h = sheet.given("t", wall.thickness, mm, _("Thickness")), sheet.given("h", wall.height, mm, _("Clear height"))
    h_e = sheet.given("h_e", wall.fill, mm, _("Height of the fill"))
    rho_e = sheet.given("ρ_e", wall.soil_weight, kN_per_m3, _("Unit weight of the soil"))
    found = properties(sheet, wall.masonry)
    f_d = design_strength(sheet, found)
    method = sheet.requirement("basement", _("Earth pressure")).method("basement", _("EN 1996-3, clause 4.5"))

    sheet.heading(_("Scope of the simplified method"), STANDARD)
    sheet.precondition(method, not wall.masonry.partitions_only, _("The units may carry load"))
    sheet.condition(method, h <= constant(2600, mm), _("Clear height"), clause="4.5")
    sheet.condition(method, t >= constant(200, mm), _("Thickness"), clause="4.5")
    sheet.condition(method, h_e <= h, _("Height of the fill"), clause="4.5")
    label = _("Load on the ground")
    sheet.condition(
        method, sheet.given("q_k", wall.surcharge, kN_per_m2, label) <= constant(5, kN_per_m2), label, clause="4.5"
    )
    label = _("Point load within 1.5 m")
    sheet.condition(method, sheet.given("Q_k", wall.point_load, kN, label) <= constant(15, kN), label, clause="4.5")
    sheet.confirmed(
        method, wall.rigid_floor, _("The floor above is rigid in its plane and resists the earth pressure.")
    )
    sheet.confirmed(method, wall.level_ground, _("The ground does not rise away from the wall."))
    sheet.confirmed(method, wall.no_water, _("No water pressure acts on the wall."))
    sheet.confirmed(method, wall.no_slip, _("The wall can't slide on a damp-proof course."))
    sheet.assume(_("The fill is placed only after the least vertical load is there."))

    sheet.heading(_("Actions and limits"), STANDARD)
    cases = Cases(wall.basis, wall.loads)
    loads = Loads(cases, len(wall.loads), [Component("N", "N", kN_per_m)])
    loads.print(sheet)
    gamma = sheet.given("γ_m", wall.masonry.unit_weight, kN_per_m3, _("Unit weight of the masonry"))
    weight = sheet.let(
        "G_0", gamma * t * (h - minimum(h_e, h) / 2), _("Weight above half the fill's height, action G0"), unit=kN_per_m
    )
    cases.explain(sheet)
    label = _("Factor for spanning to the cross walls")
    if wall.cross_walls is None:
        beta = sheet.fixed("β", 20, one, label, clause="4.5")
    else:
        b_c = sheet.given("b_c", wall.cross_walls, mm, _("Spacing of the cross walls"))
        beta = sheet.let("β", minimum(maximum(60 - 20 * b_c / h, 20), 40), label, clause="4.5")
    most = sheet.let("N_Rd", t * f_d / 3, _("Greatest force that is allowed"), clause="(4.11)", unit=kN_per_m)
    least = sheet.let(
        "N_req", rho_e * h * h_e**2 / (beta * t), _("Least force that is needed"), clause="(4.12)", unit=kN_per_m
    )
    crushing = method.criterion("greatest-force", _("Greatest vertical load"), "(4.11)")
    arching = method.criterion("least-force", _("Least vertical load"), "(4.12)")

    def prepare(on: Sheet, case: Case) -> tuple[Sheet, Quantity]:
        formula = case.combine([*loads.effects("N"), (cases.own_weight, weight)], kN_per_m)
        return on, on.let("N_Ed", formula, _("Axial force at half the fill's height"), unit=kN_per_m)

    def is_not_crushed(state: tuple[Sheet, Quantity]) -> None:
        on, N = state
        if not on.ruled_out(crushing, N < 0, TENSION):
            on.check(crushing, N, most)

    rules = [is_not_crushed, lambda state: state[0].check(arching, least, state[1])]
    govern(sheet, cases, prepare, rules, lambda state: [state[1]], [crushing.title, arching.title], STANDARD)
    sheet.not_checked(
        _("Eccentric load from the floor, and the foundation"),
        _("Fire resistance"),
        _("Seismic and accidental situations, and serviceability"),
    )
