"""Expressions whose pieces are easier to list, and which are zero only if the given one is."""

from collections.abc import Iterator

import sympy
from sympy.functions.elementary.hyperbolic import HyperbolicFunction
from sympy.functions.elementary.trigonometric import TrigonometricFunction

from nacal.scalars.balls import IN_FLOORS, at
from nacal.scalars.generators import as_real
from nacal.scalars.powers import as_free_power
from nacal.scalars.samples import unknowns_of

_FAMILIES = ((TrigonometricFunction,), (HyperbolicFunction, sympy.exp))


def in_real_symbols(x: sympy.Expr) -> sympy.Expr:
    """`x` with no unknowns but real symbols, and with floors for its other staircases."""
    written = {}
    for u in unknowns_of(x):
        if not u.is_Symbol:
            written[u] = sympy.Dummy(integer=True) if u.is_integer else sympy.Dummy()
        elif u.is_zero:
            written[u] = sympy.S.Zero
        elif u.is_complex and not u.is_real:
            written[u] = (0 if u.is_imaginary else sympy.Dummy()) + sympy.I * sympy.Dummy()
    x = at(x, written)
    while staircases := x.atoms(*IN_FLOORS):
        x = at(x, {part: IN_FLOORS[type(part)](*part.args) for part in staircases})
    return x


def widened(x: sympy.Expr, part: sympy.Expr | None) -> Iterator[sympy.Expr]:
    """`x` with a part set free from the rest, so that it takes all its values and more."""
    if part is None:
        return
    for family in _FAMILIES:
        if isinstance(part, family) and (apart := _set_apart(x, x.atoms(*family))) is not None:
            yield apart
            return
    if part.is_Pow or isinstance(part, sympy.exp):
        part = as_free_power(part)[0]
    real = as_real(part)
    if real.is_positive:
        free = sympy.Dummy(positive=True)
    elif isinstance(part, sympy.floor) or real.is_extended_real:
        free = sympy.Dummy()
    else:
        free = sympy.Dummy(complex=True)
    try:
        wider = x.subs(part, free)
    except (TypeError, ValueError):  # SymPy met a comparison with what may not be real
        return
    if wider.has(free):
        yield wider


def _set_apart(x: sympy.Expr, functions: set[sympy.Expr]) -> sympy.Expr | None:
    """t + sin(t) as t + sin(s), which keeps the identities between the functions."""
    inside = {s for function in functions for s in function.free_symbols}
    outside = at(x, {function: sympy.Dummy() for function in functions}).free_symbols
    copies = {s: sympy.Dummy(**s.assumptions0) for s in inside & outside}
    return at(x, {function: at(function, copies) for function in functions}) if copies else None
