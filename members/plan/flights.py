"""A flight rises from its storey's floor, at its start, to the floor above, at its end."""

from collections.abc import Iterator

import shapely

from members.sheet import _, text

from .pieces import AREA, BEAM, EXACT, FLIGHT, WALL, Level, Piece, Problem, points_of, xy
from .stacking import BRIDGED, slab_point


def _on_slab(level: Level, flight: Piece, ends: list[complex], number: int) -> bool:
    edge = shapely.LineString(xy(ends))
    for slab in level.near(flight, AREA):
        if slab.own["is_cast"] and slab.shape.buffer(BRIDGED, join_style="mitre").covers(edge):
            nearest = [points_of(shapely.shortest_line(slab.shape, shapely.Point(xy([each]))))[0] for each in ends]
            if abs(nearest[1] - nearest[0]) > flight.width / 2:
                slab.takes(
                    flight,
                    support=number,
                    x_above=0.0,
                    length=flight.width / 1000,
                    on={"line": [slab_point(slab, each) for each in nearest]},
                )
                return True
    return False


def _on_line(level: Level, flight: Piece, ends: list[complex], number: int, *roles: str) -> bool:
    for under in level.near(flight, *roles):
        is_met = all(under.distance(each) <= under.width / 2 + EXACT for each in ends)
        is_open = any(under.is_open_at(under.local(each).real) for each in (*ends, sum(ends) / 2))
        if is_met and not is_open and under.length >= flight.width:
            x = min(max(min(under.local(each).real for each in ends), 0.0), under.length - flight.width)
            side = 1 if under.local(flight.at(flight.length / 2)).imag > 0 else -1
            rests = {"side": side, "bearing": flight.own["bearing"], "share": 1 / 3} if under.role == WALL else None
            under.takes(flight, support=number, x=x, x_above=0.0, length=flight.width / 1000, rests=rests)
            return True
    return False


def rest_flights(level: Level, below: Level | None, founded: set[int]) -> Iterator[Problem]:
    """At a landing, either end may rest on a wall or a beam of its own storey instead."""
    for flight in level.of(FLIGHT):
        foot, head = ([flight.at(along, side * flight.width / 2) for side in (-1, 1)] for along in (0, flight.length))
        message = text(_("{mark} lacks a support here."), mark=flight.name)
        if not (_on_slab(level, flight, head, 2) or _on_line(level, flight, head, 2, WALL, BEAM)):
            yield Problem(message, [flight], flight.end)
        if (below and _on_slab(below, flight, foot, 1)) or _on_line(level, flight, foot, 1, WALL, BEAM):
            continue
        if below and not _on_line(below, flight, foot, 1, WALL, BEAM):
            yield Problem(message, [flight], flight.start)
        elif not below and flight.pk not in founded:
            yield Problem(text(_("No footing yet: {mark}"), mark=flight.name), [flight], flight.start, bars=False)
