"""How django-axes counts failed sign-ins."""

from typing import Any

from axes.backends import AxesStandaloneBackend
from django.http import HttpRequest


def account_of(request: HttpRequest, credentials: dict[str, Any] | None = None) -> str:
    """Case doesn't make another account, so it must not earn more attempts."""
    typed = (credentials or {}).get("username") or (credentials or {}).get("email") or request.POST.get("username", "")
    return str(typed).replace("\0", "").strip().lower()[:254]


class ThrottlingBackend(AxesStandaloneBackend):
    def authenticate(self, request: HttpRequest | None, **credentials: Any) -> None:
        if request is not None:  # without one it is a script on the server, which needs no throttle
            super().authenticate(request, **credentials)
