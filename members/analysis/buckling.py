"""Lateral-torsional buckling of a length between two forks, by Ritz's method, for any diagram of moments."""

import numpy as np

from .beam import Array

WAVES = np.arange(1, 13) * np.pi
_FINE = (np.arange(120) + 0.5) / 120
_SHAPES = np.sin(np.outer(WAVES, _FINE))


def critical_factor(x: Array, M: Array, loads: Array, height: float, EI_z: float, GI_t: float, EI_w: float) -> float:
    """On the moments `M` at `x`. The `loads` between those stations act `height` above the shear centre."""
    l = x[-1] - x[0]
    along = (x - x[0]) / l
    twisting = l / 2 * (GI_t * (WAVES / l) ** 2 + EI_w * (WAVES / l) ** 4)
    bending = _SHAPES * np.interp(_FINE, along, M) ** 2 @ _SHAPES.T * l / len(_FINE) / EI_z
    under = np.sin(np.outer(WAVES, (along[1:] + along[:-1]) / 2))
    tipping = height * under * loads @ under.T
    # K − λ P − λ² S = 0 is linear in twice as many unknowns.
    count = len(WAVES)
    companion = np.vstack([np.hstack([tipping, bending]) / twisting[:, None], np.eye(count, 2 * count)])
    greatest = np.linalg.eigvals(companion).real.max()
    return float(1 / greatest) if greatest > 0 else np.inf
