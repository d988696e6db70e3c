from io import BytesIO

import pytest
from pypdf import PdfReader

from members.models import Member
from reports import pdf


def pages_of(response):
    assert response["Content-Type"] == "application/pdf"
    return [page.extract_text() for page in PdfReader(BytesIO(response.content)).pages]


def test_the_report_has_the_verdict_first_and_the_published_figures(browser, wall):
    pages = pages_of(browser.get(f"/members/{wall.pk}/report.pdf"))
    assert 2 <= len(pages) <= 4
    assert "PASSES" in pages[0]
    assert f"Page 2 of {len(pages)}" in pages[1]
    assert all(figure in "".join(pages) for figure in ("4.644", "175.3", "0.07675", "Not checked"))


def test_the_report_follows_the_project_language(browser, wall):
    wall.project.language = "cs"
    wall.project.save()
    text = "".join(pages_of(browser.get(f"/members/{wall.pk}/report.pdf")))
    assert "VYHOVÍ" in text
    assert "4,644" in text


def test_markup_in_a_note_stays_text(browser, wall):
    Member.objects.update(notes='<img src="note.png">')
    assert '<img src="note.png">' in "".join(pages_of(browser.get(f"/members/{wall.pk}/report.pdf")))


def test_the_renderer_reads_no_file_but_its_fonts(tmp_path):
    (tmp_path / "own.css").write_text("")
    with pytest.raises(ValueError, match="may not load"):
        pdf.fetcher().fetch((tmp_path / "own.css").as_uri())


def test_without_pango_the_page_says_how_to_install_it(browser, wall, monkeypatch):
    monkeypatch.setitem(__import__("sys").modules, "weasyprint", None)
    assert "Pango" in browser.get(f"/members/{wall.pk}/report.pdf", follow=True).text
