"""Factor a polynomial over the field of a matrix's entries.

That field may be larger than the field of the coefficients: the characteristic polynomial of
diag(i, -i) is x² + 1, and it splits.

References
----------
B. M. Trager, Algebraic factoring and rational function integration, SYMSAC 1976, 219-226.
"""

import random
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import Any

import sympy
from flint import fmpq_mpoly, fmpq_poly

from nacal.algebra.polynomial import Polynomial, Power, as_expression, gcd
from nacal.algebra.radicals import quadratic_roots
from nacal.scalars import regions
from nacal.scalars.exact import Scalar, are_rationals, from_sympy, to_sympy
from nacal.scalars.fields import RATIONALS, Element, Expressions
from nacal.scalars.generators import Generators
from nacal.scalars.operations import normal_form
from nacal.scalars.tower import Quotient, Tower

#: The variable of the polynomials. A field of expressions must hold it, for them to be factored.
VARIABLE = sympy.Dummy("x")
_BITS_OF_A_WEIGHT = 40


def factorisation(f: Polynomial, entries: list[Element]) -> list[Power]:
    """The monic irreducible factors of `f` over the field that `entries` generate."""
    field = f.field
    if isinstance(field, Expressions):
        return sorted(_Splitter(field, entries).powers(f), key=position)
    powers = [Power(f.from_flint(g).monic(), int(times)) for g, times in f.to_flint().factor()[1]]
    return sorted(powers, key=position)


def position(power: Power) -> Any:
    """A key that sorts by degree, linear factors by their roots, and higher powers first."""
    keys = [sympy.default_sort_key(to_sympy(c)) for c in (-power.prime).scalars()]
    return power.prime.degree, keys, -power.times


def irreducible_factors(coefficients: list[Scalar]) -> Iterator[tuple[list[Scalar], int]]:
    """The factors over the field of the coefficients, each with its multiplicity.

    They come in FLINT's order or SymPy's, which users see in a spectrum that cannot be sorted.
    That is why SymPy, and not `factorisation`, splits them over algebraic numbers.
    """
    if are_rationals(coefficients):
        for factor, times in fmpq_poly(coefficients[::-1]).factor()[1]:
            yield list(map(RATIONALS.leave, reversed(factor.coeffs()))), times
        return
    x = sympy.Dummy("x")
    factored = normal_form(from_sympy(as_expression(coefficients, x)))
    for part in sympy.Mul.make_args(to_sympy(factored)):
        base, times = part.as_base_exp()
        if not base.has(x):
            continue
        finer = [(base, 1)]
        if sympy.degree(base, x) > 1 and Tower([base]).relations:
            finer = _factors_over_extension(base)
        for factor, more in finer:
            if factor.has(x):
                yield list(map(from_sympy, sympy.Poly(factor, x).all_coeffs())), int(times) * more


def _factors_over_extension(polynomial: sympy.Expr) -> list[tuple[sympy.Expr, int]]:
    try:
        return list(sympy.factor_list(polynomial, extension=True)[1])
    except (sympy.PolynomialError, NotImplementedError):  # roots of parameters
        return [(polynomial, 1)]


