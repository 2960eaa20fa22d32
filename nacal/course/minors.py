"""A determinant as it is worked out at school: ad - bc, Sarrus, cofactors, or a triangular form."""

import math
from collections.abc import Iterable, Sequence
from functools import partial

import sympy

from nacal.course.echelon import row_echelon, with_conditions
from nacal.engine import answers
from nacal.engine.record import Record
from nacal.engine.steps import is_swap, transposed
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.render.chains import steps_page
from nacal.render.page import Page
from nacal.render.phrases import equation, opening
from nacal.render.pieces import (
    EQUALS,
    MINUS,
    PLUS,
    TIMES,
    Formula,
    Line,
    Piece,
    Row,
    factor,
    piece,
    separated,
)
from nacal.render.tables import abridged, grid_of
from nacal.scalars.assumptions import unconditionally
from nacal.scalars.exact import Columns, Scalar, to_sympy
from nacal.scalars.fields import in_their_field
from nacal.scalars.operations import quotient

#: Cofactors are used up to the first order, and up to the second if rows would be more work.
_ALWAYS_BY_COFACTORS, _EVER_BY_COFACTORS = 4, 6

#: Whether it is subtracted, and the term.
Term = tuple[bool, Piece]
Place = tuple[int, int]


def determinant_page(A: Matrix) -> Page:
    """The determinant of a square matrix, by the method that suits its order and its zeros."""
    with unconditionally():
        return opening(A.modulo).show(_best_page(A))


def show_determinant(page: Page, A: Matrix, name: Piece) -> Scalar:
    """Write ``name = |A| = value``, with the work in full up to order 3 and folded above that."""
    value = answers.determinant(inner.columns(A), A.modulo)
    if A.n == 3:
        page.say(tr("By Sarrus' rule:"))
    if A.n in (2, 3):
        page.show(Line(name, EQUALS), _by_diagonals(A))
    else:
        page.show(equation(name, bars(A), value)).because(partial(determinant_page, A))
    return value


def bars(A: Matrix) -> Piece:
    """A matrix between the bars of a determinant."""
    return abridged(grid_of(inner.table(A.copy()), "||"))


def minor(A: Matrix, i: int, j: int) -> Matrix:
    """A without its row i and its column j, from 1."""
    rows, columns = ([k for k in range(1, A.n + 1) if k != gone] for gone in (i, j))
    return rows | A | columns


def is_plainly_triangular(columns: Columns) -> bool:
    """Whether every entry on one side of the diagonal is written as 0."""
    sides = (columns, transposed(columns))
    return any(all(x == 0 for j, c in enumerate(side) for x in c[:j]) for side in sides)


def triangular_page(A: Matrix, record: Record) -> Page:
    """The determinant from the row steps that make A triangular, with their signs and factors."""
    page = Page().say(tr("Make the matrix triangular by row operations:"))
    page.show(steps_page(record))
    taken = [a for arrow in record.arrows for a in reversed(arrow.rows or ())]
    swaps = sum(map(is_swap, taken))
    scales = [a[0] for a in taken if not is_swap(a) and len(a) == 2]
    if len(taken) > swaps + len(scales):
        page.say(tr("Adding a multiple of one row to another does not change the determinant."))
    if swaps == 1:
        page.say(tr("Swapping two rows changes the sign of the determinant."))
    elif swaps:
        sentence = tr("Each of the {count} swaps of rows changes the sign of the determinant.")
        page.say(sentence, count=swaps)
    if scales:
        sentence = tr(
            "Multiplying a row by a number multiplies the determinant by it, so divide by "
            "{factors}."
        )
        page.say(sentence, factors=_written(scales))
    [end] = record.frames({len(record.arrows)})
    diagonal = [column[j] for j, column in enumerate(end)]
    undone = [quotient(1, _product(scales, A.modulo), A.modulo)] if scales else []
    return page.show(_diagonal_page(A, [-1] * (swaps % 2) + undone + diagonal))


def _diagonal_page(A: Matrix, factors: list[Scalar]) -> Page:
    page = Page().say(tr("The determinant of a triangular matrix is the product of its diagonal:"))
    return page.show(_chain(bars(A), _written(factors), *_value(A)))


