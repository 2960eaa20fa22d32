"""The rank of a matrix with parameters, by rows: the special values, and the rank at each."""

from collections.abc import Sequence
from functools import partial

from nacal.course.reasons import kernel_page, rank_page
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.parameters import row_pages
from nacal.parameters.analysis import Analysis, Verdict
from nacal.parameters.rouche import (
    DET,
    A,
    Letters,
    Names,
    pivots_line,
    substituted,
)
from nacal.parameters.row_steps import Reduction
from nacal.parameters.statements import (
    case_list,
    case_table,
    heading,
    rank_of,
)
from nacal.render.page import Page
from nacal.render.phrases import listed
from nacal.render.pieces import NOT_ZERO, Row


def table(verdicts: Sequence[Verdict], matrix: Matrix) -> Page:
    """The rank in each case and, for a square matrix, whether it is invertible."""
    width = 1 + (matrix.m == matrix.n)
    titles = [rank_of(A), tr("Inverse")][:width]
    cells = [
        [v.rank, tr("exists") if v.rank == matrix.n else tr("does not exist")][:width]
        for v in verdicts
    ]
    conditions = [verdict.condition for verdict in verdicts]
    return case_table(titles, conditions, cells) or case_list(
        conditions, (conclusion(verdict.rank, matrix) for verdict in verdicts)
    )


def conclusion(rank: int, matrix: Matrix) -> Page:
    """The rank and, for a square matrix, whether it is invertible."""
    if matrix.m != matrix.n:
        return Page().show(rank_of(A, rank), ".")
    return _invertibility(rank, matrix.n)


def case_page(analysis: Analysis, index: int, names: Names, letters: Letters) -> Page:
    """The rank in one case with its reason, part by part if no steps serve for all of it."""
    finding, n = analysis.findings[index], len(names)
    analysis.space.budget.spent = 0  # the limit was for finding the cases, not for reading them
    page, rank = heading(finding.verdict.condition, index + 1), finding.verdict.rank
    if rank == n and analysis.determinant is not None:
        sentence = tr("Here {determinant}, so {rank} and {A} is invertible.")
        return page.say(sentence, determinant=Row(DET, A, NOT_ZERO), rank=rank_of(A, n), A=A)
    parts = list(row_pages.case_parts(analysis, finding))
    return row_pages.show_parts(page, parts, A, partial(_rank_read, names=names, letters=letters))


def constant_page(matrix: Matrix) -> Page:
    """The rank of a matrix with no parameters."""
    page, rank = rank_page(matrix, filas=True), matrix.rg()
    if matrix.m == matrix.n:
        page.show(_invertibility(rank, matrix.n))
    if rank < matrix.n:
        page.show(_nullity(matrix.n - rank)).because(partial(kernel_page, matrix, filas=True))
    return page


def _rank_read(reduction: Reduction, names: Names, letters: Letters) -> Page:
    page, n, rank = Page(), len(names), len(reduction.pivots)
    if order := reduction.column_order():
        sentence = tr("This is an echelon form with the columns in the order {columns}.")
        page.say(sentence, columns=listed(j + 1 for j in order))
    page.show(pivots_line(reduction))
    sentence = tr("The rank is the number of non-zero rows: {rank}.")
    page.say(sentence, rank=rank_of(A, rank))
    if len(reduction.frames[0]) == n:
        page.show(_invertibility(rank, n))
    if rank < n:
        page.show(_nullity(n - rank))
        page.because(partial(substituted, reduction, names, letters))
    return page


def _invertibility(rank: int, order: int) -> Page:
    sentence = (
        tr("As {rank}, its order, {A} is invertible.")
        if rank == order
        else tr("As {rank}, less than its order, {A} is not invertible.")
    )
    return Page().say(sentence, rank=rank_of(A, rank), A=A)


def _nullity(dimension: int) -> Page:
    return Page().say(tr("Its null space has dimension {dim}."), dim=dimension)
