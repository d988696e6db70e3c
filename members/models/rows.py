"""The lines of a member's tables, and of an office's."""

from collections.abc import Sequence
from typing import Any, ClassVar

from django.db import models
from django.utils.translation import gettext_lazy as _

from offices.models import Office

from .. import fields
from ..actions import Kind
from ..actions.kinds import Pattern
from ..checking.in_step import Cause, checking
from ..fields import NumberField
from ..sheet.units import mm, one
from .base import Entered
from .building import Layered
from .members import Member
from .projects import Project


class Row(Entered):
    """A line of one of a member's tables. Rows keep the order in which they were created."""

    member = models.ForeignKey(Member, models.CASCADE, related_name="+", editable=False)

    objects: ClassVar[models.Manager[Any]] = models.Manager()

    class Meta:
        abstract = True
        ordering = ["pk"]

    def save(self, *args: Any, **kwargs: Any) -> None:
        with checking() as changed:
            super().save(*args, **kwargs)
            changed.add(self.member_id)

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        with checking() as changed:
            changed.add(self.member_id)
            return super().delete(*args, **kwargs)


class Load(Row):
    """A characteristic action or a design load case. A member type adds the forces."""

    name = fields.words(_("Name"), 80)
    kind = fields.choice(_("Kind"), Kind, Kind.PERMANENT)
    group = fields.words(
        _("Group of alternatives"), 8, _("Actions with the same letter here never act together, like two winds.")
    )
    self_weight_factor = fields.factor(
        _("Factor on self-weight"), "γ_G", (0, 2), _("Blank tries both 1.35 and 1.0. Enter 0 if N includes it.")
    )

    class Meta(Row.Meta):
        abstract = True

    @property
    def pattern(self) -> Pattern | None:
        """A length is the lever of N if it is named `e…`, and else a place, which keeps the other forces apart."""
        kind = Kind(self.kind)
        if kind.is_design or getattr(self, "uneven", None):
            return None
        units = {each.name: each.form_options["unit"] for each in self._meta.fields if isinstance(each, NumberField)}
        given = {name: value for name in units if (value := getattr(self, name)) is not None and units[name] is not one}
        places = {name: given.pop(name) for name in list(given) if units[name] is mm and not name.startswith("e")}
        # A moment that is left blank follows from the others, and a lasting lateral load is carried otherwise.
        blanks = [name for name in given if name.startswith("M") and "top" not in name]
        forces = {name: value * given.get("N", 0) if units[name] is mm else value for name, value in given.items()}
        forces["gain"] = getattr(self, "gain", None)
        return tuple(
            (name if name == "N" else f"{name} {places} {blanks} {name[0] in 'wH' and kind.is_lasting}", value)
            for name, value in forces.items()
            if value
        )


class OfficeRow(Entered):
    """A row of one of an office's own tables. One that came in a project file holds for that project alone."""

    KEY: ClassVar[str]
    OFFICE: ClassVar[str] = "office"

    office = models.ForeignKey(Office, models.CASCADE, related_name="+", editable=False)
    project = models.ForeignKey(Project, models.CASCADE, null=True, related_name="+", editable=False)
    entered_by = fields.words(_("Entered by"), 160)

    objects: ClassVar[models.Manager[Any]] = models.Manager()

    class Meta:
        abstract = True
        ordering = ["pk"]

    def save(self, *args: Any, **kwargs: Any) -> None:
        with checking(self.office_id) as changed:
            cause = self.change()
            super().save(*args, **kwargs)
            changed.because(cause, self.reached_by(cause))

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        with checking(self.office_id) as changed:
            changed.because(self.cause(self.KEY, removed=True), self.affected_members())
            return super().delete(*args, **kwargs)

    def change(self) -> Cause | None:
        return self.cause(self.KEY)

    def reached_by(self, cause: Cause | None) -> Sequence[int]:
        return self.affected_members()

    def affected_members(self) -> Sequence[int]:
        return []


class OfficeBuildUp(Layered, OfficeRow):
    name = fields.words(_("Name"), 120, needed=True)

    class Meta(OfficeRow.Meta):
        pass

    def __str__(self) -> str:
        return self.name
