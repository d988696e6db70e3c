"""A real `serve` on a free loopback port, for benchmarks and browser tests."""

import os
import re
import subprocess
import sys
from pathlib import Path
from typing import Self

ROOT = Path(__file__).resolve().parent.parent


def environment(data: Path, database: str = "") -> dict[str, str]:
    own = {"POSUDEK_DATA_DIR": str(data), "DJANGO_SETTINGS_MODULE": "config.settings", "DATABASE_URL": database}
    return os.environ | own


class Server:
    def __init__(self, data: Path, database: str = "") -> None:
        command = [sys.executable, "-m", "config", "serve", "--port", "0"]
        self.process = subprocess.Popen(
            command, cwd=ROOT, env=environment(data, database), stdout=subprocess.PIPE, text=True
        )
        assert self.process.stdout
        printed = ""
        for line in self.process.stdout:
            printed += line
            if "Ctrl+C" in line:
                break
        links = re.findall(r"http://\S+", printed)
        if not links:
            raise RuntimeError(f"The server did not start: {printed}")
        self.address = links[-1].rstrip("/")
        self.setup_link = next((link for link in links if "/setup/" in link), "")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.process.terminate()
        self.process.communicate()
