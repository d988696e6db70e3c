"""Finds the load case that governs each check, prints it in full and lists the others."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import numpy as np

from members.sheet import Message, Quantity, Sheet, Sweep, Value, _, joined, symbols, text, verbatim
from members.sheet.sweep import EXEMPT

from .combinations import Case, Cases

State = TypeVar("State")

Remarks = tuple[Message, Sequence[Message]]
"""A further column of the table of cases: its title, and a word for each case."""

LISTED_CASES = 10
"""Every case is evaluated; the table is cut to the most utilised ones so that a report stays readable."""


def govern(
    sheet: Sheet,
    cases: Cases,
    prepare: Callable[[Sheet, Case], State],
    rules: Sequence[Callable[[State], None]],
    columns: Callable[[State], Sequence[Quantity]],
    titles: Sequence[Message],
    standard: str,
    remarks: Remarks | None = None,
) -> State:
    """Runs each rule, which makes exactly one check, over all cases, then prints it for the worst.

    `prepare` gives the rules what they share in one case, its forces for instance. `columns` picks the
    forces for the table of cases, and `titles` heads each rule's utilisation there. Returns the state
    of the case that governs overall.
    """
    sweep = Sweep(cases.count)
    swept = prepare(sweep, cases.everything())
    for rule in rules:
        rule(swept)
    utilisations = np.array(list(sweep.utilisations.values()))
    if len(utilisations) != len(rules):
        raise ValueError("Each rule must make one check, with an id of its own.")
    for warning in sweep.remarks["warnings"]:  # they may concern a case that isn't printed
        sheet.warn(warning)
    worst = [_worst(row, sweep.excesses.get(id, 0)) for id, row in sweep.utilisations.items()]
    overall = worst[_worst(utilisations.max(axis=1))]
    states = {}
    for index in dict.fromkeys(worst):
        sheet.heading(cases[index].title(), standard)
        states[index] = prepare(sheet, cases[index])
        for rule, governing in zip(rules, worst, strict=True):
            if governing == index:
                rule(states[index])
    if cases.count > 1:
        _list_cases(sheet, cases, columns(swept), titles, utilisations, worst, remarks)
    return states[overall]


def _worst(utilisations: Value, excess: Value = 0) -> int:
    """NaN counts as the worst, so that printing it raises."""
    if np.isposinf(utilisations.max()):
        return int(np.argmax(np.where(np.isposinf(utilisations), excess, -1)))
    return int(np.argmax(utilisations))


def _list_cases(
    sheet: Sheet,
    cases: Cases,
    forces: Sequence[Quantity],
    titles: Sequence[Message],
    utilisations: Value,
    worst: list[int],
    remarks: Remarks | None,
) -> None:
    ranked = np.argsort(-utilisations.max(axis=0), kind="stable").tolist()
    listed = set(ranked[:LISTED_CASES]) | set(worst)
    if not cases.are_design:
        listed |= {int(i) for i in np.array(ranked)[np.unique(cases.sources[ranked], return_index=True)[1]]}
    values = [np.broadcast_to(force.value, (cases.count,)) for force in forces]
    rows = []
    for index in (i for i in ranked if i in listed):
        row: list[Any] = [joined([index + 1]), cases[index].description()]
        row += [remarks[1][index]] if remarks else []
        for force, column in zip(forces, values, strict=True):
            row.append(
                {"value": Quantity(column[index], force.dimension, [], force.unit).named("").tree[2], "unit": ""}
            )
        for check, governing in zip(utilisations, worst, strict=True):
            ratio = float(check[index])
            cell = {"utilisation": ratio if np.isfinite(ratio) else None, "governs": governing == index}
            row.append(None if ratio == EXEMPT else cell)
        rows.append(row)
    caption: Message = _("Utilisation in every load case")
    if len(rows) < cases.count:
        message = _("Utilisation in {listed} of the {count} load cases; none of the others governs")
        caption = text(message, listed=len(rows), count=cases.count)
    force_titles = [joined([symbols(f.tree[1]), verbatim(f"[{f.printed_unit.name}]")], " ") for f in forces]
    sheet.table(caption, [_("No."), _("Load case"), *(remarks or ())[:1], *force_titles, *titles], rows)
