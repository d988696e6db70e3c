from django.utils.translation import gettext_lazy as _

from members.forms.base import LOAD_FACTOR, LOAD_GROUP, LOAD_HEAD, SourceForm
from members.forms.layout import Group, Item, Lines, Only, RowsOf, Wide

from .models import FIRE_RATINGS, FURTHER_SPANS
from .rules.frame import Scheme

SPANS = Group(
    _("Spans"),
    Wide("scheme"),
    "span",
    "bearing",
    Only(
        "span_2",
        Group(
            _("More spans, and overhangs"),
            *FURTHER_SPANS[1:],
            "left_overhang",
            "right_overhang",
            "anchored",
            folded=True,
        ),
        scheme=Scheme.SUPPORTED,
    ),
)
LOADS = Group(
    _("Loads"),
    RowsOf("loads"),
    Lines("sources", SourceForm, _("Source"), _("Add a load from the building"), 40),
    note=_("Downwards is positive. The beam's own weight is added, and imposed load is arranged span by span."),
)
LOAD_ROW = (
    *LOAD_HEAD,
    "q",
    "F",
    "x",
    LOAD_FACTOR,
    Group(_("Partial load, and more"), "x_1", "x_2", LOAD_GROUP, folded=True),
)


def fire_group(*details: Item) -> Group:
    return Group(_("Fire"), "fire", Only("fire_eta_fi", *details, fire=FIRE_RATINGS))


LIMITS = Group(_("Deflection"), "deflection_limit", "variable_limit")
POST = Group(_("Length and buckling"), "length", Wide("y_ends", starts_line=True), Wide("z_ends", starts_line=True))
POST_LOAD_ROW = (
    *LOAD_HEAD,
    *("N", "My_top", "My_base", LOAD_FACTOR),
    Group(_("Bending about z, and more"), "Mz_top", "Mz_base", "wz", "wy", "Vz", "Vy", LOAD_GROUP, folded=True),
)
