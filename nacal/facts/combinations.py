"""A determinant whose lines are combinations of those of another, which is known."""

from collections.abc import Iterator
from itertools import combinations
from typing import TYPE_CHECKING

import sympy

from nacal.course.minors import bars
from nacal.facts.letters import entries, evaluated
from nacal.formulas.rules import step_line
from nacal.formulas.tree import Node, number
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.render.page import Page, words
from nacal.render.phrases import combination, equation, listed
from nacal.render.pieces import Piece

if TYPE_CHECKING:
    from nacal.facts.deduction import Deduction

_MOST_ORDER = 5


def tell(node: Node, matrix: Matrix, work: "Deduction") -> bool:
    """Show a determinant as a multiple of one that is stated, if transformations lead there."""
    known, B = work.known, entries(matrix)
    if B.rows <= _MOST_ORDER and (page := _dependence(node, B)):
        work.page.show(page)
        return True
    for _, (left, right) in known.numbers.equations:
        is_stated = not any(x.op == "name" for x in right.walk())
        if not (left.op == "det" and known.is_given(left) and is_stated):
            continue
        A = known.entries(left.args[0])
        if A == B:
            work.page.show(equation(node, right))
            return True
        if page := A.shape == B.shape and A.rows <= _MOST_ORDER and _page(node, B, A, right):
            work.page.show(page)
            return True
    return False


def _dependence(node: Node, B: sympy.Matrix) -> Page | None:
    """Why a determinant is 0, if numbers combine its rows or its columns into zero."""
    shares, letters = [sympy.Dummy() for _ in range(B.rows)], list(B.free_symbols)
    if not all(x.is_polynomial(*letters) for x in B):
        return None
    for M, sentence in (
        (B, tr("The rows times {shares} add up to zero, so they are dependent:")),
        (B.T, tr("The columns times {shares} add up to zero, so they are dependent:")),
    ):
        zeros = [c for x in sympy.Matrix([shares]) * M for c in sympy.Poly(x, *letters).coeffs()]
        if found := sympy.linear_eq_to_matrix(zeros, shares)[0].nullspace():
            return Page().say(sentence, shares=listed(found[0])).show(equation(node, _bars(B), 0))
    return None


def _page(node: Node, B: sympy.Matrix, A: sympy.Matrix, value: Node) -> Page | None:
    for is_transposed, T, S in _ways(B, A):
        page = Page().show(_bars(B) if node.args[0].shown else equation(node, _bars(B)))
        M, scale = B.T if is_transposed else B, sympy.S.One
        if is_transposed:
            page.show(step_line(_bars(M), tr("determinant of a transpose")))
        for by_rows, U in ((True, T), (False, S.T)):
            for E, reason in _undoing(U, by_rows):
                M = (E * M if by_rows else M * E.T).applyfunc(sympy.cancel)
                scale = sympy.cancel(scale / E.det())
                page.show(step_line(combination([(scale, _bars(M))]), reason))
        stated = evaluated(value, {})
        times = Node("*", (number(scale), value))
        return page.show(equation(node, *[times] * (scale != 1), scale * stated))
    return None


def _ways(B: sympy.Matrix, A: sympy.Matrix) -> Iterator[tuple[bool, sympy.Matrix, sympy.Matrix]]:
    """T and S, free of the letters of A, that make T A S be B or its transpose; one side first."""
    n, letters = A.rows, sorted(A.free_symbols, key=str)
    if not letters or not all(x.is_polynomial(*letters) for x in [*A, *B]):
        return
    T, R = (sympy.Matrix(n, n, lambda *_: sympy.Dummy()) for _ in "TR")
    identity = sympy.eye(n)
    for left, right in ((T, identity), (identity, R), (T, R)):
        for M in (B, B.T):
            # With R the inverse of S, the equation is linear.
            zeros = [c for x in left * A - M * right for c in sympy.Poly(x, *letters).coeffs()]
            unknowns = [x for x in [*left, *right] if x.is_Dummy]
            for solution in sympy.linsolve(zeros, unknowns):
                general = dict(zip(unknowns, solution, strict=True))
                free = [x for x in unknowns if solution.has(x)]
                for ones in (x for k in range(4) for x in combinations(free[:6], k)):
                    at = {x: sympy.Integer(x in ones) for x in free}
                    U, V = (Y.xreplace(general).xreplace(at) for Y in (left, right))
                    if U.det() and V.det():
                        yield M is not B, U, V.inv()


def _undoing(T: sympy.Matrix, by_rows: bool) -> Iterator[tuple[sympy.Matrix, Piece]]:
    """The elementary matrices that take T to the identity, each with what it does."""
    T, n = sympy.Matrix(T), T.rows
    scaled, swapped, sum_ = (
        (
            tr("{k} is taken out of row {i}"),
            tr("swapping rows {i} and {j} changes the sign"),
            tr("adding {k} times row {j} to row {i} changes nothing"),
        )
        if by_rows
        else (
            tr("{k} is taken out of column {i}"),
            tr("swapping columns {i} and {j} changes the sign"),
            tr("adding {k} times column {j} to column {i} changes nothing"),
        )
    )
    for j in range(n):
        pivot = min((i for i in range(j, n) if T[i, j]), key=lambda i: sum(map(bool, T[i, :])))
        if pivot != j:
            T = (E := sympy.eye(n).elementary_row_op("n<->m", row1=pivot, row2=j)) * T
            yield E, words(swapped, i=j + 1, j=pivot + 1)
        if (k := T[j, j]) != 1:
            E = sympy.eye(n).elementary_row_op("n->kn", row=j, k=1 / k)
            T = (E * T).applyfunc(sympy.cancel)
            yield E, words(scaled, k=k, i=j + 1)
        for i in (i for i in range(n) if i != j and T[i, j]):
            k = -T[i, j]
            E = sympy.eye(n).elementary_row_op("n->n+km", row1=i, row2=j, k=k)
            T = (E * T).applyfunc(sympy.cancel)
            yield E, words(sum_, k=k, i=i + 1, j=j + 1)


def _bars(M: sympy.Matrix) -> Piece:
    return bars(Matrix(M.tolist()))
