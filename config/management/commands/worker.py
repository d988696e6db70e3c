import os
import sys
import threading
from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, call_command


class Command(BaseCommand):
    help = "Runs background jobs. `serve` starts one by itself."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--attached", action="store_true", help="stop when standard input closes")

    def handle(self, *args: Any, attached: bool, **options: Any) -> None:
        if attached:
            threading.Thread(target=stop_with_parent, daemon=True).start()
        call_command("prune_db_task_results", min_age_days=7, verbosity=0)
        call_command("db_worker", interval=0.3, reload=False, startup_delay=False, verbosity=0)


def stop_with_parent() -> None:
    """The pipe closes however the server ends, even if it is killed."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)
