"""The field of symbols, radicals and other expressions, on FLINT's multivariate polynomials.

Each generator is a variable. An algebraic one comes with a monic equation over those below it, so
an element is a quotient of polynomials reduced by those equations, with the algebraic generators
moved out of the denominator. When the generators are independent that form is unique, and zero is
plain to see. When they may not be, whatever does not look like zero is also evaluated.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Iterable
from functools import cached_property, reduce
from typing import Any, NamedTuple, Protocol

import sympy
from flint import acb, fmpq, fmpq_mpoly, fmpq_mpoly_ctx

from nacal.errors import DivisionByZero
from nacal.language import tr
from nacal.scalars import generators, numeric, powers
from nacal.scalars.balls import QUICK_BITS, Evaluation, precision
from nacal.scalars.exact import RATIONAL_TYPES, Scalar, to_sympy
from nacal.scalars.generators import Generators
from nacal.scalars.samples import sample_point, unknowns_of
from nacal.scalars.sums import sum_of

# Past this degree a rational denominator costs more, and reads worse, than it is worth.
_LARGEST_RATIONALISED_DEGREE = 128
#: Limits on one product of polynomials, and on the coefficients of a power.
MOST_PAIRS_OF_TERMS = 5 * 10**7
MOST_BITS = 2**18


class Relation(NamedTuple):
    """The monic equation of an algebraic generator."""

    variable: int
    degree: int
    polynomial: fmpq_mpoly


class Fractions(Protocol):
    """A field of quotients of polynomials, such as a `Tower`."""

    def quotient(self, above: fmpq_mpoly, below: fmpq_mpoly) -> Quotient: ...

    def product(self, p: fmpq_mpoly, q: fmpq_mpoly) -> fmpq_mpoly: ...


class Quotient:
    """A quotient of polynomials, in its field."""

    __slots__ = ("above", "below", "tower")

    def __init__(self, tower: Fractions, above: fmpq_mpoly, below: fmpq_mpoly) -> None:
        self.tower, self.above, self.below = tower, above, below

    def __bool__(self) -> bool:
        """False if it is plainly zero; only `Tower.is_zero` finds a hidden zero."""
        return not self.above.is_zero()

    def __neg__(self) -> Quotient:
        return Quotient(self.tower, -self.above, self.below)

    def __add__(self, other: Quotient) -> Quotient:
        if not self or not other:
            return self or other
        if self.below.is_one() and other.below.is_one():  # which needs no reducing
            return Quotient(self.tower, self.above + other.above, self.below)
        if self.below == other.below:
            return self.tower.quotient(self.above + other.above, self.below)
        product, common = self.tower.product, self.below.gcd(other.below)
        mine, theirs = self.below / common, other.below / common
        above = product(self.above, theirs) + product(other.above, mine)
        return self.tower.quotient(above, product(mine, other.below))

    def __sub__(self, other: Quotient) -> Quotient:
        return self + -other

    def __mul__(self, other: Quotient) -> Quotient:
        tower, product = self.tower, self.tower.product
        return tower.quotient(product(self.above, other.above), product(self.below, other.below))


def cancelled(tower: Fractions, above: fmpq_mpoly, below: fmpq_mpoly) -> Quotient:
    """above/below in lowest terms, with a monic denominator."""
    common = above.gcd(below) * below.leading_coefficient()
    return Quotient(tower, above / common, below / common)


class Tower:
    """The smallest field of this kind that holds some expressions."""

    def __init__(self, given: Iterable[sympy.Expr] | Generators) -> None:
        self.found = found = given if isinstance(given, Generators) else Generators(given)
        self.independent = found.are_independent()
        roots = [root for family in found.polynomial_roots.values() for root in family]
        size = len(found.free) + found.imaginary + len(found.integer_roots) + len(roots)
        self.ring = fmpq_mpoly_ctx.get(("g", size + len(found.radicals)), "lex")
        self.unit = self.ring.constant(1)
        self.zero, self.one = self.constant(0), self.constant(1)
        self.relations: list[Relation] = []
        # Variables are taken from the last, so that each equation leads with its own.
        self.meanings: list[sympy.Expr] = [sympy.S.One] * self.ring.nvars()
        self._unused = self.ring.nvars()
        self._known: dict[sympy.Expr, Quotient] = {}
        #: Results that SymPy may have written with other generators, as 6**n for 2**n·3**n.
        self.written: dict[sympy.Expr, Quotient] = {}
        self._monomials: dict[tuple[int, ...], sympy.Expr] = {}
        self._integer_roots: dict[int, Quotient] = {}
        self._radicals: dict[sympy.Expr, Quotient] = {}

        for x in reversed(found.free):
            self._known[x] = self._new_generator(x)
        self.first_free = self._unused
        if found.imaginary:
            self._known[sympy.I] = self._new_root(sympy.I, 2, -self.unit)
        for base, index in found.integer_roots.items():
            meaning = sympy.root(base, index)
            self._integer_roots[base] = self._new_root(meaning, index, base * self.unit)
        self.root_families = [self._add_roots(*item) for item in found.polynomial_roots.items()]
        self.first_plain = self._unused
        for radicand, index in found.radicals.items():
            self._add_radical(radicand, index)

    @property
    def remembered(self) -> int:
        """How many expressions it keeps, so as not to convert them twice."""
        return len(self._known) + len(self._monomials) + len(self.written)

    def constant(self, x: Any) -> Quotient:
        """The element for a rational."""
        return Quotient(self, self.ring.constant(x), self.unit)

    def element(self, x: Scalar) -> Quotient:
        """The element for a scalar made of this tower's generators."""
        if type(x) in RATIONAL_TYPES:
            return self.constant(x)
        if (known := self._known.get(x)) is None:
            try:
                known = self._known[x] = self._convert(x)
            except LookupError:
                return self.written[x]
        return known

    def remember(self, written: Scalar, x: Quotient) -> None:
        """Note that `element(written)` is `x`. That is sure only for a number with no divisor."""
        if not (self.found.free or self.found.radicals) and x.below.is_one():
            self._known[written] = x

    def holds(self, x: Scalar) -> bool:
        """Whether `x` is made of this tower's generators. SymPy may write a result with others."""
        try:
            self.element(x)
        except LookupError:
            return False
        return True

    def quotient(self, above: fmpq_mpoly, below: fmpq_mpoly) -> Quotient:
        """The element above/below, reduced and cancelled."""
        above = self.reduced(above)
        if below.is_one() or above.is_zero():
            return Quotient(self, above, self.unit)
        below = self.reduced(below)
        if below.is_zero():
            raise DivisionByZero(tr("Division by zero."))
        return cancelled(self, above, below)

    def product(self, p: fmpq_mpoly, q: fmpq_mpoly) -> fmpq_mpoly:
        """The product of two polynomials, within the limit."""
        if len(p) * len(q) > MOST_PAIRS_OF_TERMS:
            raise _too_long()
        return p * q

    def power(self, x: Quotient, exponent: int) -> Quotient:
        """An integer power of `x`, within the limit."""
        if exponent < 0:
            return self.power(self.inverse(x), -exponent)
        if exponent < 2:
            return x if exponent else self.one
        half = self.power(x, exponent // 2)
        if max(c.height_bits() for c in half.above.coeffs() + half.below.coeffs()) > MOST_BITS:
            raise _too_long()
        return half * half * x if exponent % 2 else half * half

    def reduced(self, p: fmpq_mpoly) -> fmpq_mpoly:
        """`p` with every algebraic generator below the degree of its equation."""
        for relation in reversed(self.relations):
            p = p % relation.polynomial
        return p

    def inverse(self, x: Quotient) -> Quotient:
        """1/x, with the algebraic generators out of the denominator where that can be done."""
        if self.verdict(x.above):
            raise DivisionByZero(tr("Division by zero."))
        cofactor, norm = self.rationalised(x.above)
        return self.quotient(x.below * cofactor, norm)

    def rationalised(self, p: fmpq_mpoly) -> tuple[fmpq_mpoly, fmpq_mpoly]:
        """A cofactor of `p` and their product, which has lost the algebraic generators it could."""
        cofactor, given = self.unit, p
        for relation in reversed(self.relations):
            degrees = p.degrees()
            if degrees[relation.variable] <= 0:
                continue
            degree = math.prod(r.degree for r in self.relations if degrees[r.variable] > 0)
            if degree > _LARGEST_RATIONALISED_DEGREE and (len(p) > 2 or relation.degree > 3):
                break
            conjugates = self._other_conjugates(p, relation)
            norm = self.reduced(p * conjugates)
            if self.verdict(norm) is not False:  # the equation was not irreducible after all
                if self.meanings[relation.variable].free_symbols:
                    return self.unit, given  # the cofactor so far may be zero on a whole range
                break
            cofactor, p = self.reduced(cofactor * conjugates), norm
        return cofactor, p

    def is_zero(self, x: Quotient) -> bool:
        """Whether `x` is zero, however it is written."""
        answer = self.verdict(x.above)
        return numeric.vanishes(self.expression(x.above)) if answer is None else answer

    def expression(self, p: fmpq_mpoly) -> sympy.Expr:
        """The polynomial `p` as an expanded SymPy expression."""
        terms = [self._term(c, exponents) for exponents, c in p.terms()]
        return sum_of(terms, {self._monomials[exponents] for exponents in p.monoms()})

    def dot(self, pairs: Iterable[tuple[Quotient, Quotient]]) -> Quotient:
        """A sum of products. Those with no denominator are reduced together, at the end."""
        whole, rest = self.zero.above, self.zero
        for a, b in pairs:
            if a.below.is_one() and b.below.is_one():
                whole += self.product(a.above, b.above)
            else:
                rest += a * b
        return self.quotient(whole, self.unit) + rest

    def _term(self, coefficient: fmpq, exponents: tuple[int, ...]) -> sympy.Expr:
        if exponents not in self._monomials:
            raised = (g ** int(k) for g, k in zip(self.meanings, exponents, strict=True) if k)
            self._monomials[exponents] = sympy.Mul(*raised)
        monomial = self._monomials[exponents]
        factors = sympy.Mul.make_args(monomial)
        if coefficient == 1 or factors[0].is_Rational or monomial.is_Add:
            return to_sympy(coefficient) * monomial
        # Already in SymPy's order, which saves most of the cost of writing a result.
        return sympy.Mul._from_args((to_sympy(coefficient), *factors), True)

    def verdict(self, p: fmpq_mpoly) -> bool | None:
        """Whether `p` is zero; `None` if that cannot be decided."""
        if self.independent or p.is_constant():
            return p.is_zero()
        with precision(QUICK_BITS):
            value = acb(0)
            for exponents, coefficient in p.terms():
                factors = (g**k for g, k in zip(self._sample, exponents, strict=True) if k)
                value += math.prod(factors, start=acb(coefficient))
        if value.is_finite() and not value.contains(0):
            return False
        denominator = math.lcm(*(int(c.q) for c in p.coeffs()))
        return numeric.verdict(self.expression(p * denominator))

    @cached_property
    def _sample(self) -> list[acb]:
        unknowns = unknowns_of(sympy.Tuple(*self.meanings))
        return list(map(Evaluation(sample_point(unknowns, 0)), self.meanings))

    def _other_conjugates(self, p: fmpq_mpoly, relation: Relation) -> fmpq_mpoly:
        """The product of the other conjugates of `p`, up to sign, by Faddeev and LeVerrier."""
        variable, degree, polynomial = relation
        derivative = polynomial.derivative(variable)
        top_power = self.ring.gen(variable) ** (degree - 1)
        cofactor = self.unit
        for k in range(1, degree):
            product = self.reduced(p * cofactor)
            trace = self.reduced(product * derivative) // top_power  # Euler's formula
            cofactor = product - trace / k
        return cofactor

    def _new_generator(self, meaning: sympy.Expr) -> Quotient:
        self._unused -= 1
        self.meanings[self._unused] = meaning
        return Quotient(self, self.ring.gen(self._unused), self.unit)

    def _new_root(self, meaning: sympy.Expr, index: int, radicand: fmpq_mpoly) -> Quotient:
        root = self._new_generator(meaning)
        self.relations.append(Relation(self._unused, index, root.above**index - radicand))
        return self.quotient(root.above, self.unit)

    def _add_roots(self, polynomial: sympy.PurePoly, roots: list[sympy.CRootOf]) -> list[int]:
        """Each root solves what is left of the polynomial when the earlier ones are divided out."""
        leading = int(polynomial.LC())
        coefficients = [self.ring.constant(fmpq(int(c), leading)) for c in polynomial.all_coeffs()]
        variables = []
        for root in sorted(roots, key=lambda r: r.index):
            g = self._new_generator(root).above
            horner = coefficients[:1]
            for c in coefficients[1:]:
                horner.append(horner[-1] * g + c)
            *coefficients, equation = horner
            self.relations.append(Relation(self._unused, len(coefficients), equation))
            self._known[root] = self.quotient(g, self.unit)
            variables.append(self._unused)
        return variables

    def _add_radical(self, radicand: sympy.Expr, index: int) -> None:
        """The generator is the root times the radicand's denominator, so its equation is monic."""
        inside = self.element(radicand)
        self.__dict__.pop("_sample", None)
        root = generators.with_real_symbols(lambda u: sympy.root(u, index), radicand)
        meaning = root * self.expression(inside.below)
        power = self.reduced(inside.above * inside.below ** (index - 1))
        generator = self._new_root(meaning, index, power)
        self._radicals[radicand] = self.quotient(generator.above, inside.below)

    def _convert(self, x: sympy.Expr) -> Quotient:
        if x.is_Rational:
            return self.constant(fmpq(x.p, x.q))
        if x.is_Add or x.is_Mul:
            return reduce(operator.add if x.is_Add else operator.mul, map(self.element, x.args))
        if x.is_Pow and x.exp.is_Integer:
            return self.power(self.element(x.base), int(x.exp))
        if (written := generators.in_radicals(x)) is not None:
            return self.element(written)
        if generators.is_rational_radical(x):
            return self._rational_radical(x)
        if (radical := generators.as_radical(x)) is not None:
            radicand, exponent = radical
            if not (times := exponent * self.found.radicals[radicand]).is_Integer:
                raise LookupError(x)
            return self.power(self._radicals[radicand], int(times))
        generator, exponent = powers.as_free_power(x)
        if generator in self._known:
            return self.power(self._known[generator], exponent)
        if (found := powers.as_power_of(x, self.found.free)) is not None:
            return self.power(self._known[found[0]], found[1])
        if x.as_base_exp()[0] != 0 and len(parts := powers.by_terms(x)) > 1:
            return reduce(operator.mul, map(self.element, parts))
        raise LookupError(x)

    def _rational_radical(self, x: sympy.Pow) -> Quotient:
        power, left = self.one, x.base
        for base, index in self.found.integer_roots.items():
            times = generators.multiplicity(base, x.base)
            if (exponent := times * x.exp * index).is_Integer:
                whole, rest = divmod(int(exponent), index)
                power *= self.constant(fmpq(base) ** whole)
                power *= self.power(self._integer_roots[base], rest)
                left /= sympy.Integer(base) ** times
        if left != 1:
            raise LookupError(x)
        return power


def _too_long() -> ValueError:
    return ValueError(tr("The expressions grow too long to work out exactly."))
