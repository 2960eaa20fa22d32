"""The eliminations behind a kernel, a rank and an inverse, for other pages to hang on a line."""

from collections.abc import Container, Iterable

import sympy

from nacal.course.by_rows_page import general_solution, solution_page, substitute_back
from nacal.course.echelon import row_echelon, with_conditions
from nacal.course.elimination import Elim, Elimr
from nacal.course.inverse import inverse_steps
from nacal.course.snapshot import over_identity
from nacal.course.unknowns import Names, unknown_names, written_system
from nacal.course.wording import free_unknowns
from nacal.engine.record import Record
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import M0, I, Matrix
from nacal.notation.vector import V0, Vector
from nacal.notation.work import record_of
from nacal.render.chains import steps_page
from nacal.render.page import Page
from nacal.render.phrases import column_of, equation, flat_vector, listed, opening, sum_of_products
from nacal.render.pieces import Piece, Row
from nacal.scalars.assumptions import unconditionally
from nacal.settings import by_rows

Stated = Container[sympy.Expr]

#: Past this many rows or columns the entries of a product are not written one by one.
_LARGEST_TOLD = 8


def kernel_page(
    A: Matrix,
    basis: Iterable[Vector] | None = None,
    *,
    filas: bool = False,
    names: list[Piece] | None = None,
    stated: Stated = (),
    page: Page | None = None,
) -> Page:
    """The elimination that finds a basis of the null space of `A`.

    Parameters
    ----------
    basis
        The basis that the caller shows. The page ends in it, and says how it comes from the other.
    names
        Those of the unknowns.
    stated
        The assumptions that the caller shows, which are not repeated.
    page
        A page that has begun, to go on with.
    """
    A, page = A.copy(), page or opening(A.modulo)
    with unconditionally():
        if not A.m:
            found, record = list(Matrix(I(A.n), A.modulo)), Record(inner.table(A))
        elif by_rows(filas):
            found, record = _kernel_by_rows(page, A, names or unknown_names(A.n, A))
        else:
            found, record = _kernel_by_columns(page, A)
        if found:
            page.say(tr("A basis of the solutions is {basis}"), basis=listed(found))
        if basis is not None:
            _relate(page, found, [v for v in basis if v.no_es_nulo()])
    return with_conditions(page, record, stated)


def rank_page(A: Matrix, *, filas: bool = False, stated: Stated = ()) -> Page:
    """The elimination that finds the rank of `A`."""
    A, page = A.copy(), opening(A.modulo)
    with unconditionally():
        if by_rows(filas):
            _, record, pivots = row_echelon(A, careful=True)
            page.say(tr("Bring the matrix to row echelon form:"))
            sentence, rank = tr("The rank is the number of non-zero rows: {rank}."), len(pivots)
        else:
            record = record_of(Elim(A))
            page.say(tr("Eliminate on the columns:"))
            sentence, rank = tr("The rank is the number of non-zero columns: {rank}."), A.rg()
    return with_conditions(page.show(steps_page(record)).say(sentence, rank=rank), record, stated)


def inverse_page(A: Matrix, *, stated: Stated = ()) -> Page:
    """The elimination that finds the inverse of the square matrix `A`, or that it has none."""
    A, page = A.copy(), opening(A.modulo)
    with unconditionally():
        record = inverse_steps(A)
        if by_rows():
            page.say(tr("Reduce the matrix by rows, taking the same steps on the identity:"))
        else:
            page.say(tr("Reduce the matrix by columns, taking the same steps on the identity:"))
        page.show(steps_page(record))
        if (rank := A.rg()) < A.n:
            page.say(tr("The rank is only {rank}, so there is no inverse."), rank=rank)
        else:
            sentence = tr("The identity has turned into the inverse, {inverse}")
            page.say(sentence, inverse=inner.inverse(A))
    return with_conditions(page, record, stated)


def system_page(A: Matrix, B: Matrix, names: Names = None, stated: Stated = ()) -> Page:
    """The elimination that solves Ax = b for all the columns b of `B` at once."""
    page, both = Page(), A.copy().concatena(B.copy(), 1)
    if by_rows() and B.n == 1:
        page.show(solution_page(both, names, True))
        return with_conditions(page, row_echelon(both, careful=True).record, stated)
    if by_rows():
        record = row_echelon(both, A.n, careful=True, reduced=True).record
        page.say(tr("Solve all the systems at once, reducing the left side by rows:"))
        return with_conditions(page.show(steps_page(record)), record, stated)
    top = A.copy().concatena(-B, 1)
    record = record_of(Elimr(top))
    sentence = tr(
        "Eliminate on the columns, with the signs on the right changed. When a column on the "
        "right becomes zero, what is under it is a solution:"
    )
    table = top.apila(I(A.n).concatena(M0(A.n, B.n)), 1)
    page.say(sentence).show(steps_page(record, on=inner.table(table)))
    return with_conditions(page, record, stated)


def product_page(A: Matrix, B: Matrix | Vector) -> Page:
    """Each entry of a product, as a row times a column."""
    page = Page().say(tr("Each entry is a row of the first factor times a column of the second:"))
    columns = Matrix([B]) if isinstance(B, Vector) else B
    if max(A.m, A.n, columns.n) > _LARGEST_TOLD:
        return page.show(A * B)
    for i, row in enumerate(~A, 1):
        for j, column in enumerate(columns, 1):
            place = Row(flat_vector([i] if isinstance(B, Vector) else [i, j]), ": ")
            page.show(place, equation(Row(*sum_of_products(row, column).items), row * column))
    return page


def _kernel_by_columns(page: Page, A: Matrix) -> tuple[list[Vector], Record]:
    K = Elim(A)
    page.say(tr("Eliminate on the columns, with the identity underneath:"))
    page.show(steps_page(record_of(K), on=inner.table(over_identity(A))))
    below = Matrix(I(A.n), A.modulo) & K.TrC
    found = [v for column, v in zip(K, below, strict=True) if column.es_nulo()]
    if found:
        page.say(tr("What ends up under a zero column is a solution."))
    else:
        page.say(tr("No column becomes zero, so the only solution is zero."))
    return found, record_of(K)


def _kernel_by_rows(page: Page, A: Matrix, names: list[Piece]) -> tuple[list[Vector], Record]:
    U, record, pivots = row_echelon(A, careful=True)
    if record.arrows:
        page.say(tr("Bring the matrix to row echelon form:")).show(steps_page(record))
    if pivots and not record.arrows:
        page.say(tr("The equations are already in echelon form:"))
    elif pivots:
        page.say(tr("The equations that are left are:"))
    if pivots:
        page.show(written_system(range(1, len(pivots) + 1) | U, None, names))
    if len(pivots) == A.n:
        page.say(tr("Every unknown has a pivot, so the only solution is zero."))
        return [], record
    free = [name for j, name in enumerate(names) if j not in pivots]
    page.show(free_unknowns(free))
    zero, *found = substitute_back(page, U.amplia(V0(A.m)), pivots, names)
    page.show(general_solution(column_of(names), zero, found, free))
    return found, record


def _relate(page: Page, found: list[Vector], shown: list[Vector]) -> None:
    if found == shown or not shown:
        return
    pairs = zip(found, shown, strict=False)
    if len(found) == len(shown) and all(Matrix([v, w]).rg() == 1 for v, w in pairs):
        sentence = tr("Non-zero multiples of its vectors are a basis too: {basis}")
    else:
        sentence = tr("These combinations of its vectors are a basis too: {basis}")
    page.say(sentence, basis=listed(shown))
