"""How long a concrete or encased column lasts in a fire: its heating, its fibres, and the search over time."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from . import laws, sections, strength, thermal
from .buckling import Capacity, Fibres, capacity
from .strength import Array

LONGEST = 240
INTERVAL = 15
FIBRE = 10.0
SECTORS = 24


@dataclass(frozen=True)
class Heated:
    """All that decides the temperatures. `plates` are an encased section's t_w, t_f and fillet radius."""

    b: float
    h: float
    is_round: bool
    faces: Sequence[bool]
    curve: str
    moisture: float
    upper_conductivity: bool
    plates: Sequence[float] | None = None
    density: float = 2300

    def field(self, minutes: int) -> sections.Field:
        """A face that the fire doesn't reach is taken to lose no heat."""
        concrete, fire = (
            thermal.concrete(self.moisture, self.upper_conductivity, self.density),
            sections.exposed(self.curve),
        )
        if self.is_round:
            return sections.circle(self.h, concrete, fire, minutes)
        inserts: tuple[sections.Insert, ...] = ()
        if self.plates:
            web = self.h / 2 - self.plates[1]
            inserts = ((thermal.steel(), self.b / 2, web, self.h / 2), (thermal.steel(), self.plates[0] / 2, 0, web))
        return sections.rectangle(
            self.b, self.h, concrete, tuple(fire if hot else None for hot in self.faces), minutes, inserts
        )


@dataclass(frozen=True)
class Job:
    """Plain data, so that it can wait in a queue. Each load is N and its eccentricities by station and axis."""

    heated: Heated
    minutes: int
    f_ck: float
    aggregate: str
    bars: Sequence[Sequence[float]]
    """The y and the z of each."""
    bar_area: float
    f_yk: float
    E_s: float
    bar_kind: str
    f_y: float
    lengths: Sequence[float]
    loads: Sequence[tuple[float, Any]]

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Job":
        values: dict[str, Any] = stored | {"heated": Heated(**stored["heated"])}
        return cls(**values)


def _cells(heated: Heated) -> tuple[Array, Array]:
    """y, z and area of the concrete's fibres, and of the structural steel's."""
    if heated.is_round:
        radii = sections.nodes_of(heated.h / 2, [], FIBRE, True)
        radius = np.sqrt((radii[1:] ** 2 + radii[:-1] ** 2) / 2)[:, None]
        angle = 2 * np.pi * np.arange(SECTORS) / SECTORS
        area = np.pi * np.diff(radii**2)[:, None] / SECTORS
        return np.array(np.broadcast_arrays(radius * np.sin(angle), radius * np.cos(angle), area)).reshape(
            3, -1
        ), np.zeros((3, 0))
    t_w, t_f, r = heated.plates or (0, 0, 0)
    web = heated.h / 2 - t_f
    y, z = (
        sections.nodes_of(heated.b / 2, [t_w / 2], FIBRE, False),
        sections.nodes_of(heated.h / 2, [web], FIBRE, False),
    )
    cells = np.array(
        np.broadcast_arrays((y[1:] + y[:-1])[:, None] / 2, (z[1:] + z[:-1]) / 2, np.outer(np.diff(y), np.diff(z)))
    ).reshape(3, -1)
    is_steel = (abs(cells[0]) < t_w / 2) | (abs(cells[1]) > web)
    fillet = [t_w / 2 + 0.2234 * r, web - 0.2234 * r, (1 - np.pi / 4) * r**2]
    fillets = (np.array([[1, 1, 1], [-1, 1, 1], [1, -1, 1], [-1, -1, 1]]) * fillet).T[:, : 4 if r else 0]
    return np.hstack([cells[:, ~is_steel], fillets * [[1], [1], [-1]]]), np.hstack([cells[:, is_steel], fillets])


def fibres_at(job: Job, field: sections.Field, minutes: Array) -> list[Fibres]:
    """With one problem for each of the minutes."""
    concrete, steel = _cells(job.heated)
    bars = np.array([*job.bars, np.full(len(job.bars[0]), job.bar_area)])
    parts: list[tuple[Array, Callable[[Array], laws.Law]]] = [
        (np.hstack([concrete, bars * [[1], [1], [-1]]]), lambda t: laws.concrete(job.f_ck, job.aggregate, t)),
        (bars, lambda t: laws.steel(job.f_yk, job.E_s, strength.BARS[job.bar_kind], t)),
        (steel, lambda t: laws.steel(job.f_y, 210_000, strength.STRUCTURAL, t)),
    ]
    return [Fibres(y, z, area, law(field.at(minutes, y, z))) for (y, z, area), law in parts if len(y)]


class _Search:
    def __init__(self, job: Job) -> None:
        self.job, self.field = job, job.heated.field(LONGEST)
        self.forces = np.array([force for force, _eccentricities in job.loads])
        self.eccentricities = np.array([eccentricities for _force, eccentricities in job.loads])
        self.found: dict[int, Capacity] = {}

    def solve(self, minutes: Sequence[int]) -> None:
        minutes = [minute for minute in minutes if minute not in self.found]
        loads = len(self.forces)
        at_once = max(16 // loads, 1)
        for batch in (minutes[start : start + at_once] for start in range(0, len(minutes), at_once)):
            fibres = fibres_at(self.job, self.field, np.repeat(batch, loads))
            solved = capacity(fibres, self.job.lengths, np.tile(self.eccentricities, (len(batch), 1, 1)))
            for minute, force, deflection in zip(
                batch, solved.force.reshape(-1, loads), solved.deflection.reshape(-1, loads, 2), strict=True
            ):
                self.found[minute] = Capacity(force, deflection)

    def holds(self, minute: int) -> bool:
        return bool(np.all(self.found[minute].force >= self.forces))

    def first_failure(self) -> int | None:
        return next((minute for minute in sorted(self.found) if not self.holds(minute)), None)


def analyse(job: Job, tell_progress: Callable[[int], object] = lambda done: None) -> dict[str, Any]:
    """`lasts` is the last whole minute at which every load is carried; None if an iteration failed before that was
    known.
    """
    search = _Search(job)
    for start in range(0, LONGEST + 1, 3 * INTERVAL):
        tell_progress(10 + 70 * start // LONGEST)
        search.solve(range(start, min(start + 3 * INTERVAL, LONGEST + 1), INTERVAL))
        if search.first_failure() is not None and max(search.found) >= job.minutes:
            break
    tell_progress(85)
    while (failure := search.first_failure()) and failure - 1 not in search.found:
        before = max(minute for minute in search.found if minute < failure)
        search.solve([(before + failure) // 2])
    failure, minutes = search.first_failure(), sorted(search.found)
    resistances = np.array([search.found[minute].force for minute in minutes])
    decisive = resistances[: minutes.index(LONGEST if failure is None else failure) + 1]
    if np.isnan(decisive).any() and not (decisive[-1] < search.forces).any():
        return {"lasts": None}
    resistances = np.nan_to_num(resistances)
    # Bowing can relax as the heat spreads, so the weakest moment need not be the last.
    shares = resistances[: minutes.index(job.minutes) + 1] / search.forces
    weakest, load = np.unravel_index(shares.argmin(), shares.shape)
    return {
        "lasts": LONGEST if failure is None else max(failure - 1, 0),
        "load": int(load),
        "resistance": float(resistances[weakest, load]),
        "deflection": abs(search.found[minutes[weakest]].deflection[load]).tolist(),
        "minutes": minutes,
        "resistances": resistances[:, load].tolist(),
        "fibres": sum(len(each.y) for each in fibres_at(job, search.field, np.zeros(1, int))),
    }
