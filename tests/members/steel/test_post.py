import math

import pytest

from tests.support import alone, close, design


def post(loads, **changes):
    return alone({"type": "steel-post", "h": 100, "b": 100, "t": 5, "length": 3000, "loads": loads} | changes)


def chi(slender, alpha):
    Phi = 0.5 * (1 + alpha * (slender - 0.2) + slender**2)
    return 1 / (Phi + math.sqrt(Phi**2 - slender**2))


def test_hollow_sections_have_the_catalogues_properties():
    """EN 10219 and EN 10210 for 100 × 100 × 5, model-recalled; and the closed form of a tube."""
    cold, hot = (post(design(N=1), hot_finished=each) for each in (False, True))
    assert [cold["A"], cold["I_y"], cold["W_pl,y"]] == pytest.approx([1836, 271.1e4, 64.6e3], rel=0.003)
    assert [hot["A"], hot["I_y"], hot["W_pl,y"]] == pytest.approx([1873, 279.4e4, 66.4e3], rel=0.003)
    tube = post(design(N=1), form="tube", diameter=114.3)
    expected = [math.pi / 4 * (114.3**2 - 104.3**2), math.pi / 64 * (114.3**4 - 104.3**4), (114.3**3 - 104.3**3) / 6]
    assert [tube["A"], tube["I_z"], tube["W_pl,z"]] == pytest.approx(expected, rel=0.002)


def test_an_h_section_buckles_about_its_weak_axis_on_curve_c():
    found = post(design(N=400), form="rolled", profile="HEB 160")
    assert found.utilisation == close(400 / (chi(3000 / 40.5 / 93.9, 0.49) * 5425 * 0.235), 0.003)
    assert (
        post(design(N=400), form="rolled", profile="HEB 160", z_ends="cantilever").utilisation > 2 * found.utilisation
    )


def test_a_moment_is_magnified_and_its_sign_and_axis_do_not_matter_in_a_square():
    slender = 3000 / math.sqrt(271.1e4 / 1836) / 93.9
    n = 150 / (chi(slender, 0.49) * 1836 * 0.235)
    expected = n + (1 + (slender - 0.2) * n) * 4 / (64.6 * 0.235)
    for moment in ({"My_top": 4}, {"Mz_base": -4}, {"wz": 32 / 9}):
        assert post(design(N=150, **moment)).utilisation == close(expected, 0.003)


def test_class_4_and_torsion_are_not_verified_and_a_bare_post_fails_in_fire():
    assert post(design(N=10), h=300, b=300, t=4).status == post(design(N=10), torsion=3).status == "unverified"
    assert post([{"N": 100}], fire="R30").requirements["fire"]["status"] == "fail"
