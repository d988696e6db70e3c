"""Reads and writes project files. Reading goes through the same forms as the pages do."""

import copy
import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import IO, Any

from django import forms
from django.db.models import Model
from django.utils.translation import gettext as _

from offices.models import Office, User

from .checking import checking
from .fields import NumberFormField
from .forms.base import GroupedForm, ProjectForm
from .forms.editor import Editor, form_errors
from .models import Material, Member, Project
from .registry import OfficeTable, material_types, member_types, office_tables
from .sheet import Json

FORMAT = "posudek"
VERSION = 1
LARGEST_FILE = 20_000_000


class ProjectFileError(ValueError):
    def __init__(self, *problems: str) -> None:
        super().__init__("\n".join(problems))
        self.problems = list(problems)


def parse(stream: IO[bytes]) -> Json:
    """The file's content. UTF-8, UTF-16 and a byte-order mark are recognised."""
    raw = stream.read(LARGEST_FILE + 1)
    if len(raw) > LARGEST_FILE:
        raise ProjectFileError(_("The file is larger than %(size)s MB.") % {"size": LARGEST_FILE // 10**6})
    try:
        content = json.loads(raw, object_pairs_hook=_without_repeats)
    except ProjectFileError:
        raise
    except UnicodeDecodeError as error:
        raise ProjectFileError(_("The file is not in UTF-8 or UTF-16. Save it again as UTF-8.")) from error
    except json.JSONDecodeError as error:
        message = _("The file is damaged or is not JSON: see line %(line)s, column %(column)s.")
        raise ProjectFileError(message % {"line": error.lineno, "column": error.colno}) from error
    except (ValueError, RecursionError) as error:
        raise ProjectFileError(_("This is not a Posudek project file.")) from error
    if not isinstance(content, dict) or content.get("format") != FORMAT:
        raise ProjectFileError(_("This is not a Posudek project file."))
    version = content.get("version")
    if type(version) is not int or version < 1:
        raise ProjectFileError(_("The file does not state the version of its format."))
    if version > VERSION:
        raise ProjectFileError(_("The file comes from a newer Posudek. Upgrade to open it."))
    return content


def _without_repeats(pairs: list[tuple[str, Any]]) -> Json:
    found: Json = {}
    for key, value in pairs:
        if key in found:
            raise ProjectFileError(_("“%(key)s” is given twice in one place.") % {"key": key})
        found[key] = value
    return found


def read_project(content: Json, office: Office, author: User | None = None) -> Project:
    """Creates the project, all or nothing."""
    _refuse(
        _unknown_keys(content, ["format", "version", "project", "members", *material_types, *_carried_tables()], "")
    )
    with checking():
        project = _saved(ProjectForm, Project(office=office), content.get("project", {}), "project")
        problems: list[str] = []
        for key, kind in material_types.items():
            for place, entry in _entries(content, key, ""):
                try:
                    _saved(kind.form, kind.model(project=project), entry, place)
                except ProjectFileError as error:
                    problems += error.problems
        for key, table in _carried_tables().items():
            for place, entry in _entries(content, key, ""):
                entry = copy.copy(entry)
                author_of = entry.pop("entered_by", "") if isinstance(entry, dict) else ""
                _refuse(
                    []
                    if isinstance(author_of, str) and author_of.isprintable()
                    else [f"{place}.entered_by: " + _("Expected text in quotation marks.")]
                )
                _saved(
                    table.form,
                    table.model(office=office, project=project, entered_by=author_of[:160] or "?"),
                    entry,
                    place,
                )
        _refuse(problems)
        for place, entry in _entries(content, "members", ""):
            try:
                editor = editor_from(entry, _new_member(entry, project, place), place)
            except ProjectFileError as error:
                problems += error.problems
            else:
                editor.member.author = author
                editor.save()
        _refuse(problems)
    return project


def _carried_tables() -> dict[str, OfficeTable]:
    return {key: table for key, table in office_tables.items() if table.used_by}


def _new_member(entry: Any, project: Project, place: str) -> Member:
    key = entry.get("type") if isinstance(entry, dict) else None
    if not isinstance(key, str) or key not in member_types:
        raise ProjectFileError(f"{place}.type: " + _("Use one of: %(names)s.") % {"names": ", ".join(member_types)})
    return member_types[key].model(project=project)


def editor_from(entry: Json, member: Member, place: str) -> Editor:
    """A valid editor that holds a file's entry for the member."""
    tables = member.kind.tables
    data = _form_data(member.kind.form, entry, place, ["type", *(table.name for table in tables)])
    for name, model in member.material_fields().items():
        if data[name] is not None:
            found = model.objects.present().filter(project=member.project, name=data[name].strip()).first()
            if found is None:
                raise ProjectFileError(f"{place}.{name}: " + _("“%(name)s” is not defined.") % {"name": data[name]})
            data[name] = found.pk
    for table in tables:
        rows = list(_entries(entry, table.name, f"{place}."))
        if len(rows) > table.most:
            too_many = _("At most %(most)s rows are allowed here.") % {"most": table.most}
            raise ProjectFileError(f"{place}.{table.name}: {too_many}")
        data |= {f"{table.name}-TOTAL_FORMS": len(rows), f"{table.name}-INITIAL_FORMS": 0}
        for index, (row_place, row) in enumerate(rows):
            data |= {f"{table.name}-{index}-{k}": v for k, v in _form_data(table.form, row, row_place).items()}
    editor = Editor(member, data)
    if not editor.is_valid():
        _refuse(_located(editor.errors(), place))
    return editor


def _saved(form_class: type[GroupedForm], instance: Any, entry: Any, place: str) -> Any:
    form = form_class(_form_data(form_class, entry, place), instance=instance)
    if not form.is_valid():
        _refuse(_located(form_errors(form), place))
    return form.save()


def _form_data(form: type[GroupedForm], entry: Any, place: str, others: Iterable[str] = ()) -> Json:
    if not isinstance(entry, dict):
        raise ProjectFileError(f"{place}: " + _("Expected an object in { }."))
    problems = list(_unknown_keys(entry, [*form.base_fields, *others], f"{place}."))
    data = {}
    for name, field in form.base_fields.items():
        value = entry.get(name)
        data[name] = _default(form._meta.model, name) if value is None else value
        if value is not None and (expected := _wrong_type(field, value)):
            problems.append(f"{place}.{name}: {expected}")
    _refuse(problems)
    return data


def _wrong_type(field: forms.Field, value: Any) -> str | None:
    if isinstance(field, forms.BooleanField):
        return None if isinstance(value, bool) else _("Expected true or false.")
    if isinstance(field, NumberFormField):
        return None if type(value) in (int, float, str) else _("Enter a number.")
    if isinstance(field, forms.TypedChoiceField):
        allowed = [key for key, _label in field.choices]  # type: ignore[misc, union-attr]
        return None if str(value) in allowed else _("Use one of: %(names)s.") % {"names": ", ".join(allowed)}
    is_text = isinstance(value, str) and not any("\ud800" <= letter <= "\udfff" for letter in value)
    return None if is_text else _("Expected text in quotation marks.")


def _default(model: type[Model], name: str) -> Any:
    field: Any = model._meta.get_field(name)
    return field.get_default() if field.has_default() else None


def _entries(content: Json, key: str, place: str) -> Iterator[tuple[str, Any]]:
    entries = content.get(key, [])
    if not isinstance(entries, list):
        raise ProjectFileError(f"{place}{key}: " + _("Expected a list in [ ]."))
    return ((f"{place}{key}[{index}]", entry) for index, entry in enumerate(entries))


def _unknown_keys(entry: Json, known: list[str], place: str) -> Iterator[str]:
    """A misspelt key is refused: ignoring it could drop a load."""
    return (f"{place}{key}: " + _("Unknown field.") for key in entry if key not in known)


def _located(errors: Iterable[tuple[str, str, str]], place: str) -> Iterator[str]:
    for name, _label, message in errors:
        path = "{}[{}].{}".format(*name.split("-")) if name.count("-") == 2 else name
        yield f"{place}.{path}: {message}".replace(".__all__", "")


def _refuse(problems: Iterable[str]) -> None:
    if found := list(problems):
        raise ProjectFileError(*found)


def write_project(project: Project, members: Iterable[Member] | None = None) -> Json:
    content: Json = {"format": FORMAT, "version": VERSION, "project": entry_of(ProjectForm, project)}
    for key, kind in material_types.items():
        if entries := [entry_of(kind.form, m) for m in kind.model.objects.present().filter(project=project)]:
            content[key] = entries
    for key, table in _carried_tables().items():
        assert table.used_by
        rows = [entry_of(table.form, row) | {"entered_by": row.entered_by} for row in table.used_by(project)]
        if rows:
            content[key] = list({json.dumps(row): row for row in rows}.values())
    chosen = project.members.present().only("type") if members is None else members
    return content | {"members": [member_entry(member.specific()) for member in chosen]}


def member_entry(member: Member) -> Json:
    rows = member.stored_rows()
    tables = {t.name: [entry_of(t.form, row) for row in rows[t.name]] for t in member.kind.tables if rows[t.name]}
    return {"type": member.type, **entry_of(member.kind.form, member), **tables}


def entry_of(form: type[GroupedForm], instance: Model) -> Json:
    """The instance's fields, with defaults left out."""
    entry = {}
    for name in form.base_fields:
        value = getattr(instance, name)
        if value != _default(type(instance), name):
            whole = isinstance(value, float) and value.is_integer()
            entry[name] = value.name if isinstance(value, Material) else int(value) if whole else value
    return entry


def examples() -> dict[str, Path]:
    """The published examples that the apps ship, by name."""
    folders = dict.fromkeys(Path(kind.model._meta.app_config.path) / "examples" for kind in member_types.values())
    return {path.stem: path for folder in folders for path in sorted(folder.glob("*.json"))}
