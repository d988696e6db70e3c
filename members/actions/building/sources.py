"""Turns a member's load sources into the characteristic actions that an engineer would have typed."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field

from members.sheet import Json, Message, Quantity, Sheet, Unit, _, joined, quantity, text, total, verbatim
from members.sheet.quantity import Calculated
from members.sheet.units import kN, kN_per_m, kN_per_m2, kNm, kNm_per_m, m, m2, mm, percent

from ..kinds import IMPOSED, Kind
from .build_ups import AreaLoads, BuildUp, area_loads, cell, column
from .site import Site, Unknown, free_standing_pressure, net_pressures, peak_pressure

FACADE = "facade"
"""The group of the two ways in which wind acts on it."""
LARGE_AREA = 10


@dataclass(frozen=True)
class Source:
    """One of `build_up`, `above`, `zone` and `weight` says what it is. With none, it is still to be entered."""

    name: str = ""
    build_up: BuildUp | None = None
    above: Json | None = None
    """What that member hands down."""
    zone: str = ""
    weight: float | None = None
    width: float | None = None
    length: float | None = None
    share: float | None = None
    e: float | None = None
    e_2: float | None = None
    c_pe: float | None = None
    encloses: bool = False

    @property
    def origin(self) -> str:
        return self.above["mark"] if self.above else self.build_up.name if self.build_up else self.name


@dataclass(frozen=True)
class Taker:
    """The member that carries the sources."""

    per_metre: bool
    length: float | None
    """In mm, of a member that is checked per metre."""
    height: float | None
    storey: str
    takes_in_plane: bool = False
    has_openings: bool = False
    """Its piers then stand under those above, and gather their load again."""
    stands_free: bool = False
    """Nothing holds its top, and it carries nothing of the building."""


@dataclass
class Derived:
    kind: Kind
    name: str
    forces: dict[str, float] = field(default_factory=dict)
    """N; M and M_2 from its eccentricities; w; and V and M_v in a wall's plane. In kN and m."""
    group: str = ""
    storeys: tuple[str, ...] = ()
    is_local: bool = False


@dataclass(frozen=True)
class _Part:
    source: Source
    forces: dict[str, Quantity]
    storeys: Sequence[str]


def derive(
    sheet: Sheet, site: Site, taker: Taker, sources: Sequence[Source], floors: Sequence[BuildUp]
) -> list[Derived]:
    """`floors` are build-ups that the member's own rules take, which are only derived here."""
    sheet.in_building = True
    sheet.heading(_("Loads from the building"), "EN 1991")
    if sources:
        _print_inputs(sheet, sources)
    build_ups = {each.name: each for each in (*floors, *(s.build_up for s in sources if s.build_up))}
    if any(each.roof for each in build_ups.values()) and not site.has_snow:
        raise Unknown(_("A roof needs the snow zone, or s_k, in the project's settings."))
    deriver = _Deriver(sheet, site, taker, {name: area_loads(sheet, site, each) for name, each in build_ups.items()})
    for number, source in enumerate(sources, 1):
        sheet.heading(joined([text(_("Source {number}"), number=number), _title(source)], ": "), level=2)
        deriver.add(number, source)
    return deriver.actions()


def _title(source: Source) -> Message:
    if source.zone:
        return text(_("Wind on the facade, zone {zone}"), zone=verbatim(source.zone))
    what = _("Piece of wall") if source.weight is not None else _("Still to be entered")
    if source.above or source.build_up:
        return verbatim(" – ".join(filter(None, (source.origin, source.name))))
    return joined([what, *[verbatim(source.name)] * bool(source.name)], " – ")


def _print_inputs(sheet: Sheet, sources: Sequence[Source]) -> None:
    columns = {"width": ("b", "m"), "length": ("l", "m"), "weight": ("g", "kN/m²"), "share": ("k", "%")}
    columns |= {"e": ("e", "mm"), "e_2": ("e_2", "mm")}
    used = [name for name in columns if any(getattr(source, name) is not None for source in sources)]
    rows = [
        [joined([number]), _title(source), *(cell(getattr(source, name)) for name in used)]
        for number, source in enumerate(sources, 1)
    ]
    header = [_("Mark"), _("Source"), *(column(*columns[name]) for name in used)]
    sheet.table(_("Load sources"), header, rows, is_input=True)


