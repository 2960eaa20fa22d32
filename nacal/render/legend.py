"""Short names for `CRootOf` numbers while a page is written, and the note that explains them."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache
from typing import Any

import sympy

from nacal.scalars.exact import parts_of
from nacal.scalars.numeric import approximation

_LETTERS = ("alpha", "beta", "gamma", "delta", "eta", "xi", "rho", "omega")

Names = dict[sympy.CRootOf, sympy.Symbol]
#: The symbol that is printed for each root.
StandIns = tuple[tuple[sympy.CRootOf, sympy.Symbol], ...]
_names: ContextVar[Names | None] = ContextVar("root_names", default=None)


@contextmanager
def naming_roots() -> Iterator[Names]:
    """Give names to the roots that are written inside. A nested use leaves them to the outer."""
    if _names.get() is not None:
        yield {}
        return
    names: Names = {}
    token = _names.set(names)
    try:
        yield names
    finally:
        _names.reset(token)


def roots_in(x: Any) -> frozenset[sympy.CRootOf]:
    """The roots in `x`. They are printed as symbols, or SymPy would evaluate them to sort a sum."""
    return _roots_in(x) if isinstance(x, sympy.Basic) else frozenset()


@lru_cache(maxsize=1024)
def _roots_in(x: sympy.Basic) -> frozenset[sympy.CRootOf]:
    return frozenset(part for part in parts_of(x) if isinstance(part, sympy.CRootOf))


def with_names(x: Any) -> Any:
    """`x` with each root replaced by its name, if names are being given."""
    return replaced(x, tuple(names_in(x).items()))


@lru_cache(maxsize=8192)
def replaced(x: Any, stand_ins: StandIns) -> Any:
    """`xreplace`, which would rebuild a shared part each time, and evaluate every sum again."""
    if not stand_ins or isinstance(x, sympy.CRootOf):
        return dict(stand_ins).get(x, x)
    parts = tuple(part if part.is_Atom else replaced(part, stand_ins) for part in x.args)
    if parts == x.args:
        return x
    pairs = zip(x.args, parts, strict=True)
    is_alike = all(new.is_Symbol or new.func is old.func for old, new in pairs)
    return x._new_rawargs(*parts) if is_alike and (x.is_Add or x.is_Mul) else x.func(*parts)


def names_in(x: Any) -> Names:
    """The name of each root in `x`, if names are being given."""
    names = _names.get()
    if names is None or not (roots := roots_in(x)):
        return {}
    for root in sorted(roots - names.keys(), key=sympy.default_sort_key):
        number = list(dict.fromkeys(r.poly for r in [*names, root])).index(root.poly)
        turn, letter = divmod(number, len(_LETTERS))
        names[root] = sympy.Symbol(f"{_LETTERS[letter]}{'prime' * turn}_{root.index + 1}")
    return {root: name for root, name in names.items() if root in roots}


def families(names: Names) -> Iterator[tuple[sympy.Expr, list[tuple[sympy.Symbol, sympy.Expr]]]]:
    """Each polynomial, with the name and the approximate value of those of its roots in use."""
    for polynomial in dict.fromkeys(root.poly for root in names):
        roots = sorted((r for r in names if r.poly == polynomial), key=lambda r: r.index)
        yield (
            polynomial.as_expr(_named(polynomial.gen)),
            [(names[r], approximation(r)) for r in roots],
        )


def _named(variable: sympy.Symbol) -> sympy.Symbol:
    """From SymPy 1.15 on, a root's polynomial is in a dummy variable, which prints as _x."""
    return sympy.Symbol(variable.name) if variable.is_Dummy else variable
