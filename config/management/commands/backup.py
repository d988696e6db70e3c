from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError

from config import backups
from config.database import backup_path


class Command(BaseCommand):
    help = "Writes every office's data to one file. It is safe while Posudek is serving."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "file",
            nargs="?",
            type=Path,
            help="a file, or a folder for a dated one; default: the data folder's backups/",
        )

    def handle(self, *args: Any, file: Path | None, **options: Any) -> None:
        path = Path(file) if file else None
        if path is None or path.is_dir():
            path = backup_path("backup", ".jsonl.gz", path)
        try:
            backups.write(path)
        except (OSError, backups.BackupError) as error:
            raise CommandError(error) from error
        self.stdout.write(f"Backed up to {path}")
