"""Regions as a person would describe them, and the test of whether a point is in one."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial

import sympy
from sympy.core.relational import Relational
from sympy.logic.boolalg import Boolean

from nacal.algebra.content import content
from nacal.algebra.groebner import Basis, Multivariate, coefficients, lead, size
from nacal.algebra.primes import Variety
from nacal.parameters.space import Region, Space
from nacal.parameters.values import at, is_any_real
from nacal.scalars import operations
from nacal.scalars.exact import from_sympy
from nacal.scalars.fields import RATIONALS

Equation = tuple[sympy.Expr, sympy.Expr]


def condition(space: Space, regions: Iterable[Region]) -> Boolean:
    """What the points of some regions meet, and no other allowed point does."""
    return sympy.Or(*(_condition(space, region) for region in _fused(space, regions)))


def holds(statement: Boolean, point: dict[sympy.Symbol, sympy.Expr]) -> bool | None:
    """Whether a condition is true at a point; `None` if that depends on symbols that are left."""
    if isinstance(statement, (sympy.And, sympy.Or)):
        answers = {holds(part, point) for part in statement.args}
        decisive = isinstance(statement, sympy.Or)
        return decisive if decisive in answers else None if None in answers else not decisive
    if not isinstance(statement, Relational):
        return bool(statement)
    gap = operations.normal_form(from_sympy(at(statement.lhs - statement.rhs, point)))
    if getattr(gap, "free_symbols", None):
        return None
    is_equation = isinstance(statement, (sympy.Eq, sympy.Ne))
    return bool(statement.func(int(gap != 0) if is_equation else operations.sign(gap), 0))


def piecewise(values: Sequence[sympy.Expr], conditions: Sequence[Boolean]) -> sympy.Expr:
    """Each value where its condition holds. Some condition always does."""
    if len(set(values)) == 1:
        return values[0]
    pieces = zip(values, [*conditions[:-1], sympy.true], strict=True)
    return sympy.Piecewise(*pieces, evaluate=False)


def fixed_values(space: Space, V: Variety) -> dict[sympy.Symbol, sympy.Expr]:
    """The parameters that have just one allowed value on `V`."""
    solved = (solved_for(space, p) for p in V.equations if space.values(p))
    return dict(options[0] for options in solved if len(options) == 1)


def curved_equations(space: Space, V: Variety) -> list[Boolean]:
    """The equations of `V` that do not simply give the value of a parameter."""
    curved = [p for p in V.equations[len(space.relations) :] if sum(lead(p)) > 1]
    firsts = [space.context.term(1, lead(p)) for p in curved]
    pairs = zip(curved, firsts, strict=True)
    return [
        _stated(sympy.Eq, space.expanded(first), space.expanded(first - p)) for p, first in pairs
    ]


def _fused(space: Space, regions: Iterable[Region]) -> list[Region]:
    """The same points in fewer regions: "b ≠ 0, or b = 0 and c ≠ 0" is "b ≠ 0 or c ≠ 0"."""
    kept: list[Region] = []
    for region in sorted(regions, key=lambda R: -R.variety.dimension):
        for k, (V, holes) in enumerate(kept):
            others = [hole for hole in holes if hole != region.variety]
            if len(others) < len(holes) and _misses(space, region, others):
                kept[k] = Region(V, tuple(space.largest([*others, *region.holes])))
                break
        else:
            kept.append(region)
    return kept


def _misses(space: Space, region: Region, varieties: list[Variety]) -> bool:
    meetings = (W for V in varieties for W in space.zeros(region.variety, V.equations))
    return space.budget.soon_shows(lambda: all(space.is_covered(W, region.holes) for W in meetings))


def _condition(space: Space, region: Region) -> Boolean:
    V = region.variety

    def defines(equations: Basis) -> bool:
        return space.budget.groebner([*space.relations, *equations]) == V.equations

    def stays_out(equations: Basis) -> bool:
        return all(space.is_covered(W, region.holes) for W in space.zeros(V, equations))

    met = [
        sympy.Or(*(_stated(sympy.Eq, *sides) for sides in solved_for(space, p)))
        for p in _fewest(space, V.equations[len(space.relations) :], defines)
    ]
    removed: list[Variety] = []
    for hole in region.holes:
        if space.is_covered(hole, removed):
            continue
        equations = _fewest(
            space, [p for p in hole.equations if not space.vanishes(p, V)], stays_out
        )
        removed += space.zeros(V, equations)
        failures = (
            [_stated(sympy.Ne, *sides) for sides in solved_for(space, p)] for p in equations
        )
        met.append(sympy.Or(*(sympy.And(*parts) for parts in failures)))
    return sympy.And(*met)


def _stated(relation: type[Relational], left: sympy.Expr, right: sympy.Expr) -> Boolean:
    """SymPy is slow to ask if long sides are equal, and can tell only from what was declared."""
    return relation(left, right, evaluate=not all(map(is_any_real, left.free_symbols)))


def _fewest(space: Space, equations: Basis, are_enough: Callable[[Basis], bool]) -> Basis:
    """`equations` without those that are not needed. Simple ones in early letters are kept."""
    for p in sorted(equations, key=lambda p: (size(p), lead(p)), reverse=True):
        others = [q for q in equations if q is not p]
        if others and space.budget.soon_shows(partial(are_enough, others)):
            equations = others
    return equations


def solved_for(space: Space, p: Multivariate) -> list[Equation]:
    """Equations of which one holds exactly when p = 0: a = 2, b = -a or 2a + b = 1."""
    if (values := space.values(p)) is not None:
        return [(space.meanings[space.parameters_in(p)[0]], value) for value in values]
    p = p / content(RATIONALS, p.coeffs())
    terms = [c * space.context.term(1, u) for u, c in coefficients(p, space.cut).items()]
    if len(terms) == 2 and space.parameters_in(terms[1]):
        left, right = space.expanded(terms[0]), space.expanded(-terms[1])
        if (-right).is_Symbol and not left.is_Symbol:
            left, right = -left, -right
        return [(right, left) if right.is_Symbol else (left, right)]
    constant, sign = space.zero if space.parameters_in(terms[-1]) else terms[-1], space.sign(p)
    return [(space.expanded(sign * (p - constant)), space.expanded(-sign * constant))]
