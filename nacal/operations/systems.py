"""Systems of linear equations."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any

import sympy

from nacal.course import SEL, Homogenea, SubEspacio, cramer, gauss
from nacal.course.reasons import kernel_page
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.notation.work import page_of, work_of
from nacal.operations import cases
from nacal.operations.fields import Input, options, real_options
from nacal.operations.kinds import Equations, naming
from nacal.operations.operation import Operation, Solution, calling, solved
from nacal.render.page import Page
from nacal.render.phrases import equation, listed
from nacal.render.pieces import EMPTY_SET, Fence, separated
from nacal.settings import is_classic


def rows() -> Iterator[Operation]:
    """This subject's operations."""
    row = partial(Operation, group=tr("Systems"))
    yield row(
        "resuelve",
        "solve",
        tr("Solve a system"),
        tr("The solutions of a system of linear equations."),
        _system,
        inputs=[Input(tr("Equations"), "system")],
        options=options("filas", "modulo", "incognitas"),
        example={"input": "x + y = 2; x - y = 0"},
        lesson="lessons/09-linear-systems",
        cases=cases.of_system,
        by_cases="discute",
        known_as="resolver, solución, soluciones, solución general, sistema, "
        "sistema de ecuaciones, SEL, gauss [filas], método de Gauss [filas], "
        "Gauss-Jordan [filas], resuelve por Gauss [filas], solution, solutions, general solution, "
        "system, system of equations, linear system, simultaneous equations, "
        "Gaussian elimination [filas]",
    )
    yield row(
        "cramer",
        "cramer",
        tr("Cramer's rule"),
        tr("The one solution of a square system, by determinants."),
        _cramer,
        inputs=[Input(tr("Equations"), "system")],
        options=options("modulo", "incognitas"),
        example={"input": "2x + y = 4; x + 3y = 7"},
        lesson="lessons/13-determinants",
        by_cases="discute",
        known_as="regla de Cramer, resuelve por Cramer, resolver por Cramer, Cramer's rule, "
        "solve by Cramer's rule",
    )
    yield row(
        "nulo",
        "nullspace",
        tr("Null space"),
        tr("A basis of the null space of a matrix."),
        _null_space,
        inputs=[Input(tr("Matrix"))],
        options=options("filas", "modulo"),
        example={"input": "1 2 3; 4 5 6"},
        lesson="lessons/08-homogeneous-systems",
        cases=cases.of_null_space,
        by_cases="discute",
        known_as="espacio nulo, sistema homogéneo, base del espacio nulo, Nul, null, null space, "
        "homogeneous system, basis of the null space",
    )
    yield row(
        "discute",
        "discuss",
        tr("Discuss by cases"),
        tr("A system, or the rank of a matrix, for every value of its parameters."),
        cases.discussion,
        inputs=[Input(tr("Equations, or a matrix"), "matrix or system")],
        options=options("incognitas"),
        example={"input": "a x + y = 1; x + a y = 1"},
        lesson="lessons/16-parameters",
        known_as="discutir, discusión, discute y resuelve, discutir y resolver, clasifica, "
        "clasificar, estudia, estudiar, compatibilidad, Rouché, Rouché-Frobenius, "
        "teorema de Rouché-Frobenius, sistema con parámetro, sistema con parámetros, "
        "rango con parámetros, por casos, número de soluciones, discussion, by cases, classify, "
        "consistency, number of solutions, system with a parameter, rank with a parameter, "
        "Rouché-Capelli",
    )
    yield row(
        "dgo",
        "dgo",
        tr("D.G.O. algorithm"),
        tr("A square system of integers, by determinants of order 2 and with no fractions."),
        _condensation,
        inputs=[Input(tr("Equations"), "system")],
        options=real_options("incognitas"),
        example={"input": "2x + y - z = 1; x + 3y + z = 10; x - y + 2z = 5"},
        lesson="lessons/20-integer-elimination",
        known_as="D.G.O., algoritmo D.G.O., resuelve por DGO, condensación, condensation",
    )
    yield row(
        "por_proyeccion",
        "by_projection",
        tr("Solve by projection"),
        tr("The solutions of a system, by making its rows orthogonal."),
        calling("metric.por_proyeccion"),
        inputs=[Input(tr("Equations"), "system")],
        options=options("incognitas"),
        example={"input": "x + y + z = 3; x - y = 1"},
        lesson="lessons/21-projection",
        known_as="resuelve por proyección, resolver por proyección, Murray-Lasso, "
        "solve by projection",
    )


def _system(equations: Equations, filas: bool = False) -> Solution:
    A, b, unknowns = equations
    assert b is not None
    if is_classic():
        found = gauss(A, b, incognitas=unknowns)
        return solved(found, found, **({"x": found.solP} if found and found.determinado else {}))
    S = gauss(A, b) if filas else SEL(A, b)

    def work() -> Page:
        page = naming(unknowns)
        if filas:
            if any(x.name != f"x{j}" for j, x in enumerate(unknowns, 1)):
                page.say(tr("The steps number them from 1, in that order."))
            return page.show(page_of(S))
        page.show(work_of(S).page())
        return page.show(S) if S.eafin and not S.determinado else page

    if not S.eafin:
        heading = tr("The right-hand side is no combination of the columns.")
        if S.supuestos:
            heading = tr("In general, the right-hand side is no combination of the columns.")
        return Solution(work, heading, S, S.supuestos, value=S)
    answer = _by_name(S.solP, S.base, unknowns)
    results = {"x": S.solP} if S.determinado else {}
    return Solution(work, tr("The solution:"), answer, S.supuestos, results, value=S)


def _cramer(equations: Equations) -> Solution:
    A, b, unknowns = equations
    assert b is not None
    x = cramer((A, b, unknowns), determinantes=True)
    return solved(x, listed(map(equation, unknowns, x)), x=x)


def _condensation(equations: Equations) -> Solution:
    from nacal.integers import dgo

    found: Any = dgo(equations.A, equations.b)
    answer = listed(map(equation, equations.unknowns, found.solucion))
    return solved(found, answer, x=found.solucion).after(naming(equations.unknowns))


def _null_space(A: Matrix, filas: bool = False) -> Solution:
    H = gauss(A) if filas or is_classic() else Homogenea(A)
    work: Callable[[], Page] = partial(page_of, H) if filas else work_of(H).page
    if is_classic():
        work = partial(kernel_page, A, H.base, stated=H.supuestos)
    space = SubEspacio(A)
    if not len(H.base):
        heading = tr("Only the zero vector is in the null space, so its basis is empty:")
        return Solution(work, heading, EMPTY_SET, H.supuestos, value=space)
    basis = Fence("{", separated(H.base), "}")
    return Solution(
        work,
        tr("A basis of the null space:"),
        basis,
        H.supuestos,
        {"N": Matrix(H.base)},
        value=space,
    )


def _by_name(point: Vector, basis: Iterable[Vector], unknowns: list[sympy.Symbol]) -> Page:
    """Each unknown in terms of the free ones. A basis vector ends at its own free unknown."""
    directions = {}
    for v in basis:
        last = max(j for j, entry in enumerate(v, 1) if entry != 0)
        directions[last] = v * (1 / (v | last))
    page = Page()
    for j, unknown in enumerate(unknowns, 1):
        if j not in directions:
            terms = ((v | j) * unknowns[k - 1] for k, v in directions.items())
            page.show(equation(unknown, sympy.Add(point | j, *terms)))
    if directions:
        page.say(tr("for any {names}."), names=listed(unknowns[k - 1] for k in directions))
    return page
