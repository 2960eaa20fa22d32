"""The polynomials in some parameters, and their translation from and to SymPy."""

import math
import operator
from collections.abc import Iterable
from functools import reduce

import sympy
from flint import fmpq, fmpq_mpoly_ctx

from nacal.algebra.groebner import Basis, Budget, Multivariate, variables
from nacal.algebra.primes import primes
from nacal.language import quoted, tr
from nacal.scalars import operations
from nacal.scalars.exact import Scalar, from_sympy, symbols_in, to_sympy
from nacal.scalars.tower import Quotient, Tower, cancelled

MOST_PARAMETERS = 12
LARGEST_DEGREE = 40
_MOST_TERMS = 20_000
_COST_OF_AN_ENTRY = 1000


def parameters_of(entries: Iterable[Scalar]) -> list[sympy.Symbol]:
    """The symbols in some scalars, in alphabetical order."""
    return sorted(symbols_in(entries), key=sympy.default_sort_key)


def divisors_of(entries: Iterable[Scalar]) -> list[sympy.Expr]:
    """What the entries divide by as they are written, the innermost first."""
    expressions = dict.fromkeys(x for x in entries if isinstance(x, sympy.Expr))
    parts = (part for x in expressions for part in sympy.postorder_traversal(x))
    powers = (p for p in parts if p.is_Pow and p.exp.is_negative and p.base.free_symbols)
    return list(dict.fromkeys(power.base for power in powers))


class Ring:
    """Polynomials over Q in a spare variable, the parameters, and then the irrational constants.

    The parameters go backwards, so that later letters are written in terms of earlier ones.

    Attributes
    ----------
    cut
        The position of the first constant.
    algebraic
        The positions of the constants that are algebraic numbers.
    relations
        The prime ideal of the equations that the constants meet.
    """

    def __init__(self, entries: list[Scalar]) -> None:
        self.budget = Budget()
        self.budget.spend(_COST_OF_AN_ENTRY * len(entries))
        self.parameters = parameters_of(entries)
        expressions = [to_sympy(x) for x in entries]
        check_entries(expressions, self.parameters)
        self._tower = tower = Tower(expressions)
        constants = [x for x in tower.meanings if x not in self.parameters]
        _check_constants([x for x in tower.found.free if x in constants])
        self.meanings = [sympy.S.One, *reversed(self.parameters), *constants]
        self.algebraic = {k for k, x in enumerate(self.meanings) if not x.has(*tower.found.free)}
        self.cut = 1 + len(self.parameters)
        self.context = fmpq_mpoly_ctx.get(("p", len(self.meanings)), "lex")
        self.zero, self.one = self.context.constant(0), self.context.constant(1)
        places = iter(range(self.cut, len(self.meanings)))
        self._images = [
            self.context.gen(self.meanings.index(x) if x in self.parameters else next(places))
            for x in tower.meanings
        ]
        sources = dict(zip(map(str, self._images), tower.ring.gens(), strict=True))
        self._sources = [sources.get(str(x), tower.unit) for x in self.context.gens()]
        self._written: dict[str, sympy.Expr] = {}
        self._scalars: dict[tuple[str, str], Scalar] = {}
        # Nested radicals may meet more equations than those that define them.
        candidates = primes(self.budget, [], [self._moved(r.polynomial) for r in tower.relations])
        self.relations: Basis = next(
            prime
            for prime in candidates
            if len(candidates) == 1 or all(operations.is_zero(self.expanded(p)) for p in prime)
        )

    def element(self, x: Scalar) -> Quotient:
        """An entry as a quotient whose denominator vanishes only where the entry is undefined."""
        if not divisors_of([x]):
            element = self._tower.element(x)
            return Quotient(self, self._moved(element.above), self._moved(element.below))
        if x.is_Pow:
            base, k = self.element(x.base), abs(int(x.exp))
            return Quotient(self, *(base.above**k, base.below**k)[:: 1 if x.exp > 0 else -1])
        return reduce(operator.add if x.is_Add else operator.mul, map(self.element, x.args))

    def quotient(self, above: Multivariate, below: Multivariate) -> Quotient:
        """above/below in lowest terms over Q."""
        return cancelled(self, above, below)

    def product(self, p: Multivariate, q: Multivariate) -> Multivariate:
        """The product pq, with its work counted."""
        self.budget.combine(p, q)
        return p * q

    def parameters_in(self, *polynomials: Multivariate) -> list[int]:
        """The positions of the parameters that occur."""
        return [k for k in variables(*polynomials) if k < self.cut]

    def expanded(self, p: Multivariate) -> sympy.Expr:
        """`p` as a sum of terms."""
        if (key := str(p)) not in self._written:
            in_the_tower = p.compose(*self._sources, ctx=self._tower.ring)
            self._written[key] = self._tower.expression(in_the_tower)
        return self._written[key]

    def scalar(self, x: Quotient) -> Scalar:
        """`x` factored. Its denominator is never rationalised, which could add zeros to it."""
        if (key := (str(x.above), str(x.below))) not in self._scalars:
            self._scalars[key] = self._in_factors(x.above, x.below)
        return self._scalars[key]

    def _in_factors(self, above: Multivariate, below: Multivariate) -> Scalar:
        if not self.parameters_in(above, below):
            return operations.quotient(*(from_sympy(self.expanded(p)) for p in (above, below)))
        number, powers = fmpq(1), []
        for p, side in ((above, 1), (below, -1)):
            content, found = p.factor()
            number *= content**side
            for f, times in found:
                sign, exponent = self.sign(f), side * int(times)
                number *= fmpq(sign) ** exponent
                powers.append((f * sign, exponent))
        if [exponent for _, exponent in powers] == [1]:  # SymPy would multiply it out, slowly
            return from_sympy(self.expanded(above / below))
        factors = (self.expanded(f) ** exponent for f, exponent in powers)
        return from_sympy(sympy.Mul(to_sympy(number), *factors))

    def sign(self, p: Multivariate) -> int:
        """The sign of the term that is written first."""
        _, coefficient = max(p.terms(), key=lambda term: term[0][self.cut - 1 :: -1])
        return 1 if coefficient > 0 else -1

    def _moved(self, p: Multivariate) -> Multivariate:
        return p.compose(*self._images, ctx=self.context)


