"""Turns a member's load sources into the characteristic actions that an engineer would have typed."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from members.sheet import Json, Message, Quantity, Sheet, Unit, _, joined, quantity, text, total, verbatim
from members.sheet.quantity import Calculated
from members.sheet.units import kN, kN_per_m, kN_per_m2, kNm, kNm_per_m, m, mm, percent

from ..environment.site import Site, Unknown
from ..kinds import IMPOSED, Kind
from ..profile import Profile, summed
from . import placing
from .build_ups import AreaLoads, BuildUp, area_loads, cell, column
from .face import piers_of
from .listing import list_profiles
from .parties import UNIT, Source, Taker
from .places import Derived, Lever, Uneven, at_places
from .seats import Seat
from .wind import winds_of

_PART = "N_a"
"""Stands for a mean that no formula gives."""


@dataclass
class Derivation:
    actions: list[Derived] = field(default_factory=list)
    seats: list[Seat] = field(default_factory=list)


@dataclass(frozen=True)
class _Part:
    source: Source
    forces: dict[str, Quantity]
    """N is the mean."""
    storeys: Sequence[str]
    profile: Profile | None
    """None if it is even."""


def derive(sheet: Sheet, site: Site, taker: Taker, sources: Sequence[Source], floors: Sequence[BuildUp]) -> Derivation:
    """`floors` are build-ups that the member's own rules take, which are only derived here."""
    sheet.in_building = True
    sheet.heading(_("Loads from the building"), "EN 1991")
    if sources:
        _print_inputs(sheet, sources)
    build_ups = {each.name: each for each in (*floors, *(s.build_up for s in sources if s.build_up))}
    if any(each.roof for each in build_ups.values()) and not site.has_snow:
        raise Unknown(_("A roof needs the snow zone, or s_k, in the project's settings."))
    areas = {name: area_loads(sheet, site, each) for name, each in build_ups.items()}
    found = Derivation()
    for opening, tried in _alternatives(sources, taker).items():
        deriver = _Deriver(sheet, site, taker, areas, placing.frame_of(tried, taker))
        for number, source in enumerate(tried, 1):
            where = [text(_("over opening {number}"), number=opening)] * bool(opening)
            title = joined([text(_("Source {number}"), number=number), joined([_title(source), *where])], ": ")
            sheet.heading(title, level=2)
            deriver.add(number, source)
        found.actions += deriver.actions(opening)
        found.seats += deriver.seats
    return found


def _alternatives(sources: Sequence[Source], taker: Taker) -> dict[int, Sequence[Source]]:
    """A lintel in a wall lies over any of the openings that it fits. Those with like loads count once."""
    above = sources[0].above if sources else None
    if not above or not above.get("fitting"):
        return {0: sources}
    found: dict[str, tuple[int, Source]] = {}
    for number, start in above["fitting"]:
        source = replace(sources[0], x_above=start, x=None, length=None)
        loads = [placing.from_wall(above, each, source, taker, taker.length or UNIT) for each in above["actions"]]
        key = str([[f"{x:.6g}" for step in load.steps for x in step] + [load.patches] for load in loads])
        found.setdefault(key, (number, source))
    return {number * (len(found) > 1): [source] for number, source in found.values()}


def _title(source: Source) -> Message:
    if source.zone:
        return text(_("Wind on the facade, zone {zone}"), zone=verbatim(source.zone))
    what = _("Piece of wall") if source.weight is not None else _("Still to be entered")
    if source.above or source.build_up:
        return verbatim(" – ".join(filter(None, (source.origin, source.name))))
    return joined([what, *[verbatim(source.name)] * bool(source.name)], " – ")


