import hashlib
from datetime import timedelta
from functools import cache

from django.db import models
from django.utils import timezone

from . import pdf

KEPT = timedelta(days=30)


@cache
def _styles_digest() -> bytes:
    return hashlib.sha256(b"".join(path.read_bytes() for path in pdf.stylesheets())).digest()


class RenderedPdf(models.Model):
    """A cache of PDFs by the HTML that they were made from. It can be emptied at any time."""

    digest = models.CharField(max_length=64, primary_key=True)
    content = models.BinaryField()
    made_at = models.DateTimeField(auto_now_add=True, db_index=True)

    @classmethod
    def of(cls, html: str) -> bytes:
        digest = hashlib.sha256(_styles_digest() + html.encode()).hexdigest()
        found = cls.objects.filter(pk=digest).first()
        if found is None:
            found = cls.objects.model(digest, pdf.render(html))
            cls.objects.bulk_create([found], ignore_conflicts=True)
            cls.objects.filter(made_at__lt=timezone.now() - KEPT).delete()
        return bytes(found.content)
