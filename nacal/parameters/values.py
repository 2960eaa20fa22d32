"""Which numbers a parameter can be. It is real, unless it was declared otherwise."""

from itertools import combinations

import sympy

from nacal.algebra.groebner import Multivariate, coefficients, variables, words
from nacal.algebra.polynomial import Polynomial
from nacal.algebra.rings import Ring
from nacal.algebra.roots import descending, roots_of_irreducible
from nacal.algebra.signs import count_real_roots, real_roots
from nacal.scalars import operations
from nacal.scalars.exact import from_sympy, to_sympy
from nacal.scalars.fields import RATIONALS
from nacal.scalars.numeric import vanishes

#: The work of one small calculation in SymPy.
COST_OF_SYMPY = 1000


def at(x: sympy.Expr, point: dict[sympy.Symbol, sympy.Expr]) -> sympy.Expr:
    """`x` with values in place of parameters. The variable inside a `CRootOf` is no parameter."""
    return x.xreplace({root: root for root in x.atoms(sympy.CRootOf)} | point)


def is_real_parameter(parameter: sympy.Symbol) -> bool:
    """Whether it was declared real, or nothing was declared."""
    return bool(parameter.is_real or (parameter.is_complex is None and parameter.is_real is None))


def is_any_real(parameter: sympy.Symbol) -> bool:
    """Whether nothing was declared of it, so that it can be any real number."""
    return parameter.assumptions0 == {"commutative": True}


def can_be(parameter: sympy.Symbol, value: sympy.Expr) -> bool:
    """Whether a parameter can take a value."""
    if is_real_parameter(parameter):
        real = value.is_real if isinstance(value, sympy.CRootOf) else operations.is_real(value)
        if not real:
            return False
    declared = parameter.assumptions0.items()
    return not any(getattr(value, f"is_{fact}") is (not holds) for fact, holds in declared)


def allowed_values(ring: Ring, p: Multivariate) -> list[sympy.Expr] | None:
    """The roots that the one parameter of an irreducible `p` can be, the real ones rising.

    It is `None` if there may be some, but they cannot be written exactly.
    """
    [k] = ring.parameters_in(p)
    parameter, degree = ring.meanings[k], int(p.degrees()[k])
    ring.budget.spend(COST_OF_SYMPY * degree * words(p))
    by_degree = {u[k]: from_sympy(ring.expanded(c)) for u, c in coefficients(p, ring.cut).items()}
    listed = [by_degree.get(n, 0) for n in range(degree, -1, -1)]
    if degree > 1 and parameter.is_rational and variables(p) == [k]:
        return []
    if degree <= 2:
        found = descending(roots_of_irreducible(listed)[::-1])
        return [x for x in map(to_sympy, reversed(found)) if can_be(parameter, x)]
    norm = p
    for relation in reversed(ring.relations):
        if norm.degrees()[j := variables(relation)[0]]:
            ring.budget.combine(norm, norm)
            norm = norm.resultant(relation, j)
    if variables(norm) != [k]:  # a coefficient is transcendental
        real = is_real_parameter(parameter) and all(map(operations.is_real, listed))
        return None if degree % 2 or not real or count_real_roots(Polynomial.of(listed)) else []
    return [
        x
        for factor in ring.budget.factors(norm)
        for x in _roots_over_q(ring, factor, k)
        if can_be(parameter, x) and (norm is p or vanishes(at(ring.expanded(p), {parameter: x})))
    ]


def univariate(p: Multivariate, k: int) -> Polynomial:
    """A polynomial over Q in which only variable `k` occurs."""
    by_degree = {int(u[k]): c for u, c in p.terms()}
    return Polynomial(RATIONALS, (by_degree.get(n, 0) for n in range(max(by_degree), -1, -1)))


def has_real_root(p: Multivariate, k: int) -> bool:
    """Whether a polynomial in variable `k` alone is zero at some real number."""
    f = univariate(p, k).to_flint()
    return bool(f.degree() % 2) or any(root.imag.is_zero() for root, _ in f.complex_roots())


def _roots_over_q(ring: Ring, p: Multivariate, k: int) -> list[sympy.Expr]:
    """The roots of an irreducible polynomial over Q; only the real ones, if those will do."""
    degree, real = int(p.degrees()[k]), is_real_parameter(ring.meanings[k])
    ring.budget.spend(COST_OF_SYMPY * (degree + words(p)) * (words(p) if real else 3 * degree**2))
    f = univariate(p, k)
    roots = [] if real and len(p) == 2 else [root for root, _ in f.to_flint().complex_roots()]
    for r, s in combinations(roots, 2):  # SymPy is slow to tell close roots apart
        ring.budget.spend(int((abs(r.mid()) / abs(r.mid() - s.mid())).sqrt().mid().floor().fmpz()))
    return real_roots(f) if real else list(map(to_sympy, roots_of_irreducible(f.scalars())))
