"""The values of the parameters at which eigenvalues coincide."""

from collections.abc import Iterator
from itertools import combinations

import sympy

from nacal.algebra.rings import divisors_of
from nacal.forms.endomorphism import Endomorphism
from nacal.language import tr
from nacal.render.page import Page
from nacal.render.phrases import equation
from nacal.render.pieces import Line, Piece, Row, separated
from nacal.render.unless import simple_roots
from nacal.scalars.exact import Scalar


def coincidences_page(A: Endomorphism, entries: list[Scalar]) -> Page:
    """Where the multiplicities of a matrix with these `entries` change, and what to ask next."""
    found = [shown for p in _conditions(A, entries) for shown in _solved(p)]
    if found:
        sentence = tr(
            "The multiplicities change only where eigenvalues coincide, which needs {conditions}."
        )
        page = Page().say(sentence, conditions=Line(*separated(found, Row(tr(" or ")))))
    else:
        page = Page().say(tr("The multiplicities are the same for every value of the parameters."))
    return page.say(tr("To see for which values it is diagonalisable, use discute_diagonalizable."))


def _conditions(A: Endomorphism, entries: list[Scalar]) -> list[sympy.Expr]:
    """The factors that vanish where two factors share a root, or one has a repeated root."""
    primes = [sympy.together(f.prime.at(A.x)).as_numer_denom()[0] for f in A.factors]
    tests = [sympy.discriminant(p, A.x) for p in primes]
    tests += [sympy.resultant(p, q, A.x) for p, q in combinations(primes, 2)]
    undefined = {p for divisor in divisors_of(entries) for p in _factors(divisor)}
    found = {p for test in tests for p in _factors(test)}
    return sorted(found - undefined, key=sympy.default_sort_key)


def _factors(value: sympy.Expr) -> list[sympy.Expr]:
    parts = sympy.Mul.make_args(sympy.factor(sympy.together(value).as_numer_denom()[0]))
    bases = (part.base if part.is_Pow and part.exp.is_Integer else part for part in parts)
    return [base for base in bases if base.free_symbols]


def _solved(p: sympy.Expr) -> Iterator[Piece]:
    """p = 0, solved for a parameter where that is simple. One is real unless it is declared."""
    letter, values = simple_roots(p)
    if not values:
        yield equation(p, 0)
    for value in sorted(values, key=sympy.default_sort_key):
        is_barred = value.is_real is False and not letter.is_complex
        if not is_barred and sympy.Eq(letter, value) is not sympy.false:
            yield equation(letter, value)
