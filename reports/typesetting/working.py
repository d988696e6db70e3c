"""Which steps of a calculation lead to each check."""

from collections.abc import Iterator, Sequence
from typing import Any

from members.sheet import Json

Number = tuple[str, float]
"""A symbol with its value as printed."""


def _leaves(tree: list[Any]) -> Iterator[Number]:
    if tree[0] == "q":
        yield tree[1], tree[2]
    for part in tree[1:]:
        if isinstance(part, list):
            yield from _leaves(part)


def _arguments(message: Any) -> Iterator[Number]:
    """The `symbol = value` among those by which a table was read."""
    if isinstance(message, dict):
        parts = message.get("join", list(message.get("args", {}).values()))
        if message.get("by") == " = " and all(isinstance(each, dict) for each in parts) and "symbols" in parts[0]:
            yield from [(parts[0]["symbols"], parts[-1]["value"])] if "value" in parts[-1] else ()
        for part in parts:
            yield from _arguments(part)


def is_same(one: float, other: float) -> bool:
    """Apart from rounding, and from metres for millimetres."""
    return any(abs(one * scale - other) <= 1e-3 * abs(other) for scale in (1, 1e3, 1e-3))


def numbers_in(step: Json) -> Iterator[Number]:
    """Those that it takes from elsewhere."""
    for part in (step, step.get("left"), step.get("right")):
        if part and part.get("formula"):
            yield from _leaves(part["formula"])
    yield from _arguments(step.get("by"))


def headings_over(steps: Sequence[Json]) -> list[tuple[int, ...]]:
    """For each step. A heading stands over one of its own level that follows at once, as a pier's load case does."""
    found, over = [], dict[float, int]()
    for number, step in enumerate(steps):
        if step["kind"] == "heading":
            after = steps[number + 1] if number + 1 < len(steps) else {}
            level = step["level"] - 0.5 * (after.get("level") == step["level"] and "material" not in step)
            over = {each: at for each, at in over.items() if each < level} | {level: number}
        found.append(tuple(over.values()))
    return found


def sources_of(steps: Sequence[Json]) -> dict[int, set[int]]:
    """For each step, itself and all that it was made from."""
    made_of: dict[int, set[int]] = {}
    named: dict[str, list[int]] = {}

    def source(symbol: str, value: float) -> int | None:
        return next((at for at in reversed(named.get(symbol, ())) if is_same(steps[at]["printed"], value)), None)

    for number, step in enumerate(steps):
        sources = {source(*each) for each in numbers_in(step)}
        made_of[number] = {number}.union(*(made_of[at] for at in sources if at is not None))
        if "symbol" in step:
            named.setdefault(step["symbol"], []).append(number)
    return made_of


def workings(steps: Sequence[Json]) -> dict[tuple[str, str], list[int]]:
    """By a check's method and id, in order: its headings, the steps under them, and all that those were made from."""
    made_of, over = sources_of(steps), headings_over(steps)
    found, section = {}, set[int]()
    for number, step in enumerate(steps):
        if step["kind"] == "heading":
            section = set()
        elif step["kind"] == "check":
            own = made_of[number] if step["limit"] else made_of[number] | section
            found[step["method"], step["id"]] = sorted(own | set(over[number]))
        elif step["kind"] not in ("table", "figure"):
            section |= made_of[number]
    return found
