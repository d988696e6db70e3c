"""What a wall hands down, with the beams that bear on it."""

import math
from collections.abc import Sequence
from dataclasses import replace

from members.actions import Cases, Effect, Kind
from members.actions.building.face import HELD, SPREAD, Face
from members.actions.building.handing import Extras, Lone, cannot_hand_down, hand_down
from members.actions.profile import Patch, Profile
from members.sheet import Sheet, _, quantity
from members.sheet.units import kN, kN_per_m, mm

from .spreads import Bearing, starts_of


def hand_down_wall(
    sheet: Sheet, cases: Cases, axial: Sequence[Effect], extras: Extras, bearings: Sequence[Bearing] = ()
) -> None:
    """`axial` holds the forces at the base, with the wall's weight."""
    face = extras.face
    assert face
    for bearing in bearings if face.length else ():
        starts = starts_of(bearing, face.length or 0)
        span = (0, face.length) if bearing.spacing else (starts[0], starts[0] + bearing.length)
        name = bearing.name or f"{bearing.force:g} kN"
        sheet.elevation.setdefault("standing", []).append([name, *span, len(starts) == 1, not bearing.spacing])
    if any(bearing.G_k is None for bearing in bearings):
        return cannot_hand_down(sheet, _("a bearing has only its design force"))
    if any(bearing.spacing is None for bearing in bearings) and face.length is None:
        return cannot_hand_down(sheet, _("it has a lone bearing and no length"))
    forces = []
    for bearing in bearings:
        over = quantity("s_c" if bearing.spacing else "l", min(filter(None, (bearing.spacing, face.length))), mm)
        for kind, force in ((Kind.PERMANENT, bearing.G_k), (bearing.Q_kind, bearing.Q_k)):
            if force:
                mean = quantity(f"{kind.letter}_k,c", force, kN) / over
                forces.append(Lone(kind, mean, *_profiles(bearing, 1000 * force, face)))
    return hand_down(sheet, cases, axial, kN_per_m, replace(extras, forces=forces))


def _profiles(bearing: Bearing, force: float, face: Face) -> tuple[Profile, Profile | None]:
    """At the top and, unless piers gather it, at the base."""
    reach, length, spacing = SPREAD * (bearing.height or face.height), face.length, bearing.spacing
    if length is None:
        assert spacing
        top = Profile.of(spacing, patches=[Patch.of(force, bearing.length, (0, spacing))])
        top = replace(top, endless=bearing.end_distance is None)
        return top, top.spread(reach)
    if spacing is None or spacing >= length:
        starts = starts_of(bearing, length)
        top = Profile.of(length, patches=[Patch.of(force, bearing.length, (min(starts), max(starts) + bearing.length))])
        return top, None if face.openings else top.spread(reach)
    top = Profile.even(length, force / spacing) if spacing <= HELD else _row(bearing, force, length, spacing)
    width = min(bearing.length + min(bearing.end_distance or 0, reach) + reach, spacing)
    base = Profile.of(length, patches=[Patch.of(force * length / spacing, width * length / spacing, (0, length))])
    return top, None if face.openings else base


def _row(bearing: Bearing, force: float, length: float, spacing: float) -> Profile:
    """One bearing lies in each of the wall's lengths s, and one may lie in what is left over."""
    patches = []
    for start in (n * spacing for n in range(math.ceil(length / spacing))):
        end = min(start + spacing, length)
        share = (end - start) / spacing
        patches.append(
            Patch(start, end, share * force, force / min(bearing.length, end - start), force * int(share), force)
        )
    return Profile.of(length, patches=patches)
