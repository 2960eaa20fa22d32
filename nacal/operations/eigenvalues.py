"""Eigenvalues and canonical forms."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import sympy

from nacal.course import DiagonalizaC
from nacal.errors import NoExiste
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.properties import square_order
from nacal.notation.work import Worked, page_of, work_of
from nacal.operations import cases
from nacal.operations.fields import Input, options
from nacal.operations.operation import Operation, Solution, later, of_subspace, shown_by, solved
from nacal.readers.functions import Polynomial
from nacal.render.output import displayed
from nacal.render.page import Page
from nacal.render.phrases import change_of_basis, listed, side_by_side
from nacal.render.results import named

_MOST_IRRATIONAL_EIGENVECTORS = 4


def rows() -> Iterator[Operation]:
    """This subject's operations."""
    row = partial(
        Operation, group=tr("Eigenvalues"), inputs=[Input(tr("Matrix"))], options=options("modulo")
    )
    yield row(
        "autovalores",
        "eigenvalues",
        tr("Eigenvalues"),
        tr("The characteristic polynomial and its roots."),
        _eigenvalues,
        example={"input": "2 1 0; 1 2 0; 3 3 3"},
        in_full=_with_eigenvectors,
        lesson="lessons/14-eigenvalues",
        known_as="autovalor, valores propios, valor propio, espectro, vaps, eigenvalores, eig, "
        "eigenvals, eigenvalue, spectrum, characteristic roots",
    )
    yield row(
        "autovectores",
        "eigenspaces",
        tr("Eigenvectors"),
        tr("A basis of the eigenvectors of each eigenvalue."),
        _eigenvectors,
        inputs=[Input(tr("Matrix")), Input(tr("One eigenvalue"), "scalar", "valor", optional=True)],
        example={"input": "2 1 0; 1 2 0; 3 3 3"},
        lesson="lessons/14-eigenvalues",
        known_as="autovector, vectores propios, vector propio, autoespacio, autoespacios, "
        "subespacio propio, subespacios propios, valores y vectores propios, "
        "autovalores y autovectores, veps, eigenvectores, eigenvector, eigenvectors, eigenspace, "
        "eigenvalues and eigenvectors",
    )
    yield row(
        "polinomio_caracteristico",
        "characteristic_polynomial",
        tr("Characteristic polynomial"),
        tr("The polynomial det(xI - A)."),
        partial(_polynomial, later("forms.polinomio_caracteristico")),
        example={"input": "2 1 0; 1 2 0; 3 3 3"},
        lesson="lessons/14-eigenvalues",
        is_listed=False,
        known_as="ecuación característica, charpoly, characteristic equation",
    )
    yield row(
        "diagonaliza",
        "diagonalise",
        tr("Diagonalise"),
        tr("The diagonal form D and the eigenvectors P, with AP = PD."),
        partial(_similar, "forms.diagonaliza", "D"),
        example={"input": "1 2; 3 2"},
        cases=cases.of_diagonal,
        by_cases="discute_diagonalizable",
        lesson="lessons/14-eigenvalues",
        known_as="diagonalizar, diagonalización, forma diagonal, matriz diagonal, diagonalize, "
        "diagonalisation, diagonalization, diagonal form, eigendecomposition",
    )
    yield row(
        "discute_diagonalizable",
        "diagonalisable",
        tr("Diagonalisable, by cases"),
        tr("For which values of its parameters a matrix is diagonalisable."),
        _diagonalisable,
        options=options("en_complejos"),
        example={"input": "1 a 1; 0 1 1; 0 0 2"},
        lesson="lessons/16-parameters",
        known_as="diagonalizable, diagonalizabilidad, diagonalizable con parámetros, "
        "diagonalisability, diagonalizability",
    )
    yield row(
        "diagonaliza_ortogonalmente",
        "orthogonally_diagonalise",
        tr("Diagonalise orthogonally"),
        tr("The diagonal form of a symmetric matrix, with orthonormal eigenvectors in P."),
        _spectral,
        options=options(),
        example={"input": "2 1; 1 2"},
        lesson="lessons/15-quadratic-forms",
        known_as="diagonalizar ortogonalmente, diagonalización ortogonal, espectral, "
        "teorema espectral, descomposición espectral, orthogonally diagonalize, "
        "diagonalise orthogonally, diagonalize orthogonally, orthogonal diagonalisation, "
        "orthogonal diagonalization, spectral decomposition, spectral theorem",
    )
    yield row(
        "forma_cuadratica",
        "quadratic_form",
        tr("Quadratic form"),
        tr("The sign of a quadratic form, case by case, and its sum of squares."),
        _quadratic_form,
        inputs=[Input(tr("A polynomial, or a symmetric matrix"), "polynomial or matrix")],
        options=[],
        example={"input": "x^2 + 2x y + a y^2"},
        lesson="lessons/15-quadratic-forms",
        known_as="signo, signatura, inercia, clasifica, clasificar, "
        "clasifica la forma cuadrática, definida positiva, suma de cuadrados, "
        "completar cuadrados, criterio de Sylvester, sign, signature, inertia, classify, "
        "definiteness, positive definite, sum of squares, complete the square",
    )
    yield row(
        "congruencia",
        "congruence",
        tr("Diagonalise by congruence"),
        tr("A diagonal D = P'AP for a symmetric matrix, by the same steps on columns and rows."),
        _congruent,
        options=options(),
        example={"input": "1 2 1; 2 3 0; 1 0 2"},
        lesson="lessons/15-quadratic-forms",
        known_as="diagonaliza por congruencia, diagonalizar por congruencia, "
        "diagonalización por congruencia, diagonalise by congruence, diagonalize by congruence, "
        "congruent diagonal form",
    )
    yield row(
        "jordan",
        "jordan",
        tr("Jordan form"),
        tr("The Jordan form J and its basis P, with AP = PJ."),
        partial(_similar, "forms.forma_jordan", "J"),
        example={"input": "3 1; -1 1"},
        lesson="lessons/17-canonical-forms",
        known_as="forma de Jordan, forma Jordan, forma canónica de Jordan, matriz de Jordan, "
        "base de Jordan, Jordan form, Jordan normal form, Jordan canonical form",
    )
    yield row(
        "polinomio_minimo",
        "minimal_polynomial",
        tr("Minimal polynomial"),
        tr("The monic polynomial f of least degree with f(A) = 0."),
        partial(_polynomial, later("forms.polinomio_minimo")),
        example={"input": "2 1 0; 0 2 0; 0 0 2"},
        lesson="lessons/17-canonical-forms",
        known_as="polinomio minimal, minpoly, minimum polynomial",
    )
    yield row(
        "forma_racional",
        "rational_form",
        tr("Rational form"),
        tr("The rational, or Frobenius, form F and its basis P, with AP = PF."),
        partial(_similar, "forms.forma_racional", "F"),
        example={"input": "2 1 0; 0 2 0; 0 0 2"},
        lesson="lessons/17-canonical-forms",
        known_as="forma canónica racional, forma de Frobenius, rational canonical form, "
        "Frobenius form, Frobenius normal form",
    )


