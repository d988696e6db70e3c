from io import BytesIO

from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _
from PIL import Image, ImageOps

LARGEST_FILE = 2_000_000
MOST_PIXELS = 25_000_000


def as_png(upload: UploadedFile) -> bytes:
    """Drawn anew, so that only pixels reach a report."""
    if (upload.size or 0) > LARGEST_FILE:
        raise ValidationError(_("The file is larger than %(size)s MB.") % {"size": LARGEST_FILE // 10**6})
    try:
        with Image.open(upload, formats=["PNG", "JPEG"]) as opened:
            if opened.width * opened.height > MOST_PIXELS:
                raise Image.DecompressionBombError
            picture = ImageOps.exif_transpose(opened).convert("RGBA")
    except Image.DecompressionBombError as error:
        raise ValidationError(_("The picture has too many pixels. Make it smaller.")) from error
    except (OSError, SyntaxError, ValueError) as error:
        raise ValidationError(_("This is not a PNG or JPEG picture, or it is damaged.")) from error
    picture.thumbnail((1200, 600))
    flat = Image.new("RGB", picture.size, "white")
    flat.paste(picture, mask=picture)
    flat.save(result := BytesIO(), "PNG")
    return result.getvalue()
