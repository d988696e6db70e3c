"""Turns a file, as Czech or English Excel saves it, into sheets of cells."""

import csv
import io
import posixpath
import re
import warnings
import zipfile
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from defusedxml import ElementTree
from django.utils.translation import gettext as _

from members.typed.numbers import decimal_mark

LARGEST_FILE = 20_000_000
LARGEST_UNPACKED = 160_000_000
MOST_ROWS = 200_000
MOST_COLUMNS = 200
MOST_CELLS = 20_000_000
"""With the empty ones, which cost nothing to write into a workbook."""
LAST_ROW = 2**20

_DECIMAL = {
    mark: re.compile(rf"[-−+]?(0\{mark}\d+|[\d\s]*\d\{mark}(\d{{1,2}}|\d{{4,}}))([eE][-+]?\d+)?") for mark in ",."
}
_ROW = re.compile(rb"<(?:\w{1,8}:)?row [^<>]{1,400}>")
_UNCALCULATED = re.compile(rb"(</f>|<f [^<>]*/>)\s*+(<v\s*+/>|<v></v>)?\s*+</c>")


class TableError(ValueError):
    def __init__(self, *problems: str) -> None:
        super().__init__("\n".join(problems))
        self.problems = list(problems)


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: Sequence[tuple[int, Sequence[Any]]]
    """Each row that isn't empty, with its number. An empty cell is None."""
    mark: str
    """The decimal mark of numbers that come as text; "?" where the file gives no hint."""
    hidden: frozenset[int] = frozenset()
    """The numbers of the rows that a filter or the user has hidden."""
    created: datetime | None = None
    """When its workbook was first written."""


