"""The worked solutions of projections and angles."""

from collections.abc import Callable
from functools import partial

import sympy

from nacal.course.bases import is_orthonormal
from nacal.course.reasons import inverse_page, product_page, rank_page
from nacal.language import tr
from nacal.metric.lengths import dot, length
from nacal.metric.products import independent_columns
from nacal.metric.reasons import (
    combination_page,
    dots_page,
    show_normal_equations,
    solving_page,
    squares_page,
)
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.render.names import indexed, maths
from nacal.render.page import Page
from nacal.render.phrases import THIN, Over, combination, equation, listed, side_by_side, span_of
from nacal.render.pieces import EQUALS, PLUS, TIMES, Formula, Line, Piece, Row, factor, separated
from nacal.render.results import named, numbered

Reason = Callable[[], Page]

COSINE = Formula(r"\cos\theta", "cos(theta)")
_REAL_PART = Formula(r"\operatorname{Re}", "Re")


def outer_page(u: Vector, v: Vector) -> Page:
    """A column times a row."""
    column, row = Matrix([u]), ~Matrix([v])
    page = Page().say(tr("Each entry is one of the column times one of the row:"))
    page.show(equation(maths("u v^T"), Row(column, THIN, row), column * row))
    return page.because(partial(product_page, column, row))


def projector_page(A: Matrix, source: Reason | None, P: Matrix) -> Page:
    """The projection matrix onto the span of the columns of `A`."""
    page, B = _with_basis(Page(), A, source)
    if not B.n:
        return page.show(named("P", P))
    adjoint = inner.adjoint(B)
    gram = adjoint * B
    if is_orthonormal(B):
        page.say(tr("It is orthonormal, since with it in the columns of {Q},"), Q=maths("Q"))
        page.show(side_by_side(named("Q", B), named("Q^H Q", gram, B)))
        page.because(partial(product_page, adjoint, B))
        page.say(tr("So the projection matrix is")).show(named("P = Q Q^H", P, B))
        return page.because(partial(product_page, B, adjoint))
    page.say(
        tr("With that basis in the columns of {B}, the projection matrix is {formula}."),
        B=maths("B"),
        formula=maths("P = B (B^H B)^-1 B^H", B),
    )
    page.show(side_by_side(named("B", B), named("B^H B", gram, B)))
    page.because(partial(product_page, adjoint, B))
    inverse = inner.inverse(gram)
    page.show(equation(maths("(B^H B)^-1", B), inverse)).because(partial(inverse_page, gram))
    page.show(equation(maths("B (B^H B)^-1", B), B * inverse))
    page.because(partial(product_page, B, inverse))
    return page.show(named("P", P)).because(partial(product_page, B * inverse, adjoint))


def projection_page(A: Matrix, source: Reason | None, v: Vector, answer: Vector | Matrix) -> Page:
    """The projection of `v` onto the span of the columns of `A`."""
    page = Page()
    if isinstance(answer, Matrix):
        page.say(tr("Write each matrix as the vector of its entries, column by column."))
    page, B = _with_basis(page.show(named("v", v)), A, source)
    if B.n:
        gram, moments = inner.adjoint(B) * B, inner.adjoint(B) * v
        if gram.es_diagonal():
            _with_quotients(page, B, v)
        else:
            _with_normal_equations(page, B, v, gram, moments)
        shares = inner.inverse(gram) * moments
        multiples = combination(zip(shares, B, strict=True))
        page.show(equation(maths("#p"), multiples, answer.vec()))
        page.because(partial(combination_page, shares, B))
    return page.say(tr("The projection is {answer}"), answer=answer)


def cosine_page(u: Vector, v: Vector, value: sympy.Expr) -> Page:
    """The inner product over the two lengths."""
    product, above = dot(u, v), maths("<u, v>")
    page = Page().show(side_by_side(named("u", u), named("v", v)))
    page.show(named("<u, v>", product)).because(partial(dots_page, [("u", "v", u, v)]))
    page.show(listed([named("||u||", length(u)), named("||v||", length(v))]))
    page.because(partial(squares_page, [("u", u), ("v", v)]))
    real = Vector([product, dot(v, u)]) * Vector([1, 1]) / 2
    formula = Over(above if product == dot(v, u) else Row(_REAL_PART, above), maths("||u|| ||v||"))
    numbers = Over(real, Row(factor(length(u)), TIMES, factor(length(v))))
    return page.show(equation(COSINE, formula, numbers, value))


def _with_basis(page: Page, A: Matrix, source: Reason | None) -> tuple[Page, Matrix]:
    """`source` is the work that found the columns of `A`, if they were not given."""
    B = independent_columns(A)
    if not B.n:
        return page.say(tr("The subspace holds only the zero vector.")), B
    if B.n < A.n:
        sentence = tr("The subspace is {span}. Drop each vector that depends on the earlier ones.")
        page.say(sentence, span=span_of(A.sis())).because(partial(rank_page, A))
    page.say(tr("A basis of the subspace is")).show(numbered("u", B))
    return page.because(source) if source else page, B


def _with_quotients(page: Page, B: Matrix, v: Vector) -> None:
    """With an orthogonal basis, each coefficient is a quotient of two products."""
    names = [f"u_{k}" for k in range(1, B.n + 1)]
    terms = (Row(Over(maths(f"<{u}, v>"), maths(f"<{u}, {u}>")), THIN, maths(u)) for u in names)
    formula = Line(Row(maths("#p"), EQUALS), *separated(terms, PLUS))
    if B.n == 1:
        page.say(tr("The projection on a line is {formula}."), formula=formula)
    else:
        page.say(tr("The basis is orthogonal, so the projection is {formula}."), formula=formula)
    for name, u in zip(names, B, strict=True):
        pairs = [(name, "v", u, v), (name, name, u, u)]
        page.show(listed(named(f"<{i}, {j}>", dot(x, y)) for i, j, x, y in pairs))
        page.because(partial(dots_page, pairs))


def _with_normal_equations(page: Page, B: Matrix, v: Vector, gram: Matrix, moments: Vector) -> None:
    page.say(
        tr(
            "With that basis in the columns of {B}, the projection is the {product} for which "
            "{difference} is orthogonal to them:"
        ),
        B=maths("B"),
        product=maths("#p = B x"),
        difference=maths("v - #p"),
    )
    show_normal_equations(page, B, v, ("B", "x", "v"))
    page.show(named("x", inner.inverse(gram) * moments))
    unknowns: list[Piece] = [indexed("x", k) for k in range(1, B.n + 1)]
    page.because(partial(solving_page, gram, moments, unknowns))
