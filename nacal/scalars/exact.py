"""The door: whatever a user gives as a number is made exact here, once.

Inside, a scalar is an `int`, a FLINT `fmpq` that is no integer, or a SymPy expression that is no
rational number. Users always read scalars back as SymPy objects.
"""

import math
import numbers
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeAlias

import sympy
from flint import fmpq, fmpz

from nacal.errors import DivisionByZero, WrongKind
from nacal.language import quoted, tr
from nacal.scalars import floats
from nacal.scalars.numeric import surely_vanishes

Scalar: TypeAlias = Any
Columns: TypeAlias = list[list[Scalar]]

RATIONAL_TYPES = frozenset({int, fmpq})
_JUST_INT = frozenset({int})
_PLAIN = (
    sympy.Add,
    sympy.Mul,
    sympy.Pow,
    sympy.Rational,
    sympy.Symbol,
    sympy.CRootOf,
    type(sympy.I),
)
_NOT_NUMBERS = (sympy.nan, sympy.oo, -sympy.oo, sympy.zoo, sympy.AccumBounds)
_DOUBLE_EXPONENT = 1000
#: The precision of NumPy's narrow floats, by their size in bytes.
_NARROW_BITS = {2: 11, 4: 24}


def is_scalar(x: object) -> bool:
    """Whether `x` is of a type that holds a number (`exact` may still refuse its value)."""
    if isinstance(x, sympy.Basic):
        return isinstance(x, (sympy.Expr, sympy.Poly)) and not getattr(x, "is_Matrix", False)
    return isinstance(x, (numbers.Number, fmpq, fmpz)) and not isinstance(x, bool)


def is_integer(x: object) -> bool:
    """Whether `x` is a Python, NumPy or SymPy integer, and no `bool`."""
    return type(x) is int or (isinstance(x, numbers.Integral) and not isinstance(x, bool))


def exact(x: Any) -> Scalar:
    """The exact scalar that `x` stands for."""
    if type(x) is int:
        return x
    if isinstance(x, sympy.Rational):
        return from_sympy(x)
    if not is_scalar(x := getattr(x, "valor", x)):  # a determinant stands for its value
        raise WrongKind(tr("{value} is not a number or a SymPy expression.", value=quoted(x)))
    if isinstance(x, sympy.Basic):
        return _exact_expression(x.as_expr())
    if isinstance(x, (numbers.Rational, fmpq, fmpz)):
        return from_ratio(int(x.numerator), int(x.denominator))
    if isinstance(x, (numbers.Real, Decimal)):
        return exact(_typed_fraction(x))
    return from_sympy(to_sympy(exact(x.real)) + sympy.I * to_sympy(exact(x.imag)))


def exact_list(values: Iterable[Any]) -> list[Scalar]:
    """A new list with each of `values` made exact."""
    values = list(values)
    return values if are_ints(values) else [exact(x) for x in values]


def are_ints(values: Iterable[object]) -> bool:
    """Whether all are plain integers: the common case, which is worth a quicker way."""
    return _JUST_INT.issuperset(map(type, values))


def are_rationals(values: Iterable[Scalar]) -> bool:
    """Whether all are rational numbers."""
    return RATIONAL_TYPES.issuperset(map(type, values))


def symbols_in(values: Iterable[Scalar]) -> set[sympy.Symbol]:
    """The parameters of some scalars."""
    return {s for x in values if type(x) not in RATIONAL_TYPES for s in x.free_symbols}


def parts_of(x: sympy.Basic) -> set[sympy.Basic]:
    """`x` and all that it is made of. A `CRootOf` is one part: SymPy is slow to look inside it."""
    found, pending = {x}, [x]
    while pending:
        if not isinstance(part := pending.pop(), sympy.CRootOf):
            new = {inner for inner in part.args if isinstance(inner, sympy.Basic)} - found
            found |= new
            pending += new
    return found


def from_ratio(numerator: int, denominator: int) -> Scalar:
    """The scalar for a fraction in lowest terms."""
    return numerator if denominator == 1 else fmpq(numerator, denominator)


def from_sympy(x: sympy.Expr) -> Scalar:
    """The scalar for a SymPy expression that is known to be exact."""
    return from_ratio(int(x.p), int(x.q)) if x.is_Rational else x


def to_sympy(x: Scalar) -> sympy.Expr:
    """A scalar as users read it."""
    if type(x) is int:
        return sympy.Integer(x)
    if type(x) is fmpq:
        return sympy.Rational.from_coprime_ints(int(x.p), int(x.q))
    return x


def _typed_fraction(x: Any) -> Fraction:
    if not (x.is_finite() if isinstance(x, Decimal) else math.isfinite(x)):
        raise _not_finite(x)
    if isinstance(x, Decimal):
        return floats.from_decimal(x)
    printed = repr(float(x)) if isinstance(x, float) else str(x)
    bits = _NARROW_BITS.get(getattr(x, "itemsize", 0), floats.DOUBLE_BITS)
    return floats.meant_by(printed, Fraction(float(x)), bits)


def _exact_float(x: sympy.Float) -> sympy.Rational:
    _, _, exponent, _ = x._mpf_
    if x._prec == floats.DOUBLE_BITS and abs(exponent) < _DOUBLE_EXPONENT:
        return to_sympy(exact(float(x)))
    floats.from_decimal(Decimal(str(x)))  # refuses a huge exponent before it is expanded
    value = sympy.Rational(x)
    return to_sympy(exact(floats.meant_by(str(x), Fraction(value.p, value.q), x._prec)))


def _exact_expression(x: sympy.Expr) -> Scalar:
    if x.is_Symbol and x.is_commutative:
        return x
    parts = parts_of(x)
    if not x.is_commutative or not all(isinstance(part, _PLAIN) for part in parts):
        parts = parts_of(x := _evaluated(x))
    for power in (part for part in parts if isinstance(part, sympy.Pow)):
        if power.base.is_Add and power.exp.is_negative and surely_vanishes(power.base):
            raise DivisionByZero(tr("{value} divides by zero.", value=quoted(x)))
    return from_sympy(x)


def _evaluated(x: sympy.Expr) -> sympy.Expr:
    if inexact := x.atoms(sympy.Float):
        x = x.xreplace({number: _exact_float(number) for number in inexact})
    if x.has(sympy.Derivative, sympy.Integral, sympy.Sum, sympy.Product, sympy.Limit):
        x = x.doit()
    if not x.is_commutative:
        raise ValueError(tr("{value} does not commute, so it is not a number.", value=quoted(x)))
    if x.has(*_NOT_NUMBERS):
        raise _not_finite(x)
    return x


def _not_finite(x: object) -> ValueError:
    return ValueError(tr("{value} is not a finite number.", value=quoted(x)))
