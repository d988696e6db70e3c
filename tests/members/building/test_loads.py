"""Loads from the site and the build-ups. Expected values are closed forms, worked from the inputs."""

import math

import pytest

from members.exchange.projectfile import ProjectFileError
from tests.building import FLOOR, ROOF, built, forces, member, wall
from tests.support import Result, close, load_example

TAN = math.tan(math.pi / 6)


def test_the_apartment_block(user):
    project = load_example("apartment-block", user)
    assert {each.status for each in project.members.all()} == {"pass"}
    top, ground, outer = (Result(member(project, mark).result) for mark in ("W1.3", "W1.1", "W2.1"))
    assert (top["g_k"], top["q_k"], top["s"]) == close((6.202, 0.75, 0.8))
    assert (ground["g_k"], ground["q_k"], outer["q_p"]) == close((6.76, 2.7, 0.641))
    assert forces(project, "W1.1") == close({"permanent": 120.65, "imposed-a": 24.3, "imposed-h": 3.375, "snow": 3.6})
    assert member(project, "W1.1").handed["N_Ed"] == close(191.10, 1e-4)


@pytest.mark.parametrize(
    ("roof", "snow"),
    [({"pitch": 45}, 0.4), ({"pitch": 45, "snow_guards": True}, 0.8), ({"pitch": 70}, 0), ({"drift": 0.5}, 1.3)],
)
def test_snow_and_weight_on_a_pitched_roof(roof, snow):
    project = built([wall("A", {"of": "build-up:Roof", "width": 2})], build_ups=[ROOF | roof])
    found = forces(project, "A")
    assert found.get("snow", 0) == close(2 * snow)
    assert found["permanent"] == close(2 * 5 / math.cos(math.radians(roof.get("pitch", 0))) + 9)


def test_a_roof_without_a_snow_zone_proves_nothing_down_to_the_ground():
    members = [wall("A", {"of": "build-up:Roof", "width": 2}), wall("B", {"of": "member:A"})]
    assert [each.status for each in built(members, snow_zone="none").members.all()] == ["unverified"] * 2


@pytest.mark.parametrize(
    ("zone", "length", "inwards", "outwards"),
    [("A", None, 1.1, -1.4), ("B", None, 1.1, -1.0), ("C", None, 1.1, -0.7), ("A", 1000, 1.2046, -1.5046)],
)
def test_net_wind_on_a_facade(zone, length, inwards, outwards):
    site = {"wind_q_p": 1, "building_height": 10, "building_width": 10, "building_length": 20}
    found = Result(member(built([wall("A", {"of": f"facade:{zone}"}, length=length)], **site), "A").result)
    assert (found["w_D"], found[f"w_{zone}"]) == close((inwards, outwards))


def test_uplift_goes_down_as_wind():
    roof = ROOF | {"uplift": 1.5}
    project = built([wall("A", right_span=4, right_build_up="Roof"), wall("B", {"of": "member:A"})], build_ups=[roof])
    assert forces(project, "B")["wind"] == close(-3)


def test_a_roof_is_not_maintained_under_snow():
    loads = [{"kind": "imposed-h", "N": 10}, {"kind": "snow", "N": 8}]
    assert member(built([wall("A", loads=loads, wall_weight=0)]), "A").handed["N_Ed"] == close(15)


@pytest.mark.parametrize(("reduces", "alpha"), [(False, 1), (True, (2 + 2 * 0.7) / 4)])
def test_alpha_n_reduces_only_the_leading_load(reduces, alpha):
    light = FLOOR | {"layers": [{"weight": 0}], "q_k": 10}
    floor = {"of": "build-up:Floor", "width": 1}
    stack = [
        wall(f"W{n}", floor, *[{"of": f"member:W{n - 1}"}] * bool(n), storey=str(n), wall_weight=0) for n in range(4)
    ]
    project = built(stack, build_ups=[light], reduces_storeys=reduces)
    assert member(project, "W3").handed["N_Ed"] == close(1.5 * alpha * 40)
    assert forces(project, "W3")["imposed-a"] == close(40)


def test_an_offset_is_an_eccentricity():
    upper = wall("A", loads=[{"N": 91}])
    project = built([upper, wall("B", {"of": "member:A", "e": 50}), wall("C", loads=[{"N": 100, "e": 50}])])
    assert member(project, "B").utilisation == close(member(project, "C").utilisation, 1e-9)


def test_imposed_load_may_lie_on_one_side_alone():
    sides = [{"of": "build-up:Floor", "width": 2, "e": e} for e in (100, -100)]
    typed = [{"N": 20}, *({"kind": "imposed-a", "N": 3, "e": e} for e in (100, -100))]
    project = built([wall("A", *sides), wall("B", loads=typed)])
    assert member(project, "A").utilisation == close(member(project, "B").utilisation, 1e-9)


def test_walls_use_each_others_stiffness():
    floor = {"right_span": 5, "right_build_up": "Floor", "floor_below": True}
    project = built([wall("A", thickness=200, **floor), wall("B", {"of": "member:A"}, thickness=400, **floor)])
    upper, lower = (Result(member(project, mark).result) for mark in "AB")
    assert lower["k_a"] == close(upper["k_w"]) == close(lower["k_w"] / 8)
    assert upper["k_b"] == close(lower["k_w"])
    assert lower["s_1"] == close(lower["k_w"] / (lower["k_w"] + upper["k_w"] + lower["k_f"]))


