"""EN 1990 combinations of characteristic actions, and design load cases typed from an analysis."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property, lru_cache, reduce
from itertools import product
from operator import mul

import numpy as np

from members.sheet import (
    Message,
    Option,
    Quantity,
    Sheet,
    Unit,
    Value,
    _,
    equals,
    joined,
    quantity,
    symbols,
    text,
    total,
    verbatim,
)

from .annexes import Annex
from .kinds import PSI, Action, Kind

MOST_COMBINATIONS = 20_000
MOST_LOAD_CASES = 1_000

Effect = tuple[int, Quantity]
"""An action's index, and a force that it causes."""


class Rule(Option):
    SPLIT = "6.10ab", _("The worse of 6.10a and 6.10b")
    SINGLE = "6.10", _("Expression 6.10")


@dataclass(frozen=True)
class Basis:
    """What a project lays down for all its members."""

    annex: Annex
    rule: Rule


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


class TooManyCombinations(ValueError):
    pass


class Cases:
    """Every load case of a member. The last action is the member's own weight."""

    def __init__(self, basis: Basis, actions: Sequence[Action]) -> None:
        self.basis = basis
        self.actions = [*actions, Action("", Kind.PERMANENT)]
        self.own_weight = len(actions)
        self.symbols = [*_symbols(actions), "G0"]
        self.are_design = any(action.kind.is_design for action in actions)
        if self.are_design:
            self.sources, self.roles = _design_cases(actions)
        else:
            self.sources, self.roles = _combinations(_structure(self.actions), basis.rule)
        self.count = len(self.sources)

    def everything(self) -> "Case":
        return Case(self, None)

    def __getitem__(self, index: int) -> "Case":
        return Case(self, index)

    @cached_property
    def factors(self) -> Value:
        """The factor on each action (columns) in each case (rows)."""
        factors = np.zeros(self.roles.shape)
        if self.are_design:
            factors[self.roles == Role.WHOLE] = 1
            factors[:, -1] = [self.factor(case, self.own_weight) for case in range(self.count)]
            return factors
        for action, column in enumerate(self.roles.T):
            for role in np.unique(column[column != Role.ABSENT]):
                cases = column == role
                factors[cases, action] = self.factor(int(cases.argmax()), action)
        return factors

    def factor(self, case: int, action: int) -> float:
        return float(np.prod([part.value for part in self.factor_parts(case, action)]))

    def factor_parts(self, case: int, action: int) -> list[Quantity]:
        partial = self._partial_factors
        match self.roles[case, action]:
            case Role.UNFAVOURABLE:
                return [partial["gamma_G"]]
            case Role.FAVOURABLE:
                return [partial["gamma_G_inf"]]
            case Role.REDUCED:
                return [partial["xi"], partial["gamma_G"]]
            case Role.LEADING:
                return [partial["gamma_Q"]]
            case Role.ACCOMPANYING:
                return [partial["gamma_Q"], quantity("ψ_0", PSI[self.actions[action].kind][0])]
            case Role.ENTERED:
                return [quantity("γ_G", self.actions[int(self.sources[case])].self_weight_factor)]
            case Role.WHOLE:
                return []
        raise ValueError(f"Action {action} is absent from case {case}.")

    @cached_property
    def _partial_factors(self) -> dict[str, Quantity]:
        names = {"gamma_G": "γ_G", "gamma_G_inf": "γ_G,inf", "xi": "ξ", "gamma_Q": "γ_Q"}
        return {key: quantity(symbol, self.basis.annex["partial_factors"][key]) for key, symbol in names.items()}

    def explain(self, sheet: Sheet) -> None:
        """Says how the cases were formed."""
        sheet.follows("EN 1990:2002 + A1:2005")
        if self.are_design:
            sheet.assume(_("The design load cases that were entered cover every combination that can govern."))
            return
        sheet.used(self.basis.annex["partial_factors"])
        factors = [equals(factor) for factor in self._partial_factors.values()]
        if self.basis.rule is Rule.SINGLE:
            del factors[2]
        for symbol, action in zip(self.symbols, self.actions, strict=True):
            if action.kind.is_variable:
                factors.append(equals(quantity(f"ψ_0,{symbol}", sheet.read(PSI, action.kind)[0])))
        message = _(
            "{rule}. Each permanent action is taken as favourable and as unfavourable; each variable action as "
            "leading, accompanying or absent. Actions of one kind lead together. {factors}."
        )
        sheet.note(text(message, rule=self.basis.rule.label, factors=joined(factors, "; ")), clause="6.4.3.2")


