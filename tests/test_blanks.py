"""What is left blank, or given in another form, never helps. The figures were computed apart from the program."""

import json
from pathlib import Path

import pytest

from members.exchange.projectfile import read_project
from offices.models import Office
from tests.support import Result, close

CASES = Path(__file__).parent / "cases"


def case(mark, **changes):
    content = json.loads((CASES / ("blanks.json" if mark[0] == "Y" else "house-walls.json")).read_bytes())
    content["members"] = [each | changes for each in content["members"] if each["mark"] == mark]
    return Result(read_project(content, Office.objects.create(name="")).members.get().result)


def test_a_blank_level_does_not_lift_a_floor_over_the_arch():
    found = case("Y1")
    assert (found.status, "z_f" in found.next_step()) == ("unverified", True)
    assert (case("Y1", level=250).utilisation, case("Y1", level=3000).status) == (close(2.70, 3e-3), "pass")
    assert case("Y1", loads=[{"q": 2}]).status == "pass"
    assert case("Y1", q_Rd=3).status == "fail"


def test_a_point_load_without_a_place_may_stand_at_the_side():
    found = case("Y1", masonry_above=0, weight=0, loads=[{"kind": "design", "F": 22}])
    assert found["V_Ed"] == close(22 * 2.1 / 2.2)


@pytest.mark.parametrize(("q", "status"), [(0, "pass"), (1, "unverified")])
def test_a_lintel_on_units_for_partitions_carries_only_its_wall(q, status):
    content = json.loads((CASES / "blanks.json").read_bytes())
    content["masonry"][0]["partitions_only"] = True
    content["members"] = [content["members"][0] | {"loads": [{"q": q}]}]
    assert read_project(content, Office.objects.create(name="")).members.get().status == status
