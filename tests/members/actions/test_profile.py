"""Loads along a member. Expected values are closed forms."""

import random

import numpy as np
import pytest

from members.actions.profile import Patch, Profile
from tests.support import close


def test_a_stretch_spreads_over_an_even_load_that_stays():
    found = Profile.of(6000, [(0, 6000, 10), (2500, 3500, 300)]).spread(500)
    assert found.steps == ((0, 2000, 10), (2000, 4000, close(160)), (4000, 6000, 10))
    assert found.couple == pytest.approx(0, abs=1e-3)


def test_at_an_end_it_spreads_one_way_and_the_floors_take_the_couple():
    found = Profile.of(6000, [(0, 1000, 300)]).spread(500)
    assert (found.steps, found.couple) == (((0, 1500, close(200)),), close(-300_000 * 250))


def test_a_slit_in_an_even_load_makes_no_peak():
    assert Profile.of(8000, [(0, 3900, 100), (4100, 8000, 100)]).spread(1500).steps == ((0, 8000, close(97.5)),)


def test_the_spreads_of_point_loads_add_where_they_meet():
    two = Profile.of(9000, patches=[Patch.of(100_000, 200, (x, x + 200)) for x in (3000, 3800)])
    assert two.spread(900).extremes(100) == close((0, 100))


def test_a_load_without_a_place_is_at_its_worst_for_each_question():
    loose = Profile.of(3000, patches=[Patch.of(120_000, 2400, (0, 3000))])
    assert loose.extremes(1000) == close((50 * 0.4, 50))
    assert loose.effect([0, 3000], [1, 0]) == close((120_000 * 0.4, 60_000, 120_000 * 0.6), 3e-3)
    assert loose.spread(300).extremes(100)[1] == close(120_000 / 2700)
    assert Profile.restored(loose.stored()) == loose


def random_profile(pick, length):
    ends = (sorted(pick.sample(range(0, length + 1, 50), 2)) for _ in range(4))
    return Profile.of(length, [(a, b, pick.randint(1, 90)) for a, b in ends])


@pytest.mark.parametrize("seed", range(20))
def test_an_unknown_place_bounds_every_real_one_before_and_after_spreading(seed):
    pick = random.Random(seed)
    own, reach = random_profile(pick, 3000), pick.choice([0, 400, 1500])
    least, most = own.somewhere_on(7000).spread(reach).extremes(500)
    for x in np.linspace(0, 4000, 9):
        real = own.shifted(x, 7000).spread(reach)
        assert (real.total, real.moment) == close((own.total, own.moment + x * own.total), 1e-8)
        assert least - 1e-6 <= real.extremes(500)[0]
        # Placed neighbours stop in the middle of their gap, which errs a little on the safe side.
        assert real.extremes(500)[1] <= most * (1.03 if reach else 1) + 1e-6


@pytest.mark.parametrize("seed", range(10))
def test_an_unknown_part_bounds_every_real_one(seed):
    own = random_profile(random.Random(seed), 6000)
    least, mean, most = own.any_part(1500).upon(0, 1500)
    real = [own.clipped(x, x + 1500).total for x in range(0, 4501, 50)]
    assert (least, mean, most) == pytest.approx((min(real), own.total / 4, max(real)), abs=1e-3)
