"""Elementary similarities on A over I: a step on the columns, with its inverse on the rows.

Indices here count from 0.
"""

from typing import Literal, NamedTuple

from flint import fmpq_mat

from nacal.algebra.polynomial import Polynomial
from nacal.engine import steps
from nacal.engine.record import Arrow, Record, Table
from nacal.engine.steps import Abbreviation, is_swap, transposed
from nacal.engine.sweep import Plan, Sweep
from nacal.forms.endomorphism import Endomorphism
from nacal.scalars.fields import RATIONALS, Element, Lines

Purpose = Literal["start", "chain", "zeros", "restart", "block", "merge"]

_STEPS_BEFORE_A_JUMP = 5
_FIRST_PIVOTS = Plan(fractions=True, pivot="first")


class Phase(NamedTuple):
    """Some similarities with one purpose.

    Attributes
    ----------
    start
        The matrix over the change of basis, before them.
    places
        The columns that the explanation names, from 1.
    """

    purpose: Purpose
    start: Lines
    arrows: list[Arrow]
    places: list[int]
    polynomial: Polynomial | None


class Similarities:
    """A over I, on its way to a similar matrix over the change of basis.

    Where only the outcome is wanted, it may jump over a long chain of steps among rationals, whose
    fractions cost far more than the outcome does. Its stages then lack those steps.
    """

    def __init__(self, A: Endomorphism, may_jump: bool) -> None:
        self.may_jump, self.has_jumped = may_jump and A.field is RATIONALS, False
        self.A, self.field, self.n = A, A.field, A.n
        self.columns = [a + e for a, e in zip(A.columns, A.identity(), strict=True)]
        self.stages: list[Phase] = []
        self.pivots: list[Element] = []

    @property
    def basis(self) -> Lines:
        """The columns of the change of basis."""
        return [column[self.n :] for column in self.columns]

    def begin(self, purpose: Purpose, places: list[int], f: Polynomial | None = None) -> None:
        """Open a stage."""
        self.stages.append(Phase(purpose, self.columns, [], [k + 1 for k in places], f))

    def record_of(self, stage: Phase) -> Record:
        """The steps of a stage, from where it starts."""
        start = Table(self.field.leave_all(stage.start), self.A.modulus, frozenset({self.n}))
        return Record(start, tuple(stage.arrows))

    def swap(self, i: int, j: int) -> None:
        """Swap two vectors of the basis."""
        if i != j:
            self.perform([frozenset({i + 1, j + 1})])

    def take_into_the_basis(self, v: list[Element], place: int) -> None:
        """Put in that place of the basis the vector with coordinates v, which is not zero there."""
        field = self.field
        self.pivots.append(pivot := v[place])
        is_one = field.is_zero(pivot - field.one)
        scaling: list[Abbreviation] = [] if is_one else [(pivot, place + 1)]
        others = ((x, i + 1, place + 1) for i, x in enumerate(v) if i != place)
        self.perform(scaling + [a for a in others if not field.is_zero(a[0])])

    def make_chain(self, first: int) -> int:
        """Turn each column k into the unit vector k + 1, and give the first that cannot be."""
        self.begin("chain", [first])
        for k in range(first, self.n):
            below = (i for i in range(k + 1, self.n) if not self.field.is_zero(self.columns[k][i]))
            if (row := next(below, None)) is None:
                break
            if self.may_jump and k - first == _STEPS_BEFORE_A_JUMP:
                return self._jump_to_the_end_of_the_chain(first)
            self.swap(k + 1, row)
            self.take_into_the_basis(self.columns[k][: self.n], k + 1)
        return k

    def polynomial(self, first: int, last: int) -> Polynomial:
        """The polynomial of the companion block in those columns."""
        low = self.columns[last][first : last + 1]
        return Polynomial(self.field, [self.field.one, *(-c for c in reversed(low))])

    def perform(self, step: list[Abbreviation]) -> None:
        """One similarity, given by its step on the columns."""
        if not step:
            return
        self.columns = list(self.columns)  # a stage may start from the old list
        on_rows = steps.apply_similarity(self.field, self.columns, tuple(step))
        rows, columns = (steps.with_coefficients(s, self.field.leave) for s in (on_rows, step))
        self.stages[-1].arrows.append(Arrow(rows, columns))

    def _jump_to_the_end_of_the_chain(self, first: int) -> int:
        """What `make_chain` reaches, in one change of basis: to v, Av, ... and some old vectors."""
        n, start = self.n, self.stages[-1].start
        whole = fmpq_mat(start)  # FLINT's rows are our columns
        top = fmpq_mat([column[:n] for column in start])
        units = self.A.identity()
        iterates = [fmpq_mat([units[first]])]
        while len(iterates) < n - first:
            iterates.append(iterates[-1] * top)
        chain = [v.entries() for v in iterates]
        chain = chain[: fmpq_mat(chain).rank()]
        places = list(range(first, n))
        if len(chain) < len(places):  # the steps swap as an elimination on the chain does
            sweep = Sweep(self.field, transposed(chain)[first:], _FIRST_PIVOTS, len(chain))
            sweep.run()
            for i, j in (sorted(step[0]) for step in sweep.steps if is_swap(step[0])):
                places[i - 1], places[j - 1] = places[j - 1], places[i - 1]
        E = fmpq_mat(units[:first] + chain + [units[i] for i in places[len(chain) :]])
        moved = (E * whole).tolist()
        above = E.transpose().solve(fmpq_mat([c[:n] for c in moved]).transpose()).transpose()
        pairs = zip(above.tolist(), moved, strict=True)
        self.columns = self.field.leave_all(a + c[n:] for a, c in pairs)
        self.has_jumped = True
        return first + len(chain) - 1
