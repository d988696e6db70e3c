"""Shear in a bed joint, EN 1996-1-1 3.6.2 and 6.2."""

from dataclasses import dataclass

import numpy as np

from members.sheet import Criterion, Quantity, Sheet, _, maximum, minimum
from members.sheet.units import MPa

from ..material.kinds import Perpends
from ..material.strength import Properties
from .compression import OUTSIDE, TENSION, Axis, depth_at, eccentricity_of
from .forces import Forces, Level


@dataclass(frozen=True)
class Joint:
    """A bed joint's strength without precompression."""

    found: Properties
    f_vk0: Quantity


def resistance(sheet: Sheet, joint: Joint, N: Quantity, compressed: Quantity, mark: str) -> Quantity:
    """The formula of V_Rd on a compressed area, which for a metre of wall is a depth."""
    found = joint.found
    sigma = sheet.let(f"σ_d{mark}", N / compressed, _("Mean stress on the compressed part"), unit=MPa)
    if found.masonry.perpends is Perpends.FILLED:
        formula, clause = minimum(joint.f_vk0 + 0.4 * sigma, 0.065 * found.f_b), "(3.5)"
    else:
        formula, clause = minimum(0.5 * joint.f_vk0 + 0.4 * sigma, 0.045 * found.f_b), "(3.6)"
    f_vk = sheet.let(f"f_vk{mark}", formula, _("Characteristic shear strength"), clause=clause)
    return f_vk * compressed / found.gamma_M


def compressed_length(sheet: Sheet, criterion: Criterion, depth: Quantity, e: Quantity, mark: str) -> Quantity | None:
    """From a linear stress distribution without tension; None if the check has already failed."""
    if sheet.ruled_out(criterion, e >= depth / 2, OUTSIDE):
        return None
    return sheet.let(f"l_c{mark}", minimum(3 * (depth / 2 - e), depth), _("Compressed length"), clause="6.2")


def _opening_moment(forces: Forces, axis: Axis, level: Level) -> Quantity | None:
    """A floor's restraint yields before it leaves less than the deepest stress block to carry the shear."""
    plane, M = axis.plane, forces.M_passed(axis.plane, level)
    if M is None or plane.block is None or not plane.is_restrained(level):
        return M
    most = forces.N(level) * (plane.block.depth - plane.block.deepest) / 2
    needed = forces.M_needed(plane, level)
    most = most if needed is None else maximum(most, needed)
    if not np.any((M > most).holds):
        return M
    label = _("Moment with the deepest stress block")
    return forces.once(f"M_V,{level}", lambda: minimum(M, most), label, forces.units.moment, "Annex C")


def check_shear(
    forces: Forces, joint: Joint, axis: Axis, across: Axis | None, level: Level, criterion: Criterion
) -> None:
    """`across` is a pillar's other plane, whose moment opens the joint too."""
    sheet = forces.sheet
    sheet.heading(criterion.title, level=2)
    N, V = forces.N(level), forces.V(axis.plane, level)
    if sheet.ruled_out(criterion, N < 0, TENSION):
        return
    compressed = None
    for each in filter(None, (axis, across)):
        e = eccentricity_of(forces, level, _opening_moment(forces, each, level), criterion)
        depth = depth_at(forces, each, level)
        length = None if e is None else compressed_length(sheet, criterion, depth, e, f",{level}{each.plane.mark}")
        if length is None:
            return
        compressed = length if compressed is None else compressed * length
    assert compressed is not None
    mark = f",{level}{axis.plane.mark}"
    formula = resistance(sheet, joint, N, compressed, mark)
    sheet.check(
        criterion, V, sheet.let(f"V_Rd{mark}", formula, _("Shear resistance"), clause="(6.13)", unit=forces.units.force)
    )
