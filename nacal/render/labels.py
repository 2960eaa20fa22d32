"""Steps as most textbooks write them, such as R2 <- R2 - 2 R1."""

from collections.abc import Iterator

from nacal.engine.steps import Abbreviation, Step, is_swap
from nacal.language import tr
from nacal.render.names import indexed
from nacal.render.phrases import combination
from nacal.render.pieces import Formula, Piece, Row

_BECOMES = Formula(r"\leftarrow ", " <- ")
_SWAPS = Formula(r"\leftrightarrow ", " <-> ")


def line_name(number: int, on_rows: bool = True) -> Formula:
    """The name of a row, R2 (F2 in Spanish), or of a column, C2."""
    return indexed(tr("R") if on_rows else "C", number)


def labels(step: Step, on_rows: bool) -> list[Piece]:
    """The labels of a step, in the order applied. On rows, that is the written order reversed.

    Examples
    --------
    >>> from nacal.render.labels import labels
    >>> pinta(labels(((-3, 1, 2), (2, 2), frozenset({1, 2})), on_rows=True))
    [R1 <-> R2, R2 <- 2 R2 - 3 R1]
    """
    return [_label(group, on_rows) for group in _grouped(step[::-1] if on_rows else step)]


def _grouped(applied: Step) -> Iterator[Step]:
    """The abbreviations one by one, but a scaling goes with an addition to that line after it."""
    k = 0
    while k < len(applied):
        size = 2 if _is_scale_and_add(*applied[k : k + 2]) else 1
        yield applied[k : k + size]
        k += size


def _is_scale_and_add(first: Abbreviation, second: Abbreviation = ()) -> bool:
    return not is_swap(first) and (len(first), len(second)) == (2, 3) and first[1] == second[2]


def _label(group: Step, on_rows: bool) -> Piece:
    first = group[0]
    if is_swap(first):
        return Row(line_name(min(first), on_rows), _SWAPS, line_name(max(first), on_rows))
    changed = line_name(first[-1], on_rows)
    unscaled = [(1, changed)] if len(first) == 3 else []
    multiples = [(a[0], line_name(a[1], on_rows)) for a in group]
    return Row(changed, _BECOMES, combination(unscaled + multiples))
