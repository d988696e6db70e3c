"""Walls and pillars under mainly vertical load, EN 1996-1-1 6.1.2 and Annex G."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from operator import and_, mul

import numpy as np

from members.sheet import (
    Criterion,
    Method,
    Quantity,
    Sheet,
    Sweep,
    Value,
    _,
    choose,
    constant,
    exp,
    maximum,
    minimum,
    sqrt,
    total,
)
from members.sheet.units import m2, mm, one

from ..material.strength import Properties, creep_coefficient
from .forces import ENDS, Forces, Level, Loading, Place, Plane
from .geometry import Restraint, Support, effective_height

GREATEST_SLENDERNESS = 27
TENSION = _("Unreinforced masonry carries no tension.")
NO_FORCE = _("A moment acts with no axial force to resist it.")
OUTSIDE = _("The resultant lies outside the section.")


@dataclass(frozen=True)
class Axis:
    """A plane of bending, with the section's depth in it and what decides its buckling."""

    plane: Plane
    t: Quantity
    t_ef: Quantity
    h_ef: Quantity
    h_ef_hinged: Quantity | None
    """Replaces h_ef in cases where the load at the top is too eccentric for the floors to clamp."""
    e_end: tuple[Quantity, ...] = ()
    e_middle: tuple[Quantity, ...] = ()
    """Further eccentricities, of a section that a chase or a fire has cut into, or that a floor bears on in part."""
    setback: Quantity | None = None
    """What the ends lack of the depth."""

    @property
    def longest(self) -> Quantity:
        return self.h_ef if self.h_ef_hinged is None else self.h_ef_hinged


@dataclass(frozen=True)
class Strut:
    """All that the checks of a section need besides the forces."""

    axes: Sequence[Axis]
    area: Quantity
    """For a wall, its thickness."""
    f_d: Quantity
    K_E: Quantity
    creep: tuple[Quantity, Quantity] | None
    """φ_∞ and the slenderness above which it counts, unless the member is never that slender."""
    is_burnt: bool = False
    """Its area is then less than its depth, and all that it lacks lies at the floor's face."""


def axis_of(
    sheet: Sheet,
    loading: Loading,
    plane: Plane,
    support: Support,
    t: Quantity,
    t_ef: Quantity,
    length: Quantity | None = None,
) -> Axis:
    hinged = np.array(False)
    if support.restraint is Restraint.CONCRETE and support.rho is None:
        forces = Forces(Sweep(loading.cases.count), loading.cases.everything(), loading)
        hinged = np.asarray(_is_hinged(forces, plane, t))
    h_ef = effective_height(sheet, support, loading.h, t, length, plane.mark, hinged=bool(hinged.all()))
    if hinged.all() or not hinged.any():
        return Axis(plane, t, t_ef, h_ef, None)
    return Axis(
        plane, t, t_ef, h_ef, effective_height(sheet, support, loading.h, t, length, f"{plane.mark},e", hinged=True)
    )


def _is_hinged(forces: Forces, plane: Plane, t: Quantity) -> Value:
    """Where the load at the top is too eccentric for the floors to clamp."""
    N, M = forces.N(Level.TOP), forces.M(plane, Level.TOP)
    return M is not None and (M > (0.25 * t if plane.offset is None else 0.25 * t - plane.offset) * N).holds


def strut_of(
    sheet: Sheet, method: Method, found: Properties, axes: Sequence[Axis], area: Quantity, plan_area: Quantity | None
) -> Strut:
    """Checks the slenderness and the size of the section."""
    if found.masonry.partitions_only:
        sheet.precondition(method, False, _("The units may carry load"))
    ratios = [axis.longest / axis.t_ef for axis in axes]
    slenderness = sheet.let(
        "λ_h", maximum(*ratios) if len(ratios) > 1 else ratios[0], _("Slenderness ratio"), clause="5.5.1.4"
    )
    limit = method.criterion("slenderness", _("Slenderness limit"), "5.5.1.4", limit=True)
    sheet.check(limit, slenderness, GREATEST_SLENDERNESS)
    lambda_c = sheet.lookup(
        "λ_c", found.masonry.annex["masonry_creep"], "lambda_c", _("Slenderness up to which creep is ignored")
    )
    creep = (creep_coefficient(sheet, found.masonry), lambda_c) if slenderness > lambda_c else None
    f_d = found.f_d
    if plan_area is None:
        sheet.assume(_("The wall is long enough for a section of at least 0.1 m²."))
    else:
        sheet.condition(method, plan_area >= constant(0.04, m2), _("Area of the section"), clause="1.1.2")
        if sheet.decide(plan_area < constant(0.1, m2), _("A small section has a lower strength"), clause="6.1.2.1"):
            f_d = sheet.let(
                "f_d,A", (0.7 + 3 * plan_area.strip(m2)) * f_d, _("Design strength of a small section"), clause="(6.3)"
            )
    return Strut(axes, area, f_d, found.K_E, creep)


