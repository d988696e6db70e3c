"""From a slab's supports and loads to the plate that stands for it, its bays, and the places that are checked."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import Any

import numpy as np
import shapely

from members.analysis.meshing import Points, xy
from members.analysis.plate import RIGID, Layout, Line, Support
from members.sheet import Json

from .inputs import Edge, Slab

ELEMENTS = 20
"""Across the widest bay."""
LARGEST, MOST_TRIANGLES = 1500, 60_000
"""In m², and as aimed at."""
USUAL_WALL, PILLAR = 500, 10
"""Stiffnesses: in N/mm for each mm of a line, and for each mm² of a section."""
HOLDING = 0.6
"""The share of its own weight with which a wall above holds the slab down: γ_G,inf over γ_Q in EQU."""


def _support(bearer: Json, usual: float) -> Support:
    line = tuple(complex(*each) for each in bearer["line"])
    if bearer["role"] == "point":
        return Support(line, PILLAR * math.prod(bearer["section"]))
    if bearer.get("edge") in (Edge.HINGED, Edge.FIXED):
        return Support(line, RIGID, holds=((0, bearer["length"], RIGID**2),), is_fixed=bearer["edge"] == Edge.FIXED)
    if bearer["role"] == "beam":
        places = tuple(accumulate(bearer["spans"] or (), initial=(bearer["overhangs"] or [0])[0]))
        return Support(line, usual, beam=(bearer["stiffness"], places) if places[1:] else None)
    holds = tuple((a, b, HOLDING * weight) for a, b, weight in bearer.get("holds", ()))
    return Support(line, bearer["stiffness"], tuple(map(tuple, bearer.get("gaps", ()))), holds)


def _reaching_axes(shape: Any, bearers: Sequence[Json]) -> Any:
    """An outline that stops at a support's face is carried on to its axis."""
    found = shape
    for bearer in bearers:
        axis, half = _geometry([complex(*each) for each in bearer["line"]]), bearer["width"] / 2 + 2
        reach = shape.buffer(half, join_style="mitre")
        if (
            not shape.dwithin(axis, 1)
            or axis.intersection(shape.buffer(1)).length < axis.intersection(reach).length / 2
        ):
            body = axis.buffer(half, cap_style="flat" if axis.length else "square")
            found = found.union(body.intersection(reach) if axis.length else body)
    return max(shapely.get_parts(found.simplify(1)), key=lambda each: each.area)


def _geometry(line: Sequence[complex]) -> Any:
    return shapely.linestrings(xy(line)) if line[1:] else shapely.Point(xy(line[0]))


def stretches(support: Support) -> Iterator[tuple[float, float]]:
    """Those between its gaps."""
    edges = [0, *(x for gap in sorted(support.gaps) for x in gap), support.length]
    return zip(edges[::2], edges[1::2], strict=True)


def solid_lines(supports: Sequence[Support]) -> list[Line]:
    return [(own.at(a), own.at(b)) for own in supports if own.length and not own.beam for a, b in stretches(own)]


def _re_entrant(shape: Any) -> Iterator[complex]:
    for ring in shapely.get_rings(shapely.orient_polygons(shape)):
        points = shapely.get_coordinates(ring)[:-1] @ [1, 1j]
        yield from points[np.angle((np.roll(points, -1) - points) / (points - np.roll(points, 1))) < -0.3].tolist()


@lru_cache(maxsize=2)
def _free_ends(shape: Any, supports: tuple[Support, ...]) -> list[tuple[complex, complex]]:
    """Of walls, with the slab running on beyond them. Each comes with that direction."""
    lines = solid_lines(supports)
    ends = [(b, (b - a) / abs(b - a), line) for line in lines for a, b in (line, line[::-1])]
    return [
        (end, way)
        for end, way, own in ends
        if shape.dwithin(_geometry([end + 400 * way]), 1)
        and not any(
            _geometry(each).dwithin(_geometry([end]), 200) and min(abs(p - end) for p in each) > 200
            for each in lines
            if each != own
        )
        and not any(_geometry(each).dwithin(_geometry([end + 300 * way]), 100) for each in lines)
    ]


