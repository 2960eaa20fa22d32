"""One field for each computation, chosen once from its entries.

Scalars `enter` the field, are worked on with ``+``, ``-``, ``*`` and `divide`, and `leave` it in
their normal form. An element is false when it is plainly zero; `is_zero` has the last word.
"""

from collections.abc import Hashable, Iterable
from functools import lru_cache, partial
from itertools import chain
from math import gcd
from operator import mul
from typing import Any, TypeAlias

import sympy
from flint import fmpq, fmpz, fmpz_mod_ctx

from nacal.errors import DivisionByZero
from nacal.language import quoted, tr
from nacal.scalars.assumptions import assume
from nacal.scalars.exact import (
    RATIONAL_TYPES,
    Columns,
    Scalar,
    are_ints,
    are_rationals,
    is_integer,
    to_sympy,
)
from nacal.scalars.generators import Generators
from nacal.scalars.readable import Writer
from nacal.scalars.tower import Tower

Element: TypeAlias = Any
#: The columns, or the rows, of a matrix inside its field.
Lines: TypeAlias = list[list[Element]]

LARGEST_MODULUS_BITS = 4096
_BITS_PER_TERM = 64
_MOST_SHARED_TOWERS = 32
_MOST_REMEMBERED = 2000


class Field:
    """What every field does."""

    zero: Element = 0
    one: Element = 1
    modulus: int | None = None
    #: Whether FLINT has matrices and polynomials over it.
    suits_flint = False

    def enter(self, x: Scalar) -> Element:
        """The element for a scalar."""
        raise NotImplementedError

    def leave(self, x: Element) -> Scalar:
        """The scalar for an element."""
        raise NotImplementedError

    def enter_all(self, columns: Iterable[list[Scalar]]) -> list[list[Element]]:
        """`enter` on each entry. Nobody may change the inner lists, which can be shared."""
        return [list(map(self.enter, column)) for column in columns]

    def leave_list(self, column: list[Element]) -> list[Scalar]:
        """`leave` on each entry, into a new list."""
        return list(column) if are_ints(column) else list(map(self.leave, column))

    def leave_all(self, columns: Iterable[list[Element]]) -> Columns:
        """`leave_list` on each column."""
        return list(map(self.leave_list, columns))

    def is_zero(self, x: Element) -> bool:
        """Whether `x` is zero."""
        return not x

    def divide(self, a: Element, b: Element) -> Element:
        """The quotient a/b."""
        if not b:
            raise DivisionByZero(tr("Division by zero."))
        return a / b

    def rely_on(self, x: Element) -> None:
        """Note that a result depends on `x` not being zero, as it does on a pivot."""

    def dot(self, left: Iterable[Element], right: Iterable[Element]) -> Element:
        """The sum of the products, as far as the shorter list goes."""
        return sum(map(mul, left, right), self.zero)

    def ratio(self, a: Element, b: Element) -> tuple[Element, Element]:
        """The course's ``numer(a, b)`` and ``denom(a, b)``."""
        return self.divide(a, b), self.one

    def size(self, x: Element) -> int:
        """Roughly how many bits `x` takes to write."""
        return 1

    def nonzero_factors(self, x: Element) -> list[sympy.Expr]:
        """The factors in the parameters that must not vanish for `x` to have an inverse."""
        return []


class Rationals(Field):
    """Python integers and FLINT fractions."""

    suits_flint = True

    def enter(self, x: Scalar) -> Element:
        return x

    def leave(self, x: Element) -> Scalar:
        return x if type(x) is int or x.denominator != 1 else int(x.numerator)

    def enter_all(self, columns: Iterable[list[Scalar]]) -> list[list[Element]]:
        return list(columns)

    def divide(self, a: Element, b: Element) -> Element:
        return self.leave(super().divide(fmpq(a), b))

    def ratio(self, a: Element, b: Element) -> tuple[Element, Element]:
        if type(a) is int and type(b) is int and b:
            common = gcd(a, b) if b > 0 else -gcd(a, b)
            return a // common, b // common
        quotient = self.divide(a, b)
        return int(quotient.numerator), int(quotient.denominator)

    def size(self, x: Element) -> int:
        return int(x.numerator.bit_length() + x.denominator.bit_length())


class Residues(Field):
    """The integers modulo a prime."""

    modulus: int
    suits_flint = True

    def __init__(self, modulus: int) -> None:
        self.modulus = modulus
        self.context = fmpz_mod_ctx(modulus)
        self.zero, self.one = self.context(0), self.context(1)

    def enter(self, x: Scalar) -> Element:
        if type(x) is int:
            return self.context(x)
        if type(x) is not fmpq or x.q % self.modulus == 0:
            raise ValueError(
                tr("{value} has no value modulo {p}.", value=quoted(to_sympy(x)), p=self.modulus)
            )
        return self.context(x.p) / self.context(x.q)

    def leave(self, x: Element) -> Scalar:
        return int(x)


