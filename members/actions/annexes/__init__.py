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

_ABOUT = {
    "partial_factors": _("Partial factors for actions."),
    "equilibrium_factors": _("Partial factors for actions in overturning and uplift."),
    "imposed_loads": _("q_k in kN/m², by the use of a floor."),
    "snow_zones": _("s_k in kN/m², by zone."),
    "wind_zones": _("v_b,0 in m/s, by zone."),
    "masonry_gamma_M": _("γ_M by category and mortar; a list holds the classes of execution 1 to 5."),
    "masonry_K_E": _("K_E by the units' material."),
    "masonry_creep": _("The slenderness up to which creep is ignored."),
    "concrete_factors": _("Partial factors for concrete and bars, and α_cc."),
    "concrete_slenderness": _("The greatest λ_lim."),
    "concrete_detailing": _("Least bar in mm; link spacing in bar diameters and in mm; k₁ of the gap between bars."),
}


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
    made = {
        id: {name: _table(name, **table) for name, table in content.items() if name != "title"}
        for id, content in files.items()
    }
    found = {}
    for id, own in made.items():
        merged, title = made[RECOMMENDED] | own, files[id]["title"]
        found[id] = Annex(id, title, merged)
    return found


def _table(
    name: str, standard: str, clause: str, provenance: str, values: dict[str, Any], printed: tuple[str, ...] = ()
) -> Table[str, Any]:
    return Table(standard, clause, Provenance(provenance), values, printed, _ABOUT[name])
