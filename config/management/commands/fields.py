from typing import Any

from django.core.management import BaseCommand

from members.forms.reference import reference


class Command(BaseCommand):
    help = "Prints every field of a project file, with its unit, range and default."
    requires_system_checks = []

    def handle(self, *args: Any, **options: Any) -> None:
        self.stdout.write(reference())
