"""Floors on a wall, against Annex C and statics worked by hand."""

import pytest

from tests.support import check, close, refusal

NAME = "inner-wall"
F_D, E = 3.913 / 2, 3913
NO_FLOORS = dict.fromkeys(f"{side}_{name}" for side in ("left", "right") for name in ("span", "g", "q"))
PLAIN = NO_FLOORS | {"thickness": 300, "height": 3000, "restraint": "pinned", "floor_strip": 0, "floor_below": False}
PLAIN |= {"wall_weight": 0, "loads": [{"N": 100}], "project": {"combination_rule": "6.10"}}


def floor(side, span=5, g=6, **more):
    return {f"{side}_{name}": value for name, value in {"span": span, "g": g, **more}.items()}


def wall(*floors, **changes):
    return check(NAME, **PLAIN | {name: value for each in floors for name, value in each.items()} | changes)


def joint_moment(n, fixed_end, span=5000):
    walls, slab = 2 * 4 * E * 300**3 / 12 / 3000, n * 30_000 * 200**3 / 12 / span
    return fixed_end * walls / 2 / (walls + slab) * (1 - slab / walls / 4)


@pytest.mark.parametrize(("far_end", "n", "divisor"), [("fixed", 4, 12), ("hinged", 3, 8)])
def test_the_far_end_sets_the_stiffness_and_the_fixed_end_moment(far_end, n, divisor):
    r = wall(floor("left", far_end=far_end))
    assert [r["N_G2"], r.first("M_1")] == close([15, 1.35 * joint_moment(n, 6 * 25 / divisor)])


def test_two_spans_with_hinged_far_ends_lean_on_the_middle_wall_with_five_eighths():
    assert wall(floor("left", far_end="hinged"), floor("right", far_end="hinged"))["N_G2"] == close(2 * 5 / 8 * 30)


def test_a_two_way_slab_hands_its_whole_load_to_its_four_walls():
    long, short = (wall(floor("left", span, width=width))["N_G2"] for span, width in ((4, 6), (6, 4)))
    assert 2 * (6 * long + 4 * short) == close(6 * 24)
    assert short == close(6 * 4 / 4)


def test_a_square_slab_is_clamped_with_no_less_than_plate_theory_gives():
    """Timoshenko and Woinowsky-Krieger: 0.0513 w l² at the middle of an edge."""
    assert 0.0513 < wall(floor("left", width=5))["M_f,G2"] / (6 * 25) < 0.06


@pytest.mark.parametrize("construction", ["timber", "precast"])
def test_a_simply_supported_floor_is_eccentric_by_its_bearing_and_has_no_joint_moment(construction):
    r = wall(floor("right"), floor_construction=construction, floor_bearing=120, floor_below=True)
    assert [r.first("M_1"), r.all("k_w"), r.all("M_2")] == [close(-1.35 * 15 * (0.150 - 0.040)), [], []]


@pytest.mark.parametrize(("side", "sign"), [("left", 1), ("right", -1)])
def test_a_positive_eccentricity_is_on_the_side_of_the_left_floor(side, sign):
    same, opposed = (wall(floor(side), loads=[{"N": 100, "e": each * 40}]) for each in (sign, -sign))
    assert same.first("M_1") == close(sign * 1.35 * (4 + joint_moment(4, 12.5)))
    assert opposed.utilisation < same.utilisation
    assert ("against the floor" in opposed.says("warnings"), same.says("warnings")) == (True, "")


def test_a_floor_on_part_of_the_thickness_leaves_the_ends_that_depth_and_the_middle_its_offset():
    r = wall(floor("left"), floor_bearing=200)
    e = joint_moment(4, 12.5) / 0.115
    assert r.resistance("compression-top") == close((200 - 2 * (e + 3000 / 450)) * F_D)
    assert r.resistance("compression-base") == close(0.9 * 200 * F_D)
    assert r["e_m"] == close(e / 2 + 3000 / 450 + 50)


@pytest.mark.parametrize(
    ("changes", "rho"),
    [
        ({"floor_bearing": 200}, 0.75),
        ({"floor_bearing": 199}, 1),
        ({"floor_construction": "precast", "floor_bearing": 200}, 0.75),
        ({"floor_construction": "timber", "floor_bearing": 300}, 1),
    ],
)
def test_only_a_concrete_floor_on_two_thirds_of_the_wall_clamps_it(changes, rho):
    r = wall(floor("left", 3, 3), restraint="concrete-floors", **changes)
    assert (r["ρ_2"], "Concrete floors span" in r.says("assumptions")) == (rho, rho < 1)


@pytest.mark.parametrize(
    "changes", [{"floor_construction": "timber"}, {"floor_bearing": 241}, NO_FLOORS | {"floor_bearing": 99}]
)
def test_a_bearing_length_that_is_missing_or_impossible_is_refused_at_its_field(changes):
    assert ".floor_bearing: " in refusal(NAME, **changes)


ROOF = {"wall_above": False, "loads": [{"N": 3}]}


def test_a_joint_moment_that_would_leave_the_wall_puts_the_force_on_a_stress_block():
    r = wall(floor("left", 6), **ROOF)
    N = 1.35 * 21
    x = N / F_D
    assert [r.first("x_1"), r.first("M_r,1"), r.first("M_m")] == close([x, N * (300 - x) / 2e3, N * (300 - x) / 4e3])
    assert (r.status, r.checks["compression-top"]["utilisation"]) == ("pass", close(x / 30))
    assert "may crack" in r.says("warnings")


def test_the_stress_block_is_at_most_a_tenth_of_the_thickness():
    def status(force, **changes):
        return wall(floor("left", 9, 8), wall_above=False, loads=[{"N": force}], **changes).status

    assert [status(30 * F_D / 1.35 - 36 + margin) for margin in (-0.1, 0.1)] == ["pass", "fail"]
    assert [status(30 * F_D / 1.35 - 36 + margin, floor_bearing=240) for margin in (-0.1, 0.1)] == ["pass", "fail"]


@pytest.mark.parametrize("load", [{"N": 3, "e": 1000}, {"N": 3, "M_top": 3}, {"N": 3, "M_top": 30}])
def test_the_stress_block_never_relieves_what_was_entered(load):
    assert wall(floor("left", 6), **ROOF | {"loads": [load]}).checks["compression-top"]["status"] == "fail"


def test_the_stress_block_never_relieves_a_cantilever_or_a_floor_that_is_not_clamped():
    timber = {"floor_construction": "timber", "floor_bearing": 10, "loads": [{"N": 0}]}
    for changes in ({"rho": 2}, timber):
        assert "outside the section" in wall(floor("left", 6), **ROOF | changes).reasons()


def test_the_stress_block_holds_at_the_base_too():
    r = wall(floor("left", 7), **ROOF, floor_below=True, floor_thickness=160)
    assert (r.status, r.checks["compression-base"]["utilisation"]) == ("pass", close(1.35 * 24 / (30 * F_D)))
