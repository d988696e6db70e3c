"""The real `serve`, driven in Chromium. A file's tests share a server, and each founds an office of its own."""

import re
import shutil
import uuid

import pytest

from benchmarks.support.hand import find_chromium, signed_up
from benchmarks.support.server import Server
from tests.support import posudek


@pytest.fixture(scope="module")
def new_link(tmp_path_factory, migrated):
    data = shutil.copytree(migrated, tmp_path_factory.mktemp("served") / "data")
    with Server(data) as server:
        yield lambda: server.address + re.search(r"/setup/\S+", posudek("link", data=data).stdout)[0]


@pytest.fixture
def email():
    return f"{uuid.uuid4().hex[:8]}@example.com"


@pytest.fixture
def page(new_link, email, needs):
    with signed_up(needs(find_chromium(), "Chromium"), new_link(), email) as page:
        yield page
