from typing import Any

from django import forms
from django.conf import settings
from django.utils.translation import gettext_lazy as _

from members.models import Project
from members.models.projects import EXTENTS


class ReportForm(forms.Form):
    language = forms.ChoiceField(label=_("Report language"), choices=settings.LANGUAGES)
    extent = forms.ChoiceField(label=_("Extent"), choices=[*EXTENTS, ("brief", _("Brief: one page for each member"))])
    carries_inputs = forms.BooleanField(
        label=_("Attach the project file, so that the report can be opened again"), required=False, initial=True
    )
    note = forms.CharField(label=_("Note on this revision"), required=False, max_length=300)
    members = forms.TypedMultipleChoiceField(
        label=_("Members"),
        coerce=int,
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": _("Tick at least one member.")},
    )
    in_full = forms.TypedMultipleChoiceField(
        label=_("Members to give in full"), help_text=_("In a short report."), coerce=int, required=False
    )

    def __init__(self, project: Project, data: Any, only: str = "") -> None:
        """`only` holds the ids of the members to tick, joined by dashes; blank ticks all."""
        self.listed = list(project.members.present().defer("result", "notes").select_related("checker"))
        ticked = [member.pk for member in self.listed if not only or str(member.pk) in only.split("-")]
        super().__init__(data, initial={"language": project.language, "members": ticked, "extent": project.extent})
        self.initial["in_full"] = project.reports.values_list("front__in_full", flat=True).first() or []
        for name in ("members", "in_full"):
            field: Any = self.fields[name]
            field.choices = [(member.pk, f"{member.mark} {member.name}") for member in self.listed]

    def chosen(self) -> list[Any]:
        ticked = set(self.cleaned_data.get("members", ()))
        return [member for member in self.listed if member.pk in ticked]

    def clean(self) -> None:
        outdated = [member.mark for member in self.chosen() if member.is_stale]
        waiting = [member.mark for member in self.chosen() if member.pending]
        if waiting and "issue" in self.data:
            self.add_error("members", _("Wait for the analysis of: %(marks)s.") % {"marks": ", ".join(waiting[:20])})
        elif outdated and "issue" in self.data:
            self.add_error(
                "members",
                _("Recalculate the project before issuing it. Out of date: %(marks)s.")
                % {"marks": ", ".join(outdated[:20])},
            )

    def options(self) -> dict[str, Any]:
        """The cover names checkers only if every member was checked, and then those who did it."""
        data, chosen = self.cleaned_data, self.chosen()
        checkers = (
            sorted({member.checker.name for member in chosen}) if all(member.is_checked for member in chosen) else []
        )
        return {name: data[name] for name in ("language", "carries_inputs", "note")} | {
            "brief": data["extent"] == "brief",
            "short": data["extent"] == "short",
            "in_full": data["in_full"],
            "chosen": data["members"],
            "checker": ", ".join(checkers)[:400],
        }
