"""The Czech annex has 1.5 kN/m² in rooms and 3 on balconies."""

import pytest

from members.exchange.projectfile import read_project
from tests.building import member
from tests.members.plan.support import box, content_of, floor, ring, slab
from tests.support import Result, close

ROOM = box(0, 0, 6, 5)


def house(office, members, **build_up):
    content = content_of([*ring("W", ROOM), *members])
    content["build-up"][0] |= {"q_k": None} | build_up
    return read_project(content, office)


def imposed(project):
    walls = (member(project, f"W{n}").handed for n in (1, 2, 3, 4))
    return sum(
        own["N"] * each["length"] / 1000 for each in walls for own in each["actions"] if own["kind"] == "imposed-a"
    )


@pytest.mark.parametrize(("outline", "outside"), [(box(0, -1.5, 6, 5), 9), (box(-1, -1, 7, 6), 26)])
def test_a_slab_takes_a_balconys_load_outside_its_walls(office, outline, outside):
    assert imposed(house(office, [slab("D", outline)])) == close(1.5 * 30 + 3 * outside, 0.01)


def test_a_one_way_floor_takes_it_all_over(office):
    assert imposed(house(office, [floor("D", box(0, -1.5, 6, 5))])) == close(3 * 39)


def test_an_entered_load_a_ledge_and_a_room_above_make_no_balcony(office):
    long = box(0, -1.5, 6, 5)
    assert imposed(house(office, [floor("D", long)], q_k=2)) == close(2 * 39)
    assert imposed(house(office, [floor("D", box(0, -0.5, 6, 5))])) == close(1.5 * 33)
    assert imposed(house(office, [slab("D", long), *ring("U", long, "2")])) == close(1.5 * 39, 0.01)


@pytest.mark.parametrize("width", [3, 6])
def test_a_floor_that_is_partly_a_terrace_warns_of_its_snow(office, width):
    project = house(office, [slab("D", ROOM), *ring("U", box(0, 0, width, 5), "2")])
    assert ("it has no snow" in Result(member(project, "D").result).says("warnings")) == (width < 6)
