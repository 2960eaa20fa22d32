"""The Schur form: triangular, in an orthonormal basis."""

from __future__ import annotations

from functools import partial

import sympy

from nacal.algebra.roots import splitting_degree
from nacal.engine import generic
from nacal.forms import forma_jordan
from nacal.language import tr
from nacal.metric.adjoint import adjunta
from nacal.metric.bases import column_names, orthogonal_basis, with_projections, with_unit_columns
from nacal.metric.divisors import branch_cuts, denominators
from nacal.metric.eigenspaces import checked_roots, is_tangled, simple_eigenvector, spectrum_page
from nacal.metric.lengths import as_columns, primitive, reciprocal, scaled
from nacal.metric.products import euclidean
from nacal.metric.spectral import espectral
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike
from nacal.notation.matrix import Matrix
from nacal.notation.properties import square_order
from nacal.notation.results import Form
from nacal.notation.vector import Vector
from nacal.notation.work import gathers, page_of, worked
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import side_by_side
from nacal.render.results import named
from nacal.scalars.exact import Columns, Scalar, from_sympy, to_sympy
from nacal.scalars.fields import Field, Lines, field_of
from nacal.scalars.operations import conjugate, is_real, normal_form, square_root
from nacal.scalars.radicands import positive_root

#: The basis mixes all the eigenvalues, so an entry may have as many terms as their field's degree.
LARGEST_DEGREE = 120


@gathers
def schur(A: MatrixLike, rep: int = 0) -> Form:
    """The Schur form: upper triangular, with the eigenvalues on its diagonal.

    Gram-Schmidt on a Jordan basis keeps the span of its first k vectors, which A sends into
    itself. The result U has a unitary ``P`` with ``adjunta(P)*A*P == U``, ``tex`` and
    ``supuestos``. For a normal matrix it is the result of `espectral`.

    Parameters
    ----------
    rep
        Display the work.

    Raises
    ------
    ValueError
        If the matrix is not square, or lives in GF(p). Also if it is not normal, has order over 3,
        and its eigenvalues are too tangled, as those of an irreducible polynomial of degree 6 are.

    Examples
    --------
    >>> A = Matrix([[1, 1], [-1, 3]])
    >>> U = schur(A)
    >>> U.diag(), U.es_triangularSup()
    (Vector([2, 2]), True)
    >>> A * U.P == U.P * U and ~U.P * U.P == I(2)
    True
    """
    A = euclidean(A)
    square_order(A)
    if A * adjunta(A) == adjunta(A) * A:
        return espectral(A, rep)
    _check_degree(A.n, [to_sympy(root.value) for root in checked_roots(A)])
    J = forma_jordan(A)
    values = list(J.diag())
    W, squares, products = (_without_division if any(map(is_tangled, values)) else _plainly)(A, J)
    scales = [reciprocal(positive_root(square)) for square in squares]
    columns = []
    for j, column in enumerate(products):
        above = [
            _over_lengths(column[i], [squares[i], squares[j]], scales[i] * scales[j])
            for i in range(j)
        ]
        columns.append([*above, from_sympy(values[j])] + [0] * (A.n - j - 1))
    U = inner.matrix_as(Form, columns)
    U.P = as_columns(map(scaled, W, scales), A.n)
    work = partial(_explanation, A, J.copy(), J.P.copy(), U.P.copy(), U.copy())
    assumed = denominators(U.P, U) + branch_cuts(values) if inner.parameters(A) else []
    return worked(U, work, rep, assumed=assumed)


def _over_lengths(product: sympy.Expr, squares: list[sympy.Expr], scale: sympy.Expr) -> Scalar:
    """An inner product times `scale`, which is one over the roots of the two `squares`.

    Under one root, square roots of numbers may cancel.
    """
    if not any(square.has(sympy.CRootOf) or square.free_symbols for square in squares):
        scale = 1 / positive_root(to_sympy(normal_form(from_sympy(sympy.Mul(*squares)))))
    return inner.scalars(scaled(inner.vector([from_sympy(product)]), scale))[0]


def _plainly(A: Matrix, J: Form) -> tuple[Matrix, Vector, Matrix]:
    """An orthogonal basis W, its squared lengths, and a matrix whose upper part is that of W'AW."""
    W = as_columns(map(primitive, orthogonal_basis(J.P)), A.n)
    return W, (adjunta(W) * W).diag(), adjunta(W) * A * W


