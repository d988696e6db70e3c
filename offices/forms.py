from typing import Any

from django import forms
from django.contrib.auth.forms import BaseUserCreationForm
from django.utils.translation import gettext_lazy as _

from .models import Office, User


class SetupForm(BaseUserCreationForm[User]):
    office_name = forms.CharField(label=_("Name of the office"), max_length=120)
    sample = forms.BooleanField(
        label=_("Add a sample project made of the published examples"), required=False, initial=True
    )
    field_order = ["office_name", "name", "email", "password1", "password2", "sample"]

    class Meta:
        model = User
        fields = ["name", "email"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["email"].widget.attrs.pop("autofocus", None)
        self.fields["office_name"].widget.attrs["autofocus"] = True
        self.fields["password1"].help_text = _("At least 10 characters.")
        self.fields["password2"].help_text = ""

    def save(self, commit: bool = True) -> User:
        self.instance.office = Office.objects.create(name=self.cleaned_data["office_name"])
        return super().save(commit)


class AccountForm(forms.ModelForm[User]):
    class Meta:
        model = User
        fields = ["name", "email"]


class OfficeForm(forms.ModelForm[Office]):
    class Meta:
        model = Office
        fields = ["name"]
