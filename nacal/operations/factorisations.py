"""Factorisations, and inverses by way of the adjugate."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from nacal.course import cr, inversa_modular, inversa_por_adjuntos, lu
from nacal.course.adjugate import adjugada, adjugate, cofactors_page, transposed_name
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.operations.fields import Input, options
from nacal.operations.kinds import symbol_named
from nacal.operations.operation import Operation, Solution, later, solved
from nacal.render.page import Page
from nacal.render.phrases import equation
from nacal.render.results import named


def rows() -> Iterator[Operation]:
    """This subject's operations."""
    matrix = Input(tr("Matrix"))
    row = partial(
        Operation,
        group=tr("Factorisations"),
        inputs=[matrix],
        options=options("modulo"),
        lesson="lessons/24-lu-and-matrix-equations",
    )
    integer_row = partial(row, lesson="lessons/20-integer-elimination")
    yield row(
        "lu",
        "lu",
        tr("LU factorisation"),
        tr("PA = LU, with the multipliers of the elimination in L."),
        lambda A: _factors(lu(A), "PLU"),
        example={"input": "2 1 1; 4 3 3; 8 7 9"},
        known_as="factorización LU, descomposición LU, PLU, Doolittle, LU factorisation, "
        "LU factorization, LU decomposition",
    )
    yield row(
        "cr",
        "cr",
        tr("CR factorisation"),
        tr("A = CR: the pivot columns, and the rows of the reduced form."),
        lambda A: _factors(cr(A), "CR"),
        example={"input": "1 2 0; 2 4 1; 3 6 1"},
        known_as="factorización CR, factorización de rango, CR factorisation, CR factorization, "
        "rank factorisation, rank factorization",
    )
    yield row(
        "cholesky",
        "cholesky",
        tr("Cholesky factorisation"),
        tr("A = LL' for a positive definite matrix."),
        _cholesky,
        options=options(),
        example={"input": "4 2; 2 10"},
        known_as="factorización de Cholesky, descomposición de Cholesky, chol, "
        "Cholesky factorisation, Cholesky factorization, Cholesky decomposition",
    )
    yield row(
        "ldl",
        "ldl",
        tr("LDL factorisation"),
        tr("A = LDL' for a symmetric matrix, with ones on the diagonal of L."),
        lambda A: _factors(later("metric.ldl")(A), "LD"),
        options=options(),
        example={"input": "4 2; 2 10"},
        lesson="lessons/18-orthogonal-factorisations",
        known_as="factorización LDL, descomposición LDL, LDLT, LDL factorisation, "
        "LDL factorization, LDL decomposition",
    )
    yield integer_row(
        "smith",
        "smith",
        tr("Smith form"),
        tr("PAQ = D, over the integers or over polynomials."),
        _smith,
        options=options("variable"),
        example={"input": "2 4; 6 8"},
        known_as="forma de Smith, forma normal de Smith, factores invariantes, Smith form, "
        "Smith normal form, invariant factors",
    )
    yield row(
        "adjugada",
        "adjugate",
        tr("Adjugate"),
        tr("The matrix of cofactors, and its transpose."),
        _adjugate,
        group=tr("Matrices"),
        example={"input": "1 2 0; 0 1 3; 2 0 1"},
        known_as="traspuesta de la adjunta, adjunta traspuesta, adjunta clásica, adj, "
        "classical adjoint, adjugate matrix",
    )
    yield row(
        "cofactores",
        "cofactors",
        tr("Matrix of cofactors"),
        tr("The cofactor of each entry, not transposed."),
        _cofactors,
        group=tr("Matrices"),
        example={"input": "1 2 0; 0 1 3; 2 0 1"},
        is_listed=False,
        known_as="matriz de cofactores, matriz de adjuntos, matriz de los adjuntos, "
        "matriz adjunta, adjunta, adjuntos, cof, cofactor matrix, matrix of cofactors",
    )
    yield row(
        "inversa_por_adjuntos",
        "inverse_by_cofactors",
        tr("Inverse by cofactors"),
        tr("The inverse, from the determinant and the cofactors."),
        lambda A: _inverted(inversa_por_adjuntos(A)),
        group=tr("Matrices"),
        example={"input": "1 2 0; 0 1 3; 2 0 1"},
        known_as="inversa por determinantes, inversa por cofactores, inversa por la adjunta, "
        "inverse by the adjugate, inverse by determinants",
    )
    yield integer_row(
        "inversa_modular",
        "modular_inverse",
        tr("Modular inverse"),
        tr("The inverse modulo any number, as in Hill's cipher."),
        lambda A, n: _inverted(inversa_modular(A, n)),
        group=tr("Matrices"),
        inputs=[matrix, Input(tr("Modulus"), "integer", "n")],
        options=options(),
        example={"input": "3 3; 2 5", "n": "26"},
        known_as="inversa módulo, cifrado de Hill, inverse modulo, Hill cipher",
    )


def _smith(A: Matrix, variable: str = "") -> Solution:
    from nacal.forms import smith

    return _factors(smith(A, variable=symbol_named(variable)), "PDQ")


def _cholesky(A: Matrix) -> Solution:
    from nacal.metric.cholesky_factor import cholesky, with_signs

    L = cholesky(A)
    answer = with_signs(Page().show(named("L", L)), L.positivos)
    return solved(L, answer, L=L)


def _adjugate(A: Matrix) -> Solution:
    B = adjugada(A)
    return solved(B, equation(transposed_name(), B), adj=B)


def _cofactors(A: Matrix) -> Solution:
    C = ~adjugate(A)
    return Solution(partial(cofactors_page, A, ~C), "", C, results={"C": C}, value=C)


def _factors(F: Any, names: str) -> Solution:
    return solved(F, F, **dict(zip(names, F, strict=True)))


def _inverted(B: Matrix) -> Solution:
    return solved(B, B, **{"A^-1": B})
