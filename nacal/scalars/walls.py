"""Polynomials that vanish wherever an expression in real symbols is zero or infinite.

A root or an absolute value is a variable with an equation, and resultants take it away. Sines and
cosines are rational in the tangent of half their angle, and an exponential is a variable too.
"""

import math
from collections.abc import Callable, Iterable
from functools import reduce
from typing import NamedTuple

import sympy
from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx
from sympy.functions.elementary.hyperbolic import HyperbolicFunction
from sympy.functions.elementary.trigonometric import TrigonometricFunction

from nacal.scalars.corners import Intractable, formulas_of
from nacal.scalars.powers import rational_terms
from nacal.scalars.regions import Regions, coefficients, irreducible, variables_of

MOST_VARIABLES = 32
_LARGEST_POWER = 64
_MOST_PAIRS_OF_TERMS = 10**6
_EXPONENTIALS = (TrigonometricFunction, HyperbolicFunction, sympy.exp)

Ratio = tuple[fmpq_mpoly, fmpq_mpoly]


class Axis(NamedTuple):
    """A variable that stands for a symbol s: s itself, tan(rate·s/2) or exp(rate·s)."""

    symbol: sympy.Symbol
    function: type | None = None
    rate: sympy.Expr = sympy.S.One

    @property
    def meaning(self) -> sympy.Expr:
        """The variable in terms of the symbol."""
        if self.function is None:
            return self.symbol
        return self.function(self.rate * self.symbol / (2 if self.function is sympy.tan else 1))

    def solved(self, value: sympy.Expr, turns: int) -> sympy.Expr:
        """The symbol in terms of the variable's value."""
        if self.function is sympy.tan:
            return 2 * (sympy.atan(value) + turns * sympy.pi) / self.rate
        return value if self.function is None else sympy.log(value) / self.rate


