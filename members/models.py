import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, ClassVar, Self, TypeVar

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise as Label

from offices.models import Office

from . import engine, fields, registry
from .actions import Action, Basis, Kind, Rule, annexes
from .analyses import Analyst
from .checking import checking
from .loadrules import load_problems
from .sheet import Json, Sheet, Status
from .sheet.units import kN_per_m2, m

Problem = tuple[str | None, Label]
"""A field's name, or None for the whole form, and what is wrong with it."""
Rows = Mapping[str, Sequence[Any]]
"""A member's rows by the name of their table."""
NOT_REVIEWED: dict[str, Any] = {"checker": None, "reviewed_at": None, "returned_with": ""}
Item = TypeVar("Item", bound="Listed")


class ListedQuerySet(models.QuerySet[Item]):
    def present(self) -> Self:
        """Neither deleted nor inside something deleted."""
        return self.filter(**dict.fromkeys(self.model.DELETION_MARKS))

    def deleted(self) -> Self:
        return self.exclude(deleted_at=None).order_by("-deleted_at")


class Entered(models.Model):
    """Something that is typed into a form."""

    class Meta:
        abstract = True

    def problems(self) -> Iterator[Problem]:
        """What is wrong with fields that are each valid on their own."""
        yield from ()


class Listed(Entered):
    """An item of a list that can be reordered, and from which deleting can be undone."""

    OFFICE: ClassVar[str] = "project__office"
    PROJECT: ClassVar[str] = "project__"
    DELETION_MARKS: ClassVar[tuple[str, ...]] = ("deleted_at", "project__deleted_at")

    position = models.IntegerField(default=0, editable=False)
    deleted_at = models.DateTimeField(null=True, editable=False)
    updated_at = models.DateTimeField(auto_now=True)

    objects: ClassVar[Any] = ListedQuerySet.as_manager()

    class Meta:
        abstract = True
        ordering = ["position", "pk"]

    def save(self, *args: Any, **kwargs: Any) -> None:
        with checking(self.office_pk) as changed:
            if self._state.adding and not self.position:
                self.position = (self.siblings().aggregate(last=models.Max("position"))["last"] or 0) + 1
            super().save(*args, **kwargs)
            changed.update(self.affected_members())

    @property
    def office_pk(self) -> int:
        return self.project.office_id  # type: ignore[attr-defined]

    def get_absolute_url(self) -> str:
        raise NotImplementedError

    def siblings(self) -> ListedQuerySet[Any]:
        """The list that this is in."""
        raise NotImplementedError

    def affected_members(self) -> Sequence[int]:
        """The ids of the members whose results depend on this."""
        raise NotImplementedError

    def mark_deleted(self, deleted: bool) -> None:
        self.deleted_at = timezone.now() if deleted else None
        self.siblings().filter(pk=self.pk).update(deleted_at=self.deleted_at)


def annex_choices() -> list[tuple[str, Label]]:
    return [(annex.id, _(annex.title)) for annex in annexes().values()]


def language_choices() -> list[tuple[str, Label]]:
    return list(settings.LANGUAGES)


def height_limits() -> list[tuple[str, Label]]:
    return [(height, f"{height} m") for height in ("12", "16", "20")]


class Project(Listed):
    OFFICE, PROJECT = "office", ""
    DELETION_MARKS = ("deleted_at",)

    office = models.ForeignKey(Office, models.PROTECT, related_name="projects", editable=False)
    restricted = models.BooleanField(default=False, editable=False)
    colleagues = models.ManyToManyField(settings.AUTH_USER_MODEL, related_name="shared_projects", editable=False)
    archived = models.BooleanField(default=False, editable=False)
    name = fields.words(_("Project name"), 160, needed=True)
    number = fields.words(_("Project number"), 40)
    client = fields.words(_("Client"), 160)
    site = fields.words(_("Site"), 160)
    introduction = models.TextField(
        _("Introduction"), blank=True, default="", max_length=20_000, help_text=_("Opens the project's report.")
    )
    annex = fields.pick(_("National annex"), annex_choices, "cz", _("Sets the partial factors and other choices."))
    combination_rule = fields.choice(
        _("Combination rule"), Rule, Rule.SPLIT, _("How EN 1990 combines characteristic actions.")
    )
    language = fields.pick(_("Report language"), language_choices, "cs", _("Of the PDF, whatever the pages show."))

    building_height = fields.optional_number(_("Height of the building"), "h_tot", m, (1, 200), _("Above the ground."))
    building_storeys = fields.factor(_("Storeys above ground"), "n_st", (1, 60), _("An attic counts."))
    building_length = fields.optional_number(_("Length of the building"), "l_bx", m, (1, 500), _("Along x."))
    building_width = fields.optional_number(_("Width of the building"), "l_by", m, (1, 500), _("Along y."))
    building_storey_height = fields.optional_number(
        _("Greatest clear storey height"), "h_st", m, (1, 30), _("Of any storey.")
    )
    building_floor_span = fields.optional_number(
        _("Greatest span of a floor"), "l_floor", m, (0, 50), _("0 if there is none.")
    )
    building_roof_span = fields.optional_number(
        _("Greatest span of the roof"), "l_roof", m, (0, 50), _("Between the walls.")
    )
    building_imposed_load = fields.optional_number(
        _("Greatest imposed load"), "q_k", kN_per_m2, (0, 50), _("Characteristic.")
    )
    building_light_roof = fields.flag(_("The roof is of light trusses"), _("It may then span twice as far."))
    building_height_limit = fields.pick(
        _("Height limit"), height_limits, "12", _("By the class in the national annex.")
    )

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("project", args=[self.pk])

    @property
    def office_pk(self) -> int:
        return self.office_id

    def siblings(self) -> ListedQuerySet["Project"]:
        return Project.objects.filter(office=self.office_id)

    def affected_members(self) -> Sequence[int]:
        return list(self.members.values_list("pk", flat=True))

    def basis(self) -> Basis:
        return Basis(annexes()[self.annex], Rule(self.combination_rule))


