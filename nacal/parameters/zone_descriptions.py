"""A set of cells as a person would describe it: by intervals, or by a few signs."""

from itertools import groupby

import sympy
from sympy.logic.boolalg import Boolean

from nacal.algebra.cells import Signs
from nacal.algebra.groebner import Multivariate, coefficients
from nacal.algebra.roots import descending
from nacal.parameters.conditions import solved_for
from nacal.parameters.real_space import Factors, RealSpace
from nacal.scalars.exact import from_sympy, to_sympy

#: The signs that are allowed to each factor that matters.
Demands = dict[int, frozenset[int]]

_INEQUALITIES = {
    frozenset({1}): sympy.Gt,
    frozenset({1, 0}): sympy.Ge,
    frozenset({-1}): sympy.Lt,
    frozenset({-1, 0}): sympy.Le,
}


def described(space: RealSpace, names: Factors, inside: frozenset[Signs]) -> Boolean:
    """What holds in the cells with those signs, and in no others."""
    cells, factors = space.cells(names), [space.factors[name] for name in names]
    if not inside or inside >= set(cells):
        return sympy.true if inside else sympy.false
    used = space.parameters_in(*factors)
    if len(used) == 1 and (points := _points(space, factors, cells)) is not None:
        return _intervals(space.meanings[used[0]], [cell in inside for cell in cells], points)
    options = _cover(space, inside, set(cells) - inside)
    return sympy.Or(*(_conjunction(space, factors, demands) for demands in options))


def _points(
    space: RealSpace, factors: list[Multivariate], cells: list[Signs]
) -> dict[int, sympy.Expr] | None:
    """The value in each cell of a line that is a point, if they can all be written."""
    points: dict[int, sympy.Expr] = {}
    for i, p in enumerate(factors):
        if places := [k for k, cell in enumerate(cells) if not cell[i]]:
            if len(values := space.values(p) or []) != len(places):
                return None
            rising = map(to_sympy, reversed(descending(list(map(from_sympy, values)))))
            points = dict(zip(places, rising, strict=True)) | points
    return points


def _intervals(x: sympy.Symbol, inside: list[bool], points: dict[int, sympy.Expr]) -> Boolean:
    """Each run of cells as a point or an interval, which may lack some points."""
    last = len(inside) - 1
    gaps = {k for k in points if 0 < k < last and inside[k - 1 : k + 2] == [True, False, True]}
    options = []
    for is_in, run in groupby(range(last + 1), lambda k: inside[k] or k in gaps):
        places = list(run)
        i, j = places[0], places[-1]
        if is_in and i == j and i in points:
            options.append(sympy.Eq(x, points[i]))
        elif is_in:
            above = i == 0 or (x >= points[i] if i in points else x > points[i - 1])
            below = j == last or (x <= points[j] if j in points else x < points[j + 1])
            lacking = (sympy.Ne(x, points[k]) for k in gaps if i < k < j)
            options.append(sympy.And(above, below, *lacking))
    return sympy.Or(*options)


def _cover(space: RealSpace, inside: frozenset[Signs], outside: set[Signs]) -> list[Demands]:
    """Few and short demands, of which each cell inside meets one and no cell outside does."""

    def meets(cell: Signs, demands: Demands) -> bool:
        return all(cell[i] in signs for i, signs in demands.items())

    def is_enough(demands: Demands) -> bool:
        space.budget.spend(len(outside))
        return not any(meets(cell, demands) for cell in outside)

    found: list[Demands] = []
    for cell in sorted(inside, key=lambda cell: (cell.count(0), [-sign for sign in cell])):
        if any(meets(cell, demands) for demands in found):
            continue
        demands = {i: frozenset({sign}) for i, sign in enumerate(cell)}
        for i in sorted(demands, key=lambda i: (not cell[i], -i)):  # equations say the most
            if is_enough(fewer := {j: signs for j, signs in demands.items() if j != i}):
                demands = fewer
        for i in list(demands):
            for sign in (-cell[i], 0) if cell[i] else (1, -1):
                wider = demands | {i: demands[i] | {sign}}
                gains = any(meets(c, wider) and c[i] == sign for c in inside)
                if gains and is_enough(wider):
                    demands = wider
                    break
        found.append(demands)
    for demands in found[::-1]:
        others = [other for other in found if other is not demands]
        if all(any(meets(cell, other) for other in others) for cell in inside):
            found = others
    return found


def _conjunction(space: RealSpace, factors: list[Multivariate], demands: Demands) -> Boolean:
    """The demands together, each with the linear equations put in: a = 1 makes ab > 2 be b > 2."""
    linear: list[Multivariate] = []
    relations = []
    for i in sorted(demands, key=lambda i: demands[i] != {0}):
        p, signs = space.budget.remainder(factors[i], linear), demands[i]
        if not space.parameters_in(p):
            p = factors[i]
        if signs in _INEQUALITIES:
            flip = space.sign(p)
            relations.append(_inequality(space, p * flip, frozenset(s * flip for s in signs)))
            continue
        parts = [f for f in space.budget.factors(p) if space.parameters_in(f)]
        zero = sympy.Or(*(sympy.Eq(*sides) for f in parts for sides in solved_for(space, f)))
        relations.append(zero if 0 in signs else sympy.to_nnf(~zero, simplify=False))
        if 0 in signs and len(parts) == 1 == parts[0].total_degree():
            linear += parts
    return sympy.And(*relations)


def _inequality(space: RealSpace, p: Multivariate, signs: frozenset[int]) -> Boolean:
    """The condition that `p` has one of those signs, as in a > 1/2, a < b or ab > 1."""
    terms = [c * space.context.term(1, u) for u, c in coefficients(p, space.cut).items()]
    if len(terms) == 2 and space.parameters_in(terms[1]):
        left = max(terms, key=space.sign)
        left = left if space.sign(p - left) < 0 else p
    else:
        left = p if space.parameters_in(terms[-1]) else p - terms[-1]
    scale = abs(left.leading_coefficient()) if len(left) == 1 == p.total_degree() else 1
    return _INEQUALITIES[signs](space.expanded(left / scale), space.expanded((left - p) / scale))
