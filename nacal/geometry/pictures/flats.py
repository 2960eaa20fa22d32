"""Points, lines and planes, with the segment, the angle or the solid that is measured."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import Any

import sympy

from nacal.geometry.distances import distance as exact_distance
from nacal.geometry.flats import Flat, FlatLike, at_values, flats, implicit, parameters_of
from nacal.geometry.perpendiculars import perpendicular_comun, proyeccion, simetrico
from nacal.geometry.pictures.marks import (
    angle_between,
    box,
    coordinates,
    creases,
    indexed,
    right_angle,
    slide,
    the_parameter,
    valued,
)
from nacal.geometry.position import posicion_relativa
from nacal.geometry.vectors import real_vectors
from nacal.language import tr
from nacal.render.scenes.points import (
    Point,
    orthonormal,
    perpendicular,
    point_of,
    shadow,
    zero,
)
from nacal.render.scenes.scene import Layer, Scene, in_words
from nacal.render.scenes.window import ROOMY, SNUG

_LETTERS = ("PQRS", "rstu", "π")
#: Around what is measured, enough of each line and plane is left to tell what it is.
_ROOM = 1.6


def figures(*given: FlatLike) -> Scene:
    """Some points, lines and planes."""
    found = _drawable(given)
    one, several = (
        (tr("a point"), tr("a line"), tr("a plane")),
        (tr("some points"), tr("some lines"), tr("some planes")),
    )
    counts = Counter(len(X.direcciones) for X in found)
    named = ", ".join((one if count == 1 else several)[kind] for kind, count in counts.items())
    scene = _scene(tr("The figure shows {objects}.", objects=named), found, _ROOM)
    _add(scene, found)
    return scene


def position(*given: FlatLike) -> Scene:
    """Two figures or three planes, and what they share. One parameter gets a slider."""
    found = _drawable(given)
    scene = _scene(tr("How they lie, and what they share."), found, ROOMY)
    if (a := the_parameter(parameters_of(*found))) is None:
        scene.sentence += " " + _meeting(scene, found)
        return scene
    conditions = [case.condicion for case in posicion_relativa(*found).casos]
    return slide(
        scene, a, conditions, lambda stop, x: _meeting(stop, [_at(X, a, x) for X in found])
    )


def distance(first: FlatLike, second: FlatLike) -> Scene:
    """The shortest segment from one figure to another."""
    X, Y = flats(first, second)
    scene, length = figures(X, Y), exact_distance(X, Y).valor
    if length == 0:
        scene.sentence = tr("They meet, so the distance is 0.")
        return scene.point(_nearest(X, Y)[0])
    scene.sentence = tr("The distance is the length of the shortest segment between them.")
    _bridge(scene, X, Y, valued("d", length))
    return scene


def common_perpendicular(first: FlatLike, second: FlatLike) -> Scene:
    """Two lines, and the one that meets both at right angles."""
    X, Y = flats(first, second)
    scene = figures(X, Y, perpendicular_comun(X, Y))
    scene.sentence = tr("The third line meets the other two at right angles.")
    _bridge(scene, X, Y, "")
    return scene


def angle(first: FlatLike, second: FlatLike) -> Scene:
    """The angle between vectors, lines and planes, where they meet or would."""
    X, Y = sorted(_drawable([first, second]), key=lambda X: len(X.direcciones))
    whole = [Z for Z in (X, Y) if len(Z.direcciones)]
    scene = _scene(tr("The arc marks the angle."), whole or [X], SNUG)
    _add(scene, whole)
    corner = _nearest(whole[0], whole[-1])[1] if whole else zero(scene.n)
    scene.held = [corner]
    (_, U), (_, V) = _frame(X), _frame(Y)
    if len(U) == 2:  # each plane is cut across the line that they share
        normals = perpendicular(U) + perpendicular(V)
        U, V = (perpendicular([n, perpendicular(normals)[0]]) for n in normals)
    vectors = [point_of(Z.v) for Z in (X, Y) if not len(Z.direcciones)]
    for k, w in enumerate(vectors):
        scene.arrow(w, "uv"[k], 2 * k + 2, start=corner, note=coordinates((X, Y)[k].v))
    if not all(map(abs, vectors)):
        raise ValueError(tr("A zero vector makes no angle with another."))
    u = (vectors or U)[0]
    v = (orthonormal([shadow(u, V)], abs(u)) or V)[0] if V else vectors[1]
    size = min(map(abs, vectors)) if vectors else max(scene.window.reach)
    for w in (u, v) if whole else ():
        scene.curve([corner, corner + w.unit() * (0.7 * size)], "", 0, "dashed")
    angle_between(scene, corner, u, v, 0.45 * size)
    return scene


def image(times: int, moving: FlatLike, still: FlatLike) -> Scene:
    """The projection of a point or a line if `times` is 1, and its mirror image if it is 2."""
    P, X = flats(moving, still)
    [result] = flats((proyeccion if times == 1 else simetrico)(P, X))
    scene = figures(P, X)
    scene.sentence = tr("The projection is at the foot of the perpendicular.")
    if times == 2:
        scene.sentence = tr("The mirror image is as far on the other side, at right angles.")
    scene.flat(*_frame(result), scene.marks[0].label + "′", 3, note=in_words(result))
    (start, U), (base, V) = _frame(P), _frame(X)
    step = max(scene.window.reach) / 2
    for A in [start + U[0] * (side * step) for side in (-1, 1)] if U else [start]:
        foot = base + shadow(A - base, V)
        scene.curve([A, A + (foot - A) * times], "", 0, "dashed").point(foot)
        for v in V[:1]:
            right_angle(scene, foot, A - foot, v, abs(A - foot) / 7 or 1)
    return scene


def simplex(*vertices: Any) -> Scene:
    """A triangle or a tetrahedron."""
    exact = real_vectors(*vertices)
    points = list(map(point_of, exact))
    sentences = tr("The triangle with these vertices."), tr("The tetrahedron with these vertices.")
    if len(points) not in (3, 4):
        raise ValueError(tr("Three or four vertices are needed."))
    scene = Scene(sentences[len(points) - 3], len(points[0]))
    for face in combinations(points, 3):
        scene.polygon(face, "", 1)
    for P, name, v in zip(points, "ABCD", exact, strict=False):
        scene.point(P, name, note=coordinates(v))
    return scene


def parallelotope(dimension: int, *given: Any) -> Scene:
    """A parallelogram or a parallelepiped, on its edges or on a vertex and its neighbours."""
    exact = real_vectors(*given)
    points = list(map(point_of, exact))
    sentence = tr("The parallelogram on these edges.")
    scene = Scene(sentence if dimension == 2 else tr("The solid on these edges."), len(points[0]))
    corner, ends = zero(scene.n), points
    if len(points) > dimension:
        corner, *ends = points
    if len(ends) > dimension:  # the vertex that faces the first
        ends.remove(min(ends, key=lambda Q: abs(2 * (corner + Q) - sum(ends, corner))))
    box(scene, corner, [Q - corner for Q in ends], "", 1)
    for k, (P, v) in enumerate(zip(points, exact, strict=True)):
        if len(points) > dimension:
            scene.point(P, "ABCD"[k], note=coordinates(v))
        else:
            scene.arrow(P, "uvw"[k], k + 1, note=coordinates(v))
    return scene


def _drawable(given: Sequence[FlatLike]) -> list[Flat]:
    found = flats(*given)
    n = found[0].v.n
    if n not in (2, 3) or any(len(X.direcciones) == n for X in found):
        raise ValueError(
            tr("Only points and lines in the plane or in space, and planes, are drawn.")
        )
    return found


def _scene(sentence: str, found: Sequence[Flat], room: float) -> Scene:
    scene = Scene(sentence, found[0].v.n)
    scene.room = room
    scene.stands_for = dict(zip(_names(found), map(in_words, found), strict=True))
    return scene


def _names(found: Sequence[Flat]) -> Iterator[str]:
    """The usual name of each for its kind."""
    kinds = [len(X.direcciones) for X in found]
    for k, kind in enumerate(kinds):
        letters, before = _LETTERS[min(kind, 2)], kinds[:k].count(kind)
        is_numbered = kinds.count(kind) > len(letters)
        yield indexed(letters[0], before + 1) if is_numbered else letters[before]


def _add(layer: Layer, found: Sequence[Flat], shared: Sequence[Point] = ()) -> None:
    """Planes are lined up with the `shared` directions."""
    for k, (X, name) in enumerate(zip(found, _names(found), strict=True), 1):
        P, frame = _frame(X)
        layer.flat(P, [*shared, *frame] if frame else [], name, k, note=in_words(X))


def _meeting(layer: Layer, found: Sequence[Flat]) -> str:
    """Draw some figures with what they share, and name their case."""
    case: Any = posicion_relativa(*found)
    common = case.interseccion
    if not isinstance(common, Flat):
        _add(layer, found)
        creases(layer)
        if case.tipo == "se cruzan":
            layer.curve(_nearest(*found), "", 0, "dashed")
            return tr("They are skew: they neither meet nor are parallel.")
        is_parallel = case.tipo == "paralelas" and all(len(X.direcciones) for X in found)
        return tr("They are parallel.") if is_parallel else tr("They have no point in common.")
    P, frame = _frame(common)
    _add(layer, found, frame)
    if case.tipo != "secantes":
        return tr("One lies in the other.") if case.tipo == "contenida" else tr("They coincide.")
    if frame:
        layer.flat(P, frame, "r", note=in_words(common))
        return tr("They meet in a line.")
    creases(layer)
    layer.point(P, coordinates(common.v))
    return tr("They meet at the point {X}.", X=coordinates(common.v))


def _at(X: Flat, a: sympy.Symbol, value: sympy.Expr) -> Flat:
    """A figure at one value of its parameter."""
    there = at_values(X, {a: value})
    if len(there.direcciones) != len(X.direcciones):
        raise ValueError(tr("At this value one of them is not the line or plane that it seems."))
    return there


def _frame(X: Flat) -> tuple[Point, list[Point]]:
    point, *directions = map(point_of, (X.v, *X.direcciones))
    if len(directions) == 2:  # level sides, so that parallel planes look alike
        directions = perpendicular([point_of(list(1 | implicit(X))[:-1])])
    return point, orthonormal(directions)


def _nearest(X: Flat, Y: Flat) -> tuple[Point, Point]:
    """The ends of a shortest segment from X to Y."""
    if len(X.direcciones) > len(Y.direcciones):
        return _nearest(Y, X)[::-1]
    (P, U), (Q, V) = _frame(X), _frame(Y)
    # In space, one step along the smaller figure closes all of the gap that can be closed.
    if leaving := [u for u in U if orthonormal([u - shadow(u, V)], 1)]:
        u = max(leaving, key=lambda u: abs(u - shadow(u, V)))
        across = u - shadow(u, V)
        P += u * ((Q - P) @ across / (across @ across))
    return P, Q + shadow(P - Q, V)


def _bridge(scene: Scene, X: Flat, Y: Flat, label: str) -> None:
    """The shortest segment, with its right angles."""
    P, Q = _nearest(X, Y)
    scene.curve([P, Q], label, 3)
    for Z, foot, far in ((X, P, Q), (Y, Q, P)):
        for u in _frame(Z)[1][:1]:
            right_angle(scene.point(foot), foot, far - foot, u, abs(Q - P) / 7 or 1)
