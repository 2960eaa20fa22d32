"""Cholesky's factorisation of a positive definite matrix."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import sympy

from nacal.course.minors import determinant_page
from nacal.language import quoted, tr
from nacal.metric.adjoint import check_hermitian
from nacal.metric.hermitian import ldl
from nacal.metric.lengths import as_columns, scaled
from nacal.metric.products import euclidean, leading_minors
from nacal.notation.aliases import MatrixLike
from nacal.notation.matrix import Matrix
from nacal.notation.work import gathers, refusal, worked
from nacal.render.names import entry_name, maths
from nacal.render.page import Page
from nacal.render.phrases import Over, Root, equation, listed
from nacal.render.pieces import MINUS, POSITIVE, TIMES, Formula, Row, factor, piece
from nacal.render.results import named
from nacal.scalars.exact import exact, to_sympy
from nacal.scalars.fields import assumed_by_dividing
from nacal.scalars.operations import conjugate
from nacal.scalars.radicands import positive_root
from nacal.scalars.signs import generic_sign, steady_sign


class CholeskyFactor(Matrix):
    """The result of `cholesky`."""

    positivos: Sequence[sympy.Expr] = ()

    def _displayed(self) -> Page:
        return with_signs(super()._displayed(), self.positivos)


@gathers
def cholesky(A: MatrixLike, *, rep: int = 0) -> CholeskyFactor:
    r"""The lower triangular L with a positive diagonal such that :math:`A = LL^{\mathsf{H}}`.

    It exists when A is Hermitian (symmetric, if it is real) and its leading minors are positive.
    It is the L of `ldl`, with each column times the square root of its pivot. With parameters,
    ``positivos`` lists the leading minors that were taken as positive, and they are displayed.

    Parameters
    ----------
    rep
        Display the work.

    Raises
    ------
    NoExiste
        If A is not Hermitian, or a leading minor is not positive. The message names that minor.

    Examples
    --------
    >>> print(cholesky(Matrix([[4, 2], [2, 10]])))
    |2 0|
    |1 3|
    >>> cholesky(Matrix([[1, 2], [2, a]])).positivos
    [a - 4]
    """
    A = euclidean(A)
    check_hermitian(A)
    minors = leading_minors(A)
    for k, minor in enumerate(minors, 1):
        if (steady_sign(minor) or generic_sign(minor)) in (0, -1):
            message = tr(
                "The matrix is not positive definite, so it has no Cholesky factor: its leading "
                "minor of order {k} is {value}, which is not positive.",
                k=k,
                value=quoted(minor),
            )
            raise refusal(message, partial(_minors_page, A, minors[:k]), rep, assumed=())
    unit, D = ldl(A)
    L = CholeskyFactor(as_columns(map(scaled, unit, map(positive_root, D.diag())), A.n))
    L.positivos = list(dict.fromkeys(minor for minor in minors if not steady_sign(minor)))
    work = partial(_explanation, A, minors, L.copy(), tuple(L.positivos))
    return worked(L, work, rep, assumed=assumed_by_dividing(list(map(exact, L.positivos))))


def with_signs(page: Page, positive: Sequence[sympy.Expr]) -> Page:
    """`page`, with a last line that names what was taken as positive, if anything was."""
    if positive:
        conditions = listed(Row(x, POSITIVE) for x in positive)
        page.say(
            tr("The matrix is positive definite exactly when {conditions}."), conditions=conditions
        )
    return page


def _minors_page(A: Matrix, minors: list[sympy.Expr]) -> Page:
    page = Page().say(tr("The leading minors of {A} must be positive:"), A=maths("A"))
    for k, minor in enumerate(minors, 1):
        page.show(equation(Formula(rf"\Delta_{{{k}}}", f"D{k}"), minor))
        if k > 1:
            page.because(partial(determinant_page, slice(1, k) | A | slice(1, k)))
    return page


def _explanation(
    A: Matrix, minors: list[sympy.Expr], L: Matrix, positive: Sequence[sympy.Expr]
) -> Page:
    page = Page().show(named("A", A)).show(with_signs(_minors_page(A, minors), positive))
    page.say(
        tr("Equate the entries of {product}, column by column. Each gives one entry of {L}:"),
        product=maths("A = L L^H", A),
        L=maths("L"),
    )
    for j in range(1, A.n + 1):
        mirrored = [_conjugate_entry(L, j, k) for k in range(1, j)]
        for i in range(j, A.n + 1):
            known = (
                Row(MINUS, factor(i | L | k), TIMES, factor(x)) for k, x in enumerate(mirrored, 1)
            )
            rest = Row(i | A | j, *known)
            formula = Root(rest) if i == j else Over(rest, j | L | j, tight=True)
            different = {x.latex(): x for x in (formula, piece(i | L | j))}
            page.show(equation(entry_name("l", i, j), *different.values()))
    return page.show(named("L", L))


def _conjugate_entry(L: Matrix, i: int, j: int) -> sympy.Expr:
    """The conjugate of an entry, in which the root of a pivot is real whatever its parameters."""
    x = i | L | j
    roots = {
        p: sympy.Dummy(positive=True)
        for p in x.atoms(sympy.Pow)
        if p.free_symbols and not p.exp.is_Integer
    }
    return to_sympy(conjugate(exact(x.xreplace(roots)))).xreplace({d: p for p, d in roots.items()})
