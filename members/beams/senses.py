"""Which way the inputs of any beam help."""

from members.senses import DESIGN_CASES, LOADED, Excuse, Senses, blanks

BEAM = LOADED + Senses(
    helps=("bearing",),
    harms=("fire", "deflection_limit"),
    blanks=blanks(
        none="span_2 span_3 span_4 span_5 variable_limit",
        asked="anchored",
        derived="fire_eta_fi loads.x_1 loads.x_2 loads.x",
    ),
    excuses=(
        Excuse([DESIGN_CASES], "They give no deflection and no arrangement by spans, and the report warns of it."),
    ),
)
POST = LOADED + Senses(harms=("fire", "length"), blanks=blanks(derived="fire_eta_fi", none="torsion"))
