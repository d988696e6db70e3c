"""What the fire check of every beam and post starts with."""

from dataclasses import dataclass

from members.actions import Cases
from members.sheet import Message, Method, Sheet, _, text, verbatim

USUAL_ETA_FI = 0.7


@dataclass(frozen=True)
class Fire:
    minutes: int
    eta_fi: float | None
    top: bool = True
    """Whether a beam's upper face is exposed."""


def in_fire(sheet: Sheet, fire: Fire, cases: Cases, id: str, how: Message, standard: str) -> tuple[Method, Cases]:
    title = text(_("Fire resistance {rating}"), rating=verbatim(f"R {fire.minutes}"))
    sheet.heading(title, standard.partition(":")[0])
    sheet.follows(standard)
    exposed = _("on all sides") if fire.top else _("on three sides")
    sheet.stated(
        _("Fire"), text(_("{rating}, standard curve, {faces}"), rating=verbatim(f"R {fire.minutes}"), faces=exposed)
    )
    if not fire.top:
        sheet.assume(_("What covers the upper face resists the fire as long as the beam must."))
    return sheet.requirement("fire", title).method(id, how), cases.for_fire(sheet, fire.eta_fi, USUAL_ETA_FI)
