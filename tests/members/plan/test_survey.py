"""What follows from the positions. Expected values are worked out in the comments."""

import pytest

from members.building.load_path import LoadPath
from members.models import Storey
from reports.typesetting.messages import Writer
from tests.building import built, forces, member
from tests.members.plan.support import FINISH, beam, box, drawn, ends, floor, pillar, ring, wall
from tests.support import Result, close, form_data, is_in_step

ROOM = box(0, 0, 8, 5)


def result(project, mark):
    return Result(member(project, mark).result)


def obstacles(project, mark):
    found = result(project, mark)
    assert found.status == "unverified"
    return found.obstacles("loads")


def told(project, mark):
    return member(project, mark).specific().on_plan()


def test_a_floor_loads_the_walls_that_its_direction_meets():
    project = drawn([*ring("W", ROOM), floor("D", ROOM)])
    ring_beam = 25 * 0.15 * 0.25
    assert forces(project, "W1") == {"permanent": close(4 * 2.5 + 9 + ring_beam), "imposed-a": close(1.5 * 2.5)}
    assert forces(project, "W2") == {"permanent": close(9 + ring_beam)}
    assert is_in_step()


def test_a_bearing_loads_its_wall_at_a_third_of_its_length_from_the_face():
    project = drawn([*ring("W", ROOM), floor("D", ROOM)])
    assert [line["e"] for line in told(project, "W1").sources if "e" in line] == [150 - 120 / 3]


def test_a_plan_and_the_same_house_typed_by_hand_agree():
    window = [{"x": 1000, "sill": 900, "width": 1500, "height": 1250}]
    walls = [*ring("A", ROOM), *ring("B", ROOM, "2")]
    walls[0]["openings"] = walls[4]["openings"] = window
    project = drawn([*walls, floor("D1", ROOM), floor("D2", ROOM, storey="2")])
    own = [
        {"of": "build-up:Finish", "width": 2.5, "e": 110},
        {"of": "wall", "width": 0.25, "weight": 3.75},
        {"of": "facade:A", "encloses": True},
    ]
    like = {"type": "masonry-wall", "masonry": "M", "thickness": 300, "height": 3000, "length": 8000}
    typed = built(
        [
            like | {"mark": "B1", "storey": "2", "openings": window, "sources": own},
            like | {"mark": "A1", "storey": "1", "openings": window, "sources": [*own, {"of": "member:B1"}]},
        ],
        [FINISH | {"layers": [{"weight": 4}]}],
        **{"wind_zone": "II", "wind_terrain": "III"},
        **{"building_height": 6.5, "building_length": 8.3, "building_width": 5.3},
    )
    for mark in ("B1", "A1"):
        assert forces(project, mark) == pytest.approx(forces(typed, mark))
        ratios = [
            {id: each["utilisation"] for id, each in result(own, mark).checks.items()} for own in (project, typed)
        ]
        assert ratios[0] == pytest.approx(ratios[1], rel=1e-6)


def test_a_wall_that_is_offset_or_runs_the_other_way_keeps_its_place():
    door = [{"x": 500, "sill": 0, "width": 1000, "height": 2000}]
    upper = wall("U", (6, 0.04), (2, 0.04), "2", thickness=200, openings=door)
    project = drawn([wall("L", (0, 0), (8, 0)), upper])
    (line,) = (each for each in told(project, "L").sources if each["of"].startswith("member"))
    assert (line["x"], line["length"], line["e"]) == (2000, 4, 40)
    steps = member(project, "L").handed["actions"][0]["profile"]["steps"]
    left, right = (
        sum(q * (min(b, end) - max(a, start)) for a, b, q in steps if a < end and b > start)
        for start, end in ((0, 4000), (4000, 8000))
    )
    assert left > right  # the door lies near x = 5 m


def test_a_beam_takes_its_spans_from_its_supports_and_a_wall_can_stand_on_it():
    supports = [wall("L", (0, -2), (0, 2)), pillar("P", (3, 0)), wall("R", (8, -2), (8, 2))]
    project = drawn([*supports, beam("B", (0, 0), (9, 0)), wall("U", (0, 0), (8, 0), "2")])
    found = told(project, "B")
    assert (found.span, found.span_2, found.right_overhang) == (3000, 5000, 1000)
    weight = result(project, "B")["g_0"]
    assert forces(project, "B")["permanent"] == close(9 * 8 + weight * 9)
    assert sum(each.share for each in LoadPath(project).standing()) == 3


def test_stiffened_edges_count_only_once_they_are_confirmed():
    walls = [wall("A", (0, 0), (4, 0), sides_confirmed=True), wall("B", (0, 0), (0, 4)), wall("C", (4, 0), (4, 0.5))]
    project = drawn([*walls, wall("D", (0, 4), (4, 4)), floor("F", box(0, 0, 4, 4))])
    assert (told(project, "A").sides, told(project, "B").sides) == ("one", "none")  # C is shorter than h/5


def test_a_basement_wall_gets_its_cross_walls():
    cellar = {"type": "basement-wall", "mark": "C", "storey": "1", "masonry": "M", "thickness": 440, "height": 2500}
    cellar |= {"fill": 2000, "soil_weight": 20, "surcharge": 5} | ends((0, 0), (9, 0))
    project = drawn([cellar, *(wall(f"W{x}", (x, 0), (x, 4)) for x in (0, 4, 9))])
    assert told(project, "C").cross_walls == 5000