class _Deriver:
    def __init__(self, sheet: Sheet, site: Site, taker: Taker, areas: dict[str, AreaLoads]) -> None:
        self.sheet, self.site, self.taker, self.areas = sheet, site, taker, areas
        self.force, self.moment = (kN_per_m, kNm_per_m) if taker.per_metre else (kN, kNm)
        self.parts: dict[tuple[Kind, bool, bool, bool], list[_Part]] = defaultdict(list)
        self.local: list[_Part] = []
        self.winds: list[Derived] = []

    def add(self, number: int, source: Source) -> None:
        if source.above:
            self._from_above(number, source, source.above)
        elif source.zone:
            self._wind(source)
        elif source.build_up or source.weight is not None:
            own = {Kind.PERMANENT: quantity("g", source.weight or 0, kN_per_m2)}
            for kind, load in (self.areas[source.build_up.name] if source.build_up else own).items():
                formula = load * quantity("b", source.width, m)
                formula = formula if self.taker.per_metre else formula * quantity("l", source.length, m)
                self._take(number, source, kind, {"N": formula}, [self.taker.storey])
        else:
            raise Unknown(text(_("A load is still to be entered: {name}"), name=verbatim(source.name or "?")))

    def _shared(self, source: Source, formula: Quantity) -> Quantity:
        return formula if source.share is None else quantity("k", source.share, percent) * formula

    def _take(
        self, number: int, source: Source, kind: Kind, forces: dict[str, Quantity], storeys: Sequence[str]
    ) -> None:
        units: dict[str, Unit] = {"N": self.force, "V": kN, "M": kNm}
        named = {
            name: self.sheet.let(
                f"{name}_s{number},{kind.tag}", self._shared(source, formula), kind.label, unit=units[name]
            )
            for name, formula in forces.items()
        }
        if named:
            # Imposed loads on opposite sides stay apart, so that each can lie there alone.
            left, right = (kind in IMPOSED and (e or 0) < 0 for e in (source.e, source.e_2))
            is_positive = bool(next(iter(named.values())) >= 0)
            self.parts[kind, is_positive, left, right].append(_Part(source, named, storeys))

    def _from_above(self, number: int, source: Source, above: Json) -> None:
        sheet, mark = self.sheet, verbatim(above["mark"])
        if obstacle := _obstacle(above, source, self.taker):
            raise Unknown(text(_("The load of {mark} is not known: {reason}."), mark=mark, reason=obstacle))
        sheet.assume(_("Members above hand down their axial forces; the floors take their horizontal ones."))
        if above["is_cantilever"]:
            sheet.warn(text(_("{mark} is not held at its top. Enter the moment at its base here."), mark=mark))
        unit, pressing = kN_per_m if above["per_metre"] else kN, []
        mean, peak = _conversions(above, source, self.taker)
        for action in above["actions"]:
            kind = Kind(action["kind"])
            forces = {
                name: quantity(f"{name}_k,{kind.tag}", Calculated(action[name]), u)
                for name, u in (("N", unit), ("V", kN), ("M", kNm))
                if name in action
            }
            if "N" in forces:
                pressing += [forces["N"]] * (action["N"] > 0)
                forces["N"] = mean(forces["N"])
            if forces.keys() - {"N"} and not self.taker.takes_in_plane:
                sheet.warn(text(_("The shear force and the moment of {mark} are not carried here."), mark=mark))
                forces = {name: force for name, force in forces.items() if name == "N"}
            self._take(number, source, kind, forces, action["storeys"])
        whole = total(pressing, unit)
        terms = [peak(whole) - mean(whole)] if peak(whole).value > mean(whole).value * (1 + 1e-9) else []
        terms += [quantity("ΔN_k", Calculated(above["surplus"]), kN_per_m)] * bool(
            above["surplus"] and self.taker.per_metre
        )
        if above.get("under_piers") and self.taker.per_metre and not self.taker.has_openings:
            terms.append(quantity("ΔN_p", Calculated(above["under_piers"]), kN_per_m))
        if above.get("greater_share", 0) > (source.share or 100) + 0.5:
            message = _("The load on {mark} is uneven: one of its bearings takes up to {share} % of it.")
            sheet.warn(text(message, mark=mark, share=round(above["greater_share"])))
        if terms:
            formula = self._shared(source, total(terms, self.force))
            surplus = sheet.let(f"ΔN_s{number}", formula, _("Local surplus over the mean"), unit=self.force)
            self.local.append(_Part(source, {"N": surplus}, ()))

    def _wind(self, source: Source) -> None:
        if self.winds:
            raise Unknown(_("A member can have only one facade."))
        taker, q_p = self.taker, peak_pressure(self.sheet, self.site)
        width = source.width or (taker.length and taker.length / 1000)
        area = quantity("A_w", width * taker.height / 1000 if width and taker.height else LARGE_AREA, m2)
        if taker.stands_free and not source.encloses:
            slimness = taker.length / taker.height if taker.length and taker.height else None
            has_end = source.zone == "A" or taker.length is not None
            net = free_standing_pressure(self.sheet, q_p, slimness, has_end, source.c_pe)
            pressures = net, -net
        else:
            pressures = net_pressures(self.sheet, self.site, q_p, source.zone, area.named("A_w"), source.c_pe)
        for zone, w in zip(("D", source.zone), pressures, strict=True):
            formula = self._shared(source, w if taker.per_metre else w * quantity("b", source.width, m))
            unit = kN_per_m2 if taker.per_metre else kN_per_m
            load = w if formula is w else self.sheet.let(f"w_k,{zone}", formula, _("Lateral load"), unit=unit)
            self.winds.append(Derived(Kind.WIND, zone, {"w": float(load.to(unit))}, FACADE))

    def actions(self) -> list[Derived]:
        if any(
            parts[1:] or parts[0].source.e or parts[0].source.e_2
            for parts in [*self.parts.values(), self.local]
            if parts
        ):
            self.sheet.heading(_("Sources together"), level=2)
        ordered = sorted(self.parts.items(), key=lambda item: list(Kind).index(item[0][0]))
        found = [self._merged(kind, kind.tag, kind.label, parts) for (kind, *_senses), parts in ordered]
        if self.local:
            # It presses on part of the wall only, so it is never counted on, and it isn't handed on.
            found.append(self._merged(Kind.IMPOSED_E, "loc", _("Local surplus over the mean"), self.local))
            found[-1].is_local = True
        return found + self.winds

    def _merged(self, kind: Kind, mark: str, label: Message, parts: Sequence[_Part]) -> Derived:
        terms: dict[str, list[Quantity]] = defaultdict(list)
        for part in parts:
            for name, force in part.forces.items():
                terms["M_v" if name == "M" else name].append(force)
            for name, e in (("M", part.source.e), ("M_2", part.source.e_2)):
                if e and "N" in part.forces:
                    terms[name].append(part.forces["N"] * quantity("e", e, mm))
        units = {"N": self.force, "M": self.moment, "M_2": self.moment, "V": kN, "M_v": kNm}
        forces = {}
        for name, each in terms.items():
            formula, unit = total(each, units[name]), units[name]
            if each[1:] or name in ("M", "M_2"):
                self.sheet.let(f"{name}{',' if '_' in name else '_'}s,{mark}", formula, label, unit=unit)
            forces[name] = float(formula.to(unit))
        # The member above with the fewest storeys over it decides how far the imposed load may be reduced.
        fewest = min((part.storeys for part in parts if part.source.above), key=len, default=())
        own = [self.taker.storey] * any(not part.source.above for part in parts)
        name = ", ".join(dict.fromkeys(filter(None, (part.source.origin for part in parts))))
        return Derived(kind, name, forces, storeys=tuple(sorted({*fewest, *own})))


