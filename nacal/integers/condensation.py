"""The D.G.O. algorithm: a square integer system, solved with integers only."""

from __future__ import annotations

from functools import cached_property, partial
from math import prod
from typing import Any, TypeAlias

import sympy
from flint import fmpq

from nacal.course.snapshot import right_hand_side
from nacal.course.unknowns import ReadSystem, unpacked
from nacal.engine.steps import transposed
from nacal.integers.rules import rules_page
from nacal.integers.search import Rows, dot
from nacal.integers.stages import Stage, compact_array, stages_of
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.aliases import MatrixLike, ScalarLike, VectorLike
from nacal.notation.matrix import Matrix, as_matrix
from nacal.notation.properties import singular, square_order
from nacal.notation.vector import Vector
from nacal.notation.work import Worked, refusal, reported, worked
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import raised
from nacal.render.pieces import EQUALS, GAP, MINUS, TIMES, Fence, Formula, Piece, Row, factor
from nacal.scalars.exact import Scalar, is_integer, to_sympy
from nacal.scalars.fields import RATIONALS
from nacal.scalars.operations import normal_form

Sides: TypeAlias = VectorLike | MatrixLike | ScalarLike

LARGEST_ORDER = 200
LARGEST_ORDER_DISPLAYED = 15
_LARGEST_ORDER_TOLD = 5
_DET = Formula(r"\det\mathbf{A}", "det A")
_OVER = Formula("/", "/")


class Condensation(Worked):
    """The result of `dgo`."""

    def __init__(self, stages: list[Stage], version: int, unknown: type | None) -> None:
        self._stages, self._unknown = stages, unknown
        worked(self, partial(_explanation, stages, version, unknown), assumed=())
        self.det = sympy.Integer(_determinant(stages, version))
        self.solucion: Matrix | Vector | None = None
        self.y: Matrix | Vector | None = None
        if unknown and version == 4:
            self.y = _shaped(stages, _last_pivot(stages), unknown)
            self.solucion = self.y / _last_pivot(stages)
        elif unknown:
            self.solucion = _shaped(stages, 1, unknown)

    @cached_property
    def etapas(self) -> list[Matrix]:
        """Each table after the first, before any swap."""
        return [Matrix(table).ccol({len(table)}) for table, _ in self._stages[1:]]

    def __repr__(self) -> str:
        return self._displayed().plain()

    def _piece(self) -> Piece:
        return compact_array(self._stages)

    def _displayed(self) -> Page:
        page = Page()
        if len(self._stages[0].table) <= LARGEST_ORDER_DISPLAYED:
            page.show(self)
        else:
            sentence = tr(
                "Past order {limit} the array is left out; it is in .tex.",
                limit=LARGEST_ORDER_DISPLAYED,
            )
            page.say(sentence)
        solution = [GAP, Row(_name("x", self._unknown), EQUALS, self.solucion)]
        return page.show(Row(_DET, EQUALS, self.det), *(solution if self._unknown else []))


