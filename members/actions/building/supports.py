"""A beam hands down each of its supports' reactions apart."""

from members.sheet import Json, _, text, verbatim


def at_support(handed: Json, number: float | None, *, is_centred: bool = True, is_shared: bool = False) -> Json:
    """As if that support were a member of its own. Supports that take the same forces need no number."""
    supports, whole = handed["supports"], {key: value for key, value in handed.items() if key != "supports"}
    if number is None and is_shared:  # half of a lintel is one of its reactions, and may be meant here too
        return whole | {"obstacle": _("a share of a beam is that of one reaction, so enter the support's number")}
    if number is None and not all(_is_alike(each, supports[0]) for each in supports):
        return whole | {"obstacle": _("its supports differ, so enter the number of the one that stands here")}
    if (number or 1) > len(supports):
        return whole | {"obstacle": text(_("it has no support {number}"), number=verbatim(f"{number:g}"))}
    own = supports[int(number or 1) - 1]
    if own["is_end"] and not is_centred:
        return whole | {"obstacle": _("it bears on part of this wall's thickness, so enter its eccentricity e")}
    return whole | own


def _is_alike(one: Json, other: Json) -> bool:
    return len(one["actions"]) == len(other["actions"]) and all(
        a["kind"] == b["kind"] and abs(a["N"] - b["N"]) <= 1e-6 * abs(a["N"])
        for a, b in zip(one["actions"], other["actions"], strict=True)
    )
