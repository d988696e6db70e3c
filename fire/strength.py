"""Strength and stiffness of concrete and steel when hot, EN 1992-1-2 section 3 and EN 1994-1-2 section 3.

Each row holds at the temperatures of `TEMPERATURES`, in °C, and is interpolated linearly.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

Array = Any

TEMPERATURES = (20, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1100, 1200)


def at(row: Sequence[float], temperature: Array) -> Array:
    return np.interp(temperature, TEMPERATURES, row)


CONCRETE_STRENGTH = {
    "siliceous": (1, 1, 0.95, 0.85, 0.75, 0.60, 0.45, 0.30, 0.15, 0.08, 0.04, 0.01, 0),
    "calcareous": (1, 1, 0.97, 0.91, 0.85, 0.74, 0.60, 0.43, 0.27, 0.15, 0.06, 0.02, 0),
}
PEAK_STRAIN = (0.0025, 0.004, 0.0055, 0.007, 0.01, 0.015, 0.025, 0.025, 0.025, 0.025, 0.025, 0.025, 0.025)
ULTIMATE_STRAIN = tuple(round(0.02 + 0.0025 * step, 4) for step in range(13))


@dataclass(frozen=True)
class Steel:
    """Shares of the cold yield strength, and of the cold modulus."""

    strength: Sequence[float]
    proportional_limit: Sequence[float]
    modulus: Sequence[float]


HOT_ROLLED = Steel(
    (1, 1, 1, 1, 1, 0.78, 0.47, 0.23, 0.11, 0.06, 0.04, 0.02, 0),
    (1, 1, 0.81, 0.61, 0.42, 0.36, 0.18, 0.07, 0.05, 0.04, 0.02, 0.01, 0),
    (1, 1, 0.90, 0.80, 0.70, 0.60, 0.31, 0.13, 0.09, 0.07, 0.04, 0.02, 0),
)
COLD_WORKED = Steel(
    (1, 1, 1, 1, 0.94, 0.67, 0.40, 0.12, 0.11, 0.08, 0.05, 0.03, 0),
    (1, 0.96, 0.92, 0.81, 0.63, 0.44, 0.26, 0.08, 0.06, 0.05, 0.03, 0.02, 0),
    (1, 1, 0.87, 0.72, 0.56, 0.40, 0.24, 0.08, 0.06, 0.05, 0.03, 0.02, 0),
)
STRUCTURAL = Steel(
    HOT_ROLLED.strength,
    (1, 1, 0.807, 0.613, 0.42, 0.36, 0.18, 0.075, 0.05, 0.0375, 0.025, 0.0125, 0),
    (1, 1, 0.90, 0.80, 0.70, 0.60, 0.31, 0.13, 0.09, 0.0675, 0.045, 0.0225, 0),
)
BARS = {"hot-rolled": HOT_ROLLED, "cold-worked": COLD_WORKED}

BARS_AT_SMALL_STRAIN = (1, 1, 0.9, 0.8, 0.7, 0.57, 0.335, 0.1, 0.08, 0.06, 0.04, 0.02, 0)
"""k_s of EN 1992-1-2 4.2.4.3(2): bars in compression, or in tension below 2 % of strain."""