def dgo(
    A: MatrixLike | ReadSystem, b: Sides | None = None, version: int = 4, rep: int = 0
) -> Condensation:
    """Solve a square integer system by the D.G.O. algorithm of Gómez García and Madrid de la Vega.

    Each stage takes the top left entry of its table as pivot, and gives a table one row and one
    column smaller, whose entries are the 2×2 determinants made with the pivot's row and column.

    The result displays as the compact array. It has ``etapas`` (each later table, before any swap),
    ``det``, ``solucion`` (`None` with no `b`), ``y`` (`None` before version 4) and ``tex``.

    `A` may be the text of the equations, or all that `lee_sistema` returns.

    Parameters
    ----------
    A
        A square matrix of integers, of order up to 200.
    b
        A vector, or a matrix of right-hand sides: ``I(n)`` gives the inverse.
    version
        1 stops at a zero pivot. 2 swaps its row with the first below that will do. 3 also divides
        each new entry, exactly, by the previous pivot. 4 also keeps to integers in the back
        substitution, which finds ``y``: the solution times the last pivot.
    rep
        Display the work, with the rule and one entry of each table worked out; 2 works out all.

    Raises
    ------
    MatrizSingular
        If there is a `b` and `A` is singular. With no `b`, ``det`` is 0.
    ValueError
        If an entry is not an integer, version 1 needs a swap, or a table of version 1 or 2 passes
        a million digits.

    Examples
    --------
    >>> R = dgo(Matrix([[3, 2], [1, 4]]), Vector([1, 2]))
    >>> print(R)
     [3]     2 | 1
       1     4 | 2
    -----------+---
          [10] | 5
    <BLANKLINE>
    det A = 10   x = (   0 )
                     ( 1/2 )
    >>> R.y, R.etapas
    (Vector([0, 5]), [Matrix([Vector([10]), Vector([5])])])
    """
    if not is_integer(version) or not 1 <= version <= 4:
        raise ValueError(tr("version must be 1, 2, 3 or 4, not {value}.", value=quoted(version)))
    given, b, _ = unpacked(A, b)
    A = as_matrix(given)
    if not 1 <= square_order(A) <= LARGEST_ORDER:
        raise ValueError(
            tr("D.G.O. takes orders from 1 to {limit}, not {n}.", limit=LARGEST_ORDER, n=A.n)
        )
    right = None if b is None else _right_hand_sides(A, b)
    columns = _integers(A) + ([] if right is None else _integers(as_matrix(right)))
    stages = list(stages_of(transposed(columns), version))
    if version == 1 and stages[-1].pivot_row:
        message = tr(
            "The pivot of table {k} is zero, and version 1 cannot swap rows; use version 2.",
            k=len(stages),
        )
        raise refusal(message, partial(_stuck_page, stages), rep, assumed=())
    if right is not None and stages[-1].pivot_row is None:
        raise singular(A, partial(_explanation, stages, int(version), None), rep)
    unknown = None if right is None else inner.kind(right)
    return reported(Condensation(stages, int(version), unknown), rep)


def _right_hand_sides(A: Matrix, b: Any) -> Matrix | Vector:
    is_nested = isinstance(b, (list, tuple)) and any(hasattr(x, "__len__") for x in b)
    if not (is_nested or isinstance(b, Matrix) or len(getattr(b, "shape", ())) == 2):
        return right_hand_side(A, b)
    B = as_matrix(b)
    right_hand_side(A, [0] * B.m)  # the heights must agree
    return B


def _integers(A: Matrix) -> Rows:
    if A.modulo is not None:
        raise ValueError(tr("D.G.O. works with integers, not modulo {p}.", p=A.modulo))
    return [[x if type(x) is int else _integer(x) for x in column] for column in inner.columns(A)]


def _integer(x: Scalar) -> int:
    if type(value := normal_form(x)) is not int:
        raise ValueError(
            tr("D.G.O. works with integers, and {value} is not one.", value=quoted(to_sympy(x)))
        )
    return value


def _stuck_page(stages: list[Stage]) -> Page:
    return Page().show(compact_array([*stages[:-1], stages[-1]._replace(pivot_row=None)]))


def _last_pivot(stages: list[Stage]) -> int:
    return stages[-1].table[0][0]


def _swaps(stages: list[Stage]) -> int:
    return sum(bool(stage.pivot_row) for stage in stages)


def _surplus(stages: list[Stage], version: int) -> list[tuple[int, int]]:
    """The pivots, with their exponents, that are still factors of the last one."""
    earlier = enumerate(stages[:-2] if version < 3 else (), 1)
    return [(stage.swapped[0][0], len(stages) - 1 - k) for k, stage in earlier]


def _determinant(stages: list[Stage], version: int) -> int:
    if stages[-1].pivot_row is None:
        return 0
    divisor = prod(fmpq(pivot) ** exponent for pivot, exponent in _surplus(stages, version))
    return int(fmpq((-1) ** _swaps(stages) * _last_pivot(stages)) / divisor)


