"""Finds a sheet's header, and each column's role and unit."""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

from django.utils.translation import gettext as _

from members.registry import RowTable
from members.typed.matching import folded

from ..spreadsheets.cells import SEARCHED_ROWS, UNITS, Column, factor_of, key_of, place, unit_key
from ..spreadsheets.reading import Sheet
from .choices import COLUMNS, IGNORE, UNITS_OF_COLUMNS, Choices, Remarks, listed
from .saf import RESULTS
from .titles import (
    EXTREME,
    HARMLESS,
    NUMBERED_AXES,
    PLACES,
    TORSION,
    looks_like_a_force,
    offered_roles,
    planes_of,
    roles_of,
    unit_of,
)
from .units import factor_to, units_like

Row = tuple[int, Sequence[Any]]
_BRACKETS = re.compile(r"[\[(]([^\[\]()]{0,20})[\])]")
_KNOWN = {unit_key(name): name for family in UNITS for name in family}
_OF_FORCES = {unit_key(name) for family in UNITS[:5] for name in family}
_FOREIGN = re.compile(r"\b(kips?|lbf?|tonf?|tf|kgf|kp|mp)\b")
LONGEST_TITLE = 120


@dataclass
class Read:
    """How one column is read. A blank role is a question."""

    column: Column
    role: str
    unit: str
    """As the file states it; blank if it doesn't."""
    wanted: str = ""
    factor: float = 1
    likely: str = ""
    """The role to offer, or else the unit, while that is asked for."""


@dataclass(frozen=True)
class Layout:
    sheet: Sheet
    number: int
    titles: Sequence[str]
    above: Sequence[Row]
    under: Sequence[Any]
    """A row of units."""
    body: Sequence[Row]

    @property
    def digest(self) -> str:
        """The same for every file with this header and these units."""
        over = [str(cell) for _number, cells in self.above for cell in cells if _units_in(str(cell))]
        return hashlib.sha256(repr([self.titles, over, list(self.under)]).encode()).hexdigest()


def _text(cell: Any) -> str:
    return " ".join(cell[:LONGEST_TITLE].split()) if isinstance(cell, str) else ""


def _split(title: str) -> tuple[str, str]:
    """The name, and the unit in brackets or at the end."""
    if found := list(_BRACKETS.finditer(title)):
        return title[: found[-1].start()] + title[found[-1].end() :], found[-1][1].strip()
    name, _space, last = title.replace("_", " ").replace(",", " ").rpartition(" ")
    return (name, last) if name and len(last) > 1 and unit_key(last) in _KNOWN else (title, "")


def _units_in(words: str) -> list[str]:
    """Those that a title above the header names."""
    bracketed = [part for found in _BRACKETS.findall(words[:400]) for part in re.split("[,;]", found)]
    loose = [word.strip(".") for word in re.split(r"[\s,;:()\[\]]+", words[:400]) if len(word) > 1]
    return [_KNOWN[unit_key(each)] for each in (*bracketed, *loose) if unit_key(each) in _KNOWN]


def _at(cells: Sequence[Any], index: int) -> Any:
    return cells[index] if index < len(cells) else None


def _score(cells: Sequence[Any], table: RowTable) -> tuple[int, int]:
    """How many forces a row names, and how many other things."""
    keys = [key_of(_split(_text(cell))[0]) for cell in cells]
    known = roles_of(table) | (NUMBERED_AXES if {"m2", "m3"} <= set(keys) else {})
    roles = {known[key] for key in keys if key in known}
    return sum(bool(unit_of(role, table)) for role in roles - {"station"}), len(roles)


def _is_row_of_units(cells: Sequence[Any]) -> bool:
    words = [str(cell).strip("[]() ") for cell in cells if cell is not None]
    keys = [unit_key(word) for word in words]
    has_numbers = any(re.match(r"[-−+]?\d", word) for word in words)
    is_unit = [key in _KNOWN or bool(_FOREIGN.search(folded(word))) for key, word in zip(keys, words, strict=True)]
    return not has_numbers and (any(is_unit) or all(key in ("", "-", "–") for key in keys))


