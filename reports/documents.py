"""Reports as HTML, in the active language."""

from collections.abc import Sequence

from django.template.loader import render_to_string
from django.utils import translation

from members.models import Member, Project


def members_html(project: Project, members: Sequence[Member]) -> str:
    return render_to_string("reports/members.html", {"project": project, "members": members})


def member_html(member: Member) -> str:
    with translation.override(member.project.language):
        return members_html(member.project, [member])
