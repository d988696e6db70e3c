"""Uneven loads as tables of the report."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from members.sheet import Message, Sheet, _, rounded

from ..kinds import Kind
from ..profile import Profile
from .build_ups import cell, column
from .places import Uneven


def list_profiles(sheet: Sheet, actions: Sequence[Uneven]) -> None:
    loads = [(action.action.kind, action.sign, action.whole) for action in actions]
    list_loads(sheet, _("Characteristic line loads along the top"), loads)


def list_loads(sheet: Sheet, caption: Message, loads: Sequence[tuple[Kind, int, Profile]]) -> None:
    if steps := [step for _kind, _sign, load in loads for step in load.steps]:
        rows = []
        for start, end in pairwise(np.unique([step[:2] for step in steps]).tolist()):
            at = (start + end) / 2
            values = [sign * sum(q for a, b, q in load.steps if a < at < b) for _kind, sign, load in loads]
            rows += [[*map(_place, (start, end)), *map(_number, values)]] * (any(values) and end - start >= 1)
        titles = [column(f"q_{kind.tag}", "kN/m") for kind, _sign, _load in loads]
        sheet.table(caption, [column("x_1", "mm"), column("x_2", "mm"), *titles], rows)
    patches = [
        [kind.label, *map(_place, (each.start, each.end, each.width)), _number(sign * each.most / 1000)]
        for kind, sign, load in loads
        for each in load.patches
    ]
    if patches:
        header = [_("Kind"), column("x_1", "mm"), column("x_2", "mm"), column("c", "mm"), column("F", "kN")]
        sheet.table(_("Forces F on a length c, anywhere between x₁ and x₂"), header, patches)


def _place(x: float) -> Any:
    return cell(round(x))


def _number(value: float) -> Any:
    return cell(rounded(value, 4))
