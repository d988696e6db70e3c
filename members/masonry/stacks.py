"""The walls that the quick start makes."""

from django.utils.translation import gettext_lazy as _

from members.registry import Stack, Tier
from members.sheet import Json


def _wall(tier: Tier) -> Json:
    own = {"masonry": tier.material, "thickness": tier.thickness, "height": tier.height, "plaster": 15}
    return own | {"restraint": "concrete-floors", "floor_strip": tier.thickness, "floor_below": not tier.is_lowest}


def _inner(tier: Tier) -> Json:
    floors: Json = {"left_span": tier.spans[0], "right_span": tier.spans[1]}
    # The slab ends on the outer walls, so it leans on this one with more than half of each span.
    floors |= dict.fromkeys(("left_far_end", "right_far_end"), "hinged")
    return _wall(tier) | floors | dict.fromkeys(("left_build_up", "right_build_up"), tier.build_up)


def _outer(tier: Tier) -> Json:
    floor = {"right_span": tier.spans[0], "right_build_up": tier.build_up}
    return _wall(tier) | floor | {"sources": [{"of": "facade:A"}] * tier.has_wind}


WALLS = [
    Stack("inner-walls", _("Inner walls"), _inner, ["material", "other_span"]),
    Stack("outer-walls", _("Outer walls"), _outer, ["material"]),
]
