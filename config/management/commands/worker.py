import logging
import os
import threading
import time
import uuid
from argparse import ArgumentParser
from itertools import count
from typing import Any

from django.core.management import BaseCommand, call_command
from django.db import DatabaseError, connection

from members.checking import workers
from members.signals import worker_started

logger = logging.getLogger(__name__)
BEATS_TO_A_PRUNING = 720


class Command(BaseCommand):
    help = "Runs background jobs. `serve` starts one by itself."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--attached", action="store_true", help="stop when standard input closes")
        parser.add_argument("--queue", default="*", help="`default` or `reports`; both unless given")
        parser.add_argument("--id", default="", help="its name among the workers; by default a random one")

    def handle(self, *args: Any, attached: bool, queue: str, id: str, **options: Any) -> None:
        id = id or uuid.uuid4().hex
        if attached:
            threading.Thread(target=stop_with_parent, args=[_set_aside_input()], daemon=True).start()
        if hasattr(os, "nice"):
            os.nice(10)  # previews come first
        while True:
            try:
                self.work(id, queue)
            except DatabaseError as error:  # the library lets a busy database end its loop
                logger.warning("The database turned the worker away, so it goes on in a moment: %s", error)
                connection.close()
                time.sleep(1)
            else:
                return

    def work(self, id: str, queue: str) -> None:
        workers.beat(id, queue)
        workers.take_up_orphans(also_of=id)
        if not hasattr(self, "upkeep"):
            self.upkeep = threading.Thread(target=keep_up, args=(id, queue), daemon=True)
            self.upkeep.start()
            worker_started.send(self, queue=queue)
        call_command(
            "db_worker", queue_name=queue, worker_id=id, interval=0.3, reload=False, startup_delay=False, verbosity=0
        )


def keep_up(id: str, queue: str) -> None:
    for beats in count():
        try:
            workers.beat(id, queue)
            workers.take_up_orphans()
            if beats % BEATS_TO_A_PRUNING == 0:
                workers.prune()
        except DatabaseError as error:
            logger.warning("The worker's heartbeat was turned away: %s", error)
            connection.close()
        time.sleep(workers.BEAT.total_seconds())


def _set_aside_input() -> int:
    """On Windows, loading a library hangs while another thread is reading the standard input."""
    pipe = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    return pipe


def stop_with_parent(pipe: int = 0) -> None:
    """The pipe closes however the server ends, even if it is killed."""
    os.read(pipe, 1)
    os._exit(0)
