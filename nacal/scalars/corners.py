"""Where a function changes its formula, as |u| does at u = 0. Elsewhere it is analytic."""

from collections.abc import Iterator
from typing import NamedTuple

import sympy
from sympy.functions.elementary.hyperbolic import HyperbolicFunction
from sympy.functions.elementary.trigonometric import TrigonometricFunction
from sympy.logic.boolalg import BooleanAtom, BooleanFunction

from nacal.scalars.samples import is_unknown

#: Functions with one value at each complex number, poles apart, and the two parts of a number.
_ANALYTIC = (
    *(TrigonometricFunction, HyperbolicFunction, sympy.exp, sympy.sinc),
    *(sympy.conjugate, sympy.re, sympy.im, sympy.UnevaluatedExpr),
    *(sympy.gamma, sympy.factorial, sympy.binomial, sympy.rf, sympy.ff, sympy.beta),
    *(sympy.erf, sympy.erfc, sympy.erfi, sympy.Si, sympy.Shi, sympy.airyai, sympy.airybi),
    *(sympy.fibonacci, sympy.lucas, sympy.harmonic),
)
_BESSEL = (sympy.besselj, sympy.besseli)


class Corner(NamedTuple):
    """What is known of the places where a function is not analytic."""

    #: It changes its formula only where one of these is zero or infinite,
    walls: tuple[sympy.Expr, ...]
    #: and its value there may be the limit from neither side.
    jumps: bool = False
    #: If this argument is not real, it also jumps where the argument crosses the real axis,
    cut: sympy.Expr | None = None
    #: or either axis.
    both_axes: bool = False


class Intractable(Exception):
    """The pieces of an expression cannot be listed, because of this part of it."""

    def __init__(self, part: sympy.Expr | None = None) -> None:
        self.part = part


def corners_in(x: sympy.Basic) -> list[sympy.Expr]:
    """The parts of `x` that may not be analytic in their unknowns, inner ones first."""
    varies: dict[sympy.Basic, bool] = {}

    def visit(part: sympy.Basic) -> Iterator[sympy.Expr]:
        if part in varies:
            return
        varies[part] = is_unknown(part)
        if varies[part] or isinstance(part, sympy.CRootOf):
            return
        for argument in part.args:
            yield from visit(argument)
        varies[part] = any(varies[argument] for argument in part.args)
        if not varies[part] or not isinstance(part, sympy.Expr) or part.is_Add or part.is_Mul:
            return
        if part.is_Pow:
            if part.base == 0 or (varies[part.base] and not part.exp.is_integer):
                yield part
        elif not isinstance(part, _ANALYTIC) and not (
            isinstance(part, _BESSEL) and part.order.is_Integer
        ):
            yield part

    return list(visit(x))


def corner_of(x: sympy.Expr) -> Corner:
    """Where a function from `corners_in` changes its formula. A floor has too many walls."""
    u = x.args[0]
    match x:
        case sympy.Pow() if u == 0:
            return Corner((x.exp,), jumps=True)
        case sympy.Pow() | sympy.log() | sympy.arg() | sympy.Ei() | sympy.Ci() | sympy.Chi():
            return Corner((u,), cut=u)
        case sympy.LambertW():
            return Corner((u, u + 1 / sympy.E), cut=u)
        case sympy.Abs():
            return Corner((u,))
        case sympy.Max() | sympy.Min():
            return Corner(tuple(v - w for k, v in enumerate(x.args) for w in x.args[:k]))
        case sympy.sign() | sympy.Heaviside():
            return Corner((u,), jumps=True)
        case sympy.DiracDelta() if len(x.args) == 1:
            return Corner((u,), jumps=True)
        case sympy.KroneckerDelta():
            return Corner((u - x.args[1],), jumps=True)
        case sympy.Piecewise():
            return Corner(tuple(w for _, test in x.args for w in _compared(test, x)), jumps=True)
        case sympy.atan2():
            return Corner(x.args, jumps=True)
        case sympy.atan() | sympy.asinh():
            return Corner((u**2 + 1,), cut=u, both_axes=True)
        case sympy.acot() | sympy.acsch():
            return Corner((u, u**2 + 1), jumps=True, cut=u, both_axes=True)
        case sympy.asin() | sympy.acos() | sympy.acosh() | sympy.atanh():
            return Corner((u - 1, u + 1), cut=u)
        case sympy.asec() | sympy.acsc() | sympy.asech() | sympy.acoth():
            return Corner((u - 1, u, u + 1), jumps=True, cut=u)
    raise Intractable(x)


def formulas_of(x: sympy.Expr) -> list[sympy.Expr] | None:
    """The formulas among which `x` chooses, if they are finitely many."""
    match x:
        case sympy.Max() | sympy.Min():
            return list(x.args)
        case sympy.Piecewise():
            return [formula for formula, _ in x.args]
        case sympy.Heaviside() | sympy.KroneckerDelta():
            return [sympy.S.Zero, sympy.S.One]
    return None


def _compared(test: sympy.Basic, inside: sympy.Expr) -> Iterator[sympy.Expr]:
    if test.is_Relational and isinstance(test.lhs, sympy.Expr):
        yield test.lhs - test.rhs
    elif isinstance(test, BooleanFunction):
        for part in test.args:
            yield from _compared(part, inside)
    elif not isinstance(test, BooleanAtom):
        raise Intractable(inside)
