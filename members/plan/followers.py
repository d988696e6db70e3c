"""Lintels and footings have no place of their own. They follow the members that they name."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from members.sheet import _, text

from .pieces import EXACT, FLIGHT, LEAST_LINTEL, WALL, Piece, Problem, tidy

NEIGHBOURS, LEAST_DISTANCE = 2, 1000


def fit_lintels(pieces: Mapping[int, Piece], lintels: Sequence[Piece]) -> None:
    for lintel in lintels:
        if (wall := pieces[lintel.own["of"][0]]).role == WALL:
            span = lintel.own["span"]
            heads = [sill + height for _x, width, sill, height in wall.own["openings"] if abs(width - span) < EXACT]
            lintel.facts["wall"] = {"mark": wall.mark, "thickness": wall.width}
            lintel.facts["wall"] |= {"above": tidy(max(wall.height - min(heads), 0))} if heads else {}


def find_gaps(pieces: Mapping[int, Piece], lintels: Sequence[Piece]) -> Iterator[Problem]:
    """An opening that reaches the top is a gap. Any other needs a lintel."""
    longest: dict[int, float] = defaultdict(float)
    for pk, span in ((each.own["of"][0], each.own["span"]) for each in lintels):
        longest[pk] = max(longest[pk], span)
    for wall in (each for each in pieces.values() if each.role == WALL):
        for x, width, sill, height in wall.own["openings"]:
            if wall.height - sill - height < LEAST_LINTEL and not wall.own["is_gable"]:
                wall.gaps.append((x, x + width))
            elif width > longest[wall.pk]:
                wall.facts["lacks_lintel"] = True
                message = text(_("Openings without a lintel: {mark}"), mark=wall.name)
                yield Problem(message, [wall], wall.at(x + width / 2), bars=False)


def fit_footings(pieces: Mapping[int, Piece], footings: Sequence[Piece]) -> None:
    """Each compares its settlement with the nearest of those that came before it. A flight may settle as it will."""
    placed: list[tuple[Piece, complex]] = []
    for footing in footings:
        upper = pieces[footing.own["of"][0]]
        if upper.role == WALL and footing.own["is_whole"]:
            footing.facts["wall"] = {"mark": upper.mark, "length": tidy(upper.length)}
        if footing.own["settles"] and upper.role != FLIGHT:
            centre = (upper.start + upper.end) / 2
            distances = sorted((tidy(abs(at - centre)), each.pk) for each, at in placed)
            for distance, pk in [each for each in distances if each[0] >= LEAST_DISTANCE][:NEIGHBOURS]:
                footing.facts["sources"].append({"of": f"member:{pk}", "length": round(distance / 1000, 3)})
            placed.append((footing, centre))
