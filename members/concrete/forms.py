from django.utils.translation import gettext_lazy as _

from members.columns.forms import CREEP_AND_FACTORS, FRAME, LOAD_ROW, fire_group
from members.columns.models import FACE_FIELDS
from members.forms.base import IDENTITY, LOADS, NOTES, form_for
from members.forms.layout import Group, Only, Wide

from .models import ConcreteColumn, ConcreteLoad
from .rules.column import Shape

ColumnForm = form_for(
    ConcreteColumn,
    IDENTITY,
    Group(
        _("Section"), "shape", Only("b", "h", shape=Shape.RECTANGLE), Only("diameter", shape=Shape.CIRCLE), "concrete"
    ),
    Group(
        _("Bars and cover"),
        "bar",
        Only("bars_b", "bars_h", shape=Shape.RECTANGLE),
        Only("bars_ring", shape=Shape.CIRCLE),
        *("f_yk", "link", "link_spacing"),
        Only("legs_y", "legs_z", shape=Shape.RECTANGLE),
        *("exposure", "working_life", "cover"),
    ),
    FRAME,
    LOADS,
    fire_group(Only(*FACE_FIELDS, shape=Shape.RECTANGLE)),
    Group(
        _("Creep, execution and overrides"),
        *CREEP_AND_FACTORS,
        *("curvature_factor", "aggregate", "deviation", "quality_control"),
        Wide("reference"),
        folded=True,
    ),
    NOTES,
)

LoadForm = form_for(ConcreteLoad, *LOAD_ROW)
