"""The places at which to try an expression, so that none of its pieces is missed.

Between its walls an expression is analytic, so one random point speaks for a whole region. On a
wall it is the limit from beside it, unless it jumps: then the wall is a problem with one symbol
fewer. An integer symbol runs through whole periods around each wall, and so does a floor.
"""

import math
from collections.abc import Iterator
from itertools import product

import sympy
from flint import fmpq_mpoly, fmpq_poly
from sympy.functions.elementary.trigonometric import TrigonometricFunction

from nacal.scalars import regions
from nacal.scalars.balls import QUICK_BITS, Evaluation, at, centre, precision
from nacal.scalars.corners import Corner, Intractable, corner_of, corners_in
from nacal.scalars.generators import as_real
from nacal.scalars.samples import Point, allows, sample_point, unknowns_of
from nacal.scalars.walls import Axis, Walls, rational

_MOST_EDGES = 200
_MOST_SYMBOLS_WITH_JUMPS = 4
_CONSECUTIVE_INTEGERS = 8
_FAR_INTEGER = 41
#: An angle is tried this many turns away, since what stands outside a corner may not be periodic.
_TURNS = 7
_FACTORIALS = (sympy.gamma, sympy.factorial, sympy.binomial, sympy.rf, sympy.ff)


class Pieces:
    """The pieces of an expression in real symbols, whose constants are needed to so many `bits`."""

    def __init__(self, x: sympy.Expr, bits: int) -> None:
        self._x, self._bits = x, bits
        self._base = sample_point(unknowns_of(x), 1)
        self._periods = {n: _period(x, n) for n in self._base if n.is_integer}
        self._factors: list[fmpq_mpoly] = []
        self._jumps: list[tuple[fmpq_mpoly, sympy.Expr]] = []
        self._inside: list[Evaluation] | None = None
        parts = corners_in(x)
        corners = [corner_of(part) for part in parts if not isinstance(part, sympy.floor)]
        self._walls = Walls((w for corner in corners for w in corner.walls), self._is_real)
        for corner in corners:
            self._add_corner(corner)
        self._add_floors([part for part in parts if isinstance(part, sympy.floor)])

    def points(self) -> Iterator[Point]:
        """A point inside each piece."""
        inside = self._region_points([p for p in self._factors if not self._is_of_integers(p)])
        ranges = [self._integers(n) for n in self._periods]
        if len(inside) * math.prod(map(len, ranges)) > regions.MOST_POINTS:
            raise Intractable(next(iter(self._periods), None))
        for point, integers in product(inside, product(*ranges)):
            yield point | dict(zip(self._periods, integers, strict=True))

    def edges(self) -> Iterator[tuple[sympy.Symbol, sympy.Expr, bool]]:
        """Values of one symbol that cover the jumps, and whether it can surely take each."""
        jumps = {str(p): (p, wall) for p, wall in self._jumps if not self._is_of_integers(p)}
        symbols = {v for p, _ in jumps.values() for v in self._walls.axes_of(p)}
        if len(jumps) > _MOST_EDGES or len(symbols) > _MOST_SYMBOLS_WITH_JUMPS:
            raise Intractable
        for p, wall in jumps.values():
            yield from self._edges_of(p, wall)
        for axis in self._walls.axes.values():
            if axis.function is sympy.tan and any(w.has(axis.symbol) for _, w in self._jumps):
                yield from _solutions(axis, sympy.oo)

    def _add_corner(self, corner: Corner) -> None:
        walls = [(wall, corner.jumps) for wall in corner.walls]
        if corner.cut is not None and not self._is_real(corner.cut):
            parts = (sympy.im, sympy.re) if corner.both_axes else (sympy.im,)
            walls += [(part(corner.cut, evaluate=False), True) for part in parts]
        for wall, jumps in walls:
            if not self._is_harmless(wall, jumps):
                self._add_wall(wall, jumps)

    def _add_wall(self, wall: sympy.Expr, jumps: bool) -> None:
        found = [p for p in self._walls.polynomials(wall) if self._walls.axes_of(p)]
        if new := [p for p in found if p not in self._factors]:
            self._factors += new
            self._inside = None
        if jumps:
            self._jumps += [(p, wall) for p in found]
            if not found and wall.free_symbols:  # it may still jump where a half angle is π/2
                self._jumps.append((self._walls.ring.constant(1), wall))

    def _is_harmless(self, wall: sympy.Expr, jumps: bool) -> bool:
        """Whether `wall` is never zero, or is periodic in the integers that are tried."""
        symbols = wall.free_symbols
        if not symbols:
            return True
        if symbols <= self._periods.keys():
            shifted = (at(wall, {n: n + self._periods[n]}) - wall for n in symbols)
            if all(sympy.expand(difference) == 0 for difference in shifted):
                return True
        if wall.has(sympy.conjugate, sympy.im, sympy.re):
            return False
        is_algebraic = all(power.exp.is_Rational for power in wall.atoms(sympy.Pow))
        if is_algebraic and not jumps and not wall.has(sympy.Function):
            return False  # the polynomials will tell, and sooner than SymPy
        real = as_real(wall)
        return bool(real.is_positive or real.is_negative)

    def _add_floors(self, floors: list[sympy.floor]) -> None:
        """The steps of each floor of a real symbol, for two periods around every other wall."""
        slopes: dict[sympy.Symbol, dict[sympy.Expr, sympy.Rational]] = {}
        for step in floors:
            u = step.args[0]
            if u.free_symbols <= self._periods.keys() and _is_rational_polynomial(u):
                continue
            s, *others = u.free_symbols
            if others or s.is_integer or not u.is_polynomial(s) or not self._is_real(u):
                raise Intractable(step)
            if not (slope := sympy.expand(u.diff(s))).is_Rational:
                raise Intractable(step)
            slopes.setdefault(s, {})[u] = slope
        for s, arguments in slopes.items():
            rates = arguments.values()
            period = sympy.Rational(
                math.lcm(*(r.q for r in rates)), math.gcd(*(r.p for r in rates))
            )
            marks = self._marks(s, sympy.floor(next(iter(arguments))))
            if 4 * len(marks) * period * sum(map(abs, rates)) > _MOST_EDGES:
                raise Intractable
            for mark, (u, slope) in product(marks, arguments.items()):
                middle, reach = sympy.floor(at(u, {s: mark})), int(2 * period * abs(slope))
                for k in range(-reach, reach + 2):
                    self._add_wall(u - middle - k, jumps=True)

    def _marks(self, s: sympy.Symbol, blamed: sympy.Expr) -> set[sympy.Expr]:
        """Zero, and the integers next to the walls in `s`, which must hold no other symbol."""
        marks = {sympy.S.Zero}
        axes = self._walls.axes
        if any(axis.function and axis.meaning.has(s) for axis in axes.values()):
            raise Intractable(blamed)
        for p in self._factors:
            if any(axes[v].symbol == s for v in self._walls.axes_of(p)):
                v, *others = self._walls.axes_of(p)
                if others:
                    raise Intractable(blamed)
                parts = regions.coefficients(self._approximate(p), v)
                line = fmpq_poly([0 if c.is_zero() else c.leading_coefficient() for c in parts])
                for low, high in regions.real_roots(line):
                    if high - low > 1:
                        raise Intractable(blamed)
                    marks.add(sympy.Integer(int(low.floor())))
        return marks

    def _integers(self, n: sympy.Symbol) -> list[sympy.Expr]:
        """Each remainder of the period on both sides of each wall, and once more far away."""
        period, marks = self._periods[n], self._marks(n, n)
        if period > regions.MOST_POINTS:
            raise Intractable(n)
        for function in self._x.atoms(*_FACTORIALS):  # they have poles or zeros from there on
            for u in (*function.args, function.args[0] - function.args[-1]):
                if u.free_symbols == {n} and (slope := u.diff(n)).is_Rational and slope:
                    marks.add(sympy.floor(-at(u, {n: sympy.S.Zero}).as_real_imag()[0] / slope))
        reach = max(period, _CONSECUTIVE_INTEGERS // len(self._periods)) + 1
        near = {mark + k for mark in marks for k in range(-reach, reach + 2)}
        far = {max(near) + _FAR_INTEGER + k for k in range(period)}
        far |= {min(near) - _FAR_INTEGER - k for k in range(period)}
        return [k for k in sorted(near | far, key=lambda k: (abs(k), k)) if allows(n, k)]

    def _is_of_integers(self, p: fmpq_mpoly) -> bool:
        return any(self._walls.axes[v].symbol.is_integer for v in self._walls.axes_of(p))

    def _is_real(self, u: sympy.Expr) -> bool:
        """Whether `u`, whose own corners have their walls already, is real on every piece."""
        if u.is_Symbol or _is_rational_polynomial(u):
            return True
        if self._inside is None:
            self._inside = [Evaluation(point) for point in self._region_points(self._factors)]
        with precision(QUICK_BITS):
            return all(evaluate(u).imag.contains(0) for evaluate in self._inside)

    def _region_points(self, factors: list[fmpq_mpoly]) -> list[Point]:
        axes, ring = self._walls.axes, self._walls.ring
        ranges = {v: _range_of(axis) for v, axis in axes.items()}
        ends = [ring.gen(v) - end for v, pair in ranges.items() for end in pair if end is not None]
        points = []
        for values in self._walls.regions.points([*map(self._approximate, factors), *ends]):
            if any(
                (low is not None and values[v] < low) or (high is not None and values[v] > high)
                for v, (low, high) in ranges.items()
            ):
                continue
            point = dict(self._base)
            for v, axis in sorted(axes.items(), key=lambda item: item[1].function is not None):
                turns = -_TURNS if axis.symbol.is_nonpositive else _TURNS
                placed = axis._replace(rate=at(axis.rate, point))
                point[axis.symbol] = placed.solved(rational(values[v]), turns)
            points.append(point)
        return points

    def _approximate(self, p: fmpq_mpoly) -> fmpq_mpoly:
        if not self._walls.constants:
            return p
        with precision(self._bits):
            balls = {v: Evaluation({})(c).real for v, c in self._walls.constants.items()}
        if not all(ball.rel_accuracy_bits() > self._bits // 2 for ball in balls.values()):
            raise Intractable
        return p.subs({v: centre(ball) for v, ball in balls.items()})

    def _edges_of(
        self, p: fmpq_mpoly, wall: sympy.Expr
    ) -> Iterator[tuple[sympy.Symbol, sympy.Expr, bool]]:
        walls = self._walls
        if not (variables := walls.axes_of(p)):
            return
        v = min(variables, key=lambda v: (p.degrees()[v], len(walls.axes[v].symbol.assumptions0)))
        parts = regions.coefficients(p, v)
        written = list(map(walls.expression, parts))
        if len(parts) == 2:
            roots = [-written[0] / written[1]]
            for factor in regions.irreducible(parts[1:]):
                yield from self._edges_of(factor, wall)
        elif all(c.is_Rational for c in written):
            roots = sympy.Poly(written[::-1], sympy.Dummy()).real_roots()
        else:
            raise Intractable(wall)
        for root in roots:
            yield from _solutions(walls.axes[v], root)


def _solutions(axis: Axis, root: sympy.Expr) -> Iterator[tuple[sympy.Symbol, sympy.Expr, bool]]:
    """The values of a symbol at which its axis is at `root`, as `Pieces.edges` gives them."""
    if axis.function is sympy.exp and root.is_positive is False:
        return
    is_real = axis.function is not sympy.exp or bool(root.is_positive)
    for turns in (0, _TURNS, -_TURNS) if axis.function is sympy.tan else (0,):
        value = axis.solved(root, turns)
        real = as_real(value)
        facts = axis.symbol.assumptions0.items()
        if all(getattr(real, f"is_{fact}") in (holds, None) for fact, holds in facts):
            yield axis.symbol, value, is_real and allows(axis.symbol, real)


def _range_of(axis: Axis) -> tuple[int | None, int | None]:
    """The ends between which the variable stays."""
    if axis.function is sympy.tan:
        return None, None
    u = axis.rate * axis.symbol
    if axis.function is sympy.exp:
        return 1 if u.is_nonnegative else 0, 1 if u.is_nonpositive else None
    return 0 if u.is_nonnegative else None, 0 if u.is_nonpositive else None


def _period(x: sympy.Expr, n: sympy.Symbol) -> int:
    """A multiple of the period, in an integer symbol, of each part of `x` that has one."""
    turns = [u.args[0] for u in x.atoms(sympy.floor)]
    turns += [u.args[0] / 2 for u in x.atoms(TrigonometricFunction, sympy.exp) if u.has(sympy.pi)]
    for power in x.atoms(sympy.Pow):
        if power.exp.has(n) and not power.base.is_nonnegative:
            # Square roots write the roots of unity whose order divides 24.
            turns.append(power.exp / (2 if as_real(power.base).is_real else 24))
    terms = (term for u in turns for term in sympy.Add.make_args(sympy.expand(u)) if term.has(n))
    period = math.lcm(*(term.as_coeff_Mul(rational=True)[0].q for term in terms))
    return period if n.is_even is None else math.lcm(period, 2)


def _is_rational_polynomial(u: sympy.Expr) -> bool:
    if u.is_Add or u.is_Mul:
        return all(map(_is_rational_polynomial, u.args))
    if u.is_Pow:
        return bool(u.exp.is_Integer and u.exp > 0 and _is_rational_polynomial(u.base))
    return bool(u.is_Rational or u.is_Symbol)
