"""Drafts the technical report from what the project knows. Of the site it says only what the engineer has entered."""

from collections.abc import Iterable, Sequence
from typing import Any

from django.template.loader import render_to_string
from django.utils import timezone

from members.building.load_path import LoadPath, is_described
from members.checking.in_step import one_moment
from members.models import Member, Project
from members.models.projects import CHAPTERS
from members.registry import material_types
from members.sheet import Json, Status

from .. import pdf
from ..documents import printed_project
from .word import as_docx

FORMATS = ("docx", "pdf")
_LOADS = ("g_k", "q_k", "s", "s_k", "q_p")


def technical_report(project: Project, format: str) -> bytes:
    """In the active language."""
    html = technical_html(project)
    return as_docx(html) if format == "docx" else pdf.render(html)


def technical_html(project: Project) -> str:
    with one_moment():
        members = list(project.members.present().defer("result", "notes"))
        context = {
            "project": printed_project(project),
            "own": project,
            "date": timezone.localdate(),
            "words": {name: getattr(project, name) or getattr(project.office, name, "") for name in CHAPTERS},
            "structure": _together(
                members, lambda each: (each.storey, each.kind.title, *_said(each, "section", "material"))
            ),
            "fire": _together(
                (each for each in members if _said(each, "rating")[0]),
                lambda each: (*_said(each, "rating"), _in_fire(each)),
            ),
            "materials": _materials(project, members),
            "loads": _loads(project),
            **_verdicts(members),
            **_basis(project),
        }
    return render_to_string("reports/technical.html", context)


def _said(member: Member, *names: str) -> list[str]:
    return [(member.overview or {}).get(name, "") for name in names]


def _in_fire(member: Member) -> str:
    return (member.overview or {}).get("fire", [Status.UNVERIFIED.value])[0]


def _together(members: Iterable[Member], key: Any) -> list[tuple[Any, str]]:
    """Each key with the marks that share it."""
    found: dict[Any, list[str]] = {}
    for member in members:
        found.setdefault(key(member), []).append(member.mark)
    return [(key, ", ".join(marks)) for key, marks in found.items()]


def _materials(project: Project, members: Sequence[Member]) -> list[Json]:
    """Those that members use; a shared one with its strengths."""
    shared = {
        each.name: (each, kind.headline)
        for kind in material_types.values()
        if kind.is_fabric
        for each in project.shared.materials(kind.model)
    }
    found = []
    for name, marks in _together(members, lambda each: _said(each, "material")[0]):
        strengths = {"result": shared[name][0].calculate(), "headline": shared[name][1]} if name in shared else {}
        found += [{"name": name, "marks": marks, **strengths}] * bool(name)
    return found


def _loads(project: Project) -> list[Json]:
    """The wind and each build-up, with the values that the members take."""
    found: list[Json] = []
    for step in LoadPath(project).chapter()["steps"] if is_described(project) else ():
        if step["kind"] == "heading":
            found.append({"title": step["label"], "steps": []})
        elif step.get("symbol") in _LOADS:
            found[-1]["steps"].append(step)
    return [each | {"headline": _LOADS} for each in found if each["steps"]]


def _verdicts(members: Sequence[Member]) -> Json:
    marks = {status.value: ", ".join(each.mark for each in members if each.status == status) for status in Status}
    passing = [each for each in members if each.status == Status.PASS and each.utilisation is not None]
    return {
        "count": len(members),
        "marks": marks,
        "most_used": max(passing, key=lambda each: each.utilisation or 0, default=None),
        "stale": any(each.is_stale for each in members),
    }


def _basis(project: Project) -> Json:
    kinds = ("standards", "not_checked", "notices")
    found: dict[str, dict[str, Any]] = {kind: {} for kind in kinds}
    for row in project.members.present().values_list(*(f"result__{kind}" for kind in kinds)):
        for kind, lines in zip(kinds, row, strict=True):
            found[kind] |= {repr(line): line for line in lines or ()}
    found["standards"] = dict(sorted(found["standards"].items()))
    return {kind: list(lines.values()) for kind, lines in found.items()}
