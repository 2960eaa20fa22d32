"""Orthogonal bases, least squares and quadrics."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from nacal.course import SubEspacio
from nacal.language import tr
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.operations.fields import Input, options
from nacal.operations.kinds import Equations
from nacal.operations.operation import Operation, Solution, calling, later, of_subspace, solved
from nacal.operations.subspace_input import Space, subspaces
from nacal.readers.functions import Polynomial
from nacal.render.phrases import equation, listed


def rows() -> Iterator[Operation]:
    """This subject's operations."""
    row = partial(
        Operation,
        group=tr("Orthogonality"),
        inputs=[Input(tr("Matrix"))],
        options=options(),
        lesson="lessons/18-orthogonal-factorisations",
    )
    space = Input(tr("Generators, or equations"), "space")
    row_of_space = partial(
        row,
        inputs=[space],
        options=options("incognitas"),
        example={"input": "(1, 1, 0); (0, 1, 1)"},
        lesson="lessons/12-orthogonality",
    )
    yield row_of_space(
        "complemento_ortogonal",
        "orthogonal_complement",
        tr("Orthogonal complement"),
        tr("The vectors that are orthogonal to all those of a subspace."),
        _complement,
        known_as="subespacio ortogonal, suplemento ortogonal, ortogonal, complemento, perp, "
        "complement",
    )
    yield row_of_space(
        "proyeccion_sobre_subespacio",
        "projection_onto_span",
        tr("Projection onto a subspace"),
        tr("The vector of a subspace that is nearest to a given one."),
        _projection,
        inputs=[Input(tr("Vector"), "vector"), replace(space, name="otro")],
        example={"input": "(1, 2, 3)", "otro": "(1, 1, 0); (0, 1, 1)"},
        known_as="proyección, proyección ortogonal, proyecta, proyectar, proy, "
        "mejor aproximación, projection, orthogonal projection, project, proj, best approximation",
    )
    yield row_of_space(
        "proyector",
        "projection_matrix",
        tr("Projection matrix"),
        tr("The matrix of the orthogonal projection onto a subspace."),
        _projector,
        known_as="matriz de proyección, matriz de la proyección, "
        "matriz de la proyección ortogonal, matriz proyección, projector, orthogonal projector, "
        "matrix of the projection",
    )
    yield row(
        "gram_schmidt",
        "orthogonalise",
        tr("Gram-Schmidt"),
        tr("An orthogonal basis of the span of the columns of a matrix."),
        calling("metric.gram_schmidt", "Q"),
        inputs=[Input(tr("A matrix, or vectors in brackets"), "columns")],
        options=options("normaliza"),
        example={"input": "(1, 1, 0); (1, 0, 1)"},
        lesson="lessons/12-orthogonality",
        known_as="Gram-Schmidt, ortogonaliza, ortogonalizar, base ortogonal, "
        "base ortonormal [normaliza], ortonormaliza [normaliza], ortonormalizar [normaliza], "
        "orthogonalize, orthogonal basis, orthonormal basis [normaliza], "
        "orthonormalise [normaliza], orthonormalize [normaliza]",
    )
    yield row(
        "minimos_cuadrados",
        "least_squares",
        tr("Least squares"),
        tr("The x that brings Ax closest to b."),
        _least_squares,
        inputs=[Input(tr("Equations"), "system")],
        options=options("incognitas"),
        example={"input": "x = 6; x + y = 0; x + 2y = 0"},
        known_as="ecuaciones normales, solución por mínimos cuadrados, "
        "solución de mínimos cuadrados, ajuste, regresión, least-squares solution, "
        "least squares solution, normal equations, best fit, regression, lstsq",
    )
    yield row(
        "qr",
        "qr",
        tr("QR factorisation"),
        tr("A = QR, with orthonormal columns in Q and R triangular."),
        calling("metric.qr", "Q", "R"),
        example={"input": "3 1; 4 2"},
        known_as="factorización QR, descomposición QR, QR factorisation, QR factorization, "
        "QR decomposition",
    )
    yield row(
        "svd",
        "svd",
        tr("Singular values"),
        tr("The singular value decomposition of a matrix."),
        calling("metric.svd", "U", "V"),
        options=options("completa"),
        example={"input": "3 0; 4 5"},
        known_as="valores singulares, descomposición en valores singulares, DVS, singular values, "
        "singular value decomposition, svd completa [completa], full svd [completa]",
    )
    yield row(
        "seudoinversa",
        "pseudoinverse",
        tr("Pseudoinverse"),
        tr("The matrix that sends b to the shortest least-squares solution of Ax = b."),
        calling("metric.seudoinversa", "A^+"),
        example={"input": "1 0; 1 1; 1 2"},
        known_as="pseudoinversa, inversa generalizada, inversa de Moore-Penrose, Moore-Penrose, "
        "pinv, pseudo-inverse, generalised inverse, generalized inverse, Moore-Penrose inverse",
    )
    yield row(
        "cuadrica",
        "quadric",
        tr("Conic or quadric"),
        tr("The type of a conic or a quadric, and its reduced equation."),
        _quadric,
        inputs=[Input(tr("Equation"), "polynomial")],
        options=[],
        example={"input": "5x^2 - 6x y + 5y^2 = 8"},
        lesson="lessons/19-quadrics",
        known_as="cónica, clasifica, clasificar, clasifica la cónica, clasifica la cuádrica, "
        "ecuación reducida, conic, conic section, quadric surface, classify, reduced equation",
    )


def _complement(given: Space) -> Solution:
    return of_subspace(later("metric.complemento_ortogonal")(_generators(given)))


def _projection(v: Vector, given: Space) -> Solution:
    return calling("metric.projectors.projection", "p")(v, _generators(given, v))


def _projector(given: Space) -> Solution:
    return calling("metric.proyector", "P")(_generators(given))


def _generators(given: Space, beside: Vector | None = None) -> Sistema | SubEspacio:
    """Generators that were typed are kept, so that the steps use them."""
    return given if isinstance(given, Sistema) else subspaces(given, beside=beside)[0]


def _least_squares(equations: Equations) -> Solution:
    from nacal.metric import minimos_cuadrados

    A, b, unknowns = equations
    assert b is not None
    x = minimos_cuadrados(A, b)
    return solved(x, listed(map(equation, unknowns, x)), x=x)


def _quadric(f: Polynomial) -> Solution:
    from nacal.metric import cuadrica
    from nacal.metric.quadric_matrix import usual_variables

    return solved(cuadrica(f.value, usual_variables(f)))
