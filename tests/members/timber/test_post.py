import math

from tests.support import alone, close, design


def post(loads, **changes):
    member = {"type": "timber-post", "b": 140, "h": 140, "length": 3000, "duration": "medium", "loads": loads}
    return alone(member | changes)


def k_c(side, length=3000):
    slender = length * math.sqrt(12) / (math.pi * side) * math.sqrt(21 / 7400)
    k = 0.5 * (1 + 0.2 * (slender - 0.3) + slender**2)
    return 1 / (k + math.sqrt(k**2 - slender**2))


def test_it_buckles_about_its_weaker_axis():
    expected = 80e3 / (k_c(100) * 100 * 200 * 0.8 * 21 / 1.3)
    assert (
        post(design(N=80), b=100, h=200).utilisation == post(design(N=80), b=200, h=100).utilisation == close(expected)
    )


def test_a_moment_adds_its_share():
    expected = 60e3 / (k_c(140, 6000) * 140**2 * 0.8 * 21 / 1.3) + 2e6 * 6 / (140**3 * 0.8 * 24 / 1.3)
    assert post(design(N=60, My_top=-2), y_ends="cantilever").utilisation == close(expected)


def test_in_fire_the_thinner_section_is_also_more_slender():
    found = post([{"N": 20}], fire="R30")
    assert found.demand("fire-buckling") == close((20 + found["G_0"]) * 1000 / (k_c(78) * 78**2 * 1.25 * 21))
    assert post([{"N": 1}], fire="R90").status == "fail"
