"""The columns that every floor has."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, ClassVar

import shapely
from django.db import models
from django.utils.translation import gettext_lazy as _
from django.utils.translation import gettext_noop

from members import fields
from members.actions import Kind
from members.actions.building import build_ups
from members.actions.environment.drifts import drifts_of
from members.actions.environment.site import Unknown
from members.beams.models import Rated
from members.models import BuildUp, Line, Problem, Rows
from members.models.placed import LONGEST, SHORTEST, Told
from members.models.sources import COORDINATE
from members.plan.pieces import AREA, xy
from members.sheet import Json, Sheet, Sweep
from members.sheet.quantity import Calculated
from members.sheet.units import kN, kN_per_m2, m, mm, one

from .rules.axes import Axes
from .rules.strips import Spanning, lone_strip

Ring = list[list[float]]


class Corner(Line):
    x = fields.number(_("Corner: x"), "X", m, COORDINATE, _("On the walls' axes, or at a free edge."))
    y = fields.number(_("Corner: y"), "Y", m, COORDINATE, _("On the walls' axes, or at a free edge."))
    hole = fields.optional_number(_("Number of the hole"), "i", one, (1, 20), _("Blank for the outline."), whole=True)


class Covered(Rated):
    """Whatever takes its loads from a build-up."""

    PER_METRE, STACKS, STOREY_HEIGHT = True, False, ""
    IS_CONCRETE: ClassVar[bool] = False
    """Its own weight then takes the place of the build-up's slab."""
    PRESETS = {"build_up": "floor"}

    build_up = models.ForeignKey(
        BuildUp,
        models.RESTRICT,
        related_name="%(class)ss",
        verbose_name=_("Build-up"),
        help_text=_("Its own weight is added. That of a concrete floor replaces the layer marked as the slab."),
    )

    class Meta:
        abstract = True

    def layered(self, build_up: BuildUp) -> build_ups.BuildUp:
        found = build_up.frozen()
        return replace(found, layers=[each for each in found.layers if not (each.slab and self.IS_CONCRETE)])

    def area_loads(self, sheet: Sheet, build_up: BuildUp) -> dict[Kind, float]:
        """In kN/m² of plan, without its own weight."""
        loads = build_ups.area_loads(sheet, self.project.surroundings(), self.layered(build_up))
        return {kind: Calculated(f"{load.to(kN_per_m2) * self.load_factor:.12g}") for kind, load in loads.items()}

    def floor_build_ups(self) -> list[BuildUp]:
        return [self.build_up]

    def derived_rows(self, sheet: Sheet, rows: Rows) -> Rows:
        """With the loads of its `areas`, in the order of its build-ups."""
        sheet.in_building = True
        sheet.heading(gettext_noop("Loads from the building"), "EN 1991")
        if any(each.roof for each in self.floor_build_ups()) and not self.project.surroundings().has_snow:
            raise Unknown(gettext_noop("A roof needs the snow zone, or s_k, in the project's settings."))
        return {**rows, "areas": [self.area_loads(sheet, each) for each in self.floor_build_ups()]}


