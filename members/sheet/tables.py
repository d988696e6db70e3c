"""Code tables as data, each with its clause and with how far its values can be trusted."""

import hashlib
import json
from bisect import bisect_left
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Any, Generic, TypeVar

Key = TypeVar("Key")
Entry = TypeVar("Entry")


class Provenance(StrEnum):
    PRINTED = "printed"
    """In a source that was opened."""
    CORROBORATED = "corroborated"
    """Agrees with an independent implementation or derivation."""
    RECALLED = "recalled"
    """Model-recalled, not compared with the standard."""


class OutsideTable(KeyError):
    """The table has no value there, and none is extrapolated."""


@dataclass(frozen=True, eq=False)
class Table(Generic[Key, Entry]):
    standard: str
    clause: str
    provenance: Provenance
    values: Mapping[Key, Entry]
    printed: Collection[Key] = ()
    """Entries that a source prints, in a table that is otherwise less certain."""
    about: str = ""
    """What its keys and values are, as a message id."""

    def __post_init__(self) -> None:
        EVERY_TABLE.append(self)

    @property
    def name(self) -> str:
        return self.clause if self.clause.startswith("EN") else f"{self.standard} {self.clause}"

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(json.dumps(list(self.values.items())).encode()).hexdigest()

    def __getitem__(self, key: Key) -> Entry:
        if key not in self.values:
            raise OutsideTable(f"{self.standard} {self.clause} has no entry for {key}")
        return self.values[key]

    def __contains__(self, key: object) -> bool:
        return key in self.values

    def is_recalled(self, key: Key | None) -> bool:
        return self.provenance is Provenance.RECALLED and key not in self.printed


EVERY_TABLE: list[Table[Any, Any]] = []


def grid(columns: Sequence[float], rows: Mapping[float, Sequence[float | None]]) -> dict[tuple[float, float], float]:
    """Entries by (row, column) from a table written as it is printed; None is a blank cell."""
    return {
        (row, column): value
        for row, values in rows.items()
        for column, value in zip(columns, values, strict=True)
        if value is not None
    }


def weights(points: Collection[float], x: float) -> list[tuple[float, float]]:
    """The one or two points around x, each with its share in a linear interpolation."""
    ordered = sorted(set(points))
    if not ordered[0] <= x <= ordered[-1]:
        raise OutsideTable(f"{x} lies outside {ordered[0]} to {ordered[-1]}")
    index = bisect_left(ordered, x)
    if ordered[index] == x:
        return [(ordered[index], 1.0)]
    low, high = ordered[index - 1], ordered[index]
    share = (x - low) / (high - low)
    return [(low, 1 - share), (high, share)]


def interpolate(values: Mapping[float, float], x: float) -> float:
    return sum(values[point] * share for point, share in weights(values, x))


def interpolate_grid(table: Table[tuple[float, float], float], row: float, column: float) -> float:
    rows, columns = zip(*table.values, strict=True)
    return sum(
        table[r, c] * row_share * column_share
        for r, row_share in weights(rows, row)
        for c, column_share in weights(columns, column)
    )
