"""Sections between a member's ends, at the height where something is greatest in each load case.

A lateral load's moment peaks off the middle when an end has a moment too, and a light wall's
eccentricity peaks above the middle, where less weight holds it down.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from members.sheet import Message, Quantity, Value, _, choose, quantity, symbols, text, total
from members.sheet.units import mm

from .forces import ENDS, Forces, Level, Loading, Plane, Scheme

SHARES = np.linspace(0, 1, 101)
"""The heights that are tried, as shares of the whole."""
_END_FIXITY = {Scheme.PARTIAL: 16, Scheme.FIXED: 12}


@dataclass(frozen=True, eq=False)
class Station:
    mark: str
    label: Message
    measure: Callable[[Forces, Quantity], Value]
    """What is greatest there, from the forces at the heights z."""
    buckles: bool = False
    may_shed: bool = False
    """Whether the floors' moments are left out in cases where their joints would crack."""

    def __str__(self) -> str:
        return self.mark

    def height(self, forces: Forces) -> Quantity:
        def found() -> Quantity:
            z = peak_of(forces, self.measure) * forces.loading.h.value
            return forces.sheet.numeric(f"z_{self}", z, mm, _("Height above the base"), method=self.label)

        return forces.remembered(f"z_{self}", found)

    def axial_force(self, forces: Forces) -> Quantity:
        z = self.height(forces)
        return forces.once(f"N_Ed,{self}", lambda: axial_at(forces, z), _("Axial force"), forces.units.force)

    def applied_moment(self, forces: Forces, plane: Plane) -> Quantity | None:
        return applied_at(forces, plane, self.height(forces), self.may_shed and sheds(forces, plane))

    def lateral_moment(self, forces: Forces, plane: Plane, scheme: Scheme) -> list[Quantity]:
        M = lateral_at(forces, plane, self.height(forces), scheme)
        return [] if M is None else [abs(M) if scheme in _END_FIXITY else M]


def axial_at(forces: Forces, z: Quantity) -> Quantity:
    loading = forces.loading
    weight = forces.case.combine([(loading.cases.own_weight, loading.weight)], forces.units.force)
    found = forces.own_force(Level.TOP) + weight * (1 - z / loading.h)
    if not loading.gains:
        return found
    return choose(z <= loading.h / 2, found + forces.case.combine(loading.gains, forces.units.force), found)


def applied_at(forces: Forces, plane: Plane, z: Quantity, shed: Value = False) -> Quantity | None:
    """With its sign: a line between the ends' moments, bent through the one at mid-height if that was entered."""
    h, unit, ends = forces.loading.h, forces.units.moment, {}
    for end in ENDS:
        M = forces.end_moment(plane, end)
        if M is not None and np.any(shed):
            entered = forces.entered_moment(plane, end)
            M = None if entered is None and np.all(shed) else choose(shed, 0 * M if entered is None else entered, M)
        if M is not None:
            ends[end] = M
    terms = [M * z / h if end is Level.TOP else M * (1 - z / h) for end, M in ends.items()]
    if plane.middle is not None:
        bulge = [*plane.middle, *((index, -(M / 2)) for end in ENDS for index, M in plane.at_end(end))]
        if plane.base is None:
            bulge += [(index, -(M / 2)) for index, M in plane.top]
        label = _("Entered moment at mid-height, beyond the ends' mean")
        terms.append(4 * forces.combined(f"ΔM_m{plane.mark}", bulge, label, unit) * z / h * (1 - z / h))
    return total(terms, unit) if terms else None


def lateral_at(forces: Forces, plane: Plane, z: Quantity, scheme: Scheme) -> Quantity | None:
    """Of the lateral load's size. It is negative near the ends if they are fixed."""
    h, terms = forces.loading.h, []
    if plane.restraint.is_cantilever:
        terms += [forces.spread(plane) * (h - z) ** 2 / 2] if plane.spread else []
        terms += [forces.point(plane) * (h - z)] if plane.point else []
    elif plane.spread:
        simple = forces.spread(plane) * z * (h - z) / 2
        terms.append(simple - forces.spread(plane) * h**2 / _END_FIXITY[scheme] if scheme in _END_FIXITY else simple)
    return total(terms, forces.units.moment) if terms else None


