"""A wall with a length is a pillar too: it may buckle along that length, and a fire may reach its ends."""

from dataclasses import replace

from members.sheet import Quantity, Sheet, _, quantity
from members.sheet.units import mm

from ..fire.annex_b import SHORT_WALL
from ..fire.rating import Fire, Rating
from ..vertical.compression import Axis, axis_of
from ..vertical.forces import Loading, Plane, Scheme
from ..vertical.geometry import Sides, Support

LONGEST_PILLAR = 5000
"""Beyond this length in mm, what a fire takes from the ends is ignored."""


def can_buckle_lengthwise(t: Quantity, length: Quantity) -> bool:
    """Any longer wall is so much stockier that way that its thickness governs."""
    return bool(length.value < max(SHORT_WALL, 4 * t.value))


def lengthwise_axis(sheet: Sheet, loading: Loading, support: Support, length: Quantity, e: float | None = None) -> Axis:
    """What shortens the wall's effective height across its thickness doesn't hold it this way."""
    top = [(index, N * quantity("e_l", e, mm)) for index, N in loading.axial] if e else []
    plane = Plane(",l", support.restraint, Scheme.PINNED, top, None if e and support.restraint.is_cantilever else [])
    rho = support.rho if (support.rho or 0) >= 1 else None
    return axis_of(sheet, loading, plane, replace(support, sides=Sides.NONE, rho=rho), length, length)


def with_burning_ends(sheet: Sheet, fire: Fire, support: Support, length: Quantity) -> Fire:
    """An end burns unless a stiffening wall covers it, or the wall separates and so must go on past it."""
    surrounded = all(fire.faces) or (fire.rating is Rating.R and length.value < SHORT_WALL)
    if not surrounded or support.held_edges == 2 or length.value > LONGEST_PILLAR:
        return fire
    sheet.assume(_("The fire reaches each end of the wall that no stiffening wall covers."))
    return replace(fire, faces=(*fire.faces, True, not support.held_edges))
