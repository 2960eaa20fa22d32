"""The work that the metric pages hang on their lines: inner products, and small systems."""

from collections.abc import Iterable
from functools import partial

from nacal.course.by_rows_page import general_solution, substitute_back
from nacal.course.echelon import row_echelon, with_conditions
from nacal.course.reasons import product_page
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.render.chains import steps_page
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import (
    THIN,
    column_of,
    equation,
    flat_vector,
    side_by_side,
    sum_of_products,
)
from nacal.render.pieces import EQUALS, Line, Piece, Row

#: The names of two vectors, and the vectors.
Pair = tuple[str, str, Vector, Vector]


def dots_page(pairs: Iterable[Pair], G: Matrix | None = None) -> Page:
    """Each inner product, term by term. The first vector is conjugated."""
    page = Page()
    for left, right, u, v in pairs:
        if G is not None:
            page.show(equation(maths(f"G {right}"), Row(G, THIN, v), G * v))
            v = G * v
        u = inner.bra(u)
        page.show(equation(maths(f"<{left}, {right}>"), sum_of_products(u, v), u * v))
    return page


def squares_page(named: Iterable[tuple[str, Vector]], G: Matrix | None = None) -> Page:
    """The square of the length of each named vector."""
    return dots_page(((name, name, v, v) for name, v in named), G)


def show_normal_equations(page: Page, A: Matrix, b: Vector, names: tuple[str, str, str]) -> Page:
    """Add AᴴAx = Aᴴb in letters and in numbers, given the `names` of A, x and b."""
    M, x, right = names
    adjoint = inner.adjoint(A)
    system = Line(adjoint * A, THIN, maths(x), EQUALS, adjoint * b)
    page.show(side_by_side(Line(maths(f"{M}^H {M} {x} = {M}^H {right}", A)), system))
    page.because(partial(product_page, adjoint, A))
    return page.because(partial(product_page, adjoint, b))


def show_least_error(page: Page, A: Matrix, b: Vector, x: str, right: str = "#b") -> Page:
    """Add why least squares solves the normal equations, and those equations."""
    page.say(
        tr("The error is least when it is orthogonal to the columns, as the normal equations say:")
    )
    return show_normal_equations(page, A, b, ("A", x, right))


def solving_page(A: Matrix, b: Vector, unknowns: list[Piece]) -> Page:
    """A system that has solutions, solved by rows, with what its own steps assume."""
    U, record, pivots = row_echelon(A.copy().amplia(b, 1), careful=True)
    page = Page()
    if record.arrows:
        page.say(tr("Bring its augmented matrix to row echelon form:")).show(steps_page(record))
    point, *basis = substitute_back(page, U, pivots, unknowns)
    if basis:
        free = [name for j, name in enumerate(unknowns) if j not in pivots]
        page.show(general_solution(column_of(unknowns), point, basis, free))
    return with_conditions(page, record)


def combination_page(weights: Vector, B: Matrix) -> Page:
    """A combination of the columns of `B`, entry by entry."""
    entries = column_of(sum_of_products(weights, row) for row in ~B)
    return Page().say(tr("Work entry by entry:")).show(equation(entries, B * weights))


def point_line(names: Iterable[object], point: Vector) -> Line:
    """The values of some unknowns, as in (x, y) = (1, 2)."""
    return equation(flat_vector(names), flat_vector(point))
