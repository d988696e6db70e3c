"""A storey whose floor lies 2.2 m under the ground, with walls that are 3 m high."""

from members.exchange.projectfile import read_project
from members.models import Storey
from members.models.links import plan_of
from tests.building import member
from tests.members.plan.support import box, content_of, floor, pillar, ring, wall
from tests.support import Result

OUTLINE = box(0, 0, 6, 5)


def sunk(office, walls, level=-2.2):
    content = content_of([*walls, floor("D", OUTLINE)])
    content["storey"][0]["level"] = level
    return read_project(content, office)


def test_an_outer_wall_without_earth_pressure_does_not_pass_under_the_ground(office):
    inner = wall("S", (0, 2.5), (6, 2.5))
    project, freed = (
        sunk(office, [*ring("W", OUTLINE, thickness=500, is_clear_of_soil=each), inner]) for each in (False, True)
    )
    assert [member(*each).status for each in ((project, "W1"), (project, "S"), (freed, "W1"))] == [
        "unverified",
        "pass",
        "pass",
    ]


def test_an_outer_concrete_wall_takes_its_fill_from_the_level(office):
    walls = [*ring("W", OUTLINE), wall("S", (0, 2.5), (6, 2.5))]
    project = sunk(
        office, [{k: v for k, v in each.items() if k != "masonry"} | {"type": "concrete-wall"} for each in walls]
    )
    assert [Result(member(project, mark).result).all("h_e")[:1] for mark in ("W1", "S")] == [[2200], []]


def test_a_second_basement_waits_for_the_weight_of_the_soil_above_it(office):
    """Its top is 2.5 m down, under 20 × 2.5 = 50 kN/m²."""
    walls = [{k: v for k, v in each.items() if k != "masonry"} for each in ring("W", OUTLINE)]
    own = {"type": "concrete-wall", "soil_weight": 20, "thickness": 400, "bar": 16}
    bare, loaded = (
        member(sunk(office, [each | own | {"surcharge": q} for each in walls], -5.5), "W1") for q in (5, 55)
    )
    assert (bare.status, "weighs 50" in Result(bare.result).obstacles("loads")) == ("unverified", True)
    assert Result(loaded.result)["q_k"] == 55


def test_a_basement_is_added_below_and_its_walls_are_filled_to_the_ground(browser, project):
    address = browser.post(f"/projects/{project.pk}/plan/", {"do": "basement"}).url
    browser.post(address, {"tool": "wall", "wall_kind": "basement-wall", "points": "0 0; 5 0"})
    assert sorted(Storey.objects.values_list("level", flat=True)) == [-2.75, 0]
    assert project.members.get().specific().fill == 2500


def test_a_new_basement_has_the_walls_above_and_a_floor_that_is_no_roof(browser, office):
    project = read_project(content_of([*ring("W", OUTLINE), wall("S", (0, 2.5), (6, 2.5))]), office)
    address = f"/projects/{project.pk}/plan/"
    browser.post(address, {"tool": "room", "area_kind": "slab", "build_up": "new-roof", "points": "1 1"})
    browser.post(address, {"do": "basement"})
    added = project.members.present().filter(storey="Basement")
    assert sorted(each.type for each in added) == [*["concrete-wall"] * 4, "masonry-wall", "slab"]
    assert not added.get(type="slab").laid["is_roof"]
    assert [each.message for each in plan_of(project.pk).problems if each.bars] == []
    assert browser.get(address).text.count("No footing yet: ") == 1

    browser.post(address, {"do": "undo"})
    assert not added.all()


def test_a_new_basement_has_a_column_under_each_one_inside(browser, office):
    members = [*ring("W", OUTLINE), pillar("Inside", (3, 2)), pillar("Porch", (3, -2))]
    project = read_project(content_of(members), office)
    browser.post(f"/projects/{project.pk}/plan/", {"do": "basement"})
    (column,) = project.members.filter(type="concrete-column")
    assert [each["of"] for each in column.links["plan"]["sources"]][-1] == f"member:{member(project, 'Inside').pk}"
