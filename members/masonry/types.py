"""Registers masonry and the members that are built of it."""

from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from members.forms.base import load_table
from members.registry import MaterialType, MemberType, register

from . import drawings, forms
from .rules.material import describe
from .rules.pillar import check_pillar
from .rules.wall import check_wall

register(
    MaterialType(
        key="masonry",
        title=_("Masonry"),
        add_label=_("Add masonry"),
        form=forms.MasonryForm,
        describe=describe,
        headline=["f_k", "γ_M", "f_d"],
        starting_name=_("Clay blocks P10 on M5"),
    )
)
register(
    MemberType(
        key="masonry-wall",
        title=_("Masonry wall"),
        summary=_("Vertical load, floors and wind, per metre"),
        mark_prefix=pgettext_lazy("mark of a wall", "W"),
        form=forms.WallForm,
        check=check_wall,
        draw=drawings.draw_wall,
        tables=[load_table(forms.WallLoadForm, {"N": 120}, {"N": 30})],
    )
)
register(
    MemberType(
        key="masonry-pillar",
        title=_("Masonry pillar"),
        summary=_("Compression and bending about both axes"),
        mark_prefix=pgettext_lazy("mark of a pillar", "P"),
        form=forms.PillarForm,
        check=check_pillar,
        draw=drawings.draw_pillar,
        tables=[load_table(forms.PillarLoadForm, {"N": 90}, {"N": 30})],
    )
)

# The members' names in examples/, listed here so that the sample project is translated.
_EXAMPLES = (
    _("Pillar in fire"),
    _("Outer wall of a hall"),
    _("Inner loadbearing wall"),
    _("Eccentrically loaded pillar"),
)
