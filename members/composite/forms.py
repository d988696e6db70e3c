from django.utils.translation import gettext_lazy as _

from members.columns.forms import CREEP_AND_FACTORS, FRAME, LOAD_ROW, fire_group
from members.columns.models import FACE_FIELDS
from members.forms.base import IDENTITY, LOADS, NOTES_OF_BAR, form_for
from members.forms.layout import Group, Only, Wide

from .models import WELDED, EncasedColumn, EncasedLoad

ColumnForm = form_for(
    EncasedColumn,
    IDENTITY,
    Group(_("Section"), "profile", "steel", "concrete", Only("h", "b", "t_w", "t_f", profile=WELDED)),
    Group(_("Bars"), "bar", "bars", "u_1", "u_2", "f_yk"),
    FRAME,
    LOADS,
    fire_group(Only(*FACE_FIELDS)),
    Group(_("Creep and overrides"), *CREEP_AND_FACTORS, "f_y", "E_cm", Wide("reference"), folded=True),
    NOTES_OF_BAR,
)

LoadForm = form_for(EncasedLoad, *LOAD_ROW)
