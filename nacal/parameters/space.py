"""The values that the parameters can take, and the sets of them that cases are made of."""

import math
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

import sympy

from nacal.algebra.groebner import Basis, Multivariate, coefficients, variables
from nacal.algebra.primes import Variety, free_variables, primes
from nacal.algebra.rings import Ring, divisors_of
from nacal.engine.steps import transposed
from nacal.parameters.values import (
    COST_OF_SYMPY,
    allowed_values,
    has_real_root,
    is_any_real,
    is_real_parameter,
)
from nacal.scalars.exact import Columns, Scalar
from nacal.scalars.fields import Lines
from nacal.scalars.generators import real_twins

_MOST_CROSSINGS = 64


class Region(NamedTuple):
    """A variety without some smaller ones."""

    variety: Variety
    holes: tuple[Variety, ...] = ()


class Space(Ring):
    """All the values of the parameters. A set is dropped only when it has no allowed point.

    Attributes
    ----------
    whole
        The variety with no equation in the parameters.
    undefined
        Where some entry divides by zero.
    """

    def __init__(self, entries: list[Scalar]) -> None:
        super().__init__(entries)
        self._zeros: dict[tuple[str, ...], list[Variety]] = {}
        self._values: dict[str, list[sympy.Expr] | None] = {}
        self._inside: dict[tuple[str, str], bool] = {}
        self._crosses: dict[tuple[Region, str], bool] = {}
        self.whole = self.variety(self.relations)
        divisors = [self.element(x).above for x in divisors_of(entries)]
        self.undefined = self.largest(V for p in divisors for V in self.zeros(self.whole, [p]))

    def reduced(self, p: Multivariate, V: Variety) -> Multivariate:
        """The normal form of `p` on `V`."""
        return self.budget.remainder(p, V.equations)

    def vanishes(self, p: Multivariate, V: Variety) -> bool:
        """Whether `p` is zero on all of `V`."""
        return bool(self.reduced(p, V).is_zero())

    def never_vanishes(self, p: Multivariate, region: Region) -> bool:
        """Whether `p` has no zero in `region`."""
        if p.is_constant():
            return not p.is_zero()
        if (key := (region, str(p))) not in self._crosses:
            self._crosses[key] = self._plainly_crosses(p, region)
        if self._crosses[key]:
            return False
        return all(self.is_covered(V, region.holes) for V in self.zeros(region.variety, [p]))

    def is_covered(self, V: Variety, others: Iterable[Variety]) -> bool:
        """Whether `V` lies in the union of `others`; being irreducible, it then lies in one."""
        return any(self._is_inside(V, W) for W in others)

    def largest(self, varieties: Iterable[Variety]) -> list[Variety]:
        """The varieties that lie in no other, the larger and simpler first."""
        kept: list[Variety] = []
        for V in sorted(set(varieties), key=self.place):
            if not self.is_covered(V, kept):
                kept.append(V)
        return kept

    def zeros(self, V: Variety, polynomials: Iterable[Multivariate]) -> list[Variety]:
        """The components of the part of `V` where all the polynomials vanish."""
        polynomials = list(polynomials)
        if (key := (V.name, *map(str, polynomials))) not in self._zeros:
            found = primes(self.budget, V.equations, polynomials)
            self._zeros[key] = self.largest(W for prime in found for W in self._allowed(prime))
        return self._zeros[key]

    def without(self, region: Region, removed: Iterable[Variety]) -> Region:
        """`region` with more holes. None of `removed` may hold its whole variety."""
        V = region.variety
        meetings = [hole for W in removed for hole in self.zeros(V, W.equations)]
        return Region(V, tuple(self.largest([*region.holes, *meetings])))

    def regions(self, varieties: Iterable[Variety], removed: Iterable[Variety]) -> list[Region]:
        """What is left of each variety, if anything, when some others are removed."""
        removed = list(removed)
        left = (V for V in varieties if not self.is_covered(V, removed))
        return [self.without(Region(V), removed) for V in left]

    def disjoint(self, regions: list[Region]) -> list[Region]:
        """Each region without the varieties of the earlier ones."""
        return [self.without(R, (S.variety for S in regions[:k])) for k, R in enumerate(regions)]

    def split(self, region: Region, p: Multivariate) -> list[Region]:
        """The part of a region where `p` is not zero, and then those where it is."""
        zeros = self.zeros(region.variety, [p])
        return [self.without(region, zeros), *self.disjoint(self.regions(zeros, region.holes))]

    def values(self, p: Multivariate) -> list[sympy.Expr] | None:
        """The allowed roots of an irreducible `p`, if it has one parameter and they are exact."""
        if (key := str(p)) not in self._values:
            self._values[key] = allowed_values(self, p) if len(self.parameters_in(p)) == 1 else None
        return self._values[key]

    def variety(self, prime: Basis) -> Variety:
        """The zeros of a reduced basis."""
        free = free_variables(prime, list(range(1, len(self.meanings))))
        return Variety(prime, len(free), "; ".join(map(str, prime)))

    def _plainly_crosses(self, p: Multivariate, region: Region) -> bool:
        """Whether a resultant shows a zero of `p` on a plane curve, much sooner than `zeros`.

        Over a simple root of the resultant in b, two curves share just one point, unless they meet
        at infinity. So that point is real if the root is.
        """
        V, holes = region
        is_plane = len(self.meanings) == self.cut == 3 and all(map(is_any_real, self.parameters))
        if not is_plane or len(V.equations) != 1:
            return False
        [f] = V.equations
        is_small = f.total_degree() * p.total_degree() <= _MOST_CROSSINGS
        if not is_small or not (f.degrees()[1] and p.degrees()[1]):
            return False
        at_infinity = next(iter(coefficients(f, 2).values()))
        avoided = math.prod((hole.equations[0] for hole in holes), start=at_infinity)
        simple = (g for g, times in f.resultant(p, 1).factor_squarefree()[1] if times == 1)
        return any(has_real_root(g / g.gcd(avoided), 2) for g in simple)

    def _allowed(self, prime: Basis) -> list[Variety]:
        """Varieties that hold the zeros of `prime` that the parameters can take."""
        if [p for p in prime if not self.parameters_in(p)] != self.relations:
            return []  # it asks something false of the constants
        V = self.variety(prime)
        for p in prime[len(self.relations) :]:
            if (values := self.values(p)) is not None:
                if not values:
                    return []
            elif (implied := self._real_consequences(p)) and not all(
                self.vanishes(q, V) for q in implied
            ):
                return self.zeros(V, implied)
        return [V]

    def _real_consequences(self, p: Multivariate) -> Basis:
        """Simpler equations that follow from p = 0, as a = b = 0 does from a² + b² = 0."""
        used = variables(p)
        symbols = [self.meanings[k] for k in self.parameters_in(p)]
        if not all(map(is_real_parameter, symbols)):
            return []
        if len(used) == len(symbols):
            if all(c > 0 and not any(k % 2 for k in u) for u, c in p.terms()):
                return [self.context.term(1, u) for u in p.monoms()]
            if p.total_degree() == 2 and self._is_never_negative(p):
                return [p.derivative(k) for k in used]  # a zero is a minimum
        if len(used) > len(symbols) or not all(s.is_real is None for s in symbols):
            self.budget.spend(COST_OF_SYMPY * len(p))
            value = self.expanded(p)
            if value.xreplace(real_twins(value)).is_zero is False:
                return [self.one]
        return []

    def _is_never_negative(self, p: Multivariate) -> bool:
        """Complete the squares of a polynomial of degree 2."""
        for k in variables(p):
            slope = p.derivative(k)
            if (curvature := slope.derivative(k).leading_coefficient()) > 0:
                p = p - slope**2 / (2 * curvature)
        return bool(p.is_constant() and p.leading_coefficient() >= 0)

    def _is_inside(self, V: Variety, W: Variety) -> bool:
        if V.dimension >= W.dimension:
            return V.name == W.name
        if (key := (V.name, W.name)) not in self._inside:
            self._inside[key] = all(self.vanishes(p, V) for p in W.equations)
        return self._inside[key]

    def place(self, V: Variety) -> tuple[object, ...]:
        """The larger first; then a = -1, a = 0, b = 0 and so on."""
        equations = V.equations[len(self.relations) :]
        shapes = [(p.total_degree(), len(variables(p)), -variables(p)[0]) for p in equations]
        return -V.dimension, shapes, [-p[(0,) * len(self.meanings)] for p in equations], V.name


class Parametric:
    """A matrix, and what is found about it. It pickles as its data, and is then done again."""

    def __init__(self, columns: Columns, *options: object) -> None:
        self.columns, self._options = columns, options

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return type(self), (self.columns, *self._options)

    @property
    def entries(self) -> list[Scalar]:
        """All that the parameters are taken from."""
        return [x for column in self.columns for x in column]

    @cached_property
    def space(self) -> Space:
        """The values of the parameters."""
        return Space(self.entries)

    @cached_property
    def rows(self) -> Lines:
        """The rows, in the space's polynomials."""
        return [list(map(self.space.element, row)) for row in transposed(self.columns)]
