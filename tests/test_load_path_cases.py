"""Where members meet. Each file's member X is the one to look at; its figures were computed apart from the program."""

import json
from pathlib import Path

from members.exchange.projectfile import read_project
from offices.models import Office
from tests.building import forces, member
from tests.support import Result, close

CASES = Path(__file__).parent / "cases" / "load-path"


def project_of(name, **changes):
    content = json.loads((CASES / f"{name}.json").read_bytes())
    next(each for each in content["members"] if each["mark"] == "X").update(changes)
    return read_project(content, Office.objects.create(name=""))


def case(name, **changes):
    return Result(member(project_of(name, **changes), "X").result)


def test_a_slab_that_is_continuous_over_unequal_spans():
    hogging = 7 * (6**3 + 2**3) / (8 * (6 + 2))
    assert case("unequal-spans")["N_G1"] == close(7 * 4 + hogging / 6 + hogging / 2) == close(44.3, 2e-3)
    assert forces(project_of("unequal-spans", wall_weight=0), "X") == close({"permanent": 44.33})


def test_the_same_with_fixed_far_ends_by_moment_distribution():
    unbalanced = 7 * (36 - 4) / 12
    found = case("unequal-spans", left_far_end="fixed", right_far_end="fixed")
    assert found["N_G1"] == close(28 - 1.5 * 0.25 * unbalanced / 6 + 1.5 * 0.75 * unbalanced / 2)


def test_a_piers_joint_is_stiffened_by_the_floor_that_bends_it():
    found = case("windows")
    assert found.status == "pass"
    pier, slab = found["k_w"] * 1.5, 4 * 30_000 * 200**3 / (12 * 5000) / 1000 * 3.5
    moment = (1.35 * 6.8 + 1.05 * 2.7) * 5**2 / 12 * 3.5 * pier / (2 * pier + slab) * (1 - slab / (2 * pier) / 4)
    assert 1.5 * max(found.all("M_Ed,1")) == close(moment) == close(21, 0.03)
