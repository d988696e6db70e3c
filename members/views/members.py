from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from offices.access import reach, signed_in

from .. import history
from ..analyses import Analyst
from ..checking import checking
from ..copying import free_mark
from ..forms.editor import Editor
from ..models import Member, Project
from ..registry import material_types, member_types
from ..sheet import Json
from ..signals import member_saved
from .materials import starting_material
from .previews import preview_response, without_draft


def _member(request: HttpRequest, pk: int, key: str | None) -> Member:
    """The member `pk`, or a new one of the type `key` in the project `pk`."""
    if key is None:
        return reach(request, Member.objects.present().only("type"), pk).specific()
    if key not in member_types:
        raise Http404
    return member_types[key].model(project=reach(request, Project.objects.present(), pk, write=True))


@require_POST
def add(request: HttpRequest, pk: int) -> HttpResponse:
    """Gives the project any material that the new member needs, so that its form opens complete."""
    member = _member(request, pk, request.POST.get("type", ""))
    for model in member.material_fields().values():
        if not model.objects.present().filter(project=member.project).exists():
            starting_material(material_types[model.KEY], member.project).save()
    return redirect("new_member", pk, member.KEY)


def edit(request: HttpRequest, pk: int, key: str | None = None) -> HttpResponse:
    member = _member(request, pk, key)
    title = member.mark or member.kind.title
    conflict, version = None, request.POST.get("version", member.version)
    if request.method != "POST":
        editor, result = _opened(member)
    else:
        editor = Editor(member, history.settled(member, _with_added_row(request.POST)))
        if editor.is_valid() and request.POST.keys().isdisjoint({"add_row", "check_only"}):
            with checking(member.office_pk):
                conflict = history.conflict_of(editor, str(version))
                if conflict is None:
                    editor.save(signed_in(request))
            if conflict is None:
                return _saved(request, member)
            editor, version = conflict.merged, conflict.version
        result = editor.calculate() if editor.is_valid() else None
    context = {
        "title": title,
        "member": member,
        "version": version,
        "conflict": conflict,
        "project": member.project,
        "form": editor.form,
        "result": result,
        "problems": list(editor.errors()) if request.method == "POST" else [],
        "preview_url": reverse("new_member_preview", args=[pk, key]) if key else reverse("member_preview", args=[pk]),
        "download": "download" in request.GET and member.pk and request.method != "POST",
    }
    return render(request, "members/member.html", context, status=409 if conflict else 200)


@require_POST
def preview(request: HttpRequest, pk: int, key: str | None = None) -> HttpResponse:
    member = _member(request, pk, key)
    editor = Editor(member, history.settled(member, request.POST))
    # An analysis is ordered only by a page that has waited for it, so typing never floods the queue.
    result = editor.calculate(Analyst(orders="X-Waiting" in request.headers)) if editor.is_valid() else None
    return preview_response(request, "members/preview.html", {"result": result}, editor.errors())


def _opened(member: Member) -> tuple[Editor, Json | None]:
    if member.pk:
        return Editor(member), member.result
    taken = set(member.siblings().present().values_list("mark", flat=True))
    member.mark = free_mark(str(member.kind.mark_prefix), taken)
    for name, model in member.material_fields().items():
        if not member._meta.get_field(name).null:
            setattr(member, name, model.objects.present().filter(project=member.project).last())
    editor = Editor(member)
    opening = Editor(member, editor.initial_data())
    return editor, opening.calculate() if opening.is_valid() else None


def _with_added_row(data: QueryDict) -> QueryDict:
    """Without JavaScript, a table grows by a round trip that saves nothing."""
    count = f"{data.get('add_row')}-TOTAL_FORMS"
    if str(data.get(count, "")).isdecimal() and len(str(data[count])) < 6:
        data = data.copy()
        data[count] = str(int(str(data[count])) + 1)
    return data


def _saved(request: HttpRequest, member: Member) -> HttpResponse:
    member_saved.send(Member, member=member)
    messages.success(request, _("%(mark)s is saved.") % {"mark": member.mark})
    return without_draft(
        request, redirect(member.get_absolute_url() + ("?download" if "download" in request.POST else ""))
    )
