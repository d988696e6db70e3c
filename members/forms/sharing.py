from typing import Any

from django import forms
from django.db import transaction
from django.utils.translation import gettext_lazy as _

from offices.models import User

from ..models import Project


class SharingForm(forms.Form):
    audience = forms.ChoiceField(
        label=_("Who sees the project"),
        choices=[("office", _("The whole office")), ("chosen", _("Only the colleagues ticked below"))],
        widget=forms.RadioSelect,
    )
    colleagues = forms.ModelMultipleChoiceField(
        User.objects.none(),
        label=_("Colleagues"),
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text=_("You stay in. Administrators see every project."),
    )

    def __init__(self, project: Project, user: User, data: Any) -> None:
        initial = {"audience": "chosen" if project.restricted else "office", "colleagues": project.colleagues.all()}
        super().__init__(data, initial=initial)
        self.project, self.user = project, user
        field: Any = self.fields["colleagues"]
        field.queryset = user.office.users.filter(is_active=True).exclude(pk=user.pk).order_by("name")

    @transaction.atomic
    def save(self) -> None:
        Project.objects.filter(pk=self.project.pk).update(restricted=self.cleaned_data["audience"] == "chosen")
        self.project.colleagues.set([self.user, *self.cleaned_data["colleagues"]])
