"""The real `serve`, driven in Chromium. A file's tests share a server, and each founds an office of its own."""

import shutil
import sqlite3
import uuid
from contextlib import closing

import pytest

from benchmarks.support.hand import find_chromium, signed_up
from benchmarks.support.server import Server


@pytest.fixture(scope="module")
def new_link(tmp_path_factory, migrated):
    data = shutil.copytree(migrated, tmp_path_factory.mktemp("served") / "data")
    with Server(data) as server, closing(sqlite3.connect(data / "posudek.sqlite3", timeout=30)) as database:
        database.execute("CREATE TEMPORARY TABLE first AS SELECT * FROM offices_link")

        def new_link():
            """The server's own, once more."""
            with database:
                database.execute("INSERT OR IGNORE INTO offices_link SELECT * FROM first")
            return server.setup_link

        yield new_link


@pytest.fixture
def email():
    return f"{uuid.uuid4().hex[:8]}@example.com"


@pytest.fixture
def page(new_link, email, needs):
    with signed_up(needs(find_chromium(), "Chromium"), new_link(), email) as page:
        yield page
