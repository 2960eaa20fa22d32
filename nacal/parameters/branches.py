"""Elimination on [A|-b] over I, by steps that are valid at every point of a region.

A `Sweep` clears each row, but the loop is not one of its pivot rules: it looks in the whole table
for a pivot that vanishes nowhere, may make one by steps on both sides, and stops if there is none.
"""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from nacal.algebra.functions import Functions
from nacal.algebra.groebner import size
from nacal.algebra.rings import LARGEST_DEGREE
from nacal.engine import steps
from nacal.engine.record import Arrow, arrows_of
from nacal.engine.steps import Step
from nacal.engine.sweep import Plan, Sweep
from nacal.parameters.safe_pivots import Part
from nacal.scalars.tower import Quotient

Column: TypeAlias = list[Quotient]
Place: TypeAlias = tuple[int, int]

_ROUNDS_WITH_SEVERAL_PARAMETERS = 6


class Solution(NamedTuple):
    """One solution, and a basis of the null space."""

    point: Column
    basis: list[Column]


class Branch:
    """The elimination on one region, where the rank and the solvability do not change.

    It raises `MustSplit` if it needs a pivot that vanishes somewhere in the region.

    Attributes
    ----------
    frames, arrows
        The columns at the start and after each step, and the steps.
    pivots
        The pivots, none of which vanishes in the region.
    """

    def __init__(self, part: Part, augmented: list[Column]) -> None:
        self.space, self.region, self._part = part.space, part.region, part
        self.field = field = Functions(part.space, part.variety)
        self.m, self.n = len(augmented[0]), len(augmented) - 1
        *A, b = ([field.quotient(x.above, x.below) for x in column] for column in augmented)
        table = [
            column + [field.one if i == j else field.zero for i in range(self.n + 1)]
            for j, column in enumerate([*A, [-x for x in b]])
        ]
        self.frames: list[list[Column]] = [table]
        self.arrows: list[Arrow] = []
        self.pivots: list[Quotient] = []
        # With just rational numbers, the steps are those of `SEL`.
        self._numeric = all(x.above.is_constant() and x.below.is_one() for c in table for x in c)
        self._rows, self._columns = list(range(self.m)), list(range(self.n))
        while places := self._places():
            place = self._safe_pivot() or self._made_pivot() or places[0]
            part.demand_nonzero(self._entry(place))
            self._clear(*place)
        if not self.leftover():
            self._tidy()

    def leftover(self) -> Column:
        """The entries of -b that could not be cleared."""
        return [x for x in self.frames[-1][-1][: self.m] if x]

    def solution(self) -> Solution:
        """What ends up under the last column (or 0, if it is not cleared) and the zero columns."""
        *under, last = (column[self.m : -1] for column in self.frames[-1])
        point = [self.field.zero] * self.n if self.leftover() else last
        return Solution(point, [self.field.primitive(under[j]) for j in self._columns])

    def _entry(self, place: Place) -> Quotient:
        return self.frames[-1][place[1]][place[0]]

    def _places(self) -> list[Place]:
        """The non-zero entries that could be pivots: the simplest first, then in reading order."""

        def complexity(place: Place) -> tuple[int, int, bool]:
            x = self._entry(place)
            return *size(x.above), not self._numeric and x.below not in (x.above, -x.above)

        places = ((i, j) for i in self._rows for j in self._columns)
        return sorted((p for p in places if self._entry(p)), key=complexity)

    def _safe_pivot(self) -> Place | None:
        return next((p for p in self._places() if self._part.is_safe(self._entry(p))), None)

    def _made_pivot(self) -> Place | None:
        """Euclid's algorithm on the entries, which with one parameter always makes a safe pivot."""
        start, alone = len(self.frames), len(self.space.parameters) == 1
        for _ in range(self.m * LARGEST_DEGREE if alone else _ROUNDS_WITH_SEVERAL_PARAMETERS):
            if (arrow := next(self._divisions(), None)) is None:
                break
            self._perform(arrow)
            if place := self._safe_pivot():
                return place
        if alone:
            return self._places()[0]
        del self.frames[start:], self.arrows[start - 1 :]
        return None

    def _divisions(self) -> Iterator[Arrow]:
        """Steps in which an entry leaves the others of its row, or its column, as remainders."""
        for i, j in self._places():
            if step := self._remainders((i, j), j, {k: (i, k) for k in self._columns}):
                yield Arrow(columns=step)
            if step := self._remainders((i, j), i, {k: (k, j) for k in self._rows}):
                yield Arrow(rows=step)

    def _remainders(self, divisor: Place, source: int, targets: dict[int, Place]) -> Step:
        quotients = {
            k: self.field.whole_part(self._entry(place), self._entry(divisor))
            for k, place in targets.items()
            if k != source
        }
        return tuple((-q, source + 1, k + 1) for k, q in quotients.items() if q)

    def _clear(self, i: int, p: int) -> None:
        self.pivots.append(self._entry((i, p)))
        self._rows.remove(i)
        self._columns.remove(p)
        sweep = Sweep(self.field, list(self.frames[-1]), Plan(fractions=not self._numeric), self.m)
        sweep.clear(i, p, [*self._columns, self.n])
        if sweep.steps:
            self.frames.append(sweep.columns)
            self.arrows += arrows_of(sweep.steps)

    def _tidy(self) -> None:
        """Take the denominators and common factors out of the basis, and make the corner 1."""
        field, table = self.field, self.frames[-1]
        divisors = {j: field.content(table[j]) for j in self._columns} | {self.n: table[-1][-1]}
        needed = ((j, x) for j, x in divisors.items() if x.above != x.below)
        if step := tuple((field.divide(field.one, x), j + 1) for j, x in needed):
            self._perform(Arrow(columns=step))

    def _perform(self, arrow: Arrow) -> None:
        lines = steps.transposed(self.frames[-1]) if arrow.rows else list(self.frames[-1])
        steps.apply(lines, arrow.rows or arrow.columns or ())
        self.frames.append(steps.transposed(lines) if arrow.rows else lines)
        self.arrows.append(arrow)
