"""The pseudoinverse, and least squares."""

from __future__ import annotations

from functools import partial
from typing import Any, overload

import sympy

from nacal.course.echelon import escalona
from nacal.course.elimination import ElimGJF
from nacal.course.reasons import kernel_page, product_page, rank_page
from nacal.course.snapshot import right_hand_side
from nacal.course.subspace import null_basis
from nacal.course.unknowns import (
    Names,
    ReadSystem,
    takes_read_system,
    unknown_names,
    unpacked,
    unused_letter,
    written_system,
)
from nacal.language import tr
from nacal.metric.adjoint import adjunta
from nacal.metric.divisors import denominators
from nacal.metric.lengths import length
from nacal.metric.products import euclidean, independent_columns, rank_factors
from nacal.metric.reasons import point_line, show_least_error, solving_page, squares_page
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike, VectorLike
from nacal.notation.matrix import M0, Matrix
from nacal.notation.vector import V0, Vector
from nacal.notation.work import gathers, work_of, worked
from nacal.render.names import indexed, maths
from nacal.render.page import Page
from nacal.render.phrases import side_by_side
from nacal.render.pieces import Piece
from nacal.render.results import named
from nacal.render.tables import Array
from nacal.scalars.signs import may_vanish
from nacal.settings import is_classic

_RULED = frozenset({1})


@gathers
def seudoinversa(A: MatrixLike, rep: int = 0) -> Matrix:
    r"""The pseudoinverse :math:`A^+`, which sends b to the shortest least-squares solution.

    With a basis of the null space in the columns of N, row elimination takes
    ``[[A^H A, A^H], [N^H, 0]]`` to ``[[I, A^+], [0, 0]]``. The result has those steps, ``tex`` and
    ``supuestos``.

    Parameters
    ----------
    rep
        Display the work.

    Raises
    ------
    ValueError
        If the entries are in GF(p).

    Examples
    --------
    >>> A = Matrix([[1, 2], [1, 2]])
    >>> print(seudoinversa(A))
    |1/10 1/10|
    | 1/5  1/5|
    >>> A * seudoinversa(A) * A == A
    True
    """
    A = euclidean(A)
    reduced = _reduced(A, adjunta(A))
    X = Matrix(_solution_in(reduced, A.n))
    work = partial(_pseudoinverse_page, A, X.copy())
    return worked(X, work, rep, steps=work_of(reduced).history, assumed=denominators(X))


@overload
def minimos_cuadrados(A: ReadSystem, *, rep: int = 0) -> Vector: ...
@overload
def minimos_cuadrados(A: MatrixLike, b: VectorLike, rep: int = 0) -> Vector: ...
@takes_read_system  # type: ignore[misc]  # it supplies b
@gathers
def minimos_cuadrados(A: Any, b: VectorLike | None, rep: int = 0) -> Vector:
    r"""The shortest of the vectors x that bring Ax closest to b.

    It solves the normal equations :math:`A^{\mathsf{H}}Ax = A^{\mathsf{H}}b`, and is orthogonal to
    the null space of A. The result has ``tex`` and ``supuestos``.

    Parameters
    ----------
    A
        A matrix; or, with no `b`, the text of the equations or all that `lee_sistema` returns.
    rep
        Display the work.

    Raises
    ------
    ValueError
        If `b` does not have an entry for each row, or the entries are in GF(p).

    Examples
    --------
    >>> minimos_cuadrados(Matrix([[1, 0], [1, 1], [1, 2]]), Vector([6, 0, 0]))
    Vector([5, -3])
    >>> minimos_cuadrados(Matrix([[1, 1]]), Vector([2]))
    Vector([1, 1])
    >>> minimos_cuadrados(lee_sistema('x = 1; y = 1; x + y = 5'))
    Vector([2, 2])
    >>> minimos_cuadrados(Matrix([[1, 1], [1, a]]), Vector([1, 1])).supuestos
    [a - 1]
    """
    given, b, names = unpacked(A, b)
    A = euclidean(given)
    right = euclidean(right_hand_side(A, b))
    x = _shortest(A, right)
    work = partial(_least_squares_page, A, right, x.copy(), names)
    return worked(x, work, rep, assumed=partial(_assumed, A, x.copy()))


def _shortest(A: Matrix, right: Matrix) -> Vector:
    return _solution_in(_reduced(A, adjunta(A) * right), A.n) | 1


