"""The elevation of a wall with openings, with each pier's utilisation."""

from dataclasses import astuple

from members.figures.elevation import draw_elevation
from members.sheet import Drawing, _, joined, verbatim

from ..rules.pierced_wall import Judged
from ..rules.vertical.sections import Checked
from ..rules.wall import Wall
from .upright import draw_wall

_SIGNS = {"pass": "✓", "fail": "✗", "unverified": "?"}


def draw_any_wall(wall: Wall, outcome: Checked | Judged) -> Drawing:
    if isinstance(outcome, Checked):
        return draw_wall(wall, outcome)
    found = draw_elevation(outcome.elevation, wall.height, "masonry", [astuple(gap) for gap in wall.face.openings])
    drawing, view = found.drawing, found.view
    drawing.description = _("The wall's elevation, with its loads and the number and the utilisation of each pier")
    for number, (pier, verdict) in enumerate(outcome.piers, 1):
        (left, _y), (right, y) = (view(x, wall.height / 2) for x in pier.span)
        ratio, fails = verdict["utilisation"], verdict["status"] == "fail"
        shown = [] if ratio is None or ratio >= 100 else [round(max(ratio, 1.01 * fails), 2)]
        words = joined([verbatim(f"{number}:"), *shown, verbatim(_SIGNS[verdict["status"]])], " ")
        is_narrow = right - left < 56
        drawing.label(((left + right) / 2 + 4 * is_narrow, y), words, upright=is_narrow)
        if fails:
            top, foot = view(0, wall.height)[1], view(0, 0)[1]
            drawing.line([(left, top), (right, top), (right, foot), (left, foot), (left, top)], "thrust")
    return drawing
