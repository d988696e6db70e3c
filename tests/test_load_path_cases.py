"""Where members meet. Each file's member X is the one to look at; its figures were computed apart from the program."""

import json
from pathlib import Path

import pytest

from members.exchange.projectfile import read_project
from offices.models import Office
from reports.typesetting import listing
from tests.building import built, forces, member
from tests.support import Result, close

CASES = Path(__file__).parent / "cases" / "load-path"


def project_of(name, **changes):
    content = json.loads((CASES / f"{name}.json").read_bytes())
    next(each for each in content["members"] if each["mark"] == "X").update(changes)
    return read_project(content, Office.objects.create(name=""))


def case(name, **changes):
    return Result(member(project_of(name, **changes), "X").result)


def test_a_slab_that_is_continuous_over_unequal_spans():
    hogging = 7 * (6**3 + 2**3) / (8 * (6 + 2))
    assert case("unequal-spans")["N_G1"] == close(7 * 4 + hogging / 6 + hogging / 2) == close(44.3, 2e-3)
    assert forces(project_of("unequal-spans", wall_weight=0), "X") == close({"permanent": 44.33})


def test_the_same_with_fixed_far_ends_by_moment_distribution():
    unbalanced = 7 * (36 - 4) / 12
    found = case("unequal-spans", left_far_end="fixed", right_far_end="fixed")
    assert found["N_G1"] == close(28 - 1.5 * 0.25 * unbalanced / 6 + 1.5 * 0.75 * unbalanced / 2)


def test_a_piers_joint_is_stiffened_by_the_floor_that_bends_it():
    found = case("windows")
    assert found.status == "pass"
    pier, slab = found["k_w"] * 1.5, 4 * 30_000 * 200**3 / (12 * 5000) / 1000 * 3.5
    moment = (1.35 * 6.8 + 1.05 * 2.7) * 5**2 / 12 * 3.5 * pier / (2 * pier + slab) * (1 - slab / (2 * pier) / 4)
    assert 1.5 * max(found.all("M_Ed,1")) == close(moment) == close(21, 0.03)


def test_a_garden_wall_is_no_facade():
    q_p = 0.556
    at_its_end = case("garden-wall")
    assert (at_its_end.status, at_its_end["w_net"]) == ("fail", close(q_p * (0.3 * 3.4 + 0.7 * 2.1)))
    further_in = case("garden-wall", length=None, sources=[{"of": "facade:B"}])
    moment, resistance = 1.5 * 2.1 * q_p * 2**2 / 2, (50 * 0.44 + 18 * 0.44 * 2) * 0.44 / 6
    assert (further_in["w_net"], further_in.utilisation) == (close(q_p * 2.1), close(moment / resistance))
    assert case("garden-wall", sources=[{"of": "facade:A", "encloses": True}]).status == "pass"


def test_a_blade_burns_on_four_faces_as_the_same_column_does():
    column = {"type": "concrete-column", "b": 800, "h": 200, "length": 3000, "bar": 16, "bars_b": 5, "legs_z": 5}
    column |= {"mark": "X", "fire": "R120", "link": 8, "loads": [{"N": 925 * 0.8}]}
    found, same = case("blade"), Result(member(built([column]), "X").result)
    assert (found.status, found.methods["table-5.4"]["status"]) == ("fail", "unverified")
    assert found.utilisation == close(same.utilisation, 0.1)
    assert case("blade", fire="REI").status == "pass"


def test_a_wall_that_mainly_bends_needs_a_slabs_least_steel():
    found = case("retaining-wall")
    assert found.demand("least-tension-steel") == close(0.26 * 0.3 * 30 ** (2 / 3) / 500 * 1000 * found["d"])
    assert (found.demand("least-tension-steel"), found.resistance("least-tension-steel")) == close((531, 413), 0.01)
    assert (found.status, case("retaining-wall", bar=12).status) == ("fail", "pass")
    assert "least-tension-steel" not in case("retaining-wall", loads=[{"N": 500}]).checks


def test_a_vent_does_not_spare_the_wall_under_a_pier():
    pier = 1.35 * (125 * 3.5 + 5.4 * (2.75 + 0.45 * 2.5))
    for openings, id in (({}, "compression-top-pier-2"), ({"openings": []}, "compression-top")):
        found = case("vent", **openings)
        assert (found.status, found.demand(id), found.resistance(id)) == ("fail", close(pier, 0.01), close(433, 0.02))


def test_a_pier_stands_on_a_pier():
    found = case("pier-on-pier")
    assert (found.status, found.utilisation) == ("fail", close(1.1, 0.02))
    assert found.demand("compression-top-pier-2") == close(1.35 * (300 + 5.4 * (2.75 + 0.7) + 2.04 * 0.35 * 0.6))


def test_a_pier_stands_on_a_lintel():
    pier = 45 * 4 + 2.55 * (2.75 + 0.45 * 3)
    found = case("pier-on-lintel")
    assert (found.status, found.demand("lintel-M")) == ("fail", close(1.35 * (pier * (2.25 / 4 - 1 / 8) + 2.25**2 / 8)))


@pytest.mark.parametrize("stated", [{"length": 2}, {}])
def test_a_pillar_is_a_point_load_on_a_lintel(stated):
    pillar = 56.2 + 0.45**2 * 18 * 2.75
    found = case("pillar-on-lintel", sources=[{"of": "member:P"} | stated])
    assert (found.status, found.demand("lintel-M")) == ("fail", close(1.35 * (pillar * 2.25 / 4 + 2.25**2 / 8)))
    assert found.demand("lintel-V") == close(1.35 * (pillar * 2.125 / 2.25 + 2.25 / 2), 2e-3)
    placed = case("pillar-on-lintel", sources=[{"of": "member:P", "x": 325}])
    assert (placed.status, placed.demand("lintel-V")) == ("pass", close(1.35 * (pillar * 0.8 + 2.25 / 2)))


def test_a_basement_wall_under_a_door_has_little_to_hold_it():
    found, alone = case("basement-under-door"), case("basement-under-door", sources=[])
    assert (found.status, alone.status) == ("fail", "fail")
    assert found.resistance("least-force") == close(10 + 18 * 0.44 * (2.5 - 2.3 / 2))


def test_what_a_lintel_leaves_of_a_wall_is_listed():
    listed = listing.as_json(list(project_of("wall-on-lintel").members.all()))
    wall, lintel = listed["foundations"]
    assert (wall["unit"], lintel["unit"]) == ("kN/m", "kN")
    assert 6 * wall["actions"]["permanent"] + lintel["actions"]["permanent"] == close(6 * (43.6 + 5.4 * 2.75) + 1.32)
    assert all("take 22 % of its load" in each["warnings"][-1] for each in listed["members"])