def layout_of(sheet: Sheet, table: RowTable) -> Layout | None:
    """The first row that names most forces is the header. Of two alike, the lower one is."""
    scores = [_score(cells, table) for _number, cells in sheet.rows[:SEARCHED_ROWS]]
    while (
        (best := max(scores, default=(0, 0))) != (0, 0)
        and best[1] == 1
        and _is_row_of_units_only(sheet, scores.index(best))
    ):
        scores[scores.index(best)] = (0, 0)
    if best == (0, 0):
        return None
    position = scores.index(best)
    while scores[position + 1 : position + 2] == [best] and not _is_row_of_units_only(sheet, position + 1):
        position += 1
    (number, cells), body = sheet.rows[position], sheet.rows[position + 1 :]
    under: Sequence[Any] = ()
    if body and _is_row_of_units(body[0][1]):
        under, body = body[0][1], body[1:]
    above = sheet.rows[:position]
    repeated = [cells, under, *(cells for _number, cells in above[-1:])]  # on each printed page
    width = max(len(cells) for _number, cells in sheet.rows[position:])
    titles = [_text(_at(cells, index)) for index in range(width)]
    return Layout(sheet, number, titles, above, under, [row for row in body if row[1] not in repeated])


def _is_row_of_units_only(sheet: Sheet, position: int) -> bool:
    """Newtons under a header must not be taken for a header that names N."""
    words = [unit_key(str(cell).strip("[]() ")) for cell in sheet.rows[position][1] if cell is not None]
    return position > 0 and len(words) > 1 and all(word in _KNOWN for word in words)


def _roles(layout: Layout, table: RowTable) -> list[str]:
    names = [key_of(_split(title)[0]) for title in layout.titles]
    known = roles_of(table) | (NUMBERED_AXES if {"m2", "m3"} <= set(names) and len(planes_of(table)) == 2 else {})
    over = layout.above[-1][1] if layout.above else ()
    roles = []
    for index, name in enumerate(names):
        upper = key_of(_split(_text(_at(over, index)))[0])
        both = known.get(upper + name) or (known.get(upper) if name in ("no", "c", "cislo", "nr", "") else None)
        roles.append(known.get(name) or (both if both in PLACES else "") or "")
    if "name" in names or "jmeno" in names or "nazev" in names:  # the bar's, if another column names the case
        index = next(n for n, name in enumerate(names) if name in ("name", "jmeno", "nazev"))
        has_case = {"name", "combination"} & {*roles[:index], *roles[index + 1 :]}
        roles[index] = "bar" if has_case and "station" in roles else "name"
    if not (names[0] or "bar" in roles) and "station" in roles:
        roles[0] = "bar"
    for index in (n for n, role in enumerate(roles) if role == "station" and _holds_words(layout, n)):
        roles[index] = "" if "node" in roles else "node"  # such as Top and Bottom
    if "id" in names and "bar" not in roles and {"station", "node"} & set(roles):
        roles[names.index("id")] = "bar"
    if "mt" in names and not {"My", "Mz"} <= set(roles):  # it may be a moment along t
        roles[names.index("mt")] = ""
    return roles


def _holds_words(layout: Layout, index: int) -> bool:
    cells = (cell for _number, cells in layout.body if (cell := _at(cells, index)) is not None)
    first = next(cells, 0)
    return all(isinstance(cell, str) and not re.search(r"\d", cell) for cell in chain([first], cells))


def _holds_numbers(layout: Layout, index: int) -> bool:
    return any(re.match(r"[-−+]?[\d\s.,]{0,40}[1-9]", str(_at(cells, index))) for _number, cells in layout.body)