class Expressions(Field):
    """Algebraic numbers, rational functions and anything else: the elements of a `Tower`."""

    def __init__(self, expressions: Iterable[sympy.Expr]) -> None:
        self._writer = _shared_writer(Generators(expressions))
        self.tower = self._writer.tower
        self.zero, self.one = self.tower.zero, self.tower.one
        self._last_inverted = self.one, self.one

    def enter(self, x: Scalar) -> Element:
        return self.tower.element(x)

    def leave(self, x: Element) -> Scalar:
        return self._writer.scalar(x)

    def is_zero(self, x: Element) -> bool:
        return self.tower.is_zero(x)

    def divide(self, a: Element, b: Element) -> Element:
        divisor, inverse = self._last_inverted
        if b is not divisor:  # a pivot divides a whole row
            _, inverse = self._last_inverted = b, self.tower.inverse(b)
        self.rely_on(b)
        return a * inverse

    def rely_on(self, x: Element) -> None:
        if self.tower.found.free:
            assume(partial(self.nonzero_factors, x))

    def dot(self, left: Iterable[Element], right: Iterable[Element]) -> Element:
        return self.tower.dot(zip(left, right, strict=False))

    def ratio(self, a: Element, b: Element) -> tuple[Element, Element]:
        if all(part.is_constant() for x in (a, b) for part in (x.above, x.below)):
            above, below = RATIONALS.ratio(self.leave(a), self.leave(b))
            return self.enter(above), self.enter(below)
        return super().ratio(a, b)

    def size(self, x: Element) -> int:
        return sum(_BITS_PER_TERM + c.height_bits() for c in x.above.coeffs() + x.below.coeffs())

    def nonzero_factors(self, x: Element) -> list[sympy.Expr]:
        if not self.tower.found.free:
            return []
        value = to_sympy(self.leave(x))
        # In undeclared symbols alone, a product is fully factored, and any factor may vanish.
        are_undeclared = all(g.is_Symbol and g == sympy.Symbol(g.name) for g in self.tower.meanings)
        is_plain = value.is_Mul and are_undeclared
        parts = sympy.Mul.make_args(value if is_plain else sympy.factor_terms(value, clear=True))
        bases = [part.base if part.is_Pow and part.exp.is_Rational else part for part in parts]
        bases.sort(key=sympy.default_sort_key)
        return [
            -base if base.is_polynomial() and sympy.LC(base).is_negative else base
            for base in bases
            if base.free_symbols and not isinstance(base, sympy.exp)
            if is_plain or base.is_zero is not False
        ]


def _shared_writer(found: Generators) -> Writer:
    """The writer and tower that all operations with these generators use, until it grows large.

    A tower only gains memories of what it would work out the same again, so threads can share it.
    """
    place = _place_of(found.key())
    writer = place.get("writer")
    if writer is None or writer.tower.remembered > _MOST_REMEMBERED:
        writer = place["writer"] = Writer(Tower(found))
    return writer


@lru_cache(maxsize=_MOST_SHARED_TOWERS)
def _place_of(_key: Hashable) -> dict[str, Writer]:
    return {}


RATIONALS = Rationals()


def field_of(*lists: Iterable[Scalar], modulus: int | None = None) -> Field:
    """The field in which to compute with the scalars of some lists."""
    if modulus is not None:
        return Residues(modulus)
    if are_rationals(chain(*lists)):
        return RATIONALS
    return Expressions(x for x in chain(*lists) if type(x) not in RATIONAL_TYPES)


def in_their_field(columns: Columns, modulus: int | None = None) -> tuple[Field, Lines]:
    """The field of some columns, and the columns inside it."""
    field = field_of(*columns, modulus=modulus)
    return field, field.enter_all(columns)


def nonzero_factors(field: Field, values: Iterable[Element]) -> list[sympy.Expr]:
    """The factors in the parameters that must not vanish for all the values to have inverses."""
    return list(dict.fromkeys(f for x in values for f in field.nonzero_factors(x)))


def assumed_by_dividing(scalars: list[Scalar]) -> list[sympy.Expr]:
    """`nonzero_factors` of some scalars, in the field that holds them."""
    field = field_of(scalars)
    return nonzero_factors(field, map(field.enter, scalars))


def check_has_lengths(modulus: int | None) -> None:
    """Refuse GF(p) where lengths or angles are needed."""
    if modulus is not None:
        raise ValueError(tr("Lengths and angles have no meaning modulo {p}.", p=modulus))


def checked_modulus(modulus: Any) -> int | None:
    """A user's `modulo`, which must be a prime or `None`."""
    if modulus is None:
        return None
    if not is_integer(modulus) or modulus < 2:
        raise ValueError(tr("The modulus must be a prime, not {value}.", value=quoted(modulus)))
    check_modulus_length(int(modulus))
    if not fmpz(int(modulus)).is_probable_prime():
        raise ValueError(
            tr(
                "The modulus must be a prime, not {value}. For an inverse modulo any number, use "
                "inversa_modular(A, {value}).",
                value=quoted(int(modulus)),
            )
        )
    return int(modulus)


def check_modulus_length(n: int) -> None:
    """Refuse a modulus that is past the limit."""
    if n.bit_length() > LARGEST_MODULUS_BITS:
        raise ValueError(
            tr("The modulus is past the limit of {limit} bits.", limit=LARGEST_MODULUS_BITS)
        )


def common_modulus(*moduli: int | None) -> int | None:
    """The modulus of a computation. Operands without one are read modulo the others'."""
    found = sorted({p for p in moduli if p is not None})
    if len(found) > 1:
        raise ValueError(tr("The moduli {p} and {q} cannot be mixed.", p=found[0], q=found[1]))
    return found[0] if found else None
