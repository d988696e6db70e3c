from io import BytesIO

from django.urls import reverse
from docx import Document
from pypdf import PdfReader

from members.exchange.projectfile import read_project, write_project
from tests.support import example, varied

OPEN = "To be completed by the engineer."


def words_of(browser, project):
    document = Document(BytesIO(browser.get(reverse("technical_docx", args=[project.pk])).content))
    cells = (cell.text for table in document.tables for row in table.rows for cell in row.cells)
    return "\n".join([*(each.text for each in document.paragraphs), *cells]).replace("\u00a0", " ")


def test_it_is_drafted_from_the_project_and_leaves_the_rest_open(user, browser):
    project = read_project(example("apartment-block"), user.office, user)
    words = words_of(browser, project)
    for fact in (
        "Snow zone: II",
        "Inner blocks",
        "R 60",
        "EN 1996-1-1",
        "W1.3",
        "Concrete floor",
        "Each of them passes",
    ):
        assert fact in words
    assert words.count(OPEN) == 7 - bool(project.introduction)
    pages = PdfReader(BytesIO(browser.get(reverse("technical_pdf", args=[project.pk])).content)).pages
    assert "Snow zone: II" in " ".join(page.extract_text() for page in pages)


def test_it_says_nothing_of_a_site_that_is_not_described_and_names_what_fails(user, browser):
    content = varied("hall-wall", project={"language": "en"}, loads=[{"kind": "design", "N": 9000}])
    user.office.conclusion = "All is well."
    user.office.save()
    words = words_of(browser, read_project(content, user.office, user))
    assert [each for each in ("Snow zone", "Terrain", "Each of them passes") if each in words] == []
    assert "fails: W1\nAll is well." in words


def test_the_projects_words_come_before_the_offices_stay_text_and_travel_in_its_file(user, browser):
    typed = "<b>Clay</b> & f_k\x07\nsecond line"
    content = varied("hall-wall", project={"language": "en", "ground": typed, "execution": "Ours."})
    vars(user.office).update(execution="The office's.", inspections="Every five years.")
    user.office.save()
    project = read_project(content, user.office, user)
    words = words_of(browser, project)
    assert [each in words for each in ("<b>Clay</b> & f_k\nsecond line", "Ours.", "Every five", "office's")] == [
        True
    ] * 3 + [False]
    assert write_project(project)["project"]["ground"] == typed
