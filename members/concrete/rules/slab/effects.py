"""The plate's response to each action, with imposed load on the bays where it harms.

It is solved twice. With rigid beams, and the contact that the whole load gives, it yields the reactions. With beams
that bend, and without the springs that any arrangement would lift, it yields the deflection. The forces in it are the
worse of the two.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
import scipy
import shapely

from members.actions import IMPOSED, Action, Cases, Kind
from members.actions.building.handing import Key
from members.actions.building.places import UPSETTING
from members.actions.environment.drifts import Drift, drifted
from members.actions.profile import Profile
from members.analysis.meshing import xy
from members.analysis.plate import Grid, Layout, Line, Plate, grid_of, plate_of, rigidity, stretches_of
from members.sheet import Message, Quantity, Sheet, Unit, Value, _, joined, maximum, symbols, text

from .inputs import Pressures, Standing, Zone
from .layout import bays_of, places_of

CONCRETE = 25
MOST_BAYS = 14
"""Further bays are loaded together with the one that lies furthest from them."""
OVERHANGING = 1.1 / 0.9 - 1
"""What EQU adds to the weight beyond the supports, against the weight that holds."""


class OffTheSlab(ValueError):
    pass


@dataclass(frozen=True)
class Loaded:
    layout: Layout
    bounds: tuple[Line, ...]
    h: float
    E: float
    area: float
    """As drawn. The plate's may differ a little, and its load is made the same."""
    pressures: Pressures
    zones: tuple[Zone, ...]
    standing: tuple[Standing, ...]
    drifts: tuple[Drift, ...]
    snow: Kind


@dataclass(frozen=True)
class Solved:
    plate: Plate
    lifted: Any
    deflections: Value
    reactions: Value


def _groups(loaded: Loaded, grid: Grid) -> Value:
    """For each triangle, the number of the bays that are loaded together."""
    bays, centres = bays_of(loaded.layout.shape, loaded.bounds), shapely.points(xy(grid.centres))
    numbers: list[int] = []
    for bay in bays:
        gaps = np.full(MOST_BAYS, np.inf)
        np.minimum.at(gaps, np.array(numbers, int), shapely.distance(bay, bays[: len(numbers)]))
        numbers.append(int(gaps.argmax()))
    found = np.zeros(len(centres), int)
    bay, triangle = shapely.STRtree(centres).query(bays, "intersects")
    found[triangle] = np.array(numbers)[bay]
    return found


def _pressures(loaded: Loaded, grid: Grid) -> dict[Kind, Value]:
    """On each triangle, in N/mm²."""
    found = {Kind.PERMANENT: np.zeros(len(grid.areas))}
    shapes = (shapely.Polygon(xy(each.corners), [*map(xy, each.holes)]) for each in loaded.zones)
    within = [shapely.contains_xy(each, xy(grid.centres)) for each in shapes]
    for inside, pressures in (
        (slice(None), loaded.pressures),
        *zip(within, (each.pressures for each in loaded.zones), strict=True),
    ):
        for kind in {*found, *dict(pressures)}:
            found.setdefault(kind, np.zeros(len(grid.areas)))[inside] = dict(pressures).get(kind, 0)
    if loaded.drifts:
        found[loaded.snow] = found.get(loaded.snow, 0) + drifted(loaded.drifts, grid.centres)
    found[Kind.PERMANENT] += CONCRETE * loaded.h / 1000
    return {kind: each * loaded.area / grid.areas.sum() / 1000 for kind, each in found.items()}


def _nodal(grid: Grid, standing: Standing, load: Profile) -> Value:
    nodes, places = grid.mesh.on(standing.line)
    if not len(nodes) or max(abs(grid.mesh.points[nodes[[0, -1]]] - [standing.line[0], standing.line[-1]])) > 400:
        raise OffTheSlab(standing.mark)
    start, end = stretches_of(places * load.length / (abs(standing.line[-1] - standing.line[0]) or 1), np.inf)
    start[0], end[-1] = 0, load.length
    return np.bincount(nodes, load.upon(start, end)[1], grid.count)


def _columns(loaded: Loaded, grid: Grid) -> Iterator[tuple[Key, Value]]:
    """The permanent load first. Only imposed load has several columns."""
    whole, parts, groups = dict[Key, Value](), list[tuple[Key, Value]](), _groups(loaded, grid)
    for kind, pressure in sorted(_pressures(loaded, grid).items(), key=lambda each: list(Kind).index(each[0])):
        if kind in IMPOSED:
            parts += [((kind, True), grid.area_load(pressure * (groups == n))) for n in np.unique(groups[pressure > 0])]
        elif pressure.any():
            whole[kind, bool(pressure.max() > 0)] = grid.area_load(pressure)
    for standing in loaded.standing:
        for kind, sign, load in standing.loads:
            key, forces = (kind, sign > 0 or kind is Kind.PERMANENT), sign * _nodal(grid, standing, load)
            if kind in IMPOSED:
                parts.append(((kind, True), forces))
            else:
                whole[key] = whole.get(key, 0) + forces
    yield from whole.items()
    yield from parts


