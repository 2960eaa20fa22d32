"""Questions about one or two scalars, and operations that may leave their field."""

from collections.abc import Mapping
from typing import Any, TypeAlias

import sympy
from sympy.core.evalf import pure_complex

from nacal.errors import DivisionByZero, WrongKind
from nacal.language import quoted, tr
from nacal.scalars import numeric
from nacal.scalars.balls import conjugate_root
from nacal.scalars.exact import RATIONAL_TYPES, Scalar, exact, from_sympy, parts_of, to_sympy
from nacal.scalars.fields import field_of
from nacal.scalars.generators import as_real, with_real_symbols
from nacal.scalars.rational_roots import check_radicand, rational_root
from nacal.scalars.sums import sum_of

Substitutions: TypeAlias = list[tuple[sympy.Expr, sympy.Expr]]


def normal_form(x: Scalar) -> Scalar:
    """`x` cancelled and factored, or in the normal form of an algebraic number."""
    field = field_of([x])
    return field.leave(field.enter(x))


def tidy(x: sympy.Expr) -> sympy.Expr:
    """The `normal_form` of a SymPy expression, as another."""
    return to_sympy(normal_form(exact(x)))


def is_zero(x: Scalar) -> bool:
    """Whether `x` is zero, however it is written."""
    return are_equal([x], [0])


def are_equal(left: list[Scalar], right: list[Scalar], modulus: int | None = None) -> bool:
    """Whether two lists of one length hold the same numbers."""
    if left == right:
        return True
    field = field_of(left, right, modulus=modulus)
    pairs = zip(left, right, strict=True)
    for difference in (field.enter(a) - field.enter(b) for a, b in pairs):
        if not field.is_zero(difference):
            field.rely_on(difference)
            return False
    return True


def quotient(a: Scalar, b: Scalar, modulus: int | None = None) -> Scalar:
    """The quotient a/b."""
    field = field_of([a, b], modulus=modulus)
    return field.leave(field.divide(field.enter(a), field.enter(b)))


def conjugate(x: Scalar) -> Scalar:
    """The complex conjugate. A symbol with no assumptions is real."""
    if type(x) in RATIONAL_TYPES or all(map(_keeps_it_real, parts_of(x))):
        return x
    if x.is_Add and x.args[0].is_Rational and pure_complex(x):  # the commonest, a + bi
        return sum_of([x.args[0], -x.args[1]], {sympy.S.One, sympy.I})
    mirrored = with_real_symbols(_conjugate, x)
    if mirrored.has(sympy.conjugate) and numeric.surely_vanishes(mirrored - x):
        return x
    return from_sympy(mirrored)


def is_real(x: Scalar) -> bool:
    """Whether `x` is real for all real values of its symbols."""
    return are_equal([x], [conjugate(x)])


def sign(x: Scalar) -> int | None:
    """1, 0 or -1; `None` if `x` is not real or its sign depends on the parameters."""
    if type(x) in RATIONAL_TYPES:
        return int(x > 0) - int(x < 0)
    x = to_sympy(normal_form(x))
    if not x.free_symbols:
        return numeric.constant_sign(x)
    real = as_real(x)
    return 1 if real.is_positive else -1 if real.is_negative else None


def square_root(x: Scalar) -> Scalar:
    """The principal square root, with square factors taken out and denested where it can be."""
    radicand = to_sympy(normal_form(x))
    if radicand.is_Rational:
        return from_sympy(rational_root(radicand))
    if radicand.free_symbols:
        content, rest = radicand.as_content_primitive()
        for number in rest.atoms(sympy.Rational):  # deciding zero gives the symbols values
            check_radicand(number.p * number.q)
        return from_sympy(rational_root(content) * with_real_symbols(sympy.sqrt, rest))
    if sign(radicand) == -1:
        return from_sympy(sympy.I * to_sympy(square_root(-radicand)))
    root = sympy.sqrt(radicand)
    try:
        denested = root if root.has(sympy.CRootOf) else sympy.sqrtdenest(root)
    except TypeError:  # it compared numbers that are not real
        denested = root
    return from_sympy(root if has_root_of_a_sum(denested) else denested)


def has_root_of_a_sum(x: sympy.Expr) -> bool:
    """Whether a sum stands under a root in `x`."""
    return any(power.base.is_Add and not power.exp.is_Integer for power in x.atoms(sympy.Pow))


def substitutions(given: Any, value: Any = None) -> Substitutions:
    """Exact pairs from ``x, v``, one pair, a list of pairs or a dictionary."""
    if value is not None:
        given = [(given, value)]
    elif isinstance(given, Mapping):
        given = list(given.items())
    elif not given and not isinstance(given, sympy.Basic):
        return []
    elif _is_pair(given):
        given = [given]
    if not isinstance(given, (list, tuple, zip)) or not all(map(_is_pair, given := list(given))):
        raise WrongKind(
            tr(
                "A substitution is a pair (symbol, value) or a list of pairs, not {value}.",
                value=quoted(given),
            )
        )
    return [(old, to_sympy(exact(new))) for old, new in given]


def substitute(x: Scalar, pairs: Substitutions) -> Scalar:
    """`x` after each substitution in turn."""
    if type(x) in RATIONAL_TYPES or (result := x.subs(pairs)) is x:
        return x
    try:
        return normal_form(exact(result))
    except ValueError:
        values = ", ".join(f"{old} = {quoted(new)}" for old, new in pairs)
        raise DivisionByZero(
            tr("{value} is not defined at {point}.", value=quoted(x), point=values)
        ) from None


def _keeps_it_real(part: sympy.Basic) -> bool:
    """Whether it is plainly real, given that whatever it is made of is."""
    if part.is_Pow:
        return bool(part.exp.is_Integer or (part.base.is_Rational and part.base.p > 0))
    if isinstance(part, sympy.CRootOf):
        return bool(conjugate_root(part) == part)
    if type(part) is sympy.Symbol:
        return bool(part.is_complex is None or part.is_real)
    return bool(part.is_Add or part.is_Mul or part.is_Rational)


def _conjugate(x: sympy.Expr) -> sympy.Expr:
    """SymPy's conjugate, but roots stay roots: it would write them with cosines of arctangents."""
    if x.is_Add or x.is_Mul:
        return x.func(*map(_conjugate, x.args))
    if isinstance(x, sympy.CRootOf):
        return conjugate_root(x)
    if x.is_Pow and x.exp.is_Integer:
        return _conjugate(x.base) ** x.exp
    if x.is_Pow and x.exp.is_Rational and not x.base.is_Rational:
        base = _conjugate(x.base)
        if base != x.base and numeric.verdict(base - x.base) is False:  # off the branch cut
            return base**x.exp
        if not base.free_symbols and numeric.constant_sign(base) == 1:
            return x
        if base.free_symbols and not base.is_nonpositive:
            size = sympy.Abs(base, evaluate=False)
            if base.is_nonnegative or numeric.surely_vanishes(size - base):
                return x
            return sympy.conjugate(sympy.root(x.base, x.exp.q), evaluate=False) ** x.exp.p
    return sympy.conjugate(x)


def _is_pair(x: object) -> bool:
    return isinstance(x, (tuple, list)) and len(x) == 2 and isinstance(x[0], sympy.Expr)
