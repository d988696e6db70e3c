"""The area loads of a floor or a roof, from its layers and its use."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from members.sheet import (
    Message,
    Option,
    Provenance,
    Quantity,
    Sheet,
    Table,
    _,
    joined,
    quantity,
    rounded,
    symbols,
    text,
    total,
    verbatim,
)
from members.sheet.quantity import Calculated
from members.sheet.text import typed_as
from members.sheet.units import degree, kN_per_m2, one

from ..environment.site import Site, ground_snow
from ..kinds import Kind

STANDARD = "EN 1991-1-1"
NO_DRIFTS, NO_ROOF_WIND = _("Drifts of snow"), _("Wind on the roof")


class Use(Option):
    DOMESTIC = "A", _("A: rooms")
    BALCONY = "A-balcony", _("A: stairs and balconies")
    OFFICE = "B", _("B: offices")
    TABLES = "C1", _("C1: rooms with tables")
    SEATS = "C2", _("C2: fixed seats")
    CROWDS = "C3", _("C3 to C5: halls and crowds")
    SHOP = "D", _("D: shops")
    STORAGE = "E", _("E1: storage")
    CARS = "F", _("F: cars")
    LORRIES = "G", _("G: lorries")
    ROOF = "H", _("H: roofs, for maintenance only")

    @property
    def kind(self) -> Kind:
        return Kind(f"imposed-{self.value[0].lower()}")


class Stuff(Option):
    CONCRETE = "reinforced-concrete", _("Reinforced concrete")
    PLAIN = "plain-concrete", _("Plain concrete")
    SCREED = "screed", _("Cement or anhydrite screed")
    TILES = "tiles", _("Ceramic tiles")
    STONE = "stone", _("Stone paving")
    TIMBER = "timber", _("Softwood")
    PARQUET = "parquet", _("Parquet")
    BOARD = "board", _("Chipboard or OSB")
    PLASTERBOARD = "plasterboard", _("Plasterboard")
    PLASTER = "plaster", _("Lime plaster")
    WOOL = "mineral-wool", _("Mineral wool")
    POLYSTYRENE = "polystyrene", _("Polystyrene")
    BITUMEN = "bitumen", _("Bituminous sheets")
    GRAVEL = "gravel", _("Gravel")
    SOIL = "soil", _("Wet soil")


UNIT_WEIGHTS: Table[Stuff, float] = Table(
    STANDARD,
    "Annex A",
    Provenance.RECALLED,
    dict(zip(Stuff, (25, 24, 22, 22, 27, 5, 7, 7, 9, 18, 1.0, 0.3, 14, 18, 20), strict=True)),
    about=_("Usual unit weights in kN/m³. Those of finishes are common practice, not the standard's."),
)


@dataclass(frozen=True)
class Layer:
    material: str
    name: str
    thickness: float | None
    unit_weight: float | None
    weight: float | None
    slab: bool


@dataclass(frozen=True)
class BuildUp:
    name: str
    layers: Sequence[Layer]
    use: Use
    q_k: float | None = None
    partitions: float | None = None
    roof: bool = False
    pitch: float = 0
    snow_guards: bool = False
    mu: float | None = None
    drift: float | None = None
    uplift: float | None = None

    @property
    def slab(self) -> float | None:
        """Its thickness."""
        return next((layer.thickness for layer in self.layers if layer.slab), None)


AreaLoads = dict[Kind, Quantity]
"""Per m² in plan, downwards."""


def area_loads(sheet: Sheet, site: Site, build_up: BuildUp) -> AreaLoads:
    """A roof has no snow here unless the site has."""
    sheet.heading(text(_("Build-up: {name}"), name=verbatim(build_up.name)), STANDARD, level=2)
    sheet.follows("EN 1991-1-1:2002")
    found = {Kind.PERMANENT: _weight(sheet, build_up), build_up.use.kind: _imposed(sheet, site, build_up)}
    if build_up.roof and site.has_snow:
        found[site.snow_kind] = _snow(sheet, site, build_up)
    if build_up.roof and build_up.uplift:
        uplift = sheet.entered("w_up", build_up.uplift, kN_per_m2, _("Wind uplift"))
        found[Kind.WIND] = sheet.let("w_k", -uplift, _("Wind on the roof, downwards"), unit=kN_per_m2)
        _note_anchors(sheet, site, found[Kind.PERMANENT], uplift)
    elif build_up.roof:
        sheet.not_checked(NO_ROOF_WIND)
    return {kind: load for kind, load in found.items() if load.value or kind is Kind.PERMANENT}


def _note_anchors(sheet: Sheet, site: Site, weight: Quantity, uplift: Quantity) -> None:
    """The uplift only relieves the members. Whether the roof stays on them is another matter."""
    sheet.not_checked(_("Wind on the roof, apart from the uplift entered, and whatever holds the roof down"))
    factors = site.annex["equilibrium_factors"]
    net = quantity("γ_Q", factors["gamma_Q"]) * uplift - quantity("γ_G,inf", factors["gamma_G_inf"]) * weight
    if net > 0:
        sheet.used(factors)
        net = sheet.let("w_Ed,up", net, _("Uplift beyond the roof's weight (EQU)"), unit=kN_per_m2)
        sheet.warn(text(_("The roof is lighter than its uplift. Anchor it for {load}."), load=net))


def cell(value: float | None) -> Message | None:
    return None if value is None else {"value": rounded(value, 6), "unit": "", **typed_as(value)}


def column(symbol: str, unit: str) -> Message:
    return joined([symbols(symbol), verbatim(f"[{unit}]")], " ")


def _weight(sheet: Sheet, build_up: BuildUp) -> Quantity:
    rows, weights = [], []
    for number, layer in enumerate(build_up.layers, 1):
        gamma, weight = layer.unit_weight, layer.weight
        if weight is None:
            gamma = sheet.read(UNIT_WEIGHTS, Stuff(layer.material)) if gamma is None else gamma
            weight = gamma * (layer.thickness or 0) / 1000
        name = verbatim(layer.name) if layer.name or not layer.material else Stuff(layer.material).label
        rows.append([symbols(f"g_{number}"), name, cell(layer.thickness), cell(gamma), cell(weight)])
        weights.append(quantity(f"g_{number}", Calculated(weight), kN_per_m2))
    header = [_("Mark"), _("Layer"), column("d", "mm"), column("γ", "kN/m³"), column("g", "kN/m²")]
    sheet.table(_("Layers"), header, rows)
    formula = total(weights, kN_per_m2)
    if build_up.roof and build_up.pitch:
        method = joined([verbatim("cos"), quantity("α", build_up.pitch, degree)], " ")
        formula /= sheet.numeric(
            "k_α", math.cos(math.radians(build_up.pitch)), one, _("Plan over slope"), method=method
        )
    return sheet.let("g_k", formula, _("Permanent load"), unit=kN_per_m2)


def _imposed(sheet: Sheet, site: Site, build_up: BuildUp) -> Quantity:
    symbol, label, use = "q_u" if build_up.partitions else "q_k", _("Imposed load"), build_up.use
    if build_up.q_k is None:
        q = sheet.lookup(symbol, site.annex["imposed_loads"], use.value, label, by=[use.label], unit=kN_per_m2)
    else:
        q = sheet.entered(symbol, build_up.q_k, kN_per_m2, label)
    if not build_up.partitions:
        return q
    formula = q + quantity("q_pt", build_up.partitions, kN_per_m2)
    return sheet.let("q_k", formula, _("With movable partitions"), clause="6.3.1.2(8)", unit=kN_per_m2)


def on_balcony(sheet: Sheet, site: Site) -> Quantity:
    label, use = _("Imposed load outside the walls"), Use.BALCONY
    return sheet.lookup("q_k,b", site.annex["imposed_loads"], use.value, label, by=[use.label], unit=kN_per_m2)


def _snow(sheet: Sheet, site: Site, roof: BuildUp) -> Quantity:
    ground, label = ground_snow(sheet, site), _("Shape coefficient")
    if roof.mu is not None:
        mu = sheet.entered("μ_1", roof.mu, one, label)
    elif roof.pitch <= 30 or roof.snow_guards:
        mu = sheet.fixed("μ_1", 0.8, one, label, clause="5.3")
    else:
        mu = sheet.let("μ_1", 0.8 * (60 - quantity("α", min(roof.pitch, 60))) / 30, label, clause="Tab. 5.2")
    formula = mu * ground
    if roof.drift:
        formula += sheet.entered("s_d", roof.drift, kN_per_m2, _("Drifted snow, in addition"))
    else:
        sheet.not_checked(NO_DRIFTS)
    return sheet.let("s", formula, _("Snow on the roof"), clause="(5.1)", unit=kN_per_m2)