def _without_division(A: Matrix, J: Form) -> tuple[Matrix, Vector, Matrix]:
    """The same as `_plainly`, for eigenvalues in which a quotient is far longer than a product."""
    values = list(J.diag())
    front, left = inner.columns(J.P), []
    if len(set(values)) == A.n:
        # The last vectors are also those that Gram-Schmidt makes of the adjoint's eigenvectors,
        # from the last one backwards. Working from both ends halves the size of the entries.
        half = (A.n + 1) // 2
        front = front[:half]
        left = [inner.scalars(simple_eigenvector(~A, x)) for x in values[: half - 1 : -1]]
    tables = [front, _conjugated(front), _conjugated(left), left]
    # Roots that are too many to reduce together are carried as symbols.
    entries = sympy.Tuple(*(to_sympy(x) for t in tables for c in t for x in c))
    roots = sorted(entries.atoms(sympy.CRootOf), key=lambda r: (str(r.poly), r.index))
    masks = {r: sympy.Dummy() for r in roots} if splitting_degree(values) > LARGEST_DEGREE else {}
    tables = [_replaced(table, masks) for table in tables]
    field = field_of(inner.scalars(A), *(column for table in tables for column in table))
    v, v_bar, y, y_bar = map(field.enter_all, tables)
    W = _by_determinants(field, v, v_bar) + _by_determinants(field, y, y_bar)[::-1]
    W_bar = _by_determinants(field, v_bar, v) + _by_determinants(field, y_bar, y)[::-1]
    images = generic.product(field, field.enter_all(inner.columns(A)), W)
    squares = [field.dot(*pair) for pair in zip(W_bar, W, strict=True)]
    products = [
        [field.dot(w_bar, image) if i < j else field.zero for i, w_bar in enumerate(W_bar)]
        for j, image in enumerate(images)
    ]
    unmask = {symbol: root for root, symbol in masks.items()}
    W, (squares,), products = (
        _replaced(field.leave_all(t), unmask) for t in (W, [squares], products)
    )
    return inner.matrix(W), inner.vector(list(map(_with_moduli, squares))), inner.matrix(products)


def _by_determinants(field: Field, columns: Lines, conjugates: Lines) -> Lines:
    """Gram-Schmidt by Cramer's rule: the coefficients are cofactors of the Gram matrix."""
    gram = [[field.dot(u, v) for u in conjugates] for v in columns]
    basis = columns[:1]
    for k in range(1, len(columns)):
        minors = ([gram[i][:k] for i in range(k + 1) if i != j] for j in range(k + 1))
        cofactors = [generic.determinant(field, minor) for minor in minors]
        signed = [-x if (k - j) % 2 else x for j, x in enumerate(cofactors)]
        basis += generic.product(field, columns[: k + 1], [signed])
    return basis


def _conjugated(columns: Columns) -> Columns:
    return [list(map(conjugate, column)) for column in columns]


def _with_moduli(square: Scalar) -> Scalar:
    """A squared length, with |d| for the product of √d and its conjugate if no other is left."""
    x = to_sympy(square)
    if not x.has(sympy.conjugate):
        return square
    for bar in x.atoms(sympy.conjugate):
        if (root := bar.args[0]).is_Pow and root.exp == sympy.S.Half and is_real(root.base):
            x = x.subs(root * bar, square_root(root.base**2))
    return square if x.has(sympy.conjugate) else from_sympy(x)


def _replaced(columns: Columns, rule: dict[sympy.Expr, sympy.Expr]) -> Columns:
    if not rule:
        return columns
    return [[from_sympy(to_sympy(x).xreplace(rule)) for x in column] for column in columns]


def _check_degree(n: int, values: list[sympy.Expr]) -> None:
    if n > 3 and (degree := splitting_degree(values)) > LARGEST_DEGREE:
        raise ValueError(
            tr(
                "An orthonormal basis mixes all the eigenvalues, and these would need a field of "
                "degree {degree}, past the limit of {limit}. forma_jordan keeps them apart.",
                degree=degree,
                limit=LARGEST_DEGREE,
            )
        )


def _jordan_page(A: Matrix) -> Page:
    return page_of(forma_jordan(A))


def _explanation(A: Matrix, J: Matrix, B: Matrix, P: Matrix, U: Matrix) -> Page:
    values = list(J.diag())
    page = Page().show(named("A", A)).show(spectrum_page("A", A, values))
    page.say(tr("A Jordan basis, in the columns of {B}, makes it triangular:"), B=maths("B"))
    page.show(side_by_side(named("B", B), named("B^-1 A B", J))).because(partial(_jordan_page, A))
    page.say(
        tr("Gram-Schmidt keeps the span of the first vectors of a basis, so it stays triangular.")
    )
    if any(map(is_tangled, values)):
        page.say(tr("With each vector then scaled to length 1, it gives"))
    else:
        with_unit_columns(page, with_projections(page, B, None, column_names("B", B.n)))
    return page.show(side_by_side(named("P", P), named("P^H A P", U, A, J)))
