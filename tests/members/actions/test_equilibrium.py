"""Weight that holds a member counts with 0.9. Each of these stands with 1.0."""

import pytest

from tests.building import built, member, wall
from tests.support import Result, close


def checked(entry):
    return Result(member(built([entry]), "A").result)


@pytest.mark.parametrize(
    "entry",
    [
        wall("A", height=1000, restraint="free", loads=[{"N": 7}, {"kind": "imposed-a", "H": 0.92}]),
        wall("A", type="masonry-pillar", width=1000, height=1000, restraint="free")
        | {"loads": [{"N": 7}, {"kind": "imposed-a", "H": 0.92}]},
    ],
)
def test_a_cantilever_that_only_just_stands(entry):
    found = checked(entry)
    check = next(each for id, each in found.checks.items() if id.startswith("overturning"))
    assert (check["demand"], check["resistance"]) == close((1.5 * 0.92, 0.9 * 10 * 0.15))
    assert (found.status, found.requirements["compression"]["status"]) == ("fail", "pass")


def test_a_shear_wall():
    found = checked(wall("A", type="shear-wall", length=4000, loads=[{"N": 64}, {"kind": "wind", "V": 41}]))
    assert (found.demand("overturning-l"), found.resistance("overturning-l")) == close((1.5 * 41 * 3, 0.9 * 100 * 2))
    assert found.status == "fail"


def test_a_plain_concrete_wall():
    entry = {"type": "concrete-wall", "mark": "A", "thickness": 1000, "height": 1000, "reinforcement": "plain"}
    found = checked(entry | {"ends": "cantilever", "loads": [{"kind": "wind", "H": 7.3}]})
    assert (found.demand("overturning"), found.resistance("overturning")) == close((1.5 * 7.3, 0.9 * 24 / 2))


@pytest.mark.parametrize(("weight", "status"), [(4.6, "fail"), (5.1, "pass")])
def test_a_light_roof_is_lifted_off_its_wall(weight, status):
    found = checked(wall("A", loads=[{"N": weight}, {"kind": "wind", "N": -3}]))
    assert (found.status, found.resistance("uplift")) == (status, close(0.9 * weight))


def test_a_garden_wall_may_count_on_its_bond():
    found = checked(wall("A", height=1500, restraint="free", loads=[{"kind": "wind", "w": 0.5}]))
    assert found.resistance("overturning") == close((50 * 0.3 + 0.9 * 4.5) * 0.3 / 6)
    assert found.status == "pass"
