"""Exact quotients, and the multipliers with which elimination avoids fractions."""

from __future__ import annotations

import sympy

from nacal.notation.aliases import ScalarLike
from nacal.scalars.exact import exact, to_sympy
from nacal.scalars.fields import in_their_field
from nacal.scalars.operations import quotient


def fracc(a: ScalarLike, b: ScalarLike) -> sympy.Expr:
    """The exact quotient a/b.

    Examples
    --------
    >>> fracc(4, 6), fracc(0.1, 0.3), fracc(2, sympy.sqrt(2))
    (2/3, 1/3, sqrt(2))
    """
    return to_sympy(quotient(exact(a), exact(b)))


def numer(a: ScalarLike, b: ScalarLike) -> sympy.Expr:
    """The numerator of a/b in lowest terms if both are rational, and otherwise a/b itself.

    Examples
    --------
    >>> numer(4, -6), numer(x, 2)
    (-2, x/2)
    """
    return _ratio(a, b)[0]


def denom(a: ScalarLike, b: ScalarLike) -> sympy.Expr:
    """The positive denominator of a/b in lowest terms if both are rational, and otherwise 1.

    Examples
    --------
    >>> denom(4, -6), denom(x, 2)
    (3, 1)
    """
    return _ratio(a, b)[1]


def _ratio(a: ScalarLike, b: ScalarLike) -> list[sympy.Expr]:
    field, [pair] = in_their_field([[exact(a), exact(b)]])
    return [to_sympy(field.leave(x)) for x in field.ratio(*pair)]
