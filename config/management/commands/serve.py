import signal
import subprocess
import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, call_command
from django.urls import reverse
from waitress import create_server

from offices.models import SetupLink, User
from reports.pdf import PdfUnavailable, renderer

EVERY_ADDRESS = {"0.0.0.0", "::"}


class Command(BaseCommand):
    help = "Updates the database, then serves Posudek together with its worker."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, default=8000, help="default: 8000; 0 picks a free one")
        parser.add_argument("--host", default="127.0.0.1", help="the address to listen on; default: this computer only")

    def handle(self, *args: Any, host: str, port: int, **options: Any) -> None:
        from config.wsgi import application

        call_command("migrate", interactive=False, verbosity=0)
        try:
            server: Any = create_server(application, host=host, port=port, threads=8, ident="Posudek")
        except (OSError, ValueError, OverflowError) as error:
            raise CommandError(f"Can't listen on {host} port {port}: {error}. Choose another with --port.") from error
        name = "127.0.0.1" if host in EVERY_ADDRESS else f"[{host}]" if ":" in host else host
        settings.ALLOWED_HOSTS.append(name)
        port = server.effective_port if hasattr(server, "effective_port") else server.effective_listen[0][1]
        self.announce(f"http://{name}:{port}")

        signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
        # The worker is a process of its own, so that rendering a PDF never holds up a preview.
        root = Path(__file__).resolve().parents[3]
        with subprocess.Popen(
            [sys.executable, "-m", "config", "worker", "--attached"], stdin=subprocess.PIPE, cwd=root
        ):
            server.run()

    def announce(self, address: str) -> None:
        try:
            renderer()
        except PdfUnavailable as error:
            self.stderr.write(str(error))
        self.stdout.write(f"The data folder is {getattr(settings, 'DATA_DIR', '')}")
        if not User.objects.exists():
            link = address + reverse("setup", args=[SetupLink.issue()])
            self.stdout.write(f"Create the first account with this one-time link:\n\n    {link}\n\n")
        self.stdout.write(f"Posudek is running at {address}/ (Ctrl+C stops it).")
        self.stdout.flush()
