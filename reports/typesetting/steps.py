"""A stored result's inputs and steps as HTML. It is built in Python because templates would triple a preview's time."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import groupby
from typing import Any

from members.sheet import Json, Message, _

from . import lines as long
from . import notation
from .messages import Writer
from .svg import svg

SIGNS = {"pass": "✓", "fail": "✗", "unverified": "?"}
STATUSES = {"pass": _("passes"), "fail": _("fails"), "unverified": _("not verified")}

_ENTERED, _UTILISATION = _("entered by the engineer"), _("utilisation")
_MANY_COLUMNS = 10
_CLAUSE_WORDS = (_("Fig."), _("Annex"))
_FEW_ROWS, _SHORT = 4, 40
"""The rows of a table, and the characters of an equation, that a short report runs into a line."""
_COLUMNS = '<colgroup><col class="name"><col><col class="clause"></colgroup>'
_BLOCKS = ("heading", "table", "figure")


def badge(status: str, writer: Writer) -> str:
    return f'<span class="status {status}">{SIGNS[status]}\u00a0{writer.html(STATUSES[status])}</span>'


def inputs_html(inputs: Sequence[Json], writer: Writer) -> str:
    """Choices take a line each, values stand two to a line, and tables follow."""
    single = list({repr(step): step for step in inputs if step["kind"] == "input"}.values())
    lines = [
        f'<tr><td>{writer.html(step["label"])}</td><td colspan="3">{writer.html(step["text"])}</td></tr>'
        for step in single
        if "text" in step
    ]
    cells = [
        f"<td>{writer.html(step['label'])}</td><td>{_equation(step, writer)}</td>"
        for step in single
        if "text" not in step
    ]
    lines += [f"<tr>{''.join(cells[index : index + 2])}</tr>" for index in range(0, len(cells), 2)]
    columns = '<colgroup><col class="name"><col><col class="name"><col></colgroup>'
    tables = [table_html(step, writer) for step in inputs if step["kind"] == "table"]
    return f'<table class="inputs">{columns}{"".join(lines)}</table>{"".join(tables)}'


def dense_inputs_html(inputs: Sequence[Json], writer: Writer) -> str:
    """Run together as one paragraph, with the tables after it."""
    tables = "".join(_dense_table(step, writer) for step in inputs if step["kind"] == "table")
    return f'<p class="run">{run_html([step for step in inputs if step["kind"] == "input"], writer)}</p>{tables}'


def _dense_table(step: Json, writer: Writer) -> str:
    is_small = len(step["rows"]) <= _FEW_ROWS and len(step["header"]) <= _MANY_COLUMNS - 3
    return f"<p>{table_as_line(step, writer)}</p>" if is_small else table_html(step, writer)


def table_as_line(step: Json, writer: Writer) -> str:
    """Each number with its column's symbol and unit."""

    def cell_html(title: Message, cell: Any) -> str:
        if not _is_number(cell):
            return writer.html(cell)
        name, _bracket, unit = writer.html(title).partition(" [")
        return f"{name}\u00a0=\u00a0{_cell(cell, writer)}\u00a0{unit.rstrip(']')}".rstrip("\u00a0")

    def row_html(row: Sequence[Any]) -> str:
        cells = (cell_html(title, cell) for title, cell in zip(step["header"][1:], row[1:], strict=True))
        return f"<b>{_cell(row[0], writer)}</b> {', '.join(filter(None, cells))}"

    return f'<span class="by">{writer.html(step["label"])}:</span> {"; ".join(map(row_html, step["rows"]))}'


def run_html(steps: Sequence[Json], writer: Writer) -> str:
    """Each with its label and its clause, one after another."""

    def one(step: Json) -> str:
        label = f'<span class="by">{writer.html(step["label"])}{":" * ("text" in step)}</span>'
        clause = f' <span class="by">[{_clause(step, writer)}]</span>' if step.get("clause") else ""
        return f"{label} {writer.html(step['text']) if 'text' in step else _value(step, writer)}{clause}"

    return "; ".join(dict.fromkeys(map(one, steps)))


