"""Random forces, written in every known layout and then spoilt. What is read is those forces, or a question."""

import os
import random

import pytest

from .support import COLUMN, reading, workbook

CASES = int(os.environ.get("PROPERTY_CASES", 40))
LENGTH = 4
# Each layout: its titles, a row of units or none, and a row from (bar, case, end, N, My, Mz), in kN and kNm.
LAYOUTS = {
    "SCIA": (
        ["Name", "dx [m]", "Case", "N [kN]", "My [kNm]", "Mz [kNm]"],
        None,
        lambda bar, case, end, *forces: [bar, end * LENGTH, case, *forces],
    ),
    "RFEM": (
        ["Member No.", "Node No.", "Location x [m]", "Loading", "N [MN]", "My [MNm]", "Mz [MNm]"],
        None,
        lambda bar, case, end, *forces: [bar, end + 1, end * LENGTH, case, *(each / 1000 for each in forces)],
    ),
    "AxisVM": (
        ["Line", "Case", "Loc. [m]", "Nx [kN]", "My [kNm]", "Mz [kNm]"],
        None,
        lambda bar, case, end, *forces: [bar, case, end * LENGTH, *forces],
    ),
    "Robot": (
        ["Bar/Node/Case", "FX (kN)", "MY (kNm)", "MZ (kNm)"],
        None,
        lambda bar, case, end, *forces: [f"{bar}/ {9 + end}/ {case} (C)", *forces],
    ),
    "Robot's points": (
        ["Bar/Point/Case", "FX (kN)", "MY (kNm)", "MZ (kNm)"],
        None,
        lambda bar, case, end, *forces: [f"{bar}/ {('origin (8)', 'end (2)')[end]}/ {case} (C)", *forces],
    ),
    "nodes": (
        ["Member", "Node", "Case", "N [kN]", "My [kNm]", "Mz [kNm]"],
        None,
        lambda bar, case, end, *forces: [bar, 7 - end, case, *forces],
    ),
    "ETABS": (
        ["Column", "Output Case", "Case Type", "Station", "P", "M3", "M2"],
        [None, None, None, "mm", "kN", "kN-m", "kN-m"],
        lambda bar, case, end, *forces: [bar, case, "Combination", end * LENGTH * 1000, *forces],
    ),
    "ETABS pier": (
        ["Pier", "Output Case", "Case Type", "Location", "P", "M3", "M2"],
        [None, None, None, None, "kN", "kN-m", "kN-m"],
        lambda bar, case, end, *forces: [bar, case, "Combination", ("Bottom", "Top")[end], *forces],
    ),
    "FEM-Design": (
        ["ID", "x", "N", "My'", "Mz'", "Case"],
        ["[-]", "[m]", "[kN]", "[kNm]", "[kNm]", "[-]"],
        lambda bar, case, end, *forces: [bar, end * LENGTH, *forces, case],
    ),
    "SAF": (
        ["Result on", "Member", "Result for", "Load combination", "Section at [m]", "N [kN]", "My [kNm]", "Mz [kNm]"],
        None,
        lambda bar, case, end, *forces: ["On beam", bar, "Load combination", case, end * LENGTH, *forces],
    ),
}
TITLES = ["Something", "Value 1", "Hodnota", "Col", "Z", None]
NAMES = ["DL", "LL", "7", "Walls", "Q", "Sníh", "Worst"]


def shuffle(titles, units, rows, chance):
    chance.shuffle(rows)


def blank(titles, units, rows, chance):
    row = chance.choice(rows)
    row[chance.randrange(len(row))] = None


def retitle(titles, units, rows, chance):
    index = chance.randrange(len(titles))
    titles[index] = chance.choice([*TITLES, (titles[index] or "").partition(" [")[0].partition(" (")[0]])
    if units and chance.random() < 0.5:
        units[index] = None


def written(layout, chance, spoilers, renames):
    """The file, and the true rows of C1: N at the base, then My and Mz at the top and the base."""
    titles, units, row_of = LAYOUTS[layout]
    titles, units, rows, true = list(titles), units and list(units), [], []
    names = [f"CO{number}" for number in range(1, 4)]
    if renames:
        names = chance.sample([*NAMES, *names], 3)
    for bar in ("C1", "C2"):
        for case in names:
            N, moments = chance.randint(600, 2000), [chance.randint(1, 90) * chance.choice((-1, 1)) for _n in range(4)]
            rows += [row_of(bar, case, 0, -N, *moments[1::2]), row_of(bar, case, 1, 5 - N, *moments[::2])]
            true += [(N, *moments)] * (bar == "C1")
    for spoil in spoilers:
        spoil(titles, units, rows, chance)
    table = [titles, *filter(None, [units]), *rows]
    if layout == "SAF":
        return workbook(ResultInternalForce1D=table), true
    return "\n".join(
        ";".join("" if cell is None else str(cell).replace(".", ",") for cell in row) for row in table
    ), true


def read_rows(found):
    names = ("N", "My_top", "My_base", "Mz_top", "Mz_base")
    return sorted(tuple(round(row[name] or 0, 6) for name in names) for row in found.rows[COLUMN.mark])


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_whole_file_asks_nothing_in_whatever_order_its_rows_come(layout):
    for seed in range(5):
        raw, true = written(layout, random.Random(seed), [shuffle], renames=False)
        found = reading(raw, presumed=(), axes="as-named")
        assert (found.remarks.questions, found.remarks.problems, read_rows(found)) == ({}, {}, sorted(true))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_spoilt_file_gives_the_true_forces_or_a_question(layout):
    for seed in range(CASES):
        chance = random.Random(seed)
        spoilers = chance.choices([shuffle, blank, retitle], k=chance.randint(1, 3))
        raw, true = written(layout, chance, spoilers, renames=chance.random() < 0.3)
        found = reading(raw, presumed=(), axes="as-named")
        if found.remarks.is_settled:
            assert read_rows(found) == sorted(true), (seed, raw)
            assert b"PK" == raw[:2] or "CO" in raw or "Combination" in raw or "(C)" in raw, (seed, raw)
