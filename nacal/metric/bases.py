"""Orthogonal bases: Gram-Schmidt, completing a basis, and the QR factorisation."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

import sympy

from nacal.course.orthogonal import orthogonalised
from nacal.course.reasons import product_page
from nacal.course.snapshot import check_equal
from nacal.course.subspace import without_zeros
from nacal.errors import NoExiste
from nacal.language import tr
from nacal.metric.adjoint import adjunta
from nacal.metric.divisors import denominators, factors_of
from nacal.metric.lengths import (
    as_columns,
    dot,
    length,
    primitive,
    reciprocal,
    scaled,
    unit,
)
from nacal.metric.products import (
    ColumnsLike,
    assumed_by,
    columns_of,
    euclidean,
    inner_product,
    leading_minors,
)
from nacal.metric.reasons import dots_page, squares_page
from nacal.notation.aliases import MatrixLike
from nacal.notation.matrix import I, Matrix
from nacal.notation.results import Factorisation, part
from nacal.notation.vector import Vector
from nacal.notation.work import gathers, worked
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import Over, combination, equation, listed, subtracted
from nacal.render.pieces import EQUALS, POSITIVE, Formula, Row, separated
from nacal.render.results import named, numbered
from nacal.scalars.exact import exact, to_sympy
from nacal.scalars.operations import quotient
from nacal.scalars.signs import generic_sign
from nacal.settings import is_classic

_PROJECTIONS = (
    r"-\sum_{j<k}\frac{\langle\boldsymbol{q}_j,\boldsymbol{v}\rangle}"
    r"{\langle\boldsymbol{q}_j,\boldsymbol{q}_j\rangle}\boldsymbol{q}_j"
)
_MOST_COLUMNS_TOLD = 6
#: The work for a vector with this many projections is left folded.
_MOST_PROJECTIONS_TOLD = 10


class QR(Factorisation):
    """The result of `qr`."""

    _fields = ("Q", "R")
    Q, R = part(0), part(1)


@gathers
def gram_schmidt(
    A: ColumnsLike, producto: MatrixLike | None = None, normaliza: int = False, rep: int = 0
) -> Matrix:
    r"""An orthogonal basis of the column space, as the columns of a matrix.

    Take from each column its projections on the vectors already found, and drop it if nothing is
    left. The result has ``tex`` and ``supuestos``.

    Parameters
    ----------
    A
        A matrix, a system of vectors or a subspace.
    producto
        The matrix G of the inner product :math:`\langle u,v\rangle = u^{\mathsf{H}}Gv`. Where its
        parameters decide whether it is positive definite, it is taken to be.
    normaliza
        Give the vectors length 1.
    rep
        Display the work.

    Raises
    ------
    ValueError
        If `producto` is not Hermitian and positive definite, or the entries are in GF(p).

    Examples
    --------
    >>> print(gram_schmidt(Matrix([[1, 2, 1], [1, 2, 3]])))
    | 1 -1|
    | 1  1|
    >>> G = Matrix([[2, 1], [1, 1]])
    >>> Q = gram_schmidt(I(2), producto=G, normaliza=True)
    >>> ~Q * G * Q == I(2)
    True
    """
    inherited, A = assumed_by(A), euclidean(columns_of(A))
    G = inner_product(producto, A.m)
    W = orthogonal_basis(A, G)
    Q = Matrix(as_columns((unit(w, G) for w in W), A.m) if normaliza else W)
    work = partial(_gram_schmidt_page, A, G, Q.copy(), bool(normaliza))
    return worked(Q, work, rep, assumed=inherited + _kept_non_zero(W, G))


@gathers
def completa_base(A: ColumnsLike, producto: MatrixLike | None = None, rep: int = 0) -> Matrix:
    """Extend orthogonal columns to an orthogonal basis of the whole space.

    The columns of `A` come first, unchanged. The others are what Gram-Schmidt leaves of the
    columns of I, cleared of fractions. The options are those of `gram_schmidt`.

    Raises
    ------
    ValueError
        If a column is zero, or two are not orthogonal. The message names them.

    Examples
    --------
    >>> print(completa_base(Matrix([Vector([1, 1, 1])])))
    | 1  2  0|
    | 1 -1  1|
    | 1 -1 -1|
    """
    inherited, A = assumed_by(A), euclidean(columns_of(A))
    G = inner_product(producto, A.m)
    _check_orthogonal(A, G)
    new = list(orthogonal_basis(A.concatena(I(A.m)), G))[A.n :]
    B = Matrix(as_columns([*A, *map(primitive, new)], A.m))
    return worked(
        B, partial(_completion_page, A, G, B.copy()), rep, assumed=inherited + _kept_non_zero(B, G)
    )


@gathers
def qr(A: ColumnsLike, rep: int = 0) -> QR:
    """The factorisation A = QR: rank(A) orthonormal columns, times a matrix in row echelon form.

    The result unpacks as ``Q, R``, and has ``Q``, ``R``, ``tex`` and ``supuestos``. The pivots of R
    are positive; with parameters, a factor is left with its sign, so that no modulus is needed.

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
    >>> A = Matrix([[3, 1], [4, 3]])
    >>> Q, R = qr(A)
    >>> print(R)
    |5 3|
    |0 1|
    >>> Q * R == A and ~Q * Q == I(2)
    True
    """
    inherited, A = assumed_by(A), euclidean(columns_of(A))
    orthogonal = orthogonal_basis(A)
    W = list(map(primitive, orthogonal))
    scales = [reciprocal(length(w)) for w in W]
    Q = as_columns(map(scaled, W, scales), A.m)
    R = ~as_columns(map(scaled, (adjunta(w) * A for w in W), scales), A.n)
    work = partial(_qr_page, A, Q.copy(), R.copy())
    return worked(QR((Q, R)), work, rep, assumed=inherited + _kept_non_zero(orthogonal, None))


def orthogonal_basis(A: Matrix, G: Matrix | None = None) -> Matrix:
    """The columns that Gram-Schmidt does not turn into zero."""
    return without_zeros(orthogonalised(A, G))


def orthogonalising_page(B: Matrix) -> Page:
    """Gram-Schmidt on the columns of `B`, for a line that states its result."""
    page = Page().show(named("B", B))
    with_projections(page, B, None, column_names("B", B.n))
    return page


def with_projections(page: Page, A: Matrix, G: Matrix | None, columns: list[str]) -> Matrix:
    """Write Gram-Schmidt on `page`, given the names of the columns, and return the basis."""
    page.say(tr("Take from each column {v} its projections on the earlier vectors:"), v=maths("v"))
    total = tr("sum of {terms}", terms="(<q_j, v>/<q_j, q_j>) q_j")
    page.show(Row(maths("q_k = v"), Formula(_PROJECTIONS, f" - {total}")))
    basis: list[Vector] = []
    for name, v, q in zip(columns, A, orthogonalised(A, G), strict=True):
        if len(basis) == A.m:
            page.say(tr("These vectors span the whole space, so the other columns add nothing."))
            break
        working = partial(_column_page, name, v, q, list(basis), G)
        if len(basis) < _MOST_PROJECTIONS_TOLD or q.es_nulo():
            page.show(working())
        else:
            page.show(named(f"q_{len(basis) + 1}", q)).because(working)
        if q.no_es_nulo():
            basis.append(q)
    return as_columns(basis, A.m)


def _column_page(name: str, v: Vector, q: Vector, basis: list[Vector], G: Matrix | None) -> Page:
    """How `q` is what is left of the column `v`, less its projections on `basis`."""
    page, k = Page(), len(basis)
    shares = [quotient(exact(dot(w, v, G)), exact(dot(w, w, G))) for w in basis]
    if basis:
        pairs = [(f"q_{j}", name, w, v) for j, w in enumerate(basis, 1)]
        pairs.append((f"q_{k}", f"q_{k}", basis[-1], basis[-1]))  # the others were given before
        products = (Row(maths(f"<{i}, {j}>"), EQUALS, dot(x, y, G)) for i, j, x, y in pairs)
        page.show(*separated(products)).because(partial(dots_page, pairs, G))
    terms = [subtracted(to_sympy(x), w) for x, w in zip(shares, basis, strict=True) if x != 0]
    if q.no_es_nulo():
        start = [maths(f"q_{k + 1}"), Row(EQUALS, v)] if terms else [maths(f"q_{k + 1} = {name}")]
        return page.show(*start, *terms, Row(EQUALS, q))
    if terms:
        page.show(v, *terms, Row(EQUALS, q))
    return page.say(tr("Nothing is left of {column}, so it is dropped."), column=maths(name))


def with_unit_columns(page: Page, W: Matrix, G: Matrix | None = None) -> Page:
    """`page`, with the last step before the vectors q become orthonormal columns."""
    cleared = list(map(primitive, W))
    if cleared != list(W):
        page.say(tr("Any multiples of them serve, so clear fractions and common factors:"))
        page.show(numbered("q", cleared))
    return with_division(page, cleared, "q", G)


def with_division(
    page: Page, vectors: Iterable[Vector], letter: str = "v", G: Matrix | None = None
) -> Page:
    """`page`, with the lengths that the vectors of that name are divided by."""
    page.say(tr("Divide each vector by its length, and take them as columns:"))
    names = [(f"{letter}_{k}", v) for k, v in enumerate(vectors, 1)]
    lengths = (named(f"||{name}||", length(v, G)) for name, v in names)
    return page.show(*separated(lengths)).because(partial(squares_page, names, G))


def with_product(page: Page, A: Matrix, G: Matrix) -> None:
    """Say on `page` that the columns of `A` are multiplied through `G`."""
    product = maths("<u, v> = u^H G v", A, G)
    page.say(tr("The inner product is {product}, with {G}."), product=product, G=named("G", G))


def column_names(letter: str, n: int) -> list[str]:
    """The names of the columns of a matrix."""
    start = f"#{'e' if letter == 'I' else letter.lower()}_" if is_classic() else f"{letter}_|"
    return [f"{start}{j}" for j in range(1, n + 1)]


def _kept_non_zero(W: Matrix, G: Matrix | None) -> list[sympy.Expr]:
    """Enough to assume: where these vectors are defined and not zero, they are such a basis."""
    squares = [dot(w, w, G) for w in W if any(x.free_symbols for x in w)]
    return denominators(W) + factors_of(squares)


def _check_orthogonal(A: Matrix, G: Matrix | None) -> None:
    gram = adjunta(A) * (A if G is None else G * A)
    for j in range(1, A.n + 1):
        if (A | j).es_nulo():
            raise NoExiste(tr("Column {j} is zero, so it is in no basis.", j=j))
    message = tr(
        "Columns {i} and {j} are not orthogonal: their inner product is {left}. "
        "Use gram_schmidt first."
    )
    check_equal(gram, gram.diag().diag(), message)


def _opening(A: Matrix, G: Matrix | None) -> Page:
    page = Page().show(named("A", A))
    if is_classic() and A.n:
        page.say(tr("Call its columns {names}."), names=listed(map(maths, column_names("A", A.n))))
    if G is not None:
        with_product(page, A, G)
        if open_ := [Row(x, POSITIVE) for x in leading_minors(G) if generic_sign(x) is None]:
            page.say(tr("Assuming {conditions}."), conditions=listed(open_))
    return page


def _gram_schmidt_page(A: Matrix, G: Matrix | None, Q: Matrix, normalise: bool) -> Page:
    page = _opening(A, G)
    W = with_projections(page, A, G, column_names("A", A.n))
    if not W.n:
        return page.say(tr("The columns span only the zero vector, so the basis is empty."))
    if normalise:
        return with_unit_columns(page, W, G).show(named("Q", Q))
    return page.say(tr("The orthogonal basis is the columns of {Q}."), Q=named("Q", Q))


def _completion_page(A: Matrix, G: Matrix | None, B: Matrix) -> Page:
    page = _opening(A, G)
    page.say(tr("The columns are orthogonal. Go on with those of {I}."), I=maths("I"))
    with_projections(page, A.concatena(I(A.m)), G, column_names("A", A.n) + column_names("I", A.m))
    page.say(tr("With the new vectors cleared of fractions, the basis is the columns of"))
    return page.show(named("B", B))


def _qr_page(A: Matrix, Q: Matrix, R: Matrix) -> Page:
    page = _opening(A, None)
    if not Q.n:
        return page.say(tr("The matrix has rank 0, so its factors are empty."))
    with_unit_columns(page, with_projections(page, A, None, column_names("A", A.n)))
    page.show(named("Q", Q))
    _with_coefficients(page, A, Q, R)
    page.say(
        tr("Since {orthonormal}, the other factor of {product} is"),
        orthonormal=maths("Q^H Q = I", A),
        product=maths("A = Q R"),
    )
    return page.show(named("R = Q^H A", R, A)).because(lambda: product_page(adjunta(Q), A))


def _with_coefficients(page: Page, A: Matrix, Q: Matrix, R: Matrix) -> None:
    """Gram-Schmidt read backwards: each column of A in the columns of Q."""
    page.say(
        tr(
            "Call {units} the columns of {Q}. Read backwards, Gram-Schmidt writes each column of "
            "{A} in them, and its coefficients are that column of {R}:"
        ),
        units=Row(maths("u_k"), EQUALS, Over(maths("q_k"), maths("||q_k||"))),
        **{letter: maths(letter) for letter in "AQR"},
    )
    units = [maths(f"u_{k}") for k in range(1, Q.n + 1)]
    for name, column in zip(column_names("A", A.n)[:_MOST_COLUMNS_TOLD], R, strict=False):
        page.show(equation(maths(name), combination(zip(column, units, strict=True))))
    if A.n > _MOST_COLUMNS_TOLD:
        page.say(tr("The other columns go the same way."))
