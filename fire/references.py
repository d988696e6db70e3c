"""Published cases of heat transfer and of columns in fire. The tests and the verification page both use them."""

import numpy as np

from . import curves, sections, thermal
from .analysis import Heated, Job
from .buckling import STATIONS
from .heat import Face, Mesh, conduct
from .strength import Array

Comparison = tuple[list[float], list[float], Array]
"""Times, the reference's values, and ours."""


def _quarter(half: float, material: thermal.Material, face: Face, interval: float, count: int, initial: float) -> Array:
    nodes = np.linspace(0, half, 21)
    mesh = Mesh(nodes, nodes, [material], np.zeros((20, 20), int))
    return conduct(mesh, [None, face, None, face], interval, count, initial).temperatures


def cooling_square() -> Comparison:
    """SFPE verification case 6, as published with NIST's Fire Dynamics Simulator: the centre, in seconds."""
    found = _quarter(1, thermal.uniform(1, 1, 1), Face(np.zeros_like, 1, 0), 0.01, 100, 1000)
    return (
        [0.1, 0.2, 0.4, 0.6, 0.8, 1.0],
        [986.4, 903.8, 690.2, 514.7, 382.7, 284.5],
        found[[10, 20, 40, 60, 80, 100], 0, 0],
    )


def heated_square() -> dict[str, Comparison]:
    """SFPE verification case 7, from the same source, in minutes."""
    face = Face(lambda minutes: curves.standard(minutes) - curves.AMBIENT, 10, 0.8)
    found, times = _quarter(0.1, thermal.uniform(2400, 1000, 1), face, 1800, 6, 0)[1:], [30.0 * n for n in range(1, 7)]
    return {
        "centre": (times, [9, 127, 315, 492, 640, 757], found[:, 0, 0]),
        "side": (times, [721, 873, 952, 1005, 1045, 1077], found[:, -1, 0]),
        "corner": (times, [809, 921, 984, 1028, 1062, 1089], found[:, -1, -1]),
    }


def concrete_square(cell: float = sections.CELL) -> dict[str, Comparison]:
    """A 400 mm column by an independent explicit solver: the corner bar in °C, and the depth of 500 °C in mm."""
    field = sections.rectangle(400, 400, thermal.concrete(), (sections.exposed(),) * 4, 120, cell=cell)
    minutes, bar = np.array([30, 60, 90, 120]), np.array(152.5)
    return {
        "bar": (minutes.tolist(), [193, 402, 540, 640], field.at(minutes, bar, bar)),
        "depth": (minutes.tolist(), [10.4, 21.3, 29.7, 37.3], field.depths(500)[1][minutes]),
    }


def concrete_cantilever() -> Job:
    """After the validation example of DIN EN 1991-1-2/NA, Annex CC, as recalled: it fails at 93 to 97 minutes."""
    heated = Heated(360, 360, False, (True,) * 4, "standard", 3, True, density=2400)
    bars = [[-125, 0, 125] * 2, [125] * 3 + [-125] * 3]
    eccentricities = np.array([35 + 1.74 * (7000 * STATIONS) ** 2 / 2 / 79e3, 0 * STATIONS]).T
    # The example is a plane one, so the other axis is held.
    return Job(
        heated,
        90,
        20,
        "siliceous",
        bars,
        314.16,
        500,
        200_000,
        "hot-rolled",
        0,
        [14_000, 1000],
        [(79e3, eccentricities)],
    )


def encased_strut() -> Job:
    """From the same annex, as recalled: HEB 300, 4 m with fixed ends and a bow of l/1000.

    It fails at about 92 minutes.
    """
    heated = Heated(300, 300, False, (True,) * 4, "standard", 3, True, (11, 19, 27), 2400)
    bars, bow = [[-100, -100, 100, 100], [-81, 81] * 2], np.array([0 * STATIONS, 2 * np.sin(np.pi / 2 * STATIONS)]).T
    return Job(
        heated, 90, 25, "siliceous", bars, 615.75, 500, 200_000, "hot-rolled", 235, [2000, 2000], [(1700e3, bow)]
    )
