"""Subspaces, from their generators or their equations."""

from collections.abc import Iterator
from functools import partial
from operator import add, and_

from nacal.course import SubEspacio
from nacal.course.members import columns_in, shape_around
from nacal.course.reasons import kernel_page
from nacal.course.subspace import null_basis
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.system import Sistema
from nacal.notation.work import work_of
from nacal.operations import cases
from nacal.operations.fields import Input, options
from nacal.operations.kinds import Equations, symbol_named
from nacal.operations.operation import Operation, Solution, in_parts, of_subspace, solved
from nacal.operations.subspace_input import Space, coefficients, subspaces
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import combination, equation


def rows() -> Iterator[Operation]:
    """This subject's operations."""
    space = Input(tr("Generators, or equations"), "space")
    row = partial(
        Operation,
        group=tr("Spaces and bases"),
        inputs=[space],
        options=options("modulo", "variable", "incognitas"),
        example={"input": "(1, 1, 0); (0, 1, 1); (1, 2, 1)"},
        lesson="lessons/10-basis-and-dimension",
    )
    row_of_two = partial(
        row,
        inputs=[space, Input(tr("Another subspace"), "space", "otro")],
        example={"input": "(1, 1, 0); (0, 1, 1)", "otro": "(1, 2, 3); (1, 0, 1)"},
        lesson="lessons/07-vector-spaces",
    )
    yield row(
        "subespacio",
        "span",
        tr("Span"),
        tr("A basis, the dimension and the equations of a subspace."),
        lambda U, variable="": solved(*subspaces(U, variable=variable)),
        known_as="subespacio generado, espacio generado, plano generado, recta generada, "
        "envoltura lineal, variedad lineal, base, bases, base y dimensión, "
        "dimensión y base, ecuaciones, ecuaciones implícitas, ecuaciones cartesianas, "
        "ecuaciones paramétricas, gen, lin, subspace, linear span, basis, basis and dimension, "
        "space spanned, plane spanned, line spanned, equations, implicit equations",
    )
    yield row(
        "dimension",
        "dimension",
        tr("Dimension"),
        tr("The dimension of a subspace."),
        _dimension,
        is_listed=False,
        known_as="dim, rango, rg, rango de los vectores, rank",
    )
    yield row(
        "independencia",
        "independence",
        tr("Linear independence"),
        tr("Whether some vectors are independent, and a basis, for every value of the parameters."),
        _independence,
        inputs=[Input(tr("Vectors"), "vectors")],
        options=options("modulo", "variable"),
        known_as="independencia lineal, dependencia lineal, dependencia, "
        "linealmente independientes, linealmente dependientes, independientes, forman base, "
        "linear independence, linear dependence, linearly independent, linearly dependent, "
        "independent",
    )
    yield row_of_two(
        "suma_e_interseccion",
        "sum_and_intersection",
        tr("Sum and intersection"),
        tr("The sum and the intersection of two subspaces."),
        _sum_and_intersection,
        known_as="Grassmann, fórmula de Grassmann, suma directa, direct sum",
    )
    yield row_of_two(
        "suma",
        "sum",
        tr("Sum of subspaces"),
        tr("The sum of two subspaces."),
        lambda U, W, variable="": of_subspace(add(*subspaces(U, W, variable=variable))),
        is_listed=False,
        known_as="suma de subespacios, subespacio suma, sum of subspaces",
    )
    yield row_of_two(
        "interseccion",
        "intersection",
        tr("Intersection of subspaces"),
        tr("The intersection of two subspaces."),
        lambda U, W, variable="": of_subspace(and_(*subspaces(U, W, variable=variable))),
        is_listed=False,
        known_as="intersección de subespacios, subespacio intersección, intersection of subspaces",
    )


def _dimension(given: Space, variable: str = "") -> Solution:
    """The value is a number, or else the discussion of the rank."""
    if isinstance(given, SubEspacio):
        U = given
        return Solution(work_of(U).page, tr("The dimension:"), U.dim, U.supuestos, value=U.dim)
    is_span = not isinstance(given, Equations)
    A = coefficients(given) if isinstance(given, Equations) else _as_columns(given, variable)

    def outcome(rank: int) -> tuple[int, Page]:
        dim = rank if is_span else A.n - rank
        return dim, Page().say(tr("Its dimension is {dim}."), dim=dim)

    opening = Page().say(tr("The dimension is the number of unknowns less the rank of the system."))
    if is_span:
        opening = Page().say(tr("The dimension is the rank, with the generators as columns."))
    return cases.by_rank(A, outcome).after(opening)


def _independence(vectors: Sistema, variable: str = "") -> Solution:
    """The value is true or false, or else the discussion of the rank."""
    A = _as_columns(vectors, variable)
    opening = Page().say(
        tr("With their coordinates as columns, they are independent exactly when the rank is {n}."),
        n=A.n,
    )

    def outcome(rank: int) -> tuple[bool, Page]:
        sentence = tr("They are linearly independent.")
        if rank < A.n:
            sentence = tr("They are linearly dependent: their rank is {rank}.")
        elif rank == A.m and not variable:
            sentence = tr("They are linearly independent, and a basis of the whole space.")
        return rank == A.n, Page().say(sentence, rank=rank)

    solution = cases.by_rank(A, outcome).after(opening)
    if solution.value is not False or inner.parameters(A):
        return solution
    names = (maths(f"v_{j}") for j in range(1, A.n + 1))
    relation = equation(combination(zip(null_basis(A) | 1, names, strict=True)), maths("#0"))
    answer = Page().show(solution.answer).say(tr("For example, {relation}."), relation=relation)
    return solution._replace(answer=answer.because(partial(kernel_page, A)))


def _as_columns(vectors: Sistema, variable: str) -> Matrix:
    return columns_in(vectors, shape_around(vectors, symbol_named(variable)))


def _sum_and_intersection(first: Space, second: Space, variable: str = "") -> Solution:
    U, W = subspaces(first, second, variable=variable)
    parts = {tr("The sum:"): U + W, tr("The intersection:"): U & W}
    return in_parts(parts, Page())._replace(value=tuple(parts.values()))
