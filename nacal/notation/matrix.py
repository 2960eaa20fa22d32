"""Matrices: systems of columns."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import TYPE_CHECKING, Any, Self, overload

from nacal.engine import answers, steps
from nacal.engine.record import Table
from nacal.engine.steps import Step
from nacal.errors import WrongKind
from nacal.language import quoted, tr
from nacal.notation import indices
from nacal.notation.aliases import Cuts, Index, MatrixLike, ScalarLike, Selection
from nacal.notation.arithmetic import combined_columns, misfit, modulus_of
from nacal.notation.arrays import array_of
from nacal.notation.history import attribute
from nacal.notation.properties import MatrixProperties
from nacal.notation.reading import read_matrix
from nacal.notation.shortcuts import MatrixShortcuts
from nacal.notation.stacking import Stacking
from nacal.notation.system import Sistema, checked_transformation
from nacal.notation.transformation import T
from nacal.notation.vector import Vector, residues
from nacal.render.atoms import scalar_repr
from nacal.render.pieces import Piece
from nacal.render.tables import grid_of
from nacal.scalars.exact import Columns, Scalar, is_integer, to_sympy
from nacal.scalars.fields import checked_modulus, common_modulus
from nacal.settings import is_classic

if TYPE_CHECKING:
    from nacal.notation.blocks import BlockM


class Matrix(Stacking, MatrixProperties, MatrixShortcuts, Sistema):
    """A system of columns of one height.

    ``A|j`` is column `j`, ``i|A`` is row `i`, and ``~A`` is the transpose. With a set, ``A|{2}``
    and ``{1}|A`` cut it into blocks.

    Parameters
    ----------
    data
        A list of `Vector` gives the columns. A list of lists, tuples or plain systems gives the
        rows. A matrix (also SymPy's or NumPy's) is copied, and a `BlockM` or `SisMat` is joined.
    modulo
        A prime p, for a matrix over GF(p).

    Examples
    --------
    >>> A = Matrix([[1, 2], [3, 4]])
    >>> A == Matrix([Vector([1, 3]), Vector([2, 4])])
    True
    >>> A|2, 2|A, 2|A|1
    (Vector([2, 4]), Vector([3, 4]), 3)
    >>> A * Vector([1, -1]) == (A|1) - (A|2)
    True
    >>> print(A * ~A)
    | 5 11|
    |11 25|
    >>> A**-1 * A == I(2)
    True
    >>> print(Matrix([[1, 2], [3, 4]], modulo=5) ** -1)
    |3 1|
    |4 2|
    """

    def __init__(self, data: MatrixLike = (), modulo: int | None = None) -> None:
        table, self._height_if_empty = read_matrix(data)
        columns, modulus, self._row_lines, self._lines = table
        if modulo is not None or modulus is not None:
            modulus = common_modulus(checked_modulus(modulo), modulus)
            columns = [residues(column, modulus) for column in columns]
        self._items, self._modulus = [Vector._of(column, modulus) for column in columns], modulus

    @classmethod
    def _of(cls, columns: Columns, modulus: int | None = None, height: int = 0) -> Self:
        """A matrix that takes over lists of exact scalars. `height` counts if there are none."""
        made = object.__new__(cls)
        made._items = [Vector._of(column, modulus) for column in columns]
        made._modulus, made._height_if_empty = modulus, height
        return made

    @attribute
    def m(self) -> int:
        """The number of its rows.

        Examples
        --------
        >>> M0(2, 3).m
        2
        """
        return self._height()

    if TYPE_CHECKING:

        @overload  # type: ignore[override]
        def __mul__(self, other: Vector) -> Vector: ...
        @overload
        def __mul__(self, other: ScalarLike | Matrix) -> Self: ...
        def __mul__(self, other: Any) -> Any: ...

        __matmul__ = __mul__  # type: ignore[assignment]

        @overload
        def __getitem__(self, k: Index) -> Vector: ...
        @overload
        def __getitem__(self, k: slice) -> list[Vector]: ...
        def __getitem__(self, k: Any) -> Any: ...
        def __iter__(self) -> Iterator[Vector]: ...

    def __setitem__(self, k: Index | slice, value: Any) -> None:
        given = list(value) if isinstance(k, slice) else [value]
        checked = self._checked_like([*self._items[:1], *given])
        if checked._modulus != self._modulus:
            raise ValueError(
                tr("A column modulo {p} does not fit a matrix with no modulus.", p=checked.modulo)
            )
        columns = checked._items[len(checked) - len(given) :]
        self._items[indices.existing(k, len(self))] = (
            columns if isinstance(k, slice) else columns[0]
        )
        self._changed()

    @overload  # type: ignore[override]
    def __or__(self, selector: Index) -> Vector: ...
    @overload
    def __or__(self, selector: Selection) -> Self: ...
    @overload
    def __or__(self, selector: Cuts) -> BlockM: ...
    def __or__(self, selector: Any) -> Any:
        if isinstance(selector, (set, frozenset)):
            from nacal.notation.blocks import cut

            return cut(self, (), selector)
        return super().__or__(selector)

    @overload
    def __ror__(self, selector: Index) -> Vector: ...
    @overload
    def __ror__(self, selector: Selection) -> Self: ...
    @overload
    def __ror__(self, selector: Cuts) -> BlockM: ...
    def __ror__(self, selector: Any) -> Any:
        if isinstance(selector, (set, frozenset)):
            from nacal.notation.blocks import cut

            return cut(self, selector, ())
        if is_integer(selector):
            i = indices.position(selector, self._height())
            return Vector._of([v._elements()[i] for v in self._elements()], self._modulus, "fila")
        rows = indices.positions(selector, self._height())
        return self._holding([[c[i] for i in rows] for c in self._columns()], len(rows))

    def __rand__(self, t: T) -> Self:
        step = checked_transformation(t)._within(self._height())[::-1]
        rows = steps.transposed(self._columns(), self._height())
        rows = steps.transformed(rows, step, self._modulus)
        self._assign(steps.transposed(rows, len(self)))
        self._changed()
        return self

    def __array__(self, dtype: Any = None, copy: Any = None) -> Any:
        entries = [to_sympy(x) for row in steps.transposed(self._columns()) for x in row]
        return array_of(entries, (self._height(), len(self)), dtype)

    def __repr__(self) -> str:
        if is_classic() and self._height():
            rows = steps.transposed(self._columns(), self._height())
            lines = [f"[{', '.join(map(scalar_repr, row))}]" for row in rows]
        else:
            lines = [repr(Vector._of(column)) for column in self._columns()]
        return f"Matrix([{', '.join(lines)}]{self._modulus_repr()})"

    def __str__(self) -> str:
        rows = [list(map(scalar_repr, row)) for row in steps.transposed(self._columns())]
        width = max((len(entry) for row in rows for entry in row), default=0)
        return "\n".join(f"|{' '.join(x.rjust(width) for x in row)}|" for row in rows) or "||"

    def _piece(self) -> Piece:
        return grid_of(self._table())

    def _table(self) -> Table:
        """A snapshot."""
        return Table(self._columns(), self._modulus, self._row_lines, self._lines)

    def _kind(self) -> type[Sistema]:
        return Matrix

    def _admit(self, x: Any) -> Vector:
        return Vector(x, "columna", self._modulus)

    def _elements(self) -> list[Vector]:
        # Columns are live, and so is `lista`: either may have been given another shape.
        for k, column in enumerate(self._items):
            if not isinstance(column, Vector) or len(column._items) != len(self._items[0]._items):
                raise ValueError(
                    tr(
                        "Column {j} is {value}, not a Vector of {m} entries.",
                        j=k + 1,
                        value=quoted(column),
                        m=self._height(),
                    )
                )
        return self._items

    def _columns(self) -> Columns:
        return [column._scalars() for column in self._elements()]

    def _like(self, stored: Iterable[Vector]) -> Self:
        made = super()._like(stored)
        made._modulus, made._height_if_empty = self._modulus, self._height()
        return made

    def _checked_like(self, given: Sequence[Any], source: Sistema | None = None) -> Self:
        if isinstance(source, Vector):
            raise WrongKind(tr("To add a vector as one more column, use amplia."))
        for column in given:
            if not isinstance(column, (Vector, list, tuple)):
                raise WrongKind(tr("A column is a Vector, not {value}.", value=quoted(column)))
        checked = Matrix([v if isinstance(v, Vector) else Vector(v) for v in given], self._modulus)
        made = self._like(checked._items)
        made._modulus = checked._modulus
        if source is not None:
            made._row_lines = self._row_lines | getattr(source, "_row_lines", frozenset())
        return made

    def _redrawn(self, other: Self) -> Self:
        other._row_lines = self._row_lines
        return super()._redrawn(other)

    def _refilled(self, scalars: Iterator[Scalar]) -> Self:
        height = self._height()
        return self._redrawn(self._holding([list(islice(scalars, height)) for _ in self], height))

    def _scalars(self) -> list[Scalar]:
        return [x for column in self._elements() for x in column._elements()]

    def _equals(self, other: Self) -> bool:
        return self._height() == other._height() and super()._equals(other)

    def _combined(self, systems: Sequence[Matrix], weights: Sequence[Scalar]) -> Self:
        modulus = modulus_of(*systems)
        columns = combined_columns([A._columns() for A in systems], weights, modulus)
        return self._holding(columns, self._height(), modulus)

    def _times_on_the_left(self, left: Sistema) -> Any:
        if len(left) != self._height():
            raise misfit(left, self)
        modulus = modulus_of(left, self)
        if isinstance(left, Matrix):
            columns = answers.product(left._columns(), self._columns(), left._height(), modulus)
            return left._holding(columns, left._height(), modulus)
        if isinstance(left, Vector):
            columns = answers.product(left._columns(), self._columns(), 1, modulus)
            return Vector._of([column[0] for column in columns], modulus, "fila")
        return left._like([left * column for column in self])

    def _assign(self, columns: Columns) -> None:
        for column, scalars in zip(self._items, columns, strict=True):
            column._assign(scalars)

    def _become(self, other: Self) -> None:
        self._assign(other._columns())

    def _transform(self, step: Step) -> None:
        self._assign(steps.transformed(self._columns(), step, self._modulus))


def M0(m: int, n: int | None = None) -> Matrix:
    """The matrix of zeros with `m` rows and `n` columns (`m` if it is left out).

    Examples
    --------
    >>> print(M0(1, 3))
    |0 0 0|
    """
    return _constant(0, m, n)


def M1(m: int, n: int | None = None) -> Matrix:
    """The matrix of ones with `m` rows and `n` columns (`m` if it is left out).

    Examples
    --------
    >>> print(M1(2))
    |1 1|
    |1 1|
    """
    return _constant(1, m, n)


def I(n: int) -> Matrix:  # noqa: E743
    """The identity matrix of order `n`. The imaginary unit is ``sympy.I``.

    Examples
    --------
    >>> print(I(2))
    |1 0|
    |0 1|
    """
    n, _ = indices.checked_order(n, n)
    return Matrix._of([[0] * j + [1] + [0] * (n - j - 1) for j in range(n)])


def as_matrix(data: MatrixLike) -> Matrix:
    """`data` itself if it is a matrix, and otherwise the matrix that it makes."""
    return data if isinstance(data, Matrix) else Matrix(data)


def _constant(value: int, m: int, n: int | None) -> Matrix:
    m, n = indices.checked_order(m, m if n is None else n)
    return Matrix._of([[value] * m for _ in range(n)], None, m)
