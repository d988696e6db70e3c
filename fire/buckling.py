"""The greatest load that a column of fibres carries, with second order about both axes. Newtons and mm.

The column is its equivalent hinged strut. Half of that is followed at STATIONS, from the point of
contraflexure to the section that deflects most. The load is raised at constant eccentricities for as
long as Newton's method finds a stable equilibrium, so the answer is approached from below. Many
problems (times and load cases) are solved side by side.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .laws import Law
from .strength import Array

STATIONS = np.linspace(0, 1, 7)
PRECISION = 0.002
LONGEST_STRAIN_STEP = 0.002
ITERATIONS, FIRST_ITERATIONS = 7, 40

_COUNT = len(STATIONS)
_WEIGHTS = np.gradient(STATIONS) * np.array([0.5, *[1] * (_COUNT - 2), 0.5])
_DEFLECTION = np.minimum.outer(STATIONS, STATIONS) * _WEIGHTS
"""Deflections from curvatures, for a half-length of 1."""


@dataclass(frozen=True, eq=False)
class Fibres:
    """Of one material. Its law's arrays are by problem and fibre. A negative area cuts a hole."""

    y: Array
    z: Array
    area: Array
    law: Law


@dataclass(frozen=True, eq=False)
class Capacity:
    force: Array
    """By problem; NaN where no equilibrium was found at all."""
    deflection: Array
    """By problem and axis, at that force."""


class _Column:
    def __init__(self, fibres: Sequence[Fibres], lengths: Sequence[float]) -> None:
        self.fibres = fibres
        # Unknowns at each station: the strain at the centre, and each curvature times the section's reach.
        self.reach = np.array([1, max(abs(f.z).max() for f in fibres), max(abs(f.y).max() for f in fibres)])
        self.levers = [np.array([np.ones_like(f.y), f.z, f.y]) / self.reach[:, None] for f in fibres]
        self.first = [(levers * f.area).T for f, levers in zip(fibres, self.levers, strict=True)]
        self.second = [
            (levers[:, None] * levers * f.area).reshape(9, -1).T for f, levers in zip(fibres, self.levers, strict=True)
        ]
        self.softening = np.kron(_DEFLECTION, np.diag((np.array([0, *lengths]) / 2 / self.reach) ** 2))
        self.squash: Array = sum(f.law.parameters[0] @ f.area for f in fibres)

    def response(self, which: Array, state: Array) -> tuple[Array, Array]:
        """The sections' forces and tangent stiffnesses, by problem and station."""
        forces: Array = 0
        stiffness: Array = 0
        for f, levers, first, second in zip(self.fibres, self.levers, self.first, self.second, strict=True):
            stress, slope = f.law.response(
                state @ levers + f.law.expansion[which, None], *f.law.parameters[:, which, None]
            )
            forces, stiffness = forces + stress @ first, stiffness + slope @ second
        return forces, stiffness.reshape(*state.shape, 3)

    def start(self, force: Array) -> Array:
        """Straight, at the least shortening under which the heated section carries the force."""
        which, state = np.arange(len(force)), np.zeros((len(force), 12, 3))
        low, step = np.full(len(force), -0.025), 0.003
        for _round in range(3):
            state[:, :, 0] = low[:, None] + step * np.arange(1, 13)
            low, step = (
                low + step * (self.response(which, state)[0][:, :, 0] > force[:, None]).argmax(axis=1),
                step / 12,
            )
        return np.tile(low[:, None, None] * [1, 0, 0] + [12 * step, 0, 0], (1, _COUNT, 1))


def capacity(fibres: Sequence[Fibres], lengths: Sequence[float], eccentricities: Array) -> Capacity:
    """`lengths` are effective, about y and z. `eccentricities` are M_y/N and M_z/N, by problem, station and axis."""
    column = _Column(fibres, lengths)
    count, stations = len(eccentricities), np.arange(_COUNT)
    load = np.concatenate([np.ones((count, _COUNT, 1)), eccentricities], axis=2) / column.reach
    carried, step = np.zeros(count), 0.02 * column.squash
    state = column.start(step)
    settled, iterations, has_failed = state.copy(), np.zeros(count, int), np.zeros(count, bool)
    which = np.arange(count)
    while which.size:
        force, first = (carried + step)[which], carried[which] == 0
        forces, sections = column.response(which, state[which])
        flat = state[which].reshape(len(which), -1)
        residual = force[:, None] * (load[which].reshape(flat.shape) + flat @ column.softening.T) - forces.reshape(
            flat.shape
        )
        tangent = np.zeros((len(which), _COUNT, 3, _COUNT, 3))
        tangent[:, stations, :, stations, :] = sections.swapaxes(0, 1)
        tangent = tangent.reshape(len(which), 3 * _COUNT, -1) - force[:, None, None] * column.softening
        lost = ~np.isfinite(residual).all(axis=1)
        tangent[lost], residual[lost] = -np.eye(3 * _COUNT), 1
        stable = np.linalg.eigvalsh(tangent * np.repeat(_WEIGHTS, 3)[:, None])[:, 0] > 0
        balanced = abs(residual).max(axis=1) < 2e-4 * force

        change = np.linalg.solve(tangent + 1e-3 * np.eye(3 * _COUNT), residual[:, :, None]).reshape(
            len(which), _COUNT, 3
        )
        largest = abs(change).sum(axis=2).max(axis=1)
        iterations[which] += 1
        won = balanced & stable
        tired = iterations[which] > np.where(first, FIRST_ITERATIONS, ITERATIONS)
        failed = ~won & (lost | balanced | tired | (~stable & ~first))
        going = ~won & ~failed
        state[which[going]] += (
            change * np.minimum(LONGEST_STRAIN_STEP / np.maximum(largest, 1e-12), 1)[:, None, None]
        )[going]

        winners, losers = which[won], which[failed]
        carried[winners], settled[winners] = force[won], state[winners]
        step[winners] = np.where(
            has_failed[winners], step[winners], np.minimum(3 * step[winners], 0.15 * column.squash[winners])
        )
        state[losers], step[losers], has_failed[losers] = settled[losers], step[losers] / 3, True
        iterations[which[~going]] = 0
        which = which[step[which] > np.maximum(PRECISION / 3 * carried[which], 1e-6 * column.squash[which])]
    deflection = (settled.reshape(count, -1) @ column.softening.T)[:, -2:] * column.reach[1:]
    return Capacity(np.where(carried > 0, carried, np.nan), deflection)
