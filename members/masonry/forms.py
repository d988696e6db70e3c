from django.utils.translation import gettext_lazy as _

from members.forms.base import IDENTITY, LOAD_FACTOR, LOAD_GROUP, LOAD_HEAD, LOADS, NOTES, form_for
from members.forms.layout import Group, Only, Wide

from . import models
from .rules.geometry import HELD, Sides, Stiffening
from .rules.kinds import AGGREGATE_CONCRETE, Mortar

DECLARED = ("f_k", "f_b", "delta", "K", "gamma_M", "K_E", "phi_inf", "f_vk0", Wide("reference"))
OVERRIDES_NOTE = _("Blank follows the standard. The report marks whatever you enter here.")

MasonryForm = form_for(
    models.Masonry,
    Group(_("Masonry"), Wide("name"), "unit_weight", "execution_class"),
    Group(
        _("Masonry units"),
        Wide("unit_material"),
        *("group", "category", "f_u", "unit_width", "unit_height", "moisture_factor"),
        Only("infill_strength", unit_material=AGGREGATE_CONCRETE),
    ),
    Group(
        _("Mortar and joints"),
        Wide("mortar"),
        "specification",
        Only("f_m", mortar=[mortar for mortar in Mortar if mortar is not Mortar.THIN]),
        "perpends",
        Wide("longitudinal_joint"),
    ),
    Group(_("Declared values and overrides"), *DECLARED, folded=True, note=OVERRIDES_NOTE),
)

WallForm = form_for(
    models.Wall,
    IDENTITY,
    Group(_("Wall"), Wide("masonry"), "thickness", "height", "length", "plaster"),
    Group(
        _("Supports"),
        Wide("restraint"),
        Only(
            Wide("sides"), Wide("scheme"), Only(Wide("sides_confirmed"), sides=[Sides.ONE, Sides.BOTH]), restraint=HELD
        ),
        "stiffening",
        Only("pier_spacing", "pier_width", "pier_thickness", stiffening=Stiffening.PIERS),
        Only("outer_leaf", "k_tef", Wide("ties_confirmed"), stiffening=Stiffening.CAVITY),
    ),
    LOADS,
    Group(
        _("Floors by span"),
        *("left_span", "left_g", "left_q", "right_span", "right_g", "right_q"),
        Wide("floor_use"),
        *("floor_thickness", "floor_modulus", "floor_strip"),
        Wide("wall_above"),
        Wide("floor_below"),
        folded=True,
        note=_(
            "Concrete floors at the top of the wall. Their load and the joint moments are added to the loads above."
        ),
    ),
    Group(_("Overrides"), "wall_weight", "plaster_weight", "rho", *DECLARED, folded=True, note=OVERRIDES_NOTE),
    NOTES,
)

WallLoadForm = form_for(
    models.WallLoad,
    *LOAD_HEAD,
    *("N", "e", "w"),
    LOAD_FACTOR,
    Group(_("Moments and more"), "M_top", "M_mid", "M_base", "H", LOAD_GROUP, folded=True),
)

PillarForm = form_for(
    models.Pillar,
    IDENTITY,
    Group(_("Pillar"), Wide("masonry"), "thickness", "width", "height", "plaster"),
    Group(_("Supports"), Wide("restraint"), Wide("restraint_b"), Wide("scheme")),
    LOADS,
    Group(_("Overrides"), "plaster_weight", "rho", "rho_b", *DECLARED, folded=True, note=OVERRIDES_NOTE),
    NOTES,
)

PillarLoadForm = form_for(
    models.PillarLoad,
    *LOAD_HEAD,
    *("N", "e", "e_b"),
    LOAD_FACTOR,
    Group(_("Bending along t, and more"), "M_top", "M_mid", "M_base", "w", "H", LOAD_GROUP, folded=True),
    Group(_("Bending along b"), "M_top_b", "M_mid_b", "M_base_b", "w_b", "H_b", folded=True),
)
