"""A wall with openings as one plate in wind, within the limits that a panel has."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from members.sheet import Method, Sheet, _

from .lateral.collapse import LEAST_BAND, LEAST_PIER, limit_openings
from .plates.mesh import Plate
from .plates.openings import misfit, without_nibs
from .plates.yield_lines import Edge
from .vertical.apparent import Sharing, tension_of
from .wall import Wall, check_wall


@dataclass
class AsPlate:
    wall: Wall
    piers: Sequence[Wall]
    scope: Method = field(default_factory=lambda: Method("plate", ""))

    @property
    def plate(self) -> Plate:
        """One stiffening wall could be at either end, so only two count."""
        side = Edge.SIMPLE if self.wall.support.held_edges == 2 else Edge.FREE
        whole = Plate(self.wall.length or 0, self.wall.height, (Edge.SIMPLE, side) * 2, self.wall.openings)
        return without_nibs(whole, LEAST_PIER, LEAST_BAND)

    def explain(self, sheet: Sheet) -> None:
        sheet.assume(_("The wall with its openings is one plate, on its floors and on confirmed stiffening walls."))
        sheet.assume(_("Cracked masonry keeps its moment until the mechanism has formed, as Annex E assumes too."))
        limit_openings(sheet, Method("", ""), self.plate)

    @cached_property
    def sharing(self) -> Sharing | None:
        quiet, plate = Sheet(), self.plate
        limit_openings(quiet, self.scope, plate)
        is_whole = not any(misfit(plate, index) for index in range(len(plate.openings)))
        is_even = not (self.wall.chases or self.wall.bearings or self.wall.support.restraint.is_cantilever)
        label = _("The wall is one plate, held at its top, without chases or bearings")
        quiet.precondition(self.scope, is_whole and is_even, label)
        if self.scope.obstacles:
            return None
        tensions = []
        for pier in self.piers:
            unblown = replace(pier, loads=[replace(load, w=None) for load in pier.loads], fire=None)
            checked = check_wall(Sheet(explains=False), unblown)
            tensions.append(tension_of(checked.loading, checked.strut))
        if not quiet.precondition(self.scope, None not in tensions, _("Every pier is lightly loaded")):
            return None
        return Sharing(plate, max(each or 0 for each in tensions), self.explain)
