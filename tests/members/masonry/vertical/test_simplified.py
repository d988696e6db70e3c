"""EN 1996-3: clause 4.2, Annex A, the basement wall and the bracing of a low building."""

import pytest

from tests.support import check, check_new, close, design, refusal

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


def test_the_printed_limits_of_the_simplified_methods():
    r = check(NAME, length=5000)
    expected = {
        "Area of the section": [0.04, 0.04],
        "Greatest imposed load": [5, 5],
        "Greatest span of a floor": [7, 6],
        "Greatest span of the roof": [7, 6],
        "Least side in plan": [6.5 / 3],
        "Bearing length of the floor": [80, 400 / 3],
        "Slenderness ratio": [27, 21, 18],
        "Span of the floor on this wall": [6],
    }
    assert {label: r.limits(label) for label in expected} == {label: close(x) for label, x in expected.items()}
    assert check(NAME, thickness=115, height=2300).limits("Bearing length of the floor") == [75, 85]
    assert check(NAME, **building(light_roof=True)).limits("Span of the light trussed roof") == [14, 12]


@pytest.mark.parametrize(
    ("changes", "span"),
    [
        ({"loads": design(N=27)}, 7),
        ({"loads": design(N=28)}, 6),
        ({"loads": design(N=60), "material": {"group": "1"}}, 7),
        ({"thickness": 140}, 5.9),
        ({"f_k": 6}, 6.5),
    ],
)
def test_the_span_that_an_end_wall_may_carry(changes, span):
    assert check(NAME, **changes).limits("Span of the floor on this wall")[0] == close(span)


def test_the_simplified_methods_take_the_greatest_force_and_the_factor_for_a_small_section():
    r = check(NAME, length=450, loads=design(N=20) + design(N=90))
    assert [r.demand("simplified"), r.resistance("simplified")] == close([90, 0.97 * 151.8])


@pytest.mark.parametrize(
    ("changes", "rho"),
    [
        ({"restraint": "concrete-floors", "simplified_bearing": 133}, 1),
        ({"restraint": "concrete-floors", "simplified_bearing": 134}, 0.75),
        ({"sides": "one", "sides_confirmed": True, "length": 1600}, 0.8),
        ({"sides": "both", "length": 1600}, 1),
    ],
)
def test_the_simplified_effective_height(changes, rho):
    assert check(NAME, simplified_role="inner", **changes)["ρ_n"] == close(rho)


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
        ({"loads": design(N=50) + design(N=-5)}, BOTH),
        ({"loads": design(N=50, e=5)}, BOTH),
        ({"length": 5000, "chases": [{"depth": 50, "width": 50, "position": 900}]}, BOTH),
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


def test_a_partly_buried_wall():
    r = check("basement-wall", thickness=200, fill=2000)
    assert [r["G_0"], r.demand("least-force"), r.status] == [close(8.06 * 0.2 * 1.6), close(19 * 2.6), "fail"]


def test_a_lightly_loaded_basement_wall_fails():
    assert check("basement-wall", loads=[{"N": 30}]).status == "fail"


@pytest.mark.parametrize(
    "changes",
    [{"height": 2610}, {"thickness": 190}, {"fill": 2610}, {"surcharge": 5.1}, {"point_load": 16}]
    + [{"water": 100}, {"earth_coefficient": 0.51}, {"loads": [{"N": 120, "e": -23}]}]
    + [{name: False} for name in ("rigid_floor", "level_ground", "no_water", "no_slip")],
)
def test_crossing_a_condition_takes_clause_4_5_out_of_scope(changes):
    assert check("basement-wall", **changes).methods["basement"]["status"] == "unverified"


def web(direction, level=0.4, length=4000, **more):
    return {"direction": direction, "thickness": 200, "length": length, "N": level * 0.2 * length * 4 / 2.2, **more}


def bracing(wall=None, material=None, project=None, **changes):
    ticks = dict.fromkeys(("symmetric", "not_concurrent", "loadbearing", "held"), True)
    member = {"type": "bracing", "wind": 1, "walls": [web(direction) | (wall or {}) for direction in "xxyy"]}
    return check_new(NAME, member | ticks | changes, {"f_k": 4} | (material or {}), project)


def test_each_direction_counts_its_own_long_walls():
    walls = [web("x", flanged=True), web("x", length=5000, flanged=True), web("y", flanged=True), web("y")]
    r = bracing(walls=[*walls, web("y", length=1300), web("y", length=1310)], wind=1.2)
    assert [r.resistance("bracing-x"), r.resistance("bracing-y")] == close([8.2, 6.4 + 0.2 * 1.31**2])
    assert [r.demand("bracing-x"), r.demand("bracing-y")] == close(
        [0.0048 * 1.2 * 6.5**2 * side for side in (0.67 * 6.4, 12)]
    )


@pytest.mark.parametrize(("level", "f_k", "c_t"), [(0.201, 2, 0.0192), (0.699, 8, 0.0032), (0.5, 10, 0.0019)])
def test_the_corners_of_the_table_of_c_t(level, f_k, c_t):
    assert bracing({"N": level * 800 * f_k / 2.2}, {"f_k": f_k})["c_t"] == close(c_t, 0.01)


def test_one_overloaded_wall_is_not_hidden_in_the_mean():
    assert bracing(walls=[web("x", 0.73), web("x", 0.3), web("y"), web("y")]).status == "unverified"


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


def test_a_shear_wall_longer_than_its_building_proves_nothing():
    assert "no longer than the building" in bracing(walls=[web(way, length=40_000) for way in "xxyy"]).obstacles(
        "bracing"
    )


OWN_FLOOR = {"left_span": 5, "left_g": 5, "left_q": 2, "loads": [{"N": 30}], "simplified_span": None}
TWO_FLOORS = OWN_FLOOR | {"right_span": 5, "right_g": 5, "simplified_role": "inner"}


@pytest.mark.parametrize(
    ("changes", "lost"),
    [
        (OWN_FLOOR, set()),
        (TWO_FLOORS, set()),
        (OWN_FLOOR | {"simplified_role": "inner"}, BOTH),
        (TWO_FLOORS | {"right_span": 6.1}, LOW),
        (TWO_FLOORS | {"right_span": 7.1}, BOTH),
        (TWO_FLOORS | {"right_q": 5.1}, BOTH),
        (OWN_FLOOR | {"simplified_floor": "two-way", "length": 4000}, BOTH),
        (OWN_FLOOR | {"simplified_floor": "continuous", "left_far_end": "hinged"}, BOTH),
        (OWN_FLOOR | {"floor_bearing": 79}, BOTH),
    ],
)
def test_the_walls_own_floors_are_held_to_the_simplified_methods_limits(changes, lost):
    r = check(NAME, **changes)
    assert {id for id in BOTH if r.methods[id]["status"] == "unverified"} == lost


def test_the_walls_own_floor_outweighs_the_span_and_the_role_that_were_chosen():
    assert check(NAME, **OWN_FLOOR | {"simplified_span": 3})["l_f,ef"] == 5
    assert check(NAME, **OWN_FLOOR, wall_above=False)["Φ_s"] == 0.4


@pytest.mark.parametrize(("height", "status"), [(3200, "pass"), (3210, "unverified")])
def test_a_tall_ground_storey_proves_nothing_that_the_full_method_fails(height, status):
    wall = {"simplified_role": "inner", "simplified_ground_storey": True, "height": height, "K_E": 150}
    r = check(NAME, **wall, loads=design(N=140), **building(height=7))
    assert (r.methods["full"]["status"], r.methods["simplified"]["status"]) == ("fail", status)
