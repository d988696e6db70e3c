"""A project's members as a workbook, and back.

There is a sheet for each kind of material, for each member type, and for each type's table of rows
(`masonry-wall.loads`). Members are told apart by their marks; a repeated mark gets " #2".
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from django.utils.translation import gettext as _

from members.batches.batch import Batch
from members.batches.progress import READING, counted
from members.building.load_path import LoadPath, is_described
from members.forms.base import grids_of
from members.forms.differences import differences
from members.forms.entries import entry_of_member, with_names
from members.models import Member, Project, Rows
from members.models.shared import told_apart
from members.registry import MemberType, RowTable, material_types, member_types
from members.sheet import Json, Message
from offices.merging import merged
from offices.models import User

from ..projectfile import MOST_MEMBERS, ProjectFileError, editor_from
from .cells import key_of
from .earlier import as_they_were
from .plans import (
    OPENED,
    Line,
    Plan,
    clash,
    downloaded,
    downloaded_as,
    lines_of,
    lines_with_grids,
    located,
    opened_column,
    store_line,
    tried,
)
from .reading import Sheet
from .writing import Book

FOUNDATIONS = "foundations"
RESULTS = ("verdict", "utilisation", "governing")


def _by_mark(project: Project) -> dict[str, Member]:
    members = project.members.present().defer("result", "notes").in_bulk()
    return {mark: members[pk] for pk, mark in told_apart((pk, each.mark) for pk, each in members.items()).items()}


def export(project: Project, plain: Callable[[Message | None], str], verdicts: dict[str, str]) -> bytes:
    """`plain` and `verdicts` put stored results into words."""
    book, members = Book(), _by_mark(project)
    results = dict(zip(RESULTS, (_("Verdict"), _("Utilisation"), _("Governed by")), strict=True))
    stored = Batch(project.office_id, None, keeps=False).members([member.pk for member in members.values()])
    inputs = {member.pk: entry_of_member(member, rows) for member, rows in stored}
    used = {member.type for member in members.values()}
    for key, kind in sorted(member_types.items(), key=lambda item: item[0] not in used):
        entries: list[Json] = [
            inputs[member.pk]
            | {"mark": mark, "type": key, "version": member.version, "verdict": plain(verdicts[member.status])}
            | {"utilisation": member.utilisation, "governing": plain(member.governing)}
            for mark, member in members.items()
            if member.type == key
        ]
        book.add(key, kind.form, entries, results, {"type": _("Type"), "version": _("Version")})
        for table in kind.tables:
            rows = (row | {"member": entry["mark"]} for entry in entries for row in entry.get(table.name, ()))
            book.add(f"{key}.{table.name}", table.form, rows, {"member": _("Member")}, {})
    for key, material in material_types.items():
        present = project.shared.materials(material.model)
        book.add(key, material.form, (downloaded(material.form, each) for each in present), {}, opened_column())
    if is_described(project):
        book.add_plain(FOUNDATIONS, *LoadPath(project).for_spreadsheet(plain))
    return book.as_bytes()


@dataclass
class _Wanted:
    """What the file says of one member."""

    kind: MemberType
    line: Line | None = None
    rows: dict[str, list[Line]] = field(default_factory=dict)


def upload(raw: bytes, project: Project, author: User | None, *, keep: bool, sheet_name: str = "") -> Plan:
    """Members that the file doesn't name stay as they are. A CSV file stands for the sheet `sheet_name`."""

    def work(sheets: list[Sheet], plan: Plan) -> None:
        known = [
            *material_types,
            *member_types,
            *(f"{key}.{t.name}" for key, kind in member_types.items() for t in _tables_of(kind)),
            *(f"{key}.{t.name}" for key, kind in material_types.items() for t in grids_of(kind.form)),
        ]
        names, named = {key_of(name): name for name in known}, {}
        for sheet in sheets:
            name = names.get(key_of(sheet.name)) or (
                names.get(key_of(sheet_name)) or _type_in(sheet) if len(sheets) == 1 else None
            )
            if key_of(sheet.name) == FOUNDATIONS:
                continue
            if name is None or name in named:
                plan.problems.append(
                    _("The sheet “%(name)s” must have one of these names, once: %(names)s.")
                    % {"name": sheet.name or sheet_name, "names": ", ".join(known)}
                )
            else:
                named[name] = replace(sheet, name=sheet.name or name)
        batch = plan.batch
        assert batch
        own, renamed = batch.project(project.pk), {}
        for key in (key for key in material_types if key in named):
            renamed[material_types[key].model] = _materials(named, key, own, plan)
        plan.problems += (
            _("The sheet “%(name)s” needs the sheet “%(other)s” beside it.") % {"name": name, "other": key}
            for name in named
            if (key := name.partition(".")[0]) in material_types and key not in named
        )
        wanted = _wanted(named, plan)
        if len(wanted) > MOST_MEMBERS:
            plan.problems.append(_("At most %(most)s rows are allowed here.") % {"most": MOST_MEMBERS})
            return
        # A colleague's new member may take a mark that the file wants for a new one of its own.
        marks = project.members.present().values_list("mark", flat=True)
        batch.relies_on(lambda: {mark.casefold() for mark in marks.all()} & wanted.keys())
        listed = {mark.casefold(): member.pk for mark, member in _by_mark(project).items()}
        stored = {each[0].pk: each for each in batch.members([listed[mark] for mark in wanted if mark in listed])}
        new = [mark for mark in wanted if mark not in listed]
        ids = dict(zip(new, batch.ids(Member, len(new)), strict=True))
        own.shared.marks().update({ids[mark]: line.entry["mark"] for mark in new if (line := wanted[mark].line)})
        for mark, each in counted(READING, wanted.items()):
            tables = [table.name for table in _tables_of(each.kind) if f"{each.kind.key}.{table.name}" in named]
            member, rows = (
                stored[listed[mark]] if mark in listed else (each.kind.model(project=own, pk=ids[mark]), None)
            )
            _member(each, member, rows, tables, renamed, plan)
        plan.problems += [] if plan.problems else batch.link_problems()

    return tried(raw, project.office_id, work, keep=keep, author=author)


