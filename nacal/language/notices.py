"""Warnings that arise deep inside a call, perhaps for each of a thousand entries."""

import os
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType

_PACKAGE = os.path.dirname(os.path.dirname(__file__)) + os.sep
#: Libraries through which the package calls itself.
_GO_BETWEENS = ("sympy", "functools", "contextlib", "copy")


def warn_once(topic: str, message: str) -> None:
    """Warn at the user's line, unless the same call has already warned about this topic."""
    call, depth = _users_call()
    # The note is kept in the call's own frame, so it ends with the call and no thread shares it.
    note = f"warned about {topic}"
    if note not in call.f_locals:
        call.f_locals[note] = True
        warnings.warn(message, stacklevel=depth + 1)


@contextmanager
def noted(notices: list[str]) -> Iterator[None]:
    """Add what a block warns of to `notices`, each once, in place of Python's report of it."""
    with warnings.catch_warnings(record=True) as warned:
        warnings.simplefilter("always", UserWarning)
        try:
            yield
        finally:
            said = (str(x.message) for x in warned if issubclass(x.category, UserWarning))
            notices[:] = dict.fromkeys([*notices, *said])


def called_by_user() -> bool:
    """Whether the function that asks was called, or read as an attribute, from outside."""
    frame = sys._getframe(2)  # noqa: SLF001
    if frame.f_code.co_name == "__get__" and frame.f_back:
        frame = frame.f_back
    return not frame.f_code.co_filename.startswith(_PACKAGE)


def _users_call() -> tuple[FrameType, int]:
    """The frame by which the user entered the package, and its `stacklevel` for our caller."""
    frame: FrameType | None = sys._getframe(1)  # noqa: SLF001
    assert frame is not None
    found, depth = (frame, 1), 1
    while frame is not None:
        if frame.f_code.co_filename.startswith(_PACKAGE):
            found = frame, depth
        elif frame.f_globals.get("__name__", "").partition(".")[0] not in _GO_BETWEENS:
            break
        frame, depth = frame.f_back, depth + 1
    return found