def dense_steps_html(result: Json, writer: Writer) -> str:
    """As `steps_html`, but short values share their lines and an inner heading is a row."""
    unproven = {m["id"] for r in result["requirements"] for m in r["methods"] if m["obstacles"]}

    def shape(step: Json) -> str:
        if step["kind"] in ("table", "figure"):
            return "block"
        return "run" if "symbol" in step and long.width(_equation(step, writer)) <= _SHORT else step["kind"]

    html: list[str] = []
    for is_block, outer in groupby(result["steps"], lambda step: shape(step) == "block"):
        if is_block:
            html += (_dense_table(step, writer) if "rows" in step else _figure(step, writer) for step in outer)
            continue
        rows = []
        for kind, group in groupby(outer, shape):
            own = list(group)
            if kind == "heading":
                titles = " · ".join(_heading(step, writer) for step in own)
                rows.append(f'<tr class="title level{own[0]["level"]}"><td colspan="3">{titles}</td></tr>')
            elif kind == "run" and own[1:]:
                rows.append(f'<tr class="run"><td colspan="3">{run_html(own, writer)}</td></tr>')
            else:
                rows += (_row(step, unproven, writer) for step in own)
        html.append(f'<table class="steps">{_COLUMNS}{"".join(rows)}</table>')
    origins = (
        f'<span class="by">{writer.html(each["label"])}:</span> {values_html(each["values"], writer)}.'
        for each in result.get("legend", ())
    )
    return "".join(html) + f"<p>{' '.join(origins)}</p>"


def steps_html(result: Json, writer: Writer, *, numbered: bool = False) -> str:
    """If they are `numbered`, the page can find a check's working among them."""
    unproven = {m["id"] for r in result["requirements"] for m in r["methods"] if m["obstacles"]}
    return "".join(_blocks(result["steps"], unproven, writer, numbered))


def _blocks(steps: Sequence[Json], unproven: set[str], writer: Writer, numbered: bool) -> Iterator[str]:
    def anchor(number: int) -> str:
        return f' id="step-{number}"' if numbered else ""

    for is_block, group in groupby(enumerate(steps), lambda pair: pair[1]["kind"] in _BLOCKS):
        if not is_block:
            rows = "".join(f"<tr{anchor(number)}{_row(step, unproven, writer)[3:]}" for number, step in group)
            yield f'<table class="steps">{_COLUMNS}{rows}</table>'
            continue
        for number, step in group:
            if step["kind"] == "table":
                yield table_html(step, writer)
            elif step["kind"] == "figure":
                yield _figure(step, writer)
            else:
                tag = f"h{step['level'] + 2}"
                yield f"<{tag}{anchor(number)}>{_heading(step, writer)}</{tag}>"


def _figure(step: Json, writer: Writer) -> str:
    return f"<figure>{svg(step['drawing'], writer)}<figcaption>{writer.html(step['label'])}</figcaption></figure>"


def _heading(step: Json, writer: Writer) -> str:
    standard = f' <span class="standard">{_clause(step, writer)}</span>' if step["clause"] else ""
    return writer.html(step["label"]) + standard


def _row(step: Json, unproven: set[str], writer: Writer) -> str:
    kind, label, clause = step["kind"], writer.html(step["label"]), f'<td class="clause">{_clause(step, writer)}</td>'
    if kind == "note":
        return f'<tr class="note"><td colspan="2">{label}</td>{clause}</tr>'
    if kind == "referred":
        return f'<tr class="referred"><td>{label}</td><td>{values_html(step["values"], writer)}</td>{clause}</tr>'
    if kind == "condition" and "left" not in step:
        return (
            f'<tr class="condition"><td colspan="2">{label.removesuffix(".")}: {_met(step, writer)}</td>{clause}</tr>'
        )
    if kind in ("decision", "condition", "check"):
        content = _comparison(step, writer) if "left" in step else ""
        if kind == "condition":
            content += f" {_met(step, writer)}"
        elif kind == "check":
            content += _outcome(step, "unverified" if step["method"] in unproven else step["status"], writer)
    else:
        content = _value(step, writer)
    return f'<tr class="{kind}"><td>{label}</td><td>{content}</td>{clause}</tr>'


def values_html(steps: Sequence[Json], writer: Writer) -> str:
    return "; ".join(f'<span class="term">{_equation(each, writer)}</span>' for each in steps)


