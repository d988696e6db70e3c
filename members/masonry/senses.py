"""Which way the inputs of masonry members help."""

from typing import Any

from members.senses import LOADED, RETAINING, Excuse, Senses, blanks


def _has_cast_floor(wall: Any) -> bool:
    return (wall.left_span or wall.right_span) and wall.floor_construction == "cast"


def _stands_by_weight(member: Any) -> bool:
    return "free" in (getattr(member, name, "") for name in ("restraint", "restraint_b"))


MASONRY = Senses(
    helps=("masonry.f_u", "masonry.f_m", "f_k"),
    harms=("gamma_M",),
    blanks=blanks(derived="f_k f_b delta K gamma_M K_E f_vk0", worst="phi_inf"),
    excuses=(Excuse(["phi_inf"], "Blank is the top of the standard's range, which a maker's value may exceed."),),
)
HEATED = Senses(
    helps=("declared_minutes", "heat_specific_heat"),
    harms=("fire_minutes", "heat_conductivity", "heat_hot_conductivity"),
    blanks=blanks(
        derived="heat_depth_1 heat_depth_2 heat_depth_minutes eta_fi heat_expansion",
        asked="heat_conductivity heat_hot_conductivity heat_specific_heat",
        worst="heat_c heat_plaster_conductivity",
    ),
    excuses=(
        Excuse(
            ["heat_hot_conductivity"],
            "A dense material's conductivity doesn't rise, so a blank keeps the cold one.",
            lambda member: member.masonry.unit_material not in ("aerated", "lightweight-concrete"),
        ),
    ),
)
UPRIGHT = Senses(
    helps=("thickness", "f_xk1", "f_xk2"),
    harms=("height", "rho"),
    blanks=blanks(derived="rho f_xk1 f_xk2 csn_gamma_u", asked="csn_phi csn_eta csn_read_for", none="csn_brick"),
    excuses=(
        Excuse(["height"], "A taller cantilever weighs more, which holds a moment at its top.", _stands_by_weight),
        Excuse(["csn_phi", "csn_eta", "csn_read_for"], "Without them, the Eurocode decides alone."),
    ),
)
_STANDING = LOADED + MASONRY + HEATED
_PIERCED = Senses(
    harms=("openings",),
    excuses=(Excuse(["height"], "A taller wall has more masonry over its openings.", lambda wall: wall.openings),),
)

WALL = (
    _STANDING
    + UPRIGHT
    + _PIERCED
    + Senses(
        helps=("floor_bearing", "bearings.length", "bearings.depth"),
        harms=("bearings.force", "chases.depth"),
        blanks=blanks(
            derived="wall_weight simplified_span bearings.height",
            worst="left_width right_width",
            asked="left_g right_g bearings.G_k",
            none="left_span right_span bearings.spacing bearings.spreader_length bearings.spreader_height bearings.Q_k",
            assumed="length left_q right_q floor_bearing bearings.end_distance",
        ),
        excuses=(
            Excuse(
                ["thickness", "height", "masonry.f_u", "masonry.f_m", "f_k"],
                "A less stiff wall draws less moment from a cast floor.",
                _has_cast_floor,
            ),
            Excuse(["left_width", "right_width"], "A slab that spans two ways also puts less weight on a light wall."),
        ),
    )
)
PILLAR = _STANDING + UPRIGHT + Senses(helps=("width",), blanks=blanks(derived="rho_b", none="torsion"))
PANEL = (
    _STANDING
    + _PIERCED
    + Senses(helps=("thickness", "f_xk1", "f_xk2"), harms=("height", "length"), blanks=blanks(derived="f_xk1 f_xk2"))
)
BASEMENT = (
    _STANDING
    + RETAINING
    + Senses(helps=("thickness",), harms=("cross_walls",), blanks=blanks(worst="cross_walls", none="length water"))
)
SHEAR_WALL = LOADED + MASONRY + Senses(helps=("thickness", "length"), harms=("height",))
BRACING = MASONRY + Senses(helps=("walls.length", "walls.thickness"), harms=("wind",))
LINTEL = (
    LOADED
    + MASONRY
    + Senses(
        helps=("bearing", "width", "level", "q_Rd", "M_Rd", "V_Rd", "declared_fire"),
        harms=("span", "weight", "fire"),
        blanks=blanks(
            worst="level loads.x", derived="loads.z", asked="declared_fire", assumed="width declared_bearing"
        ),
        excuses=(
            Excuse(
                ["bearing"],
                "The span is between the bearings' centres, so a shorter bearing lessens the forces.",
                lambda lintel: lintel.declaration != "none",
            ),
        ),
    )
)
