"""Published heat-transfer cases, solved by our solver. The tests and the verification page both use them."""

import numpy as np

from . import curves, sections, thermal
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
