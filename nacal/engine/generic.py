"""Answers over any field, for the entries that FLINT has no matrix for.

Division by an expression may bring in a pole that the answer does not have, unless the field can
cancel it again. Where it cannot be sure to, the determinant and the inverse avoid division.

References
----------
S. J. Berkowitz, On computing the determinant in small parallel time using a small number of
processors, Information Processing Letters 18 (1984), 147-150.
"""

import math

from nacal.engine import bareiss, steps
from nacal.engine.sweep import Plan, Sweep
from nacal.scalars.fields import Element, Expressions, Field, Lines

_LARGEST_ORDER_WITHOUT_DIVISION = 12
_SMALLEST_PIVOTS = Plan(fractions=True, pivot="smallest")


def product(field: Field, left: Lines, right: Lines) -> Lines:
    """The product of two matrices given by their columns."""
    rows = steps.transposed(left)
    return [[field.dot(row, column) for row in rows] for column in right]


def identity(field: Field, n: int) -> Lines:
    """The columns of I."""
    return [[field.one if i == j else field.zero for i in range(n)] for j in range(n)]


def shifted(columns: Lines, amount: Element) -> Lines:
    """Some columns plus a multiple of those of the identity."""
    return [[*c[:j], c[j] + amount, *c[j + 1 :]] for j, c in enumerate(columns)]


def echelon(field: Field, columns: Lines) -> Sweep:
    """Bring the columns to echelon form in place, with the pivots that keep the entries short."""
    sweep = Sweep(field, columns, _SMALLEST_PIVOTS, len(columns[0]) if columns else 0)
    sweep.down_rows()
    return sweep


def reduce(field: Field, columns: Lines) -> list[int]:
    """Bring the columns to reduced echelon form in place, and give the pivots' rows."""
    sweep = echelon(field, columns)
    for r, row in reversed(sweep.pivot_rows.items()):  # from the last, which has the most zeros
        steps.apply(columns, [(field.divide(field.one, columns[r][row]), r + 1)])
        columns[r][row] = field.one
        sweep.clear(row, r, range(r))
    return list(sweep.pivot_rows.values())


def characteristic_coefficients(field: Field, columns: Lines) -> list[Element]:
    """The coefficients of det(xI - A) from the leading 1 down, by Berkowitz's method."""
    coefficients = [field.one]
    rows = steps.transposed(columns)
    for k, column in enumerate(columns):
        toeplitz, vector = [field.one, -column[k]], column[:k]
        for power in range(k):
            if power:
                vector = [field.dot(row, vector) for row in rows[:k]]
            toeplitz.append(-field.dot(rows[k], vector))
        coefficients = [field.dot(toeplitz[i::-1], coefficients) for i in range(k + 2)]
    return coefficients


def determinant(field: Field, columns: Lines) -> Element:
    """The determinant. The columns are used up."""
    n = len(columns)
    if _avoids_division(field, n):
        constant = characteristic_coefficients(field, columns)[-1]
        return -constant if n % 2 else constant
    if isinstance(field, Expressions) and _has_short_minors(field, columns):
        tower, lines = field.tower, [[x.above for x in column] for column in columns]
        return tower.quotient(bareiss.determinant(lines, tower.unit, tower.product), tower.unit)
    sweep = echelon(field, columns)
    if len(sweep.pivots) < n:
        return field.zero
    swaps = sum(steps.is_swap(step[0]) for step in sweep.steps)
    return math.prod(sweep.pivots, start=-field.one if swaps % 2 else field.one)


def inverse(field: Field, columns: Lines) -> Lines | None:
    """The inverse, or `None` for a singular matrix."""
    n = len(columns)
    if not _avoids_division(field, n):
        if isinstance(field, Expressions) and _are_polynomials(field, columns):
            return _inverse_of_polynomials(field, columns)
        stacked = [above + below for above, below in zip(columns, identity(field, n), strict=True)]
        regular = reduce(field, stacked) == list(range(n))
        return [column[n:] for column in stacked] if regular else None
    # By Cayley and Hamilton, the inverse is a polynomial in the matrix.
    _, *middle, constant = characteristic_coefficients(field, columns)
    if field.is_zero(constant):
        return None
    adjugate = identity(field, n)
    for coefficient in middle:
        adjugate = shifted(product(field, columns, adjugate), coefficient)
    scale = field.divide(-field.one, constant)
    return [[scale * x for x in column] for column in adjugate]


def _are_polynomials(field: Expressions, columns: Lines) -> bool:
    return not field.tower.relations and all(x.below.is_one() for c in columns for x in c)


def _has_short_minors(field: Expressions, columns: Lines) -> bool:
    """With more variables or rows, it pays to cancel each entry and to skip the zeros."""
    is_small = len(columns) <= _LARGEST_ORDER_WITHOUT_DIVISION
    return is_small and field.tower.ring.nvars() <= 2 and _are_polynomials(field, columns)


def _inverse_of_polynomials(field: Expressions, columns: Lines) -> Lines | None:
    """By Bareiss's elimination, so that no gcd is taken until the end."""
    tower, n = field.tower, len(columns)
    lines = [[x.above for x in c + e] for c, e in zip(columns, identity(field, n), strict=True)]
    found = bareiss.solved_for(lines, range(n), tower.unit, tower.product, lambda x: x.is_zero())
    if found is None:
        return None
    minor, adjugate = found
    return [[tower.quotient(x, minor) for x in line] for line in adjugate]


def _avoids_division(field: Field, order: int) -> bool:
    if not isinstance(field, Expressions):
        return False
    tower = field.tower
    return not tower.independent or (
        bool(tower.relations) and order <= _LARGEST_ORDER_WITHOUT_DIVISION
    )
