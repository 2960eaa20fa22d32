"""A matrix to a fractional power. Its principal value takes that of each eigenvalue."""

from functools import partial

import sympy

from nacal.forms.components import Component, Term, components, summed, waves
from nacal.forms.function_pages import power_name_of, through_jordan
from nacal.forms.jordan import forma_jordan
from nacal.forms.power_pages import binomial
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.work import refusal, work_of
from nacal.readers.limits import MOST_DEGREE, MOST_ROOT_INDEX
from nacal.render.page import Page
from nacal.scalars.assumptions import assume
from nacal.scalars.exact import exact, to_sympy
from nacal.scalars.operations import sign, square_root, tidy
from nacal.scalars.radicands import positive_root


def principal_power(A: Matrix, p: sympy.Rational, rep: int) -> Matrix:
    """Aᵖ, whose eigenvalues have p times the angles of those of A, taken between -π and π."""
    if p.q > MOST_ROOT_INDEX or abs(p) > MOST_DEGREE:
        raise ValueError(
            tr(
                "A fractional exponent is at most {size}, with a denominator of at most {index}.",
                size=MOST_DEGREE,
                index=MOST_ROOT_INDEX,
            )
        )
    found = list(components(A))
    for component in found:
        if obstacle := _obstacle(component, p):
            raise refusal(obstacle, partial(_refusal_page, A, obstacle), rep)
    if p < 0:
        assume([c.value for c in found if c.value.free_symbols])
    terms = [term for c in found if c.value != 0 for term in _terms(c, p)]
    power = summed(A.n, terms, partial(binomial, p))
    return power if any(c.value.has(sympy.CRootOf) for c in found) else 1 * power


def root_page(A: Matrix, p: sympy.Rational, power: Matrix) -> Page:
    """The work of `principal_power`."""
    page = through_jordan(A, partial(power_name_of, p), partial(_entry, p), power)
    if inner.parameters(A):
        page.say(tr("It is the principal value wherever no eigenvalue is negative."))
    return page


def _obstacle(component: Component, p: sympy.Rational) -> str | None:
    value, matrices, _ = component
    if value != 0:
        message = tr("There is no principal root, since the eigenvalue {value} is negative.")
        return message.format(value=quoted(value)) if sign(exact(value)) == -1 else None
    if p < 0:
        return tr("There is no negative power, since 0 is an eigenvalue.")
    if any(Z.no_es_nulo() for Z in matrices[1:]):
        return tr("There is no principal root, since the eigenvalue 0 has too few eigenvectors.")
    return None


def _terms(component: Component, p: sympy.Rational) -> list[Term]:
    value, matrices, parts = component
    scaled = [Z / value**k if k else Z for k, Z in enumerate(matrices)]
    if parts is None:
        return [(scaled, _power(value, p))]
    real, imaginary = parts
    size = positive_root(tidy(real**2 + imaginary**2))
    if p.q > 2 or value.free_symbols:
        return waves(scaled, size**p, p * sympy.atan2(imaginary, real))
    # The half-angle formulas keep a square root in radicals.
    across = _power(tidy((size + real) / 2), sympy.S.Half)
    root = tidy(across + sympy.I * imaginary / (2 * across))
    halves = [tidy(root**p.p) * Z for Z in scaled]
    return [([Z + inner.conjugate(Z) for Z in halves], sympy.S.One)]


def _power(x: sympy.Expr, p: sympy.Rational) -> sympy.Expr:
    return to_sympy(square_root(exact(x))) ** p.p if p.q == 2 else x**p


def _entry(p: sympy.Rational, value: sympy.Expr, k: int) -> sympy.Expr:
    return sympy.S.Zero if value == 0 else binomial(p, k) * _power(value, p) / value**k


def _refusal_page(A: Matrix, obstacle: str) -> Page:
    return work_of(forma_jordan(A)).page().show(obstacle)
