from collections.abc import Iterator

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise as Label

from members import fields
from members.columns.models import Column, ColumnLoad
from members.models import Problem, Rows
from members.rolled.grades import GRADES
from members.rolled.profiles import PROFILES
from members.sheet.units import MPa, mm, one

from .rules import section as rules

WELDED = "welded"


def _profiles() -> list[tuple[str, Label]]:
    return [*((name, name) for name in PROFILES), (WELDED, _("Welded"))]


def _grades() -> list[tuple[str, Label]]:
    return [(grade, grade) for grade in GRADES]


class EncasedColumn(Column):
    profile = fields.pick(_("Steel section"), _profiles, "HEB 300", _("y is its strong axis."))
    h = fields.number(_("Depth, along z"), "h", mm, (100, 2000), _("Over the flanges."), initial=300)
    b = fields.number(_("Width, along y"), "b", mm, (100, 1000), _("Of the flanges."), initial=300)
    t_w = fields.number(_("Web thickness"), "t_w", mm, (3, 80), _("Welds are ignored."), initial=10)
    t_f = fields.number(_("Flange thickness"), "t_f", mm, (4, 80), _("Of each flange."), initial=20)
    steel = fields.pick(_("Steel"), _grades, "S235", _("Strength class."))
    bar = fields.number(_("Bar diameter"), "Ø", mm, (6, 50), _("All main bars are alike."), initial=25)
    bars = fields.number(
        _("Bars in each chamber"), "n", one, (2, 12), _("In a row along the concrete face."), default=2, whole=True
    )
    u_1 = fields.number(_("Bar axis from the flange"), "u_1", mm, (5, 500), _("From its inner face."), default=50)
    u_2 = fields.number(_("Bar axis from the concrete face"), "u_2", mm, (5, 500), _("The open side."), default=50)
    f_y = fields.optional_number(
        _("Yield strength of the steel"), "f_y", MPa, (150, 460), _("Blank follows the grade.")
    )
    E_cm = fields.optional_number(
        _("Modulus of the concrete"), "E_cm", MPa, (10_000, 50_000), _("Blank follows the class.")
    )

    class Meta:
        pass

    def shape(self) -> rules.Shape:
        welded = self.profile == WELDED
        h, b, t_w, t_f, r = (self.h, self.b, self.t_w, self.t_f, 0) if welded else PROFILES[self.profile]
        return rules.Shape(
            "" if welded else self.profile, h, b, t_w, t_f, r, self.bar, int(self.bars), self.u_1, self.u_2
        )

    def footprint(self) -> tuple[float, float]:
        shape = self.shape()
        return shape.b, shape.h

    def section_and_material(self) -> tuple[str, str]:
        own = f"{self.b:g} × {self.h:g}" if self.b and self.h else ""
        return self.profile if self.profile[-1:].isdigit() else own, f"{self.steel}, {self.concrete}"

    def inputs(self, rows: Rows) -> rules.Column:
        return fields.freeze(rules.Column, self, shape=self.shape(), **self.shared_inputs(rows))

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        shape, radius = self.shape(), self.bar / 2
        row = shape.h - 2 * (shape.t_f + self.u_1)
        from_web = (shape.b - shape.t_w) / 2 - self.u_2
        in_fillet = (
            max(from_web, self.u_1) < shape.r
            and (shape.r - from_web) ** 2 + (shape.r - self.u_1) ** 2 > (shape.r - radius) ** 2
        )
        if self.u_2 <= radius:
            yield "u_2", _("The bars would lie outside the section.")
        elif from_web < radius or in_fillet:
            yield "u_2", _("The bars would overlap the steel section.")
        if self.u_1 < radius or row < 0:
            yield "u_1", _("The bars would overlap the steel section.")
        elif row < (shape.bars - 1) * self.bar:
            yield "bars", _("The bars overlap.")


class EncasedLoad(ColumnLoad):
    pass
