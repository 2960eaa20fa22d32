"""Tell the sentences of a page, which the reader's program wraps, from its mathematics."""

from collections.abc import Iterator

from nacal.render.pieces import Line, Piece, Text


def sentence(line: Piece, width: float) -> list[Piece]:
    """The words and formulas of a line; none if it has no words, or a formula past `width`."""
    parts = list(_flattened(line))
    formulas = [part for part in parts if not isinstance(part, Text)]
    is_mathematics = len(formulas) == len(parts) or any(part.width() > width for part in formulas)
    return [] if is_mathematics else parts


def _flattened(shown: Piece) -> Iterator[Piece]:
    if isinstance(shown, Line):
        for item in shown.items:
            yield from _flattened(item)
    else:
        yield shown
