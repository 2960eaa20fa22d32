"""Orthogonal columns, and the orthogonal diagonalisation of a symmetric matrix."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import sympy

from nacal.algebra.extension import Extension
from nacal.algebra.polynomial import Power
from nacal.algebra.roots import may_be_a_root
from nacal.course.characteristic import roots_page
from nacal.course.congruence import check_symmetric
from nacal.course.elimination import Elim
from nacal.course.reasons import kernel_page, product_page
from nacal.course.snapshot import Snapshot, SpectrumLike, check_real
from nacal.course.spectrum import descending, spectrum_of
from nacal.course.subspace import null_basis
from nacal.engine import generic, kernels
from nacal.engine.spectrum import Spectrum
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike, SubstitutionsLike
from nacal.notation.history import attribute
from nacal.notation.matrix import I, Matrix
from nacal.notation.structure import are_same
from nacal.notation.transformation import T
from nacal.notation.vector import Vector
from nacal.notation.work import gathers, worked
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import THIN, Over, equation, flat_vector, listed
from nacal.render.pieces import EQUALS, MINUS, Line, Row
from nacal.scalars.assumptions import Assumptions
from nacal.scalars.exact import Scalar, exact, to_sympy
from nacal.scalars.fields import Lines
from nacal.scalars.operations import square_root
from nacal.scalars.sums import rational_content
from nacal.settings import is_classic

#: In all the eigenvectors together, which is what a general matrix of order 20 has.
MOST_TERMS = 20**3


def orthogonalised(A: Matrix, G: Matrix | None = None) -> Matrix:
    """Gram-Schmidt: take from each column its projection on each of the earlier ones.

    `G` is the matrix of the inner product, if that is not the usual one.
    """
    Q = A.copy()
    for j in range(1, Q.n + 1):
        q = Q | j
        conjugate = inner.bra(q) if G is None else inner.bra(q) * G
        if q.no_es_nulo() and j < Q.n:
            shares = conjugate * (Q | slice(j + 1, None)) / (conjugate * q)
            Q & T([(-share, j, k) for k, share in enumerate(shares, j + 1)])
    return Q


def projections_page(A: Matrix) -> Page:
    """The work of `orthogonalised`, with the usual inner product."""
    page = Page().say(tr("Take from each vector its projection on each of the earlier ones:"))
    earlier: list[Vector] = []
    for v, result in zip(A, orthogonalised(A), strict=True):
        shares = (Row(MINUS, Over(inner.bra(q) * v, inner.bra(q) * q), THIN, q) for q in earlier)
        page.show(equation(Line(v, *shares), result) if earlier else v)
        if result.no_es_nulo():
            earlier.append(result)
    return page


def normalised(A: Matrix, which: str = "Columnas") -> Matrix:
    """`A` with its columns or its rows scaled to length 1."""
    if which not in ("Columnas", "Filas", "columnas", "filas"):
        raise ValueError(
            tr("The option must be 'Columnas' or 'Filas', not {value}.", value=quoted(which))
        )
    if which in ("Filas", "filas"):
        return ~normalised(~A)
    return inner.refilled(A.copy(), [inner.scalars(column.normalizado()) for column in A])


class OrthogonallySimilar(Matrix):
    """The result of `DiagonalizaO`."""

    Q: Matrix
    espectro: list[sympy.Expr]

    @attribute
    def P(self) -> Matrix:
        """The change of basis, ``Q``."""
        return self.Q


@gathers
def DiagonalizaO(
    A: MatrixLike,
    espectro: SpectrumLike | None = None,
    Rep: int = 0,
    sust: SubstitutionsLike = (),
    *,
    rep: int = 0,
) -> OrthogonallySimilar:
    """Diagonalise a real symmetric matrix with an orthonormal basis of eigenvectors.

    The result D has ``Q`` (or ``P``) with ``~Q*A*Q == D`` and ``~Q*Q == I``, ``espectro`` and
    ``tex``. The options are those of `DiagonalizaS`.

    Raises
    ------
    ValueError
        If the matrix is not real and symmetric, or the spectrum is wrong. Also if the eigenvectors
        are too long to write, as they are for an irreducible polynomial of degree 21.

    Examples
    --------
    >>> A = Matrix([[2, 1], [1, 2]])
    >>> D = DiagonalizaO(A, [3, 1])
    >>> print(D.Q)
    |-sqrt(2)/2  sqrt(2)/2|
    | sqrt(2)/2  sqrt(2)/2|
    >>> ~D.Q * A * D.Q == D == Vector([1, 3]).diag()
    True
    """
    snapshot = Snapshot(A, sust)
    A = snapshot.computed.copy()
    check_symmetric(A)
    check_real(A)
    spectrum = spectrum_of(A, espectro, snapshot.pairs, Rep or rep, partial(_check_length, A))
    diagonal = [next(y for y in spectrum if are_same(x, y)) for x in reversed(spectrum)]
    bases = {value: Matrix(list(map(_cleared, basis))) for value, basis in _eigenbases(A, diagonal)}
    unit = {value: [q.normalizado() for q in _orthogonal(B)] for value, B in bases.items()}

    D = OrthogonallySimilar(Vector(diagonal).diag())
    D.Q = Matrix([unit[value].pop(0) for value in diagonal])
    D.espectro = descending(spectrum)
    # The pivots keep each basis independent, so no real length that is divided by is zero.
    pivots = (Elim(A - value * I(A.n)).supuestos for value in bases if inner.parameters(A))
    work = partial(_explanation, A, bases, Matrix(D.Q), Matrix(D))
    return worked(D, work, Rep or rep, assumed=Assumptions(*pivots))


def _check_length(A: Matrix, spectrum: list[Scalar]) -> None:
    """Each entry of an eigenvector has as many terms as its eigenvalue has degree."""
    if A.n**3 <= MOST_TERMS or not any(to_sympy(x).has(sympy.CRootOf) for x in spectrum):
        return
    powers = Spectrum(inner.columns(A), None).factors
    terms = A.n * sum(power.times * power.prime.degree**2 for power in powers)
    if terms > MOST_TERMS:
        raise ValueError(
            tr(
                "With eigenvalues of degree {degree}, the eigenvectors would have {terms} terms, "
                "past the limit of {limit}.",
                degree=max(power.prime.degree for power in powers),
                terms=terms,
                limit=MOST_TERMS,
            )
        )


def _eigenbases(A: Matrix, values: list[sympy.Expr]) -> Iterator[tuple[sympy.Expr, Matrix]]:
    """Each eigenvalue, with the null basis that `Elim` gives but for positive factors.

    For the roots of an irreducible polynomial p it is found once, in K[x]/(p).
    """
    spectrum, found = Spectrum(inner.columns(A), None), {}
    for value in dict.fromkeys(values):
        is_numbered = value.has(sympy.CRootOf) and not spectrum.parameters
        powers = spectrum.factors if is_numbered else []
        matches = [power for power in powers if may_be_a_root(power.prime.scalars(), value)]
        if len(matches) != 1 or matches[0].prime.degree < 3:
            yield value, null_basis(A - value * I(A.n))
            continue
        if (power := matches[0]) not in found:
            found[power] = _kernel(spectrum, power)
        basis = [[exact(x.polynomial.at(value)) for x in v] for v in found[power]]
        yield value, inner.matrix(basis)


def _kernel(A: Spectrum, power: Power) -> Lines:
    """The null basis of A - λI with each free unknown at 1, for any root λ of a factor."""
    field = Extension(power.prime)
    if power.times > 1:
        return kernels.kernel(field, generic.shifted(field.lifted(A.columns), -field.root))
    v = next(filter(any, (list(map(field.element, column)) for column in A.adjugate)))
    scale = field.divide(field.one, next(filter(None, reversed(v))))
    return [[scale * x for x in v]]


def _orthogonal(basis: Matrix) -> list[Vector]:
    return list(map(_cleared, basis.GS()) if basis.n > 1 else basis)


def _cleared(v: Vector) -> Vector:
    """A multiple of `v` with no parameter in a denominator, and no common rational factor.

    `algebra.content` also cancels factors such as a - 1, which would turn some columns of Q round.
    """
    for k in range(v.n):
        if (denominator := sympy.denom(v[k])).free_symbols:
            v = v * denominator
    return v / sympy.gcd_list([rational_content(x) for x in v if x != 0] or [1])


def _explanation(A: Matrix, bases: dict[sympy.Expr, Matrix], Q: Matrix, D: Matrix) -> Page:
    page = Page().say(tr("The eigenvalues are {values}."), values=listed(D.diag()))
    page.because(partial(roots_page, A))
    for value, basis in bases.items():
        page.say(
            tr("For {eigenvalue}: {shifted}"),
            eigenvalue=Row(maths("lambda"), EQUALS, value),
            shifted=Row(maths("A - lambda I"), EQUALS, A - value * I(A.n)),
        )
        page.say(tr("A basis of its null space is {basis}"), basis=_as_a_list(basis))
        page.because(partial(kernel_page, A - value * I(A.n), basis))
        if basis.n > 1 and (orthogonal := basis.GS()) != basis:
            page.say(tr("Gram-Schmidt makes it orthogonal: {basis}"), basis=_as_a_list(orthogonal))
            page.because(partial(projections_page, basis))
    page.say(tr("Divide each vector by its length, and take them as columns:"))
    page.show(maths("Q"), EQUALS, Q).because(partial(_lengths_page, bases))
    return page.show(maths("Q^TAQ"), EQUALS, D).because(partial(_check_page, A, Q))


def _as_a_list(basis: Matrix) -> object:
    return listed(basis) if is_classic() else basis.sis()


def _lengths_page(bases: dict[sympy.Expr, Matrix]) -> Page:
    page, bar = Page(), maths("||")
    for q in (q for basis in bases.values() for q in _orthogonal(basis)):
        page.show(equation(Row(bar, flat_vector(q), bar), square_root(exact(q * q))))
    return page


def _check_page(A: Matrix, Q: Matrix) -> Page:
    page = Page().say(
        tr(
            "Each column of {Q} is a unit eigenvector, orthogonal to the rest: {images} and {unit}."
        ),
        Q=maths("Q"),
        images=equation(maths("AQ"), maths("QD")),
        unit=equation(maths("Q^TQ"), maths("I")),
    )
    if any(x.has(sympy.CRootOf) for x in Q.vec()):
        return page
    page.show(equation(maths("AQ"), A * Q)).because(partial(product_page, A, Q))
    return page
