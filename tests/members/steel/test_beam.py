import numpy as np
import pytest
from structuralcodes.geometry.profiles import HE, IPE

from members.steel.rules.beam import WEB_SHARE
from members.steel.rules.heat import temperature
from members.steel.rules.sections import NAMES, rolled
from tests.support import alone, check, close, design


def beam(*loads, **changes):
    member = {"type": "steel-beam", "profile": "IPE 330", "span": 5700, "bearing": 150, "loads": list(loads)}
    return alone(member | changes, combination_rule="6.10")


def test_the_published_unrestrained_beam():
    """Access Steel SX001."""
    found = check("steel-beam")
    assert (found["I_t"], found["I_w"]) == pytest.approx((28.15e4, 199_100e6), rel=0.002)
    figures = [found[symbol] for symbol in ("M_cr", "χ_LT", "f", "M_b,Rd")]
    assert figures == pytest.approx([113.9, 0.480, 0.984, 92.2], rel=0.005)


@pytest.mark.parametrize(
    ("name", "peer"), [("IPE 120", IPE("IPE120")), ("HEA 200", HE("HEA200")), ("HEB 500", HE("HEB500"))]
)
def test_sections_agree_with_structuralcodes(name, peer):
    own = rolled(name)
    assert (own.A, own.I_y, own.I_z, own.W_pl) == pytest.approx((peer.A, peer.Iy, peer.Iz, peer.Wply), rel=0.002)


def test_no_web_gives_more_of_the_plastic_modulus_than_is_taken_off_for_shear():
    assert max(s.t_w * (s.h - 2 * s.t_f) ** 2 / 4 / s.W_pl for s in map(rolled, NAMES)) <= WEB_SHARE


def test_restraints_and_a_lower_load_raise_the_critical_moment():
    loads = design(q=20)
    top, centre, held = (beam(*loads, **more)["M_cr"] for more in ({}, {"load_height": "centre"}, {"braces": 1}))
    assert top < centre < held
    assert centre == close(1.13 * beam(*loads)["M_cr,0"], 0.005)
    assert "buckling" not in beam(*loads, held="top").checks


def test_a_held_upper_flange_does_not_hold_the_lower_one_under_uplift_or_over_a_support():
    assert beam(*design(q=-40), held="top", anchored=500).checks["buckling"]["status"] == "fail"
    assert "buckling" in beam({"q": 20}, held="top", span_2=5700).checks


def test_an_idle_span_between_loaded_overhangs_buckles_under_a_nearly_even_moment():
    overhangs = {"left_overhang": 500, "right_overhang": 500, "span": 9000, "anchored": 999, "load_height": "centre"}
    found = beam({"kind": "imposed-a", "F": 100, "x": 0}, {"kind": "imposed-a", "F": 100, "x": 10_000}, **overhangs)
    assert (found["L"], found.demand("buckling")) == (9000, close(75, 0.002))
    assert 1 < found["C_1"] < 1.08


def test_shear_takes_its_share_of_the_bending_resistance():
    found = beam(*design(F=700, x=350), span=700, held="both", stiffened=True)
    rho = (2 * 350 / found["V_Rd"] - 1) ** 2
    assert found["V_Rd"] == close(3081 * 235 / np.sqrt(3) / 1000, 0.002)
    assert found.resistance("bending") == close((1 - 0.5 * rho) * 804.3e3 * 235 / 1e6, 0.002)


def test_a_short_bearing_crushes_the_web():
    """By (6.12) and (6.13): l_y = 20 + 11.5 √(10.67 + 3.02) = 62.6 mm, all of it effective."""
    found = beam(*design(q=120), span=2000, bearing=20, held="both")
    assert (found.resistance("web-support"), found.status) == (close(62.55 * 7.5 * 0.235, 0.002), "fail")


def test_a_single_channel_twists_and_so_is_not_verified():
    assert [beam(*design(q=2), profile="UPN 200", count=count).status for count in (1, 2)] == ["unverified", "pass"]


def test_class_3_has_the_elastic_modulus():
    found = beam(*design(q=10), profile="HEA 280", steel="S355", held="both")
    assert (found["k_cl"], found["W_y"]) == (3, close(1013e3, 0.002))


@pytest.mark.parametrize(
    ("factor", "minutes", "expected"), [(100, 15, 565), (100, 30, 767), (200, 30, 828), (50, 15, 384)]
)
def test_bare_steel_heats_as_in_the_published_tables(factor, minutes, expected):
    """Model-recalled from Franssen and Vila Real, Fire Design of Steel Structures, Annex A."""
    assert temperature(factor, minutes) == pytest.approx(expected, abs=6)


def test_light_boards_follow_the_closed_form_at_first():
    """Without heat capacity, θ′ = k (θ_g − θ), which is integrated here apart from the program, at c_a = 600."""
    minutes, k = np.linspace(0, 60, 3601), 0.1 / 0.02 * 100 / (7850 * 600) * 60
    gas = 20 + 345 * np.log10(8 * minutes + 1)
    expected = 20 + np.trapezoid(k * np.exp(-k * (60 - minutes)) * (gas - 20), minutes)
    assert temperature(100, 60, (20, 0.1, 1e-6, 1)) == pytest.approx(expected, rel=0.15)


def test_fire_needs_boards_and_their_properties():
    loads, boards = ({"q": 8}, {"kind": "imposed-a", "q": 5}), {"fire": "R60", "held": "top", "board_thickness": 25}
    bare = beam(*loads, fire="R30", held="top")
    assert bare["μ_0"] == close((8 + 0.4915 + 0.3 * 5) * 5.7**2 / 8 / 189.0, 0.002)
    assert bare["θ_cr"] == pytest.approx(39.19 * np.log(1 / (0.9674 * bare["μ_0"] ** 3.833) - 1) + 482, abs=15)
    properties = {"board_conductivity": 0.2, "board_density": 800, "board_specific_heat": 1700}
    statuses = [
        each.requirements["fire"]["status"]
        for each in (bare, beam(*loads, **boards), beam(*loads, **boards, **properties))
    ]
    assert statuses == ["fail", "unverified", "pass"]
