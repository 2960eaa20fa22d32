"""The order in which SymPy prints terms and factors, with each shared part looked at once.

SymPy evaluates every number in a sum to place its term, and again for each sum or product around
it. A formula in the eigenvalues repeats the same few numbers thousands of times.
"""

from functools import lru_cache
from math import prod
from typing import Any

import sympy
from sympy.core.exprtools import decompose_power

Factors = tuple[sympy.Expr, ...]

_FLOAT_BITS = 1000
_remembered = lru_cache(maxsize=4096)


def coefficient_and_factors(term: sympy.Expr) -> tuple[sympy.Rational, Factors]:
    """A term as a rational number and its other factors."""
    factors = sympy.Mul.make_args(term)
    return (factors[0], factors[1:]) if factors[0].is_Rational else (sympy.S.One, factors)


@_remembered
def ordered_terms(x: sympy.Expr) -> list[sympy.Expr]:
    """As ``x.as_ordered_terms()``: by falling powers, and then by rising coefficients."""
    if not x.is_Add or not x.is_commutative or any(term.is_Order for term in x.args):
        return list(x.as_ordered_terms())
    for pair in (x.args, x.args[::-1]) if len(x.args) == 2 else ():
        if _is_a_number_less_a_multiple(*pair):
            return list(pair)
    parts = {term: _number_and_powers(term) for term in x.args}
    bases = sorted({base for _, powers in parts.values() for base in powers}, key=sort_key)

    def position(term: sympy.Expr) -> tuple[Any, ...]:
        z, powers = parts[term]
        return [-powers.get(base, 0) for base in bases], bool(z.imag), z.imag, z.real

    return sorted(x.args, key=position)


def ordered_factors(x: sympy.Expr) -> list[sympy.Expr]:
    """As ``x.as_ordered_factors()``, but a negative coefficient stays in one piece."""
    commuting, others = x.args_cnc(split_1=False)
    return [*sorted(commuting, key=sort_key), *others]


def _is_a_number_less_a_multiple(number: sympy.Expr, other: sympy.Expr) -> bool:
    """SymPy keeps the number first in 1 - 2a."""
    if not ((number.is_Number or number.is_NumberSymbol) and other.is_Mul and len(other.args) == 2):
        return False
    return bool(other.args[0].is_Number and other.args[0].is_negative and number.is_positive)


def _number_and_powers(term: sympy.Expr) -> tuple[complex, dict[sympy.Expr, int]]:
    c, factors = coefficient_and_factors(term)
    numbers, powers = _numbers_and_powers(factors)
    fits = c.p.bit_length() - c.q.bit_length() < _FLOAT_BITS
    return prod(numbers, start=complex(c.p / c.q if fits else c)), powers


@_remembered
def _numbers_and_powers(factors: Factors) -> tuple[list[complex], dict[sympy.Expr, int]]:
    parts = list(map(_number_or_power, factors))
    numbers = [x for x in parts if isinstance(x, complex)]
    return numbers, dict(x for x in parts if isinstance(x, tuple))


@_remembered
def _number_or_power(factor: sympy.Expr) -> complex | tuple[sympy.Expr, int]:
    try:
        return complex(factor) if factor.is_number else decompose_power(factor)
    except (TypeError, ValueError):
        return tuple(decompose_power(factor))


@_remembered
def sort_key(x: sympy.Basic) -> Any:
    """As ``x.sort_key()``."""
    if type(x).sort_key is not sympy.Expr.sort_key:
        return x.sort_key()
    coefficient, rest = x.as_coeff_Mul()
    base, exponent = rest.as_base_exp() if rest.is_Pow else (rest, sympy.S.One)
    if base.is_Atom:
        return x.sort_key()
    parts = ordered_terms(base) if base.is_Add else base.args
    parts = ordered_factors(base) if base.is_Mul else parts
    return (
        base.class_key(),
        (len(parts), tuple(map(sort_key, parts))),
        sort_key(exponent),
        coefficient,
    )
