"""Beams between other members: each force arrives, with its place."""

import pytest

from members.building.load_path import LoadPath
from members.exchange.projectfile import read_project
from members.steel.rules.sections import rolled
from tests.support import Result, close, example

OWN = 78.5e-6 * rolled("HEB 200").A
BEAM = {"type": "steel-beam", "mark": "B", "profile": "HEB 200", "span": 4000, "bearing": 150, "held": "both"}
TWO_SPANS = BEAM | {"span_2": 4000, "loads": [{"q": 10}, {"kind": "imposed-a", "q": 4}]}
POST = {"type": "steel-post", "mark": "C", "h": 100, "b": 100, "t": 5, "length": 2800}


@pytest.fixture
def built(office):
    def built(*members):
        content = example("block-wall")
        name = content["masonry"][0]["name"]
        content["members"] = [each | ({"masonry": name} if "wall" in each["type"] else {}) for each in members]
        built.project = read_project(content, office)
        return {each.mark: Result(each.result) for each in built.project.members.all()}

    return built


def wall(mark="W", **more):
    return {"type": "masonry-wall", "mark": mark, "thickness": 300, "height": 2750, "length": 3000} | more


def of(mark, **more):
    return {"sources": [{"of": f"member:{mark}", **more}]}


def test_a_post_takes_the_reaction_of_its_support_and_the_others_are_left_for_the_ground(built):
    found = built(TWO_SPANS, POST | of("B", support=2))
    assert (found["C"]["N_s1,G"], found["C"]["N_s1,QA"]) == pytest.approx((1.25 * 4 * (10 + OWN), 1.25 * 4 * 4))
    path = LoadPath(built.project)
    assert ([each.member.mark for each in path.standing()], list(path.warnings())) == (["B/1", "B/3", "C"], [])
    weights = sum(
        force for each in path.standing() for (kind, _lifts), force in each.means.items() if kind == "permanent"
    )
    assert weights == close(8 * (10 + OWN) + found["C"]["G_0"])


def test_a_support_must_be_named_unless_all_are_alike(built):
    assert built(TWO_SPANS, POST | of("B"))["C"].status == "unverified"
    assert built(TWO_SPANS, POST | of("B", support=4))["C"].status == "unverified"
    assert built(BEAM | {"loads": [{"q": 10}]}, POST | of("B"))["C"]["N_s1,G"] == close(2 * (10 + OWN))


def test_on_masonry_a_reaction_is_a_bearing_whose_eccentricity_is_asked_for(built):
    heavy = BEAM | {"profile": "HEB 300", "loads": [{"q": 60}]}
    assert built(heavy, wall(**of("B", x=1500)))["W"].status == "unverified"
    found = built(heavy, wall(**of("B", x=1500, e=75)))["W"]
    assert (found["l_b"], found["t_b"], found.requirements["seat-1"]["status"]) == (300, 150, "fail")
    assert built(heavy, wall(**of("B", x=1500, e=0, seat=800)))["W"].requirements["seat-1"]["status"] == "pass"


def test_a_post_and_a_wall_load_a_beam_where_they_stand(built):
    post = POST | {"loads": [{"N": 40}]}
    found = built(post, BEAM | of("C", x=1000))
    assert found["B"]["R_1,G"] == close(0.75 * found["C"].stored["hands_down"]["actions"][0]["N"] + 2 * OWN)
    found = built(wall(length=2000, loads=[{"N": 20}]), BEAM | of("W", x=0))
    line = found["W"].stored["hands_down"]["actions"][0]["N"]
    assert (found["B"]["R_1,G"], found["B"]["R_2,G"]) == pytest.approx((1.5 * line + 2 * OWN, 0.5 * line + 2 * OWN))


def test_a_load_whose_place_on_a_beam_is_unknown_is_asked_for_and_stops_what_is_below(built):
    found = built(POST | {"mark": "U", "loads": [{"N": 40}]}, BEAM | of("U"), POST | of("B", support=1))
    assert (found["B"].status, found["C"].status) == ("unverified", "unverified")


def test_joists_hand_down_a_line_load(built):
    joists = {"type": "timber-beam", "mark": "J", "b": 100, "h": 200, "span": 4000, "bearing": 150, "spacing": 800}
    found = built(joists | {"loads": [{"q": 1.2}]}, wall(**of("J", e=75)))
    assert found["W"]["N_s1,G"] == close((1.2 + 4.2 * 0.02) * 2 / 0.8)


def test_half_of_a_beam_is_not_taken_for_one_of_its_reactions(built):
    simple = BEAM | {"loads": [{"q": 10}]}
    assert built(simple, POST | of("B", share=50))["C"].status == "unverified"
    assert built(simple, POST | of("B", share=50, support=1))["C"]["N_s1,G"] == close(10 + OWN)


def test_a_type_that_takes_no_eccentricity_is_not_asked_for_one(built):
    found = built(BEAM | {"loads": [{"q": 10}]}, wall(type="shear-wall", loads=[{"N": 50}], **of("B")))
    assert "loads" not in found["W"].requirements
