"""Where a source's load lies on the member that takes it. Lengths are in mm."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from members.sheet import Json

from ..profile import CLOSE, Patch, Profile, Span
from .face import Gap, under_sills
from .parties import UNIT, Source, Taker

POINT = 1
"""The width of a point load on a span."""


@dataclass(frozen=True)
class Part:
    """The length that is taken of a wall above. What isn't known is None."""

    length: float | None
    start: float | None
    """Along that wall."""
    x: float | None
    """Along the taker."""


def part_taken(above: Json, source: Source, taker: Taker) -> Part:
    whole, start, x = above["length"], source.x_above, source.x
    length = source.stated or whole or taker.length
    if source.stated is None and whole and start is not None:
        length = min(whole - start, taker.length or whole)
    elif source.stated is None and whole and taker.spans and x is None:
        length = min(whole, taker.length or whole)
    if length is None:
        return Part(None, None, None)
    known = whole or above.get("frame")
    if start is None and known and abs(length - known) <= CLOSE:
        start = 0
    if x is None or taker.length is None:
        return Part(length, start, 0 if taker.length is None or abs(length - taker.length) <= CLOSE else None)
    before = max(-x, 0)
    over = max(min(length, taker.length - x) - before, 0)
    return Part(over, None if start is None else start + before, x + before)


def turned(above: Json) -> Json:
    """What a wall hands down, seen from its other face."""

    def action(each: Json) -> Json:
        return each | ({"profile": Profile.restored(each["profile"]).mirrored().stored()} if "profile" in each else {})

    openings = [[above["length"] - x - width, width, *heights] for x, width, *heights in above.get("openings", ())]
    return above | {"actions": [*map(action, above.get("actions", ()))], "openings": openings[::-1]}


def at_sills(above: Json, action: Json) -> Profile:
    """One of a member's actions at its base, as sizes, before its piers' loads spread under their windows."""
    if "profile" in action:
        return Profile.restored(action["profile"])
    return Profile.even(above.get("frame") or above["length"] or UNIT, abs(action.get("N", 0)))


def at_base(above: Json, load: Profile, within: Span, voids: Sequence[Span] = ()) -> Profile:
    """The part of it that lies `within`, spread as far as it stays there and finds support."""
    beyond = [(-load.length, within[0]), (within[1], 2 * load.length)]
    inner = [(max(a, within[0]), min(b, within[1])) for a, b in voids if a < within[1] and b > within[0]]
    return under_sills(load.clipped(*within), [Gap(*gap) for gap in above.get("openings", ())], beyond + inner)


def frame_of(sources: Sequence[Source], taker: Taker) -> float:
    """A wall without a length takes that of the longest uneven load on it."""
    if not taker.per_metre or taker.length:
        return taker.length or UNIT
    lengths = [source.stated for source in sources if source.is_point]
    for source, above in ((each, each.above) for each in sources if each.above and not each.is_point):
        if any("profile" in action for action in above.get("actions", ())):
            lengths.append(source.stated or above["frame"])
    return max(filter(None, lengths), default=UNIT)


def from_wall(above: Json, action: Json, source: Source, taker: Taker, frame: float) -> Profile:
    part = part_taken(above, source, taker)
    load, start, length = at_sills(above, action), part.start, part.length
    is_known = length is not None and start is not None and start + length <= load.length + CLOSE
    within = (start or 0, (start or 0) + (length or 0)) if is_known else (0, load.length)
    if taker.per_metre and not taker.spans and not taker.openings:
        load = at_base(above, load, within)
    elif taker.openings and is_known and part.x is not None:
        voids = [(gap.x - part.x + within[0], gap.end - part.x + within[0]) for gap in taker.openings]
        load = at_base(above, load, within, voids)
    elif is_known:
        load = load.clipped(*within)
    if length is None:
        return load.any_part(frame)
    load = load.shifted(-within[0], length) if is_known else load.any_part(length)
    if not taker.per_metre:
        return load.lumped(UNIT)
    if taker.length is None:
        return load.any_part(frame)
    return load.somewhere_on(frame) if part.x is None else load.shifted(part.x, frame)


def force_of(above: Json, action: Json, source: Source) -> Profile:
    """Of a member that isn't per metre. Half of a span's load is one of its reactions, and may be either."""
    load = at_sills(above, action)
    if source.share != 50 or "ends" not in action:
        return load
    least, most = (2000 * each for each in action["ends"])
    return Profile.of(UNIT, patches=[Patch(0, UNIT, load.total, most / UNIT, least, most)]).settled()


def contact_of(source: Source, taker: Taker) -> float:
    """The length on which a point load presses, under the slab. An unknown place is at an end."""
    own: float = source.seat or min(source.section[0] if source.section else UNIT, source.stated or math.inf)
    depth = taker.slab if source.slab is None else source.slab
    room = [0, depth] if taker.length else [depth, depth]
    if taker.length and source.x is not None:
        room = [max(min(depth, side - own / 2), 0) for side in (source.x, taker.length - source.x)]
    return min(own + sum(room), taker.length or source.stated or own)


def from_point(load: Profile, source: Source, taker: Taker, frame: float) -> Profile:
    """`load` holds the force on the length `UNIT`."""
    if not taker.per_metre:
        return load
    own = taker.length or source.stated or UNIT
    width, within = POINT if taker.spans else contact_of(source, taker), (0.0, own)
    if source.x is not None and taker.length:
        start = min(max(source.x - width / 2, 0), own - width)
        within = start, start + width
    least, force, most = map(float, load.upon(0, UNIT))
    found = Profile.of(own, patches=[Patch(*within, force, most / width, least, most, not taker.spans)])
    if source.x is not None and taker.length:
        return found.with_moment(force * source.x)
    if taker.length or abs(own - frame) <= CLOSE:
        return replace(found, endless=not taker.length)
    # A row of them, each on its own length, spreads as if it lay in a longer wall without ends.
    row = found.any_part(frame)
    return replace(row, patches=tuple(replace(each, is_seated=True) for each in row.patches), endless=True)


def from_line(load: float, source: Source, taker: Taker, frame: float) -> Profile:
    """Of a floor or a piece of wall."""
    if not (taker.per_metre and taker.length and (source.stated or source.x)):
        return Profile.even(frame, load)
    if source.x is None:
        return Profile.even(source.stated or frame, load).somewhere_on(frame)
    return Profile.of(frame, [(source.x, min(source.x + (source.stated or frame), frame), load)])


def outline_of(source: Source, taker: Taker, frame: float) -> tuple[Span, bool]:
    """Where it stands, or might, and whether that is known."""
    length, x, is_known = source.stated or frame, source.x, True
    if source.is_point:
        length = source.seat or (source.section[0] if source.section else length)
        x = None if x is None else x - length / 2
    elif source.above:
        part = part_taken(source.above, source, taker)
        length, x = part.length or frame, part.x
        is_known = part.start is not None or not (source.above["length"] or source.stated)
    if x is None:
        is_known &= not taker.per_metre or (not source.is_point and length >= frame - CLOSE)
        x = max(frame - length, 0) / 2
    return (x, min(x + length, frame)), is_known


def misses(above: Json, source: Source, taker: Taker) -> bool:
    """Whether the places that are entered leave nothing of a wall over the taker, or reach past that wall's end."""
    if not above["per_metre"]:
        return (source.x or 0) < 0
    beyond = above["length"] and (source.x_above or 0) + (source.stated or CLOSE) > above["length"] + CLOSE / 2
    length = part_taken(above, source, taker).length
    return bool(beyond and source.x_above is not None) or (length is not None and length <= CLOSE)
