"""What materials were when a schedule was downloaded, if it doesn't say so itself, as those of release 0.1.0 don't."""

from collections.abc import Iterable
from copy import copy
from datetime import datetime

from members.models import Material, Project, Version


def as_they_were(key: str, materials: Iterable[Material], project: Project, moment: datetime) -> dict[str, Material]:
    """By their names at that moment. Each change stands in the history of the members that it has moved."""
    found = {each.name: copy(each) for each in materials}
    lines = Version.objects.filter(member__project=project.pk, made_at__gt=moment, causes__isnull=False)
    for causes in lines.order_by("-pk").values_list("causes", flat=True):
        for cause in causes or ():
            if cause["kind"] == key and cause["old"] and cause["new"] and cause["name"] in found:
                vars(material := found.pop(cause["name"])).update(cause["old"])
                found[material.name] = material
    return found
