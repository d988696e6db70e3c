"""Settings of a running Posudek: the stateless ones, and where its data lives."""

import os
from pathlib import Path

import dj_database_url
from platformdirs import user_data_path

from .secret import stored_secret_key
from .stateless import *  # noqa: F403
from .stateless import ALLOWED_HOSTS, DATABASES

DATA_DIR = Path(os.environ.get("POSUDEK_DATA_DIR") or user_data_path("posudek", appauthor=False)).expanduser().resolve()
DATA_DIR.mkdir(mode=0o700, parents=True, exist_ok=True)
os.environ["POSUDEK_DATA_DIR"] = str(DATA_DIR)  # the worker starts in another folder

DEBUG = os.environ.get("POSUDEK_DEBUG") == "1"
SECRET_KEY = os.environ.get("POSUDEK_SECRET_KEY") or stored_secret_key(DATA_DIR / "secret-key")
ALLOWED_HOSTS = ALLOWED_HOSTS + os.environ.get("POSUDEK_HOSTS", "").replace(",", " ").split()

if os.environ.get("DATABASE_URL"):
    DATABASES = {"default": dj_database_url.config(conn_max_age=60, conn_health_checks=True)}
else:
    DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "posudek.sqlite3"}}
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    DATABASES["default"]["CONN_MAX_AGE"] = None
    DATABASES["default"]["OPTIONS"] = {
        "init_command": "PRAGMA journal_mode=WAL",
        "transaction_mode": "IMMEDIATE",
        "timeout": 30,
    }
