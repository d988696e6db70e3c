"""What each wall and pillar stands on, in the storey below."""

from collections.abc import Iterator

from members.sheet import Json, _, text

from .pieces import AREA, BEAM, EXACT, POINT, WALL, Level, Piece, Problem, Span, stretches_in, tidy, uncovered

BRIDGED = 250
"""A wall carries itself over a gap of so many mm under it, as it does at a corner."""


def _floor_depth(below: Level, lower: Piece) -> float:
    """Of the concrete that lies between, and spreads the load."""
    return min(
        (each.own["depth"] for each in below.near(lower, AREA) if each.own["is_cast"] and lower in each.carriers),
        default=0.0,
    )


def _lines_under(below: Level, wall: Piece) -> list[tuple[Span, Piece]]:
    """A wall comes before a beam, and no stretch is taken twice."""
    found: list[tuple[Span, Piece]] = []
    for lower in sorted(below.near(wall, WALL, BEAM), key=lambda each: each.role != WALL):
        start, end = wall.shadow(lower)
        if (
            wall.is_parallel(lower)
            and end - start > EXACT
            and lower.distance(wall.at((start + end) / 2)) <= lower.width / 2 + EXACT
        ):
            gaps = [sorted(wall.local(lower.at(x)).real for x in gap) for gap in lower.gaps]
            taken = [*(span for span, _piece in found), *((min(a, wall.length), b) for a, b in gaps)]
            free = uncovered(wall.length, taken)
            found += [(span, lower) for a, b in free if (span := (max(a, start), min(b, end)))[1] - span[0] > EXACT]
    return sorted(found, key=lambda each: each[0])


def _bridged(length: float, parts: list[tuple[Span, Piece]]) -> list[tuple[Span, Piece]]:
    gaps = [(a, b) for a, b in uncovered(length, [span for span, _piece in parts]) if b - a <= BRIDGED]
    found = []
    for (start, end), lower in parts:
        start = next((a for a, b in gaps if abs(b - start) <= EXACT and a == 0), start)
        found.append(((start, next((b for a, b in gaps if abs(a - end) <= EXACT), end)), lower))
    return found


def _hold_down(below: Level, lower: Piece, wall: Piece, span: Span) -> None:
    """Beside its openings, the wall's weight keeps the slab on the one below."""
    parts = [(max(a, span[0]), min(b, span[1])) for a, b in wall.beside_openings if a < span[1] and b > span[0]]
    holds = [[*sorted(tidy(lower.local(wall.at(x)).real) for x in part), tidy(wall.own["weight"])] for part in parts]
    for slab in (each for each in below.near(lower, AREA) if each.own["is_cast"] and lower in each.carriers):
        slab.facts["bearers"][slab.carriers.index(lower)].setdefault("holds", []).extend(holds)


def _stand_wall(below: Level, wall: Piece) -> list[Span]:
    """Returns the stretches that stand on nothing."""
    parts = _bridged(wall.length, _lines_under(below, wall))
    for (start, end), lower in parts:
        is_turned, length = (lower.unit / wall.unit).real < 0, end - start
        x = min(lower.local(wall.at(each)).real for each in (start, end))
        line: Json = {"x_above": float(wall.length - end if is_turned else start), "length": length / 1000}
        line |= {"x": min(max(x, 0.0), lower.length - length)} if length <= lower.length + 1e-3 else {}
        if lower.role == WALL:
            line |= {"e": lower.local(wall.at((start + end) / 2)).imag, "slab": _floor_depth(below, lower)}
            _hold_down(below, lower, wall, (start, end))
        lower.takes(wall, **line, **({"is_turned": True} if is_turned else {}))
    if walls := [lower for _span, lower in parts if lower.role == WALL and lower.facts.get("slabs")]:
        wall.facts["below"] = min(
            (each.own["joint"] | {"mark": each.mark} for each in walls), key=lambda each: each["stiffness"]
        )
    covered = [span for span, _piece in parts]
    wall.hanging = [span for span, lower in parts if lower.role != WALL]
    for slab in (each for each in below.near(wall, AREA) if each.own["is_cast"]):
        inside = stretches_in(wall, slab.shape.buffer(EXACT, join_style="mitre"))
        for a, b in uncovered(wall.length, covered):
            for start, end in ((max(a, c), min(b, d)) for c, d in inside):
                if end - start > EXACT:
                    start, end = a if start - a <= BRIDGED else start, b if b - end <= BRIDGED else end
                    on = {"line": [slab_point(slab, wall.at(each)) for each in (start, end)]}
                    slab.takes(wall, x_above=float(start), length=(end - start) / 1000, on=on)
                    covered.append((start, end))
                    wall.hanging.append((start, end))
    return uncovered(wall.length, covered)


def slab_point(slab: Piece, point: complex) -> list[float]:
    """In the area's own frame, in which its outline runs anticlockwise."""
    own = slab.local(point)
    return [tidy(own.real), tidy(own.imag if slab.shape.exterior.is_ccw else -own.imag)]


def _stand_point(below: Level, point: Piece) -> bool:
    for lower in below.near(point, POINT):
        off = lower.local(point.start)
        if abs(off.real) <= lower.own["side"] / 2 and abs(off.imag) <= lower.width / 2:
            lower.takes(point, e=off.imag, e_2=off.real)
            return True
    for lower in sorted(
        below.near(point, WALL, BEAM), key=lambda each: (each.role != WALL, each.distance(point.start))
    ):
        off = lower.local(point.start)
        if lower.distance(point.start) <= lower.width / 2 and not lower.is_open_at(off.real):
            on_wall = {"e": off.imag, "slab": _floor_depth(below, lower)} if lower.role == WALL else {}
            lower.takes(point, x=min(max(off.real, 0.0), lower.length), **on_wall)
            return True
    for slab in below.near(point, AREA):
        if slab.own["is_cast"] and slab.shape.dwithin(point.shape, EXACT):
            slab.takes(point, on={"line": [slab_point(slab, point.start)]})
            return True
    return False


def stack(level: Level, below: Level | None, founded: set[int]) -> Iterator[Problem]:
    """`founded` holds the members that a footing names. Beyond the storey below, that is enough."""
    for piece in level.of(WALL, POINT):
        if piece.role == WALL:
            bare = [piece.at((a + b) / 2) for a, b in (_stand_wall(below, piece) if below else [(0, piece.length)])]
        else:
            bare = [] if below and _stand_point(below, piece) else [piece.start]
        for at in bare[:1]:
            if below and any(below.covers(each) for each in bare):
                message = _("{mark} stands on nothing that can carry it. Put a wall, a beam or a cast slab under it.")
                yield Problem(text(message, mark=piece.name), [piece], at, undermines=True)
            elif piece.pk not in founded:
                message = _("{mark} stands on nothing.") if below else _("No footing yet: {mark}")
                yield Problem(text(message, mark=piece.name), [piece], at, bars=bool(below), undermines=bool(below))
