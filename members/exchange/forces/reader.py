"""Reads a file of forces for one member, or for every member that it names."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from members.actions import Kind
from members.forms.entries import with_defaults
from members.registry import RowTable
from members.sheet import Json
from members.typed.numbers import plain

from ..spreadsheets.cells import key_of
from ..spreadsheets.reading import Sheet
from . import saf
from .choices import AXES, BLANKS, IGNORE, SECTION_AXES, SIGNS, STARTS, Choices, Remarks, listed
from .gaps import FLAG as GAPS_FLAG
from .gaps import gaps_in, key_for
from .header import Layout, Read, chosen_for, layout_of, read_header
from .kinds import kinds_of, likely_kind
from .pairing import Target, rows_of
from .records import Record, records_of
from .titles import TORSION, planes_of

SMALL_TORSION, SMALL_SHARE = 0.5, 0.05
"""In kNm, and of the greatest bending moment."""
ALIKE = 0.05


@dataclass(frozen=True)
class Taker:
    """What the reader needs to know of a member."""

    mark: str
    table: RowTable
    length: float | None = None
    """In m."""
    sizes: tuple[float, float] | None = None
    """Its depth or thickness, and its width, in mm."""
    profile: str = ""
    swaying: tuple[bool, bool] = (False, False)
    """In the plane of its depth, and in that of its width."""


@dataclass
class Reading:
    """How a file was read. Nothing may be stored unless its remarks are settled."""

    choices: Choices
    remarks: Remarks = field(default_factory=Remarks)
    digest: str = ""
    table: RowTable | None = None
    reads: list[Read] = field(default_factory=list)
    kinds: dict[str, str] = field(default_factory=dict)
    bars: dict[str, str] = field(default_factory=dict)
    """The mark that each of the file's bars goes to; blank for none."""
    rows: dict[str, list[Json]] = field(default_factory=dict)
    torsion: dict[str, float] = field(default_factory=dict)
    """By mark."""
    twisted: dict[str, float] = field(default_factory=dict)
    """That which is too large to pass over."""
    confirmed: list[str] = field(default_factory=list)
    """What the engineer has confirmed of these rows, to be remembered."""
    likely: Choices = field(default_factory=Choices)
    """The answers to offer."""

    def confirm(self, key: str, is_given: bool, question: str, flag: str) -> None:
        if is_given or key in self.choices.confirmed:
            self.confirmed.append(key)
        else:
            self.remarks.ask(question, flag)


def layouts_in(sheets: Sequence[Sheet], table: RowTable, remarks: Remarks) -> list[Layout]:
    """Several sheets are read together only if they hold stations under one header."""
    results = saf.results_in(sheets)
    found = [layout for sheet in results or sheets if sheet.rows and (layout := layout_of(sheet, table))]
    with_forces = [
        each for each in found if any(read.wanted for read in read_header(each, table, Choices(), Remarks()))
    ]
    found = with_forces or found
    if not found:
        names = ", ".join(table.form.base_fields)
        remarks.refuse(_("No header was found. Name the columns: %(names)s.") % {"names": names})
    elif found[1:]:
        has_stations = any(read.role == "station" for read in read_header(found[0], table, Choices(), Remarks()))
        if not (has_stations and len({tuple(filter(None, each.titles)) for each in found}) == 1):
            remarks.refuse(_("Paste the rows with their header, or choose a file with one sheet."))
            return []
    others = [sheet.name for sheet in sheets if sheet.name not in {each.sheet.name for each in found}]
    if found and others and not results:
        remarks.note(_("These sheets were left out: %(titles)s.") % {"titles": listed(others)})
    return found


def leading_table(takers: Sequence[Taker], only: Taker | None) -> RowTable:
    """That by which the header is read: a column's if there is one, since it knows most titles."""
    return max((each.table for each in ([only] if only else takers)), key=lambda table: "Vz" in table.form.base_fields)


