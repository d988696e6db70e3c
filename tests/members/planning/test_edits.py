"""The plan's page, without JavaScript."""

import math
from io import StringIO

import ezdxf
import pytest

from members.masonry.models import LintelProduct
from members.models import Storey, Version
from tests.building import forces, member
from tests.members.plan.support import box, drawn, floor, ring, roof, wall
from tests.support import close, form_data, is_in_step

ROOM = box(0, 0, 8, 5)


def address(project, storey="1"):
    return f"/projects/{project.pk}/plan/?storey={Storey.objects.get(project=project, name=storey).pk}"


def post(client, project, storey="1", **data):
    page = client.post(address(project, storey), data, follow=True)
    return [str(each) for each in page.context["messages"]] + [
        str(e) for each in page.context["form"].errors.values() for e in each
    ]


def at(project, mark):
    return member(project, mark).laid["at"]


@pytest.fixture
def house(user):
    upper = ring("U", ROOM, "2")
    return drawn([*ring("W", ROOM), wall("S", (0, 2), (8, 2)), floor("D", ROOM), *upper], user)


def test_the_first_wall_brings_a_storey_and_a_masonry(browser, project):
    browser.post(f"/projects/{project.pk}/plan/", {"tool": "wall", "points": "1 1; 4 5", "length": "2 500"})
    found = project.members.get().specific()
    assert (found.storey, found.plan_x2, found.plan_y2, found.length, found.height) == ("Storey 1", 2.5, 3, 2500, 2750)


def test_a_new_wall_is_like_the_last_one(browser, user):
    project = drawn([wall("W1", (0, 0), (4, 0), thickness=240, plaster=15, notes="Own")], user)
    post(browser, project, tool="wall", points="4 0; 4 3,5")
    found = member(project, "W2").specific()
    assert (found.thickness, found.plaster, found.notes, found.length) == (240, 15, "", 3500)


def test_a_click_in_a_room_lays_a_floor_over_it_the_shorter_way(browser, user):
    project = drawn([*ring("W", ROOM), wall("S", (3, 0), (3, 5))], user)
    post(browser, project, tool="room", area_kind="timber-floor", points="1 1")
    found = member(project, "D1").specific()
    assert (sorted(found.laid["at"]), found.plan_angle) == ([[0, 0], [0, 5], [3, 0], [3, 5]], 0)
    assert (found.build_up.name, found.status) == ("Timber floor", "pass")
    assert "No walls enclose" in post(browser, project, tool="room", points="20 1")[0]


def test_a_hole_at_the_edge_changes_the_outline_and_one_inside_does_not(browser, house):
    post(browser, house, tool="hole", points="1 3; 2 4")
    post(browser, house, tool="hole", points="5 4; 6 6")
    assert [len(at(house, "D")), len(member(house, "D").laid["holes"])] == [8, 1]


def test_joined_walls_the_floor_and_the_storey_above_follow_a_wall(browser, house):
    versions = Version.objects.filter(inputs__isnull=False).count()
    assert post(browser, house, tool="move", points="8 1; 9 1.4", everywhere="on") == []
    assert (at(house, "W2"), at(house, "S"), at(house, "U1")) == ([[9, 0], [9, 5]], [[0, 2], [9, 2]], [[0, 0], [9, 0]])
    assert (at(house, "D")[2], member(house, "W1").specific().length, is_in_step()) == ([9, 5], 9000, True)
    assert Version.objects.filter(inputs__isnull=False).count() == versions + 8


def test_a_wall_that_ends_on_another_follows_it_when_a_corner_moves(browser, house):
    post(browser, house, tool="move", points="8 5; 10 5")
    assert (at(house, "S"), at(house, "U2")) == ([[0, 2], [8.8, 2]], [[8, 0], [8, 5]])


def test_openings_stay_where_they_are_and_an_edit_that_leaves_no_pier_changes_nothing(browser, house):
    post(browser, house, tool="opening", points="2 0.1", width=1000, height=2000, sill=0)
    post(browser, house, tool="move", points="0 1; -1 1")
    assert member(house, "W1").specific().openings[0]["x"] == 2500
    assert "W1" in post(browser, house, tool="move", points="-1 1; 1.45 1")[0]
    assert at(house, "W4") == [[-1, 5], [-1, 0]]


def table(client, project, mark, **changes):
    row = next(row for state, row in client.get(address(project)).context["listed"] if state.mark == mark)
    data = {name: field.value() for field in row for name in (field.html_name, field.html_initial_name)}
    return data | {f"{row.prefix}-{name}": value for name, value in changes.items()} | {"do": "table"}


def test_the_table_moves_and_stretches_as_the_mouse_does(browser, house):
    post(browser, house, **table(browser, house, "S", y=3, y2=3))
    assert forces(house, "W1")["imposed-a"] == close(2.25)
    post(browser, house, **table(browser, house, "W1", length="7 000"))
    assert (at(house, "W2"), at(house, "U2")) == ([[7, 0], [7, 5]], [[7, 0], [7, 5]])


