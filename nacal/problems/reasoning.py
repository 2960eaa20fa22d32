"""What a property comes down to: equations, a rank, or the cases of an answer."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import combinations
from typing import Any, TypeAlias

import sympy
from sympy.logic.boolalg import Boolean

from nacal.course.minors import determinant_page
from nacal.course.reasons import rank_page
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.operations import operations
from nacal.operations.kinds import Equations
from nacal.problems.evaluation import Evaluation
from nacal.problems.inputs import counted, needed, only
from nacal.problems.relations import Sides, where_equal, where_ordered
from nacal.problems.scope import Thing
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import equation, flat_vector, listed
from nacal.scalars.assumptions import unconditionally

#: Each sign as SymPy writes it.
RELATIONS = {"=": "==", "≠": "!=", "<": "<", "≤": "<=", ">": ">", "≥": ">="}


class Reasoning:
    """Finds where things have a property, and adds its reasons to the steps of an evaluation.

    Attributes
    ----------
    domain
        What the values must meet for the question to make sense, be the property denied or not.
    """

    def __init__(self, evaluation: Evaluation, asked: Sequence[str]) -> None:
        self.evaluation, self.asked, self.say = evaluation, asked, evaluation.say
        self.domain: list[Boolean] = []

    def equal(self, pairs: Sequence[Sides]) -> Boolean:
        """Where each pair is equal."""
        condition = where_equal(pairs, self.asked, page := Page())
        self.evaluation.show(page)
        return condition

    def ordered(self, left: sympy.Expr, sign: str, right: sympy.Expr) -> Boolean:
        """Where an inequality holds."""
        condition = where_ordered(left, RELATIONS[sign], right, page := Page())
        self.evaluation.show(page)
        return condition

    def of_rank(self, A: Matrix, is_wanted: Callable[[int], bool]) -> Boolean:
        """Where the rank is one of those that are wanted."""
        wanted = set(filter(is_wanted, range(min(A.m, A.n) + 1)))
        if A.m == A.n and wanted in ({A.n}, set(range(A.n))):
            is_singular = self.vanishing_determinant(A)
            return ~is_singular if A.n in wanted else is_singular
        if inner.parameters(A):
            return self.cases("discute", [Equations(A, None, [])], lambda c: c.rango in wanted)
        self.evaluation.steps.append(partial(rank_page, A))
        return sympy.sympify(A.rg() in wanted)

    def vanishing_determinant(self, A: Matrix) -> Boolean:
        """Where a matrix is singular."""
        self.evaluation.steps.append(partial(determinant_page, A))
        with unconditionally():
            return self.all_zero([A.det()])

    def all_zero(self, values: Sequence[sympy.Expr]) -> Boolean:
        """Where all the values vanish."""
        if any(x.free_symbols for x in values):
            return self.equal([(x, sympy.S.Zero) for x in values])
        return sympy.sympify(not any(values))

    def cases(self, row: str, values: list[Any], holds: Callable[[Any], bool]) -> Boolean:
        """Where the case of that row's discussion is one that `holds`."""
        solution = operations()[row].solve(*values)
        self.evaluation.steps.append(solution.page)
        return self.among(solution.value.casos, holds)

    def among(self, cases: Sequence[Any], holds: Callable[[Any], bool]) -> Boolean:
        """Where the case is one that `holds`."""
        self.domain.append(sympy.Or(*(case.condicion for case in cases)))
        kept = [case.condicion for case in cases if holds(case)]
        return sympy.Or(*kept)

    def solved(self, system: Equations, kinds: set[str]) -> Boolean:
        """Where a system is of one of those kinds."""
        return self.cases("discute", [system], lambda case: case.tipo in kinds)

    def same(self, left: Any, right: Any) -> Boolean:
        """Where two numbers, vectors or matrices are equal."""
        if (pairs := entry_pairs(left, right)) is None:
            self.say(tr("They differ in size."))
            return sympy.false
        return self.equal(pairs)

    def identity(self, sentence: str, name: str, left: Matrix, right: Matrix) -> Boolean:
        """As `same`, after the reason for it and the value of its left side."""
        self.say(sentence)
        self.evaluation.show(equation(maths(name), left))
        return self.same(left, right)

    def orthogonal(self, vectors: list[Vector]) -> Boolean:
        """Where the vectors are perpendicular in pairs."""
        return self.zero_products(combinations(vectors, 2))

    def zero_products(self, pairs: Iterable[tuple[Vector, Vector]]) -> Boolean:
        """Where each pair is perpendicular."""
        self.say(tr("Two vectors are perpendicular if their dot product is zero."))
        products = [self.evaluation.ask("producto escalar", u, v) for u, v in pairs]
        return self.all_zero(products)

    def proportional(self, u: Vector, v: Vector) -> Boolean:
        """Where one vector is a multiple of the other."""
        sentence = tr("{u} and {v} are proportional if their minors of order 2 are zero.")
        self.say(sentence, u=flat_vector(u), v=flat_vector(v))
        A = Matrix([u, v])
        minors = [(rows | A).det() for rows in map(list, combinations(range(1, A.m + 1), 2))]
        self.say(tr("The minors are {minors}."), minors=listed(minors))
        return self.all_zero(minors)


#: Where some things have one property.
Rule: TypeAlias = Callable[[Reasoning, list[Thing]], Boolean]


def entry_pairs(left: Any, right: Any) -> list[Sides] | None:
    """The entries of two values side by side, by rows; `None` if they differ in size."""
    A, B = (Matrix(x) if isinstance(x, (Matrix, Vector)) else Matrix([[x]]) for x in (left, right))
    if isinstance(left, sympy.Expr) != isinstance(right, sympy.Expr):  # 0 is of any size
        A, B = (0 * B if left is sympy.S.Zero else A), (0 * A if right is sympy.S.Zero else B)
    is_vector = isinstance(left, Vector) or isinstance(right, Vector)
    if (A.m, A.n) != (B.m, B.n) and not (is_vector and (A.m, A.n) == (B.n, B.m)):
        return None
    return list(zip((~A).vec(), (~B).vec(), strict=True))


def matrix_of(things: list[Thing]) -> Matrix:
    """The one thing, as a matrix."""
    return only(things, "matrix", tr("A matrix"))


def columns_of(things: list[Thing]) -> Matrix:
    """The matrix of some vectors, or of those that some sets and subspaces hold."""
    columns: list[Vector] = []
    for x in things or counted(things, 1):
        is_one = isinstance(x.value, Vector)
        columns.extend([x.value] if is_one else needed(x, "vectors", tr("A vector")))
    return Matrix(columns)