def _equal_or_coprime(factors: list[Polynomial]) -> list[Polynomial]:
    """Even if an identity hides some factor, two that are kept apart must share no root."""
    for (k, f), g in product(enumerate(factors), factors):
        if f.degree > 1 and 0 < (common := gcd(f, g)).degree < f.degree:
            return _equal_or_coprime([*factors[:k], common, f // common, *factors[k + 1 :]])
    return factors


class _Splitter:
    """Factors over parameters and algebraic numbers."""

    def __init__(self, field: Expressions, entries: list[Element]) -> None:
        self.field, self.tower, self.entries = field, field.tower, entries
        self.x = field.enter(VARIABLE)

    def powers(self, f: Polynomial) -> Iterator[Power]:
        primes = [p for g, times in self._plain_factors(f) for p in list(self._primes(g)) * times]
        if not self.tower.independent:
            primes = _equal_or_coprime(primes)
        while primes:
            others = [p for p in primes if p - primes[0]]
            yield Power(primes[0], len(primes) - len(others))
            primes = others

    def _plain_factors(self, f: Polynomial) -> list[tuple[Polynomial, int]]:
        """The factors when the generators are taken for variables."""
        factors = f(self.x).above.factor()[1]
        return [(self._polynomial(factor), int(times)) for factor, times in factors]

    def _primes(self, f: Polynomial) -> Iterator[Polynomial]:
        """Split a plain factor further, by the relations between the generators."""
        if f.degree < 1:
            return
        finer = self._divisors(f) if f.degree > 1 else ()
        divisor = next((g for g in finer if 0 < g.degree < f.degree), None)
        if divisor is None:
            yield f.monic()
        else:
            yield from self._primes(divisor)
            yield from self._primes(f // divisor)

    def _divisors(self, f: Polynomial) -> Iterator[Polynomial]:
        if not self.tower.independent:
            yield from self._hidden_linear_factors(f)
            # A normal form may rewrite radicals and powers.
            if not self.tower.found.radicals and all(map(self.tower.holds, f.scalars())):
                simplified = Polynomial(self.field, map(self.field.enter, f.scalars()))
                yield from (factor for factor, _ in self._plain_factors(simplified))
        if self.tower.relations or not self.tower.independent:
            yield gcd(f, f.derivative())
        if self.tower.relations:
            yield from self._through_the_norm(f)

    def _hidden_linear_factors(self, f: Polynomial) -> Iterator[Polynomial]:
        """The linear factors of `f` that an identity hides, such as cos² + sin² = 1."""
        field = self.field
        guesses = [*self.entries, field.one, -field.one]
        if f.degree == 2:
            root = quadratic_roots(f.scalars())[0]
            needs = Generators([to_sympy(root)])
            algebraic = needs.imaginary or needs.integer_roots or needs.radicals
            new = set(needs.free) - set(self.tower.found.free)
            if not (algebraic or needs.polynomial_roots or new) and self.tower.holds(root):
                guesses.append(field.enter(root))
        for guess in guesses:
            if field.is_zero(f(guess)):
                yield Polynomial(field, [field.one, -guess])

    def _through_the_norm(self, f: Polynomial) -> Iterator[Polynomial]:
        """Trager's method: shifted by a generic number of K, `f` factors as its norm does."""
        shift = self._generic_number()
        _, norm = self.tower.rationalised(f(self.x - shift).above)
        factors = [self._polynomial(factor) for factor, _ in norm.factor()[1]]
        factors = sorted((g for g in factors if g.degree > 0), key=lambda g: g.degree)
        shifted_back = Polynomial(self.field, [self.field.one, shift])
        for factor in factors[:-1]:
            yield gcd(f, factor.composed(shifted_back) % f)

    def _generic_number(self) -> Quotient:
        """A combination, with long weights, of the algebraic numbers in the entries."""
        tower, draw = self.tower, random.Random(0)
        first_free = tower.first_free
        terms: dict[Any, Any] = defaultdict(int)
        for entry in self.entries:
            weights: dict[Any, int] = defaultdict(lambda: draw.getrandbits(_BITS_OF_A_WEIGHT))
            for exponents, c in entry.above.terms():
                algebraic, free = exponents[:first_free], exponents[first_free:]
                if any(algebraic):
                    terms[algebraic + (0,) * len(free)] += c * weights[free]
        return tower.quotient(tower.ring.from_dict(terms), tower.unit)

    def _polynomial(self, p: fmpq_mpoly) -> Polynomial:
        """`p` as a polynomial in the variable."""
        tower = self.tower
        rising = regions.coefficients(p, tower.meanings.index(VARIABLE))
        return Polynomial(self.field, [tower.quotient(c, tower.unit) for c in reversed(rising)])
