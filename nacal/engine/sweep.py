"""The one elimination engine. Every variant is a `Plan`, and rows are columns of the transpose."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

import sympy

from nacal.algebra.content import primitive
from nacal.engine import steps
from nacal.engine.steps import Abbreviation, Step
from nacal.scalars.assumptions import unconditionally
from nacal.scalars.exact import Columns, are_ints, to_sympy
from nacal.scalars.fields import (
    RATIONALS,
    Element,
    Expressions,
    Field,
    Lines,
    in_their_field,
    nonzero_factors,
)

Phase = Literal["down_rows", "along_columns", "order", "clear_left", "clear_back", "make_ones"]
PivotRule = Literal["course", "first", "smallest", "comfortable"]

PRE_ECHELON: tuple[Phase, ...] = ("down_rows",)
ECHELON: tuple[Phase, ...] = (*PRE_ECHELON, "order")
REDUCED: tuple[Phase, ...] = (*ECHELON, "clear_left", "make_ones")


@dataclass(frozen=True)
class Plan:
    """The settings of a sweep.

    Attributes
    ----------
    phases
        The methods of `Sweep` to run, in order.
    fractions
        Subtract fractional multiples, instead of scaling first to keep to integers.
    rows
        Work on the rows.
    clear_all
        `along_columns` clears in the earlier columns too.
    mirrored
        `along_columns` starts from the last column and its last entry; `order` gathers rightwards.
    pivot
        The entry that `down_rows` takes. The course takes the first that is not zero, where it
        stands. Every other rule swaps its choice into the first column that has no pivot.
    """

    phases: tuple[Phase, ...] = PRE_ECHELON
    fractions: bool = False
    rows: bool = False
    clear_all: bool = False
    mirrored: bool = False
    pivot: PivotRule = "course"


class Outcome(NamedTuple):
    """What a sweep gives. Each step lists its abbreviations in the order that they are applied."""

    columns: Columns
    steps: list[Step]
    assumptions: tuple[sympy.Expr, ...]
    #: The places of the pivots along their lines, from 0 and ascending.
    pivots: tuple[int, ...] = ()


class Sweep:
    """Columns under elimination, with the steps taken so far."""

    def __init__(self, field: Field, columns: Lines, plan: Plan, height: int) -> None:
        self.field, self.columns, self.plan, self.height = field, columns, plan, height
        self.steps: list[Step] = []
        self.pivot_rows: dict[int, int] = {}
        self.pivots: list[Element] = []

    def run(self) -> None:
        """Go through the phases of the plan."""
        for phase in self.plan.phases:
            getattr(self, phase)()

    def down_rows(self) -> None:
        """In each row, a non-zero entry of a column with no pivot clears to its right."""
        n = len(self.columns)
        for row in range(self.height):
            free = (j for j in range(n) if j not in self.pivot_rows)
            p = self._chosen(row, (j for j in free if not self.field.is_zero(self.columns[j][row])))
            if p is None:
                continue
            if self.plan.pivot != "course" and p != (first := len(self.pivots)):
                self._perform([frozenset({first + 1, p + 1})])
                p = first
            self._simplify(row, p, range(p + 1, n))
            self._take_pivot(row, p)
            self.clear(row, p, range(p + 1, n))

    def along_columns(self) -> None:
        """In each column, the first non-zero entry clears its row in the later columns."""
        n = len(self.columns)
        for p in self._directed(range(n)):
            rows = self._directed(range(self.height))
            row = next((i for i in rows if not self.field.is_zero(self.columns[p][i])), None)
            if row is not None:
                self._take_pivot(row, p)
                later = range(p) if self.plan.mirrored else range(p + 1, n)
                self.clear(row, p, range(n) if self.plan.clear_all else later)

    def order(self) -> None:
        """One step of swaps: going down the rows, the r-th pivot moves to column r."""
        holders = list(range(len(self.columns)))
        pivots = self._directed(sorted(self.pivot_rows, key=self.pivot_rows.__getitem__))
        swaps = []
        for target, p in zip(self._directed(range(len(holders))), pivots, strict=False):
            if (source := holders.index(p)) != target:
                holders[source], holders[target] = holders[target], holders[source]
                swaps.append(frozenset({source + 1, target + 1}))
        self.pivot_rows = {holders.index(p): row for p, row in self.pivot_rows.items()}
        self._perform(swaps)

    def clear_left(self) -> None:
        """From the top, a step for each pivot that clears to its left."""
        for p, row in sorted(self.pivot_rows.items()):
            self.clear(row, p, range(p))

    def clear_back(self) -> None:
        """`clear_left` from the last pivot, as back substitution goes."""
        for p, row in sorted(self.pivot_rows.items(), reverse=True):
            self._simplify(row, p, range(p))
            self.clear(row, p, reversed(range(p)))

    def make_ones(self) -> None:
        """One step that makes every pivot 1."""
        field, step = self.field, []
        for p, row in self._directed(sorted(self.pivot_rows.items())):
            if not field.is_zero(self.columns[p][row] - field.one):
                step.append((field.divide(field.one, self.columns[p][row]), p + 1))
        self._perform(step)

    def clear(self, row: int, p: int, targets: Iterable[int]) -> None:
        """One step in which column `p` clears `row` in the `targets`."""
        field, pivot = self.field, self.columns[p][row]
        step: list[Abbreviation] = []
        for j in targets:
            entry = self.columns[j][row]
            if j == p or field.is_zero(entry):
                continue
            if self.plan.fractions:
                multiple = field.divide(entry, pivot)
            else:
                multiple, scale = self._ratio(entry, pivot)
                if scale - field.one:
                    step.append((scale, j + 1))
            step.append((-multiple, p + 1, j + 1))
        self._perform(step)

    def _chosen(self, row: int, candidates: Iterator[int]) -> int | None:
        """The column that the pivot rule takes, of those that could hold the pivot of `row`."""
        if self.plan.pivot == "smallest":
            size = self.field.size
            return min(candidates, key=lambda j: size(self.columns[j][row]), default=None)
        if self.plan.pivot == "comfortable":
            entries = {j: self.columns[j][row] for j in candidates}
            return min(entries, key=lambda j: self._effort(j, entries), default=None)
        return next(candidates, None)

    def _effort(self, p: int, entries: dict[int, Element]) -> tuple[int, ...]:
        """A number comes before a parameter, ±1 before the rest, and then what scales the least."""
        field, pivot = self.field, entries[p]
        if factors := field.nonzero_factors(pivot):
            return 2, len(factors), field.size(pivot)
        if field.is_zero(pivot * pivot - field.one):
            return (0,)
        common, others = self._common_factor(p), entries.values()
        simplest = field.divide(pivot, common) if common > 1 else pivot
        return 1, self._scalings(simplest, others), self._scalings(pivot, others)

    def _scalings(self, pivot: Element, entries: Iterable[Element]) -> int:
        """How many of these entries the pivot cannot clear without scaling their column."""
        return sum(bool(self._ratio(x, pivot)[1] - self.field.one) for x in entries)

    def _common_factor(self, p: int) -> int:
        """The common factor of a column of integers, and 1 for any other column."""
        column = [self.field.leave(x) for x in self.columns[p]] if self.field is RATIONALS else []
        return math.gcd(*column) if column and are_ints(column) else 1

    def _simplify(self, row: int, p: int, targets: range) -> None:
        """Divide the pivot's column by its common factor, if that spares scaling a target."""
        if self.plan.pivot != "comfortable":
            return
        pivot, entries = self.columns[p][row], [self.columns[j][row] for j in targets]
        if (common := self._common_factor(p)) > 1 and self._scalings(pivot, entries):
            self._perform([(self.field.divide(1, common), p + 1)])

    def _ratio(self, entry: Element, pivot: Element) -> tuple[Element, Element]:
        """A multiple and a scale with their quotient. By hand, neither would have a denominator."""
        field = self.field
        if self.plan.pivot != "comfortable" or not isinstance(field, Expressions):
            return field.ratio(entry, pivot)
        with unconditionally():  # the scale divides the pivot
            [[multiple, scale]] = primitive(field, [[field.divide(entry, pivot), field.one]])
        is_negative = to_sympy(field.leave(scale)).could_extract_minus_sign()
        return (-multiple, -scale) if is_negative else (multiple, scale)

    def _take_pivot(self, row: int, p: int) -> None:
        self.pivot_rows[p] = row
        self.pivots.append(self.columns[p][row])
        self.field.rely_on(self.pivots[-1])

    def _perform(self, step: list[Abbreviation]) -> None:
        if step:
            steps.apply(self.columns, step)
            self.steps.append(tuple(step))

    def _directed(self, items: Iterable[Element]) -> Iterable[Element]:
        return list(items)[::-1] if self.plan.mirrored else items


def eliminate(
    columns: Columns, plan: Plan, modulus: int | None = None, height: int | None = None
) -> Outcome:
    """Follow `plan`. With `height`, pivots are sought in that many leading entries only."""
    field, lines = in_their_field(columns, modulus)
    lines = steps.transposed(lines) if plan.rows else lines
    if height is None:
        height = len(lines[0]) if lines else 0
    sweep = Sweep(field, lines, plan, height)
    sweep.run()
    result = field.leave_all(sweep.columns)
    return Outcome(
        steps.transposed(result, len(columns)) if plan.rows else result,
        [steps.with_coefficients(step, field.leave) for step in sweep.steps],
        tuple(nonzero_factors(field, sweep.pivots)),
        tuple(sorted(sweep.pivot_rows.values())),
    )