def check_section(forces: Forces, strut: Strut, level: Place, criterion: Criterion) -> None:
    sheet = forces.sheet
    sheet.heading(level.label, level=2)
    N = forces.N(level)
    if (resistance := resistance_of(forces, strut, level, criterion)) is not None:
        sheet.check(criterion, N, resistance)


def resistance_of(forces: Forces, strut: Strut, level: Place, criterion: Criterion) -> Quantity | None:
    """N_Rd, or None if the check has already failed."""

    def found() -> Quantity | None:
        if (Phi := reduction(forces, strut, level, criterion)) is None:
            return None
        formula, unit = Phi * area_at(forces, strut, level) * strut.f_d, forces.units.force
        return forces.sheet.let(f"N_Rd,{level}", formula, _("Design resistance"), clause="(6.2)", unit=unit)

    return forces.remembered(f"N_Rd,{level}", found)


def area_at(forces: Forces, strut: Strut, level: Place) -> Quantity:
    """What Φ applies to. At an end that bears on part of the depth, Φ counts that part, as a share of the whole."""
    axis = strut.axes[0]
    if not strut.is_burnt or axis.setback is None or level not in ENDS:
        return strut.area
    setback, label = axis.setback, _("The part of it under the floor's bearing")
    own = forces.once("A_fi,a", lambda: maximum(strut.area - setback, 0), label, mm)
    return own * axis.t / maximum(depth_at(forces, axis, level), constant(1, mm))


def reductions(forces: Forces, strut: Strut, level: Place, criterion: Criterion) -> list[Quantity] | None:
    """Φ in each plane, or None if the check has already failed."""
    if forces.sheet.ruled_out(criterion, forces.N(level) < 0, TENSION):
        return None
    factors = []
    for axis in strut.axes:
        if (factor := _reduction_in_plane(forces, strut, axis, level, criterion)) is None:
            return None
        factors.append(factor)
    return factors


def reduction(forces: Forces, strut: Strut, level: Place, criterion: Criterion) -> Quantity | None:
    """Φ of the section, or None if the check has already failed."""
    sheet, found = forces.sheet, reductions(forces, strut, level, criterion)
    if found is None:
        return None
    if len(found) == 1:
        return found[0]
    # The standard treats one plane at a time. With moments in both, the compressed block shrinks both ways.
    moments = [forces.M(axis.plane, level) for axis in strut.axes]
    both = reduce(and_, [M is not None and (M > 0).holds for M in moments])
    return sheet.let(
        f"Φ_{level}", choose(both, reduce(mul, found), minimum(*found)), _("Reduction factor for both planes")
    )


def load_eccentricity(forces: Forces, plane: Plane, level: Place, criterion: Criterion) -> Quantity | None:
    """M/N, which is zero where there is no moment; None if the check has already failed."""
    return eccentricity_of(forces, level, forces.M(plane, level), criterion)


def eccentricity_of(forces: Forces, level: Place, M: Quantity | None, criterion: Criterion) -> Quantity | None:
    N = forces.N(level)
    if M is None:
        return constant(0, mm)
    if forces.sheet.ruled_out(criterion, (N <= 0).holds & (M > 0).holds, NO_FORCE):
        return None
    return choose(N > 0, M / N, constant(0, mm))


def depth_at(forces: Forces, axis: Axis, level: Place) -> Quantity:
    """The part of the section's depth that carries load there."""
    if axis.setback is None or level not in ENDS:
        return axis.t
    setback = axis.setback
    return forces.once("a", lambda: maximum(axis.t - setback, 0), _("Depth that bears on the floor"), mm)


