"""Work that must be valid in a whole set of values of the parameters, as a pivot must not vanish.

Where it cannot be, the set is split, and each part starts again. The pivot rules are in `branches`,
by columns, and in `row_steps`.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, partial
from typing import Any, Self, TypeVar

from sympy.logic.boolalg import Boolean

from nacal.algebra.groebner import Multivariate
from nacal.algebra.primes import Variety
from nacal.parameters.conditions import condition
from nacal.parameters.space import Region, Space
from nacal.scalars.tower import Quotient

Answer = TypeVar("Answer")


class MustSplit(Exception):
    """A question has no one answer in a domain, but has in each of these parts."""

    def __init__(self, parts: Iterable[Any]) -> None:
        self.parts = list(parts)


class Domain:
    """Some values of the parameters, which all lie on a variety."""

    space: Space

    @cached_property
    def variety(self) -> Variety:
        """The equations that hold all over it."""
        raise NotImplementedError

    def avoids(self, p: Multivariate) -> bool:
        """Whether `p` is zero at none of these values."""
        raise NotImplementedError

    def split(self, p: Multivariate) -> list[Any]:
        """The values at which `p` is not zero, and then those at which it is."""
        raise NotImplementedError

    def is_safe(self, pivot: Quotient) -> bool:
        """Whether a little work shows that `pivot` vanishes nowhere."""
        if self.variety.dimension == 0:  # its points are conjugate: it is zero at all or at none
            return bool(pivot)
        return self.space.budget.soon_shows(partial(self.avoids, pivot.above))

    def demand_nonzero(self, x: Quotient) -> None:
        """Raise `MustSplit` if `x` is zero at some of these values."""
        if not self.avoids(x.above):
            raise MustSplit(self.split(x.above))

    def settled(self, work: Callable[[Self], Answer]) -> Iterator[tuple[Self, Answer]]:
        """Parts that divide it, in which `work` finds nothing undecided, with its answers."""
        try:
            answer = work(self)
        except MustSplit as undecided:
            for part in undecided.parts:
                yield from part.settled(work)
        else:
            yield self, answer


class Part(Domain):
    """A region as a `Domain`."""

    def __init__(self, space: Space, region: Region) -> None:
        self.space, self.region, self.variety = space, region, region.variety

    @cached_property
    def condition(self) -> Boolean:
        """What its points meet, and no others do."""
        return condition(self.space, [self.region])

    def avoids(self, p: Multivariate) -> bool:
        return self.space.never_vanishes(p, self.region)

    def split(self, p: Multivariate) -> list["Part"]:
        return [Part(self.space, region) for region in self.space.split(self.region, p)]
