"""What a discussion shows: its table, and the reasoning for each case."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import sympy

from nacal.course.equations import SEL, Homogenea
from nacal.course.minors import determinant_page
from nacal.course.unknowns import parameter_names, unknown_names
from nacal.engine import answers
from nacal.engine.record import Arrow, Table
from nacal.engine.steps import with_coefficients
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.notation.work import page_of
from nacal.parameters import rank_pages, row_pages
from nacal.parameters.analysis import Analysis, Verdict
from nacal.parameters.branches import Branch
from nacal.parameters.conditions import curved_equations
from nacal.parameters.rouche import AUGMENTED, DET, Letters, Names, safe_pivots
from nacal.parameters.rouche import A as _A
from nacal.parameters.statements import (
    case_list,
    case_table,
    conditional,
    heading,
    rank_of,
    steps_use,
    where_defined,
)
from nacal.render.blocks import Block
from nacal.render.chains import chain_page, frames_shown
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import flat_vector, listed
from nacal.render.pieces import EQUALS, PLUS, Formula, Line, Piece, Row, piece
from nacal.render.tables import grid_of
from nacal.scalars.exact import Columns, to_sympy
from nacal.settings import by_rows, is_classic

_LONGEST_FLAT_VECTOR = 50


class View(NamedTuple):
    """How a discussion was asked for: whether by rows, with what names, and of a matrix alone."""

    rows: bool = False
    unknowns: Sequence[sympy.Symbol] | None = None
    matrix_alone: bool = False

    @property
    def is_of_rank(self) -> bool:
        """Whether it reads as a discussion of the rank, and not of a system."""
        return self.matrix_alone and by_rows(self.rows)

    def names(self, columns: Columns) -> Names:
        """The names of the unknowns, for the columns of [A|b]."""
        return unknown_names(len(columns) - 1, inner.matrix(columns), given=self.unknowns)

    def letters(self, columns: Columns) -> Letters:
        """Names for the values of the free unknowns."""
        return lambda count: parameter_names(count, inner.matrix(columns), given=self.unknowns)

    @property
    def named(self) -> Names:
        """The names that were given, if any."""
        return list(map(piece, self.unknowns or ()))


PLAIN = View()


class _Column(Piece):
    """A vector: a column in LaTeX, and on one line in a terminal."""

    def __init__(self, v: Vector) -> None:
        self.upright = grid_of(Table([inner.scalars(v)]), "()")
        self.flat = flat_vector(v)

    def latex(self) -> str:
        return self.upright.latex()

    def width(self) -> float:
        return self.upright.width()

    def text(self) -> Block:
        flat = self.flat.text()
        return flat if flat.width <= _LONGEST_FLAT_VECTOR else self.upright.text()


def table(verdicts: Sequence[Verdict], homogeneous: bool, names: Names = ()) -> Page:
    """The cases in a table. What does not fit in it goes underneath."""
    titles = [rank_of(_A), rank_of(AUGMENTED), tr("Type"), _unknowns(names)]
    cells = [[v.rank, v.rank + (v.point is None), kind(v), _general(v, names)] for v in verdicts]
    conditions = [verdict.condition for verdict in verdicts]
    columns = [0, 2] if homogeneous else [0, 1, 2]  # with b = 0 the two ranks are equal

    def with_columns(kept: list[int]) -> Page | None:
        head, *rows = ([row[j] for j in kept] for row in [titles, *cells])
        return case_table(head, conditions, rows)

    if page := with_columns([*columns, 3]):
        return page
    if page := with_columns(columns):
        for number, verdict in enumerate(verdicts, 1):
            if verdict.point is not None:
                page.show(tr("Case {number}: ", number=number), _solution(verdict, names))
        return page
    return case_list(conditions, (conclusion(verdict, names) for verdict in verdicts))


def conclusion(verdict: Verdict, names: Names = ()) -> Page:
    """The two ranks, what the Rouché-Frobenius theorem says of them, and the solutions."""
    ranks = {"left": rank_of(_A, verdict.rank), "right": rank_of(AUGMENTED, verdict.rank + 1)}
    if verdict.point is None:
        return Page().say(tr("As {left} but {right}, there is no solution."), **ranks)
    both = Row(rank_of(_A, rank_of(AUGMENTED, verdict.rank)))
    if not verdict.basis:
        sentence = tr("As {ranks}, the number of unknowns, there is exactly one solution:")
    elif len(verdict.basis) == 1:
        sentence = tr("As {ranks} with {n} unknowns, the solutions have one free variable:")
    else:
        sentence = tr("As {ranks} with {n} unknowns, the solutions have {free} free variables:")
    page = Page().say(sentence, ranks=both, n=verdict.point.n, free=len(verdict.basis))
    return page.show(_solution(verdict, names))


def introduction(A: Matrix, b: Vector, divisors: Sequence[sympy.Expr]) -> Page:
    """The system, where it is defined, and the determinant that gives the special values."""
    homogeneous = b.es_nulo()
    page = Page().show(*((_A, EQUALS, A) if homogeneous else (AUGMENTED, EQUALS, A.amplia(b, 1))))
    page.show(where_defined(divisors))
    for name, square in ((_A, A), (AUGMENTED, A.amplia(b))):
        if square.m == square.n and (name is _A or not homogeneous):
            value = to_sympy(answers.determinant(inner.columns(square), square.modulo))
            if value.free_symbols:
                page.say(
                    tr("The rank of {matrix} is {order} except where {determinant} is zero."),
                    matrix=name,
                    order=square.n,
                    determinant=Line(Row(DET, name, EQUALS), value),
                ).because(partial(determinant_page, square))
    page.say(
        tr("Eliminate by columns on {A}, and take the same steps on {I} under it:"),
        A=_A if homogeneous else Formula(r"[\mathbf{A}|{-\boldsymbol{b}}]", "[A|-b]"),
        I=maths("I"),
    )
    return page


def case_work(analysis: Analysis, index: int, view: View = PLAIN) -> Page:
    """The elimination of each branch of a case, and what follows from it."""
    if by_rows(view.rows):
        columns = analysis.columns
        pages = rank_pages if view.is_of_rank else row_pages
        return pages.case_page(analysis, index, view.names(columns), view.letters(columns))
    verdict, branches, _ = analysis.findings[index]
    names = view.named
    analysis.space.budget.spent = 0  # the limit was for finding the cases, not for reading them
    page = heading(verdict.condition, index + 1)
    homogeneous = all(x == 0 for x in analysis.columns[-1])
    for statement, branch in branches:
        if len(branches) > 1:
            page.show(conditional(statement))
        page.show(steps_use(curved_equations(branch.space, branch.region.variety)))
        page.show(_steps(branch, homogeneous))
        written = branch.field.leave
        varying = (x for x in branch.pivots if branch.space.parameters_in(x.above))
        page.show(safe_pivots(list(map(written, varying))))
        if leftover := list(map(written, branch.leftover())):
            sentence = (
                tr("The last column cannot be cleared: {entries} is not zero.")
                if len(leftover) == 1
                else tr("The last column cannot be cleared: {entries} are not all zero.")
            )
            page.say(sentence, entries=listed(leftover))
        elif len(branches) > 1:
            point, *basis = analysis.vectors(branch.solution(), [branch])
            page.show(_solution(verdict._replace(point=point, basis=basis), names))
    if verdict.point is not None and len(branches) > 1:
        page.say(tr("One formula describes the solutions in all of this case."))
    return page.show(conclusion(verdict, names))


def constant_work(A: Matrix, b: Vector, verdict: Verdict, view: View = PLAIN) -> Page:
    """The steps of a system with no parameters."""
    if view.is_of_rank:
        return rank_pages.constant_page(A)
    if by_rows(view.rows):
        columns = inner.columns(augmented := A.amplia(b))
        return row_pages.constant_page(augmented, view.names(columns), view.letters(columns))
    solved = Homogenea(A) if b.es_nulo() else SEL(A, b)
    return Page().show(page_of(solved)).show(conclusion(verdict, view.named))


def kind(verdict: Verdict) -> str:
    """The type of a system, in the current language."""
    if verdict.point is None:
        return tr("no solution")
    if is_classic():
        return tr("infinitely many solutions") if verdict.basis else tr("exactly one solution")
    return tr("many solutions") if verdict.basis else tr("one solution")


def _unknowns(names: Names) -> Piece:
    return flat_vector(names) if names else maths("x")


def _solution(verdict: Verdict, names: Names) -> Piece:
    return Line(Row(_unknowns(names), EQUALS), _general(verdict, names))


def _general(verdict: Verdict, unknowns: Names) -> Piece:
    """The point plus the multiples of the basis, with a letter that no parameter has."""
    statement, _, point, basis = verdict
    if point is None:
        return Formula("")
    written = sympy.Tuple(statement, *point, *(x for v in basis for x in v))
    taken = {s.name.split("_")[0].rstrip("0123456789") for s in written.free_symbols}
    taken |= {name.text().lines[0] for name in unknowns}
    letter = next((name for name in ("lambda", "mu", "t") if name not in taken), "s")
    names = [letter] if len(basis) == 1 else [f"{letter}_{k}" for k in range(1, len(basis) + 1)]
    terms = [
        Row(sympy.Symbol(name), Formula("", " "), _Column(v))
        for name, v in zip(names, basis, strict=True)
    ]
    first, *others = terms if basis and point.es_nulo() else [_Column(point), *terms]
    return Line(first, *(Row(PLUS, term) for term in others))


def _steps(branch: Branch, homogeneous: bool) -> Page:
    """The chain of a branch. With b = 0 the last row and column tell nothing, and are left out."""
    m, n, written = branch.m, branch.n, branch.field.leave

    def drawn(number: int) -> Piece:
        columns: Columns = [list(map(written, column)) for column in branch.frames[number]]
        if homogeneous:
            columns = [column[:-1] for column in columns[:-1]]
        return grid_of(Table(columns, None, frozenset({m, m + n}), frozenset({n})))

    arrows = [
        Arrow(with_coefficients(rows or (), written), with_coefficients(columns or (), written))
        for rows, columns, _ in branch.arrows
    ]
    return chain_page({k: drawn(k) for k in frames_shown(len(arrows), (m + n) * n)}, arrows)
