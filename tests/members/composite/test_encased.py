import math

import numpy as np
import pytest
from structuralcodes.geometry.profiles import HE, IPE

from members.composite.rules.section import Shape
from members.rolled.profiles import PROFILES
from tests.support import check, close, refusal

NAME = "encased-column"
WELDED = {"profile": "welded", "h": 300, "b": 300, "t_w": 11, "t_f": 19}


def loads(hot=None, **cold):
    return [{"kind": "design", **(cold or {"N": 2000})}, {"kind": "fire", **(hot or {"N": 800})}]


def test_the_published_column_is_proven_by_annex_g_and_not_by_the_table():
    r = check(NAME)
    symbols = [
        "N_fi,Ed",
        "θ_f",
        "h_w,fi",
        "θ_c",
        "N_fi,f",
        "N_fi,w",
        "N_fi,c",
        "N_fi,s",
        "N_fi,pl,Rd",
        "EI_fi,eff",
        "N_fi,cr",
        "χ_θ",
        "N_fi,Rd",
    ]
    assert [r[s] for s in symbols] == close(
        [1143.75, 807.3, 30.43, 336.1, 284.9, 399.1, 1017.1, 958.2, 2659.3, 4716, 11636, 0.8552, 2274.2]
    )
    assert (r["ρ_s"], r["ρ_s,min"], r.checks["fire-buckling"]["utilisation"]) == (close(2.61, 2e-3), 4, close(0.503))
    assert (r.methods["table-4.6"]["status"], r.requirements["fire"]["decided_by"], r.status) == (
        "fail",
        "annex-g",
        "pass",
    )


@pytest.mark.parametrize(("creep", "resistance"), [(0, 4398), (2, 4226)])
def test_cold_buckling(creep, resistance):
    r = check(NAME, creep=creep)
    assert [r["N_pl,Rd"], r.resistance("buckling-z")] == close([5393, resistance])


def test_section_properties_agree_with_structuralcodes():
    for name, dimensions in list(PROFILES.items())[::3]:
        ours, theirs = Shape(name, *dimensions, 10, 2, 20, 15), (IPE if "IPE" in name else HE)(name.replace(" ", ""))
        assert [ours.steel_area, ours.steel_inertia("y"), ours.steel_inertia("z")] == close(
            [theirs.A, theirs.Iy, theirs.Iz]
        )
        plastic = [np.interp(0, *ours.plastic_curve(axis, 1, 0, 0)) for axis in "yz"]
        assert plastic == close([theirs.Wply, theirs.Wplz], 2e-3)


def test_the_plastic_curve_peaks_at_the_closed_form():
    shape = Shape("", 300, 300, 10, 20, 0, 25, 2, 50, 50)
    N, M = shape.plastic_curve("y", 235, 14, 435)
    W_a, W_s = 300 * 20 * 280 + 10 * 260**2 / 4, 1963.5 * 80
    assert M.max() == close(W_a * 235 + W_s * 435 + (300**3 / 4 - W_a - W_s) * 14 / 2)
    assert N[M.argmax()] == close((90_000 - 14_600 - 1963.5) * 14 / 2, 5e-3)


def test_moments_are_amplified_and_take_the_bow():
    r = check(NAME, loads=loads(N=2000, Mz_top=40, Mz_base=40), creep=0)
    N_cr = math.pi**2 * 0.9 * (210_000 * (8.563e7 + 1.9635e7) + 0.5 * 30_500 * 5.6974e8) / 4000**2 / 1e3
    M = (1.1 * 40 + 2000 * 4 / 150) / (1 - 2000 / N_cr)
    assert r.checks["bending-z"]["utilisation"] == close(M / r["M_pl,N,z"] / 0.9)


def test_a_load_beyond_the_squash_load_fails_with_that_reason():
    assert "squash load" in check(NAME, loads=loads(N=5400)).reasons()


def test_an_eccentric_load_lowers_the_resistance_in_fire_as_it_does_cold():
    r = check(NAME, loads=loads({"N": 800, "Mz_top": 40, "Mz_base": 40}))
    N = r["r_δ"] * r.resistance("buckling-z")
    assert check(NAME, loads=loads(N=N, Mz_top=N * 0.05, Mz_base=N * 0.05)).checks["bending-z"]["utilisation"] == close(
        1
    )
    assert r.resistance("fire-buckling") == close(2274.2 * r["r_δ"])


