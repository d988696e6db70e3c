"""Which way the inputs of concrete members help."""

from members.columns import senses
from members.senses import RETAINING, Excuse, Senses, blanks

_DETAILED = Senses(
    excuses=(
        Excuse(["bar"], "Thinner bars need less cover, thinner links and less room."),
        Excuse(["concrete"], "Weaker concrete cracks sooner, and so needs fewer bars to carry that moment."),
    )
)
COLUMN = senses.COLUMN + _DETAILED + Senses(harms=("link_spacing",), blanks=blanks(derived="cover curvature_factor"))
WALL = (
    senses.OF_CONCRETE
    + RETAINING
    + _DETAILED
    + Senses(
        harms=("height", "l_0", "fire_minutes", "horizontal_spacing"),
        blanks=blanks(derived="l_0 cover wall_weight", none="fill", assumed="length water"),
    )
)
