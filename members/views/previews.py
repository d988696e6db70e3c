"""What the live previews of members and materials have in common."""

import json
from collections.abc import Iterable
from typing import Any
from urllib.parse import quote

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render


def preview_response(
    request: HttpRequest, template: str, context: dict[str, Any], errors: Iterable[tuple[str, str, str]]
) -> HttpResponse:
    problems = list(errors)
    by_input = json.dumps({name: message for name, _label, message in problems})
    response = render(request, template, context | {"problems": problems, "errors": by_input})
    # The page shows an answer only if it bears the number of the latest edit.
    edit = request.headers.get("X-Edit", "")
    response["X-Edit"] = edit if edit.isascii() and edit.isdigit() else "0"
    return response


def without_draft(request: HttpRequest, response: HttpResponse) -> HttpResponse:
    """Tells the browser that the form at this address is saved, so that it drops its draft of it."""
    response.set_cookie("saved", quote(request.path, safe=""), max_age=60, samesite="Lax", secure=request.is_secure())
    return response
