"""Envelopes of a beam's forces. Each action is analysed bay by bay, so that imposed load lies only where it harms."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from members.actions import IMPOSED, Cases, Effect, Loads
from members.actions.building.placing import POINT
from members.analysis.beam import Loading, analyse, stations_of
from members.sheet import Message, Quantity, Sheet, Unit, Value, _, joined, symbols, text
from members.sheet.units import kN, kNm, mm

from .frame import COMPONENTS, BeamAction, Frame

GREATEST, LEAST = 0, 1


@dataclass(frozen=True)
class Peak:
    """Where a check is worst."""

    cases: Cases
    sense: int
    case: int
    at: int
    """A station, or a support."""

    @classmethod
    def of(cls, cases: Cases, ratios: Value) -> "Peak":
        """`ratios` are by sense, case and place."""
        return cls(cases, *map(int, np.unravel_index(np.argmax(ratios), ratios.shape)))

    def pick(self, values: Value) -> float:
        """Of an array by sense, case and place."""
        return float(values[self.sense, self.case, self.at])


def _loading(action: BeamAction, frame: Frame) -> Loading:
    length = frame.shape.length
    if action.whole:
        sign, profile = action.whole[0] * frame.load_factor, action.whole[1]
        wide = [each for each in profile.patches if each.end - each.start > 2 * POINT]
        lines = [*profile.steps, *((each.start, each.end, each.force / (each.end - each.start)) for each in wide)]
        points = [((each.start + each.end) / 2, sign * each.force) for each in profile.patches if each not in wide]
        # A profile's ends are rounded, and may pass the beam's.
        return Loading([(min(a, length), min(b, length), sign * q) for a, b, q in lines], points)
    line = (action.x_1 or 0, length if action.x_2 is None else action.x_2, action.q or 0)
    return Loading([line] * bool(action.q), [(action.x or 0, 1000 * action.F)] if action.F else [])


def _by_bay(loading: Loading, edges: list[float]) -> list[Loading]:
    found = []
    for a, b in pairwise(edges):
        lines = [(max(start, a), min(end, b), q) for start, end, q in loading.lines if start < b and end > a]
        found.append(Loading(lines, [(x, F) for x, F in loading.points if a <= x < b or x == b == edges[-1]]))
    return [each for each in found if each.lines or each.points]


class Forces:
    """M, V, w (times EI), R and the point loads F have a row for each action on each bay."""

    def __init__(self, sheet: Sheet, frame: Frame, weight: Quantity, marks: tuple[float, ...] = ()) -> None:
        self.sheet, self.frame, self.shape = sheet, frame, frame.shape
        self.cases, shape = Cases(frame.basis, frame.loads), frame.shape
        Loads(self.cases, len(frame.loads), COMPONENTS, acts_downwards=True).print(sheet)
        self.cases.explain(sheet)
        whole = [*(_loading(each, frame) for each in frame.loads), Loading([(0, shape.length, float(weight.value))])]
        parts = [(action, part) for action, each in enumerate(whole) for part in _by_bay(each, shape.edges)]
        self.action = np.array([action for action, _part in parts])
        self.moves = np.array([self.cases.actions[action].kind in IMPOSED for action in self.action])
        self.point_places = sorted({x for each in whole for x, _force in each.points})
        ends = [x for each in whole for *span, _q in each.lines for x in span]
        self.changes = sorted({*self.point_places, *(x for x in ends if x not in shape.edges)})
        stations = stations_of(shape.edges, [*self.point_places, *ends, *marks])
        found = analyse(shape.length, shape.supports, [p for _a, p in parts], stations, is_fixed=shape.is_cantilever)
        self.x, self.M, self.V, self.w, self.R = stations.x, found.M, found.V, found.w, found.R
        self.F = np.array([[sum(F for x, F in p.points if x == at) for at in self.point_places] for _a, p in parts])
        self.bay = (
            np.where(stations.after, *(np.searchsorted(shape.edges, self.x, side) for side in ("right", "left"))) - 1
        )
        self._sums = (self.action == np.arange(len(whole))[:, None]).astype(float)
        if len(shape.edges) > 2 and self.moves.any():
            sheet.note(
                _("Imposed load lies on those spans where it harms; each action's value is for that arrangement.")
            )

    def bounds(self, effect: Value) -> Value:
        """By sense, action and place."""
        moves = self.moves[:, None]
        return np.stack([self._sums @ np.where(moves, worse(effect, 0), effect) for worse in (np.maximum, np.minimum)])

    def design(self, effect: Value, cases: Cases | None = None) -> Value:
        """By sense, case and place."""
        return (cases or self.cases).factors @ self.bounds(effect)

    def arrangement(self, peak: Peak, effect: Value) -> Value:
        """1 for each row that acts when the effect has that peak."""
        return (~self.moves | (effect[:, peak.at] * (-1) ** peak.sense > 0)).astype(float)

    def by_action(self, values: Value) -> Value:
        return self._sums @ values

    def open(self, peak: Peak, title: Message, *, is_station: bool = True) -> None:
        """The heading of a check, with its load case and its place."""
        self.sheet.heading(joined([title, peak.cases[peak.case].title()], " – "), level=2)
        if is_station:
            how = self.shape.bay_title(int(self.bay[peak.at]))
            self.sheet.numeric("x", round(self.x[peak.at]), mm, _("Place, from the left end"), method=how)

    def printed(self, peak: Peak, effect: Value, symbol: str, unit: Unit, label: Message) -> Quantity:
        """The size of the design value at the peak, from each action's."""
        return self.combined(peak, self.bounds(effect)[peak.sense, :, peak.at], symbol, unit, label)

    def effects(self, peak: Peak, values: Value, letter: str, unit: Unit) -> list[Effect]:
        """Prints the value of each action that is in the case."""
        return [
            (action, self.sheet.numeric(f"{letter}_{mark}", values[action] / unit.scale, unit, _of_action(mark)))
            for action, mark in enumerate(peak.cases.symbols)
            if peak.cases.roles[peak.case, action] and values[action]
        ]

    def combined(self, peak: Peak, values: Value, symbol: str, unit: Unit, label: Message) -> Quantity:
        formula = peak.cases[peak.case].combine(self.effects(peak, values, symbol.partition("_")[0], unit), unit)
        return self.sheet.let(symbol, abs(formula) if formula.value < 0 else formula, label, unit=unit)

    def moment(self, peak: Peak) -> Quantity:
        is_sagging = peak.pick(self.design(self.M, peak.cases)) >= 0
        return self.printed(peak, self.M, "M_Ed", kNm, _("Sagging moment") if is_sagging else _("Hogging moment"))

    def shear(self, peak: Peak) -> Quantity:
        return self.printed(peak, self.V, "V_Ed", kN, _("Shear force"))

    def reaction(self, peak: Peak) -> Quantity:
        return self.printed(peak, self.R, "R_Ed", kN, text(_("Reaction of support {number}"), number=peak.at + 1))


def _of_action(mark: str) -> Message:
    return text(_("Action {mark}"), mark=symbols(mark))
