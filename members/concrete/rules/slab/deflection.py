"""Long-term deflection, EN 1992-1-1 7.4.3.

The moments are elastic, as a beam's are. The curvatures that they cause in cracked and crept concrete are imposed on
the plate, which integrates them.
"""

import numpy as np
import scipy
import shapely

from members.analysis.meshing import xy
from members.sheet import Sheet, Value, _, joined
from members.sheet.units import mm, one

from ..cracked import Aged, softness
from .bars import Built
from .effects import envelope
from .layout import stretches

NEAR = 600
"""A place is a peak if none within so many mm sinks further."""


def deflections_of(built: Built, aged: Aged) -> Value:
    """At each node, under the quasi-permanent load where it harms."""
    effects, solved, rare = built.effects, built.effects.soft, built.cases.characteristic()
    plate, grid, cases = solved.plate, effects.grid, rare.quasi_permanent()
    reached = 1000 * envelope(rare, effects.moments).reshape(built.areas.shape)
    found = softness(aged, built.f_ctm.value, (1000, built.slab.h), built.areas, built.depths, reached)
    nearest = effects.nearest(grid.centres)
    gains, warping = found[0][..., nearest] * 1000 * effects.loaded.E * built.slab.h**3 / 12, found[1][..., nearest]
    permanent = plate.moments(solved.deflections[:, :1])[..., 0]
    sags = np.array([(own @ permanent[:, way])[nearest] >= 0 for way, own in enumerate(effects.smoothings)])
    factors = np.vstack([np.where(sags, *gains), np.sqrt(gains.max(axis=0).prod(axis=0))]).T
    more = (factors - 1)[..., None] * plate.curvatures(solved.deflections)
    more[:, :2, 0] += np.where(sags, warping[0], -warping[1]).T
    imposed = plate.D * (grid.forces @ more.reshape(-1, more.shape[-1]))
    whole = (solved.deflections + plate.deflections(imposed, solved.lifted, is_held=False))[: len(grid.mesh.points)]
    return envelope(cases, effects.greatest(whole)[None])


def check_deflection(sheet: Sheet, built: Built, w: Value) -> None:
    """Each hollow is measured from the nearest support. Its span is twice its greatest distance from any."""
    grid = built.effects.grid
    points, supports = grid.mesh.points, grid.layout.supports
    lines = [shapely.MultiPoint(xy([own.at(a), own.at(b)])).convex_hull for own in supports for a, b in stretches(own)]
    places, bearing = built.effects.places, grid.springs.node
    distances = shapely.distance(shapely.points(xy(places)), shapely.union_all(lines))
    first, second = grid.triangles[:, [0, 1, 2, 1, 2, 0]].ravel(), grid.triangles[:, [1, 2, 0, 0, 1, 2]].ravel()
    is_peak, tree = np.ones(len(points), bool), scipy.spatial.KDTree(xy(points))
    is_peak[first[w[second] > w[first]]] = False
    found = [(0.0, 0.0, 1000.0, points[0])]
    for node in (n for n in np.flatnonzero(is_peak) if w[n] >= w[tree.query_ball_point(xy(points[n]), NEAR)].max()):
        gaps = abs(points[bearing] - points[node])
        sag = max(w[node] - max(w[bearing[gaps.argmin()]], 0), 0)
        span: float = round(2 * max(distances[abs(places - points[node]) <= max(gaps.min(), NEAR)].max(), 500), -1)
        found.append((sag / span, sag, span, points[node]))
    _ratio, sag, span, at = max(found, key=lambda each: each[0])
    method = sheet.requirement("deflection", _("Deflection")).method("curvature", _("By calculation, 7.4.3"))
    criterion = method.criterion("deflection", _("Final deflection"), "7.4.3")
    sheet.heading(joined([criterion.title, built.where(at)]), level=2)
    how = _("curvatures by (7.18) and (7.21), with β = 0.5, integrated over the plate")
    w_fin = sheet.numeric("w_fin", sag, mm, criterion.title, method=how)
    ratio = sheet.given("n_δ", built.slab.deflection_limit, one, _("Span over the whole deflection"))
    sheet.check(criterion, w_fin, sheet.numeric("l", span, mm, _("Span, or twice an overhang")) / ratio)
    sheet.not_checked(_("Deflection after the partitions are built"), _("Vibration"))
