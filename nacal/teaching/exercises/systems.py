"""Exercises about a system of equations."""

from itertools import permutations
from typing import Any

import sympy

from nacal.course import SEL, EAfin
from nacal.course.by_rows_page import solution_page, substitute_back
from nacal.course.unknowns import written_system
from nacal.integers.search import Dice
from nacal.language import tr
from nacal.metric.by_projection import AUGMENTED
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.readers.letters import numbered_names, usual_names
from nacal.render.blocks import Block, block_of
from nacal.render.page import Page
from nacal.render.phrases import listed, sign_and_size
from nacal.render.pieces import EQUALS, Fence, Formula, Number, Piece, Row
from nacal.render.tables import Array
from nacal.settings import by_rows
from nacal.teaching.exercises import answers, names
from nacal.teaching.exercises.answers import Mistake
from nacal.teaching.exercises.drawing import signed, with_rank
from nacal.teaching.exercises.elimination import over_identity_page
from nacal.teaching.exercises.fairness import additions_for, are_fair, looks_full
from nacal.teaching.exercises.leading_ones import leading_ones_page, smaller_of, with_leading_ones
from nacal.teaching.exercises.problem import AnswerForm, Blank, ExerciseType, Wording
from nacal.teaching.exercises.statements import statements

_NOTHING, _PLUS, _MINUS, _EQUALS = map(Formula, ("", "+", "-", "="))


class AboutASystem(ExerciseType):
    """An exercise whose matrix is ``[A | b]``."""

    def data(self) -> tuple[Matrix, Vector]:
        return self.A | slice(None, 0), self.A | 0

    def names(self) -> str:
        return "A, b"

    def _unknowns(self) -> list[sympy.Symbol]:
        return list(map(sympy.Symbol, usual_names(self.n)))

    def spellings(self) -> list[Piece]:
        return [self.shown(), written_system(*self.data(), list(map(Number, self._unknowns())))]

    def shown(self) -> Piece:
        """The system as it is written by hand, with each unknown in a column."""
        rows = []
        for *coefficients, right in ~self.A:
            row: list[Piece] = []
            for k, (c, unknown) in enumerate(zip(coefficients, self._unknowns(), strict=True)):
                row += _sign_and_term(c, unknown, is_first=not any(coefficients[:k]))
            rows.append([*row[1:], _EQUALS, Number(right)])
        return _Equations(rows)


class _Equations(Array):
    """Rows that start with a term and go on with pairs of a sign and a term."""

    def __init__(self, rows: list[list[Piece]]) -> None:
        super().__init__(rows, "", align="r")

    def latex(self) -> str:
        # An array would part the signs from the terms. Braces keep a leading minus unary.
        lines = (
            "&".join(
                f"{{}}{x.latex()}{{}}" if k % 2 else f"{{{x.latex()}}}" for k, x in enumerate(row)
            )
            for row in self.rows
        )
        body = r"\\".join(lines)
        pairs = (self.order[1] + 1) // 2
        return rf"\left\{{\begin{{alignedat}}{{{pairs}}}{body}\end{{alignedat}}\right."

    def text(self) -> Block:
        # A brace would not grow, and would seem to belong to one equation.
        cells = [[x.text().lines[0] for x in row] for row in self.rows]
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        return block_of([" ".join(map(str.rjust, row, widths)) for row in cells])


