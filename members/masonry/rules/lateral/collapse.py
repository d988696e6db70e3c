"""A panel with openings, or one too thick for Annex E, by limit analysis (EN 1996-1-1 5.5.5)."""

from dataclasses import dataclass

import numpy as np

from members.actions.building.build_ups import cell, column
from members.sheet import Criterion, Method, Quantity, Sheet, _, choose, constant, joined, quantity, rounded, text
from members.sheet.units import kN, kN_per_m, kN_per_m2, kNm_per_m, m2, mm, one

from ..material.flexure import warn_of_unfilled_perpends
from ..plates.coefficients import UNSOLVED, between, settled
from ..plates.limit_analysis import Collapse, collapse_of
from ..plates.mesh import Plate
from ..plates.openings import least_strips, widest_cuts, without_nibs
from ..plates.yield_lines import Edge, governing_pattern, spans_two_ways
from ..vertical.compression import TENSION
from .loaded import SHORT_TERM, Leaf, Loaded, brittle

LEAST_PIER, LEAST_BAND = 300, 200
THICKEST_TABULATED = 250
EDGES = (_("Bottom edge"), _("Right edge"), _("Top edge"), _("Left edge"))
_HOW = _("by limit analysis")


@dataclass(frozen=True)
class Analysis:
    """Of one leaf."""

    leaf: Leaf
    plate: Plate
    solved_at: tuple[float, ...]
    """The least and the greatest μ of any load case."""

    @property
    def solutions(self) -> list[Collapse]:
        return list(filter(None, (collapse_of(self.plate, mu) for mu in self.solved_at)))


def state_openings(sheet: Sheet, plate: Plate, *, spans: bool = True) -> None:
    header = [_("No."), column("x", "mm"), column("z", "mm"), column("b_o", "mm"), column("h_o", "mm")]
    rows = [
        [joined([number]), *map(cell, (each.x, each.sill, each.width, each.height)), *[each.load.label] * spans]
        for number, each in enumerate(plate.openings, 1)
    ]
    sheet.table(
        _("Openings, from the left end and the floor"), header + [_("Its wind goes")] * spans, rows, is_input=True
    )


def analyses_of(sheet: Sheet, method: Method, swept: Loaded) -> list[Analysis]:
    """None outside the scope."""
    setting, plate = swept.setting, without_nibs(swept.setting.panel.plate, LEAST_PIER, LEAST_BAND)
    sheet.heading(method.title)
    if plate != setting.panel.plate:
        sheet.note(_("A narrow strip between a door and a supported edge is not counted."))
    sheet.note(
        _(
            "The collapse load is the greatest that moments can hold in equilibrium without exceeding Johansen's "
            "criterion. Triangles of constant moment; a cone program, solved by Clarabel and then checked."
        )
    )
    sheet.precondition(method, not setting.panel.has_lasting_load, SHORT_TERM, clause="3.6.4")
    sheet.assume(_("Cracked masonry keeps its moment until the mechanism has formed, as Annex E assumes too."))
    if any(leaf.t.value > THICKEST_TABULATED for leaf in setting.leaves):
        sheet.assume(_("Over 250 mm, the wall is bonded through its thickness and has the same flexural strengths."))
    if plate.openings:
        limit_openings(sheet, method, plate)
        is_unloaded = not any(load.N for load in setting.panel.loads)
        sheet.precondition(method, is_unloaded, _("It carries no vertical load; otherwise enter the panel as a wall"))
    if method.obstacles:
        return []
    found = []
    for leaf in setting.leaves:
        warn_of_unfilled_perpends(sheet, leaf.found.masonry)
        ratios = settled(np.atleast_1d((swept.f_xd1(leaf) / leaf.f_xd2).value))
        found.append(Analysis(leaf, plate, tuple(sorted({float(ratios.min()), float(ratios.max())}))))
    is_solved = all(len(each.solutions) == len(each.solved_at) for each in found)
    return found if sheet.precondition(method, is_solved, UNSOLVED) else []


def limit_openings(sheet: Sheet, method: Method, plate: Plate) -> None:
    l, h = quantity("l", plate.length, mm), quantity("h", plate.height, mm)
    sheet.note(_("Masonry is not ductile without limit. These limits on openings are the program's."))
    area = quantity("A_o", sum(each.width * each.height for each in plate.openings) / 1e6, m2).named("A_o")
    sheet.condition(method, area <= l * h / 3, _("Area of the openings"))
    widest = quantity("Σb_o", widest_cuts(plate.openings)[0], mm)
    sheet.condition(method, widest <= 2 * l / 3, _("Width of the openings at one level"))
    labels = _("Least strip beside an opening"), _("Least strip above or below an opening")
    for strip, least, label in zip(least_strips(plate), (LEAST_PIER, LEAST_BAND), labels, strict=True):
        if strip is not None:
            sheet.condition(method, quantity("b_s", strip, mm) >= constant(least, mm), label)
    sheet.assume(_("The openings are closed, and lintels are bonded in; a lintel's own strength is not counted."))


