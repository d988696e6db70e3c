"""The simplified method of EN 1994-1-1 6.7.3: buckling, and compression with bending."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from members.actions import Kind
from members.columns.rules.forces import Forces, Level
from members.columns.rules.lengths import AXES
from members.sheet import (
    Criterion,
    Quantity,
    Sheet,
    Value,
    _,
    choose,
    constant,
    maximum,
    minimum,
    pi,
    sqrt,
    total,
)
from members.sheet.units import kN, kNm, kNm2, one

from .properties import Properties

IMPERFECTION_FACTORS = {"y": 0.34, "z": 0.49}
"""Buckling curves b and c of Table 6.5."""
BOWS = {"y": 200, "z": 150}
SQUASHED = _("The axial force exceeds the squash load.")


@dataclass(frozen=True)
class Strut:
    found: Properties
    curves: Mapping[str, tuple[Value, Value]]
    """The plastic N–M curve about each axis."""
    lasting: Quantity | None
    alpha_M: Quantity


def strut_of(sheet: Sheet, found: Properties, are_design: bool) -> Strut:
    column, strengths = found.column, found.strengths
    stresses = (found.f_y.value, 0.85 * strengths.f_cd.value, strengths.f_yd.value)
    label, lasting = _("Permanent share of the axial force"), None
    if column.materials.sustained is not None:
        lasting = sheet.entered("r_G", column.materials.sustained, one, label, column.materials.reference)
    elif are_design:
        lasting = sheet.fixed("r_G", 1, one, label)
    alpha_M = constant(0.9 if int(column.steel[1:]) <= 355 and found.f_y.value <= 355 else 0.8).named("α_M")
    return Strut(found, {axis: column.shape.plastic_curve(axis, *stresses) for axis in AXES}, lasting, alpha_M)


def reduction(sheet: Sheet, slenderness: Quantity, alpha: float, mark: str) -> Quantity:
    """χ of EN 1993-1-1 6.3.1.2."""
    Phi = sheet.let(f"Φ_{mark}", 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2), _("Buckling parameter"))
    return sheet.let(f"χ_{mark}", minimum(1 / (Phi + sqrt(Phi**2 - slenderness**2)), 1), _("Reduction for buckling"))


@dataclass
class Member:
    """The column under the forces of one case, or of all."""

    forces: Forces
    strut: Strut
    known_share: Quantity | None = None

    @property
    def N(self) -> Quantity:
        N = self.forces.N[Level.BASE]
        return choose(N > 0, N, constant(0, kN))

    @cached_property
    def share(self) -> Quantity:
        known = self.strut.lasting if self.known_share is None else self.known_share
        if known is not None:
            return known
        forces = self.forces
        loading, cases = forces.loading, forces.case.cases
        weight = [] if loading.weight is None else [(cases.own_weight, loading.weight)]
        effects = [(index, N) for index, N in loading.axial + weight if cases.actions[index].kind is Kind.PERMANENT]
        N_G = forces.sheet.let(
            "N_G,Ed", forces.case.combine(effects, kN), _("Permanent part of the axial force"), unit=kN
        )
        return choose(self.N > N_G, choose(N_G > 0, N_G / self.N, 0), 1)

    @cached_property
    def E_c(self) -> Quantity:
        found = self.strut.found
        return self.forces.sheet.let(
            "E_c,eff", found.E_cm / (1 + self.share * found.phi), _("Modulus with creep"), clause="(6.41)"
        )

    def stiffness(self, axis: str, concrete: float) -> Quantity:
        found = self.strut.found
        return found.E_a * (found.I_a[axis] + found.I_s[axis]) + concrete * self.E_c * found.I_c[axis]

    def slenderness(self, axis: str) -> Quantity:
        sheet, l_0 = self.forces.sheet, self.forces.loading.planes[axis].l_0
        EI = sheet.let(
            f"EI_eff,{axis}", self.stiffness(axis, 0.6), _("Effective stiffness"), clause="(6.40)", unit=kNm2
        )
        N_cr = sheet.let(f"N_cr,{axis}", pi**2 * EI / l_0**2, _("Critical force"), unit=kN)
        return sheet.let(f"λ_{axis}", sqrt(self.strut.found.N_pl_Rk / N_cr), _("Relative slenderness"), clause="(6.39)")

    def buckling_resistance(self, axis: str) -> Quantity:
        sheet = self.forces.sheet
        chi = reduction(sheet, self.slenderness(axis), IMPERFECTION_FACTORS[axis], axis)
        return sheet.let(f"N_b,Rd,{axis}", chi * self.strut.found.N_pl_Rd, _("Buckling resistance"), clause="(6.44)")

    def length(self, axis: str) -> Quantity:
        """For second order within the member, which 6.7.3.4 bases on its own length."""
        loading = self.forces.loading
        return max(loading.l, loading.planes[axis].l_0, key=lambda length: length.value)

    @cached_property
    def critical(self) -> Mapping[str, Quantity]:
        sheet, found = self.forces.sheet, {}
        for axis in AXES:
            EI = sheet.let(
                f"EI_II,{axis}",
                0.9 * self.stiffness(axis, 0.5),
                _("Stiffness for second order"),
                clause="(6.42)",
                unit=kNm2,
            )
            found[axis] = sheet.let(
                f"N_cr,eff,{axis}", pi**2 * EI / self.length(axis) ** 2, _("Critical force"), unit=kN
            )
        return found

    def is_unstable(self) -> Value:
        return (self.N >= minimum(*self.critical.values())).holds

    @cached_property
    def resistances(self) -> Mapping[str, Quantity]:
        """μ_d M_pl,Rd, with μ_d no greater than 1."""
        found = {}
        for axis, (N, M) in self.strut.curves.items():
            value = np.minimum(np.interp(self.N.value, N, M), np.interp(0, N, M)) / 1e6
            method = _("rectangular stress blocks at this axial force, and no more than at none")
            found[axis] = self.forces.sheet.numeric(f"M_pl,N,{axis}", value, kNm, _("Plastic moment"), method=method)
        return found

    @cached_property
    def amplified(self) -> Mapping[str, Quantity]:
        forces, sheet, found = self.forces, self.forces.sheet, {}
        for axis, b in forces.bending.items():
            if forces.loading.planes[axis].ends.is_braced:
                by_ends = (b.greater > 0).holds & (True if b.w is None else (b.w <= 0).holds)
                beta = choose(by_ends, maximum(0.66 + 0.44 * b.lesser / b.greater, 0.44), 1)
            else:
                beta = constant(1.1)  # that of a constant moment, the worst that sway can come with
            k = sheet.let(
                f"k_{axis}", maximum(beta / (1 - self.N / self.critical[axis]), 1), _("Amplification"), clause="(6.43)"
            )
            found[axis] = sheet.let(f"M_II,{axis}", k * forces.greatest_moment(axis), _("Amplified moment"))
        return found

    def bending_ratio(self, leading: str) -> Quantity:
        """(6.46) and (6.47) together, with the member's bow about the leading axis."""
        sheet, ratios, amplified = self.forces.sheet, [], self.amplified
        for axis in AXES:
            terms = [amplified[axis]] if axis in amplified else []
            if axis == leading:
                terms.append(self.N * self.length(axis) / (BOWS[axis] * (1 - self.N / self.critical[axis])))
            if terms:
                M = sheet.let(f"M_Ed,{axis}", total(terms, kNm), _("Design moment"), clause="Tab. 6.5", unit=kNm)
                ratios.append(M / self.resistances[axis])
        alone = [ratio / self.strut.alpha_M for ratio in ratios]
        return alone[0] if len(ratios) == 1 else maximum(*alone, ratios[0] + ratios[1])

    def utilisation(self) -> Value:
        """The greatest of all the cold checks; only its being above or below 1 has a meaning."""
        ratios = [self.N / self.buckling_resistance(axis) for axis in AXES]
        if not self.forces.bending:
            return maximum(*ratios).value
        failed = self.is_unstable() | (self.N >= self.strut.found.N_pl_Rd).holds
        return np.where(failed, np.inf, maximum(*ratios, *map(self.bending_ratio, AXES)).value)


