"""Declared resistances here are made up."""

import math

import pytest

from members.building.load_path import LoadPath
from members.exchange.projectfile import ProjectFileError
from tests.building import built, forces, member, wall
from tests.support import Result, check, close, load_example

WINDOW = {"x": 1000, "sill": 900, "width": 2000, "height": 1600}
PIERCED = {"length": 4000, "openings": [WINDOW]}
LINTEL = {"type": "lintel", "mark": "N", "masonry": "M", "thickness": 300, "span": 2000, "bearing": 200, "weight": 1}
DECLARED = {"declaration": "forces", "M_Rd": 30, "V_Rd": 60, "declared_span": 2000, "document": "made up"}


def test_piers_agree_with_pillars(user):
    project = load_example("wall-with-windows", user)
    piers = Result(member(project, "W1").result)
    for number in (1, 2, 3):
        pillar = Result(member(project, f"P{number}").result)
        for id in ("compression-top", "compression-middle", "compression-base"):
            assert piers.checks[f"{id}-pier-{number}"]["utilisation"] == close(pillar.checks[id]["utilisation"], 1e-6)


def test_a_narrow_pier_fails_a_wall_that_would_pass_whole():
    openings = [WINDOW | {"width": 1500}, WINDOW | {"x": 2750, "width": 1500}]
    assert check("wall-with-windows", openings=[]).status == "pass"
    found = check("wall-with-windows", openings=openings)
    assert (found.status, found["f_d,A"] / found["f_d"]) == ("fail", close(0.7 + 3 * 0.075))


def test_only_the_end_piers_keep_a_side_support():
    found = check("wall-with-windows", sides="both", sides_confirmed=True)
    assert (len(found.all("ρ_3")), found.all("ρ_4")) == (2, [])
    assert check("wall-with-windows", sides="one", sides_confirmed=True).all("ρ_3") == []


def test_a_pier_carries_the_floor_of_its_share():
    found = Result(member(built([wall("A", right_span=4, right_build_up="Floor", **PIERCED)]), "A").result)
    assert found["N_G1"] == close(2 * 5 * 2)


def test_a_walls_rating_does_not_prove_its_short_pier_in_fire():
    rated = {"ratings": [{"minutes": "90", "thickness": 300, "document": "made up"}]}
    for x, status in ((1000, "pass"), (800, "unverified")):
        own = wall("A", fire="REI", plaster=15, loads=[{"N": 20}], length=4000, openings=[WINDOW | {"x": x}])
        assert member(built([own], masonry=rated), "A").status == status


def test_the_wall_hands_down_what_it_carries():
    project = built([wall("A", loads=[{"N": 50}], **PIERCED), wall("B", {"of": "member:A"}, length=4000)])
    handed = 50 + 9 - 3 * 2 * 1.6 / 4
    assert forces(project, "A") == close({"permanent": handed})
    pier = 2 * 50 + 9 + 3 * 0.5
    peak = pier / (1 + 0.9 * math.tan(math.pi / 6)) + 3 * 0.9
    assert Result(member(project, "B").result).demand("compression-top") == close(1.35 * peak)


def lintel(**changes):
    return Result(member(built([LINTEL | DECLARED | changes], combination_rule="6.10"), "N").result)


def test_without_arching_it_carries_all_above():
    found = lintel(masonry_above=1000, loads=[{"q": 10}, {"F": 8, "x": 450}])
    assert found["M_Ed"] == close(1.35 * (14 * 2.2**2 / 8 + 8 * 0.55 * 1.65 / 2.2))
    assert found["V_Ed"] == close(1.35 * (14 * 1.1 + 6))


def test_with_arching_it_carries_the_triangle_and_the_floor_that_cuts_it():
    height = 2.2 * 3**0.5 / 2
    own = 2.2**2 / 8 + 3 * height * 2.2**2 / 12
    assert lintel(arching=True, masonry_above=2500, level=2500, loads=[{"q": 100}])["M_Ed"] == close(1.35 * own)
    cut = 2.2 * (1 - 0.5 / height)
    found = lintel(arching=True, masonry_above=2500, level=500, loads=[{"q": 10}])
    assert found["M_Ed"] == close(1.35 * (own + 10 * cut * (4.4 - cut) / 8))
    assert lintel(arching=True, masonry_above=1500, loads=[{"q": 100}]).status == "fail"


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "pass"),
        ({"declaration": "none"}, "unverified"),
        ({"declared_span": 1750}, "unverified"),
        ({"declaration": "load", "q_Rd": 15}, "fail"),
        ({"declaration": "load", "q_Rd": 16}, "pass"),
        ({"bearing": 85}, "fail"),
        ({"declared_bearing": 250}, "fail"),
        ({"width": 40, "bearing": 100}, "fail"),
        ({"fire": "R60"}, "unverified"),
        ({"fire": "R60", "declared_fire": 90}, "pass"),
        ({"loads": [{"kind": "wind", "q": -10}]}, "fail"),
    ],
)
def test_verdicts_of_a_lintel(changes, status):
    assert lintel(**{"masonry_above": 250, "loads": [{"q": 10}]} | changes).status == status


def test_its_reactions_load_two_pillars_once():
    own = LINTEL | {"masonry_above": 2500, "arching": True, "loads": [{"q": 10}]}
    pillars = [wall(mark, {"of": "member:N", "share": 50}, type="masonry-pillar", width=1000) for mark in "AB"]
    assert forces(built([own, *pillars]), "A") == close({"permanent": 10 + 1 + 7.5 + 9})


def test_a_lintel_in_a_wall_takes_what_stands_over_its_opening():
    upper = wall("A", loads=[{"N": 50}], **PIERCED)
    own = LINTEL | {"masonry_above": 250, "in_wall": True, "sources": [{"of": "member:B"}]}
    project = built([upper, wall("B", {"of": "member:A"}, loads=[{"N": 10}], **PIERCED), own])
    assert Result(member(project, "N").result)["N_s1,G"] == close(10 + 0.9 * 3)
    assert [(row.mark, left) for row, left, _forces in LoadPath(project).foundations()] == [("B", 1)]


@pytest.mark.parametrize("changes", [{"length": None}, {"openings": [WINDOW | {"x": 0}]}, {"simplified_role": "inner"}])
def test_a_wall_with_openings_needs_its_piers(changes):
    with pytest.raises(ProjectFileError):
        built([wall("A", loads=[{"N": 1}], **PIERCED | changes)])
