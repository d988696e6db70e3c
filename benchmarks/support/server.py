"""A real `serve` on a free loopback port, for benchmarks and browser tests."""

import os
import re
import subprocess
import sys
import uuid
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from html.parser import HTMLParser
from http.cookiejar import CookieJar
from pathlib import Path
from typing import Self
from urllib.error import HTTPError
from urllib.parse import urlencode, urlsplit
from urllib.request import HTTPCookieProcessor, HTTPRedirectHandler, ProxyHandler, Request, build_opener

ROOT = Path(__file__).resolve().parents[2]


def environment(data: Path, database: str = "") -> dict[str, str]:
    own = {"POSUDEK_DATA_DIR": str(data), "DJANGO_SETTINGS_MODULE": "config.settings", "DATABASE_URL": database}
    return os.environ | own | {"PYTHONDONTWRITEBYTECODE": ""}  # compiling the project is a third of each start


@contextmanager
def fresh_database(like: str = "") -> Iterator[str]:
    """A PostgreSQL database, empty or a copy, if DATABASE_URL names a server; else none, which means SQLite."""
    if not (url := os.environ.get("DATABASE_URL")):
        yield ""
        return
    import psycopg

    name = f"test_{uuid.uuid4().hex}"
    with psycopg.connect(url, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name} TEMPLATE {urlsplit(like).path[1:] or 'template1'}")
        yield urlsplit(url)._replace(path=f"/{name}").geturl()
        connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


class Server:
    def __init__(self, data: Path, database: str = "", *flags: str) -> None:
        command = [sys.executable, "-m", "config", "serve", "--port", "0", *flags]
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

    def workers(self, queue: str = "") -> list[int]:
        """Their process ids. It needs Linux."""
        tasks = Path(f"/proc/{self.process.pid}/task").glob("*/children")
        children = [int(pid) for file in tasks for pid in file.read_text().split()]
        return [pid for pid in children if f"--queue\0{queue}" in Path(f"/proc/{pid}/cmdline").read_text()]

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.process.terminate()
        self.process.communicate()


class _Form(HTMLParser):
    """What a browser would post for the form with the id `editor`."""

    def __init__(self) -> None:
        super().__init__()
        self.data: dict[str, str] = {}
        self.inside, self.in_template, self.select, self.area = False, False, "", ""

    def handle_starttag(self, tag: str, attributes: list[tuple[str, str | None]]) -> None:
        given = dict(attributes)
        name, value = given.get("name") or "", given.get("value") or ""
        self.inside |= given.get("id") == "editor"
        self.in_template |= tag == "template"
        if not self.inside or self.in_template:
            return
        if tag == "select":
            self.select = name
        elif tag == "textarea":
            self.area, self.data[name] = name, ""
        elif tag == "option" and ("selected" in given or self.select not in self.data):
            self.data[self.select] = value
        elif tag == "input" and (given.get("type") not in ("checkbox", "radio", "file") or "checked" in given):
            self.data[name] = value or "on" * ("checked" in given)

    def handle_data(self, data: str) -> None:
        if self.area:
            self.data[self.area] += data.removeprefix("\n")

    def handle_endtag(self, tag: str) -> None:
        self.area = ""
        self.inside &= tag != "form"
        self.in_template &= tag != "template"


def form_in(page: str) -> dict[str, str]:
    parser = _Form()
    parser.feed(page)
    return parser.data


class _Stay(HTTPRedirectHandler):
    def redirect_request(self, *arguments: object) -> None:
        return None


class Visitor:
    """An engineer at such a server."""

    ACCOUNT = {"email": "a@example.com", "username": "a@example.com"} | dict.fromkeys(
        ("password", "password1", "password2"), "correct-horse-9"
    )

    def __init__(self, server: Server) -> None:
        self.address, self.cookies = server.address, CookieJar()
        self.opener = build_opener(ProxyHandler({}), HTTPCookieProcessor(self.cookies))
        self.get("/login/")

    @classmethod
    def signed_up(cls, server: Server, *, sample: bool = True) -> Self:
        visitor = cls(server)
        visitor.post(
            server.setup_link.removeprefix(server.address),
            cls.ACCOUNT | {"office_name": "O", "name": "A", "sample": "on" * sample},
        )
        return visitor

    @classmethod
    def signed_in(cls, server: Server) -> Self:
        visitor = cls(server)
        visitor.post("/login/", cls.ACCOUNT)
        return visitor

    def get(self, path: str) -> str:
        with self.opener.open(self.address + path, timeout=60) as answer:
            return answer.read().decode()

    def form(self, path: str) -> dict[str, str]:
        return form_in(self.get(path))

    def post(self, path: str, data: Mapping[str, str | list[str]], *, follow: bool = True) -> tuple[int, str]:
        """A form that another visitor fetched is sent with this one's token."""
        data = {name: value for name, value in data.items() if name != "csrfmiddlewaretoken"}
        return self._send(path, urlencode(data, doseq=True).encode(), "application/x-www-form-urlencoded", follow)

    def upload(self, path: str, content: bytes) -> tuple[int, str]:
        head = b'--B0UNDARY\r\nContent-Disposition: form-data; name="file"; filename="file"\r\n\r\n'
        return self._send(
            path, head + content + b"\r\n--B0UNDARY--\r\n", "multipart/form-data; boundary=B0UNDARY", False
        )

    def _send(self, path: str, body: bytes, kind: str, follow: bool) -> tuple[int, str]:
        token = next(cookie.value or "" for cookie in self.cookies if cookie.name == "csrftoken")
        opener = self.opener if follow else build_opener(ProxyHandler({}), HTTPCookieProcessor(self.cookies), _Stay())
        try:
            with opener.open(
                Request(self.address + path, body, {"Content-Type": kind, "X-CSRFToken": token}), timeout=600
            ) as answer:
                return answer.status, answer.read().decode()
        except HTTPError as error:
            with error:
                return error.code, error.read().decode()
