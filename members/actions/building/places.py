"""The places at which a member is checked under an uneven load: where it is greatest, and where it is least."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import astuple, dataclass, field, replace
from functools import cached_property

from members.sheet import Message, _, joined, text

from ..kinds import Kind, Place, Signed
from ..profile import Profile, summed
from .face import Reading, piers_of
from .parties import UNIT, Taker

Lever = tuple[float, float]
"""The eccentricities e and e_2."""
Reader = Callable[[Profile], tuple[Reading, Reading]]
GREATEST, LEAST = _("where the load is greatest"), _("where the load is least")
UPSETTING = 1.5 / 0.9
"""The greatest factor on a variable load that lifts, against the weight that holds: that of EQU."""


@dataclass
class Derived:
    kind: Kind
    name: str
    forces: dict[str, float] = field(default_factory=dict)
    """N; M and M_2 from its eccentricities; w; H; and V and M_v in a wall's plane. In kN and m."""
    group: str = ""
    storeys: tuple[str, ...] = ()
    place: Place | None = None
    gain: float | None = None
    whole: Signed | None = None
    uneven: Signed | None = None


@dataclass(frozen=True)
class Uneven:
    """An action that isn't the same all along the member."""

    action: Derived
    sign: int
    by_lever: Mapping[Lever, Profile]

    @cached_property
    def whole(self) -> Profile:
        return summed(next(iter(self.by_lever.values())).length, self.by_lever.values())


def at_places(actions: Sequence[Uneven], taker: Taker, part: int = 0) -> list[Derived]:
    found = []
    if taker.spans:
        found = list(_on_span(actions, part))
    else:
        for number, reader in _readers(taker, actions[0].whole.length):
            found += _on_part(actions, number, reader)
    for row, action in zip(found, actions, strict=False):
        row.whole = action.sign, action.whole
    return found


def _readers(taker: Taker, frame: float) -> Iterator[tuple[int, Reader]]:
    def of_force(load: Profile) -> tuple[Reading, Reading]:
        least, _mean, most = (float(each) / UNIT for each in load.upon(0, UNIT))
        return Reading(least, least), Reading(most, most)

    if not taker.per_metre:
        yield 0, of_force
        return
    for number, pier in enumerate(piers_of(frame, taker.openings), bool(taker.openings)):

        def of_pier(load: Profile, read: Callable[..., tuple[Reading, Reading]] = pier.read) -> tuple[Reading, Reading]:
            least, most = read(load, taker.height or 0)
            return (least, most) if taker.eases else (Reading(least.top, least.top), Reading(most.top, most.top))

        yield number, of_pier


def _on_part(actions: Sequence[Uneven], number: int, read: Reader) -> list[Derived]:
    """Loads of different eccentricities may peak apart, so each is tried without the others, and they without it."""
    wholes = [read(action.whole) for action in actions]
    levers = list(dict.fromkeys(lever for each in actions for lever, load in each.by_lever.items() if not load.is_even))
    readings = [
        {lever: read(load) if len(action.by_lever) > 1 else whole for lever, load in action.by_lever.items()}
        for action, whole in zip(actions, wholes, strict=True)
    ]
    for lever in levers if levers[1:] else ():
        _ease_at(lever, readings, actions, read)
    choices: list[tuple[Message, set[Lever]]] = [(GREATEST, set(levers)), (LEAST, set())]
    if levers[1:]:
        others = [{lever} for lever in levers] + [set(levers) - {lever} for lever in levers if levers[2:]]
        choices += [(_("where the load is most eccentric"), each) for each in others]
    found: list[list[Derived]] = []
    for order, (label, pressing) in enumerate(choices):
        rows = [_row(*each, pressing) for each in zip(actions, wholes, readings, strict=True)]
        if not pressing:
            _ease(rows, actions, read)
        if not any(all(map(_is_alike, rows, earlier)) for earlier in found):
            for row in rows:
                row.place = Place(number, order, label)
            found.append(rows)
    if not found[1:]:
        for row in found[0]:
            row.place = Place(number, 0, _("on this pier") if number else _("all along"))
    # An action that is nothing at a place needs no row there, but the place itself does.
    return found[0] + [row for rows in found[1:] for row in [r for r in rows if r.forces["N"] or r.gain] or rows[:1]]


