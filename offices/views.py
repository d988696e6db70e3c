from django.contrib import messages
from django.contrib.auth import login, update_session_auth_hash
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import PasswordChangeForm
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from .access import signed_in
from .forms import AccountForm, OfficeForm, SetupForm
from .models import SetupLink, User, digest
from .signals import sample_wanted


@login_not_required
def setup(request: HttpRequest, token: str) -> HttpResponse:
    link = SetupLink.objects.filter(digest=digest(token))
    form = SetupForm(request.POST or None)
    if link.exists() and form.is_valid():
        with transaction.atomic():
            if link.delete()[0]:  # of two requests at once, only one deletes it
                user = form.save()
                if form.cleaned_data["sample"]:
                    sample_wanted.send(User, user=user)
                login(request, user)
                return redirect("projects")
    if not link.exists():
        return render(request, "offices/link_expired.html", status=404)
    return render(request, "offices/setup.html", {"form": form})


def account(request: HttpRequest) -> HttpResponse:
    user = User.objects.get(pk=signed_in(request).pk)
    form = AccountForm(request.POST or None, instance=user)
    office_form = OfficeForm(request.POST or None, instance=user.office, prefix="office")
    if form.is_valid() and office_form.is_valid():
        form.save()
        office_form.save()
        messages.success(request, _("Saved."))
        return redirect("account")
    return render(request, "offices/account.html", {"form": form, "office_form": office_form})


def password(request: HttpRequest) -> HttpResponse:
    form = PasswordChangeForm(signed_in(request), request.POST or None)
    if form.is_valid():
        update_session_auth_hash(request, form.save())
        messages.success(request, _("Your password is changed."))
        return redirect("account")
    return render(request, "form_page.html", {"form": form, "title": _("Change password")})
