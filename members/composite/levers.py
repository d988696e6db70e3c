"""The practical changes to an encased column."""

from collections.abc import Iterator

from members.columns.rules.materials import CLASSES, DIAMETERS
from members.rolled.grades import GRADES
from members.rolled.profiles import PROFILES
from members.sizing.levers import Lever, lever

from .models import WELDED, EncasedColumn


def of_column(column: EncasedColumn) -> Iterator[Lever]:
    if column.profile == WELDED:
        yield lever(column, "t_f", (8, 10, 12, 15, 20, 25, 30, 35, 40), most=4)
        yield lever(column, "b", range(200, 501, 20), most=5)
    else:
        yield lever(column, "profile", [name for name in PROFILES if name[:3] == column.profile[:3]])
    if column.f_y is None:
        yield lever(column, "steel", GRADES)
    yield lever(column, "concrete", CLASSES[2:9], lightens=column.E_cm is None and column.creep is None, most=4)
    yield lever(column, "bar", DIAMETERS, most=4)
    yield lever(column, "bars", range(2, 7), most=2)
    yield lever(column, "u_2", range(40, 71, 5), along=lambda u: {"u_1": max(column.u_1, u)}, lightens=False, most=4)
