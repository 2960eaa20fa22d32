"""Evaluate a SymPy expression in FLINT's ball arithmetic, which bounds its own error."""

import math
import operator
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache, reduce

import sympy
from flint import acb, arb, ctx, fmpq, fmpz, fmpz_poly
from sympy.logic.boolalg import BooleanFunction

from nacal.language import tr

QUICK_BITS = 192
#: This many bits cancel in a polynomial between two roots that share 270 digits.
_CROWDED_BITS = 1800

_FUNCTIONS: dict[type, Callable[[acb], acb]] = {
    getattr(sympy, name): getattr(acb, name)
    for name in ("exp", "log", "sin", "cos", "tan", "cot", "sinh", "cosh", "tanh", "atan", "gamma")
} | {
    sympy.conjugate: acb.conjugate,
    sympy.Abs: lambda z: acb(abs(z)),
    sympy.re: lambda z: acb(z.real),
    sympy.im: lambda z: acb(z.imag),
    sympy.arg: lambda z: acb(arb.nan() if z.contains(0) else z.arg()),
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
#: Each of these as a formula in the floor.
IN_FLOORS: dict[type, Callable[..., sympy.Expr]] = {
    sympy.ceiling: lambda u: -sympy.floor(-u),
    sympy.frac: lambda u: u - sympy.floor(u),
    sympy.Mod: lambda u, v: u - v * sympy.floor(u / v),
}
_GUARD_BITS = 30
_LARGEST_EXACT_BINOMIAL = 10**4
_precision_lock = threading.RLock()


@contextmanager
def precision(bits: int) -> Iterator[None]:
    """Work with so many bits. FLINT has one precision for all threads, so they take turns."""
    with _precision_lock, ctx.workprec(bits):
        yield


def centre(ball: arb) -> fmpq:
    """The midpoint of a ball, exactly."""
    mantissa, exponent = ball.mid().man_exp()
    return mantissa * fmpq(2) ** int(exponent)


def ends(ball: arb) -> tuple[fmpq, fmpq]:
    """The two ends of a ball, exactly."""
    middle, radius = centre(ball), centre(ball.rad())
    return middle - radius, middle + radius


def at(x: sympy.Expr, point: Mapping[sympy.Expr, sympy.Expr]) -> sympy.Expr:
    """`x` with some parts replaced. The variable of a `CRootOf` is no part, whatever its name."""
    return x.xreplace({root: root for root in x.atoms(sympy.CRootOf)} | dict(point)) if point else x


class _TooClose(Exception):
    """A ball does not tell on which side of a jump its value is."""


class Evaluation:
    """The values of expressions at one point, at the precision in force when it is used.

    No ball shows that a point is exactly on a jump: `is_zero` is asked, with a constant.
    """

    def __init__(
        self,
        point: Mapping[sympy.Expr, sympy.Expr],
        is_zero: Callable[[sympy.Expr], bool] = lambda x: x == 0,
    ) -> None:
        self.point, self._is_zero = point, is_zero
        self._known: dict[sympy.Expr, acb] = {}
        self.used_sympy = False

    def __call__(self, x: sympy.Expr) -> acb:
        if x not in self._known:
            try:
                self._known[x] = self._evaluate(x)
            except _TooClose:
                self._known[x] = acb(arb.nan())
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
        if (chosen := self._chosen(x)) is not None:
            return self(chosen)
        if type(x) in _REWRITTEN:
            written = x.rewrite(_REWRITTEN[type(x)], deep=False, piecewise=False)
            if not written.has(x):
                return self(written)
        self.used_sympy = True
        return _by_sympy(x, self.point)

    def _chosen(self, x: sympy.Expr) -> sympy.Expr | None:
        """The formula that holds at this point, for a function that has several."""
        zero, one = sympy.S.Zero, sympy.S.One
        match x:
            case sympy.sign(args=[u]):
                return zero if self._vanishes(u) else u / sympy.Abs(u, evaluate=False)
            case sympy.Heaviside(args=[u, middle]):
                return (zero, middle, one)[self._sign(u) + 1]
            case sympy.KroneckerDelta(args=[u, v]):
                return one if self._vanishes(u - v) else zero
            case sympy.DiracDelta(args=[u, *_]):
                return sympy.nan if self._vanishes(u) else zero
            case sympy.Max() | sympy.Min():
                side = 1 if isinstance(x, sympy.Max) else -1
                return reduce(lambda u, v: u if self._sign(u - v) == side else v, x.args)
            case sympy.Piecewise():
                return next((formula for formula, test in x.args if self._holds(test)), sympy.nan)
            case sympy.floor(args=[u]) if self(u).is_finite() and self(u).imag.is_zero():
                if self(u).real.rad() > 0.25:
                    raise _TooClose
                nearest = sympy.Integer(int((self(u).real.mid() + 0.5).mid().floor().unique_fmpz()))
                return nearest - 1 if self._sign(u - nearest) < 0 else nearest
            case sympy.atan2(args=[v, u]) if self(u).imag.is_zero() and self(v).imag.is_zero():
                return sympy.arg(u if self._vanishes(v) else u + sympy.I * v, evaluate=False)
            case sympy.binomial(args=[u, v]):  # a quotient of gammas would meet their poles
                n, k = at(u, self.point), at(v, self.point)
                if n.is_Rational and k.is_Integer and abs(k) < _LARGEST_EXACT_BINOMIAL:
                    return sympy.binomial(n, k)
        return IN_FLOORS[type(x)](*x.args) if type(x) in IN_FLOORS else None

    def _vanishes(self, u: sympy.Expr) -> bool:
        value = self(u)
        if not value.contains(0):
            return False
        if value.is_zero() or (value.is_finite() and self._is_zero(at(u, self.point))):
            return True
        raise _TooClose

    def _sign(self, u: sympy.Expr) -> int:
        if self._vanishes(u):
            return 0
        if not self(u).imag.contains(0):
            raise _TooClose
        return 1 if self(u).real > 0 else -1

    def _holds(self, test: sympy.Basic) -> bool:
        if isinstance(test, (sympy.Eq, sympy.Ne)):
            return self._vanishes(test.lhs - test.rhs) == isinstance(test, sympy.Eq)
        if test.is_Relational:
            return bool(test.func(self._sign(test.lhs - test.rhs), 0))
        if isinstance(test, BooleanFunction):
            return bool(test.func(*map(self._holds, test.args)))
        if (known := at(test, self.point)) not in (sympy.true, sympy.false):
            raise _TooClose
        return bool(known)

    def _root(self, x: sympy.CRootOf) -> acb:
        roots = _all_roots(x.poly, ctx.prec)
        # SymPy numbers the real roots first, ascending, and then each pair, lower one first.
        real = sorted((r for r in roots if r.imag.is_zero()), key=lambda r: r.real.mid())
        if x.index < len(real):
            return real[x.index]
        side = 1 if (x.index - len(real)) % 2 else -1
        candidates = [r for r in roots if r.imag * side > 0]
        if numbered := _as_sympy_numbers(x.poly, ctx.prec):
            upper = numbered[(x.index - len(real)) // 2]
            return upper if side == 1 else upper.conjugate()
        interval = x._get_interval() if len(candidates) > 1 else None
        while len(candidates) > 1:
            assert interval is not None
            box = acb(_between(interval.ax, interval.bx), _between(interval.ay, interval.by))
            candidates = [r for r in candidates if r.overlaps(box)]
            interval = interval.refine()
        return candidates[0]


def conjugate_root(x: sympy.CRootOf) -> sympy.Expr:
    """The conjugate of a root, without SymPy's slow isolation of the complex ones."""
    with precision(QUICK_BITS):
        real = sum(root.imag.is_zero() for root in _all_roots(x.poly, QUICK_BITS))
    return x if x.index < real else _numbered_root(x.poly, real + ((x.index - real) ^ 1))


def numbered_roots(polynomial: sympy.Poly) -> list[sympy.CRootOf]:
    """The roots of an irreducible polynomial that is primitive over the integers."""
    return [_numbered_root(polynomial, k) for k in range(polynomial.degree())]


def _numbered_root(polynomial: sympy.Poly, index: int) -> sympy.CRootOf:
    """SymPy's constructor would factor the polynomial again, and its coefficients too."""
    root = sympy.CRootOf._new(polynomial, index)
    # A product asks whether it is zero, and SymPy would isolate every root to see.
    root._assumptions = root._assumptions.copy()
    root._assumptions.deduce_all_facts({"zero": False})
    return root


@lru_cache(maxsize=64)
def _all_roots(polynomial: sympy.PurePoly, _precision: int) -> list[acb]:
    p = fmpz_poly([int(c) for c in reversed(polynomial.all_coeffs())])
    if p.height_bits() > _CROWDED_BITS and _is_crowded(p, _turning_points(p)):
        raise ValueError(tr("Some roots share too many digits to be told apart."))
    return [root for root, _ in p.complex_roots()]


def _is_crowded(p: fmpz_poly, turning_points: list[acb]) -> bool:
    """Whether it nearly has a repeated root, which FLINT would take hours to split."""
    sizes = fmpz_poly(list(map(abs, p.coeffs())))
    with precision(2 * _CROWDED_BITS):
        return any(abs(p(z)) * 2**_CROWDED_BITS < abs(sizes(abs(z))) for z in turning_points)


def _turning_points(p: fmpz_poly) -> list[acb]:
    """The roots of its derivative; where those are crowded, the points that they crowd round."""
    if (slope := p.derivative()).degree() < 1:
        return []
    if _is_crowded(slope, deeper := _turning_points(slope)):
        return deeper
    with precision(2 * _CROWDED_BITS):
        return [z for z, _ in slope.complex_roots()]


@lru_cache(maxsize=64)
def _as_sympy_numbers(polynomial: sympy.PurePoly, bits: int) -> list[acb] | None:
    """The roots above the real axis in SymPy's order; `None` if one is too near a cut to tell.

    SymPy halves a rectangle until each root has its own, and sorts those by their lower left
    corners. Doing the same with roots that are already known spares its slow counting.
    """
    upper = [root for root in _all_roots(polynomial, bits) if root.imag > 0]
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
    left, right = (arb(fmpq(int(end.numerator), int(end.denominator))) for end in (low, high))
    return left.union(right)


def _by_sympy(x: sympy.Expr, point: Mapping[sympy.Expr, sympy.Expr]) -> acb:
    """A ball from SymPy's own evaluation, for the functions that are not in the table."""
    try:
        value = at(x, point).evalf(math.ceil(ctx.prec * math.log10(2)))
    except (ArithmeticError, TypeError, ValueError):  # the point is outside its domain
        return acb(arb.nan())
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