def _tables_of(kind: MemberType) -> list[RowTable]:
    return [*kind.tables, *grids_of(kind.form)]


def _type_in(sheet: Sheet) -> str | None:
    """A lone sheet of members is known by its column `type`."""
    found = {str(cell).casefold() for _number, cells in sheet.rows for cell in cells} & member_types.keys()
    return found.pop() if len(found) == 1 else None


def _materials(named: Mapping[str, Sheet], key: str, project: Project, plan: Plan) -> dict[str, str]:
    """Returns the present names of those that a colleague has renamed, by the names that the file knows."""
    kind, renamed = material_types[key], {}
    stored = {each.pk: each for each in project.shared.materials(kind.model)}
    grids = {name.removeprefix(f"{key}."): sheet for name, sheet in named.items() if name.startswith(f"{key}.")}
    lines = lines_with_grids(named[key], grids, kind.form, [OPENED], plan)
    is_untold = not any(OPENED in line.entry for line in lines) and (created := named[key].created) is not None
    earlier = as_they_were(key, stored.values(), project, created) if is_untold and created else {}
    for line in lines:
        if (name := line.entry.get("name") or "") in earlier:
            line.entry[OPENED] = downloaded(kind.form, earlier[name])[OPENED]
        pk, base = downloaded_as(line)
        if base and pk in stored and base.get("name") == name:
            renamed[name] = stored[pk].name
        else:
            pk = next((each.pk for each in stored.values() if each.name == name), None)
        store_line(line, kind.form, stored.pop(pk, None) or kind.model(project=project), plan)
    return renamed


def _wanted(named: dict[str, Sheet], plan: Plan) -> dict[str, _Wanted]:
    wanted: dict[str, _Wanted] = {}
    for key in (key for key in named if key in member_types):
        for line in lines_of(named[key], member_types[key].form, [*RESULTS, "type", "version"], plan):
            mark = (line.entry.get("mark") or "").casefold()
            if not mark or mark in wanted:
                plan.problems.append(line.problem("mark", _("Each member needs a mark of its own.")))
            elif (line.entry.get("type") or key).casefold() != key:
                plan.problems.append(
                    line.problem("type", _("This sheet is for members of the type %(type)s.") % {"type": key})
                )
            else:
                wanted[mark] = _Wanted(member_types[key], line)
    for key, kind in member_types.items():
        for table in (table for table in _tables_of(kind) if f"{key}.{table.name}" in named):
            for line in lines_of(named[f"{key}.{table.name}"], table.form, ["member"], plan):
                each = wanted.setdefault((line.entry.get("member") or "").casefold(), _Wanted(kind))
                if each.kind is kind:
                    each.rows.setdefault(table.name, []).append(line)
                else:
                    plan.problems.append(
                        line.problem("member", _("This sheet is for members of the type %(type)s.") % {"type": key})
                    )
    return wanted


def _member(
    wanted: _Wanted,
    member: Member,
    rows: Rows | None,
    tables: list[str],
    renamed: Mapping[type, Mapping[str, str]],
    plan: Plan,
) -> None:
    """A new member has no `rows`."""
    kind, line = wanted.kind, wanted.line or next(iter(wanted.rows.values()))[0]
    column = "mark" if wanted.line else "member"
    if rows is None and wanted.line is None:
        plan.problems.append(
            line.problem(column, _("“%(name)s” is not defined.") % {"name": line.entry.get(column) or ""})
        )
        return
    if kind.key != member.KEY:
        plan.problems.append(line.problem(column, _("The project has a member of another type with this mark.")))
        return
    before = {} if rows is None else entry_of_member(member, rows)
    base = _as_downloaded(member, line) if wanted.line and rows is not None else None
    base = before if base is None else base
    mine = (line.over(kind.form, base) if wanted.line else dict(base)) | ({"mark": base["mark"]} if base else {})
    for name, model in member.material_fields().items():
        mine[name] = renamed.get(model, {}).get(mine.get(name, ""), mine.get(name))
    for table in (
        table for table in _tables_of(kind) if table.name in tables and (wanted.line or table.name in wanted.rows)
    ):
        mine[table.name] = [row.over(table.form, {}) for row in wanted.rows.get(table.name, ())] or None
    after, clashing = merged(base, before, mine)
    changes = list(differences(kind.form, before, after, kind.tables)) if before else []
    plan.problems += (clash(line, each) for each in changes if each.name in clashing)
    try:
        if changes or rows is None:
            assert plan.batch
            plan.batch.store(member, editor_from(after, member, "").rows())
        plan.note(str(after.get("mark")), rows is None, changes)
    except ProjectFileError as error:
        plan.problems += located(error, line, wanted.rows)


def _as_downloaded(member: Member, line: Line) -> Json | None:
    """The member's inputs at the version that its row names, if a colleague has saved it since."""
    version = str(line.entry.get("version") or "")
    if not (version.isascii() and version.isdigit() and len(version) < 9) or int(version) == member.version:
        return None
    inputs = member.history.filter(number=version, inputs__isnull=False).values_list("inputs", flat=True).first()
    return with_names(member, inputs) if inputs else None
