"""What is left blank, or given in another form, never helps. The figures were computed apart from the program."""

import json
from pathlib import Path

import pytest

from members.exchange.projectfile import read_project
from offices.models import Office
from tests.building import built, member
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


def test_a_design_load_is_not_the_least_load_too():
    found, actions = case("Y2"), case("Y2", loads=[{"N": 35}, {"kind": "imposed-a", "N": 10}])
    assert (found.status, "least load" in found.next_step()) == ("unverified", True)
    assert (actions.status, actions.checks["least-force"]["utilisation"]) == ("fail", close(1.29, 3e-3))
    both = [{"kind": "design", "N": 62.25}, {"kind": "design", "N": 35}]
    assert case("Y2", loads=both, least_load=True).checks["least-force"]["utilisation"] == close(1.29, 3e-3)
    assert case("Y2", least_load=True).status == "pass"


def test_nor_is_it_for_a_plain_concrete_wall():
    wall = {
        "type": "concrete-wall",
        "mark": "A",
        "thickness": 300,
        "height": 2600,
        "fill": 2400,
        "reinforcement": "plain",
    }
    for stated, status in ((False, "unverified"), (True, "pass")):
        entry = wall | {"loads": [{"kind": "design", "N": 200}], "least_load": stated}
        assert member(built([entry]), "A").status == status


@pytest.mark.parametrize("edges", [{}, {"left": "simple", "right": "simple", "openings": []}])
def test_a_design_load_on_a_panel_is_not_taken_for_short_term(edges):
    found = case("Y3", loads=[{"kind": "design", "w": 0.4}], length=8000, **edges)
    assert (found.status, "short-term" in found.next_step()) == ("unverified", True)
    assert case("Y3", loads=[{"kind": "design", "w": 0.4}], length=8000, short_term=True, **edges).status == "pass"


def test_a_hole_gives_a_strip_no_plastic_reserve():
    strip = 1.5 * 0.38 * 3**2 / 8 / (50 * 0.24**2 / 6)
    assert (case("Y3", openings=[]).utilisation, strip) == close((1.34, 1.34), 4e-3)
    assert strip <= case("Y3").utilisation <= 1.02 * strip


def test_nor_do_side_supports_that_are_far_away():
    found = case("Y3", openings=[], left="simple", right="simple", length=30_000)
    assert 1.15 < found.utilisation < 1.34


def test_a_light_materials_hot_conductivity_is_asked_for():
    found = case("Y4")
    assert (found.status, "1000 °C" in found.obstacles("heat")) == ("unverified", True)
    assert case("Y4", heat_hot_conductivity=0.3).utilisation == close(1.78, 5e-3)


def test_the_fire_eats_the_floors_bearing_not_a_share_of_the_wall():
    found = case("Y5")
    assert found["A_fi,a"] == close(found["A_fi"] - 300) == close(150 - 132, 0.05)
    assert (found.status, found.utilisation is None or found.utilisation >= 1.3) == ("fail", True)
    assert case("Y5", floor_bearing=450).status == "pass"


def test_a_light_wall_under_a_roof_that_bears_on_part_of_it():
    found, f_d = case("H1"), 1.92 / 2.5
    assert (found.status, found.checks["compression-top"]["utilisation"]) == ("pass", close(1.35 * 18 / (37.5 * f_d)))


def test_an_eccentricity_is_from_the_walls_centre_whatever_the_floor_bears_on():
    found = case("Y6")
    assert (found.status, found.demand("on-bearing"), found.resistance("on-bearing")) == ("fail", 180, 100)
    assert case("Y6", loads=[{"N": 150, "M_top": -9}]).status == "fail"
    right_over, blank = case("Y6", loads=[{"N": 150, "e": 120}]), case("Y6", loads=[{"N": 150}])
    assert right_over.utilisation == close(blank.utilisation, 1e-9)


def test_planks_crush_a_bearing_of_ten_millimetres():
    found = case("Y8")
    assert (found.demand("floor-bearing") / 10, found.resistance("floor-bearing") / 10) == close(
        ((1.35 * 7 + 1.05 * 3) * 0.35, 1.94)
    )
    assert (found.status, case("Y8", floor_bearing=125).status) == ("fail", "pass")


def test_and_a_fire_eats_their_bearing_too():
    found = case("Y5", floor_construction="precast", floor_bearing=120)
    assert (found.checks["floor-bearing"]["status"], found.checks["fire-floor-bearing"]["status"]) == ("pass", "fail")


def test_a_lintels_reaction_is_off_an_end_piers_centre_unless_a_floor_holds_it():
    found = case("Y7")
    assert (found.status, found.first("e_l"), found.utilisation) == ("fail", close(150 * 1.5 / 2), close(1.2, 0.08))
    assert case("Y7", restraint="concrete-floors").status == "pass"


def test_what_is_typed_for_the_whole_wall_does_not_pass_to_its_piers():
    assert case("Y7", rho=0.4).all("h_ef") == case("Y7").all("h_ef")
    floor = {"left_span": 4, "left_g": 5, "left_q": 0}
    assert case("Y7", left_width=6, **floor).first("N_G2") == close(4 * 5 * 4 / 2)