def read_forces(
    sheets: Sequence[Sheet], takers: Sequence[Taker], choices: Choices, *, only: Taker | None = None
) -> Reading:
    """For `only` one member if that is given; `takers` are then the project's others, whose rows must not slip in."""
    model = saf.model_in(sheets)
    if saf.results_in(sheets) and not choices.compression:
        choices = replace(choices, compression="negative")
    reading = Reading(choices, table=leading_table(takers, only))
    assert reading.table
    remarks = reading.remarks
    if choices.compression not in SIGNS:
        remarks.ask(_("Say which sign compression has in your table."), "--compression positive, or negative")
    if not (layouts := layouts_in(sheets, reading.table, remarks)):
        return reading
    reading.digest, parsed = layouts[0].digest, dict[RowTable, dict[str, list[Record]]]()

    def by_bar(table: RowTable) -> dict[str, list[Record]]:
        if table not in parsed:
            parsed[table] = _records(layouts, table, reading, model)
        return parsed[table]

    reading.bars = _assigned(list(by_bar(reading.table)), takers, only, choices, remarks)
    bars_of: dict[str, list[str]] = defaultdict(list)
    for bar, mark in reading.bars.items():
        bars_of[mark].append(bar)
    chosen = [each for each in ([only] if only else takers) if each.mark in bars_of]
    used = {each: {bar: by_bar(each.table).get(bar, []) for bar in bars_of[each.mark]} for each in chosen}
    everything = [record for bars in used.values() for records in bars.values() for record in records]
    reading.kinds = kinds_of(everything, reading.reads, model, choices, remarks)
    for taker, bars in used.items():
        _compare(taker, {bar: model.bars[bar] for bar in bars if bar in model.bars}, bars, reading)
    kept = [each for each in everything if "kind" in each.values or reading.kinds[each.case] != IGNORE]
    for question, key in gaps_in(kept, reading.reads, reading.table) if kept else ():
        reading.confirm(key, choices.gaps or BLANKS in choices.presumed, question, GAPS_FLAG)
    reading.likely.kinds = {name: likely_kind(name, model) for name, kind in reading.kinds.items() if not kind}
    pressing = sum(each.values.get("N", 0) for each in kept)
    reading.likely.compression = "negative" if pressing < 0 else "positive" if pressing else ""
    if not remarks.problems:
        is_open = bool(remarks.questions)
        for taker, bars in used.items():
            _take(taker, bars, model, reading)
        _look_over(reading)
        if is_open:  # the rows were made of likely answers, only so that all questions come at once
            reading.rows.clear()
            remarks.problems.clear()
    return reading


def _records(layouts: Sequence[Layout], table: RowTable, reading: Reading, model: saf.Model) -> dict[str, list[Record]]:
    found: dict[str, list[Record]] = defaultdict(list)
    for layout in layouts:
        reads = read_header(layout, table, reading.choices, reading.remarks)
        reading.reads = reading.reads or reads
        for record in records_of(layout, reads, table, reading.remarks):
            record.case = record.case or layout.sheet.name * bool(layouts[1:])
            record.extreme = record.extreme or "one" * (record.case in model.envelopes and not record.key)
            found[record.bar].append(record)
        if left_out := [each.column.title or each.column.letter for each in reads if each.role == IGNORE]:
            reading.remarks.note(_("These columns were left out: %(titles)s.") % {"titles": listed(left_out)})
    if not found and reading.remarks.is_settled:
        reading.remarks.refuse(_("The file has no rows."))
    return found


def _assigned(
    bars: list[str], takers: Sequence[Taker], only: Taker | None, choices: Choices, remarks: Remarks
) -> dict[str, str]:
    marks = {each.mark.casefold(): each.mark for each in (*takers, *filter(None, [only]))}
    found = {bar: marks.get(choices.bars.get(bar, bar).casefold(), "") for bar in bars}
    for bar in (bar for bar in bars if choices.bars.get(bar, IGNORE) != IGNORE and not found[bar]):
        remarks.ask(f"{bar}: " + _("“%(name)s” is not defined.") % {"name": choices.bars[bar]}, f'--bar "{bar}=MARK"')
    if only and len(bars) == 1 and (not found[bars[0]] or not bars[0]) and choices.bars.get(bars[0]) != IGNORE:
        found[bars[0]] = only.mark
    found = {bar: mark if only is None or mark == only.mark else "" for bar, mark in found.items()}
    if bars == [""] and not only:
        remarks.refuse(_("The file names no members. Import it on one member's page."))
    elif bars and not any(found.values()):
        message = _("Say which of these bars go to which member: %(names)s.") % {"names": listed(bars)}
        remarks.ask(message, '--bar "NAME" for each' if only else '--bar "NAME=MARK" for each')
    elif left_out := [bar or "–" for bar, mark in found.items() if not mark]:
        remarks.note(_("The rows of these bars were left out: %(names)s.") % {"names": listed(left_out)})
    return found


