"""The determinants and traces that are not given, as unknowns that the facts relate."""

from collections.abc import Hashable, Sequence

import sympy

from nacal.facts.letters import Contradiction
from nacal.facts.terms import plain_roots
from nacal.formulas.tree import Equation, Node


class Numbers:
    """Polynomial equations in those unknowns and in the parameters, all of them real.

    Attributes
    ----------
    nodes
        What each unknown stands for.
    equations
        Each as a polynomial that is zero, and as it was stated.
    options
        The values that an unknown may have, if they are few and not one.
    """

    def __init__(self) -> None:
        self.nodes: dict[sympy.Symbol, Node] = {}
        self.equations: list[tuple[sympy.Expr, Equation]] = []
        self.options: dict[sympy.Symbol, list[sympy.Expr]] = {}
        self._symbols: dict[Hashable, sympy.Symbol] = {}
        self._basis: sympy.GroebnerBasis | None = None
        self._nonzero: list[sympy.Expr] = []

    def unknown(self, key: Hashable, node: Node) -> sympy.Symbol:
        """The symbol of a determinant or a trace. Equal ones have one `key`."""
        if key not in self._symbols:
            self._symbols[key] = symbol = sympy.Dummy("d")
            self.nodes[symbol] = node
        return self._symbols[key]

    def settle(
        self, equations: Sequence[tuple[sympy.Expr, Equation]], nonzero: Sequence[sympy.Expr]
    ) -> None:
        """Take those equations, and find each unknown that has only one real value."""
        zeros = ((sympy.expand(sympy.numer(sympy.together(x))), said) for x, said in equations)
        self.equations = [(x, said) for x, said in zeros if x != 0 and x.is_polynomial()]
        self._nonzero = list(nonzero)
        polynomials = [x for x, _ in self.equations]
        if any(x.is_number for x in polynomials):
            raise Contradiction
        symbols = {s for x in polynomials for s in x.free_symbols}
        order = sorted(symbols, key=lambda s: (s not in self.nodes, s.sort_key()))
        while polynomials:
            self._basis = sympy.groebner(polynomials, *order, order="grevlex")
            if self._basis.exprs == [1]:
                raise Contradiction
            found = [x for p in [*polynomials, *self._basis.exprs] for x in self._only_root(p)]
            polynomials = [*self._basis.exprs, *found] if found else []
        if any(self.reduced(x) == 0 for x in nonzero):
            raise Contradiction

    def reduced(self, x: sympy.Expr) -> sympy.Expr:
        """The simplest form that the equations give it."""
        if self._basis is None or x.is_number:
            return x
        gens = self._basis.gens
        if x.is_Symbol:  # the usual cases need no division, which is slow
            stated = [x - p / p.coeff(x) for p in self._basis.exprs if _is_linear_in(x, p)]
            if stated or x not in gens:
                return stated[0] if stated else x
        if not x.is_rational_function(*gens):
            return x.xreplace({s: self.reduced(s) for s in gens})
        parts = sympy.fraction(sympy.together(x))
        above, below = (
            sympy.reduced(p, self._basis.exprs, *gens, order="grevlex")[1] for p in parts
        )
        return sympy.cancel(above / below)

    def parameters(self) -> dict[str, sympy.Expr]:
        """Those that have only one value."""
        symbols = {s for zero, _ in self.equations for s in zero.free_symbols if not s.is_Dummy}
        return {s.name: x for s in symbols if (x := self.reduced(s)).is_number}

    def is_nonzero(self, x: sympy.Expr) -> bool:
        """Whether it is known not to be zero."""
        x = self.reduced(x)
        if x.is_number or not x.is_rational_function():
            return bool(x.is_number and x != 0)
        known = [self.reduced(y) for y in self._nonzero]
        for p, _ in self.equations:  # in |A||B| = 6, neither is zero
            constant, rest = p.as_coeff_Add()
            if constant != 0:
                known.append(rest)
        whole = sympy.numer(sympy.together(sympy.Mul(*known)))
        parts = sympy.factor_list(sympy.numer(sympy.together(x)))[1]
        return all(sympy.gcd(whole, part).free_symbols for part, _ in parts)

    def _only_root(self, p: sympy.Expr) -> list[sympy.Expr]:
        """The equation that gives its value to the one unknown of `p`, if that is new."""
        if len(p.free_symbols) != 1 or sympy.degree(p) < 2:
            return []
        [s] = p.free_symbols
        roots = plain_roots(p, s)
        if sum(roots.values()) < sympy.degree(p) or any(x.is_real is None for x in roots):
            return []
        real = [x for x in roots if x.is_real and all(y.subs(s, x) != 0 for y in self._nonzero)]
        if not real:
            raise Contradiction
        self.options[s] = sorted(real)
        return [s - real[0]] if len(real) == 1 and self.reduced(s - real[0]) != 0 else []


def _is_linear_in(x: sympy.Symbol, p: sympy.Expr) -> bool:
    return p.free_symbols == {x} and not p.diff(x).has(x)
