"""Write a file whole or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from nacal.language import tr


@contextmanager
def replacing(path: Path) -> Iterator[TextIO]:
    """A draft beside `path`, which takes its place only if the block ends well."""
    target = Path(os.path.realpath(path))  # a link stays a link
    if not target.parent.is_dir():
        raise FileNotFoundError(tr("The folder {name} does not exist.", name=path.parent))
    if target.is_dir():
        raise IsADirectoryError(tr("{name} is a folder, so it cannot be written.", name=path))
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(tr("{name} is read-only.", name=path))
    draft = target.with_name(f".nacal-{os.urandom(6).hex()}.tmp")
    try:
        with open(draft, "x", encoding="utf-8", newline="\n") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):  # there may be no old file, or no permissions on this disk
            shutil.copymode(target, draft)
        os.replace(draft, target)
    except OSError as error:
        raise OSError(error.errno, error.strerror or str(error), str(path)) from error
    finally:
        with suppress(OSError):
            draft.unlink()
