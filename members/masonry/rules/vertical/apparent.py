"""A lightly loaded wall or pillar under short-term lateral load, by its apparent flexural strength (6.4, 6.3.1)."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import partial

import numpy as np

from members.sheet import (
    Criterion,
    Message,
    Method,
    Quantity,
    Sheet,
    Sweep,
    Value,
    _,
    choose,
    constant,
    minimum,
    quantity,
    symbols,
    total,
)
from members.sheet.units import MPa, m3, m3_per_m, mm, one

from ..material.flexure import flexural_strengths, has_flexural_strengths, warn_of_unfilled_perpends
from ..material.strength import Properties
from ..material.tables import STANDARD
from ..plates.coefficients import between, on_a_ladder, settled
from ..plates.mesh import Plate
from ..plates.yield_lines import Edge
from .compression import Axis, Strut, resistance_of
from .forces import Forces, Level, Loading, Place, Route, Scheme
from .routes import Alternatives, Planned
from .span import Station, applied_at, axial_at, moment_at, sheds

LIGHT = 0.5
"""Our own limit on N_Ed/N_Rd: bending is checked without second order, and without the compressed face."""
LEAST_MU = 0.01
HEAVY = _("The vertical load is too great to count on bending.")
SHORT_AND_HARMLESS = _("The lateral load is short-term, and the member's cracking would bring down nothing else.")

Naming = Callable[[str, Message, str], Criterion]
"""Makes a criterion from its id, title and clause."""


@dataclass(frozen=True)
class Sharing:
    """A wall with openings, whose piers carry its wind together."""

    plate: Plate
    taken: float
    """In MPa: the most that any pier's vertical load takes from f_xd1."""
    explain: Callable[[Sheet], None]


@dataclass(frozen=True)
class Flexure:
    """What is known of a member that may carry its lateral load in bending."""

    design_cases_are_short: bool
    length: Quantity | None = None
    held_edges: int = 0
    shared: Callable[[], Sharing | None] | None = None
    """For a pier. It is asked only if the pier can't carry its wind alone."""
    share: float = 1
    """Of the wall, for each metre of the pier."""


@dataclass(frozen=True)
class _Section:
    strut: Strut
    axes: list[Axis]
    """Those that are loaded. Moments are reduced to the first."""
    Z: Quantity
    f_xd1: Quantity
    f_xd2: Quantity


def cases_that_may_bend(found: Properties, loading: Loading, flexure: Flexure | None) -> Value:
    """Those whose lateral load is all short-term."""
    cases, loaded = loading.cases, [plane for plane in loading.planes if plane.spread or plane.point]
    # If a cantilever cracked, what it carries would come down with it.
    carries = loading.axial and any(plane.restraint.is_cantilever for plane in loaded)
    if flexure is None or not loaded or not has_flexural_strengths(found.masonry) or carries:
        return np.zeros(cases.count, dtype=bool)
    lateral = {index for plane in loaded for index, _force in (*plane.spread, *plane.point)}
    lasting = [index for index in lateral if cases.actions[index].kind.is_lasting]
    found_open = cases.factors[:, sorted(lateral)].any(axis=1) & ~cases.factors[:, lasting].any(axis=1)
    return found_open & (flexure.design_cases_are_short or not cases.are_design)


def alternatives_of(
    found: Properties, loading: Loading, strut: Strut, flexure: Flexure | None, name: Naming
) -> Alternatives | None:
    open_to = cases_that_may_bend(found, loading, flexure)
    if flexure is None or not open_to.any():
        return None
    routes = [Route.ONE_WAY, *[Route.TWO_WAY] * bool(flexure.held_edges or flexure.shared)]
    return Alternatives(
        routes, open_to, partial(_plan, found=found, loading=loading, strut=strut, flexure=flexure, name=name)
    )