def _print_inputs(sheet: Sheet, sources: Sequence[Source]) -> None:
    columns = {"width": ("b", "m"), "length": ("l", "m"), "weight": ("g", "kN/m²"), "share": ("k", "%")}
    columns |= {"e": ("e", "mm"), "e_2": ("e_2", "mm"), "x": ("x", "mm"), "x_above": ("x_a", "mm")}
    columns |= {"seat": ("l_b", "mm"), "slab": ("d_s", "mm"), "support": ("i", "–")}
    used = [name for name in columns if any(getattr(source, name) is not None for source in sources)]
    rows = [
        [joined([number]), _title(source), *(cell(getattr(source, name)) for name in used)]
        for number, source in enumerate(sources, 1)
    ]
    header = [_("Mark"), _("Source"), *(column(*columns[name]) for name in used)]
    sheet.table(_("Load sources"), header, rows, is_input=True)


class _Deriver:
    def __init__(self, sheet: Sheet, site: Site, taker: Taker, areas: dict[str, AreaLoads], frame: float) -> None:
        self.sheet, self.site, self.taker, self.areas, self.frame = sheet, site, taker, areas, frame
        self.force, self.moment = (kN_per_m, kNm_per_m) if taker.per_metre else (kN, kNm)
        self.parts: dict[tuple[Kind, bool, int, int], list[_Part]] = defaultdict(list)
        self.winds: list[Derived] = []
        self.thrusts: list[Derived] = []
        self.seats: list[Seat] = []

    def add(self, number: int, source: Source) -> None:
        if source.zone:
            if self.winds:
                raise Unknown(_("A member can have only one facade."))
            self.winds = winds_of(self.sheet, self.site, source, self.taker)
            return
        if source.above:
            self._from_above(number, source, source.above)
        elif source.build_up or source.weight is not None:
            self._from_area(number, source)
        else:
            raise Unknown(text(_("A load is still to be entered: {name}"), name=verbatim(source.name or "?")))
        self._note_place(source)

    def _from_area(self, number: int, source: Source) -> None:
        own, taker = {Kind.PERMANENT: quantity("g", source.weight or 0, kN_per_m2)}, self.taker
        for kind, load in (self.areas[source.build_up.name] if source.build_up else own).items():
            formula = load * quantity("b", source.width, m)
            if not taker.per_metre:
                formula, profile = formula * quantity("l", source.length, m), None
            elif source.is_point:
                formula *= quantity("l", source.length, m)
                profile = placing.from_point(Profile.even(UNIT, abs(formula.to(kN))), source, taker, self.frame)
            else:
                profile = placing.from_line(abs(formula.value), source, taker, self.frame)
            self._take(number, source, kind, {"N": formula}, [taker.storey], profile)

    def _from_above(self, number: int, source: Source, above: Json) -> None:
        sheet, mark, taker = self.sheet, verbatim(above["mark"]), self.taker
        require_known(above, source, taker)
        if not taker.is_footing:
            sheet.assume(_("Members above hand down their axial forces; the floors take their horizontal ones."))
        if above["is_cantilever"] and not taker.is_footing:
            sheet.warn(text(_("{mark} is not held at its top. Enter the moment at its base here."), mark=mark))
        for action in above["actions"]:
            kind, profile = Kind(action["kind"]), None
            forces = {
                name: quantity(f"{name}_k,{kind.tag}", Calculated(action[name]), unit)
                for name, unit in (("N", kN_per_m if above["per_metre"] else kN), ("V", kN), ("M", kNm))
                if name in action
            }
            if "N" in forces:
                forces["N"], profile = self._laid(source, above, action, forces["N"])
            if forces.keys() - {"N"} and not taker.takes_in_plane:
                if not taker.is_footing:
                    sheet.warn(text(_("The shear force and the moment of {mark} are not carried here."), mark=mark))
                forces = {name: force for name, force in forces.items() if name == "N"}
            self._take(number, source, kind, forces, action["storeys"], profile)
        self._take_thrust(source, above)
        if source.share != 50 and above.get("greater_share", 0) > (source.share or 100) + 0.5:
            # xgettext:no-python-format
            message = _("The load on {mark} is uneven: one of its bearings takes up to {share} % of it.")
            sheet.warn(text(message, mark=mark, share=round(above["greater_share"])))
        if taker.takes_in_plane and (source.is_point or any("profile" in each for each in above["actions"])):
            message = _("{mark} loads this wall unevenly. Check it as a wall too, where that load is greatest.")
            sheet.warn(text(message, mark=mark))

    def _take_thrust(self, source: Source, above: Json) -> None:
        thrusts = [
            (Kind(kind), force * (source.share or 100) / 100) for kind, force in above.get("thrusts", {}).items()
        ]
        if thrusts and self.taker.takes_thrust:
            for kind, force in thrusts:
                self.sheet.numeric(
                    f"H_k,{kind.tag}", force, kN_per_m, text(_("Thrust of {mark}"), mark=verbatim(above["mark"]))
                )
                self.thrusts.append(Derived(kind, above["mark"], {"H": force}))
        elif thrusts:
            self.sheet.assume(text(_("What holds its top takes the thrust of {mark}."), mark=verbatim(above["mark"])))

    def _laid(self, source: Source, above: Json, action: Json, force: Quantity) -> tuple[Quantity, Profile]:
        """The formula of the mean, or of a point load, and the profile."""
        taker = self.taker
        if source.is_point:
            return force, placing.from_point(placing.force_of(above, action, source), source, taker, self.frame)
        profile = placing.from_wall(above, action, source, taker, self.frame)
        length = placing.part_taken(above, source, taker).length
        taken = None if length is None else quantity("l" if source.length else "l_a", length / 1000, m)
        if taken is not None and not taker.per_metre:
            force *= taken
        elif taken is not None and taker.length and taker.length != length:
            force = force * taken / self._length(taker.length)
        mean = profile.total / profile.length * (1 if force.value >= 0 else -1)
        if abs(force.to(self.force) - mean) > 1e-7 * abs(mean):  # the part that it takes is unlike the whole
            force = quantity(_PART, mean, self.force)
        if taker.per_metre and not taker.spans:
            profile = taker.face.through_slab(profile, taker.slab if source.slab is None else source.slab)
        return force, profile

    def _length(self, length: float) -> Quantity:
        """Over which a force is spread."""
        if not (self.sheet.has_printed("l_w", length) or self.sheet.has_printed("l_w", length / 1000)):
            self.sheet.given("l_w", length / 1000, m, _("Length"))
        return quantity("l_w", length / 1000, m)

    def _take(
        self,
        number: int,
        source: Source,
        kind: Kind,
        forces: dict[str, Quantity],
        storeys: Sequence[str],
        profile: Profile | None,
    ) -> None:
        if not forces:
            return
        is_positive = bool(next(iter(forces.values())) >= 0)
        is_point, named = source.is_point and self.taker.per_metre, {}
        units: dict[str, Unit] = {"N": kN if is_point else self.force, "V": kN, "M": kNm}
        for name, formula in forces.items():
            symbol = f"{'F' if is_point else name}_s{number},{kind.tag}"
            shared = formula if source.share is None else quantity("k", source.share, percent) * formula
            if formula.tree[1] == _PART:
                how = _("mean of the part that it takes")
                named[name] = self.sheet.numeric(symbol, shared.to(units[name]), units[name], kind.label, method=how)
            else:
                named[name] = self.sheet.let(symbol, shared, kind.label, unit=units[name])
        if profile is not None:
            profile = profile.times((source.share or 100) / 100)
            if is_point:
                named["N"] /= self._length(self.taker.length or source.stated or UNIT)
        # Imposed loads on either side and in the centre stay apart, so that each can lie there alone.
        sides = [(e > 0) - (e < 0) if e and kind in IMPOSED else 0 for e in (source.e, source.e_2)]
        is_plain = profile is None or (profile.is_even and abs(profile.couple) < 1)
        part = _Part(source, named, storeys, None if is_plain else profile)
        self.parts[kind, is_positive, sides[0], sides[1]].append(part)

    def _note_place(self, source: Source) -> None:
        """Of a source that is taken: its outline for the drawing, its seat, and whether its place is missing."""
        taker, name = self.taker, verbatim(source.origin or "?")
        own = [(key, part) for key, parts in self.parts.items() for part in parts if part.source is source]
        loads = [(kind, is_positive, part.profile) for (kind, is_positive, *_sides), part in own if part.profile]
        span, is_placed = placing.outline_of(source, taker, self.frame)
        if taker.per_metre:
            self.sheet.elevation.setdefault("standing", []).append([source.origin, *span, is_placed, source.is_point])
        if not is_placed and loads:
            message = _("Where {mark} stands isn't stated, so each check takes the worst place. Enter it to do better.")
            self.sheet.warn(text(message, mark=name))
        elif not all(load.is_placed for _kind, _is_positive, load in loads):
            message = _("Some of the load of {mark} has no known place, so each check takes the worst one.")
            self.sheet.assume(text(message, mark=name))
        if source.is_point and taker.per_metre and not taker.spans:
            length = placing.contact_of(source, taker)
            pressing = [(kind, p.peak * length / 1000) for kind, presses, f in loads if presses for p in f.patches]
            self.seats.append(_seat(source, taker, length, pressing))

    def actions(self, opening: int) -> list[Derived]:
        if any(parts[1:] or parts[0].source.e or parts[0].source.e_2 for parts in self.parts.values()):
            self.sheet.heading(_("Sources together"), level=2)
        even, uneven = [], []
        for (kind, is_positive, *_sides), parts in sorted(self.parts.items(), key=lambda i: list(Kind).index(i[0][0])):
            merged = self._merged(kind, kind.tag, kind.label, parts)
            if opening or any(part.profile for part in parts):
                uneven.append(Uneven(merged, 1 if is_positive else -1, self._by_lever(parts)))
            else:
                even.append(merged)
        if uneven and self.taker.per_metre:
            list_profiles(self.sheet, uneven)
        return even + (at_places(uneven, self.taker, opening) if uneven else []) + self.winds + self.thrusts

    def _by_lever(self, parts: Sequence[_Part]) -> dict[Lever, Profile]:
        found: dict[Lever, list[Profile]] = defaultdict(list)
        for part in (part for part in parts if "N" in part.forces):
            load = part.profile or Profile.even(self.frame, abs(part.forces["N"].to(self.force)))
            found[part.source.e or 0, part.source.e_2 or 0].append(load)
        return {lever: summed(self.frame, loads) for lever, loads in found.items()}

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


