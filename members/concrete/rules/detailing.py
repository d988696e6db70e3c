"""Detailing of columns and walls, EN 1992-1-1 8.2, 9.5 and 9.6."""

import math
from dataclasses import dataclass

import numpy as np

from members.columns.rules.forces import Forces, Level
from members.columns.rules.materials import tensile_strength
from members.sheet import Method, Provenance, Quantity, Sheet, Table, _, constant, maximum, minimum, pi, rounded
from members.sheet.units import kN, mm, mm2, one

from .properties import STANDARD, Properties

WALLS = Table(
    STANDARD,
    "9.6",
    Provenance.RECALLED,
    {"least": 0.002, "most": 0.04, "linked": 0.02, "horizontal": 0.001, "share": 0.25, "spacing": 400, "ties": 4},
    about=_("Ratios of a wall's bars, their greatest spacing in mm, and ties per m²."),
)


@dataclass(frozen=True)
class Limits:
    sheet: Sheet
    method: Method

    def __call__(self, id: str, title: str, clause: str, lesser: Quantity, greater: Quantity) -> None:
        self.sheet.check(self.method.criterion(id, title, clause, limit=True), lesser, greater)


def check_detailing(
    sheet: Sheet,
    method: Method,
    found: Properties,
    spacing: Quantity,
    greatest_force: float,
    utilisation: float = 1,
    forces: Forces | None = None,
) -> Quantity:
    """Returns the least area of bars."""
    sheet.heading(_("Detailing"), STANDARD)
    layout, table = found.column.layout, found.column.frame.basis.annex["concrete_detailing"]
    sheet.used(table)
    limit, spacings = Limits(sheet, method), layout.spacings(float(found.a.value))
    thin, long = sorted(found.depth.values(), key=lambda side: side.value)
    if layout.is_blade:
        sheet.decide(long > 4 * thin, _("So long a column is detailed as a wall"), clause="9.6.1")
        along = spacings["bars_b" if layout.b > layout.h else "bars_h"]
        s_v = sheet.numeric("s_v", rounded(along, 6), mm, _("Spacing of the vertical bars"))
        horizontal = sheet.let("A_s,h", 2 * pi * found.link**2 / 4 * long / spacing, _("The links, as horizontal bars"))
        least = check_wall_bars(limit, found, thin, (s_v, spacing), horizontal, utilisation)
        if forces and mainly_bends(sheet, forces, "y" if layout.b > layout.h else "z", thin):
            count = layout.bars_b if layout.b > layout.h else layout.bars_h
            check_slab_bars(limit, found, long, thin - found.a, count * pi * found.bar**2 / 4)
    else:
        N = sheet.numeric("N_Ed,max", rounded(max(greatest_force, 0) / 1e3, 6), kN, _("Greatest axial force"))
        formula = maximum(0.1 * N / found.strengths.f_yd, 0.002 * found.A_c)
        least = sheet.let("A_s,min", formula, _("Least area of bars"), clause="(9.12N)")
        limit("least-steel", _("Least area of bars"), "9.5.2", least, found.A_s)
        limit("most-steel", _("Greatest area of bars"), "9.5.2", found.A_s, 0.04 * found.A_c)
        limit("bar-size", _("Least bar diameter"), "9.5.2", constant(table["least_bar"], mm), found.bar)
    needs_links = not layout.is_blade or is_heavily_reinforced(sheet, found)
    if needs_links:
        limit("link-size", _("Least link diameter"), "9.5.3", maximum(constant(6, mm), found.bar / 4), found.link)
        widest = minimum(table["link_spacing_in_bars"] * found.bar, thin, constant(table["link_spacing"], mm))
        limit("link-spacing", _("Spacing of the links"), "9.5.3", spacing, widest)
    check_gap(
        limit, found, sheet.numeric("s_l", rounded(min(spacings.values()), 6), mm, _("Least spacing of the bars' axes"))
    )
    if needs_links and not layout.is_round:
        counts = {"bars_b": (layout.bars_b, layout.legs_z), "bars_h": (layout.bars_h, layout.legs_y)}
        free = max(math.ceil((bars - 1) / (legs - 1)) // 2 * spacings[side] for side, (bars, legs) in counts.items())
        distance = sheet.numeric("s_free", rounded(free, 6), mm, _("Farthest bar from one that a link holds"))
        limit("held-bars", _("Bars are held by links"), "9.5.3(6)", distance, constant(150, mm))
    sheet.not_checked(_("Laps, anchorage, and the closer links at the ends and at laps"))
    return least


def check_gap(limit: Limits, found: Properties, spacing: Quantity) -> None:
    table = found.column.frame.basis.annex["concrete_detailing"]
    limit.sheet.used(table)
    aggregate = limit.sheet.given("d_g", found.column.durability.aggregate, mm, _("Largest aggregate"))
    gap = maximum(table["k_1"] * found.bar, aggregate + constant(5, mm), constant(20, mm))
    limit("bar-spacing", _("Clear distance between bars"), "8.2", gap, spacing - found.bar)


def is_heavily_reinforced(sheet: Sheet, found: Properties) -> bool:
    label = _("A wall with so many bars needs links as a column does")
    return bool(sheet.decide(found.A_s > WALLS["linked"] * found.A_c, label, clause="9.6.4"))


def check_wall_bars(
    limit: Limits,
    found: Properties,
    t: Quantity,
    spacings: tuple[Quantity, Quantity],
    horizontal: Quantity,
    utilisation: float,
) -> Quantity:
    """`spacings` are the vertical and the horizontal bars'. Returns the least area of vertical ones.

    Vertical bars that the wall doesn't need ask for no horizontal ones. It needs at most its utilisation's share.
    """
    sheet, widest = limit.sheet, constant(WALLS["spacing"], mm)
    sheet.used(WALLS)
    least = sheet.let("A_s,min", WALLS["least"] * found.A_c, _("Least area of bars"), clause="9.6.2")
    limit("least-steel", _("Least area of bars"), "9.6.2", least, found.A_s)
    limit("most-steel", _("Greatest area of bars"), "9.6.2", found.A_s, WALLS["most"] * found.A_c)
    limit("vertical-spacing", _("Spacing of the vertical bars"), "9.6.2", spacings[0], minimum(3 * t, widest))
    used = sheet.numeric(
        "u",
        min(utilisation, 1),
        one,
        _("Share of the vertical bars that is needed"),
        method=_("the utilisation in bending"),
    )
    formula = maximum(WALLS["share"] * used * found.A_s, WALLS["horizontal"] * found.A_c)
    needed = sheet.let("A_s,h,min", formula, _("Least area of horizontal bars"), clause="9.6.3", unit=mm2)
    limit("horizontal-steel", _("Least area of horizontal bars"), "9.6.3", needed, horizontal)
    limit("horizontal-spacing", _("Spacing of the horizontal bars"), "9.6.3", spacings[1], widest)
    return least


def check_slab_bars(limit: Limits, found: Properties, b: Quantity, d: Quantity, layer: Quantity) -> None:
    """Of a wall that mainly bends: each layer must carry the moment that cracks the concrete."""
    sheet, strengths = limit.sheet, found.strengths
    f_ctm = tensile_strength(sheet, strengths.f_ck)
    formula = maximum(0.26 * f_ctm / strengths.f_yk, 0.0013) * b * d
    least = sheet.let("A_s1,min", formula, _("Least area of bars on the tension side"), clause="(9.1N)", unit=mm2)
    limit("least-tension-steel", _("Least area of bars on the tension side"), "9.3.1.1", least, layer)


def mainly_bends(sheet: Sheet, forces: Forces, axis: str, t: Quantity) -> bool:
    """Whether the first-order resultant leaves the section in some case, so that only the bars can carry it."""
    worst = Level.MIDDLE if forces.loading.planes[axis].ends.is_braced else Level.BASE
    bends = bool(np.any(forces.greatest_moment(axis).value > np.maximum(forces.N[worst].value, 0) * t.value / 2))
    if bends:
        sheet.note(_("Its resultant lies outside the section, so it mainly bends, as a slab does."), clause="9.6.1")
    return bends
