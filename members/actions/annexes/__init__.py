"""National annexes. Each is one TOML file in this folder; see recommended.toml for the keys."""

import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from members.sheet import Provenance, Table, _

RECOMMENDED = "recommended"

# The files' titles, listed here so that they are extracted for translation.
_TITLES = (_("Czech national annex"), _("Recommended values"))


@dataclass(frozen=True, eq=False)
class Annex:
    id: str
    title: str
    tables: dict[str, Table[str, Any]]

    def __getitem__(self, name: str) -> Table[str, Any]:
        return self.tables[name]


@cache
def annexes() -> dict[str, Annex]:
    """Every annex by id. What an annex leaves out is as recommended."""
    files = {path.stem: tomllib.loads(path.read_text("utf-8")) for path in sorted(Path(__file__).parent.glob("*.toml"))}
    found = {}
    for id, content in files.items():
        merged = files[RECOMMENDED] | content
        title = merged.pop("title")
        found[id] = Annex(id, title, {name: _table(**table) for name, table in merged.items()})
    return found


def _table(
    standard: str, clause: str, provenance: str, values: dict[str, Any], printed: tuple[str, ...] = ()
) -> Table[str, Any]:
    return Table(standard, clause, Provenance(provenance), values, printed)
