"""Whether each wall and pillar reaches what the plan lays on it. One that is entered too low would be too stout."""

from collections.abc import Iterator, Sequence

from members.sheet import _, text

from .pieces import AREA, BEAM, POINT, WALL, Level, Piece, Problem
from .roofs import Pitched

SLACK = 500
"""The room for finishes and a ring beam, and again for each beam that lies between."""
Need = tuple[Piece, float, Piece]
"""A wall or a pillar, its least height, and what lies on it."""


def _uprights(carriers: Sequence[Piece], passed: Sequence[Piece] = ()) -> Iterator[tuple[Piece, float]]:
    """Those at the end of each load path within a storey, with the room that the way leaves."""
    for each in dict.fromkeys(carriers):
        if each.role in (WALL, POINT):
            yield each, SLACK * (1 + sum(own.role == BEAM for own in passed))
        elif each not in passed and len(passed) < 4:
            yield from _uprights(each.carriers, [*passed, each])


def _usual_height(uprights: Sequence[Piece]) -> float:
    """The median by length, so that one tall wall doesn't make the others low."""
    ordered = sorted(uprights, key=lambda each: -each.height)
    left = sum(each.length + each.width for each in ordered) / 2
    for each in ordered:
        if (left := left - each.length - each.width) <= 1:
            return each.height
    return 0


def _under_floors(level: Level) -> Iterator[Need]:
    for area in (each for each in level.of(AREA) if not each.own["is_pitched"]):
        held = [each for each in level.near(area, WALL) if area.mark in (each.facts["top"] or {}).get("marks", ())]
        under = list(_uprights([*area.carriers, *held]))
        top = _usual_height(list(dict.fromkeys(each for each, _room in under if not each.own.get("is_gable"))))
        yield from ((each, top - room, area) for each, room in under)


def _under_roofs(level: Level) -> Iterator[Need]:
    for roof in (each for each in level.of(AREA) if each.own["is_pitched"] and each.own["form"] != "flat"):
        for bearer in roof.carriers:
            top = roof.own["eaves"] + Pitched.of(roof).rise((bearer.start + bearer.end) / 2)
            yield from (
                (each, top - room, bearer if bearer.role == BEAM else roof) for each, room in _uprights([bearer])
            )


def _under_storey(level: Level, above: Level) -> Iterator[Need]:
    depth = max((each.own["depth"] for each in level.of(AREA) if not each.own["is_pitched"]), default=0)
    for upper in above.of(WALL, POINT):
        yield from ((each, above.z - level.z - depth - room, upper) for each, room in _uprights(upper.carriers))


def too_low(level: Level, above: Level | None) -> Iterator[Problem]:
    """A gable, and a post under a roof, take their heights from that."""
    by_levels = _("{mark} is too low to reach {other}. Check its height and the storeys' levels.")
    by_roof = _("{mark} is too low to reach {other}. Raise it, or tick it as a gable.")
    needs = [(by_roof, _under_roofs(level)), (by_levels, _under_floors(level))]
    named = {each for each in level.of(WALL, POINT) if each.own.get("is_gable") or "reach" in each.facts}
    for message, own in [*needs, (by_levels, _under_storey(level, above))] if above else needs:
        for upright, least, over in own:
            if upright.height < least and upright not in named:
                named.add(upright)
                said = text(message, mark=upright.name, other=over.name)
                yield Problem(said, [upright], (upright.start + upright.end) / 2, undermines=True)
