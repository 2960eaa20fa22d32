"""Sums, combinations and spans of vectors; their shadows."""

from typing import Any

from nacal.course.subspace import SubEspacio
from nacal.course.unknowns import unpacked
from nacal.geometry.pictures.marks import box, coordinates, few, indexed, points_of, right_angle
from nacal.geometry.pictures.systems import system
from nacal.geometry.products import producto_vectorial
from nacal.geometry.vectors import real_vectors
from nacal.language import tr
from nacal.metric import minimos_cuadrados
from nacal.notation.matrix import Matrix
from nacal.render.scenes.points import (
    Point,
    between,
    orthonormal,
    perpendicular,
    point_of,
    shadow,
    zero,
)
from nacal.render.scenes.scene import Scene

_GRID = range(-8, 9)


def vector_sum(first: Any, second: Any) -> Scene:
    """Two vectors to drag, and their sum."""
    starts = points_of(first, second)
    sentence = tr("The sum is the diagonal of the parallelogram on the two vectors.")
    scene = Scene(sentence, len(starts[0]), tr("Drag u and v. When is their sum zero?"))
    u, v = map(scene.handle, "uv", starts)
    scene.arrow(v, "", 2, "dashed", start=u).arrow(u, "", 1, "dashed", start=v)
    scene.readings = [("u", u), ("v", v), ("u + v", u + v)]
    return scene.arrow(u, "u", 1).arrow(v, "v", 2).arrow(u + v, "u + v", 3)


def multiples(given: Any) -> Scene:
    """A vector, and a slider for the number that multiplies it."""
    [v] = points_of(given)
    sentence = tr("The multiples of a vector lie on one line through the origin.")
    scene = Scene(sentence, len(v), tr("Slide c through 1, 0 and the negative numbers."))
    for c in between(-2, 2, 16):
        scene.stop(f"c = {c:g}", f"cv = {coordinates(v * c + zero(len(v)))}").arrow(v * c, "cv", 2)
    scene.start = len(scene.stops) - 1
    return scene.flat(zero(len(v)), [v], "", 0, "dashed").arrow(v, "v", 1)


def combination(first: Any, second: Any, target: Any) -> Scene:
    """The grid of two vectors of the plane, and the address on it of a point to drag."""
    u, v, start = points_of(first, second, target)
    if len(u) != 2 or len(orthonormal([u, v])) < 2:
        raise ValueError(tr("A grid needs two independent vectors of the plane."))
    sentence = tr("The vectors u and v lay a grid, on which b has the address b = x u + y v.")
    scene = Scene(sentence, 2, tr("Drag b to a corner of the grid, and count the steps."))
    b = scene.handle("b", start)
    [across_v], [across_u] = perpendicular([v]), perpendicular([u])
    x, y = b @ across_v * (1 / (u @ across_v)), b @ across_u * (1 / (v @ across_u))
    for k in _GRID:
        scene.flat(u * k, [v], "", 2, "faint").flat(v * k, [u], "", 1, "faint")
    scene.curve([zero(2), u * x, b], "", 0, "dashed")
    scene.readings = [("b", b), ("x", Point([x])), ("y", Point([y]))]
    return scene.arrow(u, "u", 1).arrow(v, "v", 2).point(b, "b")


def closure(direction: Any) -> Scene:
    """A line that slides off the origin, and the sum of two of its vectors."""
    [d] = points_of(direction)
    if not abs(d):
        raise ValueError(tr("The zero vector has no direction."))
    sentence = tr("The vectors u and v end on a line. In a subspace, so does their sum.")
    scene = Scene(sentence, len(d), tr("Slide the line until the sum stays on it."))
    for c in between(-1, 1, 8):
        P = perpendicular([d])[0] * (c * abs(d))
        caption = tr("The sum escapes.") if c else tr("The sum stays on the line.")
        stop = scene.stop(f"c = {c:g}", caption).flat(P, [d], "", 4)
        stop.arrow(P * 2 + d * 0.5, "u + v", 3).arrow(P - d * 0.5, "u", 1).arrow(P + d, "v", 2)
    scene.start = 7
    return scene


def span(*given: Any) -> Scene:
    """Some vectors, and the line or the plane that they span."""
    vectors = few(points_of(*given))
    frame, n = orthonormal(vectors), len(vectors[0])
    sentences = [
        tr("The vectors span only the origin."),
        tr("The vectors span a line through the origin."),
        tr("The vectors span a plane through the origin."),
    ]
    sentences[n:] = [tr("The vectors span the whole space.")] * n
    scene = Scene(sentences[len(frame)], n)
    scene.flat(zero(n), frame, "", 0, "dashed")
    if len(vectors) == len(frame) == n:
        box(scene, zero(n), vectors, "", 0, "dashed")
    for k, v in enumerate(vectors, 1):
        scene.arrow(v, indexed("v", k), k, note=coordinates(v))
    return scene


