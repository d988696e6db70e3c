"""Backups that fit either database and every later version.

A backup is gzipped JSON lines: a header that names the migrations it was made at, then each table's
columns and rows, then a closing line. An older one is loaded at its own migrations and carried forward.
"""

import base64
import gzip
import json
import tempfile
import zlib
from collections.abc import Iterable, Iterator
from datetime import date
from pathlib import Path
from typing import Any

from django.apps import apps
from django.contrib.sessions.models import Session
from django.core.management.color import no_style
from django.db import connection, connections, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from members.checking.in_step import one_moment

FORMAT = "posudek-backup"
_PASSING = {"auth", "axes", "contenttypes", "django_tasks_database", "sessions"}
"""Apps whose tables hold nothing that an office would miss. Any other is backed up, so a new one needs no listing."""
APPS = tuple(app.label for app in apps.get_app_configs() if app.models_module and app.label not in _PASSING)
LEFT_OUT = ("members.Heartbeat", "reports.RenderedPdf", "offices.Link")
END = {"end": True}


class BackupError(Exception):
    pass


def _applied(database: Any) -> list[tuple[str, str]]:
    loader = MigrationLoader(database)
    return sorted(key for key in loader.applied_migrations if key[0] in APPS and key in loader.graph.nodes)


def _models(migrations: Iterable[tuple[str, str]]) -> dict[str, Any]:
    """As they were at those migrations."""
    state = MigrationLoader(None).project_state(list(migrations))
    found = state.apps.get_models(include_auto_created=True)
    return {model._meta.label: model for model in found if model._meta.app_label in APPS}


def _encoded(value: Any) -> str:
    return value.isoformat() if isinstance(value, date) else base64.b64encode(value).decode()


def write(path: Path, database: Any = connection) -> None:
    partial = path.with_name(path.name + ".partial")
    partial.touch(mode=0o600)
    try:
        _dump(partial, database)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def _dump(path: Path, database: Any) -> None:
    with one_moment(database), gzip.open(path, "wt", encoding="utf-8", compresslevel=5) as file:
        migrations = _applied(database)
        if not migrations:
            raise BackupError("There is no Posudek database to back up.")
        print(json.dumps({"format": FORMAT, "version": 1, "migrations": migrations}), file=file)
        for label, model in _models(migrations).items():
            if label not in LEFT_OUT:
                columns = [field.attname for field in model._meta.local_concrete_fields]
                print(json.dumps({"table": label, "columns": columns}), file=file)
                for row in model._base_manager.using(database.alias).order_by("pk").values_list(*columns).iterator(20):
                    print(json.dumps(row, default=_encoded), file=file)
        print(json.dumps(END), file=file)


def _lines(path: Path) -> Iterator[Any]:
    line = None
    try:
        with gzip.open(path, "rt", encoding="utf-8") as file:
            for line in map(json.loads, file):
                yield line
    except FileNotFoundError as error:
        raise BackupError(f"{path} does not exist.") from error
    except (OSError, EOFError, ValueError, zlib.error) as error:
        raise BackupError(f"{path} is damaged, or is not a Posudek backup.") from error
    if line != END:
        raise BackupError(f"{path} is incomplete.")


def restore(path: Path) -> None:
    """Replaces everything in the migrated database, in one transaction."""
    header = next(_lines(path))
    if not isinstance(header, dict) or header.get("format") != FORMAT:
        raise BackupError(f"{path} is not a Posudek backup.")
    migrations = [(app, name) for app, name in header["migrations"]]
    if header["version"] > 1 or not set(migrations) <= set(MigrationLoader(None).graph.nodes):
        raise BackupError(f"{path} comes from a newer Posudek. Upgrade to restore it.")
    with tempfile.TemporaryDirectory() as folder:
        if migrations != _applied(connection):
            path = _carried_forward(path, Path(folder))
        with transaction.atomic():
            _load(path, connection)
            Session.objects.all().delete()  # the users behind them may be others now


def recreate(path: Path, database: Any = connection) -> None:
    """Makes an empty database what it was when the backup was written."""
    MigrationExecutor(database).migrate(list(dict(next(_lines(path))["migrations"]).items()))
    with transaction.atomic(database.alias):
        _load(path, database)


def _carried_forward(path: Path, folder: Path) -> Path:
    scratch = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": folder / "scratch.sqlite3"}}
    connections.settings["scratch"] = connections.configure_settings(scratch)["default"]
    database = connections["scratch"]
    try:
        recreate(path, database)
        executor = MigrationExecutor(database)
        executor.migrate(executor.loader.graph.leaf_nodes())
        write(folder / "current", database)
    finally:
        database.close()
        del connections["scratch"], connections.settings["scratch"]
    return folder / "current"


def _load(path: Path, database: Any) -> None:
    models, quoted = _models(_applied(database)), database.ops.quote_name
    with database.cursor() as cursor:
        tables = [quoted(model._meta.db_table) for model in models.values()]
        if database.vendor == "postgresql":
            cursor.execute(f"LOCK TABLE {', '.join(tables)} IN EXCLUSIVE MODE")
        for table in tables:
            cursor.execute(f"DELETE FROM {table}")
        statement, fields = "", list[Any]()
        for line in _lines(path):
            if isinstance(line, list):
                values = (field.to_python(value) for field, value in zip(fields, line, strict=True))
                cursor.execute(
                    statement,
                    [field.get_db_prep_save(value, database) for field, value in zip(fields, values, strict=True)],
                )
            elif "table" in line:
                meta = models[line["table"]]._meta
                fields = [meta.get_field(name) for name in line["columns"]]
                columns = ", ".join(quoted(field.column) for field in fields)
                statement = (
                    f"INSERT INTO {quoted(meta.db_table)} ({columns}) VALUES ({', '.join(['%s'] * len(fields))})"
                )
        for statement in database.ops.sequence_reset_sql(no_style(), models.values()):
            cursor.execute(statement)
