from typing import Any

from django.contrib import messages
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from offices.access import reach, reachable, signed_in

from ..checking import checking
from ..forms.base import ProjectForm
from ..models import Project
from ..registry import material_types, member_types
from ..samples import create_sample
from ..sheet import Status

RECENTLY_DELETED = 20


def projects(request: HttpRequest) -> HttpResponse:
    own = reachable(request, Project.objects.all())
    counts = {
        f"count_{status}": Count("members", filter=Q(members__status=status, members__deleted_at=None))
        for status in Status
    }
    listed = own.present().annotate(**counts).order_by("position", "pk")  # type: ignore[attr-defined]
    context = {"projects": listed, "deleted": own.deleted()[:RECENTLY_DELETED]}  # type: ignore[attr-defined]
    return render(request, "members/projects.html", context)


def project(request: HttpRequest, pk: int) -> HttpResponse:
    found = reach(request, Project.objects.present(), pk)
    everything = list(found.members.defer("result", "notes"))
    members = [member for member in everything if member.deleted_at is None]
    deleted: list[Any] = [member for member in everything if member.deleted_at]
    materials = []
    for kind in material_types.values():
        items = list(kind.model.objects.filter(project=found))
        deleted += [item for item in items if item.deleted_at]
        for item in items:
            item.project = found
        materials.append((kind, [(item, item.calculate()) for item in items if item.deleted_at is None]))
    context = {
        "project": found,
        "members": members,
        "stale": any(member.is_stale for member in members),
        "materials": materials,
        "deleted": sorted(deleted, key=lambda item: item.deleted_at, reverse=True)[:RECENTLY_DELETED],
        "member_types": member_types.values(),
    }
    return render(request, "members/project.html", context)


def edit(request: HttpRequest, pk: int | None = None) -> HttpResponse:
    if pk is None:
        found = Project(office=signed_in(request).office, language=get_language() or "cs")
    else:
        found = reach(request, Project.objects.present(), pk)
    context = {"title": found.name or _("New project"), "back": found.get_absolute_url() if pk else "/"}
    form = ProjectForm(request.POST if request.method == "POST" else None, instance=found)
    if form.is_valid():
        return redirect(form.save())
    return render(request, "members/grouped_form.html", context | {"form": form})


@require_POST
def sample(request: HttpRequest) -> HttpResponse:
    return redirect(create_sample(signed_in(request)))


@require_POST
def recalculate(request: HttpRequest, pk: int) -> HttpResponse:
    found = reach(request, Project.objects.present(), pk)
    with checking() as changed:
        changed.update(found.affected_members())
    messages.success(request, _("Every member is recalculated."))
    return redirect(found)
