"""What is left blank, or given in another form, never helps. The figures were computed apart from the program."""

import json
import re
from pathlib import Path

import numpy as np
import pytest

from members.exchange.projectfile import read_project
from members.sizing import search
from offices.models import Office
from tests.building import built, member
from tests.support import Result, close, form_data

CASES = Path(__file__).parent / "cases"


def case(mark, without=(), **changes):
    content = json.loads((CASES / ("blanks.json" if mark[0] == "Y" else "house-walls.json")).read_bytes())
    content["members"] = [each | changes for each in content["members"] if each["mark"] == mark]
    content["members"][0] = {name: value for name, value in content["members"][0].items() if name not in without}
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


def test_a_door_near_the_corner_is_as_one_that_reaches_it():
    door = {"x": 0, "sill": 0, "width": 1050, "height": 2020}
    found, wider = case("H5"), case("H5", openings=[door])
    assert (found.status, found.utilisation) == (wider.status, close(wider.utilisation))
    assert found.utilisation > case("H5", openings=[]).utilisation
    assert (found.status, case("H5", thickness=175).status) == ("fail", "pass")
    assert case("H5", left="free", bottom="fixed").status == "unverified"


def test_a_partition_with_a_soft_joint_keeps_its_declared_rating():
    found = case("H6")
    assert (found.requirements["fire"]["status"], case("H6", right="free").requirements["fire"]["status"]) == (
        "pass",
        "unverified",
    )
    # Johansen's panel with a free top: two yield lines that meet, and one that runs on up.
    h, l, mu = 2.75, 4, found["μ"]
    y = np.linspace(0.5, h, 500)
    alpha = np.max(l * (h / 2 - y / 6) / (4 * h / l + mu * l / y)) / l**2
    assert found["α_2"] == close(alpha, 0.01)
    assert found.utilisation == close(alpha * 0.3 * l**2 / (found["f_xd2"] * 1000 * 0.1**2 / 6), 0.01)
    assert case("H6", thickness=140).status == "pass"


def test_each_pier_of_a_light_wall_spans_alone_where_the_openings_are_too_large_for_a_plate():
    found, g = case("H3"), 7.5 * 0.44 + 0.6
    N = 4 * (6 - 1.5 * 3) + g * (0.4 * 1.5 / 0.5 + 2.75 / 2)
    strength = (found["f_xd1"] * 1000 + N / 0.44) * 0.44**2 / 6
    assert found.checks["bending-pier-2"]["utilisation"] == close(1.5 * 0.7 * 4 * 2.75**2 / 8 / strength)
    assert (found.status, "can't share the wind as a plate. Area" in found.says("warnings")) == ("fail", True)


def test_with_smaller_openings_its_piers_share_the_wind_as_a_panel_does():
    windows = [{"x": x, "sill": 850, "width": 1500, "height": 1500} for x in (1000, 3000)]
    found = case("H3", openings=windows)
    panel = {"type": "masonry-panel", "loads": [{"kind": "wind", "w": 0.7}], "openings": windows}
    same = case("H3", **panel, without=("sides", "sides_confirmed"))
    assert (found.status, found.checks["bending-plate-pier-2"]["utilisation"]) == (
        "pass",
        close(same.checks["bending-collapse"]["utilisation"]),
    )
    assert case("H3", openings=windows, loads=[{"N": 8}, {"kind": "wind", "w": 2.5}]).status == "fail"


def at_the_top_of_the_middle_pier(t, E, N, w, walls):
    """N_Ed and the joint's moment, per metre of a pier that carries four. The floor spans 5 m."""
    wall, slab = 4 * E * t**3 / 12 / 2750, 4 * 4 * 30_000 * 200**3 / 12 / 5000
    moment = 4 * w * 25 / 12 * wall / (walls * wall + slab) * (1 - min(slab / (walls * wall), 2) / 4)
    return 4 * (N + 2.5 * w), moment


def test_the_narrow_pier_of_a_heavy_wall_by_hand():
    found, w, over = case("H2"), 1.35 * 6 + 1.05 * 2, 1.35 * 3.9 * 0.4 * 3 / 4
    N, M = at_the_top_of_the_middle_pier(440, 3880, 1.35 * 45 + 1.05 * 6 + over, w, 2)
    e = 1000 * M / N + 2750 / 450
    assert found.checks["compression-top-pier-2"]["utilisation"] == close(N / ((300 - 2 * e) * 1.94), 0.01)


def test_that_of_a_light_one_by_hand():
    found, over = case("H4"), 1.35 * 2.275 * 0.4 * 3 / 4
    N, M = at_the_top_of_the_middle_pier(375, 700 * 1.92, 1.35 * 3 + over, 1.35 * 6, 1)
    middle = N + 1.35 * 2.275 * 2.75 / 2
    e = 1000 * (M / 2 + 0.9 * 0.7 * 4 * 2.75**2 / 8) / middle + 2750 / 450 + 62.5
    u = (2750 / 375 / 700**0.5 - 0.063) / (0.73 - 1.17 * e / 375)
    resistance = (375 - 2 * e) * np.exp(-(u**2) / 2) * 1.92 / 2.5
    assert found.checks["compression-middle-pier-2"]["utilisation"] >= middle / resistance * 0.999 > 1


@pytest.mark.parametrize("mark", ["H2", "H3", "H4"])
def test_the_page_names_the_pier_and_what_would_help_it(mark, office, browser):
    content = json.loads((CASES / "house-walls.json").read_bytes())
    content["members"] = [each for each in content["members"] if each["mark"] == mark]
    wall = read_project(content, office).members.get()
    assert Result(wall.result).next_step().startswith("Pier 2 governs.")
    offered = search.advise(wall.specific(), wall.stored_rows()).suggestions
    wanted = next(each for each in offered if each.token.startswith("floor_bearing" if mark == "H4" else "openings"))
    assert mark == "H4" or wanted.change.words.startswith("pier 2: ")
    browser.post(wall.get_absolute_url(), form_data(wall, apply=wanted.token))
    assert office.projects.get().members.get().status == "pass"


def test_a_basement_says_why_its_methods_differ():
    slightly, clearly = (case("Y2", loads=[{"N": 50, "e": e}]) for e in (10, 30))
    assert (slightly.status, slightly.utilisation) == ("pass", close(case("Y2", loads=[{"N": 50}]).utilisation))
    assert "Their utilisations are 0.93 and unbounded" in slightly.says("warnings")
    assert (clearly.status, "would prove it at 0.93" in clearly.says("warnings")) == ("fail", True)
    needed = float(re.search(r"about ([\d.]+)", slightly.says("warnings"))[1])
    statuses = [case("Y2", loads=[{"N": k * needed}]).methods["general"]["status"] for k in (0.8, 1.4)]
    assert statuses == ["fail", "pass"]