def _unit(layout: Layout, index: int, wanted: str) -> str | None:
    """From the title, from under it, or from above. None if they name several."""
    stated = (_split(layout.titles[index])[1], str(_at(layout.under, index) or "").strip("[]() "))
    own = [unit for unit in stated if unit not in ("", "-", "–", "—")]  # a dash must not hide a unit above it
    if not wanted:
        return own[0] if own else ""
    over = layout.above[-1][1] if layout.above else ()
    nearest = next((cell for cell in reversed(over[: index + 1]) if cell is not None), "")  # a merged cell's first
    if own:
        heads_it = _units_in(str(nearest)) if sum(cell is not None for cell in over) > 1 else []
        factors = {factor_of(unit, wanted) for unit in (*own, *heads_it)} - {None}
        return own[0] if len(factors) < 2 else None
    everything = " ; ".join(_text(cell) for _number, cells in layout.above for cell in cells)
    if wanted != "m" and (foreign := _FOREIGN.search(folded(everything))):
        return foreign[0]
    for words in ([str(nearest)], [_text(cell) for _number, cells in layout.above for cell in cells]):
        fitting = {unit for each in words for unit in _units_in(each) if factor_of(unit, wanted) is not None}
        if fitting and unit_key(wanted) in _OF_FORCES:
            return fitting.pop() if len(fitting) == 1 else None
    forces, lengths = _system(layout)
    if wanted == "m" and len(lengths) == 1 and forces:
        return "m" if lengths == {"m"} else ""
    return "kNm" if wanted == "kNm" and (forces, lengths) == ({"kN"}, {"m"}) else ""


def _system(layout: Layout) -> tuple[set[str], set[str]]:
    """The units of force and of length that stand above the header, as in "Units: MN, m"."""
    words = " ; ".join(_text(cell) for _number, cells in layout.above for cell in cells)
    return set(_units_in(words)) & set(UNITS[0]), set(re.findall(r"\b(mm|cm|m)\b", words))


def _implied(layout: Layout, wanted: str) -> str:
    """What a moment's unit would be in that system. Programs mix them, so it is only offered."""
    forces, lengths = _system(layout)
    unit = "".join([*forces, *(lengths or "m")])
    return unit if len(forces) == 1 and unit != wanted and factor_of(unit, wanted) and "N" in wanted else ""


def names_of_column(column: Column) -> list[str]:
    """Those by which an answer may call it."""
    return [name for name in (column.title, _split(column.title)[0].strip(), column.letter) if name]


def chosen_for(choices: dict[str, str], column: Column) -> str | None:
    return next((choices[key] for key in names_of_column(column) if key in choices), None)


def read_header(layout: Layout, table: RowTable, choices: Choices, remarks: Remarks) -> list[Read]:
    found = []
    for index, role in enumerate(_roles(layout, table)):
        column = Column(index, layout.titles[index], role)
        chosen = chosen_for(choices.columns, column)
        role = chosen if chosen in (IGNORE, *offered_roles(table)) else role
        read = Read(column, role, _unit(layout, index, "") or "")
        if not role:
            is_asked = _is_unexplained(layout, read, table, remarks) or (
                COLUMNS not in choices.presumed and _may_matter(layout, read, table, remarks)
            )
            read.role = "" if is_asked else IGNORE
        elif role != IGNORE:
            _convert(layout, read, table, choices, remarks)
        if column.title or any(_at(cells, index) is not None for _number, cells in layout.body):
            found.append(read)
    _refuse_rivals(layout, found, table, remarks)
    if not is_our_form(found):
        _ask_for_units(layout, found, Remarks() if UNITS_OF_COLUMNS in choices.presumed else remarks)
    return found


def _ask_for_units(layout: Layout, reads: Sequence[Read], remarks: Remarks) -> None:
    bare = [each for each in reads if each.wanted and not each.unit and not each.likely]
    if not (bare := [each for each in bare if _holds_numbers(layout, each.column.index)]):
        return
    for each in bare:
        each.likely = each.wanted
    titles = [each.column.title or each.column.letter for each in bare]
    flags = " ".join(f'--unit "{title}={each.wanted}"' for title, each in zip(titles, bare, strict=True))
    remarks.ask(_("The file states no unit for: %(titles)s.") % {"titles": listed(titles)}, flags)


def column_flag(column: Column, table: RowTable) -> str:
    forces = [role for role in offered_roles(table) if unit_of(role, table) and role not in ("station", TORSION)]
    roles = ", ".join([*forces, "bar", "name", "station", "node"])
    return f'--column "{column.title or column.letter}=…", with {IGNORE} or one of {roles}'


