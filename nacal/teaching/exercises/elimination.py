"""Exercises that one elimination solves: rank, inverse, determinant and null space."""

from functools import partial

import sympy

from nacal.course import Determinante, Elim, Homogenea, InvMat
from nacal.course.inverse import inverse_steps
from nacal.course.minors import triangular_page
from nacal.course.reasons import kernel_page, rank_page
from nacal.integers.search import Dice
from nacal.language import tr
from nacal.notation.matrix import I, Matrix
from nacal.notation.system import Sistema
from nacal.notation.work import Worked, page_of
from nacal.render.chains import steps_page
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import equation
from nacal.render.pieces import EQUALS, TIMES, Line, Piece, Row, factor, separated
from nacal.render.results import named
from nacal.settings import by_rows
from nacal.teaching.exercises import answers
from nacal.teaching.exercises.answers import Mistake
from nacal.teaching.exercises.drawing import pick, with_rank
from nacal.teaching.exercises.fairness import additions_for, are_fair, is_small, looks_full
from nacal.teaching.exercises.leading_ones import leading_ones_page, smaller_of, with_leading_ones
from nacal.teaching.exercises.names import NULL_SPACE
from nacal.teaching.exercises.problem import AnswerForm, Blank, ExerciseType, Wording, blanks_of
from nacal.teaching.exercises.typed import (
    how_to_type_a_matrix,
    how_to_type_a_number,
    how_to_type_vectors,
)

_DETERMINANT = maths("det A")
_NULLITY = 2


class Rank(ExerciseType):
    """The rank of a matrix with one more column than rows."""

    name = "rango"
    label = "(rango|rank|rang?|rk|rg|r) ?A?"
    template = "n"

    @staticmethod
    def wording() -> Wording:
        return Wording(tr("Rank"), tr("Find the rank of the matrix"), how_to_type_a_number())

    @classmethod
    def draw(cls, dice: Dice, n: int, variant: str) -> Matrix:
        return with_rank(dice, n, n + 1, pick(dice, range(n - 1 if n < 4 else n - 2, n + 1)))

    def is_fair(self) -> bool:
        A = self.A
        return looks_full(A) and are_fair([Elim(A)], additions_for(A.n, A.rg()))

    def answer(self) -> int:
        return self.A.rg()

    def solution(self) -> Page:
        if by_rows():
            return smaller_of(rank_page(self.A), self._by_leading_ones)
        page = Page().say(tr("Eliminate by columns, from left to right:"))
        page.show(page_of(Elim(self.A)))
        reason = tr("The rank is the number of pivots, one in each non-zero column: {rank}.")
        return page.say(reason, rank=self.answer())

    def _by_leading_ones(self) -> Page:
        page = leading_ones_page(with_leading_ones(self.A))
        return page.say(tr("The rank is the number of non-zero rows: {rank}."), rank=self.answer())

    def check(self, given: object) -> None:
        rank = answers.number(given)
        if rank not in range(self.n + 1):
            raise Mistake(
                tr("The rank of a matrix with {m} rows is an integer from 0 to {m}.", m=self.n)
            )
        if rank != self.answer():
            raise Mistake(tr("That is not the rank. Count the pivots left after eliminating."))

    def form(self) -> AnswerForm:
        return AnswerForm(Page(), [[self.wording().title, Blank(self.answer())]])


class Inverse(ExerciseType):
    """The inverse of a matrix with determinant 1 or -1, which has integer entries."""

    name = "inversa"
    label = r"A\^-1|inv(ersa|erse)? ?A?"

    @staticmethod
    def wording() -> Wording:
        return Wording(tr("Inverse"), tr("Find the inverse of the matrix"), how_to_type_a_matrix())

    @classmethod
    def draw(cls, dice: Dice, n: int, variant: str) -> Matrix:
        return with_rank(dice, n, n, n, pivots=(1,))

    def is_fair(self) -> bool:
        n = self.n
        return looks_full(self.A) and are_fair([InvMat(self.A)], 2 * additions_for(n, n))

    def answer(self) -> Matrix:
        return InvMat(self.A)

    def solution(self) -> Page:
        inverse = self.answer()
        if by_rows():
            sentence = tr("The row steps that take {A} to {I} take {I} to the inverse:")
            steps = steps_page(inverse_steps(self.A))
        else:
            sentence = tr("The column steps that take {A} to {I} take {I} to the inverse:")
            steps = page_of(inverse)
        page = Page().say(sentence, A=maths("A"), I=maths("I"))
        return page.show(steps).show(named("A^-1", inverse))

    def check(self, given: object) -> None:
        B = answers.square(answers.held(given, "solucion"), self.n)
        fault = tr(
            "A times your matrix is not the identity: entry ({i}, {j}) of the product is wrong, "
            "so check your column {j}."
        )
        answers.check_equal(self.A * B, I(self.n), fault)

    def form(self) -> AnswerForm:
        return AnswerForm(Page().show(maths("A^-1"), EQUALS), blanks_of(self.answer()))


