"""A rectangular plate with rectangular openings, as triangles, and the loads at their corners."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from members.actions.building.face import Gap
from members.sheet import Option, _

from .yield_lines import Edge, Edges

CELLS = 170
"""About so many rectangles, each of four triangles."""
LEAST_ACROSS = 8
AT_A_FIXED_EDGE = (0.15, 0.45)
"""Further lines in the cell along it, where the moment changes quickly."""
Array = NDArray[np.float64]
Indices = NDArray[np.intp]


class Spanning(Option):
    RIM = "rim", _("To its whole rim")
    SIDES = "sides", _("To its sides")
    HEAD = "head-and-sill", _("To its head and sill")


@dataclass(frozen=True)
class Opening:
    x: float
    sill: float
    width: float
    height: float
    load: Spanning = Spanning.RIM

    @property
    def end(self) -> float:
        return self.x + self.width

    @property
    def head(self) -> float:
        return self.sill + self.height


def gaps_of(openings: Sequence[Opening]) -> tuple[Gap, ...]:
    return tuple(Gap(*map(float, (each.x, each.width, each.sill, each.height))) for each in openings)


@dataclass(frozen=True)
class Plate:
    length: float
    height: float
    edges: Edges
    openings: tuple[Opening, ...] = ()


@dataclass(frozen=True, eq=False)
class Mesh:
    xs: Array
    ys: Array
    points: Array
    triangles: Indices
    """Anticlockwise."""
    loads: Array
    """At each point, from a unit pressure."""
    direct: Array
    """What the openings put straight onto the bottom, right, top and left supports."""


def _lines(size: float, breaks: Sequence[float], count: float, ends: tuple[Edge, Edge]) -> Array:
    fixed = sorted({0, size, *(round(each, 6) for each in breaks if 1e-6 < each < size - 1e-6)})
    parts = (np.linspace(a, b, max(round(count * (b - a) / size / 2), 1) * 2 + 1)[1:] for a, b in pairwise(fixed))
    lines = np.concatenate([[0], *parts])
    closer = np.array(AT_A_FIXED_EDGE)
    more = [closer * lines[1]] * (ends[0] is Edge.FIXED) + [size - closer * (size - lines[-2])] * (
        ends[1] is Edge.FIXED
    )
    return np.sort(np.concatenate([lines, *more]))


def mesh_of(plate: Plate, mu: float, cells: float = CELLS) -> Mesh:
    """Cells are about square in the isotropic plate that is as strong, whose height is h/√μ."""
    bottom, right, top, left = plate.edges
    aspect = min(max(plate.height / plate.length / mu**0.5, LEAST_ACROSS**2 / cells), cells / LEAST_ACROSS**2)
    across = [each for opening in plate.openings for each in (opening.x, opening.end)]
    upwards = [each for opening in plate.openings for each in (opening.sill, opening.head)]
    xs = _lines(plate.length, across, (cells / aspect) ** 0.5, (left, right))
    ys = _lines(plate.height, upwards, (cells * aspect) ** 0.5, (bottom, top))
    middles = np.stack(np.meshgrid((xs[1:] + xs[:-1]) / 2, (ys[1:] + ys[:-1]) / 2, indexing="ij"), -1)
    is_solid = np.ones(middles.shape[:2], bool)
    for each in plate.openings:
        is_solid &= ~((middles > (each.x, each.sill)) & (middles < (each.end, each.head))).all(-1)
    i, j = np.nonzero(is_solid)
    corners = np.stack([i, i + 1, i + 1, i], 1) * len(ys) + np.stack([j, j, j + 1, j + 1], 1)
    centres = len(xs) * len(ys) + np.arange(len(i))
    triangles = np.stack([corners, np.roll(corners, -1, 1), np.repeat(centres[:, None], 4, 1)], -1).reshape(-1, 3)
    points = np.concatenate([np.stack(np.meshgrid(xs, ys, indexing="ij"), -1).reshape(-1, 2), middles[i, j]])
    areas = np.repeat(np.diff(xs)[i] * np.diff(ys)[j] / 4, 4)
    loads: Any = np.bincount(triangles.ravel(), np.repeat(areas / 3, 3), len(points))
    direct = np.zeros(4)
    for each in plate.openings:
        _load_rim(plate, each, xs, ys, loads, direct)
    return Mesh(xs, ys, points, triangles, loads, direct)


def open_sides(plate: Plate, opening: Opening) -> list[bool]:
    """Whether its sill, right side, head and left side lie in the plate's edge."""
    gaps = (opening.sill, plate.length - opening.end, plate.height - opening.head, opening.x)
    return [gap < 1e-6 for gap in gaps]


def _load_rim(plate: Plate, opening: Opening, xs: Array, ys: Array, loads: Array, direct: Array) -> None:
    """Evenly. A door's threshold takes nothing, unless the door is said to span onto it."""
    is_open, sizes = open_sides(plate, opening), [opening.width, opening.height] * 2
    rim = [side for side in range(4) if not is_open[side]]
    sides = {Spanning.RIM: rim, Spanning.SIDES: [1, 3], Spanning.HEAD: [0, 2]}[opening.load]
    per_length = opening.width * opening.height / sum(sizes[side] for side in sides)
    i, j = (
        np.flatnonzero((lines > low - 1e-5) & (lines < high + 1e-5))
        for lines, low, high in ((xs, opening.x, opening.end), (ys, opening.sill, opening.head))
    )
    nodes = [i * len(ys) + j[0], i[-1] * len(ys) + j, i * len(ys) + j[-1], i[0] * len(ys) + j]
    for side in sides:
        if is_open[side]:
            direct[side] += per_length * sizes[side]
        else:
            halves = np.diff(ys[j] if side % 2 else xs[i]) / 2
            loads[nodes[side]] += per_length * (np.append(halves, 0) + np.append(0, halves))
