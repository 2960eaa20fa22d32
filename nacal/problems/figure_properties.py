"""How points, lines and planes lie: parallel, meeting, collinear, and the shapes of triangles."""

from functools import partial
from itertools import combinations
from typing import Any

import sympy
from sympy.logic.boolalg import Boolean

from nacal.geometry import posicion_relativa, writing
from nacal.geometry.conditions import telling
from nacal.geometry.flats import Flat, assumed_by, flats
from nacal.language import tr
from nacal.notation.matrix import I, Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.notation.work import page_of
from nacal.problems.constructions import as_figure
from nacal.problems.inputs import counted, is_space
from nacal.problems.reasoning import Reasoning, Rule, columns_of
from nacal.problems.relations import where_equal
from nacal.problems.scope import Thing
from nacal.render.page import Page
from nacal.render.phrases import flat_vector, listed


def _parallel(why: Reasoning, things: list[Thing]) -> Boolean:
    figures = flats(*map(as_figure, things))
    if all(len(X.direcciones) for X in figures):
        return placed(why, things, "paralelas")
    (u, v), is_mixed = _telling(why, figures)
    return why.orthogonal([u, v]) if is_mixed else why.proportional(u, v)


def _perpendicular(why: Reasoning, things: list[Thing]) -> Boolean:
    """Where a matrix is orthogonal, or some vectors, subspaces or figures are."""
    matrices = [x.value for x in things if isinstance(x.value, Matrix)]
    are_columns = matrices[1:] and all(A.n == 1 for A in matrices)
    if matrices and len(matrices) == len(things) and not are_columns:
        sentence = tr("An orthogonal matrix is square, and its transpose is its inverse.")
        return sympy.And(*(why.identity(sentence, "A^T A", ~A * A, I(A.m)) for A in matrices))
    if len(things) == 2 and any(map(is_space, things)):
        first, second = (columns_of([thing]) for thing in things)
        return why.zero_products((u, v) for u in first for v in second)
    if all(isinstance(thing.value, Sistema) for thing in things):
        return why.orthogonal(list(columns_of(things)))
    (u, v), is_mixed = _telling(why, flats(*map(as_figure, things)))
    return why.proportional(u, v) if is_mixed else why.orthogonal([u, v])


def _telling(why: Reasoning, figures: list[Flat]) -> tuple[list[Vector], bool]:
    """A direction or a normal for each, and whether there is one of each sort."""
    vectors = [telling(X) for X in counted(figures, 2)]
    why.evaluation.assumed += assumed_by(*figures)
    for X, v in zip(figures, vectors, strict=True):
        if len(X.direcciones):
            sentence = tr("The normal of {X} is {v}.")
            if len(X.direcciones) == 1:
                sentence = tr("The direction of {X} is {v}.")
            why.say(sentence, X=X, v=flat_vector(v))
    return vectors, (len(figures[0].direcciones) > 1) != (len(figures[1].direcciones) > 1)


def _collinear(why: Reasoning, things: list[Thing]) -> Boolean:
    edges = _edges(why, things, 2)
    if edges.n == 2:
        return why.proportional(*edges)
    why.say(tr("They lie on a line if these vectors have rank 1 at most."))
    return why.of_rank(~edges, lambda rank: rank <= 1)


def _coplanar(why: Reasoning, things: list[Thing]) -> Boolean:
    if not all(isinstance(thing.value, Sistema) for thing in things):
        if any(len(as_figure(thing).direcciones) != 1 for thing in counted(things, 2)):
            raise ValueError(tr("Points, vectors or two lines may be coplanar."))
        return why.among(_position(why, things).casos, lambda c: c.tipo != "se cruzan")
    edges = _edges(why, things, 3)
    why.say(tr("They lie in a plane if these vectors have rank 2 at most."))
    return why.of_rank(~edges, lambda rank: rank <= 2)


def _edges(why: Reasoning, things: list[Thing], always: int) -> Matrix:
    """From the first point to the others; vectors stay as they are.

    Unless capitals name them, so few that any points would do are taken as vectors.
    """
    first, *others = columns = columns_of(things)
    are_vectors = all(thing.name.islower() for thing in things)
    are_points = others and all(x.name.isupper() and isinstance(x.value, Vector) for x in things)
    if are_vectors or (columns.n <= always and not are_points):
        return columns
    names = [x.name if x.name.isalpha() else "PQRSTUVW"[k % 8] for k, x in enumerate(things)]
    names = names if len(names) == columns.n else list("PQRSTUVW" * columns.n)
    for name, Q in zip(names[1:], others, strict=False):
        line = writing.difference(names[0] + name, first, Q)
        why.evaluation.show(line)
    return Matrix([Q - first for Q in others])


