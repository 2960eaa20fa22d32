"""Sets of real values of the parameters, and work that splits them until its answers are sure."""

import math
from collections.abc import Callable, Container, Iterable
from functools import cached_property

import sympy
from sympy.logic.boolalg import Boolean

from nacal.algebra.cells import Signs
from nacal.algebra.functions import Functions
from nacal.algebra.groebner import Basis, Multivariate
from nacal.algebra.primes import Variety
from nacal.algebra.rings import divisors_of
from nacal.parameters.conditions import curved_equations, fixed_values
from nacal.parameters.real_space import Factors, RealSpace
from nacal.parameters.row_steps import AtValues
from nacal.parameters.safe_pivots import Answer, Domain, MustSplit
from nacal.parameters.space import Parametric
from nacal.parameters.statements import steps_use
from nacal.parameters.zone_descriptions import described
from nacal.render.page import Page
from nacal.scalars.exact import Scalar
from nacal.scalars.fields import Lines
from nacal.scalars.tower import Quotient


class Zone(Domain):
    """The points at which some factors have one of some combinations of signs."""

    space: RealSpace

    def __init__(
        self,
        space: RealSpace,
        names: Factors,
        signs: Iterable[Signs],
        known: Iterable[Multivariate] = (),
    ) -> None:
        self.space, self.names, self.signs = space, names, frozenset(signs)
        self._known: Basis = list(known)  # complex equations, which no real factor tells

    def __bool__(self) -> bool:
        return bool(self.signs)

    @cached_property
    def condition(self) -> Boolean:
        """The condition that the points of the zone meet, and no others do."""
        return described(self.space, self.names, self.signs)

    @cached_property
    def variety(self) -> Variety:
        space = self.space
        zero = (name for i, name in enumerate(self.names) if not any(s[i] for s in self.signs))
        if not (equations := [*(space.factors[name] for name in zero), *self._known]):
            return space.whole
        if len(components := space.zeros(space.whole, equations)) == 1:
            return components[0]
        return space.variety(space.budget.groebner([*space.relations, *equations]))

    @cached_property
    def field(self) -> Functions:
        """Rational functions, simplified by those equations and written with its `values`."""
        return AtValues(self.space, self.variety, self.values)

    @cached_property
    def values(self) -> dict[sympy.Symbol, sympy.Expr]:
        """The parameters that have one value here, if it is short enough to take their place."""
        fixed = fixed_values(self.space, self.variety)
        if isinstance(self.condition, sympy.Eq) and self.condition.lhs.is_Symbol:
            fixed[self.condition.lhs] = self.condition.rhs
        return {s: x for s, x in fixed.items() if x.is_number and not x.has(sympy.CRootOf)}

    def entered(self, rows: Lines) -> Lines:
        """Rows of quotients, in its field."""
        return [[self.field.quotient(x.above, x.below) for x in row] for row in rows]

    def written(self, x: Quotient) -> Scalar:
        """An element of its field."""
        return self.field.leave(x)

    def by_sign(self, p: Multivariate) -> dict[int, "Zone"]:
        """Its parts by the sign of `p`, but for those that are empty."""
        sign, powers = self.space.factored(p)
        finer = self._with(powers)
        places = [(finer.names.index(name), times) for name, times in powers.items()]
        found: dict[int, list[Signs]] = {1: [], 0: [], -1: []}
        for signs in finer.signs:
            found[sign * math.prod(signs[i] ** times for i, times in places)].append(signs)
        return {s: Zone(self.space, finer.names, c, self._known) for s, c in found.items() if c}

    def where(self, p: Multivariate, signs: Container[int]) -> "Zone":
        """The part in which `p` has one of these signs."""
        parts = self.by_sign(p)
        kept = (cell for sign, part in parts.items() if sign in signs for cell in part.signs)
        return Zone(self.space, next(iter(parts.values()), self).names, kept, self._known)

    def signs_of(self, x: Quotient) -> set[int]:
        """The signs that `x` takes."""
        return set(self.by_sign(x.above * x.below))

    def avoids(self, p: Multivariate) -> bool:
        return 0 not in self.by_sign(p)

    def split(self, p: Multivariate) -> list["Zone"]:
        """The part in which `p` is not zero, and then one for each factor that can be."""
        rest, zeros = self, []
        for name in self.space.factored(p).powers:
            factor = self.space.factors[name]
            zero = rest.where(factor, {0})
            zeros.append(Zone(self.space, zero.names, zero.signs, [*self._known, p]))
            rest = rest.where(factor, {1, -1})
        return [part.pruned() for part in (rest, *zeros) if part]

    def is_zero(self, x: Quotient) -> bool:
        """Whether `x` is zero. `MustSplit` is raised unless it is plainly so, or nowhere so."""
        if x:
            self.demand_nonzero(x)
        return not x

    def has_sign(self, x: Quotient, sign: int) -> bool:
        """Whether `x` has that sign. `MustSplit` is raised if it has at some points only."""
        p = x.above * x.below
        yes, no = self.where(p, {sign}), self.where(p, {1, 0, -1} - {sign})
        if yes and no:
            raise MustSplit([no.pruned(), yes.pruned()])
        return bool(yes)

    def union(self, *others: "Zone") -> "Zone":
        """Its points and those of the others."""
        if not others:
            return self
        names = {name for zone in (self, *others) for name in zone.names}
        parts = [Zone._with(zone, names) for zone in (self, *others)]
        cells = (signs for part in parts for signs in part.signs)
        return Zone(self.space, parts[0].names, cells).pruned()

    def pruned(self) -> "Zone":
        """The same zone, less the factors that are not needed to describe it."""
        names, inside = self.names, set(self.signs)
        outside = set(self.space.cells(names)) - inside
        for i in reversed(range(len(names))):
            fewer = self.space.ordered(set(names) - {names[i]})
            if len(fewer) < len(names) and any(signs[i] for signs in inside):
                kept, others = ({c[:i] + c[i + 1 :] for c in cells} for cells in (inside, outside))
                if kept.isdisjoint(others):
                    names, inside, outside = fewer, kept, others
        return Zone(self.space, names, inside, self._known)

    def _with(self, more: Iterable[str]) -> "Zone":
        """The same zone, described by the signs of more factors."""
        if (wanted := {*self.names, *more}) == set(self.names):
            return self
        names = self.space.ordered(wanted)
        places = list(map(names.index, self.names))
        cells = (c for c in self.space.cells(names) if tuple(c[i] for i in places) in self.signs)
        return Zone(self.space, names, cells, self._known)


def equations_used(zone: Zone) -> Page:
    """The line on the equations that simplify the work in a zone, beyond the parameters' values."""
    curved = curved_equations(zone.space, zone.variety)
    return steps_use([equation for equation in curved if equation.free_symbols - set(zone.values)])


class Study(Parametric):
    """A matrix with real parameters, which is studied zone by zone."""

    @cached_property
    def space(self) -> RealSpace:
        return RealSpace(self.entries)

    @cached_property
    def everywhere(self) -> Zone:
        """The values at which the entries are defined."""
        space = self.space
        zone = Zone(space, names := space.ordered(set()), space.cells(names))
        for divisor in divisors_of(self.entries):
            zone = zone.where(space.element(divisor).above, {1, -1})
        return zone

    def parts(self, work: Callable[[Zone], Answer]) -> list[tuple[Zone, Answer]]:
        """The answers of `work` in zones that cover all the values."""
        found = self.everywhere.settled(work)
        return [(zone, answer) for zone, answer in found if zone.condition is not sympy.false]
