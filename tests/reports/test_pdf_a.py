"""PDF/A-3b, as veraPDF judges it."""

import shutil
import subprocess
from io import BytesIO

from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image
from pypdf import PdfReader

from reports.assembly import assemble
from reports.snapshots import snapshot
from tests.support import form_data


def test_a_members_pdf_and_a_report_with_a_logo_conform_whatever_was_typed(browser, user, wall, needs, tmp_path):
    verapdf = needs(shutil.which("verapdf"), "veraPDF")
    Image.new("RGBA", (300, 100), "navy").save(logo := BytesIO(), "PNG")
    browser.post("/office/", {"name": "Statika 壁", "picture": SimpleUploadedFile("logo.png", logo.getvalue())})
    browser.post(wall.get_absolute_url(), form_data(wall, name="Wall 🧱\u200d\ufe0f"))
    (tmp_path / "member.pdf").write_bytes(browser.get(f"/members/{wall.pk}/report.pdf").content)
    (tmp_path / "report.pdf").write_bytes(assemble(snapshot(wall.project, user, issue=True)))
    (tmp_path / "short.pdf").write_bytes(assemble(snapshot(wall.project, user, issue=False, short=True)))
    (tmp_path / "technical.pdf").write_bytes(browser.get(f"/projects/{wall.project_id}/technical.pdf").content)
    report = PdfReader(tmp_path / "report.pdf")
    assert (len(report.pages[0].images), "[U+58C1]" in report.pages[0].extract_text()) == (1, True)
    done = subprocess.run([verapdf, "-f", "3b", "--format", "text", "-v", tmp_path], capture_output=True, text=True)
    assert done.stdout.count("PASS") == 4, done.stdout + done.stderr


def test_the_user_is_told_of_a_character_that_cannot_be_printed(browser, wall):
    pages = (wall.get_absolute_url(), f"/projects/{wall.project_id}/reports/")
    assert not any("font lacks" in browser.get(page).text for page in pages)
    browser.post(wall.get_absolute_url(), form_data(wall, **{"loads-0-name": "Příčka 🧱"}))
    assert all("🧱 [U+1F9F1]." in browser.get(page).text for page in pages)