def test_two_engineers_lose_nothing(browser, colleague, house):
    other, typed = colleague(), table(browser, house, "S", y=3, y2=3)
    spine = member(house, "S")
    other.post(spine.get_absolute_url(), form_data(spine, thickness=240))
    post(browser, house, **typed)
    assert (member(house, "S").specific().thickness, at(house, "S")) == (240, [[0, 3], [8, 3]])
    assert "A colleague has moved it" in other.post(address(house), typed | {f"m{spine.pk}-y": 1}).text
    assert "Nothing is there" in post(other, house, tool="move", points="4 2; 4 1")[0]
    assert at(house, "S") == [[0, 3], [8, 3]]


def test_undo_takes_back_one_edit_at_a_time(browser, house):
    before = forces(house, "W1")
    post(browser, house, tool="move", points="8 1; 9 1")
    post(browser, house, tool="wall", points="4 0; 4 2")
    post(browser, house, do=f"delete:{member(house, 'S').pk}")
    for _step in range(3):
        assert post(browser, house, do="undo") == []
    assert (house.members.present().count(), at(house, "S"), forces(house, "W1")) == (10, [[0, 2], [8, 2]], before)
    assert is_in_step()


def test_undo_never_takes_back_a_colleagues_change(browser, colleague, house):
    post(browser, house, tool="move", points="4 2; 4 3")
    colleague().post(member(house, "S").get_absolute_url(), form_data(member(house, "S"), thickness=240))
    assert "S has been changed since" in post(browser, house, do="undo")[0]


def test_an_opening_gets_the_offices_shortest_lintel_that_spans_it(browser, user, house):
    for span in (1000, 1500, 2500):
        own = {"declared_span": span, "bearing": 125, "width": 70, "weight": 0.35, "M_Rd": 3, "V_Rd": 14}
        LintelProduct.objects.create(office=user.office, name=f"L{span}", **own)
    for x in (2, 6):
        post(browser, house, tool="opening", points=f"{x} 0", width=1250, height=1250, sill=900)
    lintel = house.members.get(type="lintel").specific()
    assert (lintel.name, lintel.M_Rd, lintel.width, lintel.status) == ("4 × L1500", 12, 280, "pass")
    assert lintel.on_plan().masonry_above == 850
    post(browser, house, do=f"delete:{member(house, 'W1').pk}")
    assert not house.members.present().filter(type="lintel")


def test_a_copied_storey_goes_in_above_and_raises_the_others(browser, house):
    post(browser, house, do="copy")
    assert dict(Storey.objects.filter(project=house).values_list("name", "level")) == {
        "1": 0,
        "4": 3.25,
        "2": 6.5,
        "3": 9.75,
    }
    assert forces(house, "W2")["permanent"] == close(27 + 2 * 0.9375)


@pytest.mark.parametrize("points", ["", "1", "a b", "1 1", "1 1; 1 1", "1 1; 1e9 1", "0 0; 0 nan", "0 0; 500 0"])
def test_bad_points_get_a_message_and_change_nothing(browser, house, points):
    assert post(browser, house, tool="wall", points=points)
    assert house.members.count() == 10


def test_the_plan_downloads_as_dxf_in_the_projects_coordinates(browser, user):
    project = drawn([wall("<W> %%c", (-700_000, -1_000_000), (-699_996, -1_000_000))], user)
    space = ezdxf.read(StringIO(browser.get(f"/projects/{project.pk}/plan.dxf").text)).modelspace()
    assert space.query("LWPOLYLINE")[0].get_points("xy")[2] == pytest.approx((-699_996, -999_999.85), abs=1e-6)
    assert space.query("TEXT")[0].dxf.text.startswith("<W> __c")
    assert "<W>" not in browser.get(address(project)).text


def test_the_page_and_the_loads_show_each_mark_and_each_fault(browser, user):
    project = drawn([wall("A", (0, 0), (4, 0)), wall("B", (2, 0.2), (2, 3))], user)
    assert "nearly meet" in browser.get(address(project)).text
    assert "Plan of 1" in browser.get(f"/projects/{project.pk}/loads/").text


def test_a_monopitch_makes_gables_of_all_walls_but_the_lowest(browser, user):
    earlier = roof(outline=box(20, 0, 28, 5), form="monopitch")
    project = drawn([*ring("W", ROOM), earlier], user, build_up={"pitch": 15})
    post(browser, project, tool="room", area_kind="timber-roof", points="1 1")
    walls = [member(project, f"W{n}").specific() for n in (1, 2, 3, 4)]
    assert [each.is_gable for each in walls] == [False, True, True, True]
    assert walls[2].on_plan().height == round(3000 + 5000 * math.tan(math.radians(15)))
