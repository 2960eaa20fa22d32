"""Unique answers by the fastest exact route: FLINT's matrices, or plain loops over any field.

Everything here takes and gives columns of scalars, and changes nothing that it is given.
"""

import math
from collections.abc import Iterable
from itertools import chain
from typing import Any

from flint import fmpq_mat, fmpz_mat, fmpz_mod_mat

from nacal.engine import generic
from nacal.engine.steps import transposed
from nacal.engine.sweep import Plan, eliminate
from nacal.language import tr
from nacal.scalars.assumptions import assume, unconditionally
from nacal.scalars.exact import RATIONAL_TYPES, Columns, Scalar, to_sympy
from nacal.scalars.fields import RATIONALS, Residues, assumed_by_dividing, field_of, in_their_field
from nacal.scalars.numeric import shows_full_rank


def rank(columns: Columns, modulus: int | None) -> int:
    """The rank."""
    if (fast := _flint(columns, modulus)) is not None:
        return int(fast.rank())
    if columns and columns[0] and shows_full_rank([list(map(to_sympy, c)) for c in columns]):
        assume(lambda: eliminate(columns, Plan()).assumptions)
        return min(len(columns), len(columns[0]))
    field, inside = in_their_field(columns, modulus)
    pivots = generic.echelon(field, inside).pivots
    if field.is_zero(math.prod(pivots, start=field.one)):  # as |x| + x times |x| - x is
        raise ValueError(
            tr("The rank changes from one range of the parameters to another; give them signs.")
        )
    return len(pivots)


def determinant(columns: Columns, modulus: int | None) -> Scalar:
    """The determinant of a square matrix."""
    if (fast := _flint(columns, modulus)) is not None:
        return _scalars([fast.det()], modulus)[0]
    field, inside = in_their_field(columns, modulus)
    with unconditionally():
        return field.leave(generic.determinant(field, inside))


def characteristic_coefficients(columns: Columns, modulus: int | None) -> list[Scalar]:
    """The coefficients of det(xI - A), from the leading 1 down."""
    if (fast := _flint(columns, modulus)) is not None:
        return _scalars(fast.charpoly().coeffs()[::-1], modulus)
    field, inside = in_their_field(columns, modulus)
    return list(map(field.leave, generic.characteristic_coefficients(field, inside)))


def inverse(columns: Columns, modulus: int | None) -> Columns | None:
    """The inverse of a square matrix, or `None` if it is singular."""
    if (fast := _flint(columns, modulus)) is not None:
        try:
            return _columns(_over_a_field(fast).inv(), modulus)
        except ZeroDivisionError:
            return None
    field, inside = in_their_field(columns, modulus)
    with unconditionally():  # it is the adjugate over the determinant
        result = generic.inverse(field, inside)
    assume(lambda: assumed_by_dividing([determinant(columns, modulus)]))
    return None if result is None else field.leave_all(result)


def reduced(columns: Columns, modulus: int | None) -> Columns:
    """The reduced echelon form by columns."""
    if (fast := _flint(columns, modulus)) is not None:
        return _columns(_over_a_field(fast).rref()[0], modulus)
    field, inside = in_their_field(columns, modulus)
    generic.reduce(field, inside)
    return field.leave_all(inside)


def product(left: Columns, right: Columns, height: int, modulus: int | None) -> Columns:
    """The product of two matrices that fit. `height` is that of the first."""
    if not left or not right:
        return [[0] * height for _ in right]
    first, second = _flint(left, modulus), _flint(right, modulus)
    if first is not None and second is not None:
        return _columns(second * first, modulus)
    field = field_of(*left, *right, modulus=modulus)
    return field.leave_all(generic.product(field, field.enter_all(left), field.enter_all(right)))


def solution(columns: Columns, right: list[Scalar], modulus: int | None) -> list[Scalar] | None:
    """The solution of Ax = b whose free unknowns are 0, or `None` if there is none."""
    unknowns: list[Scalar] = [0] * len(columns)
    for row in reduced(transposed([*columns, right]), modulus):
        pivot = next((j for j, x in enumerate(row) if x != 0), None)
        if pivot == len(columns):
            return None
        if pivot is not None:
            unknowns[pivot] = row[-1]
    return unknowns


def _flint(columns: Columns, modulus: int | None) -> Any:
    """The transpose as a FLINT matrix, or `None` if FLINT has no type for it."""
    if not columns or not columns[0]:
        return None
    if modulus is not None:
        field = Residues(modulus)
        return fmpz_mod_mat(field.enter_all(columns), field.context)
    types = set(map(type, chain.from_iterable(columns)))
    if not types <= RATIONAL_TYPES:
        return None
    return fmpz_mat(columns) if types == {int} else fmpq_mat(columns)


def _over_a_field(fast: Any) -> Any:
    return fmpq_mat(fast) if type(fast) is fmpz_mat else fast


def _columns(transpose: Any, modulus: int | None) -> Columns:
    whole = type(transpose) is not fmpq_mat
    return [list(map(int, row)) if whole else _scalars(row, modulus) for row in transpose.tolist()]


def _scalars(values: Iterable[Any], modulus: int | None) -> list[Scalar]:
    return list(map(RATIONALS.leave if modulus is None else int, values))