def _position(why: Reasoning, things: list[Thing]) -> Any:
    position = posicion_relativa(*map(as_figure, things if things[2:3] else counted(things, 2)))
    why.evaluation.steps.append(partial(page_of, position))
    return position


def placed(why: Reasoning, things: list[Thing], *kinds: str) -> Boolean:
    """Where the position of some figures is one of those."""
    return why.among(_position(why, things).casos, lambda case: case.tipo in kinds)


def _meeting_in(dimension: int, why: Reasoning, things: list[Thing]) -> Boolean:
    return why.among(
        _position(why, things).casos,
        lambda case: case.tipo == "secantes" and len(case.interseccion.direcciones) == dimension,
    )


def _sides(why: Reasoning, things: list[Thing]) -> tuple[list[sympy.Expr], Boolean]:
    """The squares of the sides that face each vertex, and where those make a triangle."""
    A, B, C = counted(list(columns_of(things)), 3)
    squares = [sympy.expand(u * u) for u in (C - B, C - A, B - A)]
    why.say(tr("The squares of the sides are {squares}."), squares=listed(squares))
    area = (squares[1] * squares[2] - ((C - A) * (B - A)) ** 2).expand()
    why.domain.append(is_triangle := ~where_equal([(area, sympy.S.Zero)], (), Page()))
    _say_if_aligned(why, ~is_triangle)
    return squares, is_triangle


def _say_if_aligned(why: Reasoning, are_aligned: Boolean) -> None:
    if are_aligned is sympy.true:
        why.say(tr("Three of the vertices lie on one line, so there is no such polygon."))


def _right(why: Reasoning, things: list[Thing]) -> Boolean:
    """A fourth point is the vertex of the right angle, or else that of a rectangle."""
    if len(things) == 4 and things[3].name not in (x.name for x in things[:3]):
        return _parallelogram(why, things) & _right(why, [*things[:3], things[1]])
    squares, is_triangle = _sides(why, things[:3])
    why.say(tr("By Pythagoras, the one that faces a right angle is the sum of the others."))
    at = [k for k in range(3) if all(x.value == things[k].value for x in things[3:])]
    each = (why.equal([(squares[k], squares[k - 1] + squares[k - 2])]) for k in at)
    return sympy.Or(*each) & is_triangle


def _isosceles(why: Reasoning, things: list[Thing]) -> Boolean:
    squares, is_triangle = _sides(why, counted(things, 3))
    return sympy.Or(*(why.equal([pair]) for pair in combinations(squares, 2))) & is_triangle


def _equilateral(why: Reasoning, things: list[Thing]) -> Boolean:
    (a, b, c), is_triangle = _sides(why, things)
    return why.equal([(a, b), (b, c)]) & is_triangle


def _parallelogram(why: Reasoning, things: list[Thing]) -> Boolean:
    A, B, C, D = counted(list(columns_of(things)), 4)
    _say_if_aligned(why, is_flat := why.proportional(B - A, C - A))
    why.say(tr("In a parallelogram, opposite sides are the same vector."))
    return why.same(B - A, C - D) & ~is_flat


#: These are said of points, which may run together as in PQR.
OF_POINTS: dict[str, Rule] = {
    "collinear": _collinear,
    "coplanar": _coplanar,
    "right": _right,
    "isosceles": _isosceles,
    "equilateral": _equilateral,
    "parallelogram": _parallelogram,
}
#: These depend on where some figures are, and not only on their directions.
OF_PLACES: dict[str, Rule] = {
    "meeting": lambda why, things: placed(why, things, "secantes"),
    "meeting_in_point": partial(_meeting_in, 0),
    "meeting_in_line": partial(_meeting_in, 1),
    "skew": lambda why, things: placed(why, things, "se cruzan"),
    "coincident": lambda why, things: placed(why, things, "coincidentes"),
}
RULES = {**OF_POINTS, **OF_PLACES, "parallel": _parallel, "perpendicular": _perpendicular}
