"""The singular value decomposition."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from itertools import pairwise

from nacal.course.reasons import kernel_page, product_page
from nacal.course.subspace import null_basis
from nacal.language import tr
from nacal.metric.adjoint import adjunta
from nacal.metric.bases import orthogonal_basis, orthogonalising_page, with_division
from nacal.metric.divisors import denominators, factors_of
from nacal.metric.eigenspaces import (
    Eigenspace,
    hermitian_eigenspaces,
    spectrum_page,
    with_eigenspaces,
)
from nacal.metric.lengths import as_columns, length, reciprocal, scaled, unit
from nacal.metric.products import euclidean
from nacal.notation.aliases import MatrixLike
from nacal.notation.matrix import Matrix
from nacal.notation.results import Factorisation, part
from nacal.notation.vector import Vector
from nacal.notation.work import gathers, worked
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import side_by_side
from nacal.render.results import named, numbered
from nacal.scalars.radicands import positive_root
from nacal.scalars.signs import generic_sign


class SVD(Factorisation):
    """The result of `svd`."""

    _fields = ("U", "S", "V")
    U, S, V = part(0), part(1), part(2)


@gathers
def svd(A: MatrixLike, rep: int = 0, *, completa: bool = False) -> SVD:
    r"""The singular value decomposition :math:`A = USV^{\mathsf{H}}`.

    In this reduced form S is diagonal, of order rank(A). It holds the roots of the non-zero
    eigenvalues of :math:`A^{\mathsf{H}}A`, descending; where parameters decide their order, it is
    the one for some positive values. The columns of U and of V are orthonormal. The result unpacks
    as ``U, S, V``, and has those names, ``tex`` and ``supuestos``.

    Parameters
    ----------
    rep
        Display the work.
    completa
        Give the full form: U and V are square, and S has the size of A.

    Raises
    ------
    ValueError
        If the entries are in GF(p), or the singular values cannot be written exactly: their
        squares have degree over 10, or `autovalores` refuses them.

    Examples
    --------
    >>> A = Matrix([[3, 0], [4, 5]])
    >>> U, S, V = svd(A)
    >>> S.diag()
    Vector([3*sqrt(5), sqrt(5)])
    >>> U * S * ~V == A
    True
    >>> print(svd(Matrix([[3, 4]]), completa=True).S)
    |5 0|
    """
    A = euclidean(A)
    spaces = hermitian_eigenspaces(adjunta(A) * A, with_kernel=False)
    W = [w for E in spaces for w in E.orthogonal]
    sigmas = [positive_root(E.value) for E in spaces for _ in E.orthogonal]
    scales = [reciprocal(length(w)) for w in W]
    V = as_columns(map(scaled, W, scales), A.n)
    U = as_columns((scaled(A * w, c / s) for w, c, s in zip(W, scales, sigmas, strict=True)), A.m)
    S = Vector(sigmas).diag()
    work = partial(_explanation, A, spaces, U.copy(), S.copy(), V.copy())
    assumed = denominators(U, V) + factors_of(E.value for E in spaces)
    if completa:
        U, V = _completed(U, adjunta(A)), _completed(V, A)
        columns = ([sigmas[i] if i == j < len(W) else 0 for i in range(A.m)] for j in range(A.n))
        S = as_columns(map(Vector, columns), A.m)
        assumed += denominators(U, V)
    work = partial(_with_its_form, work, A, len(W), U.copy(), S.copy(), V.copy())
    return worked(SVD((U, S, V)), work, rep, assumed=assumed)


def _completed(Q: Matrix, A: Matrix) -> Matrix:
    """`Q`, and then an orthonormal basis of the null space of `A`."""
    if Q.n == Q.m:
        return Q
    return as_columns([*Q, *map(unit, orthogonal_basis(null_basis(A)))], Q.m)


def _with_its_form(
    reduced: Callable[[], Page], A: Matrix, rank: int, U: Matrix, S: Matrix, V: Matrix
) -> Page:
    """The work of the reduced form, and how it is completed, or that it is not."""
    page = reduced()
    if A.m == A.n == rank:
        return page
    if S.m == S.n == rank:
        sentence = tr("This is the reduced form; with completa, {U} and {V} are square.")
        return page.say(sentence, U=maths("U"), V=maths("V"))
    for letter, Q, name, M in (("V", V, "A", A), ("U", U, "A^H", adjunta(A))):
        if Q.n > rank:
            sentence = tr("Complete {Q} with an orthonormal basis of the null space of {M}:")
            page.say(sentence, Q=maths(letter), M=maths(name, A)).because(partial(kernel_page, M))
            page.show(named(letter, Q)).because(partial(orthogonalising_page, null_basis(M)))
    return page.say(tr("Fill {S} with zeros to the size of the matrix:"), S=maths("S")).show(
        named("S", S)
    )


def _explanation(A: Matrix, spaces: list[Eigenspace], U: Matrix, S: Matrix, V: Matrix) -> Page:
    gram = adjunta(A) * A
    page = Page().show(side_by_side(named("A", A), named("A^H A", gram, A)))
    page.because(partial(product_page, adjunta(A), A))
    if not spaces:
        return page.say(tr("The matrix has rank 0, so its factors are empty."))
    values = [E.value for E in spaces for _ in E.basis]
    page.show(spectrum_page("A^H A", gram, values + [0] * (A.n - S.n)))
    page.say(tr("The singular values are the roots of those that are not zero:"))
    page.show(numbered("sigma", S.diag()))
    if any(generic_sign(E.value - F.value) is None for E, F in pairwise(spaces)):
        page.say(tr("Their order may depend on the parameters."))
    with_eigenspaces(page, "A^H A", gram, spaces)
    with_division(page, (w for E in spaces for w in E.orthogonal))
    page.show(side_by_side(named("V", V), named("S", S)))
    page.say(
        tr("Divide the image of each column by its singular value, so that {product}:"),
        product=maths("A = U S V^H", A),
    )
    return page.show(named("U = A V S^-1", U)).because(partial(product_page, A, V))
