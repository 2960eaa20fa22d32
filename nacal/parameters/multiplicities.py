"""Where a matrix is diagonalisable. No root is taken: the factors of its polynomial stand for them.

The roots of a factor f with no repeated root have eigenspaces whose sum is the null space of f(A).
"""

from functools import cached_property
from typing import NamedTuple

from nacal.algebra.groebner import Multivariate, coefficients
from nacal.algebra.polynomial import Polynomial, Power
from nacal.algebra.signs import resultant
from nacal.engine.steps import transposed
from nacal.parameters.merging import cleared, determinant
from nacal.parameters.row_steps import Reduction, reduced
from nacal.parameters.zones import Study, Zone
from nacal.scalars.exact import Columns
from nacal.scalars.fields import Lines
from nacal.scalars.tower import Quotient


class Repeated(NamedTuple):
    """A repeated factor f, and the elimination of f(A)."""

    power: Power
    reduction: Reduction

    @property
    def needed(self) -> int:
        """The multiplicities of its roots, added up."""
        return self.power.times * self.power.prime.degree

    @property
    def dimension(self) -> int:
        """The dimensions of their eigenspaces, added up."""
        return self.reduction.width - len(self.reduction.pivots)


class Multiplicities(NamedTuple):
    """What holds all over a zone.

    Attributes
    ----------
    powers
        The factors of the characteristic polynomial. Unless one is `unreal`, each root is in just
        one of them, and just once.
    unreal
        A factor with a root that is not real, when that matters.
    repeated
        The repeated factors, as far as the first whose eigenspaces are too small.
    """

    powers: list[Power]
    unreal: Polynomial | None = None
    repeated: tuple[Repeated, ...] = ()

    @property
    def is_diagonalisable(self) -> bool:
        """Whether there is a basis of eigenvectors."""
        return self.unreal is None and all(r.dimension == r.needed for r in self.repeated)


class SpectralStudy(Study):
    """The cases of a square matrix. One that is real and symmetric needs no eigenvalue."""

    def __init__(self, columns: Columns, real: bool, is_symmetric: bool) -> None:
        super().__init__(columns, real, is_symmetric)
        self.real, self.is_symmetric = real, is_symmetric

    @cached_property
    def cases(self) -> list[tuple[Zone, list[tuple[Zone, Multiplicities]]]]:
        """Where it is diagonalisable and where it is not, each with its parts."""
        parts = self.parts(self._finding)
        groups = ([p for p in parts if p[1].is_diagonalisable is yes] for yes in (True, False))
        return [(Zone.union(*(zone for zone, _ in group)), group) for group in groups if group]

    def powers(self, zone: Zone) -> list[Power]:
        """The characteristic polynomial, as far as the equations of a zone let it be factored."""
        found: dict[str, tuple[Multivariate, int]] = {}
        for p, times in self._factors:
            for f, more in self._factored(self.space.reduced(p, zone.variety)):
                found[str(f)] = f, times * more + found.get(str(f), (f, 0))[1]
        return [Power(_polynomial(zone, f), times) for f, times in found.values()]

    @cached_property
    def _factors(self) -> list[tuple[Multivariate, int]]:
        """The factors of det(A - xI), cleared of denominators, where x is the spare variable."""
        x = self.space.quotient(self.space.context.gen(0), self.space.one)
        shifted = [[*row[:i], row[i] - x, *row[i + 1 :]] for i, row in enumerate(self.rows)]
        return self._factored(determinant(self.space, shifted).above)

    def _factored(self, p: Multivariate) -> list[tuple[Multivariate, int]]:
        self.space.budget.spend_on_factoring(p)
        factors = [(f, int(times)) for f, times in p.factor()[1] if f.degrees()[0] > 0]
        return sorted(factors, key=lambda pair: (pair[0].degrees()[0], len(pair[0]), str(pair[0])))

    def _finding(self, zone: Zone) -> Multiplicities:
        if self.is_symmetric:
            return Multiplicities([])
        powers = self.powers(zone)
        for f in (power.prime for power in powers if self.real and power.prime.degree > 1):
            if zone.has_sign(discriminant(zone, f), -1):
                return Multiplicities(powers, f)
        powers = _separated(zone, powers)
        for f in (power.prime for power in powers if self.real and power.prime.degree > 1):
            if not _has_real_roots(zone, f):
                return Multiplicities(powers, f)
        repeated: list[Repeated] = []
        for power in (power for power in powers if power.times > 1):
            reduction = reduced(_at(power.prime, zone.entered(self.rows)), len(self.rows), zone)
            repeated.append(Repeated(power, reduction._replace(write=zone.written)))
            if repeated[-1].dimension < repeated[-1].needed:
                break
        return Multiplicities(powers, None, tuple(repeated))


