"""What a member takes from the building, and what it hands down."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, ClassVar

from django.db import models
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise as Label

from .. import fields
from ..actions.building.handing import NO_FORCES, OWN_STOREY
from ..actions.building.site import Unknown
from ..actions.building.sources import Derived, Taker, derive, lacks_length
from ..sheet import Json, Sheet, Sweep
from ..sheet.quantity import Calculated
from .base import Listed, Rows
from .building import BuildUp
from .links import Links, Loop
from .sources import BUILD_UP, FACADE, MEMBER, Source, ids_in


class InBuilding(Listed):
    PER_METRE: ClassVar[bool] = False
    SOURCED: ClassVar[Mapping[str, str]] = {}
    """The columns of its loads that take each derived force. One named `e…` takes a moment as an eccentricity."""
    STACKS: ClassVar[bool] = True
    """Whether such members stand on each other from storey to storey."""
    STOREY_HEIGHT: ClassVar[str] = "height"
    """Its field for that, if it has one."""
    load_factor: float = 1
    """On the loads that it derives, while a search tries greater ones."""

    sources = fields.lines(_("Load sources"))
    links = models.JSONField(null=True, editable=False)
    """See links.py."""
    handed = models.JSONField(null=True, editable=False)

    mark: Any
    storey: Any
    project: Any
    project_id: int
    kind: Any

    class Meta(Listed.Meta):
        abstract = True

    # For a type to fill in

    def extent(self) -> tuple[float | None, float | None]:
        """The height, and the length of a member that is checked per metre, in mm."""
        return getattr(self, self.STOREY_HEIGHT or "height", None), getattr(
            self, "length", None
        ) if self.PER_METRE else None

    def stiffness(self) -> float | None:
        """Of a wall in the joint with a floor, in kNm/m."""
        return None

    def reads_below(self) -> bool:
        """Whether its check uses the stiffness of the wall that it stands on."""
        return False

    def has_openings(self) -> bool:
        return False

    def has_free_top(self) -> bool:
        return False

    def borrows(self) -> bool:
        """Whether it lies within the member that it names as its source, which carries that load all the same."""
        return False

    def taken_from(self, upper: Json) -> Json:
        """What it takes of all that a member hands down."""
        return upper

    def floor_build_ups(self) -> list[BuildUp]:
        """Those that its rules take directly."""
        return []

    # Upwards

    def above(self, pk: int) -> Json:
        """What that member hands down."""
        kept = (self.links or {}).get("above", {}).get(str(pk))
        if kept is None:
            upper = self.project.members.defer("result").get(pk=pk)
            if upper.handed is None:
                upper = upper.specific()
                upper.handed = upper.handing(upper.calculate(upper.stored_rows(), explains=False))
            kept = upper.handed | {"is_deleted": bool(upper.deleted_at)}
            self.links = (self.links or {}) | {"above": (self.links or {}).get("above", {}) | {str(pk): kept}}
        return kept

    def derived_loads(self, sheet: Sheet) -> list[Any]:
        """As rows of its loads. Raises `Unknown`."""
        floors = [each.frozen() for each in self.floor_build_ups()]
        if not (self.sources or floors):
            return []
        height, length = self.extent()
        is_free = self.has_free_top() and not (ids_in(self.sources, MEMBER) or ids_in(self.sources, BUILD_UP))
        taker = Taker(self.PER_METRE, length, height, self.storey, "V" in self.SOURCED, self.has_openings(), is_free)
        sources = [line.frozen(self) for line in Source.all_in(self.sources)]
        return [self._row(each) for each in derive(sheet, self.project.surroundings(), taker, sources, floors)]

    def _row(self, derived: Derived) -> Any:
        row = self.kind.load_table.model(kind=derived.kind.value, name=derived.name, group=derived.group)
        row.storeys, row.is_local = derived.storeys, derived.is_local
        for name, value in derived.forces.items():
            column = self.SOURCED[name]
            is_lever = column.partition("_")[0] == "e"
            value = 1000 * value / (derived.forces["N"] or 1) if is_lever else value * self.load_factor
            setattr(row, column, Calculated(f"{value:.12g}"))
        return row

    def with_derived(self, rows: Rows) -> Rows | None:
        """None if the derived loads can't be known yet."""
        if not self.sources:
            return rows
        if ids_in(self.sources, MEMBER) and not self.project.shared.is_stored:
            return None
        try:
            return {**rows, "loads": [*rows["loads"], *self.derived_loads(Sweep())]}
        except Unknown:
            return None

    def link_problems(self) -> Iterator[tuple[str, Label]]:
        if sum(line["of"].startswith(FACADE) for line in self.sources) > 1:
            yield "sources", _("A member can have only one facade.")
        uppers = ids_in(self.sources, MEMBER)
        if not (uppers and self.project.shared.is_stored):
            return
        if self.pk and {*map(str, uppers)} - {*(self.links or {}).get("above", ())}:
            try:
                Links([self.project_id], [self]).downwards()
            except Loop as loop:
                yield "sources", str(loop)
                return
        yield from self.length_problems()

    def length_problems(self) -> Iterator[tuple[str, Label]]:
        for line in self.sources:
            for upper in map(self.above, ids_in([line], MEMBER)):
                if lacks_length(upper, line.get("length"), self.PER_METRE):
                    message = _(
                        "One of %(mark)s and %(other)s is per metre. Enter the length l that converts its load."
                    )
                    yield "sources", message % {"mark": self.mark, "other": upper["mark"]}

    def sourced_build_ups(self) -> Sequence[BuildUp]:
        return [self.project.shared.material(BuildUp, pk) for pk in ids_in(self.sources, BUILD_UP)]

    # Downwards

    def standing(self) -> Json:
        """The part of what it hands down that needs no check."""
        own = {"mark": self.mark, "per_metre": self.PER_METRE, "length": self.extent()[1]}
        return own | {"stiffness": self.stiffness(), "reads_below": self.reads_below(), "borrows": self.borrows()}

    def handing(self, result: Json) -> Json:
        found = result["hands_down"] or {"obstacle": NO_FORCES}
        actions = [
            each | {"storeys": sorted({self.storey if name == OWN_STOREY else name for name in each["storeys"]})}
            for each in found.get("actions", ())
        ]
        return found | {"actions": actions} | self.standing()