class Material(Listed):
    """Something that is defined once in a project and shared by its members."""

    KEY: ClassVar[str]

    project = models.ForeignKey(Project, models.CASCADE, related_name="+", editable=False)
    name = fields.words(_("Name"), 120, _("Members refer to it by this name."), needed=True)

    class Meta(Listed.Meta):
        abstract = True

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("material", args=[self.KEY, self.pk])

    def siblings(self) -> ListedQuerySet[Self]:
        return type(self).objects.filter(project=self.project_id)

    def affected_members(self) -> Sequence[int]:
        relations: Any = self._meta.related_objects
        users = (relation.related_model.objects.filter(**{relation.field.name: self}) for relation in relations)
        return [pk for members in users for pk in members.values_list("pk", flat=True)]

    def problems(self) -> Iterator[Problem]:
        if self.siblings().present().filter(name=self.name).exclude(pk=self.pk).exists():
            yield "name", _("This name is already used in the project.")

    def mark_deleted(self, deleted: bool) -> None:
        if not deleted and self.deleted_at and self.siblings().present().filter(name=self.name).exists():
            # Its name was taken meanwhile, and a project file tells materials apart by name.
            self.name = f"{self.name[:100]} ({self.pk})"
            self.save()
        super().mark_deleted(deleted)

    def inputs(self) -> Any:
        """The frozen input of the rules."""
        raise NotImplementedError

    def calculate(self) -> Json:
        return engine.run(lambda sheet: registry.material_types[self.KEY].describe(sheet, self.inputs()))