def projection(given: Any, *spanning: Any) -> Scene:
    """A vector to drag, its shadow on the span of some others, and what is left."""
    start, *vectors = points_of(given, *spanning)
    sentence = tr("The projection p is the shadow of b, and the error e = b − p is perpendicular.")
    scene = Scene(sentence, len(start), tr("Drag b until its projection is zero, or is b itself."))
    b, frame = scene.handle("b", start), orthonormal(vectors)
    p = shadow(b, frame)
    scene.flat(zero(scene.n), frame, "", 0, "dashed")
    for k, v in enumerate(few(vectors), 1):
        scene.arrow(v, indexed("a", k) if vectors[1:] else "a", 3)
    scene.readings = [("b", b), ("p", p), ("e", b - p)]
    return scene.arrow(b, "b").arrow(p, "p", 1).curve([p, b], "e", 2)


def least_squares(A: Any, b: Any = None) -> Scene:
    """With up to three equations, b and its shadow on the columns; with more, their lines."""
    A, b, unknowns = unpacked(A, b)
    if Matrix(A).m <= 3:
        return projection(b, Matrix(A))
    scene, x = system(A, b, unknowns), minimos_cuadrados(A, b)
    scene.sentence = tr("The marked point is the one that comes nearest to satisfying them all.")
    scene.marks = [mark for mark in scene.marks if mark.kind != "point"]
    return scene.point(point_of(x), coordinates(x))


def gram_schmidt(*given: Any) -> Scene:
    """One stop for each vector: its shadow on those before it, and what is left."""
    vectors = few(points_of(*given))
    sentence = tr("Each vector, less its shadow on those before it, is perpendicular to them.")
    scene = Scene(sentence, len(vectors[0]), tr("Slide to take the vectors one at a time."))
    origin, done = zero(scene.n), list[Point]()
    for k, v in enumerate(vectors, 1):
        frame, name = orthonormal(vectors[: k - 1]), indexed("v", k)
        p = shadow(v, frame)
        rest = v - p if len(orthonormal(vectors[:k])) > len(frame) else origin
        caption = tr("What is left of {v} is {u}.", v=name, u=indexed("u", k))
        stop = scene.stop(name, caption if abs(rest) else tr("Nothing is left of it."))
        stop.flat(origin, frame, "", 0, "dashed").arrow(v, name).curve([p, v], "", 0, "dashed")
        stop.arrow(p, "", 0, "dashed")
        done.append(rest)
        for j, u in enumerate(done, 1):
            stop.arrow(u, indexed("u", j), j)
        right_angle(stop, origin, rest, p if abs(p) else done[0], abs(v) / 10 or 1)
    scene.start = len(vectors) - 1
    return scene


def cross_product(first: Any, second: Any) -> Scene:
    """Two vectors, their parallelogram and their cross product."""
    u, v = real_vectors(first, second)
    product = producto_vectorial(u, v)
    sentence = tr("u × v is perpendicular to both, and its length is the shaded area.")
    scene = Scene(sentence, 3)
    box(scene, zero(3), points_of(u, v), "", 1)
    for k, (w, name) in enumerate(zip((u, v, product), ("u", "v", "u × v"), strict=True), 1):
        scene.arrow(point_of(w), name, k, note=coordinates(w))
    return scene


def complement(U: SubEspacio) -> Scene:
    """A subspace and its orthogonal complement, and the two parts of a vector to drag."""
    frame = orthonormal(points_of(*U.sgen))
    n = len(U.sgen[0])
    sentence = tr("Every x is the sum of a part in U and a part in its orthogonal complement W.")
    scene = Scene(sentence, n, tr("Drag x until one of its parts is zero."))
    x = scene.handle("x", Point([3.0, 1.0, 2.0][:n]))
    for k, (name, part) in enumerate(
        zip("UW", (frame, perpendicular([zero(n), *frame])), strict=True)
    ):
        p = shadow(x, part)
        scene.flat(zero(n), part, name, k + 1).curve([p, x], "", 0, "dashed")
        scene.arrow(p, name.lower(), k + 1).readings.append((name.lower(), p))
    return scene.arrow(x, "x")
