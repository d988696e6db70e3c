"""Which actions act together in each load case, and in what role. The last column is the member's own weight."""

from collections import Counter
from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import cache, lru_cache
from itertools import product
from math import prod

import numpy as np

from members.sheet import Option, Value, _

from .kinds import PSI, Action, Kind
from .pruning import Choice, corners
from .pruning import TooManyCombinations as TooManyCombinations

MOST_COMBINATIONS = 20_000
MOST_UNPRUNED = 1024
"""Up to so many sets of actions, every one is tried."""
WEATHER = FREQUENT_IN_FIRE = (Kind.SNOW, Kind.SNOW_HIGH, Kind.WIND)

Structure = tuple[tuple[Kind, str], ...]
State = tuple[frozenset[int], Choice | None]
"""The variable actions that are present, and which permanent ones are unfavourable, unless both are tried."""


class Rule(Option):
    SPLIT = "6.10ab", _("The worse of 6.10a and 6.10b")
    SINGLE = "6.10", _("Expression 6.10")


class Role(IntEnum):
    """How an action enters one combination."""

    ABSENT = 0
    UNFAVOURABLE = 1
    FAVOURABLE = 2
    REDUCED = 3
    LEADING = 4
    ACCOMPANYING = 5
    WHOLE = 6
    ENTERED = 7
    FREQUENT = 8
    QUASI_PERMANENT = 9
    COMBINED = 10


def structure_of(actions: Sequence[Action]) -> Structure:
    return tuple((action.kind, action.group.casefold()) for action in actions)


def design_cases(actions: Sequence[Action], kind: Kind, weighs: bool) -> tuple[Value, Value]:
    """The row that each case comes from, and the roles."""
    if not all(action.kind.is_design for action in actions):
        raise ValueError("Characteristic actions and design load cases can't be mixed.")
    unstated = [Role.WHOLE] if kind is Kind.FIRE else [Role.UNFAVOURABLE, Role.FAVOURABLE]
    cases = [
        (index, role)
        for index, action in enumerate(actions)
        if action.kind is kind
        for role in ([Role.ABSENT] if not weighs else unstated if action.self_weight_factor is None else [Role.ENTERED])
    ]
    sources, weight_roles = np.array(cases).T
    roles = np.zeros((len(cases), len(actions) + 1), dtype=np.int8)
    roles[np.arange(len(cases)), sources] = Role.WHOLE
    roles[:, -1] = weight_roles
    return sources, roles


def arranged(actions: Sequence[Action], rule: Rule | None, weighs: bool) -> tuple[Value, Value]:
    """The expression and the roles in each combination, place by place. No rule means fire."""
    places = dict.fromkeys(action.place for action in actions if action.place)
    if not places:
        return _at_one_place(actions, rule, weighs)
    sources, roles = [], []
    for place in places:
        acting = [index for index, action in enumerate(actions) if action.place in (None, place)]
        expressions, own = _at_one_place([actions[index] for index in acting], rule, weighs)
        sources.append(expressions)
        roles.append(np.zeros((len(own), len(actions) + 1), dtype=np.int8))
        roles[-1][:, [*acting, -1]] = own
    return np.concatenate(sources), np.concatenate(roles)


def _at_one_place(actions: Sequence[Action], rule: Rule | None, weighs: bool) -> tuple[Value, Value]:
    structure, choices = structure_of(actions), None
    groups = Counter(group or index for index, (kind, group) in enumerate(structure) if kind.is_variable)
    permanent = sum(not kind.is_variable for kind, _group in structure) + weighs
    if prod(count + 1 for count in groups.values()) * 2**permanent > MOST_UNPRUNED:
        choices = tuple(corners([*(action.pattern for action in actions), *[None] * weighs]))
    return combinations(structure, rule, weighs, choices)


@lru_cache(maxsize=64)
def combinations(
    structure: Structure, rule: Rule | None, weighs: bool, choices: Sequence[Choice] | None = None
) -> tuple[Value, Value]:
    """The most heavily loaded first: all of them, or only those of the `choices`."""
    structure += ((Kind.PERMANENT, ""),) * weighs
    found: dict[bytes, str] = {}
    states = list(_every_state(structure) if choices is None else dict.fromkeys(_chosen_states(structure, choices)))
    for expression, roles in _in_fire(structure, states) if rule is None else _persistent(structure, rule, states):
        found.setdefault(roles, expression)
        if len(found) > MOST_COMBINATIONS:
            raise TooManyCombinations
    rows = np.frombuffer(b"".join(found), dtype=np.int8).reshape(len(found), len(structure))
    return np.array(list(found.values())), np.pad(rows, ((0, 0), (0, int(not weighs))))


