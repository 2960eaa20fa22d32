"""The exercise on a linear programme."""

import re
from collections.abc import Sequence

from nacal.geometry import programming_pages as pages
from nacal.geometry.constraints import Programme, programme_in
from nacal.geometry.programming import Optimum, optimum
from nacal.integers.search import Dice
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.readers.tokens import tokens
from nacal.render.page import Page, words
from nacal.render.phrases import braced
from nacal.render.pieces import EQUALS, Formula, Piece, Row
from nacal.scalars.exact import is_scalar
from nacal.teaching.exercises import answers, names
from nacal.teaching.exercises.answers import Mistake
from nacal.teaching.exercises.problem import AnswerForm, Blank, ExerciseType, Wording
from nacal.teaching.exercises.statements import statements, text_of, tidied

#: The coefficients of a constraint, from the flattest line to the steepest.
_SLOPES = [(1, 4), (1, 3), (1, 2), (2, 3), (1, 1), (3, 2), (2, 1), (3, 1), (4, 1)]
_LARGEST_NUMBER = 50
_POINT = re.compile(r"(?:\( ?x ?, ?y ?\) ?= ?|\b[A-F] ?=? ?)?(\([^()xy]+,[^()xy]+\))")
_LINKS = re.compile(
    r"(?i)\b(?:(?:y )?se alcanza )?(?:en|at|para|for|con|with|cuando|when)\b"
    r"(?: (?:el|the) (?:punto|v[eé]rtice|point|vertex))?"
)


class LinearProgramme(ExerciseType):
    """The order counts the constraints besides x, y ≥ 0. Each is an edge with whole ends.

    The first table has a row for each of them, and the second is the objective.
    """

    name = "programacion_lineal"
    orders = range(2, 5)
    template = '"x = ..., y = ..., f = ..."'
    label = None

    @staticmethod
    def wording() -> Wording:
        typing = tr("Type the point and the value there, as in x = 4, y = 5, f = 32.")
        return Wording(tr("Linear programming"), tr("Linear programming"), typing)

    @classmethod
    def variants(cls, n: int) -> Sequence[str]:
        return ("maximum", "minimum")

    @classmethod
    def draw(cls, dice: Dice, n: int, variant: str) -> Sequence[Matrix]:
        """Walk the border from one axis to the other, turning the same way at each vertex."""
        order = sorted(dice.some(n, len(_SLOPES)), reverse=variant == "minimum")
        edges = [(*_SLOPES[k], dice.between(1, 5 - n)) for k in order]
        x, y, rows = 0, sum(a * steps for a, _, steps in edges), []
        for a, b, steps in edges:
            rows.append([a, b, a * x + b * y])
            x, y = x + b * steps, y - a * steps
        return Matrix(rows), Matrix([[dice.between(1, 6), dice.between(1, 6)]])

    def is_fair(self) -> bool:
        """One vertex is best, and it is on no axis."""
        best = self.answer()
        (P, *ties), values = best.puntos, map(best.programme.value, best.region.points)
        return max(*(self.A | 3), *values) <= _LARGEST_NUMBER and not ties and 0 not in list(P)

    def data(self) -> tuple[str, str]:
        (p, q), relation = 1 | self.tables[1], "<=" if self._sense > 0 else ">="
        constraints = [f"{a}x + {b}y {relation} {c}" for a, b, c in ~self.A]
        return f"{p}x + {q}y", re.sub(r"\b1(?=[xy])", "", "; ".join([*constraints, "x, y >= 0"]))

    def names(self) -> str:
        return "objetivo, restricciones"

    def question(self) -> Piece:
        sentence = (
            tr("Find the maximum of {f}, and where it is taken, subject to")
            if self._sense > 0
            else tr("Find the minimum of {f}, and where it is taken, subject to")
        )
        return words(sentence, f=pages.objective(self._programme))

    def shown(self) -> Piece:
        programme = self._programme
        return braced([pages.written(programme, r) for r in programme.constraints])

    def answer(self) -> Optimum:
        return optimum(self._programme, self._sense)

    def solution(self) -> Page:
        page = super().solution()
        del page.lines[: len(pages.statement_page(self._programme, self._sense).lines)]
        return page

    def read(self, text: str) -> object:
        """The point and the value, as in ``f(4, 5) = 32`` or ``the maximum is 32, at (4, 5)``."""
        text = text_of(tokens(tidied(text)))
        points = _POINT.findall(text)
        rest = _LINKS.sub(",", _POINT.sub(" ", text)).strip(" ,.;:")
        found = {}
        if rest:
            named = "; ".join(f"{x.name or 'f'} = {x.value}" for x in statements(rest))
            best = "max(imo|imum)?" if self._sense > 0 else "min(imo|imum)?"
            found = names.by_role(named, {"x": "x", "y": "y", "f": f"[fz](xy)?|{best}"})
        if "x" in found and "y" in found:
            points.append([answers.number(found.pop(x)) for x in "xy"])
        return [*points, *found.values()] if points else []

    def check(self, given: object) -> None:
        if isinstance(given, Optimum):
            given = [*given.puntos, given.valor]
        if not isinstance(given, (list, tuple)) or len(given) != 2 or is_scalar(given[0]):
            raise Mistake(tr("Give one point, and the value of the objective there."))
        P, value = answers.vectors(given[0], 2), answers.number(given[1])
        programme, point = self._programme, (1 | P | 1, 2 | P | 1)
        if P.n != 1 or not all(r.holds(point) for r in programme.constraints):
            raise Mistake(tr("That point is not in the feasible region."))
        if Vector([programme.value(point)]) != Vector([value]):
            raise Mistake(tr("That is not the value of the objective at your point."))
        if self.answer() != value:
            raise Mistake(tr("The objective does better at another point of the region."))

    def form(self) -> AnswerForm:
        best = self.answer()
        values = zip("xyf", [*best.puntos[0], best.valor], strict=True)
        page = Page().say(tr("Give the point, and the value of the objective there."))
        return AnswerForm(page, [[Row(Formula(name), EQUALS), Blank(x)] for name, x in values])

    @property
    def _sense(self) -> int:
        return 1 if self.variant == "maximum" else -1

    @property
    def _programme(self) -> Programme:
        return programme_in(*self.data(), [])
