"""The parts of a form that every column has."""

from django.utils.translation import gettext_lazy as _

from members.forms.base import LOAD_FACTOR, LOAD_GROUP, LOAD_HEAD
from members.forms.layout import Group, Item, Only, Wide

from .models import FIRE_RATINGS
from .rules.lengths import AXES, Ends

FRAME = Group(
    _("Length and restraint"),
    "length",
    Wide("self_weight"),
    *(
        item
        for axis in AXES
        for item in (
            Wide(f"{axis}_ends", starts_line=True),
            f"{axis}_l_0",
            Only(f"{axis}_k_1", f"{axis}_k_2", **{f"{axis}_ends": [Ends.BRACED, Ends.UNBRACED]}),
        )
    ),
)

CREEP_AND_FACTORS = ("humidity", "loading_age", "creep", "sustained", "gamma_C", "gamma_S")

LOAD_ROW = (
    *LOAD_HEAD,
    *("N", "My_top", "My_base"),
    Only(LOAD_FACTOR, self_weight=True),
    Group(_("Bending about z, and more"), "Mz_top", "Mz_base", "wz", "wy", "Vz", "Vy", LOAD_GROUP, folded=True),
)
ANALYSIS = Group(
    _("Analysis of the heated section"),
    Wide("fire_analyse"),
    *("fire_aggregate", "fire_bar_kind", "fire_moisture", "fire_upper_conductivity"),
    folded=True,
)


def fire_group(faces: Item) -> Group:
    details = ("fire_curve", "fire_eta_fi", Wide("fire_storey", starts_line=True), "fire_l_0", faces, ANALYSIS)
    return Group(_("Fire"), "fire", Only(*details, fire=FIRE_RATINGS))
