import hashlib
import secrets
from datetime import timedelta
from typing import Any, ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import connection, models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


def _wording(label: Any) -> "models.TextField[str, str]":
    help = _("For technical reports whose project has no words of its own.")
    return models.TextField(label, blank=True, default="", db_default="", max_length=20_000, help_text=help)


class Office(models.Model):
    name = models.CharField(_("Name of the office"), max_length=120)
    address = models.TextField(_("Address"), max_length=400, blank=True, help_text=_("For the cover of reports."))
    execution = _wording(_("Execution"))
    next_stage = _wording(_("What the next stage must do"))
    inspections = _wording(_("Plan of inspections"))
    conclusion = _wording(_("Conclusion"))
    logo = models.BinaryField(default=b"", editable=False)

    def __str__(self) -> str:
        return self.name

    @staticmethod
    def lock(pk: int) -> None:
        """Makes other changes within the office wait for the end of this transaction, as SQLite does anyway."""
        if connection.features.has_select_for_update:
            list(Office.objects.select_for_update(no_key=True).filter(pk=pk).values_list("pk"))


class Role(models.TextChoices):
    ADMINISTRATOR = "administrator", _("Administrator")
    ENGINEER = "engineer", _("Engineer")
    READER = "reader", _("Reader")


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(email=(username or "").lower())

    def create_user(
        self, email: str, password: str | None, *, name: str, office: Office, role: str = Role.ADMINISTRATOR
    ) -> "User":
        user = self.model(email=email.lower(), name=name, office=office, role=role)
        user.set_password(password)
        user.save()
        return user


class User(AbstractBaseUser):
    office = models.ForeignKey(Office, models.PROTECT, related_name="users")
    email = models.EmailField(_("E-mail"), unique=True)
    name = models.CharField(_("Your name"), max_length=120, help_text=_("As it is to appear in reports."))
    role = models.CharField(_("Role"), max_length=16, choices=Role, default=Role.ADMINISTRATOR)
    is_active = models.BooleanField(default=True)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = EMAIL_FIELD = "email"

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        self.email = self.email.lower()

    @property
    def administers(self) -> bool:
        return self.role == Role.ADMINISTRATOR

    @property
    def writes(self) -> bool:
        return self.role != Role.READER


class Link(models.Model):
    """An expiring one-time link. Only its hash is stored.

    With a user it resets their password, with an office it is an invitation, and with neither it founds an office.
    """

    digest = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField()
    user = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")
    office = models.ForeignKey(Office, models.CASCADE, null=True, related_name="invitations")
    email = models.EmailField(_("E-mail"))
    role = models.CharField(_("Role"), max_length=16, choices=Role, default=Role.ENGINEER)
    issuer = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")

    @classmethod
    def _issue(cls, page: str, hours: int, replaces: dict[str, Any], **details: Any) -> str:
        token = secrets.token_urlsafe(24)
        cls.objects.filter(models.Q(**replaces) | models.Q(expires_at__lt=timezone.now())).delete()
        cls.objects.create(
            digest=digest(token), expires_at=timezone.now() + timedelta(hours=hours), **replaces, **details
        )
        return reverse(page, args=[token])

    @classmethod
    def for_new_office(cls) -> str:
        """Each of these returns the link's path, and voids any earlier link for the same thing."""
        return cls._issue("setup", 7 * 24, {"user": None, "office": None})

    @classmethod
    def for_invitation(cls, issuer: User, email: str, role: str) -> str:
        return cls._issue("join", 7 * 24, {"office": issuer.office, "email": email.lower()}, role=role, issuer=issuer)

    @classmethod
    def for_reset(cls, user: User, issuer: User | None = None) -> str:
        return cls._issue("reset", 24, {"user": user}, issuer=issuer)

    @classmethod
    def valid(cls, token: str) -> models.QuerySet["Link"]:
        return cls.objects.filter(digest=digest(token), expires_at__gt=timezone.now())


def digest(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()
