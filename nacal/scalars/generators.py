"""Find the generators of the field in which some expressions live."""

import math
from collections.abc import Callable, Hashable, Iterable
from functools import lru_cache

import sympy
from flint import fmpz
from sympy.matrices.expressions.matexpr import MatrixElement

from nacal.scalars import powers
from nacal.scalars.balls import at, numbered_roots

_LARGEST_COMPLETED_DEGREE = 6


class Generators:
    """The irreducible ingredients of some expressions.

    Attributes
    ----------
    free
        Symbols, and whatever else is treated as one: pi, sin(x), exp(q).
    integer_roots
        Pairwise coprime integers, none a perfect power, with the index of the root that is needed.
    polynomial_roots
        The `CRootOf` numbers, by their polynomial.
    radicals
        Other roots, inner ones first: each radicand with the index of the root that is needed.
    """

    def __init__(self, expressions: Iterable[sympy.Expr]) -> None:
        self.imaginary = False
        self.polynomial_roots: dict[sympy.PurePoly, list[sympy.CRootOf]] = {}
        self.radicals: dict[sympy.Expr, int] = {}
        self._free: set[sympy.Expr] = set()
        self._rational_radicals: set[sympy.Expr] = set()
        self._seen: set[sympy.Expr] = set()
        for x in expressions:
            self._visit(x)
        if sum(not x.is_Symbol for x in self._free) > 1:
            self._free, numbers = powers.shared(self._free)
            for x in numbers:
                self._visit(x)
        self.free = sorted(self._free, key=lambda x: (not x.is_Symbol, sympy.default_sort_key(x)))
        self.integer_roots = _integer_roots(self._rational_radicals)
        for polynomial, roots in self.polynomial_roots.items():
            # What several roots make together may be simplest in one of the others.
            if len(roots) > 1 and polynomial.degree() <= _LARGEST_COMPLETED_DEGREE:
                roots[:] = numbered_roots(roots[0].poly)

    def key(self) -> Hashable:
        """What decides their tower. Equal `CRootOf` may be written with different variables."""
        roots = tuple((p.gen, frozenset(family)) for p, family in self.polynomial_roots.items())
        radicals = (*self.integer_roots.items(), *self.radicals.items())
        return tuple(self.free), self.imaginary, roots, radicals

    def are_independent(self) -> bool:
        """Whether it is a theorem that they meet no relation beyond their defining equations."""
        constants = [x for x in self.free if not _is_parameter(x) or x.is_zero]
        if self.radicals or constants not in ([], [sympy.pi], [sympy.E]):
            return False
        roots = sum(map(len, self.polynomial_roots.values()))
        return roots == 0 or (roots == 1 and not self.integer_roots and not self.imaginary)

    def _visit(self, x: sympy.Expr) -> None:
        if x.is_Rational or x in self._seen:
            return
        self._seen.add(x)
        if x.is_Add or x.is_Mul:
            for part in x.args:
                self._visit(part)
        elif x is sympy.I:
            self.imaginary = True
        elif (written := in_radicals(x)) is not None:
            self._visit(written)
        elif isinstance(x, sympy.CRootOf):
            self.polynomial_roots.setdefault(x.poly, []).append(x)
        elif x.is_Pow and x.exp.is_Integer:
            self._visit(x.base)
        elif is_rational_radical(x):
            self._rational_radicals.add(x)
        elif (radical := as_radical(x)) is not None:
            radicand, exponent = radical
            self._visit(radicand)
            self.radicals[radicand] = math.lcm(self.radicals.get(radicand, 1), exponent.q)
        else:
            self._free.add(powers.as_free_power(x)[0])


def in_radicals(x: sympy.Expr) -> sympy.Expr | None:
    """A root of unity such as exp(2πi/3), if square roots of integers are enough to write it."""
    if isinstance(x, sympy.exp) and (12 * x.exp / (sympy.I * sympy.pi)).is_Integer:
        return sympy.cos(x.exp / sympy.I) + sympy.I * sympy.sin(x.exp / sympy.I)
    return None


def is_rational_radical(x: sympy.Expr) -> bool:
    """Whether `x` is a rational power of a positive rational."""
    return bool(x.is_Pow and x.exp.is_Rational and x.base.is_Rational and x.base.p > 0)


def as_radical(x: sympy.Expr) -> tuple[sympy.Expr, sympy.Rational] | None:
    """The radicand and exponent of a rational power. A real |u| is the square root of u²."""
    if x.is_Pow and x.exp.is_Rational:
        return x.base, x.exp
    if isinstance(x, sympy.Abs) and as_real(x.args[0]).is_real:
        return x.args[0] ** 2, sympy.S.Half
    return None


def real_twins(x: sympy.Expr) -> dict[sympy.Expr, sympy.Dummy]:
    """A real stand-in for each symbol of `x` that was declared with no assumptions."""
    symbols = x.free_symbols
    plain = [s for s in symbols if s.is_Symbol and s.is_complex is None]
    if any(s.is_Matrix for s in symbols):
        plain += filter(_is_parameter, x.atoms(MatrixElement))
    return {s: _real_twin(s) for s in plain}


def as_real(x: sympy.Expr) -> sympy.Expr:
    """`x` in its `real_twins`, so that SymPy can tell its sign, or that it is real."""
    return at(x, real_twins(x))


def with_real_symbols(function: Callable[[sympy.Expr], sympy.Expr], x: sympy.Expr) -> sympy.Expr:
    """``function(x)``, as SymPy writes it when it knows that the symbols are real."""
    twins = real_twins(x)
    return at(function(at(x, twins)), {twin: s for s, twin in twins.items()})


@lru_cache(maxsize=1024)
def _real_twin(symbol: sympy.Expr) -> sympy.Dummy:
    """Always the same one, so that SymPy remembers what it has worked out about it."""
    return sympy.Dummy(symbol.name if symbol.is_Symbol else str(symbol), real=True)


def _is_parameter(x: sympy.Expr) -> bool:
    """Whether `x` is a symbol, or a certain entry of a matrix that is one."""
    if isinstance(x, MatrixElement):
        return isinstance(x.parent, sympy.MatrixSymbol) and x.i.is_Integer and x.j.is_Integer
    return bool(x.is_Symbol)


def multiplicity(base: int, number: sympy.Rational) -> int:
    """The exponent of `base` in a positive rational."""
    return int(sympy.multiplicity(base, number.p) - sympy.multiplicity(base, number.q))


def _integer_roots(radicals: set[sympy.Expr]) -> dict[int, int]:
    bases = _coprime_base({int(n) for x in radicals for n in (x.base.p, x.base.q)})
    return {
        base: math.lcm(*((multiplicity(base, x.base) * x.exp).q for x in radicals))
        for base in bases
    }


def _coprime_base(numbers: set[int]) -> list[int]:
    """Pairwise coprime integers whose powers make all of `numbers`, found without factoring."""
    base: list[int] = []
    pending = [n for n in numbers if n > 1]
    while pending:
        n = pending.pop()
        shared = next((b for b in base if math.gcd(b, n) > 1), None)
        if shared is not None:
            base.remove(shared)
            common = math.gcd(shared, n)
            pending += [k for k in (common, shared // common, n // common) if k > 1]
        elif fmpz(n).is_perfect_power():
            pending.append(int(sympy.perfect_power(n)[0]))
        else:
            base.append(n)
    return sorted(base)
