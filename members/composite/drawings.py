"""The encased section to scale, with what Annex G leaves of it."""

import numpy as np

from members.columns.drawings import annotate, section_drawing
from members.sheet import Drawing, _, verbatim

from .rules.annex_g import Reduced
from .rules.section import Column


def draw_column(column: Column, reduced: Reduced | None) -> Drawing:
    shape = column.shape
    b, h, web = shape.b, shape.h, shape.h / 2 - shape.t_f
    description = _("The section; pale parts are left out in fire") if reduced else _("The section")
    drawing, view = section_drawing(description, b, h)
    drawing.box(view(-b / 2, -h / 2), view(b / 2, h / 2), "ghost" if reduced else "concrete")
    if reduced:
        y, z = b / 2 - reduced.concrete, web - reduced.concrete
        drawing.box(view(-y, -z), view(y, z), "concrete")
    levers = np.concatenate([web - np.linspace(0, shape.r, 7)[::-1] - 1e-6, [web + 1e-6, h / 2]])
    levers = np.concatenate([-levers[::-1], levers])
    side = list(zip(shape.steel_width("y", levers) / 2, levers, strict=True))
    drawing.polygon([*(view(y, z) for y, z in side), *(view(-y, z) for y, z in side[::-1])], "steel")
    for sign in (-1, 1) if reduced else ():
        assert reduced
        drawing.box(view(-shape.t_w / 2, sign * web), view(shape.t_w / 2, sign * (web - reduced.web)), "ghost")
    for y, z in zip(*shape.bar_positions(), strict=True):
        drawing.circle(view(y, z), shape.bar / 2 * view.x_scale, "steel")
    annotate(drawing, view, b, h, column.fire)
    x, top = view(b / 2, h / 2)
    for line, words in enumerate(
        [shape.name, column.steel, f"{2 * shape.bars} Ø{shape.bar:g}", column.materials.concrete]
    ):
        drawing.label((x + 22, top + 13 * line), verbatim(words), "start")
    return drawing
