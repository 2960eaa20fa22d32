"""Real roots, the changes of sign that count them, and exact signs at algebraic points.

References
----------
S. Basu, R. Pollack and M.-F. Roy, Algorithms in Real Algebraic Geometry, Springer, 2006,
chapter 2.
"""

import math
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import count, pairwise
from typing import NamedTuple, TypeAlias

import sympy
from flint import arb, arb_poly, fmpq, fmpq_poly, fmpz_poly

from nacal.algebra.groebner import Budget, Multivariate, coefficients, variables, words
from nacal.algebra.polynomial import Polynomial
from nacal.algebra.roots import numbered
from nacal.scalars.balls import ends, precision
from nacal.scalars.exact import to_sympy
from nacal.scalars.operations import sign
from nacal.scalars.rational_roots import rational_root

_FIRST_BITS, _MOST_BITS_FOR_ALL_ROOTS = 64, 256
_COST_OF_A_SIGN, _COST_OF_A_BALL, _COST_OF_ROOTS = 100, 100, 300


class RealRoot(NamedTuple):
    """An irrational number: its minimal polynomial, and its place among that one's real roots."""

    minimal: tuple[int, ...]
    place: int


Real: TypeAlias = fmpq | RealRoot
#: The values of the last variables of a polynomial, by position. Variable 0 is kept spare.
Point: TypeAlias = dict[int, Real]


def cauchy_index(U: Polynomial, V: Polynomial) -> tuple[int, Polynomial]:
    """The jumps of V/U from -∞ to +∞ less those from +∞ to -∞, and a gcd of U and V.

    The coefficients are real numbers, and V has no higher degree than U. Sturm's sequence is
    Euclid's, with each remainder negated; only its signs at the two ends of the line are needed.
    """
    index = 0
    while V:
        if (U.degree - V.degree) % 2:
            index += _sign_at_infinity(U) * _sign_at_infinity(V)
        # A positive scale changes no sign, and keeps the numbers short.
        V = V.monic() if _sign_at_infinity(V) == 1 else -V.monic()
        U, V = V, -(U % V)
    return index, U


def count_real_roots(p: Polynomial) -> int:
    """How many different real roots a real polynomial has: at each, p'/p jumps up once."""
    return cauchy_index(p, p.derivative())[0]


def real_roots(p: Polynomial) -> list[sympy.Expr]:
    """The real roots of an irreducible polynomial over Q, rising."""
    leading, *middle, constant = list(map(to_sympy, p.scalars()))
    if not any(middle):  # a teacher writes ∛2
        size = rational_root(abs(power := -constant / leading), p.degree)
        return [x for x in dict.fromkeys((-size, size)) if (x**p.degree > 0) == (power > 0)]
    real = sum(root.imag.is_zero() for root, _ in p.to_flint().complex_roots())
    return list(map(to_sympy, numbered(p.scalars())[:real]))


def ball(x: Real, bits: int) -> arb:
    """A small interval that holds `x`."""
    if isinstance(x, RealRoot):
        return _root_ball(x, bits)
    with precision(bits):
        return arb(x)


def precisions() -> Iterator[int]:
    """Numbers of bits to try in turn."""
    return (_FIRST_BITS << k for k in count())


def roots_over_q(p: fmpq_poly) -> Iterator[Real]:
    """The different real roots of a polynomial over Q."""
    for f, _ in p.numer().factor()[1]:
        minimal = tuple(map(int, f.coeffs()))
        if f.degree() == 1:
            yield fmpq(-minimal[0], minimal[1])
        else:
            yield from (RealRoot(minimal, k) for k in range(len(_real_balls(minimal, _FIRST_BITS))))


def with_samples(roots: Iterable[Real]) -> list[Real]:
    """The numbers rising, with a rational one before, between each two, and after."""
    if not (different := set(roots)):
        return [fmpq(0)]
    for bits in precisions():
        balls = sorted(((ends(ball(x, bits)), x) for x in different), key=lambda pair: pair[0])
        if all(left[1] < right[0] for (left, _), (right, _) in pairwise(balls)):
            break
    samples: list[Real] = [fmpq(balls[0][0][0].floor() - 1)]
    highs = [*(low for (low, _), _ in balls[1:]), balls[-1][0][1] + 2]
    for ((_, low), x), high in zip(balls, highs, strict=True):
        steps = (fmpq((low * 2**k).floor() + 1, 2**k) for k in count())
        samples += [x, next(step for step in steps if step < high)]
    return samples


def sign_at(budget: Budget, p: Multivariate, point: Point) -> int:
    """The sign of `p` at a point that gives all its variables a value."""
    budget.spend(_COST_OF_A_SIGN + len(p) * words(p))
    p = _simplified(p, point)
    if p.is_constant():
        return sign(p.leading_coefficient()) or 0
    for bits in precisions():
        low, high = _bounds(budget, p, point, bits)
        if low > 0 or high < 0:
            return 1 if low > 0 else -1
        if (width := high - low).q.bit_length() - width.p.bit_length() > _bits_to_zero(p, point):
            break
    return 0


