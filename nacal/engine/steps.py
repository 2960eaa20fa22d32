"""Abbreviations of elementary transformations, and their effect on plain columns.

An abbreviation is ``(a, i, j)``, ``(a, i)`` or ``frozenset({i, j})``, with indices from 1.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeAlias

from nacal.language import quoted, tr
from nacal.scalars.exact import Columns, Scalar, to_sympy
from nacal.scalars.fields import Element, Field, field_of

Abbreviation: TypeAlias = Any
Step: TypeAlias = tuple[Abbreviation, ...]


def transposed(columns: Sequence[Sequence[Any]], height: int = 0) -> list[list[Any]]:
    """The rows. `height` says how many there are when there is no column to tell."""
    if not columns:
        return [[] for _ in range(height)]
    return list(map(list, zip(*columns, strict=True)))


def is_swap(abbreviation: Abbreviation) -> bool:
    """Whether the abbreviation is a swap."""
    return type(abbreviation) is frozenset


def coefficients(step: Iterable[Abbreviation]) -> list[Scalar]:
    """The multipliers that a step uses."""
    return [a[0] for a in step if not is_swap(a)]


def with_coefficients(step: Iterable[Abbreviation], change: Callable[[Any], Any]) -> Step:
    """The same step with `change` applied to each multiplier."""
    return tuple(a if is_swap(a) else (change(a[0]), *a[1:]) for a in step)


def apply(columns: list[list[Element]], step: Iterable[Abbreviation]) -> None:
    """Apply a step. Columns are replaced and never altered, so that snapshots can share them."""
    for abbreviation in step:
        if is_swap(abbreviation):
            i, j = min(abbreviation) - 1, max(abbreviation) - 1
            columns[i], columns[j] = columns[j], columns[i]
        elif len(abbreviation) == 2:
            a, j = abbreviation
            columns[j - 1] = [a * x if x else x for x in columns[j - 1]]
        else:
            a, i, j = abbreviation
            pairs = zip(columns[j - 1], columns[i - 1], strict=True)
            columns[j - 1] = [x + a * y if y else x for x, y in pairs]


def apply_similarity(field: Field, columns: list[list[Element]], step: Step) -> Step:
    """Apply a step to the columns and its inverse to the rows, and give that row step."""
    inverse = [_mirrored_inverse(field, a) for a in step]
    rows = transposed(columns)
    apply(rows, inverse)
    columns[:] = transposed(rows)
    apply(columns, step)
    return tuple(inverse[::-1])


def _mirrored_inverse(field: Field, a: Abbreviation) -> Abbreviation:
    if is_swap(a):
        return a
    return (field.divide(field.one, a[0]), a[1]) if len(a) == 2 else (-a[0], a[2], a[1])


def transformed(columns: Columns, step: Step, modulus: int | None) -> Columns:
    """The columns of scalars after a step. Those that it leaves alone stay as they were typed."""
    field = field_of(*columns, coefficients(step), modulus=modulus)
    before = field.enter_all(columns)
    after = list(before)
    apply(after, entered(field, step))
    typed = {id(new): old for new, old in zip(before, columns, strict=True)}
    return [typed[id(c)] if id(c) in typed else field.leave_list(c) for c in after]


def entered(field: Field, step: Step) -> Step:
    """A step with its multipliers in `field`, where none may scale by zero."""
    inside = with_coefficients(step, field.enter)
    for given, abbreviation in zip(step, inside, strict=True):
        if not is_swap(abbreviation) and len(abbreviation) == 2 and not abbreviation[0]:
            raise scaling_by_zero(with_coefficients([given], to_sympy)[0])
    return inside


def scaling_by_zero(abbreviation: Abbreviation) -> ValueError:
    """The error for an abbreviation that multiplies by zero."""
    return ValueError(
        tr(
            "{step} multiplies by zero, so it is not an elementary transformation.",
            step=quoted(abbreviation),
        )
    )
