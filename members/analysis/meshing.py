"""Triangles over a polygon, with given lines among their edges. Points are complex numbers, in mm."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
import scipy
import shapely
from numpy.typing import NDArray

Points = NDArray[np.complex128]
Indices = NDArray[np.intp]
MERGED = 40
"""Corners and crossings that are nearer become one."""
FINER = (800, 300)
"""Within each of these distances from a peak, the triangles are half as large again."""


class CannotMesh(ValueError):
    pass


@dataclass(frozen=True)
class Mesh:
    points: Points
    triangles: Indices
    """By triangle and corner."""
    lined: int
    """So many of the points, which come first, lie on the lines."""

    @property
    def centres(self) -> Points:
        return self.points[self.triangles].mean(axis=1)

    @property
    def areas(self) -> NDArray[np.float64]:
        a, b, c = self.points[self.triangles].T
        return abs(((b - a).conj() * (c - a)).imag) / 2

    def on(self, line: Sequence[complex]) -> tuple[Indices, NDArray[np.float64]]:
        """The nodes on a line, or the one at a point, in order and with their distances from its start."""
        if len(line) == 1:
            return np.array([abs(self.points - line[0]).argmin()]), np.zeros(1)
        return _along(self.points[: self.lined], line[0], line[1])


def xy(points: Any) -> NDArray[np.float64]:
    points = np.asarray(points, complex)
    return np.stack([points.real, points.imag], axis=-1)


def _along(points: Points, start: complex, end: complex) -> tuple[Indices, NDArray[np.float64]]:
    length = abs(end - start)
    own = (points - start) / (end - start) * length
    found = np.flatnonzero(abs(own - own.real.clip(0, length)) <= MERGED)
    found = found[own.real[found].argsort(kind="stable")]
    return found, own.real[found].clip(0, length)


def _corners(shape: Any, lines: Sequence[Sequence[complex]], spots: Sequence[complex]) -> Points:
    """The outline's come first, so that they stay where they are."""
    noded = shapely.union_all(
        [shape.boundary, *shapely.linestrings([xy(each) for each in lines])] if lines else [shape.boundary]
    )
    found = np.vstack([shapely.get_coordinates(shape), shapely.get_coordinates(noded), xy(spots).reshape(-1, 2)])
    found = found[shapely.dwithin(shape, shapely.points(found), MERGED / 2)]
    kept = np.ones(len(found), bool)
    for first, second in sorted(scipy.spatial.KDTree(found).query_pairs(MERGED)):
        kept[second] &= not kept[first]
    return found[kept] @ [1, 1j]


def _levels(points: Points, peaks: Sequence[complex]) -> Indices:
    distances = scipy.spatial.KDTree(xy(peaks)).query(xy(points))[0] if len(peaks) else np.full(len(points), np.inf)
    return (distances[:, None] < FINER).sum(axis=1)


def _halved(points: Points, pieces: Indices, chosen: Any) -> tuple[Points, Indices]:
    new = len(points) + np.arange(chosen.sum())
    halves = [np.column_stack([pieces[chosen, 0], new]), np.column_stack([new, pieces[chosen, 1]])]
    return np.append(points, points[pieces[chosen]].mean(axis=1)), np.vstack([pieces[~chosen], *halves])


def _edges(shape: Any, corners: Points, lines: Sequence[Sequence[complex]], size: float) -> tuple[Points, Indices]:
    """Lines that lie on each other give their pieces once."""
    rings = (shapely.get_coordinates(ring) @ [1, 1j] for ring in shapely.get_rings(shape))
    pairs: set[tuple[int, int]] = set()
    for start, end in (*(pair for ring in rings for pair in pairwise(ring)), *lines):
        pairs |= {(min(pair), max(pair)) for pair in pairwise(_along(corners, start, end)[0].tolist())}
    points, pieces = list(corners), list[tuple[int, int]]()
    for a, b in sorted(pairs):
        if shapely.dwithin(shape, shapely.Point(xy((corners[a] + corners[b]) / 2)), MERGED):
            between = np.linspace(corners[a], corners[b], math.ceil(abs(corners[b] - corners[a]) / size - 1e-6) + 1)[
                1:-1
            ]
            pieces += pairwise([a, *range(len(points), len(points) + len(between)), b])
            points += list(between)
    return np.array(points), np.array(pieces)


def _lattice(shape: Any, size: float, peaks: Sequence[complex]) -> tuple[Points, Indices]:
    """Equilateral, and finer near the peaks. Each point comes with its level."""
    left, low, right, high = shape.bounds
    origin, row, finest = complex(left + right, low + high) / 2, complex(0.5, math.sqrt(0.75)), 2 ** len(FINER)
    windows = [(origin, complex(right - left, high - low) / 2, 0)]
    windows += [(peak, complex(reach, reach), level) for peak in peaks for level, reach in enumerate(FINER, 1)]
    found = []
    for centre, half, level in windows:
        step, own = size / 2**level, centre - origin
        rows = np.arange(
            math.floor((own - half).imag / step / row.imag), math.ceil((own + half).imag / step / row.imag) + 1
        )[:, None]
        columns = (
            np.arange(math.floor((own - half).real / step) - 1, math.ceil((own + half).real / step) + 2) - rows // 2
        )
        indices = (columns + 1j * rows).ravel() * (finest >> level)
        found.append(indices[_levels(origin + (indices.real + indices.imag * row) * size / finest, peaks) >= level])
    indices = np.unique(np.concatenate(found))
    points = origin + (indices.real + indices.imag * row) * size / finest
    points = points[shapely.contains_xy(shape, points.real, points.imag)]
    return points, _levels(points, peaks)


def mesh_of(
    shape: Any, lines: Sequence[Sequence[complex]], spots: Sequence[complex], peaks: Sequence[complex], size: float
) -> Mesh:
    """Each of the `spots` becomes a node. Raises `CannotMesh`."""
    shapely.prepare(shape)
    points, pieces = _edges(shape, _corners(shape, lines, spots), lines, size)
    for level in range(1, len(FINER) + 1):
        is_long = abs(np.diff(points[pieces])[:, 0]) > 1.2 * size / 2**level
        points, pieces = _halved(points, pieces, is_long & (_levels(points[pieces].mean(axis=1), peaks) >= level))
    inner, levels = _lattice(shape, size, peaks)
    dense = np.append(points, points[pieces] @ [[0.75, 0.5, 0.25], [0.25, 0.5, 0.75]])
    inner = inner[
        scipy.spatial.KDTree(xy(dense)).query(xy(inner))[0] > np.maximum(0.55 * size / 2**levels, 0.75 * MERGED)
    ]
    around = points.mean() + 4 * abs(points - points.mean()).max() * np.array([1, 1j, -1, -1j])
    for _attempt in range(6):
        every = np.concatenate([points, inner, around])
        triangles = scipy.spatial.Delaunay(xy(every)).simplices.astype(np.intp)
        sides = np.sort(triangles[:, [[0, 1], [1, 2], [2, 0]]].reshape(-1, 2), axis=1) @ [len(every), 1]
        if not (missing := ~np.isin(np.sort(pieces, axis=1) @ [len(every), 1], sides)).any():
            found = Mesh(every, triangles, len(points))
            kept = triangles[shapely.contains_xy(shape, xy(found.centres)) & (found.areas > 1)]
            used, numbers = np.unique(kept, return_inverse=True)
            return Mesh(every[used], numbers.reshape(-1, 3), int((used < len(points)).sum()))
        points, pieces = _halved(points, pieces, missing)
    raise CannotMesh
