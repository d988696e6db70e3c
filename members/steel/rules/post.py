"""A steel post of an I-section or a hollow one, EN 1993-1-1 6.3.3 with Annex B, under moments that are even."""

import math
from dataclasses import dataclass
from functools import partial

from members.actions import govern
from members.beams.rules.heated import Fire, in_fire
from members.beams.rules.posts import Acting, Post, Standing, box
from members.columns.rules.lengths import AXES
from members.sheet import (
    Criterion,
    Method,
    Option,
    Quantity,
    Sheet,
    _,
    constant,
    maximum,
    minimum,
    pi,
    sqrt,
    total,
    verbatim,
)
from members.sheet.drawing import Style
from members.sheet.units import MPa, kN, kN_per_m3, kNm, mm, mm2, mm3, mm4, one

from . import heat
from .hollow import hollow, outer_radius
from .inputs import Boards
from .lateral import IMPERFECTIONS, SHEAR_MODULUS
from .sections import DENSITY, STANDARD, Section, class_of, epsilon, plates_of, section_of, steel

Outlines = list[tuple[list[tuple[float, float]], Style]]


class Form(Option):
    ROLLED = "rolled", _("I or H")
    BOX = "box", _("Rectangular hollow")
    TUBE = "tube", _("Round hollow")


@dataclass(frozen=True)
class SteelPost:
    standing: Standing
    form: Form
    profile: str
    h: float
    b: float
    diameter: float
    t: float
    hot_finished: bool
    steel: str
    fire: Fire | None
    boards: Boards


@dataclass(frozen=True)
class _Bar:
    f_y: Quantity
    E: Quantity
    A: Quantity
    I: dict[str, Quantity]
    W_pl: dict[str, Quantity]
    depth: dict[str, Quantity]
    A_v: dict[str, Quantity]
    plates: dict[str, Quantity]
    curves: dict[str, str]
    outlines: Outlines
    open: Section | None = None
    """An I-section, which can twist as it buckles."""


@dataclass(frozen=True)
class _Resisting:
    bar: _Bar
    is_plastic: bool
    N: Quantity
    M: dict[str, Quantity]
    slender: dict[str, Quantity]
    chi: dict[str, Quantity]
    chi_LT: Quantity | float


def _rolled(sheet: Sheet, own: SteelPost) -> _Bar:
    s = section_of(sheet, own.profile, own.steel)
    web, flanges = (s.h - 2 * s.t_f) * s.t_w, 2 * s.b * s.t_f
    W_z = sheet.let("W_pl,z", (flanges * s.b + web * s.t_w) / 4, _("Plastic modulus"))
    curves = dict(zip(AXES, "ab" if s.own.h > 1.2 * s.own.b else "bc", strict=True))
    x, y, stem, inner = s.own.b / 2, s.own.h / 2, s.own.t_w / 2, s.own.h / 2 - s.own.t_f
    half = [(x, -y), (x, -inner), (stem, -inner), (stem, inner), (x, inner), (x, y)]
    outlines: Outlines = [([*half, *((-a, -b) for a, b in half)], "steel")]
    pairs = ((s.I_y, s.I_z), (s.W_pl, W_z), (s.h, s.b), (web, flanges))
    I, W_pl, depth, A_v = (dict(zip(AXES, each, strict=True)) for each in pairs)
    return _Bar(s.f_y, s.E, s.A, I, W_pl, depth, A_v, plates_of(s, "pressed"), curves, outlines, s)


