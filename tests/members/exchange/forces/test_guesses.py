"""Files on which a guess lets a failing column pass. Each must give what the true forces give, entered directly."""

import io
import json
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command

from members.exchange.projectfile import read_project

FOLDER = Path(__file__).parents[3] / "cases" / "guesses"
KIP, FOOT = 4.4482216, 0.3048


def design(N, **moments):
    return {"kind": "design", "N": N, **moments}


def ends(top, base, axis="y"):
    return {f"M{axis}_top": top, f"M{axis}_base": base}


ACTIONS = ["--kind", "{0}=permanent", "--kind", "{1}=imposed-a"]
CASES = {
    "dl-ll.csv": (
        "C1",
        [each.format("DL", "LL") for each in ACTIONS],
        [{"kind": "permanent", "N": 900, "My_top": 10}, {"kind": "imposed-a", "N": 700, "My_top": 8}],
    ),
    "robot-points.csv": (
        "C1",
        [each.format(1, 2) for each in ACTIONS],
        [{"kind": "permanent", "N": 900, **ends(10, 10)}, {"kind": "imposed-a", "N": 700, **ends(8, 8)}],
    ),
    "saf-z-down.xlsx": ("K1", [], [design(600, **ends(0, 130))]),
    "order.csv": (
        "K1",
        [],
        [design(N, **ends(0, M)) for N, M in ((1000, 5), (978, 5), (600, 130), (584, 130))],
    ),
    "mn.csv": ("C1", ["--unit", "My top=MNm", "--unit", "My base=MNm"], [design(900, **ends(120, 120))]),
    "blank-m.csv": ("K1", ["--accept-gaps"], [design(600), design(584)]),
    "saf-lcs-yz.xlsx": ("R1", ["--axes", "swapped"], [design(500, **ends(100, 100, "z"))]),
    "saf-cases-and-sls.xlsx": ("C1", [], [{"kind": "permanent", "N": 500}, {"kind": "imposed-b", "N": 200}]),
    "pier.csv": (
        "P1",
        ["--axes", "as-named"],
        [design(N, M_top=10, M_base=20, self_weight_factor=0) for N in (210, 200)],
    ),
    "cantilever-stations.csv": ("K1", [], [design(300, **ends(30, -160))]),
    "fem-bars.txt": ("C1", ["--bar", "C.1.1", "--kind", "G=permanent"], [{"kind": "permanent", "N": 90, **ends(1, 1)}]),
    "saf-wind.xlsx": ("C1", [], [{"kind": "permanent", "N": 500}, {"kind": "wind", "N": 0, **ends(0, 30)}]),
    "saf-imp.xlsx": ("C1", [], [design(500 * KIP, **ends(100 * KIP * FOOT, 100 * KIP * FOOT))]),
}


@pytest.mark.parametrize("name", CASES)
def test_it_asks_what_it_must_and_then_gives_the_true_result(user, name):
    (mark, answers, loads), content = CASES[name], json.loads((FOLDER / "project.json").read_text())
    project = read_project(content, user.office, user)
    sign = "positive" if name.startswith("robot") else "negative"
    flags = [FOLDER / name, "--user", user.email, "--project", project.pk, "--member", mark, "--compression", sign]
    if answers:
        with pytest.raises(CommandError, match=answers[0]):
            call_command("import_table", *flags, "--apply", stdout=io.StringIO())
    call_command("import_table", *flags, *answers, "--apply", stdout=io.StringIO())
    call_command("import_table", *flags, "--apply", stdout=io.StringIO())

    content["members"] = [each | {"loads": loads} for each in content["members"] if each["mark"] == mark]
    true, found = read_project(content, user.office, user).members.get(), project.members.get(mark=mark)
    assert (found.status, found.utilisation or 0) == (true.status, pytest.approx(true.utilisation or 0, rel=1e-4))
