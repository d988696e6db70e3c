"""Work for the worker process."""

from contextlib import suppress
from typing import Any

from django.dispatch import receiver
from django_tasks import task

from members.models import Member
from members.signals import member_saved

from .documents import member_html
from .models import RenderedPdf
from .pdf import PdfUnavailable


@task(priority=-10)
def prepare_member_pdf(pk: int) -> None:
    """So that the download after a save is at once."""
    member = Member.objects.present().filter(pk=pk).first()
    if member:
        with suppress(PdfUnavailable):
            RenderedPdf.of(member_html(member))


@receiver(member_saved)
def _prepare_after_save(member: Member, **kwargs: Any) -> None:
    prepare_member_pdf.enqueue(member.pk)
