"""Exercises that make vectors orthogonal: for a quadratic form, and for the dot product."""

from dataclasses import replace
from itertools import chain
from typing import Any

from nacal.course import DiagonalizaC, signatura
from nacal.course.snapshot import over_identity
from nacal.integers.search import Dice
from nacal.language import tr
from nacal.metric import gram_schmidt
from nacal.notation import inner
from nacal.notation.history import History
from nacal.notation.matrix import I, Matrix
from nacal.notation.work import page_of, record_of, worked
from nacal.render.names import maths
from nacal.render.page import Page, words
from nacal.render.pieces import Formula
from nacal.render.results import named
from nacal.scalars.operations import is_real
from nacal.settings import by_rows
from nacal.teaching.exercises import answers
from nacal.teaching.exercises.answers import Mistake
from nacal.teaching.exercises.changes import change_and_diagonal
from nacal.teaching.exercises.drawing import (
    multipliers,
    orthogonal_columns,
    pick,
    signed,
    uneliminated,
    unit_triangular,
)
from nacal.teaching.exercises.fairness import additions_for, are_fair, is_small, looks_full
from nacal.teaching.exercises.problem import AnswerForm, Blank, ExerciseType, Wording, blanks_of
from nacal.teaching.exercises.typed import how_to_type_a_change, how_to_type_vectors

_CONGRUENT = r"[BPQC](\^?T|')\*?A\*?[BPQC]"
_BAB = maths("B^TAB")
_GRAM_SCHMIDT = Formula(
    r"\boldsymbol{q}_j=\boldsymbol{a}_j-\sum_{i<j}"
    r"\frac{\boldsymbol{q}_i\cdot\boldsymbol{a}_j}{\boldsymbol{q}_i\cdot\boldsymbol{q}_i}"
    r"\boldsymbol{q}_i",
    "q_j = a_j - sum over i < j of (q_i.a_j)/(q_i.q_i) q_i",
)


class Congruence(ExerciseType):
    """Diagonalise a symmetric matrix by congruence."""

    name = "congruencia"
    label = None

    @staticmethod
    def wording() -> Wording:
        question = tr(
            "Diagonalise by congruence: find an invertible {B} that makes {BAB} diagonal."
        )
        return Wording(
            tr("Diagonalisation by congruence"),
            words(question, B=maths("B"), BAB=_BAB),
            how_to_type_a_change("B"),
        )

    @classmethod
    def draw(cls, dice: Dice, n: int, variant: str) -> Matrix:
        pivots = [signed(dice, (1, 1, 2, 3)) for _ in range(n - 1)]
        return uneliminated(dice, [[pick(dice, range(-5, 6))]], 1, pivots, symmetric=True)

    def is_fair(self) -> bool:
        n = self.n
        return looks_full(self.A) and are_fair([self._diagonal()], additions_for(n, n))

    def _diagonal(self) -> Any:
        """The diagonal form, with its steps shown on A over I."""
        D = DiagonalizaC(self.A)
        record = replace(record_of(D), start=inner.table(over_identity(self.A)))
        if by_rows():  # a row step and its column step commute
            arrows = chain(*zip(record.arrows[1::2], record.arrows[::2], strict=True))
            start = inner.table(self.A.concatena(I(self.n), 1))
            record = replace(record, start=start, arrows=tuple(arrows))
        return worked(D, steps=History(record))

    def answer(self) -> Matrix:
        return DiagonalizaC(self.A).B

    def solution(self) -> Page:
        D = self._diagonal()
        how = (
            tr("Repeat each row step on the columns of {A}. The row steps take {I} to {B}:")
            if by_rows()
            else tr("Repeat each column step on the rows of {A}. The column steps take {I} to {B}:")
        )
        page = Page().say(how, A=maths("A"), I=maths("I"), B=maths("B^T" if by_rows() else "B"))
        page.show(page_of(D)).show(named("B", D.B)).show(named("B^TAB", D))
        positive, negative, zero = signatura(self.A)
        signs = tr("Signs on the diagonal: {positive} positive, {negative} negative, {zero} zero.")
        return page.say(signs, positive=positive, negative=negative, zero=zero)

    def check(self, given: object) -> None:
        B, D = change_and_diagonal(given, self.n, _CONGRUENT)
        if not all(map(is_real, inner.scalars(B))):
            raise Mistake(tr("The matrix B must be real."))
        answers.check_invertible(B, "B")
        found = ~B * self.A * B
        fault = tr("B'AB is not diagonal: its entry ({i}, {j}) is not 0.")
        answers.check_equal(found, found.diag().diag(), fault)
        if D is not None and found != D:
            raise Mistake(tr("B is right, but your diagonal matrix is not B'AB."))

    def form(self) -> AnswerForm:
        # By the law of inertia, the signs are the same for every B.
        page = Page().say(tr("Count the entries of each sign on the diagonal of {BAB}."), BAB=_BAB)
        labels = tr("Positive"), tr("Negative"), tr("Zero")
        counts = map(Blank, signatura(self.A))
        return AnswerForm(page, list(zip(labels, counts, strict=True)))


class GramSchmidt(ExerciseType):
    """An orthogonal basis of a hyperplane. Of the whole space, the identity would be one."""

    name = "gram_schmidt"
    label = "orth?o(gonal|normal)(es)?"
    orders = range(2, 6)
    template = "[Vector([...]), ...]"

    @staticmethod
    def wording() -> Wording:
        return Wording(
            "Gram-Schmidt",
            tr("Use Gram-Schmidt to find an orthogonal basis of the column space of"),
            how_to_type_vectors(),
        )

    @classmethod
    def draw(cls, dice: Dice, n: int, variant: str) -> Matrix:
        # Gram-Schmidt backwards: to each orthogonal vector add multiples of the earlier ones.
        U = unit_triangular(dice, n, multipliers(n + 1))
        return orthogonal_columns(dice, n + 1, n) * U

    def is_fair(self) -> bool:
        A = self.A
        return looks_full(A) and is_small(inner.scalars(~A.GS() * A))

    def answer(self) -> Matrix:
        return gram_schmidt(self.A)

    def check(self, given: object) -> None:
        A, Q = self.A, answers.basis(given, self.A.m)
        answers.check_within(A, Q, tr("Vector {j} is not in the column space of A."))
        G = inner.adjoint(Q) * Q
        answers.check_equal(G, G.diag().diag(), tr("Vectors {i} and {j} are not orthogonal."))
        answers.check_enough(Q, A.n)

    def form(self) -> AnswerForm:
        page = Page().say(
            tr("Take the columns in order, and do not rescale. Enter as columns the vectors")
        )
        return AnswerForm(page.show(_GRAM_SCHMIDT), blanks_of(self.answer(), lambda _, j: j == 1))
