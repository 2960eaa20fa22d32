"""Exercises that classify by a parameter: a quadratic form, and whether a matrix diagonalises."""

from collections.abc import Sequence
from typing import Any

import sympy

from nacal.course.congruence import Signature
from nacal.engine.answers import characteristic_coefficients
from nacal.integers.search import Dice
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import I, Matrix
from nacal.notation.vector import V0, Vector
from nacal.parameters import discute_diagonalizable, forma_cuadratica
from nacal.parameters.quadratic_pages import kind
from nacal.readers.letters import usual_names
from nacal.render.page import words
from nacal.render.pieces import Piece
from nacal.teaching.exercises.discussed import Discussed
from nacal.teaching.exercises.drawing import pick, signed, uneliminated, with_eigenvalues
from nacal.teaching.exercises.fairness import LARGEST_DATUM, is_small, looks_full
from nacal.teaching.exercises.problem import Wording
from nacal.teaching.exercises.real_line import a
from nacal.teaching.exercises.vocabulary import Vocabulary

_FORMS = {
    "definida positiva": "def(inida)? ?pos(itiva)?|positive[ -]definite|dp|pd",
    "semidefinida positiva": "semi-?def(inida)? ?pos(itiva)?|positive semi-?definite|sdp|psd",
    "definida negativa": "def(inida)? ?neg(ativa)?|negative[ -]definite|dn|nd",
    "semidefinida negativa": "semi-?def(inida)? ?neg(ativa)?|negative semi-?definite|sdn|nsd",
    "indefinida": "indefinida|indefinite|ind(ef)?",
}
_SIGNATURES = [(1, 0, 0), (1, 0, 1), (0, 1, 0), (0, 1, 1), (1, 1, 0)]
_YES, _NO = "diagonalizable", "no diagonalizable"
_IS = "diagonali[sz](able|a)( (en|sobre|over|in) (r|los reales|the reals))?"
_DIAGONALISABLE = {
    _YES: f"(si,? (es )?)?{_IS}|si|yes",
    _NO: f"(no|not|non|no es|no se)[ -]{_IS}|no",
}
_EIGENVALUES = (-2, -1, 0, 1, 2, 3)


class QuadraticForm(Discussed):
    """A form that is definite, semidefinite or indefinite, as a coefficient changes."""

    name = "forma_cuadratica"
    orders = range(2, 5)
    template = '"a < a1: indefinida; a = a1: semidefinida positiva; a > a1: ..."'

    @staticmethod
    def wording() -> Wording:
        question = tr("Classify the quadratic form, for each real value of {a}:")
        typing = tr(
            "Type a case on each line, as in 7 < a < 9: positive definite; a = 7, 9: positive "
            "semidefinite; otherwise: indefinite."
        )
        return Wording(tr("Quadratic form"), words(question, a=a), typing)

    @classmethod
    def variants(cls, n: int) -> Sequence[str]:
        return "in a square", "in a product"

    @classmethod
    def draw(cls, dice: Dice, n: int, variant: str) -> Matrix:
        # A semidefinite form, in which a then takes the place of one coefficient.
        sign, last = dice.sign(), n - 1
        pivots = [sign * pick(dice, (1, 1, 2, 3) if n == 2 else (1, 1, 2)) for _ in range(last)]
        A = uneliminated(dice, [[0]], 1, pivots, symmetric=True)
        other = last if variant == "in a square" else last - 1
        rows, entry = [list(row) for row in A], a + dice.between(-3, 3) * (n == 2)
        rows[last][other] = rows[other][last] = entry
        return Matrix(rows)

    def is_fair(self) -> bool:
        corners = (range(1, k + 1) for k in range(1, self.n + 1))
        return looks_full(self.A) and is_small((k | self.A | k).det() for k in corners)

    def shown(self) -> Piece:
        return self.solution().lines[0]  # which starts by writing the form

    def answer(self) -> Any:
        return forma_cuadratica(self.A, variables=sympy.symbols(usual_names(self.n)))

    def vocabulary(self) -> Vocabulary:
        said = dict(zip(_FORMS, (kind(Signature(*s)) for s in _SIGNATURES), strict=True))
        return Vocabulary(_FORMS, said, self.wording().typing)


class Diagonalisable(Discussed):
    """A matrix whose eigenvalues meet for some values of a or, at order 2, stop being real."""

    name = "diagonalizable"
    orders = range(2, 5)
    template = '"a != a1"'

    @staticmethod
    def wording() -> Wording:
        question = tr("For which real values of {a} is this matrix diagonalisable over the reals?")
        typing = tr(
            "Type the values for which it is, as in a != 7, or a != 7 and a != 9, or a > 7."
        )
        return Wording(tr("Diagonalisability"), words(question, a=a), typing)

    @classmethod
    def draw(cls, dice: Dice, n: int, variant: str) -> Matrix:
        if n == 2:  # the discriminant is 4 (half² ± a), and its root is an integer
            mean, half = dice.between(-3, 3), dice.between(-2, 2)
            A = Matrix([[mean + half, dice.sign()], [a + dice.between(-2, 2), mean - half]])
        else:
            # When a is an eigenvalue of B, there are enough eigenvectors exactly if the column
            # beside B has no part along its own.
            B, P = with_eigenvalues(dice, n - 1, _EIGENVALUES)
            parts = Vector([signed(dice, (0, 1, 1)) for _ in range(n - 2)] + [dice.sign()])
            A = B.amplia(P * parts).apila(Matrix([[*V0(n - 1), a]]))
        order = [k + 1 for k in dice.some(n, n)]
        return order | (A if dice.sign() > 0 else ~A) | order

    def is_fair(self) -> bool:
        entries = inner.scalars(self.A)
        if not is_small(entries, LARGEST_DATUM) or entries.count(0) > 2 * self.n - 3:
            return False
        at = (self.A.subs([(a, x)]) for x in self._constant_eigenvalues())
        return all(is_small(characteristic_coefficients(inner.columns(A), None)) for A in at)

    def _constant_eigenvalues(self) -> list[sympy.Expr]:
        values = map(sympy.Integer, _EIGENVALUES)
        return [x for x in values if (self.A - x * I(self.n)).det() == 0]

    def special_values(self) -> list[sympy.Expr]:
        return self._constant_eigenvalues() or super().special_values()

    def answer(self) -> Any:
        return discute_diagonalizable(self.A)

    def vocabulary(self) -> Vocabulary:
        return Vocabulary(
            _DIAGONALISABLE,
            {_YES: tr("diagonalisable"), _NO: tr("not diagonalisable")},
            self.wording().typing,
            attribute="diagonalizable",
            numbers={True: _YES, False: _NO},
            unsaid=(_YES, _NO),
            asked=_YES,
        )

    def missing(self) -> str:
        return tr("A special value of a is missing. See where two eigenvalues are equal.")
