"""Marks that the figures of several subjects share."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import combinations
from typing import Any

import sympy
from sympy.logic.boolalg import Boolean

from nacal.algebra.roots import distinct_roots
from nacal.geometry.vectors import real_vectors
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.render.scenes.points import (
    Point,
    arc,
    orthonormal,
    perpendicular,
    point_of,
    round_step,
    zero,
)
from nacal.render.scenes.scene import Layer, Scene, Stop, as_label, in_words
from nacal.scalars.exact import exact
from nacal.scalars.operations import is_real

#: More lines, planes or vectors than these are a tangle.
MOST_DRAWN = 8
_LONGEST_NUMBER = 12


def points_of(*given: object) -> list[Point]:
    """A user's points or vectors. A matrix stands for its columns."""
    vectors = [v for x in given for v in (x if isinstance(x, Matrix) else [x])]
    if not vectors:
        raise ValueError(tr("There is nothing to draw."))
    return list(map(point_of, real_vectors(*vectors)))


def few(things: Sequence[Any]) -> Sequence[Any]:
    """The same things, unless they are too many to tell apart."""
    if len(things) > MOST_DRAWN:
        raise ValueError(tr("This figure takes at most {limit} objects.", limit=MOST_DRAWN))
    return things


def indexed(letter: str, k: int) -> str:
    """A letter with a subscript."""
    return as_label(f"{letter}{k}")


def number(x: sympy.Expr | float) -> str:
    """A number for a label: exact if that is short, and otherwise in three digits."""
    if isinstance(x, sympy.Expr) and len(text := in_words(x)) <= _LONGEST_NUMBER:
        return text
    [value] = point_of([x]) if isinstance(x, sympy.Expr) else [x]
    rounded = f"{value:.3g}"
    return rounded if math.isclose(float(rounded), value) else f"≈{rounded}"


def valued(name: object, x: sympy.Expr) -> str:
    """A name and its value, for a label."""
    return f"{name} = {number(x)}".replace("= ≈", "≈ ")


def coordinates(P: Iterable[sympy.Expr | float]) -> str:
    """A point, for a label."""
    return f"({', '.join(map(number, P))})"


def right_angle(layer: Layer, corner: Point, u: Point, v: Point, size: float) -> None:
    """The little square between two perpendicular directions, unless one is as good as zero."""
    if len(frame := orthonormal([u.still(), v.still()], size)) == 2:
        a, b = (w * size for w in frame)
        layer.curve([corner + a, corner + a + b, corner + b])


def angle_between(layer: Layer, corner: Point, u: Point, v: Point, size: float) -> None:
    """The arc from one direction to another, with its degrees."""
    angle = 2 * math.atan2(abs(u.unit() - v.unit()), abs(u.unit() + v.unit()))
    first, second, *_ = orthonormal([u, v, Point([*u[1:], -u[0]]), Point([u[1], -u[0], *u[2:]])])
    degrees = number(round(math.degrees(angle), 9))
    layer.curve(arc(corner, first * size, second * size, angle), f"{degrees}°", 3)


def box(layer: Layer, corner: Point, edges: Sequence[Point], *look: Any, **more: Any) -> None:
    """The parallelogram on two edges, or the six faces of the solid on three."""
    if len(edges) == 2:
        u, v = edges
        layer.polygon([corner, corner + u, corner + u + v, corner + v], *look, **more)
        return
    for k, edge in enumerate(edges):
        for side in (zero(3), edge):
            box(layer, corner + side, [edges[k - 1], edges[k - 2]], *look, **more)


def creases(layer: Layer) -> None:
    """The line in which each two of up to three planes cross."""
    planes = [mark.points for mark in layer.marks if mark.kind == "plane"]
    for (P, *U), (Q, *V) in combinations(planes if len(planes) < 4 else [], 2):
        [m], [n] = perpendicular(U), perpendicular(V)
        for towards in orthonormal([m, n])[1:]:
            crossing = P + towards * ((Q - P) @ n / (towards @ n))
            layer.flat(crossing, perpendicular([m, n]), "", 0, "dashed")


def the_parameter(symbols: Iterable[sympy.Symbol]) -> sympy.Symbol | None:
    """The one that a slider can vary, if there is any."""
    found = list(symbols)
    if len(found) > 1:
        point_of(found)  # which refuses them by name
    return found[0] if found else None


def _special_values(conditions: Iterable[Boolean], a: sympy.Symbol) -> list[sympy.Expr]:
    relations = {r for c in conditions for r in c.atoms(sympy.core.relational.Relational)}
    found: set[sympy.Expr] = set()
    for side in (r.lhs - r.rhs for r in relations):
        if not side.is_polynomial(a):
            raise ValueError(tr("A plot needs values for {names}.", names=a))
        found |= {x for x in distinct_roots(sympy.Poly(side, a)) if is_real(exact(x))}
    return sorted(found, key=float)


def slide(
    scene: Scene,
    a: sympy.Symbol,
    conditions: Iterable[Boolean],
    draw: Callable[[Stop, sympy.Expr], str],
) -> Scene:
    """Give a parameter a slider, with stops at and around the values where `conditions` change.

    `draw` fills the stop of a value, and gives its caption. A value at which the data mean nothing
    has a stop that says why.
    """
    special = _special_values(conditions, a)
    ends = [float(x) for x in special] or [0.0]
    margin = max(2, (ends[-1] - ends[0]) / 4)
    low, high = ends[0] - margin, ends[-1] + margin
    step = sympy.Rational(f"{round_step((high - low) / 10):.0e}")
    usual = [k * step for k in range(math.floor(low / step), math.ceil(high / step) + 1)]
    values = sorted({*usual, *special}, key=float)
    clear = [x for x in usual if all(abs(x - e) >= 1 for e in special)]
    start = min(clear, key=lambda x: (not x.is_Integer, x == 0, abs(x - (low + high) / 2), -x))
    for x in values:
        name = valued(a, x)
        stop = scene.stop(name, is_special=x in special, is_framed=x in (start, *special))
        try:
            stop.caption = draw(stop, x)
        except (ValueError, ZeroDivisionError) as error:
            stop.marks, stop.caption = [], str(error)
    if not any(stop.marks for stop in scene.stops):
        raise ValueError(scene.stops[0].caption)
    scene.start = values.index(start)
    scene.hint = tr("Slide {name}, and watch what happens at its special values.", name=a)
    if not special:
        scene.hint = tr("Slide {name}.", name=a)
    return scene
