"""The page of questions, sent back as a browser would send it."""

from html.parser import HTMLParser

from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from tests.support import load_example

FILE = b"""Units: MN, m
Member;Case;x;N;My;Odd
C1;DL;0;-0,9;0,01;1
C1;DL;3,5;-0,89;;2
C1;LL;0;-0,7;0,008;3
C1;LL;3,5;-0,7;0;4"""


class Sent(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.data, self.select, self.is_unnamed = {}, None, False
        self.feed(page.text)

    def handle_starttag(self, tag, attributes):
        own = dict(attributes)
        if tag == "select":
            self.select = own["name"]
        elif tag == "option" and self.select and (self.select not in self.data or "selected" in own):
            self.data[self.select], self.is_unnamed = own.get("value"), "value" not in own
        elif tag == "input" and (own.get("type") not in ("radio", "checkbox", "file") or "checked" in own):
            self.data[own["name"]] = own.get("value", "on")

    def handle_data(self, text):
        if self.is_unnamed:
            self.data[self.select], self.is_unnamed = text, False

    def handle_endtag(self, tag):
        self.select = None if tag == "select" else self.select


def test_one_screen_offers_the_likely_answers_and_the_next_import_asks_nothing(browser, user):
    column = load_example("concrete-column", user).members.get()
    url = reverse("forces", args=[column.project_id])
    page = browser.post(url, {"import_file": SimpleUploadedFile("f.csv", FILE)})
    asked = {each.flag.split()[0] for each in page.context["outcome"].reading.remarks.questions}
    assert asked >= {"--compression", "--unit", "--column", "--kind", "--accept-gaps"}

    page = browser.post(url, Sent(page).data | {"import_gaps": "on"})
    assert page.context["outcome"].reading.remarks.is_settled
    assert browser.post(url, Sent(page).data | {"keep": page.context["outcome"].seen}).status_code == 302
    stored = [(row.kind, row.N, abs(row.My_base)) for row in column.specific().stored_rows()["loads"]]
    assert stored == [("permanent", 900, 10), ("imposed-a", 700, 8)]

    page = browser.post(url, {"import_file": SimpleUploadedFile("f.csv", FILE.replace(b"-0,7", b"-0,8"))})
    assert [row["N"] for row in page.context["outcome"].reading.rows["C1"]] == [900, 800]
    assert page.context["outcome"].reading.remarks.is_settled
