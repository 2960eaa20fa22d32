"""Graphs of formulas: a fitted model, and the level curves of a quadratic form."""

import math
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Any

import sympy

from nacal.course.congruence import Signature
from nacal.geometry.pictures.maps import eigenspaces
from nacal.geometry.pictures.marks import points_of, slide, the_parameter, valued
from nacal.language import tr
from nacal.metric import cuadrica
from nacal.metric.quadric_matrix import bordered_matrix, read_polynomial, split
from nacal.metric.quadric_plots import quadric_scene, trace
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.parameters import forma_cuadratica
from nacal.parameters.quadratic_pages import kind
from nacal.render.phrases import equation
from nacal.render.scenes.points import Point, between, point_of, units, zero
from nacal.render.scenes.scene import Layer, Scene, Stop, in_words
from nacal.render.scenes.window import window_around


def values_along(formulas: Iterable[sympy.Expr], values: dict[Any, float]) -> Point | None:
    """Some formulas at some values, unless one of them is not a real number there."""
    exact = {x: sympy.S(value) for x, value in values.items()}
    try:
        found = [complex(sympy.S(f).xreplace(exact)) for f in formulas]
    except (TypeError, ArithmeticError):
        return None
    is_real = all(math.isfinite(abs(z)) and abs(z.imag) <= 1e-9 * (1 + abs(z)) for z in found)
    return Point(z.real for z in found) if is_real else None


def fit(result: Any) -> Scene:
    """The points of `ajusta`, its model and the residuals."""
    points, model = points_of(vars(result)["_points"]), vars(result)["_model"]
    sentence = tr("The model makes the sum of the squares of the dashed residuals least.")
    scene = Scene(sentence, len(points[0]), axes=[*model.variables, model.name])
    scene.is_to_scale = False
    for P, residual in zip(points, point_of(result.residuo), strict=True):
        scene.curve([P, Point([*P[:-1], P[-1] - residual])], "", 2, "dashed").point(P)
    centre, reach, _ = scene.window  # which is now fixed, wherever the graph goes
    ranges = [(centre[0] - reach[0], centre[0] + reach[0])]
    if scene.n == 3:
        ranges = [(min(values), max(values)) for values in zip(*points, strict=True)]
    paths = [[(x,) for x in between(*ranges[0], 80)]]
    if scene.n == 3:
        rows = [[(x, y) for x in between(*ranges[0], 8)] for y in between(*ranges[1], 8)]
        paths = [*rows, *map(list, zip(*rows, strict=True))]
    note = in_words(equation(model.name, result.modelo))
    for path in paths:
        formulas = [*model.variables, result.modelo]
        graph = (values_along(formulas, dict(zip(model.variables, x, strict=True))) for x in path)
        # It is broken where it leaves by far, as it does at a pole.
        for is_seen, run in groupby(graph, lambda P: P and abs(P[-1] - centre[-1]) < 3 * reach[-1]):
            if is_seen:
                stroke = "solid" if scene.n == 2 else "faint"
                scene.curve(filter(None, run), "", 1, stroke, note)
                note = ""
    return scene


def quadratic_form(q: Any, variables: Any = None) -> Scene:
    """The level curves or surfaces of a form, and its axes. One parameter gets a slider."""
    F = q if hasattr(q, "menores") else forma_cuadratica(q, variables=variables)
    sentence = tr("The points at which the form is 1 or −1, if there are any, and its axes.")
    if F.A.n == 2:
        sentence = tr("The level curves of the form, dashed where it is negative, and its axes.")
    scene = Scene(sentence, F.A.n, axes=F.variables)
    if (a := the_parameter(inner.parameters(F.A))) is None:
        sizes = [abs(float(value)) ** -0.5 for value, _ in eigenspaces(F.A) if value != 0] or [1]
        _frame(scene, max(*sizes, 1.8 * min(sizes)) * (1.6 if scene.n == 2 else 1.3))
        scene.sentence += " " + _levels(scene, F.A)
        return scene
    _frame(scene, 2)
    conditions = [case.condicion for case in F.casos]
    return slide(scene, a, conditions, lambda stop, x: _levels(stop, F.A.subs([(a, x)])))


def quadric(f: Any, variables: Any = None) -> Scene:
    """A conic or a quadric with its axes. One parameter gets a slider."""
    f, X = read_polynomial(f, variables)
    if (a := the_parameter(f.free_symbols - set(X))) is None:
        return quadric_scene(vars(cuadrica(f, X))["_frame"])
    scene = Scene(tr("The points that satisfy the equation, and its axes."), len(X), axes=X)

    def draw(stop: Stop, value: sympy.Expr) -> str:
        there = quadric_scene(vars(cuadrica(f.subs(a, value), X))["_frame"])
        stop.marks = there.marks
        if stop.is_framed and not stop.is_special:
            scene.held += there.held
        return there.title

    M = bordered_matrix(f, X)
    changes = [sympy.Eq(sympy.numer(A.det()), 0) for A in (M, split(M)[0])]
    slide(scene, a, changes, draw)
    scene.window = window_around(scene.held or [zero(scene.n)])
    return scene


def _frame(scene: Scene, size: float) -> None:
    """Fix the window, which level curves may leave."""
    scene.window = window_around([units(scene.n)[0] * (side * size) for side in (-1, 1)])


def _levels(layer: Layer, A: Matrix) -> str:
    """Draw the levels and the axes of a form, and name its kind."""
    axes = [(value, u) for value, frame in reversed(eigenspaces(A)) for u in frame]
    axes.sort(key=lambda axis: axis[0] == 0)
    d = point_of(value for value, _ in axes if value != 0)
    frame, origin = [u for _, u in axes], zero(A.n)
    levels: Sequence[int] = (1, 4, 9, -1, -4, -9) if A.n == 2 else (1, -1)
    for level in levels if d else ():
        tone, stroke = (1, "solid") if level > 0 else (2, "dashed")
        for k, path in enumerate(trace(d, -level, 0, origin, frame, 6 if A.n == 2 else 1.8)):
            label = f"q = {level}" if k == 0 and abs(level) == 1 else ""
            layer.curve(path, label, tone, "faint" if A.n == 3 else stroke)
    for k, (value, u) in enumerate(axes):
        layer.flat(origin, [u], valued("λ", value), 3 + k % 2)
    signature = Signature(sum(x > 0 for x in d), sum(x < 0 for x in d), A.n - len(d))
    return tr("It is {kind}.", kind=kind(signature)) if d else tr("It is zero everywhere.")
