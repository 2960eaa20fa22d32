"""Roots of rationals. SymPy tests what stays under a root for primality, which can take minutes."""

from functools import cache

import sympy
from flint import fmpz
from sympy.external.gmpy import iroot
from sympy.ntheory import factor_

from nacal.language import tr

MOST_DIGITS_UNDER_A_ROOT = 1500
_TOO_LONG = 10**MOST_DIGITS_UNDER_A_ROOT
_TRIAL_DIVISORS = 2**15


def rational_root(x: sympy.Rational, index: int = 2) -> sympy.Expr:
    """As `sympy.root`; a `ValueError` if what stays under the root is past the limit."""
    if abs(x.p) * x.q < _TOO_LONG:
        return sympy.root(x, index)
    (above, top), (below, bottom) = _split(abs(x.p), index), _split(x.q, index)
    check_radicand(top * bottom ** (index - 1))
    inside = sympy.Rational(top if x.p > 0 else -top, bottom)
    return sympy.Rational(above, below) * sympy.root(inside, index)


def check_radicand(n: int) -> None:
    """Refuse an integer that is too long to stand under a root."""
    if abs(n) >= _TOO_LONG:
        raise ValueError(
            tr(
                "This needs the root of a number that is past the limit of {limit} digits.",
                limit=MOST_DIGITS_UNDER_A_ROOT,
            )
        )


def _split(n: int, index: int) -> tuple[int, int]:
    """An s and an r with n = s^index·r, where s takes the small primes, and the rest if it can."""
    outside, inside, rest = fmpz(1), fmpz(1), fmpz(n)
    for p in sympy.primefactors(int(rest.gcd(_small_primes()))):
        times = sympy.multiplicity(p, n)
        outside, inside = outside * p ** (times // index), inside * p ** (times % index)
        rest //= p**times
    if (root := rest.root(index)) ** index == rest:
        outside, rest = outside * root, fmpz(1)
    return int(outside), int(inside * rest)


@cache
def _small_primes() -> fmpz:
    return fmpz.primorial_ui(_TRIAL_DIVISORS)


def _integer_root(n: int, index: int) -> tuple[int, bool]:
    root, is_exact = iroot(n, index)
    return int(root), is_exact


# SymPy 1.14 hands FLINT's root to `math.log`, which overflows past 308 digits. Any product of
# radicals may get there, as √(3·M²) does, so it is mended at the source.
factor_.iroot = _integer_root
