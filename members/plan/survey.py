"""Works a whole plan out, from what each member says of itself."""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise, zip_longest

from members.sheet import Json, Message, _, text, verbatim

from .beams import support_beams
from .envelope import building_of, mark_facades
from .flights import rest_flights
from .floors import carry_floors
from .followers import find_gaps, fit_footings, fit_lintels
from .heights import too_low
from .joints import join
from .outdoors import mark_outdoors
from .pieces import FOOTING, LINTEL, RING, Level, Piece, Problem
from .roofs import find_steps, reach_roofs
from .sideways.bracing import brace
from .sideways.holding import hold_tops, loose_joints
from .stacking import stack

Laid = tuple[int, str, Json]
"""A member's id, its mark, and what it says of itself, with its `storey` and its points `at`, in m."""


@dataclass(frozen=True)
class Plan:
    origin: complex
    """In m."""
    levels: Sequence[Level]
    """From the lowest up."""
    pieces: Mapping[int, Piece]
    """With the lintels and footings that follow them."""
    problems: Sequence[Problem]
    building: Json

    def world(self, point: complex) -> complex:
        return self.origin + point / 1000

    def local(self, point: complex) -> complex:
        return 1000 * (point - self.origin)

    @cached_property
    def facts(self) -> dict[int, Json]:
        """By member, as they are once stored."""
        faults: dict[Piece, list[Message]] = defaultdict(list)
        for problem in (each for each in self.problems if each.bars):
            for piece in self._reached(problem):
                faults[piece].append(problem.message)
        found = {
            pk: each.facts | {"faults": faults[each][:3], "building": self.building, "place": place_of(each.own)}
            for pk, each in self.pieces.items()
        }
        return {int(pk): each for pk, each in json.loads(json.dumps(found)).items()}

    @cached_property
    def _resting(self) -> dict[Piece, list[Piece]]:
        found = defaultdict(list)
        for piece in self.pieces.values():
            for carrier in piece.carriers:
                found[carrier].append(piece)
        return found

    def _reached(self, problem: Problem) -> list[Piece]:
        """What lies under them follows, since their loads are then unknown."""
        found = dict.fromkeys(waiting := list(problem.pieces))
        while waiting and problem.undermines:
            new = [each for each in self._resting[waiting.pop()] if each not in found]
            found |= dict.fromkeys(new)
            waiting += new
        return list(found)


def place_of(own: Json) -> list[object]:
    """All that the other members' share in the facts depends on."""
    return [own.get(name) for name in ("storey", "at", "holes", "angle", "is_continuous", "form", "is_gable")]


def _pieces(members: Sequence[Laid], origin: complex) -> Iterator[Piece]:
    def local(points: Sequence[Sequence[float]]) -> list[complex]:
        return [complex(round(1000 * (x - origin.real), 5), round(1000 * (y - origin.imag), 5)) for x, y in points]

    for pk, mark, own in members:
        yield Piece(pk, mark, own.get("storey", ""), own, local(own.get("at", ())), [*map(local, own.get("holes", ()))])


def _levels(pieces: Sequence[Piece], heights: Mapping[str, float | None]) -> tuple[list[Level], list[Problem]]:
    storeys: dict[str, list[Piece]] = defaultdict(list)
    for piece in pieces:
        storeys[piece.storey].append(piece)
    levels = sorted(
        (Level(name, 1000 * (heights.get(name) or 0), own) for name, own in storeys.items()), key=lambda each: each.z
    )
    problems = []
    for level in levels if levels[1:] else ():
        if heights.get(level.name) is None or sum(each.z == level.z for each in levels) > 1:
            message = text(_("The storey {name} needs a level of its own."), name=verbatim(level.name))
            problems.append(Problem(message, pieces, level.pieces[0].start))
    return levels, problems


def _fit_rings(levels: Sequence[Level], rings: Sequence[Piece], problems: list[Problem]) -> list[Piece]:
    """Returns those of the storeys that are drawn."""
    found = [(ring, level) for ring in rings for level in levels if level.name == ring.storey]
    for ring, level in found:
        if level.ring:
            message = text(_("{mark} and {other} overlap."), mark=ring.name, other=level.ring.name)
            problems.append(Problem(message, [ring, level.ring], level.pieces[0].start))
        level.ring = level.ring or ring
    return [ring for ring, _level in found]


@lru_cache(maxsize=8)
def _survey(key: str) -> Plan:
    members, heights, braced = json.loads(key)
    first = next((own["at"][0] for _pk, _mark, own in members if "at" in own), (0, 0))
    origin = complex(round(first[0]), round(first[1]))
    every = list(_pieces(members, origin))
    placed = {each.pk: each for each in every if each.points}
    lintels, footings = (
        [each for each in every if each.role == role and each.own["of"][0] in placed] for role in (LINTEL, FOOTING)
    )
    levels, problems = _levels(list(placed.values()), heights)
    rings = _fit_rings(levels, [each for each in every if each.role == RING], problems)
    problems += find_gaps(placed, lintels)
    founded = {pk for each in footings for pk in each.own["of"]}
    for below, level in zip([None, *levels], levels, strict=False):
        level.is_braced = level.name in braced
        problems += [*join(level), *support_beams(level)]
        level.forget_shapes()
        problems += [
            *carry_floors(level),
            *reach_roofs(level),
            *stack(level, below, founded),
            *rest_flights(level, below, founded),
        ]
    for level, above in zip_longest(levels, levels[1:]):
        problems += too_low(level, above)
        mark_outdoors(level, above)
    building = building_of(levels)
    for level in levels:
        mark_facades(level, building)
        hold_tops(level)
    if building:
        find_steps(levels, 1000 * building["building_height"], 1000 * building["building_length"])
    problems += brace(levels)
    problems += [each for pair in pairwise(levels) for each in loose_joints(*pair)]
    fit_lintels(placed, lintels)
    fit_footings(placed, footings)
    return Plan(origin, levels, placed | {each.pk: each for each in (*lintels, *footings, *rings)}, problems, building)


def survey(members: Sequence[Laid], heights: Mapping[str, float | None], braced: Sequence[str] = ()) -> Plan:
    """`heights` holds each storey's level, in m, and `braced` those that something holds which isn't drawn.

    The result is shared, and must not be changed.
    """
    return _survey(json.dumps([sorted(members, key=lambda each: each[0]), heights, sorted(braced)], sort_keys=True))
