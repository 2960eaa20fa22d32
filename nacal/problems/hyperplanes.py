"""What the one equation of a plane gives: its cuts with the axes, its parallels and bisectors.

In two dimensions the same goes for a line.
"""

import sympy

from nacal.errors import NoExiste
from nacal.geometry import writing
from nacal.geometry.flats import Flat, assumed_by, implicit, is_hyperplane, solving
from nacal.language import tr
from nacal.metric.divisors import factors_of
from nacal.metric.lengths import length
from nacal.notation.matrix import I, Matrix
from nacal.notation.vector import Vector
from nacal.operations.operation import Solution
from nacal.render.page import Page
from nacal.render.phrases import Over, combination, equation, flat_vector, listed
from nacal.render.pieces import Formula, Piece, Row

_EITHER_SIGN = Formula(r"\pm ", "+-")


def cuts_with_axes(X: Flat) -> Solution:
    """The points at which it meets the axes, in their order."""
    normal, constant = _equation_of(X)
    page, points = Page().say(tr("On each axis, the other coordinates are zero in {X}."), X=X), []
    for x, a, axis in zip(writing.coordinates(normal.n), normal, I(normal.n), strict=True):
        if a == 0 == constant:
            raise NoExiste(tr("It holds a whole axis, and so has no one point on it."))
        left = equation(combination([(a, x)]), constant)
        if a == 0:
            page.say(tr("It does not meet the {x} axis, where {equation}."), x=x, equation=left)
            continue
        points.append(constant / a * axis)
        page.say(tr("{values} gives {point}."), values=left, point=flat_vector(points[-1]))
    assumed = [*X.supuestos, *factors_of(normal)]
    answer = listed(map(flat_vector, points))
    return Solution(lambda: page, tr("The cuts with the axes:"), answer, assumed, value=points)


def parallels_at(X: Flat, distance: sympy.Expr, other: Flat) -> Solution:
    """Its parallels at some distance from a point, or from a figure that is parallel to it."""
    normal, _ = _equation_of(X)
    if not distance.is_nonnegative:
        raise ValueError(tr("The distance must be a number that is not negative."))
    if any((normal * u).expand() != 0 for u in other.direcciones):
        raise ValueError(tr("Measure the distance from a point, or from something parallel."))
    k = sympy.Symbol("k'" if sympy.Symbol("k") in (normal * other.v).free_symbols else "k")
    level, step = normal * other.v, distance * length(normal)
    sentence = tr("A parallel is {equation}, and its distance from {point} must be:")
    general = equation(_left_side(normal, 0), k)
    page = Page().say(sentence, equation=general, point=flat_vector(other.v))
    page.show(equation(Over(writing.bars(k - level), length(normal)), distance))
    levels = list(dict.fromkeys([level - step, level + step]))
    page.say(tr("So {condition}."), condition=listed(equation(k, x) for x in levels))
    return _figures([normal.amplia(x) for x in levels], page, X, other)


def bisectors(X: Flat, Y: Flat) -> Solution:
    """The two whose points are as far from one as from the other; one, if those are parallel."""
    if X == Y:
        raise NoExiste(tr("They are the same, so every point is equally far from both."))
    (u, c), (v, d) = _equation_of(X), _equation_of(Y)
    first, second = Over(_left_side(u, c), length(u)), Over(_left_side(v, d), length(v))
    page = Page().say(tr("Their points are equally far from both:"))
    page.show(equation(first, Row(_EITHER_SIGN, second)))
    rows = [length(v) * u.amplia(c) - sign * length(u) * v.amplia(d) for sign in (1, -1)]
    return _figures([row for row in rows if any(list(row)[:-1])], page, X, Y)


def _equation_of(X: Flat) -> tuple[Vector, sympy.Expr]:
    """The n and the c of n·x = c."""
    if not is_hyperplane(X):
        raise ValueError(tr("A plane is needed here, or a line of the plane."))
    *normal, constant = 1 | implicit(X)
    return Vector(normal), constant


def _left_side(normal: Vector, constant: sympy.Expr | int) -> Piece:
    terms = zip(normal, writing.coordinates(normal.n), strict=True)
    return combination([*terms, (sympy.sympify(-constant), None)])


def _figures(rows: list[Vector], page: Page, *given: Flat) -> Solution:
    """Those whose equations are some rows, after the work that leads to them."""
    figures, answer = [solving(~Matrix([row])) for row in rows], Page()
    for X in figures:
        answer.show(X)
    assumed = assumed_by(*given, *figures)
    return Solution(lambda: page, tr("The answer:"), answer, assumed, value=figures)
