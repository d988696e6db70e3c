"""Deflection against the engineer's limits, in the characteristic combination."""

from dataclasses import dataclass

import numpy as np

from members.actions import Cases, Kind
from members.sheet import Criterion, Method, Quantity, Sheet, Value, _, quantity
from members.sheet.units import mm, one

from .forces import Forces, Peak


@dataclass(frozen=True)
class Serviceability:
    forces: Forces
    method: Method
    cases: Cases
    w: Value
    """In mm, by the rows of the forces."""

    def peak(self, deflections: Value) -> Peak:
        return Peak.of(self.cases, abs(deflections) / limited_lengths(self.forces))

    def limit(self, peak: Peak, symbol: str, ratio: Quantity) -> Quantity:
        shape, bay = self.forces.shape, int(self.forces.bay[peak.at])
        l = quantity(f"l_{bay + 1}", round(shape.edges[bay + 1] - shape.edges[bay], 6), mm)
        return self.forces.sheet.let(symbol, (2 * l if shape.is_free(bay) else l) / ratio, _("Limit of the deflection"))

    def check(self, criterion: Criterion, ratio: Quantity, symbol: str, w: Value | None = None) -> None:
        w = self.w if w is None else w
        peak = self.peak(self.forces.design(w, self.cases))
        self.forces.open(peak, criterion.title)
        found = self.forces.printed(peak, w, symbol, mm, criterion.title)
        self.forces.sheet.check(criterion, found, self.limit(peak, "w_lim", ratio))

    def check_variable(self, clause: str) -> None:
        """That which comes and goes."""
        sheet, limit = self.forces.sheet, self.forces.frame.variable_limit
        varies = np.array([self.cases.actions[action].kind is not Kind.PERMANENT for action in self.forces.action])
        if limit and varies.any():
            ratio = sheet.given("n_Q", limit, one, _("Span over the deflection from variable load"))
            criterion = self.method.criterion("deflection-variable", _("Deflection from variable load"), clause)
            self.check(criterion, ratio, "w_Q", self.w * varies[:, None])


def in_service(sheet: Sheet, forces: Forces, w: Value, standard: str) -> Serviceability | None:
    """None for design load cases, which say nothing of it."""
    if forces.cases.are_design:
        sheet.not_checked(_("Deflection"))
        sheet.warn(_("Design load cases give no deflection, which often governs. Enter characteristic actions."))
        return None
    sheet.heading(_("Deflection"), standard)
    method = sheet.requirement("deflection", _("Deflection")).method("deflection", _("Deflection"))
    return Serviceability(forces, method, forces.cases.characteristic(), w)


def whole_limit(sheet: Sheet, forces: Forces) -> Quantity:
    return sheet.given("n_δ", forces.frame.deflection_limit, one, _("Span over the whole deflection"))


def limited_lengths(forces: Forces) -> Value:
    """By station: the length of which the deflection may be a share. An overhang counts twice."""
    shape = forces.shape
    return (np.diff(shape.edges) * [1 + shape.is_free(bay) for bay in range(len(shape.edges) - 1)])[forces.bay]
