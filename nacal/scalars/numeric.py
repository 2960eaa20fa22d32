"""Decide by evaluation whether an expression is zero, and the sign of a real one.

A ball that leaves out zero proves that a value is not zero. For an algebraic number of degree up to
64, a ball inside the root separation bound of Burnikel, Funke, Mehlhorn, Schirra and Schmitt proves
that it is zero. Other expressions count as zero when they vanish, to a precision that grows with
the size of their parts, at every one of several points.
"""

import random
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction

import sympy
from flint import acb, acb_mat, arb, ctx
from sympy.core.function import AppliedUndef

from nacal.language import quoted, tr
from nacal.scalars.balls import Evaluation

QUICK_BITS = 192
MOST_BITS = 2**21
_MOST_BITS_AT_A_POINT = 2**14
_MOST_BITS_BY_SYMPY = 2**12
_BITS_OF_A_SAMPLE = 10
_LARGEST_PROVED_DEGREE = 64
_LARGEST_DEGREE_AT_A_POINT = 4  # a random point does not come as close as the bound allows
_MOST_OPERATIONS_SIMPLIFIED = 100
_MAGNITUDES = (1, 4, 30, Fraction(1, 1000), 1000, 30, 1, 1000)
_ENOUGH_POINTS = 3
_TRANSCENDENTAL_MARGIN = 4
_UNKNOWNS = (sympy.Symbol, AppliedUndef, sympy.Derivative, sympy.Integral, sympy.Indexed)
_PIECEWISE: tuple[type, ...] = (
    sympy.Abs,
    sympy.sign,
    sympy.Max,
    sympy.Min,
    sympy.Heaviside,
    sympy.Piecewise,
)
_PIECEWISE += (sympy.floor, sympy.ceiling, sympy.KroneckerDelta, sympy.log)

Point = dict[sympy.Expr, sympy.Expr]


def vanishes(x: sympy.Expr) -> bool:
    """Whether `x` is zero for every value of its symbols."""
    unknowns = unknowns_of(x)
    zeros = 0
    for point in _test_points(x, unknowns):
        value = _separated(x, point)
        if value is not None and not value.contains(0):
            return False
        zeros += value is not None
    if zeros >= (_ENOUGH_POINTS if unknowns else 1):
        return True
    if sympy.count_ops(x) > _MOST_OPERATIONS_SIMPLIFIED or sympy.simplify(x) != 0:
        raise _undecided(x)
    return True


def constant_sign(x: sympy.Expr) -> int | None:
    """The sign of an expression without symbols; `None` if it is not real."""
    value = _separated(x, {})
    if value is None:
        raise _undecided(x)
    if value.contains(0):
        return 0
    if not value.imag.is_zero() and not vanishes(x - sympy.conjugate(x)):
        return None
    return 1 if value.real > 0 else -1


def approximation(x: sympy.Expr, digits: int = 5) -> sympy.Expr:
    """A number without symbols in decimals, to be shown and never computed with."""
    with ctx.workprec(QUICK_BITS):
        value = Evaluation({})(x)
        real, imaginary = (
            0 if part.contains(0) else sympy.Float(part.str(digits, radius=False), digits)
            for part in (value.real, value.imag)
        )
    return real + imaginary * sympy.I


def shows_full_rank(columns: list[list[sympy.Expr]]) -> bool:
    """Whether evaluation at one point proves that a matrix has the largest rank it could."""
    point = sample_point(unknowns_of(sympy.Tuple(*(x for c in columns for x in c))), 0)
    with ctx.workprec(QUICK_BITS):
        evaluate = Evaluation(point)
        M = acb_mat([list(map(evaluate, column)) for column in columns])
        if M.nrows() != M.ncols():
            adjoint = M.conjugate().transpose()
            M = M * adjoint if M.nrows() < M.ncols() else adjoint * M
        determinant = M.det()
        return determinant.is_finite() and not determinant.contains(0) and not evaluate.used_sympy


def unknowns_of(x: sympy.Expr) -> list[sympy.Expr]:
    """The symbols and undefined functions in `x`, in a fixed order."""
    if not (free := x.free_symbols):
        return []
    found = (u for u in x.atoms(*_UNKNOWNS) if u.free_symbols & free)
    return sorted(found, key=sympy.default_sort_key)


def sample_point(unknowns: list[sympy.Expr], k: int, scale: Fraction | int = 1) -> Point:
    """The k-th test point. Each unknown takes both signs, and keeps to its assumptions."""
    point = {}
    for position, unknown in enumerate(unknowns):
        # Rows of a Hadamard matrix, so that pairs of unknowns meet in every pair of signs.
        sign = (-1) ** (k & (position % 7 + 1)).bit_count()
        values = _candidates(random.Random(1009 * k + position), _MAGNITUDES[k] * scale, sign)
        if unknown.is_Symbol and unknown.is_complex and unknown.is_real is None:
            values = reversed(list(values))
        point[unknown] = next((v for v in values if _allows(unknown, v)), sympy.S.Zero)
    return point


