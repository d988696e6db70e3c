"""Stored results as the JSON and the text that `calculate` prints."""

from collections.abc import Iterator, Sequence

from members.building import foundations
from members.building.load_path import LoadPath
from members.models import Member
from members.sheet import Json

from . import notation
from .messages import Writer
from .steps import STATUSES


def as_json(members: Sequence[Member]) -> Json:
    """With what the members leave for the foundations."""
    writer, paths = Writer(), {each.project_id: each for each in members}
    listed, found = {member.pk: _member(member, writer) for member in members}, []
    for path in (LoadPath(each.project) for each in paths.values()):
        found += [each for each in path.standing() if each.member.pk in listed]
        for involved, warning in path.every_warning():
            for pk in involved & listed.keys():
                listed[pk]["warnings"].append(writer.plain(warning))
    return {"members": list(listed.values()), "foundations": foundations.as_json(found, writer.plain)}


def _member(member: Member, writer: Writer) -> Json:
    result = member.result
    methods = [(requirement, method) for requirement in result["requirements"] for method in requirement["methods"]]
    return {
        "name": member.mark,
        "description": member.name,
        "type": member.type,
        "status": member.status,
        "utilisation": member.utilisation,
        "governing": writer.plain(member.governing),
        "checks": [
            {key: check[key] for key in ("id", "demand", "resistance", "unit", "utilisation", "status")}
            | {"title": writer.plain(check["title"]), "reason": writer.plain(check["reason"]) or None}
            | {"requirement": requirement["id"], "method": method["id"]}
            for requirement, method in methods
            for check in method["checks"]
        ],
        "methods": [
            {
                "requirement": requirement["id"],
                "id": method["id"],
                "status": method["status"],
                "proves": method["proves"],
            }
            | {"obstacles": [writer.plain(obstacle) for obstacle in method["obstacles"]]}
            for requirement, method in methods
        ],
        "warnings": [writer.plain(warning) for warning in result["warnings"]],
        "next_step": writer.plain(result.get("next_step")) or None,
        "values": [
            {key: step[key] for key in ("symbol", "value", "unit")} for step in result["steps"] if "symbol" in step
        ],
        "engine": member.engine,
    }


def as_text(members: Sequence[Member]) -> str:
    writer = Writer()
    return "\n\n".join("\n".join(_lines(member, writer)) for member in members)


def _lines(member: Member, writer: Writer) -> Iterator[str]:
    def verdict(item: Json) -> str:
        return writer.plain(STATUSES[item["status"]])

    result = member.result
    ratio = "" if member.status == "unverified" else f", {notation.utilisation(member.utilisation, writer.mark)}"
    yield f"{member.mark} {member.name or member.kind.title}: {verdict(result).upper()}{ratio}"
    for requirement in result["requirements"]:
        title, remark = writer.plain(requirement["title"]), writer.plain(requirement["remark"])
        yield f"  {title}: {verdict(requirement)}. {remark}".rstrip(". ")
        for method in requirement["methods"]:
            yield f"    {writer.plain(method['title'])}: {verdict(method)}"
            yield from (f"      {writer.plain(obstacle)}" for obstacle in method["obstacles"])
            for check in [] if method["obstacles"] else method["checks"]:
                ratio = notation.utilisation(check["utilisation"], writer.mark)
                yield f"      {ratio:>6}  {writer.plain(check['title'])} {writer.plain(check['reason'])}".rstrip()
    yield from (f"  ! {writer.plain(warning)}" for warning in result["warnings"])
    if result.get("next_step"):
        yield f"  → {writer.plain(result['next_step'])}"
