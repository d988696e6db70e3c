"""Concrete and reinforcing bars, EN 1992-1-1 section 3 and Annex B."""

import math
from dataclasses import dataclass

from members.actions import Annex
from members.sheet import (
    Provenance,
    Quantity,
    Sheet,
    Sweep,
    Table,
    _,
    constant,
    maximum,
    minimum,
    quantity,
    sqrt,
    verbatim,
)
from members.sheet.units import MPa, mm, one, percent

EDITION = "EN 1992-1-1:2004 + A1:2014"

CLASSES = (
    "C12/15", "C16/20", "C20/25", "C25/30", "C30/37", "C35/45", "C40/50",
    "C45/55", "C50/60", "C55/67", "C60/75", "C70/85", "C80/95", "C90/105",
)  # fmt: skip
DIAMETERS = (8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 40)
PLAIN = Table(
    "EN 1992-1-1",
    "12.3.1",
    Provenance.CORROBORATED,
    {"alpha_cc": 0.8, "alpha_ct": 0.8},
    about=_("α_cc,pl and α_ct,pl."),
)


@dataclass(frozen=True)
class Materials:
    concrete: str
    f_yk: float
    gamma_C: float | None
    gamma_S: float | None
    creep: float | None
    humidity: float
    loading_age: float
    sustained: float | None
    reference: str

    @property
    def f_ck(self) -> int:
        return int(self.concrete[1:3])


@dataclass(frozen=True)
class Strengths:
    f_ck: Quantity
    f_cd: Quantity
    f_yk: Quantity
    f_yd: Quantity
    gamma_C: Quantity
    alpha_cc: Quantity


def strengths(sheet: Sheet, materials: Materials, annex: Annex, *, with_alpha_cc: bool = True) -> Strengths:
    sheet.follows(EDITION)
    sheet.stated(_("Concrete"), verbatim(materials.concrete))
    f_ck = sheet.given("f_ck", materials.f_ck, MPa, _("Strength of the concrete"))
    f_yk = sheet.given("f_yk", materials.f_yk, MPa, _("Yield strength of the bars"))
    table = annex["concrete_factors"]

    def factor(symbol: str, key: str, label: str) -> Quantity:
        given = getattr(materials, key)
        if given is None:
            return sheet.lookup(symbol, table, key, label)
        return sheet.entered(symbol, given, one, label, materials.reference)

    gamma_C = factor("γ_C", "gamma_C", _("Partial factor for concrete"))
    gamma_S = factor("γ_S", "gamma_S", _("Partial factor for the bars"))
    alpha_cc = (
        sheet.lookup("α_cc", table, "alpha_cc", _("Factor for long-term effects")) if with_alpha_cc else constant(1)
    )
    f_cd = sheet.let(
        "f_cd",
        (alpha_cc * f_ck if with_alpha_cc else f_ck) / gamma_C,
        _("Design strength of the concrete"),
        clause="3.1.6",
    )
    f_yd = sheet.let("f_yd", f_yk / gamma_S, _("Design strength of the bars"), clause="3.2.7")
    return Strengths(f_ck, f_cd, f_yk, f_yd, gamma_C, alpha_cc)


def tensile_strength(sheet: Sheet, f_ck: Quantity) -> Quantity:
    label = _("Mean tensile strength")
    if f_ck.value > 50:
        how = verbatim("2.12 ln(1 + f_cm/10)")
        return sheet.numeric("f_ctm", 2.12 * math.log(1.8 + f_ck.value / 10), MPa, label, method=how, clause="Tab. 3.1")
    return sheet.let("f_ctm", (0.3 * f_ck.strip(MPa) ** (constant(2) / 3)).attach(MPa), label, clause="Tab. 3.1")


def secant_modulus(sheet: Sheet, f_ck: Quantity) -> Quantity:
    formula = (22_000 * ((f_ck.strip(MPa) + 8) / 10) ** 0.3).attach(MPa)
    return sheet.let("E_cm", formula, _("Modulus of the concrete"), clause="3.1")


def creep_coefficient(sheet: Sheet, materials: Materials, f_ck: Quantity, notional_size: Quantity) -> Quantity:
    """φ(∞, t₀) for normal cement. `notional_size` is the formula 2 A_c / u."""
    label = _("Final creep coefficient")
    if materials.creep is not None:
        return sheet.entered("φ_∞", materials.creep, one, label, materials.reference)
    humidity = sheet.given("RH", materials.humidity, percent, _("Relative humidity"))
    t_0 = sheet.given("t_0", materials.loading_age, one, _("Age at loading, in days"))
    h_0 = sheet.let("h_0", notional_size, _("Notional size"), clause="(B.6)", unit=mm).strip(mm)
    f_cm = sheet.let("f_cm", f_ck + constant(8, MPa), _("Mean strength of the concrete"), clause="Tab. 3.1").strip(MPa)
    drying = (1 - humidity.strip(percent) / 100) / (0.1 * h_0 ** (constant(1) / 3))
    formula = 1 + drying if f_cm <= 35 else (1 + drying * (35 / f_cm) ** 0.7) * (35 / f_cm) ** 0.2
    phi_RH = sheet.let("φ_RH", formula, _("Effect of humidity"), clause="(B.3)")
    return sheet.let("φ_∞", phi_RH * (16.8 / sqrt(f_cm)) / (0.1 + t_0**0.2), label, clause="(B.2)")


def strength_without_links(sheet: Sheet, strengths: Strengths, b_w: Quantity, d: Quantity, A_sl: Quantity) -> Quantity:
    rho = sheet.let("ρ_l", minimum(A_sl / (b_w * d), 0.02), _("Their ratio"), clause="6.2.2")
    k = sheet.let("k", minimum(1 + sqrt(constant(200, mm) / d), 2), _("Size factor"), clause="6.2.2")
    f_ck = strengths.f_ck.strip(MPa)
    formula = maximum(
        0.18 / strengths.gamma_C * k * (100 * rho * f_ck) ** (constant(1) / 3), 0.035 * k**1.5 * sqrt(f_ck)
    )
    return sheet.let("v_c", formula.attach(MPa), _("Shear strength without links"), clause="(6.2)")


def mean_modulus(f_ck: float) -> float:
    """E_cm in MPa, where nothing is printed."""
    return float(secant_modulus(Sweep(), quantity("f_ck", f_ck, MPa)).value)


def strut_strength(sheet: Sheet, found: Strengths) -> Quantity:
    """In punching."""
    nu = sheet.let("ν", 0.6 * (1 - found.f_ck.strip(MPa) / 250), _("Reduction for cracked concrete"), clause="(6.6N)")
    return sheet.let("v_Rd,max", 0.4 * nu * found.f_cd, _("Resistance of the struts"))
