"""The progress of a long run, on standard error."""

import sys
from time import monotonic
from typing import Self

from nacal.render.output import in_notebook

_LONG_COUNT = 100
_LONG_SECONDS = 2


class Progress:
    """A counter that is shown once a run is known to be long, by its size or by its time."""

    def __init__(self, label: str, total: int) -> None:
        self.label, self.total = label, total
        self.done, self.shown, self.start = 0, 0, monotonic()
        # A screen has one line that is rewritten; a log gets a line for each tenth.
        self.is_live = in_notebook() or bool(sys.stderr and sys.stderr.isatty())

    def advance(self) -> None:
        """Count one more."""
        self.done += 1
        is_long = self.total >= _LONG_COUNT or monotonic() - self.start > _LONG_SECONDS
        part = self.done * (100 if self.is_live else 10) // self.total
        if is_long and part > self.shown:
            self.shown = part
            line = f"{self.label}: {self.done}/{self.total}"
            self._write(f"\r{line}" if self.is_live else f"{line}\n")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        if self.is_live and self.shown:
            self._write("\n")

    @staticmethod
    def _write(text: str) -> None:
        if sys.stderr:  # a program with no console has none
            print(text, end="", file=sys.stderr, flush=True)
