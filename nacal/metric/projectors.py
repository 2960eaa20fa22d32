"""Outer products, projection matrices and angles."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import sympy

from nacal.course.ambient import basis_of
from nacal.course.members import Shape, flat, shape_of, shaped
from nacal.course.number_result import Valued, bare
from nacal.course.snapshot import MemberLike, as_vector
from nacal.course.subspace import SubEspacio, span
from nacal.errors import NoExiste, WrongKind
from nacal.language import quoted, tr
from nacal.metric.divisors import factors_of
from nacal.metric.lengths import dot
from nacal.metric.products import (
    ColumnsLike,
    assumed_by,
    columns_of,
    euclidean,
    independent_columns,
    rank_factors,
)
from nacal.metric.projection_work import cosine_page, outer_page, projection_page, projector_page
from nacal.notation import inner
from nacal.notation.aliases import VectorLike
from nacal.notation.matrix import M0, Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.notation.work import gathers, work_of, worked
from nacal.render.page import Page
from nacal.scalars.assumptions import Assumptions
from nacal.scalars.exact import from_sympy, to_sympy
from nacal.scalars.fields import check_has_lengths
from nacal.scalars.operations import has_root_of_a_sum, normal_form, square_root
from nacal.scalars.signs import may_vanish


def diada(u: VectorLike, v: VectorLike, *, rep: int = 0) -> Matrix:
    """The outer product, whose entry (i, j) is ``(u|i) * (v|j)``. Nothing is conjugated.

    Examples
    --------
    >>> print(diada(Vector([1, 2]), Vector([3, 4, 5])))
    | 3  4  5|
    | 6  8 10|
    """
    u, v = as_vector(u).copy(), as_vector(v).copy()
    return worked(Matrix([u]) * ~Matrix([v]), partial(outer_page, u, v), rep, assumed=())


@gathers
def proyector(U: ColumnsLike, *, rep: int = 0) -> Matrix:
    """The matrix of the orthogonal projection onto a subspace. It has ``tex`` and ``supuestos``.

    Parameters
    ----------
    U
        A `SubEspacio`, or a system whose elements span it. So a `Matrix` stands for its column
        space, and a lone `Vector` for its line. Complex entries are conjugated.
    rep
        Display the work.

    Examples
    --------
    >>> P = proyector(Sistema([Vector([1, 2])]))
    >>> print(P)
    |1/5 2/5|
    |2/5 4/5|
    >>> P * P == P == ~P
    True
    >>> proyector(Matrix([[1, 1], [1, a]])).supuestos
    [a - 1]
    """
    A = _generators(U, _subspace(U))
    B = independent_columns(A)
    P = B * inner.inverse(inner.adjoint(B) * B) * inner.adjoint(B) if B.n else M0(B.m)
    work = partial(projector_page, A, _basis_work(U), P.copy())
    return worked(P, work, rep, assumed=_assumed(U, B))


@gathers
def projection(v: MemberLike, U: ColumnsLike, rep: int = 0) -> Vector | Matrix:
    """`proyeccion` onto a subspace. If it is a space of matrices, `v` and the result are too."""
    space = _subspace(U, _shape(v))
    entries = flat(v, space.Rn).copy()
    check_has_lengths(entries.modulo)
    A = _generators(U, space)
    B = independent_columns(A)
    shares = inner.inverse(inner.adjoint(B) * B) * (inner.adjoint(B) * entries)
    nearest = shaped(B * shares if B.n else 0 * entries, space.Rn)
    work = partial(projection_page, A, _basis_work(U), entries, nearest.copy())
    return worked(nearest, work, rep, assumed=_assumed(U, B))


@gathers
def coseno(u: MemberLike, v: MemberLike, *, rep: int = 0) -> sympy.Expr:
    """The cosine of the angle between two vectors: their dot product over their lengths.

    With complex entries it is the real part of that quotient, with `u` conjugated. Where
    parameters can make a vector zero, a warning says what is assumed, unless `rep` shows the work.

    Raises
    ------
    ValueError
        If one of them is zero, or their sizes differ.

    Examples
    --------
    >>> coseno(Vector([1, 0]), V1(2))
    sqrt(2)/2
    """
    u, v = as_vector(u), flat(v, _shape(u))
    if u.es_nulo() or v.es_nulo():
        raise NoExiste(tr("A zero vector makes no angle with another."))
    cosine = Valued()
    cosine.valor = _cosine(u, v)
    assumed = filter(may_vanish, factors_of([dot(u, u), dot(v, v)]))
    work = partial(cosine_page, u, v, cosine.valor)
    return bare(worked(cosine, work, assumed=list(assumed)), rep)


def _cosine(u: Vector, v: Vector) -> sympy.Expr:
    above = to_sympy(normal_form(from_sympy((dot(u, v) + dot(v, u)) / 2)))
    lengths = to_sympy(square_root(from_sympy(dot(u, u) * dot(v, v))))
    if has_root_of_a_sum(lengths):  # which reads better left in the denominator
        return above / lengths
    return to_sympy(normal_form(from_sympy(above / lengths)))


def _generators(U: ColumnsLike, space: SubEspacio) -> Matrix:
    """The vectors as they were given, or a basis if it was the subspace that was given."""
    if isinstance(U, SubEspacio) or not space.dim:
        return euclidean(basis_of(space))
    return euclidean(columns_of(Sistema(U) if isinstance(U, (list, tuple)) else U))


def _basis_work(U: ColumnsLike) -> Callable[[], Page] | None:
    return work_of(U).page if isinstance(U, SubEspacio) else None


def _assumed(U: ColumnsLike, B: Matrix) -> Assumptions:
    """Wherever `B` is a basis, BᴴB has an inverse."""
    return Assumptions(assumed_by(U), partial(rank_factors, B))


def _shape(v: MemberLike) -> Shape:
    return shape_of(v if isinstance(v, Matrix) else as_vector(v))


def _subspace(U: ColumnsLike, shape: Shape | None = None) -> SubEspacio:
    """`U` as a subspace. `shape` says where an empty system lies."""
    if isinstance(U, SubEspacio):
        return U
    if isinstance(U, Matrix):
        return span(U)
    if isinstance(U, Vector):
        U = [U]
    if not isinstance(U, (Sistema, list, tuple)):
        raise WrongKind(
            tr("A subspace or a system of generators is needed, not {value}.", value=quoted(U))
        )
    return SubEspacio(Sistema(U), Rn=None if len(U) else shape)
