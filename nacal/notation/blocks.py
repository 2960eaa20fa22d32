"""Matrices cut into blocks, and arrays of any objects."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any, Self, overload

from nacal.engine.steps import transposed
from nacal.errors import WrongKind
from nacal.language import quoted, tr
from nacal.notation.aliases import Cuts, Index, Selection
from nacal.notation.history import attribute
from nacal.notation.indices import cuts, key, particion
from nacal.notation.keywords import former_keywords
from nacal.notation.matrix import M0, Matrix
from nacal.notation.system import Sistema, checked_transformation, elements_of
from nacal.notation.transformation import T, checked_look
from nacal.notation.vector import Oriented, Vector, is_row, row_piece
from nacal.render.pieces import Piece
from nacal.render.tables import Array, Grid
from nacal.scalars.exact import is_integer, is_scalar


class BlockV(Oriented):
    """A vector of any objects. When all of them are scalars it is a `Vector`.

    Examples
    --------
    >>> BlockV([V1(2), 'a'])
    BlockV([Vector([1, 1]); 'a';])
    >>> BlockV([1, 2])
    Vector([1, 2])
    """

    def __new__(cls, data: Any = None, rpr: str = "columna", *_: Any, **__: Any) -> Any:
        if cls is BlockV and isinstance(data, (list, tuple, Sistema)) and all(map(is_scalar, data)):
            return Vector(data, rpr)
        return super().__new__(cls)

    def __init__(self, data: Iterable[object] = (), rpr: str = "columna") -> None:
        super().__init__(data)
        self.rpr = checked_look(rpr)

    def _kind(self) -> type[Sistema]:
        return BlockV

    def _piece(self) -> Piece:
        if is_row(self.rpr):
            return row_piece(self._items, self._lines)
        return Array([[x] for x in self], "()", self._lines)


class _Blocks(Sistema):
    """Blocks that join into one matrix, whose columns a set of numbers cuts anew."""

    lm: Any
    _joined: Callable[[], Matrix]

    @overload  # type: ignore[override]
    def __or__(self, selector: Index) -> Any: ...
    @overload
    def __or__(self, selector: Selection) -> Self: ...
    @overload
    def __or__(self, selector: Cuts) -> BlockM: ...
    def __or__(self, selector: Index | Selection | Cuts) -> Any:
        if isinstance(selector, (set, frozenset)):
            return cut(self._joined(), key(self.lm), selector)
        return super().__or__(selector)

    def __array__(self, dtype: Any = None, copy: Any = None) -> Any:
        return self._joined().__array__(dtype)


class SisMat(_Blocks):
    """A stack of matrices of one width: a column of blocks.

    Cutting its rows gives a `SisMat`, and cutting its columns a `BlockM`.

    Examples
    --------
    >>> S = SisMat([M1(1, 2), I(2)])
    >>> S|2 == I(2), Matrix(S).m
    (True, 3)
    >>> ({2}|S)|1
    Matrix([Vector([1, 1]), Vector([1, 0])])
    """

    def __init__(self, data: Iterable[Matrix] = ()) -> None:
        self._items = self._checked_like(elements_of(data))._items

    @attribute
    def lm(self) -> list[int]:
        """The heights of its blocks.

        Examples
        --------
        >>> SisMat([M1(1, 3), I(3)]).lm
        [1, 3]
        """
        return [A.m for A in self]

    @attribute
    def ln(self) -> int:
        """The width that its blocks share.

        Examples
        --------
        >>> SisMat([M1(1, 3), I(3)]).ln
        3
        """
        return self._items[0].n if self._items else 0

    def __ror__(self, selector: Index | Selection | Cuts) -> Any:
        if isinstance(selector, (set, frozenset)):
            return cut(self._joined(), selector, ())[0]
        return self | selector

    def _kind(self) -> type[Sistema]:
        return SisMat

    def _checked_like(self, given: Sequence[Any], source: Sistema | None = None) -> Self:
        if not _is_stack(given):
            raise WrongKind(
                tr("A SisMat holds matrices of one width, not {value}.", value=quoted(given))
            )
        return super()._checked_like(given)

    def _joined(self) -> Matrix:
        first, *others = self._items or [Matrix([])]
        return first.apila(others).copy()

    def _piece(self) -> Piece:
        return _block_grid(self._joined(), "()", self.lm, [])


class BlockM(_Blocks):
    """A matrix of blocks: a system of block columns.

    A set cuts after those indices: ``A|{2}``, ``{1}|A`` and ``{1,3}|A|{2}`` are block matrices.
    Cutting again on one side replaces that side's cuts, and ``Matrix(B)`` joins the blocks.

    Parameters
    ----------
    data
        A list of `SisMat` (the block columns), or a list of block rows. The rows may hold any
        objects; when all of them are scalars the result is a `Matrix`.

    Examples
    --------
    >>> B = {1}|Matrix([[1, 2, 3], [4, 5, 6]])|{2}
    >>> pinta(B)
    [[ 1  2 | 3 ]]
    [[------+---]]
    [[ 4  5 | 6 ]]
    >>> B|1|2
    Matrix([Vector([4]), Vector([5])])
    >>> Matrix(BlockM([[I(1), M0(1)], [M0(1), I(1)]])) == I(2)
    True
    """

    _row_lines: frozenset[int] = frozenset()

    def __new__(cls, data: Any = None, *_: Any, **__: Any) -> Any:
        if cls is BlockM and isinstance(data, (list, tuple, Sistema)) and len(data):
            lines = [x for x in data if isinstance(x, (list, tuple, Sistema))]
            if len(lines) == len(data) and all(is_scalar(x) for line in lines for x in line):
                return Matrix(data)
        return super().__new__(cls)

    def __init__(self, data: Iterable[Iterable[object]] = ()) -> None:
        lines = elements_of(data)
        if all(isinstance(line, (SisMat, BlockV, Vector)) for line in lines):
            self._items = self._checked_like(lines)._items
        else:
            self._items = _block_columns(transposed(_rectangular(lines)))

    @attribute
    def m(self) -> int:
        """The number of its block rows.

        Examples
        --------
        >>> ({1, 2}|I(3)).m
        3
        """
        return len(self._items[0]) if self._items else 0

    @attribute
    def lm(self) -> list[int]:
        """The heights of its block rows.

        Examples
        --------
        >>> ({1}|I(3)).lm
        [1, 2]
        """
        return self._stacks()[0].lm if self._items else []

    @attribute
    def ln(self) -> list[int]:
        """The widths of its block columns.

        Examples
        --------
        >>> (I(3)|{2}).ln
        [2, 1]
        """
        return [stack.ln for stack in self._stacks()]

    def cele(self, cortes: Iterable[int] = ()) -> Self:
        """Draw lines after those block rows, and return it. Matrices that fit always have them.

        Examples
        --------
        >>> pinta(BlockM([['a'], ['b']]).cele({1}))
        [ a ]
        [---]
        [ b ]
        """
        self._row_lines = cuts(cortes, self.m)
        return self

    @former_keywords("apila")
    def apila(self, B: Blocks, c: int = 0, marcas: int = False) -> Self:
        """Its block rows over those of `B`, or of each of a list. A true `c` draws lines between.

        Examples
        --------
        >>> (I(2)|{1}).apila(M1(1, 2)|{1}).lm
        [2, 1]
        """
        return ~(~self).junta([~below for below in _block_matrices(B)], c, marcas)

    def extDiag(self, B: Blocks, c: int = 0, marcas: int = False) -> Self:
        """Its blocks, and then those of `B` or of each of a list, along a diagonal of blocks.

        Examples
        --------
        >>> pinta((M1(1, 2)|{1}).extDiag(I(1)))
        [[ 1 | 1 | 0 ]]
        [[---+---+---]]
        [[ 0 | 0 | 1 ]]
        """
        joined = self.fullcopy()
        for later in _block_matrices(B):
            left = joined.apila(_zeros(later, joined), c, marcas)
            joined = left.concatena(_zeros(joined, later).apila(later), c, marcas)
        return joined

    def __ror__(self, selector: Index | Selection | Cuts) -> BlockM:
        if isinstance(selector, (set, frozenset)):
            return cut(self._joined(), selector, key(self.ln))
        return self._like(
            stack | ([selector] if is_integer(selector) else selector) for stack in self
        )

    def __rand__(self, t: T) -> Self:
        backwards = ~checked_transformation(t)
        self._items[:] = [stack.fullcopy() & backwards for stack in self]
        return self

    def __invert__(self) -> Self:
        rows = [[~x if isinstance(x, Matrix) else x for x in stack] for stack in self]
        transpose = self._like(_block_columns(transposed(rows)))
        transpose._row_lines, transpose._lines = self._lines, self._row_lines
        return transpose

    def _kind(self) -> type[Sistema]:
        return BlockM

    def _checked_like(self, given: Sequence[Any], source: Sistema | None = None) -> Self:
        made = self._like(_block_columns(_rectangular(given)))
        if all(isinstance(column, SisMat) for column in given):
            made._stacks()
        if source is not None:
            made._row_lines = self._row_lines | getattr(source, "_row_lines", frozenset())
        return made

    def _times_on_the_left(self, left: Sistema) -> Any:
        if not isinstance(left, BlockM):
            return super()._times_on_the_left(left)
        return cut(left._joined() * self._joined(), key(left.lm), key(self.ln))

    def _stacks(self) -> list[SisMat]:
        """Its columns, which must be matrices that fit together."""
        if not all(isinstance(column, SisMat) for column in self):
            raise ValueError(
                tr(
                    "The blocks must be matrices, of one height in each row and one width in "
                    "each column."
                )
            )
        return self._items

    def _joined(self) -> Matrix:
        return Matrix([]).junta([stack._joined() for stack in self._stacks()])

    def _piece(self) -> Piece:
        if all(isinstance(column, SisMat) for column in self):
            return _block_grid(self._joined(), "[[]]", self.lm, self.ln)
        return Array(transposed(self._items), "[]", self._row_lines, self._lines)


#: One block matrix or several. A `Matrix` stands for a single block.
Blocks = BlockM | Matrix | Iterable[BlockM | Matrix]


def cut(A: Matrix, rows: Iterable[int], columns: Iterable[int]) -> BlockM:
    """`A` cut after those rows and columns."""
    heights, widths = particion(rows, A.m), particion(columns, A.n)
    return BlockM([SisMat([i | A | j for i in heights]) for j in widths])


def _block_matrices(given: Any) -> list[BlockM]:
    several = given if isinstance(given, (list, tuple)) else [given]
    if not all(isinstance(B, (BlockM, Matrix)) for B in several):
        raise WrongKind(
            tr("A matrix or a list of matrices is needed, not {value}.", value=quoted(given))
        )
    return [B if isinstance(B, BlockM) else BlockM([[B]]) for B in several]


def _zeros(rows: BlockM, columns: BlockM) -> BlockM:
    """Null blocks with the rows of one and the columns of the other; 0 where they have no size."""
    if all(isinstance(column, SisMat) for column in (*rows, *columns)):
        return BlockM([[M0(m, n) for n in columns.ln] for m in rows.lm])
    return rows._like(_block_columns([[0] * rows.m for _ in columns]))


def _is_stack(blocks: Sequence[Any]) -> bool:
    return all(isinstance(A, Matrix) for A in blocks) and len({A.n for A in blocks}) <= 1


def _rectangular(lines: Sequence[Any]) -> list[list[Any]]:
    lists = list(map(elements_of, lines))
    if len(lengths := sorted(set(map(len, lists)))) > 1:
        raise ValueError(
            tr(
                "The array is not rectangular: it has lines of {short} and of {long} blocks.",
                short=lengths[0],
                long=lengths[-1],
            )
        )
    return lists


def _block_columns(columns: list[list[Any]]) -> list[Any]:
    """Each column as a `SisMat` if all the blocks fit together, and otherwise as a `BlockV`."""
    fit = all(map(_is_stack, columns)) and len({tuple(A.m for A in c) for c in columns}) <= 1
    if fit:
        return list(map(SisMat, columns))
    return [object.__new__(BlockV)._checked_like(column) for column in columns]


def _block_grid(A: Matrix, brackets: str, heights: list[int], widths: list[int]) -> Piece:
    return Grid(transposed(A._columns()), brackets, frozenset(key(heights)), frozenset(key(widths)))