class Area(Covered):
    ROLE = AREA
    COVERS_ALL: ClassVar[bool] = False
    """Whether a click in a room lays it over the rooms around too."""

    corners = fields.lines(_("Corners"))
    parapet = fields.optional_number(
        _("Height of the parapet"), "h_p", mm, (50, 5000), _("Around a roof, for its drifts. Blank for none.")
    )

    class Meta:
        abstract = True

    def own_weight(self) -> float:
        """In kN/m²."""
        raise NotImplementedError

    def depth(self) -> float:
        raise NotImplementedError

    def extent(self) -> tuple[None, None]:
        return None, None

    def rings(self) -> list[Ring]:
        """The outline, and then the holes."""
        found: dict[float, Ring] = {}
        for corner in Corner.all_in(self.corners):
            found.setdefault(corner.hole or 0, []).append([float(corner.x), float(corner.y)])
        return [found[number] for number in sorted(found)]

    def plan_points(self) -> Ring:
        return next(iter(self.rings()), [])

    def axes(self) -> Axes:
        if not (outline := [complex(*each) for each in self.plan_points()]):
            return Axes()
        way = outline[1] - outline[0] if self.plan_angle is None else cmath.rect(1, math.radians(self.plan_angle))
        return Axes(
            outline[0], way / abs(way), not shapely.LinearRing(xy(each - outline[0] for each in outline)).is_ccw
        )

    def placed_at(self, rings: Sequence[Sequence[complex]]) -> Json:
        corners = (
            {"x": p.real, "y": p.imag} | ({"hole": n} if n else {}) for n, ring in enumerate(rings) for p in ring
        )
        return {"corners": list(corners)}

    def plan_sizes(self) -> Json:
        loads, kind = self.area_loads(Sweep(), self.build_up), build_ups.Use(self.build_up.use).kind
        own = {"g": round(loads[Kind.PERMANENT] + self.own_weight(), 6), "q": loads.get(kind, 0), "kind": kind.value}
        sizes = {"holes": self.rings()[1:], "angle": self.plan_angle, "depth": self.depth(), "loads": own}
        kinds = {"is_cast": False, "is_pitched": False, "is_concrete": self.IS_CONCRETE, "is_roof": self.build_up.roof}
        own["s"] = sum(load for kind, load in loads.items() if kind.letter == "S")
        holding = {"is_braced": self.IS_CONCRETE or getattr(self, "is_braced", False), "pushes": False}
        return sizes | kinds | holding | {"parapet": self.parapet or 0}

    def own_outline(self) -> list[complex]:
        return [self.axes().own(complex(*each)) for each in self.plan_points()] or [0j, 1000 + 0j]

    def derived_rows(self, sheet: Sheet, rows: Rows) -> Rows:
        """With the `drifts` on a roof, and the loads of any `balcony`."""
        found: Json = {**super().derived_rows(sheet, rows), "balcony": ()}
        if not self.build_up.roof:
            return {**found, "drifts": (), "balcony": [*self._outdoors(sheet, found["areas"][0])]}
        drifts = drifts_of(
            sheet, self.project.surroundings(), (self.facts or {}).get("steps", ()), self.parapet, self.own_outline()
        )
        if self.facts:
            sheet.remarks["not_checked"] = [
                each for each in sheet.remarks["not_checked"] if each != build_ups.NO_DRIFTS
            ]
        return {**found, "drifts": [replace(each, peak=each.peak * self.load_factor) for each in drifts]}

    def _outdoors(self, sheet: Sheet, loads: dict[Kind, float]) -> Iterator[dict[Kind, float]]:
        """An imposed load that the engineer has entered stands."""
        facts, own = self.facts or {}, self.build_up
        if facts.get("has_terrace") and not any(each.roof for each in self.floor_build_ups()):
            sheet.warn(
                gettext_noop("Nothing covers a part of it, but it has no snow. Give that part a roof's build-up.")
            )
        if "balconies" in facts:
            sheet.not_checked(gettext_noop("Snow on a balcony"))
            if own.use == build_ups.Use.DOMESTIC and own.q_k is None:
                sheet.heading(gettext_noop("Balcony"), build_ups.STANDARD, level=2)
                q = build_ups.on_balcony(sheet, self.project.surroundings()).to(kN_per_m2) * self.load_factor
                yield loads | {Kind.IMPOSED_A: Calculated(max(q, loads[Kind.IMPOSED_A]))}

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if not (rings := self.rings()):
            return
        x, y = rings[0][0]
        if all(each.get("hole") for each in self.corners) or any(len(ring) < 3 for ring in rings):
            yield "corners", _("The outline and each hole need at least three corners.")
            return
        outline, *holes = ([(1000 * (a - x), 1000 * (b - y)) for a, b in ring] for ring in rings)
        shape = shapely.Polygon(outline, holes)
        if not shape.is_valid or any(len({*ring}) < len(ring) for ring in (outline, *holes)):
            yield "corners", _("Its edges cross, a corner is repeated, or a hole doesn't lie inside the outline.")
        elif shape.buffer(1 - SHORTEST / 2).is_empty:
            yield "corners", _("This is a sliver. It must be at least 0.3 m wide.")
        elif 2 * shapely.minimum_bounding_radius(shape) > LONGEST:
            yield "corners", _("It may be at most 100 m across.")


class OneWay(Area):
    FROM_PLAN = ("span",)

    span = fields.number(
        _("Span"), "l_1", mm, (300, 20_000), _("Between the bearings' centres. The plan gives it."), initial=4000
    )
    bearing = fields.number(_("Bearing length"), "a", mm, (20, 1000), _("On each support."), initial=125)
    is_continuous = fields.flag(_("It runs on over inner supports"), _("Otherwise each span lies by itself."))
    anchored = fields.optional_number(
        _("Resistance of a support to uplift"), "R_t,Rd", kN, (0.01, 10_000), _("Of one joist, or of a metre of floor.")
    )

    class Meta:
        abstract = True

    def plan_sizes(self) -> Json:
        return super().plan_sizes() | {"is_continuous": self.is_continuous, "bearing": self.bearing}

    def told_by(self, facts: Json) -> Iterator[Told]:
        yield Told("span", facts["span"], gettext_noop("The greatest between its supports' axes"), yields=False)

    def spanning(self, rows: Rows, **more: Any) -> Spanning:
        layout, loads = self.facts or lone_strip(self.span), dict((rows["balcony"] or rows["areas"])[0])
        if rows["drifts"]:  # their greatest, all over
            snow = self.project.surroundings().snow_kind
            loads[snow] = loads.get(snow, 0) + max(each.peak for each in rows["drifts"])
        own: Json = {"basis": self.project.basis(), "loads": loads, "weight": self.own_weight()}
        own |= {name: layout[name] for name in ("strips", "bearers")}
        return Spanning(**own, **more, bearing=self.bearing, anchored=self.anchored)

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if self.bearing > self.span / 2:
            yield "bearing", _("The bearing is longer than half of the span.")
