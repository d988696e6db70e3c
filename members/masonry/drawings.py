"""A wall's or pillar's section to scale, with the forces of the governing case."""

from members.sheet import Drawing, View, _, equals

from .rules.forces import Level
from .rules.geometry import Restraint
from .rules.pillar import Pillar
from .rules.vertical import Checked
from .rules.wall import Wall

WIDTH, HEIGHT = 400, 250
TALL, FOOT = 175, 215
_HEIGHTS = {Level.TOP: 1.0, Level.MIDDLE: 0.5, Level.BASE: 0.0}


def draw_wall(wall: Wall, checked: Checked) -> Drawing:
    drawing = Drawing(WIDTH, HEIGHT, _("Section through the wall, with the forces of the governing case"))
    view = elevation(drawing, 150, wall.thickness, wall.height, wall.support.restraint, checked)
    for span in wall.floors.spans if wall.floors else ():
        assert wall.floors
        x, y = view(0, wall.height)
        depth = min(wall.floors.thickness * view.y_scale, 16)
        drawing.box((x, y), (x + (-60 if span.side == "L" else 60), y - depth), "concrete")
    return drawing


def draw_pillar(pillar: Pillar, checked: Checked) -> Drawing:
    drawing = Drawing(WIDTH, HEIGHT, _("Elevation and plan of the pillar, with the forces of the governing case"))
    elevation(drawing, 95, pillar.thickness, pillar.height, pillar.support.restraint, checked)
    t, b = pillar.thickness, pillar.width
    scale = min(70 / t, 130 / b)
    view = View((335, 120), scale, scale)
    drawing.box(view(-t / 2, -b / 2), view(t / 2, b / 2), "masonry")
    drawing.line([view(-t / 2, 0), view(t / 2, 0)], "axis")
    drawing.line([view(0, -b / 2), view(0, b / 2)], "axis")
    drawing.dimension(view(-t / 2, -b / 2), view(t / 2, -b / 2), 10, t)
    drawing.dimension(view(t / 2, -b / 2), view(t / 2, b / 2), 10, b)
    drawing.circle(view(_offset(checked, 0, Level.TOP, t), _offset(checked, 1, Level.TOP, b)), 3, "load")
    return drawing


def elevation(drawing: Drawing, x: float, t: float, h: float, restraint: Restraint, checked: Checked) -> View:
    scale = min(TALL / h, 70 / t)
    view = View((x, FOOT - (TALL - h * scale) / 2), scale, scale)
    (left, foot), (right, head) = view(-t / 2, 0), view(t / 2, h)
    drawing.box((left, foot), (right, head), "masonry")
    drawing.line([(x, foot), (x, head)], "axis")
    drawing.ground(left - 14, right + 14, foot)
    drawing.dimension((left, foot), (right, foot), 14, t)
    drawing.dimension((left, foot), (left, head), -38, h)
    if restraint is not Restraint.FREE:
        style = "thin" if restraint.is_cantilever else "outline"
        drawing.line([(left, head), (left - 10, head - 5), (left - 10, head + 5), (left, head)], style)  # type: ignore[arg-type]
    plane, forces = checked.loading.planes[0], checked.governing
    if plane.spread:
        for step in range(1, 8):
            y = foot + (head - foot) * step / 8
            drawing.arrow((left - 22, y), (left - 1, y), head=5)
    for level, share in _HEIGHTS.items():
        point = view(_offset(checked, 0, level, t), share * h)
        if level is Level.TOP:
            drawing.arrow((point[0], head - 32), point)
        drawing.circle(point, 2.5, "load")
        y = point[1] + {Level.TOP: 14, Level.MIDDLE: -2, Level.BASE: -18}[level] * min(1, h * scale / 90)
        for line, force in enumerate([forces.N(level), forces.M(plane, level)]):
            if force is not None and (line == 0 or h * scale > 70):
                drawing.label((right + 18, y + 13 * line), equals(force), "start")
    return view


def _offset(checked: Checked, plane: int, level: Level, depth: float) -> float:
    """Where the resultant lies; just outside the face if it is anywhere beyond it."""
    N, M = checked.governing.N(level), checked.governing.M(checked.loading.planes[plane], level)
    if M is None or not M.value:
        return 0
    return min(float(M.value / N.value), 0.7 * depth) if N.value > 0 else 0.7 * depth
