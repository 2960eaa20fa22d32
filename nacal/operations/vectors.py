"""Products of vectors, and the lengths, areas and volumes that they measure."""

from collections.abc import Iterator
from functools import partial

from nacal.course.members import check_shapes
from nacal.course.minors import determinant_page
from nacal.errors import NoExiste
from nacal.language import tr
from nacal.metric.divisors import factors_of
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.operations.fields import Input, options
from nacal.operations.operation import Operation, Solution, calling, found, solved
from nacal.render.page import Page
from nacal.render.phrases import THIN, Over, equation, flat_vector
from nacal.render.pieces import PLUS, TIMES, Fence, Line, Row, factor, separated


def rows() -> Iterator[Operation]:
    """This subject's operations."""
    vector = Input(tr("Vector"), "vector")
    row = partial(
        Operation,
        group=tr("Vectors"),
        inputs=[vector, Input(tr("Another"), "vector", "otro")],
        options=[],
        example={"input": "(2, 3, 1)", "otro": "(1, -1, 0)"},
        lesson="lessons/23-lines-and-planes",
    )
    row_of_one = partial(
        row,
        inputs=[vector],
        options=options(),
        example={"input": "(1, 2, -2)"},
        lesson="lessons/12-orthogonality",
    )
    vertices = [Input(tr("Vertices"), "vectors")]
    sides = [Input(tr("The vectors of its edges, or its vertices"), "vectors")]
    yield row(
        "producto_escalar",
        "dot",
        tr("Dot product"),
        tr("The dot product of two vectors."),
        _dot,
        options=options(),
        lesson="lessons/12-orthogonality",
        known_as="producto punto, producto interno, dot product, scalar product, inner product",
    )
    yield row_of_one(
        "norma",
        "norm",
        tr("Length"),
        tr("The length of a vector."),
        _length,
        known_as="módulo, longitud, length, magnitude, modulus",
    )
    yield row_of_one(
        "unitario",
        "unit_vector",
        tr("Unit vector"),
        tr("The vector of length 1 with the direction of another."),
        _unit,
        is_listed=False,
        known_as="vector unitario, normaliza, normalizar, versor, normalise, normalize",
    )
    yield row(
        "producto_vectorial",
        "cross",
        tr("Cross product"),
        tr("The cross product of two vectors in space."),
        _cross,
        known_as="producto cruz, cross product, vector product",
    )
    yield row(
        "producto_mixto",
        "triple_product",
        tr("Triple product"),
        tr("The scalar triple product of three vectors in space."),
        _triple,
        inputs=[Input(tr("Vectors"), "vectors")],
        example={"input": "(2, 3, 1); (1, -1, 0); (0, 1, 2)"},
        known_as="triple producto escalar, scalar triple product, mixed product, box product",
    )
    yield row(
        "area",
        "area",
        tr("Area of a triangle"),
        tr("The area of the triangle with three given vertices."),
        partial(_simplex, 3),
        inputs=vertices,
        example={"input": "(1, 1, 2); (1, 0, 1); (1, -1, 2)"},
        known_as="área del triángulo, triángulo, superficie, area of the triangle, triangle",
    )
    yield row(
        "area_paralelogramo",
        "parallelogram",
        tr("Area of a parallelogram"),
        tr("The area of the parallelogram on two vectors, or with three or four given vertices."),
        lambda given: calling("geometry.products.parallelotope")(2, *given),
        inputs=sides,
        example={"input": "(2, 3, 1); (1, -1, 0)"},
        is_listed=False,
        known_as="área del paralelogramo, paralelogramo, area of the parallelogram",
    )
    yield row(
        "volumen",
        "volume",
        tr("Volume of a tetrahedron"),
        tr("The volume of the tetrahedron with four given vertices."),
        partial(_simplex, 4),
        inputs=vertices,
        example={"input": "(0, 0, 0); (2, 0, 0); (0, 3, 0); (1, 1, 1)"},
        known_as="vol, volumen del tetraedro, tetraedro, volume of the tetrahedron, tetrahedron",
    )
    yield row(
        "volumen_paralelepipedo",
        "parallelepiped",
        tr("Volume of a parallelepiped"),
        tr("The volume of the parallelepiped on three vectors, or on a vertex and its neighbours."),
        lambda given: calling("geometry.products.parallelotope")(3, *given),
        inputs=sides,
        example={"input": "(2, 3, 1); (1, -1, 0); (0, 1, 2)"},
        is_listed=False,
        known_as="volumen del paralelepípedo, paralelepípedo, volume of the parallelepiped",
    )


def _dot(u: Vector, v: Vector) -> Solution:
    from nacal.geometry.writing import DOT
    from nacal.metric.lengths import dot

    check_shapes(u.n, v.n)
    value, page = dot(u, v), Page()
    if (first := inner.bra(u)) != u:
        page.say(tr("The entries of the first vector are conjugated."))
    terms = (Row(factor(x), TIMES, factor(y)) for x, y in zip(first, v, strict=True))
    product = Row(flat_vector(u), DOT, flat_vector(v))
    return found(value, page.show(equation(product, Line(*separated(terms, PLUS)), value)))


def _length(v: Vector) -> Solution:
    from nacal.geometry.measures import concluded
    from nacal.geometry.writing import length_worked
    from nacal.metric.lengths import length

    sizes = v if inner.bra(v) == v else Vector([length(Vector([x])) for x in v])
    value = length(v)
    name = Fence("|", [flat_vector(v)], "|")
    return found(value, Page().show(concluded(name, length_worked(sizes), value=value)))


def _unit(v: Vector) -> Solution:
    if v.es_nulo():
        raise NoExiste(tr("The zero vector has no direction."))
    size = _length(v)
    u = v / size.value
    page = size.page().say(tr("Divide the vector by its length:"))
    page.show(equation(Row(Over(1, size.value), THIN, flat_vector(v)), flat_vector(u)))
    return found(u, page, flat_vector(u), factors_of([size.value**2]))


def _cross(u: Vector, v: Vector) -> Solution:
    from nacal.geometry import producto_vectorial

    w = producto_vectorial(u, v)
    return solved(w, flat_vector(w), v=w)


def _triple(vectors: Sistema) -> Solution:
    if [v.n for v in vectors] != [3, 3, 3]:
        raise ValueError(tr("The triple product needs three vectors with three coordinates."))
    A = ~Matrix(vectors)
    page = Page().say(tr("The triple product is the determinant with the vectors as its rows."))
    return found(A.det(), page.show(determinant_page(A)))


def _simplex(count: int, vertices: Sistema) -> Solution:
    from nacal.geometry.products import simplex

    if len(vertices) != count:
        raise ValueError(
            tr("{count} vertices are needed, not {given}.", count=count, given=len(vertices))
        )
    return solved(simplex(*vertices))