def test_the_building_and_its_facades_follow_from_the_outline():
    outline = [(0, 0), (4, 0), (8, 0), (12, 0), (12, 5), (0, 5)]
    project = drawn([*ring("W", outline), wall("I", (6, 0), (6, 5)), floor("D", box(0, 0, 12, 5))])
    own = told(project, "W2").project
    assert (own.building_length, own.building_width, own.building_height, own.building_floor_span) == (
        12.3,
        5.3,
        3.25,
        5,
    )
    zones = [
        [line["of"] for line in told(project, mark).sources if "facade" in line["of"]] for mark in ("W1", "W2", "I")
    ]
    assert zones == [["facade:A"], ["facade:B"], []]


def test_an_entered_value_overrides_the_plans_and_the_report_says_so():
    project = drawn([*ring("W", ROOM), floor("D", ROOM)], building_height=20)
    assert result(project, "W1")["z"] == 20
    assert "in place of the plan's 3.25" in result(project, "W1").says("overrides")


def test_a_wall_that_no_floor_holds_stands_free():
    assert told(drawn([wall("W", (0, 0), (5, 0))]), "W").restraint == "free"


def test_nothing_that_rests_on_a_wall_over_nothing_can_pass():
    lower = [*ring("A", ROOM), floor("D1", ROOM)]
    upper = [*ring("B", ROOM, "2"), wall("X", (0, 2.5), (8, 2.5), "2"), floor("D2", ROOM, storey="2")]
    project = drawn([*lower, *upper])
    assert "X stands on nothing" in obstacles(project, "X")
    assert "X stands on nothing" in obstacles(project, "D2")
    assert all("is not known" in obstacles(project, mark) for mark in ("B1", "A1"))


def test_a_wall_that_overhangs_the_one_below_is_a_fault():
    project = drawn([wall("L", (0, 0), (4, 0)), wall("U", (0, 0), (5, 0), "2")])
    assert "stands on nothing" in obstacles(project, "U")


def test_a_floor_with_one_support_is_a_fault_and_so_is_its_wall_unverified():
    project = drawn([wall("A", (0, 0), (8, 0)), wall("B", (0, 5), (4, 5)), floor("D", ROOM)])
    assert "D lacks a support" in obstacles(project, "D")
    assert "is not known" in obstacles(project, "A")


@pytest.mark.parametrize(
    ("other", "words"), [(((2, 0.1), (6, 0.1)), "A and B overlap"), (((2, 0.2), (2, 3)), "nearly meet")]
)
def test_walls_that_overlap_or_nearly_meet_are_faults(other, words):
    project = drawn([wall("A", (0, 0), (4, 0)), wall("B", *other)])
    assert all(words in obstacles(project, mark) for mark in "AB")


def test_two_storeys_at_one_level_are_a_fault_until_one_is_raised():
    project = drawn([wall("L", (0, 0), (4, 0)), wall("U", (0, 0), (4, 0), "2")])
    upper = Storey.objects.get(project=project, name="2")
    upper.level = 0
    upper.save()
    assert "needs a level of its own" in obstacles(project, "L")
    upper.level = 3
    upper.save()
    assert forces(project, "L") == {"permanent": close(18)}


def test_saving_deleting_and_restoring_a_member_reach_its_neighbours(user, browser):
    project = drawn([*ring("W", ROOM), wall("S", (0, 2), (8, 2)), floor("D", ROOM)], user)
    spine = member(project, "S")
    assert forces(project, "W1")["imposed-a"] == close(1.5)
    browser.post(spine.get_absolute_url(), form_data(spine, plan_y=3, plan_y2=3))
    assert forces(project, "W1")["imposed-a"] == close(2.25)
    spine.mark_deleted(True)
    assert forces(project, "W1")["imposed-a"] == close(3.75)
    spine.mark_deleted(False)
    assert (forces(project, "W1")["imposed-a"], is_in_step()) == (close(2.25), True)


def test_a_copy_in_the_same_storey_has_no_place(user, browser):
    project = drawn([wall("W1", (0, 0), (4, 0))], user)
    browser.post(f"/lists/member/{member(project, 'W1').pk}/copy/")
    assert (member(project, "W2").laid, member(project, "W2").specific().length) == (None, 4000)


@pytest.mark.parametrize(("fire", "warns"), [("none", True), ("R15", True), ("R30", False)])
def test_a_floor_in_fire_needs_its_beams_to_last_as_long(fire, warns):
    posts = [pillar(f"P{x}{y}", (x, y)) for x in (0, 4) for y in (0, 4)]
    beams = [beam(f"B{y}", (0, y), (4, y), fire=fire) for y in (0, 4)]
    project = drawn([*posts, *beams, floor("D", box(0, 0, 4, 4), fire="R30")])
    said = [*map(Writer().plain, LoadPath(project).warnings(member(project, "D").pk))]
    assert ("D must last 30 minutes in fire, but what carries it is checked for less: B0, B4." in said) == warns
