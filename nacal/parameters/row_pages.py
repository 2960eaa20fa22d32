"""A discussion by rows, as in a school exam: the special values, and Rouché-Frobenius for each."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

import sympy
from sympy.logic.boolalg import Boolean

from nacal.algebra.functions import Functions
from nacal.algebra.groebner import Multivariate, variables
from nacal.algebra.polynomial import Power
from nacal.course.cramer_page import simplified
from nacal.course.minors import bars, determinant_page, show_determinant
from nacal.course.ruffini import factoring_page, spelled
from nacal.course.unknowns import written_system
from nacal.course.wording import enumerated
from nacal.engine import steps
from nacal.engine.steps import transposed
from nacal.engine.sweep import Plan, Sweep
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.parameters import merging
from nacal.parameters.analysis import Analysis, Finding
from nacal.parameters.conditions import condition, curved_equations
from nacal.parameters.rouche import (
    AUGMENTED,
    DET,
    A,
    Letters,
    Names,
    echelon_page,
    rouche,
    row_chain,
    solution_line,
    solved,
)
from nacal.parameters.row_steps import AtValues, Reduction, RowSweep, reduced
from nacal.parameters.safe_pivots import Part
from nacal.parameters.space import Space
from nacal.parameters.statements import (
    conditional,
    heading,
    rank_of,
    statement_piece,
    steps_use,
    where_defined,
)
from nacal.parameters.values import univariate
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import Over, equation, listed, opening, side_by_side
from nacal.render.pieces import EQUALS, NOT_ZERO, Piece, Row
from nacal.scalars.fields import field_of
from nacal.scalars.tower import Quotient

_LARGEST_ORDER_FOR_CRAMER = 3


class CasePart(NamedTuple):
    """An elimination that is valid in a `part` of a case, and goes on from an `earlier` one."""

    part: Part
    reduction: Reduction
    earlier: Reduction | None


def system_page(augmented: Matrix, names: Names, divisors: Sequence[sympy.Expr]) -> Page:
    """The equations, their matrices, and where they are defined."""
    matrix, b = augmented | slice(None, 0), augmented | 0
    page = opening(augmented.modulo).show(written_system(matrix, b, names))
    page.show(side_by_side(equation(A, matrix), equation(AUGMENTED, matrix.amplia(b, 1))))
    return page.show(where_defined(divisors))


def special_values(analysis: Analysis, name: Piece) -> Page:
    """Where the ranks of [A|b], or of A alone, can change: at a zero determinant or pivot."""
    analysis.space.budget.spent = 0
    if analysis.determinant is not None:
        return _determinant_zeros(analysis, analysis.determinant)
    sweep, is_system = _generic_sweep(analysis), name is AUGMENTED
    page, write = echelon_page(sweep.reduction(), name), sweep.field.leave
    if not sweep.doubtful and not sweep.leftovers:
        return page.say(
            tr("No pivot can be zero, so the ranks never change.")
            if is_system
            else tr("No pivot can be zero, so the rank never changes.")
        )
    if sweep.divisors:
        conditions = listed(Row(write(x), NOT_ZERO) for x in sweep.divisors)
        page.say(tr("These steps need {conditions}."), conditions=conditions)
    if sweep.doubtful:
        sentence = (
            tr("The ranks can change only where a pivot is zero:")
            if is_system and not sweep.leftovers
            else tr("The rank of {A} can change only where a pivot is zero:")
        )
        page.say(sentence, A=A)
    for pivot, x in {write(x): x for x in sweep.doubtful}.items():
        page.show(_zeros_line(sweep.space, pivot, x.above))
    if sweep.leftovers:
        needed = enumerated(Row(write(x), EQUALS, 0) for x in sweep.leftovers)
        page.say(
            tr("The rows with no pivot allow a solution only if {equations}."), equations=needed
        )
    return page


def _determinant_zeros(analysis: Analysis, determinant: Quotient) -> Page:
    page = Page().say(
        tr("{A} is square, so it has rank {order} exactly when its determinant is not zero:"),
        A=A,
        order=len(analysis.columns) - 1,
    )
    show_determinant(page, inner.matrix(analysis.columns[:-1]), Row(DET, A))
    return page.show(_zeros_line(analysis.space, Row(DET, A), determinant.above))


def _zeros_line(space: Space, name: object, p: Multivariate) -> Page:
    """The values at which `p`, which is shown as `name`, is zero."""
    zeros = condition(space, space.regions(space.zeros(space.whole, [p]), space.undefined))
    if zeros is sympy.false:
        return Page().say(tr("{value} is never zero."), value=name)
    is_solved = isinstance(zeros, sympy.Eq) and zeros.rhs == 0 and name in (zeros.lhs, -zeros.lhs)
    if is_solved or isinstance(name, sympy.Symbol):
        return Page().show(statement_piece(zeros), ".")
    sentence = tr("{equation} if and only if {condition}.")
    page = Page().say(sentence, equation=Row(name, EQUALS, 0), condition=statement_piece(zeros))
    is_plain = len(variables(p)) == 1 and p.total_degree() > 1
    return page.because(partial(_factoring, space, p)) if is_plain else page


def _factoring(space: Space, p: Multivariate) -> Page:
    """How the roots of a polynomial in one parameter are found."""
    [k] = variables(p)
    f, x = univariate(p, k).monic(), space.meanings[k]
    page = Page().say(tr("That is the equation {equation}."), equation=equation(spelled(f, x), 0))
    powers = [Power(univariate(g, k).monic(), int(times)) for g, times in p.factor()[1]]
    return page.show(factoring_page(f, powers, x))


def case_page(analysis: Analysis, index: int, names: Names, letters: Letters) -> Page:
    """The ranks and the solutions in one case, part by part if no steps serve for all of it."""
    finding = analysis.findings[index]
    analysis.space.budget.spent = 0  # the limit was for finding the cases, not for reading them
    page, n = heading(finding.verdict.condition, index + 1), len(names)
    determinant = analysis.determinant if finding.verdict.rank == n else None
    if determinant is not None and n <= _LARGEST_ORDER_FOR_CRAMER:
        return page.show(_by_cramer(analysis, determinant, names))
    parts = list(case_parts(analysis, finding))
    if determinant is not None and len(parts) > 1:
        return page.show(_by_cramer(analysis, determinant, names))
    return show_parts(page, parts, AUGMENTED, partial(solved, names=names, letters=letters))


def show_parts(
    page: Page, parts: list[CasePart], name: Piece, read: Callable[[Reduction], Page]
) -> Page:
    """Add each part of a case: its condition, its steps, and what `read` makes of their end."""
    for part, found, earlier in parts:
        for statement, used, reduction in _as_written(part, found):
            if len(parts) > 1 or statement != part.condition:
                page.show(conditional(statement))
            page.show(steps_use(used))
            if earlier:
                page.say(
                    tr("Go on from the form above:")
                    if reduction.steps
                    else tr("The echelon form above holds here:")
                ).because(partial(echelon_page, earlier, name))
                page.show(row_chain(reduction, name))
            else:
                page.show(echelon_page(reduction, name))
            page.show(read(reduction))
    return page


def constant_page(augmented: Matrix, names: Names, letters: Letters) -> Page:
    """The ranks and the solutions of a system with no parameters."""
    columns = inner.columns(augmented)
    field = field_of(*columns, modulus=augmented.modulo)
    frames = [field.enter_all(transposed(columns))]
    sweep = Sweep(field, list(frames[0]), Plan(pivot="comfortable"), augmented.n)
    sweep.down_rows()
    for step in sweep.steps:
        frames.append(list(frames[-1]))
        steps.apply(frames[-1], step)
    pivots = sorted(j for j in sweep.pivot_rows.values() if j < len(names))
    reduction = Reduction(field, frames, sweep.steps, pivots, len(names), field.leave)
    return echelon_page(reduction).show(solved(reduction, names, letters))


def _by_cramer(analysis: Analysis, determinant: Quotient, names: Names) -> Page:
    *columns, b = analysis.columns
    space, n = analysis.space, len(names)
    page = Page().say(
        tr("Here {determinant}, so {rank}; {augmented} holds {A} and has no more rows."),
        determinant=Row(DET, A, NOT_ZERO),
        rank=rank_of(A, n),
        augmented=AUGMENTED,
        A=A,
    )
    page.show(rouche(n, n, n))
    if all(x == 0 for x in b):
        page.say(tr("It is homogeneous, so that solution is the trivial one:"))
        return page.show(solution_line(names, [0] * n))
    page.say(tr("By Cramer's rule, with {b} in place of each column in turn:"), b=maths("#b"))
    field, values = Functions(space, space.whole), []
    for j, name in enumerate(names):
        replaced = inner.matrix([*columns[:j], b, *columns[j + 1 :]])
        above = merging.determinant(space, [[*r[:j], r[-1], *r[j + 1 : -1]] for r in analysis.rows])
        values.append(field.leave(field.divide(above, determinant)))
        forms = simplified(field.leave(above), field.leave(determinant), values[-1])
        page.show(equation(name, Over(bars(replaced), Row(DET, A)), *forms))
        page.because(partial(determinant_page, replaced))
    return page.show(solution_line(names, values))


def _generic_sweep(analysis: Analysis) -> RowSweep:
    """The elimination that serves wherever none of its pivots is zero."""
    space = analysis.space
    [everywhere] = space.regions([space.whole], space.undefined)
    sweep = RowSweep(Part(space, everywhere), analysis.rows, len(analysis.columns) - 1)
    sweep.generically()
    return sweep


def case_parts(analysis: Analysis, finding: Finding) -> Iterator[CasePart]:
    """The eliminations whose domains divide a case."""
    space, width = analysis.space, len(analysis.columns) - 1
    for region in finding.regions:
        rows, earlier = analysis.rows, None
        if region.variety == space.whole and analysis.determinant is None:
            generic = _generic_sweep(analysis)
            if all(space.never_vanishes(x.above, region) for x in generic.divisors):
                rows, earlier = generic.frames[-1], generic.reduction()
        for part, reduction in Part(space, region).settled(partial(reduced, rows, width)):
            if part.condition is not sympy.false:
                yield CasePart(part, reduction, earlier)


def _as_written(
    part: Part, reduction: Reduction
) -> Iterator[tuple[Boolean, list[Boolean], Reduction]]:
    """A condition, the equations that the steps use, and the steps.

    If the roots of an equation are short, each of them in turn is put in the entries instead.
    """
    space, V = part.space, part.variety
    curved = [p for p in V.equations[len(space.relations) :] if p.total_degree() > 1]
    values = space.values(curved[0]) if len(curved) == 1 else None
    if not values or any(value.has(sympy.CRootOf) for value in values):
        yield part.condition, curved_equations(space, V), reduction
        return
    parameter = space.meanings[space.parameters_in(curved[0])[0]]
    options = [sympy.Eq(parameter, value) for value in values]
    for value, option in zip(values, options, strict=True):
        here = part.condition.xreplace({sympy.Or(*options): option}) & option
        yield here, [], reduction._replace(write=AtValues(space, V, {parameter: value}).leave)
