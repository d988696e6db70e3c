"""What holds the top of a wall that no concrete floor does: a braced floor or roof, or a ring beam."""

from collections.abc import Iterator
from itertools import pairwise

from members.sheet import Json, _, text

from ..floors import CONCRETE
from ..joints import STEEP, meeting
from ..pieces import AREA, BEAM, POINT, WALL, Level, Piece, Problem, tidy

LEAST_HOLDING = 1000
"""The length of a cross wall that holds a ring beam."""


def _ring_span(level: Level, wall: Piece) -> float | None:
    """The longest between the walls that hold it. An overhang counts twice."""
    held = sorted(
        along
        for along, other in meeting(level, wall)
        if abs(wall.sine(other)) >= STEEP and other.length >= LEAST_HOLDING
    )
    for n, end in enumerate(wall.points):  # a wall that continues it in line carries the ring beam on
        onward = [
            each for each in level.near(wall, WALL) if wall.is_parallel(each) and each.distance(end) <= wall.width
        ]
        for other in onward:
            places = [
                wall.local(other.at(along)).real
                for along, cross in meeting(level, other)
                if abs(other.sine(cross)) >= STEEP and cross.length >= LEAST_HOLDING
            ]
            held += sorted(places, key=lambda along: abs(along - n * wall.length))[:1]
    held.sort()
    if len(held) < 2 or held[-1] - held[0] < LEAST_HOLDING:
        return None
    return tidy(max(2 * held[0], 2 * (wall.length - held[-1]), *(b - a for a, b in pairwise(held))))


def hold_tops(level: Level) -> None:
    """A wall's `top` ends as None if nothing holds it, or else says `by` what."""
    spans: list[Json] = []
    for wall in level.of(WALL):
        top, gable = wall.facts["top"], wall.facts.get("gable")
        own = {"marks": [], "is_cast": False, "is_concrete": False, "is_whole": False}
        roofs = [each for each in level.near(wall, AREA) if each.own["is_pitched"] and wall in each.carriers]
        if gable and gable["peak"]:
            wall.facts["top"] = own | {"marks": [gable["roof"]]} if gable["is_held"] or level.is_braced else None
        elif top and top["is_concrete"]:
            continue
        elif level.ring and (span := _ring_span(level, wall)):
            wall.facts["top"] = own | {"marks": [level.ring.mark]}
            b, h = level.ring.own["size"]
            wall.facts["sources"].append(
                {"of": "wall", "name": level.ring.mark, "width": h / 1000, "weight": tidy(CONCRETE * b)}
            )
            thrusts = [[each.pk, each.carriers.index(wall) + 1] for each in roofs]
            spans.append(
                {
                    "mark": wall.mark,
                    "span": span,
                    "height": wall.height,
                    "zone": wall.facts.get("facade", {}).get("zone"),
                    "roofs": thrusts,
                }
            )
        elif level.is_braced and (top or roofs):
            wall.facts["top"] = own | {"is_assumed": True}
        elif top and (not top["is_tied"] or any(each.own["pushes"] for each in roofs)):
            wall.facts["top"] = None
    if level.ring:
        level.ring.facts["spans"] = spans
        level.ring.facts["sources"] = [
            {"of": f"member:{pk}"} for pk in sorted({pk for each in spans for pk, _n in each["roofs"]})
        ]


def _is_held(level: Level, upright: Piece) -> bool:
    if upright.role == WALL:
        return bool(upright.facts["top"])
    floors = (each for each in level.near(upright, AREA) if each.shape.dwithin(upright.shape, upright.width))
    return any(floors) or any(upright in each.carriers for each in level.near(upright, BEAM))


def loose_joints(level: Level, above: Level) -> Iterator[Problem]:
    """A wall or a pillar counts on being held at its foot, and a free top takes no force from it."""
    for upper in () if level.is_braced else above.of(WALL, POINT):
        for lower in dict.fromkeys(each for each in upper.carriers if each.role in (WALL, POINT)):
            if not _is_held(level, lower):
                message = _("{mark} stands on {other}, and nothing holds their joint. Add a floor or a ring beam.")
                yield Problem(text(message, mark=upper.name, other=lower.name), [upper, lower], upper.start)