def check_collapse(state: Loaded, analysis: Analysis, criterion: Criterion) -> None:
    sheet, leaf, l = state.sheet, analysis.leaf, state.setting.l
    sheet.heading(criterion.title, level=2)
    if sheet.ruled_out(criterion, state.is_in_tension(), TENSION):
        return
    w = state.load_on(leaf)
    mu = sheet.let("μ", state.f_xd1(leaf) / leaf.f_xd2, _("Ratio of the flexural strengths"), clause="5.5.5")
    value = between(analysis.plate, analysis.solved_at, settled(mu.value))
    alpha = sheet.numeric("α_2", value, one, _("Bending coefficient"), method=_HOW, clause="5.5.5")
    edges, aspect = analysis.plate.edges, float((state.setting.h / l).value)
    if spans_two_ways(edges):
        # Yield lines never give more than the analysis of the solid panel does, so a hole can't help it.
        solid = np.vectorize(lambda each: governing_pattern(edges, each, aspect).alpha)(settled(mu.value))
        label = _("For comparison: the solid panel's")
        least = sheet.numeric("α_2,E", solid[()], one, label, method=_("by yield lines"), clause="E")
        alpha = choose(least > alpha, least, alpha)
    alpha = brittle(sheet, edges, aspect, alpha)
    M_Rd = sheet.let(
        f"M_Rd2{leaf.mark}", leaf.f_xd2 * leaf.t**2 / 6, _("Design resistance"), clause="(6.16)", unit=kNm_per_m
    )
    sheet.check(criterion, w, sheet.let(f"w_Rd{leaf.mark}", M_Rd / (alpha * l**2), _("Collapse load"), unit=kN_per_m2))


def check_supports(state: Loaded, analysis: Analysis, V_Rd: Quantity, criterion: Criterion) -> None:
    """The greatest reaction is raised by what the openings take from the weakest section."""
    sheet, plate = state.sheet, analysis.plate
    sheet.heading(criterion.title, level=2)
    deepest = max(each.peaks.max() for each in analysis.solutions)
    reach = sheet.numeric("a_V", deepest, mm, _("Deepest strip that one support carries"), method=_HOW)
    if plate.openings:
        cuts = zip(widest_cuts(plate.openings), (plate.length, plate.height), strict=True)
        most = max(size / max(size - cut, 1) for cut, size in cuts)
        reach = reach * sheet.numeric("k_o", most, one, _("Gross over net length, in the weakest section"))
    sheet.check(
        criterion,
        sheet.let(f"V_Ed{analysis.leaf.mark}", state.load_on(analysis.leaf) * reach, _("Shear force"), unit=kN_per_m),
        V_Rd,
    )


def report(sheet: Sheet, analysis: Analysis, swept: Loaded) -> Collapse:
    """The mesh, the moments and the reactions, for the least μ and the greatest load."""
    collapse, plate = analysis.solutions[0], analysis.plate
    sheet.heading(_("Moments and reactions"), level=2)
    mesh = collapse.mesh
    message = _("The mesh has {across} × {upwards} cells, and {count} triangles in the masonry.")
    sheet.note(text(message, across=len(mesh.xs) - 1, upwards=len(mesh.ys) - 1, count=len(mesh.triangles)))
    w = sheet.numeric("w_Ed,max", np.max(swept.w.to(kN_per_m2)), kN_per_m2, _("Greatest lateral load"))
    own = w if analysis.leaf.share is None else analysis.leaf.share * w
    _list_moments(sheet, collapse, plate, float((collapse.alpha * own * swept.setting.l**2).to(kNm_per_m)))

    rows = [
        [title, cell(rounded(float(w.value * total / kN.scale), 3)), cell(rounded(float(w.value * peak), 3))]
        for title, edge, total, peak in zip(EDGES, plate.edges, collapse.reactions, collapse.peaks, strict=True)
        if edge is not Edge.FREE
    ]
    header = [_("Support"), column("R_d", "kN"), column("r_d,max", "kN/m")]
    sheet.table(_("Design reactions for the anchors: the whole, and the greatest over 1 m"), header, rows)
    if collapse.corners > 0:
        sheet.numeric("R_c", w.value * collapse.corners / kN.scale, kN, _("Greatest force that holds a corner back"))
    return collapse


def _list_moments(sheet: Sheet, collapse: Collapse, plate: Plate, scale: float) -> None:
    centres = collapse.mesh.points[collapse.mesh.triangles].mean(axis=1)
    places = [(x * plate.length, y * plate.height) for y in (1 / 2, 1 / 6, 5 / 6) for x in (1 / 2, 1 / 6, 5 / 6)]
    nearest = [int(np.hypot(*(centres - place).T).argmin()) for place in places]
    extremes = [int(find(collapse.moments[:, n])) for n in range(3) for find in (np.argmax, np.argmin)]
    rows = [
        [
            *(cell(round(float(each))) for each in centres[n]),
            *(cell(round(scale * float(M), 3)) for M in collapse.moments[n]),
        ]
        for n in dict.fromkeys(nearest + extremes)
    ]
    header = [column("x", "mm"), column("z", "mm"), *(column(name, "kNm/m") for name in ("M_Ed2", "M_Ed1", "M_xz"))]
    sheet.table(_("Moments in equilibrium with that load: across the panel, and then the extremes"), header, rows)
