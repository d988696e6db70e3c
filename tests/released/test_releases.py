"""What each release stored still opens whole: an office's backup, and its project as a file and as a schedule."""

import gzip
import hashlib
import json
from datetime import UTC, datetime, timedelta
from io import BytesIO
from pathlib import Path

import pytest
from openpyxl import load_workbook

from benchmarks.support.server import Server, Visitor, fresh_database
from members.exchange.projectfile import read_project, write_project
from members.exchange.spreadsheets import schedules
from tests.support import posudek

pytestmark = pytest.mark.parametrize(
    "release", sorted(Path(__file__).parent.glob("[0-9]*")), ids=lambda path: path.name
)


def tables_of(backup):
    tables, label, columns = {}, "", []
    for line in map(json.loads, gzip.decompress(backup.read_bytes()).splitlines()):
        if isinstance(line, list):
            tables[label].append(dict(zip(columns, line, strict=True)))
        elif "table" in line:
            label, columns = line["table"], line["columns"]
            tables[label] = []
    return tables


def test_its_project_file_opens_whole(release, office):
    content = json.loads((release / "project.json").read_bytes())
    project = read_project(content, office)
    assert write_project(project) == content
    assert all(member.result["requirements"][0]["id"] != "calculation" for member in project.members.all())


@pytest.fixture
def empty_database():
    with fresh_database() as url:
        yield url


def test_its_office_opens_whole(release, tmp_path, data, empty_database):
    """PostgreSQL is upgraded in place. Restoring a backup does the same to an SQLite database of its own."""
    backup, place = release / "backup.jsonl.gz", {"data": data, "database": empty_database}
    stored = tables_of(backup)
    assert all(stored.values()), "every table has rows to lose"
    if empty_database:
        script = f"from config import backups, database; backups.recreate({str(backup)!r}); database.migrate()"
        assert posudek("shell", "--no-imports", "-c", script, **place).stderr == ""
    else:
        assert posudek("restore", backup, **place).returncode == 0
    posudek("backup", tmp_path / "again", **place)
    restored = tables_of(tmp_path / "again")
    for label, rows in stored.items():
        assert all(old.items() <= new.items() for old, new in zip(rows, restored[label], strict=True)), label

    with Server(**place) as server:
        visitor = Visitor.signed_in(server)
        assert json.loads(visitor.get("/projects/1/export/")) == json.loads((release / "project.json").read_bytes())
        for member in stored["members.Member"]:
            assert member["mark"] in visitor.get(f"/members/{member['id']}/history/")
        with visitor.opener.open(f"{server.address}/reports/1/report.pdf") as issued:
            assert hashlib.sha256(issued.read()).hexdigest() == stored["reports.Report"][0]["pdf_hash"]


def test_its_schedule_merges_into_its_project_and_fills_an_empty_one(release, user, project):
    content, raw = json.loads((release / "project.json").read_bytes()), (release / "schedule.xlsx").read_bytes()
    own = read_project(content, user.office, user)
    plan = schedules.upload(raw, own, user, keep=True)
    assert (plan.problems, plan.created, plan.changed) == ([], [], [])

    book = load_workbook(BytesIO(raw))
    sheet = book["masonry-wall"]
    names = next(row for row in sheet.iter_rows() if "height [mm]" in [cell.value for cell in row])
    sheet.cell(sheet.max_row, [cell.value for cell in names].index("height [mm]") + 1, 2345)
    book.save(edited := BytesIO())
    plan = schedules.upload(edited.getvalue(), own, user, keep=True)
    assert (plan.problems, [[each.name for each in changes] for _mark, changes in plan.changed]) == ([], [["height"]])

    vars(project).update({name: value for name, value in content["project"].items() if name != "name"})
    project.save()
    assert schedules.upload(raw, project, user, keep=True).problems == []
    assert sorted(project.members.values_list("type")) == sorted(own.members.values_list("type"))


def test_its_schedule_keeps_what_a_colleague_has_changed_in_a_masonry_since(release, user):
    own = read_project(json.loads((release / "project.json").read_bytes()), user.office, user)
    book = load_workbook(release / "schedule.xlsx")
    book.properties.created = datetime.now(UTC).replace(tzinfo=None) - timedelta(minutes=1)
    masonry = own.members.filter(type="masonry-wall").first().specific().masonry
    if "opened" in (names := [cell.value for cell in book["masonry"][2]]):  # it carries the ids of another database
        book["masonry"].delete_cols(names.index("opened") + 1)
    row = next(row for row in book["masonry"].iter_rows() if row[0].value == masonry.name)
    row[names.index("unit_weight [kN/m³]")].value = 12.5
    book.save(edited := BytesIO())
    for change in ({"f_u": 6}, {"name": "Renamed", "f_u": 5}):
        vars(masonry).update(change)
        masonry.save()

    assert schedules.upload(edited.getvalue(), own, user, keep=True).problems == []
    masonry.refresh_from_db()
    assert (masonry.name, masonry.f_u, masonry.unit_weight) == ("Renamed", 5, 12.5)
