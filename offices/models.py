import hashlib
import secrets
from typing import ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.utils.translation import gettext_lazy as _


class Office(models.Model):
    name = models.CharField(_("Name of the office"), max_length=120)

    def __str__(self) -> str:
        return self.name


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(email=(username or "").lower())

    def create_user(self, email: str, password: str | None, *, name: str, office: Office) -> "User":
        user = self.model(email=email.lower(), name=name, office=office)
        user.set_password(password)
        user.save()
        return user


class User(AbstractBaseUser):
    office = models.ForeignKey(Office, models.PROTECT, related_name="users")
    email = models.EmailField(_("E-mail"), unique=True)
    name = models.CharField(_("Your name"), max_length=120, help_text=_("As it is to appear in reports."))
    is_active = models.BooleanField(default=True)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = EMAIL_FIELD = "email"

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        self.email = self.email.lower()


class SetupLink(models.Model):
    """The one-time link that creates the first account. Only its hash is stored."""

    digest = models.CharField(max_length=64, unique=True)

    @classmethod
    def issue(cls) -> str:
        """A new token, which replaces any earlier one."""
        token = secrets.token_urlsafe(24)
        cls.objects.all().delete()
        cls.objects.create(digest=digest(token))
        return token


def digest(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()
