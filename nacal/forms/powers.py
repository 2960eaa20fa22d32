"""The powers of a matrix, in closed form."""

from __future__ import annotations

from functools import partial

import sympy

from nacal.algebra.inequalities import can_hold
from nacal.course.adjugate import inversion_page
from nacal.errors import WrongKind
from nacal.forms.components import Component, Term, components, summed, waves
from nacal.forms.function_pages import power_name_of, through_jordan
from nacal.forms.power_pages import Name, binomial, by_binomial, power_name, power_page
from nacal.forms.roots import principal_power, root_page
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike, ScalarLike
from nacal.notation.matrix import Matrix
from nacal.notation.properties import singular, square_order
from nacal.notation.work import gathers, worked
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import equation, opening
from nacal.render.pieces import AT_LEAST, Row
from nacal.scalars.exact import exact, is_scalar, to_sympy
from nacal.scalars.operations import tidy
from nacal.scalars.radicands import positive_root

_N = sympy.Symbol("n")


class MatrixPower(Matrix):
    """The result of `potencia`."""

    def __init__(self, power: Matrix, exponent: sympy.Expr, start: int = 0) -> None:
        super().__init__(power)
        self._exponent, self.desde = exponent, start

    def _displayed(self) -> Page:
        return super()._displayed().show(_validity(self._exponent, self.desde))


@gathers
def potencia(A: MatrixLike, n: ScalarLike, *, rep: int = 0) -> MatrixPower:
    """The power Aⁿ; for a symbol n, a closed form by the Jordan form. ``A**n`` is the same.

    The formula holds for every whole n from ``desde``. That is 0 unless A is singular, and then it
    is the size of the largest Jordan block of the eigenvalue 0. A real matrix with eigenvalues
    a ± bi gives cosines and sines, unless they are ``CRootOf``.

    For a fraction it is the principal value: each eigenvalue goes to the power whose angle is
    nearest to 0, so ``potencia(A, fracc(1, 2))`` is the square root with positive eigenvalues.

    Raises
    ------
    ValueError
        If n is an irrational number; unless it is whole, past order 12, or if `autovalores` does.
    NoExiste
        For a fraction, if an eigenvalue is negative, or 0 has too few eigenvectors. There may
        still be roots that are not principal.
    MatrizSingular
        If A is singular and n is negative, or is declared never to be positive.

    Examples
    --------
    >>> potencia(Matrix([[1, 1], [0, 1]]), k) == Matrix([[1, k], [0, 1]])
    True
    >>> print(potencia(Matrix([[0, -2], [2, 0]]), k))
    | 2**k*cos(pi*k/2) -2**k*sin(pi*k/2)|
    | 2**k*sin(pi*k/2)  2**k*cos(pi*k/2)|
    >>> pinta(potencia(M1(2), k))
    [ 2^k/2  2^k/2 ]
    [ 2^k/2  2^k/2 ]
    <BLANKLINE>
    This holds for k >= 1.
    >>> print(potencia(Matrix([[5, 4], [4, 5]]), fracc(1, 2)))
    |2 1|
    |1 2|
    """
    A = Matrix(A).copy()
    square_order(A)
    exponent = to_sympy(exact(n)) if is_scalar(n) else None
    if exponent is not None and exponent.is_Rational and not exponent.is_Integer:
        power = MatrixPower(principal_power(A, exponent, rep), exponent)
        return worked(power, partial(root_page, A, exponent, power.copy()), rep)
    if (
        exponent is None
        or exponent.is_integer is False
        or not (exponent.is_Integer or exponent.free_symbols)
    ):
        raise WrongKind(
            tr(
                "The exponent is a whole number, a fraction or a symbol, not {value}.",
                value=quoted(n),
            )
        )
    if exponent.is_Integer:
        power = MatrixPower(A ** int(exponent), exponent)
        return worked(power, partial(_whole_page, A, int(exponent), power.copy()), rep)
    found = list(components(A))
    terms = [term for c in found if c.value != 0 for term in _terms(c, exponent)]
    start = sum(len(c.matrices) for c in found if c.value == 0)
    if start and not can_hold([sympy.Gt(exponent, 0, evaluate=False)]):
        raise singular(A, partial(inversion_page, A), rep)
    power = MatrixPower(summed(A.n, terms, partial(binomial, exponent)), exponent, start)
    return worked(power, partial(_page, A, exponent, power.copy(), power.desde), rep)


def _terms(component: Component, n: sympy.Expr) -> list[Term]:
    value, matrices, parts = component
    scaled = [Z / value**k if k else Z for k, Z in enumerate(matrices)]
    if parts is None:
        return [(scaled, value**n)]
    size = positive_root(sympy.trigsimp(tidy(parts[0] ** 2 + parts[1] ** 2)))
    return waves(scaled, size**n, n * _angle(*parts, size))


def _angle(real: sympy.Expr, imaginary: sympy.Expr, size: sympy.Expr) -> sympy.Expr:
    cosine, sine = real / size, imaginary / size
    if isinstance(cosine, sympy.cos) and sine == sympy.sin(cosine.args[0]):
        return cosine.args[0]
    return (
        sympy.atan2(imaginary, real)
        if size.free_symbols or sine.free_symbols
        else sympy.acos(cosine)
    )


def _entry(n: sympy.Expr, value: sympy.Expr, k: int) -> sympy.Expr:
    return sympy.S.Zero if value == 0 else binomial(n, k) * value ** (n - k)


def _validity(n: sympy.Expr, start: int) -> Page:
    condition = Row(n, AT_LEAST, start)
    return Page().say(tr("This holds for {condition}."), condition=condition) if start else Page()


def _page(A: Matrix, n: sympy.Expr, power: Matrix, start: int) -> Page:
    page = by_binomial(partial(power_name, maths("A")), A, n, power)
    page = page or through_jordan(A, partial(power_name_of, n), partial(_entry, n), power)
    return page.show(_validity(n, start))


def _whole_page(A: Matrix, n: int, power: Matrix) -> Page:
    page = power_page(maths("A"), A, n, power, *([_by_closed_form] if n > 0 else []))
    return opening(A.modulo).show(page)


def _by_closed_form(name: Name, A: Matrix, n: int, power: Matrix) -> Page | None:
    """Put n in the formula for every power, if that is plain and holds there."""
    if _N in inner.parameters(A):
        return None
    try:
        general = potencia(A, _N)
    except ValueError:
        return None
    is_plain = not any(
        x.has(sympy.CRootOf, sympy.acos, sympy.atan2, sympy.I) for x in general.vec()
    )
    if n < general.desde or general.supuestos or not is_plain:
        return None
    page = _page(A, _N, general.copy(), general.desde)
    return page.say(tr("Put {value}:"), value=equation(_N, n)).show(equation(name(n), power))
