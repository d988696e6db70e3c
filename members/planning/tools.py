"""What each tool of the plan does. Points are complex numbers, in m."""

import cmath
import math
from collections.abc import Callable, Sequence
from itertools import pairwise

import shapely
from django.utils.translation import gettext as _

from ..models import BuildUp
from ..plan.pieces import AREA, BEAM, FLIGHT, POINT, RING, WALL, Level, points_of, xy
from ..registry import MemberType, member_types
from ..sheet import Json
from . import moving, tidying, tracing
from .edit import Edit, Refused, Stroke

REACH = 0.5
"""How far from a wall's axis a click may be, in m."""


def _snapped(point: complex) -> complex:
    return complex(round(point.real, 6) + 0.0, round(point.imag, 6) + 0.0)


def _rings(laid: Json) -> list[list[complex]]:
    return [[complex(*point) for point in ring] for ring in (laid["at"], *laid.get("holes", ()))]


def _placed(edit: Edit, *, everywhere: bool = False) -> dict[int, Json]:
    return {
        pk: laid
        for pk, laid in edit.laid.items()
        if "at" in laid and (everywhere or laid["storey"] == edit.storey.name)
    }


def _lines(placed: dict[int, Json]) -> dict[int, moving.Segment]:
    return {
        pk: (complex(*laid["at"][0]), complex(*laid["at"][1]))
        for pk, laid in placed.items()
        if laid["role"] in (WALL, BEAM)
    }


def _level(edit: Edit) -> Level | None:
    return next((each for each in edit.plan.levels if each.name == edit.storey.name), None)


def add_at(edit: Edit, kind: MemberType, rings: Sequence[Sequence[complex]], **own: object) -> None:
    entry: Json = (
        edit.inherited(kind)
        | {"storey": edit.storey.name}
        | {name: value for name, value in own.items() if value is not None}
    )
    if edit.storey.height and kind.model.STOREY_HEIGHT:
        entry[kind.model.STOREY_HEIGHT] = edit.storey.height
    if "fill" in entry and (edit.storey.level or 0) < 0:
        entry["fill"] = min(round(-1000 * (edit.storey.level or 0)), entry["height"])
    place = kind.model().placed_at([[*map(_snapped, ring)] for ring in rings])
    edit.add(kind, {name: value for name, value in (entry | place).items() if name in kind.form.base_fields})


def draw(edit: Edit, stroke: Stroke) -> None:
    """A wall, a beam, a pillar or a column. With a length, the second point only gives the direction."""
    kind, points = member_types[stroke.kind], list(stroke.points)
    if stroke.length and points[1:] and points[1] != points[0]:
        points[1] = points[0] + (points[1] - points[0]) * stroke.length / 1000 / abs(points[1] - points[0])
    if stroke.face and points[1] != points[0]:
        points = _behind_face(edit, points, stroke.thickness or edit.inherited(kind)["thickness"], stroke.face)
    add_at(edit, kind, [points], thickness=stroke.thickness if kind.model.ROLE == WALL else None)


def _behind_face(edit: Edit, face: Sequence[complex], thickness: float, side: str) -> list[complex]:
    """The axis of a wall that is traced by its face. The walls whose corner it makes are brought to that axis."""
    own = tidying.Axis(face[0], face[1], thickness / 2000).shifted(thickness / 2000 * (1 if side == "right" else -1))
    placed = {pk: laid for pk, laid in _placed(edit).items() if laid["role"] == WALL}
    others = {pk: tidying.Axis(*line, placed[pk]["width"] / 2000) for pk, line in _lines(placed).items()}
    own = tidying.joined(own, [each for each in others.values() if abs(own.sine(each)) >= tidying.SLANTED])
    for pk, other in others.items():
        if abs(own.sine(other)) >= tidying.SLANTED and (met := tidying.joined(other, [own])) != other:
            _apply(edit, {pk: placed[pk]}, {other.start: met.start, other.end: met.end}.__getitem__)
    return [own.start, own.end]


def open_wall(edit: Edit, stroke: Stroke) -> None:
    """The point is the opening's centre."""
    level, at = _level(edit), edit.plan.local(stroke.points[0])
    wall = min(level.of(WALL) if level else (), key=lambda each: each.distance(at), default=None)
    if wall is None or wall.distance(at) > 1000 * REACH:
        raise Refused(_("No wall is there."))
    member = edit.member(wall.pk)[0]
    if not hasattr(member, "openings"):
        raise Refused(
            _("%(mark)s can have no openings. Draw it as two walls, with a beam between.") % {"mark": wall.mark}
        )
    own = {
        "x": round(wall.local(at).real - stroke.width / 2),
        "sill": stroke.sill,
        "width": stroke.width,
        "height": stroke.height,
    }
    if own["x"] < 0 or len(member.openings) >= member.kind.form.base_fields["openings"].table.most:
        raise Refused(_("%(mark)s has no room for that opening.") % {"mark": wall.mark})
    edit.change(wall.pk, {"openings": [*member.openings, own]})
    edit.accompany(wall.pk)


