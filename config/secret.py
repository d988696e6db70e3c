import secrets
from pathlib import Path


def stored_secret_key(path: Path) -> str:
    """The key in the file, which is generated on the first start and readable by its owner alone."""
    path.touch(mode=0o600)
    if not path.read_text("ascii").strip():
        path.write_text(secrets.token_urlsafe(50), "ascii")
    return path.read_text("ascii").strip()
