"""Conditions on the parameters in words and signs, and the lines and tables that hold them."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

import sympy
from sympy.core.relational import Relational
from sympy.logic.boolalg import Boolean

from nacal.language import tr
from nacal.render.blocks import Block, block_of
from nacal.render.page import PAGE_WIDTH, Page, words
from nacal.render.phrases import listed
from nacal.render.pieces import EQUALS, Formula, Line, Piece, Row
from nacal.render.tables import Array
from nacal.scalars.numeric import approximation
from nacal.scalars.operations import is_real

_TERMINAL_WIDTH = 78
_WIDEST_CONDITION = 26
SIGNS = {
    "==": EQUALS,
    "!=": Formula(r"\neq ", " != "),
    "<": Formula("<", " < "),
    ">": Formula(">", " > "),
    "<=": Formula(r"\leq ", " <= "),
    ">=": Formula(r"\geq ", " >= "),
}


class Stack(Array):
    """Pieces one under another, with no margin."""

    def __init__(self, pieces: Sequence[Piece]) -> None:
        super().__init__([[item] for item in pieces], "", align="l")

    def text(self) -> Block:
        return block_of([line for [item] in self.rows for line in item.text().lines])


def statement_piece(statement: Boolean) -> Piece:
    """A condition in words and signs."""
    return Line(*_clauses(statement))


def conditional(statement: Boolean) -> Page:
    """A page that opens with "If a = 1:"."""
    return Page().say(tr("If {condition}:"), condition=statement_piece(statement))


def heading(statement: Boolean, number: int) -> Page:
    """A page that opens with "Case 2: a = 1."."""
    sentence = tr("Case {number}: {condition}.")
    return Page().say(sentence, number=str(number), condition=statement_piece(statement))


def where_defined(divisors: Sequence[sympy.Expr]) -> Page:
    """The line that rules out the zeros of what the entries divide by, if they divide."""
    if not divisors:
        return Page()
    needed = listed(Row(x, SIGNS["!="], 0) for x in divisors)
    return Page().say(tr("The entries are defined only if {conditions}."), conditions=needed)


def steps_use(equations: Sequence[Boolean]) -> Page:
    """The line that names the equations by which some steps are simplified, if there are any."""
    if not equations:
        return Page()
    used = statement_piece(sympy.And(*equations))
    return Page().say(tr("The steps use that {equations}."), equations=used)


def rank_of(matrix: Piece, value: object = None) -> Piece:
    """The name of a rank, and its value if that is given."""
    name = Row(*words(tr("rank {matrix}"), matrix=matrix).items)
    return name if value is None else Row(name, EQUALS, value)


def case_table(
    titles: Sequence[object], statements: Sequence[Boolean], cells: Sequence[Sequence[object]]
) -> Page | None:
    """A numbered row for each case, with its condition and its cells; `None` if it is too wide."""
    rows: list[list[object]] = [[Formula(""), tr("Case"), *titles]]
    for number, (statement, row) in enumerate(zip(statements, cells, strict=True), 1):
        rows.append([number, _stacked(statement), *row])
    lines = frozenset(range(1, len(rows))), frozenset(range(1, len(rows[0])))
    table = Array(rows, "", *lines, align="l")
    fits = table.width() <= PAGE_WIDTH and table.text().width <= _TERMINAL_WIDTH
    return Page().show(table) if fits else None


def case_list(statements: Iterable[Boolean], answers: Iterable[Page]) -> Page:
    """Each answer under the heading of its case, for when their table is too wide."""
    page = Page()
    for number, (statement, answer) in enumerate(zip(statements, answers, strict=True), 1):
        page.show(heading(statement, number)).show(answer)
    return page


def _stacked(statement: Boolean) -> Piece:
    """A condition on as many lines as keep it narrow."""
    lines: list[list[Piece]] = [[]]
    for clause in _clauses(statement):
        if lines[-1] and Row(*lines[-1], clause).width() > _WIDEST_CONDITION:
            lines.append([])
        lines[-1].append(clause)
    return Stack([Row(*line) for line in lines]) if len(lines) > 1 else Row(*lines[0])


def _clauses(statement: Boolean, nested: bool = False) -> list[Piece]:
    """A condition as pieces between which a line may break."""
    if isinstance(statement, Relational):
        return [Row(statement.lhs, SIGNS[statement.rel_op], statement.rhs)]
    if not isinstance(statement, (sympy.And, sympy.Or)):
        return [Row(tr("any value"))]
    parts = sorted(statement.args, key=_reading_order)
    if isinstance(statement, sympy.And):
        link, groups = tr(" and "), _with_intervals(parts)
    else:
        link, groups = tr(" or "), [_clauses(part, nested=True) for part in parts]
    pieces: list[Piece] = []
    for group in groups:
        if pieces:
            pieces[-1] = Row(pieces[-1], link)
        pieces += group
    if nested and len(groups) > 1:
        pieces[0], pieces[-1] = Row(Formula("("), pieces[0]), Row(pieces[-1], Formula(")"))
    return pieces


def _with_intervals(parts: list[Boolean]) -> list[list[Piece]]:
    """The clauses of each part, with a > 0 and a < 1 written as 0 < a < 1."""
    lower = {p.lhs: p for p in parts if isinstance(p, (sympy.Gt, sympy.Ge))}
    upper = {p.lhs: p for p in parts if isinstance(p, (sympy.Lt, sympy.Le))}
    between = {lower[x]: upper[x] for x in lower if x in upper}
    return [
        [Row(part.rhs, SIGNS[part.reversed.rel_op], *_clauses(between[part]))]
        if part in between
        else _clauses(part, nested=True)
        for part in parts
        if part not in between.values()
    ]


@lru_cache(maxsize=256)
def _reading_order(statement: Boolean) -> tuple[bool, bool, str, float, str]:
    """Inequations last, letters in their order, and numbers rising."""
    if not isinstance(statement, Relational):
        return min(map(_reading_order, statement.args))
    left, right = statement.args
    has_value = right.is_number and all(map(is_real, right.atoms(sympy.CRootOf)))
    value = complex(approximation(right)) if has_value else 0
    return isinstance(statement, sympy.Ne), not left.is_Symbol, str(left), value.real, str(right)
