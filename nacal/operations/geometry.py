"""Points, lines and planes."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from nacal.errors import NoExiste
from nacal.language import tr
from nacal.notation.vector import Vector
from nacal.notation.work import page_of
from nacal.operations.fields import Input, real_options
from nacal.operations.operation import Operation, Solution, calling, found, later, solved
from nacal.render.output import displayed
from nacal.render.page import Page
from nacal.render.phrases import Over, equation, flat_vector
from nacal.render.pieces import PLUS, Row


def rows() -> Iterator[Operation]:
    """This subject's operations."""
    figure = tr("A point, a line or a plane")
    pair = [Input(figure, "figure"), Input(tr("Another"), "figure", "otro")]
    point_and_figure = [Input(tr("A point, or a line"), "figure"), Input(figure, "figure", "otro")]
    conditions = [
        Input(tr("Parallel to"), "figures", "paralela", optional=True),
        Input(tr("Perpendicular to"), "figures", "perpendicular", optional=True),
    ]
    points = [Input(tr("A point"), "vector"), Input(tr("Another"), "vector", "otro")]
    row = partial(
        Operation,
        group=tr("Lines and planes"),
        inputs=pair,
        options=real_options("dim"),
        lesson="lessons/23-lines-and-planes",
    )
    yield row(
        "recta",
        "line",
        tr("Line"),
        tr("A line through two points, or parallel or perpendicular to others, in every form."),
        _line,
        inputs=[Input(tr("Two points, equations, or a point"), "line"), *conditions],
        example={"input": "(1, 2, -1); (0, 5, 0)"},
        known_as="ecuación de la recta, ecuaciones de la recta, recta paralela, "
        "recta perpendicular, straight line, equation of the line, equations of the line, "
        "parallel line, perpendicular line",
    )
    yield row(
        "plano",
        "plane",
        tr("Plane"),
        tr("A plane through three points, or parallel or perpendicular to others, in every form."),
        _plane,
        inputs=[
            Input(tr("Three points, an equation, or a line"), "plane"),
            Input(tr("With a line: a point or another line"), "figure", "otro", optional=True),
            *conditions,
        ],
        example={"input": "(1, 0, 1); (2, 1, 0); (0, 3, 1)"},
        known_as="ecuación del plano, ecuaciones del plano, plano paralelo, plano perpendicular, "
        "equation of the plane, equations of the plane, parallel plane, perpendicular plane",
    )
    yield row(
        "ecuaciones",
        "equations",
        tr("Equations of a line or a plane"),
        tr("The vector, parametric, continuous and implicit forms."),
        calling("geometry.ecuaciones"),
        inputs=[Input(tr("A line or a plane"), "figure")],
        example={"input": "x - 2y + z = 2; y - z = 1"},
        known_as="ecuación vectorial, ecuaciones paramétricas, paramétricas, ecuación continua, "
        "forma continua, ecuaciones implícitas, ecuación implícita, ecuación general, "
        "ecuaciones cartesianas, vector equation, parametric equations, parametric form, "
        "symmetric equations, implicit equations, Cartesian equation, general equation",
    )
    yield row(
        "posicion_relativa",
        "position",
        tr("Relative position"),
        tr("How two lines or planes lie, and where they meet, for every value of the parameters."),
        calling("geometry.posicion_relativa"),
        inputs=[*pair, Input(tr("A third plane"), "plane", "tercero", optional=True)],
        example={"input": "x = y = z", "otro": "x + y + a z = 3"},
        known_as="posición, posiciones relativas, relative position, relative positions",
    )
    yield row(
        "distancia",
        "distance",
        tr("Distance"),
        tr("The distance between points, lines and planes."),
        calling("geometry.distances.distance"),
        example={"input": "(2, 2, 1)", "otro": "x - 2y + z = 2; y - z = 1"},
        known_as="d, dist, distancia de un punto a una recta, distancia de un punto a un plano, "
        "distancia entre rectas, distancia entre dos puntos, distancia mínima, shortest distance, "
        "distance from a point to a line, distance from a point to a plane, distance between lines",
    )
    yield row(
        "angulo",
        "angle",
        tr("Angle"),
        tr("The angle between vectors, lines and planes."),
        calling("geometry.angles.angle"),
        example={"input": "x = y = z", "otro": "z = 0"},
        known_as="ang, ángulo que forman, ángulo formado, ángulo entre vectores, "
        "ángulo entre recta y plano, angle between vectors",
    )
    yield row(
        "proyeccion",
        "projection",
        tr("Projection"),
        tr("The point of a line or a plane that is nearest to a given one."),
        _projection,
        inputs=point_and_figure,
        example={"input": "(2, 2, 1)", "otro": "x - 2y + z = 2; y - z = 1"},
        known_as="proyección ortogonal, proyecta, proyectar, proy, pie de la perpendicular, "
        "punto más cercano, punto más próximo, proj, project, orthogonal projection, "
        "foot of the perpendicular, nearest point, closest point",
    )
    yield row(
        "simetrico",
        "reflection",
        tr("Mirror image"),
        tr("The mirror image of a point in a point, a line or a plane."),
        partial(_point_or_figure, "simetrico"),
        inputs=point_and_figure,
        example={"input": "(1, -1, -3)", "otro": "x - 2y + z = -6"},
        known_as="punto simétrico, simétrica, recta simétrica, simetría, reflejo, reflexión, "
        "reflect, mirror image, symmetric point",
    )
    yield row(
        "perpendicular_comun",
        "perpendicular",
        tr("Common perpendicular"),
        tr("The line that meets two lines at right angles."),
        calling("geometry.perpendicular_comun"),
        inputs=[Input(tr("A line"), "line"), Input(tr("Another"), "line", "otro")],
        example={"input": "y = 0; z = 2x", "otro": "x + y = -7; z = 0"},
        known_as="recta perpendicular común, common perpendicular",
    )
    yield row(
        "punto_medio",
        "midpoint",
        tr("Midpoint"),
        tr("The point halfway between two others."),
        _midpoint,
        inputs=points,
        options=[],
        example={"input": "(1, 2, 3)", "otro": "(3, 0, -1)"},
        is_listed=False,
        known_as="punto medio del segmento, mid-point, middle point, midpoint of the segment",
    )
    yield row(
        "mediador",
        "bisector",
        tr("Perpendicular bisector"),
        tr("The plane, or the line of the plane, whose points are equally far from two others."),
        _bisector,
        inputs=points,
        options=[],
        example={"input": "(1, 2, 3)", "otro": "(3, 0, -1)"},
        known_as="plano mediador, plano mediatriz, mediatriz, plano de simetría, "
        "perpendicular bisector, bisecting plane, bisector plane, perpendicular bisector plane",
    )


