"""The figures of rows of the table. Each takes the answer's value, and then the given inputs."""

from typing import Any

from nacal.course import SubEspacio
from nacal.geometry.flats import Flat
from nacal.geometry.pictures import KINDS as KINDS
from nacal.geometry.pictures import flats, graphs, maps, orbits, results, systems, vectors
from nacal.geometry.pictures.marks import points_of
from nacal.geometry.vectors import real_vectors
from nacal.language import tr
from nacal.metric.quadric_matrix import usual_variables
from nacal.notation.matrix import Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.operations.kinds import Equations
from nacal.readers.functions import Polynomial
from nacal.render.scenes.scene import Scene

Space = Sistema | Equations


def system(_: object, given: Equations) -> Scene | None:
    """A matrix alone, whose rank is discussed, has none."""
    return None if given.b is None else systems.system(*given)


def space(value: object, given: Space) -> Scene:
    """The generators as they were given, or else a basis of the answer."""
    if isinstance(given, Matrix):
        return vectors.span(*getattr(value, "sgen", ()))
    spanning = _subspace(given).sgen if isinstance(given, Equations) else given
    return vectors.span(*real_vectors(*spanning))


def two_spaces(_: object, *given: Space) -> Scene:
    """How they lie."""
    return flats.position(*map(_subspace, given))


def coordinates(_: object, v: Vector, basis: Sistema) -> Scene | None:
    """The grid of a basis of the plane."""
    return vectors.combination(*real_vectors(*basis, v)) if len(basis) == 2 else None


def simplex(_: object, vertices: Sistema) -> Scene:
    """A triangle or a tetrahedron."""
    return flats.simplex(*vertices)


def parallelogram(_: object, given: Sistema) -> Scene:
    """On its edges or its vertices."""
    return flats.parallelotope(2, *given)


def parallelepiped(_: object, given: Sistema) -> Scene:
    """On its edges or its vertices."""
    return flats.parallelotope(3, *given)


def constructed(value: Any, *inputs: Any) -> Scene:
    """What was built, among what it was built from. Among conditions, a tuple is a direction."""
    given = [x for x in inputs if not isinstance(x, list) and x is not value]
    given += [X for x in inputs if isinstance(x, list) for X in x if len(X.direcciones)]
    scene = flats.figures(*given, value)
    if all(isinstance(x, Vector) for x in inputs):  # a midpoint or a bisector
        scene.curve(points_of(*inputs), "", 0, "dashed")
    scene.sentence = tr("The last object in the legend is the answer.") if given else scene.sentence
    return scene


def equations(_: object, X: Flat) -> Scene:
    """The line or the plane."""
    return flats.figures(X)


def projection(_: object, P: Flat, X: Flat) -> Scene:
    """Onto a lone vector, it is onto its span."""
    if len(P.direcciones) or len(X.direcciones):
        return flats.image(1, P, X)
    return vectors.projection(P.v, X.v)


def action(_: object, A: Matrix, *others: object) -> Scene:
    """What the matrix does."""
    return maps.action(A)


def result(value: object, *_: object) -> Scene | None:
    """A value that remembers its data."""
    return results.scene_of(value)


def quadric(_: object, f: Polynomial) -> Scene:
    """The conic or the quadric."""
    return graphs.quadric(f.value, usual_variables(f))


def formula(value: object, *_: object) -> Scene | None:
    """Only a formula such as A^n v has one."""
    return results.in_time(value) if isinstance(value, (Matrix, Vector)) else None


def power(_: object, A: Matrix, *others: object) -> Scene:
    """The orbit of the vector, if one was given."""
    return orbits.orbit(A, *(v for v in others if isinstance(v, Vector)))


def exponential(_: object, A: Matrix, *others: object) -> Scene:
    """The path from the vector, if one was given."""
    return orbits.trajectory(A, *(v for v in others if isinstance(v, Vector)))


def complement(_: object, U: Space) -> Scene:
    """The subspace, and its complement."""
    return vectors.complement(_subspace(U))


def shadow(_: object, v: Vector, U: Space) -> Scene:
    """The projection onto a subspace."""
    return vectors.projection(v, *_subspace(U).sgen)


def least_squares(_: object, given: Equations) -> Scene:
    """The right-hand side, and its shadow."""
    return vectors.least_squares(given.A, given.b)


def _subspace(given: Space) -> SubEspacio:
    """One of tuples. A space of matrices or of polynomials is refused."""
    return SubEspacio(given.A if isinstance(given, Equations) else Sistema(real_vectors(*given)))
