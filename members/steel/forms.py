from django.utils.translation import gettext_lazy as _

from members.beams.forms import LIMITS, LOAD_ROW, LOADS, POST, POST_LOAD_ROW, SPANS, fire_group
from members.beams.rules.frame import Bracing
from members.forms import base
from members.forms.base import IDENTITY, NOTES, form_for
from members.forms.layout import Group, Only, Wide

from .models import SteelBeam, SteelBeamLoad, SteelPost, SteelPostLoad
from .rules.post import Form

BOARDS = ("board_thickness", "board_conductivity", "board_density", "board_specific_heat")

BeamForm = form_for(
    SteelBeam,
    IDENTITY,
    Group(
        _("Section"),
        *("profile", "steel", "count", "stiffened", Wide("held")),
        Only(Wide("load_height"), "braces", held=[Bracing.SUPPORTS, Bracing.TOP]),
    ),
    SPANS,
    LOADS,
    LIMITS,
    fire_group(Wide("fire_top"), *BOARDS),
    NOTES,
)
BeamLoadForm = form_for(SteelBeamLoad, *LOAD_ROW)

PostForm = form_for(
    SteelPost,
    IDENTITY,
    Group(
        _("Section"),
        *("form", "steel", Only("profile", form=Form.ROLLED), Only("h", "b", form=Form.BOX)),
        *(Only("diameter", form=Form.TUBE), Only("t", "hot_finished", form=[Form.BOX, Form.TUBE])),
    ),
    POST,
    base.LOADS,
    fire_group(*BOARDS),
    base.NOTES_OF_BAR,
)
PostLoadForm = form_for(SteelPostLoad, *POST_LOAD_ROW)