def _uplift_shares(actions: Sequence[Uneven], sizes: Sequence[Reading], read: Reader) -> dict[int, Reading]:
    """The greatest uplift need not lie where the weight is least. Only so much counts as gives their least sum.

    That sum is concave in the uplift's factor, so what holds for the greatest factor is safe for lesser ones.
    """
    weight = next((n for n, each in enumerate(actions) if each.action.kind is Kind.PERMANENT and each.sign > 0), None)
    lifting = [n for n, each in enumerate(actions) if each.sign < 0]
    if weight is None or not lifting or not all(actions[n].whole.is_placed for n in (weight, *lifting)):
        return {}
    held, least = actions[weight].whole.settled(), astuple(sizes[weight])

    def shares(numbers: Sequence[int]) -> list[float]:
        steps = [(a, b, -UPSETTING * q) for n in numbers for a, b, q in actions[n].whole.settled().steps]
        raised = Profile.even(held.length, 1 - sum(q for _a, _b, q in steps))  # a profile can't be negative
        net, base = read(Profile.of(held.length, [*held.steps, *raised.steps, *steps]))[0], read(raised)[0]
        rooms = (own - a + b for own, a, b in zip(least, astuple(net), astuple(base), strict=True))
        peaks = (UPSETTING * sum(each) for each in zip(*(astuple(sizes[n]) for n in numbers), strict=True))
        return [min(max(room, 0) / peak, 1) if peak else 1 for room, peak in zip(rooms, peaks, strict=True)]

    together = shares(lifting)
    return {n: Reading(*map(max, together, shares([n]) if lifting[1:] else together)) for n in lifting}


def _ease(rows: Sequence[Derived], actions: Sequence[Uneven], read: Reader) -> None:
    sizes = [Reading(abs(row.forces["N"]), abs(row.forces["N"] + (row.gain or 0))) for row in rows]
    for n, k in _uplift_shares(actions, sizes, read).items():
        row, top = rows[n], rows[n].forces["N"]
        row.forces = {name: round(k.top * force, 9) for name, force in row.forces.items()}
        row.gain = round(k.middle * (top + (row.gain or 0)) - k.top * top, 9) or None


def _ease_at(
    lever: Lever, readings: Sequence[dict[Lever, tuple[Reading, Reading]]], actions: Sequence[Uneven], read: Reader
) -> None:
    """Among the loads of one eccentricity, so that a purlin doesn't lift where its weight is left out."""
    there = [n for n, each in enumerate(actions) if lever in each.by_lever]
    own = [replace(actions[n], by_lever={lever: actions[n].by_lever[lever]}) for n in there]
    sizes = [readings[n][lever][actions[n].sign < 0] for n in there]
    for index, k in _uplift_shares(own, sizes, read).items():
        least, most = readings[there[index]][lever]
        readings[there[index]][lever] = least, Reading(k.top * most.top, k.middle * most.middle)


def _is_alike(one: Derived, other: Derived) -> bool:
    pairs = [(one.gain or 0, other.gain or 0), *zip(one.forces.values(), other.forces.values(), strict=True)]
    return all(abs(a - b) <= 1e-9 * (1 + abs(a)) for a, b in pairs)


def _row(
    action: Uneven,
    whole: tuple[Reading, Reading],
    readings: Mapping[Lever, tuple[Reading, Reading]],
    pressing: set[Lever],
) -> Derived:
    """Uplift is least where the load presses most."""
    chosen = {lever: each[(lever in pressing) == (action.sign > 0)] for lever, each in readings.items()}
    tops = sum(each.top for each in chosen.values())
    top = min(max(tops, whole[0].top), whole[1].top)
    middle = min(max(sum(each.middle for each in chosen.values()), whole[0].middle), whole[1].middle)
    forces = action.action.forces | {"N": action.sign * top}
    for index, name in enumerate(("M", "M_2")):
        if any(sizes := [lever[index] for lever in readings]):
            moment = sum(lever[index] * each.top for lever, each in chosen.items())
            forces[name] = action.sign * min(max(moment, top * min(*sizes, 0)), top * max(*sizes, 0)) / 1000
    gain = action.sign * (middle - top) if abs(middle - top) > 1e-9 * top else None
    return Derived(action.action.kind, action.action.name, forces, storeys=action.action.storeys, gain=gain)


def _on_span(actions: Sequence[Uneven], opening: int) -> Iterator[Derived]:
    """Its least load matters only against uplift."""
    for order, label in enumerate((GREATEST, LEAST)[: 1 + any(action.sign < 0 for action in actions)]):
        words = joined([text(_("over opening {number}"), number=opening), label]) if opening else label
        for action in actions:
            load, own = action.whole, action.action
            row = Derived(own.kind, own.name, {"N": action.sign * load.base}, storeys=own.storeys)
            row.place = Place(opening, order, words)
            row.uneven = (action.sign, load.uneven()) if (action.sign > 0) != order else None
            yield row