def discriminant(zone: Zone, f: Polynomial) -> Quotient:
    """For a monic polynomial: 0 if a root is repeated, and negative only if one is not real."""
    value = meeting(zone, f, f.derivative())
    return -value if f.degree % 4 > 1 else value


def meeting(zone: Zone, f: Polynomial, g: Polynomial) -> Quotient:
    """The resultant, which is zero where two polynomials share a root."""
    space, x = zone.space, zone.space.context.gen(0)
    *F, below_f = cleared(space, [*f.coefficients, zone.field.one])
    *G, below_g = cleared(space, [*g.coefficients, zone.field.one])
    p, q = (sum(c * x**k for k, c in enumerate(reversed(listed))) for listed in (F, G))
    p, q = space.reduced(p, zone.variety), space.reduced(q, zone.variety)  # far lower degrees
    return zone.field.quotient(
        resultant(space.budget, p, q, 0), below_f**g.degree * below_g**f.degree
    )


def sturm(zone: Zone, f: Polynomial) -> list[Quotient]:
    """The leading coefficients of Sturm's sequence, as far as the first that is not positive."""
    found, g = [zone.field.one], f.derivative()
    for degree in reversed(range(f.degree)):
        found.append(g.padded(degree + 1)[0])
        if not zone.has_sign(found[-1], 1):
            break
        f, g = g, -(f % g)
    return found


def _has_real_roots(zone: Zone, f: Polynomial) -> bool:
    """Whether the roots, which are different, are all real."""
    if zone.has_sign(discriminant(zone, f), -1):
        return False
    return f.degree < 4 or zone.has_sign(sturm(zone, f)[-1], 1)


def _separated(zone: Zone, powers: list[Power]) -> list[Power]:
    """The same product, in factors that have no root twice and none in common."""
    waiting, done = list(powers), list[Power]()
    while waiting:
        power = waiting.pop(0)
        f, times = power.prime, power.times
        if f.degree > 1 and (g := _common(zone, f, f.derivative())):
            waiting += [Power(g, times), Power(f // g, times)]
            continue
        for other in done:
            if g := _common(zone, f, other.prime):
                done.remove(other)
                rests = (Power(p.prime // g, p.times) for p in (other, power))
                waiting += [Power(g, times + other.times), *(p for p in rests if p.prime.degree)]
                break
        else:
            done.append(power)
    return done


def _common(zone: Zone, f: Polynomial, g: Polynomial) -> Polynomial | None:
    """The monic greatest common divisor, if it is not 1."""
    if not zone.is_zero(meeting(zone, f, g)):
        return None
    while g and not zone.is_zero(g.coefficients[0]):
        f, g = g, f % g
    return f.monic()


def _polynomial(zone: Zone, p: Multivariate) -> Polynomial:
    """The monic polynomial in the spare variable."""
    space, by_degree = zone.space, {u[0]: c for u, c in coefficients(p, 1).items()}
    degree = max(by_degree)
    listed = (by_degree.get(k, space.zero) for k in range(degree, -1, -1))
    return Polynomial(zone.field, (zone.field.quotient(c, by_degree[degree]) for c in listed))


def _at(f: Polynomial, A: Lines) -> Lines:
    """f(A), by Horner's rule, for a monic f."""
    field, value = f.field, A
    for k, c in enumerate(f.coefficients[1:]):
        if k:
            value = [[field.dot(row, column) for column in transposed(A)] for row in value]
        value = [[*row[:i], row[i] + c, *row[i + 1 :]] for i, row in enumerate(value)]
    return value