def _height(forces: Forces, axis: Axis) -> Quantity:
    if axis.h_ef_hinged is None:
        return axis.h_ef
    return choose(_is_hinged(forces, axis.plane, axis.t), axis.h_ef_hinged, axis.h_ef)


def _with_stress_block(forces: Forces, axis: Axis, level: Level, e: Quantity, e_init: Quantity) -> Quantity:
    """A force that a block of 0.1 t can carry is as safe as one at 0.45 t, so that is the eccentricity to check."""
    sheet, N, depth = forces.sheet, forces.N(level), depth_at(forces, axis, level)
    limit = 0.45 * depth if depth is axis.t else maximum(depth / 2 - 0.05 * axis.t, 0.05 * depth)
    if not np.any((e > limit).holds):
        return e
    sheet.decide(e > limit, _("The joint cracks, and the force moves to the face"), clause="Annex C")
    sheet.warn(
        _("A floor's joint is checked by the stress block: it may crack as the floor turns, so detail it for that.")
    )
    forces.end_moment(axis.plane, level)
    if (M := forces.M_needed(axis.plane, level)) is not None:
        formula = total([choose(N > 0, M / N, 0), e_init, *axis.e_end], mm)
        limit = maximum(limit, sheet.let(f"e_eq,{level}", formula, _("Eccentricity that equilibrium needs")))
    label = _("Eccentricity of the deepest block allowed, 0.1 t")
    return sheet.let(f"e_x,{level}", minimum(e, limit), label, clause="Annex C")


def _reduction_in_plane(
    forces: Forces, strut: Strut, axis: Axis, level: Place, criterion: Criterion
) -> Quantity | None:
    sheet, t, mark = forces.sheet, axis.t, f"{level}{axis.plane.mark}"
    e_load = load_eccentricity(forces, axis.plane, level, criterion)
    if e_load is None:
        return None
    h_ef = _height(forces, axis)
    e = e_init = forces.once(f"e_init{axis.plane.mark}", lambda: h_ef / 450, _("Initial eccentricity"), mm, "5.5.1.1")
    if e_load.tree[0] != "n" or np.ndim(e_load.value):
        e = e_load + e
    # A cantilever buckles about its base, so that is where slenderness counts most.
    buckles = level is Level.MIDDLE or (level is Level.BASE and axis.plane.restraint.is_cantilever)
    buckles = buckles if isinstance(level, Level) else level.buckles
    if buckles and strut.creep:
        phi, lambda_c = strut.creep
        creeps = h_ef / axis.t_ef > lambda_c
        if np.any(creeps.holds):
            e = sheet.let(f"e_0,{mark}", e, _("Eccentricity before creep"), clause="(6.7)")
            e_k = choose(creeps, 0.002 * phi * (h_ef / axis.t_ef) * sqrt(t * e), constant(0, mm))
            e = e + sheet.let(f"e_k,{mark}", e_k, _("Eccentricity from creep"), clause="(6.8)")
    for extra in axis.e_end if level in ENDS and not buckles else axis.e_middle:
        e = e + extra
    depth = depth_at(forces, axis, level)
    e = sheet.let(f"e_{mark}", maximum(e, 0.05 * depth), _("Eccentricity"), clause="(6.6)" if buckles else "(6.5)")
    if isinstance(level, Level) and axis.plane.is_restrained(level):
        e = _with_stress_block(forces, axis, level, e, e_init)
    if sheet.ruled_out(criterion, e >= depth / 2, OUTSIDE):
        return None
    if not buckles:
        formula = 1 - 2 * e / t if depth is t else (depth - 2 * e) / t
        return sheet.let(f"Φ_{mark}", formula, _("Reduction factor"), clause="(6.4)")
    slenderness = forces.once(
        f"λ{axis.plane.mark.replace(',', '_')}",
        lambda: h_ef / (axis.t_ef * sqrt(strut.K_E)),
        _("Relative slenderness"),
        one,
        "(G.4)",
    )
    # Below 0.063 the formula's square would turn stockiness into a penalty.
    excess = choose(slenderness > 0.063, slenderness - 0.063, 0)
    u = sheet.let(f"u_{mark}", excess / (0.73 - 1.17 * e / t), _("Buckling parameter"), clause="(G.3)")
    return sheet.let(
        f"Φ_{mark}", (1 - 2 * e / t) * exp(-(u**2) / 2), _("Reduction factor with buckling"), clause="(G.1)"
    )