def _hollow(sheet: Sheet, own: SteelPost) -> _Bar:
    finish = _("hot finished") if own.hot_finished else _("cold formed")
    sheet.stated(own.form.label, finish)
    sheet.stated(_("Steel"), verbatim(own.steel))
    t = sheet.given("t", own.t, mm, _("Thickness of the wall"))
    if own.form is Form.TUBE:
        h = b = sheet.given("d", own.diameter, mm, _("Diameter"))
        radii, plates = (own.diameter / 2, own.diameter / 2 - own.t), {"tube": h / t}
        turn = [(math.cos(n * math.pi / 24), math.sin(n * math.pi / 24)) for n in range(48)]
        outer, inner = ([(r * x, r * y) for x, y in turn] for r in radii)
    else:
        h, b = sheet.given("h", own.h, mm, _("Depth, along z")), sheet.given("b", own.b, mm, _("Width, along y"))
        r = outer_radius(own.t, is_hot=own.hot_finished)
        radii, plates = (r, own.t if own.hot_finished else r - own.t), {"pressed": (maximum(h, b) - 3 * t) / t}
        outer, inner = box(own.b, own.h), box(own.b - 2 * own.t, own.h - 2 * own.t)
    sheet.heading(_("Materials and section"), STANDARD)
    f_y, E = steel(sheet, own.steel, own.t)
    named = [("A", mm2, _("Area of the section"))]
    named += [(f"I_{axis}", mm4, _("Second moment")) for axis in AXES]
    named += [(f"W_pl,{axis}", mm3, _("Plastic modulus")) for axis in AXES]
    values = hollow(float(h.value), float(b.value), own.t, *radii)
    A, *rest = (
        sheet.numeric(symbol, value, unit, label) for (symbol, unit, label), value in zip(named, values, strict=True)
    )
    pairs = (rest[:2], rest[2:], (h, b), (A * h / (b + h), A * b / (b + h)))
    I, W_pl, depth, A_v = (dict(zip(AXES, each, strict=True)) for each in pairs)
    curves = dict.fromkeys(AXES, "a" if own.hot_finished else "c")
    return _Bar(f_y, E, A, I, W_pl, depth, A_v, plates, curves, [(outer, "steel"), (inner, "paper")])


def check_post(sheet: Sheet, own: SteelPost) -> Outlines:
    method = sheet.requirement("strength", _("Strength and stability")).method("steel", _("EN 1993-1-1, 6.2 and 6.3"))
    bar = _rolled(sheet, own) if own.form is Form.ROLLED else _hollow(sheet, own)
    post = Post(sheet, own.standing, bar.A * constant(DENSITY, kN_per_m3))
    sheet.heading(_("Slenderness"), STANDARD)
    criteria = [method.criterion("buckling", _("Buckling"), "(6.61), (6.62)")]
    rules = [partial(_buckling, _resisting(sheet, method, post, bar, None), criteria[0])]
    if post.is_bent:
        criteria.append(method.criterion("shear", _("Shear, up to where it weakens bending"), "6.2.8"))
        rules.append(partial(_shear, bar, criteria[1]))
    govern(sheet, post.cases, post.acting, rules, Acting.columns, [each.title for each in criteria], STANDARD)
    if not own.fire:
        sheet.not_checked(_("Fire resistance"))
        return bar.outlines
    method, cases = in_fire(
        sheet, own.fire, post.cases, "heated-steel", _("Resistance of the heated steel"), heat.EDITION
    )
    around = 2 * (bar.depth["y"] + bar.depth["z"]) / bar.A
    bare = 0.9 * around if bar.open else pi * bar.depth["y"] / bar.A if own.form is Form.TUBE else around
    if (theta := heat.heated(sheet, method, bare, around, own.fire.minutes, own.boards)) is not None:
        criterion = method.criterion("fire-buckling", _("In fire: buckling"), "(4.21)")
        rule = partial(_hot_buckling, _resisting(sheet, method, post, bar, heat.reductions(sheet, theta)), criterion)
        govern(sheet, cases, post.acting, [rule], Acting.columns, [criterion.title], "EN 1993-1-2")
        sheet.remedies["fire"] = _("Box it in boards.")
    return bar.outlines


