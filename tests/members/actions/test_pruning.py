"""Pruned combinations give the verdict of all of them."""

import random
from itertools import product

import numpy as np
import pytest
from scipy.spatial import ConvexHull

from members.actions import arrangements
from members.actions.pruning import corners
from tests.building import ROOF, built, member, wall
from tests.support import Result, close

KINDS = ["permanent", "permanent", "imposed-a", "imposed-b", "imposed-h", "snow", "wind"]


@pytest.mark.parametrize("seed", range(8))
def test_the_corners_are_those_of_the_convex_hull(seed):
    pick = np.random.default_rng(seed)
    forces = np.vstack([np.eye(3), pick.integers(-2, 3, (6, 3))])
    sums = np.array(list(product((0, 1), repeat=len(forces)))) @ forces
    found = np.array(corners([tuple(zip("abc", row, strict=True)) for row in forces])) @ forces
    assert set(map(tuple, found)) == set(map(tuple, sums[ConvexHull(sums).vertices]))


@pytest.mark.parametrize("seed", range(10))
def test_pruning_keeps_every_checks_utilisation(seed, monkeypatch):
    pick = random.Random(seed)
    loads = [{"N": 40}, *({"kind": "wind", "w": w, "group": "a"} for w in (0.5, -0.7))]
    loads += [
        {"kind": pick.choice(KINDS), "N": pick.randint(1, 40), "e": pick.choice([None, 30, -60])} for _ in range(5)
    ]
    entry = wall("A", loads=loads, left_span=4, left_g=5, left_q=2)
    found = []
    for most in (10**9, 0):
        monkeypatch.setattr(arrangements, "MOST_UNPRUNED", most)
        checks = Result(member(built([entry]), "A").result).checks
        found.append({id: checks[id]["utilisation"] for id in checks if "span" not in id})
    assert found[1] == close(found[0], 1e-9)


def test_many_actions_on_an_ordinary_wall_are_no_error():
    floor = ROOF | {"name": "Terrace", "use": "A-balcony", "uplift": 0.5}
    floors = {"left_span": 5, "right_span": 4, "left_build_up": "Terrace", "right_build_up": "Terrace"}
    upper = wall("A", {"of": "build-up:Roof", "width": 3}, loads=[{"kind": "imposed-a", "N": 9}])
    typed = [{"N": 10, "e": 20}, {"kind": "imposed-b", "N": 5, "e": -40}, {"kind": "imposed-c", "N": 4}]
    lower = wall("B", {"of": "member:A"}, {"of": "facade:A"}, loads=typed, **floors)
    project = built([upper, lower], build_ups=[ROOF | {"uplift": 0.8}, floor], wind_q_p=0.6)
    assert Result(member(project, "B").result).status == "pass"
