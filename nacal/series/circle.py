"""Where the roots of a polynomial lie with respect to the unit circle, decided exactly.

A polynomial is the list of its coefficients by falling power. The change z = (1 + it)/(1 - it)
turns the circle into the real line and its inside into the upper half-plane. There the polynomial
is U + iV: a root on the line is a real root of gcd(U, V), and the Cauchy index of V/U, which
Sturm's sequence gives, counts how many more roots lie below the line than above it.
"""

from itertools import dropwhile, pairwise
from math import gcd

import sympy

from nacal.language import tr
from nacal.scalars.exact import RATIONAL_TYPES, Scalar, from_sympy, to_sympy
from nacal.scalars.fields import Element, Field, field_of
from nacal.scalars.numeric import constant_sign
from nacal.scalars.operations import conjugate, sign
from nacal.series.terms import remainder

LARGEST_DEGREE = 60


def period(polynomial: list[Scalar]) -> int:
    """The greatest m for which it is a polynomial in z^m."""
    return gcd(*(k for k, x in enumerate(polynomial) if x != 0)) or 1


def roots_inside(polynomial: list[Scalar]) -> int:
    """How many roots lie inside the unit circle, with multiplicity. One on it is an error."""
    if (m := period(polynomial)) > 1:
        return m * roots_inside(polynomial[::m])
    degree = len(polynomial) - 1
    if set(map(type, polynomial)) <= RATIONAL_TYPES:
        sizes = list(map(abs, polynomial))
        if 2 * max(sizes) > sum(sizes):  # Rouché: a term that outweighs all the others decides
            return degree - sizes.index(max(sizes))
    if degree > LARGEST_DEGREE:
        raise degree_past(LARGEST_DEGREE, degree)
    pairs = [(to_sympy(x), to_sympy(conjugate(x))) for x in polynomial]
    real = [from_sympy(sympy.expand((x + mirror) / 2)) for x, mirror in pairs]
    imaginary = [from_sympy(sympy.expand((x - mirror) / (2 * sympy.I))) for x, mirror in pairs]
    field = field_of(real, imaginary)
    U, V = _on_the_line(field, *field.enter_all([real, imaginary]))
    index, common = _cauchy_index(field, U, V)
    derivative = [x * field.enter(len(common) - k) for k, x in enumerate(common[:-1], 1)]
    # The point -1 goes to infinity, so a root there lowers the degree.
    if len(U) <= degree or _cauchy_index(field, common, derivative)[0]:
        raise ValueError(tr("A root lies on the unit circle, so no inverse is summable."))
    return (degree - index) // 2


def is_inside(root: Scalar) -> bool:
    """Whether a number that is known to be off the unit circle lies inside it."""
    return constant_sign(1 - sympy.Abs(to_sympy(root), evaluate=False)) == 1


def degree_past(limit: int, degree: int) -> ValueError:
    """The error for a polynomial, or a factor of one, whose degree is too high."""
    return ValueError(
        tr(
            "The summable inverse needs a factor of degree {degree}, past the limit of {limit}.",
            degree=degree,
            limit=limit,
        )
    )


def _on_the_line(
    field: Field, real: list[Element], imaginary: list[Element]
) -> list[list[Element]]:
    """U and V, after a quarter turn if that is needed for V not to have the higher degree."""
    U, V = [], []
    for k, (x, y) in enumerate(zip(_moved(field, real), _moved(field, imaginary), strict=True)):
        x, y = [(x, y), (-y, x), (-x, -y), (y, -x)][k % 4]  # times i^k
        U.append(x)
        V.append(y)
    U, V = _trimmed(field, U[::-1]), _trimmed(field, V[::-1])
    return [U, V] if len(U) >= len(V) else [V, [-x for x in U]]


def _moved(field: Field, polynomial: list[Element]) -> list[Element]:
    """(1 - s)^n p((1 + s)/(1 - s)) by rising power of s, by Horner's rule."""
    total, power = polynomial[:1], [field.one]
    for coefficient in polynomial[1:]:
        power = [y - x for x, y in pairwise([field.zero, *power, field.zero])]
        total = [y + x for x, y in pairwise([field.zero, *total, field.zero])]
        total = [x + coefficient * y for x, y in zip(total, power, strict=True)]
    return total


def _cauchy_index(field: Field, U: list[Element], V: list[Element]) -> tuple[int, list[Element]]:
    """The jumps of V/U from -∞ to +∞ less those from +∞ to -∞, and the gcd of U and V."""
    index = 0
    while V:
        if (len(U) - len(V)) % 2:
            index += sign(field.leave(U[0] * V[0])) or 0
        # A positive scale changes no sign, and keeps the numbers short.
        size = V[0] if sign(field.leave(V[0])) == 1 else -V[0]
        V = [field.divide(x, size) for x in V]
        U, V = V, _trimmed(field, [-x for x in remainder(field, U, V)])
    return index, U


def _trimmed(field: Field, polynomial: list[Element]) -> list[Element]:
    return list(dropwhile(field.is_zero, polynomial))
