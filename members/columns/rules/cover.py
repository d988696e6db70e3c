"""Durability and cover, EN 1992-1-1 section 4 and Annex E."""

from dataclasses import dataclass, field

from members.sheet import (
    Method,
    Provenance,
    Quantity,
    Sheet,
    Sweep,
    Table,
    _,
    constant,
    joined,
    maximum,
    quantity,
    text,
    verbatim,
)
from members.sheet.units import MPa, mm

EXPOSURES = ("X0", "XC1", "XC2", "XC3", "XC4", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3")


def _by_exposure(clause: str, provenance: Provenance, values: tuple[float, ...], about: str) -> Table[str, float]:
    return Table(
        "EN 1992-1-1",
        clause,
        provenance,
        dict(zip(EXPOSURES, values, strict=True)),
        printed={"XC1"},
        about=about,
    )


LEAST_CONCRETE = _by_exposure(
    "Tab. E.1N",
    Provenance.CORROBORATED,
    (12, 20, 25, 30, 30, 30, 30, 35, 30, 35, 35),
    about=_("The indicative least f_ck, by exposure."),
)

NO_ATTACK = "none"
FROST, CHEMICAL = ("XF1", "XF2", "XF3", "XF4"), ("XA1", "XA2", "XA3")
RESISTANT_CONCRETE: Table[str, float] = Table(
    "EN 206",
    "Tab. F.1",
    Provenance.RECALLED,
    dict(zip((*FROST, *CHEMICAL), (30, 25, 30, 30, 30, 30, 35), strict=True)),
    about=_("The indicative least f_ck, by exposure."),
)

BETTER_CONCRETE = _by_exposure(
    "Tab. 4.3N",
    Provenance.CORROBORATED,
    (30, 30, 35, 35, 40, 40, 40, 45, 40, 45, 45),
    about=_("The f_ck from which the structural class is one lower."),
)

_COVERS = {
    ("X0",): (10, 10, 10, 10, 15, 20),
    ("XC1",): (10, 10, 10, 15, 20, 25),
    ("XC2", "XC3"): (10, 15, 20, 25, 30, 35),
    ("XC4",): (15, 20, 25, 30, 35, 40),
    ("XD1", "XS1"): (20, 25, 30, 35, 40, 45),
    ("XD2", "XS2"): (25, 30, 35, 40, 45, 50),
    ("XD3", "XS3"): (30, 35, 40, 45, 50, 55),
}
DURABLE_COVER = Table(
    "EN 1992-1-1",
    "Tab. 4.4N",
    Provenance.CORROBORATED,
    {(name, s): float(cover) for names, row in _COVERS.items() for name in names for s, cover in enumerate(row, 1)},
    printed={("XC1", 3)},
    about=_("c_min,dur in mm, by exposure and structural class."),
)


@dataclass(frozen=True)
class Durability:
    exposure: str
    working_life: str
    quality_control: bool
    aggregate: float
    deviation: float
    cover: float | None
    frost: str = field(default=NO_ATTACK, kw_only=True)
    chemical: str = field(default=NO_ATTACK, kw_only=True)


def required_cover(sheet: Sheet, durability: Durability, f_ck: float, bar: Quantity, link: Quantity) -> Quantity:
    """To the main bars, such that the links are covered too."""
    exposure = durability.exposure
    life = text(_("working life {years} years"), years=verbatim(durability.working_life))
    sheet.stated(
        _("Exposure class"),
        joined([verbatim(exposure), life, *[_("Special quality control")] * durability.quality_control]),
    )
    better = f_ck >= sheet.read(BETTER_CONCRETE, exposure)
    structural = 4 + 2 * (durability.working_life == "100") - better - durability.quality_control
    by = [verbatim(exposure), text(_("structural class {name}"), name=verbatim(f"S{structural}"))]
    c_dur = sheet.lookup("c_min,dur", DURABLE_COVER, (exposure, structural), _("Cover for durability"), by=by, unit=mm)
    deviation = sheet.given("Δc_dev", durability.deviation, mm, _("Allowance for deviation"))
    bond = [size + constant(5, mm) if durability.aggregate > 32 else size for size in (bar, link)]
    formula = maximum(bond[0], maximum(bond[1], c_dur) + link) + deviation
    return sheet.let("c_nom", formula, _("Cover that the main bars need"), clause="4.4.1")


def axis_distance(durability: Durability, f_ck: float, bar: float, link: float) -> float:
    cover = durability.cover
    if cover is None:
        cover = required_cover(Sweep(), durability, f_ck, quantity("", bar, mm), quantity("", link, mm)).value
    return cover + bar / 2


def detailing_method(sheet: Sheet) -> Method:
    requirement = sheet.requirement("detailing", _("Durability and detailing"))
    return requirement.method("detailing", _("EN 1992-1-1, sections 4, 8 and 9"))


def _check_class(sheet: Sheet, method: Method, durability: Durability, exposure: str, f_ck: Quantity) -> None:
    """The most demanding of its classes decides."""
    attacks = [each for each in (durability.frost, durability.chemical) if each != NO_ATTACK]
    if attacks:
        sheet.stated(_("Frost and chemical attack"), joined(map(verbatim, attacks)))
    else:
        sheet.assume(_("Neither frost nor chemicals attack the concrete."))
    if durability.frost in FROST[1:]:
        sheet.assume(_("The concrete has entrained air, and its aggregate resists frost."))
    if durability.chemical in CHEMICAL[1:]:
        sheet.assume(_("Where sulfates attack it, its cement resists them."))
    classes = [(LEAST_CONCRETE, exposure), *((RESISTANT_CONCRETE, each) for each in attacks)]
    table, name = max(classes, key=lambda each: sheet.read(*each))
    least = sheet.lookup("f_ck,min", table, name, _("Least strength for the exposure"), unit=MPa)
    sheet.check(method.criterion("concrete-class", _("Least concrete class"), table.clause, limit=True), least, f_ck)


def check_plain_durability(sheet: Sheet, durability: Durability, f_ck: Quantity) -> None:
    """With no bars to corrode, it is in the class X0."""
    sheet.heading(title := _("Durability"), "EN 1992-1-1", level=2)
    _check_class(sheet, sheet.requirement("durability", title).method("durability", title), durability, "X0", f_ck)


def check_durability(
    sheet: Sheet, method: Method, durability: Durability, f_ck: Quantity, bar: Quantity, link: Quantity
) -> Quantity:
    """Returns the cover to the main bars."""
    needed = required_cover(sheet, durability, f_ck.value, bar, link)
    _check_class(sheet, method, durability, durability.exposure, f_ck)
    if durability.cover is None:
        return needed
    cover = sheet.given("c", durability.cover, mm, _("Cover to the main bars"))
    sheet.check(method.criterion("cover", _("Cover"), "4.4.1", limit=True), needed, cover)
    return cover
