"""A field over a plan, in bands that darken with its value, so that it reads in grey."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import scipy
import shapely
from contourpy import contour_generator

from ..sheet import Drawing, Message, Value, View, joined, verbatim
from .heatmap import BANDS

SAMPLES = 70


def round_levels(greatest: float) -> list[float]:
    """Up to five, evenly spaced below it."""
    power = 10.0 ** math.floor(math.log10(max(greatest, 1e-3) / 6))
    step = next(each * power for each in (1, 2, 2.5, 5, 10) if 6 * each * power >= greatest)
    return [float(f"{n * step:.4g}") for n in range(1, 6) if n == 1 or n * step < greatest]


def paint_field(
    drawing: Drawing, view: View, shape: Any, points: Value, values: Value, levels: Sequence[float]
) -> None:
    """`points` are rows of x and y."""
    left, low, right, high = shape.bounds
    x, y = np.meshgrid(np.linspace(left - 1, right + 1, SAMPLES), np.linspace(low - 1, high + 1, SAMPLES))
    distances, nearest = scipy.spatial.KDTree(points).query(np.stack([x, y], axis=-1), 4)
    weights = 1 / (distances + 30) ** 2
    contours: Any = contour_generator(
        x, y, (values[nearest] * weights).sum(axis=-1) / weights.sum(axis=-1), fill_type="OuterOffset"
    )
    found = [(shapely.Polygon(shape.exterior), BANDS[0])]
    for (a, b), band in zip(pairwise([-1e12, *levels, 1e12]), BANDS, strict=False):
        for ring, offsets in zip(*contours.filled(a, b), strict=True):
            part = (
                shapely.make_valid(shapely.Polygon(ring[: offsets[1]]))
                .intersection(found[0][0])
                .simplify(0.4 / view.x_scale)
            )
            found += [(each, band) for each in shapely.get_parts(part) if each.area * view.x_scale**2 > 4]
    for part, band in sorted(
        found, key=lambda each: -shapely.Polygon(each[0].exterior).area if each[0].geom_type == "Polygon" else 0
    ):
        if part.geom_type == "Polygon":
            drawing.polygon((view(*each) for each in part.exterior.coords), band)
    for hole in shape.interiors:
        drawing.polygon((view(*each) for each in hole.coords), "mark")


def paint_scale(drawing: Drawing, corner: tuple[float, float], levels: Sequence[float], caption: Message) -> None:
    x, y = corner
    drawing.label((x, y - 4), caption, "start")
    for number, band in enumerate(BANDS[: len(levels) + 1]):
        drawing.box((x + 36 * number, y), (x + 36 * (number + 1), y + 8), band)
        drawing.label((x + 36 * number, y + 20), joined([levels[number - 1]]) if number else verbatim("0"))
