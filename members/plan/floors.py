"""What carries each floor of a storey, and what the floors mean for the walls under them."""

from collections.abc import Iterator, Sequence
from typing import Any

import shapely

from members.sheet import Json, _, text

from .pieces import AREA, BEAM, EXACT, POINT, WALL, Level, Piece, Problem, points_of, stretches_in, tidy, xy
from .roofs import Pitched, carry_roof
from .stacking import slab_point
from .strips import Cutter, Strip

LEAST_OVERLAP = 1e4
"""In mm²: floors that share less only touch."""
HELD = 0.5
"""The share of a wall's length that floors must cover to hold its top."""
CONCRETE = 25e-3
"""In kN/m² for each mm."""
FAR = 60_000
RUNS_ON = 1600
"""A slab that reaches so far past a support is continuous over it."""


def carry_floors(level: Level) -> Iterator[Problem]:
    for area in sorted(level.of(AREA), key=lambda each: each.own["is_pitched"]):
        if area.own["is_pitched"]:
            yield from carry_roof(level, Pitched.of(area))
        else:
            yield from _carry_slab(level, area) if area.own["is_cast"] else _carry_strips(level, area)
        for other in level.near(area, AREA):
            is_alike = other.pk > area.pk and other.own["is_pitched"] == area.own["is_pitched"]
            if is_alike and (common := area.shape.intersection(other.shape)).area > LEAST_OVERLAP:
                message = text(_("{mark} and {other} overlap."), mark=area.name, other=other.name)
                yield Problem(message, [area, other], points_of(common.representative_point())[0])
    for wall in level.of(WALL):
        _top_of(level, wall)


def _unsupported(area: Piece, at: complex) -> Problem:
    return Problem(text(_("{mark} lacks a support here."), mark=area.name), [area], at, undermines=True)


def _bearer(under: Piece) -> Json:
    return {"mark": under.mark, "length": None if under.role == POINT else tidy(under.length)}


def _carry_strips(level: Level, area: Piece) -> Iterator[Problem]:
    cutter = Cutter(area, list(level.near(area, WALL, BEAM)))
    strips, numbers = cutter.strips(), dict[tuple[Piece, int], int]()
    for strip in [each for each in strips if not each.is_supported or not any(own.rests[1:] for own in strips)][:1]:
        yield _unsupported(area, area.at((strip.start + strip.end) / 2, strip.v))

    def stored(strip: Strip) -> Json:
        rests = []
        for index, rest in enumerate(strip.rests):
            own: Json = {"u": tidy(rest.u), "reach": tidy(rest.reach)}
            if under := rest.under:
                side = strip.side_at(index) * (1 if under.sine(area) > 0 else -1) * (under.role == WALL)
                own |= {
                    "bearer": numbers.setdefault((under, side), len(numbers)),
                    "stretch": [*map(tidy, rest.stretch)],
                }
            rests.append(own)
        sizes = {name: tidy(getattr(strip, name)) for name in ("v", "width", "start", "end")}
        return sizes | {"rests": rests, "carries": strip.carries}

    area.facts["strips"] = [*map(stored, strips)]
    area.facts["bearers"] = [_bearer(under) | {"role": under.role} for under, _side in numbers]
    area.facts["width"] = tidy(max(each.imag for each in cutter.rings[0]) - min(each.imag for each in cutter.rings[0]))
    spans = [b.u - a.u for each in strips for a, b in zip(each.rests, each.rests[1:], strict=False)]
    area.facts["span"] = tidy(max(spans, default=0))
    for (under, side), number in numbers.items():
        rests = {"side": side, "bearing": area.own["bearing"], "share": 1 / 3} if under.role == WALL else None
        under.takes(area, support=number + 1, x=0.0, x_above=0.0, rests=rests, slab=0.0 if rests else None)


def _carry_slab(level: Level, slab: Piece) -> Iterator[Problem]:
    """A wall or a beam whose face the outline reaches carries the edge."""
    bearers: list[Json] = []
    for under in level.near(slab, WALL, BEAM, POINT):
        reach = slab.shape.buffer(under.width / 2 + EXACT, join_style="mitre")
        if under.role == POINT:
            if not reach.intersects(under.shape):
                continue
            own: Json = {"line": [slab_point(slab, under.start)], "section": [under.own["side"], under.width]}
            under.takes(slab, support=len(bearers) + 1)
        elif sum(b - a for a, b in stretches_in(under, reach)) > under.width + 2 * EXACT:
            own = {"line": [slab_point(slab, each) for each in under.points]}
            own |= {name: under.facts.get(name) for name in ("spans", "overhangs")}
            own["gaps"] = under.gaps
            under.takes(slab, support=len(bearers) + 1, x=0.0, x_above=0.0, slab=0.0 if under.role == WALL else None)
        else:
            continue
        bearers.append(
            _bearer(under) | own | {"role": under.role, "width": under.width, "stiffness": under.own["stiffness"]}
        )
    rings = [[slab_point(slab, each) for each in ring] for ring in (slab.points, *slab.holes)]
    slab.facts |= {"bearers": bearers, "rings": rings}
    if not bearers:
        yield _unsupported(slab, points_of(slab.shape.representative_point())[0])