def _resisting(
    sheet: Sheet, method: Method, post: Post, bar: _Bar, hot: tuple[Quantity, Quantity] | None
) -> _Resisting:
    """`hot` holds k_y and k_E. The class is that in pure compression."""
    is_plastic = class_of(sheet, method, bar.plates, epsilon(sheet, bar.f_y, is_hot=bool(hot))) < 3
    f_y, E = (hot[0] * bar.f_y, hot[1] * bar.E) if hot else (bar.f_y, bar.E)

    def reduced(symbol: str, slender: Quantity, curve: str) -> Quantity:
        if hot:
            return heat.reduction_factor(sheet, slender, bar.f_y, symbol)
        alpha = sheet.lookup("α", IMPERFECTIONS, curve, _("Imperfection factor"), by=[verbatim(curve)])
        Phi = sheet.let("Φ", 0.5 * (1 + alpha * (slender - 0.2) + slender**2), _("Auxiliary value"), clause="6.3.1.2")
        return sheet.let(
            symbol, minimum(1 / (Phi + sqrt(Phi**2 - slender**2)), 1), _("Reduction factor"), clause="(6.49)"
        )

    N, M, slender, chi = sheet.let("N_Rk", bar.A * f_y, _("Squash load"), unit=kN), {}, {}, {}
    for axis in AXES:
        formula = sqrt(N * post.l_0[axis] ** 2 / (pi**2 * E * bar.I[axis]))
        slender[axis] = sheet.let(f"λ_{axis}", formula, _("Relative slenderness"), clause="(6.50)")
        chi[axis] = reduced(f"χ_{axis}", slender[axis], bar.curves[axis])
        if post.is_bent:
            W = bar.W_pl[axis] if is_plastic else 2 * bar.I[axis] / bar.depth[axis]
            M[axis] = sheet.let(f"M_{axis},Rk", W * f_y, _("Resistance to bending"), unit=kNm)
    if not (post.is_bent and (s := bar.open)):
        return _Resisting(bar, is_plastic, N, M, slender, chi, 1)
    L, G = maximum(*post.l_0.values()), sheet.fixed("G", SHEAR_MODULUS, MPa, _("Shear modulus"), clause="3.2.6")
    formula = pi / L * sqrt(s.E * s.I_z * (G * s.I_t + pi**2 * s.E * s.I_w / L**2))
    M_cr = sheet.let("M_cr", hot[1] * formula if hot else formula, _("Critical even moment of one profile"), unit=kNm)
    twisting = sheet.let("λ_LT", sqrt(M["y"] / M_cr), _("Relative slenderness"), clause="6.3.2.2")
    return _Resisting(
        bar, is_plastic, N, M, slender, chi, reduced("χ_LT", twisting, "a" if s.own.h <= 2 * s.own.b else "b")
    )


def _shares(found: _Resisting, acting: Acting) -> tuple[dict[str, Quantity], dict[str, Quantity]]:
    """Of the resistances to buckling and to bending, by axis. Tension counts as compression would."""
    let = acting.sheet.let
    n = {
        axis: let(f"n_{axis}", abs(acting.N) / (chi * found.N), _("Share of the axial strength"))
        for axis, chi in found.chi.items()
    }
    resisted = {axis: found.chi_LT * M if axis == "y" and found.bar.open else M for axis, M in found.M.items()}
    return n, {
        axis: let(f"m_{axis}", M / resisted[axis], _("Share of the bending strength")) for axis, M in acting.M.items()
    }


def _buckling(found: _Resisting, criterion: Criterion, acting: Acting) -> None:
    (n, m), k = _shares(found, acting), {}
    for axis in m:
        slender = minimum(found.slender[axis], 1)
        gain = (
            0.6 * slender
            if not found.is_plastic
            else 2 * slender - 0.6
            if found.bar.open and axis == "z"
            else slender - 0.2
        )
        k[axis] = acting.sheet.let(
            f"k_{axis}{axis}", 1 + maximum(gain, 0) * n[axis], _("Interaction factor"), clause="Tab. B.1"
        )

    def term(of: str, about: str) -> Quantity:
        if of == about or not found.is_plastic:
            return k[of] * m[of]
        # The section's own check, N + M_y + M_z, asks for a factor of 1 at least.
        return maximum(0.6 * k[of], 1) * m[of]

    acting.sheet.check(
        criterion, maximum(*(total([n[about], *(term(of, about) for of in m)], one) for about in AXES)), 1
    )


def _hot_buckling(found: _Resisting, criterion: Criterion, acting: Acting) -> None:
    (n, m), terms = _shares(found, acting), []
    for axis, share in m.items():
        slope, start = (2.8, 0.774) if axis == "y" else (1.68, 0.491)  # of −μ, with β_M = 1.1
        formula = minimum(1 + maximum(slope * found.slender[axis] - start, 0) * n[axis], 3)
        terms.append(acting.sheet.let(f"k_{axis}", formula, _("Interaction factor"), clause="4.2.3.5") * share)
    acting.sheet.check(criterion, total([maximum(*n.values()), *terms], one), 1)


def _shear(bar: _Bar, criterion: Criterion, acting: Acting) -> None:
    shares = [V * sqrt(constant(3)) / (bar.A_v[axis] * bar.f_y) for axis, V in acting.V.items()]
    acting.sheet.check(criterion, total(shares, one), 0.5)
