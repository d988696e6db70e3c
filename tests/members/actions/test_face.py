"""How a wall with openings gathers and spreads its load. Expected values are closed forms."""

import math

from members.actions.building.face import Face, Gap, piers_of, under_sills
from members.actions.profile import Patch, Profile
from tests.support import close

TAN = math.tan(math.pi / 6)
DOORS = Face(2750, 8000, (Gap(1000, 2500, 0, 2300), Gap(4500, 2500, 0, 2300)))


def test_piers_gather_an_even_load_and_nothing_lies_under_a_door():
    found = DOORS.at_sills(Profile.even(8000, 100))
    assert found.steps == ((0, 1000, close(225)), (3500, 4500, close(350)), (7000, 8000, close(225)))


def test_a_lintel_shares_a_point_load_by_the_lever_rule():
    found = DOORS.at_sills(Profile.of(8000, patches=[Patch.of(100_000, 200, (1400, 1600))]))
    assert [found.clipped(*pier.span).total for pier in piers_of(8000, DOORS.openings)] == close([80_000, 20_000, 0])
    assert found.moment == close(100_000 * 1500, 1e-9)


def test_a_load_without_a_place_may_stand_on_any_pier_but_only_once():
    loose = Profile.of(8000, patches=[Patch.of(100_000, 500, (0, 8000))])
    for pier in piers_of(8000, DOORS.openings):
        least, most = pier.read(loose, 2750)
        assert (least.top, most.top, most.middle) == close((0, 200, 100))
    assert DOORS.at_sills(loose).total == close(100_000)


def test_a_pier_spreads_under_its_sills_only_where_it_finds_support():
    windows = (Gap(1000, 2500, 900, 1400), Gap(4500, 2500, 900, 1400))
    pier = Profile.of(8000, [(3500, 4500, 350)])
    assert under_sills(pier, windows).extremes(100)[1] == close(350 / (1 + 2 * 0.9 * TAN))
    assert under_sills(pier, windows, [(1000, 3500)]).extremes(100)[1] == close(350 / (1 + 0.9 * TAN))
    assert under_sills(pier, windows, [(1000, 3500), (4500, 7000)]).steps == pier.steps