def check_buckling(member: Member, axis: str, criterion: Criterion) -> None:
    sheet = member.forces.sheet
    sheet.heading(criterion.title, level=2)
    if not sheet.ruled_out(criterion, member.N > member.strut.found.N_pl_Rd, SQUASHED):
        sheet.check(criterion, member.N, member.buckling_resistance(axis))


def check_bending(member: Member, axis: str, criterion: Criterion) -> None:
    sheet = member.forces.sheet
    sheet.heading(criterion.title, level=2)
    if sheet.ruled_out(criterion, member.N >= 0.9999 * member.strut.found.N_pl_Rd, SQUASHED):
        return
    if not sheet.ruled_out(criterion, member.is_unstable(), _("The axial force exceeds the critical force.")):
        sheet.check(criterion, member.bending_ratio(axis), 1)


def load_factor(member: Member) -> Value:
    """For each case, the factor on all its forces at which the cold column fails, found from below."""
    N, share = member.N.value, member.share
    low, step = np.zeros_like(N), member.strut.found.N_pl_Rd.value / N
    for _round in range(4):
        step = step / 16
        tried = low + step * np.arange(1, 17)[:, None]
        holds = Member(member.forces.scaled(tried), member.strut, share).utilisation() <= 1
        low = low + step * np.cumprod(holds, axis=0).sum(axis=0)
    return low
