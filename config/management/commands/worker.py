import os
import sys
import threading
from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, call_command

from members.signals import worker_started


class Command(BaseCommand):
    help = "Runs background jobs. `serve` starts one by itself."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--attached", action="store_true", help="stop when standard input closes")
        parser.add_argument("--queue", default="*", help="`default` or `reports`; both unless given")

    def handle(self, *args: Any, attached: bool, queue: str, **options: Any) -> None:
        if attached:
            threading.Thread(target=stop_with_parent, daemon=True).start()
        call_command("prune_db_task_results", min_age_days=7, verbosity=0)
        if hasattr(os, "nice"):
            os.nice(10)  # previews come first
        worker_started.send(self, queue=queue)
        call_command("db_worker", queue_name=queue, interval=0.3, reload=False, startup_delay=False, verbosity=0)


def stop_with_parent() -> None:
    """The pipe closes however the server ends, even if it is killed."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)
