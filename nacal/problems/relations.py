"""The real values of the parameters at which some equations or inequalities hold."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import reduce

import sympy
from sympy.core.relational import Relational
from sympy.logic.boolalg import Boolean, to_dnf, to_nnf

from nacal.formulas.substitution import Family, OutOfReachError, Substitution, numerator
from nacal.language import tr
from nacal.parameters.statements import SIGNS, statement_piece
from nacal.parameters.zones import Study, Zone
from nacal.render.page import Page
from nacal.render.phrases import braced, equation
from nacal.render.pieces import Row
from nacal.scalars.assumptions import unconditionally
from nacal.scalars.exact import exact
from nacal.scalars.numeric import vanishes
from nacal.scalars.operations import sign, tidy

Sides = tuple[sympy.Expr, sympy.Expr]

_SIGNS = {"==": {0}, "!=": {1, -1}, "<": {-1}, "<=": {-1, 0}, ">": {1}, ">=": {0, 1}}
_ARCS = {sympy.acos: (sympy.cos, 0, sympy.pi), sympy.asin: (sympy.sin, -sympy.pi / 2, sympy.pi / 2)}
_MOST_ROOTS = 3


def where_equal(pairs: Sequence[Sides], asked: Sequence[str], page: Page) -> Boolean:
    """Where both sides of each pair are equal. The steps go on `page`, and isolate the `asked`."""
    pairs = [pair for pair in dict.fromkeys(pairs) if not are_equal(*pair)]
    if false := [pair for pair in pairs if not (pair[0] - pair[1]).free_symbols]:
        page.say(tr("That leaves {equation}, which is false."), equation=equation(*false[0]))
        return sympy.false
    if not pairs:
        return sympy.true
    page.say(tr("The equation is:") if len(pairs) == 1 else tr("The equations are:"))
    page.show(braced([equation(*pair) for pair in pairs]))
    options = [_polynomials(*pair, page) for pair in pairs]
    systems = [[p] for p in options[0]] if len(pairs) == 1 else [[sympy.prod(x) for x in options]]
    letters = {s for pair in pairs for side in pair for s in side.free_symbols}
    unknowns = sorted(letters, key=lambda s: (s.name in asked, s.name))
    divisors = [d for pair in pairs for x in pair if (d := _divisor(x)).free_symbols]
    found = []
    for zeros in systems:
        try:
            steps = Substitution(unknowns)
            with unconditionally():
                families = list(steps.solve(zeros, Family({}, divisors)))
            is_plain = len(systems) > 1 and len(letters) == 1 == sympy.degree(zeros[0], *letters)
            page.show(Page() if is_plain else steps.page)
            found += [_checked(family, pairs, page) for family in families]
        except OutOfReachError:
            met = [*(sympy.Eq(p, 0) for p in zeros), *(sympy.Ne(p, 0) for p in divisors)]
            squared = simplified(sympy.And(*met))
            found.append(sympy.And(squared, *(sympy.Eq(*x) for x in pairs if _may_gain(*x))))
    return sympy.Or(*found)


def where_ordered(left: sympy.Expr, relation: str, right: sympy.Expr, page: Page) -> Boolean:
    """Where an inequality holds."""
    page.show(Row(left, SIGNS[relation], right))
    if not (left - right).free_symbols:
        return sympy.sympify(sign(exact(tidy(left - right))) in _SIGNS[relation])
    if _roots_in(left - right) and _is_size(left) and _is_size(right):
        left, right = _square(left), _square(right)
        page.say(tr("Neither side is negative, so square both:"))
        page.show(Row(left, SIGNS[relation], right))
    if not (left - right).is_rational_function():
        raise ValueError(tr("This inequality is too hard to solve exactly."))
    factored = sympy.factor(left - right)
    page.say(tr("Study the sign of {value} between its zeros."), value=factored)
    return simplified(sympy.Rel(left - right, 0, relation))


def simplified(condition: Boolean) -> Boolean:
    """The same real values, described as briefly as their signs allow."""
    condition = to_nnf(condition)
    gaps = [r.lhs - r.rhs for r in sorted(condition.atoms(Relational), key=str)]
    with suppress(ValueError), unconditionally():  # past the limits, it stays as it is
        if gaps and all(gap.is_rational_function() for gap in gaps):
            # A study leaves out every pole, though one relation may hold at that of another.
            parts = [exact(p) for gap in gaps for p in sympy.fraction(sympy.together(gap))]
            zone = _zone(condition, Study([parts]).everywhere)
            return zone.pruned().condition if zone else sympy.false
    return condition


def solved_together(condition: Boolean, asked: Sequence[str]) -> Boolean:
    """The same condition, with the equations that hold at once solved as one system."""
    options = []
    for option in sympy.Or.make_args(to_dnf(condition)):
        atoms = sympy.And.make_args(option)
        pairs = [(x.lhs, x.rhs) for x in atoms if isinstance(x, sympy.Eq)]
        lefts = {left for left, _ in pairs if left.is_Symbol}
        if len(lefts) == len(pairs) and not any(right.has(*lefts) for _, right in pairs):
            options.append(option)
            continue
        others = sympy.And(*(x for x in atoms if not isinstance(x, sympy.Eq)))
        for family in sympy.Or.make_args(where_equal(pairs, asked, Page())):
            met = (x for x in sympy.And.make_args(family) if isinstance(x, sympy.Eq))
            values = {x.lhs: x.rhs for x in met if x.lhs.is_Symbol and x.rhs.is_Rational}
            options.append(family & others.subs(values))
    is_same = set(options) == set(sympy.Or.make_args(to_dnf(condition)))
    return condition if is_same else sympy.Or(*options)


def families_of(factor: sympy.Expr) -> list[Family] | None:
    """The real values at which a factor vanishes; `None` if they are not found."""
    with suppress(OutOfReachError, sympy.PolynomialError), unconditionally():
        unknowns = sorted(factor.free_symbols, key=str)
        return list(Substitution(unknowns).solve([factor], Family({}, [])))
    return None


def condition_of(family: Family) -> Boolean:
    """What the points of a family meet."""
    factors = (q for p in family.nonzero for q, _ in sympy.factor_list(p)[1])
    values = (sympy.Eq(x, value) for x, value in family.values.items())
    return sympy.And(*values, *(sympy.Ne(q, 0) for q in factors))


def _zone(condition: Boolean, within: Zone) -> Zone:
    if isinstance(condition, sympy.And):
        return reduce(lambda zone, part: _zone(part, zone), condition.args, within)
    if isinstance(condition, sympy.Or):
        first, *others = (_zone(part, within) for part in condition.args)
        return first.union(*others)
    x = within.space.element(exact(condition.lhs - condition.rhs))
    defined = within if x.below.is_constant() else within.where(x.below, _SIGNS["!="])
    return defined.where(x.above * x.below, _SIGNS[condition.rel_op])


def are_equal(left: sympy.Expr, right: sympy.Expr) -> bool:
    """Whether they are so at every value."""
    gap = left - right
    if gap.free_symbols and (_roots_in(gap) or gap.has(*_ARCS)):
        return bool(gap == 0)
    with unconditionally():
        return bool(gap == 0 or vanishes(gap))


def _divisor(x: sympy.Expr) -> sympy.Expr:
    below = sympy.denom(sympy.together(x))
    return numerator(_square(below) if _roots_in(below) else below)


def _roots_in(x: sympy.Expr) -> list[sympy.Expr]:
    """The absolute values and the square roots of what holds a parameter, outermost first."""
    roots = {sympy.sqrt(p.base) for p in x.atoms(sympy.Pow) if p.exp.is_Rational and p.exp.q == 2}
    found = (root for root in roots | x.atoms(sympy.Abs) if root.free_symbols)
    return sorted(found, key=lambda root: (-sympy.count_ops(root), str(root)))


def _as_real(x: sympy.Expr, function: Callable[[sympy.Expr], sympy.Expr]) -> sympy.Expr:
    real = {s: sympy.Dummy(real=True) for s in x.free_symbols}
    return function(x.xreplace(real)).xreplace({dummy: s for s, dummy in real.items()})


def _square(x: sympy.Expr) -> sympy.Expr:
    return _as_real(x, lambda y: sympy.cancel(y**2))


def _is_size(x: sympy.Expr) -> bool:
    """Whether it is plainly not negative, as a length is."""
    sizes = {root: sympy.Dummy(nonnegative=True) for root in _roots_in(x)}
    inverses = {1 / root: sympy.Dummy(positive=True) for root in sizes}
    return bool(x.xreplace(sizes | inverses).is_nonnegative)


def _may_gain(left: sympy.Expr, right: sympy.Expr) -> bool:
    """Whether squaring an equation may add solutions to it."""
    if not _roots_in(left - right):
        return False
    is_reversible = _is_size(left) and _is_size(right)
    return not is_reversible or bool(_roots_in(_square(left) - _square(right)))


def _polynomials(left: sympy.Expr, right: sympy.Expr, page: Page) -> list[sympy.Expr]:
    """Polynomials of which one vanishes at each solution, and perhaps elsewhere."""
    left, right = (right, left) if right.free_symbols and not left.free_symbols else (left, right)
    if left.func in _ARCS and (right.is_number or right.func is left.func):
        function, least, most = _ARCS[left.func]
        if right.is_number and not least <= right <= most:
            page.say(tr("That angle is out of reach."))
            return []
        left, right = left.args[0], function(right)
        page.say(tr("That is:")).show(equation(left, right))
    scale, rest = left.as_independent(*left.free_symbols, as_Add=False)
    if isinstance(rest, sympy.Abs) and right.is_number and not _roots_in(inside := rest.args[0]):
        if (size := tidy(right / scale)).is_negative:
            page.say(tr("An absolute value is never negative."))
            return []
        both = sympy.Or(*(sympy.Eq(inside, x, evaluate=False) for x in (size, -size)))
        page.say(tr("So {condition}."), condition=statement_piece(both))
        return list(dict.fromkeys([inside + size, inside - size]))
    calls = (x for x in (left - right).atoms(sympy.Function) if not isinstance(x, sympy.Abs))
    if _roots_in(left - right) and not any(x.free_symbols for x in calls):
        left, right = _without_roots(left, right)
        page.say(tr("Square, to be rid of the roots and absolute values:"))
        page.show(equation(left, right))
    if not (left - right).is_rational_function():
        raise ValueError(tr("This equation is too hard to solve exactly."))
    return [left - right]


def _without_roots(left: sympy.Expr, right: sympy.Expr) -> Sides:
    squares = _square(left), _square(right)
    if not _roots_in(squares[0] - squares[1]):
        return squares
    gap, w = left - right, sympy.Dummy()
    for _ in range(_MOST_ROOTS):
        for root in _roots_in(gap)[:1]:  # a + b root = 0 gives a² = b² root²
            powers = {root**k: w**k for k in range(-5, 6, 2)}
            p = sympy.numer(sympy.together(gap.xreplace(powers)))
            p = sympy.rem(sympy.expand(p), w**2 - _square(root), w)
            gap = _as_real(p.coeff(w, 0) ** 2 - p.coeff(w) ** 2 * _square(root), sympy.expand)
    return gap, sympy.S.Zero


def _checked(family: Family, pairs: Sequence[Sides], page: Page) -> Boolean:
    """Squaring may add solutions, so each is tried in the equations that had roots."""
    met = [condition_of(family)]
    for left, right in (pair for pair in pairs if _roots_in(pair[0] - pair[1])):
        radicands = [root.base for root in _roots_in(left - right) if root.is_Pow]
        left, right, *radicands = (x.xreplace(family.values) for x in (left, right, *radicands))
        if not (left - right).free_symbols and not any(x.free_symbols for x in radicands):
            if any(tidy(x).is_negative for x in radicands) or not are_equal(
                *_without_arc(left, right)
            ):
                page.say(tr("{value} fails in the first equation."), value=statement_piece(met[0]))
                return sympy.false
        elif radicands or _may_gain(left, right):
            met.append(_by_signs(*_without_arc(left, right)))
    if not any(x.has(sympy.Ge, sympy.Lt) for x in met):
        return sympy.And(*met)
    page.say(tr("Squaring may add solutions, so try each sign inside the absolute values."))
    page.show(statement_piece(to_dnf(sympy.And(*met))))
    return simplified(sympy.And(*met))


def _by_signs(left: sympy.Expr, right: sympy.Expr) -> Boolean:
    """An equation that may hold on whole intervals, by the sign inside each absolute value."""
    roots = _roots_in(gap := left - right)
    if not roots:
        return sympy.Eq(sympy.cancel(gap, extension=True), 0)
    if roots[_MOST_ROOTS:] or not all(isinstance(root, sympy.Abs) for root in roots):
        return sympy.Eq(left, right)
    [u], zero = roots[-1].args, sympy.S.Zero
    above, below = (_by_signs(gap.xreplace({roots[-1]: x}), zero) for x in (u, -u))
    return (sympy.Ge(u, 0) & above) | (sympy.Lt(u, 0) & below)


def _without_arc(left: sympy.Expr, right: sympy.Expr) -> Sides:
    """With the cosines or the sines of two angles in their place."""
    left, right = (right, left) if right.func in _ARCS else (left, right)
    return (left.args[0], _ARCS[left.func][0](right)) if left.func in _ARCS else (left, right)
