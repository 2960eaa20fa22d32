"""What a matrix of order 2 or 3 does: to a square, to a circle, and to a vector to drag."""

import math
from functools import reduce
from itertools import combinations
from typing import Any

import sympy

from nacal.forms import autovalores
from nacal.geometry.pictures.marks import (
    box,
    coordinates,
    few,
    indexed,
    points_of,
    slide,
    the_parameter,
    valued,
)
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import I, Matrix
from nacal.render.scenes.points import (
    Point,
    arc,
    combined,
    perpendicular,
    point_of,
    units,
    zero,
)
from nacal.render.scenes.scene import Layer, Scene, Stop
from nacal.scalars.numeric import approximation

#: The outline of a letter F, which shows a reflection as well as a turn.
_LETTER = [(0, 0), (0, 10), (7, 10), (7, 8), (2, 8), (2, 6), (5, 6), (5, 4), (2, 4), (2, 0)]


def columns_of(A: Any) -> list[Point]:
    """The columns of a matrix, which must be square and of order 2 or 3."""
    A = Matrix(A)
    if A.m != A.n or A.n not in (2, 3):
        raise ValueError(tr("This figure needs a square matrix of order 2 or 3."))
    return points_of(A)


def eigenspaces(A: Matrix) -> list[tuple[sympy.Expr, list[Point]]]:
    """Each real eigenvalue, ascending, with a frame of its eigenvectors."""
    scale, found = max(map(abs, columns_of(A))) or 1, []
    for value in dict.fromkeys(autovalores(A)):
        if approximation(value).is_real:
            [x] = point_of([value])
            rows = [row - e * x for row, e in zip(points_of(~A), units(A.n), strict=True)]
            found.append((value, perpendicular(sorted(rows, key=abs, reverse=True), scale)))
    return found


def mark_eigenspaces(scene: Scene, spaces: list[tuple[sympy.Expr, list[Point]]]) -> None:
    """The lines and planes that do not turn, each with its eigenvalue."""
    for (value, frame), tone in zip(spaces, (3, 4, 0), strict=False):
        scene.flat(zero(scene.n), frame, valued("λ", value), tone, "dashed")


def transformation(A: Any) -> Scene:
    """The unit square or cube and its image, and a vector to drag."""
    columns = columns_of(A)
    n = len(columns)
    sentence = tr("The matrix takes the dashed unit square to the shaded one, and v to Av.")
    if n == 3:
        sentence = tr("The matrix takes the dashed unit cube to the shaded one, and v to Av.")
    scene = Scene(sentence, n, tr("Drag v, and watch Av."))
    box(scene, zero(n), units(n), "", 0, "dashed")
    box(scene, zero(n), columns, "", 2, "faint" if n == 3 else "solid")
    v = scene.handle("v", turning(columns))
    image = combined(columns, v)
    scene.held = [image.still() * -0.6, v.still() * -1, combined(columns, [1] * n), *columns]
    scene.readings = [("v", v), ("Av", image)]
    return scene.arrow(image, "Av", 2).arrow(v, "v", 1)


def action(A: Any) -> Scene:
    """As `transformation`, with the lines that do not turn."""
    scene, spaces = transformation(A), eigenspaces(Matrix(A))
    if not spaces:
        scene.sentence += " " + tr("Every line turns: it has no real eigenvector.")
        scene.hint = tr("Drag v all the way round: Av is never on its line.")
    elif len(spaces[0][1]) == scene.n:
        scene.sentence += " " + tr("No line turns: every vector but 0 is an eigenvector.")
        scene.hint = tr("Drag v: Av is always on its line.")
    else:
        scene.sentence += " " + tr("What is marked λ does not turn: it is multiplied by λ.")
        scene.hint = tr("Drag v until Av lies on its line.")
    mark_eigenspaces(scene, spaces)
    return scene


def determinant(A: Any) -> Scene:
    """The columns, to drag, and the area or the volume that they hold."""
    A = Matrix(A)
    n, a = A.n, the_parameter(inner.parameters(A))
    sentence = tr("The determinant is the area between the columns, with a sign.")
    if n == 3:
        sentence = tr("The determinant is the volume between the columns, with a sign.")
    scene = Scene(sentence, n, tr("Drag a column until the determinant is 0, and then past it."))
    box(scene, zero(n), units(n), "", 0, "dashed")
    if a is not None:
        zeros = [sympy.Eq(sympy.numer(sympy.together(A.det())), 0)]
        return slide(scene, a, zeros, lambda stop, value: _solid(stop, A.subs([(a, value)])))
    names = [indexed("a", k + 1) for k in range(n)]
    columns = list(map(scene.handle, names, columns_of(A)))
    box(scene, zero(n), columns, "", 4)
    for k, v in enumerate(columns):
        scene.arrow(v, names[k], k + 1)
    scene.readings = [*zip(names, columns, strict=True), ("det", Point([_determinant(columns)]))]
    return scene


