import hashlib
from pathlib import Path

from ffsgui.model.limits import MAX_FILE_BYTES


def fingerprint(path: Path) -> str | None:
    """Changes with the file's content; its date would also change with a backup or a sync. `None`: no readable file."""
    try:
        if not path.is_file():
            return None
        if (size := path.stat().st_size) > MAX_FILE_BYTES:  # never a project, and slow to read
            return str(size)
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None
