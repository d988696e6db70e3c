"""What an engineer would do about masonry that doesn't pass."""

from members.sheet import _
from members.sheet.remedy import Remedies

from .vertical.compression import NO_FORCE, OUTSIDE, TENSION

_BENDING = _("Hold it by cross walls, piers or a ring beam, make it thicker, or enter the maker's flexural strengths.")
_DEEPER = _("Let the floor bear deeper, or put a ring beam under it.")
_HOT = _("Make it thicker, protect it with gypsum plaster, or enter the maker's declared rating.")
_EARTH = _("Make it thicker or lower the fill; under a light house, build it of reinforced concrete.")

UPRIGHT: Remedies = {
    TENSION: _("Anchor the uplift in a ring beam heavy enough for it, or tie it down to the foundation."),
    NO_FORCE: _("Enter the vertical load that acts with this moment, or carry the moment in reinforced concrete."),
    OUTSIDE: _("Bring the load nearer to the centre, hold the member by cross walls, or make it thicker."),
    "slenderness": _("Make it thicker, or shorten its effective height with cross walls or a ring beam."),
    "compression": _("Choose stronger units or a greater thickness, or bring the load nearer to the centre."),
    "on-bearing": _DEEPER,
    "floor-bearing": _DEEPER,
    "bending": _BENDING,
    "pier": _("Make the piers deeper, or set them closer."),
    "shear": _("Choose a stronger mortar, fill the perpends, or make it thicker."),
    "bearing": _("Enlarge the bearing or put it on a spreader beam, and say where each bearing lies."),
    "fire": _HOT,
    "fire?": _("Enter the maker's declared rating, or the value that Annex B gives for this masonry."),
}
BASEMENT: Remedies = {**UPRIGHT, OUTSIDE: _EARTH, NO_FORCE: _EARTH, "least-force": _EARTH, "compression": _EARTH}
_LONGER = _("Make the wall longer, put more load on it, or share the wind among more walls.")
SHEAR_WALL: Remedies = {**UPRIGHT, OUTSIDE: _LONGER, "sliding": _LONGER, "toe": _LONGER}
BRACING: Remedies = {
    "bracing": _("Add or lengthen walls in that direction, or check each as a shear wall for its wind.")
}