def stages(*matrices: Any) -> Scene:
    """The columns of each of some matrices in turn, over the outline of the one before."""
    columns = [columns_of(A) for A in few(matrices)]
    sentence = tr("The columns at each step, over the dashed outline of the step before.")
    scene = Scene(sentence, len(columns[0]), tr("Slide through the steps, and watch the area."))
    for k, A in enumerate(matrices):
        stop = scene.stop(tr("Step {k}", k=k))
        box(stop, zero(scene.n), columns[max(k - 1, 0)], "", 0, "dashed")
        stop.caption = _solid(stop, Matrix(A))
    scene.start = len(matrices) - 1
    return scene


def composition(*factors: Any) -> Scene:
    """A letter F, moved by the factors of a product, from the last to the first."""
    if not factors or any(len(columns_of(A)) != 2 for A in few(factors)):
        raise ValueError(tr("This figure needs matrices of order 2."))
    sentence = tr("The factors of a product move the letter one after another, from the right.")
    scene = Scene(sentence, 2, tr("Slide to apply the factors one at a time."))
    _letter(scene, I(2), "", 0, "dashed")
    for k in range(len(factors) + 1):
        applied = map(Matrix, factors[len(factors) - k :])
        _letter(scene.stop(tr("Step {k}", k=k)), reduce(Matrix.__mul__, applied, I(2)), "", 1)
    scene.start = len(factors)
    return scene


def singular_values(A: Any) -> Scene:
    """The unit circle or sphere and its image, whose semi-axes are the singular values."""
    columns, A = columns_of(A), Matrix(A)
    n = A.n
    sentence = tr("The unit circle goes to an ellipse, whose semi-axes are the singular values.")
    if n == 3:
        sentence = tr("The unit sphere goes to an ellipsoid, whose semi-axes are the values σ.")
    scene = Scene(sentence, n, tr("Drag x: where is the image of its direction longest?"))
    axes = [(value, v) for value, frame in reversed(eigenspaces(~A * A)) for v in frame]
    for (_, u), (_, v) in combinations(axes, 2):
        scene.curve(arc(zero(n), u, v), "", 0, "dashed")
        scene.curve(arc(zero(n), combined(columns, u), combined(columns, v)), "", 3)
    for k, (value, v) in enumerate(axes, 1):
        note = valued(indexed("σ", k), sympy.sqrt(value))
        name = indexed("σ", k) + indexed("u", k)
        scene.arrow(v, indexed("v", k), (1, 2, 4)[k - 1], "dashed")
        scene.arrow(combined(columns, v), name, (1, 2, 4)[k - 1], note=note)
    x = scene.handle("x", Point([0.0, -max(2, round(max(map(abs, columns)) / 2)), 1.0][:n]))
    image = combined(columns, x.unit())
    scene.readings = [("|Ax| / |x|", Point([abs(image)]))]
    return scene.curve([zero(n), x], "", 0, "dashed").point(x, "x").arrow(image, "Ax / |x|")


def turning(columns: list[Point]) -> Point:
    """A small vector that is far from being an eigenvector, if there is any."""

    def sine(v: Point) -> float:
        w = combined(columns, v)
        return min(0.5, math.sqrt(abs(1 - (v.unit() @ w.unit()) ** 2))) if abs(w) else 0

    tries = [
        (-1.0, 1.0, 1.0),
        (1.0, -0.5, 1.0),
        (-0.5, 1.0, 0.0),
        (-1.0, 0.0, 1.0),
        (1.0, 1.5, 0.0),
    ]
    return max((Point(v[: len(columns)]).still() for v in tries), key=sine)


def _solid(stop: Stop, A: Matrix) -> str:
    """Draw the columns and what they hold, and give the determinant."""
    columns = columns_of(A)
    box(stop, zero(A.n), columns, "", 4)
    for j, v in enumerate(columns, 1):
        stop.arrow(v, indexed("a", j), j, note=coordinates(A | j))
    return valued("det", A.det())


def _determinant(columns: list[Point]) -> Any:
    """By the first row. The entries may be moving, so nothing is divided."""
    if len(columns) == 1:
        return columns[0][0]
    below = [Point(v[1:]) for v in columns]
    return sum(
        (-1) ** j * v[0] * _determinant(below[:j] + below[j + 1 :]) for j, v in enumerate(columns)
    )


def _letter(layer: Layer, A: Matrix, *look: Any) -> None:
    columns = points_of(A)
    layer.polygon((combined(columns, P) * 0.2 for P in _LETTER), *look)
