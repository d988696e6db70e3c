"""Shares the wind on each storey, and its imperfection, among the walls that hold it in their planes.

A wall is told its share as an area in the wind and as a weight that leans, each with its moment about the wall's top.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from members.analysis.sharing import Unstable, under_flexible_floor, under_rigid_floor
from members.sheet import Value, _, joined, text, verbatim

from ..pieces import AREA, EXACT, POINT, WALL, Level, Piece, Problem, Span, tidy, uncovered
from ..roofs import Pitched

TORSION = 0.1
"""The wind's eccentricity under a rigid floor, as a share of the width, either way."""
LEAST_PIER = 400


@dataclass(frozen=True)
class _Sail:
    edges: Span
    """Across the wind."""
    low: float
    high: float
    fullness: float = 1


@dataclass(frozen=True)
class _Shared:
    """A storey's. Arrays run by the way of the wind, then over the area and the weight, and then by wall."""

    walls: Sequence[Piece]
    is_rigid: bool
    top: float
    shares: Value
    forces: Value
    moments: Value
    """Of the whole storey, about its top."""
    own_moments: Value


def _footed(wall: Piece, span: Span) -> list[Span]:
    """The parts of a stretch that stand on walls."""
    parts = ((max(a, span[0]), min(b, span[1])) for a, b in uncovered(wall.length, wall.hanging))
    return [(a, b) for a, b in parts if b - a > EXACT]


def piers_of(wall: Piece) -> list[tuple[Span, float]]:
    """Each with its stiffness as a cantilever, in bending and in shear with G = 0.4 E.

    It may bridge a gap under it, but not reach beyond the walls that it stands on.
    """
    Et, h = wall.own["stiffness"] * wall.own["height"], wall.height
    piers = [(parts[0][0], parts[-1][1]) for each in wall.beside_openings if (parts := _footed(wall, each))]
    return [((a, b), Et / (4 * (h / (b - a)) ** 3 + 3 * h / (b - a))) for a, b in piers if b - a >= LEAST_PIER]


def _top(level: Level) -> float:
    return level.z + max((each.own["height"] for each in level.of(WALL) or level.of(POINT)), default=0)


def _edges(points: Sequence[complex], way: complex) -> Span:
    across = [(each / way).imag for each in points]
    return min(across), max(across)


def _sails(level: Level, way: complex) -> Iterator[_Sail]:
    floors = [each for each in level.of(AREA) if not each.own["is_pitched"]]
    if points := [point for each in level.of(WALL, POINT) for point in each.corners()]:
        depth = max((each.own["depth"] + each.own["parapet"] for each in floors), default=0)
        yield _Sail(_edges(points, way), level.z, _top(level) + depth)
    for roof in (each for each in level.of(AREA) if each.own["is_pitched"]):
        is_along, eaves = abs((roof.unit / way).real) < 1e-3, level.z + roof.own["eaves"]
        reach, (low, high) = roof.own["overhang"], _edges(roof.points, way)
        yield _Sail(
            (low - reach, high + reach),
            eaves,
            eaves + Pitched.of(roof).peak + roof.own["depth"] + roof.own["parapet"],
            0.6 if is_along and roof.own["pitch"] >= 15 else 1,
        )


def _weights(level: Level) -> Iterator[tuple[float, float]]:
    """In kN, each with its height."""
    for wall in level.of(WALL):
        yield wall.own["weight"] * wall.height / wall.own["height"] * wall.length / 1000, level.z + wall.height / 2
    for area in level.of(AREA):
        yield sum(area.own["loads"].get(name, 0) for name in "gqs") * area.shape.area / 1e6, _top(level)


def _shares(walls: Sequence[Piece], way: complex, sails: Sequence[_Sail], areas: Value, *, is_rigid: bool) -> Value:
    geometry = (
        [each.at(each.length / 2) for each in walls],
        [each.unit for each in walls],
        [sum(k for _span, k in piers_of(each)) for each in walls],
    )
    edges = min(each.edges[0] for each in sails), max(each.edges[1] for each in sails)
    if not is_rigid:
        return abs(under_flexible_floor(*geometry, way, edges))
    centre = np.average([sum(each.edges) / 2 for each in sails], weights=areas + 1e-9)
    places = (1j * way * (centre + sign * TORSION * (edges[1] - edges[0])) for sign in (1, -1))
    return np.max([abs(under_rigid_floor(*geometry, way, at)) for at in places], axis=0)


