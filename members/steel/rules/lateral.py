"""Lateral-torsional buckling, EN 1993-1-1 6.3.2, of each length between restraints."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from members.actions import Cases
from members.analysis.buckling import critical_factor
from members.beams.rules.forces import GREATEST, LEAST, Forces, Peak
from members.beams.rules.frame import Bracing
from members.sheet import (
    Criterion,
    Provenance,
    Quantity,
    Sheet,
    Sweep,
    Table,
    Value,
    _,
    maximum,
    minimum,
    pi,
    sqrt,
    verbatim,
)
from members.sheet.units import MPa, kNm, mm, one

from .inputs import Height, SteelBeam
from .sections import STANDARD, Section

SHEAR_MODULUS = 81_000
FREE_LENGTHS = {Height.CENTRE: 1.0, Height.TOP: 2.5}
"""Times an overhang, under an even moment: for a free tip, and a root that is held against twisting."""
IMPERFECTIONS = Table(
    STANDARD,
    "Tab. 6.1",
    Provenance.CORROBORATED,
    {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76},
    about=_("The imperfection factor α, by buckling curve."),
)
Resistance = Callable[[Sheet, Quantity, Quantity], Quantity]
"""From M_cr and C_1."""


@dataclass(frozen=True)
class Diagram:
    peak: Peak
    moments: Value
    """At the peak, by action."""
    length: float
    M_Ed: float
    M_cr: float
    C_1: float
    is_free: bool


def restraints(beam: SteelBeam) -> tuple[float, ...]:
    """Those between the supports."""
    spans = pairwise(beam.frame.shape.supports)
    return tuple(x for a, b in spans for x in np.linspace(a, b, int(beam.braces) + 2)[1:-1].tolist())


def _even_moment(section: Section, length: float) -> float:
    s, E = section.own, float(section.E.value)
    return float(np.pi / length * np.sqrt(E * s.I_z * (SHEAR_MODULUS * s.I_t + np.pi**2 * E * s.I_w / length**2)))


def _diagrams(forces: Forces, beam: SteelBeam, section: Section, cases: Cases) -> Iterator[Diagram]:
    """The greatest and the least at five places in each length: an idle span between loaded ones is one of them."""
    design, s, E = forces.design(forces.M, cases), section.own, float(section.E.value)
    senses = (LEAST,) if beam.held is Bracing.TOP else (GREATEST, LEAST)
    height = s.h / 2 * (beam.load_height is Height.TOP)
    for a, b in pairwise(sorted({*forces.shape.edges, *restraints(beam)})):
        inside = np.flatnonzero((forces.x >= a) & (forces.x <= b))
        own = inside[int(forces.x[inside[1]] == a) : len(inside) - int(forces.x[inside[-2]] == b)]
        is_free, seen = forces.shape.is_free(int(forces.bay[own[0]])), set()
        for sense in senses:
            sizes = (-1) ** sense * design[sense]
            for at in {*own[np.linspace(0, len(own) - 1, 5).astype(int)], own[sizes[:, own].max(axis=0).argmax()]}:
                peak = Peak(cases, sense, int(sizes[:, at].argmax()), int(at))
                present = forces.arrangement(peak, forces.M)
                weights = cases.factors[peak.case, forces.action] * present
                if sizes[peak.case, at] <= 0 or weights.tobytes() in seen:
                    continue
                seen.add(weights.tobytes())
                M = weights @ forces.M[:, own]
                M = np.minimum(M, 0) if beam.held is Bracing.TOP else M  # a held flange can't buckle
                worst, M_Ed = int(own[abs(M).argmax()]), float(abs(M).max())
                length = (b - a) * (FREE_LENGTHS[beam.load_height] if is_free else 1)
                M_cr = centred = even = _even_moment(section, length)
                if not is_free:
                    loads = np.maximum(-np.diff(weights @ forces.V[:, own]), 0)
                    stiffness = E * s.I_z, SHEAR_MODULUS * s.I_t, E * s.I_w
                    M_cr = centred = M_Ed * critical_factor(forces.x[own], M, loads, 0, *stiffness)
                    if height and beam.held is Bracing.SUPPORTS:
                        M_cr = M_Ed * critical_factor(forces.x[own], M, loads, height, *stiffness)
                moments = forces.by_action(present * forces.M[:, worst])
                found = Peak(cases, sense, peak.case, worst)
                yield Diagram(found, moments, length, M_Ed, M_cr, max(centred / even, 1), is_free)


def check_buckling(
    forces: Forces, beam: SteelBeam, section: Section, cases: Cases, criterion: Criterion, resistance: Resistance
) -> None:
    diagrams = [] if beam.held is Bracing.BOTH else list(_diagrams(forces, beam, section, cases))
    if not diagrams:
        return
    sheet, idle = forces.sheet, Sweep()
    critical, shapes = (np.array([getattr(each, name) for each in diagrams]) for name in ("M_cr", "C_1"))
    resisted = resistance(
        idle, idle.numeric("M_cr", critical / kNm.scale, kNm, ""), idle.numeric("C_1", shapes, one, "")
    )
    worst = diagrams[int(np.argmax([each.M_Ed for each in diagrams] / np.maximum(resisted.value, 1e-9)))]
    forces.open(worst.peak, criterion.title)
    M_Ed = forces.combined(worst.peak, worst.moments, "M_Ed", kNm, _("Greatest moment between the restraints"))
    how = _("of an overhang: 1.0 times its own, or 2.5 with the load on top") if worst.is_free else None
    L = sheet.numeric("L", worst.length, mm, _("Length between the restraints"), method=how)
    G, s = sheet.fixed("G", SHEAR_MODULUS, MPa, _("Shear modulus"), clause="3.2.6"), section
    even = sheet.let(
        "M_cr,0",
        pi / L * sqrt(s.E * s.I_z * (G * s.I_t + pi**2 * s.E * s.I_w / L**2)),
        _("Critical even moment of one profile"),
        unit=kNm,
    )
    how = _("by Ritz's method, for the real diagram")
    C_1 = sheet.numeric(
        "C_1", worst.C_1, one, _("Gain from the diagram's shape"), method=None if worst.is_free else how
    )
    k_g = sheet.numeric(
        "k_g",
        worst.M_cr / (worst.C_1 * _even_moment(s, worst.length)),
        one,
        _("Loss from the load's height"),
        method=None if worst.is_free else how,
    )
    M_cr = sheet.let("M_cr", C_1 * k_g * even, _("Critical moment of one profile"), clause="6.3.2.2")
    sheet.check(criterion, M_Ed, resistance(sheet, M_cr, C_1))


def cold_resistance(section: Section, W: Quantity, count: Quantity) -> Resistance:
    """An I-section by 6.3.2.3, and a channel by the general case."""
    is_channel = section.own.is_channel
    curve = "d" if is_channel else "b" if section.own.h <= 2 * section.own.b else "c"

    def resistance(sheet: Sheet, M_cr: Quantity, C_1: Quantity) -> Quantity:
        slender = sheet.let("λ_LT", sqrt(W * section.f_y / M_cr), _("Relative slenderness"), clause="6.3.2.2")
        alpha = sheet.lookup("α_LT", IMPERFECTIONS, curve, _("Imperfection factor"), by=[verbatim(curve)])
        squared, plateau, clause = (slender**2, 0.2, "(6.56)") if is_channel else (0.75 * slender**2, 0.4, "(6.57)")
        Phi = sheet.let("Φ_LT", 0.5 * (1 + alpha * (slender - plateau) + squared), _("Auxiliary value"), clause=clause)
        formula = minimum(1 / (Phi + sqrt(Phi**2 - squared)), 1, 1 / slender**2)
        chi = sheet.let("χ_LT", formula, _("Reduction factor"), clause=clause)
        if not is_channel:
            formula = minimum(1 - 0.5 * (1 - maximum(1 / sqrt(C_1), 0.6)) * (1 - 2 * (slender - 0.8) ** 2), 1)
            f = sheet.let("f", formula, _("Effect of the diagram, with k_c = 1/√C_1 ≥ 0.6"), clause="6.3.2.3")
            chi = sheet.let("χ_LT,mod", minimum(chi / f, 1, 1 / slender**2), _("Reduction factor"), clause="(6.58)")
        return sheet.let("M_b,Rd", count * chi * W * section.f_y, _("Buckling resistance"), clause="(6.55)", unit=kNm)

    return resistance
