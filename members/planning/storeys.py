"""New storeys: over the others, under them, or as a copy."""

from collections.abc import Sequence

import shapely
from django.utils.translation import gettext as _

from ..models import BuildUp, Storey
from ..plan.envelope import top_of
from ..plan.pieces import FOOTING, POINT, WALL, Level
from ..registry import member_types
from ..versions.copying import copy_storey, next_storey_name
from .edit import HEIGHT, Edit
from .tools import add_at, outline_of

BASEMENT, FLOOR = 2500, 250
"""A new basement's clear height, and the room that is left for a floor, in mm."""


def add_storey(edit: Edit) -> Storey:
    """Over all the others."""
    first, storeys = edit.storey, edit.project.shared.materials(Storey)
    top = max(storeys, key=lambda each: (each.level is not None, each.level or 0))
    drawn = next((top_of(each) / 1000 for each in edit.plan.levels if each.name == top.name), None)
    level = round(drawn or (top.level or 0) + ((top.height or HEIGHT) + FLOOR) / 1000, 3)
    new = Storey(project=first.project, name=next_storey_name(top), level=level, height=top.height)
    if (top.level or 0) < -1 and abs(level) < 1:
        new.name, new.level, new.height = _free_name(storeys, _("Ground floor")), 0, HEIGHT
    edit.batch.put(new)
    return new


def add_basement(edit: Edit) -> Storey:
    """Under all the others, with the walls and columns of the lowest and a slab over them."""
    first, storeys = edit.storey, edit.project.shared.materials(Storey)
    level = round(min(each.level or 0 for each in storeys) - (BASEMENT + FLOOR) / 1000, 3)
    new = Storey(project=first.project, name=_free_name(storeys, _("Basement")), level=level, height=BASEMENT)
    lowest = edit.plan.levels[:1]
    edit.batch.put(new)
    edit.storey = new
    for above in lowest:
        _dig_under(edit, above)
    return new


def _dig_under(edit: Edit, above: Level) -> None:
    """What stands on it loses its footing. A post outside the rooms keeps its own."""
    inner = [each for each in above.of(POINT) if shapely.intersects(above.rooms, each.shape).any()]
    for piece in (*above.of(WALL), *inner):
        points = [complex(*point) for point in piece.own["at"]]
        if piece.role == POINT:
            add_at(edit, member_types["concrete-column"], [points])
        else:
            key, exposure = ("concrete-wall", "XC2") if piece.facts["outside"] else ("masonry-wall", None)
            add_at(edit, member_types[key], [points], thickness=piece.width, exposure=exposure)
        for footing in edit.followers(piece.pk, FOOTING):
            edit.delete(footing)
    slab = member_types["slab"]
    for wing in shapely.get_parts(shapely.union_all(above.rooms)):
        floor = edit.material(BuildUp, slab.model.PRESETS["build_up"])
        add_at(edit, slab, [outline_of(edit, wing)], build_up=floor.name)


def _free_name(storeys: Sequence[Storey], name: str) -> str:
    taken = {each.name for each in storeys}
    return next(each for each in (name, *(f"{name} {n}" for n in range(2, len(taken) + 3))) if each not in taken)


def repeat_storey(edit: Edit) -> Storey:
    return copy_storey(edit.storey, edit.batch)
