"""A loadbearing wall, checked per metre of its length."""

from collections.abc import Sequence
from dataclasses import dataclass

from members.actions import Action, Basis, Cases, Component, Loads
from members.sheet import Quantity, Sheet, _
from members.sheet.units import kN_per_m, kN_per_m2, kN_per_m3, kNm_per_m, m2, mm

from .compression import axis_of, strut_of
from .floors import Floors, add_floors
from .forces import Loading, Scheme, Units, plane_of
from .geometry import Stiffeners, Support, effective_thickness
from .kinds import Masonry
from .material import properties
from .tables import STANDARD
from .vertical import Checked, check_cases, full_method

PER_METRE = Units(kN_per_m, kNm_per_m, kN_per_m2)

COMPONENTS = [
    Component("N", "N", kN_per_m),
    Component("e", "e", mm),
    Component("M_top", "M_1", kNm_per_m),
    Component("M_mid", "M_m", kNm_per_m),
    Component("M_base", "M_2", kNm_per_m),
    Component("w", "w", kN_per_m2),
    Component("H", "H", kN_per_m),
]


@dataclass(frozen=True)
class WallAction(Action):
    N: float | None = None
    e: float | None = None
    M_top: float | None = None
    M_mid: float | None = None
    M_base: float | None = None
    w: float | None = None
    H: float | None = None


@dataclass(frozen=True)
class Wall:
    basis: Basis
    masonry: Masonry
    thickness: float
    height: float
    length: float | None
    support: Support
    stiffeners: Stiffeners
    scheme: Scheme
    plaster: float
    plaster_weight: float
    wall_weight: float | None
    floors: Floors | None
    loads: Sequence[WallAction]

    def actions(self) -> list[Action]:
        return [*self.loads, *(self.floors.actions() if self.floors else [])]


def check_wall(sheet: Sheet, wall: Wall) -> Checked:
    t = sheet.given("t", wall.thickness, mm, _("Thickness"))
    h = sheet.given("h", wall.height, mm, _("Clear height"))
    length = None if wall.length is None else sheet.given("l", wall.length, mm, _("Length"))
    sheet.stated(_("Restraint"), wall.support.restraint.label)
    found = properties(sheet, wall.masonry)
    loading = _loading(sheet, wall, t, h)
    if wall.floors:
        from_floors = add_floors(sheet, wall.floors, loading.cases, found, t, h, loading.planes[0])
        loading = Loading(loading.cases, PER_METRE, h, [*loading.axial, *from_floors], loading.weight, loading.planes)

    sheet.heading(_("Slenderness"), STANDARD)
    requirement, method = full_method(sheet)
    t_ef = effective_thickness(sheet, wall.stiffeners, t)
    axis = axis_of(sheet, loading, loading.planes[0], wall.support, t, t_ef, length)
    area = None if length is None else sheet.let("A", length * t, _("Area of the section"), unit=m2)
    strut = strut_of(sheet, method, found, [axis], t, area)
    governing = check_cases(sheet, method, found, loading, strut)
    sheet.not_checked(
        _("Overall stability of the building, and shear in the wall's own plane"),
        _("Seismic and accidental situations, and serviceability"),
    )
    return Checked(found, loading, strut, requirement, governing)


def own_weight(sheet: Sheet, wall: Wall, t: Quantity, h: Quantity) -> Quantity:
    if wall.wall_weight is not None:
        per_area = sheet.given("g_w", wall.wall_weight, kN_per_m2, _("Weight of the wall with its plaster"))
    else:
        per_area = sheet.given("γ_m", wall.masonry.unit_weight, kN_per_m3, _("Unit weight of the masonry")) * t
        if wall.plaster:
            gamma_p = sheet.given("γ_pl", wall.plaster_weight, kN_per_m3, _("Unit weight of the plaster"))
            per_area += 2 * gamma_p * sheet.given("t_pl", wall.plaster, mm, _("Plaster on each face"))
    return sheet.let("G_0", per_area * h, _("Self-weight, action G0"), unit=kN_per_m)


def _loading(sheet: Sheet, wall: Wall, t: Quantity, h: Quantity) -> Loading:
    sheet.heading(_("Actions"), "EN 1990")
    cases = Cases(wall.basis, wall.actions())
    loads = Loads(cases, len(wall.loads), COMPONENTS)
    loads.print(sheet)
    weight = own_weight(sheet, wall, t, h)
    cases.explain(sheet)
    plane = plane_of(loads, "", "", wall.support.restraint, wall.scheme)
    if plane.spread and not plane.restraint.is_cantilever:
        sheet.stated(_("Under lateral load"), wall.scheme.label)
    return Loading(cases, PER_METRE, h, loads.effects("N"), weight, [plane])
