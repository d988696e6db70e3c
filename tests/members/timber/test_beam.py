import math

import pytest

from tests.support import alone, check, close, design


def beam(*loads, **changes):
    member = {"type": "timber-beam", "b": 120, "h": 240, "span": 4000, "bearing": 150, "service": "1", "held": "top"}
    return alone(member | {"loads": list(loads)} | changes, combination_rule="6.10")


OWN = 4.2 * 0.12 * 0.24


def test_the_published_joist():
    """Swedish Wood, Design of timber structures, volume 3, example 3.1."""
    found = check("timber-joist")
    assert (found["f_m,d"], found.resistance("shear")) == pytest.approx((14.8, 10.9), rel=0.003)


def test_the_published_glued_beam():
    """Example 3.4 of the same: 90.6 kNm with k_crit 0.62."""
    found = beam(*design(q=5), b=115, h=630, grade="GL30c", span=12_000, duration="medium", held="both")
    assert 0.62 * found.resistance("bending") == close(90.6, 0.002)


def test_each_combination_has_its_own_k_mod():
    heavy = beam({"q": 5}, {"kind": "wind", "q": 0.3})
    assert (heavy.first("k_mod"), heavy.demand("bending")) == (0.6, close(1.35 * (5 + OWN) * 2))
    assert beam({"q": 1}, {"kind": "wind", "q": 3}).first("k_mod") == 0.9
    assert beam({"q": 1}, {"kind": "imposed-a", "q": 3}, service="3").first("k_mod") == 0.65


def test_a_slender_beam_tips_unless_its_compressed_edge_is_held():
    slender = {"b": 45, "h": 220, "span": 6000, "duration": "medium", "anchored": 50}
    critical = 0.78 * 45**2 * 7400 / (220 * 6440)
    assert beam(*design(q=1), **slender, held="supports")["k_crit"] == close(critical / 24)
    assert beam(*design(q=-1), **slender)["k_crit"] == close(critical / 24)
    assert beam(*design(q=1), **slender).all("k_crit") == []


def test_creep_acts_on_the_lasting_share():
    def instant(q):
        return 5 / 384 * q * 4000**4 / (11_000 * 120 * 240**3 / 12) + 1.2 * q * 4000**2 / 8 / (690 * 120 * 240)

    found = beam({"q": 1}, {"kind": "imposed-a", "q": 2})
    assert found.demand("deflection") == close(instant(1 + OWN) * 1.6 + instant(2) * (1 + 0.3 * 0.6))


def test_a_notch_weakens_the_end():
    alpha = 0.75
    k_v = 5 / (math.sqrt(240) * (math.sqrt(alpha * 0.25) + 0.8 * 75 / 240 * math.sqrt(1 / alpha - alpha**2)))
    found = beam(*design(q=5), notch=60, duration="medium")
    assert found.resistance("notch") == close(k_v * 0.67 * 120 * 180 * 0.8 * 4 / 1.3 / 1.5 / 1000)


def test_the_published_floors_frequency_and_what_else_a_floor_needs():
    """Porteous and Kermani 4.8.4: 35 kg/m²."""
    loads = {"q": 35 * 9.81 * 0.4 / 1000 - 3.8 * 0.047 * 0.2}, {"kind": "imposed-a", "q": 0.6}
    floor = {"b": 47, "h": 200, "grade": "C18", "span": 3750, "spacing": 400}
    found = beam(*loads, **floor)
    assert (found["f_1"], found.requirements["vibration"]["status"]) == (close(15.85, 0.001), "unverified")
    assert beam(*loads, **floor, deck=1.7, floor_width=4).requirements["vibration"]["status"] == "fail"
    assert beam(*loads, **floor | {"h": 260}, deck=1.7, floor_width=4).requirements["vibration"]["status"] == "pass"
    assert beam({"q": 3}, loads[1], **floor).requirements["vibration"]["status"] == "fail"


def test_fire_leaves_a_reduced_section():
    """Model-computed: 31 mm are lost from each face, and 58 × 178 mm at 30 MPa resist 9.19 kNm."""
    assert beam({"q": 2}, fire="R30").resistance("fire-bending") == close(9.19, 0.001)
    assert beam({"q": 2}, fire="R30", fire_top=False)["h_fi"] == 209
    assert beam({"q": 0.1}, fire="R30", b=60).requirements["fire"]["status"] == "fail"