class Walls:
    """One ring for the walls of an expression. `is_real` says which of their parts are real."""

    def __init__(self, walls: Iterable[sympy.Expr], is_real: Callable[[sympy.Expr], bool]) -> None:
        self.ring = fmpq_mpoly_ctx.get(("w", MOST_VARIABLES), "lex")
        self.regions = Regions(MOST_VARIABLES)
        self.axes: dict[int, Axis] = {}
        #: The variables that stand for π, log 2 and the like.
        self.constants: dict[int, sympy.Expr] = {}
        self._is_real = is_real
        self._one = self.ring.constant(1)
        self._used = 1  # the first variable is the value of a wall
        self._equations: dict[int, fmpq_mpoly] = {}
        self._known: dict[tuple[sympy.Expr, bool], Ratio] = {}
        self._denominators: dict[sympy.Expr, int] = {}
        self._angles: dict[sympy.Expr, sympy.Dummy] = {}
        for function in sympy.Tuple(*walls).atoms(*_EXPONENTIALS):
            for c, term in rational_terms(function.args[0]):
                term = term / sympy.I if term.has(sympy.I) else term
                self._denominators[term] = math.lcm(self._denominators.get(term, 1), c.q)

    def polynomials(self, wall: sympy.Expr) -> list[fmpq_mpoly]:
        """Irreducible ones. A piece on all of which the wall is zero does not count."""
        return irreducible(p for part in self._ratio(wall) for p in self._norms(part))

    def expression(self, p: fmpq_mpoly) -> sympy.Expr:
        """One of the `polynomials` in terms of the symbols."""
        meanings = self.constants | {v: axis.meaning for v, axis in self.axes.items()}
        return sympy.Add(
            *(
                rational(c) * sympy.Mul(*(meanings[v] ** int(k) for v, k in enumerate(powers) if k))
                for powers, c in p.terms()
            )
        )

    def _norms(self, p: fmpq_mpoly) -> list[fmpq_mpoly]:
        norms = self._eliminated(p)
        if any(norm.is_zero() for norm in norms):
            # Some branch of p is zero throughout. Take the product of the others.
            norms = [coefficients(q, 0)[0] for q in self._eliminated(p - self.ring.gen(0))]
        return [norm for norm in norms if not norm.is_zero()]

    def _eliminated(self, p: fmpq_mpoly) -> list[fmpq_mpoly]:
        found = irreducible([p])
        for v, equation in reversed(self._equations.items()):
            found = [self.regions.resultant(q, equation, v) if q.degrees()[v] else q for q in found]
            if zeros := [q for q in found if q.is_zero()]:
                if p.degrees()[0]:
                    raise Intractable
                return zeros
            found = irreducible(found)
        return found

    def _ratio(self, x: sympy.Expr, mirrored: bool = False) -> Ratio:
        """`x`, or its conjugate, as a numerator and a denominator."""
        if (x, mirrored) not in self._known:
            self._known[x, mirrored] = self._converted(x, mirrored)
        return self._known[x, mirrored]

    def _converted(self, x: sympy.Expr, mirrored: bool) -> Ratio:
        if x.is_Rational:
            return self._one * fmpq(x.p, x.q), self._one
        if x.is_Add or x.is_Mul:
            return reduce(
                _sum if x.is_Add else _product, (self._ratio(u, mirrored) for u in x.args)
            )
        if x.is_Pow and x.exp.is_Rational and x.exp.p != 1:
            root = x.base if x.exp.q == 1 else sympy.Pow(x.base, x.exp / x.exp.p, evaluate=False)
            return _power(self._ratio(root, mirrored), x.exp.p)
        if isinstance(x, sympy.conjugate):
            return self._ratio(x.args[0], not mirrored)
        if mirrored and (x is sympy.I or self._is_real(x)):
            above, below = self._ratio(x)
            return -above if x is sympy.I else above, below
        if x.is_Symbol:
            return self._axis(Axis(x), x), self._one
        if (written := self._rewritten(x)) is not None:
            return self._ratio(written, mirrored)
        if (equation := self._equation(x, mirrored)) is not None:
            v = self._new_variable()
            self._equations[v] = equation(self.ring.gen(v))
            return self.ring.gen(v), self._one
        if not x.free_symbols and self._is_real(x):
            self.constants[v := self._new_variable()] = x
            return self.ring.gen(v), self._one
        if isinstance(x, sympy.exp):
            return self._exponential(x)
        raise Intractable(x)

    def _equation(self, x: sympy.Expr, mirrored: bool) -> Callable[[fmpq_mpoly], fmpq_mpoly] | None:
        """What gives, for a variable, the polynomial of which `x` is a root."""
        if x is sympy.I:
            return lambda r: r**2 + 1
        if isinstance(x, sympy.CRootOf):
            return lambda r: reduce(lambda p, c: p * r + int(c), x.poly.all_coeffs(), 0 * r)
        if x.is_Pow and x.exp.is_Rational and x.exp.q <= _LARGEST_POWER:
            above, below = self._ratio(x.base, mirrored)
            return lambda r: below * r**x.exp.q - above
        if isinstance(x, sympy.Abs):
            above, below = _product(self._ratio(x.args[0]), self._ratio(x.args[0], True))
            return lambda r: below * r**2 - above
        if (formulas := formulas_of(x)) is not None:
            ratios = [self._ratio(formula, mirrored) for formula in formulas]
            return lambda r: math.prod(below * r - above for above, below in ratios)
        return None

    def _rewritten(self, x: sympy.Expr) -> sympy.Expr | None:
        """`x` in terms of simpler functions."""
        u = x.args[0] if x.args else x
        if isinstance(x, (sympy.re, sympy.im)):
            mirror = sympy.conjugate(u, evaluate=False)
            return (u + mirror) / 2 if isinstance(x, sympy.re) else (u - mirror) / (2 * sympy.I)
        if isinstance(x, sympy.sign):
            return sympy.Mul(u, 1 / sympy.Abs(u, evaluate=False), evaluate=False)
        if isinstance(x, sympy.exp) and (angle := sympy.expand_mul(u).coeff(sympy.I)) != 0:
            size = sympy.exp(sympy.expand_mul(u - sympy.I * angle))
            return size * (sympy.cos(angle) + sympy.I * sympy.sin(angle))
        if not x.free_symbols:
            return None
        if isinstance(x, HyperbolicFunction):
            return x.rewrite(sympy.exp, deep=False)
        if isinstance(x, (sympy.sin, sympy.cos)):
            angles = (self._multiple_of_an_angle(c, term, x) for c, term in rational_terms(u))
            return sympy.expand_trig(x.func(sympy.Add(*angles)))
        if isinstance(x, TrigonometricFunction):
            sine, cosine = sympy.sin(u), sympy.cos(u)
            ratios = {sympy.tan: sine / cosine, sympy.cot: cosine / sine}
            return (ratios | {sympy.sec: 1 / cosine, sympy.csc: 1 / sine}).get(x.func)
        return None

    def _multiple_of_an_angle(self, c: sympy.Expr, term: sympy.Expr, x: sympy.Expr) -> sympy.Expr:
        if not term.free_symbols:
            return c * term
        axis, times = self._axis_for(sympy.tan, c, term, x)
        if term not in self._angles:
            u, angle = self._axis(axis, x), self._angles.setdefault(term, sympy.Dummy())
            for mirrored in (False, True):
                self._known[sympy.cos(angle), mirrored] = 1 - u**2, 1 + u**2
                self._known[sympy.sin(angle), mirrored] = 2 * u, 1 + u**2
        return times * self._angles[term]

    def _exponential(self, x: sympy.exp) -> Ratio:
        result = self._one, self._one
        for c, term in rational_terms(x.exp):
            if term.free_symbols:
                axis, times = self._axis_for(sympy.exp, c, term, x)
                result = _product(result, _power((self._axis(axis, x), self._one), times))
            else:
                result = _product(result, self._ratio(sympy.exp(c * term)))
        return result

    def _axis_for(
        self, function: type, c: sympy.Expr, term: sympy.Expr, x: sympy.Expr
    ) -> tuple[Axis, int]:
        """The axis for c·term, and how many times its rate that is."""
        denominator = self._denominators.get(term, 1)
        symbols = [s for s in sympy.Mul.make_args(term) if s.is_Symbol]
        if not symbols or not (c * denominator).is_Integer or abs(c * denominator) > _LARGEST_POWER:
            raise Intractable(x)
        rate = term / symbols[-1] / denominator
        if symbols[-1] in rate.free_symbols or not self._is_real(term):
            raise Intractable(x)
        self._ratio(rate)  # its symbols are axes too
        return Axis(symbols[-1], function, rate), int(c * denominator)

    def _axis(self, axis: Axis, x: sympy.Expr) -> fmpq_mpoly:
        v = next((v for v, other in self.axes.items() if other.symbol == axis.symbol), None)
        if v is None:
            self.axes[v := self._new_variable()] = axis
        if self.axes[v] != axis:  # as in t + sin(t)
            raise Intractable(x if axis.function else self._function_of(self.axes[v]))
        return self.ring.gen(v)

    def _function_of(self, axis: Axis) -> sympy.Expr | None:
        return next(
            (x for x, _ in self._known if isinstance(x, _EXPONENTIALS) and x.has(axis.symbol)), None
        )

    def _new_variable(self) -> int:
        if self._used == MOST_VARIABLES:
            raise Intractable
        self._used += 1
        return self._used - 1

    def axes_of(self, p: fmpq_mpoly) -> list[int]:
        """The variables of `p` that stand for symbols."""
        return [v for v in variables_of(p) if v in self.axes]


def rational(x: fmpq) -> sympy.Rational:
    """A FLINT fraction as SymPy's. `exact.to_sympy` cannot be imported, since it needs this."""
    return sympy.Rational(int(x.p), int(x.q))


def _sum(x: Ratio, y: Ratio) -> Ratio:
    common = x[1].gcd(y[1])
    mine, theirs = x[1] / common, y[1] / common
    return _times(x[0], theirs) + _times(y[0], mine), _times(mine, y[1])


def _product(x: Ratio, y: Ratio) -> Ratio:
    return _times(x[0], y[0]), _times(x[1], y[1])


def _power(x: Ratio, exponent: int) -> Ratio:
    if abs(exponent) > _LARGEST_POWER or (exponent < 0 and x[0].is_zero()):
        raise Intractable
    return reduce(_product, [x if exponent > 0 else (x[1], x[0])] * abs(exponent))


def _times(p: fmpq_mpoly, q: fmpq_mpoly) -> fmpq_mpoly:
    if len(p) * len(q) > _MOST_PAIRS_OF_TERMS:
        raise Intractable
    return p * q