def _axes(taker: Taker, known: Mapping[str, saf.Bar], bars: Mapping[str, list[Record]], reading: Reading) -> None:
    """Asks, unless the member is square and takes the program's names, or the model's section is the member's."""
    choices, ours = reading.choices, taker.sizes
    is_oblong = ours is not None and ours[0] != ours[1]
    is_turned = any(bar.sizes == ours[::-1] for bar in known.values()) if ours and is_oblong else False
    is_turned |= any(not bar.is_upright and (taker.profile or bar.sizes != ours) for bar in known.values())
    is_same = bool(known) and all(bar.sizes == ours for bar in known.values())
    goes_by_name = "Vz" in taker.table.form.base_fields and (not is_oblong or SECTION_AXES in choices.presumed)
    is_bent = any(each.values.get(role) for own in bars.values() for each in own for role in ("My", "Mz"))
    if not (is_bent and len(planes_of(taker.table)) == 2 and (is_turned or not (is_same or goes_by_name))):
        return
    reading.likely.axes = "swapped" if is_turned else reading.likely.axes or "as-named"
    is_given = choices.axes in AXES and not (is_turned and choices.axes == "as-named" and "axes" in choices.recalled)
    message = _("%(mark)s: say whether the program's z axis lies along the depth or thickness, or along the width.")
    reading.confirm(
        key_for([choices.axes, *known.items()]), is_given, message % vars(taker), "--axes as-named, or swapped"
    )


def _is_swapped(taker: Taker, bar: saf.Bar, choices: Choices) -> bool:
    """One answer covers the file, but not a bar whose oblong section shows that it stands as the member does."""
    return choices.axes == "swapped" and not (bar.sizes and bar.sizes == taker.sizes != bar.sizes[::-1])


def _compare(taker: Taker, known: Mapping[str, saf.Bar], bars: Mapping[str, list[Record]], reading: Reading) -> None:
    """The model's sections and lengths with ours, and so its axes."""
    remarks, ours = reading.remarks, taker.sizes
    _axes(taker, known, bars, reading)
    for name, own in bars.items():
        bar = known.get(name, saf.Bar())
        length = bar.length or max((each.station or 0 for each in own), default=0)
        sizes = bar.sizes and bar.sizes[:: -1 if _is_swapped(taker, bar, reading.choices) else 1]
        pairs = []
        if length and taker.length and abs(length / taker.length - 1) > ALIKE:
            pairs.append((f"{plain(round(length, 3))} m", f"{plain(taker.length)} m"))
        if sizes and ours and sizes != ours:
            pairs.append(tuple(" × ".join(map(plain, each)) for each in (sizes, ours)))  # type: ignore[arg-type]
        if bar.profile and taker.profile and sorted(key_of(bar.profile)) != sorted(key_of(taker.profile)):
            pairs.append((bar.profile, taker.profile))
        for theirs, mine in pairs:
            words = {"bar": name or "–", "theirs": theirs, "mark": taker.mark, "mine": mine}
            remarks.note(_("The bar %(bar)s has %(theirs)s in the file, but %(mark)s has %(mine)s.") % words)


