"""Which actions need to be tried together, when there are too many to try every set.

Resistance is convex in the forces, so the worst case is a corner of the set of all sums of the actions. Each
corner is the choice of the actions that point into one half-space. Actions that differ only in size never part.
"""

from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations, product
from math import comb

import numpy as np

from members.sheet import Value

from .kinds import Pattern

Choice = tuple[bool, ...]
"""Whether each action is at its greater value."""
MOST_TRIED = 30_000
FLAT = 1e-9


class TooManyCombinations(ValueError):
    pass


def corners(patterns: Sequence[Pattern | None]) -> list[Choice]:
    """The most loaded first. An action whose forces aren't known is taken to be unlike any other."""
    rows = [{f"own {index}": 1.0} if each is None else dict(each) for index, each in enumerate(patterns)]
    names = sorted({name for row in rows for name in row})
    forces = np.array([[row.get(name, 0) for name in names] for row in rows]).reshape(len(rows), len(names))
    forces = forces / np.maximum(abs(forces).max(axis=0, initial=0), FLAT)
    forces /= np.maximum(np.linalg.norm(forces, axis=1, keepdims=True), FLAT)
    return _corners(tuple(map(tuple, forces.round(12) + 0.0)))


@lru_cache(maxsize=64)
def _corners(directions: tuple[tuple[float, ...], ...]) -> list[Choice]:
    """Actions that share no force are chosen apart, and equal or opposite ones as one."""
    forces = np.array(directions)
    signs = np.array([np.sign(next((x for x in row if x), 0)) for row in directions])
    lines, line_of = np.unique(forces * signs[:, None] + 0.0, axis=0, return_inverse=True)
    blocks: list[set[int]] = []
    for index in np.flatnonzero(lines.any(axis=1)):
        touching = [block for block in blocks if (lines[list(block)][:, lines[index] != 0]).any()]
        blocks = [block for block in blocks if block not in touching] + [{int(index)}.union(*touching)]
    found = [(sorted(block), _cells(lines[sorted(block)])) for block in blocks]
    if np.prod([float(len(cells)) for _block, cells in found]) > MOST_TRIED:
        raise TooManyCombinations
    choices = []
    for cells in product(*(cells for _block, cells in found)):
        chosen = np.ones(len(lines), dtype=bool)
        for (block, _all), cell in zip(found, cells, strict=True):
            chosen[block] = cell
        choices.append(tuple(map(bool, chosen[line_of.ravel()] ^ (signs < 0))))
    return sorted(choices, reverse=True)


def _cells(vectors: Value) -> set[Choice]:
    """Every way in which a plane through the origin can part the vectors."""
    _u, sizes, basis = np.linalg.svd(vectors)
    count, rank = len(vectors), int((sizes > FLAT).sum())
    if comb(count, rank - 1) * 2**rank > 4 * MOST_TRIED:
        raise TooManyCombinations
    if rank == count:
        return set(product((True, False), repeat=count))
    flat = vectors @ basis[:rank].T
    if rank == 1:
        return {tuple(flat[:, 0] > 0), tuple(flat[:, 0] < 0)}
    _u, sizes, bases = np.linalg.svd(flat[np.array(list(combinations(range(count), rank - 1)))])
    found: set[Choice] = set()
    heights = bases[sizes[:, -1] > FLAT, -1] @ flat.T
    for height in heights[np.unique(abs(heights) < FLAT, axis=0, return_index=True)[1]]:
        in_plane = abs(height) < FLAT
        for cell, side in product(_cells(flat[in_plane]), (height > 0, height < 0)):
            side[in_plane] = cell
            found.add(tuple(side))
    return found
