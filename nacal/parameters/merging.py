"""Find formulas that hold on several branches at once, so that these make one case."""

from collections.abc import Callable, Iterator
from functools import partial, reduce
from itertools import combinations, islice, product

from nacal.algebra.content import common_denominator
from nacal.algebra.functions import Functions
from nacal.algebra.groebner import Multivariate
from nacal.engine import bareiss
from nacal.engine.steps import transposed
from nacal.parameters.branches import Branch, Column, Solution
from nacal.parameters.ranks import Rows, rank_at_most
from nacal.parameters.space import Region, Space
from nacal.scalars.tower import Quotient

_MOST_MINORS_TRIED = 40


def merged(
    space: Space, rows: Rows, rank: int, branches: list[Branch]
) -> Iterator[tuple[list[Branch], Solution]]:
    """The branches in few groups, each with a solution that is valid on all of it.

    The candidates are the branches' own formulas, and Cramer's rule on each minor.
    """
    own = [branch.solution() for branch in branches]
    if len(branches) == 1:
        yield branches, own[0]
        return
    candidates = [*own, *_by_cramer(space, rows, rank)]
    points = {_written([c.point]): c.point for c in candidates}.values()
    bases = {_written(c.basis): c.basis for c in candidates}.values()
    regions = dict(enumerate(branch.region for branch in branches))

    def reach(is_valid: Callable[..., bool], formula: object) -> frozenset[int]:
        reached: set[int] = set()
        for k, region in regions.items():
            if not reached and k == len(regions) - 1:
                break  # one branch alone has its own formula
            if space.budget.soon_shows(partial(is_valid, space, rows, formula, region)):
                reached.add(k)
        return frozenset(reached)

    solving = [(x, reach(_solves, x)) for x in points]
    spanning = [(N, reach(_spans, N)) for N in bases]
    solving.sort(key=lambda pair: len("".join(_written([pair[0]]))))
    spanning.sort(key=lambda pair: len("".join(_written(pair[0]))))
    served: dict[frozenset[int], Solution] = {}
    for (x, i), (N, j) in product(solving, spanning):
        served.setdefault(i & j, Solution(x, N))
    groups = [group for group in served if len(group) > 1]
    covers = [_cover(frozenset(regions), first, groups) for first in [frozenset(), *groups]]
    fewest = min(covers, key=len)
    for group in sorted(fewest, key=min):
        if len(group) == 1:
            yield [branches[min(group)]], own[min(group)]
        else:
            shortest = next(solution for reached, solution in served.items() if group <= reached)
            yield [branches[k] for k in sorted(group)], shortest


def _cover(
    every: frozenset[int], first: frozenset[int], groups: list[frozenset[int]]
) -> list[frozenset[int]]:
    """A partition: `first`, and then each time the most that one of `groups` can take."""
    parts, left = [first] if first else [], every - first
    while left:
        parts.append(max([frozenset({min(left)}), *(left & group for group in groups)], key=len))
        left -= parts[-1]
    return parts


def _written(columns: list[Column]) -> tuple[str, ...]:
    return tuple(str(p) for column in columns for x in column for p in (x.above, x.below))


def _by_cramer(space: Space, rows: Rows, rank: int) -> Iterator[Solution]:
    """For each minor of order `rank`, the solution of its equations for its unknowns."""
    field, n = Functions(space, space.whole), len(rows[0]) - 1
    is_zero = partial(space.vanishes, V=space.whole)
    minors = product(combinations(range(n), rank), combinations(rows, rank))
    for unknowns, equations in islice(minors, _MOST_MINORS_TRIED):
        found = bareiss.solved_for(list(equations), unknowns, space.one, space.product, is_zero)
        if found is None:
            continue
        minor, solved = found
        columns = []
        for i, j in enumerate(j for j in range(n + 1) if j not in unknowns):
            entries = {k: row[i] for k, row in zip(unknowns, solved, strict=True)} | {j: -minor}
            divisor = minor if j == n else -minor
            columns.append([field.quotient(entries.get(k, space.zero), divisor) for k in range(n)])
        *basis, point = columns
        yield Solution(point, list(map(field.primitive, basis)))


def _solves(space: Space, rows: Rows, x: Column, region: Region, homogeneous: bool = False) -> bool:
    """Whether `x` is defined and is a solution at every point of `region`."""
    weights = cleared(space, [*x, space.element(0 if homogeneous else -1)])
    sums = (sum(map(space.product, row, weights)) for row in rows)
    return all(space.vanishes(p, region.variety) for p in sums) and all(
        space.never_vanishes(entry.below, region) for entry in x
    )


def _spans(space: Space, rows: Rows, basis: list[Column], region: Region) -> bool:
    """Whether `basis` lies in the null space and is independent at every point of `region`."""
    if not all(_solves(space, rows, v, region, homogeneous=True) for v in basis):
        return False
    whole = [cleared(space, v) for v in basis]
    dependent = rank_at_most(space, [region.variety], transposed(whole), len(basis) - 1)
    return all(space.is_covered(V, region.holes) for V in dependent)


def cleared(space: Space, line: Column) -> list[Multivariate]:
    """A row or a column times the least common multiple of its denominators."""
    below = common_denominator(line)
    return [space.product(x.above, below / x.below) for x in line]


def determinant(space: Space, square: list[Column]) -> Quotient:
    """By Bareiss's elimination, so that it divides only by what the entries divide by."""
    rows = [cleared(space, line) for line in square]
    below = reduce(space.product, map(common_denominator, square))
    above = bareiss.determinant(rows, space.one, space.product)
    return Functions(space, space.whole).quotient(above, below)
