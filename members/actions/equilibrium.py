"""Static equilibrium, EN 1990 6.4.2: a member that only its weight keeps from overturning or from being lifted."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from members.sheet import Criterion, Message, Quantity, Sheet, Unit, _, choose, constant

from .combinations import Case, Cases, Effect
from .search import govern

STANDARD = "EN 1990"
REMEDY = _("Make it thicker or heavier, or anchor it.")


@dataclass(frozen=True)
class Balance:
    """`sides` writes what disturbs and what holds in one case, or in all."""

    id: str
    title: Message
    sides: Callable[[Sheet, Case], tuple[Quantity, Quantity]]


def uplift(cases: Cases, axial: Sequence[Effect], unit: Unit) -> list[Balance]:
    """At the top, if any action pulls there. A design load case states that force already."""
    pulling = [(index, -force) for index, force in axial if force < 0]
    pressing = [(index, force) for index, force in axial if force > 0]

    def sides(sheet: Sheet, case: Case) -> tuple[Quantity, Quantity]:
        return (
            sheet.let("N_Ed,dst", case.combine(pulling, unit), _("Force that lifts"), unit=unit),
            sheet.let("N_Ed,stb", case.combine(pressing, unit), _("Force that holds it down"), unit=unit),
        )

    return [Balance("uplift", _("Uplift at the top"), sides)] if pulling and not cases.are_design else []


def holding_moment(sheet: Sheet, N: Quantity, depth: Quantity, unit: Unit) -> Quantity:
    """Of a centred force about the edge."""
    formula = choose(N > 0, N * depth / 2, constant(0, unit))
    return sheet.let("M_Ed,stb", formula, _("Moment that holds it, about the edge"), unit=unit)


def check_equilibrium(sheet: Sheet, cases: Cases, balances: Sequence[Balance]) -> None:
    """`cases` are those of EQU. Each balance is a limit, so it governs the member only once it is lost."""
    method = sheet.requirement("equilibrium", _("Static equilibrium")).method("equilibrium", _("EN 1990, EQU"))
    method.obstacles += sheet.requirements[0].methods[0].obstacles  # the same section stands behind both
    sheet.remedies |= dict.fromkeys(("uplift", "overturning"), REMEDY)

    def check(state: tuple[Sheet, Case], balance: Balance, criterion: Criterion) -> None:
        state[0].heading(balance.title, level=2)
        state[0].check(criterion, *balance.sides(*state))

    rules = [
        partial(check, balance=each, criterion=method.criterion(each.id, each.title, "(6.7)", limit=True))
        for each in balances
    ]
    govern(sheet, cases, lambda on, case: (on, case), rules, lambda _state: [], [b.title for b in balances], STANDARD)
