"""Cracks and deflection under the quasi-permanent load, EN 1992-1-1 7.3.4 and 7.4."""

from dataclasses import dataclass

import numpy as np

from members.beams.rules.deflection import limited_lengths, whole_limit
from members.beams.rules.forces import GREATEST, LEAST, Peak
from members.columns.rules.materials import creep_coefficient, secant_modulus
from members.sheet import Method, Quantity, Sheet, Sweep, Value, _, choose, constant, maximum, minimum, quantity, sqrt
from members.sheet.units import MPa, kNm, mm, one, permille

from .detailing import pitch
from .section import SAGGING, Built, Layer
from .strength import SIGNS

STANDARD = "EN 1992-1-1"
E_S = 200_000


@dataclass(frozen=True)
class Aged:
    E_cm: Quantity
    E_eff: Quantity
    shrinkage: Quantity


def check_in_service(sheet: Sheet, built: Built) -> Value | None:
    """Returns the deflections, by sense, case and station."""
    if built.forces.cases.are_design:
        sheet.not_checked(_("Deflection"), _("Cracks"))
        sheet.warn(_("Design load cases give no deflection, which often governs. Enter characteristic actions."))
        return None
    sheet.heading(_("Cracks and deflection"), STANDARD)
    aged = _aged(sheet, built)
    _check_cracks(sheet, built, aged)
    requirement = sheet.requirement("deflection", _("Deflection"))
    _check_slenderness(sheet, built, requirement.method("span-to-depth", _("Span over depth, 7.4.2")))
    sheet.not_checked(_("Deflection after the partitions are built"), _("Vibration"))
    return _check_deflection(
        sheet, built, aged, requirement.method("curvature", _("By calculation, 7.4.3"), exactness=1)
    )


def _aged(sheet: Sheet, built: Built) -> Aged:
    materials, f_ck = built.beam.materials, built.strengths.f_ck
    size = built.h if built.beam.is_slab else built.b * built.h / (built.b + built.h)
    phi = creep_coefficient(sheet, materials, f_ck, size)
    E_cm = secant_modulus(sheet, f_ck)
    k_h = np.interp(size.value, (100, 200, 300, 500), (1, 0.85, 0.75, 0.7))
    drying = 0.85 * 660 * np.exp(-0.012 * (materials.f_ck + 8)) * 1.55 * (1 - (materials.humidity / 100) ** 3)
    strain = (k_h * drying + 2.5 * (materials.f_ck - 10)) / 1000
    shrinkage = sheet.numeric("ε_cs", strain, permille, _("Final shrinkage, with normal cement"), clause="3.1.4, B.2")
    return Aged(E_cm, sheet.let("E_c,eff", E_cm / (1 + phi), _("Modulus with creep"), clause="(7.20)"), shrinkage)


def _crack_width(sheet: Sheet, built: Built, aged: Aged, layer: Layer, M: Quantity) -> Quantity:
    """A flange is left out, which is safe."""
    (A_s, d), bar, E_s = built.steel(sheet, layer), quantity("Ø", layer.bars[1], mm), constant(E_S, MPa)
    share = sheet.let("αρ", E_s / aged.E_eff * A_s / (built.b * d), _("Auxiliary value"))
    x = sheet.let("x_II", (sqrt(share**2 + 2 * share) - share) * d, _("Neutral axis of the cracked section"))
    sigma = sheet.let("σ_s", M / (A_s * (d - x / 3)), _("Stress in the bars"), unit=MPa)
    rho = sheet.let(
        "ρ_p,eff", A_s / (built.b * minimum(2.5 * (built.h - d), (built.h - x) / 3)), _("Their ratio"), clause="(7.10)"
    )
    stiffened = sigma - 0.4 * built.f_ctm / rho * (1 + E_s / aged.E_cm * rho)
    strain = sheet.let(
        "Δε", maximum(stiffened, 0.6 * sigma) / E_s, _("Mean strain between the cracks"), clause="(7.9)", unit=permille
    )
    is_close = pitch(built, layer) <= 5 * (built.cover + bar / 2)
    formula = choose(is_close, 3.4 * built.cover + 0.17 * bar / rho, 1.3 * (built.h - x))
    return sheet.let(
        "w_k",
        sheet.let("s_r,max", formula, _("Spacing of the cracks"), clause="7.3.4") * strain,
        _("Width of the cracks"),
        clause="(7.8)",
    )


