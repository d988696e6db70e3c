"""A roof of 35° over 10 × 8 m. Its build-up weighs 0.8 kN/m² of slope, and snow lies with 0.8 × 25/30 × 1 kN/m²."""

import math

import pytest

from members.building.load_path import LoadPath
from tests.building import member
from tests.members.plan.support import attic, beam, box, drawn, moved, ring, ring_beam, roof
from tests.support import Result, close

TAN, COS = math.tan(math.radians(35)), math.cos(math.radians(35))
SNOW = 0.8 * 25 / 30
PURLINS = [beam(f"T{n}", (0, y), (10, y), anchored=90) for n, y in ((1, 2.5), (2, 5.5))]


def supports(project):
    return member(project, "R").handed["supports"]


def mean(support, kind, sign=1):
    return sum(each["N"] for each in support["actions"] if each["kind"] == kind and sign * each["N"] > 0)


def test_couples_push_with_q_l_squared_over_8_f(db):
    plate = supports(drawn([*attic(), roof(scheme="couples", eaves=0, verge=0)]))[0]
    assert (mean(plate, "snow"), plate["thrusts"]["snow"]) == close((SNOW * 4, SNOW * 8**2 / (8 * 4 * TAN)), 2e-3)


def test_a_tie_takes_the_thrust_from_the_plates(db):
    assert set(supports(drawn([*attic(), roof(scheme="tied")]))[0]["thrusts"]) == {"wind"}


@pytest.mark.parametrize("scheme", ["purlins", "couples", "trusses"])
def test_all_of_its_weight_reaches_the_ground(db, scheme):
    own = roof(scheme=scheme, truss_weight=0.2, trusses_confirmed=True)
    project = drawn([*attic(), *PURLINS * (scheme == "purlins"), own])
    weight = sum(mean(each, "permanent") * 10 for each in supports(project))
    timber = 0.2 if scheme == "trusses" else 4.2 * 0.1 * 0.18 / 0.9 / COS
    assert weight == close((0.8 / COS + timber) * 9 * 10.6, 0.01)
    assert [each.member.mark for each in LoadPath(project).standing()] == ["W1", "W2", "W3", "W4"]


def test_a_hipped_roof_loads_all_four_walls_and_loses_nothing(db):
    walls = ring("W", box(0, 0, 12, 8))
    own = roof(outline=box(0, 0, 12, 8), form="hipped", scheme="trusses", trusses_confirmed=True, eaves=0)
    found = [mean(each, "snow") * each["length"] / 1000 for each in supports(drawn([*walls, own]))]
    assert (len(found), sum(found), found[0], found[1]) == close((4, SNOW * 96, found[2], found[3]), 0.02)


def test_rafters_that_nothing_keeps_from_spreading_fail(db):
    project = drawn([*attic(), roof()])
    assert [member(project, mark).status for mark in ("R", "W1")] == ["fail", "unverified"]


def test_a_free_knee_wall_under_couples_falls_and_a_ring_beam_must_take_the_thrust(db):
    members = [*attic(), roof(scheme="couples")]
    assert member(drawn(members, is_braced=False), "W1").status != "pass"
    assert member(drawn([*members, ring_beam()], is_braced=False), "V").status == "fail"
    posts = ring_beam(post_spacing=2500, post_resistance=40)
    own = Result(member(drawn([*members, posts], is_braced=False), "V").result)
    assert (own.status, own["H_k,S"]) == ("pass", close(SNOW * 8**2 / (8 * 4 * TAN), 0.03))


def test_a_connection_without_a_resistance_is_asked_for_and_a_weak_one_fails(db):
    light = {"layers": [{"weight": 0.15}]}
    found = [
        member(drawn([*attic(), roof(scheme="tied", anchor_up=each)], build_up=light), "R").status
        for each in (60, None, 0.5)
    ]
    assert found == ["pass", "unverified", "fail"]


def test_a_light_roof_lifts_a_wall_that_has_no_ring_beam(db):
    project = drawn([*attic(), roof(scheme="tied")], build_up={"layers": [{"weight": 0.15}]})
    assert member(project, "W1").status == "fail"


def test_a_gable_weighs_its_triangle_and_is_free_unless_the_roof_is_braced(db):
    members = [*attic(), *PURLINS, ring_beam()]
    held, free = (drawn([*members, roof(is_braced=each)], is_braced=False) for each in (True, False))
    bare = member(drawn([*attic(), roof(scheme="tied", verge=0)]), "W2")
    assert mean(bare.handed, "permanent") == close(3 * (1 + 2 * TAN), 2e-3)
    assert (member(held, "W2").specific().on_plan().height, member(free, "W2").status != "pass") == (
        round(1000 + 2 / 3 * 4000 * TAN),
        True,
    )


def test_turning_and_mirroring_it_changes_nothing(db):
    members = [*attic(), *PURLINS, ring_beam(), roof(collar=1600)]
    one, other = (
        [each.utilisation for each in drawn(own, is_braced=False).members.order_by("mark")]
        for own in (members, moved(members, 37, -1e6, mirrored=True))
    )
    assert one == close(other, 2e-3)


def test_in_its_plane_a_gable_has_its_own_weight_and_not_that_of_its_rectangle(db):
    gable = member(drawn([*attic(), *PURLINS, ring_beam(), roof(collar=1600, is_braced=True)], is_braced=False), "W2")
    per_metre, whole = Result(gable.result).all("G_0")
    assert whole == close(8 * per_metre)


def test_a_purlins_uplift_meets_its_own_weight_on_the_gable():
    """The gable's weight peaks elsewhere, but wherever the purlin lifts, it also presses."""
    purlins = [each | {"profile": "HEB 400", "padstone": None} for each in PURLINS]
    project = drawn([*attic(), ring_beam(), *purlins, roof(scheme="tied")])
    forces = {
        (each["kind"], each["N"] > 0): each["N"] for each in member(project, "T1").handed["supports"][0]["actions"]
    }
    assert 0.9 * forces["permanent", True] > -1.5 * forces["wind", False] > 15
    checks = Result(member(project, "W2").result).checks
    assert max(each["utilisation"] or math.inf for id, each in checks.items() if id.endswith(("top", "uplift"))) < 1


def test_a_hip_of_any_length_is_calculated():
    """Here the hip is a hair shorter than its rounded load."""
    outline, purlins = box(0, 0, 11, 8), [beam(f"T{n}", (0, 8 * n / 3), (11, 8 * n / 3)) for n in (1, 2)]
    walls = [each | {"is_gable": n % 2 == 1} for n, each in enumerate(ring("W", outline))]
    project = drawn([*walls, ring_beam(), *purlins, roof(outline=outline, form="hipped")])
    assert any("hip" in id for id in Result(member(project, "R").result).requirements)
