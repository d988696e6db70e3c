"""A height that the plan disproves must not make a wall stout. The storeys are 3.25 m apart."""

import pytest

from tests.building import member
from tests.members.plan.support import attic, beam, box, drawn, floor, pillar, ring, ring_beam, roof, slab, wall
from tests.support import Result

ROOM = box(0, 0, 8, 6)
SPINE = (0, 3), (8, 3)


def faults(project, mark):
    found = Result(member(project, mark).result)
    return found.obstacles("loads") if "loads" in found.methods else ""


@pytest.mark.parametrize(
    "inner",
    [
        [wall("X", *SPINE, height=1000), slab("D", ROOM)],
        [wall("X", *SPINE, height=1000), floor("D", ROOM)],
        [wall("X", *SPINE, height=1000), floor("D", ROOM, angle=0)],
        [pillar("X", (4, 3), height=1500), beam("B", *SPINE), floor("D", ROOM)],
    ],
    ids=["under a slab", "under planks", "held by planks", "under a beam"],
)
def test_what_does_not_reach_its_floor_is_a_fault(inner):
    assert "X is too low to reach D" in faults(drawn([*ring("W", ROOM), *inner]), "X")


def test_a_floor_does_not_pass_on_a_wall_that_is_too_low():
    project = drawn([*ring("W", ROOM), wall("X", *SPINE, height=1000), floor("D", ROOM)])
    assert member(project, "D").status == "unverified"


def test_one_tall_wall_and_a_pillar_under_a_deep_beam_are_no_fault():
    walls = [each | {"height": 4500} if each["mark"] == "W1" else each for each in ring("W", ROOM)]
    project = drawn([*walls, pillar("P", (4, 3), height=2400), beam("B", *SPINE), floor("D", ROOM)])
    assert [faults(project, mark) for mark in ("W1", "W2", "P", "D")] == [""] * 4


@pytest.mark.parametrize(("height", "storey", "is_fault"), [(2600, "2", False), (2300, "2", True), (3000, "3", True)])
def test_walls_must_reach_the_storey_that_stands_on_them(height, storey, is_fault):
    project = drawn([*ring("W", ROOM, height=height), floor("D", ROOM), *ring("U", ROOM, storey)])
    assert ("W1 is too low to reach U1" in faults(project, "W1")) == is_fault


@pytest.mark.parametrize("is_gable", [False, True])
def test_the_upper_wall_of_a_monopitch_rises_with_it(is_gable):
    walls = [each | {"is_gable": True} if each["mark"] == "W3" and is_gable else each for each in attic()]
    project = drawn(
        [*walls, ring_beam(), roof(form="monopitch", scheme="trusses", truss_weight=0.2)], build_up={"pitch": 15}
    )
    assert ("W3 is too low to reach R" in faults(project, "W3")) != is_gable


def test_a_purlin_does_not_rest_on_an_end_wall_that_stops_at_the_eaves():
    purlins = [beam(f"B{n}", (0, y), (10, y)) for n, y in enumerate((2.5, 5.5))]
    project = drawn([*ring("W", box(0, 0, 10, 8), height=1000), ring_beam(), *purlins, roof()])
    assert "tick it as a gable" in faults(project, "W2")
