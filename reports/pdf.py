"""HTML to PDF through WeasyPrint, which may read the program's own fonts and styles and nothing else."""

import atexit
import mimetypes
import sys
import threading
from functools import cache
from io import BytesIO
from pathlib import Path
from types import ModuleType
from typing import Any

from django.conf import settings
from django.utils.translation import gettext as _

from members.exchange.projectfile import ATTACHMENT

from .glyphs import printable

_PANGO = {
    "darwin": "brew install pango",
    "win32": "conda env create -f environment.yml",
    "linux": "apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
}
WIDOW = 0.13
"""The share of each full page that the tighter setting saves."""
END = "end-of-document"
MARGINS = (19 / 297, 17 / 297)
"""At the top and the bottom, as shares of the page."""
_one_at_a_time = threading.Lock()  # Pango's font maps aren't safe to share between threads


class PdfUnavailable(RuntimeError):
    pass


def renderer() -> ModuleType:
    """Imported on first use, so that everything else works without Pango."""
    try:
        import weasyprint
    except (ImportError, OSError) as error:
        message = _(
            "PDF reports need the Pango library, which could not be loaded. Install it, then start Posudek again:"
        )
        raise PdfUnavailable(f"{message} {_PANGO.get(sys.platform, _PANGO['linux'])}") from error
    return weasyprint


def _static() -> Path:
    return Path(settings.ASSETS_DIR) / "static"


@cache
def fetcher() -> Any:
    urls = renderer().urls
    own = {path.as_uri(): path for path in _static().rglob("*.ttf")}

    class OwnFiles(urls.URLFetcher):  # type: ignore[name-defined]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url.startswith("data:image/png;base64,"):
                return super().fetch(url, headers)
            if url not in own:
                raise ValueError(f"A report may not load {url}")
            kind = mimetypes.guess_type(url)[0] or "application/octet-stream"
            return urls.URLFetcherResponse(url, own[url].read_bytes(), {"Content-Type": kind})

    return OwnFiles()


def stylesheets() -> list[Path]:
    return [_static() / "posudek" / name for name in ("calculation.css", "report.css")]


@cache
def _styles() -> tuple[Any, list[Any]]:
    weasyprint = renderer()
    fonts = weasyprint.text.fonts.FontConfiguration()
    sheets = [
        weasyprint.CSS(string=path.read_text("utf-8"), base_url=path.as_uri(), font_config=fonts, url_fetcher=fetcher())
        for path in stylesheets()
    ]
    return fonts, sheets


atexit.register(_styles.cache_clear)  # the fonts must be released while Python can still delete their folder


def render(html: str, attachment: bytes | None = None, tightens_up_to: int = 8) -> bytes:
    """PDF/A-3b. A short document that runs a few lines over onto its last page is set a little tighter instead."""
    html = printable(html)
    with _one_at_a_time:
        html = html.replace("</body>", f'<div id="{END}"></div></body>', 1)
        document = _laid_out(html)
        if 1 < len(document.pages) <= tightens_up_to and _share_filled(document.pages[-1]) < WIDOW * (
            len(document.pages) - 1
        ):
            tighter = _laid_out(html.replace("<body", '<body class="tight"', 1))
            document = min(document, tighter, key=lambda each: len(each.pages))
        if attachment is not None:
            options = {"name": ATTACHMENT, "description": "Posudek project file", "relationship": "Source"}
            document.metadata.attachments = [renderer().Attachment(file_obj=BytesIO(attachment), **options)]
        return document.write_pdf(pdf_variant="pdf/a-3b")


def _laid_out(html: str) -> Any:
    fonts, sheets = _styles()
    return (
        renderer()
        .HTML(string=html, url_fetcher=fetcher())
        .render(stylesheets=sheets, font_config=fonts, pdf_variant="pdf/a-3b")
    )


def _share_filled(page: Any) -> float:
    """Of the height between the margins, down to the anchor at the document's end."""
    top, bottom = (each * page.height for each in MARGINS)
    return (page.anchors[END][1] - top) / (page.height - top - bottom) if END in page.anchors else 1