def read(raw: bytes) -> list[Sheet]:
    if len(raw) > LARGEST_FILE:
        raise TableError(_("The file is larger than %(size)s MB.") % {"size": LARGEST_FILE // 10**6})
    if raw.startswith(b"PK"):
        return _workbook(raw)
    if raw.startswith(b"\xd0\xcf\x11\xe0"):
        raise TableError(_("This is an old or a password-protected Excel file. Save it as XLSX or CSV."))
    text = _decoded(raw)
    if re.search("[\0-\x08]", text):
        raise TableError(_("This is neither CSV nor XLSX."))
    return [from_text(text)]


def _decoded(raw: bytes) -> str:
    if raw.startswith((b"\xff\xfe", b"\xfe\xff")):
        encodings = ["utf-16"]
    elif raw.count(0) > len(raw) / 4:
        encodings = ["utf-16-le" if raw[1::2].count(0) > raw[::2].count(0) else "utf-16-be"]
    else:
        encodings = ["utf-8-sig", "cp1250"]
    for encoding in encodings:
        try:
            return raw.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding == "utf-8-sig" and _is_mostly_utf8(raw):
                line = raw.count(b"\n", 0, error.start) + 1
                raise TableError(
                    _("Line %(line)s has a character in another encoding than the rest. Save the file again as UTF-8.")
                    % {"line": line}
                ) from error
    raise TableError(_("This is neither CSV nor XLSX."))


def _is_mostly_utf8(raw: bytes) -> bool:
    """A few pairs of Czech letters in Windows-1250 happen to be UTF-8 too, but never most of them."""
    text = raw.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return text.startswith("\ufeff") or sum(not letter.isascii() for letter in text) - broken >= broken


def from_text(text: str, *, pasted: bool = False) -> Sheet:
    """Pasted numbers that could be read either way follow the page's language; a file's follow its delimiter."""
    declared = re.match(r"sep=(.)\r?\n", text)
    delimiter = declared[1] if declared else _delimiter(text)
    try:
        rows = _kept(
            csv.reader(
                io.StringIO("\n" + text[declared.end() :] if declared else text, newline=""), delimiter=delimiter
            )
        )
    except csv.Error as error:
        raise TableError(_("This is neither CSV nor XLSX.")) from error
    return Sheet("", rows, _mark(rows, decimal_mark() if pasted else {";": ",", ",": "."}.get(delimiter, "?")))


def _delimiter(text: str) -> str:
    """A title may hold any of them, and a lone column of Czech numbers holds commas that divide nothing."""
    lines = [line for line in re.sub(r'"[^"]*"', "x", text[:20_000]).splitlines() if line.strip()]
    for delimiter in "\t;":
        if sum(delimiter in line for line in lines) >= max(len(lines) / 2, 2) or all(
            delimiter in line for line in lines[-2:]
        ):
            return delimiter
    has_header = any("," in line for line in lines if re.search(r"[^\W\d]", line))
    return "," if has_header and "," in lines[-1] else ";"


def _mark(rows: Sequence[tuple[int, Sequence[Any]]], otherwise: str) -> str:
    texts = [cell for _number, cells in rows for cell in cells if isinstance(cell, str)]
    seen = [mark for mark, pattern in _DECIMAL.items() if any(map(pattern.fullmatch, texts))]
    return seen[0] if len(seen) == 1 else otherwise


def _kept(rows: Iterable[Sequence[Any]]) -> list[tuple[int, Sequence[Any]]]:
    kept: list[tuple[int, Sequence[Any]]] = []
    seen = 0
    for number, row in enumerate(rows, 1):
        seen += len(row)
        cells = [(cell.strip() or None) if isinstance(cell, str) else cell for cell in row]
        if cells.count(None) < len(cells):
            kept.append((number, cells[:MOST_COLUMNS]))
        too_wide = any(cell is not None for cell in cells[MOST_COLUMNS:])
        if len(kept) > MOST_ROWS or too_wide or seen > MOST_CELLS or number > LAST_ROW:
            raise TableError(
                _("A sheet may have %(rows)s rows and %(columns)s columns at most.")
                % {"rows": MOST_ROWS, "columns": MOST_COLUMNS}
            )
    return kept


def _workbook(raw: bytes) -> list[Sheet]:
    from openpyxl import load_workbook
    from openpyxl.utils.escape import unescape

    try:
        with zipfile.ZipFile(io.BytesIO(raw)) as archive:
            # The reader never unpacks more than an entry declares.
            if sum(entry.file_size for entry in archive.infolist()) > LARGEST_UNPACKED or len(archive.infolist()) > 500:
                raise TableError(
                    _("The workbook unpacks to more than %(size)s MB.") % {"size": LARGEST_UNPACKED // 10**6}
                )
            hidden = {}
            for name in (name for name in archive.namelist() if name.startswith("xl/worksheets/")):
                if _has_uncalculated(xml := archive.read(name)):
                    raise TableError(_("The workbook has formulas without results. Open it in Excel and save it."))
                hidden[name] = _hidden_rows(xml)
            parts = _parts_by_title(archive)
        with warnings.catch_warnings(action="ignore"):
            sheets, book = [], load_workbook(io.BytesIO(raw), read_only=True, data_only=True)
            created = book.properties.created and book.properties.created.replace(tzinfo=UTC)
            for sheet in book.worksheets:
                sheet.reset_dimensions()
                rows = _kept(
                    [unescape(cell) if isinstance(cell, str) else cell for cell in row] for row in sheet.values
                )
                sheets.append(
                    Sheet(sheet.title, rows, _mark(rows, "?"), hidden.get(parts[sheet.title], frozenset()), created)
                )
    except TableError:
        raise
    except Exception as error:  # a damaged workbook can make the reader raise nearly anything
        raise TableError(_("The workbook is damaged, or is not XLSX.")) from error
    return [sheet for sheet in sheets if sheet.rows]


def _parts_by_title(archive: zipfile.ZipFile) -> dict[str, str]:
    """Where each sheet lies in the archive, for its hidden rows, which openpyxl doesn't report as it streams."""

    def targets(part: str) -> dict[str, tuple[str, str]]:
        folder, name = posixpath.split(part)
        links = ElementTree.fromstring(archive.read(posixpath.join(folder, "_rels", f"{name}.rels")))
        paths = ((each, posixpath.normpath(posixpath.join("/", folder, each.get("Target")))) for each in links)
        return {each.get("Id"): (each.get("Type"), path.lstrip("/")) for each, path in paths}

    book = next(path for kind, path in targets("").values() if kind.endswith("/officeDocument"))
    parts, sheets = targets(book), ElementTree.fromstring(archive.read(book)).iterfind(".//{*}sheet")
    return {s.get("name"): parts[key][1] for s in sheets for name, key in s.items() if name.endswith("}id")}


def _hidden_rows(xml: bytes) -> frozenset[int]:
    tags = (tag for tag in _ROW.findall(xml) if b'hidden="1"' in tag or b'hidden="true"' in tag)
    return frozenset(int(found[1]) for tag in tags if (found := re.search(rb' r="(\d{1,7})"', tag)))


def _has_uncalculated(xml: bytes) -> bool:
    """Such a cell would read as blank. A formula that gives empty text is of the type `str`."""
    searched = 0
    for found in _UNCALCULATED.finditer(xml):
        if b't="str"' not in xml[max(xml.rfind(b"<c ", searched, found.start()), searched) : found.start()]:
            return True
        searched = found.end()
    return False
