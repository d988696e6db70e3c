"""Thermal properties against temperature, in °C and SI units."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from .strength import Array

GRID = np.unique([*range(-20, 1401, 20), *range(100, 201, 5), *range(680, 801, 5)]).astype(float)
"""The temperatures at which properties are tabulated; denser around the peaks of water and of steel."""
_FINE = np.arange(-20, 1400.1, 0.25)
LATENT_HEAT = 2.26e6


@dataclass(frozen=True, eq=False)
class Material:
    conductivity: Array
    """In W/mK, at each temperature of GRID."""
    enthalpy: Array
    """In J/m³, likewise."""


def _material(conductivity: Array, heat_capacity: Array) -> Material:
    """From the conductivity on GRID and the heat capacity per volume on the fine grid."""
    enthalpy = np.cumsum([0, *((heat_capacity[1:] + heat_capacity[:-1]) / 2 * np.diff(_FINE))])
    return Material(conductivity * np.ones_like(GRID), np.interp(GRID, _FINE, enthalpy))


@cache
def uniform(
    density: float, specific_heat: float, conductivity: float, moisture: float = 0, hot: float | None = None
) -> Material:
    """`moisture` is a per cent of the weight, which boils off between 100 and 200 °C.

    `hot` is the conductivity at 1000 °C, if it differs from that at 20 °C.
    """
    boiling = np.interp(_FINE, [100, 115, 200], [0, 1 / 50, 0]) * moisture / 100 * LATENT_HEAT
    conductivities = np.interp(GRID, [20, 1000], [conductivity, conductivity if hot is None else hot])
    return _material(conductivities, density * (specific_heat + boiling))


@cache
def concrete(moisture: float = 1.5, upper: bool = False, density: float = 2300) -> Material:
    """Normal-weight concrete, EN 1992-1-2 3.3, with the lower or upper limit of conductivity."""
    x = np.clip(GRID, 20, 1200) / 100
    conductivity = 2 - 0.2451 * x + 0.0107 * x**2 if upper else 1.36 - 0.136 * x + 0.0057 * x**2
    peak = np.interp(moisture, [0, 1.5, 3], [900, 1470, 2020])
    dry = np.interp(_FINE, [100, 200, 400], [900, 1000, 1100])
    specific_heat = (
        np.where(_FINE > 100, np.interp(_FINE, [115, 200, 400], [peak, 1000, 1100]), 900) if moisture else dry
    )
    return _material(
        conductivity, specific_heat * density * np.interp(_FINE, [115, 200, 400, 1200], [1, 0.98, 0.95, 0.88])
    )


@cache
def steel() -> Material:
    """Carbon steel, EN 1994-1-2 3.3.1."""
    t = np.maximum(_FINE, 20)
    specific_heat = np.select(
        [t < 600, t < 735, t < 900],
        [
            425 + 0.773 * t - 1.69e-3 * t**2 + 2.22e-6 * t**3,
            666 + 13002 / np.maximum(738 - t, 3),
            545 + 17820 / np.maximum(t - 731, 4),
        ],
        650,
    )
    return _material(np.maximum(54 - 0.0333 * np.maximum(GRID, 20), 27.3), 7850 * specific_heat)
