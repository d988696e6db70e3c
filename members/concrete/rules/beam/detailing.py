"""The least and the greatest steel, and its spacing, EN 1992-1-1 8.2, 9.2 and 9.3."""

from collections.abc import Callable

import numpy as np

from members.sheet import Method, Quantity, Sheet, Sweep, _, constant, joined, maximum, minimum, quantity, sqrt
from members.sheet.units import MPa, mm

from .section import Built, Layer
from .strength import SIGNS, link_area

Limit = Callable[[Sheet, Built, Layer], tuple[Quantity, Quantity]]


def _least(sheet: Sheet, built: Built, layer: Layer) -> tuple[Quantity, Quantity]:
    A_s, d = built.steel(sheet, layer)
    return maximum(0.26 * built.f_ctm / built.strengths.f_yk, 0.0013) * built.b * d, A_s


def _greatest(sheet: Sheet, built: Built, layer: Layer) -> tuple[Quantity, Quantity]:
    return built.steel(sheet, layer)[0], 0.04 * built.b * built.h


def pitch(built: Built, layer: Layer) -> Quantity:
    """Between the bars' axes."""
    count, bar = quantity("n_s", layer.bars[0]), quantity("Ø", layer.bars[1], mm)
    if built.beam.is_slab or layer.bars[0] <= 1:
        return built.b / count
    return (built.b - 2 * built.cover - bar) / (count - 1)


def _clear(sheet: Sheet, built: Built, layer: Layer) -> tuple[Quantity, Quantity]:
    built.steel(sheet, layer)
    bar, grain = quantity("Ø", layer.bars[1], mm), quantity("d_g", built.beam.durability.aggregate, mm)
    k_1 = sheet.read(built.beam.frame.basis.annex["concrete_detailing"], "k_1")
    return maximum(k_1 * bar, grain + constant(5, mm), constant(20, mm)) + bar, pitch(built, layer)


def _widest(sheet: Sheet, built: Built, layer: Layer) -> tuple[Quantity, Quantity]:
    built.steel(sheet, layer)
    return pitch(built, layer), minimum(2 * built.h, constant(250, mm))


def in_tension(built: Built) -> list[Layer]:
    pulls = (SIGNS * built.forces.design(built.forces.M) > 0).any(axis=1)
    return [each for each in built.layers if each.bars[0] and pulls[each.face, each.stations].any()]


def check_detailing(sheet: Sheet, built: Built, method: Method) -> None:
    beam, layers = built.beam, in_tension(built)
    sheet.given("d_g", beam.durability.aggregate, mm, _("Largest aggregate"))
    limits: list[tuple[str, str, str, Limit]] = [
        ("least-steel", _("Least area of bars"), "(9.1N)", _least),
        ("most-steel", _("Greatest area of bars"), "9.2.1.1", _greatest),
        ("bar-spacing", _("Clear distance between bars"), "8.2", _clear),
        *[("widest-spacing", _("Greatest spacing of the bars"), "9.3.1.1", _widest)] * beam.is_slab,
    ]
    for id, title, clause, rule in limits if layers else ():
        sides = [rule(Sweep(), built, layer) for layer in layers]
        worst = layers[int(np.argmax([demand.value / max(limit.value, 1e-9) for demand, limit in sides]))]
        sheet.heading(joined([title, worst.title], " – "), level=2)
        sheet.check(method.criterion(id, title, clause, limit=True), *rule(sheet, built, worst))
    if beam.is_slab:
        return sheet.not_checked(_("Bars across the span, and a slab's spreading of point loads"))
    sheet.heading(_("Links"), level=2)
    d, spacing = (
        sheet.numeric("d", built.depths.min(), mm, _("Effective depth")),
        quantity("s_w", beam.link_spacing, mm),
    )
    least = 0.08 * sqrt(built.strengths.f_ck.strip(MPa)) / built.strengths.f_yk.strip(MPa) * built.b * spacing
    sheet.check(
        method.criterion("least-links", _("Least area of links"), "(9.5N)", limit=True), least, link_area(sheet, built)
    )
    sheet.check(
        method.criterion("link-spacing", _("Spacing of the links"), "(9.6N)", limit=True),
        spacing,
        minimum(0.75 * d, constant(400, mm)),
    )
    across = (built.b - 2 * built.cover + quantity("Ø_w", beam.link, mm)) / (quantity("n_w", beam.legs) - 1)
    sheet.check(
        method.criterion("leg-spacing", _("Spacing of the links' legs"), "(9.8N)", limit=True),
        across,
        minimum(0.75 * d, constant(600, mm)),
    )
    return None