def _plan(
    sheet: Sheet,
    routes: Collection[Route],
    found: Properties,
    loading: Loading,
    strut: Strut,
    flexure: Flexure,
    name: Naming,
) -> list[Planned]:
    sheet.heading(_("Bending under lateral load"), STANDARD)
    sheet.assume(SHORT_AND_HARMLESS)
    strengths = flexural_strengths(sheet, found, (None, None), False, "")
    axes = [axis for axis in strut.axes if axis.plane in loading.planes]
    Z = sheet.let("Z", strut.area * axes[0].t / 6, _("Section modulus"), unit=m3 if axes[1:] else m3_per_m)
    section, planned = _Section(strut, axes, Z, *strengths), []

    def add(id: str, title: Message, place: Place) -> None:
        rule, column = partial(_one_way, section=section, place=place), symbols(f"M_Rd,{place}")
        planned.append(Planned(rule, name(id, title, "(6.15)"), column, [Route.ONE_WAY]))

    if any(plane.spread and not plane.restraint.is_cantilever for plane in loading.planes):
        add("bending", _("Bending at mid-height"), Level.MIDDLE)
        station = Station("f", _("Section with the greatest tension"), partial(_tension, axes=axes), may_shed=True)
        add("bending-span", _("Bending where the tension is greatest"), station)
    if any(plane.is_loaded_laterally and plane.restraint.is_cantilever for plane in loading.planes):
        add("bending-base", _("Bending at the base"), Level.BASE)
    if Route.TWO_WAY in routes and flexure.shared:
        sharing = flexure.shared()
        if sharing and sheet.prints:
            warn_of_unfilled_perpends(sheet, found.masonry)
            sharing.explain(sheet)
        rule = partial(_with_other_piers, section=section, sharing=sharing, share=flexure.share)
        criterion = name("bending-plate", _("The piers share the wind as a plate"), "(6.15)")
        planned.append(Planned(rule, criterion, symbols("M_Rd2"), [Route.TWO_WAY]))
    elif Route.TWO_WAY in routes:
        warn_of_unfilled_perpends(sheet, found.masonry)
        sheet.assume(_("The wall is a plate of even thickness, simply supported on its floors and stiffening walls."))
        sheet.not_checked(_("The wall's ties to its stiffening walls, and the limits of size in Annex F"))
        criterion = name("bending-two-way", _("Bending two ways"), "(6.15)")
        rule = partial(_two_way, section=section, flexure=flexure)
        planned.append(Planned(rule, criterion, symbols("M_Rd2"), [Route.TWO_WAY]))
    return planned


def _tension(forces: Forces, z: Quantity, axes: list[Axis]) -> Value:
    """The tensile stress, times the area."""
    N = axial_at(forces, z).value
    moments = (
        moment_at(forces, axis.plane, z, Scheme.PINNED, sheds(forces, axis.plane)) + N * total(axis.e_middle, mm).value
        for axis in axes
    )
    return sum(6 * M / axis.t.value for M, axis in zip(moments, axes, strict=True)) - N


def _apparent_strength(forces: Forces, section: _Section, place: Place, criterion: Criterion) -> Quantity | None:
    """None if the check has already failed."""
    sheet, strut = forces.sheet, section.strut
    sheet.heading(criterion.title, level=2)
    N_Rd = resistance_of(forces, strut, Level.MIDDLE, criterion)
    if N_Rd is None:
        return None
    heavy = forces.N(Level.MIDDLE) > LIGHT * N_Rd
    forces.remembered("light", lambda: sheet.decide(heavy, _("The vertical load is light; the limit is the program's")))
    if sheet.ruled_out(criterion, heavy, HEAVY):
        return None
    formula = minimum(forces.N(place), 0.15 * N_Rd) / strut.area
    sigma = sheet.let("σ_d", formula, _("Stress that counts, at most 0.15 Φ f_d"), clause="6.3.1(4)", unit=MPa)
    return sheet.let("f_xd1,app", section.f_xd1 + sigma, _("Apparent flexural strength"), clause="(6.17)")


def _from_vertical_load(forces: Forces, axis: Axis, place: Place) -> list[Quantity]:
    """A joint that has cracked gives its moment up as the wall bends, since equilibrium doesn't need it."""
    M, plane = forces.M(axis.plane, place), axis.plane
    if isinstance(place, Level) and np.any(shed := sheds(forces, plane)):
        left = applied_at(forces, plane, forces.loading.h / 2, shed)
        M = None if left is None else abs(left)
    return [*([] if M is None else [M]), *(forces.N(place) * e for e in axis.e_middle)]


def _one_way(forces: Forces, section: _Section, place: Place, criterion: Criterion) -> None:
    """A joint under a floor or on a damp-proof course takes no tension, so a held member is simply supported."""
    sheet, unit = forces.sheet, forces.units.moment
    if (strength := _apparent_strength(forces, section, place, criterion)) is None:
        return
    moments = []
    for axis in section.axes:
        if terms := [
            *_from_vertical_load(forces, axis, place),
            *forces.lateral_moment(axis.plane, place, Scheme.PINNED),
        ]:
            moments.append(
                total(terms, unit) if axis is section.axes[0] else total(terms, unit) * section.axes[0].t / axis.t
            )
    M = sheet.let("M_Ed1", total(moments, unit), _("Design moment"), clause="5.5.5", unit=unit)
    sheet.check(
        criterion, M, sheet.let("M_Rd1", strength * section.Z, _("Design resistance"), clause="(6.16)", unit=unit)
    )


