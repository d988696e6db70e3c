"""The practical changes to a steel member."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from members.rolled.grades import GRADES
from members.sizing.levers import Change, Lever, lever

from .models import OfSteel, SteelBeam, SteelPost
from .rules.post import Form
from .rules.sections import NAMES, Rolled, rolled


def _of_steel(member: OfSteel) -> Iterator[Lever]:
    yield lever(member, "steel", GRADES[:3])
    if member.board_thickness:
        yield lever(member, "board_thickness", (12.5, 15, 20, 25, 30, 40, 50))


def _lightest(beam: SteelBeam) -> Lever:
    """Among all families, in the order of weight: each profile that no lighter one beats in strength and stiffness."""
    able = sorted((rolled(name) for name in NAMES if name[0] != "U" or beam.profile[0] == "U"), key=lambda each: each.A)
    own, best = rolled(beam.profile), list[Rolled]()
    for each in able:
        best += [each] * (not any(other.W_pl >= each.W_pl and other.I_y >= each.I_y for other in best))
    stronger = [each for each in best if each.W_pl > own.W_pl or each.I_y > own.I_y]
    lighter = [each for each in reversed(best) if each.A < own.A]
    changes = ([Change(each.name, {"profile": each.name}) for each in found] for found in (stronger, lighter))
    return Lever("lightest", _("Lightest profile of any family"), *changes)


def of_beam(beam: SteelBeam) -> Iterator[Lever]:
    yield lever(beam, "profile", [name for name in NAMES if name[:3] == beam.profile[:3]], most=24)
    yield _lightest(beam)
    yield lever(beam, "count", range(2 - int(beam.count) % 2, 7, 2) if beam.profile[0] == "U" else range(1, 7), most=2)
    yield lever(beam, "braces", range(4), lightens=False)
    yield lever(beam, "bearing", range(100, 401, 50), lightens=False, most=4)
    yield from _of_steel(beam)


def of_post(post: SteelPost) -> Iterator[Lever]:
    if post.form == Form.ROLLED:
        yield lever(post, "profile", [name for name in NAMES if name[:3] == post.profile[:3]], most=24)
    else:
        yield lever(post, "t", (3, 4, 5, 6, 8, 10, 12.5))
    if post.form == Form.TUBE:
        yield lever(post, "diameter", (60.3, 76.1, 88.9, 101.6, 114.3, 139.7, 168.3, 193.7, 219.1, 273))
    elif post.form == Form.BOX:
        sides = (60, 70, 80, 90, 100, 120, 140, 150, 160, 180, 200, 250, 300)
        yield lever(post, "h", sides, along=lambda h: {"b": h} if post.b == post.h else {})
    yield from _of_steel(post)