def check_entries(entries: list[sympy.Expr], parameters: list[sympy.Symbol]) -> None:
    """Refuse what is no rational function, or is too large to multiply out."""
    if len(parameters) > MOST_PARAMETERS:
        raise ValueError(
            tr(
                "There are {count} parameters, and the limit is {limit}.",
                count=len(parameters),
                limit=MOST_PARAMETERS,
            )
        )
    for x in entries:
        degree = _degree(x)
        if degree > LARGEST_DEGREE or math.comb(degree + len(x.free_symbols), degree) > _MOST_TERMS:
            raise ValueError(
                tr(
                    "The entry {value} is too large to discuss: the limits are degree {degree} "
                    "and {terms} possible terms.",
                    value=quoted(x),
                    degree=LARGEST_DEGREE,
                    terms=_MOST_TERMS,
                )
            )


def _degree(x: sympy.Expr) -> int:
    """A bound on the degree of a rational function, found without expanding it."""
    if not x.free_symbols or x.is_Symbol:
        return len(x.free_symbols)
    if x.is_Add or x.is_Mul:
        return (sum if x.is_Mul or divisors_of([x]) else max)(map(_degree, x.args))
    if x.is_Pow and x.exp.is_Integer:
        return abs(int(x.exp)) * _degree(x.base)
    raise ValueError(
        tr(
            "The entries must be polynomials in the parameters or quotients of them, and {value} "
            "is neither. Put a new parameter in its place.",
            value=quoted(x),
        )
    )


def _check_constants(constants: list[sympy.Expr]) -> None:
    if len(constants) > 1 or not all(x.is_algebraic is False for x in constants):
        raise ValueError(
            tr(
                "Beside the parameters there may be algebraic numbers and one transcendental "
                "number, but not {values}. Put parameters in their place.",
                values=", ".join(map(quoted, constants)),
            )
        )
