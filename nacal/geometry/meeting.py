"""The linear system whose solutions are the points that two flats share."""

from __future__ import annotations

from itertools import combinations
from typing import NamedTuple

import sympy

from nacal.geometry import writing
from nacal.geometry.flats import Flat, implicit, is_told_by_equation, parameters_of
from nacal.geometry.vectors import shortest
from nacal.notation.matrix import I, Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import V0, Vector


class Meeting(NamedTuple):
    """The system A t = b of the common points, which are `start` + `frame` t."""

    A: Matrix
    b: Vector
    start: Vector
    frame: Matrix


def by_equations(X: Flat) -> bool:
    """Whether to use its equations: with parameters, what it was given by holds at every value."""
    return is_told_by_equation(X) or (X.sistema is not None and bool(parameters_of(X)))


def _equations(X: Flat) -> Matrix:
    """Equations that give it at every value at which it is what it seems."""
    if X.sistema is not None:
        return X.sistema
    n, d = X.v.n, len(X.direcciones)
    if not parameters_of(X) or not 0 < d < n - 1:
        return implicit(X)
    # Fewer could become dependent: x - P lies along it when all these minors vanish.
    normals = [
        Vector([(list(rows) | _frame(X).amplia(unit)).det() for unit in I(n)])
        for rows in combinations(range(1, n + 1), d + 1)
    ]
    return ~Matrix([w.amplia(w * X.v) for w in normals if w.no_es_nulo()])


def _frame(X: Flat) -> Matrix:
    return Matrix(list(X.direcciones))


def meeting_of(X: Flat, Y: Flat) -> Meeting:
    """The system for two flats, of which X has no more directions than Y."""
    n = X.v.n
    free, *others = sorted((X, Y), key=by_equations)
    if not len(X.direcciones) or by_equations(free):  # a point has no unknown to run along it
        system = _equations(X).apila(_equations(Y))
        return Meeting(system | slice(None, 0), system | 0, V0(n), I(n))
    [other], D = others, _frame(free)
    if by_equations(other):
        A, b = _equations(other) | slice(None, 0), _equations(other) | 0
        return Meeting(A * D, b - A * free.v, free.v, D)
    frame = D.concatena(0 * _frame(other))
    return Meeting(D.concatena(_frame(other)), other.v - free.v, free.v, frame)


def common_points(
    meeting: Meeting, t: object, basis: Sistema, assumed: list[sympy.Expr]
) -> Flat | None:
    """The flat that the solutions `t` + `basis` of a meeting give, if there are any."""
    if not isinstance(t, Vector):
        return None
    directions = [meeting.frame * v for v in basis]
    directions = [
        u if parameters_of(Flat(u)) else shortest(u) for u in directions if u.no_es_nulo()
    ]
    return Flat(meeting.start + meeting.frame * t, directions, assumed=assumed)


def unknowns_of(X: Flat, Y: Flat) -> list[sympy.Symbol]:
    """The unknowns of the system of the common points."""
    taken, count = parameters_of(X, Y), meeting_of(X, Y).A.n
    is_implicit = not len(X.direcciones) or (by_equations(X) and by_equations(Y))
    return (writing.coordinates if is_implicit else writing.running)(count, taken)