def moment_at(forces: Forces, plane: Plane, z: Quantity, scheme: Scheme, shed: Value = False) -> Value:
    """The size of the whole moment, as a bare number."""
    lateral = lateral_at(forces, plane, z, scheme)
    return abs(one_way_moment(forces, plane, z, shed)) + (0 if lateral is None else abs(lateral.value))


def one_way_moment(forces: Forces, plane: Plane, z: Quantity, shed: Value = False) -> Value:
    """With its sign, as a bare number: from all that isn't tried both ways."""
    parts = (applied_at(forces, plane, z, shed), forces.strip(plane.earth).moment(z) if plane.earth else None)
    return sum((part.value for part in parts if part is not None), 0 * z.value)


def heights(loading: Loading) -> Quantity:
    """A row for each height, to go with a column for each case."""
    return quantity("z", SHARES[:, None] * loading.h.value, mm)


def peak_of(forces: Forces, measure: Callable[[Forces, Quantity], Value]) -> Value:
    """The share of the height at the measure's highest peak. Without one an end governs, and the middle will do."""
    values = measure(forces.quietly(), heights(forces.loading))
    values = np.broadcast_to(values, (len(SHARES), forces.count))
    inner = values[1:-1]
    peaks = np.where((inner > values[:-2]) & (inner >= values[2:]), inner, -np.inf)
    shares = np.where(np.isneginf(peaks.max(axis=0)), 0.5, SHARES[1:-1][peaks.argmax(axis=0)])
    return shares if forces.case.index is None else shares[0]


def _eccentricity(forces: Forces, plane: Plane, z: Quantity, shed: Value) -> Value:
    """Where nothing compresses a section, its moment alone ranks it."""
    return moment_at(forces, plane, z, plane.scheme, shed) / np.maximum(axial_at(forces, z).value, 1e-9)


def sheds(forces: Forces, plane: Plane) -> Value:
    """Where the joint moments would push a light force past 0.45 t. The joint then turns, and gives them up."""
    if plane.block is None or not plane.restrained:
        return False
    quiet, depth = forces.quietly(), plane.block.depth.value
    e = _eccentricity(quiet, plane, heights(forces.loading), False).max(axis=0) + forces.loading.h.value / 450
    deepest = plane.block.deepest.value
    found = (e > (depth - deepest) / 2) & (quiet.N(Level.TOP).value <= deepest * plane.block.f_d.value)
    return found if forces.case.index is None else found[0]


def most_eccentric(plane: Plane) -> Station:
    def measure(forces: Forces, z: Quantity) -> Value:
        return _eccentricity(forces, plane, z, sheds(forces, plane))

    label: Message = _("Most eccentric section")
    if plane.mark:
        label = text(_("{check}, along {side}"), check=label, side=symbols(plane.mark[1:]))
    return Station(f"e{plane.mark[1:]}", label, measure, may_shed=True)


def greatest_moment(plane: Plane) -> Station:
    """Earth pressure bends a wall most below its middle. Above the middle fifth, buckling no longer counts."""

    def measure(forces: Forces, z: Quantity) -> Value:
        return np.where(SHARES[:, None] <= 0.6, moment_at(forces, plane, z, plane.scheme), -np.inf)

    return Station("M", _("Section of the greatest moment"), measure, buckles=True)


def stations_of(loading: Loading) -> dict[str, Station]:
    """Those at which compression is checked besides the three levels, by the end of the check's id."""
    held = [plane for plane in loading.planes if plane.is_loaded_laterally and not plane.restraint.is_cantilever]
    stations = {"moment": greatest_moment(held[0])} if loading.planes[0].earth else {}
    return stations | {f"span{plane.mark.replace(',', '-')}": most_eccentric(plane) for plane in held}
