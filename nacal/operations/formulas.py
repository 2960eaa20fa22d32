"""Formulas and equations with matrices."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import starmap
from typing import Any

from nacal.course.reasons import product_page
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.notation.properties import square_order
from nacal.notation.vector import Vector
from nacal.notation.work import page_of
from nacal.operations.fields import Chosen, Input, options
from nacal.operations.kinds import KINDS, shared_values
from nacal.operations.operation import Operation, Solution, found, solved
from nacal.readers.source import Source
from nacal.readers.stated import with_values
from nacal.render.page import Page
from nacal.render.phrases import equation, side_by_side
from nacal.render.pieces import PLUS, Line, factor, separated


class Named(dict[str, Any]):
    """The value of each letter of a formula."""

    def page(self) -> Page:
        """Each with its name."""
        return Page().show(side_by_side(*starmap(equation, self.items())))

    def matrices(self) -> list[Matrix]:
        """What the limits apply to."""
        return [Matrix(x) for x in self.values() if isinstance(x, (Matrix, Vector))]


def _named(source: Source, chosen: Chosen) -> Named:
    from nacal.formulas.data import definitions

    given = {}
    if source.text or not source.shared:
        given = definitions(source.text, "complejos" in chosen, chosen.get("modulo"))
    source.used.update(source.shared or ())
    return Named(shared_values(source) | given)


KINDS["named matrices"] = _named


def rows() -> Iterator[Operation]:
    """This subject's operations."""
    data = Input(tr("Matrices, each with its name"), "named matrices", "datos")
    row = partial(
        Operation,
        group=tr("Matrices"),
        options=options("modulo"),
        lesson="lessons/24-lu-and-matrix-equations",
    )
    matrix = Input(tr("Matrix"))
    yield row(
        "producto",
        "product",
        tr("Product"),
        tr("The product of two matrices."),
        _product,
        inputs=[matrix, Input(tr("Another"), name="otro")],
        example={"input": "1 2; 3 4", "otro": "0 1 2; 1 1 0"},
        lesson="lessons/03-product-and-blocks",
        known_as="multiplica, multiplicar, multiplicación, producto de matrices, multiply, "
        "multiplication, matrix product, matrix multiplication",
    )
    yield row(
        "traspuesta",
        "transpose",
        tr("Transpose"),
        tr("The matrix whose rows are the columns of another."),
        lambda A: _formula("A^t", Named(A=A)).after(Page().say(tr("Each row becomes a column."))),
        inputs=[matrix],
        example={"input": "1 2 3; 4 5 6"},
        lesson="lessons/01-vectors-and-matrices",
        is_listed=False,
        known_as="transpuesta, matriz traspuesta, matriz transpuesta, trasponer, transponer",
    )
    yield row(
        "traza",
        "trace",
        tr("Trace"),
        tr("The sum of the diagonal of a square matrix."),
        _trace,
        inputs=[matrix],
        example={"input": "1 2; 3 4"},
        lesson="lessons/14-eigenvalues",
        is_listed=False,
        known_as="tr",
    )
    yield row(
        "calcula",
        "calculate",
        tr("Work out a formula"),
        tr("The value of a formula with matrices."),
        _formula,
        inputs=[Input(tr("Formula"), "text"), data],
        example={"input": "A^2 - 3 A^t B", "datos": "A = 0 1; 1 1; B = 1 2; 3 4"},
        known_as="calcular, fórmula, opera, operar, operaciones con matrices, evalúa, evaluar, "
        "compute, evaluate, work out, matrix arithmetic",
    )
    yield row(
        "despeja",
        "isolate",
        tr("Matrix equation"),
        tr("The matrices X, or the parameters, that satisfy an equation."),
        _equation,
        inputs=[Input(tr("Equation"), "text"), replace(data, optional=True)],
        example={"input": "AX + B = 2X", "datos": "A = 3 1; 1 4; B = 1 0; 2 1"},
        known_as="despejar, ecuación matricial, ecuación, resuelve la ecuación, matrix equation, "
        "equation, solve for, solve the equation",
    )


def _formula(text: str, given: Named) -> Solution:
    from nacal.formulas.calculation import calculated
    from nacal.formulas.data import Data

    text, values = with_values(text, given)
    value = calculated(text, data := Data(values))
    results = {"R": value} if isinstance(value, (Matrix, Vector)) else {}
    return solved(value, _with_validity(value, data), **results)


def _product(A: Matrix, B: Matrix) -> Solution:
    solution = _formula("A B", Named(A=A, B=B))
    return solution._replace(work=lambda: product_page(A, B).show(page_of(solution.value)))


def _trace(A: Matrix) -> Solution:
    square_order(A)
    terms = Line(*separated(map(factor, A.diag()), PLUS))
    page = Page().say(tr("The trace is the sum of the diagonal:"))
    return found(A.traza(), page.show(equation(terms, A.traza())))


def _equation(text: str, given: Named | None = None) -> Solution:
    from nacal.formulas.data import Data
    from nacal.formulas.equations import solutions_of
    from nacal.formulas.solutions import MatrixSolutions

    given = given or Named()
    text, values = (text, given) if text.islower() else with_values(text, given)
    S = solutions_of(text, data := Data(values))
    if not isinstance(S, MatrixSolutions):
        return solved(S, S)
    is_one = S.determinado and isinstance(S.solP, (Matrix, Vector))
    return solved(S, _with_validity(S, data), **({"X": S.solP} if is_one else {}))


def _with_validity(answer: object, data: Any) -> Page:
    from nacal.formulas.steps import validity_page

    return Page().show(answer).show(validity_page(data.values))
