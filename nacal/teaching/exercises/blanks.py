"""Forms to fill in, for a quiz that can only compare with a stored answer."""

from collections.abc import Callable, Sequence
from typing import NamedTuple, SupportsIndex

from nacal.notation.matrix import Matrix
from nacal.render.page import Page


class Blank(NamedTuple):
    """A box for an integer."""

    value: SupportsIndex


class Menu(NamedTuple):
    """A choice among some words."""

    options: Sequence[str]
    right: str


class Form(NamedTuple):
    """Instructions, and a table whose cells are blanks, menus or things to show."""

    instructions: Page
    rows: Sequence[Sequence[object]]


def blanks_of(A: Matrix, given: Callable[[int, int], bool] | None = None) -> list[list[object]]:
    """A blank for each entry of an integer matrix, but for the ``(i, j)`` that are `given`."""
    return [
        [x if given and given(i, j) else Blank(x) for j, x in enumerate(row, 1)]
        for i, row in enumerate(~A, 1)
    ]
