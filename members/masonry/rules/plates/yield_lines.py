"""The bending coefficient α₂ of a panel that spans two ways, by the classical yield-line patterns.

The orthotropic panel is stretched into an isotropic one: its height is divided by √μ. A fixed edge
resists the same moment as the span does. Each pattern has one free length, which is tried on a grid.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from members.sheet import Option, Value, _

Point = tuple[float, float]
_TRIED = np.linspace(0.002, 1, 500)


class Edge(Option):
    FREE = "free", _("Free")
    SIMPLE = "simple", _("Simply supported")
    FIXED = "fixed", _("Fixed")


Edges = tuple[Edge, ...]
"""Bottom, right, top and left."""


@dataclass(frozen=True)
class Pattern:
    alpha: float
    """M / (w l²), for the plane of failure square to the bed joints."""
    lines: tuple[tuple[Point, ...], ...]
    """In shares of the length and of the height."""
    reach: Point
    """The greatest share of the length, and of the height, whose load goes to one edge."""


LEAST_ASPECT = 0.3
"""The least h/l that Annex E has."""


def spans_vertically(edges: Edges) -> bool:
    return _holds(edges[0], edges[2])


def spans_horizontally(edges: Edges) -> bool:
    return _holds(edges[1], edges[3])


def _holds(one: Edge, other: Edge) -> bool:
    return Edge.FIXED in (one, other) or Edge.FREE not in (one, other)


def spans_two_ways(edges: Edges) -> bool:
    return all({edges[n], edges[n + 2]} != {Edge.FREE} for n in (0, 1))


def without_reserve(edges: Edges, aspect: float) -> float:
    """The factor on a plastic moment that makes it the elastic one, for a plate that in fact spans one way.

    Such a strip has nothing to turn to once it cracks over a fixed end. `aspect` is h/l.
    """
    if spans_two_ways(edges) and not (aspect < LEAST_ASPECT and spans_vertically(edges)):
        return 1
    ends = edges[::2] if spans_vertically(edges) else edges[1::2]
    return 1 if Edge.FREE in ends else (1, (3 + 2 * 2**0.5) / 4, 4 / 3)[ends.count(Edge.FIXED)]


def is_mechanism(edges: Edges) -> bool:
    return not (spans_two_ways(edges) or spans_vertically(edges) or spans_horizontally(edges))


@lru_cache(maxsize=4096)
def governing_pattern(edges: Edges, mu: float, aspect: float) -> Pattern:
    """`aspect` is h/l. Every pattern is tried from each edge in turn, and in mirror image."""
    found = []
    for turns in range(4):
        sides = (1, aspect / mu**0.5)[:: -1 if turns % 2 else 1]
        base, right, top, left = edges[turns:] + edges[:turns]
        for mirrored in (False, True):
            near, far = (right, left) if mirrored else (left, right)
            for alpha, lines, reach in _patterns(sides[0], sides[1], base, near, far, top):
                placed = tuple(tuple(_turned((1 - x if mirrored else x, y), turns) for x, y in line) for line in lines)
                found.append(Pattern(alpha, placed, (reach[1], reach[0]) if turns % 2 else reach))
    return max(found, key=lambda pattern: pattern.alpha)


def _turned(point: Point, turns: int) -> Point:
    return _turned((1 - point[1], point[0]), turns - 1) if turns else point


def _best(external: Value, internal: Value) -> tuple[float, float]:
    """The greatest moment, and the share of the free length that gives it."""
    moments = external / internal
    return float(moments.max()), float(_TRIED[moments.argmax()])


def _patterns(
    L: float, H: float, base: Edge, left: Edge, right: Edge, top: Edge
) -> Iterator[tuple[float, list[list[Point]], Point]]:
    """For a base L long that is supported, as is the edge to its left."""
    if Edge.FREE in (base, left):
        return
    i = float(base is Edge.FIXED)
    b, l, r, t = (0 if edge is Edge.FREE else (1 + (edge is Edge.FIXED)) ** 0.5 for edge in (base, left, right, top))
    a = l / (l + r)  # how the sides share a length between them
    if r and top is not Edge.FREE:
        y = _TRIED * H
        alpha, s = _best(L * (H / 2 - y / 6), (l + r) ** 2 * H / L + (b + t) ** 2 * L / y)
        low, high = (a, s * b / (b + t)), (a, 1 - s * t / (b + t))
        yield (
            alpha,
            [[(0, 0), low, (1, 0)], [(0, 1), high, (1, 1)], [low, high]],
            (max(a, 1 - a), s * max(b, t) / (b + t)),
        )
    if top is not Edge.FREE:
        return
    x = _TRIED * L
    alpha, s = _best(H * (L / 2 - x / 6), (l + r) ** 2 * H / x + (x + i * L) / H)
    lines: list[list[Point]] = [[(0, 0), (a * s, 1)], [(1, 0), (1 - (1 - a) * s, 1)]]
    yield alpha, lines[: 2 if r else 1], (max(a, 1 - a) * s, 1)
    if r:
        y = _TRIED * H
        alpha, s = _best(L * (H / 2 - y / 6), (l + r) ** 2 * H / L + b**2 * L / y)
        yield alpha, [[(0, 0), (a, s), (1, 0)], [(a, s), (a, 1)]], (max(a, 1 - a), s)
    else:  # the free corner breaks off
        yield (H * L) ** 2 / (6 * (L**2 + H**2)), [[(1, 0), (0, 1)]], (1, 1)
