"""The one place that decides which objects a user can reach."""

from typing import TypeVar

from django.core.exceptions import PermissionDenied
from django.db.models import Model, QuerySet
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from .models import User

Owned = TypeVar("Owned", bound=Model)


def signed_in(request: HttpRequest) -> User:
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user


def reachable(request: HttpRequest, objects: QuerySet[Owned]) -> QuerySet[Owned]:
    """Those of the objects that belong to the user's office. A model names the way there in OFFICE."""
    return objects.filter(**{objects.model.OFFICE: signed_in(request).office_id})  # type: ignore[attr-defined]


def reach(request: HttpRequest, objects: QuerySet[Owned], pk: int) -> Owned:
    """One object. Another office's is "not found", so that its existence stays private too."""
    return get_object_or_404(reachable(request, objects), pk=pk)
