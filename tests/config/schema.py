"""An empty database in a tenth of the time that migrating takes. Those of the releases run the migrations."""

from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from config.database import prepare_scratch


def make_as_if_migrated():
    prepare_scratch()
    recorder = MigrationRecorder(connection)
    recorder.ensure_schema()
    done = (recorder.Migration(app=app, name=name) for app, name in MigrationLoader(None).graph.nodes)
    recorder.migration_qs.bulk_create(done)