def _take(taker: Taker, bars: Mapping[str, list[Record]], model: saf.Model, reading: Reading) -> None:
    choices, remarks, rows = reading.choices, reading.remarks, []
    sign = -1 if (choices.compression or reading.likely.compression) == "negative" else 1
    kinds = reading.kinds | {name: kind or Kind.DESIGN.value for name, kind in reading.likely.kinds.items()}
    for bar, records in bars.items():
        kept = [each for each in records if "kind" in each.values or kinds[each.case] != IGNORE]
        start, is_earlier = choices.start * (choices.start in STARTS), "start" in choices.recalled
        starts = (start * (not is_earlier), model.bars.get(bar, saf.Bar()).start, start * is_earlier)
        is_swapped = _is_swapped(taker, model.bars.get(bar, saf.Bar()), choices)
        target = Target(taker.table, taker.length, sign, is_swapped, *starts, bar or taker.mark, taker.swaying)
        for row in rows_of(kept, kinds, target, remarks):
            row |= {"group": model.groups[row["name"]]} if row["name"] in model.groups else {}
            rows.append(row | {"name": f"{bar}: {row['name']}"[:80]} if len(bars) > 1 else row)
        _weigh_torsion(taker.mark, kept, reading)
        if blank := [
            each.number for each in kept if "N" not in each.values and any(read.role == "N" for read in reading.reads)
        ]:
            remarks.note(_("N is blank, and taken as 0, in these rows: %(rows)s.") % {"rows": listed(blank)})
    prefix = f"{taker.mark}: " * bool(taker.mark)
    if len(bars) > 1 and not all(Kind(row["kind"]).is_design for row in rows):
        remarks.refuse(
            prefix + _("Several bars can share a member only by their combinations; actions would be added up.")
        )
    if len(rows) > taker.table.most:
        remarks.refuse(prefix + _("At most %(most)s rows are allowed here.") % {"most": taker.table.most})
    elif not rows:
        remarks.refuse(prefix + _("The file has no rows."))
    reading.rows[taker.mark] = [_validated(row, taker, prefix, remarks) for row in rows[: taker.table.most]]


def _weigh_torsion(mark: str, records: Sequence[Record], reading: Reading) -> None:
    torsion = max((abs(each.values.get(TORSION, 0)) for each in records), default=0)
    reading.torsion[mark] = max(reading.torsion.get(mark, 0), torsion)
    bending = (abs(value) for each in records for role, value in each.values.items() if role[0] == "M")
    if torsion > SMALL_TORSION and torsion > SMALL_SHARE * max(bending, default=0):
        reading.twisted[mark] = round(reading.torsion[mark], 3)


def _validated(row: Json, taker: Taker, prefix: str, remarks: Remarks) -> Json:
    fields: Mapping[str, Any] = taker.table.form.base_fields
    for name, value in row.items():
        try:
            fields[name].validate(value)
            fields[name].run_validators(value)
        except ValidationError as error:
            remarks.refuse(f"{prefix}{row['name']}, {name}: " + " ".join(error.messages))
    return with_defaults(taker.table.form, row)


def _look_over(reading: Reading) -> None:
    remarks, choices = reading.remarks, reading.choices
    forces = [row["N"] for rows in reading.rows.values() for row in rows if row.get("N")]
    if not any(each.role == "N" for each in reading.reads):
        remarks.note(_("No column holds the axial force, so N is taken as 0."))
    if forces and max(forces) < 0:
        message = _("With this sign, every axial force is tension. Change the sign, or confirm that.")
        key = key_for([choices.compression, *forces])
        reading.confirm(key, choices.tension, message, "the other --compression, or --tension")
    if not (torsion := max(reading.torsion.values(), default=0)):
        return
    read = next(each for each in reading.reads if each.role == TORSION)
    words = {"size": plain(round(torsion, 3)), "title": read.column.title}
    remarks.note(_("Torsion of up to %(size)s kNm is not checked.") % words)
    if reading.twisted and chosen_for(choices.columns, read.column) is None:
        read.role, read.likely = "", TORSION
        message = _(
            "“%(title)s” looks like a force that twists the member, by up to %(size)s kNm. "
            "Confirm that it is torsion, which leaves the member unverified."
        )
        remarks.ask(message % words, f'--column "{read.column.title}={TORSION}"')
