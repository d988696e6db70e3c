from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from members.downloads import download
from members.models import Member
from offices.access import reach

from .documents import member_html
from .models import RenderedPdf
from .pdf import PdfUnavailable


def member_pdf(request: HttpRequest, pk: int) -> HttpResponse:
    member = reach(request, Member.objects.present().select_related("project__office", "author"), pk)
    try:
        content = RenderedPdf.of(member_html(member))
    except PdfUnavailable as error:
        messages.error(request, str(error))
        return redirect(member)
    return download(content, f"{member.project.number} {member.mark}", "pdf")
