"""Exercises about a system of equations."""

import re
from typing import Any

import sympy

from nacal.course import SEL, EAfin
from nacal.integers.search import Dice
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.render.page import Page
from nacal.render.pieces import EQUALS, MINUS, PLUS, Fence, Formula, Line, Piece, Row, separated
from nacal.render.tables import Array
from nacal.teaching.exercises import answers
from nacal.teaching.exercises.blanks import Blank, Form
from nacal.teaching.exercises.exercise import Exercise, Mistake, letter
from nacal.teaching.exercises.fairness import additions_for, are_fair, looks_full, signed, with_rank

_NOTHING = Formula("")
_ASSIGNMENT = re.compile(r"[,;]? ?\b([a-z]\d?) ?=")
_MINUS_B = Formula(r"[\mathbf{A}\,|\,{-\boldsymbol{b}}]", "[A | -b]")


class AboutASystem(Exercise):
    """An exercise whose matrix is ``[A | b]``."""

    @property
    def datos(self) -> tuple[Matrix, Vector]:
        return self._A | slice(None, 0), self._A | 0

    def _unknowns(self) -> list[sympy.Symbol]:
        n = self.orden
        names = "xyzt"[:n] if n <= 4 else [f"x{k}" for k in range(1, n + 1)]
        return list(map(sympy.Symbol, names))

    def _equations(self) -> Piece:
        """The system as it is written by hand, with each unknown in a column."""
        rows = []
        for *coefficients, right in ~self._A:
            terms = [
                _term(c, unknown, is_first=not any(coefficients[:k]))
                for k, (c, unknown) in enumerate(zip(coefficients, self._unknowns(), strict=True))
            ]
            rows.append([*terms, Formula("="), right])
        table = Array(rows, "", align="r")
        # In a terminal the brace would not grow, and would seem to belong to one equation.
        return Formula(Fence("{", [table], "").latex(), "\n".join(table.text().lines))


class System(AboutASystem):
    """A square system with one solution, which has integer entries."""

    tipo = "sistema"
    _template = "Vector([...])"

    @classmethod
    def _draw(cls, dice: Dice, n: int) -> Matrix:
        A = with_rank(dice, n, n, n, pivots=(1, 1, 2, 3))
        return A.amplia(A * Vector([signed(dice, (1, 1, 2, 2, 3, 4)) for _ in range(n)]))

    def _is_fair(self) -> bool:
        (A, b), n = self.datos, self.orden
        return looks_full(A) and are_fair([SEL(A, b)], additions_for(n + 1, n))

    def _name(self) -> str:
        return tr("Linear system")

    def _statement(self) -> Page:
        return Page().say(tr("Solve the system")).show(self._equations())

    def _answer(self) -> Vector:
        solution: Vector = SEL(*self.datos).solP
        return solution

    def _solution(self) -> Page:
        S = SEL(*self.datos)
        page = Page().say(
            tr("Eliminate by columns on {A}, and take the same steps on {I} under it:"),
            A=_MINUS_B,
            I=letter("I"),
        )
        page.show(S._work())
        values = (Row(x, EQUALS, value) for x, value in zip(self._unknowns(), S.solP, strict=True))
        return page.say(
            tr("Only the last column has become zero, so the one solution is under it: {values}."),
            values=Line(*separated(values)),
        )

    def _check(self, given: Any) -> None:
        A, b = self.datos
        x = answers.vectors(self._point(given), self.orden)
        if x.n != 1:
            raise Mistake(tr("The answer must be a single vector."))
        if wrong := answers.first_difference(A * x, Matrix([b])):
            raise Mistake(tr("These values do not satisfy equation {i}.", i=wrong[0]))

    def _point(self, given: Any) -> Any:
        """The values of the unknowns in a set of solutions, a dictionary or some equations."""
        given = answers.held(given, "eafin", "solucion")
        if isinstance(given, EAfin):
            if given.S.dim:
                raise Mistake(tr("The system does not have infinitely many solutions."))
            return given.v
        if isinstance(given, str) and len(split := _ASSIGNMENT.split(given)) > 1:
            given = [
                sympy.Eq(sympy.Symbol(x), answers.number(value))
                for x, value in zip(split[1::2], split[2::2], strict=True)
            ]
        if isinstance(given, (list, tuple, set)) and given:
            if all(isinstance(x, sympy.Eq) for x in given):
                given = dict(x.args for x in given)
            elif len(given) == 1 and isinstance(only := next(iter(given)), dict):
                given = only
        if not isinstance(given, dict):
            return given
        names = list(map(str, self._unknowns()))
        values = {str(unknown): value for unknown, value in given.items()}
        if len(given) != len(names) or set(values) != set(names):
            raise Mistake(tr("Give one value for each of {names}.", names=", ".join(names)))
        return [values[name] for name in names]

    def _form(self) -> Form:
        pairs = zip(self._unknowns(), self._answer(), strict=True)
        return Form(Page(), [[Row(x, EQUALS), Blank(value)] for x, value in pairs])


def _term(coefficient: sympy.Expr, unknown: sympy.Symbol, is_first: bool) -> Piece:
    if coefficient == 0:
        return _NOTHING
    if coefficient.is_Add:
        term: Piece = Row(Fence("(", [coefficient], ")"), unknown)
    elif coefficient.could_extract_minus_sign():
        return Row(coefficient * unknown) if is_first else _after(MINUS, -coefficient * unknown)
    else:
        term = Row(coefficient * unknown)
    return term if is_first else _after(PLUS, term)


def _after(sign: Formula, term: object) -> Piece:
    # The empty group makes TeX space the sign as an operation.
    return Row(Formula("{}" + sign.tex, sign.plain.lstrip()), term)
