"""Gas temperature in °C against time in minutes, EN 1991-1-2 section 3 and Annex A."""

from dataclasses import dataclass

import numpy as np

from .strength import Array

AMBIENT = 20.0


def standard(minutes: Array) -> Array:
    return AMBIENT + 345 * np.log10(8 * minutes + 1)


def external(minutes: Array) -> Array:
    return AMBIENT + 660 * (1 - 0.687 * np.exp(-0.32 * minutes) - 0.313 * np.exp(-3.8 * minutes))


def hydrocarbon(minutes: Array) -> Array:
    return AMBIENT + 1080 * (1 - 0.325 * np.exp(-0.167 * minutes) - 0.675 * np.exp(-2.5 * minutes))


def ambient(minutes: Array) -> Array:
    return np.full_like(minutes, AMBIENT, dtype=float)


NOMINAL = {"standard": (standard, 25), "external": (external, 25), "hydrocarbon": (hydrocarbon, 50)}
"""Each curve with its coefficient of convection in W/m²K."""


@dataclass(frozen=True)
class Parametric:
    """A compartment fire with its cooling. It goes with a coefficient of convection of 35 W/m²K."""

    opening: float
    """O, in m^½."""
    absorptivity: float
    """b, in J/m²s^½K."""
    fire_load: float
    """q_t,d, in MJ per m² of the whole enclosure."""
    growth: float = 20
    """t_lim in minutes: 25 for slow growth, 20 for medium and 15 for fast."""

    def __post_init__(self) -> None:
        limits = {"opening": (0.02, 0.2), "absorptivity": (100, 2200), "fire_load": (50, 1000), "growth": (15, 25)}
        for name, (least, most) in limits.items():
            if not least <= getattr(self, name) <= most:
                raise ValueError(f"Annex A covers {name} from {least} to {most}.")

    def __call__(self, minutes: Array) -> Array:
        hours, limit = np.asarray(minutes) / 60, self.growth / 60
        burning, speed = 0.2e-3 * self.fire_load / self.opening, self._speed(self.opening)
        heating = speed
        if burning <= limit:  # controlled by the fuel, not by the openings
            heating = self._speed(0.1e-3 * self.fire_load / limit)
            if self.opening > 0.04 and self.fire_load < 75 and self.absorptivity < 1160:
                heating *= 1 + (self.opening / 0.04 - 1) * (self.fire_load / 75 - 1) * (1 - self.absorptivity / 1160)
        peak = max(burning, limit)
        t = heating * np.minimum(hours, peak)
        hot = AMBIENT + 1325 * (1 - 0.324 * np.exp(-0.2 * t) - 0.204 * np.exp(-1.7 * t) - 0.472 * np.exp(-19 * t))
        cooling = min(max(250 * (3 - burning * speed), 250), 625)
        return np.maximum(hot - cooling * speed * np.maximum(hours - peak, 0), AMBIENT)

    def _speed(self, opening: float) -> float:
        """Γ."""
        return (opening / self.absorptivity / (0.04 / 1160)) ** 2
