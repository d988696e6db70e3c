"""One-time links by e-mail, where the server has an SMTP host."""

import logging

from django.conf import settings
from django.core.mail import send_mail
from django.http import HttpRequest

logger = logging.getLogger(__name__)


def address_of(request: HttpRequest, path: str) -> str:
    return settings.PUBLIC_URL + path if settings.PUBLIC_URL else request.build_absolute_uri(path)


def sent(email: str, subject: str, words: str, link: str) -> bool:
    """Plain text, and no user's words in a header."""
    if not settings.EMAIL_HOST:
        return False
    try:
        send_mail(f"Posudek: {subject}", f"{words}\n\n{link}\n", None, [email])
    except OSError:
        logger.exception("An e-mail could not be sent.")
        return False
    return True
