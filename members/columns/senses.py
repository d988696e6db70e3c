"""Which way the inputs of members of concrete help."""

from members.senses import DESIGN_CASES, LOADED, Excuse, Senses, blanks

OF_CONCRETE = LOADED + Senses(
    helps=("concrete", "bar"),
    harms=("gamma_C", "creep"),
    blanks=blanks(derived="creep gamma_C gamma_S fire_eta_fi sustained"),
    excuses=(Excuse([DESIGN_CASES], "Their lasting share is assumed to be 75 %, and the report says so."),),
)
COLUMN = OF_CONCRETE + Senses(
    harms=("length", "fire", "y_l_0", "z_l_0"), blanks=blanks(derived="y_l_0 z_l_0 fire_l_0", none="torsion")
)