class System(AboutASystem):
    """A square system with one solution, which has integer entries."""

    name = "sistema"
    template = "Vector([...])"

    @staticmethod
    def wording() -> Wording:
        return Wording(
            tr("Linear system"),
            tr("Solve the system"),
            tr("Type the value of each unknown, as in x = 1, y = -2, z = 3."),
        )

    @classmethod
    def draw(cls, dice: Dice, n: int, variant: str) -> Matrix:
        A = with_rank(dice, n, n, n, pivots=(1, 1, 2, 3))
        return A.amplia(A * Vector([signed(dice, (1, 1, 2, 2, 3, 4)) for _ in range(n)]))

    def is_fair(self) -> bool:
        (A, b), n = self.data(), self.n
        return looks_full(A) and are_fair([SEL(A, b)], additions_for(n + 1, n))

    def answer(self) -> Vector:
        return SEL(*self.data()).solP

    def solution(self) -> Page:
        if by_rows():
            A, b = self.data()
            usual = solution_page(A.amplia(b, 1), self._unknowns(), True)
            return smaller_of(usual, self._by_leading_ones)
        S = SEL(*self.data())
        return over_identity_page(AUGMENTED, S).say(
            tr("Only the last column has become zero, so the one solution is under it: {values}."),
            values=self._values(),
        )

    def _by_leading_ones(self) -> Page:
        A, b = self.data()
        page = leading_ones_page(E := with_leading_ones(A.amplia(b, 1)))
        substitute_back(page, E.U, E.pivots, list(map(Number, self._unknowns())))
        return page.say(tr("The solution is:")).show(self._values())

    def _values(self) -> Piece:
        pairs = zip(self._unknowns(), self.answer(), strict=True)
        return listed(Row(x, EQUALS, value) for x, value in pairs)

    def read(self, text: str) -> object:
        """A value for each name, as in x = y = 1 or (y, x) = (2, 1); or else one vector."""
        found = statements(text)
        if len(found) == 1 and found[0].name in (*"xXvS", "x*"):
            return found[0].value
        orders = {"".join(order): order for x in self._spellings() for order in permutations(x)}
        pairs: list[tuple[str, Any]] = []
        for statement in found:
            for name in (x for x in statement.symbols if x != "SCD"):  # which it is
                if order := orders.get(name.lower()):
                    pairs += zip(order, self._column(statement.value) | 1, strict=True)
                else:
                    pairs.append((name.lower(), statement.value))
        return self._in_order(pairs) if pairs else super().read(text)

    def check(self, given: object) -> None:
        A, b = self.data()
        fault = tr("These values do not satisfy equation {i}.")
        answers.check_equal(A * self._column(given), Matrix([b]), fault)

    def _spellings(self) -> list[list[str]]:
        return [list(map(str, self._unknowns())), numbered_names(self.n)]

    def _column(self, given: object) -> Matrix:
        """The values of the unknowns, however they were given."""
        x = answers.vectors(self._point(given), self.n)
        if x.n != 1:
            raise Mistake(tr("The answer must be a single vector."))
        return x

    def _point(self, given: object) -> object:
        """The values of the unknowns in a set of solutions, a dictionary or some equations."""
        given = answers.held(given, "eafin", "solucion")
        if isinstance(given, EAfin):
            if given.S.dim:
                raise Mistake(tr("The system does not have infinitely many solutions."))
            return given.v
        if isinstance(given, (list, tuple, set)) and given:
            first, *others = given
            if all(isinstance(x, sympy.Eq) for x in given):
                return self._in_order([x.args for x in given])
            given = first if isinstance(first, dict) and not others else given
        return self._in_order(list(given.items())) if isinstance(given, dict) else given

    def _in_order(self, pairs: list[tuple[Any, Any]]) -> list[sympy.Expr]:
        return list(map(answers.number, names.in_order(pairs, *self._spellings())))

    def form(self) -> AnswerForm:
        pairs = zip(self._unknowns(), self.answer(), strict=True)
        return AnswerForm(Page(), [[Row(x, EQUALS), Blank(value)] for x, value in pairs])


def _sign_and_term(c: sympy.Expr, unknown: sympy.Symbol, is_first: bool) -> tuple[Piece, Piece]:
    """The first term of an equation keeps its sign to itself."""
    if c == 0:
        return _NOTHING, _NOTHING
    is_negative, size = sign_and_size(c)
    before = [Fence("(", [size], ")")] if size.is_Add else [] if size == 1 else [size]
    # The space keeps a parameter apart from the unknown: a y, not ay.
    term = Row(*before, Formula("", " " if size.is_Symbol else ""), unknown)
    if is_first:
        return _NOTHING, Row(_MINUS, term) if is_negative else term
    return _MINUS if is_negative else _PLUS, term
