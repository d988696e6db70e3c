"""Transient conduction on a rectilinear mesh, in metres, seconds and °C.

Temperatures sit at the nodes, the surface included, and each cell has one material. The unknown is the
nodes' enthalpy, so heat is conserved and a moisture peak can't be stepped over. Each time step is a
Runge–Kutta–Legendre sequence (Meyer, Balsara and Aslam, 2014): s explicit stages are stable for as long
as (s² + s)/2 plain steps, and s follows from a bound on the stiffest node, so no input is unstable.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from .strength import Array
from .thermal import GRID, Material

STEFAN_BOLTZMANN = 5.67e-8
KELVIN = 273.15
LONGEST_STEP = 15.0
MOST_WORK = 3e8
"""Nodes times stages, beyond which a problem is refused: some ten seconds."""


@dataclass(frozen=True)
class Face:
    """A surface that exchanges heat. An adiabatic one is None."""

    gas: Callable[[Array], Array]
    """Of the time in minutes."""
    convection: float
    emissivity: float


@dataclass(frozen=True, eq=False)
class Mesh:
    x: Array
    y: Array
    materials: Sequence[Material]
    cells: Array
    """For each cell, an index into `materials`."""
    radial: bool = False
    """x is a radius."""


@dataclass(frozen=True, eq=False)
class Heating:
    temperatures: Array
    """By time, x and y."""
    received: float
    """The heat that came in through the faces, in J per metre of length (and per radian, if radial)."""
    stored: float


def _to_nodes(per_cell: Array, axis: int) -> Array:
    """Each node gets the sum of the cells on either side of it."""
    shape = list(per_cell.shape)
    shape[axis] += 1
    result = np.zeros(shape)
    before = (slice(None),) * axis
    result[(*before, slice(1, None))] = per_cell
    result[(*before, slice(-1))] += per_cell
    return result


class _Body:
    """The mesh as heat capacities and conductances."""

    def __init__(self, mesh: Mesh, faces: Sequence[Face | None]) -> None:
        dx, dy = np.diff(mesh.x)[:, None], np.diff(mesh.y)[None, :]
        radius = (mesh.x[1:] + mesh.x[:-1])[:, None] / 2 if mesh.radial else 1
        self.across = (radius * dy / 2 / dx, radius * dx / 2 / dy)
        # A ring's inner half is lighter than its outer one.
        halves = [(radius + side * dx / 4 * mesh.radial) * dx / 2 for side in (-1, 1)]
        volumes = np.zeros((len(mesh.materials), len(mesh.x), len(mesh.y)))
        for index, volume in enumerate(volumes):
            strips = _to_nodes((mesh.cells == index) * dy / 2, 1)
            volume[:-1] += strips * halves[0]
            volume[1:] += strips * halves[1]
        self.volume = volumes.sum(axis=0)
        mixes, mix = np.unique((volumes / self.volume).reshape(len(volumes), -1).round(9), axis=1, return_inverse=True)
        mix = mix.reshape(self.volume.shape)

        # The tables of all mixes, and of all materials, are laid end to end, so that one np.interp serves the mesh.
        tables = mixes.T @ np.array([material.enthalpy for material in mesh.materials])
        self.least_capacity = (np.diff(tables) / np.diff(GRID)).min(axis=1)[mix] * self.volume
        self.tables, self.mix = tables + 2 * tables.max() * np.arange(len(tables))[:, None], mix
        self._enthalpies, self._temperatures = self.tables.ravel(), np.tile(GRID, len(tables))
        self._offsets = 2 * GRID[-1] * mesh.cells
        self._grids = np.concatenate([GRID + 2 * GRID[-1] * index for index in range(len(mesh.materials))])
        self._conductivities = np.concatenate([material.conductivity for material in mesh.materials])
        self.most_conductive = np.array([material.conductivity.max() for material in mesh.materials])[mesh.cells]

        along_y, along_x = _to_nodes(dy[0] / 2, 0), np.append(halves[0], 0) + np.append(0, halves[1])
        ends = mesh.x[[0, -1]] if mesh.radial else (1, 1)
        nodes = np.arange(self.volume.size).reshape(self.volume.shape)
        sides = [
            (nodes[0], along_y * ends[0]),
            (nodes[-1], along_y * ends[1]),
            (nodes[:, 0], along_x),
            (nodes[:, -1], along_x),
        ]
        self.surfaces: dict[Face, Array] = {}
        for face, (indices, areas) in zip(faces, sides, strict=True):
            if face:
                self.surfaces.setdefault(face, np.zeros(self.volume.size))[indices] += areas

    def enthalpy(self, temperature: float) -> Array:
        return np.array([np.interp(temperature, GRID, table) for table in self.tables])[self.mix]

    def temperature(self, enthalpy: Array) -> Array:
        return np.interp(enthalpy, self._enthalpies, self._temperatures)

    def conductivity(self, temperature: Array) -> Array:
        pairs = temperature[1:] + temperature[:-1]
        return np.interp((pairs[:, 1:] + pairs[:, :-1]) / 4 + self._offsets, self._grids, self._conductivities)

    def conductances(self, conductivity: Array) -> tuple[Array, Array]:
        return _to_nodes(conductivity * self.across[0], 1), _to_nodes(conductivity * self.across[1], 0)

    def stiffness(self, hottest: float) -> float:
        """Gershgorin's bound on the quickest rate at which any disturbance decays, per second."""
        along_x, along_y = self.conductances(self.most_conductive)
        loss = 2 * (_to_nodes(along_x, 0) + _to_nodes(along_y, 1))
        for face, areas in self.surfaces.items():
            film = face.convection + 4 * face.emissivity * STEFAN_BOLTZMANN * (hottest + KELVIN) ** 3
            loss += film * areas.reshape(loss.shape)
        return float((loss / self.least_capacity).max())


