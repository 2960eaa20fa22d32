"""Decide by evaluation whether an expression is zero, and the sign of a real one.

A ball that leaves out zero proves that a value is not zero. For an algebraic number of degree up to
64, a ball inside the root separation bound of Burnikel, Funke, Mehlhorn, Schirra and Schmitt proves
that it is zero. An analytic expression counts as zero when it vanishes, to a precision that grows
with the size of its parts, at random points. One with corners must do so on each of its `Pieces`.
"""

from collections import Counter
from collections.abc import Callable, Iterable
from functools import cache, lru_cache

import sympy
from flint import acb, acb_mat, arb

from nacal.language import quoted, tr
from nacal.scalars.balls import QUICK_BITS, Evaluation, at, precision
from nacal.scalars.corners import Intractable, corners_in
from nacal.scalars.pieces import Pieces
from nacal.scalars.samples import (
    Point,
    calls_of_one_function,
    generic_points,
    is_allowed,
    sample_point,
    special_points,
    unknowns_of,
)
from nacal.scalars.widening import in_real_symbols, widened

MOST_BITS = 2**21
_MOST_BITS_AT_A_POINT = 2**14
_MOST_BITS_BY_SYMPY = 2**12
_BITS_OF_A_SAMPLE = 10
_LARGEST_PROVED_DEGREE = 64
_LARGEST_DEGREE_AT_A_POINT = 4  # a random point does not come as close as the bound allows
_MOST_OPERATIONS_SIMPLIFIED = 100
_ENOUGH_POINTS = 3
_TRANSCENDENTAL_MARGIN = 4
_UNDEFINED = (sympy.nan, sympy.zoo, sympy.oo, -sympy.oo, sympy.AccumBounds)
#: SymPy's simplifications of these may hold only almost everywhere.
_JUMPS = (sympy.Piecewise, sympy.sign, sympy.Heaviside, sympy.DiracDelta, sympy.KroneckerDelta)
#: These come exponentially close to a constant.
_LEVELLING_OFF = (sympy.tanh, sympy.coth, sympy.tan, sympy.cot)

Height = tuple[int, int]


def vanishes(x: sympy.Expr) -> bool:
    """Whether `x` is zero for every value of its symbols at which it is defined."""
    if (answer := verdict(x)) is None:
        raise _undecided(x)
    return answer


def surely_vanishes(x: sympy.Expr) -> bool:
    """Whether `x` is known to be zero: the question for arithmetic, which can go on without."""
    return verdict(x) is True


@lru_cache(maxsize=512)
def verdict(x: sympy.Expr) -> bool | None:
    """`vanishes`, with `None` for what cannot be decided."""
    if x.is_Rational:
        return bool(x == 0)
    unknowns = unknowns_of(x)
    if pairs := calls_of_one_function(unknowns):
        return _with_unknown_functions(x, pairs)
    if (zeros := _zeros_among(x, generic_points(unknowns))) is None:
        return False
    corners = corners_in(x)
    if not corners and not any(unknown.is_integer for unknown in unknowns):
        if zeros >= (_ENOUGH_POINTS if unknowns else 1):
            return True
    elif _vanishes_formally(x, unknowns, corners):
        return True
    elif (answer := _piece_by_piece(x)) is not None:
        return answer
    elif _zeros_among(x, special_points(x, unknowns)) is None:
        return False
    if x.has(*_JUMPS) or sympy.count_ops(x) > _MOST_OPERATIONS_SIMPLIFIED:
        return None
    return True if sympy.simplify(x) == 0 else None


def constant_sign(x: sympy.Expr, *, is_real: bool = False) -> int | None:
    """The sign of an expression without symbols; `None` if it is not real.

    A caller that knows that it `is_real` spares the proof, which can be long.
    """
    value = _separated(x, {})
    if value is None:
        raise _undecided(x)
    if value.contains(0):
        return 0
    if not value.imag.contains(0):
        return None
    if not (is_real or value.imag.is_zero()) and not vanishes(x - sympy.conjugate(x)):
        return None
    return 1 if value.real > 0 else -1


