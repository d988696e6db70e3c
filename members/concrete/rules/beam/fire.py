"""Beams and one-way slabs by their tables, EN 1992-1-2 5.6 and 5.7."""

from members.beams.rules.heated import Fire, in_fire
from members.sheet import Method, Provenance, Quantity, Sheet, Table, _, constant, interpolate, verbatim
from members.sheet.units import mm

from ..fire.walls import SLABS
from .detailing import in_tension
from .section import Built

STANDARD = "EN 1992-1-2"
_ABOUT = _("Pairs of the least width and its axis distance in mm, by the minutes.")
SIMPLE: Table[int, tuple[tuple[float, float], ...]] = Table(
    STANDARD,
    "Tab. 5.5",
    Provenance.CORROBORATED,
    {
        30: ((80, 25), (120, 20), (160, 15), (200, 15)),
        60: ((120, 40), (160, 35), (200, 30), (300, 25)),
        90: ((150, 55), (200, 45), (300, 40), (400, 35)),
        120: ((200, 65), (240, 60), (300, 55), (500, 50)),
        180: ((240, 80), (300, 70), (400, 65), (600, 60)),
    },
    about=_ABOUT,
)
CONTINUOUS: Table[int, tuple[tuple[float, float], ...]] = Table(
    STANDARD,
    "Tab. 5.6",
    Provenance.CORROBORATED,
    {30: ((80, 15), (160, 12)), 60: ((120, 25), (200, 12)), 90: ((150, 35), (250, 25))},
    about=_ABOUT,
)
"""Up to R 90. Beyond it the first inner support has further rules, so a beam counts as simple."""
THICKNESSES: Table[int, float] = Table(
    STANDARD,
    "Tab. 5.8, h_s",
    Provenance.CORROBORATED,
    {30: 60, 60: 80, 90: 100, 120: 120, 180: 150},
    about=_("The least thickness of a slab in mm, by the minutes."),
)


def check_fire(sheet: Sheet, built: Built, fire: Fire) -> None:
    method, _cases = in_fire(
        sheet, Fire(fire.minutes, None, fire.top), built.forces.cases, "tables", _("Tabulated data"), f"{STANDARD}:2004"
    )
    beam, minutes = built.beam, min(each for each in SIMPLE.values if each >= fire.minutes)
    by = [verbatim(f"R {minutes}")]
    thinnest = min((each.bars[1] for each in in_tension(built)), default=beam.bottom[1])
    a = sheet.let("a_s", built.cover + constant(thinnest, mm) / 2, _("Axis distance of the bars"))
    if beam.is_slab:
        sheet.precondition(method, not fire.top, _("The fire is below the slab only"))
        h_min = sheet.lookup("h_min", THICKNESSES, minutes, _("Least thickness"), by=by, unit=mm)
        _limit(sheet, method, "fire-thickness", _("Least thickness"), h_min, built.h)
        a_min = sheet.lookup("a_min", SLABS, minutes, _("Least axis distance"), by=by, unit=mm)
        _limit(sheet, method, "fire-axis-distance", _("Least axis distance"), a_min, a)
        return
    table = CONTINUOUS if len(beam.frame.shape.spans) > 1 and minutes in CONTINUOUS and _is_held(built) else SIMPLE
    pairs = dict(table[minutes])
    b_min = sheet.tabulated("b_min", min(pairs), table, _("Least width"), by=by, unit=mm)
    _limit(sheet, method, "fire-width", _("Least width"), b_min, built.b)
    if beam.b >= min(pairs):
        needed = interpolate(pairs, min(beam.b, max(pairs)))
        a_min = sheet.tabulated("a_min", needed, table, _("Least axis distance"), by=[*by, built.b], unit=mm)
        if beam.b <= sorted(pairs)[2 if table is SIMPLE else 1]:
            a_min = sheet.let(
                "a_sd", a_min + constant(10, mm), _("Least axis distance from the side"), clause=table.clause
            )
        _limit(sheet, method, "fire-axis-distance", _("Least axis distance"), a_min, a)
    if fire.top:
        _limit(sheet, method, "fire-depth", _("Least depth"), b_min, built.h)
        _limit(sheet, method, "fire-area", _("Least area"), 2 * b_min**2, built.b * built.h)


def _is_held(built: Built) -> bool:
    """Whether each inner support has top bars."""
    return all(each.bars[0] for each in built.layers[-len(built.forces.shape.supports) :][1:-1])


def _limit(sheet: Sheet, method: Method, id: str, title: str, least: Quantity, actual: Quantity) -> None:
    sheet.check(method.criterion(id, title, "5.6, 5.7", limit=True), least, actual)
