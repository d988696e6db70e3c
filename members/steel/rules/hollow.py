"""Properties of hollow sections, from their outlines. Lengths are in mm."""

import math

from members.sheet import rounded

Properties = tuple[float, float, float, float, float]
"""A, I_y, I_z, W_pl,y and W_pl,z."""


def outer_radius(t: float, *, is_hot: bool) -> float:
    """That for calculation, in EN 10210 and EN 10219."""
    return t * (1.5 if is_hot else 2 if t <= 6 else 2.5 if t <= 10 else 3)


def _solid(h: float, b: float, r: float) -> Properties:
    """A rectangle with rounded corners."""
    corners, c = (4 - math.pi) * r**2, 0.2234 * r

    def about(depth: float, width: float) -> tuple[float, float]:
        lever = depth / 2 - c
        return width * depth**3 / 12 - 0.03 * r**4 - corners * lever**2, width * depth**2 / 4 - corners * lever

    (I_y, W_y), (I_z, W_z) = about(h, b), about(b, h)
    return b * h - corners, I_y, I_z, W_y, W_z


def hollow(h: float, b: float, t: float, r: float, inner: float) -> list[float]:
    """A tube is a square whose corners' radius is half of its side."""
    outside, inside = _solid(h, b, r), _solid(h - 2 * t, b - 2 * t, inner)
    return [rounded(one - other, 4) for one, other in zip(outside, inside, strict=True)]
