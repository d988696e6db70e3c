"""Columns that walls and pillars have in common."""

from typing import Any

from django.utils.translation import gettext_lazy as _

from members import fields
from members.sheet import Unit
from members.sheet.units import kN_per_m3, mm

from ..rules.forces import Scheme
from ..rules.geometry import Restraint
from .material import MasonryMember

FORCE = (-100_000, 100_000)


class Upright(MasonryMember):
    height = fields.number(_("Clear height"), "h", mm, (200, 30_000), _("Between the floors."), initial=2750)
    restraint = fields.choice(
        _("Restraint"), Restraint, Restraint.PINNED, _("Concrete floors must span from both sides, or bear on ⅔ t.")
    )
    rho = fields.factor(_("Factor on the height"), "ρ_n", (0.3, 3), _("h_ef = ρ_n h, in place of the derived one."))
    scheme = fields.choice(_("Under lateral load"), Scheme, Scheme.PINNED, _("The moment as a share of w h²."))
    plaster = fields.number(_("Plaster on each face"), "t_pl", mm, (0, 100), _("0 for none."), default=0)
    plaster_weight = fields.number(
        _("Unit weight of the plaster"), "γ_pl", kN_per_m3, (1, 30), _("About 20 for lime and cement."), default=20
    )

    class Meta:
        abstract = True


def axial_force(unit: Unit) -> Any:
    return fields.optional_number(_("Axial force"), "N", unit, FORCE, _("At the top; compression is positive."))


def eccentricity(symbol: str) -> Any:
    return fields.optional_number(
        _("Eccentricity"), symbol, mm, (-5000, 5000), _("Of N at the top; it adds N e to the moment.")
    )


def moments(unit: Unit, mark: str = "") -> tuple[Any, Any, Any]:
    """At the top, middle and base."""
    return (
        fields.optional_number(_("Moment at the top"), f"M_1{mark}", unit, FORCE, _("Equal signs bend the same way.")),
        fields.optional_number(
            _("Moment at mid-height"), f"M_m{mark}", unit, FORCE, _("Blank takes the mean of the ends.")
        ),
        fields.optional_number(
            _("Moment at the base"), f"M_2{mark}", unit, FORCE, _("Blank is 0; in a cantilever, that at the top.")
        ),
    )


def lateral_load(symbol: str, unit: Unit) -> Any:
    return fields.optional_number(_("Lateral load"), symbol, unit, (-500, 500), _("Over the whole height, like wind."))


def horizontal_force(symbol: str, unit: Unit) -> Any:
    return fields.optional_number(_("Horizontal force at the top"), symbol, unit, FORCE, _("Bends a cantilever."))
