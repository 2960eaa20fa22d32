"""The LaTeX of sums and products, as SymPy writes it but much sooner.

SymPy negates each term and takes it apart to print it. The entries of a chain of steps are made of
the same few monomials, so here each of those is looked at once.
"""

import re
from functools import lru_cache
from typing import Any, NamedTuple

import sympy
from flint import fmpz
from sympy.printing.latex import LatexPrinter

from nacal.render.ordering import (
    Factors,
    coefficient_and_factors,
    ordered_factors,
    ordered_terms,
    sort_key,
)

_ENDS_IN_A_NUMBER = re.compile(r"\d[} ]*$")
_STARTS_WITH_A_NUMBER = re.compile(r"\d|\\frac{\d+}{\d+}")
_remembered = lru_cache(maxsize=2048)


def expression_latex(x: Any, names: dict[sympy.Symbol, str]) -> str:
    """``sympy.latex(x, symbol_names=names)``."""
    return str(_printer(tuple(names.items())).doprint(x))


class _Side(NamedTuple):
    """The factors above or below the bar of a fraction: by themselves, and after a number."""

    alone: str
    after_a_number: str

    def times(self, number: int) -> str:
        """Its LaTeX with that coefficient; nothing if there is only a 1."""
        return self.alone if number == 1 else f"{fmpz(number)}{self.after_a_number}"


class _Printer(LatexPrinter):
    """SymPy's printer, which is left with what is not a rational times plain factors."""

    def __init__(self, names: tuple[Any, ...]) -> None:
        super().__init__({"symbol_names": dict(names), "order": "none"})
        self._known, self._known_sides = _remembered(self._print), _remembered(self._sides)

    def _as_ordered_terms(self, expr: sympy.Add, order: str | None = None) -> Any:
        return ordered_terms(expr)

    def _print_Add(self, expr: sympy.Add, order: str | None = None) -> str:
        terms = ordered_terms(expr)
        written = [tex for tex in map(self._later_term, terms) if tex]
        if len(written) < len(terms):
            return str(super()._print_Add(expr))
        return "".join([self._print(terms[0]), *written[1:]])

    def _print_Mul(self, expr: sympy.Expr) -> str:
        first, *rest = sympy.Mul.make_args(expr)
        if first is sympy.S.One or any(factor.is_Number for factor in rest):  # built unevaluated
            return str(super()._print_Mul(expr))
        c, factors = coefficient_and_factors(expr)
        if size := self._size(c, factors):
            return "- " + size if c.p < 0 else size
        return str(super()._print_Mul(sympy.Mul._from_args(ordered_factors(expr))))

    def _later_term(self, term: sympy.Expr) -> str | None:
        """A term with the sign that joins it to the one before."""
        c, factors = coefficient_and_factors(term)
        if not (size := self._size(c, factors)):
            return None
        if _is_lone(c, factors):  # e^-2 is turned over only in a product
            size = self._known(factors[0])
        return f" - {size}" if c.p < 0 else f" + {size}"

    def _size(self, c: sympy.Rational, factors: Factors) -> str | None:
        """A product without its sign; `None` if it was built unevaluated, or is not plain."""
        sides = self._known_sides(factors)
        if not sides or (_is_lone(c, factors) and factors[0].is_Add):
            return None
        above, below = sides[0].times(abs(c.p)) or "1", sides[1].times(c.q)
        return rf"\frac{{{above}}}{{{below}}}" if below else str(above)

    def _sides(self, factors: Factors) -> tuple[_Side, _Side] | None:
        if not all(x.is_commutative and isinstance(x, sympy.Expr) for x in factors):
            return None
        pairs = list(map(_above_and_below, sorted(factors, key=sort_key)))
        above, below = ([x[k] for x in pairs if x[k] is not sympy.S.One] for k in (0, 1))
        if len(above + below) != len(factors) or not all(map(self._is_plain, above + below)):
            return None
        return self._side(above), self._side(below)

    def _is_plain(self, factor: sympy.Expr) -> bool:
        is_nested = factor.is_Number or factor.is_Mul
        return bool(factor.is_Add or not (is_nested or self._needs_mul_brackets(factor)))

    def _side(self, factors: list[sympy.Expr]) -> _Side:
        joined, last = "", "0"  # as if it followed a number
        for factor in factors:
            tex = rf"\left({self._known(factor)}\right)" if factor.is_Add else self._known(factor)
            needs_a_dot = _STARTS_WITH_A_NUMBER.match(tex) and _ENDS_IN_A_NUMBER.search(last)
            joined, last = joined + (r" \cdot " if needs_a_dot else " ") + tex, tex
        alone = joined.removeprefix(r" \cdot")[1:]
        return _Side(self._known(factors[0]) if len(factors) == 1 else alone, joined)


_printer = lru_cache(maxsize=16)(_Printer)


def _is_lone(c: sympy.Rational, factors: Factors) -> bool:
    """Whether a term is one factor, but for its sign."""
    return bool(len(factors) == abs(c.p) == c.q == 1)


@_remembered
def _above_and_below(factor: sympy.Expr) -> tuple[sympy.Expr, sympy.Expr]:
    return tuple(sympy.fraction(factor, exact=True))
