"""Exercises about bases: the change between two, and those of the four subspaces of a matrix."""

from collections.abc import Sequence
from typing import Any

from nacal.course import cambio_de_base, escalona, subespacios
from nacal.integers.search import Dice
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.render.page import Page, words
from nacal.render.phrases import equation, flat_vector, side_by_side
from nacal.render.pieces import Fence, Formula, Piece, separated
from nacal.teaching.exercises import answers, names
from nacal.teaching.exercises.answers import Mistake
from nacal.teaching.exercises.drawing import small_matrix, unimodular, with_rank
from nacal.teaching.exercises.fairness import LARGEST_DATUM, is_small, looks_full
from nacal.teaching.exercises.names import NULL_SPACE
from nacal.teaching.exercises.problem import AnswerForm, ExerciseType, Wording, blanks_of
from nacal.teaching.exercises.typed import how_to_type_a_matrix

_B, _C = Formula(r"\mathcal{B}", "B"), Formula(r"\mathcal{C}", "C")
_TRANSPOSE = r" ?a ?(\^?t|')"
_COLUMNS = "(espacio ?)?columnas?|columns? ?(space)?|imagen?|c|col|im|range"
_SPACES = {
    "columns": f"({_COLUMNS}) ?a?",
    "rows": f"((espacio ?)?filas?|rows? ?(space)?|f|fil) ?a?|({_COLUMNS}){_TRANSPOSE}",
    "null": NULL_SPACE,
    "left": f"({NULL_SPACE})( ?izquierd[oa]|{_TRANSPOSE})|left ?({NULL_SPACE})?",
}


class ChangeOfBasis(ExerciseType):
    """The change between two bases, of which neither is the standard one."""

    name = "cambio_de_base"
    orders = range(2, 5)
    label = "[PMC](_?[BC][→←]?[BC])?|cambio|paso|change|transition"

    @staticmethod
    def wording() -> Wording:
        question = tr(
            "Find the matrix of the change of basis from {B} to {C}: the one that, times the "
            "column of coordinates of a vector in {B}, gives its coordinates in {C}."
        )
        return Wording(tr("Change of basis"), words(question, B=_B, C=_C), how_to_type_a_matrix())

    @classmethod
    def draw(cls, dice: Dice, n: int, variant: str) -> Sequence[Matrix]:
        C = unimodular(dice, n)
        return C * small_matrix(dice, n), C

    def is_fair(self) -> bool:
        B, C = self.tables
        is_new = all(v not in list(C) for v in B)
        return looks_full(B) and looks_full(C) and is_new and B.es_invertible()

    def names(self) -> str:
        return "B, C"

    def shown(self) -> Piece:
        bases = (Fence("{", separated(map(flat_vector, M)), "}") for M in self.tables)
        return side_by_side(*map(equation, (_B, _C), bases))

    def answer(self) -> Matrix:
        return cambio_de_base(*self.data())

    def check(self, given: object) -> None:
        (B, C), P = self.tables, answers.square(given, self.n)
        if C * P != B and B * P == C:
            raise Mistake(tr("That is the change in the opposite direction."))
        fault = tr("Column {j} does not hold the coordinates in C of vector {j} of B.")
        answers.check_equal(C * P, B, fault)

    def form(self) -> AnswerForm:
        return AnswerForm(Page(), blanks_of(self.answer()))


class FourSubspaces(ExerciseType):
    """The four subspaces of a matrix with one dependent row, and one more column than rows."""

    name = "subespacios"
    orders = range(2, 6)
    template = "([Vector([...]), ...], [...], [...], [...])"

    @staticmethod
    def wording() -> Wording:
        question = tr(
            "Find bases of the column space, the row space, the null space and the left null "
            "space of the matrix"
        )
        typing = tr(
            "Type each basis on a line, after its name: columns, rows, null and left null. For "
            "example, columns: (1, 0, 2), (0, 1, 5)."
        )
        return Wording(tr("The four subspaces"), question, typing)

    @classmethod
    def draw(cls, dice: Dice, n: int, variant: str) -> Matrix:
        return with_rank(dice, n, n + 1, n - 1, pivots=(1,))

    def is_fair(self) -> bool:
        reduced = (inner.scalars(R) for R in self._reduced())
        return looks_full(self.A) and all(is_small(R, LARGEST_DATUM) for R in reduced)

    def _reduced(self) -> list[Matrix]:
        """The reduced bases of the column space and of the row space, as rows."""
        return [range(1, self.n) | escalona(M, reducida=True) for M in (~self.A, self.A)]

    def answer(self) -> Any:
        return subespacios(self.A)

    def read(self, text: str) -> object:
        return text if names.pairs(text) else [line for line in text.splitlines() if line.strip()]

    def check(self, given: object) -> None:
        for title, found, right in zip(_titles(), _four(given), self.answer(), strict=True):
            space = Matrix(right)
            try:
                basis = answers.basis(found, space.m)
                answers.check_within(space, basis, tr("Vector {j} is not in that space."))
                answers.check_enough(basis, space.n)
            except Mistake as mistake:
                raise Mistake(f"{title}. {mistake}") from None

    def form(self) -> AnswerForm:
        rank = self.n - 1
        *_, null, left = self.answer()
        tables = [blanks_of(R, lambda _, j: j <= rank) for R in self._reduced()]
        tables += [blanks_of(~Matrix(N), lambda _, j: j > rank) for N in (null, left)]
        pairs = zip(_titles(), tables, strict=True)
        rows = [["" if i else title, *row] for title, table in pairs for i, row in enumerate(table)]
        return AnswerForm(Page().say(tr("Complete these rows so that they are such bases.")), rows)


def _titles() -> list[str]:
    return [tr("Column space"), tr("Row space"), tr("Null space"), tr("Left null space")]


def _four(given: Any) -> list[Any]:
    """The four bases, which come by name or in the order of the question."""
    if isinstance(given, (str, dict)):
        found = names.by_role(given, _SPACES)
        given = [found[space] for space in _SPACES if space in found]
    if isinstance(given, Matrix) or len(bases := answers.parts(given)) != 4:
        raise Mistake(
            tr("Give four bases, in this order or by name: columns, rows, null, left null.")
        )
    return bases
