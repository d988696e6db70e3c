import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from django.utils.translation import gettext_lazy as _
from django.utils.translation import gettext_noop
from django_stubs_ext import StrOrPromise as Label

from members import fields
from members.actions import Kind
from members.actions.building import placing
from members.actions.building.parties import UNIT, Taker
from members.actions.building.sources import require_known
from members.actions.environment.site import Unknown
from members.actions.profile import Profile
from members.analysis.plate import rectangle
from members.beams.models import deflection_limit
from members.columns.models import Concrete, Durable
from members.columns.rules.cover import Durability, axis_distance
from members.columns.rules.materials import Materials
from members.floors.models import Area
from members.models import BuildUp, Line, Problem, Rows
from members.models.sources import BUILD_UP, COORDINATE, FACADE, MEMBER, WALL, Source
from members.sheet import Json, Sheet, text, verbatim
from members.sheet.units import MPa, m, mm

from ..rules.slab import inputs as rules
from ..rules.slab.check import state_standing
from ..rules.slab.effects import CONCRETE

EDGES = ("south", "east", "north", "west")
CORNERS = ("x_1", "y_1", "x_2", "y_2")


def _bar(label: Label, **start: float) -> Any:
    return fields.number(label, "Ø", mm, (5, 32), _("Their diameter."), **start)  # type: ignore[arg-type]


def _spacing(**start: float) -> Any:
    return fields.number(_("Spacing of the bars"), "s_b", mm, (40, 500), _("Between their axes."), **start)  # type: ignore[arg-type]


def _edge(label: Label) -> Any:
    return fields.choice(label, rules.Edge, rules.Edge.WALL)


def _corner(label: Label, symbol: str) -> Any:
    return fields.number(
        label, symbol, m, COORDINATE, _("Opposite corners of a rectangle along the bars, with their anchorage.")
    )


class ExtraBars(Line):
    face = fields.choice(_("Face"), rules.Face, rules.Face.TOP)
    way = fields.choice(_("Direction"), rules.Way, rules.Way.BOTH)
    bar, spacing = _bar(_("Bar diameter"), initial=10), _spacing(initial=150)
    x_1, y_1 = _corner(_("Corner: x"), "X_1"), _corner(_("Corner: y"), "Y_1")
    x_2, y_2 = _corner(_("Opposite corner: x"), "X_2"), _corner(_("Opposite corner: y"), "Y_2")


