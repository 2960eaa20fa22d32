"""Exercises about products of matrices: the LU factorisation, and a matrix equation."""

from collections.abc import Sequence
from contextlib import suppress
from itertools import permutations
from typing import Any

from nacal.course import lu
from nacal.formulas import despeja
from nacal.integers.search import Dice
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import I, Matrix
from nacal.notation.vector import Vector
from nacal.notation.work import page_of
from nacal.render.names import maths
from nacal.render.page import Page, words
from nacal.render.pieces import Piece
from nacal.render.results import named
from nacal.teaching.exercises import answers, names
from nacal.teaching.exercises.answers import Mistake
from nacal.teaching.exercises.drawing import signed, small_matrix, unimodular, unit_triangular
from nacal.teaching.exercises.fairness import LARGEST_DATUM, is_small, looks_full
from nacal.teaching.exercises.problem import (
    AnswerForm,
    ExerciseType,
    Wording,
    blanks_of,
    with_eliminations,
)
from nacal.teaching.exercises.typed import how_to_type_a_change

#: For each equation: whether X is on the right of its coefficient, which is A minus a multiple of
#: I; that multiple; and the sign of B once it is on the other side.
_EQUATIONS = {
    "AX + B = C": (True, 0, -1),
    "XA - B = C": (False, 0, 1),
    "AX - 2X = B": (True, 2, 1),
    "XA + X = B": (False, -1, 1),
    "AX + B = X": (True, 1, -1),
    "XA = B + 3X": (False, 3, 1),
}
_FACTORS = {name: name for name in ("P", "L", "U", "A", "PA")}


class Triangular(ExerciseType):
    """PA = LU in integers, with one swap of rows or none."""

    name = "lu"
    orders = range(2, 6)
    template = "(P, L, U)"
    label = None

    @staticmethod
    def wording() -> Wording:
        question = tr(
            "Find a factorisation {product}, with {L} lower triangular, {U} upper triangular and "
            "{P} a permutation matrix (the identity, if no rows need to be swapped)."
        )
        letters = {letter: maths(letter) for letter in "PLU"}
        typing = tr(
            "Type each factor on a line, as in L = 1 0; 5 1 and U = 2 3; 0 4. Add P if you "
            "swapped rows."
        )
        return Wording(
            tr("LU factorisation"), words(question, product=maths("PA = LU"), **letters), typing
        )

    @classmethod
    def variants(cls, n: int) -> Sequence[str]:
        return ("no swap", "no swap", "swap") if n > 2 else ()

    @classmethod
    def draw(cls, dice: Dice, n: int, variant: str) -> Matrix:
        sizes = {2: (1, 2, 3, 4), 3: (1, 1, 2, 2, 3)}.get(n, (1, 1, 1, 2))
        pivots = Vector([signed(dice, sizes) for _ in range(n)]).diag()
        L, U = ~unit_triangular(dice, n, sizes), unit_triangular(dice, n, sizes) - I(n) + pivots
        if variant != "swap":
            return L * U
        # With no multiplier under the last pivot but one, the last two rows can come swapped.
        L = L - (n | L | n - 1) * Matrix([I(n) | n]) * ~Matrix([I(n) | n - 1])
        return [*range(1, n - 1), n, n - 1] | (L * U)

    def is_fair(self) -> bool:
        return looks_full(self.A)

    def answer(self) -> Any:
        return lu(self.A)

    def check(self, given: object) -> None:
        if isinstance(given, (str, dict)):
            return self._check_named(names.by_role(given, _FACTORS))
        is_one_matrix = hasattr(given, "shape") or isinstance(given, Matrix)
        if is_one_matrix or not given or len(found := answers.parts(given)) not in (2, 3):
            raise _no_factors()
        factors = [I(self.n)] * (len(found) == 2) + [answers.square(M, self.n) for M in found]
        for order in permutations(factors):  # their shapes tell which is which
            with suppress(Mistake):
                return self._check_factors(*order)
        return self._check_factors(*factors)

    def _check_named(self, found: dict[str, Any]) -> None:
        if not {"L", "U"} <= set(found):
            raise _no_factors()
        P, L, U = (answers.square(found.get(name, "I"), self.n) for name in "PLU")
        self._check_factors(P, L, U)
        for name in found.keys() & {"A", "PA"}:  # as in "so A = LU"
            if str(found[name]).replace(" ", "") != "LU":
                raise _no_factors()
            self._check_factors(I(self.n) if name == "A" else P, L, U)

    def _check_factors(self, P: Matrix, L: Matrix, U: Matrix) -> None:
        if any(column not in list(P) for column in I(self.n)):
            raise Mistake(tr("P is not a permutation matrix."))
        if not (L.es_triangularInf() and U.es_triangularSup()):
            raise Mistake(tr("L must be lower triangular, and U upper triangular."))
        answers.check_equal(L * U, P * self.A, tr("LU and PA differ in entry ({i}, {j})."))

    def form(self) -> AnswerForm:
        P, L, U = self.answer()
        page = Page().say(
            tr("Take {P}, and ones on the diagonal of {L}."), P=named("P", P), L=maths("L")
        )
        rows = zip(blanks_of(L, lambda i, j: i <= j), blanks_of(U, lambda i, j: i > j), strict=True)
        left, right = [maths("L ="), *[""] * self.n], [maths("U ="), *[""] * self.n]
        return AnswerForm(page, [[left[i], *x, right[i], *y] for i, (x, y) in enumerate(rows)])