def _room_at(edit: Edit, at: complex, *, is_whole: bool) -> list[complex]:
    level, point = _level(edit), shapely.Point(xy([edit.plan.local(at)]))
    rooms = level.rooms if level else []
    found = shapely.get_parts(shapely.union_all(rooms)) if is_whole else rooms
    room = next((each for each in found if each.contains(point)), None)
    if room is None:
        raise Refused(_("No walls enclose that point. Draw the outline instead."))
    return outline_of(edit, room)


def outline_of(edit: Edit, room: shapely.Polygon) -> list[complex]:
    """Its corners are exactly the walls' ends."""
    corners = points_of(shapely.orient_polygons(shapely.Polygon(room.exterior).simplify(1)).exterior)[:-1]
    ends = [complex(*point) for laid in _placed(edit, everywhere=True).values() for point in laid["at"]]
    return [
        next((end for end in ends if abs(end - each) <= moving.SAME), each) for each in map(edit.plan.world, corners)
    ]


def _shorter_way(outline: Sequence[complex]) -> float:
    box = points_of(shapely.oriented_envelope(shapely.MultiPoint(xy(each - outline[0] for each in outline))))
    side = min((b - a for a, b in pairwise(box[:3])), key=abs, default=1)
    return round(math.degrees(cmath.phase(side)), 6) % 180


def lay_floor(edit: Edit, stroke: Stroke) -> None:
    """One point names a room or, for a slab or a roof, all the rooms around it."""
    kind, outline = member_types[stroke.kind], list(stroke.points)
    if len(outline) == 1:
        outline = _room_at(edit, outline[0], is_whole=kind.model.COVERS_ALL)
    elif len(outline) == 2:
        outline = _rectangle(*outline)
    angle = _shorter_way(outline) if stroke.angle is None else stroke.angle
    build_up = None
    if stroke.build_up:
        own = {str(each.pk): each for each in edit.project.shared.materials(BuildUp)}
        build_up = (own.get(stroke.build_up) or edit.material(BuildUp, stroke.build_up.removeprefix("new-"))).name
    add_at(edit, kind, [outline], plan_angle=angle, build_up=build_up)
    _raise_gables(edit, edit.batch.edited[-1].lay() or {})


def _raise_gables(edit: Edit, area: Json) -> None:
    """The walls at the ends of a roof that isn't flat or hipped, and at a monopitch's upper edge."""
    if area.get("form") not in ("monopitch", "duopitch"):
        return
    outline, way = _rings(area)[0], cmath.rect(1, math.radians(area["angle"]))
    edges = list(pairwise([*outline, outline[0]]))
    ends = [(a, b) for a, b in edges if abs(((b - a) / way).imag) < 0.01]
    if area["form"] == "monopitch":
        ends.append(max(edges, key=lambda each: (sum(each) / way).real))
    for pk, line in _lines(_placed(edit)).items():
        if any(all(moving.lies_on(end, each, 0.3) for each in line) for end in ends) and hasattr(
            edit.member(pk)[0], "is_gable"
        ):
            edit.change(pk, {"is_gable": True})


def _rectangle(a: complex, b: complex) -> list[complex]:
    return [a, complex(b.real, a.imag), b, complex(a.real, b.imag)]


def cut_hole(edit: Edit, stroke: Stroke) -> None:
    """Two points are a rectangle's corners. A hole at the edge changes the outline."""
    level, corners = _level(edit), _rectangle(*stroke.points) if len(stroke.points) == 2 else stroke.points
    hole = shapely.Polygon(xy(map(edit.plan.local, corners)))
    areas = [each for each in (level.of(AREA) if level and hole.is_valid else ()) if not each.own["is_pitched"]]
    if not (cut := [each for each in areas if each.shape.intersection(hole).area > 1]):
        raise Refused(_("No floor is there."))
    for area in cut:
        rest = area.shape.difference(hole).simplify(0.01)
        if rest.geom_type != "Polygon" or rest.is_empty:
            raise Refused(_("That would cut %(mark)s in two.") % {"mark": area.mark})
        rings = [
            [_snapped(edit.plan.world(each)) for each in points_of(ring)[:-1]]
            for ring in (rest.exterior, *rest.interiors)
        ]
        way = round(math.degrees(cmath.phase(area.unit)), 6)  # a blank one would follow the new first edge
        edit.change(area.pk, edit.member(area.pk)[0].placed_at(rings) | {"plan_angle": way})


