"""Sums, multiples and products of systems. All of them are linear combinations."""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, Never, Self, overload

from nacal.language import quoted, tr
from nacal.notation.aliases import ScalarLike
from nacal.notation.structure import Structure
from nacal.notation.work import Worked, inherits_assumptions, worked
from nacal.scalars.exact import Columns, Scalar, exact, is_scalar, symbols_in, to_sympy
from nacal.scalars.fields import assumed_by_dividing, common_modulus, field_of
from nacal.scalars.operations import quotient

if TYPE_CHECKING:
    from nacal.notation.system import Sistema


class Arithmetic(Structure, Worked):
    """The arithmetic operators of `Sistema`."""

    @inherits_assumptions
    def __add__(self, other: "Sistema") -> Self:
        return self._combination([self, other], [1, 1])

    @inherits_assumptions
    def __radd__(self, other: "Sistema | int") -> Self:
        starts_a_sum = type(other) is int and other == 0
        return +self if starts_a_sum else self._combination([self, other], [1, 1])

    @inherits_assumptions
    def __sub__(self, other: "Sistema") -> Self:
        return self._combination([self, other], [1, -1])

    @inherits_assumptions
    def __rsub__(self, other: "Sistema") -> Self:
        return self._combination([self, other], [-1, 1])

    @inherits_assumptions
    def __neg__(self) -> Self:
        return self._combination([self], [-1])

    @inherits_assumptions
    def __pos__(self) -> Self:
        return self._combination([self], [1])

    @overload
    def __mul__(self, other: ScalarLike) -> Self: ...
    @overload
    def __mul__(self, other: "Sistema") -> Any: ...
    @inherits_assumptions
    def __mul__(self, other: Any) -> Any:
        if isinstance(other, Arithmetic):
            return other._times_on_the_left(self)
        return self._combination([self], [multiplier(other)])

    @inherits_assumptions
    def __rmul__(self, other: ScalarLike) -> Self:
        return self._combination([self], [multiplier(other)])

    @inherits_assumptions
    def __matmul__(self, other: "Sistema") -> Any:
        if not isinstance(other, Arithmetic):
            raise TypeError(tr("@ multiplies two systems, not {value}.", value=quoted(other)))
        return self * other

    @inherits_assumptions
    def __truediv__(self, other: ScalarLike) -> Self:
        divisor = multiplier(other)
        divided = self._combination([self], [quotient(1, divisor, self._modulus)])
        if not symbols_in([divisor]):
            return divided
        return worked(divided, assumed=partial(assumed_by_dividing, [divisor]))

    def __xor__(self, _: Never) -> Never:
        raise TypeError(tr("A power is written with **, not with ^."))

    def _times_on_the_left(self, left: Any) -> Any:
        """``left * self``, which only a vector or a matrix of coefficients gives a meaning."""
        raise TypeError(
            tr(
                "A system multiplies a number, a Vector or a Matrix, not a {kind}.",
                kind=type(self).__name__,
            )
        )

    def _combination(self, systems: Sequence[Any], weights: Sequence[Scalar]) -> Self:
        """The sum of some systems of its kind and size, each times its weight."""
        for other in systems:
            if not self._is_kin(other):
                raise TypeError(_cannot_add(self, other))
            if other._size() != self._size():
                raise ValueError(
                    tr(
                        "A sum needs equal sizes, and these are {left} and {right}.",
                        left=self._size(),
                        right=other._size(),
                    )
                )
        return self._redrawn(self._combined(systems, weights))

    def _size(self) -> str:
        return str(len(self))

    def _combined(self, systems: Sequence[Any], weights: Sequence[Scalar]) -> Self:
        return self._like(combination(terms, weights) for terms in zip(*systems, strict=True))


def combination(terms: Sequence[Any], weights: Sequence[Scalar], modulus: int | None = None) -> Any:
    """The sum of some elements of a system, each times its weight."""
    if all(map(is_scalar, terms)):
        return to_sympy(combined_columns([[[exact(x)]] for x in terms], weights, modulus)[0][0])
    first = terms[0]
    if isinstance(first, Arithmetic):
        return first._combination(terms, weights)
    for term in terms:
        if isinstance(term, (str, bytes, list, tuple, bool)) or not hasattr(term, "__rmul__"):
            raise TypeError(tr("{value} cannot be added or multiplied.", value=quoted(term)))
        if isinstance(term, Arithmetic):
            raise TypeError(_cannot_add(first, term))
    multiples = [to_sympy(weight) * term for weight, term in zip(weights, terms, strict=True)]
    return sum(multiples[1:], multiples[0])


def combined_columns(
    tables: Sequence[Columns], weights: Sequence[Scalar], modulus: int | None
) -> Columns:
    """The sum of some tables of scalars of one order, each times its weight."""
    field = field_of(weights, *(column for table in tables for column in table), modulus=modulus)
    inside = list(map(field.enter, weights))
    return field.leave_all(
        [field.dot(inside, entries) for entries in zip(*columns, strict=True)]
        for columns in zip(*map(field.enter_all, tables), strict=True)
    )


def modulus_of(*systems: Structure) -> int | None:
    """The modulus in which some systems are worked on together."""
    return common_modulus(*(system._modulus for system in systems))


def misfit(left: Arithmetic, right: Arithmetic) -> ValueError:
    """The error for a product whose factors do not fit."""
    return ValueError(
        tr(
            "A product of sizes {left} and {right} does not fit: the number of {these} of the "
            "first, {n}, must be the number of {those} of the second, {m}.",
            left=left._size(),
            right=right._size(),
            these=tr("columns") if hasattr(left, "_height") else tr("entries"),
            those=tr("rows") if hasattr(right, "_height") else tr("entries"),
            n=len(left),
            m=getattr(right, "m", len(right)),
        )
    )


def multiplier(x: object) -> Scalar:
    """The scalar that a system is multiplied or divided by."""
    x = getattr(x, "valor", x)  # a determinant, with its steps
    if not is_scalar(x):
        raise TypeError(tr("A system cannot be multiplied or divided by {value}.", value=quoted(x)))
    return exact(x)


def _cannot_add(left: object, right: object) -> str:
    if hasattr(left, "_height") and is_scalar(right):
        return tr("A number is not added to a Matrix; for the diagonal, write A + x*I(A.n).")
    return tr(
        "A sum needs two systems of one type, not {left} and {right}.",
        left=type(left).__name__,
        right=type(right).__name__,
    )