def bays_of(shape: Any, lines: Sequence[Line]) -> list[Any]:
    """The largest first."""
    longer = [(a - 300 * (b - a) / abs(b - a), b + 300 * (b - a) / abs(b - a)) for a, b in lines]
    noded = shapely.union_all([shape.boundary, *map(_geometry, longer)], grid_size=0.01)
    found = (
        each
        for each in shapely.get_parts(shapely.polygonize(shapely.get_parts(noded)))
        if shape.contains(each.representative_point())
    )
    return sorted(found, key=lambda each: (-round(each.area), each.bounds))


def _dividers(shape: Any, supports: tuple[Support, ...]) -> list[Line]:
    """Lines that close the bays: on from a wall's free end, and both ways through a pillar."""
    lines = [each.line for each in supports if each.length]
    rays = _free_ends(shape, supports) + [
        (each.line[0], way) for each in supports if not each.length for way in (1, 1j, -1, -1j)
    ]
    found: list[Line] = []
    for start, way in rays:
        ray = _geometry([start + 250 * way, start + 200_000 * way])
        others = shapely.union_all([shape.boundary, *map(_geometry, lines + found)])
        hits = abs(shapely.get_coordinates(ray.intersection(others)) @ [1, 1j] - start)
        if len(hits) and hits.min() > 300 and shape.contains(_geometry([start + 250 * way])):
            found.append((start, complex(np.round(start + hits.min() * way, 3))))
    return found


def layout_of(slab: Slab) -> tuple[Layout, tuple[Line, ...]]:
    """With the lines that bound its bays."""
    shape = _reaching_axes(shapely.Polygon(xy(slab.rings[0]), [xy(each) for each in slab.rings[1:]]), slab.bearers)
    walls = [each["stiffness"] for each in slab.bearers if each["role"] == "wall"]
    supports = tuple(_support(each, sum(walls) / len(walls) if walls else USUAL_WALL) for each in slab.bearers)
    dividers = _dividers(shape, supports)
    bounds = (*(each.line for each in supports if each.length), *dividers)
    span = max(2 * shapely.maximum_inscribed_circle(bay, 20).length for bay in bays_of(shape, bounds))
    size = max(min(max(round(span / ELEMENTS, -1), 100), 250), round(math.sqrt(2.3 * shape.area / MOST_TRIANGLES), -1))
    lines = [*dividers, *(each.line for each in slab.standing)]
    lines += [
        pair for zone in slab.zones if not zone.lies_on_walls for pair in pairwise([*zone.corners, zone.corners[0]])
    ]
    peaks = [*_re_entrant(shape), *(end for end, _way in _free_ends(shape, supports))]
    peaks += [line[0] for line in (*(each.line for each in supports), *lines) if len(line) == 1]
    rings = tuple(
        tuple((np.round(shapely.get_coordinates(ring)[:-1], 3) @ [1, 1j]).tolist()) for ring in shapely.get_rings(shape)
    )
    return Layout(rings, supports, size / slab.fineness, tuple(lines), tuple(peaks)), bounds


def wall_ends(layout: Layout) -> list[complex]:
    """Where walls end or turn a corner under the slab."""
    found: list[complex] = []
    for end, _way in _free_ends(layout.shape, layout.supports):
        found += [end] * all(abs(end - each) > 200 for each in found)
    return found


def places_of(layout: Layout, step: float) -> Points:
    """A lattice, with the edges, the supports and the lines of load. It doesn't depend on the mesh."""
    left, low, right, high = layout.shape.bounds
    xs, ys = (np.linspace(a, b, 2 * math.ceil((b - a) / step / 2) + 1) for a, b in ((left, right), (low, high)))
    lines = [
        *(pair for ring in layout.rings for pair in pairwise([*ring, ring[0]])),
        *(each.line for each in layout.supports),
        *layout.lines,
    ]
    along = (np.linspace(each[0], each[-1], math.ceil(abs(each[-1] - each[0]) / step) + 1) for each in lines)
    found = np.unique(np.concatenate([(xs + 1j * ys[:, None]).ravel(), layout.peaks, *along]).round(1))
    return found[shapely.dwithin(layout.shape, shapely.points(xy(found)), 2)]