class CastSlab(Durable, Concrete, Area):
    IS_CONCRETE = COVERS_ALL = True
    FROM_PLAN = ("side_x", "side_y", "walls", *EDGES)

    h = fields.number(_("Thickness"), "h", mm, (80, 600), _("Of the concrete."), initial=200)
    bottom_bar, bottom_spacing = _bar(_("Bottom mesh"), initial=10), _spacing(initial=150)
    top_bar, top_spacing = _bar(_("Top mesh"), initial=8), _spacing(initial=150)
    extras = fields.lines(_("Extra bars"))
    deflection_limit = deflection_limit()
    side_x = fields.number(
        _("Side along x"), "l_x", mm, (300, 30_000), _("Between the axes. The outer bars run this way."), default=4000
    )
    side_y = fields.number(_("Side along y"), "l_y", mm, (300, 30_000), _("Between the axes."), default=6000)
    south, east = _edge(_("Edge 1, at y = 0")), _edge(_("Edge 2, at x = l_x"))
    north, west = _edge(_("Edge 3, at y = l_y")), _edge(_("Edge 4, at x = 0"))
    walls = fields.number(
        _("Stiffness of the walls"), "k", MPa, (10, 50_000), _("E t/h. About 400 for masonry."), default=400
    )

    class Meta:
        pass

    def own_weight(self) -> float:
        return CONCRETE * self.h / 1000

    def depth(self) -> float:
        return self.h

    def section_and_material(self) -> tuple[str, str]:
        return f"{self.h:g}", self.concrete

    def fire_requirement(self) -> str:
        return super().fire_requirement().replace("R", "REI")

    def fire_values(self, rating: str, minutes: int) -> dict[str, Any] | None:
        return super().fire_values(rating.replace("REI", "R"), minutes)

    def plan_sizes(self) -> Json:
        return super().plan_sizes() | {"is_cast": True}

    def _lines(self) -> Iterator[tuple[Source, Json | None]]:
        """Each source, with where the plan puts it."""
        for entry in self.sources:
            yield Source.all_in([{name: value for name, value in entry.items() if name != "on"}])[0], entry.get("on")

    def _points(self, line: Any) -> tuple[complex, ...]:
        pairs = ((line.x_1, line.y_1), (line.x_2, line.y_2))
        return tuple(self.axes().own(complex(x, y)) for x, y in pairs if x is not None and y is not None)

    def _zones(self) -> list[tuple[BuildUp, Source]]:
        lines = (line for line, _on in self._lines() if line.of.startswith(BUILD_UP))
        return [(self.project.shared.material(BuildUp, int(line.of.partition(":")[2])), line) for line in lines]

    def floor_build_ups(self) -> list[BuildUp]:
        return [self.build_up, *(build_up for build_up, _line in self._zones())]

    def derived_rows(self, sheet: Sheet, rows: Rows) -> Rows:
        found = super().derived_rows(sheet, rows)
        standing = [self._standing(sheet, line, on) for line, on in self._lines() if not line.of.startswith(BUILD_UP)]
        state_standing(sheet, self.axes(), standing)
        return {**found, "standing": standing}

    def _standing(self, sheet: Sheet, line: Source, on: Json | None) -> rules.Standing:
        points = tuple(complex(*each) for each in on["line"]) if on else self._points(line)
        source, length = line.frozen(self), abs(points[-1] - points[0]) if points else 0
        factor = self.load_factor * (line.share or 100) / 100
        if source.weight is not None:
            load = Profile.even(length, factor * source.weight * (source.width or 0))
            return rules.Standing(line.name or "?", points, 0, ((Kind.PERMANENT, 1, load),))
        if not (above := source.above):
            raise Unknown(text(gettext_noop("A load is still to be entered: {name}"), name=verbatim(line.name or "?")))
        source = replace(source, length=source.length or (length / 1000 if length else None), x=0 if length else None)
        taker = Taker(bool(length), source.stated if length else None)
        require_known(above, source, taker)
        if above["per_metre"] != bool(length):
            raise Unknown(
                text(
                    gettext_noop("Enter both ends of a wall, and one point for a post: {mark}"),
                    mark=verbatim(above["mark"]),
                )
            )
        if above["is_cantilever"]:
            sheet.not_checked(text(gettext_noop("The moment at the base of {mark}"), mark=verbatim(above["mark"])))
        loads = tuple(
            (
                Kind(each["kind"]),
                1 if each["N"] > 0 else -1,
                placing.from_wall(above, each, source, taker, taker.length or UNIT).times(factor),
            )
            if length
            else (Kind(each["kind"]), 1 if each["N"] > 0 else -1, placing.force_of(above, each, source).times(factor))
            for each in above["actions"]
            if each.get("N")
        )
        return rules.Standing(above["mark"], points, min(above["section"] or [above["thickness"] or 0]), loads)

    def own_outline(self) -> list[complex]:
        return super().own_outline() if self.corners else [a for a, _b in rectangle(self.side_x, self.side_y)]

    def _alone(self) -> Json:
        edges = zip(rectangle(self.side_x, self.side_y), (getattr(self, name) for name in EDGES), strict=True)
        bearers = [
            {"mark": str(number), "role": "wall", "edge": edge, "width": 0, "stiffness": self.walls}
            | {"line": [[each.real, each.imag] for each in line], "length": abs(line[1] - line[0])}
            for number, (line, edge) in enumerate(edges, 1)
            if edge != rules.Edge.FREE
        ]
        return {"rings": [[[a.real, a.imag] for a, _b in rectangle(self.side_x, self.side_y)]], "bearers": bearers}

    def remark(self, sheet: Sheet) -> None:
        if not self.corners:
            sheet.given("l_x", self.side_x, mm, gettext_noop("Side along x"))
            sheet.given("l_y", self.side_y, mm, gettext_noop("Side along y"))
            sheet.given("k", self.walls, MPa, gettext_noop("Stiffness of the walls"))
            for number, name in enumerate(EDGES, 1):
                sheet.stated(text(gettext_noop("Edge {number}"), number=number), rules.Edge(getattr(self, name)).label)

    def _rectangle(self, line: Any) -> tuple[complex, complex]:
        a, b = self._points(line)
        return complex(min(a.real, b.real), min(a.imag, b.imag)), complex(max(a.real, b.real), max(a.imag, b.imag))

    def inputs(self, rows: Rows) -> rules.Slab:
        facts, (pressures, *others) = self.facts or self._alone(), (tuple(each.items()) for each in rows["areas"])
        corners = (self._rectangle(line) for _build_up, line in self._zones())
        zones = (
            rules.Zone((a, complex(b.real, a.imag), b, complex(a.real, b.imag)), own)
            for (a, b), own in zip(corners, others, strict=True)
        )
        balconies = (
            rules.Zone(outline, tuple(loads.items()), tuple(holes), lies_on_walls=True)
            for loads in rows["balcony"]
            for outline, *holes in ([tuple(complex(*p) for p in ring) for ring in each] for each in facts["balconies"])
        )
        extras = [
            rules.Extra(rules.Face(each.face), rules.Way(each.way), each.bar, each.spacing, *self._rectangle(each))
            for each in ExtraBars.all_in(self.extras)
        ]
        return rules.Slab(
            self.project.basis(),
            fields.freeze(Materials, self, sustained=None),
            fields.freeze(Durability, self),
            self.h,
            self.axes(),
            [[complex(*point) for point in ring] for ring in facts["rings"]],
            facts["bearers"],
            pressures,
            (*balconies, *zones),
            tuple(rows["standing"]),
            ((self.bottom_bar, self.bottom_spacing), (self.top_bar, self.top_spacing)),
            extras,
            self.deflection_limit,
            self.minutes(),
            tuple(rows["drifts"]),
            self.project.surroundings().snow_kind,
        )

    def _rectangle_problems(self, line: Any) -> Iterator[Label]:
        low, high = self._rectangle(line)
        if min((high - low).real, (high - low).imag) < 100:
            yield _("The rectangle must be at least 0.1 m each way.")
        own: Any = np.array(self.own_outline())
        if not all(part(own).min() < part(high) and part(own).max() > part(low) for part in (np.real, np.imag)):
            yield _("This lies beyond the member.")

    def problems(self) -> Iterator[Problem]:
        yield from (found := list(super().problems()))
        bar = max(self.bottom_bar, self.top_bar, *(each.bar for each in ExtraBars.all_in(self.extras)))
        if 2 * (axis_distance(fields.freeze(Durability, self), int(self.concrete[1:3]), bar, 0) + 1.5 * bar) > self.h:
            yield "h", _("The bars would lie outside the section.")
        for number, extra in enumerate(() if found else ExtraBars.all_in(self.extras)):
            yield from ((f"extras-{number}-x_1", each) for each in self._rectangle_problems(extra))
        for number, (line, _on) in enumerate(() if found else self._lines()):
            if line.of.startswith(BUILD_UP):
                yield from ((f"sources-{number}-x_1", each) for each in self._rectangle_problems(line))

    def source_problems(self, line: Source) -> Iterator[Problem]:
        kind = line.of.partition(":")[0]
        needed = {BUILD_UP: CORNERS, WALL: (*CORNERS, "weight", "width"), MEMBER: CORNERS[:2]}.get(kind, ())
        allowed = (*CORNERS, "share", "support", "x_above") if kind == MEMBER else needed or CORNERS
        for name in (*CORNERS, "weight", "width", "share", "support", "x_above"):
            if getattr(line, name) is None and name in needed:
                yield name, _("This source needs it.")
            elif getattr(line, name) is not None and name not in allowed:
                yield name, _("This source has no use for it here. Clear it.")
        if kind == FACADE:
            yield "of", _("This type of member takes no wind from a facade.")
        if (line.x_2 is None) != (line.y_2 is None):
            yield "y_2", _("Enter every coordinate, or none.")
        elif None not in (ends := [getattr(line, name) for name in CORNERS]) and math.dist(ends[:2], ends[2:]) < 0.1:
            yield "x_2", _("Its ends must lie at least 0.1 m apart.")

    def length_problems(self) -> Iterator[tuple[str, Label]]:
        yield from ()

    def row_problems(self, rows: Rows) -> Iterator[tuple[str, Label]]:
        return self.link_problems()
