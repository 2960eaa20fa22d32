"""Powers of one base, such as exp(t) and exp(-t/2), as powers of as few generators as can be."""

import math
from collections import defaultdict
from collections.abc import Iterable

import sympy
from flint import fmpq, fmpq_mat

_LARGEST_SPLIT_POWER = 12
_LARGEST_SHARED_POWER = 60

#: An exponent, as the rational coefficient of each of its terms.
Exponent = dict[sympy.Expr, sympy.Rational]


def as_free_power(x: sympy.Expr) -> tuple[sympy.Expr, int]:
    """`x` as an integer power of a generator: exp(-2q) is exp(q) to the -2."""
    base, exponent = x.as_base_exp()
    if exponent == 1:
        return x, 1
    factor = exponent.as_coeff_Mul(rational=True)[0].p
    power = factor if abs(factor) <= _LARGEST_SPLIT_POWER else (1 if factor > 0 else -1)
    return base ** (exponent / power), power


def shared(generators: Iterable[sympy.Expr]) -> tuple[set[sympy.Expr], list[sympy.Expr]]:
    """Fewer generators, and the algebraic numbers with which they make those given.

    Examples
    --------
    >>> shared([2 ** (x / 3), 2 ** (x / 2 + sympy.S.Half)])
    ({2**(x/6)}, [sqrt(2)])
    """
    by_base = defaultdict(list)
    for x in generators:
        by_base[x.as_base_exp()[0]].append(x)
    found: set[sympy.Expr] = set()
    numbers: list[sympy.Expr] = []
    for base, powers in by_base.items():
        if len(powers) > 1 and base != 0:
            powers = _merged(powers)
            if len(powers) > 1 and not base.free_symbols and _are_related(base, powers):
                parts = [part for x in powers for part in by_terms(x)]
                numbers += (part for part in parts if _is_plain_number(base, part))
                free = (part for part in parts if not _is_plain_number(base, part))
                powers = _merged([as_free_power(part)[0] for part in free])
        found.update(powers)
    return found, numbers


def as_power_of(x: sympy.Expr, generators: Iterable[sympy.Expr]) -> tuple[sympy.Expr, int] | None:
    """The generator of which `x` is the lowest integer power, with that power."""
    ratios = ((g, _ratio(x, g)) for g in generators)
    powers = [(g, int(k)) for g, k in ratios if k is not None and k.is_Integer]
    return min(powers, key=lambda pair: abs(pair[1]), default=None)


def by_terms(x: sympy.Expr) -> list[sympy.Expr]:
    """The factors of a power, one for each term of its exponent."""
    base = x.as_base_exp()[0]
    return [base ** (c * term) for term, c in _exponent(x).items()]


def rational_terms(x: sympy.Expr) -> list[tuple[sympy.Rational, sympy.Expr]]:
    """The terms of `x` multiplied out, each as its rational coefficient and the rest."""
    return [term.as_coeff_Mul(rational=True) for term in sympy.Add.make_args(sympy.expand_mul(x))]


def _merged(powers: list[sympy.Expr]) -> list[sympy.Expr]:
    """One generator for those whose exponents are in a rational proportion."""
    families: dict[sympy.Expr, list[tuple[sympy.Expr, sympy.Rational]]] = {}
    for x in sorted(set(powers), key=sympy.default_sort_key):
        first = next((first for first in families if _ratio(x, first) is not None), x)
        families.setdefault(first, []).append((x, _ratio(x, first)))
    found = []
    for first, family in families.items():
        unit = sympy.Rational(1, math.lcm(*(ratio.q for _, ratio in family)))
        base, exponent = first.as_base_exp()
        root = base ** (exponent * unit)
        is_small = all(abs(ratio / unit) <= _LARGEST_SHARED_POWER for _, ratio in family)
        found += [root] if is_small and _ratio(root, first) == unit else [x for x, _ in family]
    return found


def _are_related(base: sympy.Expr, powers: list[sympy.Expr]) -> bool:
    """Whether some product of powers of them is a plain number, as 2**n/2**(n - 1) is."""
    exponents = list(map(_exponent, powers))
    terms = {term for e in exponents for term in e if term != 1 or base is sympy.E}
    rows = [[e.get(term, sympy.S.Zero) for term in terms] for e in exponents]
    return bool(fmpq_mat([[fmpq(c.p, c.q) for c in row] for row in rows]).rank() < len(powers))


def _is_plain_number(base: sympy.Expr, x: sympy.Expr) -> bool:
    """Whether `x` is no longer written as a power of `base`, or has a rational exponent."""
    found, exponent = x.as_base_exp()
    return bool(found != base or (exponent.is_Rational and base is not sympy.E))


def _ratio(x: sympy.Expr, y: sympy.Expr) -> sympy.Rational | None:
    """The quotient of their exponents, if they have one base and it is rational."""
    if x.as_base_exp()[0] != y.as_base_exp()[0]:
        return None
    above, below = _exponent(x), _exponent(y)
    if above.keys() != below.keys():
        return None
    ratios = {above[term] / below[term] for term in above}
    return ratios.pop() if len(ratios) == 1 else None


def _exponent(x: sympy.Expr) -> Exponent:
    return {term: c for c, term in rational_terms(x.as_base_exp()[1]) if c}
