"""What keeps openings from making sense in a wall or a panel."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from members.sheet import _

from .mesh import Opening, Plate, Spanning, open_sides
from .yield_lines import Edge

NARROWEST = 20
"""In mm. A thinner sliver of masonry is a slip in typing."""


def misfit(plate: Plate, index: int, may_part: bool = False) -> tuple[str, str] | None:
    """The field at fault, and a message id. An opening is judged against those before it."""
    own, earlier = plate.openings[index], plate.openings[:index]
    if own.end > plate.length + 1e-6:
        return "width", _("The opening runs past the end of the wall.")
    if own.head > plate.height + 1e-6:
        return "height", _("The opening runs past the top of the wall.")
    if any(max(_gaps(own, other)) < NARROWEST for other in earlier):
        return "x", _("The opening overlaps or touches another. Enter the two as one.")
    if any(0 < gap < NARROWEST for gap in strips_around(plate, own)):
        return "x", _("The opening leaves a sliver of masonry at an edge.")
    is_open = open_sides(plate, own)
    if (is_open[0] and is_open[2] and not may_part) or (is_open[1] and is_open[3]):
        return "height" if is_open[0] and is_open[2] else "width", _("The opening cuts the wall in two.")
    spanned = {Spanning.RIM: (), Spanning.SIDES: (1, 3), Spanning.HEAD: (0, 2)}[own.load]
    if any(is_open[side] and plate.edges[side] is Edge.FREE for side in spanned):
        return "load", _("It can't span onto a free edge.")
    return None


def _gaps(one: Opening, other: Opening) -> tuple[float, float]:
    """Across and upwards; negative where they overlap that way."""
    return max(one.x - other.end, other.x - one.end), max(one.sill - other.head, other.sill - one.head)


def strips_around(plate: Plate, opening: Opening) -> tuple[float, float, float, float]:
    """Below, on the right, above and on the left, up to the plate's edges."""
    gaps = (opening.sill, plate.length - opening.end, plate.height - opening.head, opening.x)
    below, right, above, left = (round(gap, 5) for gap in gaps)
    return below, right, above, left


def least_strips(plate: Plate) -> tuple[float | None, float | None]:
    """Beside the openings, and above or below them."""
    found: tuple[list[float], list[float]] = [], []
    for index, own in enumerate(plate.openings):
        below, right, above, left = strips_around(plate, own)
        found[0].extend(filter(None, (left, right)))
        found[1].extend(filter(None, (below, above)))
        for gaps in (_gaps(own, other) for other in plate.openings[:index]):
            found[gaps[1] > gaps[0]].append(max(gaps))
    return min(found[0], default=None), min(found[1], default=None)


def widest_cuts(openings: Sequence[Opening]) -> tuple[float, float]:
    """The most that the openings take from any horizontal line, and from any vertical one."""

    def most(spans: list[tuple[float, float, float]]) -> float:
        middles = ((a + b) / 2 for a, b in pairwise(sorted({end for span in spans for end in span[:2]})))
        return max((sum(size for low, high, size in spans if low < at < high) for at in middles), default=0)

    return most([(o.sill, o.head, o.width) for o in openings]), most([(o.x, o.end, o.height) for o in openings])


def without_nibs(plate: Plate, least_side: float, least_band: float) -> Plate:
    """A narrow strip between a door and a supported edge is taken for part of the door, which is safe."""
    openings = list(plate.openings)
    for index, own in (each for each in enumerate(plate.openings) if not each[1].sill):
        below, right, above, left = (
            gap if gap < least and edge is not Edge.FREE else 0
            for gap, least, edge in zip(
                strips_around(plate, own), (least_band, least_side) * 2, plate.edges, strict=True
            )
        )
        openings[index] = replace(
            own,
            x=own.x - left,
            sill=own.sill - below,
            width=own.width + left + right,
            height=own.height + below + above,
        )
        if any(misfit(replace(plate, openings=tuple(openings)), n) for n in range(len(openings))):
            openings[index] = own
    return replace(plate, openings=tuple(openings))
