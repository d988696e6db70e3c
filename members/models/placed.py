"""A member's place on the plan, and what it takes from there.

It tells the plan of itself through `lay()`, which is stored in the column `laid`. The plan answers through `links`.
"""

import copy
import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any, ClassVar, Self

from django.db import models
from django.utils import translation
from django.utils.translation import gettext_lazy as _
from django.utils.translation import gettext_noop

from .. import fields
from ..actions.environment.site import Unknown
from ..plan.pieces import AREA, BEAM, FLIGHT, LINES, POINT, WALL
from ..plan.survey import place_of
from ..sheet import Json, Message, Sheet, joined, symbols, text, verbatim
from ..sheet.quantity import Calculated
from ..sheet.units import degree, m
from ..typed.numbers import plain
from .base import Problem
from .loaded import InBuilding
from .sources import COORDINATE, FACADE, MEMBER

ENDS = ("plan_x", "plan_y", "plan_x2", "plan_y2")
PLACE_FIELDS = {WALL: ENDS, BEAM: (*ENDS, "padstone"), FLIGHT: ENDS, POINT: (*ENDS[:2], "plan_angle"), AREA: ()}
SHORTEST, LONGEST = 300, 100_000
UNSAVED = gettext_noop("Its place on the plan has changed. Save it, so that its loads follow.")
NOT_HELD = gettext_noop("No floor, braced roof or ring beam holds its top")
_OF_BUILDING = gettext_noop("The whole plan")


def coordinate(label: Any, symbol: str, **more: Any) -> Any:
    return fields.optional_number(
        label, symbol, m, COORDINATE, _("Of the axis. Blank if it is not on the plan."), **more
    )


@dataclass(frozen=True)
class Told:
    """A value of one of its fields that the plan gives."""

    name: str
    value: Any
    origin: Message
    yields: bool = True
    """To a value that the engineer has entered."""


def from_marks(*marks: str) -> Message:
    return verbatim(", ".join(dict.fromkeys(marks)))