class Determinant(ExerciseType):
    """A determinant that is not zero."""

    name = "determinante"
    label = r"det(erminante?)? ?A?|\|A\|"
    template = "n"

    @staticmethod
    def wording() -> Wording:
        return Wording(
            tr("Determinant"), tr("Find the determinant of the matrix"), how_to_type_a_number()
        )

    @classmethod
    def draw(cls, dice: Dice, n: int, variant: str) -> Matrix:
        return with_rank(dice, n, n, n, pivots=(1, 1, 2, 3, 4, 5))

    def is_fair(self) -> bool:
        A, n = self.A, self.n
        is_tidy = looks_full(A) and is_small([A.det()])
        return is_tidy and are_fair([Determinante(A)], additions_for(n, n))

    def answer(self) -> sympy.Expr:
        return self.A.det()

    def solution(self) -> Page:
        if by_rows():
            other = partial(triangular_page, self.A, with_leading_ones(self.A).record)
            return smaller_of(page_of(Determinante(self.A)), other)
        # The data call for additions alone, so there is no swap or scaling to make up for.
        L = Elim(self.A)
        page = Page().say(
            tr("Adding a multiple of one column to another does not change the determinant:")
        )
        page.show(page_of(L))
        page.say(tr("The determinant of a triangular matrix is the product of its diagonal:"))
        product = Line(*separated(map(factor, L.diag()), TIMES))
        return page.show(_DETERMINANT, EQUALS, equation(product, self.answer()))

    def check(self, given: object) -> None:
        value = answers.number(given)
        if -value == self.answer():
            raise Mistake(tr("Check the signs: each swap of two columns or rows changes the sign."))
        if value != self.answer():
            raise Mistake(
                tr("That is not the determinant. If you scaled a column or a row, undo its effect.")
            )

    def form(self) -> AnswerForm:
        return AnswerForm(Page(), [[Row(_DETERMINANT, EQUALS), Blank(self.answer())]])


class NullSpace(ExerciseType):
    """A basis of a null space that is a plane."""

    name = "nulo"
    label = f"{NULL_SPACE}|x1?(y|x2)(z|x3)(t|w|x4)?(x[5-7])*"
    template = "[Vector([...]), ...]"

    @staticmethod
    def wording() -> Wording:
        return Wording(
            tr("Null space"),
            tr("Find a basis of the null space of the matrix"),
            how_to_type_vectors(),
        )

    @classmethod
    def draw(cls, dice: Dice, n: int, variant: str) -> Matrix:
        return with_rank(dice, n, n + 1, n + 1 - _NULLITY)

    def is_fair(self) -> bool:
        A = self.A
        return looks_full(A) and are_fair([Homogenea(A)], additions_for(A.n, A.n - _NULLITY))

    def answer(self) -> Sistema:
        return Homogenea(self.A).base

    def solution(self) -> Page:
        if by_rows():
            E = with_leading_ones(self.A)
            return smaller_of(
                kernel_page(self.A), lambda: leading_ones_page(E).show(kernel_page(E.U))
            )
        H = Homogenea(self.A)
        page = over_identity_page(maths("A"), H)
        page.say(tr("The vectors under the zero columns are a basis of the null space:"))
        return page.show(H.base)

    def check(self, given: object) -> None:
        N = answers.basis(given, self.A.n)
        fault = tr("Vector {j} is not in the null space: A times it is not 0.")
        answers.check_within(Matrix(self.answer()), N, fault)
        answers.check_enough(N, _NULLITY)

    def form(self) -> AnswerForm:
        # The last unknowns are the free ones, and the basis has each of them at 1 in turn.
        page = Page().say(tr("Complete these columns so that they are such a basis."))
        rank = self.A.n - _NULLITY
        return AnswerForm(page, blanks_of(Matrix(self.answer()), lambda i, _: i > rank))


def over_identity_page(name: Piece, result: Worked) -> Page:
    """The column steps that gave `result`, taken on the matrix of that name over the identity."""
    sentence = tr("Eliminate by columns on {A}, and take the same steps on {I} under it:")
    return Page().say(sentence, A=name, I=maths("I")).show(page_of(result))
