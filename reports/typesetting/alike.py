"""The table of the members that a short report doesn't work, beside the one that it does."""

from collections.abc import Iterator, Sequence
from html import escape

from members.sheet import Json, _, text, verbatim

from .messages import Writer
from .piers import leading, leading_check
from .steps import badge, run_html, table_as_line, values_html
from .summary import figure_html

_OWN = {
    "warnings": "!",
    "overrides": _("Entered by the engineer"),
    "assumptions": _("Assumptions"),
    "not_checked": _("Not checked"),
}


def alike_html(worked: Json, others: Sequence[Json], writer: Writer) -> str:
    titles = (_("Demand"), _("Resistance or limit"), _("Utilisation"))
    header = "".join(f'<th class="number">{writer.html(title)}</th>' for title in titles)
    first, last = writer.html(_("Governing check")), writer.html(_("Verdict"))
    header = f"<tr><th>{first}</th>{header}<th>{last}</th></tr>"
    rows = "".join(row for member in others for row in _rows(member, worked["result"], writer))
    words = text(
        _("Their inputs are those of {mark}, but for what stands here, and they are checked in the same way."),
        mark=verbatim(worked["mark"]),
    )
    return f'<p>{writer.html(words)}</p><table class="summary"><thead>{header}</thead><tbody>{rows}</tbody></table>'


def _rows(member: Json, worked: Json, writer: Writer) -> Iterator[str]:
    result = member["result"]
    name = escape(" · ".join(filter(None, (member["mark"], member["name"], member["storey"]))))
    yield f'<tr class="requirement"><th colspan="4">{name}</th><td>{badge(result["status"], writer)}</td></tr>'
    for check in filter(None, map(leading_check, leading(result["requirements"]))):
        cells = [
            *(figure_html(check, side, writer) for side in ("demand", "resistance")),
            writer.utilisation(check["utilisation"]),
        ]
        numbers = "".join(f'<td class="number">{cell}</td>' for cell in cells)
        yield f"<tr><td>{writer.html(check['title'])}</td>{numbers}<td></td></tr>"
    lines = [*_differences(result["inputs"], worked["inputs"], writer), *_remarks(member, writer)]
    yield f'<tr class="run"><td colspan="5">{"".join(f"<p>{line}</p>" for line in lines)}</td></tr>'


def _titled(title: str, content: str) -> str:
    return f'<span class="by">{title}:</span> {content}'


def _differences(own: Sequence[Json], worked: Sequence[Json], writer: Writer) -> Iterator[str]:
    def key(step: Json) -> str:
        return repr((step["label"], step.get("symbol")))

    other = [step for step in own if step not in worked]
    lacking = [step for step in worked if key(step) not in set(map(key, own))]
    words = [run_html([step for step in other if step["kind"] == "input"], writer)]
    if lacking:
        names = ", ".join(
            dict.fromkeys(
                writer.html((step.get("symbol") and {"symbols": step["symbol"]}) or step["label"]) for step in lacking
            )
        )
        words.append(writer.html(text(_("without: {inputs}"), inputs=verbatim("…"))).replace("…", names))
    yield from filter(None, ["; ".join(filter(None, words))])
    yield from (table_as_line(step, writer) for step in other if step["kind"] == "table")


def _remarks(member: Json, writer: Writer) -> Iterator[str]:
    result = member["result"]
    if handed := member["at_the_base"]:
        yield _titled(writer.html(_("At the base")), values_html(handed, writer))
    for kind, title in _OWN.items():
        if lines := " ".join(f"{writer.html(line).rstrip('.')}." for line in result[kind]):
            yield (
                f'<span class="warning"><b>!</b> {lines}</span>' if title == "!" else _titled(writer.html(title), lines)
            )
    if member["notes"]:
        yield f'<span class="notes">{escape(member["notes"])}</span>'
