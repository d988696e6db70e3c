"""Where a member type, or a kind of material that members share, registers itself once."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from django_stubs_ext import StrOrPromise as Label

from .sheet import Drawing, Sheet

if TYPE_CHECKING:
    from .forms.base import GroupedForm
    from .models import Material, Member, Row


@dataclass(frozen=True, eq=False)
class RowTable:
    """A list that belongs to a member: its loads, for instance."""

    name: str
    form: type["GroupedForm"]
    add_label: Label
    most: int
    starting_rows: Sequence[Mapping[str, Any]] = ()

    @property
    def model(self) -> type["Row"]:
        return self.form._meta.model


@dataclass(frozen=True, eq=False)
class MemberType:
    key: str
    title: Label
    summary: Label
    mark_prefix: Label
    form: type["GroupedForm"]
    check: Callable[[Sheet, Any], Any]
    """Writes the calculation from the model's `inputs()`. What it returns is passed to `draw`."""
    draw: Callable[[Any, Any], Drawing]
    tables: Sequence[RowTable] = field(default=())

    @property
    def model(self) -> type["Member"]:
        return self.form._meta.model


@dataclass(frozen=True, eq=False)
class MaterialType:
    key: str
    title: Label
    add_label: Label
    form: type["GroupedForm"]
    describe: Callable[[Sheet, Any], Any]
    """Writes the derivation of its properties from the model's `inputs()`."""
    headline: Sequence[str]
    """The symbols that stand for it in the project's list."""
    starting_name: Label

    @property
    def model(self) -> type["Material"]:
        return self.form._meta.model


member_types: dict[str, MemberType] = {}
material_types: dict[str, MaterialType] = {}


def register(kind: MemberType | MaterialType) -> None:
    kind.model.KEY = kind.key
    if isinstance(kind, MemberType):
        member_types[kind.key] = kind
    else:
        material_types[kind.key] = kind
