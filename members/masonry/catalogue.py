"""Units to start from when defining masonry. What a source doesn't state is left for the engineer to enter."""

from typing import Any

from .forms import CatalogueForm
from .models import CatalogueEntry

BRNO = "BL06 Zděné konstrukce: Sbírka příkladů, VUT v Brně"
NEICO = "NEICO"


def _clay(name: str, group: str, width: int, height: int, f_u: int, **more: Any) -> dict[str, Any]:
    return {
        "name": name,
        "group": group,
        "unit_width": width,
        "unit_height": height,
        "f_u": f_u,
        "reference": BRNO,
        **more,
    }


def _block(size: int, delta: float, filled: bool) -> dict[str, Any]:
    block = {"unit_material": "aggregate-concrete", "f_u": 5, "f_m": 10, "delta": delta, "partitions_only": size == 10}
    return block | {
        "name": f"NEICO BST {size}{' + C12/15' * filled}, M10",
        "infill_strength": 12 if filled else None,
        "reference": NEICO,
    }


SHIPPED = [
    _clay("CPP 290/140/65 P15", "1", 140, 65, 15, unit_weight=18, longitudinal_joint=True),
    _clay("CV14 290/140/140 P10, M10", "1", 140, 140, 10, f_m=10, unit_weight=14.5, longitudinal_joint=True),
    _clay(
        "1NF 240/115/71 P25, MC10",
        "1",
        115,
        71,
        25,
        f_m=10,
        specification="prescribed",
        unit_weight=18,
        density=1800,
        longitudinal_joint=True,
        reference="Příklad výpočtu zděného pilíře",
    ),
    _clay("Porotherm 24 Profi P10", "2", 240, 249, 10, mortar="thin-layer", perpends="unfilled", f_m=5),
    _clay("24 P+D 372/240/238 P15, M10", "2", 240, 238, 15, f_m=10, unit_weight=10, density=850, perpends="unfilled"),
    _clay("Porotherm 44 P+D P8, M5", "2", 247, 238, 8, f_m=5, unit_weight=8.06, perpends="unfilled"),
    *(
        _block(size, delta, filled)
        for size, delta in {25: 1.10, 20: 1.14, 15: 1.22, 10: 1.32}.items()
        for filled in (False, True)
    ),
]


def presets(office: int) -> dict[str, dict[str, Any]]:
    own = CatalogueEntry.objects.filter(office=office).values("pk", *CatalogueForm.base_fields)
    return {f"own-{entry.pop('pk')}": entry for entry in own} | {str(n): entry for n, entry in enumerate(SHIPPED)}
