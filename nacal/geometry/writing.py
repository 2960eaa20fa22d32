"""How points, vectors and equations are written in geometry."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import count

import sympy

from nacal.notation.vector import Vector
from nacal.readers.letters import numbered_names, usual_names
from nacal.render.names import maths
from nacal.render.phrases import (
    THIN,
    Root,
    equation,
    flat_vector,
    raised,
)
from nacal.render.pieces import (
    MINUS,
    PLUS,
    Fence,
    Formula,
    Line,
    Piece,
    Row,
    factor,
    separated,
)
from nacal.render.tables import Array
from nacal.scalars.exact import exact

CROSS = Formula(r"\times ", " x ")
DOT = Formula(r"\cdot ", " . ")
U, V, N = maths("u"), maths("v"), maths("#n")


class Points(Formula):
    """A formula whose capitals are a page's names for points, which a problem may call otherwise.

    `places` has the coordinates of those that it introduces.
    """

    def __init__(self, tex: str, plain: str | None = None, **places: Vector) -> None:
        super().__init__(tex, plain)
        self.places = places

    def called(self, names: Mapping[str, Formula]) -> Formula:
        """It, with other names for some of its points."""
        tex = self.tex.translate({ord(x): name.tex for x, name in names.items()})
        return Formula(tex, self.plain.translate({ord(x): name.plain for x, name in names.items()}))


def point_named(letter: str, P: Vector) -> Piece:
    """P = (1, 0, 2)."""
    return vector_named(Points(letter, None, **{letter: P}), P)


def vector_named(name: Piece, v: Vector) -> Piece:
    """u = (1, 0, 2)."""
    return Row(*equation(name, flat_vector(v)).items)


def arrow(letters: str, *ends: Vector) -> Formula:
    """The vector from one point to another: two capitals of the page's own, or any LaTeX."""
    tex = rf"\overrightarrow{{{letters}}}"
    if len(letters) != 2:
        return Formula(tex, letters)
    return Points(tex, letters, **dict(zip(letters, ends, strict=False)))


def difference(letters: str, start: Vector, end: Vector) -> Line:
    """PQ = Q - P, worked out."""
    subtraction = Row(flat_vector(end), MINUS, flat_vector(start))
    return equation(arrow(letters, start, end), subtraction, flat_vector(end - start))


def length_worked(v: Vector) -> Piece:
    """The root of the sum of the squares of the entries."""
    squares = (
        raised(factor(exact(x)) if x.is_Symbol or x.is_Integer else Fence("(", [x], ")"), 2)
        for x in v
    )
    return Root(Row(*separated(squares, PLUS)))


def bars(*items: object) -> Piece:
    """An absolute value, or a length."""
    return Fence("|", items, "|")


def cross_table(u: Vector, v: Vector) -> Piece:
    """The determinant that gives a cross product."""
    return Array([[maths(f"#{letter}") for letter in "ijk"], list(u), list(v)], "||")


def determinant_table(rows: Sequence[Vector]) -> Piece:
    """The determinant with these rows."""
    return Array(list(map(list, rows)), "||")


def coordinates(n: int, taken: Iterable[sympy.Symbol] = ()) -> list[sympy.Symbol]:
    """The coordinates: x, y and z if those will do and are no parameter's name."""
    names = set(map(str, taken))
    numbered = (numbered_names(n, letter) for letter in ("x", "X", "xi"))
    chosen = next(c for c in (usual_names(n, "xyz"), *numbered) if names.isdisjoint(c))
    return list(map(sympy.Symbol, chosen))


def running(d: int, taken: Iterable[sympy.Symbol] = ()) -> list[sympy.Symbol]:
    """The letters that run along `d` directions."""
    names = set(map(str, taken))
    usual = [name for name in ("t", "s", "lambda", "mu") if name not in names]
    numbered = (name for k in count(1) if (name := f"t{k}") not in names)
    chosen = usual[:d] if d <= min(2, len(usual)) else [next(numbered) for _ in range(d)]
    return list(map(sympy.Symbol, chosen))


def moved(point: Vector, letters: Iterable[object], directions: Iterable[Vector]) -> list[Piece]:
    """The terms of P + t u + s v."""
    steps = zip(letters, directions, strict=True)
    return [flat_vector(point), *(Row(PLUS, t, THIN, flat_vector(u)) for t, u in steps)]
