import os
import shutil

import pytest
from django.conf import settings as django_settings
from django.test import Client
from django.utils import translation
from hypothesis import settings as hypothesis_settings

from benchmarks.support.server import fresh_database
from members.models import Project
from offices.models import Office, User
from tests.config.schema import make_as_if_migrated
from tests.support import load_example, posudek

hypothesis_settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis_settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _database_and_english(db):
    yield
    translation.activate("en")


@pytest.fixture
def office():
    return Office.objects.create(name="Statika")


@pytest.fixture
def user(office):
    return User.objects.create_user("author@example.com", "correct-horse-9", name="Author", office=office)


@pytest.fixture
def browser(client, user):
    """A signed-in test client."""
    client.force_login(user)
    return client


@pytest.fixture
def colleague(office):
    """Makes a signed-in client for another user, who is its `user`."""

    def colleague(role="engineer", name="Colleague", office=office):
        client = Client()
        client.user = User.objects.create_user(
            f"{User.objects.count()}@example.com", None, name=name, office=office, role=role
        )
        client.force_login(client.user)
        return client

    return colleague


@pytest.fixture
def project(office):
    return Project.objects.create(office=office, name="House", language="en")


@pytest.fixture
def wall(user):
    return load_example("hall-wall", user).members.get()


@pytest.fixture
def needs():
    """Skips where a program is missing, except in CI, which installs them all."""

    def needs(found, what):
        if not found:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")
        return found

    return needs


@pytest.fixture(scope="session")
def django_db_use_migrations():
    return False


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    django_settings.MIGRATION_MODULES = {}
    with django_db_blocker.unblock():
        make_as_if_migrated()


def make_empty(**place):
    done = posudek(
        "shell", "--no-imports", "-c", "from tests.config import schema; schema.make_as_if_migrated()", **place
    )
    assert done.stderr == ""


@pytest.fixture(scope="session")
def migrated(tmp_path_factory):
    make_empty(data=(folder := tmp_path_factory.mktemp("migrated")))
    return folder


@pytest.fixture(scope="session")
def migrated_database(tmp_path_factory):
    with fresh_database() as url:
        if url:
            make_empty(data=tmp_path_factory.mktemp("unused"), database=url)
        yield url


@pytest.fixture
def database(migrated_database):
    """The address of a migrated PostgreSQL database without rows, if the tests run on one."""
    with fresh_database(like=migrated_database) as url:
        yield url


@pytest.fixture
def data(tmp_path, migrated_database, request):
    """A data folder with such an SQLite database, unless they do."""
    if migrated_database:
        return tmp_path / "data"
    return shutil.copytree(request.getfixturevalue("migrated"), tmp_path / "data")
