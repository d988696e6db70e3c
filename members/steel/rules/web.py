"""An unstiffened web under a force across the beam, EN 1993-1-5 section 6."""

import numpy as np

from members.beams.rules.forces import Forces, Peak
from members.sheet import Method, Quantity, Sheet, Sweep, _, constant, minimum, quantity, sqrt, text
from members.sheet.units import kN, kNm, mm

from .sections import Section

STANDARD = "EN 1993-1-5"


def _resistance(
    sheet: Sheet, s: Section, count: Quantity, bearing: Quantity, *, is_end: bool, is_pinched: bool
) -> Quantity:
    """m_2 is left out, which is safe, and exact for a stocky web."""
    h_w = sheet.let("h_w", s.h - 2 * s.t_f, _("Depth of the web"))
    s_s = sheet.let("s_s", minimum(bearing, h_w), _("Length of stiff bearing"), clause="6.3")
    formula = minimum(2 + 6 * s_s / h_w, 3.5 if is_pinched else 6) if is_end else constant(3.5 if is_pinched else 6)
    k_F = sheet.let("k_F", formula, _("Buckling coefficient"), clause="Fig. 6.1")
    F_cr = sheet.let("F_cr", 0.9 * k_F * s.E * s.t_w**3 / h_w, _("Critical force"), clause="(6.5)")
    m_1 = sheet.let("m_1", (s.b / 2 if s.own.is_channel else s.b) / s.t_w, _("Auxiliary value"), clause="(6.8)")
    formula = s_s + 2 * s.t_f * (1 + sqrt(m_1))
    if is_end:
        l_e = sheet.let(
            "l_e", minimum(k_F * s.E * s.t_w**2 / (2 * s.f_y * h_w), s_s), _("Auxiliary value"), clause="(6.13)"
        )
        formula = l_e + s.t_f * minimum(sqrt(m_1 / 2 + (l_e / s.t_f) ** 2), sqrt(m_1))
    l_y = sheet.let("l_y", formula, _("Loaded length"), clause="6.5")
    chi = sheet.let("χ_F", minimum(0.5 / sqrt(l_y * s.t_w * s.f_y / F_cr), 1), _("Reduction factor"), clause="(6.3)")
    return sheet.let("F_Rd", count * chi * l_y * s.t_w * s.f_y, _("Resistance of the web"), clause="(6.1)", unit=kN)


def check_web(forces: Forces, section: Section, count: Quantity, M_Rd: Quantity, method: Method) -> None:
    """At the worst support and under the worst point load, each with the moment there."""
    sheet, shape, h = forces.sheet, forces.shape, section.own.h
    sheet.follows("EN 1993-1-5:2006")
    seated = sheet.given("a", forces.frame.bearing, mm, _("Bearing length"))
    groups = [("web-support", [] if shape.is_cantilever else shape.supports, forces.R, seated, forces.point_places)]
    groups += [("web-load", forces.point_places, forces.F, quantity("a_F", 0, mm), shape.supports)]
    for id, places, effect, bearing, opposite in (each for each in groups if len(each[1])):
        kinds = [
            {"is_end": min(x, shape.length - x) < h / 2, "is_pinched": any(abs(x - other) < h for other in opposite)}
            for x in places
        ]
        lengths = [seated if id == "web-load" and kind["is_end"] and kind["is_pinched"] else bearing for kind in kinds]
        resisted = [
            _resistance(Sweep(), section, count, a, **kind).value for a, kind in zip(lengths, kinds, strict=True)
        ]
        stations = np.searchsorted(forces.x, places).clip(max=len(forces.x) - 1)
        force, M = forces.design(effect), abs(forces.design(forces.M[:, stations])).max(axis=0)
        shares = np.maximum(force, 0) / resisted
        together = np.where(shares > 0, (shares + 0.8 * M / M_Rd.value) / 1.4, 0)
        peak = Peak.of(forces.cases, np.maximum(shares, together))
        title = (
            text(_("Web at support {number}"), number=peak.at + 1)
            if id == "web-support"
            else _("Web under a point load")
        )
        if not peak.pick(shares):
            continue
        forces.open(peak, title, is_station=False)
        F_Ed = forces.printed(peak, effect, "F_Ed", kN, _("Force across the beam"))
        if lengths[peak.at] is not seated:
            sheet.fixed("a_F", 0, mm, _("A point load is taken without any length"))
        F_Rd = _resistance(sheet, section, count, lengths[peak.at], **kinds[peak.at])
        if peak.pick(together) > peak.pick(shares):
            M_Ed = sheet.numeric("M_Ed", M[peak.case, peak.at] / kNm.scale, kNm, _("Moment at that place"))
            sheet.check(method.criterion(id, title, "(7.2)"), F_Ed / F_Rd + 0.8 * M_Ed / M_Rd, 1.4)
        else:
            sheet.check(method.criterion(id, title, "(6.14)"), F_Ed, F_Rd)
    sheet.remedies["web"] = _("Lengthen the bearing, or stiffen the web.")
