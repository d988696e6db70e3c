"""Quantities, formulas, checks and verdicts. Nothing here touches Django or the database."""

from .chart import Chart
from .drawing import Drawing, View
from .quantity import (
    Comparison,
    Quantity,
    Value,
    choose,
    constant,
    exp,
    maximum,
    minimum,
    pi,
    quantity,
    rounded,
    sqrt,
    total,
)
from .sheet import NotANumber, Sheet
from .sweep import Sweep
from .tables import OutsideTable, Provenance, Table, grid, interpolate, interpolate_grid
from .text import Json, Message, Option, _, equals, joined, symbols, text, verbatim
from .units import Unit, UnitError
from .verdict import Criterion, Method, Requirement, Status, governing

__all__ = [
    "Chart",
    "Comparison",
    "Criterion",
    "Drawing",
    "Json",
    "Message",
    "Method",
    "NotANumber",
    "Option",
    "OutsideTable",
    "Provenance",
    "Quantity",
    "Requirement",
    "Sheet",
    "Status",
    "Sweep",
    "Table",
    "Unit",
    "UnitError",
    "Value",
    "View",
    "_",
    "choose",
    "constant",
    "equals",
    "exp",
    "governing",
    "grid",
    "interpolate",
    "interpolate_grid",
    "joined",
    "maximum",
    "minimum",
    "pi",
    "quantity",
    "rounded",
    "sqrt",
    "symbols",
    "text",
    "total",
    "verbatim",
]
