"""The minimal polynomial, of a matrix or of one vector."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import sympy

from nacal.algebra.polynomial import Polynomial
from nacal.course.number_result import Valued, bare
from nacal.course.reasons import kernel_page, product_page
from nacal.course.ruffini import both_ways, factoring_page, spelled
from nacal.course.snapshot import as_vector
from nacal.engine import kernels, verdicts
from nacal.forms import minimal_similar
from nacal.forms.endomorphism import Endomorphism
from nacal.forms.method_option import checked_method
from nacal.forms.writing import applied_to_v, characteristic_page, iterate_name
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike, Symbolic, VectorLike
from nacal.notation.keywords import named_variable
from nacal.notation.matrix import Matrix, as_matrix
from nacal.notation.properties import square_order
from nacal.notation.work import worked
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import THIN, equation, opening, side_by_side, vector_name
from nacal.render.pieces import Formula, Row
from nacal.scalars.assumptions import assume, unconditionally
from nacal.scalars.fields import Element, Lines

_V = vector_name("v")
_F_OF_A = maths("f(A)")


class Relation(NamedTuple):
    """v, Av, ... up to the first that depends on those before, and the polynomial that says how."""

    iterates: Lines
    polynomial: Polynomial


def polinomio_minimo(
    A: MatrixLike,
    v: VectorLike | None = None,
    rep: int = 0,
    *,
    x: Symbolic | None = None,
    metodo: str = "potencias",
    variable: Symbolic | None = None,
) -> sympy.Expr:
    """The minimal polynomial: the monic f of least degree with f(A) = 0, or with f(A)v = 0.

    It divides the characteristic polynomial. With parameters, its degree may drop at special
    values: the work names them, or else a warning does. `rep` and `x` are as in
    `polinomio_caracteristico`.

    Parameters
    ----------
    v
        A vector, to have its minimal polynomial and not the matrix's.
    metodo
        ``'potencias'`` looks for the first relation between v, Av, A²v, ... ``'semejanzas'`` finds
        the polynomial of each unit vector by elementary similarities, and takes their least common
        multiple.

    Examples
    --------
    >>> polinomio_minimo(M1(3)), polinomio_caracteristico(M1(3))
    (x**2 - 3*x, x**3 - 3*x**2)
    >>> polinomio_minimo(M1(3), V1(3))
    x - 3
    >>> polinomio_minimo(M1(3), metodo='semejanzas')
    x**2 - 3*x
    """
    x = named_variable(x, variable)
    by_similarities = checked_method(metodo, "potencias", "semejanzas") == "semejanzas"
    M = Endomorphism(A, x) if v is None else _with_vector(A, v, x)
    with unconditionally():  # the polynomial has no pole, and is only at risk of being too long
        [start] = [None] if v is None else M.field.enter_all([M.others])
        f = minimal_similar.polynomial(M, start) if by_similarities else _polynomial(M, start)
    vectors = M.field.leave_all(M.identity()) if v is None else [M.others]
    assume(assumed := verdicts.conditions(verdicts.has_degree(f.degree), M.given, vectors))
    result = Valued()
    result.valor = f.at(M.x)
    return bare(worked(result, partial(_page, M, start, f, by_similarities), assumed=assumed), rep)


def _with_vector(A: MatrixLike, v: VectorLike, x: Symbolic | None) -> Endomorphism:
    A, v = as_matrix(A), as_vector(v)
    if v.n != square_order(A):
        raise ValueError(
            tr("The vector has {length} entries, and the matrix order {n}.", length=v.n, n=A.n)
        )
    return Endomorphism(Matrix(A, v.modulo), x, inner.scalars(v))


def _polynomial(A: Endomorphism, v: list[Element] | None) -> Polynomial:
    if v is not None:
        return _relation(A, v).polynomial
    if _has_simple_roots(A):
        return A.characteristic
    *_, (_, f, last) = _relations(A)
    return f * last.polynomial


def _has_simple_roots(A: Endomorphism) -> bool:
    return all(power.times == 1 for power in A.factors)


def _page(A: Endomorphism, v: list[Element] | None, f: Polynomial, by_similarities: bool) -> Page:
    is_factored = False
    if by_similarities:
        page = minimal_similar.page(A, v)
    elif v is not None:
        page = opening(A.modulus)
        _show(page, A, _relation(A, v))
    elif is_factored := _has_simple_roots(A):
        page = characteristic_page(A).say(tr("It has no repeated factor, so none can be dropped."))
    else:
        page = _unit_vectors_page(A)
    powers = A.factorisation(f)
    forms = both_ways(f, powers, A.x)
    page.say(tr("The minimal polynomial is {polynomial}."), polynomial=equation(*forms))
    if len(forms) > 1 and not is_factored:
        page.because(partial(factoring_page, f, powers, A.x))
    return page


def _unit_vectors_page(A: Endomorphism) -> Page:
    page = opening(A.modulus)
    for j, f, relation in _relations(A):
        unit = vector_name("e", j)
        if j == 1:
            page.say(tr("Start from {vector}."), vector=equation(_V, unit))
        else:
            page.say(
                tr("So far {f}, but {vector} is not zero; multiply by its polynomial."),
                f=equation(Formula("f"), spelled(f, A.x)),
                vector=equation(_V, Row(_F_OF_A, THIN, unit)),
            )
        _show(page, A, relation)
    return page.say(tr("Now the polynomial sends every vector of the standard basis to zero."))


def _relations(A: Endomorphism) -> Iterator[tuple[int, Polynomial, Relation]]:
    """The number of each unit vector e, the product f found so far, and the relation of f(A)e."""
    f = Polynomial(A.field, [A.field.one])
    for j, unit in enumerate(A.identity(), 1):
        if f.degree < A.n and not all(map(A.field.is_zero, left := A.applied(f, unit))):
            relation = _relation(A, left, A.n - f.degree)
            yield j, f, relation
            f *= relation.polynomial


def _relation(A: Endomorphism, v: list[Element], largest_degree: int | None = None) -> Relation:
    iterates = A.iterates(v, 1 + (largest_degree or A.n))
    f = Polynomial(A.field, kernels.kernel(A.field, iterates)[0][::-1])
    return Relation(iterates[: f.degree + 1], f)


def _show(page: Page, A: Endomorphism, relation: Relation) -> None:
    iterates, f = relation
    names = map(iterate_name, range(f.degree + 1))
    page.say(tr("Multiply by {A} until a vector depends on those before it:"), A=maths("A"))
    page.show(side_by_side(*map(equation, names, A.as_matrix(iterates))))
    for earlier in iterates[:-1]:
        page.because(partial(product_page, A.matrix, A.as_matrix([earlier])))
    page.say(
        tr("{relation}, which gives {polynomial}."),
        relation=equation(applied_to_v(f), vector_name("0")),
        polynomial=spelled(f, A.x),
    )
    page.because(partial(_dependence, A, relation))


def _dependence(A: Endomorphism, relation: Relation) -> Page:
    page = Page().say(tr("The coefficients are in the null space of the matrix of those vectors."))
    coefficients = A.field.leave_all([relation.polynomial.coefficients[::-1]])
    return page.show(
        kernel_page(A.as_matrix(relation.iterates), inner.matrix(coefficients, A.modulus))
    )