@pytest.mark.parametrize(
    ("method", "changes", "cause"),
    [
        ("annex-g", {"fire_l_0": 4051}, "Effective length"),
        ("annex-g", {"profile": "HEB 280", "fire_l_0": 2801}, "Effective length"),
        ("annex-g", WELDED | {"h": 910, "fire_l_0": 3001, "bars": 4}, "Effective length"),
        ("annex-g", {"profile": "HEB 220", "bar": 20}, "Depth"),
        ("annex-g", WELDED | {"h": 1101, "bars": 5}, "Depth"),
        ("annex-g", WELDED | {"b": 229}, "Width"),
        ("annex-g", WELDED | {"b": 501, "h": 510, "bars": 3}, "Width"),
        ("annex-g", WELDED | {"h": 230, "b": 500, "t_f": 25}, "weak axis"),
        ("annex-g", {"bar": 14}, "Share of the bars"),
        ("annex-g", {"bar": 40}, "Share of the bars"),
        ("annex-g", {"u_1": 34, "u_2": 90}, "Mean axis distance"),
        ("annex-g", {"fire": "R180"}, "R 120"),
        ("annex-g", {"y_ends": "unbraced"}, "braced"),
        ("annex-g", {"fire_top": False}, "four sides"),
        ("annex-g", {"fire_curve": "external"}, "standard curve"),
        ("annex-g", {"loads": loads({"N": 500, "My_top": 76})}, "inside the section"),
        ("table-4.6", WELDED | {"t_w": 9}, "Web over flange"),
        ("table-4.6", {"length": 9001}, "Length"),
        ("table-4.6", {"z_ends": "cantilever"}, "braced"),
        ("table-4.6", {"steel": "S420"}, "Yield strength"),
        ("table-4.6", {"bar": 40}, "Share of the bars"),
        ("table-4.6", {"loads": loads({"N": 2900})}, "entry"),
        ("table-4.6", {"fire": "R180"}, "entry"),
        ("simplified", {"concrete": "C55/67"}, "Strength of the concrete"),
        ("simplified", {"profile": "HEM 300", "steel": "S460", "bar": 10}, "Steel contribution"),
        ("simplified", WELDED | {"t_f": 6}, "flanges"),
        ("simplified", {"bar": 40}, "Area of the bars"),
        ("simplified", {"length": 14_000}, "Relative slenderness"),
        ("simplified", {"loads": loads(N=-5)}, "compression"),
        ("simplified", {"loads": loads(N=500, Vz=200)}, "Shear"),
    ],
)
def test_crossing_a_limit_takes_the_method_out_of_scope(method, changes, cause):
    r = check(NAME, fire_analyse="never", **changes)
    assert r.methods[method]["status"] == "unverified"
    assert cause in r.obstacles(method)


def test_the_table_proves_a_column_with_four_per_cent_of_bars():
    assert check(NAME, bar=32).methods["table-4.6"]["status"] == "pass"


@pytest.mark.parametrize(
    ("changes", "field"), [({"u_2": 10}, "u_2"), ({"u_2": 140}, "u_2"), ({"u_1": 10}, "u_1"), ({"bars": 8}, "bars")]
)
def test_bars_that_do_not_fit_get_a_message_at_the_field(changes, field):
    assert f".{field}: The bars" in refusal(NAME, **changes)


def test_annex_g_takes_a_section_that_is_wider_than_deep_while_z_is_its_weak_axis():
    hea = {"profile": "HEA 300", "bar": 20, "loads": loads()}
    assert check(NAME, **hea).resistance("fire-buckling") == close(1813)
    flat = check(NAME, **WELDED | {"h": 230, "b": 500, "t_f": 25}, loads=loads(), fire_analyse="never")
    assert "weak axis" in flat.obstacles("annex-g")


@pytest.mark.parametrize(("h", "b", "status"), [(300, 300, "pass"), (299, 300, "unverified"), (400, 299, "unverified")])
def test_annex_g_needs_300_mm_for_r_90(h, b, status):
    column = WELDED | {"h": h, "b": b, "loads": loads({"N": 300}), "fire_analyse": "never"}
    assert check(NAME, **column, fire="R90").methods["annex-g"]["status"] == status
    assert ("R 60" in check(NAME, **column, fire="R60").remark("fire")) == (status != "pass")
