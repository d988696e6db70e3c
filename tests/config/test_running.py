"""The real commands, in processes of their own."""

import gzip
import json
import shutil
import sqlite3
from contextlib import closing

from benchmarks.support.server import Server, Visitor
from tests.support import founder, posudek


def test_two_servers_share_one_database(data, database):
    with Server(data, database) as first, Server(data, database) as second:
        visitor = founder(second)
        visitor.address = first.address
        form = visitor.form("/members/1/")
        visitor.address = second.address
        assert visitor.post("/members/1/", form | {"name": "Saved on the second"})[0] == 200
        visitor.address = first.address
        assert "Saved on the second" in visitor.get("/projects/1/")
        assert visitor.post("/members/1/", form | {"storey": "2"})[0] == 409
        assert json.loads(visitor.get("/health/")) == {"status": "ok"}


def test_a_backup_made_while_serving_moves_the_office_whole(tmp_path, migrated, database):
    old, new, backup = shutil.copytree(migrated, tmp_path / "old"), tmp_path / "new", tmp_path / "office.jsonl.gz"
    with Server(old) as server:
        exported = founder(server).get("/projects/1/export/")
        assert posudek("backup", backup, data=old).returncode == 0
    assert posudek("restore", backup, data=new, database=database).returncode == 0
    with Server(new, database) as server:
        assert "--replace" in posudek("restore", backup, data=new, database=database).stderr
        (tmp_path / "cut").write_bytes(gzip.compress(b"\n".join(gzip.decompress(backup.read_bytes()).splitlines()[:8])))
        assert "incomplete" in posudek("restore", tmp_path / "cut", "--replace", data=new, database=database).stderr
        visitor = Visitor.signed_in(server)
        assert visitor.get("/projects/1/export/") == exported
        assert visitor.post("/lists/member/1/copy/", {})[0] == 200


def test_serve_backs_sqlite_up_before_it_migrates(tmp_path, migrated):
    data = shutil.copytree(migrated, tmp_path / "data")
    posudek("migrate", "architect", "zero", data=data)
    with Server(data):
        (copy,) = (data / "backups").iterdir()
    with closing(sqlite3.connect(copy)) as connection:
        tables = {name for (name,) in connection.execute("SELECT name FROM sqlite_master")}
    assert ("offices_user" in tables, "architect_received" in tables) == (True, False)


def test_the_deployment_check_is_clean_behind_https(tmp_path):
    done = posudek(
        "check", "--deploy", "--fail-level", "WARNING", data=tmp_path, POSUDEK_URL="https://posudek.example.com"
    )
    assert (done.returncode, done.stderr) == (0, "")


def test_pages_carry_a_strict_policy_and_errors_speak_czech(client):
    policy = client.get("/login/")["Content-Security-Policy"]
    assert ("default-src 'self'" in policy, "unsafe" in policy) == (True, False)
    assert "Stránka nenalezena" in client.get("/nowhere", headers={"Accept-Language": "cs"}).text