def _solved(stages: list[Stage], d: int, j: int) -> list[Scalar]:
    """d times the solution for the right-hand side `j`, from the pivots' rows."""
    y: list[Scalar] = []
    for stage in reversed(stages):
        row = stage.swapped[0]
        y.insert(0, RATIONALS.divide(d * row[len(y) + 1 + j] - dot(row[1:], y), row[0]))
    return y


def _shaped(stages: list[Stage], d: int, kind: type) -> Matrix | Vector:
    height = len(stages)
    columns = [_solved(stages, d, j) for j in range(len(stages[0].table[0]) - height)]
    return inner.vector(columns[0]) if kind is Vector else inner.matrix(columns, None, height)


def _name(letter: str, kind: type | None) -> Piece:
    return maths(letter if kind is Vector else letter.upper())


def _explanation(stages: list[Stage], version: int, unknown: type | None) -> Page:
    result = Condensation(stages, version, unknown)
    page = Page().show(result).show(rules_page(stages, version))
    if not result.det:
        sentence = tr("The last pivot column is zero, so the matrix is singular: {det}.")
        return page.say(sentence, det=Row(_DET, EQUALS, 0))
    _say_determinant(page, stages, version, result.det)
    if unknown is None:
        return page
    d = _last_pivot(stages)
    if version == 4:
        sentence = tr("Back substitution in integers, with the right-hand side times {d}:")
        page.say(sentence, d=Row(Formula("d"), EQUALS, d))
    else:
        page.say(tr("Back substitution in the rows of the pivots:"))
    for j in range(len(stages[0].table[0]) - len(stages)):
        lines = partial(_back_substitution_page, stages, version, j, unknown)
        if unknown is Vector:
            page.show(lines())
        elif j and len(stages) > _LARGEST_ORDER_TOLD:
            page.say(tr("Column {j} of the right-hand side goes the same way."), j=j + 1)
            page.because(lines)
        else:
            page.say(tr("With column {j} of the right-hand side:"), j=j + 1).show(lines())
    x = _name("x", unknown)
    if version < 4:
        return page.show(x, EQUALS, result.solucion)
    y = _name("y", unknown)
    solution = Row(x, EQUALS, y, _OVER, Formula("d"), EQUALS, result.solucion)
    return page.show(Row(y, EQUALS, result.y), GAP, solution)


def _say_determinant(page: Page, stages: list[Stage], version: int, det: sympy.Expr) -> None:
    swaps, surplus = _swaps(stages), _surplus(stages, version)
    if swaps:
        page.say(tr("Each swap changes the sign of the determinant."))
    terms: list[object] = [_power(-1, swaps), TIMES] if swaps else []
    terms.append(factor(_last_pivot(stages)))
    if surplus:
        powers = [piece for pair in surplus for piece in (TIMES, _power(*pair))]
        terms += [_OVER, Fence("(", powers[1:], ")") if len(surplus) > 1 else powers[1]]
    page.show(_DET, EQUALS, *([*terms, EQUALS] if len(terms) > 1 else []), det)


def _back_substitution_page(stages: list[Stage], version: int, j: int, unknown: type) -> Page:
    """Each unknown for the right-hand side `j`, which counts from 0."""
    letter, d = ("y", _last_pivot(stages)) if version == 4 else ("x", 1)
    page, n, y = Page(), len(stages), _solved(stages, d, j)
    for i in reversed(range(n)):
        row = stages[i].swapped[0]
        (pivot, *entries), b = row[: n - i], row[n - i + j]
        terms = [Row(d, TIMES, factor(b)) if version == 4 else b]
        for entry, known in zip(entries, y[i + 1 :], strict=True):
            terms.append(Row(MINUS, factor(entry), TIMES, factor(known)))
        place = f"{i + 1}" if unknown is Vector else f"{i + 1},{j + 1}"
        name = Formula(f"{letter}_{{{place}}}", letter + place)
        above = Fence("(", terms, ")") if entries or version == 4 else b
        page.show(Row(name, EQUALS), above, Row(_OVER, factor(pivot)), Row(EQUALS, y[i]))
    return page


def _power(base: int, exponent: int) -> Piece:
    return raised(factor(base), exponent)
