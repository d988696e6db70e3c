"""The whole check of a strip or a pad."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import groupby

import numpy as np

from members.actions import Cases, govern
from members.actions.approaches import STANDARD, Factors
from members.sheet import Criterion, Message, Method, Sheet, Sweep, _, joined, quantity, text, verbatim
from members.sheet.units import kN_per_m2, mm

from . import stability
from .bearing import SLIDES, Bed, check_bed, check_pressure
from .concrete import check_concrete
from .inputs import Footing
from .loading import LIFTS, OUTSIDE, Loading, Resultant, loading_of
from .settlement import check_settlement
from .soil import frost_depth, state_ground, title_of

Planned = tuple[Callable[..., None], Criterion]
DEEPEST = 4
"""Layers further under the base than so many widths can't govern its bearing."""
_WIDER = _("Make the footing wider.")
REMEDIES: dict[str, Message] = {
    **dict.fromkeys(("bearing", "weaker", "undrained", "settlement", SLIDES), _WIDER),
    **dict.fromkeys(("eccentricity", OUTSIDE), _("Make the footing wider, or move it under the resultant.")),
    **dict.fromkeys(("height", "shear", "punching"), _("Make the footing higher.")),
    **dict.fromkeys(("bending", "least-steel"), _("Choose thicker or closer bars, or a higher footing.")),
    "top-bending": _("Add top bars, or make the footing higher."),
    "sliding": _("Make the footing wider or heavier, or let a floor slab hold it."),
    "difference": _("Widen the footing that settles more."),
    "frost": _("Found it deeper."),
    LIFTS: _("Make the footing heavier."),
}


def check_footing(sheet: Sheet, footing: Footing) -> Resultant | None:
    """Returns the forces of the case that governs its bearing."""
    sheet.remedies |= REMEDIES
    sheet.follows("EN 1997-1:2004")
    sheet.not_checked(
        _("Slopes, piles, rafts, and soils that swell or collapse"),
        _("The plinth, the joint with what stands on it, and bending along a strip"),
        _("Seismic situations"),
    )
    placing = sheet.requirement("placing", _("Depth and eccentricity")).method(
        "placing", _("EN 1997-1, clauses 6.4 and 6.5.4")
    )
    bearing = sheet.requirement("bearing", _("Bearing of the ground")).method(
        "bearing", _("EN 1997-1, Annex D") if footing.ground.strata else _("By the bearing pressure R_dt")
    )
    _state_inputs(sheet, footing)
    own = {"width": footing.width, "length": footing.length, "height": footing.height, "depth": footing.depth}
    sheet.handed = {"footing": own | {"volume": footing.volume, "settlements": None}}
    if (stem := footing.plinth[:2] if footing.plinth else footing.stem) is None:
        bearing.obstacles.append(_("Enter the size of what stands on the footing."))
        return None
    _check_placing(sheet, placing, footing, stem)
    loading = loading_of(sheet, footing, stem)
    governing = _check_ground(sheet, loading, placing, bearing)
    stability.check_overturning(sheet, loading)
    if footing.ground.strata:
        sheet.handed["footing"]["settlements"] = check_settlement(sheet, loading)
    else:
        sheet.not_checked(_("Settlement, apart from what the bearing pressure allows for"))
    check_concrete(sheet, loading)
    return governing


def _state_inputs(sheet: Sheet, footing: Footing) -> None:
    sheet.given("B", footing.width, mm, _("Width"))
    sheet.given("L", footing.checked_length, mm, _("Length that is checked") if footing.is_strip else _("Length"))
    if footing.is_strip and footing.length:
        sheet.given("l_w", footing.length, mm, _("Length"))
    sheet.given("h", footing.height, mm, _("Height"))
    sheet.given("d", footing.depth, mm, _("Depth of the base"))
    if footing.surface:
        sheet.given("d_0", footing.surface, mm, _("Depth of the floor beside it"))
    else:
        sheet.assume(_("The ground beside the footing is at the survey's surface."))
    if footing.offset:
        sheet.given("e_w", footing.offset, mm, _("Offset of the wall or column"))
    if stem := footing.plinth or footing.stem:
        label = _("Side of the plinth") if footing.plinth else _("Side of what stands on it")
        for symbol, side in zip(("c_B", "c_L")[: 2 - footing.is_strip], stem, strict=False):
            sheet.given(symbol, side, mm, label)
    if footing.plinth:
        sheet.given("h_p", footing.plinth[2], mm, _("Height of the plinth"))
    sheet.stated(_("Design approach"), footing.approach.label)
    state_ground(sheet, footing.ground)
    if footing.is_propped:
        sheet.assume(_("A floor slab takes the horizontal forces at the top of the footing or of its plinth."))


def _check_placing(sheet: Sheet, method: Method, footing: Footing, stem: Sequence[float]) -> None:
    sheet.heading(_("Depth and size"), STANDARD)
    taken, title = quantity("c_B", stem[0], mm), _("What stands on it fits")
    taken = taken + 2 * abs(quantity("e_w", footing.offset, mm)) if footing.offset else taken
    sheet.check(method.criterion("fit", title, "", limit=True), taken, quantity("B", footing.width, mm))
    if not footing.is_strip:
        sheet.check(
            method.criterion("fit-L", title, "", limit=True),
            quantity("c_L", stem[1], mm),
            quantity("L", footing.checked_length, mm),
        )
    if footing.is_sheltered:
        return sheet.assume(_("No frost reaches the soil under the footing."))
    depth = quantity("d", footing.depth, mm)
    if footing.earth and footing.earth["is_held"]:  # the frost comes from the fill's side
        depth += quantity("d_0", footing.surface, mm) if footing.surface else 0
    return sheet.check(
        method.criterion("frost", _("Depth against frost"), "6.4", limit=True),
        frost_depth(sheet, footing.ground),
        depth,
    )


