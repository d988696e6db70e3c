"""A change flows down, and links survive whatever is done to a project."""

import random
from collections import Counter
from io import BytesIO

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from members.batches.batch import carried_out
from members.building.load_path import LoadPath
from members.exchange.projectfile import read_project, write_project
from members.exchange.spreadsheets import schedules
from members.models import BuildUp, Member, Project, Storey
from members.versions.copying import copy_of
from reports.assembly import assemble
from reports.snapshots import snapshot
from tests.building import built, forces, member, wall
from tests.support import close, form_data, is_in_step, opened


@pytest.fixture
def house(user):
    floor = {"of": "build-up:Floor", "width": 2}
    members = [
        wall("C", {"of": "member:B"}, floor, storey="1"),
        wall("B", {"of": "member:A"}, floor, storey="2"),
        wall("A", {"of": "build-up:Roof", "width": 2}, storey="3"),
    ]
    members.insert(0, wall("X", loads=[{"N": 50}]))
    return built(members, user=user)


def save(browser, found, **changes):
    return browser.post(found.get_absolute_url(), form_data(found, **changes))


def weight(project, mark):
    return forces(project, mark)["permanent"]


def test_a_change_flows_down_lapses_sign_offs_and_is_recorded(browser, house, user):
    house.members.update(checker=user)
    assert save(browser, member(house, "A"), thickness=400).status_code == 302
    assert weight(house, "C") == close(3 * 10 + 2 * 9 + 12)
    assert [each.mark for each in house.members.filter(checker=user)] == ["X"]
    assert "The member above: B" in browser.get(f"/members/{member(house, 'C').pk}/history/").text
    assert is_in_step()


def test_a_change_rechecks_only_what_it_reaches(browser, house, monkeypatch):
    checked, calculate = [], Member.calculate
    data = form_data(member(house, "A"), notes="Only a note"), form_data(member(house, "B"), thickness=400)
    monkeypatch.setattr(
        Member, "calculate", lambda self, *a, **k: checked.append(self.mark) or calculate(self, *a, **k)
    )
    for mark, typed in zip("AB", data, strict=True):
        browser.post(member(house, mark).get_absolute_url(), typed)
    assert checked == ["A", "B", "C"]


def test_a_thicker_layer_moves_every_wall_below(browser, house):
    url = BuildUp.objects.get(name="Roof").get_absolute_url()
    assert browser.post(url, opened(browser, url) | {"layers-0-thickness": "200+40"}).status_code == 302
    assert weight(house, "C") == close(57 + 2)
    assert "Build-ups: Roof" in browser.get(f"/members/{member(house, 'C').pk}/history/").text
    assert is_in_step()


def test_a_loop_is_refused_on_the_page(browser, house):
    answer = save(
        browser, member(house, "A"), **{"sources-0-of": f"member:{member(house, 'C').pk}", "sources-0-width": ""}
    )
    assert "in a circle" in answer.text
    assert member(house, "A").version == 1


def test_a_member_of_another_project_is_no_source(browser, house):
    foreign = built([wall("F", loads=[{"N": 1}])]).members.get()
    assert "not in the project" in save(browser, member(house, "B"), **{"sources-0-of": f"member:{foreign.pk}"}).text


def test_a_request_without_the_grid_keeps_the_sources(browser, house):
    data = {key: value for key, value in form_data(member(house, "C"), thickness=400).items() if "sources" not in key}
    browser.post(member(house, "C").get_absolute_url(), data)
    assert weight(house, "C") == close(60)


def test_deleting_asks_first_and_leaves_nothing_lighter(browser, house):
    url = f"/lists/member/{member(house, 'A').pk}/"
    assert "carry the load of A: B" in browser.post(f"{url}delete/").text
    browser.post(f"{url}delete/", {"confirmed": ""})
    assert [member(house, mark).status for mark in "BC"] == ["unverified"] * 2
    for again in (read_project(write_project(house), house.office), copy_of(house, house.office.users.get())):
        assert member(again, "C").status == "unverified"
    assert "A (deleted)" in browser.get(member(house, "B").get_absolute_url()).text
    browser.post(f"{url}restore/")
    assert weight(house, "C") == close(57)


def test_a_build_up_in_use_stays(browser, house):
    assert (
        "used by A" in browser.post(f"/lists/build-up/{BuildUp.objects.get(name='Roof').pk}/delete/", follow=True).text
    )


def test_shares_that_miss_the_whole_are_named(browser, house):
    copy_of(member(house, "C"), house.office.users.get())
    assert "under B take 200 % of its load: C, C1" in browser.get(house.get_absolute_url()).text


def test_files_copies_and_selections_give_the_same_results(house, user):
    selection = read_project(write_project(house, [member(house, "C")]), user.office)
    assert {each.mark for each in selection.members.all()} == set("ABC")
    for other in (selection, read_project(write_project(house), user.office), copy_of(house, user)):
        assert member(other, "C").result == member(house, "C").result
        assert member(other, "C").sources[0]["of"] == f"member:{member(other, 'B').pk}"