def _point_or_figure(name: str, *figures: object) -> Solution:
    result = later(f"geometry.perpendiculars.{name}")(*figures)
    if isinstance(result, Vector):
        return solved(result, flat_vector(result), v=result)
    return solved(result)


def _projection(*figures: Any) -> Solution:
    """Onto a lone vector it is the projection onto its span."""
    if not any(len(X.direcciones) for X in figures):
        figures = tuple(X.v for X in figures)
    return _point_or_figure("proyeccion", *figures)


def _line(X: Any, parallel: Any = None, perpendicular: Any = None) -> Solution:
    from nacal.geometry import recta

    if parallel is None and perpendicular is None:
        return as_given(X, 1)
    return _constructed(recta(X, paralela=parallel, perpendicular=perpendicular))


def _plane(X: Any, other: Any = None, parallel: Any = None, perpendicular: Any = None) -> Solution:
    from nacal.geometry import plano

    if other is None and parallel is None and perpendicular is None:
        return as_given(X, 2)
    return _constructed(plano(X, other, paralelo=parallel, perpendicular=perpendicular))


def as_given(X: Any, dimension: int) -> Solution:
    """A line or a plane that is only given, so that its equations are what is asked for."""
    from nacal.geometry import ecuaciones
    from nacal.geometry.lines_and_planes import of_dimension

    return solved(ecuaciones(of_dimension(X, dimension)))._replace(value=X)


def _constructed(X: Any) -> Solution:
    from nacal.geometry import ecuaciones

    return Solution(partial(page_of, X), tr("Its equations:"), displayed(ecuaciones(X)), value=X)


def _midpoint(*points: Vector) -> Solution:
    from nacal.geometry.vectors import real_vectors
    from nacal.geometry.writing import Points

    P, Q = real_vectors(*points)
    M, half = (P + Q) / 2, Over(Row(flat_vector(P), PLUS, flat_vector(Q)), 2)
    page = Page().say(tr("The midpoint is half the sum of the points:"))
    page.show(equation(Points("M", M=M), half, flat_vector(M)))
    return found(M, page, flat_vector(M))._replace(results={"M": M})


def _bisector(P: Vector, Q: Vector) -> Solution:
    from nacal.geometry import plano, recta
    from nacal.geometry.writing import difference

    middle = _midpoint(P, Q)
    if P == Q:
        raise NoExiste(tr("The two points are equal, so every point is equally far from both."))
    page = middle.page().say(tr("The bisector goes through it, and is perpendicular to"))
    M, n = middle.value, Q - P
    X = recta(M, perpendicular=n) if n.n == 2 else plano(M, normal=n)
    return _constructed(X).after(page.show(difference("PQ", P, Q)))
