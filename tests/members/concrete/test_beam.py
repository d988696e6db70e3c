from random import Random

import pytest
from structuralcodes.codes import ec2_2004 as peer
from structuralcodes.geometry import RectangularGeometry, add_reinforcement_line
from structuralcodes.materials.concrete import ConcreteEC2_2004
from structuralcodes.materials.reinforcement import ReinforcementEC2_2004
from structuralcodes.sections import BeamSection

from tests.support import alone, close, design

BEAM = {"type": "concrete-beam", "b": 300, "h": 500, "span": 6000, "bearing": 300, "cover": 35}
BEAM |= {"bottom_count": 4, "bottom_bar": 20, "top_count": 2, "top_bar": 12}


def beam(*loads, **changes):
    return alone(BEAM | {"loads": list(loads)} | changes, combination_rule="6.10", annex="recommended")


def slab(*loads, area, depth, **changes):
    bars = {"bottom_count": area / 113.097, "bottom_bar": 12, "cover": 25}
    return beam(*loads, is_slab=True, b=1000, h=depth + 31, **bars, **changes)


def test_the_published_bending_and_shear():
    """JRC Handbook 2; the JRC's bridge example; and the Concrete Centre's worked example 4.1.6."""
    assert slab(*design(q=5), area=933, depth=170, concrete="C20/25").resistance("bending") == close(62.78, 0.002)
    assert slab(*design(q=5), area=1848, depth=360, concrete="C35/45")["V_Rd,c"] == close(198, 0.003)
    found = beam(*design(q=5), h=437, link_spacing=100.53 / 0.429)
    assert (found["V_Rd,s"], found["V_Rd,max"] / (300 * 0.9 * 0.392)) == pytest.approx((164.5, 3.64), rel=0.002)
    assert found.demand("least-links") / (100.53 / 0.429) == close(0.263, 0.002)


@pytest.mark.parametrize("seed", range(8))
def test_random_sections_agree_with_structuralcodes(seed):
    """It has the parabola, where we have the rectangular block."""
    random = Random(seed)
    b, h, count, bar, f_ck = (
        random.choice([250, 400]),
        random.randrange(350, 800, 50),
        random.randint(2, 4),
        random.choice([12, 16, 20]),
        random.choice([25, 30]),
    )
    wide = random.choice([None, 900])
    concrete = ConcreteEC2_2004(f_ck, alpha_cc=1)
    steel = ReinforcementEC2_2004(500, 200_000, 500, 0.5, constitutive_law="elasticperfectlyplastic")
    shape = RectangularGeometry(b, h - 100, concrete, origin=(0, -50)) + RectangularGeometry(
        wide or b, 100, concrete, origin=(0, h / 2 - 50)
    )
    z = -h / 2 + 35 + bar / 2
    shape = add_reinforcement_line(shape, (-80, z), (80, z), bar, steel, n=count)
    theirs = abs(BeamSection(shape).section_calculator.calculate_bending_strength().m_y) / 1e6
    flange = {"flange_width": wide, "flange_depth": 100} if wide else {}
    found = beam(
        *design(q=5),
        b=b,
        h=h,
        bottom_count=count,
        bottom_bar=bar,
        concrete={25: "C25/30", 30: "C30/37"}[f_ck],
        **flange,
    )
    assert found.resistance("bending") == close(theirs, 0.012)


def test_bars_that_cannot_yield_are_not_counted():
    found = beam(*design(q=5), b=1000, h=300, bottom_count=16, bottom_bar=32, cover=45)
    assert found.resistance("bending") == close(0.8 * 0.617 * (1 - 0.4 * 0.617) * 1000 * 239**2 * 20 / 1e6, 0.002)


def test_each_support_and_span_has_its_own_bars():
    loads, two = ({"q": 20}, {"kind": "imposed-a", "q": 10}), {"span_2": 6000}
    assert beam(*loads, **two).checks["bending-top"]["status"] == "fail"
    stronger = [{"place": "support", "number": 2, "count": 5, "bar": 20}]
    assert beam(*loads, **two, other_bars=stronger).status == "pass"
    weaker = [*stronger, {"place": "span", "number": 2, "count": 2, "bar": 12}]
    assert beam(*loads, **two, other_bars=weaker).checks["bending"]["status"] == "fail"
    assert beam({"q": 1}, scheme="cantilever", span=1500, top_count=0).status == "fail"


