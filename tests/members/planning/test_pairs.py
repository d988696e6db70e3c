"""Each type that the plan offers, on each that can carry it. No calculation may stop."""

from itertools import product

from members.plan.pieces import BEAM, POINT
from members.registry import member_types
from tests.members.plan.support import drawn, wall
from tests.members.planning.test_edits import post
from tests.support import Result

POINTS, BEAMS = ([key for key, kind in member_types.items() if kind.model.ROLE == role] for role in (POINT, BEAM))


def assert_all_take_their_loads(project):
    for member in project.members.all():
        assert "loads" not in Result(member.result).requirements, member.mark


def test_every_column_under_and_on_a_slab(browser, user):
    length = 2 * len(POINTS)
    project = drawn([wall("W", (0, 0), (length, 0))], user)
    for (storey, y), (n, kind) in product((("1", 3), ("2", 1.5)), enumerate(POINTS)):
        post(browser, project, storey, tool="point", point_kind=kind, points=f"{2 * n + 1} {y}")
    post(browser, project, tool="area", area_kind="slab", points=f"0 0; {length} 3")
    assert project.members.count() == 2 + 2 * len(POINTS)
    assert_all_take_their_loads(project)


def test_every_column_under_and_on_every_beam(browser, user):
    project = drawn([], user)
    for y, beam in enumerate(BEAMS):
        for storey, (n, kind) in product("12", enumerate(POINTS)):
            x = 2 * n + (storey == "2") * (1 if n < len(POINTS) - 1 else -0.5)
            post(browser, project, storey, tool="point", point_kind=kind, points=f"{x} {y}")
        post(browser, project, tool="beam", beam_kind=beam, points=f"0 {y}; {2 * len(POINTS) - 2} {y}")
    assert project.members.count() == len(BEAMS) * (1 + 2 * len(POINTS))
    assert_all_take_their_loads(project)
