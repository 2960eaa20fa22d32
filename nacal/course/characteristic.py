"""The characteristic polynomial and its roots, as a worked solution finds them."""

from functools import partial

import sympy

from nacal.course.minors import determinant_page, is_plainly_triangular
from nacal.course.ruffini import both_ways, factored, factoring_page, quadratic_page, spelled
from nacal.engine.spectrum import Spectrum
from nacal.engine.steps import transposed
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import I, Matrix
from nacal.render.legend import naming_roots
from nacal.render.names import maths
from nacal.render.page import PAGE_WIDTH, Page
from nacal.render.phrases import THIN, combination, equation, opening
from nacal.render.pieces import EQUALS, MINUS, Fence, Formula, Piece, Row
from nacal.render.tables import Array
from nacal.scalars.exact import Columns, Scalar, to_sympy
from nacal.settings import is_classic

_A = maths("A")
_LARGEST_EXPANDED_ORDER = 8


def polynomial_page(A: Spectrum, x: sympy.Symbol, name: Piece = _A, sign: int = 1) -> Page:
    """det(xI - A), from its determinant, if that fits, to its factors; det(A - xI) for sign -1."""
    members = shifted_determinant(A.given, x, sign, name, A.modulus)
    plain, *product = both_ways(A.characteristic, A.factors, x)
    if sign ** len(A.given) < 0:
        plain = spelled(-A.characteristic, x)
        product = [Row(Formula("-"), factored(A.factors, x))] * len(product)
    page = opening(A.modulus).say(tr("The characteristic polynomial is"))
    page.show(equation(*members, plain, *product))
    return page.because(partial(_expanded_and_factored, A, x, sign))


def shifted_determinant(
    columns: Columns, x: sympy.Symbol, sign: int, name: Piece = _A, modulus: int | None = None
) -> list[Piece]:
    """det(xI - A), or det(A - xI) for sign -1, and then its entries between bars if they fit."""
    difference = [Row(x, THIN, maths("I")), MINUS, name][::sign]
    named = Row(Formula(r"\det", "det"), Fence("(", difference, ")"))
    entries = [
        [_entry(c, x if i == j else None, sign, modulus) for j, c in enumerate(row)]
        for i, row in enumerate(transposed(columns))
    ]
    table = Array(entries, "||")
    with naming_roots():  # as the page will; SymPy would evaluate each root just to print it
        return [named, table] if Row(EQUALS, table).width() <= PAGE_WIDTH else [named]


def eigenvalue_polynomial_page(A: Spectrum, x: sympy.Symbol) -> Page:
    """The polynomial on the way to the eigenvalues, which textbooks write as det(A - λI)."""
    if not is_classic():
        return polynomial_page(A, x)
    return polynomial_page(A, eigenvalue_variable(A, x), sign=-1)


def eigenvalue_variable(A: Spectrum, x: sympy.Symbol) -> sympy.Symbol:
    """The variable of that page: λ in the classic style, unless the user chose another."""
    is_default = x.name in ("x", "t", "s")
    return A.fresh_symbol("lambda", "mu", "nu") if is_classic() and is_default else x


def roots_page(A: Matrix) -> Page:
    """The reason for a line that states the eigenvalues of `A`."""
    spectrum = Spectrum(inner.columns(A), A.modulo)
    x = spectrum.fresh_symbol("lambda", "mu", "nu")
    return eigenvalue_polynomial_page(spectrum, x).show(solved_factors(spectrum, x))


def solved_factors(A: Spectrum, x: sympy.Symbol) -> Page:
    """The way from the factors of the characteristic polynomial to its roots."""
    page = Page().say(
        tr("The eigenvalues are the roots of the factors, and each exponent is a multiplicity.")
    )
    nonlinear = [power for power in A.factors if power.prime.degree > 1]
    # A lone quadratic is what the factoring ends in, so it was solved there.
    if sum(power.prime.degree * power.times for power in nonlinear) > 2 and not A.modulus:
        for power in nonlinear:
            if power.prime.degree == 2:
                page.show(quadratic_page(power.prime, x))
    return page


def _entry(c: Scalar, x: sympy.Symbol | None, sign: int, modulus: int | None) -> Piece:
    """An entry of sign·(xI - A), where A has `c`. Off the diagonal, `x` is `None`."""
    constant = -sign * to_sympy(c)
    terms = [(0 if x is None else sign, x), (constant % modulus if modulus else constant, None)]
    return combination(terms[::sign])


def _expanded_and_factored(A: Spectrum, x: sympy.Symbol, sign: int) -> Page:
    n, page = len(A.given), Page()
    if n <= _LARGEST_EXPANDED_ORDER:
        page.show(determinant_page(sign * (x * I(n) - inner.matrix(A.given))))
        if A.modulus:
            page.say(tr("Then reduce its coefficients modulo {p}."), p=A.modulus)
    else:
        page.say(tr("A determinant of order {n} is too long to expand here."), n=n)
    if is_plainly_triangular(A.given):
        return page
    if sign**n < 0:
        page.say(tr("Change its sign, which leaves the same roots."))
    return page.show(factoring_page(A.characteristic, A.factors, x))
