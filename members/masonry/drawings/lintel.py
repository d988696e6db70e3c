"""A lintel's elevation, with the masonry that it carries."""

from members.sheet import Drawing, View, _

from ..rules.lintel import Lintel, Spanned

DEPTH, REVEAL = 240, 350
"""In mm, as they are drawn."""


def draw_lintel(lintel: Lintel, spanned: Spanned) -> Drawing:
    drawing = Drawing(400, 250, _("The lintel, and in red the masonry that it carries"))
    half, above = lintel.span / 2, min(lintel.masonry_above, 1.2 * (lintel.span + lintel.bearing))
    side = half + lintel.bearing + REVEAL
    scale = min(160 / side, 165 / (above + DEPTH + REVEAL))
    view = View((200, 212 - REVEAL * scale), scale, scale)
    top = DEPTH + above
    outline = [
        (-side, -REVEAL),
        (-half, -REVEAL),
        (-half, 0),
        (half, 0),
        (half, -REVEAL),
        (side, -REVEAL),
        (side, top),
        (-side, top),
    ]
    drawing.polygon((view(*point) for point in outline), "masonry")
    drawing.box(view(-half - lintel.bearing, 0), view(half + lintel.bearing, DEPTH), "concrete")
    reach = half + lintel.bearing / 2
    upper = [(-reach, top), (reach, top)] if spanned.triangle is None else [(0, DEPTH + spanned.triangle)]
    drawing.line((view(*point) for point in [(-reach, DEPTH), *upper, (reach, DEPTH)]), "thrust")
    level = DEPTH + min(lintel.masonry_above * (not lintel.arching) if lintel.level is None else lintel.level, above)
    places = [step * side / 5 for step in range(-4, 5)] * any(load.q for load in lintel.loads)
    for x in places:
        drawing.arrow((view(x, level)[0], view(x, level)[1] - 14), view(x, level), head=5)
    for load in (load for load in lintel.loads if load.F):
        x, y = view(0 if load.x is None else load.x - half, top)
        drawing.arrow((x, y - 32), (x, y))
    for _sign, uneven in {load.uneven for load in lintel.loads if load.uneven}:
        for start, end in [*(step[:2] for step in uneven.steps), *((p.start, p.end) for p in uneven.patches)]:
            (left, y), (right, _y) = view(start - half, top), view(end - half, top)
            drawing.line([(left, y - 20), (right, y - 20)], "thrust")
            drawing.arrow(((left + right) / 2, y - 20), ((left + right) / 2, y))
    drawing.dimension(view(-half, -REVEAL), view(half, -REVEAL), 10, lintel.span, "span")
    drawing.dimension(view(half, -REVEAL), view(half + lintel.bearing, -REVEAL), 10, lintel.bearing, "bearing")
    if above:
        drawing.dimension(view(side, DEPTH), view(side, top), 10, lintel.masonry_above, "masonry_above")
    return drawing
