"""Hot stress–strain laws and thermal strains, EN 1992-1-2 3.2 and 3.3, and EN 1994-1-2 3.2 and 3.3.

Compression is positive. A law is a function of the mechanical strain and of per-fibre parameters, and
gives the stress and its slope. Transient creep is implicit in the concrete's law, so it holds only while heating.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from . import strength
from .strength import Array, at

YIELD_STRAIN = 0.02
STRAIN_LIMIT = 0.15


@dataclass(frozen=True, eq=False)
class Law:
    """`parameters` has the parameter as its first axis. The first one is the strength."""

    response: Callable[..., tuple[Array, Array]]
    parameters: Array
    expansion: Array


def concrete(f_ck: float, aggregate: str, temperature: Array) -> Law:
    t = temperature
    if aggregate == "siliceous":
        expansion = np.where(t <= 700, -1.8e-4 + 9e-6 * t + 2.3e-11 * t**3, 14e-3)
    else:
        expansion = np.where(t <= 805, -1.2e-4 + 6e-6 * t + 1.4e-11 * t**3, 12e-3)
    f_c, peak = f_ck * at(strength.CONCRETE_STRENGTH[aggregate], t), at(strength.PEAK_STRAIN, t)
    return Law(_concrete, np.array([f_c, 1 / peak, peak / (at(strength.ULTIMATE_STRAIN, t) - peak)]), expansion)


def _concrete(strain: Array, f_c: Array, per_peak: Array, descent: Array) -> tuple[Array, Array]:
    x = strain * per_peak
    rising = np.minimum(np.maximum(x, 0), 1)
    cube = rising * rising * rising
    scale = 1 / (2 + cube)
    lost = np.minimum(np.maximum(x - 1, 0) * descent, 1)
    slope = 6 * (1 - cube) * scale * scale * (x >= 0) - descent * ((lost > 0) & (lost < 1))
    return f_c * (3 * rising * scale - lost), f_c * per_peak * slope


def steel(f_y: float, E: float, kind: strength.Steel, temperature: Array) -> Law:
    t = np.minimum(temperature, 1190)  # at 1200 °C every parameter is zero
    expansion = np.select([t <= 750, t <= 860], [-2.416e-4 + 1.2e-5 * t + 0.4e-8 * t**2, 11e-3], -6.2e-3 + 2e-5 * t)
    f_yield, modulus = f_y * at(kind.strength, t), E * at(kind.modulus, t)
    f_p = np.minimum(f_y * at(kind.proportional_limit, t), f_yield)
    span, gain = YIELD_STRAIN - f_p / modulus, f_yield - f_p
    c = gain**2 / (span * modulus - 2 * gain)
    a = np.sqrt(span * (span + c / modulus))
    return Law(_steel, np.array([f_yield, modulus, f_p, c, a, np.sqrt(c * span * modulus + c**2) / a]), expansion)


def _steel(strain: Array, f_y: Array, E: Array, f_p: Array, c: Array, a: Array, b_over_a: Array) -> tuple[Array, Array]:
    size = abs(strain)
    short = np.maximum(YIELD_STRAIN - size, 0)
    root = np.sqrt(np.maximum(a * a - short * short, 1e-14))
    elastic = size * E <= f_p
    stress = np.where(elastic, size * E, np.where(size < STRAIN_LIMIT, f_p - c + b_over_a * root, 0))
    # A trace of stiffness on the plateau steers the iteration; it doesn't enter the stress.
    return np.sign(strain) * stress, np.where(elastic, E, b_over_a * short / root + 1e-5 * E)
