"""What a verdict on a matrix with parameters rests on: as few factors as can be shown enough.

A verdict such as "not diagonalisable" holds wherever one of some witnesses is not zero. The factors
of any witness are therefore enough, and each is then tried: if the verdict survives it, it goes.
"""

import math
from collections.abc import Callable, Iterable
from functools import partial
from itertools import chain

import sympy

from nacal.algebra.content import content
from nacal.algebra.polynomial import Polynomial
from nacal.algebra.radicals import quadratic_roots
from nacal.engine import generic
from nacal.engine.spectrum import Spectrum
from nacal.engine.steps import transposed
from nacal.scalars.assumptions import unconditionally
from nacal.scalars.exact import Columns, from_sympy, symbols_in, to_sympy
from nacal.scalars.fields import (
    Element,
    Expressions,
    Field,
    Lines,
    assumed_by_dividing,
    in_their_field,
)
from nacal.scalars.operations import Substitutions, substitute

Factors = list[sympy.Expr]
#: Takes some matrices, and gives factors that are enough for the verdict, or `None` if it is false.
Test = Callable[..., Factors | None]

_WITNESSES_TRIED = 8
# Each level fixes one more parameter, and multiplies the work by the number of factors.
_DEEPEST_TRIAL = 2


def conditions(test: Test, *matrices: Columns) -> Factors:
    """The factors that a true verdict needs."""
    if not symbols_in(chain.from_iterable(chain(*matrices))):
        return []
    with unconditionally():
        return _narrowed(test, matrices, _DEEPEST_TRIAL) or []


def one_of(field: Field, witnesses: Iterable[Element]) -> Factors | None:
    """Factors that keep some witness from being zero; `None` if they are all zero."""
    found = [x for x in witnesses if not field.is_zero(x)]
    if not found or not isinstance(field, Expressions):
        return [] if found else None
    found = [field.tower.quotient(x.above, field.tower.unit) for x in found]
    if sum(map(any, zip(*(x.above.degrees() for x in found), strict=True))) == 1:
        found = [content(field, found)]  # in one variable, their common roots are the gcd's
    shortest = sorted(found, key=field.size)[:_WITNESSES_TRIED]
    return min(map(field.nonzero_factors, shortest), key=len)


def is_defective(columns: Columns) -> Factors | None:
    """A test: s(A) is not zero, for the s that has each eigenvalue as a simple root.

    It is nilpotent, so it is zero wherever A is diagonalisable, even where eigenvalues meet.
    """
    A = Spectrum(columns, None)
    field, s = A.field, Polynomial(A.field, [A.field.one])
    for power in A.factors:
        s *= power.prime
    value = generic.identity(field, len(columns))
    for c in s.coefficients[1:]:
        value = generic.shifted(generic.product(field, A.columns, value), c)
    return one_of(field, chain(*value))


def has_degree(degree: int) -> Test:
    """A test on A and S: the minimal polynomial of the columns of S has at least that degree."""
    return partial(_has_degree, degree)


def _has_degree(degree: int, columns: Columns, start: Columns) -> Factors | None:
    field, both = in_their_field(columns + start)
    A, powers = both[: len(columns)], [both[len(columns) :]]
    while len(powers) < degree:
        powers.append(generic.product(field, A, powers[-1]))
    rows = transposed([list(chain(*power)) for power in powers[:degree]])
    return _independent(field, rows, degree)


def has_rank(rank: int, columns: Columns) -> Factors | None:
    """A test, once `rank` is given: the matrix has at least that rank."""
    return _independent(*in_their_field(columns), rank)


def _independent(field: Field, rows: Lines, count: int) -> Factors | None:
    """Factors that keep `count` of the rows independent."""
    by_size = sorted(rows, key=lambda row: sum(field.size(x) for x in row if x))
    found: list[Element] = []
    for order in (by_size, rows, rows[::-1]):
        found.append(_first_minor(field, order, count))
        if not (factors := one_of(field, found)):
            break
    return factors


def _first_minor(field: Field, rows: Lines, width: int) -> Element:
    """The determinant of the first independent rows, up to its sign; zero if they are too few."""
    pivots = generic.echelon(field, transposed(rows)).pivots
    return math.prod(pivots, start=field.one) if len(pivots) == width else field.zero


def _narrowed(test: Test, matrices: tuple[Columns, ...], depth: int) -> Factors | None:
    """The factors that `test` gives, less those at whose roots the verdict still holds."""
    if (factors := test(*matrices)) is None or not depth:
        return factors
    for factor in list(factors):
        others = [f for f in factors if f != factor]
        roots = _roots(factor)
        if roots and all(_survives(test, matrices, root, others, depth - 1) for root in roots):
            factors = others
    return factors


def _survives(
    test: Test, matrices: tuple[Columns, ...], point: Substitutions, others: Factors, depth: int
) -> bool:
    """Whether the verdict holds at that value of a parameter, given the other factors."""
    try:
        there = tuple([[substitute(x, point) for x in column] for column in M] for M in matrices)
        needed = _narrowed(test, there, depth)
        granted = assumed_by_dividing([substitute(f, point) for f in others])
    except ValueError:
        return False
    return needed is not None and set(needed) <= set(granted)


def _roots(factor: sympy.Expr) -> list[Substitutions]:
    """All the ways for a factor to be zero, as values of one parameter; none if that is hard."""
    for x in sorted(factor.free_symbols, key=str):
        if not factor.is_polynomial(x) or factor.has(sympy.CRootOf):
            continue
        leading, *lower = coefficients = sympy.Poly(factor, x).all_coeffs()
        if len(lower) == 1 and leading.is_Rational:
            return [[(x, -lower[0] / leading)]]
        if len(lower) == 2 and all(c.is_Rational for c in coefficients):
            roots = quadratic_roots(list(map(from_sympy, coefficients)))
            return [[(x, to_sympy(root))] for root in roots]
    return []
