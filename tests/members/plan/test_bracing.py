"""The wind on a storey comes to its walls. They are 3 m high, and q_p is entered as 1 kN/m²."""

import pytest

from members.building.load_path import LoadPath
from members.models.links import plan_of
from tests.building import member
from tests.members.plan.support import box, drawn, floor, pillar, ring, slab, wall
from tests.support import Result, close

OUTLINE = box(0, 0, 6, 6)


def house(members, **more):
    return drawn(members, is_braced=False, wind_q_p=1, **more)


def test_like_walls_take_half_each_and_their_part_of_the_torsion(db):
    """Of F e, with e = 0.1 b, each of the four takes e/(2 × 6 m)."""
    own = Result(member(house([*ring("W", OUTLINE), floor("D", OUTLINE)]), "W1").result)
    share = 0.5 + 0.63 / 12
    assert (own["k_w"], own["A_v"]) == close((share, share * 6.3 * (1.5 + 0.25)), 1e-3)
    assert own["V_k"] == close(own["c_f"] * own["A_v"] + own["ν"] * own["W_v"])
    assert own["ν"] == close(1 / (100 * 3.25**0.5))


def test_the_wind_on_the_storeys_above_comes_down_to_the_footing(db):
    storeys = [each for n in "12" for each in (*ring(f"W{n}.", OUTLINE, n), floor(f"D{n}", OUTLINE, storey=n))]
    project = house(storeys)
    lower, upper = (member(project, mark) for mark in ("W1.1", "W2.1"))
    own, share = Result(lower.result), 0.5 + 0.63 / 12
    assert (own["A_v"], own["S_A"]) == close((share * 6.3 * 5, share * 6.3 * 3.25 * (0.25 + 3.25 / 2)), 0.01)
    (racking,) = [each for each in lower.handed["sideways"] if each.get("H_2")]
    assert (racking["H_2"], racking["M_2"]) == close((own["V_k"], own["M_k"] + 3 * own["V_k"]))
    assert Result(upper.result)["V_k"] < own["V_k"] / 2


def test_short_piers_that_hold_a_long_house_fail_in_their_plane(db):
    piers = [wall(f"P{x}", (x, 0), (x, 0.8)) for x in (0, 14)]
    members = [wall("A", (0, 0), (14, 0)), wall("B", (0, 5), (14, 5)), *piers, slab("D", box(0, 0, 14, 5))]
    assert member(house(members), "P0").status == "fail"


@pytest.mark.parametrize(
    "walls",
    [
        [wall(f"W{y}", (0, y), (6, y)) for y in (0, 3, 6)],
        [wall("W1", (3, 0), (3, 6)), wall("W2", (0, 3), (3, 3)), wall("W3", (3, 3), (6, 3))],
    ],
    ids=["one way", "one point"],
)
def test_nothing_passes_in_a_storey_that_is_unstable(db, walls):
    project = house([*walls, slab("D", OUTLINE)])
    assert "is unstable" in str(plan_of(project.pk).problems[-1].message)
    assert {each.status for each in project.members.all()} == {"unverified"}


def test_a_timber_floor_holds_the_walls_only_if_it_is_braced_or_has_a_ring_beam(db):
    joists = {"type": "timber-floor", "mark": "D", "storey": "1", "build_up": "Finish", "b": 140, "h": 300}
    joists |= {
        "spacing": 600,
        "bearing": 150,
        "deck": 3,
        "floor_width": 6,
        "plan_angle": 90,
        "corners": floor("", OUTLINE)["corners"],
    }
    beam = {"type": "ring-beam", "mark": "V", "storey": "1", "b": 250, "h": 250, "count": 2, "bar": 12}
    tops = [
        plan_of((project := house([*ring("W", OUTLINE), *more])).pk).facts[member(project, "W1").pk]["top"]
        for more in ([joists], [joists | {"is_braced": True}], [joists, beam])
    ]
    assert [each and each["marks"] for each in tops] == [None, ["D"], ["V"]]


@pytest.mark.parametrize(("a_gR", "applies"), [(0.03, False), (0.04, True)])
def test_the_loads_say_whether_en_1998_applies(db, a_gR, applies):
    chapter = LoadPath(drawn([], seismic_a_gR=a_gR, seismic_ground="C")).chapter()
    assert (Result(chapter)["a_gS"], "NOT checked" in str(chapter["warnings"])) == (close(1.5 * a_gR), applies)


@pytest.mark.parametrize(
    "upright", [lambda *a: wall(a[0], (2, 3), (4, 3), a[1]), lambda *a: pillar(a[0], (3, 3), a[1])]
)
@pytest.mark.parametrize("has_hole", [False, True])
def test_a_joint_that_no_floor_holds_is_a_fault(db, upright, has_hole):
    """Each half would be checked as 3 m high, where they stand 6 m free."""
    lower = [*ring("W", OUTLINE), upright("L", "1"), slab("D", OUTLINE, *[box(1, 1.5, 5, 4.5)] * has_hole)]
    project = house([*lower, *ring("U", OUTLINE, "2"), upright("X", "2"), slab("D2", OUTLINE, storey="2")])
    said = " ".join(str(each.message) for each in plan_of(project.pk).problems)
    assert ("nothing holds their joint" in said, member(project, "L").status == "unverified") == (has_hole, has_hole)


def test_an_upper_walls_moment_stays_with_the_wall_under_it(db):
    """A spine in the lower storey takes a third of the force, but the outer walls keep what they bring."""
    lower = [*ring("W", OUTLINE), wall("S", (0, 3), (6, 3)), floor("D", OUTLINE)]
    project = house([*lower, *ring("U", OUTLINE, "2"), floor("D2", OUTLINE, storey="2")])
    upper, outer, spine = (Result(member(project, mark).result) for mark in ("U1", "W1", "S"))
    assert spine["k_w"] == close(1 / 3)
    assert 3.25 * upper["V_k"] < outer["M_k"] < 1.1 * (upper["M_k"] + 3.25 * upper["V_k"])
    assert spine["M_k"] < 0.1 * outer["M_k"]
