from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError

from offices.models import Link, User


class Command(BaseCommand):
    help = "Prints a one-time link that founds another office or, given an e-mail, resets that account's password."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("email", nargs="?")

    def handle(self, *args: Any, email: str | None, **options: Any) -> None:
        user = User.objects.filter(email=(email or "").lower(), is_active=True).first()
        if email and user is None:
            raise CommandError(f"No active account has the address {email}.")
        path = Link.for_reset(user) if user else Link.for_new_office()
        self.stdout.write((settings.PUBLIC_URL or "http://127.0.0.1:8000") + path)