def _best_page(A: Matrix) -> Page:
    if A.n < 2:
        return Page().show(equation(bars(A), *_value(A)))
    if A.n == 2:
        return Page().show(_by_diagonals(A))
    by_row, number, places = _best_line(A)
    has_parameters = bool(inner.parameters(A))
    if not places:
        sentence = tr("Row {k} is zero:") if by_row else tr("Column {k} is zero:")
        return Page().say(sentence, k=number).show(equation(bars(A), 0))
    if is_plainly_triangular(inner.columns(A)) and (A.n > 3 or has_parameters):
        return _diagonal_page(A, inner.scalars(A.diag()))
    if A.n == 3 and not (has_parameters and len(places) == 1):  # that entry is a factor to keep
        return Page().say(tr("By Sarrus' rule:")).show(_by_diagonals(A))
    is_worth_it = has_parameters or len(places) <= 2
    if A.n <= (_EVER_BY_COFACTORS if is_worth_it else _ALWAYS_BY_COFACTORS):
        sentence = tr("Expand along row {k}:") if by_row else tr("Expand along column {k}:")
        return Page().say(sentence, k=number).show(_by_cofactors(A, places))
    record = row_echelon(A.copy(), careful=True).record
    return with_conditions(triangular_page(A, record), record)


def _by_diagonals(A: Matrix) -> Line:
    """The products along the diagonals that go down, less those along the ones that go up."""
    columns, n = inner.columns(A), A.n
    starts = range(1 if n == 2 else n)
    down = [[columns[(k + i) % n][i] for i in range(n)] for k in starts]
    up = [[columns[(-1 - k - i) % n][i] for i in range(n)] for k in starts]
    signed = [(False, d) for d in down] + [(True, d) for d in up]
    products = _sum((minus, _written(d)) for minus, d in signed)
    values = _sum((minus, factor(_product(d, A.modulo))) for minus, d in signed)
    return _chain(bars(A), products, values, *_value(A))


def _by_cofactors(A: Matrix, places: list[Place]) -> Page:
    minors = [minor(A, i, j) for i, j in places]
    values = [answers.determinant(inner.columns(M), A.modulo) for M in minors]

    def expansion(parts: Iterable[Piece]) -> Line:
        terms = zip(places, parts, strict=True)
        return _sum(((i + j) % 2 == 1, Row(factor(i | A | j), TIMES, x)) for (i, j), x in terms)

    page = Page().show(_chain(bars(A), expansion(map(bars, minors))))
    for M, value in zip(minors, values, strict=True):
        if M.n == 2:
            page.show(_by_diagonals(M))
        else:
            page.show(equation(bars(M), value)).because(partial(_best_page, M))
    return page.show(_chain(bars(A), expansion(map(factor, values)), *_value(A)))


def _best_line(A: Matrix) -> tuple[bool, int, list[Place]]:
    """Whether the line with most zeros is a row, its number, and where it is not zero."""
    field, columns = in_their_field(inner.columns(A), A.modulo)
    filled = [[not field.is_zero(x) for x in c] for c in columns]
    lines = [
        (by_row, k, [(k, j) if by_row else (j, k) for j, x in enumerate(line, 1) if x])
        for by_row in (True, False)
        for k, line in enumerate(transposed(filled) if by_row else filled, 1)
    ]
    return min(lines, key=lambda line: len(line[2]))


def _value(A: Matrix) -> list[Scalar]:
    """The determinant, multiplied out first if it is a polynomial that has factors."""
    value = to_sympy(answers.determinant(inner.columns(A), A.modulo))
    is_polynomial = value.free_symbols and value.is_polynomial()
    return [sympy.expand(value), value] if is_polynomial else [value]


def _product(values: Sequence[Scalar], modulus: int | None) -> Scalar:
    field, [factors] = in_their_field([list(values)], modulus)
    product = to_sympy(field.leave(math.prod(factors, start=field.one)))
    return sympy.expand(product) if product.free_symbols and product.is_polynomial() else product


def _written(values: Sequence[Scalar]) -> Row:
    return Row(*separated(map(factor, values), TIMES))


def _sum(terms: Iterable[Term]) -> Line:
    (minus, first), *others = terms
    start = Row(Formula("-"), first) if minus else first
    return Line(start, *(Row(MINUS if minus else PLUS, term) for minus, term in others))


def _chain(*members: object) -> Line:
    """Equal things, with none written twice."""
    return equation(*{piece(x).latex(): x for x in members}.values())
