"""Tabulated data for walls, EN 1992-1-2 5.4."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from members.columns.rules.exposure import FIRE_CLASSES, Curve, Situation
from members.columns.rules.forces import Level
from members.sheet import (
    Message,
    Method,
    Provenance,
    Quantity,
    Sheet,
    Table,
    _,
    constant,
    maximum,
    rounded,
    text,
    verbatim,
)
from members.sheet.units import MPa, mm

from ..moments import Strut
from .method_a import GREATEST_MU, STANDARD, load_level

LEVELS = (0.35, 0.7)
_ROWS = {
    30: ((100, 10), (120, 10), (120, 10), (120, 10)),
    60: ((110, 10), (120, 10), (130, 10), (140, 10)),
    90: ((120, 20), (140, 10), (140, 25), (170, 25)),
    120: ((150, 25), (160, 25), (160, 35), (220, 35)),
    180: ((180, 40), (200, 45), (210, 50), (270, 55)),
    240: ((230, 55), (250, 55), (270, 60), (350, 60)),
}
# The first two agree with pamd-eurocodes 0.3.0.
LOADBEARING = Table(
    STANDARD,
    "Tab. 5.4",
    Provenance.CORROBORATED,
    {(minutes, sides): row[sides - 1 :: 2] for minutes, row in _ROWS.items() for sides in (1, 2)},
    about=_("By minutes and exposed sides: thickness and axis distance for μ_fi of 0.35 and 0.7."),
)
PARTITIONS = Table(
    STANDARD,
    "Tab. 5.3",
    Provenance.CORROBORATED,
    dict(zip(FIRE_CLASSES, (60.0, 80.0, 100.0, 120.0, 150.0, 175.0), strict=True)),
    about=_("Least thickness in mm for EI, by minutes."),
)
SLABS = Table(
    STANDARD,
    "Tab. 5.8",
    Provenance.CORROBORATED,
    dict(zip(FIRE_CLASSES, (10.0, 20.0, 30.0, 40.0, 55.0, 65.0), strict=True)),
    about=_("Least axis distance in mm of a slab that spans one way, by minutes."),
)
MOST_SLENDER, MOST_ECCENTRIC = 40, 0.15
SHORT_WALL, LONGEST_PIER = 1000, 3000
"""In mm. Under the first, a fire goes round a wall that doesn't separate. Beyond the second, its ends are ignored."""


@dataclass(frozen=True)
class Slab:
    """What the tables need to know of a wall."""

    axis: str
    t: Quantity
    a: Quantity | None
    """None for plain concrete."""
    f_ck: Quantity
    sides: int
    length: Quantity | None = None
    """If the fire reaches its ends."""


def tabulated_scope(sheet: Sheet, method: Method, slab: Slab, situation: Situation) -> None:
    sheet.heading(method.title, level=2)
    sheet.precondition(method, situation.fire.curve is Curve.STANDARD, _("The fire follows the standard curve"))
    sheet.precondition(method, situation.loading.is_braced, _("The top is held, as it is in a furnace test"))
    sheet.condition(method, slab.f_ck <= constant(50, MPa), _("Concrete of normal strength"), clause="6.1")
    sheet.condition(method, situation.loading.l / slab.t <= MOST_SLENDER, _("Height over thickness"), clause="5.4.1")


def check_insulation(sheet: Sheet, method: Method, slab: Slab, minutes: int) -> None:
    title = _("Least thickness to separate")
    least = sheet.lookup("t_EI", PARTITIONS, minutes, title, by=[verbatim(f"EI {minutes}")], unit=mm)
    sheet.check(method.criterion(f"fire-separation-{method.id}", title, "Tab. 5.3", limit=True), least, slab.t)


def check_table(sheet: Sheet, slab: Slab, situation: Situation, load_level: Callable[[], Quantity]) -> Method:
    method, forces = situation.requirement.method("table-5.4", _("Walls, Table 5.4")), situation.forces
    tabulated_scope(sheet, method, slab, situation)
    if slab.length is not None:
        method.is_generous = True
        label = _("With fire at its ends it is still a wall; the limit is the program's")
        sheet.condition(method, slab.length >= maximum(constant(SHORT_WALL, mm), 5 * slab.t), label)
    N, M = forces.N[Level.MIDDLE].value, forces.greatest_moment(slab.axis).value
    sheet.precondition(
        method, bool(np.all(forces.N[Level.TOP].value >= 0) and np.all(N > 0)), _("The wall is in compression")
    )
    if method.obstacles:
        return method
    e = sheet.numeric(
        "e_fi", np.max(M / N), mm, _("First-order eccentricity in fire"), method=_("the greatest M/N of all cases")
    )
    if slab.a is None:
        sheet.condition(
            method, e <= MOST_ECCENTRIC * slab.t, _("Eccentricity of a plain wall; the limit is the program's")
        )
    mu = load_level()
    if not sheet.condition(method, mu <= GREATEST_MU, _("Load level in fire"), clause="Tab. 5.4") or method.obstacles:
        return method
    label = _("A wall that is bent so much needs a slab's axis distance too")
    is_bent = slab.a is not None and bool(sheet.decide(e > MOST_ECCENTRIC * slab.t, label))

    def needs(minutes: int) -> tuple[float, float]:
        t, a = (
            float(np.interp(mu.value, LEVELS, values)) for values in zip(*LOADBEARING[minutes, slab.sides], strict=True)
        )
        return rounded(t, 9), rounded(a, 9)

    def is_kept(minutes: int) -> bool:
        t, a = needs(minutes)
        return t <= slab.t.value and (slab.a is None or max(a, SLABS[minutes] * is_bent) <= slab.a.value)

    minutes = situation.fire.minutes
    method.lasts, (t, a) = max(filter(is_kept, FIRE_CLASSES), default=0), needs(minutes)
    by: list[Message | Quantity] = [verbatim(f"R {minutes}"), text(_("exposed faces: {count}"), count=slab.sides), mu]
    least = sheet.tabulated("t_min", t, LOADBEARING, _("Least thickness"), by=by, unit=mm)
    sheet.check(method.criterion("fire-thickness", _("Least thickness"), "Tab. 5.4", limit=True), least, slab.t)
    if slab.a is not None:
        least = sheet.tabulated("a_min", a, LOADBEARING, _("Least axis distance"), by=by, unit=mm)
        if is_bent and SLABS[minutes] > a:
            least = sheet.lookup("a_min", SLABS, minutes, _("Least axis distance"), by=by[:1], unit=mm)
        sheet.check(
            method.criterion("fire-wall-axis-distance", _("Least axis distance"), "Tab. 5.4", limit=True), least, slab.a
        )
    return method


def check_blade(sheet: Sheet, strut: Strut, situation: Situation) -> None:
    """A fire that reaches an end counts as one on both sides, and the analysis then looks at its corners."""
    found, faces = strut.found, situation.fire.faces
    axis = min(found.depth, key=lambda axis: found.depth[axis].value)
    long_faces, ends = (faces[2:], faces[:2]) if axis == "y" else (faces[:2], faces[2:])
    length = max(found.depth.values(), key=lambda side: side.value) if any(ends) else None
    sides = 2 if all(long_faces) or any(ends) else 1
    slab = Slab(axis, found.depth[axis], found.a, found.strengths.f_ck, sides, length)
    check_table(sheet, slab, situation, lambda: load_level(sheet, strut, situation))
