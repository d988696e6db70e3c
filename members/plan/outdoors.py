"""The parts of a floor that lie in the open, although its build-up is that of the rooms."""

from typing import Any

import shapely

from .pieces import AREA, Level, parts_of, points_of, xy
from .stacking import slab_point

NARROW = 600
"""A part that is no wider is a ledge, or the wall's own half."""


def _wide(shape: Any) -> list[Any]:
    return [each for each in parts_of(shape) if not each.buffer(-NARROW / 2 - 1).is_empty]


def mark_outdoors(level: Level, above: Level | None) -> None:
    """A balcony lies outside the rooms under and over it. A terrace lies on rooms, and nothing covers it."""
    floors = [each for each in level.of(AREA) if not each.own["is_roof"]]
    if not floors or not level.rooms:
        return
    under, over = shapely.union_all(level.rooms), shapely.union_all(above.rooms if above else [])
    covers = [*(above.of(AREA) if above else ()), *(each for each in level.of(AREA) if each.own["is_pitched"])]
    covered = shapely.union_all([over, *(shapely.Polygon(xy(each.points)) for each in covers)])
    for floor in floors:
        if balconies := _wide(floor.shape.difference(under).difference(over)):
            floor.facts["balconies"] = [
                [[slab_point(floor, point) for point in points_of(ring)[:-1]] for ring in shapely.get_rings(each)]
                for each in balconies
            ]
        if not covered.is_empty and _wide(floor.shape.intersection(under).difference(covered)):
            floor.facts["has_terrace"] = True