def _span_from(wall: Piece, along: float, side: int, slab: Piece, others: Sequence[Piece]) -> tuple[float, bool] | None:
    """The clear span to the next support, and whether the slab runs on there. None where it has no other support."""
    origin, way = wall.at(along), side * 1j * wall.unit
    ray = shapely.LineString(xy([origin + way * wall.width / 2, origin + way * FAR]))
    inside = [points_of(each) for each in shapely.get_parts(ray.intersection(slab.shape)) if each.length > EXACT]
    ends = next(
        ([abs(p - origin) for p in each] for each in inside if min(abs(p - origin) for p in each) < wall.width), None
    )
    hits = [(abs(p - origin), other) for other in others for p in points_of(ray.intersection(other.shape))[:1]]
    hits = [(at, other) for at, other in hits if ends and at <= max(ends) + other.width and abs(wall.sine(other)) < 0.7]
    pillars = [(side * wall.local(each.start).imag, each) for each in slab.carriers if each.role == POINT]
    hits = hits or [(at, each) for at, each in pillars if ends and wall.width < at <= max(ends) + each.width]
    if not (ends and hits):
        return None
    at, other = min(hits, key=lambda each: each[0])
    return at - (wall.width + other.width) / 2, max(ends) > at + RUNS_ON


def _room_along(wall: Piece, at: complex, slab: Piece, others: Sequence[Piece]) -> tuple[float, bool]:
    """Between the supports that a line along the wall meets on either side, and whether the slab runs on over one."""
    ways = (wall.unit, -wall.unit)
    rays = (shapely.LineString(xy([at, at + FAR * way])) for way in ways)
    hits = ([abs(p - at) for other in others for p in points_of(ray.intersection(other.shape))] for ray in rays)
    reaches = [min(each, default=FAR) for each in hits]
    beyond = shapely.points(xy(at + (reach + RUNS_ON) * way for reach, way in zip(reaches, ways, strict=True)))
    return tidy(sum(reaches)), bool(shapely.contains(slab.shape, beyond).any())


def _slab_beside(wall: Piece, side: int, slabs: Sequence[Piece]) -> Json | None:
    """On a bay's short edge, a long edge that runs on eases the joint as a fixed far end would."""
    found = []
    for slab in slabs:
        others = [each for each in slab.carriers if each is not wall and each.role != POINT]
        for along in (wall.length * share for share in (0.1, 0.3, 0.5, 0.7, 0.9)):
            if (own := _span_from(wall, along, side, slab, others)) and own[0] >= 500:
                room, runs_on = _room_along(wall, wall.at(along, side * own[0] / 2), slab, others)
                found.append((tidy(own[0]), not (own[1] or (runs_on and room <= own[0])), room, slab))
    if not found:
        return None
    span, is_hinged, _room, slab = max(found, key=lambda each: each[:2])
    room = max(each[2] for each in found)
    slab.facts["span"] = max(slab.facts.get("span", 0), span)
    sizes = {"mark": slab.mark, "span": span, "is_hinged": is_hinged, "depth": slab.own["depth"]}
    return sizes | slab.own["loads"] | ({"width": room} if room <= 2 * span else {})


def _covered(wall: Piece, shape: Any, left: float) -> float:
    line = shapely.LineString(xy([wall.at(0, left), wall.at(wall.length, left)]))
    return line.intersection(shape).length / wall.length


def _top_of(level: Level, wall: Piece) -> None:
    reach = wall.width / 2 + 5 * EXACT
    areas = [each for each in level.near(wall, AREA) if each.shape.dwithin(wall.shape, reach)]
    # A roof holds only the walls that carry it.
    areas = [each for each in areas if not each.own["is_pitched"]] or [each for each in areas if wall in each.carriers]
    whole = shapely.union_all([each.shape for each in areas])
    sides = [_covered(wall, whole, side * reach) if areas else 0 for side in (1, -1)]
    if max(sides) < HELD:
        wall.facts["top"] = None
        return
    slabs = [each for each in areas if each.own["is_cast"]]
    concrete = [each for each in areas if each.own["is_concrete"]]
    wall.facts["top"] = {
        "marks": [each.mark for each in areas],
        "is_cast": len(slabs) == len(areas),
        "is_concrete": bool(concrete),
    }
    wall.facts["top"] |= {"side": (sides[0] >= HELD) - (sides[1] >= HELD), "is_whole": tidy(max(sides)) >= 0.8}
    wall.facts["top"]["is_tied"] = all(each.own["is_braced"] for each in areas)
    beside = {name: _slab_beside(wall, side, slabs) for name, side in (("left", 1), ("right", -1))}
    wall.facts["slabs"] = {name: each for name, each in beside.items() if each}
    # An outline on the axis leaves out the ring beam, which fills the floor's depth over the wall's outer half.
    if concrete and (bare := 1 - min(_covered(wall, whole, side * wall.width / 4) for side in (1, -1))) > 0.01:
        depth = max(each.own["depth"] for each in concrete)
        wall.facts["sources"].append(
            {"of": "wall", "width": depth / 1000, "weight": tidy(CONCRETE * wall.width / 2 * bare)}
        )
