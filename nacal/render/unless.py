"""The headline of a "no" that holds in general, with the values at which it fails."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple, TypeAlias

import sympy

from nacal.algebra.inequalities import can_hold, declared_of
from nacal.algebra.roots import distinct_roots
from nacal.errors import DivisionByZero
from nacal.language import tr
from nacal.render.page import words
from nacal.render.pieces import EQUALS, Line, Piece, Row, separated
from nacal.scalars.assumptions import unconditionally

#: Whether the answer is "yes" when a parameter has a value. It may be the generic answer.
Recheck: TypeAlias = Callable[[sympy.Symbol, sympy.Expr], bool]


class Headline(Line):
    """A "no" with its exceptions, after which no assumption needs to be told."""


class Exceptions(NamedTuple):
    """Where a "no" may fail: some `values` of each parameter, and the `zeros` of other factors.

    If `are_sure`, it was seen to fail at each.
    """

    values: dict[sympy.Symbol, list[sympy.Expr]]
    zeros: list[sympy.Expr]
    are_sure: bool

    def __bool__(self) -> bool:
        return bool(self.values or self.zeros)

    def clause(self) -> Line:
        """``unless m is 0, 1 or 2``."""
        sentence = tr("{name} is {values}")
        told = [words(sentence, name=x, values=_either(v)) for x, v in self.values.items()]
        cases = Line(
            *separated([*told, *(Row(f, EQUALS, 0) for f in self.zeros)], Line(tr(", or ")))
        )
        sentence = tr("unless {cases}") if self.are_sure else tr("unless perhaps {cases}")
        return words(sentence, cases=cases)

    def headline(self, no: str) -> Headline:
        """A sentence that has no full stop yet, ended with these exceptions."""
        return Headline(no, *([", ", self.clause()] if self else []), ".")


def exceptions(assumed: Iterable[sympy.Expr], recheck: Recheck | None = None) -> Exceptions:
    """Those of a "no" that `assumed` some factors not to vanish, after a `recheck` of each."""
    factors, zeros, are_sure = list(assumed), [], True
    values: dict[sympy.Symbol, list[sympy.Expr]] = {}
    is_alone = len({x for f in factors for x in f.free_symbols}) == 1
    for f in factors:
        x, roots = simple_roots(f)
        if not roots or not all(root.is_real for root in roots if root.is_number):
            zeros.append(f)
            are_sure = False
            continue
        for root in (root for root in roots if can_hold(declared_of(x, root))):
            verdict = _rechecked(recheck, x, root)
            # A generic "no" settles nothing while another parameter is left.
            if verdict is not False or not is_alone:
                values.setdefault(x, []).append(root)
                are_sure &= bool(verdict)
    in_order = {x: sorted(values[x], key=_place) for x in sorted(values, key=str)}
    return Exceptions(in_order, zeros, are_sure)


def simple_roots(f: sympy.Expr) -> tuple[sympy.Symbol, list[sympy.Expr]]:
    """A parameter, and its values at which `f` vanishes; none unless they are short to write."""
    symbols = sorted(f.free_symbols, key=str)
    for x in symbols:
        p = f.as_poly(x)
        if p and p.LC().is_number and p.degree() <= (1 if symbols[1:] else 2):
            return x, distinct_roots(p)
    return sympy.Dummy(), []


def _rechecked(recheck: Recheck | None, x: sympy.Symbol, value: sympy.Expr) -> bool | None:
    try:
        with unconditionally():
            return recheck(x, value) if recheck else None
    except DivisionByZero:  # the data have no meaning there
        return False
    except ValueError:
        return None


def _place(value: sympy.Expr) -> tuple[bool, sympy.Expr]:
    return not value.is_number, value if value.is_number else 0


def _either(items: Sequence[object]) -> Piece:
    *first, last = items
    return Line(*separated(first), tr(" or "), last) if first else Line(last)
