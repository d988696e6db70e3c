"""A drawing with two labelled axes."""

import math
from collections.abc import Iterable, Sequence

from .drawing import Drawing, Style, View
from .text import Message, joined

LEFT, RIGHT, TOP, BOTTOM = 58, 14, 12, 38


class Chart(Drawing):
    def __init__(
        self,
        description: Message,
        titles: tuple[Message, Message],
        xs: Iterable[float],
        ys: Iterable[float],
        height: float = 250,
    ) -> None:
        """The axes are made to hold zero and all of `xs` and `ys`."""
        super().__init__(400, height, description)
        x_ticks, y_ticks = _ticks(list(xs)), _ticks(list(ys))
        x_scale = (self.width - LEFT - RIGHT) / (x_ticks[-1] - x_ticks[0])
        y_scale = (height - TOP - BOTTOM) / (y_ticks[-1] - y_ticks[0])
        self.view = View((LEFT - x_ticks[0] * x_scale, height - BOTTOM + y_ticks[0] * y_scale), x_scale, y_scale)
        for x in x_ticks:
            self.curve([x, x], [y_ticks[0], y_ticks[-1]], "grid" if x else "thin")
            self.label((self.view(x, 0)[0], height - BOTTOM + 13), joined([x]))
        for y in y_ticks:
            self.curve([x_ticks[0], x_ticks[-1]], [y, y], "grid" if y else "thin")
            self.label((LEFT - 5, self.view(0, y)[1] + 4), joined([y]), "end")
        self.label(((LEFT + self.width - RIGHT) / 2, height - 7), titles[0])
        self.label((12, (TOP + height - BOTTOM) / 2), titles[1], upright=True)
        self._keys = 0

    def curve(self, xs: Iterable[float], ys: Iterable[float], style: Style = "outline") -> None:
        self.line(map(self.view, xs, ys), style)

    def dots(self, xs: Iterable[float], ys: Iterable[float], style: Style = "mark", radius: float = 2.2) -> None:
        """Dots that would hide each other are drawn once."""
        for point in {(round(x / 2), round(y / 2)): (x, y) for x, y in map(self.view, xs, ys)}.values():
            self.circle(point, radius, style)

    def key(self, style: Style, meaning: Message) -> None:
        """A line of the legend."""
        x, y = self.width - RIGHT - 4, TOP + 10 + 13 * self._keys
        self.line([(x - 18, y), (x, y)], style)
        self.label((x - 22, y + 4), meaning, "end")
        self._keys += 1


def _ticks(values: Sequence[float]) -> list[float]:
    least, most = min(0, *values), max(0, *values)
    rough = (most - least or 1) / 6
    decade = 10 ** math.floor(math.log10(rough))
    step = next(decade * size for size in (1, 2, 5, 10) if decade * size >= rough)
    first = math.floor(least / step)
    return [step * n for n in range(first, max(math.ceil(most / step), first + 1) + 1)]
