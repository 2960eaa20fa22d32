"""Find the transformations that a student did not write down."""

from nacal.engine import answers, steps
from nacal.engine.steps import Step
from nacal.scalars.exact import Columns, Scalar
from nacal.scalars.operations import are_equal

_COLUMNS_COMPARED = 6


def outsider(columns: Columns, others: Columns, modulus: int | None) -> int | None:
    """The number of the first of `others` that is no combination of `columns`."""
    rank = answers.rank(columns, modulus)
    if answers.rank(columns + others, modulus) == rank:
        return None
    return next(j for j, v in enumerate(others, 1) if answers.rank([*columns, v], modulus) > rank)


def path(start: Columns, end: Columns, modulus: int | None) -> Step:
    """Few abbreviations that lead from `start` to `end`, which have the same order and span.

    The columns are put right one at a time, the easiest first, and are then left alone.
    """
    columns = start
    found: Step = ()

    def is_pending(j: int) -> bool:
        return not are_equal(columns[j], end[j], modulus)

    pending = list(range(len(end)))
    while pending := list(filter(is_pending, pending)):
        compared = pending[:_COLUMNS_COMPARED]
        step = min((_mend(columns, j, end[j], pending, modulus) for j in compared), key=len)
        columns = steps.transformed(columns, step, modulus)
        found += step
    return found


def _mend(
    columns: Columns, j: int, goal: list[Scalar], pending: list[int], modulus: int | None
) -> Step:
    """A step that makes column j the goal, and changes no column but those pending."""
    others = [k for k in pending if k != j]
    for k in others:
        if are_equal(columns[k], goal, modulus):
            return (frozenset({j + 1, k + 1}),)
    ways = ((k, _in_place(columns, k, goal, modulus)) for k in [j, *others])
    k, step = next((k, step) for k, step in ways if step is not None)
    return step if k == j else (*step, frozenset({j + 1, k + 1}))


def _in_place(columns: Columns, j: int, goal: list[Scalar], modulus: int | None) -> Step | None:
    """Scale column j and add multiples of the others, if that can make it the goal."""
    others = [k for k in range(len(columns)) if k != j]
    *_, gap = steps.transformed([columns[j], goal], ((-1, 1, 2),), modulus)
    found: list[Step] = []
    for sources, right in ((others, gap), ([j, *others], goal)):
        weights = answers.solution([columns[k] for k in sources], right, modulus)
        if weights is None or (by_source := dict(zip(sources, weights, strict=True))).get(j) == 0:
            continue
        scale = by_source.pop(j, 1)
        additions = [(a, k + 1, j + 1) for k, a in by_source.items() if a != 0]
        found.append((*[(scale, j + 1)] * (scale != 1), *additions))
    return min(found, key=len, default=None)