def _persistent(structure: Structure, rule: Rule, states: Sequence[State]) -> Iterator[tuple[str, bytes]]:
    """A row is a byte for each role. It first names the variable actions' kinds, so that one translation leads."""
    expressions = [("6.10", Role.UNFAVOURABLE, True)]
    if rule is Rule.SPLIT:
        expressions = [("6.10a", Role.UNFAVOURABLE, False), ("6.10b", Role.REDUCED, True)]
    kinds = [kind for kind, _group in structure]
    codes = [len(Role) + list(Kind).index(kind) for kind in kinds]
    permanent = [index for index, kind in enumerate(kinds) if kind is Kind.PERMANENT]
    tried = {None: (Role.UNFAVOURABLE, Role.FAVOURABLE), True: (Role.UNFAVOURABLE,), False: (Role.FAVOURABLE,)}

    def rows(present: frozenset[int], choice: Choice | None) -> Iterator[bytes]:
        row = bytearray(len(kinds))
        for index in present:
            row[index] = codes[index]
        for roles in product(*(tried[choice[index] if choice else None] for index in permanent)):
            for index, role in zip(permanent, roles, strict=True):
                row[index] = role
            yield bytes(row)

    drafts = [(dict.fromkeys(codes[i] for i in sorted(state[0])), list(rows(*state))) for state in states]
    for expression, unfavourable, has_leader in expressions:
        tables = {leader: _translation(unfavourable, leader) for leader in (None, *codes)}
        for leaders, own in drafts:
            for leader in leaders if has_leader and leaders else [None]:
                yield from ((expression, row.translate(tables[leader])) for row in own)


@cache
def _translation(unfavourable: Role, leader: int | None) -> bytes:
    roles: dict[int | None, Role] = {Role.ABSENT: Role.ABSENT, Role.FAVOURABLE: Role.FAVOURABLE}
    roles |= {Role.UNFAVOURABLE: unfavourable, leader: Role.LEADING}
    return bytes(roles.get(code, Role.ACCOMPANYING) for code in range(256))


def _in_fire(structure: Structure, states: Sequence[State]) -> Iterator[tuple[str, bytes]]:
    def role(kind: Kind, present: bool, leader: Kind | None) -> Role:
        if kind is Kind.PERMANENT:
            return Role.WHOLE
        if present and kind is leader:
            return Role.FREQUENT
        return Role.QUASI_PERMANENT if present and PSI[kind][2] else Role.ABSENT

    for present in dict.fromkeys(present for present, _choice in states):
        for leader in (*FREQUENT_IN_FIRE, None):
            yield "6.11b", bytes(role(kind, i in present, leader) for i, (kind, _group) in enumerate(structure))


def _groups(structure: Structure) -> list[list[int]]:
    groups: dict[str | int, list[int]] = {}
    for index, (kind, group) in enumerate(structure):
        if kind.is_variable:
            groups.setdefault(group or index, []).append(index)
    return list(groups.values())


def _is_plausible(structure: Structure, present: frozenset[int]) -> bool:
    """Nobody maintains a roof in snow or a gale."""
    kinds = {structure[index][0] for index in present}
    return Kind.IMPOSED_H not in kinds or kinds.isdisjoint(WEATHER)


def _every_state(structure: Structure) -> Iterator[State]:
    """Every set of variable actions with at most one from each group."""
    for chosen in product(*([*members, None] for members in _groups(structure))):
        if _is_plausible(structure, present := frozenset(index for index in chosen if index is not None)):
            yield present, None


def _chosen_states(structure: Structure, choices: Sequence[Choice]) -> Iterator[State]:
    """Where a choice holds alternatives, each is tried."""
    exclusions = ((Kind.IMPOSED_H,), WEATHER)[: 1 + any(kind is Kind.IMPOSED_H for kind, _group in structure)]
    allowed = [
        [[i for i in members if structure[i][0] not in excluded] for members in _groups(structure)]
        for excluded in exclusions
    ]
    for choice, groups in product(choices, allowed):
        able = [own for members in groups if (own := [i for i in members if choice[i]])]
        if prod(map(len, able)) > MOST_COMBINATIONS:
            raise TooManyCombinations
        yield from ((frozenset(chosen), choice) for chosen in product(*able))