def _assumed(A: Matrix, x: Vector) -> list[sympy.Expr]:
    """Where x is defined it solves the normal equations, and is the shortest if it is some Aᴴy."""
    found = denominators(x)
    if not inner.parameters(A) or set(rank_factors(independent_columns(A))) <= set(found):
        return found
    return found + list(filter(may_vanish, denominators(_shortest(adjunta(A), Matrix([x])))))


def _reduced(A: Matrix, right: Matrix) -> Matrix:
    """Reduce the normal equations with that right-hand side, over those for the shortest x."""
    return ElimGJF(_table(A, right))


def _table(A: Matrix, right: Matrix) -> Matrix:
    N = null_basis(A)
    table = (adjunta(A) * A).concatena(right, 1)
    return table.apila(adjunta(N).concatena(M0(N.n, right.n), 1), 1) if N.n else table


def _solution_in(reduced: Matrix, n: int) -> Matrix:
    return (list(range(1, n + 1)) | reduced | list(range(n + 1, reduced.n + 1))).copy()


def _blocks(rows: list[list[str]], A: Matrix) -> Array:
    return Array([[maths(cell, A) for cell in row] for row in rows], "[]", _RULED, _RULED)


def _pseudoinverse_page(A: Matrix, X: Matrix) -> Page:
    page, N = Page().show(named("A", A)), null_basis(A)
    start, end = [["A^H A", "A^H"], ["N^H", "#0"]], [["I", "A^+"], ["#0", "#0"]]
    if N.n:
        page.say(tr("A basis of the null space is the columns of {N}."), N=named("N", N))
        page.because(partial(kernel_page, A, N))
    else:
        page.say(
            tr("The columns are independent, so {gram} is invertible."), gram=maths("A^H A", A)
        )
        page.because(partial(rank_page, A))
        start, end = start[:1], end[:1]
    page.say(
        tr("Eliminate by rows, from {start} to {end}:"),
        start=_blocks(start, A),
        end=_blocks(end, A),
    )
    page.because(partial(product_page, adjunta(A), A))
    table = _table(A, adjunta(A))
    reduced = escalona(table, reducida=True) if is_classic() else ElimGJF(table)
    return page.show(work_of(reduced).page()).show(named("A^+", X))


def _unknowns(A: Matrix, b: Vector, names: Names) -> tuple[str, list[Piece]]:
    """A letter for the solution, and its entries. In a fit, x and y would be taken for the data."""
    if names is None:
        letter = unused_letter(A, b) if is_classic() else "x"
        return letter, [indexed(letter, k) for k in range(1, A.n + 1)]
    taken = set(map(str, [*names, *inner.parameters(A, b)]))
    return next((x for x in "xvuws" if x not in taken), "X"), unknown_names(A.n, given=names)


def _least_squares_page(A: Matrix, right: Matrix, x: Vector, names: Names = None) -> Page:
    b, N = right | 1, null_basis(A)
    gram, moments = adjunta(A) * A, adjunta(A) * b
    letter, unknowns = _unknowns(A, b, names)
    X = f"#{letter}"
    page = Page().show(side_by_side(named("A", A), named("#b", b)))
    show_least_error(page, A, b, X)
    if is_classic() and A.n:
        page.show(written_system(gram, moments, unknowns))
        page.show(solving_page(gram, moments, unknowns))
    if N.n:
        page.say(
            tr(
                "They have many solutions. The shortest is orthogonal to the null space, so add "
                "{equations}, where the columns of {N} are a basis of it."
            ),
            equations=maths(f"N^H {X} = #0", A),
            N=named("N", N),
        ).because(partial(kernel_page, A, N, names=unknowns))
    solution = tr("The least-squares solution is {solution}.")
    if is_classic():
        if N.n:
            left, side = gram.apila(adjunta(N)), moments.concatena(V0(N.n))
            page.show(written_system(left, side, unknowns))
            page.because(partial(solving_page, left, side, unknowns))
        page.say(solution, solution=point_line(unknowns, x))
        page.say(tr("The projection of {b} on the column space is"), b=maths("#b"))
        page.show(named(f"A {X}", A * x)).because(partial(product_page, A, x))
        page.say(tr("The error, and its length, are"))
    else:
        page.say(tr("Eliminate by rows:")).show(work_of(_reduced(A, adjunta(A) * right)).page())
        if names:
            page.say(solution, solution=point_line(unknowns, x))
        page.show(side_by_side(named(X, x), named(f"A {X}", A * x)))
        page.because(partial(product_page, A, x))
    name, error = f"#b - A {X}", b - A * x
    page.show(side_by_side(named(name, error), named(f"||{name}||", length(error))))
    return page.because(partial(squares_page, [(name, error)]))
