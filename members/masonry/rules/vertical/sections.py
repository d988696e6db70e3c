"""What walls and pillars share: every section's checks, run over all load cases."""

from dataclasses import dataclass
from functools import partial

from members.sheet import Message, Method, Quantity, Requirement, Sheet, _, joined, symbols, text

from ..material.strength import Properties, initial_shear_strength
from .apparent import Flexure, alternatives_of
from .compression import Strut, check_section
from .forces import Forces, Level, Loading, Route
from .overturning import check_overturning
from .routes import Planned, prove
from .shear import Joint, check_shear
from .span import stations_of

LEVEL_IDS = {Level.TOP: "top", Level.MIDDLE: "middle", Level.BASE: "base"}
_COMPRESSION = {
    Level.TOP: _("Compression at the top"),
    Level.MIDDLE: _("Compression at mid-height"),
    Level.BASE: _("Compression at the base"),
}
_SHEAR = {Level.TOP: _("Shear at the top"), Level.BASE: _("Shear at the base")}


@dataclass(frozen=True)
class Checked:
    """A wall or pillar after its cold checks, for further checks and the drawing to build on."""

    found: Properties
    loading: Loading
    strut: Strut
    compression: Requirement
    governing: Forces
    """The forces of the case that governs, on a sheet of their own."""
    flexure: Flexure | None = None


def full_method(sheet: Sheet) -> tuple[Requirement, Method]:
    requirement = sheet.requirement("compression", _("Compression"))
    return requirement, requirement.method("full", _("EN 1996-1-1, clause 6.1"), exactness=2)


def check_cases(
    sheet: Sheet, method: Method, found: Properties, loading: Loading, strut: Strut, flexure: Flexure | None = None
) -> Forces:
    planned = compression_checks(method, loading, strut)
    if any(plane.is_loaded_laterally for plane in loading.planes):
        sheet.assume(_("Lateral load acts whichever way adds to the other moments."))
        shear = sheet.requirement("shear", _("Shear")).method("shear", _("EN 1996-1-1, clause 6.2"))
        planned += shear_checks(sheet, shear, found, loading, strut)

    def columns(forces: Forces) -> list[Quantity]:
        worst = Level.BASE if loading.planes[0].restraint.is_cantilever else Level.MIDDLE
        moments = [forces.M(plane, level) for plane in loading.planes[:1] for level in (Level.TOP, worst)]
        return [forces.N(worst), *(M for M in moments if M is not None)]

    alternatives = alternatives_of(found, loading, strut, flexure, method.criterion)
    governing = prove(sheet, loading, partial(Forces, loading=loading), planned, columns, alternatives)
    if any(check["id"].startswith("bending") for check in method.checks):
        method.title = _("EN 1996-1-1, clauses 6.1 and 6.4")
    check_overturning(sheet, found, loading, strut, flexure)
    return governing


def compression_checks(method: Method, loading: Loading, strut: Strut) -> list[Planned]:
    planned = []
    for level, title in _COMPRESSION.items():
        criterion = method.criterion(f"compression-{LEVEL_IDS[level]}", title, "(6.1)")
        planned.append(Planned(partial(check_section, strut=strut, level=level), criterion, level.label))
    for id, station in stations_of(loading).items():
        rule, criterion = (
            partial(check_section, strut=strut, level=station),
            method.criterion(f"compression-{id}", station.label, "(6.1)"),
        )
        planned.append(Planned(rule, criterion, symbols(f"z_{station}"), [Route.THRUST]))
    return planned


def shear_checks(sheet: Sheet, method: Method, found: Properties, loading: Loading, strut: Strut) -> list[Planned]:
    joint, planned = Joint(found, initial_shear_strength(sheet, found.masonry)), []
    axes = [axis for axis in strut.axes if axis.plane in loading.planes]
    for axis in (axis for axis in axes if axis.plane.is_loaded_laterally):
        plane = axis.plane
        across = next((other for other in axes if other is not axis), None)
        for level in [Level.BASE] if plane.restraint.is_cantilever and not plane.point else _SHEAR:
            name: Message = _SHEAR[level]
            if plane.mark:
                name = text(_("{check}, along {side}"), check=name, side=symbols(plane.mark[1:]))
            criterion = method.criterion(f"shear-{LEVEL_IDS[level]}{plane.mark.replace(',', '-')}", name, "(6.12)")
            rule = partial(check_shear, joint=joint, axis=axis, across=across, level=level)
            planned.append(Planned(rule, criterion, joined([_("Shear"), symbols(f"V_{level}{plane.mark}")], " ")))
    return planned