def _is_unexplained(layout: Layout, read: Read, table: RowTable, remarks: Remarks) -> bool:
    """A force that is dropped in silence would make a wrong "passes"."""
    column, over = read.column, layout.above[-1][1] if layout.above else ()
    has_unit = unit_key(read.unit) in _OF_FORCES or bool(_FOREIGN.search(folded(read.unit)))
    has_unit |= any(unit_key(unit) in _OF_FORCES for unit in _units_in(_text(_at(over, column.index))))
    if not (
        (has_unit or looks_like_a_force(folded(_split(column.title)[0]).strip()))
        and _holds_numbers(layout, column.index)
    ):
        return False
    message = _("“%(title)s” looks like a force, but it is not clear which. Say what it is, or leave it out.")
    remarks.ask(message % {"title": column.title or column.letter}, column_flag(column, table))
    return True


def _may_matter(layout: Layout, read: Read, table: RowTable, remarks: Remarks) -> bool:
    """Under another title it could be a force, or what tells bars, cases or stations apart."""
    column = read.column
    if key_of(_split(column.title)[0]) in HARMLESS:
        return False
    cells = {cell for _number, cells in layout.body if (cell := _at(cells, column.index)) is not None}
    cells = {cell for cell in cells if not EXTREME.fullmatch(folded(str(cell)[:30]))}
    if len(cells) < 2 and not _holds_numbers(layout, column.index):
        return False
    read.likely = IGNORE
    message = _("It is not clear what “%(title)s” holds. Say what it is, or leave it out.")
    remarks.ask(message % {"title": column.title or column.letter}, column_flag(column, table))
    return True


def _convert(layout: Layout, read: Read, table: RowTable, choices: Choices, remarks: Remarks) -> None:
    column, read.wanted = read.column, unit_of(read.role, table)
    chosen = chosen_for(choices.units, column)
    unit = chosen or _unit(layout, column.index, read.wanted)
    convert = factor_to if chosen or key_of(layout.sheet.name).startswith(RESULTS) else factor_of
    flag = f'--unit "{column.title or column.letter}=…"'
    if unit is None:
        remarks.ask(_("The header names several units. Which is that of “%(title)s”?") % vars(column), flag)
    elif not unit and (implied := _implied(layout, read.wanted)) and _holds_numbers(layout, column.index):
        read.likely = implied
        remarks.ask(_("The header names no unit of moments. Which is that of “%(title)s”?") % vars(column), flag)
    elif not read.wanted and read.role in (*PLACES, "kind", "group"):
        read.unit = ""
    elif (factor := convert(unit, read.wanted)) is None:
        message = _("“%(unit)s” can't be converted to %(expected)s.") % {"unit": unit, "expected": read.wanted or "–"}
        remarks.ask(place(layout.sheet, layout.number, column) + message, flag)
        read.likely = next((each for each in units_like(read.wanted) if unit_key(each) == unit_key(unit)), "")
    else:
        read.unit, read.factor = unit, factor


def _refuse_rivals(layout: Layout, found: list[Read], table: RowTable, remarks: Remarks) -> None:
    first: dict[str, Read] = {}
    for read in (each for each in found if each.role not in ("", IGNORE, "bar")):
        if (other := first.setdefault(read.role, read)) is not read:
            message = _("It could mean the same as the column “%(other)s”. Keep one of them.") % {
                "other": other.column.title
            }
            remarks.ask(place(layout.sheet, layout.number, read.column) + message, column_flag(read.column, table))
    for role, plane in planes_of(table).items():
        if role in first and first.keys() & {plane.top, plane.middle, plane.base}:
            message = _("“%(title)s” doesn't say at which end it acts, and another column does.")
            remarks.ask(message % vars(first[role].column), column_flag(first[role].column, table))
    if not any(each.wanted and each.role != "station" for each in found) and remarks.is_settled:
        names = ", ".join(table.form.base_fields)
        remarks.refuse(_("No forces were found. Name the columns: %(names)s.") % {"names": names})


def is_our_form(reads: Sequence[Read]) -> bool:
    """Titles such as `My_top` are no program's but ours, so the form's units and defaults are what they state."""
    return all(each.column.title == each.role for each in reads) and any("_" in each.role for each in reads)
