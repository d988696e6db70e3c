"""An opening that reaches a wall's top has no lintel, so nothing may rest on the wall there."""

import pytest

from members.models.links import plan_of
from tests.building import member
from tests.members.plan.support import attic, beam, box, drawn, flight, floor, pillar, ring, ring_beam, roof, slab, wall
from tests.support import Result, close

ROOM = box(0, 0, 8, 5)
GAP = {"x": 2000, "sill": 0, "width": 4000, "height": 3000}
GLAZED = [wall("W1", (0, 0), (8, 0), openings=[GAP]), *ring("W", ROOM)[1:]]


def faults(project):
    return " ".join(str(each.message) for each in plan_of(project.pk).problems if each.bars)


def carriers(project, mark):
    return [each.mark for each in plan_of(project.pk).pieces[member(project, mark).pk].carriers]


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ([floor("X", ROOM)], "lacks a support"),
        ([beam("X", (4, 0), (4, 5))], "needs two to six supports"),
        ([floor("D", ROOM, angle=0), wall("X", (0, 0), (8, 0), "2")], "stands on nothing"),
        ([floor("D", ROOM, angle=0), pillar("X", (4, 0), "2")], "stands on nothing"),
        ([flight("X", (4, 3), (4, 0))], "lacks a support"),
    ],
    ids=["planks", "a beam", "a wall", "a pillar", "a flight"],
)
def test_nothing_rests_in_a_gap(more, words):
    project = drawn([*GLAZED, *more])
    assert (words in faults(project), member(project, "X").status) == (True, "unverified")


def test_nor_do_rafters():
    walls = attic()
    walls[0]["openings"] = [GAP | {"height": 1000}]
    assert "so that a lintel fits" in faults(drawn([*walls, ring_beam(), roof(scheme="couples")]))


def test_a_beam_over_the_gap_carries_the_planks_and_the_wall_above():
    project = drawn([*GLAZED, beam("B", (1.8, 0), (6.2, 0)), floor("D", ROOM), wall("U", (0, 0), (8, 0), "2")])
    own = member(project, "B").specific().on_plan()
    assert (faults(project), own.span, carriers(project, "U")) == ("", 4200, ["W1", "B", "W1"])
    # 4 m of the wall at 9 kN/m, and of half of the floor's 5 m at 4 kN/m², with its own 0.83 kN/m
    (weight,) = [each for each in own.handed["supports"][0]["actions"] if each["kind"] == "permanent"]
    assert weight["N"] == close((4 * 9 + 4 * 2.5 * 4 + 4.2 * 0.83) / 2, 0.03)


def test_a_cast_slab_carries_the_wall_over_the_gap():
    """That adds about 9 × 4²/12 kNm to its edge, which had 5 kNm/m or so."""
    alone, loaded = (drawn([*GLAZED, slab("D", ROOM), *more]) for more in ([], [wall("U", (0, 0), (8, 0), "2")]))
    assert carriers(loaded, "U") == ["W1", "W1", "D"]
    assert member(loaded, "D").utilisation > 1.2 * member(alone, "D").utilisation


@pytest.mark.parametrize(("end", "pier"), [(8, [0, 8000, 1]), (5, [0, 2000, 1])])
def test_a_wall_in_the_wind_may_bridge_a_gap_but_not_end_in_one(end, pier):
    upper = [wall("U1", (0, 0), (end, 0), "2"), *ring("U", ROOM, "2")[1:], slab("D2", ROOM, storey="2")]
    project = drawn([*GLAZED, slab("D", ROOM), *upper], is_braced=False)
    assert plan_of(project.pk).facts[member(project, "U1").pk]["racking"]["piers"] == [pier]


def test_a_beam_rests_on_a_short_pier_that_it_passes():
    gaps = [GAP | {"x": x, "width": 2500} for x in (1200, 4300)]
    project = drawn([wall("W", (0, 0), (8, 0), openings=gaps), beam("B", (1, 0), (7, 0))])
    assert plan_of(project.pk).facts[member(project, "B").pk]["spans"] == [2900, 2900]


def test_a_wall_warns_of_an_opening_that_has_no_lintel():
    project = drawn([wall("W", (0, 0), (8, 0), openings=[GAP | {"height": 2200}])])
    assert "has no lintel" in Result(member(project, "W").result).says("warnings")