def roots_over(budget: Budget, p: Multivariate, k: int, point: Point) -> list[Real]:
    """The real roots of `p` in variable `k`, over a point, and perhaps some near misses.

    Where it would be zero for every value, its first derivative that is not stands in for it, as
    in Lazard's method.
    """

    def vanishes(cut: int) -> bool:
        return not any(sign_at(budget, c, point) for c in coefficients(p, cut).values())

    for j in sorted(point, reverse=True) if vanishes(k + 1) else ():
        while vanishes(j):
            p = p.derivative(j)
    norm = p = _simplified(p, point)
    if variables(p) != [k]:  # the spare term keeps a conjugate that is zero from hiding the rest
        *_, norm = coefficients(_norm(budget, p + p.context().gen(0), point), 1).values()
    by_degree = {int(u[k]): c for u, c in norm.terms()}
    degree = max(by_degree)
    budget.spend(_COST_OF_ROOTS + degree**3 * words(norm))
    found = roots_over_q(fmpq_poly([by_degree.get(n, 0) for n in range(degree + 1)]))
    if norm is p:
        return list(found)
    bounded = ((x, _bounds(budget, p, point | {k: x}, _FIRST_BITS)) for x in found)
    return [x for x, (low, high) in bounded if low <= 0 <= high]


def resultant(budget: Budget, p: Multivariate, q: Multivariate, k: int) -> Multivariate:
    """What is zero where `p` and `q` share a root in variable `k`, with its work counted first."""
    m, n = int(p.degrees()[k]), int(q.degrees()[k])
    others = [j for j in variables(p, q) if j != k]
    box = math.prod(int(m * q.degrees()[j] + n * p.degrees()[j]) + 1 for j in others)
    terms = min(box, len(p) ** n * len(q) ** m)
    budget.spend(_COST_OF_A_SIGN + terms * m * n * (n * words(p) + m * words(q)))
    return p.resultant(q, k)


def _bits_to_zero(p: Multivariate, point: Point) -> int:
    """How small the value must be to be zero, by Liouville's argument.

    A multiple of it is an algebraic integer, so the product of that one's conjugates is zero or at
    least 1, and none of them is large.
    """
    roots = {k: x.minimal for k in variables(p) if isinstance(x := point[k], RealRoot)}
    scale = math.lcm(*(int(c.q) for c in p.coeffs()))
    largest = max(scale, int(scale * sum(map(abs, p.coeffs()))))
    for k, minimal in roots.items():  # Cauchy's bound on a root times the leading coefficient
        largest *= (2 * max(map(abs, minimal))) ** int(p.degrees()[k])
    return math.prod(len(minimal) - 1 for minimal in roots.values()) * largest.bit_length() + 1


def _bounds(budget: Budget, p: Multivariate, point: Point, bits: int) -> tuple[fmpq, fmpq]:
    budget.spend(_COST_OF_A_BALL * len(p) * (bits // _FIRST_BITS))
    degrees = (len(x.minimal) for x in point.values() if isinstance(x, RealRoot))
    budget.spend(sum(n * n for n in degrees) * (bits // _FIRST_BITS))
    balls = {k: ball(point[k], bits) for k in variables(p)}
    with precision(bits):
        return ends(sum(c * math.prod(x ** u[k] for k, x in balls.items()) for u, c in p.terms()))


def _minimal(p: Multivariate, k: int, x: RealRoot) -> Multivariate:
    return sum(c * p.context().gen(k) ** n for n, c in enumerate(x.minimal))


def _simplified(p: Multivariate, point: Point) -> Multivariate:
    """`p` with the rational coordinates put in, and reduced by the equations of the others."""
    p = p.subs({k: x for k, x in point.items() if not isinstance(x, RealRoot)})
    for k, x in point.items():
        if isinstance(x, RealRoot) and p.degrees()[k] >= len(x.minimal) - 1:
            p %= _minimal(p, k, x)
    return p


def _norm(budget: Budget, p: Multivariate, point: Point) -> Multivariate:
    """The product of `p` at all the conjugates of the irrational coordinates."""
    for k, x in point.items():
        if isinstance(x, RealRoot) and p.degrees()[k] > 0:
            p = resultant(budget, p, _minimal(p, k, x), k)
    return p


@lru_cache(maxsize=1024)
def _root_ball(x: RealRoot, bits: int) -> arb:
    """FLINT refines all the complex roots at once, so many bits come from Newton's method."""
    if bits > _MOST_BITS_FOR_ALL_ROOTS:
        with precision(bits + bits // 4):
            f, near = arb_poly(list(x.minimal)), _root_ball(x, bits // 2)
            for _ in range(2):  # by the mean value theorem, the root stays in the ball
                near = near.mid() - f(near.mid()) / f.derivative()(near)
        if near.rel_accuracy_bits() >= bits:
            return near
    return _real_balls(x.minimal, bits)[x.place]


@lru_cache(maxsize=1024)
def _real_balls(minimal: tuple[int, ...], bits: int) -> list[arb]:
    with precision(bits):  # FLINT lists the real roots first, rising
        return [z.real for z, _ in fmpz_poly(list(minimal)).complex_roots() if z.imag.is_zero()]


def _sign_at_infinity(p: Polynomial) -> int:
    return sign(p.field.leave(p.coefficients[0])) or 0