def _seat(source: Source, taker: Taker, length: float, forces: Sequence[tuple[Kind, float]]) -> Seat:
    start, room = None if source.x is None else source.x - length / 2, 0.0
    if start is not None and taker.length:
        gaps = [max(gap.x - start - length, start - gap.end) for gap in taker.openings]
        room = max(min(start, taker.length - start - length, *gaps), 0)
    depth = source.section[1] if source.section and source.seat is None else None
    depth = depth and depth + 2 * (taker.slab if source.slab is None else source.slab)
    piers = piers_of(taker.length or source.stated or length, taker.openings)
    under = [pier for pier in piers if source.x is None or pier.start <= source.x <= pier.end] or piers
    shortest = max(min(pier.length for pier in under), length)
    return Seat(source.name or source.origin or "?", length, depth, source.e or 0, start, room, shortest, forces)


def lacks_length(above: Json, length: float | None, taker: Taker) -> bool:
    """kN/m and kN convert only through a length that is stated."""
    known = above["length"] if above["per_metre"] else taker.length
    return above["per_metre"] != taker.per_metre and length is None and not known


def require_known(above: Json, source: Source, taker: Taker) -> None:
    """Raises `Unknown`."""
    if obstacle := _obstacle(above, source, taker):
        raise Unknown(
            text(_("The load of {mark} is not known: {reason}."), mark=verbatim(above["mark"]), reason=obstacle)
        )


def _obstacle(above: Json, source: Source, taker: Taker) -> Message | None:
    if above["is_deleted"]:
        return _("it is deleted")
    if above["is_footing"]:
        return _("it is a footing")
    if lacks_length(above, source.length, taker):
        return _("no length is stated for it")
    if placing.misses(above, source, taker):
        return _("its place here doesn't fit its length")
    return above.get("obstacle")
