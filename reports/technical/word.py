"""The technical report's few kinds of HTML as a DOCX, with Word's own styles, so that an office can restyle it."""

import re
from html.parser import HTMLParser
from io import BytesIO
from typing import Any

from django.utils.translation import get_language
from docx import Document
from docx.oxml.ns import qn
from docx.shared import Mm

_STYLES = {"h1": "Title", "h2": "Heading 1", "h3": "Heading 2", "p": "Normal"}
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class _Converter(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.document = Document()
        self.open: list[str] = []
        self.paragraph: Any = None
        self.table: Any = None
        self.column = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.open += [tag] * (tag != "meta")
        if tag in _STYLES:
            self.paragraph = self.document.add_paragraph(style=_STYLES[tag])
        elif tag == "table":
            self.table = self.document.add_table(0, int(dict(attrs)["data-columns"] or 0), "Table Grid")
        elif tag == "tr":
            self.table.add_row()
            self.column = 0
        elif tag in ("td", "th"):
            self.paragraph = self.table.rows[-1].cells[self.column].paragraphs[0]
            self.column += 1

    def handle_endtag(self, tag: str) -> None:
        self.open.pop()
        if tag in (*_STYLES, "td", "th"):
            self.paragraph = None

    def handle_data(self, data: str) -> None:
        words = _NOT_IN_XML.sub("", data).replace("\r\n", "\n")
        if "title" in self.open:
            self.document.core_properties.title = words[:255]
        elif self.paragraph is not None:
            run = self.paragraph.add_run(words)
            run.bold, run.italic = bool({"b", "th", "mark"} & set(self.open)) or None, "i" in self.open or None
            run.font.subscript = "sub" in self.open or None
            if "sup" in self.open:
                run.font.superscript = True


def as_docx(html: str) -> bytes:
    (converter := _Converter()).feed(html)
    document = converter.document
    document.core_properties.author = document.core_properties.comments = ""
    for section in document.sections:
        section.page_width, section.page_height = Mm(210), Mm(297)
    for language in document.styles.element.iter(qn("w:lang")):  # for the spelling checker
        language.set(qn("w:val"), "cs-CZ" if get_language() == "cs" else "en-GB")
    document.save(result := BytesIO())
    return result.getvalue()
