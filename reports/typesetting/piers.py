"""A member that is checked as several parts has each requirement once for each part."""

from collections.abc import Sequence

from members.sheet import Json, Message, Status, governing
from members.sheet.verdict import severity

_RANKS = {Status.PASS: 0, Status.UNVERIFIED: 1, Status.FAIL: 2}


def part_of(requirement: Json) -> Message | None:
    title = requirement["title"]
    return title.get("args", {}).get("part") if isinstance(title, dict) else None


def own_title(requirement: Json) -> Message:
    """Without its part's."""
    return requirement["title"]["args"]["title"] if part_of(requirement) else requirement["title"]


def deciding(requirement: Json) -> Json | None:
    """Its method."""
    return next((each for each in requirement["methods"] if each["id"] == requirement["decided_by"]), None)


def leading_check(requirement: Json) -> Json | None:
    method = deciding(requirement)
    return governing(method["checks"]) if method else None


def weight(requirement: Json) -> tuple[int, float]:
    check = leading_check(requirement)
    return _RANKS[requirement["status"]], severity(check) if check else 0


def leading(requirements: Sequence[Json]) -> list[Json]:
    """Each requirement, but of those that several parts have only the worst."""
    kinds: dict[str, list[Json]] = {}
    for number, each in enumerate(requirements):
        kinds.setdefault(repr(own_title(each)) if part_of(each) else str(number), []).append(each)
    return [max(own, key=weight) for own in kinds.values()]
