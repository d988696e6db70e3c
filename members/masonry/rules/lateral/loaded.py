"""A laterally loaded panel as it is entered, and its leaves under one load case."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from members.actions import Action, Basis, Case, Effect
from members.sheet import Option, Quantity, Sheet, _, choose, constant, minimum
from members.sheet.units import kN_per_m, kN_per_m2, one

from ..fire.rating import Fire
from ..material.kinds import Masonry
from ..material.strength import Properties
from ..plates.mesh import Opening, Plate
from ..plates.yield_lines import Edge, Edges, without_reserve
from ..vertical.csn import Use

SHORT_TERM = _("The lateral load is short-term, as f_xk1 requires")


class Sharing(Option):
    SINGLE = "single", _("Single leaf")
    STRENGTH = "strength", _("Cavity wall, sharing by strength")
    STIFFNESS = "stiffness", _("Cavity wall, sharing by stiffness")


class Arch(Option):
    NONE = "none", _("Don't count on it")
    VERTICAL = "vertical", _("Between top and bottom")
    HORIZONTAL = "horizontal", _("Between the sides")


@dataclass(frozen=True)
class PanelAction(Action):
    w: float | None = None
    N: float | None = None


@dataclass(frozen=True)
class Pier:
    spacing: float
    width: float
    thickness: float


@dataclass(frozen=True)
class Panel:
    basis: Basis
    masonry: Masonry
    thickness: float
    height: float
    length: float
    edges: Edges
    self_weight: bool
    f_xk1: float | None
    f_xk2: float | None
    aerated_formula: bool
    sharing: Sharing
    outer_masonry: Masonry
    outer_leaf: float
    ties_confirmed: bool
    pier: Pier | None
    arch: Arch
    arch_supports: bool
    arch_joints: bool
    arch_strength: bool
    csn_use: Use
    csn_R_tfd: float | None
    fire: Fire | None
    loads: Sequence[PanelAction]
    plaster: float = 0
    plaster_weight: float = 20
    openings: tuple[Opening, ...] = ()
    short_term: bool = False
    """Whether the lateral load of design load cases is."""

    @property
    def plate(self) -> Plate:
        return Plate(self.length, self.height, self.edges, self.openings)

    @property
    def has_lasting_load(self) -> bool:
        lasts = [load.kind.is_lasting or (load.kind.is_design and not self.short_term) for load in self.loads if load.w]
        return any(lasts)


@dataclass(frozen=True)
class Leaf:
    mark: str
    """Added to the subscripts of the outer leaf."""
    found: Properties
    t: Quantity
    f_xd1: Quantity
    f_xd2: Quantity
    share: Quantity | None = None


@dataclass(frozen=True)
class Setting:
    """What holds in every load case."""

    panel: Panel
    h: Quantity
    l: Quantity
    leaves: Sequence[Leaf]
    lateral: Sequence[Effect]
    axial: Sequence[Effect]
    """With the part of the self-weight that lies above the critical section."""
    N_Rd: Quantity | None
    """Of the inner leaf, if there is precompression."""


@dataclass
class Loaded:
    sheet: Sheet
    case: Case
    setting: Setting

    @cached_property
    def w(self) -> Quantity:
        formula = abs(self.case.combine(self.setting.lateral, kN_per_m2))
        return self.sheet.let("w_Ed", formula, _("Lateral load"), unit=kN_per_m2)

    @cached_property
    def N(self) -> Quantity:
        if not self.setting.axial:
            return constant(0, kN_per_m)
        return self.sheet.let(
            "N_Ed", self.case.combine(self.setting.axial, kN_per_m), _("Precompression"), unit=kN_per_m
        )

    def load_on(self, leaf: Leaf) -> Quantity:
        return self.w if leaf.share is None else leaf.share * self.w

    @cached_property
    def _apparent(self) -> Quantity:
        leaf, N_Rd = self.setting.leaves[0], self.setting.N_Rd
        assert N_Rd is not None
        counted = minimum(choose(self.N > 0, self.N, constant(0, kN_per_m)), 0.15 * N_Rd)
        sigma = self.sheet.let("σ_d", counted / leaf.t, _("Stress that counts, at most 0.15 Φ f_d"), clause="6.3.1(4)")
        return self.sheet.let("f_xd1,app", leaf.f_xd1 + sigma, _("Apparent flexural strength"), clause="(6.17)")

    def f_xd1(self, leaf: Leaf) -> Quantity:
        return self._apparent if self.setting.N_Rd is not None and leaf is self.setting.leaves[0] else leaf.f_xd1

    def is_in_tension(self) -> object:
        return np.asarray((self.N < 0).holds)[()]


def strip_coefficients(one: Edge, other: Edge) -> tuple[float, float]:
    """Of an elastic strip between two edges: the divisor of w L² for its moment, and the share of w L at a support."""
    ends = {one, other}
    if Edge.FREE in ends:
        return 2, 1
    return (12, 0.5) if ends == {Edge.FIXED} else (8, 0.625 if Edge.FIXED in ends else 0.5)


def brittle(sheet: Sheet, edges: Edges, aspect: float, plastic: Quantity) -> Quantity:
    if (factor := without_reserve(edges, aspect)) == 1:
        return plastic
    return sheet.numeric("k_el", factor, one, _("Elastic over plastic moment of the strip")) * plastic
