"""Talking to whatever console there is."""

import os
import re
import shutil
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from nacal.language import tr
from nacal.render import output

SILENT_SECONDS = 3.0


def width() -> int:
    """How many characters fit on a line."""
    return shutil.get_terminal_size().columns


def write(text: str) -> None:
    """Print the output."""
    try:
        output.write(text)
        if sys.stdout is not None:
            sys.stdout.flush()
    except OSError:
        # Python flushes again as it exits, and would report the same failure.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise


def tell(message: str) -> None:
    """Print one line on standard error, and under it any quoted text with its mark."""
    said, *quoted = re.split("\n(?=    )", message)
    if sys.stderr is not None:
        with suppress(OSError):
            output.write("nacal: " + "\n".join([" ".join(said.split()), *quoted]), sys.stderr)


def typed(word: str) -> str:
    """An argument as it was typed, even in UTF-8 under a locale that cannot decode it."""
    with suppress(UnicodeError):
        return word.encode("utf-8", "surrogateescape").decode("utf-8")
    with suppress(UnicodeError):
        return os.fsencode(word).decode("cp1252")
    return word


@contextmanager
def immediate_interrupt() -> Iterator[None]:
    """Let Ctrl-C end the process at once, even inside FLINT, where Python cannot see it."""
    handled = signal.getsignal(signal.SIGINT) is signal.default_int_handler
    if not handled or threading.current_thread() is not threading.main_thread():
        yield
        return
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)


@contextmanager
def sign_of_life() -> Iterator[None]:
    """Say that work goes on, each time that a block has computed for a while longer."""
    start, done = time.process_time(), threading.Event()

    def watch() -> None:
        patience = SILENT_SECONDS
        while not done.wait(SILENT_SECONDS / 10):
            if (spent := time.process_time() - start) > patience:
                tell(tr("Still working, after {seconds} s. Ctrl-C stops it.", seconds=int(spent)))
                patience = 3 * spent

    with suppress(RuntimeError):  # a browser has no threads
        threading.Thread(target=watch, daemon=True).start()
    try:
        yield
    finally:
        done.set()
