"""A matrix of closed forms, such as a power, that is too wide for the page."""

from collections.abc import Callable
from functools import lru_cache
from itertools import count

import sympy

from nacal.language import tr
from nacal.render.names import NamedMatrix, indexed
from nacal.render.pieces import EQUALS, NEW_ROW, Line, Number, Piece, Row, Text
from nacal.render.tables import Array, Grid
from nacal.scalars.exact import parts_of

_LETTERS = "mpqrsuvwcdfgh"


class EntryNames:
    """The names that one page gives to long entries. Each matrix has a letter of its own.

    Examples
    --------
    >>> pinta(Matrix([[1, 1], [1, 0]]) ** k)  # doctest: +ELLIPSIS
    [ m11  m12 ], where
    [ m12  m22 ]
    <BLANKLINE>
    m11 = ...
    """

    def __init__(self, measure: Callable[[Piece], float]) -> None:
        self.measure = measure
        self._names: dict[sympy.Expr, Piece] = {}
        self._taken: set[str] = set()

    def shortened(self, line: Piece, width: float) -> list[Piece]:
        """The whole line with names for its long entries, then a row for each name; or nothing."""
        earlier, used = set(self._names), list[list[sympy.Expr]]()
        short = self._named(line, width, used)
        if not any(used):
            return []
        # What the line ends in is told again, as it may be the answer.
        told = [x for entries in used for x in entries if x not in earlier] + used[-1]
        rows: list[Piece] = []
        for x in dict.fromkeys(told):
            rows += [NEW_ROW, Line(self._names[x], EQUALS, *Number(x).parts() or [Number(x)])]
        return [_without_stop(short), Text(tr(", where")), *rows]

    def _named(self, shown: Piece, width: float, used: list[list[sympy.Expr]]) -> Piece:
        if isinstance(shown, Grid):
            return self._grid(shown, width, used)
        before, short = len(used), shown.mapped(lambda part: self._named(part, width, used))
        return Row(*short.items) if isinstance(short, NamedMatrix) and used[before:] else short

    def _grid(self, grid: Grid, width: float, used: list[list[sympy.Expr]]) -> Piece:
        entries = [x for row in grid.rows for x in row if isinstance(x, sympy.Expr)]
        if not any(map(_has_a_symbolic_exponent, entries)) or self.measure(grid) <= width:
            return grid
        self._taken |= {str(x)[0] for x in parts_of(sympy.Tuple(*entries)) if x.is_Symbol}
        primed = (c + "'" * primes for primes in count() for c in _LETTERS)
        letter = next(c for c in primed if c not in self._taken)
        comma = "," if max(grid.order) > 9 else ""
        room = max(width / (grid.order[1] + 1), 8)
        for i, row in enumerate(grid.rows, 1):
            for j, x in enumerate(row, 1):
                if x not in self._names and self.measure(Number(x)) > room:
                    place = f"{i}{comma}{j}" if grid.order[1] > 1 else str(i)
                    self._names[x] = indexed(letter, place)
                    self._taken.add(letter)
        used.append([x for row in grid.rows for x in row if x in self._names])
        cells = [[self._names.get(x) or Number(x) for x in row] for row in grid.rows]
        return Array(cells, grid.brackets, frozenset(grid.row_lines), frozenset(grid.column_lines))


def by_entries(shown: Piece, width: float, measure: Callable[[Piece], float]) -> list[Piece]:
    """`EntryNames.shortened`, for something that is laid out on its own."""
    return EntryNames(measure).shortened(shown, width)


def _without_stop(line: Piece) -> Piece:
    if not isinstance(line, Line) or not line.items:
        return line
    *first, last = line.items
    is_stop = isinstance(last, Text) and last.words == "."
    return Line(*first) if is_stop else Line(*first, _without_stop(last))


@lru_cache(maxsize=1024)  # a chain repeats most of its entries from one matrix to the next
def _has_a_symbolic_exponent(x: sympy.Expr) -> bool:
    powers = (part for part in parts_of(x) if isinstance(part, (sympy.Pow, sympy.exp)))
    return any(power.as_base_exp()[1].free_symbols for power in powers)
