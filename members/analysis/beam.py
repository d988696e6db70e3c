"""A continuous beam of one section, solved exactly with Macaulay's brackets. Loads and deflection are downwards."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from math import factorial

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
DIVISIONS = 40
"""Stations in each span. A parabola's peak between two of them is missed by less than 0.07 %."""


@dataclass(frozen=True)
class Loading:
    lines: Sequence[tuple[float, float, float]] = ()
    """From, to, and the line load."""
    points: Sequence[tuple[float, float]] = ()
    """The place, and the force."""


@dataclass(frozen=True)
class Response:
    """By loading (rows), and by station or support (columns)."""

    M: Array
    """Sagging is positive."""
    V: Array
    w: Array
    """Times EI."""
    R: Array


@dataclass(frozen=True)
class Stations:
    """A place where the shear may jump has two, of which the second lies `after` it."""

    x: Array
    after: NDArray[np.bool_]


def stations_of(edges: Sequence[float], marks: Sequence[float] = ()) -> Stations:
    """Between the `edges`, which are the ends and the supports, and at each of the `marks`."""
    jumps = np.unique([*edges, *marks])
    even = np.concatenate([np.linspace(a, b, DIVISIONS + 1)[1:-1] for a, b in itertools.pairwise(edges)])
    even = even[abs(even[:, None] - jumps).min(axis=1) > 1e-6]
    x = np.concatenate([jumps[1:], jumps[:-1], even])
    after = np.arange(len(x)) >= len(jumps) - 1
    order = np.lexsort((after, x))
    return Stations(x[order], after[order])


def _bracket(at: Stations, places: Array, power: int) -> Array:
    """<x − a>ⁿ / n!, by place and station."""
    beyond = at.x - places[:, None]
    if power == 0:
        return ((beyond > 1e-12) | ((abs(beyond) <= 1e-12) & at.after)).astype(float)
    return np.maximum(beyond, 0) ** power / factorial(power)


def analyse(
    length: float, supports: Sequence[float], loadings: Sequence[Loading], at: Stations, *, is_fixed: bool = False
) -> Response:
    """A beam that `is_fixed` is built in at its start, where its first support is."""
    held = np.array(supports) / length  # solved on a length of 1, which keeps the equations well scaled
    places = Stations(
        np.concatenate([at.x / length, held, [1.0]]), np.concatenate([at.after, [True] * (len(held) + 1)])
    )
    count, n = len(at.x), len(held)
    steps = [
        (row, a / length, sign * q * length)
        for row, each in enumerate(loadings)
        for *ends, q in each.lines
        for a, sign in zip(ends, (1, -1), strict=True)
    ]
    points = [(row, a / length, force) for row, each in enumerate(loadings) for a, force in each.points]

    def of_loads(power: int) -> Array:
        found = np.zeros((len(loadings), len(places.x)))
        for items, more in ((points, 0), (steps, 1)):
            if items:
                rows, starts, sizes = np.array(items).T
                np.add.at(found, rows.astype(int), sizes[:, None] * _bracket(places, starts, power + more))
        return found

    # The unknowns: the reactions, the slope or else the moment at the start, and the deflection there.
    zero, x = np.zeros(len(places.x)), places.x
    V = np.vstack([_bracket(places, held, 0), zero, zero])
    M = np.vstack([_bracket(places, held, 1), zero + is_fixed, zero])
    w = np.vstack([-_bracket(places, held, 3), -(x**2) / 2 if is_fixed else x, zero + 1])
    own_V, own_M, own_w = -of_loads(0), -of_loads(1), of_loads(3)
    left = np.column_stack([V[:, -1], M[:, -1], w[:, count:-1]])
    right = np.column_stack([own_V[:, -1], own_M[:, -1], own_w[:, count:-1]])
    unknowns = np.linalg.solve(left.T, -right.T).T

    def whole(own: Array, of_unknowns: Array, scale: float) -> Array:
        found = (own + unknowns @ of_unknowns)[:, :count]
        return np.where(abs(found) < 1e-11 * abs(own).max(axis=1, keepdims=True), 0, found) * scale

    R = np.where(abs(unknowns[:, :n]) < 1e-11 * abs(own_V).max(axis=1, keepdims=True), 0, unknowns[:, :n])
    return Response(whole(own_M, M, length), whole(own_V, V, 1), whole(own_w, w, length**3), R)
