"""What every beam shares, tried on a steel one that is too light to matter."""

import pytest

from members.exchange.projectfile import ProjectFileError
from members.steel.rules.sections import rolled
from tests.support import alone, check, close

OWN = 78.5e-6 * rolled("IPE 200").A
EI = 210_000 * rolled("IPE 200").I_y


def beam(*loads, **changes):
    member = {"type": "steel-beam", "span": 5000, "bearing": 200, "held": "both", "loads": list(loads)}
    return alone(member | changes, combination_rule="6.10")


def imposed(**forces):
    return {"kind": "imposed-a", **forces}


def test_imposed_load_lies_span_by_span_and_permanent_load_does_not():
    """Two equal spans: 3/8 and 5/4 when both are loaded; 7/16 and −1/16 when one is."""
    found = beam({"q": 4}, imposed(q=8), span_2=5000)
    assert found["R_1,G"] == close(3 / 8 * (4 + OWN) * 5)
    assert found.all("R_1,QA") == pytest.approx([7 / 16 * 8 * 5, -1 / 16 * 8 * 5])
    assert found["R_2,QA"] == close(5 / 4 * 8 * 5)
    assert found.demand("bending") == close((1.35 * (4 + OWN) + 1.5 * 8) * 5**2 / 8)
    assert found.demand("deflection") > 0.0091 * 8 * 5000**4 / EI


def test_the_published_two_spans_give_their_reactions():
    """The Concrete Centre's TCC31, whose γ_G is 0.925 × 1.35."""
    found = check("slab-two-spans")
    assert [found[f"R_{n},G"] for n in (1, 2, 3)] == pytest.approx([22.71, 61.96, 8.02], abs=0.011)
    assert 1.24875 * found["R_2,G"] + 1.5 * found["R_2,QB"] == close(122.83, 1e-3)


def test_deflection_is_that_of_the_characteristic_combination():
    found = beam({"q": 2}, imposed(q=3), {"kind": "snow", "q": 1}, variable_limit=350)
    assert found.demand("deflection") == close(5 / 384 * (2 + OWN + 3 + 0.5) * 5000**4 / EI)
    assert (found.demand("deflection-variable"), found.resistance("deflection-variable")) == pytest.approx(
        (5 / 384 * 3.5 * 5000**4 / EI, 5000 / 350)
    )


def test_a_cantilevers_deflection_is_held_to_twice_its_length():
    found = beam({"F": 2, "x": 2000}, scheme="cantilever", span=2000)
    assert found.demand("deflection") == close(2000 * 2000**3 / (3 * EI) + OWN * 2000**4 / (8 * EI))
    assert (found.resistance("deflection"), found.demand("bending")) == pytest.approx((16, 1.35 * (4 + 2 * OWN)))


def test_a_support_that_lifts_proves_nothing_until_it_is_held_down():
    """In EQU the overhang's weight counts 1.1 times, and the span's 0.9 times."""
    loads, shape = ({"q": 1}, imposed(F=10, x=6500)), {"right_overhang": 1500}
    lift = 1.5 * 10 * 1.5 / 5 + (1 + OWN) * (1.1 * 1.5**2 / 2 / 5 - 0.9 * 2.5)
    assert beam(*loads, **shape).requirements["uplift"]["status"] == "unverified"
    assert beam(*loads, **shape, anchored=3).demand("uplift-1") == close(lift)
    assert beam(*loads, **shape, anchored=1).status == "fail"


def test_wind_that_lifts_a_light_roof_is_reported():
    assert beam({"q": 0.5}, {"kind": "wind", "q": -1}).requirements["uplift"]["status"] == "unverified"


@pytest.mark.parametrize(
    ("load", "changes", "message"),
    [
        ({"F": 5}, {}, "needs its place"),
        ({"F": 5, "x": 5001}, {}, "beyond the beam"),
        ({"q": 5, "x_1": 300, "x_2": 200}, {}, "end after it starts"),
        ({"q": 5}, {"span_3": 4000}, "in their order"),
    ],
)
def test_what_cannot_be_is_refused(load, changes, message):
    with pytest.raises(ProjectFileError, match=message):
        beam(load, **changes)
