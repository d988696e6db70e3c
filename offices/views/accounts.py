"""Getting an account, and looking after one's own."""

import logging
from collections.abc import Callable
from datetime import timedelta
from typing import Any

from axes.utils import reset as lift_lockout
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login, update_session_auth_hash
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import PasswordChangeForm, SetPasswordForm
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _

from .. import mail
from ..access import signed_in
from ..forms import AccountForm, ForgottenForm, JoinForm, SetupForm
from ..models import Link, User
from ..signals import sample_wanted

logger = logging.getLogger(__name__)


def _redeem(
    request: HttpRequest, links: QuerySet[Link], form_for: Callable[[Link], Any], template: str, **context: str
) -> HttpResponse:
    """Shows a link's form; saving it uses the link up and signs the user in."""
    link = links.first()
    form = form_for(link) if link else None
    if form is not None and not form.is_valid():
        return render(request, template, {"form": form, **context})
    with transaction.atomic():
        if form is None or not links.delete()[0]:  # of two requests at once, only one deletes it
            return render(request, "offices/link_expired.html", status=404)
        user = form.save()
        if form.cleaned_data.get("sample"):
            sample_wanted.send(User, user=user)
    lift_lockout(username=user.email)
    login(request, user, "django.contrib.auth.backends.ModelBackend")
    logger.info("User %s of office %s used a one-time link.", user.pk, user.office_id)
    return redirect("projects")


@login_not_required
def setup(request: HttpRequest, token: str) -> HttpResponse:
    links = Link.valid(token).filter(user=None, office=None)
    return _redeem(request, links, lambda link: SetupForm(request.POST or None), "offices/setup.html")


@login_not_required
def join(request: HttpRequest, token: str) -> HttpResponse:
    def form_for(link: Link) -> JoinForm:
        return JoinForm(
            request.POST or None, instance=User(office_id=link.office_id or 0, email=link.email, role=link.role)
        )

    links = Link.valid(token).exclude(office=None).exclude(email__in=User.objects.values("email"))
    return _redeem(
        request, links, form_for, "form_page.html", title=_("Welcome to Posudek"), action=_("Create the account")
    )


@login_not_required
def reset(request: HttpRequest, token: str) -> HttpResponse:
    def form_for(link: Link) -> Any:
        assert link.user
        return SetPasswordForm(link.user, request.POST or None)

    return _redeem(
        request, Link.valid(token).filter(user__is_active=True), form_for, "form_page.html", title=_("Change password")
    )


@login_not_required
def forgotten(request: HttpRequest) -> HttpResponse:
    form = ForgottenForm(request.POST or None)
    if not settings.EMAIL_HOST or form.is_valid():
        user = (
            User.objects.filter(email=form.cleaned_data["email"].lower(), is_active=True).first()
            if settings.EMAIL_HOST
            else None
        )
        # One e-mail in five minutes is enough, whoever asks.
        if (
            user
            and not Link.objects.filter(
                user=user, expires_at__gt=timezone.now() + timedelta(hours=24, minutes=-5)
            ).exists()
        ):
            link = mail.address_of(request, Link.for_reset(user))
            mail.sent(
                user.email, _("Change password"), _("This link sets a new password. It works once, for a day."), link
            )
        return render(request, "offices/forgotten.html", {"mailed": bool(settings.EMAIL_HOST)})
    return render(
        request, "form_page.html", {"form": form, "title": _("Forgotten password"), "action": _("Send me a link")}
    )


def account(request: HttpRequest) -> HttpResponse:
    form = AccountForm(request.POST or None, instance=User.objects.get(pk=signed_in(request).pk))
    if form.is_valid():
        form.instance.save(update_fields=["name", "email"])
        messages.success(request, _("Saved."))
        return redirect("account")
    return render(request, "offices/account.html", {"form": form})


def password(request: HttpRequest) -> HttpResponse:
    form = PasswordChangeForm(signed_in(request), request.POST or None)
    if form.is_valid():
        update_session_auth_hash(request, form.save())
        Link.objects.filter(user=signed_in(request)).delete()
        messages.success(request, _("Your password is changed."))
        return redirect("account")
    return render(request, "form_page.html", {"form": form, "title": _("Change password")})
