"""What can be read off a matrix at once: its shape, diagonal, rank and powers."""

import operator
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Self

import sympy

from nacal.engine import answers, steps, verdicts
from nacal.errors import MatrizSingular
from nacal.language import quoted, tr
from nacal.language.notices import called_by_user, warn_once
from nacal.notation import short_pages, shortcuts
from nacal.notation.aliases import ScalarLike
from nacal.notation.history import attribute
from nacal.notation.indices import check_exponent
from nacal.notation.of_scalars import OfScalars
from nacal.notation.vector import V1, Vector
from nacal.notation.work import gathers, inherits_assumptions, refusal, worked
from nacal.render.chains import assuming
from nacal.render.output import show_work
from nacal.render.page import Page
from nacal.scalars.assumptions import so_far
from nacal.scalars.exact import Columns, parts_of, symbols_in, to_sympy
from nacal.scalars.fields import RATIONALS, in_their_field
from nacal.scalars.signs import may_vanish

#: A power is refused when a factor of it takes more bits than this to write one entry.
MOST_BITS_IN_A_POWER = 2**21
MOST_BITS_IN_A_SYMBOLIC_POWER = 2**14


class Rank(int):
    """An integer that can also be called, for the two spellings ``A.rango`` and ``A.rango()``."""

    _of: "MatrixProperties"

    def __call__(self, *, rep: int = 0, filas: bool = False) -> int:
        return self._of.rg(rep=rep, filas=filas) if rep else int(self)


class MatrixProperties(OfScalars):
    """The shape of a `Matrix`, and the methods that need no steps."""

    _row_lines: frozenset[int] = frozenset()
    _height_if_empty = 0

    @attribute
    def rango(self) -> Rank:
        """Its rank, spelled either ``A.rango`` or ``A.rango()``.

        Examples
        --------
        >>> M1(3).rango, M1(3).rango()
        (1, 1)
        """
        rank = Rank(self.rg())
        rank._of = self.copy()
        if called_by_user():
            _warn_of_special_values(self, rank)
        return rank

    def rg(self, *, rep: int = 0, filas: bool = False) -> int:
        """Its rank; with parameters, for all but some special values, which a warning names.

        `rep` shows the elimination that finds it, by rows if `filas`.

        Examples
        --------
        >>> Matrix([[0.1, 0.2, 0.3], [0.4, 0.5, 0.6], [0.7, 0.8, 0.9]]).rg()
        2
        """
        if rep:
            shortcuts.show_rank(self, rep, filas)
        rank = answers.rank(self._columns(), self._modulus)
        if not rep and called_by_user():
            _warn_of_special_values(self, rank)
        return rank

    def diag(self) -> Vector:
        """The vector of its diagonal entries.

        Examples
        --------
        >>> Matrix([[1, 2, 3], [4, 5, 6]]).diag()
        Vector([1, 5])
        """
        columns = self._columns()[: self._height()]
        return Vector._of([column[j] for j, column in enumerate(columns)], self._modulus)

    def traza(self, *, rep: int = 0) -> sympy.Expr:
        """The sum of the diagonal of a square matrix.

        Examples
        --------
        >>> Matrix([[1, 2], [3, 4]]).traza()
        5
        """
        trace = self.diag() * V1(square_order(self))
        if rep:
            show_work(short_pages.trace_page(self), rep)
        return trace

    def es_cuadrada(self) -> bool:
        """Whether it has as many rows as columns.

        Examples
        --------
        >>> M0(2, 3).es_cuadrada()
        False
        """
        return self._height() == len(self)

    def es_simetrica(self) -> bool:
        """Whether it is its own transpose.

        Examples
        --------
        >>> Matrix([[1, 2], [2, 5]]).es_simetrica()
        True
        """
        return self == ~self

    def es_singular(self) -> bool:
        """Whether a square matrix has no inverse.

        Examples
        --------
        >>> M1(2).es_singular()
        True
        """
        is_singular = square_order(self) > self.rg()
        if not is_singular and called_by_user():
            _warn_of_special_values(self, len(self))
        return is_singular

    def es_invertible(self) -> bool:
        """Whether it is square and has an inverse.

        Examples
        --------
        >>> I(2).es_invertible(), M1(2, 3).es_invertible()
        (True, False)
        """
        is_invertible = self.es_cuadrada() and not self.es_singular()
        if is_invertible and called_by_user():
            _warn_of_special_values(self, len(self))
        return is_invertible

    def es_triangularSup(self) -> bool:
        """Whether all the entries below its diagonal are zero.

        Examples
        --------
        >>> Matrix([[1, 2], [0, 3]]).es_triangularSup()
        True
        """
        below = [x for j, column in enumerate(self._columns()) for x in column[j + 1 :]]
        return Vector._of(below).es_nulo()

    def es_triangularInf(self) -> bool:
        """Whether all the entries above its diagonal are zero.

        Examples
        --------
        >>> Matrix([[1, 2], [0, 3]]).es_triangularInf()
        False
        """
        return (~self).es_triangularSup()

    def es_triangular(self) -> bool:
        """Whether it is upper or lower triangular.

        Examples
        --------
        >>> Matrix([[1, 0], [2, 3]]).es_triangular()
        True
        """
        return self.es_triangularSup() or self.es_triangularInf()

    def es_diagonal(self) -> bool:
        """Whether all the entries off its diagonal are zero.

        Examples
        --------
        >>> I(3).es_diagonal()
        True
        """
        return self.es_triangularSup() and self.es_triangularInf()

    @inherits_assumptions
    def __pow__(self, k: ScalarLike) -> Self:
        if isinstance(k, sympy.Expr) and k.free_symbols:
            return shortcuts.closed_power(self, k)
        check_exponent(k)
        exponent = operator.index(k)  # type: ignore[arg-type]
        return self._power(exponent) if exponent >= 0 else self._negative_power(exponent)

    @gathers
    def _negative_power(self, k: int) -> Self:
        power, assumed = self._inverse()._power(k), so_far()
        aside = partial(shortcuts.negative_power_page, self.copy(), k, assumed)
        return worked(power, assumed=assumed, aside=aside)

    def _power(self, k: int) -> Self:
        """The power to the absolute value of `k`, by repeated squaring."""
        n, square = square_order(self), self
        power = self._holding(V1(n).diag()._columns(), n)
        for place, digit in enumerate(reversed(bin(abs(k))[2:])):
            if place:
                _check_growth(square, k)
                square = square * square
            if digit == "1":
                power = square * power
        return power

    @inherits_assumptions
    def __invert__(self) -> Self:
        transpose = self._holding(steps.transposed(self._columns(), self._height()), len(self))
        transpose._row_lines, transpose._lines = self._lines, self._row_lines
        return transpose

    def _height(self) -> int:
        return len(self._items[0]) if self._items else self._height_if_empty

    def _size(self) -> str:
        return f"{self._height()}x{len(self)}"

    def _holding(self, columns: Columns, height: int, modulus: int | None = None) -> Self:
        """A matrix of its kind that takes over these lists of scalars."""
        modulus = modulus or self._modulus
        made = self._like(Vector._of(column, modulus) for column in columns)
        made._modulus, made._height_if_empty = modulus, height
        return made

    def _inverse(self) -> Self:
        """The inverse, without its steps."""
        n = square_order(self)
        columns = answers.inverse(self._columns(), self._modulus)
        if columns is None:
            raise singular(self, partial(shortcuts.negative_power_page, self.copy(), -1, ()))
        return self._holding(columns, n)