@dataclass(frozen=True)
class Case:
    """One load case or, with no index, all of them at once."""

    cases: Cases
    index: int | None

    def combine(self, effects: Sequence[Effect], unit: Unit) -> Quantity:
        """The design value of a force, from what each action contributes to it."""
        cases, index = self.cases, self.index
        if index is None:
            vector = np.zeros(len(cases.actions))
            for action, effect in effects:
                vector[action] += effect.to(unit)
            # Forces that cancel must give zero, not rounding dust whose sign could decide a verdict.
            combined = cases.factors @ vector
            return quantity("", np.where(abs(combined) < 1e-12 * (cases.factors @ abs(vector)), 0, combined), unit)
        terms = [
            reduce(mul, [*cases.factor_parts(index, action), effect])
            for action, effect in effects
            if cases.roles[index, action] != Role.ABSENT
        ]
        result = total(terms, unit)
        if abs(result.value) < 1e-12 * sum(abs(term.value) for term in terms):
            return Quantity(np.float64(0), result.dimension, result.tree, unit)
        return result

    def description(self) -> Message:
        cases, index = self.cases, self.index
        assert index is not None
        terms = [
            joined([round(float(cases.factors[index, action]), 4), symbols(cases.symbols[action])], " ")
            for action in np.flatnonzero(cases.roles[index])
        ]
        source = cases.sources[index]
        if not cases.are_design:
            return joined([verbatim(str(source)), joined(terms, " + ")], ": ")
        name = cases.actions[int(source)].name
        sum_ = joined([symbols(cases.symbols[int(source)]), terms[-1]], " + ")
        return joined([verbatim(name), sum_], ": ") if name else sum_


def _symbols(actions: Sequence[Action]) -> Iterator[str]:
    seen: Counter[str] = Counter()
    for action in actions:
        seen[action.kind.letter] += 1
        yield f"{action.kind.letter}{seen[action.kind.letter]}"


def _structure(actions: Sequence[Action]) -> tuple[tuple[Kind, str], ...]:
    return tuple((action.kind, action.group.casefold()) for action in actions)


def _design_cases(actions: Sequence[Action]) -> tuple[Value, Value]:
    if not all(action.kind.is_design for action in actions):
        raise ValueError("Characteristic actions and design load cases can't be mixed.")
    cases = [
        (index, role)
        for index, action in enumerate(actions)
        for role in ([Role.UNFAVOURABLE, Role.FAVOURABLE] if action.self_weight_factor is None else [Role.ENTERED])
    ]
    sources, weight_roles = np.array(cases).T
    roles = np.zeros((len(cases), len(actions) + 1), dtype=np.int8)
    roles[np.arange(len(cases)), sources] = Role.WHOLE
    roles[:, -1] = weight_roles
    return sources, roles


@lru_cache(maxsize=64)
def _combinations(structure: tuple[tuple[Kind, str], ...], rule: Rule) -> tuple[Value, Value]:
    """The expression and the actions' roles in each combination, the most heavily loaded first."""
    found: dict[tuple[Role, ...], str] = {}
    for expression, roles in _arrangements(structure, rule):
        found.setdefault(roles, expression)
        if len(found) > MOST_COMBINATIONS:
            raise TooManyCombinations
    return np.array(list(found.values())), np.array(list(found), dtype=np.int8)


def _arrangements(structure: Sequence[tuple[Kind, str]], rule: Rule) -> Iterator[tuple[str, tuple[Role, ...]]]:
    expressions = [("6.10", Role.UNFAVOURABLE, True)]
    if rule is Rule.SPLIT:
        expressions = [("6.10a", Role.UNFAVOURABLE, False), ("6.10b", Role.REDUCED, True)]
    kinds = [kind for kind, _group in structure]
    for expression, unfavourable, has_leader in expressions:
        for present in _present_together(structure):
            leaders = list(dict.fromkeys(kinds[i] for i in sorted(present))) if has_leader else []
            for leader in leaders or [None]:  # type: ignore[list-item]
                options = [
                    [unfavourable, Role.FAVOURABLE] if kind is Kind.PERMANENT else [_role(kind, i in present, leader)]
                    for i, kind in enumerate(kinds)
                ]
                for roles in product(*options):
                    yield expression, roles


def _role(kind: Kind, present: bool, leader: Kind | None) -> Role:
    if not present:
        return Role.ABSENT
    return Role.LEADING if kind is leader else Role.ACCOMPANYING


def _present_together(structure: Sequence[tuple[Kind, str]]) -> Iterator[set[int]]:
    """Every set of variable actions with at most one from each group."""
    groups: dict[str | int, list[int | None]] = {}
    for index, (kind, group) in enumerate(structure):
        if kind.is_variable:
            groups.setdefault(group or index, []).append(index)
    for chosen in product(*([*members, None] for members in groups.values())):
        yield {index for index in chosen if index is not None}
