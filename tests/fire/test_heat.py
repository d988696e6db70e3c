import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from fire import curves, references, sections, thermal
from fire.heat import Face, Mesh, conduct

FIRE = sections.exposed()


def test_the_reference_cases_are_met_within_3_kelvin():
    square = references.concrete_square()
    for _times, expected, ours in (references.cooling_square(), *references.heated_square().values(), square["bar"]):
        assert ours == pytest.approx(expected, abs=3)
    assert square["depth"][2] == pytest.approx(square["depth"][1], abs=0.15)


def test_the_result_converges_as_the_mesh_is_refined():
    coarse, usual, fine, finest = (references.concrete_square(cell)["bar"][2] for cell in (20, 5, 2.5, 1.25))
    errors = [abs(each - finest).max() for each in (coarse, usual, fine)]
    assert errors == sorted(errors, reverse=True)
    assert errors[1] < 1


@pytest.mark.parametrize("radial", [False, True])
def test_energy_is_conserved_across_materials_and_moisture(radial):
    nodes = np.linspace(0, 0.1, 11)
    mesh = Mesh(nodes, nodes, [thermal.concrete(3), thermal.steel()], np.eye(10, dtype=int), radial)
    heating = conduct(mesh, [None, FIRE, sections.UNEXPOSED, None], 600, 6)
    assert heating.received > 1e4
    assert heating.stored == pytest.approx(heating.received, rel=1e-9)


def test_a_cylinder_follows_the_series_solution():
    face = Face(lambda minutes: 0 * minutes + 1020, 10, 0)
    field = sections.circle(200, thermal.uniform(1000, 1000, 1), face, 100)
    # Bi = 1 and Fo = 0.6: the first term, with ζ = 1.2558 and C = 1.2071.
    assert field.at(100, np.array(0), np.array(0)) == pytest.approx(
        1020 - 1000 * 1.2071 * math.exp(-0.6 * 1.2558**2), abs=1
    )


def test_a_plastered_wall_reaches_the_steady_state_of_its_resistances():
    hot = Face(lambda minutes: 0 * minutes + 520, 25, 0)
    field = sections.rectangle(
        50,
        None,
        thermal.uniform(300, 600, 1),
        (hot, sections.UNEXPOSED),
        300,
        coat=(thermal.uniform(300, 600, 0.2), 10),
    )
    flow = 500 / (1 / 25 + 0.05 + 0.05 + 0.05 + 1 / 9)
    assert field.temperatures[-1, [0, -1], 0] == pytest.approx([520 - flow * 0.09, 20 + flow * (0.05 + 1 / 9)], abs=0.5)


def test_an_adiabatic_face_is_a_mirror():
    half = sections.rectangle(150, 200, thermal.concrete(), (FIRE, None, FIRE, FIRE), 60)
    whole = sections.rectangle(300, 200, thermal.concrete(), (FIRE,) * 4, 60)
    assert half.at(60, np.array(-35), np.array(50)) == pytest.approx(whole.at(60, np.array(110), np.array(50)), abs=2)


@settings(max_examples=12)
@given(
    st.floats(40, 6000),
    st.floats(250, 3000),
    st.floats(0.05, 2.5),
    st.floats(0, 10),
    st.sampled_from(list(curves.NOMINAL)),
)
def test_no_accepted_input_is_unstable(t, density, conductivity, moisture, curve):
    material = thermal.uniform(density, 600, conductivity, moisture)
    found = sections.rectangle(t, None, material, (sections.exposed(curve, 1), sections.UNEXPOSED), 60).temperatures
    assert found.min() > 19
    assert found.max() < curves.NOMINAL[curve][0](60) + 1


@pytest.mark.parametrize(("size", "minutes"), [(39, 60), (6001, 60), (300, 361), (300, 0), (math.nan, 60)])
def test_what_is_beyond_the_limits_is_refused(size, minutes):
    with pytest.raises(ValueError, match="must"):
        sections.rectangle(size, 300, thermal.concrete(), (FIRE,) * 4, minutes)


def test_nominal_curves():
    assert [curves.standard(30), curves.standard(120), curves.external(60), curves.hydrocarbon(10)] == pytest.approx(
        [842, 1049, 680, 1034], abs=0.5
    )


def test_the_parametric_fire_follows_the_standard_one_at_unit_speed_and_cools():
    fire = curves.Parametric(0.04, 1160, 200)
    assert fire(60) == pytest.approx(curves.standard(60), abs=3)
    assert fire(120) == pytest.approx(fire(60) - 500)
    assert fire(300) == 20
    with pytest.raises(ValueError, match="opening"):
        curves.Parametric(0.3, 1160, 200)


def test_a_fuel_controlled_fire_peaks_at_its_limit_time():
    minutes = np.arange(60.0)
    assert curves.Parametric(0.15, 1500, 100, 15)(minutes).argmax() == 15


def test_the_first_minutes_of_the_nominal_curves():
    minutes = np.array([0, 0.5, 5])
    assert curves.standard(minutes) == pytest.approx([20, 261.1, 576.4], abs=0.1)
    assert curves.external(minutes) == pytest.approx([20, 262.7, 588.5], abs=0.1)
    assert curves.hydrocarbon(minutes) == pytest.approx([20, 568.3, 947.7], abs=0.1)


def test_a_parametric_fire_of_a_small_load_in_an_open_room():
    speed, fuelled = (0.08 / 0.04 * 1160 / 800) ** 2, (0.018 / 0.04 * 1160 / 800) ** 2
    t = fuelled * (1 - 0.2 * 360 / 1160) / 3
    peak = 20 + 1325 * (1 - 0.324 * math.exp(-0.2 * t) - 0.204 * math.exp(-1.7 * t) - 0.472 * math.exp(-19 * t))
    cooling = 250 * (3 - 0.15 * speed) * speed / 60
    assert curves.Parametric(0.08, 800, 60)(np.array([20, 25])) == pytest.approx([peak, peak - 5 * cooling])


def test_the_cool_share_of_a_circle_is_that_inside_its_isotherm():
    field = sections.circle(300, thermal.concrete(), FIRE, 60)
    depths, share = (each[..., 60] for each in field.zone(500))
    assert field.at(60, np.array(150 - depths[0]), np.array(0)) == pytest.approx(500, abs=1)
    assert share == pytest.approx((1 - depths[0] / 150) ** 2)


def test_a_section_heated_on_three_faces_is_the_same_turned():
    upright = sections.rectangle(200, 300, thermal.concrete(), (FIRE, FIRE, FIRE, None), 30)
    turned = sections.rectangle(300, 200, thermal.concrete(), (FIRE, None, FIRE, FIRE), 30)
    y, z = np.array([-90, 0, 0, 95]), np.array([-140, -120, 150, 20])
    assert upright.at(30, y, z) == pytest.approx(turned.at(30, z, y), abs=0.01)
    assert upright.at(30, y, z)[2] < 100