class Effects:
    """Bounds are by alternative, action and place, and turned so that more is worse."""

    def __init__(self, loaded: Loaded) -> None:
        """Raises `Mechanism`, `CannotMesh` and `OffTheSlab`."""
        self.loaded, self.grid = loaded, grid_of(loaded.layout)
        keys, columns = zip(*_columns(loaded, self.grid), strict=True)
        self.keys: list[Key] = sorted(set(keys), key=lambda key: (list(Kind).index(key[0]), not key[1]))
        self.actions = [Action("", kind, "wind" * (kind is Kind.WIND)) for kind, _presses in self.keys]
        self.loads, self._moves = np.column_stack(columns), np.array([kind in IMPOSED for kind, _presses in keys])
        self._sums = np.array([[own == key for own in keys] for key in self.keys], float)
        self.places = places_of(loaded.layout, min(max(loaded.h, 150), 250))
        self.smoothings = [
            self.grid.smoothing(self.places, spread) for spread in ((loaded.h / 2, loaded.h), (loaded.h, loaded.h / 2))
        ]
        pressing = self.loads[:, [presses for _kind, presses in keys]].sum(axis=1, keepdims=True)
        self.rigid = self._solved(False, pressing)
        bearing = shapely.MultiPoint(xy(self.grid.mesh.points[self.grid.springs.node])).convex_hull.buffer(1)
        beyond = np.zeros(self.grid.count)
        beyond[: len(self.grid.mesh.points)] = ~shapely.contains_xy(bearing, xy(self.grid.mesh.points))
        upsetting = [self.loads[:, 0], UPSETTING * self.loads[:, 1:], OVERHANGING * beyond * self.loads[:, 0]]
        self.soft = self._solved(any(each.beam for each in loaded.layout.supports), np.column_stack(upsetting))

    def _solved(self, beams_bend: bool, deciding: Value) -> Solved:
        plate = plate_of(self.loaded.layout, rigidity(self.loaded.E, self.loaded.h), beams_bend=beams_bend)
        deflections = plate.deflections(self.loads, lifted := plate.lifting(deciding))
        return Solved(plate, lifted, deflections, plate.reactions(deflections, lifted))

    def by_action(self, effect: Value) -> Value:
        """From one by place and column, with every bay loaded."""
        return self._sums @ effect.T

    def greatest(self, effect: Value) -> Value:
        return self.by_action(np.where(self._moves, np.maximum(effect, 0), effect))

    def of_both(self, effects_of: Any) -> Value:
        return np.array([self.greatest(each) for solved in (self.rigid, self.soft) for each in effects_of(solved)])

    @cached_property
    def moments(self) -> Value:
        """Wood and Armer's, m ± m_xy. Its places run by face, by the way of the bars, and then over the slab."""

        def effects_of(solved: Solved) -> Iterator[Value]:
            m = solved.plate.moments(solved.deflections)
            direct, twist = (
                np.vstack([own @ m[:, part or way] for way, own in enumerate(self.smoothings)]) for part in (0, 2)
            )
            return (np.vstack([direct + sign * twist, -direct + sign * twist]) for sign in (1, -1))

        return self.of_both(effects_of)

    def nearest(self, points: Any) -> Value:
        """The numbers of the places."""
        return scipy.spatial.KDTree(xy(self.places)).query(xy(points))[1]

    @cached_property
    def error(self) -> float:
        """Of the greatest deflection under permanent load: a third of its change on a mesh twice as coarse."""
        grid = Grid(replace(self.loaded.layout, size=2 * self.loaded.layout.size))
        plate, loads = Plate(grid, self.rigid.plate.D, beams_bend=False), next(_columns(self.loaded, grid))[1][:, None]
        fine = self.rigid.plate.deflections(own := self.loads[:, :1], self.rigid.plate.lifting(own))[
            : len(self.grid.mesh.points)
        ]
        coarse = plate.deflections(loads, plate.lifting(loads))[: len(grid.mesh.points)]
        return float(abs(coarse.max() / fine.max() - 1) / 3)


@lru_cache(maxsize=2)
def effects_of(loaded: Loaded) -> Effects:
    return Effects(loaded)


def envelope(cases: Cases, bounds: Value) -> Value:
    """The greatest design value at each place."""
    found = np.full(bounds.shape[-1], -np.inf)
    for factors in np.unique(cases.factors[:, :-1], axis=0):
        found = np.maximum(found, (factors @ bounds).max(axis=0))
    return found


def printed(
    sheet: Sheet, cases: Cases, bounds: Value, symbol: str, unit: Unit, label: Message, title: Message
) -> Quantity:
    """Opens a check, and prints its design value from each action's. `bounds` are those of its place."""
    design = bounds @ cases.factors[:, :-1].T
    alternative, case = map(int, np.unravel_index(design.argmax(), design.shape))
    sheet.heading(joined([title, cases[case].title()], " – "), level=2)
    effects = [
        (
            action,
            sheet.numeric(
                f"{symbol.partition('_')[0]}_{mark}",
                value / unit.scale,
                unit,
                text(_("Action {mark}"), mark=symbols(mark)),
            ),
        )
        for action, (mark, value) in enumerate(zip(cases.symbols, bounds[alternative], strict=False))
        if cases.roles[case, action] and abs(value) > 1e-4 * abs(bounds[alternative]).max()
    ]
    formula = cases[case].combine(effects, unit)
    return sheet.let(symbol, formula if formula.value >= 0 else maximum(formula, 0), label, unit=unit)