def approximation(x: sympy.Expr, digits: int = 5) -> sympy.Expr:
    """A number without symbols in decimals, to be shown and never computed with."""
    with precision(QUICK_BITS):
        value = Evaluation({})(x)
        real, imaginary = (
            0 if part.contains(0) else sympy.Float(part.str(digits, radius=False), digits)
            for part in (value.real, value.imag)
        )
    return real + imaginary * sympy.I


def shows_full_rank(columns: list[list[sympy.Expr]]) -> bool:
    """Whether evaluation at one point proves that a matrix has the largest rank it could."""
    point = sample_point(unknowns_of(sympy.Tuple(*(x for c in columns for x in c))), 0)
    with precision(QUICK_BITS):
        evaluate = Evaluation(point)
        M = acb_mat([list(map(evaluate, column)) for column in columns])
        if M.nrows() != M.ncols():
            adjoint = M.conjugate().transpose()
            M = M * adjoint if M.nrows() < M.ncols() else adjoint * M
        determinant = M.det()
        return determinant.is_finite() and not determinant.contains(0) and not evaluate.used_sympy


def _undecided(x: sympy.Expr) -> ValueError:
    return ValueError(tr("It cannot be decided whether {value} is zero.", value=quoted(x)))


def _zeros_among(x: sympy.Expr, points: Iterable[Point]) -> int | None:
    """At how many of the points `x` is seen to be zero; `None` if at one it is not."""
    zeros = 0
    for point in points:
        if (value := _separated(x, point)) is not None:
            if not value.contains(0):
                return None
            zeros += 1
    return zeros


def _with_unknown_functions(
    x: sympy.Expr, pairs: list[tuple[sympy.Expr, sympy.Expr]]
) -> bool | None:
    """Two calls are one unknown if their arguments are always equal, and otherwise two."""
    is_sure = True
    for first, second in pairs:
        same = [verdict(u - v) for u, v in zip(first.args, second.args, strict=True)]
        if all(same):
            return verdict(at(x, {second: first}))
        is_sure = is_sure and False in same
    answer = verdict(in_real_symbols(x))
    return answer if answer or is_sure else None


def _vanishes_formally(
    x: sympy.Expr, unknowns: list[sympy.Expr], corners: list[sympy.Expr]
) -> bool:
    """Whether `x` is zero whatever values its corners take, and between the integers too."""
    integers = [u for u in unknowns if u.is_integer]
    if any(not part.args[1].is_Integer and part.has(*integers) for part in x.atoms(sympy.binomial)):
        return False  # at integers it is no limit of its other values
    free = {u: sympy.Dummy() for u in integers} | {c: sympy.Dummy(complex=True) for c in corners}
    stand_ins = [free.get(part, part) for part in dict.fromkeys([*unknowns, *corners])]
    points = (sample_point(stand_ins, k) for k in range(_ENOUGH_POINTS))
    completed = (point | {part: point[d] for part, d in free.items()} for point in points)
    return _zeros_among(x, completed) == _ENOUGH_POINTS


def _piece_by_piece(x: sympy.Expr) -> bool | None:
    """The verdict on an expression with corners or integer symbols."""
    if (plain := in_real_symbols(x)) != x:
        return verdict(plain)
    with precision(QUICK_BITS):
        bits = _bits_to_tell_zero(x, Evaluation(sample_point(unknowns_of(x), 0)))
    answer: bool | None = True
    try:
        pieces = Pieces(x, min(bits, _MOST_BITS_AT_A_POINT))
        for point in pieces.points():
            if (inside := _verdict_at(x, point)) is False and is_allowed(point):
                return False
            answer = answer if inside else None
        for symbol, value, is_possible in pieces.edges():
            if (on_edge := _verdict_with(x, {symbol: value})) is False and is_possible:
                return False
            answer = answer if on_edge else None
    except Intractable as obstacle:
        return any(map(surely_vanishes, widened(x, obstacle.part))) or None
    return answer


