"""Settings of a running Posudek: the stateless ones, and where its data lives."""

import os
from pathlib import Path
from urllib.parse import unquote, urlsplit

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

ANALYSE_AT_ONCE = False

PUBLIC_URL = os.environ.get("POSUDEK_URL", "").rstrip("/")
if PUBLIC_URL:
    ALLOWED_HOSTS.append(urlsplit(PUBLIC_URL).hostname or "")
    CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]
if PUBLIC_URL.startswith("https://"):
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = ["^health/$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

_smtp = urlsplit(os.environ.get("POSUDEK_SMTP_URL", ""))
EMAIL_HOST = _smtp.hostname or ""
EMAIL_USE_SSL, EMAIL_USE_TLS = _smtp.scheme == "smtps", _smtp.scheme == "smtp+tls"
EMAIL_PORT = _smtp.port or (465 if EMAIL_USE_SSL else 587 if EMAIL_USE_TLS else 25)
EMAIL_HOST_USER, EMAIL_HOST_PASSWORD = unquote(_smtp.username or ""), unquote(_smtp.password or "")
EMAIL_TIMEOUT = 15
DEFAULT_FROM_EMAIL = os.environ.get("POSUDEK_FROM_EMAIL", "posudek@localhost")