def conduct(mesh: Mesh, faces: Sequence[Face | None], interval: float, count: int, initial: float = 20) -> Heating:
    """Temperatures at the start and after each of `count` intervals. Faces are at the least and greatest x, then y."""
    body = _Body(mesh, faces)
    steps = math.ceil(max(interval / LONGEST_STEP, 120 / count))
    step = interval / steps
    times = np.arange(count * steps + 1) * step / 60
    hottest = max([initial, *(face.gas(times).max() for face in body.surfaces)])
    if not GRID[0] < initial <= hottest < GRID[-1]:
        raise ValueError(f"Temperatures must lie between {GRID[0]:g} and {GRID[-1]:g} °C.")
    stages = math.ceil((math.sqrt(1 + 4 * 1.1 * step * body.stiffness(hottest)) - 1) / 2)
    if count * steps * stages * (body.volume.size + 1000) > MOST_WORK:
        raise ValueError("The mesh is too fine for this material and duration.")
    order = np.arange(stages)
    stage_times = times[:-1, None] + step / 60 * (order**2 + order) / (stages**2 + stages)
    surfaces = []
    for face, areas in body.surfaces.items():
        nodes, gas, radiation = np.flatnonzero(areas), face.gas(stage_times), face.emissivity * STEFAN_BOLTZMANN
        surfaces.append(
            (nodes, areas[nodes], face.convection, radiation, face.convection * gas + radiation * (gas + KELVIN) ** 4)
        )

    enthalpy = start = body.enthalpy(initial)
    temperature, received = body.temperature(enthalpy), 0.0
    history = np.empty((count + 1, *temperature.shape), np.float32)
    history[0] = temperature
    unit = 2 * step / (stages**2 + stages)
    for number in range(count * steps):
        along_x, along_y = body.conductances(body.conductivity(temperature))
        before, received_before = enthalpy, received
        for stage in range(stages):
            gain = _gains(
                along_x * (temperature[1:] - temperature[:-1]), along_y * (temperature[:, 1:] - temperature[:, :-1])
            )
            inflow = 0.0
            for nodes, areas, convection, radiation, incident in surfaces:
                skin = temperature.ravel()[nodes]
                flow = areas * (incident[number, stage] - convection * skin - radiation * (skin + KELVIN) ** 4)
                gain.ravel()[nodes] += flow
                inflow += flow.sum()
            mu = (2 * stage + 1) / (stage + 1)
            before, enthalpy = enthalpy, before + mu * (enthalpy - before + unit * gain / body.volume)
            received_before, received = received, received_before + mu * (received - received_before + unit * inflow)
            temperature = body.temperature(enthalpy)
        if (number + 1) % steps == 0:
            history[(number + 1) // steps] = temperature
    return Heating(history, received, float(((enthalpy - start) * body.volume).sum()))


def _gains(along_x: Array, along_y: Array) -> Array:
    """What each node gains from the flows between it and its neighbours."""
    gain = np.zeros((along_y.shape[0], along_x.shape[1]))
    gain[:-1] = along_x
    gain[1:] -= along_x
    gain[:, :-1] += along_y
    gain[:, 1:] -= along_y
    return gain
