"""Evaluate a SymPy expression in FLINT's ball arithmetic, which bounds its own error."""

import math
import operator
from collections.abc import Callable, Mapping
from functools import lru_cache, reduce

import sympy
from flint import acb, arb, ctx, fmpq, fmpz, fmpz_poly

_FUNCTIONS: dict[type, Callable[[acb], acb]] = {
    getattr(sympy, name): getattr(acb, name)
    for name in ("exp", "log", "sin", "cos", "tan", "cot", "sinh", "cosh", "tanh", "atan", "gamma")
} | {
    sympy.conjugate: acb.conjugate,
    sympy.Abs: lambda z: acb(abs(z)),
    sympy.re: lambda z: acb(z.real),
    sympy.im: lambda z: acb(z.imag),
}
# These are written by SymPy in terms of those above, which keeps its choice of branches.
_REWRITTEN: dict[type, type] = {
    getattr(sympy, name): target
    for names, target in [
        (("asin", "acos", "acot", "asinh", "acosh", "atanh"), sympy.log),
        (("sec", "csc", "coth", "sech", "csch"), sympy.exp),
        (("factorial", "binomial"), sympy.gamma),
    ]
    for name in names
}
_GUARD_BITS = 30


class Evaluation:
    """The values of expressions at one point, at the precision in force when it is used."""

    def __init__(self, point: Mapping[sympy.Expr, sympy.Expr]) -> None:
        self.point = point
        self._known: dict[sympy.Expr, acb] = {}
        self.used_sympy = False

    def __call__(self, x: sympy.Expr) -> acb:
        if x not in self._known:
            self._known[x] = self._evaluate(x)
        return self._known[x]

    def _evaluate(self, x: sympy.Expr) -> acb:
        if x.is_Rational:
            return acb(fmpq(x.p, x.q))
        if x in self.point:
            return self(self.point[x])
        if x.is_Add or x.is_Mul:
            return reduce(operator.add if x.is_Add else operator.mul, map(self, x.args))
        if x.is_Pow:
            if x.exp.is_Rational and x.exp.q < 2**31:
                base = self(x.base)
                return (base if x.exp.q == 1 else base.root(x.exp.q)) ** x.exp.p
            return self(x.base) ** self(x.exp)
        if x is sympy.I:
            return acb(0, 1)
        if x is sympy.pi:
            return acb.pi()
        if isinstance(x, sympy.CRootOf):
            return self._root(x)
        if type(x) in _FUNCTIONS:
            return _FUNCTIONS[type(x)](self(x.args[0]))
        if type(x) in _REWRITTEN:
            written = x.rewrite(_REWRITTEN[type(x)], deep=False, piecewise=False)
            if not written.has(x):
                return self(written)
        self.used_sympy = True
        return _by_sympy(x.xreplace(self.point))

    def _root(self, x: sympy.CRootOf) -> acb:
        roots = _all_roots(x.poly, ctx.prec)
        # SymPy numbers the real roots first, ascending, and then each pair, lower one first.
        real = sorted((r for r in roots if r.imag.is_zero()), key=lambda r: r.real.mid())
        if x.index < len(real):
            return real[x.index]
        side = 1 if (x.index - len(real)) % 2 else -1
        candidates = [r for r in roots if r.imag * side > 0]
        if numbered := _as_sympy_numbers(x.poly, [r for r in roots if r.imag > 0]):
            upper = numbered[(x.index - len(real)) // 2]
            return upper if side == 1 else upper.conjugate()
        interval = x._get_interval() if len(candidates) > 1 else None
        while len(candidates) > 1:
            assert interval is not None
            box = acb(_between(interval.ax, interval.bx), _between(interval.ay, interval.by))
            candidates = [r for r in candidates if r.overlaps(box)]
            interval = interval.refine()
        return candidates[0]


@lru_cache(maxsize=64)
def _all_roots(polynomial: sympy.PurePoly, _precision: int) -> list[acb]:
    coefficients = [int(c) for c in reversed(polynomial.all_coeffs())]
    return [root for root, _ in fmpz_poly(coefficients).complex_roots()]


def _as_sympy_numbers(polynomial: sympy.PurePoly, upper: list[acb]) -> list[acb] | None:
    """The roots above the real axis in SymPy's order; `None` if one is too near a cut to tell.

    SymPy halves a rectangle until each root has its own, and sorts those by their lower left
    corners. Doing the same with roots that are already known spares its slow counting.
    """
    sizes = [abs(int(c)) for c in polynomial.all_coeffs()]
    bound = fmpq(2 * max(sizes), sizes[0])
    pending, alone = [([-bound, fmpq(0)], [bound, bound], upper)], []
    while pending:
        low, high, inside = pending.pop()
        if len(inside) < 2:
            alone += [(low, root) for root in inside]
            continue
        axis = 0 if high[0] - low[0] > high[1] - low[1] else 1
        cut = (low[axis] + high[axis]) / 2
        before = [r for r in inside if (r.real, r.imag)[axis] < cut]
        after = [r for r in inside if (r.real, r.imag)[axis] > cut]
        if len(before) + len(after) < len(inside):
            return None
        middle_high, middle_low = list(high), list(low)
        middle_high[axis] = middle_low[axis] = cut
        pending += [(low, middle_high, before), (middle_low, high, after)]
    return [root for _, root in sorted(alone, key=lambda pair: pair[0])]


def _between(low: fmpq, high: fmpq) -> arb:
    ends = [arb(fmpq(int(end.numerator), int(end.denominator))) for end in (low, high)]
    return ends[0].union(ends[1])


def _by_sympy(x: sympy.Expr) -> acb:
    """A ball from SymPy's own evaluation, for the functions that are not in the table."""
    value = x.evalf(math.ceil(ctx.prec * math.log10(2)))
    parts = value.as_real_imag()
    if not all(part.is_Number and part.is_finite for part in parts):
        return acb(arb.nan())
    error = arb(1, arb(2) ** (_GUARD_BITS - ctx.prec))
    balls = []
    for part in parts:
        negative, mantissa, exponent, _ = sympy.Float(part, precision=ctx.prec)._mpf_
        size = arb(fmpz(int(mantissa))) * arb(2) ** int(exponent)
        balls.append((-size if negative else size) * error)
    if value != 0 and max(part._prec for part in parts if part.is_Float) < _GUARD_BITS:
        return acb(arb(0, abs(acb(*balls)).upper()))  # SymPy found no correct digit
    return acb(*balls)
