"""The encased section's areas, strengths and stiffnesses, EN 1994-1-1 6.7.3."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from members.columns.rules.lengths import AXES
from members.columns.rules.materials import Strengths, creep_coefficient, secant_modulus, strengths
from members.rolled.grades import THICK, YIELD_STRENGTH
from members.sheet import Quantity, Sheet, _, pi, rounded, verbatim
from members.sheet.units import MPa, kN, mm, mm2, mm4, one, percent

from .section import Column

STANDARD = "EN 1994-1-1"


@dataclass(frozen=True)
class Properties:
    column: Column
    strengths: Strengths
    h: Quantity
    b: Quantity
    t_w: Quantity
    t_f: Quantity
    u_1: Quantity
    u_2: Quantity
    f_y: Quantity
    E_a: Quantity
    E_cm: Quantity
    phi: Quantity
    A_a: Quantity
    A_s: Quantity
    A_c: Quantity
    bar_share: Quantity
    I_a: Mapping[str, Quantity]
    I_s: Mapping[str, Quantity]
    I_c: Mapping[str, Quantity]
    N_pl_Rd: Quantity
    N_pl_Rk: Quantity


def properties(sheet: Sheet, column: Column) -> Properties:
    shape, materials = column.shape, column.materials
    sheet.follows("EN 1994-1-1:2004")
    sheet.stated(_("Steel section"), verbatim(f"{shape.name} {column.steel}".strip()))
    h, b = sheet.given("h", shape.h, mm, _("Depth, along z")), sheet.given("b", shape.b, mm, _("Width, along y"))
    t_w, t_f = (
        sheet.given("t_w", shape.t_w, mm, _("Web thickness")),
        sheet.given("t_f", shape.t_f, mm, _("Flange thickness")),
    )
    r = sheet.given("r", shape.r, mm, _("Fillet radius"))
    count, bar = (
        sheet.given("n_s", 2 * shape.bars, one, _("Number of bars")),
        sheet.given("Ø", shape.bar, mm, _("Bar diameter")),
    )
    u_1 = sheet.given("u_1", shape.u_1, mm, _("Bar axis from the flange"))
    u_2 = sheet.given("u_2", shape.u_2, mm, _("Bar axis from the concrete face"))

    sheet.heading(_("Materials and section"), STANDARD)
    found = strengths(sheet, materials, column.frame.basis.annex, with_alpha_cc=False)
    label = _("Yield strength of the steel, with γ_M0 = 1")
    if column.f_y is None:
        key = (column.steel, max(shape.t_f, shape.t_w) > THICK)
        f_y = sheet.lookup("f_y", YIELD_STRENGTH, key, label, by=[verbatim(column.steel), t_f], unit=MPa)
    else:
        f_y = sheet.entered("f_y", column.f_y, MPa, label, materials.reference)
    E_a = sheet.fixed("E_a", 210_000, MPa, _("Modulus of the steel and the bars"), clause="3.2(2)")
    if column.E_cm is None:
        E_cm = secant_modulus(sheet, found.f_ck)
    else:
        E_cm = sheet.entered("E_cm", column.E_cm, MPa, _("Modulus of the concrete"), materials.reference)
    A_a = sheet.let("A_a", 2 * b * t_f + (h - 2 * t_f) * t_w + (4 - pi) * r**2, _("Area of the steel"), unit=mm2)
    A_s = sheet.let("A_s", count * pi * bar**2 / 4, _("Area of the bars"))
    A_c = sheet.let("A_c", b * h - A_a - A_s, _("Area of the concrete"))
    share = sheet.let("ρ_s", A_s / (A_c + A_s), _("Share of the bars"), unit=percent)
    I_a, I_s, I_c = {}, {}, {}
    for axis, gross, levers in zip(AXES, (b * h**3 / 12, h * b**3 / 12), shape.bar_positions()[::-1], strict=True):
        inertia = rounded(shape.steel_inertia(axis), 6)
        I_a[axis] = sheet.numeric(
            f"I_a,{axis}", inertia, mm4, _("Second moment of the steel"), method=_("with the fillets")
        )
        inertia = rounded(np.mean(levers**2) * A_s.value, 6)
        I_s[axis] = sheet.numeric(f"I_s,{axis}", inertia, mm4, _("Second moment of the bars"))
        I_c[axis] = sheet.let(f"I_c,{axis}", gross - I_a[axis] - I_s[axis], _("Second moment of the concrete"))
    phi = creep_coefficient(sheet, materials, found.f_ck, A_c / (h - 2 * t_f))
    formula = A_a * f_y + 0.85 * A_c * found.f_cd + A_s * found.f_yd
    N_pl_Rd = sheet.let("N_pl,Rd", formula, _("Squash load"), clause="(6.30)", unit=kN)
    formula = A_a * f_y + 0.85 * A_c * found.f_ck + A_s * found.f_yk
    N_pl_Rk = sheet.let("N_pl,Rk", formula, _("Characteristic squash load"), clause="6.7.3.3", unit=kN)
    return Properties(
        column,
        found,
        h,
        b,
        t_w,
        t_f,
        u_1,
        u_2,
        f_y,
        E_a,
        E_cm,
        phi,
        A_a,
        A_s,
        A_c,
        share,
        I_a,
        I_s,
        I_c,
        N_pl_Rd,
        N_pl_Rk,
    )