def test_a_pillar_on_a_wall_presses_where_it_stands_and_is_counted_once():
    pillar = {"type": "masonry-pillar", "mark": "P", "masonry": "M", "thickness": 500, "width": 500, "height": 2000}
    members = [pillar | {"loads": [{"N": 115}]}, wall("A", {"of": "member:P", "length": 1}, length=6000)]
    project = built([*members, wall("B", {"of": "member:A"}, length=6000)])
    found = Result(member(project, "A").result)
    assert (found.demand("seat-1"), found.demand("compression-top")) == close((162, 162 / (0.5 + 1.5 * TAN)))
    assert "worst place" in found.says("warnings")
    assert forces(project, "B") == close({"permanent": 20 + 2 * 9})


def test_bearings_go_down_only_if_they_are_characteristic():
    bearing = {"force": 70, "length": 200, "depth": 200, "e": 0, "spacing": 5000}
    for parts, status in (({}, "unverified"), ({"G_k": 30, "Q_k": 20}, "pass")):
        project = built([wall("A", loads=[{"N": 0}], bearings=[bearing | parts]), wall("B", {"of": "member:A"})])
        assert member(project, "B").status == status
    assert forces(project, "B") == close({"permanent": 6 + 18, "imposed-a": 4})
    peak = (1.35 * 30 + 1.05 * 20) / (0.2 + 6 * TAN) + 1.35 * 9
    assert Result(member(project, "B").result).demand("compression-top") == close(peak)


def test_design_values_are_not_handed_down():
    project = built([wall("A", loads=[{"kind": "design", "N": 50}]), wall("B", {"of": "member:A"})])
    assert "A is not known: it has design values only" in Result(member(project, "B").result).obstacles("loads")


def test_a_shear_wall_hands_down_its_shear_and_moment():
    base = {"type": "shear-wall", "masonry": "M", "thickness": 300, "length": 4000, "height": 3000}
    upper = base | {"mark": "A", "loads": [{"N": 200}, {"kind": "wind", "V": 10, "M": 5}]}
    project = built([upper, base | {"mark": "B", "sources": [{"of": "member:A"}]}])
    wind = member(project, "B").handed["actions"][-1]
    assert (wind["V"], wind["M"]) == close((10, 65))


@pytest.mark.parametrize(
    ("members", "words"),
    [
        ([wall("A", {"of": "member:B"}), wall("B", {"of": "member:A"})], "circle: A → B → A"),
        ([wall("A", {"of": "member:A"})], "circle: A → A"),
        ([wall("A", {"of": "member:X"})], "A takes load from “X”"),
        ([wall("A", loads=[{"N": 1}]), wall("B", {"of": "member:A", "share": 130})], "B would take 130 % of A"),
        ([wall("A", {"of": "build-up:Floor"})], r"sources\[0\].width"),
        ([wall("A", {"of": "build-up:Floor", "width": 1, "length": 2})], r"sources\[0\].length"),
        (
            [wall("A", loads=[{"N": 1}]), wall("P", {"of": "member:A"}, type="masonry-pillar", width=500)],
            "One of P and A is per metre",
        ),
    ],
)
def test_a_file_with_a_bad_link_is_refused_whole(members, words, django_user_model):
    with pytest.raises(ProjectFileError, match=words):
        built(members)


def test_a_cracked_joint_under_a_roof_keeps_a_length_for_shear():
    outer = wall("A", {"of": "facade:A"}, thickness=380, right_span=5, right_build_up="Roof")
    found = Result(member(built([outer], masonry={"perpends": "unfilled"}, wind_q_p=0.65), "A").result)
    assert (found.status, found["l_c,1"]) == ("pass", close(3 * 0.05 * 380))


@pytest.mark.parametrize(("weight", "net"), [(5, None), (0.5, 1.5 * 1 - 0.9 * 0.5)])
def test_an_uplift_does_not_say_that_the_roof_is_held_down(weight, net):
    roof = ROOF | {"uplift": 1, "layers": [{"weight": weight}]}
    found = Result(member(built([wall("A", {"of": "build-up:Roof", "width": 2})], build_ups=[roof]), "A").result)
    assert "Wind on the roof" in found.says("not_checked")
    assert (found.all("w_Ed,up"), "Anchor it" in found.says("warnings")) == (close([net] if net else []), bool(net))


@pytest.mark.parametrize(
    "parapet",
    [
        wall("A", restraint="free"),
        wall("A", type="masonry-panel", top="free", bottom="fixed", left="free", right="free"),
        {"type": "concrete-wall", "mark": "A", "thickness": 200, "ends": "cantilever"},
    ],
)
def test_a_parapet_of_any_type_has_the_wind_on_both_faces(parapet):
    parapet |= {"height": 1000, "length": 4000, "sources": [{"of": "facade:C"}]}
    assert Result(member(built([parapet], wind_q_p=1), "A").result)["w_net"] == close(0.3 * 2.6 + 0.7 * 1.6)