class Placed(InBuilding):
    ROLE: ClassVar[str] = ""
    """On the plan; blank for a type that has no place there."""
    PRESETS: ClassVar[dict[str, str]] = {}
    """By a field's name, the catalogue's material that a new member takes if the project has none."""
    ON_PLAN: ClassVar[tuple[str, ...]] = ()
    """Its own fields that matter only there."""
    FROM_PLAN: ClassVar[tuple[str, ...]] = ()
    """The fields that a place on the plan always gives. The form then hides them, and a file may leave them out."""
    facts: Json | None = None
    """Only the copy that `on_plan` makes has them."""
    told: tuple[tuple[Any, Told, bool], ...] = ()
    """Each with its field, and whether an entered value overrides it."""
    typed_sources: Sequence[Json] = ()

    plan_x, plan_y = coordinate(_("Start or centre: x"), "X_1"), coordinate(_("Start or centre: y"), "Y_1")
    plan_x2, plan_y2 = coordinate(_("End: x"), "X_2"), coordinate(_("End: y"), "Y_2")
    plan_angle = fields.optional_number(
        _("Direction"),
        "α",
        degree,
        (-360, 360),
        _("Of a section's side b, or of a floor's span; anticlockwise from x."),
    )
    model_id = fields.words(_("Id in the model"), 40, _("Its GlobalId, by which a revised IFC model updates it."))
    laid = models.JSONField(null=True, editable=False)

    class Meta(InBuilding.Meta):
        abstract = True

    # For a type to fill in

    def plan_sizes(self) -> Json:
        """What the plan must know of it, by its role."""
        if self.ROLE == POINT:
            side, width = self.footprint() or (0, 0)
            return {
                "side": side,
                "width": width,
                "height": self.extent()[0],
                "angle": self.plan_angle,
                "stiffness": None,
            }
        joint = {"stiffness": self.stiffness() or 0}
        openings = [[gap.x, gap.width, gap.sill, gap.height] for gap in self.gaps()]
        sizes = {"width": getattr(self, "thickness", 0), "height": self.extent()[0], "openings": openings}
        sizes["is_gable"] = getattr(self, "is_gable", False)
        return sizes | {"joint": joint, "stiffness": self.bedding(), "weight": self.least_weight()}

    def bedding(self) -> float | None:
        """Of a wall under a slab: E t/h, in N/mm for each mm. None is rigid."""
        return None

    def least_weight(self) -> float:
        """Of a metre of solid wall, in kN, with which it holds a slab down."""
        return 0

    def told_by(self, facts: Json) -> Iterator[Told]:
        yield from ()

    def leftwards(self, facts: Json) -> int:
        """−1 if its left is the plan's right, looking from its start to its end."""
        return 1

    def stands_in_wind(self) -> bool:
        """If it is an outer wall."""
        return True

    def irrelevant_fields(self) -> Collection[str]:
        return self.FROM_PLAN if self.plan_points() else ()

    # Towards the plan

    def plan_points(self) -> list[list[float]]:
        points = [[self.plan_x, self.plan_y], [self.plan_x2, self.plan_y2]][
            : 2 if self.ROLE in LINES else self.ROLE == POINT
        ]
        return [[float(x), float(y)] for x, y in points] if all(None not in each for each in points) else []

    def placed_at(self, rings: Sequence[Sequence[complex]]) -> Json:
        """The values of its fields that put it there, in m. With no points, they take it off the plan."""
        numbers = [each for ring in rings[:1] for point in ring for each in (point.real, point.imag)]
        return dict(zip_longest(ENDS, numbers)) | ({"length": None} if self.ROLE == WALL and numbers else {})

    def lay(self) -> Json | None:
        points = self.plan_points()
        return {"role": self.ROLE, "storey": self.storey, "at": points, **self.plan_sizes()} if points else None

    def drawn_length(self) -> float | None:
        points = self.plan_points()
        return round(1000 * math.dist(*points), 3) if self.ROLE in LINES and points else None

    def settle(self) -> None:
        """A wall's length follows its ends, unless it is the length that was changed."""
        if self.ROLE == WALL and (length := self.drawn_length()):
            has_moved, entered = self.laid and self.plan_points() != self.laid.get("at"), vars(self)["length"]
            if entered is None or has_moved or abs(entered - length) < 1:
                vars(self)["length"] = length

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        names = [name for name in PLACE_FIELDS.get(self.ROLE, ()) if name in ENDS]
        if blank := [name for name in names if getattr(self, name) is None]:
            yield from [(blank[0], _("Enter every coordinate, or none."))] * (blank != names)
        elif (length := self.drawn_length()) is not None and not SHORTEST <= length <= LONGEST:
            yield "plan_x2", _("Its ends must lie 0.3 to 100 m apart.")
        elif self.ROLE == WALL and length != vars(self)["length"]:
            yield (
                "length",
                _("Its ends give %(length)s mm. Move one of them, or clear this.") % {"length": plain(length or 0)},
            )
        if self.plan_points() and not self.storey:
            yield "storey", _("A member on the plan needs its storey.")

    # From the plan

    def on_plan(self) -> Self:
        """A copy with the plan's values and sources; or itself, if it has no place."""
        if self.facts is not None or (laid := self.lay()) is None:
            return self
        facts = (self.links or {}).get("plan")
        if facts is None and "at" not in laid:  # what it follows has no place
            return self
        placed = copy.copy(self)
        if facts is None or facts["place"] != place_of(laid):
            placed.facts = {"faults": [UNSAVED]}
            return placed
        placed.facts, placed.project = facts, copy.copy(self.project)
        of_building = [Told(name, value, _OF_BUILDING) for name, value in facts["building"].items()]
        for holder, every in ((placed.project, of_building), (placed, [*self._reach(facts), *self.told_by(facts)])):
            for told in every:
                field: Any = holder._meta.get_field(told.name)
                entered = getattr(holder, told.name)
                is_kept = (
                    told.yields and entered is not None and not (field.has_default() and entered == field.get_default())
                )
                if not is_kept:
                    setattr(holder, told.name, Calculated(told.value) if isinstance(told.value, float) else told.value)
                placed.told += ((field, told, is_kept and entered != told.value),)
        placed.typed_sources, placed.sources = self.sources, [*self.sources, *self._plan_sources(facts)]
        return placed

    def _reach(self, facts: Json) -> Iterator[Told]:
        if facts.get("reach", 0) > (self.extent()[0] or 0):
            yield Told(self.STOREY_HEIGHT, float(facts["reach"]), gettext_noop("Up to the roof"), yields=False)

    def _plan_sources(self, facts: Json) -> Iterator[Json]:
        """A member or a facade that the engineer has named is left as it was entered."""
        named = {line["of"] if line["of"].startswith(MEMBER) else line["of"].partition(":")[0] for line in self.sources}
        for line in (dict(each) for each in facts["sources"] if each["of"] not in named or each["of"] == "wall"):
            thickness = getattr(self, "thickness", 0)
            if rests := line.pop("rests", None):
                bearing = min(rests["bearing"], thickness)
                line["e"] = rests["side"] * (thickness / 2 - rests["share"] * bearing)
            yield line | ({"e": self.leftwards(facts) * line["e"] + 0.0} if "e" in line else {})
        if (facade := facts.get("facade")) and "w" in self.SOURCED and FACADE not in named and self.stands_in_wind():
            yield {"of": f"{FACADE}:{facade['zone']}", "encloses": facade["encloses"]}

    def state_place(self, sheet: Sheet) -> None:
        """Prints what it took from the plan. Raises `Unknown` for a fault."""
        if self.facts is None:
            return
        if self.facts["faults"]:
            raise Unknown(joined(self.facts["faults"], " "))
        self._state_holding(sheet, self.facts)
        if self.facts.get("lacks_lintel"):
            sheet.warn(gettext_noop("An opening has no lintel, so what spans it is not checked."))
        by_origin: dict[str, tuple[Message, list[Message]]] = {}
        for field, told, is_overridden in self.told:
            with translation.override(None):  # a result holds message ids
                label, options = str(field.verbose_name), getattr(field, "form_options", {})
            value = _in_words(field, told.value)
            if is_overridden:
                message = gettext_noop("{name}: entered, in place of the plan's {value}")
                sheet.overridden(text(message, name=label, value=value))
            elif self._uses(told):
                said = (
                    joined([symbols(options["symbol"]), value], " = ")
                    if "symbol" in options
                    else joined([label, value], ": ")
                )
                by_origin.setdefault(repr(told.origin), (told.origin, []))[1].append(said)
        typed = {line["of"] for line in self.facts["sources"]} & {line["of"] for line in self.typed_sources}
        for key in sorted(each.partition(":")[2] for each in typed if each.startswith(MEMBER)):
            sheet.overridden(
                text(
                    gettext_noop("The place of {mark}: entered, in place of the plan's"),
                    mark=verbatim(self.above(int(key))["mark"]),
                )
            )
        for origin, values in by_origin.values():
            sheet.stated(text(gettext_noop("From the plan ({origin})"), origin=origin), joined(values))

    def _state_holding(self, sheet: Sheet, facts: Json) -> None:
        if (facts.get("top") or {}).get("is_assumed"):
            sheet.assume(gettext_noop("Something that isn't drawn holds its top, and takes any thrust of the roof."))
        elif facts.get("top"):
            sheet.stated(gettext_noop("Its top is held by"), from_marks(*facts["top"]["marks"]))

    def _uses(self, told: Told) -> bool:
        """Of the building's values, the size serves the wind, and the rest EN 1996-3."""
        if told.origin != _OF_BUILDING or getattr(self, "simplified_role", "none") != "none":
            return True
        has_wind = self.facts and self.facts.keys() & {"facade", "racking", "size"}
        return bool(has_wind) and told.name.removeprefix("building_") in ("height", "length", "width")


def _in_words(field: Any, value: Any) -> Message:
    if getattr(field, "options", None):
        return field.options(value).label
    if isinstance(value, bool):
        return gettext_noop("yes") if value else gettext_noop("no")
    return verbatim("–") if value is None else {"value": round(value, 3), "unit": field.form_options["unit"].name}