def test_a_schedule_carries_layers_sources_and_foundations(browser, house, user):
    book = load_workbook(BytesIO(browser.get(f"/projects/{house.pk}/schedule.xlsx").content))
    assert [row[:1] + row[5:8] for row in book["foundations"].values][2] == ("C", 57, 6, 1.5)

    def upload():
        book.save(raw := BytesIO())
        return schedules.upload(raw.getvalue(), house, user, keep=True)

    plan = upload()
    assert (plan.problems, plan.created, plan.changed) == ([], [], [])
    book["build-up.layers"]["D3"] = 240
    assert upload().problems == []
    assert weight(house, "C") == close(61)
    book["masonry-wall.sources"].append(["A", "member:C"])
    assert "circle" in upload().problems[0]


def test_a_copied_storey_goes_into_the_stack(house, user):
    copy_of(Storey.objects.get(name="2"), user)
    assert weight(house, "C") == close(57 + 19)
    assert list(LoadPath(house).warnings()) == []
    assert is_in_step()


def test_a_renamed_storey_takes_its_members_along(browser, house):
    url = Storey.objects.get(name="2").get_absolute_url()
    browser.post(url, opened(browser, url) | {"name": "Upper"})
    assert member(house, "B").storey == "Upper"
    assert [each.name for each in Storey.objects.all()] == ["1", "Upper", "3"]


def test_a_batch_follows_a_colleagues_change_above(house, user):
    def work(batch):
        for found, rows in batch.members([member(house, "C").pk]):
            found.thickness = 400
            batch.store(found, rows)
        commit = batch.commit

        def after_a_colleague():
            upper = member(house, "A").specific()
            upper.thickness = 400
            upper.save()
            commit()

        batch.commit = after_a_colleague

    carried_out(house.office_id, user, work)
    assert weight(house, "C") == close(63)
    assert is_in_step()


@pytest.mark.parametrize("stack", ["inner-walls", "outer-walls", "columns"])
def test_the_quick_start_makes_a_linked_stack(browser, user, stack):
    project = Project.objects.create(office=user.office, name="Empty")
    url = f"/projects/{project.pk}/quick-start/"
    assert "needs the snow zone" in browser.post(url, opened(browser, url) | {"stack": stack}).text
    assert not BuildUp.objects.exists()
    for _again in range(2):
        browser.post(url, opened(browser, url) | {"stack": stack, "snow_zone": "II", "wind_zone": "I"})
    assert (project.members.count(), Storey.objects.count(), BuildUp.objects.count()) == (6, 3, 2)
    assert len(LoadPath(project).foundations()) == 2


def test_an_office_keeps_a_build_up(browser, house):
    url = BuildUp.objects.get(name="Roof").get_absolute_url()
    browser.post(url, opened(browser, url) | {"keep": ""})
    new = f"/projects/{house.pk}/materials/build-up/"
    key = next(key for key in browser.get(new).context["presets"] if key.startswith("own"))
    assert opened(browser, f"{new}?from={key}")["layers-0-thickness"] == "200"


def test_the_report_has_a_chapter_of_loads(house, user):
    text = "".join(
        page.extract_text() for page in PdfReader(BytesIO(assemble(snapshot(house, user, issue=True)))).pages
    )
    assert [words for words in ("3 Loads", "Layers", "loads on the foundations", "5.1 X") if words not in text] == []


@pytest.mark.parametrize("seed", range(12))
def test_what_reaches_the_foundations_is_what_was_applied(seed):
    pick, members, applied = random.Random(seed), [], Counter()
    for number in range(8):
        length, width, N = pick.choice([None, 2, 3, 5]), pick.randint(1, 4), pick.randint(1, 30)
        kind = pick.choice(["permanent", "imposed-b", "snow", "wind"])
        own = wall(f"M{number}", {"of": "build-up:Roof", "width": width}, loads=[{"kind": kind, "N": N}])
        if length is None:
            own |= {"type": "masonry-pillar", "width": 1000}
            own["sources"][0]["length"] = 1
        members.append(own | ({"length": 1000 * length} if length else {}))
        for name, force in (
            (kind, N),
            ("permanent", 5 * width + 9),
            ("snow", 0.8 * width),
            ("imposed-h", 0.75 * width),
        ):
            applied[name] += force * (length or 1)
    for number, upper in enumerate(members):
        takers = pick.sample(members[number + 1 :], min(pick.randint(0, 2), 7 - number))
        for lower, share in zip(takers, pick.choice([(100,), (30, 70), (25, 25)]), strict=False):
            spread = {"length": 0.5} if "length" in lower and "length" not in upper else {}
            lower["sources"].append({"of": f"member:{upper['mark']}", "share": share} | spread)
    pick.shuffle(members)
    reached = Counter()
    for row, _left, found in LoadPath(built(members)).foundations():
        for (kind, _lifts), force in found.items():
            reached[kind.value] += force * (row.handed["length"] or 1000) / 1000
    assert dict(reached) == close(dict(applied), 1e-9)


@pytest.mark.parametrize(("stack", "bay"), [("inner-walls", 1), ("columns", 4)])
def test_the_quick_start_counts_the_floors_continuity(browser, user, stack, bay):
    project = Project.objects.create(office=user.office, name="Empty")
    url = f"/projects/{project.pk}/quick-start/"
    wishes = {"stack": stack, "snow_zone": "II", "storeys": 1, "span": 5, "other_span": 5, "bay": 4}
    browser.post(url, opened(browser, url) | wishes)
    assert forces(project, project.members.get().mark)["snow"] == close(1.25 * 5 * 0.8 * bay)
