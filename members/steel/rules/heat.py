"""The temperature of a steel section in the standard fire, bare or boarded, EN 1993-1-2 4.2.5."""

import itertools
import math
from dataclasses import astuple
from functools import lru_cache

import numpy as np

from fire import curves, strength, thermal
from fire.heat import KELVIN, STEFAN_BOLTZMANN
from members.sheet import Method, Quantity, Sheet, _, constant, equals, sqrt
from members.sheet.units import J_per_kgK, MPa, W_per_mK, celsius, kg_per_m3, mm, one, per_m

from .inputs import Boards

EDITION = "EN 1993-1-2:2005"
STEP, CONVECTION, EMISSIVITY = 5, 25, 0.7
"""In seconds, and in W/m²K."""


@lru_cache(maxsize=512)
def temperature(factor: float, minutes: int, boards: tuple[float, ...] | None = None) -> float:
    """`factor` is the section factor in 1/m. The boards' thickness is in mm, and the rest in SI units."""
    capacities = np.gradient(thermal.steel().enthalpy, thermal.GRID)
    gases = curves.standard(np.arange(0, 60 * minutes + 1, STEP) / 60).tolist()
    steel = 20.0
    for gas, next_gas in itertools.pairwise(gases):
        capacity = float(np.interp(steel, thermal.GRID, capacities))
        if boards:
            d, conductivity, density, specific_heat = boards[0] / 1000, *boards[1:]
            phi = specific_heat * density * d * factor / capacity
            gain = conductivity * factor / (d * capacity) * (gas - steel) / (1 + phi / 3) * STEP
            rise = max(gain - math.expm1(phi / 10) * (next_gas - gas), 0)
        else:
            radiation = EMISSIVITY * STEFAN_BOLTZMANN * ((next_gas + KELVIN) ** 4 - (steel + KELVIN) ** 4)
            rise = factor * (CONVECTION * (next_gas - steel) + radiation) * STEP / capacity
        steel = min(steel + rise, next_gas)
    return steel


def heated(
    sheet: Sheet, method: Method, bare: Quantity, boxed: Quantity, minutes: int, boards: Boards
) -> Quantity | None:
    """`bare` and `boxed` are the formulas of the section factor. None while a property of the boards is missing."""
    values = None
    if boards.thickness:
        if not sheet.precondition(method, all(astuple(boards)), _("The boards' thermal properties are entered")):
            return None
        values = astuple(boards)
        labels = (_("Thickness of the boards"), _("Their conductivity"), _("Their density"), _("Their specific heat"))
        for each in zip(
            ("d_p", "λ_p", "ρ_p", "c_p"), values, (mm, W_per_mK, kg_per_m3, J_per_kgK), labels, strict=True
        ):
            sheet.given(*each)
        sheet.assume(_("The boards' properties come from fire tests, and they stay in place."))
    factor = sheet.let(
        "k_A", boxed if values else bare, _("Section factor, with its shadow"), clause="4.2.5", unit=per_m
    )
    found = temperature(round(float(factor.to(per_m)), 3), minutes, values)
    how = _("(4.27) in steps of 5 s") if values else _("(4.25) in steps of 5 s")
    return sheet.numeric("θ_a", found, celsius, _("Temperature of the steel"), method=how)


def reductions(sheet: Sheet, theta: Quantity) -> tuple[Quantity, Quantity]:
    """k_y and k_E."""
    rows = (
        ("k_y,θ", strength.HOT_ROLLED.strength, _("Share of the strength")),
        ("k_E,θ", strength.HOT_ROLLED.modulus, _("Share of the modulus")),
    )
    k_y, k_E = (
        sheet.numeric(
            symbol, max(strength.at(row, theta.value), 1e-4), one, label, method=equals(theta), clause="Tab. 3.1"
        )
        for symbol, row, label in rows
    )
    return k_y, k_E


def reduction_factor(sheet: Sheet, slender: Quantity, f_y: Quantity, symbol: str = "χ_fi") -> Quantity:
    """For buckling of either kind."""
    formula = 0.5 * (1 + 0.65 * sqrt(constant(235, MPa) / f_y) * slender + slender**2)
    Phi = sheet.let("Φ_θ", formula, _("Auxiliary value"), clause="4.2.3")
    return sheet.let(symbol, 1 / (Phi + sqrt(Phi**2 - slender**2)), _("Reduction factor"), clause="4.2.3")
