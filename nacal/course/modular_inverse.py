"""The inverse of an integer matrix modulo any number."""

from __future__ import annotations

from functools import partial
from math import gcd
from typing import SupportsIndex

from nacal.course.adjugate import adjugate, cofactors_page, transposed_name
from nacal.course.minors import determinant_page
from nacal.errors import MatrizSingular
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike
from nacal.notation.matrix import Matrix
from nacal.notation.work import refusal, worked
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import THIN, equation
from nacal.render.pieces import MINUS, PLUS, TIMES, Formula, Line, Row, factor
from nacal.scalars.exact import is_integer, to_sympy
from nacal.scalars.fields import check_modulus_length, common_modulus

_CONGRUENT = Formula(r"\equiv ", " = ")


def inversa_modular(A: MatrixLike, n: SupportsIndex, *, rep: int = 0) -> Matrix:
    """The inverse of an integer matrix modulo `n`, which need not be prime, as in Hill's cipher.

    It exists when the determinant is coprime to `n`, and is the adjugate times the inverse of the
    determinant modulo `n`. The result is a plain matrix, with entries from 0 to n - 1.

    Parameters
    ----------
    rep
        Display the work.

    Raises
    ------
    MatrizSingular
        If the determinant shares a factor with `n`.
    ValueError
        If `n` is not an integer from 2 up, or an entry is not an integer.

    Examples
    --------
    >>> print(inversa_modular(Matrix([[3, 3], [2, 5]]), 26))
    |15 17|
    |20  9|
    """
    A, n = Matrix(A).copy(), _checked_modulus(n)
    common_modulus(A.modulo, n)
    A = 1 * inner.matrix(inner.columns(A))  # in normal form, and with no modulus
    for x in inner.scalars(A):
        if not is_integer(x):
            raise ValueError(
                tr(
                    "An integer matrix is needed, and this one holds {value}.",
                    value=quoted(to_sympy(x)),
                )
            )
    determinant = int(A.det())
    if (common := gcd(determinant, n)) != 1:
        message = tr(
            "There is no inverse modulo {n}: the determinant, {determinant}, shares the factor "
            "{common} with {n}.",
            n=n,
            determinant=determinant,
            common=common,
        )
        raise refusal(message, partial(determinant_page, A), rep, assumed=(), kind=MatrizSingular)
    inverse = _reduced(pow(determinant, -1, n) * adjugate(A), n)
    return worked(inverse, partial(_explanation, A, n), rep, assumed=())


def _checked_modulus(n: SupportsIndex) -> int:
    if not is_integer(n) or int(n) < 2:
        raise ValueError(
            tr("The modulus must be an integer from 2 up, not {value}.", value=quoted(n))
        )
    check_modulus_length(int(n))
    return int(n)


def _reduced(A: Matrix, n: int) -> Matrix:
    return inner.matrix([[x % n for x in column] for column in inner.columns(A)])


def _explanation(A: Matrix, n: int) -> Page:
    residue, transposed = int(A.det()) % n, adjugate(A)
    unit = pow(residue, -1, n)
    page = Page().say(tr("Start with the determinant.")).show(determinant_page(A))
    page.say(
        tr(
            "Modulo {n} it is {residue}, which is coprime to {n}. Its inverse is {unit}, since "
            "{check}."
        ),
        n=n,
        residue=residue,
        unit=unit,
        check=equation(Row(residue, TIMES, unit), Row(residue * unit // n, TIMES, n, PLUS, 1)),
    )
    if residue > 1:
        page.because(partial(_euclid_page, residue, n))
    page.show(cofactors_page(A, transposed))
    page.say(tr("Multiply its transpose by {unit}, and reduce modulo {n}:"), unit=unit, n=n)
    return page.show(
        Line(maths("A^-1"), Row(_CONGRUENT, unit, THIN, transposed_name())),
        *equation("", Row(unit, THIN, transposed), unit * transposed).items[1:],
        Row(_CONGRUENT, _reduced(unit * transposed, n), _modulo(n)),
    )


def _euclid_page(residue: int, n: int) -> Page:
    """Euclid's algorithm, in which each remainder is kept as a multiple of `residue` modulo `n`."""
    page = Page().say(
        tr("In Euclid's algorithm, write each remainder as a multiple of {residue}:"),
        residue=residue,
    )
    (r0, u0), (r1, u1) = (n, 0), (residue, 1)
    while r1 > 1:
        q, r = divmod(r0, r1)
        page.show(
            equation(r, Row(r0, MINUS, q, TIMES, r1)),
            Row(_CONGRUENT, factor(u0 - q * u1), TIMES, residue, _modulo(n)),
        )
        (r0, u0), (r1, u1) = (r1, u1), (r, u0 - q * u1)
    return page.show(Row(u1, _CONGRUENT, u1 % n, _modulo(n))) if u1 < 0 else page


def _modulo(n: int) -> Row:
    return Row(Formula(r"\ (\mathrm{mod}\ ", " (mod "), n, Formula(")"))
