"""The real values of the parameters, cut into cells by the signs of polynomials."""

from itertools import groupby
from typing import NamedTuple, TypeAlias

import sympy

from nacal.algebra.cells import Signs, cells
from nacal.algebra.groebner import Multivariate
from nacal.language import quoted, tr
from nacal.parameters.space import Space
from nacal.parameters.values import is_real_parameter
from nacal.scalars import operations
from nacal.scalars.exact import Scalar

#: Irreducible polynomials, each by its text, which unlike itself can be a key.
Factors: TypeAlias = tuple[str, ...]

_COST_OF_A_CELL = 10


class Factored(NamedTuple):
    """The sign of a polynomial's number in front, and the exponent of each factor."""

    sign: int
    powers: dict[str, int]


class RealSpace(Space):
    """A space that also knows signs.

    Attributes
    ----------
    factors
        Every irreducible polynomial met so far. Its first written term is positive.
    """

    def __init__(self, entries: list[Scalar]) -> None:
        super().__init__(entries)
        for parameter in self.parameters:
            if not is_real_parameter(parameter):
                raise ValueError(
                    tr("The parameters must be real, and {name} may not be.", name=parameter)
                )
        self.factors: dict[str, Multivariate] = {}
        self._factored: dict[str, Factored] = {}
        self._cells: dict[Factors, list[Signs]] = {}
        constants = dict(list(enumerate(self.meanings))[self.cut :])
        self._unit = next((k for k, x in constants.items() if x is sympy.I), None)
        self._constants = {k: x for k, x in constants.items() if k != self._unit}
        for k, x in self._constants.items():
            if not operations.is_real(x) or not (x.is_algebraic or k == len(self.meanings) - 1):
                raise ValueError(
                    tr(
                        "Signs cannot be studied with the number {value} among the entries. Put a "
                        "parameter in its place.",
                        value=quoted(x),
                    )
                )
        self._declared: dict[str, set[int]] = {}
        for k, s in enumerate(self.meanings[1 : self.cut], 1):
            if s.is_nonnegative or s.is_nonpositive:
                [name] = self.factored(self.context.gen(k)).powers
                facts = {1: s.is_positive, 0: s.is_zero, -1: s.is_negative}
                self._declared[name] = {sign for sign, fact in facts.items() if fact is not False}

    def factored(self, p: Multivariate) -> Factored:
        """The factors of `p`; if it is complex, of its squared modulus, which has its zeros."""
        if (key := str(p)) not in self._factored:
            p = self.reduced(p, self.whole)
            if self._unit is not None and p.degrees()[self._unit] > 0:
                real, imaginary = p.subs({self._unit: 0}), p.derivative(self._unit)
                p = self.reduced(real**2 + imaginary**2, self.whole)
            self.budget.spend_on_factoring(p)
            number, found = p.factor()
            powers = {}
            for f, times in found:
                number, f = number * self.sign(f) ** int(times), f * self.sign(f)
                self.factors[str(f)], powers[str(f)] = f, int(times)
            self._factored[key] = Factored(operations.sign(number) or 0, powers)
        return self._factored[key]

    def is_smooth(self, name: str) -> bool:
        """Whether a factor over Q has no singular point, so that its real zeros are in arcs."""
        p = self.factors[name]
        slopes = [p.derivative(k) for k in self.parameters_in(p)]
        is_rational = self.cut == len(self.meanings)
        return is_rational and self.budget.soon_shows(
            lambda: self.budget.groebner([p, *slopes])[0].is_constant()
        )

    def ordered(self, names: set[str]) -> Factors:
        """Those factors, and the parameters with a declared sign, the simplest first."""

        def simplicity(name: str) -> tuple[object, ...]:
            p = self.factors[name]
            return p.total_degree(), len(p), [-k for k in self.parameters_in(p)], name

        return tuple(sorted(names | set(self._declared), key=simplicity))

    def cells(self, names: Factors) -> list[Signs]:
        """The signs of those factors in each cell that the parameters can lie in."""
        if names not in self._cells:
            found = self._from_finer(names) or cells(
                self.budget, [self.factors[name] for name in names], self._constants
            )
            declared = [(names.index(name), signs) for name, signs in self._declared.items()]
            self._cells[names] = [c for c in found if all(c[i] in signs for i, signs in declared)]
        self.budget.spend(_COST_OF_A_CELL * len(self._cells[names]))
        return self._cells[names]

    def _from_finer(self, names: Factors) -> list[Signs]:
        """The cells, if they can be had by merging those of more factors in the same parameters."""

        def used(some: Factors) -> list[int]:
            return self.parameters_in(*(self.factors[name] for name in some))

        for more, found in self._cells.items():
            if set(names) < set(more) and used(names) == used(more):
                places = list(map(more.index, names))
                return [signs for signs, _ in groupby(tuple(c[i] for i in places) for c in found)]
        return []
