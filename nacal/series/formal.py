"""The arithmetic of series that end on one side, written once for both sides."""

from typing import Any, ClassVar, Self

import sympy

from nacal.errors import DivisionByZero, WrongKind
from nacal.language import quoted, tr
from nacal.notation.indices import check_exponent
from nacal.notation.vector import Vector
from nacal.scalars import operations
from nacal.scalars.exact import RATIONAL_TYPES, Scalar, exact, is_scalar, to_sympy
from nacal.series import terms
from nacal.series.showing import Coefficients, checked_power, pair_repr, undetermined

USUAL_TERMS = 5


class Series(Coefficients):
    """A series in rising powers of w, which is z if `_direction` is 1, and 1/z if it is -1.

    `_terms` are the coefficients from w to the power `_start` on, and the first is not zero. If the
    series `_is_cut`, they are all that is known of it, zeros included, and nothing is known from
    `_end` on. Otherwise it is a polynomial, and the last is not zero either.
    """

    _direction: ClassVar[int]

    def _read(self, coefficients: Any, index: Any, is_cut: Any) -> None:
        given = Vector(coefficients)
        if given.modulo is not None:
            raise ValueError(tr("A series cannot have coefficients modulo {p}.", p=given.modulo))
        scalars = [_plain(x) for x in given._scalars()[:: self._direction]]
        self._hold(self._direction * checked_power(index), scalars, bool(is_cut))

    def _hold(self, start: int, scalars: list[Scalar], is_cut: bool) -> None:
        places = [k for k, x in enumerate(scalars) if x != 0]
        first, last = (places[0], places[-1]) if places else (len(scalars), 0)
        self._terms = scalars[first : None if is_cut else last + 1]
        self._start, self._is_cut = start + first if places or is_cut else 0, is_cut

    @classmethod
    def _of(cls, start: int, scalars: list[Scalar], is_cut: bool = False) -> Self:
        """A series from scalars among which no zero is hidden."""
        made = object.__new__(cls)
        made._hold(start, scalars, is_cut)
        return made

    @property
    def _end(self) -> int:
        return self._start + len(self._terms)

    @property
    def _is_zero(self) -> bool:
        return not (self._terms or self._is_cut)

    def inversa(self, num_terminos: int = USUAL_TERMS) -> Self:
        """The first terms of its inverse among the series of its own kind.

        The inverse of a single term is exact, and any other is cut short. For a short polynomial
        the number of operations is in proportion to `num_terminos`.

        Raises
        ------
        ValueError
            If it is zero, or is cut short with fewer than `num_terminos` known terms.

        Examples
        --------
        >>> SerieConPrincipio([1, -a], 0).inversa(3)
        (0, [1, a, a**2])
        >>> SerieConFinal([1, -a], 1).inversa(3)
        (-1, [-1/a**3, -1/a**2, -1/a])
        """
        count = terms.checked_count(num_terminos)
        if self._is_zero:
            raise DivisionByZero(tr("The zero series has no inverse."))
        if self._is_cut and count > len(self._terms):
            raise ValueError(
                tr(
                    "The series is cut short, and determines {known} terms of its inverse, "
                    "not {count}.",
                    known=len(self._terms),
                    count=count,
                )
            )
        is_cut = self._is_cut or len(self._terms) > 1
        return self._of(
            -self._start, terms.quotient([1], self._terms, count if is_cut else 1), is_cut
        )

    def subs(self, sust: Any, valor: Any = None) -> Self:
        """The series with values for its parameters: a pair, a list of pairs or a dictionary.

        Raises
        ------
        ValueError
            If a coefficient is not defined at those values.

        Examples
        --------
        >>> SerieConPrincipio([1, -a]).inversa(3).subs((a, 0.8))
        (0, [1, 4/5, 16/25])
        """
        pairs = operations.substitutions(sust, valor)
        scalars = [operations.substitute(x, pairs) for x in self._terms]
        return self._of(self._start, scalars, self._is_cut)

    def __getitem__(self, k: Any) -> sympy.Expr:
        place = self._direction * checked_power(k) - self._start
        if self._is_cut and place >= len(self._terms):
            raise undetermined(int(k))
        return to_sympy(self._terms[place] if 0 <= place < len(self._terms) else 0)

    def __eq__(self, other: object) -> bool:
        try:
            left, right = self._on_one_side(other)
        except (TypeError, ValueError):
            return NotImplemented
        same_span = (left._start, left._end, left._is_cut) == (
            right._start,
            right._end,
            right._is_cut,
        )
        return same_span and operations.are_equal(left._terms, right._terms)

    def __add__(self, other: Any) -> "Series":
        left, right = self._on_one_side(other)
        parts = [s for s in (left, right) if not s._is_zero] or [left]
        cuts = [s._end for s in parts if s._is_cut]
        start = min(s._start for s in parts)
        end = min(cuts) if cuts else max(s._end for s in parts)
        terms.checked_length(end - start)
        total = Vector._of(left._between(start, end)) + Vector._of(right._between(start, end))
        return left._of(start, total._scalars(), bool(cuts))

    def __mul__(self, other: Any) -> "Series":
        if isinstance(other, Coefficients) and not isinstance(other, Series):
            return NotImplemented
        left, right = self._on_one_side(other)
        if left._is_zero or right._is_zero:
            return left._of(0, [])
        # The first unknown term of one factor meets the first term of the other.
        count = min((len(s._terms) for s in (left, right) if s._is_cut), default=None)
        scalars = [] if count == 0 else terms.product(left._terms, right._terms, count)
        return left._of(left._start + right._start, scalars, count is not None)

    __radd__, __rmul__ = __add__, __mul__

    def __pos__(self) -> Self:
        return self

    def __neg__(self) -> "Series":
        return self * -1

    def __sub__(self, other: Any) -> "Series":
        left, right = self._on_one_side(other)
        return left + -right

    def __rsub__(self, other: Any) -> "Series":
        return -self + other

    def __truediv__(self, x: Any) -> "Series":
        if not is_scalar(x):
            raise WrongKind(
                tr("A series is divided only by a scalar; multiply by an inverse instead.")
            )
        return self * operations.quotient(1, exact(x))

    def __pow__(self, k: Any) -> "Series":
        check_exponent(k)
        base: Series = self
        if k < 0:
            base = self.inversa(max(len(self._terms), 1) if self._is_cut else USUAL_TERMS)
        power: Series = self._of(0, [1])
        for digit in bin(abs(int(k)))[2:]:
            power = power * power * base if digit == "1" else power * power
        return power

    def _on_one_side(self, other: Any) -> tuple["Series", "Series"]:
        """Both operands, in the class of the one that is cut short, or else in this one."""
        if is_scalar(other):
            return self, self._of(0, [_plain(exact(other))])
        if isinstance(other, Coefficients) and not isinstance(other, Series):
            raise only_products()
        if not isinstance(other, Series):
            raise WrongKind(
                tr("A series goes with a series or a scalar, not {value}.", value=quoted(other))
            )
        if self._direction == other._direction:
            return self, other
        if self._is_cut and other._is_cut:
            raise WrongKind(
                tr("Two series that are cut short on opposite sides neither add nor multiply.")
            )
        if other._is_cut:
            return other._of(1 - self._end, self._terms[::-1]), other
        return self, self._of(1 - other._end, other._terms[::-1])

    def _between(self, start: int, end: int) -> list[Scalar]:
        """The coefficients from `start` up to `end`, with 0 for those that it does not hold."""
        places = range(start - self._start, end - self._start)
        return [self._terms[k] if 0 <= k < len(self._terms) else 0 for k in places]

    def _run(self) -> tuple[int, list[Scalar]]:
        if self._direction == 1 or self._is_zero:
            return self._start, self._terms
        return 1 - self._end, self._terms[::-1]

    def _goes_on(self) -> tuple[bool, bool]:
        return self._is_cut and self._direction == -1, self._is_cut and self._direction == 1

    def __repr__(self) -> str:
        return pair_repr(self._direction * self._start, self._run()[1])


def only_products() -> WrongKind:
    """The error for any other arithmetic on a two-sided series."""
    return WrongKind(tr("A two-sided series can only be multiplied by a polynomial or a scalar."))


def _plain(x: Scalar) -> Scalar:
    """`x` as it was typed, unless it is a zero in disguise."""
    return x if type(x) in RATIONAL_TYPES or not operations.is_zero(x) else 0
