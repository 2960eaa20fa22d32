"""A system in two or three unknowns: the line or plane of each equation, and what they share."""

from collections.abc import Sequence
from typing import Any

import sympy

from nacal.course.equations import SEL
from nacal.course.unknowns import unpacked
from nacal.geometry.pictures.marks import coordinates, creases, few, slide, the_parameter
from nacal.geometry.vectors import real_vectors
from nacal.geometry.writing import coordinates as usual_names
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.vector import V0, Vector
from nacal.parameters import discute
from nacal.render.phrases import equations_of
from nacal.render.scenes.points import orthonormal, perpendicular, point_of
from nacal.render.scenes.scene import Layer, Scene, in_words
from nacal.render.scenes.window import ROOMY


def system(A: Any, b: Any = None, unknowns: Any = None) -> Scene:
    """Ax = b, or the text of a system. One parameter gets a slider."""
    A, b, named = unpacked(A, b)
    A = Matrix(A)
    M = A.amplia(V0(A.m) if b is None else Vector(b))
    names = named or unknowns or usual_names(A.n, inner.parameters(M))
    sentence = tr("Each equation is a plane, and a solution is a point on them all.")
    if A.n == 2:
        sentence = tr("Each equation is a line, and a solution is a point on them all.")
    scene = Scene(sentence, A.n, axes=names)
    scene.room = ROOMY
    few(real_vectors(*~M))
    if (a := the_parameter(inner.parameters(M))) is None:
        scene.sentence += " " + _draw(scene, M, names)
        return scene
    conditions = [case.condicion for case in discute(A, M | 0).casos]
    return slide(scene, a, conditions, lambda stop, x: _draw(stop, M.subs([(a, x)]), names))


def _draw(layer: Layer, M: Matrix, names: Sequence[sympy.Symbol]) -> str:
    """Draw the equations of an augmented matrix, and name their case."""
    S = SEL(M | slice(None, 0), M | 0)
    shared = [point_of(v) for v in S.base]
    impossible = ""
    for k, (row, equation) in enumerate(zip(~M, equations_of(M, names), strict=True), 1):
        *coefficients, right = point_of(row)
        if not any(coefficients):
            if right:
                impossible = " " + tr("No point satisfies {equation}.", equation=in_words(equation))
            continue
        normal = point_of(list(row)[:-1])
        # A plane's square is lined up with what is shared, so that the crossing is plain to see.
        directions = orthonormal(shared[:1] + perpendicular([normal]))
        foot = normal * (right / (normal @ normal))
        layer.flat(foot, directions, f"({k})", k, note=in_words(equation))
    if not shared or not isinstance(S.solP, Vector):
        creases(layer)
    if not isinstance(S.solP, Vector):
        return tr("There is no solution: no point is on them all.") + impossible
    if not shared:
        layer.point(point_of(S.solP), coordinates(S.solP))
        return tr("There is exactly one solution, {point}.", point=coordinates(S.solP))
    if len(shared) == S.solP.n:
        return tr("Every point is a solution.")
    if len(shared) == 2:
        return tr("There are infinitely many solutions: a whole plane.")
    layer.flat(point_of(S.solP), shared, tr("solutions"), 0, "dashed" if M.n == 3 else "solid")
    return tr("There are infinitely many solutions: a whole line.")
