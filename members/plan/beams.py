"""A beam lies at the top of its storey, on the walls, pillars and beams that its axis meets."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from members.sheet import _, text

from .pieces import BEAM, EXACT, POINT, WALL, Level, Piece, Problem, tidy

MOST_SUPPORTS, LEAST_SPAN, SHORT_PIER = 6, 300, 1000


@dataclass(frozen=True)
class _Seat:
    along: float
    """The beam."""
    under: Piece
    x: float | None = None
    """Along what is under it."""


def _seats_in_line(beam: Piece, wall: Piece) -> Iterator[_Seat]:
    """Where it runs on from a wall's end or over a gap. On a short pier between two, it rests in the middle."""
    for start, end in wall.solid:
        places = [
            x - outwards * min(beam.own["bearing"], end - start) / 2
            for x, outwards in ((start, -1), (end, 1))
            if beam.distance(wall.at(x)) <= wall.width / 2 + EXACT
            and max(outwards * (wall.local(each).real - x) for each in beam.points) > LEAST_SPAN / 2
        ]
        for x in [(start + end) / 2] if places[1:] and end - start <= SHORT_PIER else places:
            yield _Seat(beam.local(wall.at(x)).real, wall, x)


def _seats(level: Level, beam: Piece) -> Iterator[_Seat]:
    for other in level.near(beam, POINT):
        if beam.distance(other.start) <= min(other.width, other.own["side"]) / 2 + EXACT:
            yield _Seat(beam.local(other.start).real, other)
    for other in level.near(beam, WALL, BEAM):
        if beam.is_parallel(other):
            yield from _seats_in_line(beam, other) if other.role == WALL else ()
            continue
        along, x = beam.crossing(other)
        slack = other.width / 2 / abs(beam.sine(other)) + EXACT
        if other.role == WALL:
            is_met = (
                -slack <= along <= beam.length + slack
                and -beam.width / 2 - EXACT <= x <= other.length + beam.width / 2 + EXACT
            )
        else:  # only an end rests on a beam, and only within that beam's length
            is_met = min(abs(along), abs(along - beam.length)) <= slack and beam.width < x < other.length - beam.width
        if is_met and not other.is_open_at(x):
            yield _Seat(along, other, min(max(x, 0), other.length))


def support_beams(level: Level) -> Iterator[Problem]:
    """Each beam is cut or lengthened to its end supports, unless it overhangs them."""
    found: dict[Piece, list[_Seat]] = {}
    for beam in level.of(BEAM):
        seats: list[_Seat] = []
        for seat in _seats(level, beam):
            seats += [seat] * all(abs(seat.along - each.along) >= LEAST_SPAN for each in seats)
        found[beam] = sorted(seats, key=lambda each: each.along)
    starts = {beam: beam.start for beam in found}
    for beam, seats in found.items():
        if not 2 <= len(seats) <= MOST_SUPPORTS:
            message = _("{mark} needs two to six supports, and has {count}.")
            yield Problem(
                text(message, mark=beam.name, count=len(seats)), [beam], beam.at(beam.length / 2), undermines=True
            )
            continue
        bearing, places = beam.own["bearing"], [each.along for each in seats]
        left, right = (each * (each > bearing) for each in (places[0], beam.length - places[-1]))
        beam.facts |= {"spans": [tidy(b - a) for a, b in pairwise(places)], "overhangs": [tidy(left), tidy(right)]}
        beam.facts["on"] = [each.under.mark for each in seats]
        beam.points = [beam.at(places[0] - left), beam.at(places[-1] + right)]
    for beam, seats in found.items():
        for number, seat in enumerate(seats, 1):
            shift = seat.under.local(starts.get(seat.under, seat.under.start)).real
            _rest(beam, seat, number, shift, inwards=_inwards(beam, number, len(seats)))


def _inwards(beam: Piece, number: int, count: int) -> int:
    """Which way along the beam its span lies from a support where it ends; 0 where it runs on."""
    left, right = beam.facts.get("overhangs", (0, 0))
    return 1 if number == 1 and not left else -1 if number == count and not right else 0


def _rest(beam: Piece, seat: _Seat, number: int, shift: float, *, inwards: int) -> None:
    under = seat.under
    if under.role == POINT:
        off = under.local(beam.at(beam.local(under.start).real))
        under.takes(beam, support=number, e=off.imag or None, e_2=off.real or None)
    elif under.role == BEAM:
        under.takes(beam, support=number, x=min(max((seat.x or 0) + shift, 0.0), under.length))
    elif beam.is_parallel(under):
        under.takes(beam, support=number, x=seat.x, e=under.local(beam.start).imag, seat=beam.own["padstone"], slab=0.0)
    else:
        side = inwards * (1 if under.sine(beam) > 0 else -1)
        rests = {"side": side, "bearing": beam.own["bearing"], "share": 1 / 2}
        under.takes(beam, support=number, x=float(seat.x or 0), rests=rests, seat=beam.own["padstone"], slab=0.0)