def _beds(method: Method, footing: Footing) -> Iterator[Bed]:
    """From the base down. A value that is missing is an obstacle."""
    for stratum in footing.ground.under(footing.base):
        if stratum.top - footing.base > DEEPEST * footing.width:
            return
        needed = [("φ′", True, stratum.layer.friction_angle)]
        needed += [("c_u", False, stratum.layer.undrained)] * stratum.layer.may_stay_undrained
        for symbol, is_drained, value in needed:
            if value is not None:
                yield Bed(stratum, is_drained)
            else:
                message = _("Enter {value} of the layer {layer}.")
                method.obstacles.append(text(message, value={"symbols": symbol}, layer=title_of(stratum)))


def _titled(method: Method, id: str, title: Message, clause: str, factors: Factors) -> Criterion:
    return method.criterion(f"{id}-{factors.id}", joined([title, verbatim(factors.name)]), clause)


def _utilisation(loading: Loading, cases: Cases, rule: Callable[..., None], *, is_weak: bool) -> float:
    sweep = Sweep(cases.count)
    rule(Resultant(sweep, cases.everything(), loading, is_weak=is_weak), criterion=Method("", "").criterion("", "", ""))
    return float(np.nan_to_num(sweep.utilisations[""], nan=np.inf).max())


def _planned(
    loading: Loading,
    cases: Cases,
    sets: Sequence[Factors],
    beds: Sequence[Bed],
    bearing: Method,
    sliding: Method | None,
) -> Iterator[Planned]:
    """For sets with the same actions and soil, of which the last is the stricter."""
    direct = [bed for bed in beds if bed.stratum.top <= loading.footing.base]
    strictest = sets[-1]
    for bed in direct:
        id, title = ("bearing", _("Drained bearing")) if bed.is_drained else ("undrained", _("Undrained bearing"))
        for factors in sets:
            yield partial(check_bed, bed=bed, factors=factors), _titled(bearing, id, title, "6.5.2", factors)
    if lower := [partial(check_bed, bed=bed, factors=strictest) for bed in beds if bed not in direct]:
        worst = (
            max(lower, key=lambda rule: _utilisation(loading, cases, rule, is_weak=strictest.M2))
            if lower[1:]
            else lower[0]
        )
        yield worst, _titled(bearing, "weaker", _("Bearing of a lower layer"), "6.5.2.2", strictest)
    for bed in direct if sliding else ():
        assert sliding
        id, title = (
            ("sliding", _("Drained sliding")) if bed.is_drained else ("sliding-undrained", _("Undrained sliding"))
        )
        yield (
            partial(stability.check_sliding, bed=bed, factors=strictest),
            _titled(sliding, id, title, "6.5.3", strictest),
        )


def _by_pressure(sheet: Sheet, loading: Loading, bearing: Method, sliding: Method | None) -> Iterator[Planned]:
    pressure = loading.footing.ground.pressure
    if pressure:
        sheet.given("R_dt", pressure, kN_per_m2, _("Bearing pressure"))
        yield check_pressure, bearing.criterion("bearing", _("Bearing of the ground"), "6.5.2.4")
    else:
        for method in filter(None, (bearing, sliding)):
            method.obstacles.append(_("Enter the ground's bearing pressure R_dt, or its layers."))
    if sliding and pressure:
        rule = partial(stability.check_sliding, bed=None, factors=Factors("1-1"))
        if _utilisation(loading, loading.cases, rule, is_weak=False) > 1:
            sliding.obstacles.append(
                _("R_dt alone can't prove so great a horizontal force. Enter the layers, or tick that a slab holds it.")
            )
        sheet.assume(_("The ground's angle of friction is at least 14°."))
        yield rule, sliding.criterion("sliding", _("Sliding"), "6.5.3")


def _check_ground(sheet: Sheet, loading: Loading, placing: Method, bearing: Method) -> Resultant:
    footing, ground = loading.footing, loading.footing.ground
    sliding = (
        sheet.requirement("sliding", _("Sliding")).method("sliding", _("EN 1997-1, clause 6.5.3"))
        if loading.is_pushed
        else None
    )
    is_wet = (ground.water is not None and ground.water < footing.base) or bool(
        footing.earth and footing.earth["water"]
    )
    for method in filter(None, (bearing, sliding)) if is_wet else ():
        method.obstacles.append(_("The ground water stands above the base, and its uplift is not covered."))
    beds, states = list(_beds(bearing, footing)), []
    if sliding:
        sliding.obstacles += bearing.obstacles
    combinations = footing.approach.combinations if ground.strata else [Factors("1-1")]
    for number, ((is_A2, is_weak), sets) in enumerate(groupby(combinations, lambda each: (each.A2, each.M2))):
        cases = loading.cases.for_set_A2(sheet) if is_A2 else loading.cases
        planned = list(
            _planned(loading, cases, list(sets), beds, bearing, sliding)
            if ground.strata
            else _by_pressure(sheet, loading, bearing, sliding)
        )
        if loading.is_tipped or not planned:
            criterion = placing.criterion(f"eccentricity{'-A2' * bool(number)}", _("Eccentricity"), "6.5.4", limit=True)
            planned.append((stability.check_eccentricity, criterion))
        rules = [partial(rule, criterion=criterion) for rule, criterion in planned]
        prepare = partial(Resultant, loading=loading, is_weak=is_weak)
        titles = [criterion.title for _rule, criterion in planned]
        states.append(govern(sheet, cases, prepare, rules, Resultant.columns, titles, STANDARD))
    return Resultant(Sweep(), states[0].case, loading)
