"""The angle between vectors, lines and planes."""

from __future__ import annotations

from functools import partial

import sympy

from nacal.course.number_result import bare
from nacal.errors import NoExiste
from nacal.geometry.conditions import telling
from nacal.geometry.flats import Flat, FlatLike, assumed_by, flats, is_hyperplane
from nacal.geometry.measures import Measure, absolute, concluded, over_root
from nacal.geometry.perpendiculars import along
from nacal.geometry.vectors import kept_independent
from nacal.geometry.writing import DOT, N, U, V, bars, length_worked, vector_named
from nacal.language import tr
from nacal.notation.vector import Vector
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import THIN, Over, equation, listed
from nacal.render.pieces import ABOUT, EQUALS, Formula, Piece, Row
from nacal.scalars.numeric import approximation

_ANGLE = Formula(r"\alpha ", "alpha")
_DEGREES = Formula(r"^{\circ}", " deg")


def angulo(X: FlatLike, Y: FlatLike, *, rep: int = 0) -> sympy.Expr:
    """The angle between vectors, lines and planes, in radians: acute, unless both are vectors.

    Raises
    ------
    ValueError
        If a vector is zero, or neither has one direction or one normal, as for planes in R⁴.

    Examples
    --------
    >>> angulo((1, 0), (-1, 1)), angulo(plano('x = 0'), plano('x + y = 3'))
    (3*pi/4, pi/4)
    >>> angulo(recta((0, 0, 0), (1, 1, 1)), plano('z = 0'))
    asin(sqrt(3)/3)
    """
    return bare(angle(X, Y), rep)


def angle(first: FlatLike, second: FlatLike) -> Measure:
    """`angulo`, with its work."""
    X, Y = sorted(flats(first, second), key=lambda X: _telling(X) is None)
    if (u := _telling(X)) is None:
        raise ValueError(tr("An angle needs a vector, a line or something with one normal."))
    v = along(u, list(Y.direcciones)) if (told := _telling(Y)) is None else told
    if u.es_nulo() or (told is not None and told.es_nulo()):
        raise NoExiste(tr("A zero vector makes no angle with another."))
    is_acute = bool(len(X.direcciones) or len(Y.direcciones))
    by_sine = _by_normal(X) != _by_normal(Y)
    product = absolute(u * v) if is_acute else u * v
    ratio = sympy.S.Zero if v.es_nulo() else over_root(product, (u * u) * (v * v))
    value = (sympy.asin if by_sine else sympy.acos)(ratio)
    assumed = assumed_by(X, Y) + kept_independent([u])
    assumed += kept_independent([v]) if v.no_es_nulo() else []
    return Measure(value, partial(_page, X, Y, u, v, ratio, value), assumed)


def _telling(X: Flat) -> Vector | None:
    """The one vector that says how it lies, if there is one."""
    return telling(X) if len(X.direcciones) < 2 or is_hyperplane(X) else None


def _by_normal(X: Flat) -> bool:
    return len(X.direcciones) > 1 and is_hyperplane(X)


def _page(X: Flat, Y: Flat, u: Vector, v: Vector, ratio: sympy.Expr, value: sympy.Expr) -> Page:
    normals = _by_normal(X), _by_normal(Y)
    first, second = (
        (maths("#n_1"), maths("#n_2"))
        if all(normals)
        else (N if normals[0] else U, N if normals[1] else V)
    )
    vectors = listed([vector_named(first, u), vector_named(second, v)])
    is_acute = bool(len(X.direcciones) or len(Y.direcciones))
    if _telling(Y) is None:
        sentence = tr("Compare a vector with its projection on the other space: {vectors}.")
    elif all(normals):
        sentence = tr("Two planes make the same acute angle as their normals, {vectors}.")
    elif any(normals):
        sentence = tr(
            "The angle is the complement of that between direction and normal: {vectors}."
        )
    elif is_acute:
        sentence = tr("Lines make the same acute angle as their directions, {vectors}.")
    else:
        sentence = tr("The vectors are {vectors}.")
    function: Piece = Formula(r"\cos ", "cos ")
    if normals[0] != normals[1]:
        function = Formula(rf"\operatorname{{{tr('sin')}}}", tr("sin") + " ")
    size = bars if is_acute else Row
    formula = Over(size(first, DOT, second), Row(bars(first), THIN, bars(second)))
    numbers = [Over(size(u * v), Row(length_worked(u), THIN, length_worked(v)))] * v.no_es_nulo()
    page = Page().say(sentence, vectors=vectors)
    page.show(equation(Row(function, _ANGLE), formula, *numbers, ratio))
    line = concluded(_ANGLE, value=value)
    if not value.is_number:
        return page.show(line)
    degrees = value * 180 / sympy.pi
    rounded = (EQUALS, degrees) if degrees.is_Rational else (ABOUT, approximation(degrees, 4))
    return page.say(
        tr("{radians} radians, so {degrees}."),
        radians=line,
        degrees=Row(_ANGLE, *rounded, _DEGREES),
    )
