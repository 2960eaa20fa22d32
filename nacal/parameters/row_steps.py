"""Elimination by rows, with steps that are valid at every point of a case."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

import sympy

from nacal.algebra.content import content_parts
from nacal.algebra.functions import Functions
from nacal.algebra.groebner import size
from nacal.algebra.primes import Variety
from nacal.algebra.rings import LARGEST_DEGREE
from nacal.engine import steps
from nacal.engine.steps import Step
from nacal.engine.sweep import Plan, Sweep
from nacal.parameters.analysis import tidied
from nacal.parameters.safe_pivots import Domain
from nacal.parameters.space import Space
from nacal.parameters.values import at
from nacal.scalars.exact import Scalar, to_sympy
from nacal.scalars.fields import Element, Field, Lines
from nacal.scalars.tower import Quotient

_ROUNDS_WITH_SEVERAL_PARAMETERS = 4


class Reduction(NamedTuple):
    """A matrix brought to row echelon form.

    Attributes
    ----------
    frames
        The rows at the start and after each step.
    pivots
        The column of each row's pivot. They rise, unless a column had to be left for later.
    width
        The number of columns of A. A right-hand side may follow them, and has no place in `pivots`.
    write
        Gives an entry as it is shown.
    """

    field: Field
    frames: list[Lines]
    steps: list[Step]
    pivots: list[int]
    width: int
    write: Callable[[Element], Scalar]

    def column_order(self) -> list[int]:
        """The order of the columns that makes it an echelon form; empty if their own order does."""
        rows = zip(self.frames[-1], self.pivots, strict=False)
        if all(self.field.is_zero(x) for row, j in rows for x in row[:j]):
            return []
        return [*self.pivots, *(j for j in range(self.width) if j not in self.pivots)]


class AtValues(Functions):
    """Functions that are written with values in place of some parameters."""

    def __init__(
        self, space: Space, variety: Variety, values: dict[sympy.Symbol, sympy.Expr]
    ) -> None:
        super().__init__(space, variety)
        self.values = values

    def leave(self, x: Quotient) -> Scalar:
        return tidied(at(to_sympy(super().leave(x)), self.values))


class _ByHand(Functions):
    """Rows are scaled, so that no multiplier has a denominator."""

    def ratio(self, a: Quotient, b: Quotient) -> tuple[Quotient, Quotient]:
        multiple = self.divide(a, b)
        unit = Quotient(self, *content_parts([multiple, self.one])[::-1])
        if to_sympy(self.leave(unit)).could_extract_minus_sign():
            unit = -unit
        return multiple * unit, unit


class RowSweep:
    """The pivots of `escalona`, among those that vanish nowhere in a domain.

    Attributes
    ----------
    doubtful
        The pivots that had to be taken though they may vanish.
    divisors
        Those of them that cleared something. The steps fail only at their zeros.
    leftovers
        The right-hand sides of the rows with no pivot, when there are several and none is safe.
    """

    def __init__(self, domain: Domain, rows: Lines, width: int) -> None:
        self.space, self.domain, self.width = domain.space, domain, width
        self.field = field = _ByHand(domain.space, domain.variety)
        self.frames = [[[field.quotient(x.above, x.below) for x in row] for row in rows]]
        self.steps: list[Step] = []
        self.pivots: list[int] = []
        self.doubtful: list[Quotient] = []
        self.divisors: list[Quotient] = []
        self.leftovers: list[Quotient] = []

    def safely(self) -> Reduction:
        """Go to the end, or raise `MustSplit` at a pivot that vanishes somewhere in the domain."""
        while columns := self._columns():
            if not any(map(self._cleared_safely, columns)):
                i, j = self._candidates(columns[0])[0], columns[0]
                self.domain.demand_nonzero(self.frames[-1][i][j])
                self._clear(i, j)
        if len(self.frames[-1][0]) > self.width:
            self._cleared_safely(self.width, by_division=False)
        return self.reduction()

    def generically(self) -> None:
        """Keep to the order of the columns of [A|b], even if a pivot may vanish."""
        while columns := self._columns():
            is_last = sum(map(any, self.frames[-1][len(self.pivots) :])) == 1
            if not any(map(self._cleared_safely, columns if is_last else columns[:1])):
                self._clear_in_doubt(columns[0])
        if self._candidates(j := self.width) and not self._cleared_safely(j):
            if self._left_alone(j):
                self._clear_in_doubt(j)
            else:  # dividing one by another would hide a condition
                self.leftovers += [self.frames[-1][i][j] for i in sorted(self._candidates(j))]

    def reduction(self) -> Reduction:
        """What has been done."""
        pivots = [j for j in self.pivots if j < self.width]
        return Reduction(self.field, self.frames, self.steps, pivots, self.width, self.field.leave)

    def _columns(self) -> list[int]:
        rows = self.frames[-1][len(self.pivots) :]
        return [j for j in range(self.width) if any(row[j] for row in rows)]

    def _candidates(self, j: int) -> list[int]:
        """The rows that could hold the pivot: ±1 first, then the number that scales least."""
        rows, field = self.frames[-1], self.field
        entries = {i: rows[i][j] for i in range(len(self.pivots), len(rows)) if rows[i][j]}

        def effort(i: int) -> tuple[int, ...]:
            x = entries[i]
            if self.space.parameters_in(x.above, x.below):
                return 2, *size(x.above), *size(x.below)
            if not x * x - field.one:
                return (0,)
            return 1, sum(bool(field.ratio(y, x)[1] - field.one) for y in entries.values())

        return sorted(entries, key=effort)

    def _cleared_safely(self, j: int, by_division: bool = True) -> bool:
        """Clear column `j` with a pivot that is safe, or is made so by Euclid's algorithm."""
        start = len(self.steps)
        for _ in self._divisions(j) if by_division else [None]:
            for i in self._candidates(j):
                if self.domain.is_safe(self.frames[-1][i][j]):
                    self._clear(i, j)
                    return True
        del self.frames[start + 1 :], self.steps[start:]
        return False

    def _left_alone(self, j: int) -> bool:
        """Leave one entry in column `j` by Euclid's algorithm, if that can be done."""
        start = len(self.steps)
        if any(len(self._candidates(j)) == 1 for _ in self._divisions(j)):
            return True
        del self.frames[start + 1 :], self.steps[start:]
        return False

    def _clear_in_doubt(self, j: int) -> None:
        self._left_alone(j)  # and then there is nothing to divide by it
        i, *others = self._candidates(j)
        self.doubtful.append(self.frames[-1][i][j])
        self.divisors += self.doubtful[-1:] if others else []
        self._clear(i, j)

    def _divisions(self, j: int) -> Iterator[None]:
        """Pause at the start, and each time that an entry has left the others as remainders."""
        yield
        alone = len(self.space.parameters) == 1
        for _ in range(LARGEST_DEGREE if alone else _ROUNDS_WITH_SEVERAL_PARAMETERS):
            rows = self._candidates(j)
            if not (step := next(filter(None, (self._remainders(i, rows, j) for i in rows)), ())):
                return
            self._perform(step)
            yield

    def _remainders(self, source: int, targets: Iterable[int], j: int) -> Step:
        field, rows, step = self.field, self.frames[-1], list[object]()
        for i in targets:
            if i != source and (q := field.whole_part(rows[i][j], rows[source][j])):
                multiple, scale = field.ratio(q, field.one)
                step += [(scale, i + 1)] * bool(scale - field.one)
                step.append((-multiple, source + 1, i + 1))
        return tuple(step)

    def _clear(self, i: int, j: int) -> None:
        if i != (first := len(self.pivots)):
            self._perform((frozenset({first + 1, i + 1}),))
        self.pivots.append(j)
        sweep = Sweep(self.field, list(self.frames[-1]), Plan(), self.width)
        sweep.clear(j, first, range(first + 1, len(sweep.columns)))
        self.frames += [sweep.columns] * len(sweep.steps)
        self.steps += sweep.steps

    def _perform(self, step: Step) -> None:
        self.frames.append(list(self.frames[-1]))
        steps.apply(self.frames[-1], step)
        self.steps.append(step)


def reduced(rows: Lines, width: int, domain: Domain) -> Reduction:
    """An echelon form, by steps that are valid all over the domain; or else `MustSplit`."""
    return RowSweep(domain, rows, width).safely()
