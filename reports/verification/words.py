"""The words for the keys of code tables, which are English identifiers."""

from functools import cache

from django.utils.translation import gettext

from members.sheet import Option, _

_OWN = {
    "A-balcony": _("A, stairs and balconies"),
    "I-designed": _("category I, designed mortar"),
    "I-prescribed": _("category I, prescribed mortar"),
    "aerated": _("aerated concrete"),
    "aerated, below 400 kg/m³": _("aerated concrete below 400 kg/m³"),
    "general, below M5": _("general-purpose, below M5"),
    "outstand": _("outstand flange"),
    "bent": _("inner part in bending"),
    "pressed": _("inner part in compression"),
    "solid": _("solid timber"),
    "glued": _("glued timber"),
    "thin": _("thin-layer"),
    "light": _("lightweight"),
    "other": _("other"),
    "modulus": _("modulus"),
    "strength": _("strength"),
    "proportional_limit": _("proportional limit"),
    "greatest_limit": _("greatest limit"),
    "horizontal": _("horizontal bars"),
    "least": _("least"),
    "most": _("most"),
    "mean": _("mean"),
    "linked": _("with links"),
    "share": _("share"),
    "spacing": _("spacing"),
    "ties": _("links"),
    "span": _("span"),
    "group 1": _("group 1"),
    "least_bar": _("least bar"),
    "link_spacing": _("spacing of links"),
    "link_spacing_in_bars": _("spacing of links, in bars"),
}
_GREEK = {"alpha_": "α_", "gamma_": "γ_", "lambda_": "λ_", "xi": "ξ"}


@cache
def _labels() -> dict[str, str]:
    return {option.value: option.label for kind in Option.__subclasses__() for option in kind} | _OWN


def words_for(key: str) -> str:
    if isinstance(key, Option):
        return gettext(key.label)
    if len(key) > 3 and key in _labels():
        return gettext(_labels()[key])
    if len(parts := key.replace("/I", ", I").split(", ")) > 1:
        return ", ".join(map(words_for, parts))
    return next((letter + key.removeprefix(name) for name, letter in _GREEK.items() if key.startswith(name)), key)
