"""EN 1996-3: clause 4.2, Annex A, the basement wall and the bracing of a low building."""

import pytest

from members.projectfile import read_project
from offices.models import Office
from tests.support import Result, check, close, design, example, refusal

NAME = "block-wall"
GENERAL, LOW, BOTH = {"simplified"}, {"simplified-annex-a"}, {"simplified", "simplified-annex-a"}


def building(**values):
    return {"project": {f"building_{name}": value for name, value in values.items()}}


def test_the_published_block_wall():
    r = check(NAME)
    assert [r["f_d,s"], r["Φ_s"], r.resistance("simplified"), r.resistance("simplified-annex-a")] == close(
        [1.380, 0.55, 151.8, 138.0]
    )
    assert check(NAME, index=1).resistance("simplified") == close(110.4)


@pytest.mark.parametrize(
    ("delta", "hollow", "filled"),
    [(1.10, 2.961, 3.619), (1.14, 3.036, 3.711), (1.22, 3.184, 3.891), (1.32, 3.364, 4.112)],
)
def test_the_blocks_strengths(delta, hollow, filled):
    assert check(NAME, material={"delta": delta})["f_k"] == close(hollow)
    assert check(NAME, material={"delta": delta, "infill_strength": 12})["f_k"] == close(filled)


def test_an_inner_wall_a_continuous_floor_and_side_supports():
    assert check(NAME, simplified_role="inner", restraint="concrete-floors")["Φ_s"] == close(0.85 - 0.0011 * 11.25**2)
    assert check(NAME, simplified_floor="continuous")["Φ_s"] == close(0.6025)
    assert check(NAME, sides="both", sides_confirmed=True, length=4500)["ρ_n"] == 0.75
    assert check(NAME, thickness=150, simplified_span=4)["c_A"] == 0.36


def test_the_full_method_cannot_prove_an_end_wall_as_if_it_were_loaded_centrally():
    assert check(NAME, loads=design(N=170)).status == "fail"


@pytest.mark.parametrize(
    ("changes", "lost"),
    [
        ({}, set()),
        (building(height=None), BOTH),
        (building(height=12.1), GENERAL),
        (building(height=12.1, height_limit="16"), set()),
        (building(storeys=4), LOW),
        (building(width=2.1), LOW),
        (building(storey_height=3.1), LOW),
        (building(storey_height=3.3, height=7.1), BOTH),
        (building(storey_height=4.1), BOTH),
        (building(imposed_load=5.1), BOTH),
        (building(roof_span=6.1), LOW),
        (building(roof_span=7.1), BOTH),
        (building(roof_span=12.1, light_roof=True), LOW),
        (building(roof_span=14.1, light_roof=True), BOTH),
        (building(floor_span=6.1) | {"simplified_role": "inner"}, LOW),
        (building(floor_span=7.1) | {"simplified_role": "inner"}, BOTH),
        ({"simplified_span": 6.1}, BOTH),
        ({"height": 3300}, BOTH),
        ({"height": 3300, "simplified_ground_storey": True}, LOW),
        ({"simplified_bearing": 130}, LOW),
        ({"simplified_bearing": 79}, BOTH),
        ({"thickness": 140, "simplified_span": 4}, LOW),
        ({"thickness": 110, "simplified_span": 4}, BOTH),
        ({"phi_inf": 2.1}, GENERAL),
        ({"simplified_floor": "two-way", "length": 12_100}, GENERAL),
        ({"simplified_confirmed": False}, BOTH),
        ({"restraint": "free"}, BOTH),
        ({"loads": design(N=50, w=0.5)}, BOTH),
        ({"loads": design(N=-5)}, BOTH),
        ({"length": 190}, BOTH),
    ],
)
def test_crossing_a_condition_takes_a_simplified_method_out_of_scope(changes, lost):
    r = check(NAME, **changes)
    assert {id for id in BOTH if r.methods[id]["status"] == "unverified"} == lost


def test_partition_blocks_are_refused_for_a_loadbearing_wall():
    assert "partitions only" in refusal(NAME, material={"partitions_only": True})


def test_the_published_basement_wall():
    r = check("basement-wall")
    assert [r["f_k"], r.demand("greatest-force"), r.resistance("greatest-force")] == close([3.434, 180.22, 251.8])
    assert [r.resistance("least-force"), r.demand("least-force"), r.status] == [close(124.61), close(37.95), "pass"]
    assert check("basement-wall", gamma_M=None).resistance("greatest-force") == close(228.9)


@pytest.mark.parametrize(("spacing", "beta"), [(2000, 40), (3900, 30), (None, 20)])
def test_cross_walls_set_beta(spacing, beta):
    assert check("basement-wall", cross_walls=spacing)["β"] == close(beta)


def test_a_lightly_loaded_basement_wall_fails():
    assert check("basement-wall", loads=[{"N": 30}]).status == "fail"


@pytest.mark.parametrize(
    "changes",
    [{"height": 2610}, {"thickness": 190}, {"fill": 2610}, {"surcharge": 5.1}, {"point_load": 16}]
    + [{name: False} for name in ("rigid_floor", "level_ground", "no_water", "no_slip")],
)
def test_crossing_a_condition_leaves_a_basement_wall_unverified(changes):
    assert check("basement-wall", **changes).status == "unverified"


def bracing(wall=None, material=None, project=None, **changes):
    content = example(NAME)
    walls = [
        {"direction": direction, "thickness": 200, "length": 4000, "N": 0.4 * 800 * 4 / 2.2} | (wall or {})
        for direction in "xxyy"
    ]
    ticks = dict.fromkeys(("symmetric", "not_concurrent", "loadbearing", "held"), True)
    content["masonry"][0] |= {"f_k": 4} | (material or {})
    content["project"] |= project or {}
    content["members"] = [
        {"type": "bracing", "mark": "B", "masonry": content["masonry"][0]["name"], "wind": 1, "walls": walls}
        | ticks
        | changes
    ]
    return Result(read_project(content, Office.objects.create(name="")).members.get().result)


def test_bracing_compares_the_sum_of_t_l_squared():
    r = bracing()
    assert [r.demand("bracing-x"), r.demand("bracing-y"), r.resistance("bracing-y")] == close(
        [0.0048 * 6.4 * 6.5**2, 0.0048 * 12 * 6.5**2, 6.4]
    )
    assert r.status == "pass"
    assert bracing({"flanged": True})["c_i"] == 0.67
    assert bracing({"length": 2000, "N": 290}).status == "fail"


@pytest.mark.parametrize(
    "changes",
    [
        {"wind": 1.31},
        building(storeys=4),
        building(height=None),
        {"wall": {"length": 1300}},
        {"wall": {"direction": "x"}},
    ]
    + [{"wall": {"N": 250}}, {"wall": {"N": 1030}}, {"material": {"f_k": 1.9}}]
    + [{name: False} for name in ("symmetric", "not_concurrent", "loadbearing", "held")],
)
def test_crossing_a_condition_leaves_the_bracing_unverified(changes):
    assert bracing(**changes).status == "unverified"