def _value(step: Json, writer: Writer) -> str:
    content = _equation(step, writer)
    if step["kind"] == "entered":
        content += f' <span class="entered">{writer.html(_ENTERED)}</span>'
    return content + (f' <span class="by">({writer.html(step["by"])})</span>' if step.get("by") else "")


def _clause(step: Json, writer: Writer) -> str:
    clause = escape(step["clause"])
    for word in _CLAUSE_WORDS:
        clause = clause.replace(word, writer.html(word)) if word in clause else clause
    return clause


def _met(step: Json, writer: Writer) -> str:
    if step.get("confirmed"):
        words = _("confirmed by the engineer") if step["holds"] else _("not confirmed")
    else:
        words = _("met") if step["holds"] else _("not met")
    status, sign = ("pass", "✓") if step["holds"] else ("unverified", "✗")
    return f'<span class="status {status}">{sign}\u00a0{writer.html(words)}</span>'


def _outcome(step: Json, status: str, writer: Writer) -> str:
    if step["reason"]:
        return f" {writer.html(step['reason'])} {badge(status, writer)}"
    ratio = (
        "" if step["limit"] else f"; {writer.html(_UTILISATION)}\u00a0<b>{writer.utilisation(step['utilisation'])}</b>"
    )
    return f"{ratio} {badge(status, writer)}"


def _chain(tree: list[Any], printed: float, unit: str, writer: Writer) -> list[str]:
    """The formula in symbols, in numbers, and its value, without saying anything twice."""
    value = notation.measure(printed, unit, writer.mark)
    if tree[0] == "n":
        return [value]
    parts = [notation.symbolic(tree, writer.mark)]
    trivial = notation.is_leaf(tree) or (tree[0] == "abs" and notation.is_leaf(tree[1]))
    if not trivial and notation.has_symbols(tree):
        parts.append(notation.substituted(tree, unit, writer.mark))
    return [*parts, value]


def _equation(step: Json, writer: Writer) -> str:
    tree = step.get("formula") or ["n"]
    *working, value = _chain(tree, step["printed"], step["unit"], writer)
    name = notation.symbol(step["symbol"]) if step["symbol"] else ""
    return long.equation(
        name, [*writer.sum_of(step), *working, value if step["kind"] == "input" else f"<b>{value}</b>"]
    )


def _comparison(step: Json, writer: Writer) -> str:
    sides = [_chain(side["formula"], side["printed"], side["unit"], writer) for side in (step["left"], step["right"])]
    if long.width(long.EQUALS.join(sides[0] + sides[1])) > long.FULL:
        sides = [[long.in_terms(part, 0.9 * long.FULL, 1) for part in side] for side in sides]
    left, right = (long.EQUALS.join(side) for side in sides)
    if "least" in step:
        left = f"{writer.html(step['least'])} <b>≤</b> {left}"
    return f"{left} <b>{escape(step['relation'])}</b> {right}"


def table_html(step: Json, writer: Writer) -> str:
    rows = step["rows"]
    numeric = [any(_is_number(row[index]) for row in rows) for index in range(len(step["header"]))]
    styles = [' class="number"' if is_numeric else "" for is_numeric in numeric]
    header = "".join(
        f"<th{style}>{writer.html(title)}</th>" for title, style in zip(step["header"], styles, strict=True)
    )
    body = "".join(
        f"<tr>{''.join(f'<td{style}>{_cell(cell, writer)}</td>' for cell, style in zip(row, styles, strict=True))}</tr>"
        for row in rows
    )
    table = f"<caption>{writer.html(step['label'])}</caption><thead><tr>{header}</tr></thead><tbody>{body}</tbody>"
    style = "listing crowded" if len(styles) > _MANY_COLUMNS else "listing"
    return f'<div class="scrolls" tabindex="0"><table class="{style}">{table}</table></div>'


def _is_number(cell: Any) -> bool:
    return isinstance(cell, dict) and ("value" in cell or "utilisation" in cell)


def _cell(cell: Any, writer: Writer) -> str:
    if not (isinstance(cell, dict) and "utilisation" in cell):
        return writer.html(cell) or "–"
    ratio = cell["utilisation"]
    shown = writer.utilisation(ratio)
    if ratio is None or ratio > 1:
        shown = f'<span class="status fail">✗\u00a0{shown}</span>'
    return f"<b>{shown}</b>" if cell["governs"] else shown
