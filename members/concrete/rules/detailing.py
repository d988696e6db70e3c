"""Detailing of a column, EN 1992-1-1 8.2 and 9.5."""

import math

from members.sheet import Method, Quantity, Sheet, _, constant, maximum, minimum, rounded
from members.sheet.units import kN, mm

from .properties import STANDARD, Properties


def check_detailing(
    sheet: Sheet, method: Method, found: Properties, spacing: Quantity, greatest_force: float
) -> Quantity:
    """Returns the least area of bars."""
    sheet.heading(_("Detailing"), STANDARD)
    layout, table = found.column.layout, found.column.frame.basis.annex["concrete_detailing"]
    sheet.used(table)

    def limit(id: str, title: str, clause: str, lesser: Quantity, greater: Quantity) -> None:
        sheet.check(method.criterion(id, title, clause, limit=True), lesser, greater)

    N = sheet.numeric("N_Ed,max", rounded(max(greatest_force, 0) / 1e3, 6), kN, _("Greatest axial force"))
    least = sheet.let(
        "A_s,min", maximum(0.1 * N / found.strengths.f_yd, 0.002 * found.A_c), _("Least area of bars"), clause="(9.12N)"
    )
    limit("least-steel", _("Least area of bars"), "9.5.2", least, found.A_s)
    limit("most-steel", _("Greatest area of bars"), "9.5.2", found.A_s, 0.04 * found.A_c)
    limit("bar-size", _("Least bar diameter"), "9.5.2", constant(table["least_bar"], mm), found.bar)
    limit("link-size", _("Least link diameter"), "9.5.3", maximum(constant(6, mm), found.bar / 4), found.link)
    sides = sorted(found.depth.values(), key=lambda side: side.value)
    widest = minimum(table["link_spacing_in_bars"] * found.bar, sides[0], constant(table["link_spacing"], mm))
    limit("link-spacing", _("Spacing of the links"), "9.5.3", spacing, widest)
    spacings = layout.spacings(float(found.a.value))
    s = sheet.numeric("s_l", rounded(min(spacings.values()), 6), mm, _("Least spacing of the bars' axes"))
    aggregate = sheet.given("d_g", found.column.durability.aggregate, mm, _("Largest aggregate"))
    gap = maximum(table["k_1"] * found.bar, aggregate + constant(5, mm), constant(20, mm))
    limit("bar-spacing", _("Clear distance between bars"), "8.2", gap, s - found.bar)
    if not layout.is_round:
        limit("proportions", _("A column, not a wall"), "9.5.1", sides[1], 4 * sides[0])
        counts = {"bars_b": (layout.bars_b, layout.legs_z), "bars_h": (layout.bars_h, layout.legs_y)}
        free = max(math.ceil((bars - 1) / (legs - 1)) // 2 * spacings[side] for side, (bars, legs) in counts.items())
        distance = sheet.numeric("s_free", rounded(free, 6), mm, _("Farthest bar from one that a link holds"))
        limit("held-bars", _("Bars are held by links"), "9.5.3(6)", distance, constant(150, mm))
    sheet.not_checked(_("Laps, anchorage, and the closer links at the ends and at laps"))
    return least