def square_order(A: MatrixProperties) -> int:
    """The order of a matrix that must be square."""
    if (n := len(A)) != A._height():
        raise ValueError(tr("A square matrix is needed, and this one is {size}.", size=A._size()))
    return n


def singular(A: MatrixProperties, explain: Callable[[], Page], rep: int = 0) -> ValueError:
    """The error for a square matrix that has no inverse, whatever its parameters are."""
    message = tr(
        "The matrix is singular: its rank is {rank} and its order is {order}.",
        rank=A.rg(),
        order=len(A),
    )
    return refusal(message, explain, rep, assumed=(), kind=MatrizSingular)


def _warn_of_special_values(A: MatrixProperties, rank: int) -> None:
    """Say what a rank assumes, since a bare number cannot carry it."""
    if not symbols_in(scalars := A._scalars()):
        return
    message = tr("The rank may be lower at special values of the parameters.")
    if _is_small(list(map(to_sympy, scalars))):
        with suppress(ValueError):  # a zero test may be undecided
            factors = verdicts.conditions(partial(verdicts.has_rank, rank), A._columns())
            if not (assumed := list(filter(may_vanish, factors))):
                return
            message = assuming(assumed)
    warn_once("rank", message)


def _is_small(entries: list[sympy.Expr]) -> bool:
    """Whether finding where a rank drops is quick: few entries, letters, roots and functions."""
    parts = set().union(*map(parts_of, entries))
    powers = {x for x in parts if x.is_Pow and x.exp.is_Integer and abs(x.exp) <= 6}
    generators = [x for x in parts - powers if not (x.is_Rational or x.is_Add or x.is_Mul)]
    return len(entries) <= 36 and len(generators) <= 4


def _check_growth(A: MatrixProperties, exponent: int) -> None:
    field, [entries] = in_their_field([A._scalars()], A._modulus)
    limit = MOST_BITS_IN_A_POWER if field is RATIONALS else MOST_BITS_IN_A_SYMBOLIC_POWER
    if any(field.size(x) > limit for x in entries):
        raise ValueError(
            tr("The entries of the power {k} are too long to work out.", k=quoted(exponent))
        )