def _eigenvalues(A: Matrix) -> Solution:
    from nacal.forms import autovalores

    values = autovalores(A)
    return Solution(partial(shown_by, autovalores, A), "", listed(values), value=values)


def _eigenvectors(A: Matrix, value: sympy.Expr | None = None) -> Solution:
    """The value is the eigenspace that is asked for, or else each by its eigenvalue."""
    from nacal.forms import autoespacio

    if value is not None:
        return of_subspace(autoespacio(A, value))
    eigenvalues = _eigenvalues(A)
    spaces = {x: autoespacio(A, x) for x in dict.fromkeys(eigenvalues.value)}
    answer = Page().say(tr("Eigenvalues: {values}."), values=eigenvalues.answer)
    for x, space in spaces.items():
        sentence = tr("The eigenvectors of {value} are spanned by {basis}")
        answer.say(sentence, value=x, basis=listed(space.base))

    def work() -> Page:
        page = eigenvalues.page()
        for x, space in spaces.items():
            page.say(tr("For the eigenvalue {value}:"), value=x).show(work_of(space).page())
        return page

    assumed = list(dict.fromkeys(x for space in spaces.values() for x in space.supuestos))
    return Solution(work, tr("The answer:"), answer, assumed, value=spaces)


def _with_eigenvectors(A: Matrix) -> Solution:
    """Past a small order, the eigenvectors of irrational eigenvalues are slow and unreadable."""
    plain = _eigenvalues(A)
    if A.n > _MOST_IRRATIONAL_EIGENVECTORS and not all(x.is_Rational for x in plain.value):
        return plain
    return _eigenvectors(A)._replace(value=plain.value)


def _polynomial(function: Callable[..., Any], A: Matrix) -> Solution:
    polynomial = function(A)
    return Solution(partial(shown_by, function, A), "", polynomial, value=polynomial)


def _spectral(A: Matrix) -> Solution:
    """Over the complex numbers, any normal matrix has a unitary P."""
    from nacal.metric import espectral

    square_order(A)
    if inner.adjoint(A) == ~A != A:
        raise NoExiste(tr("The matrix is not symmetric, so no orthogonal matrix diagonalises it."))
    D = espectral(A)
    return solved(D, side_by_side(named("P", D.P), named("D = P^H A P", D, A)), P=D.P, D=D)


def _congruent(A: Matrix) -> Solution:
    D = DiagonalizaC(A)
    heading = tr("The same column steps, taken on the identity, give P:")
    answer = side_by_side(named("P", D.P), named("D = P^T A P", D))
    return Solution(work_of(D).page, heading, answer, D.supuestos, {"P": D.P, "D": D}, value=D)


def _diagonalisable(A: Matrix, en_complejos: bool = False) -> Solution:
    from nacal.parameters import discute_diagonalizable

    return _by_cases(discute_diagonalizable(A, real=not en_complejos))


def _quadratic_form(q: Polynomial | Matrix) -> Solution:
    from nacal.parameters import forma_cuadratica

    if isinstance(q, Matrix):
        return _by_cases(forma_cuadratica(q))
    return _by_cases(forma_cuadratica(q.value, variables=q.variables))


def _by_cases(result: Worked) -> Solution:
    return Solution(partial(page_of, result), tr("The answer:"), displayed(result), value=result)


def _similar(function: str, letter: str, A: Matrix) -> Solution:
    F = later(function)(A)
    answer = change_of_basis(F.P, F, letter)
    return solved(F, answer, P=F.P, **{letter: F})
