"""The determinant, by Laplace's expansion."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import sympy

from nacal.course.number_result import Valued
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike
from nacal.notation.matrix import Matrix
from nacal.notation.properties import square_order
from nacal.notation.vector import Vector
from nacal.notation.work import worked
from nacal.render.page import Page
from nacal.render.phrases import opening
from nacal.render.pieces import EQUALS, MINUS, PLUS, TIMES, Formula, Piece, Row, factor
from nacal.render.tables import grid_of

LARGEST_ORDER = 8

Rows = tuple[int, ...]


class laplace(Valued):
    """The determinant by cofactors along the first column, for matrices up to order 8.

    Each minor is worked out once, and none that is multiplied by zero.

    Attributes
    ----------
    valor
        The determinant.

    Examples
    --------
    >>> laplace(Matrix([[1, 2], [3, 4]]), 1).valor
    Expand along the first column:
    <BLANKLINE>
    | 1  2 | = 1 * 4 - 3 * 2 = -2
    | 3  4 |
    -2
    """

    def __init__(self, A: MatrixLike, rep: int = 0) -> None:
        A = Matrix(A).copy()
        if square_order(A) > LARGEST_ORDER:
            raise ValueError(
                tr(
                    "Expansion by cofactors stops at order {limit}, and this matrix has order "
                    "{order}; use Determinante.",
                    limit=LARGEST_ORDER,
                    order=A.n,
                )
            )
        minors: dict[Rows, sympy.Expr] = {(): sympy.S.One}
        self.valor = _expanded(A, tuple(range(1, A.n + 1)), minors)
        worked(self, partial(_explanation, A, minors), rep, assumed=())  # it never divides


def _terms(A: Matrix, rows: Rows) -> Iterator[tuple[int, sympy.Expr, Rows]]:
    """Sign, entry and remaining rows of each term of the minor in `rows` and the last columns."""
    for k, i in enumerate(rows):
        entry = i | A | (A.n - len(rows) + 1)
        if entry != 0:
            yield (-1) ** k, entry, rows[:k] + rows[k + 1 :]


def _expanded(A: Matrix, rows: Rows, minors: dict[Rows, sympy.Expr]) -> sympy.Expr:
    if rows not in minors:
        terms = list(_terms(A, rows))
        entries = Vector([sign * entry for sign, entry, _ in terms], modulo=A.modulo)
        minors[rows] = entries * Vector([_expanded(A, rest, minors) for _, _, rest in terms])
    return minors[rows]


def _explanation(A: Matrix, minors: dict[Rows, sympy.Expr]) -> Page:
    def bars(rows: Rows) -> Piece:
        return grid_of(inner.table(rows | A | slice(A.n - len(rows) + 1, None)), "||")

    def total(rows: Rows, as_values: bool) -> list[Piece]:
        terms = []
        for k, (sign, entry, rest) in enumerate(_terms(A, rows)):
            minor = factor(minors[rest]) if as_values else bars(rest)
            mark = (MINUS if sign < 0 else PLUS) if k else Formula("-" * (sign < 0))
            terms.append(Row(mark, factor(entry), TIMES, minor))
        return [Row(EQUALS, terms[0]), *terms[1:]] if terms else []

    page = opening(A.modulo).say(tr("Expand along the first column:"))
    for number, rows in enumerate(sorted(minors, key=len, reverse=True)):
        if len(rows) < min(2, A.n):
            break
        if number == 1:
            page.say(tr("The minors are expanded in the same way:"))
        symbolic = total(rows, False) if len(rows) > 2 else []
        page.show(bars(rows), *symbolic, *total(rows, True), Row(EQUALS, minors[rows]))
    return page
