"""Whether each case is a design combination or a characteristic action. Load cases are not combinations."""

import re
from collections.abc import Sequence

from django.utils.translation import gettext as _

from members.actions import Kind
from members.typed.matching import folded

from ..spreadsheets.cells import key_of
from .choices import IGNORE, Choices, Remarks, listed
from .header import Read
from .records import Record
from .saf import Model

_COMBINATION = re.compile(
    r"\b(co|kz|kv|rc|ds|com|comb|combo|komb)\W{0,2}\d|\b([us]ls|ms[up])|kombinace|combination|\d ?[*·] ?\w"
)
_SERVICE = re.compile(r"\b(sls|msp)|serviceab|quasi|kvazi|pouzitelnost|charakteristick|characteristic")
_ACCIDENTAL = re.compile(r"\b(als|fire|pozar|seism|mimorad|accident)")
_LOAD_CASE = re.compile(r"(lc|zs|st)\W{0,2}\d|[gqsw]_?k?\d?$")
_HINTS = {
    Kind.PERMANENT: r"stal[eya]|vlastni|perman|dead|self",
    Kind.SNOW: r"snih|snow",
    Kind.WIND: r"vitr|wind",
    Kind.IMPOSED_A: r"uzitn|promenn|nahodil|live|imposed|variable",
}
_TITLES = ("loadcase", "lc", "zatezovacistav", "zs")


def hint(name: str) -> str:
    """What a case's name suggests. It is only ever offered."""
    return next((kind.value for kind, words in _HINTS.items() if re.search(words, folded(name))), "")


def _is_service(name: str, model: Model, choices: Choices) -> bool:
    known = model.kinds.get(name)
    return choices.kinds.get(name) == IGNORE or (
        bool(_SERVICE.search(folded(name))) if known is None else known == "service"
    )


def kinds_of(
    records: Sequence[Record], reads: Sequence[Read], model: Model, choices: Choices, remarks: Remarks
) -> dict[str, str]:
    """By name, for the rows that state none: a `Kind`, `IGNORE`, or blank while it is asked for."""
    said = {record.case: record.said for record in records if "kind" not in record.values}
    combined = {
        name
        for name, words in said.items()
        if words == "combination" or (not words and _COMBINATION.search(folded(name)))
    }
    ultimate = {name for name in combined if not _is_service(name, model, choices)}
    titled = any(each.role == "name" and key_of(each.column.title) in _TITLES for each in reads)
    states_kinds = any(each.role == "kind" for each in reads)
    found: dict[str, str] = {}
    for name, words in said.items():
        plain, known = folded(name), model.kinds.get(name)
        is_action = name not in combined and bool(
            words or _LOAD_CASE.match(plain) or (not combined and (titled or hint(name)))
        )
        if (chosen := choices.kinds.get(name, "")) in (IGNORE, *Kind):
            found[name] = chosen
        elif (name in combined and name not in ultimate) or known == "service" or (is_action and ultimate):
            found[name] = IGNORE
        elif known:
            found[name] = known
        elif choices.kinds.get("*") in (IGNORE, *Kind):
            found[name] = choices.kinds["*"]
        else:
            is_doubtful = (
                is_action or states_kinds or known == "" or _ACCIDENTAL.search(plain) or _SERVICE.search(plain)
            )
            found[name] = "" if is_doubtful else Kind.DESIGN.value
    if asked := [name or "–" for name, kind in found.items() if not kind]:
        message = _("These may not be design combinations. Say which kind each is: %(names)s.") % {
            "names": listed(asked)
        }
        remarks.ask(message, f'--kind "NAME=…" for each, or "*=…" for all, with {IGNORE} or one of {", ".join(Kind)}')
    if ignored := [name for name, kind in found.items() if kind == IGNORE]:
        remarks.note(_("These cases were left out: %(names)s.") % {"names": listed(ignored)})
    return found
