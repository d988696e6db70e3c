"""A wall's elevation, with what stands on it and the characteristic load along its top and its base."""

from collections.abc import Sequence
from dataclasses import dataclass

from members.sheet import Drawing, Json, Message, Sheet, View, _, joined, rounded, text, verbatim
from members.sheet.drawing import Style

Hole = tuple[float, float, float, float]
"""Its left side, width, sill and height."""
WIDTH, LEFT, WIDEST, TALLEST, BAND, ROW = 440, 72, 330, 110, 30, 15
MOST_ROWS = 6


@dataclass(frozen=True)
class Elevation:
    drawing: Drawing
    view: View
    """In mm, from the wall's lower left corner."""


def show_elevation(sheet: Sheet, height: float, style: Style, holes: Sequence[Hole] = ()) -> None:
    """For a wall that is placed in a building, or whose load is uneven. It is drawn once the loads are handed down."""
    found = sheet.elevation
    is_uneven = len(found.get("top", ())) > 1 or any(least != most for *_span, least, most in found.get("top", ()))
    if sheet.explains and "length" in found and (is_uneven or found.get("standing")):
        drawing = draw_elevation(found, height, style, holes).drawing
        sheet.figure(drawing.description, drawing.stored(), leads=is_uneven)


def draw_elevation(found: Json, height: float, style: Style, holes: Sequence[Hole] = ()) -> Elevation:
    length, has_loads = found["length"], bool(found.get("base"))
    scale = min(WIDEST / length, TALLEST / height)
    rows = _in_rows(found.get("standing", ()), scale)
    head = 8 + ROW * len(rows) + (BAND + 18) * has_loads
    foot = head + height * scale
    description = _("The wall's elevation, with the sum of the characteristic loads along its top and its base")
    drawing = Drawing(WIDTH, foot + 30 + (BAND + 18) * has_loads, description)
    view = View((LEFT + (WIDEST - length * scale) / 2, foot), scale, scale)
    drawing.box(view(0, 0), view(length, height), style)
    for x, width, sill, tall in holes:
        drawing.box(view(x, sill), view(x + width, sill + tall), "mark")
    drawing.dimension(view(0, 0), view(0, height), -12, height, "height")
    drawing.dimension(view(0, 0), view(length, 0), 10 + (BAND + 18) * has_loads, length, "length")
    for number, row in enumerate(rows):
        for each in row:
            _standing(drawing, view, ROW * (number + 1), *each)
    if has_loads:
        greatest = max(most for name in ("top", "base") for *_rest, most in found[name]) or 1
        _band(drawing, view, found["top"], head - 2, -BAND / greatest)
        _band(drawing, view, found["base"], foot + 2, BAND / greatest)
    return Elevation(drawing, view)


def _in_rows(standing: Sequence[list], scale: float) -> list[list[list]]:
    """So that no two names collide."""

    def room(each: list) -> tuple[float, float]:
        name, start, end, *_flags = each
        half = max((end - start) * scale, 6 * len(name[:24]) + 24) / 2
        return (start + end) * scale / 2 - half, (start + end) * scale / 2 + half

    rows: list[list[list]] = []
    for each in sorted(standing, key=lambda each: each[1] - each[2]):
        free = (row for row in rows if all(room(o)[1] <= room(each)[0] or room(each)[1] <= room(o)[0] for o in row))
        if (row := next(free, None)) is not None:
            row.append(each)
        elif len(rows) < MOST_ROWS:
            rows.append([each])
    return rows


def _standing(
    drawing: Drawing, view: View, y: float, name: str, start: float, end: float, is_placed: bool, is_point: bool
) -> None:
    left, right = view(start, 0)[0], view(end, 0)[0]
    words: Message = verbatim(name[:24]) if name else _("Piece of wall")
    words = words if is_placed else text(_("{mark}, anywhere"), mark=words)
    if is_point:
        drawing.arrow(((left + right) / 2, y - 9), ((left + right) / 2, y + 4), head=5)
        drawing.label(((left + right) / 2 + 5, y), words, "start")
    else:
        drawing.line([(left, y + 5), (left, y + 2), (right, y + 2), (right, y + 5)], "thin" if is_placed else "dashed")
        drawing.label(((left + right) / 2, y - 1), words)


def _band(drawing: Drawing, view: View, stretches: Sequence[Sequence[float]], y: float, scale: float) -> None:
    """Filled up to the least load. Where a place is unknown, a dashed line shows the greatest."""

    def outline(column: int) -> list[tuple[float, float]]:
        points = [(view(x, 0)[0], y + scale * each[column]) for each in stretches for x in each[:2]]
        return [(points[0][0], y), *points, (points[-1][0], y)]

    drawing.polygon(outline(2), "heat2")
    if any(most > least * (1 + 1e-6) for *_span, least, most in stretches):
        drawing.line(outline(3), "dashed")
    peak = max(stretches, key=lambda each: (round(each[3], 6), each[1] - each[0]))
    low = min(stretches, key=lambda each: (round(each[2], 6), each[0] - each[1]))
    shown = [(peak, peak[3])] + [(low, low[2])] * (abs(sum(low[:2]) - sum(peak[:2])) * view.x_scale > 90)
    for (start, end, *_loads), load in shown:
        at = view((start + end) / 2, 0)[0], y + scale * load + (11 if scale > 0 else -3)
        drawing.label(at, joined([rounded(load, 3), verbatim("kN/m")], " "))