def _check_cracks(sheet: Sheet, built: Built, aged: Aged) -> None:
    forces, cases = built.forces, built.forces.cases.characteristic().quasi_permanent()
    pulling, found = np.maximum(SIGNS * forces.design(forces.M, cases), 0), []
    for layer in (each for each in built.layers if each.bars[0]):
        own = pulling * layer.stations * (np.arange(2) == layer.face)[:, None, None]
        if own.any():
            width = _crack_width(Sweep(), built, aged, layer, quantity("", own.max() / kNm.scale, kNm))
            found.append((float(width.value), Peak.of(cases, own), layer))
    if not found:
        return
    _width, peak, layer = max(found, key=lambda each: each[0])
    criterion = (
        sheet.requirement("cracks", _("Cracks"))
        .method("cracks", _("Cracks"))
        .criterion("cracks", _("Width of the cracks"), "7.3.1")
    )
    forces.open(peak, criterion.title)
    width = _crack_width(sheet, built, aged, layer, forces.moment(peak))
    limit = 0.4 if built.beam.durability.exposure in ("X0", "XC1") else 0.3
    sheet.check(criterion, width, sheet.fixed("w_max", limit, mm, _("Limit for the exposure"), clause="Tab. 7.1N"))


def _span_over_depth(sheet: Sheet, built: Built, layer: Layer, M: float) -> tuple[Quantity, Quantity]:
    shape, (A_s, d), f_ck = built.forces.shape, built.steel(sheet, layer), built.strengths.f_ck.strip(MPa)
    bay = int(built.forces.bay[layer.stations][0])
    l, wide = quantity(f"l_{bay + 1}", shape.spans[bay], mm), built.width(sheet, layer)
    share = M / max(built.resistances[built.layers.index(layer)], 1e-6)
    used = sheet.numeric("η", max(share, 0.01), one, _("Share of the bars that is needed, M_Ed/M_Rd"))
    rho, rho_0 = (
        sheet.let("ρ", used * A_s / (built.b * d), _("Their ratio")),
        sheet.let("ρ_0", sqrt(f_ck) / 1000, _("Auxiliary value")),
    )
    held = sum(0 < x < shape.length for x in shape.edges[bay : bay + 2])
    K = sheet.fixed(
        "K",
        0.4 if shape.is_cantilever else (1.0, 1.3, 1.5)[held],
        one,
        _("Factor for the supports"),
        clause="Tab. 7.4N",
    )
    basic = K * (11 + 1.5 * sqrt(f_ck) * rho_0 / rho + 3.2 * sqrt(f_ck) * maximum(rho_0 / rho - 1, 0) ** 1.5)
    formula = sheet.let("λ_0", basic, _("Basic ratio"), clause="(7.16)") * minimum(
        500 / (built.strengths.f_yk.strip(MPa) * used), 1.5
    )
    formula = (0.8 * formula if wide > 3 * built.b else formula) * minimum(constant(7000, mm) / l, 1)
    return l / d, sheet.let("λ_d", formula, _("Limit of the span over the depth"), clause="7.4.2")


def _check_slenderness(sheet: Sheet, built: Built, method: Method) -> None:
    forces, shape, frame = built.forces, built.forces.shape, built.beam.frame
    sheet.heading(method.title, level=2)
    ratio = whole_limit(sheet, forces)
    is_plain = not (
        shape.left_overhang or shape.right_overhang or forces.point_places or any(each.whole for each in frame.loads)
    )
    sheet.precondition(method, is_plain, _("It has no overhang, point load or uneven wall on it"))
    sheet.precondition(method, min(shape.spans) >= 0.7 * max(shape.spans), _("Its spans are alike"))
    sheet.condition(method, ratio <= 250, _("Span over the whole deflection"))
    layers = [each for each in built.layers if (each.face == SAGGING) != shape.is_cantilever]
    if (
        not sheet.precondition(method, all(each.bars[0] for each in layers), _("It has bars on its tension side"))
        or method.obstacles
    ):
        return
    pulling = (SIGNS * forces.design(forces.M)).max(axis=1)
    tried = [(layer, float(pulling[layer.face, layer.stations].max())) for layer in layers]
    ratios = [np.divide(*(side.value for side in _span_over_depth(Sweep(), built, *each))) for each in tried]
    sheet.check(
        method.criterion("span-to-depth", _("Span over depth"), "7.4.2"),
        *_span_over_depth(sheet, built, *tried[int(np.argmax(ratios))]),
    )


