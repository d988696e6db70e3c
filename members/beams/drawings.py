"""A beam with its supports and loads, over the envelopes of its moment, shear and deflection."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from members.sheet import Drawing, Message, Value, _, constant, joined, symbols
from members.sheet.drawing import Style
from members.sheet.units import Unit, kN, kNm, mm

from .rules.forces import Forces

LEFT, RIGHT, AXIS, BAND = 46, 440, 52, 56


@dataclass(frozen=True)
class Drawn:
    forces: Forces
    deflections: Value | None
    """By sense, case and station, in mm."""
    style: Style


def draw_beam(_inputs: Any, found: Drawn) -> Drawing:
    forces, shape = found.forces, found.forces.shape
    diagrams = [("M", forces.design(forces.M), kNm, 1), ("V", forces.design(forces.V), kN, -1)]
    diagrams += [] if found.deflections is None else [("w", found.deflections, mm, 1)]
    drawing = Drawing(
        470, 104 + (BAND + 22) * len(diagrams), _("The beam, and the envelopes of its forces and deflection")
    )
    scale = (RIGHT - LEFT) / shape.length
    _loads(drawing, forces, scale)
    drawing.box((LEFT, AXIS - 4), (RIGHT, AXIS + 4), found.style)
    for number, x in enumerate((LEFT + scale * each for each in shape.supports), 1):
        if shape.is_cantilever:
            drawing.box((x - 10, AXIS - 18), (x, AXIS + 18), "masonry")
        else:
            drawing.polygon([(x, AXIS + 4), (x - 6, AXIS + 14), (x + 6, AXIS + 14)], "outline")
            drawing.label((x + 9, AXIS + 16), joined([number]), "start")
    for a, b in pairwise(shape.edges):
        name = "span" if a == shape.supports[0] else ""
        drawing.dimension((LEFT + scale * a, AXIS + 14), (LEFT + scale * b, AXIS + 14), 20, b - a, name)
    for row, (symbol, values, unit, down) in enumerate(diagrams):
        _envelope(drawing, LEFT + scale * forces.x, values, unit, down, 110 + (BAND + 22) * row, symbols(symbol))
    return drawing


def _loads(drawing: Drawing, forces: Forces, scale: float) -> None:
    """The line load in the greatest combination, to scale, and where the point loads stand."""
    gaps = np.diff(forces.x)
    lines = np.maximum(-np.diff(forces.V), 0).sum(axis=0)[gaps > 0] / gaps[gaps > 0]
    if lines.max() > 0:
        xs = LEFT + scale * np.column_stack([forces.x[:-1], forces.x[1:]])[gaps > 0].ravel()
        ys = AXIS - 7 - 20 * np.repeat(lines, 2) / lines.max()
        steps = np.flatnonzero(abs(np.diff(ys, prepend=0)) + abs(np.diff(ys, append=0)) > 0.01)
        drawing.polygon([(LEFT, AXIS - 7), *zip(xs[steps], ys[steps], strict=True), (RIGHT, AXIS - 7)], "ghost")
    for x, force in zip(forces.point_places, forces.F.sum(axis=0), strict=True):
        ends = [(LEFT + scale * x, AXIS - 44), (LEFT + scale * x, AXIS - 6)]
        tail, tip = ends if force >= 0 else ends[::-1]
        drawing.arrow(tail, tip)


def _envelope(drawing: Drawing, xs: Value, values: Value, unit: Unit, down: int, top: float, symbol: Message) -> None:
    most, least = np.maximum(values.max(axis=(0, 1)), 0), np.minimum(values.min(axis=(0, 1)), 0)
    scale = down * BAND / ((most.max() - least.min()) or 1)
    zero = top - min(scale * most.max(), scale * least.min())
    drawing.polygon(
        [*zip(xs, zero + scale * most, strict=True), *zip(xs[::-1], zero + scale * least[::-1], strict=True)], "ghost"
    )
    drawing.line([(LEFT, zero), (RIGHT, zero)])
    drawing.label((14, top + BAND / 2), symbol)
    for line, at in ((most, most.argmax()), (least, least.argmin())):
        if abs(line[at]) > 0.02 * (most.max() - least.min()):
            y, value = zero + scale * line[at], float(f"{line[at] / unit.scale:.3g}")
            drawing.label(
                (min(max(xs[at], LEFT + 20), RIGHT - 20), y + (11 if y > zero else -3)), joined([constant(value, unit)])
            )
