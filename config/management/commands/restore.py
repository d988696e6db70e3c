from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError

from config import backups
from config.database import backup_path, migrate
from offices.models import Office


class Command(BaseCommand):
    help = "Loads a backup, all or nothing. It is safe while Posudek is serving; everybody signs in again."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="what `backup` wrote")
        parser.add_argument("--replace", action="store_true", help="replace the present data, after backing it up")

    def handle(self, *args: Any, file: Path, replace: bool, **options: Any) -> None:
        migrate()
        try:
            if Office.objects.exists():
                if not replace:
                    raise CommandError("This database holds data already. Add --replace to replace it.")
                backups.write(kept := backup_path("before-restore", ".jsonl.gz"))
                self.stdout.write(f"The present data is kept in {kept}")
            backups.restore(Path(file))
        except (OSError, backups.BackupError) as error:
            raise CommandError(error) from error
        self.stdout.write(f"Restored from {file}")
