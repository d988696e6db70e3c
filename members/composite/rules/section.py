"""A partially encased I-section. The web lies along z, so y is the strong axis."""

import math
from dataclasses import dataclass

import numpy as np

from members.columns.rules.exposure import Fire
from members.columns.rules.forces import Frame
from members.columns.rules.materials import Materials
from members.sheet import Value

STRIPS = 600


@dataclass(frozen=True)
class Shape:
    name: str
    h: float
    b: float
    t_w: float
    t_f: float
    r: float
    bar: float
    bars: int
    """In each of the two chambers, in a row along the concrete's face."""
    u_1: float
    u_2: float

    @property
    def steel_area(self) -> float:
        return 2 * self.b * self.t_f + (self.h - 2 * self.t_f) * self.t_w + (4 - math.pi) * self.r**2

    def steel_inertia(self, axis: str) -> float:
        web, r = self.h - 2 * self.t_f, self.r
        # One fillet's area, and its first and second moment about either of its straight sides.
        area, first, second = (1 - math.pi / 4) * r**2, (5 / 6 - math.pi / 4) * r**3, (1 - 5 * math.pi / 16) * r**4
        if axis == "y":
            plates, edge = (self.b * self.h**3 - (self.b - self.t_w) * web**3) / 12, -web / 2
        else:
            plates, edge = (2 * self.t_f * self.b**3 + web * self.t_w**3) / 12, self.t_w / 2
        return plates + 4 * (second + 2 * edge * first + edge**2 * area)

    def bar_positions(self) -> tuple[Value, Value]:
        z = np.linspace(-1, 1, self.bars) * (self.h / 2 - self.t_f - self.u_1)
        return np.repeat([-1, 1], self.bars) * (self.b / 2 - self.u_2), np.tile(z, 2)

    def steel_width(self, axis: str, lever: Value) -> Value:
        """How much steel a line meets that is parallel to the axis, at a distance from it."""
        lever, web = abs(lever), self.h - 2 * self.t_f
        from_corner = web / 2 - lever if axis == "y" else lever - self.t_w / 2
        fillet = self.r - np.sqrt(self.r**2 - (self.r - np.clip(from_corner, 0, self.r)) ** 2)
        solid, plates = (self.b, self.t_w) if axis == "y" else (self.h, 2 * self.t_f)
        return np.where(from_corner < 0, solid, plates + 2 * fillet)

    def plastic_curve(self, axis: str, f_yd: float, f_cd: float, f_sd: float) -> tuple[Value, Value]:
        """N and M of rectangular stress blocks, as the neutral axis crosses the section strip by strip."""
        depth, width = (self.h, self.b) if axis == "y" else (self.b, self.h)
        corner = self.h / 2 - self.t_f if axis == "y" else self.t_w / 2
        edges = np.unique([*np.linspace(-depth / 2, depth / 2, STRIPS + 1), -corner, corner])[::-1]
        lever, thickness = (edges[1:] + edges[:-1]) / 2, -np.diff(edges)
        steel = self.steel_width(axis, lever) * thickness
        bars = np.zeros_like(lever)
        for position in self.bar_positions()[axis == "y"]:
            chord = np.sqrt(np.maximum((self.bar / 2) ** 2 - (lever - position) ** 2, 0)) * thickness
            bars += chord / chord.sum() * math.pi * self.bar**2 / 4
        gain = 2 * steel * f_yd + 2 * bars * f_sd + (width * thickness - steel - bars) * f_cd
        tension = steel.sum() * f_yd + bars.sum() * f_sd
        return np.cumsum([-tension, *gain]), np.cumsum([0, *(gain * lever)])


@dataclass(frozen=True)
class Column:
    shape: Shape
    steel: str
    f_y: float | None
    E_cm: float | None
    frame: Frame
    materials: Materials
    fire: Fire | None
