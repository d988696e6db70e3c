"""A label never outweighs the geometry: a wall may be a pier, and a held top may not be held."""

import pytest

from tests.support import check, check_new, close, design

BASE = "hall-wall"


def wall(**changes):
    return check(BASE, **{"restraint": "pinned", "thickness": 300, "height": 3000, "loads": design(N=100)} | changes)


def pillar(**changes):
    return check_new(BASE, {"type": "masonry-pillar", "thickness": 300, "width": 500, "height": 3000} | changes)


@pytest.mark.parametrize("member", [wall, pillar])
@pytest.mark.parametrize("forces", [{"w": 0.4}, {"H": 1}, {"e": 60}])
def test_a_held_top_with_twice_the_height_is_a_cantilever(member, forces):
    loads = design(N=60, **forces)
    held, free = member(rho=2, loads=loads), member(restraint="free", loads=loads)
    assert held.utilisation == close(free.utilisation, 1e-9)
    assert "cantilever" in held.says("warnings")
    assert "cantilever" not in member(rho=1, loads=loads).says("warnings")


def as_wall_and_pillar(t, length, force, **shared):
    as_wall = wall(thickness=t, length=length, wall_weight=None, plaster=0, loads=design(N=force), **shared)
    return as_wall, pillar(thickness=t, width=length, loads=design(N=force * length / 1000), **shared)


@pytest.mark.parametrize(("t", "length"), [(440, 175), (300, 290), (300, 900), (590, 140)])
def test_a_wall_buckles_along_its_length_as_a_pillar_does(t, length):
    as_wall, as_pillar = as_wall_and_pillar(t, length, 300, height=3500)
    assert as_wall.utilisation == close(as_pillar.utilisation, 1e-9)


@pytest.mark.parametrize("length", [300, 1500])
@pytest.mark.parametrize("depths", ["figure", "clay-fit"])
def test_fire_reaches_the_ends_of_a_wall_as_it_does_a_pillars(length, depths):
    as_wall, as_pillar = as_wall_and_pillar(240, length, 200, height=2600, fire="R", heat_depths=depths)
    assert as_wall.checks["fire-middle"]["utilisation"] == close(as_pillar.checks["fire-middle"]["utilisation"], 1e-9)


@pytest.mark.parametrize(("sides", "left"), [("none", 470), ("one", 485), ("both", 500)])
def test_a_stiffening_wall_shields_its_end(sides, left):
    r = wall(length=500, fire="R", sides=sides, sides_confirmed=True)
    assert r["t_Fr,l"] == left


DECLARED = {
    "fire": "R", "declared_rating": "R", "declared_reference": "made up", "declared_plaster": "none",
    "declared_thickness": 300, "declared_height": 3000, "declared_load_level": 1, "declared_confirmed": True,
    "loads": design(N=20),
}  # fmt: skip


def test_a_declared_thickness_is_read_against_the_lesser_side():
    members = [pillar(**DECLARED), pillar(**DECLARED, width=290), wall(**DECLARED), wall(**DECLARED, length=290)]
    assert [each.methods["declared"]["status"] for each in members] == ["pass", "unverified"] * 2


def test_neither_a_declaration_nor_a_table_proves_a_member_whose_top_is_free():
    partition = {
        "type": "masonry-panel",
        "thickness": 300,
        "height": 3000,
        "length": 3000,
        "top": "free",
        "left": "free",
    }
    partition |= DECLARED | {"fire": "EI", "declared_rating": "EI", "loads": design(w=0.1)}
    free = [wall(**DECLARED, restraint="free"), wall(**DECLARED, rho=1.5), pillar(**DECLARED, restraint_b="free")]
    for each in (*free, check_new(BASE, partition)):
        assert all("top is held" in each.obstacles(method) for method in ("declared", "tables"))
    assert check_new(BASE, partition | {"top": "simple", "left": "simple"}).status == "pass"
    assert check_new(BASE, partition | {"left": "simple"}).status == "pass"


def test_a_shear_wall_buckles_in_its_plane_as_a_free_standing_pillar_does():
    sizes = {"thickness": 300, "height": 4500}
    as_wall = check_new(BASE, {"type": "shear-wall", "length": 500, "loads": design(N=120, V=1.5)} | sizes)
    as_pillar = pillar(**sizes, restraint_b="free", loads=design(N=120, H_b=1.5))
    assert as_wall.resistance("compression-base") == close(as_pillar.resistance("compression-base"), 1e-9)


def panel(**changes):
    return check_new(BASE, {"type": "masonry-panel", "thickness": 240, "height": 2500, "length": 3000} | changes)


@pytest.mark.parametrize(
    ("kind", "status"), [("wind", "pass"), *((kind, "unverified") for kind in ("imposed-e", "snow", "permanent"))]
)
def test_f_xk1_carries_no_load_that_lasts(kind, status):
    strip = {"left": "free", "right": "free", "csn_use": "prove", "csn_R_tfd": 0.1}
    assert panel(**strip, loads=[{"kind": kind, "w": 0.2}]).status == status


def test_a_lasting_load_is_carried_horizontally_where_the_edges_allow():
    r = panel(loads=[{"kind": "imposed-e", "w": 0.5}])
    assert (r.status, r.requirements["bending"]["decided_by"]) == ("pass", "horizontal")
    assert r.demand("bending-2") == close(1.5 * 0.5 * 3**2 / 8)


@pytest.mark.parametrize("changes", [{"bottom": "free"}, {"length": 400}, {"thickness": 440, "length": 430}])
def test_a_loaded_panel_that_hangs_or_is_a_pier_is_not_proven(changes):
    assert panel(loads=design(N=20, w=0.1), **changes).methods["compression"]["status"] == "unverified"
