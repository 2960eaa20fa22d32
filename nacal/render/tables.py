"""Matrices and other rectangular arrays."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

from nacal.engine.record import Table
from nacal.engine.steps import transposed
from nacal.render import atoms
from nacal.render.blocks import Block, beside, block_of, levelled
from nacal.render.pieces import DOTS, Formula, Number, Piece, piece
from nacal.scalars.exact import are_ints

MOST_LINES_SHOWN = 40
_KEPT_AT_EACH_END = 5
_COLUMN_GAP = 2
_BRACKETS = {
    "[]": (r"\left[", r"\right]"),
    "()": (r"\left(", r"\right)"),
    "||": (r"\left|", r"\right|"),
    "[[]]": (r"\left[\!\left[", r"\right]\!\right]"),
    "": ("", ""),
}
_DOTS_DOWN = Formula(r"\vdots", ":")


class Array(Piece):
    """Rows of anything, with lines after some rows and columns.

    `brackets` is ``'[]'``, ``'()'``, ``'||'``, ``'[[]]'`` or ``''``, and `align` is ``'c'``,
    ``'l'`` or ``'r'``.
    """

    def __init__(
        self,
        rows: Sequence[Sequence[Any]],
        brackets: str = "[]",
        row_lines: frozenset[int] = frozenset(),
        column_lines: frozenset[int] = frozenset(),
        align: str = "c",
    ) -> None:
        self.rows, self.brackets, self.align = rows, brackets, align
        self.order = (len(rows), len(rows[0]) if rows else 0)
        self.row_lines = {i for i in row_lines if 0 < i < self.order[0]}
        self.column_lines = {j for j in column_lines if 0 < j < self.order[1]}

    def latex(self) -> str:
        left, right = _BRACKETS[self.brackets]
        if 0 in self.order:
            return rf"{left}\ {right}"
        columns = range(1, self.order[1] + 1)
        layout = "".join(self.align + "|" * (j in self.column_lines) for j in columns)
        rows = list(map(self._row_latex, self.rows))
        tall = [r"\frac" in row or r"\begin" in row for row in rows]
        body = [rows[0]]
        for i in range(1, len(rows)):
            body.append(r"\\[0.8ex]" if tall[i - 1] or tall[i] else r"\\")
            body.append((r"\hline " if i in self.row_lines else "") + rows[i])
        return rf"{left}\begin{{array}}{{{layout}}}{''.join(body)}\end{{array}}{right}"

    def width(self) -> float:
        widths = (max(map(self._cell_width, column)) for column in zip(*self.rows, strict=True))
        return sum(widths) + _COLUMN_GAP * self.order[1] + 1.4 * len(self.brackets)

    def text(self) -> Block:
        cells = [levelled(list(map(self._cell_text, row))) for row in self.rows]
        widths = [max(cell.width for cell in column) for column in zip(*cells, strict=True)]
        crossings = ("+" * (j + 1 in self.column_lines) for j in range(len(widths)))
        rule = "".join("-" * (w + 2) + c for w, c in zip(widths, crossings, strict=True))
        lines = []
        for i, row in enumerate(cells, 1):
            lines += beside([self._padded(b, widths[j], j + 1) for j, b in enumerate(row)]).lines
            if i in self.row_lines:
                lines.append(rule)
        half = len(self.brackets) // 2
        return block_of([self.brackets[:half] + s + self.brackets[half:] for s in lines or [" "]])

    def cells(self) -> list[list[Piece]]:
        """Its rows, with each cell as a piece."""
        return [list(map(piece, row)) for row in self.rows]

    def _padded(self, cell: Block, width: int, column: int) -> Block:
        justify = str.ljust if self.align == "l" else str.rjust
        rule = "|" * (column in self.column_lines)
        return Block([f" {justify(line, width)} {rule}" for line in cell.lines], cell.axis)

    @staticmethod
    def _row_latex(row: Sequence[Any]) -> str:
        return "&".join(piece(cell).latex() for cell in row)

    @staticmethod
    def _cell_text(cell: Any) -> Block:
        return piece(cell).text()

    @staticmethod
    def _cell_width(cell: Any) -> float:
        return piece(cell).width()


class Grid(Array):
    """An array of exact scalars, which are written without making a piece of each."""

    def cells(self) -> list[list[Piece]]:
        return [list(map(Number, row)) for row in self.rows]

    def mapped(self, change: Callable[[Piece], Piece]) -> Piece:
        return self

    @staticmethod
    def _row_latex(row: Sequence[Any]) -> str:
        if are_ints(row):
            with suppress(ValueError):  # Python's limit on digits
                return "&".join(map(str, row))
        return "&".join(map(atoms.scalar_latex, row))

    @staticmethod
    def _cell_text(cell: Any) -> Block:
        return Block([atoms.scalar_text(cell)])

    @staticmethod
    def _cell_width(cell: Any) -> float:
        return atoms.latex_width(atoms.scalar_latex(cell), atoms.SCRIPT_SCALE)


def grid_of(table: Table, brackets: str = "[]") -> Grid:
    """The piece for a matrix."""
    return Grid(transposed(table.columns), brackets, table.row_lines, table.column_lines)


def abridged(shown: Piece) -> Piece:
    """A grid with over `MOST_LINES_SHOWN` rows or columns, cut down to its corners."""
    if not isinstance(shown, Grid) or max(shown.order) <= MOST_LINES_SHOWN:
        return shown
    rows = [_ends(row, DOTS) for row in shown.rows]
    return Array(_ends(rows, [_DOTS_DOWN] * len(rows[0])), shown.brackets)


def _ends(items: Sequence[Any], dots: Any) -> Sequence[Any]:
    if len(items) <= MOST_LINES_SHOWN:
        return items
    return [*items[:_KEPT_AT_EACH_END], dots, *items[-_KEPT_AT_EACH_END:]]
