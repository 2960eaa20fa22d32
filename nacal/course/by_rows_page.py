"""The worked solution of a system by rows."""

from nacal.course.echelon import row_echelon, with_conditions
from nacal.course.solvable import solvable_at
from nacal.course.unknowns import (
    Names,
    parameter_names,
    solution_piece,
    unknown_names,
    unused_letter,
    written_system,
)
from nacal.course.wording import enumerated, free_unknowns, implications
from nacal.engine import kernels
from nacal.engine.steps import transposed
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.render.chains import steps_page, with_assumptions
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import (
    THIN,
    combination,
    equation,
    flat_vector,
    listed,
    opening,
    vector_name,
)
from nacal.render.pieces import EQUALS, PLUS, Formula, Line, Piece, Row
from nacal.scalars.fields import in_their_field
from nacal.settings import is_classic

_AUGMENTED = Formula(r"[\mathbf{A}\,|\,\boldsymbol{b}]", "[A | b]")


def gauss_page(augmented: Matrix) -> Page:
    """`solution_page` as the pickles of version 1.0 name it."""
    return solution_page(augmented, None, is_classic())


def solution_page(augmented: Matrix, given: Names, careful: bool) -> Page:
    """The echelon form of ``[A | b]``, the two ranks, and the back substitution.

    `careful` is the pivot rule whose assumptions go with the result.
    """
    echelon, n = row_echelon(augmented, careful=careful or is_classic()), augmented.n - 1
    rank = sum(j < n for j in echelon.pivots)
    unknowns = unknown_names(n, augmented, given=given)
    page = opening(augmented.modulo)
    if is_classic() and augmented.m:
        page.show(written_system(augmented | slice(None, 0), augmented | 0, unknowns))
    if echelon.record.arrows:
        page.say(tr("Bring {augmented} to row echelon form:"), augmented=_AUGMENTED)
    else:
        page.say(tr("{augmented} is already in row echelon form:"), augmented=_AUGMENTED)
    page.show(steps_page(echelon.record))
    if is_classic() and not careful and echelon.record.assumptions:
        with_conditions(page, echelon.record, row_echelon(augmented).record.assumptions)
    if is_classic():
        page.say(tr("Compare the ranks, which count the pivots."))
    free = [name for j, name in enumerate(unknowns) if j not in echelon.pivots]
    assumed = echelon.record.assumptions if n in echelon.pivots else ()
    if assumed:
        sentence = tr(
            "In general {A} has rank {rank} and {augmented} has rank {more}: row {more} says "
            "{absurd}, which is false."
        )
    elif n in echelon.pivots:
        sentence = tr(
            "{A} has rank {rank} and {augmented} has rank {more}: row {more} says {absurd}, so the "
            "system has no solution."
        )
    elif free and is_classic():
        sentence = tr(
            "{A} and {augmented} both have rank {rank}, less than the number of unknowns, so the "
            "system has more than one solution."
        )
    elif free:
        sentence = tr(
            "{A} and {augmented} both have rank {rank}, so the system has solutions. The unknowns "
            "with no pivot are free: {free}."
        )
    else:
        sentence = tr(
            "{A} and {augmented} both have rank {rank}, the number of unknowns, so the system has "
            "exactly one solution."
        )
    absurd = equation(0, (rank + 1) | echelon.U | 0) if n in echelon.pivots else None
    names = {"A": maths("A"), "augmented": _AUGMENTED, "free": listed(free), "absurd": absurd}
    page.say(sentence, rank=rank, more=rank + 1, **names)
    if assumed:
        headline = solvable_at(augmented, assumed).headline(tr("The system has no solution"))
        return with_assumptions(page, assumed).show(headline)
    if n in echelon.pivots:
        return page
    if free and is_classic():
        page.show(free_unknowns(free))
    point, *basis = substitute_back(page, echelon.U, echelon.pivots, unknowns)
    if is_classic() and unknowns:
        return page.show(_in_parameters(unknowns, free, point, basis, given))
    name = vector_name(unused_letter(augmented)) if given is None else flat_vector(unknowns)
    return page.show(general_solution(name, point, basis, free))


def substitute_back(
    page: Page, U: Matrix, pivots: list[int], unknowns: list[Piece]
) -> list[Vector]:
    """Solve the consistent echelon system ``U = [A | b]`` on the page, from the last equation up.

    Gives the solution whose free unknowns are 0, and then a basis of the null space.
    """
    field, columns = in_their_field(inner.columns(U), U.modulo)
    *left, right = columns
    *basis, point = (v[:-1] for v in kernels.kernel(field, [*left, [-x for x in right]]))
    free = [name for j, name in enumerate(unknowns) if j not in pivots]
    solutions, names = [point, *basis], [None, *free]
    if pivots:
        page.say(tr("Substitute back, from the last equation up:"))
    for j, (*row, b) in reversed(list(zip(pivots, transposed(columns), strict=False))):
        written = combination(zip(map(field.leave, row), unknowns, strict=True))
        lines = [equation(written, field.leave(b))]
        if any(row[k] for k in pivots if k > j):
            known = (field.leave(field.dot(row[j + 1 :], v[j + 1 :])) for v in solutions)
            terms = [(field.leave(row[j]), unknowns[j]), *zip(known, names, strict=True)]
            lines.append(equation(combination(terms), field.leave(b)))
        value = combination(zip((field.leave(v[j]) for v in solutions), names, strict=True))
        lines.append(equation(unknowns[j], value))
        page.show(implications(lines))
    return [inner.vector(v, U.modulo) for v in field.leave_all(solutions)]


def general_solution(name: Piece, point: Vector, basis: list[Vector], free: list[Piece]) -> Line:
    """The vector of the unknowns, as the point plus each free unknown times its vector."""
    parts: list[object] = [Row(x, THIN, v) for x, v in zip(free, basis, strict=True)]
    parts = parts if parts and point.es_nulo() else [point, *parts]
    return Line(equation(name, parts[0]), *(Row(PLUS, part) for part in parts[1:]))


def _in_parameters(
    unknowns: list[Piece], free: list[Piece], point: Vector, basis: list[Vector], given: Names
) -> Page:
    parameters = parameter_names(len(free), point, *basis, given=given)
    if not free:
        page = Page().say(tr("The solution is:"))
    else:
        chosen = enumerated(Row(x, EQUALS, p) for x, p in zip(free, parameters, strict=True))
        page = Page().say(tr("With {chosen}, the solutions are:"), chosen=chosen)
    return page.show(solution_piece(unknowns, point, basis, given))