def test_shear_is_taken_at_d_from_the_face_unless_a_point_load_is_nearer():
    assert beam(*design(q=50)).demand("shear") == close(50 * (3 - 0.15 - 0.455))
    assert beam(*design(F=200, x=400)).demand("shear") == close(200 * 5.6 / 6)


def test_the_crack_width_agrees_with_structuralcodes():
    found = beam({"q": 25})
    strain = peer.eps_sm_eps_cm(found["σ_s"], 200_000 / found["E_cm"], found["ρ_p,eff"], 0.4, found["f_ctm"], 200_000)
    assert found["w_k"] == close(peer.wk(peer.sr_max_close(35, 20, found["ρ_p,eff"], 0.8, 0.5), strain))
    assert found["σ_s"] == close(28.75 * 4.5e6 / (1256.6 * (455 - found["x_II"] / 3)), 0.001)


def test_an_uncracked_beam_deflects_by_the_closed_form_with_creep_and_shrinkage():
    found = beam({"q": 0}, creep=2, span=4000)
    E, A_s = found["E_cm"] / 3, 1256.6
    more = (200_000 / E - 1) * A_s
    centre = (300 * 500 * 250 + more * 455) / (300 * 500 + more)
    I = 300 * 500**3 / 12 + 300 * 500 * (centre - 250) ** 2 + more * (455 - centre) ** 2
    warping = found["ε_cs"] / 1000 * 200_000 / E * A_s * (455 - centre) / I
    assert found.demand("deflection") == close(5 / 384 * 3.75 * 4000**4 / (E * I) + warping * 4000**2 / 8, 0.003)
    drying = peer.eps_cd_0(4, 0.12, 38, peer.beta_RH(50)) * peer.k_h(187.5)
    assert found["ε_cs"] / 1000 == close(drying + 2.5 * 20e-6, 0.002)


@pytest.mark.parametrize(("ratio", "basic"), [(0.005, 20.5), (0.015, 14.0)])
def test_the_basic_ratios_are_those_of_table_7_4n(ratio, basic):
    sizes = {"area": ratio * 1000 * 200, "depth": 200, "span": 4000}
    resisted = slab({"q": 1}, **sizes).resistance("bending")
    assert slab({"q": resisted / 2 / 1.35 - 25 * 0.231}, **sizes)["λ_0"] == close(basic, 0.003)


def test_straight_bars_on_a_short_bearing_are_not_anchored():
    assert [beam({"q": 25}, bearing=150, tail=tail).checks["anchorage"]["status"] for tail in (0, 300)] == [
        "fail",
        "pass",
    ]


def test_fire_goes_by_the_tables():
    def status(**changes):
        return beam({"q": 5}, **changes).requirements["fire"]["status"]

    assert (status(fire="R90", cover=40), status(fire="R90", cover=35)) == ("pass", "fail")  # 40 + 10 from the side
    assert status(fire="R90", span_2=6000, cover=25) == "pass"
    assert status(fire="R120", span_2=6000) == "fail"
    thin = {"is_slab": True, "b": 1000, "h": 160, "span": 3000, "cover": 20, "bottom_bar": 10, "fire_top": False}
    assert (status(fire="R60", **thin), status(fire="R90", **thin)) == ("pass", "fail")


def test_a_deep_beam_is_not_verified():
    assert beam({"q": 5}, h=1200, b=500, span=3000, bottom_count=6).requirements["strength"]["status"] == "unverified"


def test_a_stub_beyond_the_support_does_not_spare_the_anchorage():
    stubs = {"left_overhang": 75, "right_overhang": 75}
    assert beam({"q": 25}, bearing=150, **stubs).checks["anchorage"]["status"] == "fail"


def test_a_short_heavy_load_beside_a_support_counts_in_shear():
    assert beam(*design(q=1000, x_1=300, x_2=500)).demand("shear") == close(200 * 5.6 / 6)


def test_a_bent_end_counts_only_as_far_as_it_fits_into_the_depth():
    assert beam({"q": 25}, bearing=150, tail=1000).resistance("anchorage") == close(150 - 35 + 500 - 2 * 35)