def _no_factors() -> Mistake:
    return Mistake(tr("Give L and U, and P too if you swapped rows."))


class MatrixEquation(ExerciseType):
    """An equation that one inverse solves. The inverse and X have integer entries."""

    name = "ecuacion_matricial"
    orders = range(2, 5)
    label = "X"

    @staticmethod
    def wording() -> Wording:
        title = tr("Matrix equation")
        return Wording(title, title, how_to_type_a_change("X"))

    @classmethod
    def variants(cls, n: int) -> Sequence[str]:
        return list(_EQUATIONS)

    @classmethod
    def draw(cls, dice: Dice, n: int, variant: str) -> Sequence[Matrix]:
        is_on_the_right, shift, sign = _EQUATIONS[variant]
        M, X = unimodular(dice, n), small_matrix(dice, n)
        product = M * X if is_on_the_right else X * M
        if shift:
            return M + shift * I(n), sign * product
        B = small_matrix(dice, n)
        return M, B, product - sign * B

    def is_fair(self) -> bool:
        M = self.A - _EQUATIONS[self.variant][1] * I(self.n)
        is_tidy = all(map(looks_full, (M, self.A, self.tables[-1]))) and self.tables[1].no_es_nulo()
        return is_tidy and is_small(inner.scalars(inner.inverse(M)), LARGEST_DATUM)

    def question(self) -> Piece:
        sentence = tr("Isolate {X} in the equation {equation}, and work it out for")
        return words(sentence, X=maths("X"), equation=maths(self.variant))

    def _solved(self) -> Any:
        given: dict[str, Any] = dict(zip("ABC", self.tables, strict=False))
        return despeja(self.variant, **given)

    def answer(self) -> Matrix:
        return self._solved().solP

    def solution(self) -> Page:
        return with_eliminations(page_of(self._solved()))

    def check(self, given: object) -> None:
        X, right = answers.square(answers.held(given, "solP"), self.n), self.answer()
        is_on_the_right, shift, _ = _EQUATIONS[self.variant]
        M = self.A - shift * I(self.n)
        product, swapped = (M * right, X * M) if is_on_the_right else (right * M, M * X)
        if right != X and product == swapped:
            raise Mistake(tr("You multiplied by the inverse on the wrong side."))
        fault = tr("With your X, the sides of the equation differ in entry ({i}, {j}).")
        answers.check_equal(M * X if is_on_the_right else X * M, product, fault)

    def form(self) -> AnswerForm:
        return AnswerForm(Page().show(maths("X =")), blanks_of(self.answer()))
