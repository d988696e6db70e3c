"""Temperatures in a wall, a rectangle or a circle, minute by minute. Lengths are in mm from the centre.

Fields are cached by all that determines them, so a change of load never solves the heat again.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np

from . import curves
from .heat import Face, Mesh, conduct
from .strength import Array
from .thermal import Material

CELL = 5.0
"""The default cell at a surface. From 60 mm in, cells grow with the depth."""
SIZES = (40, 6000)
LONGEST_FIRE = 360
UNEXPOSED = Face(curves.ambient, 9, 0)
"""EN 1991-1-2 3.1(5): the coefficient includes radiation."""

Insert = tuple[Material, float, float, float]
"""A material that fills |y| ≤ the first number, where |z| lies between the other two."""


def exposed(curve: str = "standard", emissivity: float = 0.7) -> Face:
    gas, convection = curves.NOMINAL[curve]
    return Face(gas, convection, emissivity)


@dataclass(frozen=True, eq=False)
class Field:
    """A plaster coat is not part of it. Where an axis starts at 0, the other half is its mirror image."""

    y: Array
    z: Array
    temperatures: Array
    """By minute, y and z."""
    radial: bool = False

    def at(self, minutes: Array, y: Array, z: Array) -> Array:
        """By minute and point."""
        y, z = (np.hypot(y, z), np.zeros_like(y)) if self.radial else (y, z)
        (i, u), (j, v) = _located(self.y, y), _located(self.z, z)
        t = self.temperatures[minutes]
        return (1 - u) * ((1 - v) * t[..., i, j] + v * t[..., i, j + 1]) + u * (
            (1 - v) * t[..., i + 1, j] + v * t[..., i + 1, j + 1]
        )

    @cached_property
    def whole(self) -> tuple[Array, Array]:
        """The nodes of both halves."""
        y, z = (np.concatenate([-nodes[:0:-1], nodes]) if nodes[0] == 0 else nodes for nodes in (self.y, self.z))
        return y, y if self.radial else z

    def depths(self, isotherm: float) -> Array:
        """How far the isotherm has come along the axes: from the faces −y, +y, −z and +z, by minute."""
        minutes, found = np.arange(len(self.temperatures)), []
        for axis, nodes in enumerate(self.whole):
            line = self.at(minutes, *((nodes, 0 * nodes), (0 * nodes, nodes))[axis])
            hot = (1 - _cooler_share(line[:, :-1], line[:, 1:], isotherm)) * np.diff(nodes)
            before = np.arange(len(nodes) - 1) < line.argmin(axis=1)[:, None]
            found += [(hot * before).sum(axis=1), (hot * ~before).sum(axis=1)]
        return np.array(found)

    def zone(self, isotherm: float) -> tuple[Array, Array]:
        """`depths` and `share_below`, worked out once."""
        if isotherm not in self._zones:
            self._zones[isotherm] = self.depths(isotherm), self.share_below(isotherm)
        return self._zones[isotherm]

    @cached_property
    def _zones(self) -> dict[float, tuple[Array, Array]]:
        return {}

    def share_below(self, isotherm: float) -> Array:
        """The share of the area that is cooler than the isotherm, by minute."""
        if self.radial:
            return (1 - self.depths(isotherm)[1] / self.y[-1]) ** 2
        t, parts = self.temperatures, (0.125, 0.375, 0.625, 0.875)
        lines = (t[:, :, :-1] * (1 - part) + t[:, :, 1:] * part for part in parts)
        shares = sum(
            np.einsum("tij,i,j", _cooler_share(line[:, :-1], line[:, 1:], isotherm), np.diff(self.y), np.diff(self.z))
            for line in lines
        )
        return shares / len(parts) / np.ptp(self.y) / np.ptp(self.z)


def _located(nodes: Array, points: Array) -> tuple[Array, Array]:
    position = np.interp(abs(points) if nodes[0] == 0 else points, nodes, np.arange(len(nodes)))
    index = np.minimum(position.astype(int), len(nodes) - 2)
    return index, position - index


def _cooler_share(a: Array, b: Array, isotherm: float) -> Array:
    """Of a line along which the temperature goes evenly from a to b."""
    return np.clip((isotherm - np.minimum(a, b)) / np.maximum(abs(a - b), 1e-6), 0, 1)


def nodes_of(half: float, borders: Sequence[float], cell: float, mirrored: bool) -> Array:
    """From the centre to `half`, or across the whole size, with a node at each border between materials."""
    nodes, edges = [0.0], sorted({0, half, *borders})
    for start, end in pairwise(edges):
        points = np.linspace(start, end, 101)
        size = np.maximum(cell, cell / 60 * (half - points[1:]))
        count = np.append(0, np.cumsum(np.diff(points) / size))
        nodes += [*np.interp(np.linspace(0, count[-1], math.ceil(count[-1] - 1e-6) + 1), count, points)[1:]]
    return np.array(nodes if mirrored else [-node for node in nodes[:0:-1]] + nodes)


def _refuse_beyond_limits(minutes: int, *sizes: float) -> None:
    if not all(SIZES[0] <= size <= SIZES[1] for size in sizes):
        raise ValueError(f"A section's sides must be from {SIZES[0]} to {SIZES[1]} mm.")
    if not 1 <= minutes <= LONGEST_FIRE:
        raise ValueError(f"A fire must last from 1 to {LONGEST_FIRE} minutes.")


@lru_cache(maxsize=12)
def rectangle(
    b: float,
    h: float | None,
    material: Material,
    faces: tuple[Face | None, ...],
    minutes: int,
    inserts: tuple[Insert, ...] = (),
    coat: tuple[Material, float] | None = None,
    cell: float = CELL,
) -> Field:
    """b lies along y, and the faces are −y, +y, −z and +z. Without h it is a wall, which has the first two."""
    _refuse_beyond_limits(minutes, b, *([] if h is None else [h]))
    skin = coat[1] if coat else 0
    y = nodes_of(b / 2 + skin, [b / 2, *(insert[1] for insert in inserts)], cell, faces[0] == faces[1])
    if h is None:
        z, faces = np.array([0, 1000.0]), (*faces[:2], None, None)
    else:
        z = nodes_of(
            h / 2 + skin, [h / 2, *(end for insert in inserts for end in insert[2:])], cell, faces[2] == faces[3]
        )
    inside = (abs(y) <= b / 2 + 1e-6, abs(z) <= (np.inf if h is None else h / 2 + 1e-6))
    centre_y, centre_z = abs(y[1:] + y[:-1])[:, None] / 2, abs(z[1:] + z[:-1])[None, :] / 2
    materials, cells = [material], np.zeros((len(y) - 1, len(z) - 1), int)
    for inserted, reach, low, high in inserts:
        materials.append(inserted)
        cells[(centre_y < reach) & (centre_z > low) & (centre_z < high)] = len(materials) - 1
    if coat:
        materials.append(coat[0])
        cells[(centre_y > b / 2) | (centre_z > (np.inf if h is None else h / 2))] = len(materials) - 1
    open_faces = [None if y[0] == 0 else faces[0], faces[1], None if z[0] == 0 else faces[2], faces[3]]
    found = conduct(Mesh(y / 1000, z / 1000, materials, cells), open_faces, 60, minutes).temperatures
    return Field(y[inside[0]], z[inside[1]], found[:, inside[0]][:, :, inside[1]])


@lru_cache(maxsize=12)
def circle(diameter: float, material: Material, face: Face, minutes: int, cell: float = CELL) -> Field:
    _refuse_beyond_limits(minutes, diameter)
    radii, length = nodes_of(diameter / 2, [], cell, True), np.array([0, 1000.0])
    mesh = Mesh(radii / 1000, length / 1000, [material], np.zeros((len(radii) - 1, 1), int), radial=True)
    return Field(radii, length, conduct(mesh, [None, face, None, None], 60, minutes).temperatures, radial=True)
