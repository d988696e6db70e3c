"""Where bearings lie along a wall, and whose loads meet below them. What isn't known is taken the worse way."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from members.actions import Kind
from members.actions.building.face import SEAT, Pier
from members.sheet import Option, _
from members.sheet.quantity import Calculated

_FAR = 1e9


class End(Option):
    UNKNOWN = "unknown", _("Not stated")
    LEFT = "left", _("The left end")
    RIGHT = "right", _("The right end")


@dataclass(frozen=True)
class Bearing:
    name: str
    force: float
    length: float
    depth: float
    e: float
    end_distance: float | None
    height: float | None
    spacing: float | None
    spreader_length: float | None
    spreader_height: float | None
    end: End = End.UNKNOWN
    """The one from which `end_distance` is measured."""
    G_k: float | None = None
    Q_k: float | None = None
    Q_kind: Kind = Kind.IMPOSED_A


def starts_of(bearing: Bearing, length: float) -> list[float]:
    """From the wall's left end to the bearing's left edge, for each way in which it may lie."""
    near = bearing.end_distance or 0
    found = {End.LEFT: near, End.RIGHT: length - near - bearing.length}
    return [found[bearing.end]] if bearing.end in found else sorted(set(found.values()))


def on_pier(bearing: Bearing, pier: Pier, length: float, thickness: float) -> list[Bearing]:
    """What a pier gets of a wall's bearing, where that is most: the bearing itself, or a lintel's reaction."""
    if bearing.spacing:
        count = math.floor(pier.share / bearing.spacing) + 1
        own = replace(bearing, length=min(bearing.length, pier.length), end_distance=0, end=End.UNKNOWN)
        return [replace(own, spacing=pier.length / count)]
    shares = [(np.interp(x + bearing.length / 2, *pier.influence(), 0, 0), x) for x in starts_of(bearing, length)]
    share, start = max(shares, key=lambda each: (round(each[0], 9), -min(each[1] - pier.start, pier.end - each[1])))
    if not share:
        return []
    before, after = start - pier.start, pier.end - start - bearing.length
    end = End.LEFT if before <= after else End.RIGHT
    if share == 1:
        on_masonry = bearing.length + min(before, 0) + min(after, 0)
        return [replace(bearing, length=on_masonry, end=end, end_distance=max(min(before, after), 0))]
    seat = replace(bearing, length=min(SEAT, pier.length), depth=thickness - 2 * abs(bearing.e), spreader_length=None)
    return [replace(seat, force=Calculated(share * bearing.force), end=end, end_distance=0)]


def _gaps(one: Bearing, other: Bearing, length: float | None) -> Iterator[float]:
    """The clear distance between two bearings, for each way in which they may lie."""
    assert one.end_distance is not None and other.end_distance is not None  # noqa: PT018
    stated = End.UNKNOWN not in (one.end, other.end)
    starts = [] if stated and one.end is not other.end else [other.end_distance]
    if not (stated and one.end is other.end):
        starts.append((length or _FAR) - other.end_distance - other.length)
    return (max(start - one.end_distance - one.length, one.end_distance - start - other.length) for start in starts)


def _is_placed(bearing: Bearing) -> bool:
    return bearing.end_distance is not None and bearing.spacing is None


def share_a_seat(one: Bearing, other: Bearing, length: float | None) -> bool:
    """However they lie, they press on the same masonry."""
    return _is_placed(one) and _is_placed(other) and max(_gaps(one, other, length)) < 0


def acting_with(
    index: int, bearings: Sequence[Bearing], reaches: Sequence[float], weights: Sequence[float], length: float | None
) -> list[int]:
    """The heaviest set of bearings, this one among them, whose spreads may cover one place."""

    def meet(i: int, j: int) -> bool:
        placed = _is_placed(bearings[i]) and _is_placed(bearings[j])
        return i == j or not placed or min(_gaps(bearings[i], bearings[j], length)) < reaches[i] + reaches[j]

    near = [j for j in range(len(bearings)) if meet(index, j)]
    sets = [[k for k in near if meet(j, k)] for j in near if j != index]
    return max(sets, key=lambda found: sum(weights[k] for k in found), default=near)
