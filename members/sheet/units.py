"""Units. Values are held in newtons, millimetres, °C, minutes and kilograms."""

from dataclasses import dataclass

Dimension = tuple[int, int, int, int, int]

UNITS: dict[str, "Unit"] = {}


class UnitError(TypeError):
    """A formula mixes dimensions that don't go together."""


@dataclass(frozen=True, slots=True)
class Unit:
    name: str
    scale: float
    dimension: Dimension
    digits: int
    """Significant digits with which a calculated value is printed."""


def _unit(
    name: str,
    scale: float,
    *,
    force: int = 0,
    length: int = 0,
    heat: int = 0,
    time: int = 0,
    mass: int = 0,
    digits: int = 4,
) -> Unit:
    UNITS[name] = Unit(name, scale, (force, length, heat, time, mass), digits)
    return UNITS[name]


one = _unit("", 1)
percent = _unit("%", 1e-2)
permille = _unit("‰", 1e-3)
mm = _unit("mm", 1, length=1)
m = _unit("m", 1e3, length=1)
mm2 = _unit("mm²", 1, length=2, digits=5)
m2 = _unit("m²", 1e6, length=2)
mm3 = _unit("mm³", 1, length=3)
m3 = _unit("m³", 1e9, length=3)
m3_per_m = _unit("m³/m", 1e6, length=2)
mm4 = _unit("mm⁴", 1, length=4)
m4_per_m = _unit("m⁴/m", 1e9, length=3)
mm6 = _unit("mm⁶", 1, length=6)
per_m = _unit("m⁻¹", 1e-3, length=-1)
kN = _unit("kN", 1e3, force=1)
kN_per_m = _unit("kN/m", 1, force=1, length=-1)
kN_per_m2 = _unit("kN/m²", 1e-3, force=1, length=-2)
kN_per_m3 = _unit("kN/m³", 1e-6, force=1, length=-3)
kNm = _unit("kNm", 1e6, force=1, length=1)
kNm_per_m = _unit("kNm/m", 1e3, force=1)
kNm2 = _unit("kNm²", 1e9, force=1, length=2)
MPa = _unit("MPa", 1, force=1, length=-2)
celsius = _unit("°C", 1, heat=1)
kg_per_m3 = _unit("kg/m³", 1e-9, length=-3, mass=1)
W_per_mK = _unit("W/mK", 60, force=1, heat=-1, time=-1)
J_per_kgK = _unit("J/kgK", 1e3, force=1, length=1, heat=-1, mass=-1)
degree = _unit("°", 1)
minute = _unit("min", 1, time=1)

USUAL: dict[Dimension, Unit] = {
    unit.dimension: unit for unit in (one, mm, mm2, mm3, mm4, per_m, kN, kN_per_m, kNm, kNm2, MPa, celsius, minute)
}
"""The unit in which a result is printed unless the rule names another."""
