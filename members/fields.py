"""Model fields that know their symbol, unit, range and line of help, and the form fields made from them.

`default` is what a project file means by leaving the field out, so it can never change.
`initial` is only what a new form opens with.
"""

from collections.abc import Callable, Iterable
from dataclasses import fields as dataclass_fields
from typing import Any, TypeVar

from django import forms
from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django_stubs_ext import StrOrPromise as Label

from .sheet import Option, Unit
from .sheet.units import one
from .typed import numbers, sums

Inputs = TypeVar("Inputs")

SMALLEST = 1e-6
"""Anything nearer to zero is a slip or an analysis program's noise, and is read as zero."""


class NumberInput(forms.TextInput):
    def format_value(self, value: Any) -> str | None:
        return sums.shown(value) if isinstance(value, int | float) else super().format_value(value)


class NumberFormField(forms.Field):
    widget = NumberInput

    def __init__(self, *, symbol: str, unit: Unit, limits: tuple[float, float], whole: bool, **kwargs: Any) -> None:
        self.symbol, self.unit, self.limits, self.whole = symbol, unit.name, limits, whole
        super().__init__(**kwargs)

    def widget_attrs(self, widget: forms.Widget) -> dict[str, str]:
        # A phone's decimal keypad has no minus.
        return {"autocomplete": "off"} | ({"inputmode": "decimal"} if self.limits[0] >= 0 else {})

    def to_python(self, value: Any) -> float | None:
        if isinstance(value, str):
            value = value.strip()
            number = sums.parse(value.removesuffix(self.unit)) if value else None
        else:
            number = value if value is None or isinstance(value, sums.Sum) else numbers.finite(value)
        return 0.0 if number is not None and abs(number) < SMALLEST else number

    def validate(self, value: float | None) -> None:
        super().validate(value)
        if value is None:
            return
        least, most = self.limits
        if not least <= value <= most:
            words = {"least": numbers.plain(least), "most": f"{numbers.plain(most)} {self.unit}".strip()}
            message = _("Enter a value from %(least)s to %(most)s.") % words
            meant = {"mm": value * 1000, "m": value / 1000}.get(self.unit)
            if meant is not None and least <= meant <= most:
                question = _("Do you mean %(value)s %(unit)s?")
                message = f"{question % {'value': numbers.plain(round(meant, 6)), 'unit': self.unit}} {message}"
            raise ValidationError(message, code="range")
        if self.whole and value != int(value):
            raise ValidationError(_("Enter a whole number."), code="invalid")


class Described(models.Field):
    """Keeps wording and ranges out of migrations, which record the column alone."""

    column_type: type[models.Field]

    def __init__(self, *args: Any, form: dict[str, Any] | None = None, **kwargs: Any) -> None:
        self.form_options = form or {}
        super().__init__(*args, **kwargs)

    def deconstruct(self) -> Any:
        name, _path, args, kwargs = super().deconstruct()
        kept = {key: value for key, value in kwargs.items() if key in ("default", "null", "max_length")}
        return name, f"django.db.models.{self.column_type.__name__}", args, kept

    def clone(self) -> Any:
        return self.column_type(**self.deconstruct()[3])


class NumberField(Described, models.FloatField):
    column_type = models.FloatField

    def formfield(self, **kwargs: Any) -> Any:
        return super().formfield(**{"form_class": NumberFormField, **self.form_options, **kwargs})


class TextField(Described, models.CharField):
    column_type = models.CharField
    options: type[Option] | None = None

    def formfield(self, **kwargs: Any) -> Any:
        if self.choices is not None and self.has_default():
            kwargs["choices"] = self.choices
        return super().formfield(**self.form_options, **kwargs)


class SumsField(models.JSONField):
    """Holds the texts of the model's numbers that were typed as sums, by their names."""

    def pre_save(self, model_instance: models.Model, add: bool) -> dict[str, str] | None:
        return {name: value.text for name, value in vars(model_instance).items() if isinstance(value, sums.Sum)} or None

    def deconstruct(self) -> Any:
        name, _path, args, kwargs = super().deconstruct()
        return name, "django.db.models.JSONField", args, kwargs

    def clone(self) -> Any:
        return models.JSONField(**self.deconstruct()[3])


class LinesFormField(forms.Field):
    """Stands for a grid. The form that has it reads the grid, and puts its entries here."""

    table: Any
    """The `RowTable`, which the layout gives it."""


class LinesField(Described, models.JSONField):
    """The entries of `Line`s, as a project file has them."""

    column_type = models.JSONField

    def formfield(self, **kwargs: Any) -> Any:
        return LinesFormField(label=self.verbose_name, required=False)


class FlagField(Described, models.BooleanField):
    column_type = models.BooleanField


def number(
    label: Label,
    symbol: str,
    unit: Unit,
    limits: tuple[float, float],
    help: Label,
    *,
    default: float | None = None,
    initial: float | None = None,
    whole: bool = False,
) -> "models.FloatField[float, float]":
    """A number that must be given, unless it has a default, or has no `initial` and the form hides it."""
    form = {"symbol": symbol, "unit": unit, "limits": limits, "whole": whole}
    if default is None:
        return NumberField(label, help_text=help, form=form | {"initial": initial}, null=initial is None)
    return NumberField(label, help_text=help, form=form, default=default)


def optional_number(
    label: Label,
    symbol: str,
    unit: Unit,
    limits: tuple[float, float],
    help: Label,
    *,
    needed: bool = False,
    initial: float | None = None,
    whole: bool = False,
) -> "models.FloatField[Any, float | None]":
    """A number that may be blank; a `needed` one only while the form hides it."""
    form = {"symbol": symbol, "unit": unit, "limits": limits, "whole": whole, "initial": initial}
    return NumberField(label, help_text=help, form=form, null=True, blank=not needed)


def factor(label: Label, symbol: str, limits: tuple[float, float], help: Label) -> Any:
    """An optional number without a unit, as most overrides are."""
    return optional_number(label, symbol, one, limits, help)


def choice(
    label: Label, options: type[Option], default: Option, help: Label = "", *, among: Iterable[Option] | None = None
) -> "models.CharField[str, str]":
    choices = [(option.value, gettext_lazy(option.label)) for option in among or options]
    field = TextField(label, help_text=help, max_length=32, choices=choices, default=default.value)
    field.options = options
    return field


def pick(
    label: Label, choices: Callable[[], list[tuple[str, Label]]], default: str, help: Label = ""
) -> "models.CharField[str, str]":
    """A choice from a list that is data, not an enumeration."""
    return TextField(label, help_text=help, max_length=32, choices=choices, default=default)


def words(label: Label, length: int, help: Label = "", *, needed: bool = False) -> "models.CharField[str, str]":
    return TextField(label, help_text=help, max_length=length, blank=not needed, default="")


def lines(label: Label) -> Any:
    return LinesField(label, default=list, blank=True)


def flag(label: Label, help: Label = "", *, default: bool = False) -> "models.BooleanField[bool, bool]":
    return FlagField(label, help_text=help, default=default)


def freeze(inputs: type[Inputs], model: models.Model, prefix: str = "", /, **given: Any) -> Inputs:
    """A frozen dataclass whose fields, unless given, are the model's fields of the same name."""
    for field in dataclass_fields(inputs):  # type: ignore[arg-type]
        if field.name not in given and field.kw_only:  # the model need have no such column
            given[field.name] = getattr(model, prefix + field.name, field.default)
        elif field.name not in given:
            value = getattr(model, prefix + field.name)
            options = getattr(model._meta.get_field(prefix + field.name), "options", None)
            given[field.name] = options(value) if options else value
    return inputs(**given)
