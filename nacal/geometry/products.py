"""The cross product, and the areas and volumes that products give."""

from __future__ import annotations

from functools import partial

import sympy

from nacal.course.number_result import bare
from nacal.errors import NoExiste
from nacal.geometry import writing
from nacal.geometry.flats import PointLike
from nacal.geometry.measures import Measure, absolute, concluded
from nacal.geometry.vectors import cross, gram, real_vectors
from nacal.geometry.writing import CROSS, U, V, arrow, bars
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.notation.work import worked
from nacal.render.page import Page
from nacal.render.phrases import Over, equation, flat_vector
from nacal.render.pieces import Formula, Row
from nacal.render.tables import Array
from nacal.scalars.operations import tidy
from nacal.scalars.radicands import positive_root


def producto_vectorial(u: PointLike, v: PointLike, *, rep: int = 0) -> Vector:
    """The cross product u × v: perpendicular to both, and as long as their parallelogram is large.

    Examples
    --------
    >>> producto_vectorial((2, 3, 1), (1, -1, 0))
    Vector([1, 1, -5])
    """
    first, second = real_vectors(u, v)
    if first.n != 3:
        raise ValueError(tr("The cross product needs three coordinates, not {n}.", n=first.n))
    work = partial(cross_page, Row(U, CROSS, V), first, second)
    return worked(cross(first, second), work, rep, assumed=())


def area(P: PointLike, Q: PointLike, R: PointLike, *, rep: int = 0) -> sympy.Expr:
    """The area of the triangle PQR: half the length of PQ × PR. The points may have any length.

    Examples
    --------
    >>> area((1, 1, 2), (1, 0, 1), (1, -1, 2)), area((0, 0), (3, 0), (1, 1))
    (1, 3/2)
    """
    return bare(simplex(P, Q, R), rep)


def volumen(P: PointLike, Q: PointLike, R: PointLike, S: PointLike, *, rep: int = 0) -> sympy.Expr:
    """The volume of the tetrahedron PQRS: a sixth of the absolute value of det(PQ, PR, PS).

    Examples
    --------
    >>> volumen((0, 0, 0), (2, 0, 0), (0, 3, 0), (1, 1, 1))
    1
    """
    return bare(simplex(P, Q, R, S), rep)


def simplex(*vertices: PointLike) -> Measure:
    """The area of a triangle, or the volume of a tetrahedron."""
    corner, *others = real_vectors(*vertices)
    return _measure(corner, others, sympy.factorial(len(others)))


def parallelotope(dimension: int, *given: PointLike) -> Measure:
    """The size of a parallelogram or a parallelepiped, from its edges or from its vertices.

    Those are one vertex and its neighbours, or all four of a parallelogram in any order.
    """
    vectors = real_vectors(*given)
    if len(vectors) == dimension:
        return _measure(None, vectors, 1)
    if (dimension, len(vectors)) == (2, 4):
        corner, *others = vectors
        far = next((Q for Q in others if 2 * (corner + Q) == sum(others, corner)), None)
        if far is None:
            raise NoExiste(tr("These four points are not the vertices of a parallelogram."))
        del vectors[others.index(far) + 1]
    if len(vectors) != dimension + 1:
        message = tr("{edges} edges or {vertices} vertices are needed, not {given}.")
        raise ValueError(message.format(edges=dimension, vertices=dimension + 1, given=len(given)))
    return _measure(vectors[0], vectors[1:], 1)


def _measure(corner: Vector | None, ends: list[Vector], share: int) -> Measure:
    """One `share` of what the edges from a corner span. With no corner, `ends` are the edges."""
    edges = ends if corner is None else [Q - corner for Q in ends]
    if (n := edges[0].n) < len(edges):
        raise ValueError(
            tr(
                "These points need at least {least} coordinates, not {n}.",
                least=len(edges),
                n=n,
            )
        )
    is_square = n == len(edges)
    whole = absolute(Matrix(edges).det()) if is_square else positive_root(gram(edges).det())
    return Measure(whole / share, partial(_page, corner, ends, whole / share, share), ())


def cross_page(name: object, u: Vector, v: Vector) -> Page:
    """A cross product, by its determinant and its three minors."""
    minors = [Array([list(u | pair), list(v | pair)], "||") for pair in ((2, 3), (1, 3), (1, 2))]
    signed = flat_vector([minors[0], Row(Formula("-"), minors[1]), minors[2]])
    return Page().show(equation(name, writing.cross_table(u, v), signed, flat_vector(cross(u, v))))


def _page(corner: Vector | None, ends: list[Vector], value: sympy.Expr, share: int) -> Page:
    in_the_plane, in_space, of_a_solid = (
        (
            tr("The area is half the absolute value of their determinant:"),
            tr("The area is half the length of their cross product:"),
            tr("The volume is a sixth of the absolute value of their triple product:"),
        )
        if share > 1
        else (
            tr("The area is the absolute value of the determinant of the edges:"),
            tr("The area is the length of the cross product of the edges:"),
            tr("The volume is the absolute value of the triple product of the edges:"),
        )
    )
    page, edges, product = Page(), ends, Row(U, CROSS, V)
    if corner is not None:
        edges, product = [Q - corner for Q in ends], Row(arrow("PQ"), CROSS, arrow("PR"))
        page.say(tr("The edges from the first vertex:"))
        for letter, Q in zip("QRS", ends, strict=False):
            page.show(writing.difference(f"P{letter}", corner, Q))
    is_area = len(edges) == 2
    if edges[0].n == len(edges):
        determinant = Matrix(edges).det()
        page.say(in_the_plane if is_area else of_a_solid)
        page.show(equation(writing.determinant_table(edges), determinant))
        whole = bars(determinant)
    elif edges[0].n == 3:
        page.say(in_space).show(cross_page(product, *edges))
        whole = writing.length_worked(cross(*edges))
    else:
        G = gram(edges)
        page.say(
            tr("Their dot products have as determinant the square of the size that they span:")
        )
        page.show(equation(writing.determinant_table(list(G)), G.det()))
        whole = Row(positive_root(tidy(G.det())))
    name = tr("Area") if is_area else tr("Volume")
    return page.show(concluded(name, Over(whole, share) if share > 1 else whole, value=value))
