"""Equations between matrices, whose unknowns are matrices or numbers."""

from __future__ import annotations

from itertools import pairwise

from nacal.formulas import reading
from nacal.formulas.by_entries import by_entries
from nacal.formulas.calculation import not_given
from nacal.formulas.data import Data, Given
from nacal.formulas.isolating import check_linear
from nacal.formulas.on_paper import on_paper
from nacal.formulas.question import Question
from nacal.formulas.sizes import Sizes
from nacal.formulas.solutions import MatrixSolutions
from nacal.formulas.steps import warn_of_validity
from nacal.formulas.tree import Equation, number
from nacal.formulas.unknown_numbers import NumberSolutions, numbers_in
from nacal.language import tr
from nacal.notation.work import gathers, worked
from nacal.readers.stated import with_values
from nacal.readers.tree import Tree


def despeja(ecuacion: str, /, *, rep: int = 0, **datos: Given) -> MatrixSolutions | NumberSolutions:
    """Solve a linear matrix equation, typed as the formulas of `calcula` are.

    The capital that is not given is the unknown, and its size is inferred; if several fit, it is
    square. Where it can be, it is isolated as on paper, with a common factor and an inverse on the
    proper side. Otherwise its entries are the unknowns of a system. Equations separated by ``;``
    are solved together, for as many unknowns at most: by reduction, or by isolating one and putting
    it in the others. A small x, with no capital missing, is a column.

    The result is like that of `SEL`: ``solP`` is a solution, or ``set()`` if there is none, and
    ``base`` is a basis of the solutions of the homogeneous equation. It has ``in``, ``==``,
    ``determinado``, ``eafin``, ``tex`` and ``supuestos``, and is false if there is no solution.
    With several unknowns, a solution is a system of matrices in alphabetical order. If a vector was
    given, an unknown of one column is a vector.

    If every matrix is given, the unknowns are the parameters, as in ``A^2 = aA + bI``, ``AB = BA``
    or ``|A| = 0``. They are real, and need not occur linearly. The result then has ``valores``, a
    dictionary for each solution or family of solutions, and for each its ``condiciones``.

    Parameters
    ----------
    rep, datos
        As in `calcula`.

    Raises
    ------
    ValueError
        If the equation is not linear in an unknown matrix, or has too many unknowns or none; if
        substitution and factoring do not find unknown numbers; and as in `calcula`.

    Examples
    --------
    >>> A, B = Matrix([[3, 1], [1, 4]]), Matrix([[1, 0], [2, 1]])
    >>> despeja('AX + B = 2X', A=A, B=B)
    X = [  0   1 ]
        [ -1  -1 ]
    >>> S = despeja('BX = XB', B=B)
    >>> len(S.base), B**2 in S, A in S
    (2, True, False)
    >>> X, Y = despeja('2X + Y = A; X - Y = B', A=A, B=B).solP
    >>> 3 * X == A + B
    True
    >>> despeja('A^2 = aA + bI', A=A)
    a = 7, b = -11
    """
    if not str(ecuacion).islower():  # among numbers alone, x = 2 is one more equation
        ecuacion, datos = with_values(ecuacion, datos)
    data = Data(datos)
    solutions = solutions_of(ecuacion, data, rep)
    warn_of_validity(data.values, rep)
    return solutions


@gathers
def solutions_of(text: str, data: Data, rep: int = 0) -> MatrixSolutions | NumberSolutions:
    """The solutions of some equations, with their work."""
    tree = reading.tree_of(text)
    return solutions_in(tree.items(), reading.Reader(data), rep)


def solutions_in(
    trees: list[Tree], reader: reading.Reader, rep: int = 0
) -> MatrixSolutions | NumberSolutions:
    """As `solutions_of`, for equations that are already parsed."""
    data, equations = reader.data, reader.equations(trees)
    if not data.missing and not any(_x_is_a_number(tree, data) for tree in trees):
        data.column = "x"
        equations = reader.equations(trees)
    if not data.missing:
        return numbers_in(_sized(list(map(_squared, equations)), Sizes(data)), data.values, rep)
    question = _question(equations, data)
    solutions, explain = on_paper(question) or by_entries(question)
    return worked(solutions, explain, rep)


def _squared(equation: Equation) -> Equation:
    """An absolute value or a root that equals a number, as an equation with neither."""
    root, size = sorted(equation, key=lambda side: side.op != "sqrt")
    if root.op == "sqrt" and size.op == "number" and size.number.is_nonnegative:
        return root.args[0], number(size.number**2)
    return equation


def _x_is_a_number(tree: Tree, data: Data) -> bool:
    """Whether there is no matrix for x to be a vector of, or x stands before one or a bracket."""
    pairs = (pair for x in tree.walk() if x.kind == "product" for pair in pairwise(x.parts))
    return not data.matrices or any(x.is_name("x") and not y.text.islower() for x, y in pairs)


def _sized(equations: list[Equation], sizes: Sizes) -> list[Equation]:
    sides = sizes.settle([side for equation in equations for side in sizes.fit(*equation)])
    return list(zip(sides[::2], sides[1::2], strict=True))


def _question(equations: list[Equation], data: Data) -> Question:
    if len(data.missing) > len(equations):
        message = tr(
            "An equation has one unknown: give the other matrices, or more equations after a ;."
        )
        raise ValueError(f"{not_given(data.missing)} {message}")
    for side in (side for equation in equations for side in equation):
        check_linear(side, data.missing)
    sizes = Sizes(data)
    return Question(
        _sized(equations, sizes),
        {name: sizes.of(name) for name in sorted(data.missing)},
        data.values,
        sizes.guessed,
        data.has_vectors,
    )