def lacks_length(above: Json, length: float | None, per_metre: bool) -> bool:
    """kN/m and kN convert only through a length that is stated."""
    return above["per_metre"] != per_metre and length is None and not (above["per_metre"] and above["length"])


def _obstacle(above: Json, source: Source, taker: Taker) -> Message | None:
    if above["is_deleted"]:
        return _("it is deleted")
    if lacks_length(above, source.length, taker.per_metre):
        return _("no length is stated for it")
    return above.get("obstacle")


def _conversions(above: Json, source: Source, taker: Taker) -> tuple["_Conversion", "_Conversion"]:
    """Of its force into the taker's mean one, and into that where it stands."""
    stated = None if source.length is None else quantity("l", source.length, m)
    own = None if taker.length is None else quantity("l_w", taker.length / 1000, m)
    upper = quantity("l_a", above["length"] / 1000, m) if stated is None and above["length"] else stated
    if not taker.per_metre:
        convert = _Conversion(upper if above["per_metre"] else None, None)
        return convert, convert
    if not above["per_metre"]:
        return _Conversion(None, stated if own is None else own), _Conversion(None, stated)
    is_alike = upper is None or own is None or upper.value == own.value
    return _Conversion(None, None) if is_alike else _Conversion(upper, own), _Conversion(None, None)


@dataclass(frozen=True)
class _Conversion:
    times: Quantity | None
    over: Quantity | None

    def __call__(self, force: Quantity) -> Quantity:
        force = force if self.times is None else force * self.times
        return force if self.over is None else force / self.over