def _apply(edit: Edit, placed: dict[int, Json], move: moving.Move) -> None:
    """Openings stay where they are, as far as their wall allows."""
    changes = {
        pk: (old, [[_snapped(move(point)) for point in ring] for ring in old])
        for pk, laid in placed.items()
        for old in [_rings(laid)]
    }
    changes = {pk: (old, new) for pk, (old, new) in changes.items() if new != [[*map(_snapped, ring)] for ring in old]}
    edit.load(list(changes))
    for pk, (old, new) in changes.items():
        member = edit.member(pk)[0]
        values = member.placed_at(new)
        if getattr(member, "openings", None) and (
            shift := round(
                1000 * ((new[0][0] - old[0][0]) / (old[0][1] - old[0][0])).real * abs(old[0][1] - old[0][0]), 3
            )
        ):
            values["openings"] = [
                line | {"x": gap.x - shift} for line, gap in zip(member.openings, member.gaps(), strict=True)
            ]
            if min(line["x"] for line in values["openings"]) < 0:
                raise Refused(_("%(mark)s has no room for that opening.") % {"mark": member.mark})
        edit.change(pk, values)
        edit.laid[pk] = member.lay()


def move(edit: Edit, stroke: Stroke) -> None:
    """The corner, or else the wall or the beam, at the first point goes to the second."""
    (old, new), own, placed = stroke.points, _placed(edit), _placed(edit, everywhere=stroke.everywhere)
    lines = list(_lines(placed).values())
    if any(abs(point - old) <= moving.SAME for laid in own.values() for ring in _rings(laid) for point in ring):
        return _apply(edit, placed, moving.move_corner(lines, old, new))
    if line := next((each for each in _lines(own).values() if moving.lies_on(each, old)), None):
        return _apply(edit, placed, moving.move_line(lines, line, new - old))
    raise Refused(_("Nothing is there. A colleague may have moved it."))


def retype(edit: Edit, pk: int, was: Sequence[complex], now: Stroke) -> None:
    """A row of the table of coordinates. It is judged against the plan as it was before the whole edit."""
    placed, points = _placed(edit, everywhere=now.everywhere), _rings(edit.laid[pk])[0]
    lines, wanted = (
        list(_lines(placed).values()),
        [new if new != old else own for own, old, new in zip(points, was, now.points, strict=True)],
    )
    shifts = [new - own for new, own in zip(wanted, points, strict=True)]
    if (
        points[1:]
        and shifts[0]
        and abs(shifts[0] - shifts[1]) < 1e-9
        and abs((shifts[0] / (points[1] - points[0])).real) < 1e-9
    ):
        _apply(edit, placed, moving.move_line(lines, (points[0], points[1]), shifts[0]))
    else:
        for own, new in (pair for pair in zip(points, wanted, strict=True) if pair[0] != pair[1]):
            placed = _placed(edit, everywhere=now.everywhere)
            _apply(edit, placed, moving.move_corner(list(_lines(placed).values()), own, new))
    if now.length:
        placed = _placed(edit, everywhere=now.everywhere)
        _apply(edit, placed, moving.stretch(list(_lines(placed).values()), _lines(placed)[pk], now.length / 1000))


def add_ring(edit: Edit) -> None:
    if any(laid["role"] == RING and laid["storey"] == edit.storey.name for laid in edit.laid.values()):
        raise Refused(_("This storey has a ring beam already."))
    kind = next(each for each in member_types.values() if each.model.ROLE == RING)
    edit.add(kind, edit.inherited(kind) | {"storey": edit.storey.name})


def add_lintels(edit: Edit) -> None:
    for pk in (pk for pk, laid in list(edit.laid.items()) if laid["role"] == WALL):
        edit.accompany(pk)


TOOLS: dict[str, Callable[[Edit, Stroke], None]] = {
    WALL: draw,
    "opening": open_wall,
    POINT: draw,
    BEAM: draw,
    FLIGHT: draw,
    "room": lay_floor,
    AREA: lay_floor,
    "hole": cut_hole,
    "move": move,
    "scale": tracing.scale,
    "align": tracing.align,
}
