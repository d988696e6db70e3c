import ast
import re
import shutil
import subprocess
import sys

import polib
from django.conf import settings

ROOT = settings.ASSETS_DIR
CATALOGUE = "locale/cs/LC_MESSAGES/django"


def entries(catalogue):
    return {
        (e.msgctxt, e.msgid): e.msgstr
        for e in catalogue
        if e.msgstr and not e.obsolete and "fuzzy" not in (e.flags or [])
    }


def test_every_string_is_translated(tmp_path, needs):
    needs(shutil.which("xgettext"), "gettext")
    for name in ("config", "offices", "members", "fire", "reports", "templates"):
        shutil.copytree(ROOT / name, tmp_path / name)
    (tmp_path / "locale").mkdir()
    subprocess.run([sys.executable, "-m", "config", "makemessages", "-l", "cs"], cwd=tmp_path, check=True)
    used = {(entry.msgctxt, entry.msgid) for entry in polib.pofile(tmp_path / f"{CATALOGUE}.po")}
    assert len(used) > 100
    assert used - set(entries(polib.pofile(ROOT / f"{CATALOGUE}.po"))) == set()


def test_the_compiled_catalogue_is_current():
    assert entries(polib.mofile(str(ROOT / f"{CATALOGUE}.mo"))) == entries(polib.pofile(ROOT / f"{CATALOGUE}.po"))


def test_translations_keep_their_placeholders():
    placeholders = re.compile(r"\{\w+\}|%\(\w+\)s").findall
    for (_context, english), czech in entries(polib.pofile(ROOT / f"{CATALOGUE}.po")).items():
        assert set(placeholders(english)) == set(placeholders(czech)), english


def test_no_message_hides_in_an_f_string_where_gettext_misses_it():
    for package in ("config", "offices", "members", "reports"):
        for path in (ROOT / package).rglob("*.py"):
            strings = [node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.JoinedStr)]
            calls = [node for string in strings for node in ast.walk(string) if isinstance(node, ast.Call)]
            assert not [call for call in calls if getattr(call.func, "id", "") == "_"], path
