"""The yield strengths of structural steel."""

from members.sheet import Provenance, Table, _

THICK = 40

YIELD_STRENGTH = Table(
    "EN 1993-1-1",
    "Tab. 3.1",
    Provenance.CORROBORATED,
    {
        (grade, is_thick): float(values[is_thick])
        for grade, values in {
            "S235": (235, 215),
            "S275": (275, 255),
            "S355": (355, 335),
            "S420": (420, 390),
            "S460": (460, 430),
        }.items()
        for is_thick in (False, True)
    },
    printed={(f"S{f_y}", False) for f_y in (235, 275, 355, 420, 460)},
    about=_("f_y in MPa by grade, and by whether a plate is thicker than 40 mm."),
)
GRADES = list(dict.fromkeys(grade for grade, _is_thick in YIELD_STRENGTH.values))