def _verdict_at(x: sympy.Expr, point: Point) -> bool | None:
    with precision(QUICK_BITS):
        is_finite = Evaluation(point, surely_vanishes)(x).is_finite()
    if is_finite and (value := _separated(x, point)) is not None:
        return bool(value.contains(0))
    return _verdict_with(x, point)


def _verdict_with(x: sympy.Expr, values: Point) -> bool | None:
    """The verdict once some symbols have values. A place where `x` is undefined passes."""
    try:
        rest = at(x, values)
    except (TypeError, ValueError):  # SymPy met a comparison with what is not real
        return None
    if rest.has(*_UNDEFINED):
        return None if rest.has(sympy.Piecewise) else True
    divisors = (p.base for p in rest.atoms(sympy.Pow) if p.exp.is_negative and p.base.is_Add)
    if not rest.has(sympy.Piecewise) and any(map(surely_vanishes, divisors)):
        return True
    return verdict(rest)


def _separated(x: sympy.Expr, point: Point) -> acb | None:
    """A ball for `x` that leaves out zero or is too small to be anything else, if there is one."""
    with precision(QUICK_BITS):
        evaluate = Evaluation(point, surely_vanishes)
        value = evaluate(x)
        if value.is_finite() and (value.is_zero() or not value.contains(0)):
            return value
        bits = _bits_to_tell_zero(x, evaluate)
    limit = _MOST_BITS_AT_A_POINT if point else MOST_BITS
    if evaluate.used_sympy:
        # Nothing bounds how close such a function may come: erf(100) is 1 to 4000 digits.
        limit, bits = _MOST_BITS_BY_SYMPY, bits if point else MOST_BITS
    working = QUICK_BITS
    while working < min(limit, 16 * bits):
        working = min(2 * working, limit)
        with precision(working):
            value = Evaluation(point, surely_vanishes)(x)
            if value.is_finite() and (not value.contains(0) or abs(value) < arb(2) ** -bits):
                return value
    return None


def _bits_to_tell_zero(x: sympy.Expr, evaluate: Evaluation) -> int:
    @cache  # a long expression repeats its roots in every term
    def height(part: sympy.Expr) -> Height:
        return _height(part, evaluate, height)

    above, below = height(x)
    most = _LARGEST_DEGREE_AT_A_POINT if evaluate.point else _LARGEST_PROVED_DEGREE
    return QUICK_BITS + min(_degree(x), most) * above + below


@lru_cache(maxsize=16)
def _degree(x: sympy.Expr) -> int:
    """A bound on the degree of `x`, if it is an algebraic number."""
    degree = 2 if x.has(sympy.I) else 1
    for power in x.atoms(sympy.Pow):
        degree *= power.exp.q if power.exp.is_Rational else 1
    for polynomial, roots in Counter(r.poly for r in x.atoms(sympy.CRootOf)).items():
        degree *= int(sympy.ff(polynomial.degree(), roots))
    return degree


def _height(x: sympy.Expr, evaluate: Evaluation, height: Callable[[sympy.Expr], Height]) -> Height:
    """Bounds, in bits, on a numerator and a denominator of `x` and of all their conjugates."""
    if x.is_Rational:
        return (abs(x.p) - 1).bit_length(), (x.q - 1).bit_length()
    if x in evaluate.point:
        return _BITS_OF_A_SAMPLE, 0
    if isinstance(x, sympy.CRootOf):
        bits = max(int(c).bit_length() for c in x.poly.all_coeffs())
        return bits + 1, int(x.poly.LC()).bit_length()
    arguments = [formula for formula, _ in x.args] if x.is_Piecewise else x.args
    parts = [height(part) for part in arguments if isinstance(part, sympy.Expr)]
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
    if isinstance(x, _LEVELLING_OFF):
        size += _TRANSCENDENTAL_MARGIN * 2 ** min(_magnitude(evaluate(x.args[0]) + 1), 24)
    return 2 * size, 0


def _magnitude(value: acb) -> int:
    """How many binary places `value` is from 1."""
    if not value.is_finite():
        return 0
    mantissa, exponent = abs(value).upper().mid().man_exp()
    return min(abs(int(exponent) + mantissa.bit_length()), MOST_BITS)