def _test_points(x: sympy.Expr, unknowns: list[sympy.Expr]) -> Iterator[Point]:
    for k in range(len(_MAGNITUDES) if unknowns else 1):
        yield sample_point(unknowns, k)
    if unknowns and (x.has(*_PIECEWISE) or any(not p.exp.is_Integer for p in x.atoms(sympy.Pow))):
        # |x - 1000| changes its formula far away, and a Kronecker delta at single points.
        reach = 100 * max((max(abs(r.p), r.q) for r in x.atoms(sympy.Rational)), default=1)
        for scale in (reach, Fraction(1, reach)):
            yield from (sample_point(unknowns, k, scale) for k in range(3))
        if all(_allows(unknown, sympy.S.One) for unknown in unknowns):
            yield dict.fromkeys(unknowns, sympy.S.One)


def _undecided(x: sympy.Expr) -> ValueError:
    return ValueError(tr("It cannot be decided whether {value} is zero.", value=quoted(x)))


def _allows(unknown: sympy.Expr, value: sympy.Expr) -> bool:
    facts = unknown.assumptions0 if unknown.is_Symbol else {}
    return all(getattr(value, f"is_{fact}") == holds for fact, holds in facts.items())


def _candidates(draw: random.Random, magnitude: int | Fraction, sign: int) -> Iterator[sympy.Expr]:
    fraction = sympy.Rational(draw.randrange(10**5, 10**6) * magnitude, 1_000_003)
    whole = sympy.Integer(draw.randrange(2, 30 + int(magnitude)))
    for real in (fraction, whole, whole + 1):
        yield from (sign * real, -sign * real)
    yield sympy.Integer(sympy.nextprime(whole))
    for other in (sympy.sqrt(2), sympy.pi, sympy.I, sympy.Rational(3, 7) + sympy.I):
        yield from (sign * fraction * other, -sign * fraction * other)


def _separated(x: sympy.Expr, point: Point) -> acb | None:
    """A ball for `x` that leaves out zero or is too small to be anything else, if there is one."""
    with ctx.workprec(QUICK_BITS):
        evaluate = Evaluation(point)
        value = evaluate(x)
        if value.is_finite() and (value.is_zero() or not value.contains(0)):
            return value
        bits = _bits_to_tell_zero(x, evaluate)
    limit = _MOST_BITS_AT_A_POINT if point else MOST_BITS
    if evaluate.used_sympy:
        # Nothing bounds how close such a function may come: erf(100) is 1 to 4000 digits.
        limit, bits = _MOST_BITS_BY_SYMPY, bits if point else MOST_BITS
    precision = QUICK_BITS
    while precision < min(limit, 16 * bits):
        precision = min(2 * precision, limit)
        with ctx.workprec(precision):
            value = Evaluation(point)(x)
            if value.is_finite() and (not value.contains(0) or abs(value) < arb(2) ** -bits):
                return value
    return None


def _bits_to_tell_zero(x: sympy.Expr, evaluate: Evaluation) -> int:
    degree = 1
    for power in x.atoms(sympy.Pow):
        degree *= power.exp.q if power.exp.is_Rational else 1
    for polynomial, roots in Counter(r.poly for r in x.atoms(sympy.CRootOf)).items():
        degree *= int(sympy.ff(polynomial.degree(), roots))
    above, below = _height(x, evaluate)
    most = _LARGEST_DEGREE_AT_A_POINT if evaluate.point else _LARGEST_PROVED_DEGREE
    degree = min(degree * (2 if x.has(sympy.I) else 1), most)
    return QUICK_BITS + degree * above + below


def _height(x: sympy.Expr, evaluate: Evaluation) -> tuple[int, int]:
    """Bounds, in bits, on a numerator and a denominator of `x` and of all their conjugates."""
    if x.is_Rational:
        return (abs(x.p) - 1).bit_length(), (x.q - 1).bit_length()
    if x in evaluate.point:
        return _BITS_OF_A_SAMPLE, 0
    if isinstance(x, sympy.CRootOf):
        bits = max(int(c).bit_length() for c in x.poly.all_coeffs())
        return bits + 1, int(x.poly.LC()).bit_length()
    parts = [_height(part, evaluate) for part in x.args if isinstance(part, sympy.Expr)]
    below = sum(low for _, low in parts)
    if x.is_Add:
        return max(high - low for high, low in parts) + below + len(parts).bit_length(), below
    if x.is_Mul or x is sympy.I or isinstance(x, (sympy.conjugate, sympy.Abs)):
        return sum(high for high, _ in parts), below
    if x.is_Pow and x.exp.is_Rational:
        high, low = parts[0] if x.exp > 0 else parts[0][::-1]
        root = -(-(high + (x.exp.q - 1) * low) // x.exp.q)
        return abs(x.exp.p) * root, abs(x.exp.p) * low
    size = _TRANSCENDENTAL_MARGIN * (sum(map(sum, parts)) + _magnitude(evaluate(x)))
    if isinstance(
        x, (sympy.tanh, sympy.coth, sympy.tan, sympy.cot)
    ):  # they level off exponentially
        size += _TRANSCENDENTAL_MARGIN * 2 ** min(_magnitude(evaluate(x.args[0]) + 1), 24)
    return 2 * size, 0


def _magnitude(value: acb) -> int:
    """How many binary places `value` is from 1."""
    if not value.is_finite():
        return 0
    mantissa, exponent = abs(value).upper().mid().man_exp()
    return min(abs(int(exponent) + mantissa.bit_length()), MOST_BITS)