def brace(levels: Sequence[Level]) -> Iterator[Problem]:
    longest = max(
        (each for level in levels for each in level.of(WALL)), key=lambda each: tidy(each.length), default=None
    )
    above: _Shared | None = None
    for number, level in reversed(list(enumerate(levels))):
        upper, above = above, None
        if level.is_braced:
            for wall in level.of(WALL):
                wall.facts["is_braced"] = True
        elif level.of(AREA) or level.ring:
            try:
                above = _share(level, levels[number:], longest.unit if longest else 1, upper)
            except Unstable:
                message = _("{storey} is unstable: the walls that its floor or roof is tied to let it slide or turn.")
                loose = any(each.facts["top"] is None for each in level.of(WALL))
                hint = _("Tick a timber floor or roof as braced, or add a ring beam.")
                said = joined([text(message, storey=verbatim(level.name)), *[hint] * loose], " ")
                reached = [each for own in levels[number:] for each in own.pieces]
                yield Problem(said, reached, level.pieces[0].start)
            else:
                _tell(above)


def _standing_on(upper: Piece, lower: Piece) -> float:
    """The share of its force that its piers bring to that wall."""
    if lower not in upper.carriers:
        return 0
    (start, end), piers, found = upper.shadow(lower), piers_of(upper), 0.0
    for span, stiffness in piers:
        parts = _footed(upper, span)
        on_it = sum(max(min(b, end) - max(a, start), 0) for a, b in parts)
        found += stiffness * on_it / sum(b - a for a, b in parts)
    return found / sum(stiffness for _span, stiffness in piers)


def _share(level: Level, levels: Sequence[Level], first: complex, above: _Shared | None) -> _Shared:
    """The walls whose tops are held take a share, and so does a gable that a ring beam runs through.

    A floor shares forces anew, but the moment at a wall's base stays with the wall under it.
    """
    walls = [
        each
        for each in level.of(WALL)
        if (each.facts["top"] or (level.ring and "gable" in each.facts)) and piers_of(each)
    ]
    top, weights = _top(level), np.array([each for own in levels for each in _weights(own)]).reshape(-1, 2)
    is_rigid = bool(walls) and all((each.facts["top"] or {}).get("is_concrete") for each in walls)
    leaning = weights[:, 0].sum(), weights[:, 0] @ (weights[:, 1] - top).clip(min=0) / 1000
    shares, totals = [], []
    for way in (first, 1j * first):
        sails = [each for own in levels for each in _sails(own, way)]
        if not sails:
            raise Unstable
        lows, highs = np.maximum([[each.low, each.high] for each in sails], max((level.z + top) / 2, 0)).T
        areas = (highs - lows) * [each.fullness * (each.edges[1] - each.edges[0]) / 1e6 for each in sails]
        totals.append([(areas.sum(), areas @ ((lows + highs) / 2 - top).clip(min=0) / 1000), leaning])
        shares.append(_shares(walls, way, sails, areas, is_rigid=is_rigid))
    (forces, moments), own = np.moveaxis(np.array(totals), -1, 0), np.array(shares)[:, None]
    brought, left = 0, moments
    if above:
        lever = (above.top - top) / 1000
        standing = np.array([[_standing_on(upper, lower) for lower in walls] for upper in above.walls])
        brought = (above.own_moments + lever * above.forces[..., None] * above.shares) @ standing
        left = (moments - above.moments - lever * above.forces).clip(min=0)
        moments = left + above.moments + lever * above.forces
    return _Shared(walls, is_rigid, top, own, forces, moments, brought + left[..., None] * own)


def _tell(shared: _Shared) -> None:
    forces, moments = (
        each.max(axis=0).T.tolist() for each in (shared.forces[..., None] * shared.shares, shared.own_moments)
    )
    every = zip(shared.walls, shared.shares.max(axis=(0, 1)).tolist(), forces, moments, strict=True)
    for wall, share, (area, weight), (moment, leaning) in every:
        stiffness, rise = sum(k for _span, k in piers_of(wall)), (wall.height - wall.own["height"]) / 1000
        piers = [[*map(tidy, span), round(k / stiffness, 6)] for span, k in piers_of(wall)]
        sizes = {"share": share, "area": area, "weight": weight}
        sizes |= {"moment": max(moment - area * rise, 0), "leaning": max(leaning - weight * rise, 0)}
        rounded = {name: float(f"{value:.5g}") for name, value in sizes.items()}
        wall.facts["racking"] = rounded | {"is_rigid": shared.is_rigid, "piers": piers}
