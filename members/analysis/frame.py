"""A plane frame of straight bars under even loads, by the stiffness method.

Points, forces and displacements are complex numbers, with y upwards.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy
from numpy.typing import NDArray

from .beam import Array

Vectors = NDArray[np.complex128]


@dataclass(frozen=True)
class Bar:
    start: int
    end: int
    EA: float
    EI: float
    hinges: tuple[bool, bool] = (False, False)


@dataclass(frozen=True)
class Response:
    """By loading. The forces are then by bar and by its end."""

    displacements: Vectors
    reactions: Vectors
    N: Array
    """Compression is positive."""
    V: Array
    M: Array
    """Positive where it stretches the right side, seen from the bar's start."""


def _stiffness(bar: Bar, l: float) -> Array:
    found, across = np.zeros((6, 6)), [1, 2, 4, 5]
    found[np.ix_([0, 3], [0, 3])] = bar.EA / l * np.array([[1, -1], [-1, 1]])
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    found[np.ix_(across, across)] = bar.EI / l**3 * bending * np.outer([1, l, 1, l], [1, l, 1, l])
    return found


class PlaneFrame:
    def __init__(self, nodes: Sequence[complex], bars: Sequence[Bar], springs: Sequence[tuple[int, complex]]) -> None:
        """A spring has its node, and its stiffnesses along x and y. Each node needs a bar that isn't hinged to it."""
        self.nodes, self.springs, count = np.array(nodes), springs, 3 * len(nodes)
        self._dofs = np.array([[3 * node + n for node in (bar.start, bar.end) for n in range(3)] for bar in bars])
        for number, end in zip(*np.nonzero([bar.hinges for bar in bars]), strict=True):
            self._dofs[number, 3 * end + 2], count = count, count + 1
        axes = np.array([nodes[bar.end] - nodes[bar.start] for bar in bars])
        self.lengths, self.units = abs(axes), axes / abs(axes)
        turns = [[[unit.real, unit.imag, 0], [-unit.imag, unit.real, 0], [0, 0, 1]] for unit in self.units]
        self._turns = np.array([np.kron(np.eye(2), each) for each in turns])
        self._forces = np.array([*map(_stiffness, bars, self.lengths)]) @ self._turns
        whole = np.zeros((count, count))
        np.add.at(whole, (self._dofs[:, :, None], self._dofs[:, None]), self._turns.transpose(0, 2, 1) @ self._forces)
        for node, stiffness in springs:
            whole[[3 * node, 3 * node + 1], [3 * node, 3 * node + 1]] += stiffness.real, stiffness.imag
        self._count, self._factors = count, scipy.linalg.cho_factor(whole)

    def solve(self, loads: Vectors) -> Response:
        """`loads` are by loading and bar, on a unit of its length."""
        own, l = loads / self.units * self.lengths / 2, self.lengths
        fixed = np.stack([own.real, own.imag, own.imag * l / 6, own.real, own.imag, -own.imag * l / 6], axis=-1)
        nodal = np.zeros((self._count, len(loads)))
        np.add.at(nodal, self._dofs, np.einsum("bij,cbi->bjc", self._turns, fixed))
        moved = scipy.linalg.cho_solve(self._factors, nodal).T
        ends = np.einsum("bij,cbj->cbi", self._forces, moved[:, self._dofs]) - fixed
        shifts = moved[:, : 3 * len(self.nodes)].reshape(len(loads), -1, 3) @ [1, 1j, 0]
        reactions = np.column_stack(
            [-shifts[:, n].real * k.real - 1j * shifts[:, n].imag * k.imag for n, k in self.springs]
        )
        return Response(
            shifts, reactions, ends[..., ::3] * [1, -1], ends[..., 1::3] * [1, -1], ends[..., 2::3] * [-1, 1]
        )
