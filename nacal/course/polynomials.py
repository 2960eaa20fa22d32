"""Polynomials as vectors: their coordinates are their coefficients, from the constant up."""

from collections.abc import Iterable
from typing import Any, Self

import sympy

from nacal.algebra.inputs import apparent_degree, terms_of
from nacal.errors import WrongKind
from nacal.language import quoted, tr
from nacal.language.notices import warn_once
from nacal.notation import inner
from nacal.notation.vector import Vector
from nacal.scalars.exact import exact, is_scalar, to_sympy

HIGHEST_DEGREE = 200


class Polynomials(int):
    """The `Rn` of the polynomials in `variable` that have that many coefficients."""

    variable: sympy.Symbol

    def __new__(cls, length: int, variable: sympy.Symbol) -> Self:
        made = super().__new__(cls, length)
        made.variable = variable
        return made

    def __reduce__(self) -> Any:
        return Polynomials, (int(self), self.variable)

    def holding(self, *members: object) -> "Polynomials":
        """This space, or the smallest one around it that holds those polynomials too."""
        lengths = (len(coefficients(p, self.variable)) for p in members)
        return Polynomials(max([int(self), *lengths]), self.variable)

    def coordinates(self, p: object) -> Vector:
        """The coefficients of `p`, and then zeros up to the length of the space."""
        found = coefficients(p, self.variable)
        return Vector(found + [0] * (self - len(found)))

    def member(self, v: Vector) -> sympy.Expr:
        """The polynomial with those coefficients."""
        return sympy.Add(*(c * self.variable**k for k, c in enumerate(v)))


def polynomials_in(variable: object) -> Polynomials:
    """The constants, as polynomials in a user's `variable`."""
    if not isinstance(variable, sympy.Symbol):
        raise WrongKind(tr("variable must be a SymPy symbol, not {value}.", value=quoted(variable)))
    return Polynomials(1, variable)


def coefficients(p: object, x: sympy.Symbol) -> list[Any]:
    """The coefficients of a polynomial in `x`, from the constant to the last non-zero one."""
    f = to_sympy(exact(p)) if is_scalar(p) else None
    if f is None or (degree := apparent_degree(f, [x])) is None:
        raise WrongKind(tr("A polynomial in {x} is needed, not {value}.", x=x, value=quoted(p)))
    if degree > HIGHEST_DEGREE:
        message = tr("A space of polynomials stops at degree {limit}, and one has degree {degree}.")
        raise ValueError(message.format(limit=HIGHEST_DEGREE, degree=degree))
    terms = terms_of(f, [x])
    found = 1 * Vector([terms.get((k,), 0) for k in range(degree + 1)])
    last = max((k for k, c in enumerate(inner.scalars(found)) if c != 0), default=0)
    return list(found)[: last + 1]


def warn_of_symbols(members: Iterable[object]) -> None:
    """Scalars with symbols, taken as vectors, are most likely meant as polynomials."""
    symbols = {s for p in members if isinstance(p, sympy.Expr) for s in p.free_symbols}
    if symbols:
        message = tr(
            "These elements are taken as numbers, with {x} as a parameter. To take them as "
            "polynomials, add variable={x}.",
            x=max(symbols, key=lambda s: (str(s) == "x", str(s))),
        )
        warn_once("polynomials", message)
