from django.contrib import messages
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import translation
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from members.exchange.downloads import download
from members.exchange.spreadsheets import schedules
from members.models import Member, Project
from offices.access import reach, signed_in

from .documents import own_pdf
from .forms import ReportForm
from .models import Report
from .pdf import PdfUnavailable
from .snapshots import next_revision, snapshot
from .tasks import make_report
from .technical.draft import technical_report
from .typesetting.messages import Writer
from .typesetting.steps import STATUSES


def member_pdf(request: HttpRequest, pk: int) -> HttpResponse:
    member = reach(request, Member.objects.present().select_related("project__office", "author", "checker"), pk)
    try:
        content = own_pdf(member, "full" * (request.GET.get("extent") == "full"))
    except PdfUnavailable as error:
        messages.error(request, str(error))
        return redirect(member)
    return download(content, f"{member.project.number} {member.mark}", "pdf")


def technical(request: HttpRequest, pk: int, *, format: str) -> HttpResponse:
    project = reach(request, Project.objects.present(), pk)
    try:
        with translation.override(project.language):
            return download(technical_report(project, format), project.name + " " + _("Technical report"), format)
    except PdfUnavailable as error:
        messages.error(request, str(error))
        return redirect("reports", pk)


def _reports() -> QuerySet[Report]:
    return Report.objects.filter(project__deleted_at=None).defer("content", "inputs", "front").select_related("author")


def reports(request: HttpRequest, pk: int) -> HttpResponse:
    project = reach(request, Project.objects.present(), pk)
    form = ReportForm(project, request.POST if request.method == "POST" else None, request.GET.get("only", ""))
    if form.is_valid():
        report = snapshot(project, signed_in(request), issue="issue" in request.POST, **form.options())
        make_report.enqueue(report.pk)
        return redirect("reports", pk)
    context = {
        "project": project,
        "form": form,
        "reports": _reports().filter(project=project),
        "revision": next_revision(project),
    }
    return render(request, "reports/reports.html", context)


def progress(request: HttpRequest, pk: int) -> HttpResponse:
    return render(request, "reports/progress.html", {"report": reach(request, _reports(), pk)})


@require_POST
def retry(request: HttpRequest, pk: int) -> HttpResponse:
    report = reach(request, _reports(), pk)
    if report.has_failed:
        Report.objects.filter(pk=pk).update(error="", heard_at=None, attempts=0, progress=0)
        make_report.enqueue(pk)
    return redirect("reports", report.project_id)


def _name(report: Report) -> str:
    return f"{report.front['project']['name']} {report.revision or ''}"


def report_pdf(request: HttpRequest, pk: int) -> HttpResponse:
    report = reach(request, _reports(), pk)
    if not report.pdf_hash:
        raise Http404
    return download(bytes(report.content), _name(report), "pdf")


def report_inputs(request: HttpRequest, pk: int) -> HttpResponse:
    report = reach(request, _reports(), pk)
    return download(bytes(report.inputs), f"{_name(report)}.posudek", "json")


def schedule_file(request: HttpRequest, pk: int) -> HttpResponse:
    project = reach(request, Project.objects.present(), pk)
    return download(schedules.export(project, Writer().plain, STATUSES), project.name, "xlsx")