class Member(Listed):
    """What every member has. Each type is a subclass with its own table."""

    KEY: ClassVar[str]

    project = models.ForeignKey(Project, models.CASCADE, related_name="members", editable=False)
    type = models.CharField(max_length=40, editable=False)
    mark = fields.words(_("Mark"), 24, _("As on the drawings."), needed=True)
    name = fields.words(_("Name"), 160, _("What and where it is."))
    storey = fields.words(_("Storey"), 40, _("For the title block."))
    notes = models.TextField(_("Notes"), blank=True, default="", max_length=4000, help_text=_("Printed in the report."))
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+", editable=False)

    version = models.PositiveIntegerField(default=0, editable=False)
    checker = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+", editable=False)
    reviewed_at = models.DateTimeField(null=True, editable=False)
    returned_with = models.TextField(default="", editable=False)
    """The checker's comment, if they returned the member instead of marking it as checked."""

    result = models.JSONField(default=dict, editable=False)
    # Copied out of the result, so that lists needn't load it.
    status = models.CharField(max_length=12, default=Status.UNVERIFIED.value, editable=False)
    utilisation = models.FloatField(null=True, editable=False)
    governing = models.JSONField(null=True, editable=False)
    engine = models.CharField(max_length=40, default="", editable=False)
    digest = models.CharField(max_length=64, default="", editable=False)
    pending = models.CharField(max_length=64, default="", editable=False, db_index=True)
    """The key of the analysis that the result waits for."""
    calculated_at = models.DateTimeField(null=True, editable=False)

    def __str__(self) -> str:
        return self.mark

    def get_absolute_url(self) -> str:
        return reverse("member", args=[self.pk])

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.type = self.type or self.KEY
        super().save(*args, **kwargs)

    @property
    def kind(self) -> registry.MemberType:
        return registry.member_types[self.type or self.KEY]

    @property
    def is_stale(self) -> bool:
        return self.engine != engine.engine_version()

    def siblings(self) -> ListedQuerySet["Member"]:
        return Member.objects.filter(project=self.project_id)

    def affected_members(self) -> Sequence[int]:
        return [self.pk]

    def specific(self) -> "Member":
        """This member as an instance of its own type's model."""
        return self.kind.model.objects.select_related("project").defer("result").get(pk=self.pk)

    def stored_rows(self) -> Rows:
        return {table.name: list(table.model.objects.filter(member=self)) for table in self.kind.tables}

    def materials(self) -> dict[str, Material]:
        """The shared materials that this refers to, by the field's name."""
        found = {name: getattr(self, name) for name in self.material_fields()}
        return {name: material for name, material in found.items() if material is not None}

    @classmethod
    def material_fields(cls) -> dict[str, Any]:
        return {
            field.name: field.related_model
            for field in cls._meta.fields
            if isinstance(field.related_model, type) and issubclass(field.related_model, Material)
        }

    def mark_deleted(self, deleted: bool) -> None:
        super().mark_deleted(deleted)
        if not deleted:
            for material in self.specific().materials().values():
                material.mark_deleted(False)

    def row_problems(self, rows: Rows) -> Iterator[tuple[str, Label]]:
        """What is wrong with the rows taken together: a table's or a field's name, and a message."""
        if "loads" in rows:
            actions = [fields.freeze(Action, row) for row in rows["loads"]]
            yield from load_problems(self.project.basis(), actions + self.derived_actions())

    def derived_actions(self) -> list[Action]:
        """Those that the member adds to the entered ones."""
        return []

    def inputs(self, rows: Rows) -> Any:
        """The frozen input of the rules."""
        raise NotImplementedError

    def calculate(self, rows: Rows, analyst: Analyst | None = None, *, explains: bool = True) -> Json:
        analyst = analyst or Analyst(orders=False)

        def rules(sheet: Sheet) -> None:
            inputs = self.inputs(rows)
            outcome = self.kind.check(sheet, inputs)
            sheet.drawing = self.kind.draw(inputs, outcome).stored() if explains else None

        return engine.run(rules, analysed=analyst, explains=explains) | {"pending": analyst.pending}

    def recalculate(self) -> None:
        result = self.calculate(self.stored_rows(), Analyst(orders=True))
        if result["pending"]:
            result["pending"]["progress"] = 0
        summary = {name: result[name] for name in ("status", "utilisation", "governing", "engine")}
        summary["pending"] = result["pending"]["key"] if result["pending"] else ""
        summary["digest"] = hashlib.sha256(json.dumps(result | {"engine": ""}, sort_keys=True).encode()).hexdigest()
        if summary["digest"] != self.digest:
            summary |= NOT_REVIEWED | {"calculated_at": timezone.now()}
        Member.objects.filter(pk=self.pk).update(result=result, **summary)
        awaited = models.Q(number=self.version, inputs__isnull=False) if self.pending else models.Q(status="")
        Version.objects.filter(awaited, member=self.pk).update(
            status=result["status"], utilisation=result["utilisation"]
        )

    @property
    def state(self) -> str:
        """Changes whenever the inputs or the result do."""
        return f"{self.version}-{self.digest}"

    @property
    def is_checked(self) -> bool:
        return self.checker_id is not None and not self.returned_with


class Version(models.Model):
    """A line of a member's history: its inputs as they were saved or, with no inputs, a colleague's review."""

    OFFICE, PROJECT = "member__project__office", "member__project__"

    member = models.ForeignKey(Member, models.CASCADE, related_name="history")
    number = models.PositiveIntegerField()
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    made_at = models.DateTimeField(auto_now_add=True)
    inputs = models.JSONField(null=True)
    """As in a project file, but with materials by their ids, which survive renaming."""
    returned_with = models.TextField(default="")
    status_before = models.CharField(max_length=12, default="")
    utilisation_before = models.FloatField(null=True)
    status = models.CharField(max_length=12, default="")
    """Blank until the transaction that saves it has checked the member."""
    utilisation = models.FloatField(null=True)

    class Meta:
        ordering = ["-pk"]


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
            super().save(*args, **kwargs)
            changed.update(self.affected_members())

    def delete(self, *args: Any, **kwargs: Any) -> tuple[int, dict[str, int]]:
        with checking(self.office_id) as changed:
            changed.update(self.affected_members())
            return super().delete(*args, **kwargs)

    def affected_members(self) -> Sequence[int]:
        return []
