"""Hot properties at points that the standards' formulas give by hand."""

import numpy as np
import pytest

from fire import analysis, laws, strength, thermal
from tests.support import close


def at(values, temperatures):
    return np.interp(temperatures, thermal.GRID, values)


def heat_capacity(material, low, high):
    return (at(material.enthalpy, high) - at(material.enthalpy, low)) / (high - low)


def test_steel():
    steel = thermal.steel()
    spans = [(280, 320), (580, 600), (640, 660), (730, 735), (780, 785), (900, 1000)]
    peak = 666 + 13002 * np.log(8 / 3) / 5
    assert [heat_capacity(steel, *span) / 7850 for span in spans] == close(
        [564.8, 748.8, 814.4, peak, 891.3, 650], 2e-3
    )
    assert at(steel.conductivity, [20, 500, 1000]) == close([53.33, 37.35, 27.3])


@pytest.mark.parametrize(("moisture", "peak"), [(0, 907.5), (1.5, 1470), (3, 2020)])
def test_the_heat_capacity_of_concrete(moisture, peak):
    spans = [(20, 80), (100, 115), (280, 320), (780, 820)]
    found = [heat_capacity(thermal.concrete(moisture), *span) / 2300 for span in spans]
    assert found == close([900, peak, 1050 * 0.965, 1100 * 0.915], 5e-3)


def test_the_conductivity_of_concrete():
    assert at(thermal.concrete(0, True).conductivity, [20, 500, 1200]) == close([1.951, 1.042, 0.5996])
    assert at(thermal.concrete(0, False).conductivity, [20, 500, 1200]) == close([1.333, 0.8225, 0.5488])


def test_moisture_takes_its_latent_heat_and_conductivity_is_interpolated():
    material = thermal.uniform(1000, 800, 0.5, 4, 1.48)
    assert heat_capacity(material, 100, 200) == close(1000 * (800 + 0.04 * 2.26e6 / 100))
    assert at(material.conductivity, [20, 520, 1200]) == close([0.5, 1, 1.48])


def test_thermal_strains():
    t = np.array([400.0, 740, 820, 1000])
    assert laws.concrete(30, "siliceous", t).expansion * 1e3 == close([4.892, 14, 14, 14])
    assert laws.concrete(30, "calcareous", t).expansion * 1e3 == close([3.176, 9.993, 12, 12])
    assert laws.steel(355, 210_000, strength.STRUCTURAL, t).expansion * 1e3 == close([5.198, 10.829, 11, 13.8])


def test_each_laws_slope_is_its_derivative():
    t, strain = np.array([500.0]), np.array([0.0005, 0.004, 0.012, 0.018])
    for law in (laws.concrete(30, "siliceous", t), laws.steel(500, 200_000, strength.HOT_ROLLED, t)):
        (above, _), (below, slope) = (law.response(strain + step, *law.parameters) for step in (1e-8, 0))
        assert slope == close((above - below) / 1e-8, 2e-3)


def moments(cells):
    y, z, area = cells
    return [area.sum(), area @ z**2, area @ y**2]


def test_the_fibres_of_a_circle_have_its_area_and_second_moments():
    concrete, _steel = analysis._cells(analysis.Heated(400, 400, True, (True,) * 4, "standard", 0, True))
    assert moments(concrete) == close([np.pi * 200**2, *[np.pi * 200**4 / 4] * 2])


def test_the_fibres_of_an_heb_400_have_its_published_properties():
    concrete, steel = analysis._cells(
        analysis.Heated(300, 400, False, (True,) * 4, "standard", 0, True, (13.5, 24, 27))
    )
    assert moments(steel) == close([19_780, 5.768e8, 1.082e8], 5e-3)
    assert moments(np.hstack([concrete, steel])) == close([120_000, 300 * 400**3 / 12, 400 * 300**3 / 12], 5e-3)
    assert steel[:2] @ steel[2] == pytest.approx([0, 0], abs=1e-3)
