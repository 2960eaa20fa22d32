"""Lagrange's method: a quadratic form as a sum of squares, by steps valid all over a zone."""

from collections.abc import Iterator
from functools import cached_property
from itertools import combinations, combinations_with_replacement, permutations
from typing import Literal, NamedTuple

from nacal.algebra.rings import divisors_of
from nacal.course.congruence import Signature
from nacal.parameters.merging import determinant
from nacal.parameters.safe_pivots import MustSplit
from nacal.parameters.zones import Study, Zone
from nacal.scalars.exact import Columns, Scalar
from nacal.scalars.fields import Lines
from nacal.scalars.tower import Quotient

Way = Literal["square", "product", "sum", "difference"]


class Square(NamedTuple):
    """A coefficient times the square of a linear form."""

    coefficient: Quotient
    form: list[Quotient]


class Completion(NamedTuple):
    """Squares that are taken out by way of some variables, and the matrix of what is left."""

    way: Way
    places: tuple[int, ...]
    squares: list[Square]
    rest: Lines


class FormCase(NamedTuple):
    """All the values with one signature, and the stages in each of its parts: one, if it can be."""

    zone: Zone
    signature: Signature
    parts: list[tuple[Zone, list[Completion]]]


class FormStudy(Study):
    """The cases of a symmetric matrix. `written` holds whatever else the form was typed with."""

    def __init__(self, columns: Columns, written: list[Scalar]) -> None:
        super().__init__(columns, written)
        self._written = written

    @property
    def entries(self) -> list[Scalar]:
        return [*super().entries, *(1 / x for x in divisors_of(self._written))]

    @cached_property
    def cases(self) -> list[FormCase]:
        """From the positive definite to the negative definite."""
        found: dict[Signature, list[Zone]] = {}
        for zone, signature in self.parts(self._signature):
            found.setdefault(signature, []).append(zone)
        order = sorted(found, key=lambda s: (s.negativos - s.positivos, s.nulos))
        zones = ((Zone.union(*found[signature]), signature) for signature in order)
        return [FormCase(z, signature, list(z.settled(self.stages))) for z, signature in zones]

    @cached_property
    def minors(self) -> list[Quotient]:
        """The leading principal minors."""
        corners = ([row[:k] for row in self.rows[:k]] for k in range(1, len(self.rows) + 1))
        return [determinant(self.space, corner) for corner in corners]

    def stages(self, zone: Zone) -> list[Completion]:
        """Take out squares until nothing is left."""
        found: list[Completion] = []
        S = _trimmed(zone, zone.entered(self.rows))
        while any(map(any, S)):
            if (stage := next(_ways(zone, S), None)) is None:
                entries = [*(row[i] for i, row in enumerate(S)), *(x for row in S for x in row)]
                raise MustSplit(zone.split(next(filter(None, entries)).above))
            found.append(stage)
            S = stage.rest
        return found

    def _signature(self, zone: Zone) -> Signature:
        coefficients = [c for stage in self.stages(zone) for c, _ in stage.squares]
        positive, negative = (sum(zone.has_sign(c, sign) for c in coefficients) for sign in (1, -1))
        return Signature(positive, negative, len(self.rows) - positive - negative)


def _ways(zone: Zone, S: Lines) -> Iterator[Completion]:
    """The ways to take out one square or two that divide by nothing that can be zero."""
    field, n = zone.field, len(S)
    two = field.enter(2)

    def over(row: list[Quotient], divisor: Quotient) -> list[Quotient]:
        return [x and field.divide(x, divisor) for x in row]

    def is_defined(form: list[Quotient]) -> bool:
        return all(zone.avoids(x.below) for x in form)

    def rest(*squares: Square) -> tuple[list[Square], Lines]:
        left = list(map(list, S))
        for c, form in squares:
            for i, j in combinations_with_replacement((k for k in range(n) if form[k]), 2):
                left[i][j] = left[j][i] = left[i][j] - c * form[i] * form[j]
        return list(squares), _trimmed(zone, left)

    varies = [bool(zone.space.parameters_in(S[i][i].above)) for i in range(n)]
    for i in sorted((i for i in range(n) if S[i][i]), key=varies.__getitem__):
        if is_defined(form := over(S[i], S[i][i])):
            yield Completion("square", (i,), *rest(Square(S[i][i], form)))
    for i, j in permutations(range(n), 2):
        # With no square of variable j, the terms in i and j are 2s·uv, a difference of squares.
        if (s := S[i][j]) and not S[j][j]:
            u = over(S[j], s)
            v = over([two * x - S[i][i] * y for x, y in zip(S[i], u, strict=True)], two * s)
            if is_defined(u) and is_defined(v):
                half = field.divide(s, two)
                plus = Square(half, [x + y for x, y in zip(u, v, strict=True)])
                minus = Square(-half, [x - y for x, y in zip(u, v, strict=True)])
                yield Completion("product", (i, j), *rest(plus, minus))
    for i, j in combinations(range(n), 2):
        for sign in (field.one, -field.one):
            row = [x + sign * y for x, y in zip(S[i], S[j], strict=True)]
            value = row[i] + sign * row[j]
            # This only saves a Piecewise, so it is not worth cutting a plane into cells again.
            is_cheap = len(zone.space.parameters) == 1 or value.above.is_constant()
            if value and is_cheap and zone.avoids(value.above):
                way: Way = "sum" if sign is field.one else "difference"
                yield Completion(way, (i, j), *rest(Square(value, over(row, value))))


def _trimmed(zone: Zone, S: Lines) -> Lines:
    """`S` with a plain zero for each entry that is zero all over the zone."""
    space = zone.space
    # An entry can vanish only where an equation holds, so there is often nothing to ask.
    moving = [i for i, name in enumerate(zone.names) if space.parameters_in(space.factors[name])]
    zeros = {tuple(zone.names[i] for i in moving if not signs[i]) for signs in zone.signs}
    if () in zeros:
        return S
    curves = {names[0] for names in zeros if len(names) == 1 and space.is_smooth(names[0])}

    def is_zero(x: Quotient) -> bool:
        """What is zero on an arc of a curve is a multiple of its equation."""
        return curves <= space.factored(x.above).powers.keys() and zone.signs_of(x) == {0}

    return [[x if x and not is_zero(x) else zone.field.zero for x in row] for row in S]