def _two_way(forces: Forces, section: _Section, flexure: Flexure, criterion: Criterion) -> None:
    sheet, unit, axis, l = forces.sheet, forces.units.moment, section.axes[0], flexure.length
    assert l is not None
    if (strength := _apparent_strength(forces, section, Level.MIDDLE, criterion)) is None:
        return
    if taken := _from_vertical_load(forces, axis, Level.MIDDLE):
        label = _("What the vertical load's moment leaves of it")
        strength = sheet.let("f_xd1,w", strength - total(taken, unit) / section.Z, label)
    mu = sheet.let("μ", strength / section.f_xd2, _("Ratio of the flexural strengths"), clause="5.5.5")
    if sheet.ruled_out(criterion, mu < LEAST_MU, _("The vertical load's moment leaves no flexural strength.")):
        return
    edges = (Edge.SIMPLE, Edge.SIMPLE if flexure.held_edges == 2 else Edge.FREE, Edge.SIMPLE, Edge.SIMPLE)
    ratios = np.nan_to_num(choose(mu > LEAST_MU, mu, LEAST_MU).value, nan=LEAST_MU, posinf=1)
    alphas = on_a_ladder(Plate(float(l.value), float(forces.loading.h.value), edges), ratios)
    if sheet.ruled_out(criterion, np.isinf(alphas), _("The limit analysis did not converge.")):
        return
    alpha = sheet.numeric("α_2", alphas, one, _("Bending coefficient"), method=_("by limit analysis"), clause="5.5.5")
    M = sheet.let("M_Ed2", alpha * forces.spread(axis.plane) * l**2, _("Design moment"), clause="5.5.5", unit=unit)
    formula = section.f_xd2 * section.Z
    sheet.check(criterion, M, sheet.let("M_Rd2", formula, _("Design resistance"), clause="(6.16)", unit=unit))


def _with_other_piers(
    forces: Forces, section: _Section, sharing: Sharing | None, share: float, criterion: Criterion
) -> None:
    """Nothing presses on the masonry under an opening, so the plate counts on no precompression."""
    sheet, unit = forces.sheet, forces.units.moment
    sheet.heading(criterion.title, level=2)
    if sharing is None:
        sheet.check(criterion, constant(1), 0)
        return
    how = _("the most in any pier and case")
    taken = sheet.numeric("Δf_x", sharing.taken, MPa, _("Tension from the piers' vertical loads"), method=how)
    mu = sheet.let("μ", (section.f_xd1 - taken) / section.f_xd2, _("Ratio of the flexural strengths"), clause="5.5.5")
    if sheet.ruled_out(criterion, mu < LEAST_MU, _("The vertical load's moment leaves no flexural strength.")):
        return
    plate, ratio = sharing.plate, float(settled(max(mu.value, LEAST_MU)))
    found = float(between(plate, [ratio], ratio))
    if sheet.ruled_out(criterion, np.isinf(found), _("The limit analysis did not converge.")):
        return
    alpha = sheet.numeric("α_2", found, one, _("Bending coefficient"), method=_("by limit analysis"), clause="5.5.5")
    w = forces.spread(section.axes[0].plane) / quantity("k_p", share)
    formula = alpha * w * quantity("l_w", plate.length, mm) ** 2
    M = sheet.let("M_Ed2", formula, _("Design moment"), clause="5.5.5", unit=unit)
    sheet.check(criterion, M, sheet.let("M_Rd2", section.f_xd2 * section.Z, _("Design resistance"), unit=unit))


def tension_of(loading: Loading, strut: Strut) -> float | None:
    """The greatest that the vertical load alone causes between the ends, in MPa; None if that load isn't light."""
    sweep, axis = Sweep(loading.cases.count), strut.axes[0]
    forces = Forces(sweep, loading.cases.everything(), loading, Route.ONE_WAY)
    N, criterion = forces.N(Level.MIDDLE), Method("", "").criterion("", "", "")
    N_Rd = resistance_of(forces, strut, Level.MIDDLE, criterion)
    if N_Rd is None or np.any(sweep.degenerate(criterion)) or np.any((N > LIGHT * N_Rd).holds):
        return None
    M = sum(each.value for each in _from_vertical_load(forces, axis, Level.MIDDLE))
    return max(float(np.max((6 * M / axis.t.value - np.minimum(N.value, 0.15 * N_Rd.value)) / strut.area.value)), 0)
