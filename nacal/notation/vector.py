"""Vectors: systems of scalars."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import islice
from typing import TYPE_CHECKING, Any, Self, overload

import sympy

from nacal.engine import answers, steps
from nacal.engine.steps import Step
from nacal.errors import NoExiste, WrongKind
from nacal.language import quoted, tr
from nacal.notation import short_pages
from nacal.notation.aliases import Index, ScalarLike, VectorLike
from nacal.notation.arithmetic import combination, combined_columns, misfit, modulus_of
from nacal.notation.arrays import array_of
from nacal.notation.indices import checked_order, existing
from nacal.notation.lengths import divided_by_lengths
from nacal.notation.of_scalars import OfScalars
from nacal.notation.rewriting import Change
from nacal.notation.system import Sistema, elements_of
from nacal.notation.transformation import checked_look
from nacal.render.atoms import scalar_repr
from nacal.render.output import show_work
from nacal.render.pieces import COMMA, Fence, Formula, Number, Piece, Row
from nacal.render.tables import Grid
from nacal.scalars import operations
from nacal.scalars.exact import Scalar, exact, exact_list, from_sympy, is_scalar, to_sympy
from nacal.scalars.fields import Residues, check_has_lengths, checked_modulus, common_modulus
from nacal.scalars.sums import rational_content
from nacal.settings import is_classic

if TYPE_CHECKING:
    from nacal.notation.matrix import Matrix

_AS_ROW = ("fila", "h")


class Oriented(Sistema):
    """A system that is shown as a column or as a row."""

    rpr = "columna"

    def repre(self, rpr: str = "columna") -> Self:
        """A copy shown as a row (``'fila'`` or ``'h'``) or a column (``'columna'`` or ``'v'``).

        Examples
        --------
        >>> pinta(Vector([1, 2]).repre('h'))
        (1, 2,)
        """
        twin = self.fullcopy()
        twin.rpr = checked_look(rpr)
        return twin

    def _like(self, stored: Iterable[Any]) -> Self:
        made = super()._like(stored)
        made.rpr, made._modulus = self.rpr, self._modulus
        return made


class Vector(OfScalars, Oriented):
    """A system of scalars.

    A scalar is an ``int``, ``Fraction``, ``Decimal``, ``float``, ``complex``, NumPy number or SymPy
    expression. A float means what was typed, so ``0.1`` is 1/10. Entries are read back as SymPy
    objects.

    Parameters
    ----------
    data
        A list, a tuple, a system, or a NumPy or SymPy vector.
    rpr
        ``'fila'`` or ``'h'`` shows it as a row, and any other word as a column. That changes its
        look and nothing else.
    modulo
        A prime p, for a vector over GF(p).

    Examples
    --------
    >>> v = Vector([2, 0.5, 1/3])
    >>> v
    Vector([2, 1/2, 1/3])
    >>> v|1, 2|v, v|[3, 1]
    (2, 1/2, Vector([1/3, 2]))
    >>> print(6*v - V1(3))
    (11, 2, 1,)
    >>> v * Vector([1, 2, 3])
    4
    >>> Vector([7, -1, 0.5], modulo=5)
    Vector([2, 4, 3], modulo=5)
    """

    # Entries are kept native for speed, until `lista` hands the list to a user.
    _is_exposed = False

    def __init__(
        self, data: VectorLike = (), rpr: str | None = None, modulo: int | None = None
    ) -> None:
        if is_scalar(data):
            raise WrongKind(tr("Put the components in a list, as in Vector([1, 2, 3])."))
        if isinstance(data, Vector):
            self.rpr, self._lines = data.rpr, data._lines
        if rpr is not None:
            self.rpr = checked_look(rpr)
        given = data._modulus if isinstance(data, Sistema) else None
        self._modulus = common_modulus(checked_modulus(modulo), given)
        scalars = data._scalars() if isinstance(data, Vector) else exact_list(_entries_of(data))
        self._items = residues(scalars, self._modulus)

    @staticmethod
    def _of(scalars: list[Scalar], modulus: int | None = None, rpr: str = "columna") -> Vector:
        """A vector that takes over a list of exact scalars."""
        made = object.__new__(Vector)
        made._items, made._modulus, made.rpr = scalars, modulus, rpr
        return made

    def diag(self) -> Matrix:
        """The diagonal matrix with these entries.

        Examples
        --------
        >>> print(Vector([2, 3]).diag())
        |2 0|
        |0 3|
        """
        from nacal.notation.matrix import Matrix

        n, _ = checked_order(len(self), len(self))
        columns = [[0] * j + [x] + [0] * (n - j - 1) for j, x in enumerate(self._elements())]
        return Matrix._of(columns, self._modulus)

    def norma(self, *, rep: int = 0) -> sympy.Expr:
        """Its length. Complex entries are conjugated, and a symbol with no assumptions is real.

        Examples
        --------
        >>> Vector([3, 4]).norma(), Vector([1, sympy.I]).norma(), Vector([a, 0]).norma()
        (5, sqrt(2), Abs(a))
        """
        if rep:
            show_work(short_pages.length_page(self), rep)
        return to_sympy(operations.square_root(from_sympy(self._conjugate() * self)))

    def normalizado(self, *, rep: int = 0) -> Self:
        """The vector of length 1 that points the same way.

        Examples
        --------
        >>> Vector([1, 1]).normalizado()
        Vector([sqrt(2)/2, sqrt(2)/2])
        """
        if self._conjugate().es_nulo():
            raise NoExiste(tr("A zero vector cannot be normalised."))
        whole = self * math.lcm(*(rational_content(x).q for x in self))
        length = whole.norma()
        if operations.has_root_of_a_sum(length):  # which reads better left in the denominator
            unit = self._like(from_sympy(x / length) for x in whole)
        else:
            unit = whole / length
        return divided_by_lengths(unit, [self], partial(short_pages.unit_page, self.copy()), rep)

    if TYPE_CHECKING:

        @overload  # type: ignore[override]
        def __mul__(self, other: ScalarLike | Matrix) -> Self: ...
        @overload
        def __mul__(self, other: Vector) -> sympy.Expr: ...
        def __mul__(self, other: Any) -> Any: ...

    def __iter__(self) -> Iterator[sympy.Expr]:
        return map(to_sympy, self._elements())

    def __getitem__(self, k: Index | slice) -> Any:
        found = self._elements()[existing(k, len(self))]
        return list(map(to_sympy, found)) if isinstance(k, slice) else to_sympy(found)

    def __setitem__(self, k: Index | slice, value: Any) -> None:
        scalars = self._scalars()
        admitted = list(map(self._admit, value)) if isinstance(k, slice) else self._admit(value)
        scalars[existing(k, len(self))] = admitted
        self._assign(scalars)
        self._changed()

    def __array__(self, dtype: Any = None, copy: Any = None) -> Any:
        return array_of(list(self), (len(self),), dtype)

    def __repr__(self) -> str:
        return f"Vector([{', '.join(map(scalar_repr, self._elements()))}]{self._modulus_repr()})"

    def __str__(self) -> str:
        last = "," if self._items and not is_classic() else ""
        return f"({', '.join(map(scalar_repr, self._elements()))}{last})"

    def _piece(self) -> Piece:
        if is_row(self.rpr):
            return row_piece(list(map(Number, self._elements())), self._lines)
        return Grid([[x] for x in self._elements()], "()", self._lines)

    def _conjugate(self) -> Self:
        """Its complex conjugate, for norms and inner products."""
        check_has_lengths(self._modulus)
        return self._mapped(operations.conjugate)

    def _kind(self) -> type[Sistema]:
        return Vector

    def _admit(self, x: Any) -> Scalar:
        return residues([exact(x)], self._modulus)[0]

    def _exposed(self) -> list[Any]:
        self._items[:] = list(self)
        self._is_exposed = True
        return self._items

    def _elements(self) -> list[Scalar]:
        return list(map(self._admit, self._items)) if self._is_exposed else self._items

    def _assign(self, scalars: Iterable[Scalar]) -> None:
        self._items[:] = map(to_sympy, scalars) if self._is_exposed else scalars

    def _checked_like(self, given: Sequence[Any], source: Sistema | None = None) -> Self:
        return self._in_modulus(exact_list(given), modulus_of(self, source or self))

    def _in_modulus(self, scalars: list[Scalar], modulus: int | None) -> Self:
        made = self._like(residues(scalars, modulus))
        made._modulus = modulus
        return made

    def _scalars(self) -> list[Scalar]:
        return self._elements() if self._is_exposed else self._items.copy()

    _copies = _scalars

    def _refilled(self, scalars: Iterator[Scalar]) -> Self:
        return self._redrawn(self._like(islice(scalars, len(self))))

    def _mapped(self, change: Change) -> Self:
        return self._redrawn(self._like(map(change, self._elements())))

    def _become(self, other: Self) -> None:
        self._assign(other._items)

    def _combined(self, systems: Sequence[Vector], weights: Sequence[Scalar]) -> Self:
        modulus = modulus_of(*systems)
        (scalars,) = combined_columns([[v._elements()] for v in systems], weights, modulus)
        return self._in_modulus(scalars, modulus)

    def _times_on_the_left(self, left: Sistema) -> Any:
        if len(left) != len(self):
            raise misfit(left, self)
        modulus, weights = modulus_of(left, self), self._elements()
        if hasattr(left, "_height"):
            (column,) = answers.product(left._columns(), [weights], left._height(), modulus)
            return Vector._of(column, modulus)
        terms = left._in_one_field(modulus) if modulus else left
        return combination(terms._elements(), weights, modulus) if left else sympy.S.Zero

    def _transform(self, step: Step) -> None:
        columns = steps.transformed([[x] for x in self._elements()], step, self._modulus)
        self._assign([column[0] for column in columns])


def V0(n: int, rpr: str = "columna") -> Vector:
    """The vector of `n` zeros.

    Examples
    --------
    >>> V0(3)
    Vector([0, 0, 0])
    """
    return Vector([0] * checked_order(n)[0], rpr)


def V1(n: int, rpr: str = "columna") -> Vector:
    """The vector of `n` ones.

    Examples
    --------
    >>> V1(2)
    Vector([1, 1])
    """
    return Vector([1] * checked_order(n)[0], rpr)


def residues(scalars: list[Scalar], modulus: int | None) -> list[Scalar]:
    """The scalars as numbers from 0 to p - 1, or as they are if there is no modulus."""
    if modulus is None:
        return scalars
    return list(map(int, map(Residues(modulus).enter, scalars)))


def is_row(rpr: str) -> bool:
    """Whether `rpr` asks for a row."""
    return rpr in _AS_ROW


def row_piece(entries: Sequence[Any], lines: frozenset[int]) -> Piece:
    """A row between round brackets, with a comma after each entry, or classically between them."""
    seam, last = Formula(r",\ \big|\ ", ", | "), Formula("" if is_classic() else ",")
    marks = [seam if k in lines else COMMA for k in range(1, len(entries))] + [last]
    return Fence("(", (Row(x, mark) for x, mark in zip(entries, marks, strict=False)), ")")


def _entries_of(data: Any) -> list[Any]:
    if isinstance(data, str):
        raise WrongKind(
            tr(
                "Text is read by lee_matriz: write {call}.",
                call=f"lee_matriz({quoted(data)}).vec()",
            )
        )
    shape = getattr(data, "shape", ())
    if len(shape) == 2 and 1 in shape:
        return list(data if isinstance(data, sympy.MatrixBase) else data.flat)
    if len(shape) > 1:
        raise WrongKind(
            tr("An array of shape {shape} is not a vector.", shape="x".join(map(str, shape)))
        )
    return elements_of(data)
