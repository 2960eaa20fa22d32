"""The discussion in polynomials: the strata, their branches, and the cases that they form."""

from collections.abc import Iterator, Sequence
from functools import cached_property, partial
from typing import NamedTuple

import sympy
from sympy.logic.boolalg import Boolean

from nacal.algebra.primes import Variety
from nacal.engine.steps import transposed
from nacal.notation import inner
from nacal.notation.vector import Vector
from nacal.parameters.branches import Branch, Column, Solution
from nacal.parameters.conditions import condition, fixed_values, piecewise
from nacal.parameters.merging import cleared, determinant, merged
from nacal.parameters.ranks import Rows, Stratum, strata
from nacal.parameters.safe_pivots import Part
from nacal.parameters.space import Parametric, Region
from nacal.parameters.values import at
from nacal.scalars import operations
from nacal.scalars.exact import Scalar, from_sympy, to_sympy
from nacal.scalars.tower import Quotient


class Verdict(NamedTuple):
    """The answer in one case. `point` is a solution, if there is one."""

    condition: Boolean
    rank: int
    point: Vector | None
    basis: list[Vector]


class Finding(NamedTuple):
    """A case, the eliminations that prove it with the condition of each, and its parts."""

    verdict: Verdict
    branches: list[tuple[Boolean, Branch]]
    regions: list[Region]


class Analysis(Parametric):
    """The cases of the system whose augmented matrix has these columns."""

    @cached_property
    def determinant(self) -> Quotient | None:
        """That of A, if A is square, of order 2 or more, and its determinant holds parameters."""
        if not 1 < len(self.rows) == len(self.columns) - 1:
            return None
        value = determinant(self.space, [row[:-1] for row in self.rows])
        return value if self.space.parameters_in(value.above, value.below) else None

    @cached_property
    def findings(self) -> list[Finding]:
        """The cases, from the most general to the most special."""
        space = self.space
        columns = transposed(self.rows)
        rows = [cleared(space, row) for row in self.rows]
        found = [f for s in strata(space, rows) for f in self._findings(s, columns, rows)]
        found.sort(key=lambda f: space.place(f.branches[0][1].region.variety))
        return [finding for finding in found if finding.verdict.condition is not sympy.false]

    def vectors(self, solution: Solution, parts: list[Branch]) -> list[Vector]:
        """The point and then the basis, with the value of any parameter that has only one."""
        first, *others = (fixed_values(self.space, part.region.variety) for part in parts)
        fixed = {s: v for s, v in first.items() if all(other.get(s) == v for other in others)}

        def written(column: Column) -> Vector:
            entries = (at(to_sympy(self.space.scalar(x)), fixed) for x in column)
            return inner.vector(list(map(tidied, entries)))

        return list(map(written, [solution.point, *solution.basis]))

    def _findings(self, stratum: Stratum, columns: list[Column], rows: Rows) -> Iterator[Finding]:
        space = self.space
        disjoint = space.disjoint(stratum.regions)
        start = partial(Branch, augmented=columns)
        families = [[branch for _, branch in Part(space, R).settled(start)] for R in disjoint]
        every = [branch for family in families for branch in family]

        def condition_of(group: list[Branch]) -> Boolean:
            return condition(space, self._union(stratum.regions, families, group))

        def finding(group: list[Branch], point: Vector | None, basis: list[Vector]) -> Finding:
            parts = [(condition(space, [branch.region]), branch) for branch in group]
            regions: list[Region] = []
            for region, family in zip(disjoint, families, strict=True):
                mine = [branch.region for branch in family if branch in group]
                regions += [region] if len(mine) == len(family) else mine
            return Finding(Verdict(condition_of(group), stratum.rank, point, basis), parts, regions)

        if stratum.solvable:
            for group, solution in merged(space, rows, stratum.rank, every):
                point, *basis = self.vectors(solution, group)
                yield finding(group, point, basis)
        else:  # "no solution" is one answer, whatever the null space is
            groups = merged(space, [[*row[:-1], space.zero] for row in rows], stratum.rank, every)
            bases = [(self.vectors(s, group)[1:], condition_of(group)) for group, s in groups]
            yield finding(every, None, _piecewise(*zip(*bases, strict=True)))

    def _union(
        self, regions: list[Region], families: list[list[Branch]], group: list[Branch]
    ) -> Iterator[Region]:
        """The points of a group, in few regions. Those of one case are allowed to overlap."""
        elsewhere: list[Variety] = []
        for region, family in zip(regions, families, strict=True):
            if all(branch in group for branch in family):
                yield self.space.without(region, elsewhere)
            else:
                yield from (branch.region for branch in family if branch in group)
                elsewhere.append(region.variety)


def tidied(x: sympy.Expr) -> Scalar:
    """`x` in its normal form, if it is a number."""
    if x.free_symbols:
        return x
    return from_sympy(x.expand()) if x.has(sympy.CRootOf) else operations.normal_form(from_sympy(x))


def _piecewise(bases: Sequence[list[Vector]], conditions: Sequence[Boolean]) -> list[Vector]:
    """One basis that is each of these where its condition holds."""
    return [
        inner.vector([from_sympy(piecewise(x, conditions)) for x in zip(*alike, strict=True)])
        for alike in zip(*bases, strict=True)
    ]
