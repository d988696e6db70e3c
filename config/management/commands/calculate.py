import json
import sys
from argparse import ArgumentParser
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError
from django.db import transaction
from django.utils import translation

from config.database import prepare_scratch
from members.exchange.projectfile import ProjectFileError, as_bytes, parse, read_project, write_project
from members.models import Member, Project
from members.sheet import Status
from offices.models import Office, User
from reports.assembly import assemble
from reports.documents import members_html
from reports.glyphs import warning_about
from reports.pdf import PdfUnavailable, render
from reports.snapshots import snapshot
from reports.technical.draft import FORMATS, technical_report
from reports.typesetting import listing

BAD_INPUT = 2
EXTENTS = ("short", "full", "summary")


def _write(path: Path, content: Callable[[], bytes]) -> None:
    try:
        path.write_bytes(content())
    except (OSError, PdfUnavailable) as error:
        raise CommandError(f"{path}: {error}", returncode=BAD_INPUT) from error


class Command(BaseCommand):
    help = "Checks a project file. Exits with 0 if every member passes, 1 if not, and 2 for bad input."
    requires_system_checks = []
    done, extent = 0, "full"
    in_full: Sequence[str] = ()
    technical: Path | None = None

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="a project file (JSON), or a report that carries one")
        parser.add_argument("--json", action="store_true", help="print the results as JSON")
        parser.add_argument("--pdf", type=Path, metavar="OUT", help="write the calculations to this PDF")
        parser.add_argument("--full", action="store_true", help="make that PDF the full report, with cover and summary")
        parser.add_argument("--extent", choices=EXTENTS, help="how much working that PDF has; default: full")
        parser.add_argument(
            "--in-full", action="append", default=[], metavar="MARK", help="a member that a short report gives in full"
        )
        parser.add_argument("--technical", type=Path, metavar="OUT", help="write the technical report: .docx or .pdf")
        parser.add_argument("--language", choices=["cs", "en"], help="default: the project's report language")

    def handle(self, *args: Any, **options: Any) -> None:
        if options["full"] and not options["pdf"]:
            raise CommandError("--full needs --pdf OUT.", returncode=BAD_INPUT)
        if options.get("extent") and not options["pdf"]:
            raise CommandError("--extent needs --pdf OUT.", returncode=BAD_INPUT)
        self.extent, self.in_full = options.get("extent") or "full", options.get("in_full", ())
        if self.in_full and not (options["full"] and self.extent == "short"):
            raise CommandError("--in-full needs --full --extent short.", returncode=BAD_INPUT)
        self.technical = options.get("technical") and Path(options["technical"])
        if self.technical and self.technical.suffix[1:].lower() not in FORMATS:
            raise CommandError("--technical needs a name that ends in .docx or .pdf.", returncode=BAD_INPUT)
        prepare_scratch()
        with transaction.atomic():
            passed = self.calculate(
                Path(options["file"]), options["json"], options["pdf"], options["language"], full=options["full"]
            )
            transaction.set_rollback(True)
        if not passed:
            sys.exit(1)

    def calculate(
        self, file: Path, as_json: bool, pdf: Path | None, language: str | None, *, full: bool = False
    ) -> bool:
        try:
            with translation.override(language or "en"), file.open("rb") as stream:
                project = read_project(parse(stream), Office.objects.create(name=""))
        except OSError as error:
            raise CommandError(f"{file}: {error.strerror}", returncode=BAD_INPUT) from error
        except ProjectFileError as error:
            raise CommandError("\n".join([f"{file}:", *error.problems]), returncode=BAD_INPUT) from error
        members = list(project.members.present())
        if not members:
            raise CommandError(f"{file}: the project has no members to check.", returncode=BAD_INPUT)
        with translation.override(language or project.language):
            if pdf:
                _write(Path(pdf), lambda: self.document(project, members, full))
            if path := self.technical:
                _write(path, lambda: technical_report(project, path.suffix[1:].lower()))
            if as_json:
                self.stdout.write(json.dumps(listing.as_json(members), indent=2, allow_nan=False))
            else:
                self.stdout.write(listing.as_text(members))
        return all(member.status == Status.PASS for member in members)

    def document(self, project: Project, members: list[Member], full: bool) -> bytes:
        if warning := warning_about(html := members_html(project, members, self.extent)):
            self.stderr.write(warning)
        if not full:
            return render(html, as_bytes(write_project(project)))
        nobody = User.objects.create(email="nobody@example.invalid", name="", office=project.office)
        if unknown := set(self.in_full) - {member.mark for member in members}:
            raise CommandError(f"--in-full: no member has the mark {min(unknown)}.", returncode=BAD_INPUT)
        report = snapshot(
            project,
            nobody,
            issue=False,
            language=translation.get_language() or "",
            brief=self.extent == "summary",
            short=self.extent == "short",
            in_full=[member.pk for member in members if member.mark in self.in_full],
        )
        content = assemble(report, self.tell_progress)
        self.tell_progress(100)
        return content

    def tell_progress(self, done: int) -> None:
        """A terminal gets one line that changes; a log gets a line for each tenth."""
        is_terminal, before = self.stderr.isatty(), self.done
        if is_terminal or done // 10 > before // 10:
            self.stderr.write(f"Report: {done} %", str, ending="\r" if is_terminal and done < 100 else "\n")
        self.done = done
