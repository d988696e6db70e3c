"""Work for the worker process."""

import hashlib
import logging
import time
from contextlib import suppress
from typing import Any

from django.db import OperationalError
from django.db.models import F
from django.dispatch import receiver
from django.utils import timezone, translation
from django_tasks import task

from members.checking.workers import MOST_ATTEMPTS
from members.models import Member
from members.signals import member_saved, results_stored, worker_started

from .assembly import assemble
from .documents import for_template, own_pdf, printed_member, printed_project
from .models import RenderedPdf, Report
from .parts import part_html
from .pdf import PdfUnavailable

logger = logging.getLogger(__name__)
TURN = 2
"""Seconds of preparing, after which a report that somebody waits for gets the worker."""


@task(queue_name="reports", priority=-10)
def prepare_member_pdf(pk: int) -> None:
    """So that the download after a save is at once."""
    member = Member.objects.present().filter(pk=pk).first()
    if member:
        with suppress(PdfUnavailable):
            own_pdf(member)


@receiver(member_saved)
def _prepare_after_save(member: Member, **kwargs: Any) -> None:
    prepare_member_pdf.enqueue(member.pk)


@task(queue_name="reports", priority=-20)
def prepare_parts(pks: list[int]) -> None:
    """So that the full report only has to be put together. A short one's parts depend on each other, and are few."""
    end = time.monotonic() + TURN
    for index, pk in enumerate(pks):
        if time.monotonic() > end:
            prepare_parts.enqueue(pks[index:])
            return
        member = Member.objects.present().filter(pk=pk, pending="").select_related("project__office").first()
        if member and member.result and member.project.extent == "full":
            try:
                with translation.override(member.project.language):
                    RenderedPdf.of(part_html(printed_project(member.project), for_template(printed_member(member))))
            except PdfUnavailable:
                return


@receiver(results_stored)
def _prepare_for_the_report(pks: list[int], **kwargs: Any) -> None:
    if pks:
        prepare_parts.enqueue(pks)


@task(queue_name="reports")
def make_report(pk: int) -> None:
    """Safe to run twice: the first PDF that is finished stays."""
    unfinished = Report.objects.filter(pk=pk, pdf_hash="")
    if not unfinished.update(attempts=F("attempts") + 1, heard_at=timezone.now(), error="", progress=0):
        return
    try:
        content = assemble(
            Report.objects.get(pk=pk), lambda done: unfinished.update(progress=done, heard_at=timezone.now())
        )
    except OperationalError:  # the database's fault, so the job is taken up again
        raise
    except Exception as error:
        logger.exception("Report %s could not be made.", pk)
        unfinished.update(error=str(error) if isinstance(error, PdfUnavailable) else type(error).__name__)
    else:
        unfinished.update(content=content, pdf_hash=hashlib.sha256(content).hexdigest(), progress=100)


@receiver(worker_started)
def _resume_reports(queue: str, **kwargs: Any) -> None:
    if queue not in ("*", "reports"):
        return
    unfinished = Report.objects.filter(pdf_hash="", error="")
    # A report that keeps killing its worker must not keep the others waiting.
    unfinished.filter(attempts__gte=MOST_ATTEMPTS).update(error="Interrupted")
    for pk in unfinished.values_list("pk", flat=True):
        make_report.enqueue(pk)
