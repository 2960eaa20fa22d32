"""Which numbers a parameter can be. It is real, unless it was declared otherwise."""

from itertools import pairwise

import sympy

from nacal.scalars import operations
from nacal.scalars.exact import from_sympy


def is_real_parameter(parameter: sympy.Symbol) -> bool:
    """Whether it was declared real, or nothing was declared."""
    return bool(parameter.is_real or (parameter.is_complex is None and parameter.is_real is None))


def can_be(parameter: sympy.Symbol, value: sympy.Expr) -> bool:
    """Whether a parameter can take a value."""
    if is_real_parameter(parameter):
        real = value.is_real if isinstance(value, sympy.CRootOf) else operations.is_real(value)
        if not real:
            return False
    declared = parameter.assumptions0.items()
    return not any(getattr(value, f"is_{fact}") is (not holds) for fact, holds in declared)


def allowed_roots(polynomial: sympy.Expr, parameter: sympy.Symbol) -> list[sympy.Expr]:
    """The roots that a parameter can be, of a polynomial that is irreducible over Q."""
    p = sympy.Poly(sympy.Poly(polynomial, parameter).all_coeffs(), sympy.Symbol("x"))
    roots = (
        p.real_roots(radicals=False)
        if is_real_parameter(parameter)
        else p.all_roots(radicals=False)
    )
    return [root for root in roots if can_be(parameter, root)]


def may_have_roots(polynomial: sympy.Expr, parameter: sympy.Symbol) -> bool:
    """False if Sturm's theorem shows that a real parameter is never a root."""
    p = sympy.Poly(polynomial, parameter, domain="EX")
    if p.degree() % 2 or not is_real_parameter(parameter) or not operations.is_real(polynomial):
        return True
    chain = [p, p.diff()]
    while chain[-1].degree() > 0:
        chain.append(-chain[-2].rem(chain[-1]))
    right = [operations.sign(from_sympy(q.LC())) or 0 for q in chain]
    left = [s * (-1) ** q.degree() for s, q in zip(right, chain, strict=True)]
    return _sign_changes(left) > _sign_changes(right)


def _sign_changes(signs: list[int]) -> int:
    return sum(s != t for s, t in pairwise(signs))