def _stiffnesses(built: Built, aged: Aged) -> tuple[Value, Value, Value]:
    """Uncracked and cracked, by face and station: the second moment, and the bars' first moment. Also M_cr."""
    b, h, ratio, A_s, d = (
        built.beam.b,
        built.beam.h,
        E_S / aged.E_eff.value,
        np.maximum(built.areas, 1e-3),
        built.depths,
    )
    wings = built.by_station([float(built.width(Sweep(), each).value) - b for each in built.layers])
    h_f = built.beam.flange_depth or 0
    area = b * h + wings * h_f + (ratio - 1) * A_s
    centre = (b * h**2 / 2 + wings * h_f**2 / 2 + (ratio - 1) * A_s * d) / area
    whole = b * h**3 / 3 + wings * h_f**3 / 3 + (ratio - 1) * A_s * d**2 - area * centre**2
    steel = ratio * A_s
    x = (np.sqrt(steel**2 + 2 * (b + wings) * steel * d) - steel) / (b + wings)
    rest = wings * h_f + steel
    x = np.where(x <= h_f, x, (np.sqrt(rest**2 + 2 * b * (wings * h_f**2 / 2 + steel * d)) - rest) / b)
    cracked = (b + wings) * x**3 / 3 - wings * np.maximum(x - h_f, 0) ** 3 / 3 + steel * (d - x) ** 2
    return (
        np.stack([whole, cracked]),
        np.stack([A_s * (d - centre), A_s * (d - x)]),
        built.f_ctm.value * whole / (h - centre),
    )


def _deflected(built: Built, curvature: Value) -> Value:
    """From the chord between the supports; an overhang goes on from the slope beside it."""
    x, shape = built.forces.x, built.forces.shape

    def integral(values: Value) -> Value:
        return np.concatenate([[0], np.cumsum(np.diff(x) * (values[1:] + values[:-1]) / 2)])

    w = -integral(integral(curvature))
    if shape.is_cantilever:
        return w
    supports = np.array(shape.supports)
    at, span = np.interp(supports, x, w), (np.searchsorted(supports, x) - 1).clip(0, len(supports) - 2)
    return w - at[span] - (np.diff(at) / np.diff(supports))[span] * (x - supports[span])


def _check_deflection(sheet: Sheet, built: Built, aged: Aged, method: Method) -> Value:
    """The moments are elastic. A section is as cracked as the characteristic load has ever made it."""
    forces, rare = built.forces, built.forces.cases.characteristic()
    cases, (inertia, first, M_cr) = rare.quasi_permanent(), _stiffnesses(built, aged)
    reached = np.maximum((SIGNS * forces.design(forces.M, rare)).max(axis=1), 1e-6)
    zeta = np.where(reached > M_cr * np.sqrt(0.5), 1 - 0.5 * (M_cr / reached) ** 2, 0)
    shares = np.stack([1 - zeta, zeta])
    flexibility = (shares / inertia).sum(axis=0) / aged.E_eff.value
    warping = (shares * first / inertia).sum(axis=0) * aged.shrinkage.value * E_S / aged.E_eff.value
    lengths = limited_lengths(forces)
    elastic, found = forces.design(forces.w, cases), []
    for bay, sense in ((bay, sense) for bay in set(forces.bay) for sense in (GREATEST, LEAST)):
        own = np.where((forces.bay == bay) & (np.arange(2) == sense)[:, None, None], SIGNS * elastic, -np.inf)
        peak = Peak.of(cases, own)
        M = cases.factors[peak.case, forces.action] * forces.arrangement(peak, forces.w) @ forces.M
        w = _deflected(built, np.where(M >= 0, M * flexibility[0] + warping[0], M * flexibility[1] - warping[1]))
        found.append((w, peak.case))
    every = np.array([w for w, _case in found])
    index, at = map(int, np.unravel_index(np.argmax(abs(every) / lengths), every.shape))
    criterion = method.criterion("deflection", _("Final deflection"), "7.4.3")
    forces.open(Peak(cases, GREATEST, found[index][1], at), criterion.title)
    how = _("curvatures by (7.18) and (7.21), with β = 0.5, integrated along the beam")
    w_fin = sheet.numeric("w_fin", abs(every[index, at]), mm, criterion.title, method=how)
    ratio = whole_limit(sheet, forces)
    sheet.check(criterion, w_fin, sheet.numeric("l", lengths[at], mm, _("Span, or twice an overhang")) / ratio)
    return every[None]
