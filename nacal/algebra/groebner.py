"""Gröbner bases in lexicographic order, on FLINT's polynomials, with the work counted.

FLINT's and SymPy's own routines cannot be stopped after a given amount of work. FLINT's
`buchberger_naive` is quicker on most ideals, but limits only sizes. On dense 4×4 systems with three
parameters it gives up, or runs for seconds, on some that take half a second or less here.

References
----------
D. Cox, J. Little and D. O'Shea, Ideals, Varieties, and Algorithms, Springer, 2015, chapter 2.
"""

import math
from collections.abc import Callable, Iterable
from typing import TypeAlias

from flint import fmpq_mpoly

from nacal.language import tr

Multivariate: TypeAlias = fmpq_mpoly
Basis: TypeAlias = list[Multivariate]
Monomial: TypeAlias = tuple[int, ...]

#: In operations on one term with a small coefficient. It takes some seconds to spend.
MOST_WORK = 10_000_000
_MOST_WORK_ON_A_SHORTCUT = 25_000
_PESSIMISM = 5
_COST_OF_A_CALL = 20
_COST_OF_FACTORING = 30
_BITS_OF_A_SMALL_COEFFICIENT = 64


class _GaveUp(Exception):
    """A shortcut is taking too long."""


class Budget:
    """A count of the arithmetic done, which is the same on every computer."""

    def __init__(self) -> None:
        self.spent = 0
        self._patience = MOST_WORK

    def spend(self, amount: int) -> None:
        """Count `amount`, and refuse to go past `MOST_WORK`."""
        if self.spent + amount > self._patience and self._patience < MOST_WORK:
            raise _GaveUp
        self.spent += int(amount)
        if self.spent > MOST_WORK:
            raise ValueError(
                tr(
                    "This discussion is past the limit of {limit} million operations. "
                    "Give some parameters a value, or use a smaller system.",
                    limit=MOST_WORK // 10**6,
                )
            )

    def soon_shows(self, claim: Callable[[], bool]) -> bool:
        """Whether `claim` is found true with little work. It only saves a case or a few words."""
        outer = self._patience
        self._patience = min(outer, self.spent + _MOST_WORK_ON_A_SHORTCUT)
        try:
            return claim()
        except _GaveUp:
            return False
        finally:
            self._patience = outer

    def combine(self, p: Multivariate, q: Multivariate) -> None:
        """Count a product or a division of two polynomials."""
        pairs = len(p) * len(q)
        self.spend(_COST_OF_A_CALL + (pairs * max(words(p), words(q)) // 4 if pairs else 0))

    def spend_on_factoring(self, p: Multivariate) -> None:
        """Count the factoring of a polynomial."""
        self.spend(_COST_OF_FACTORING * (_COST_OF_A_CALL + len(p) * words(p) * p.total_degree()))

    def factors(self, p: Multivariate) -> list[Multivariate]:
        """The distinct irreducible factors of `p`, monic, the simplest first."""
        self.spend_on_factoring(p)
        return sorted((monic(f) for f, _ in p.factor()[1]), key=lambda f: (size(f), str(f)))

    def remainder(self, p: Multivariate, basis: Basis) -> Multivariate:
        """What is left of `p` when no leading monomial of `basis` divides any of its terms."""
        unchanged = k = 0
        while unchanged < len(basis) and not p.is_zero():
            divisor = basis[k % len(basis)]
            if (worst := _worst_division(p, divisor)) > _PESSIMISM * MOST_WORK:
                self.spend(worst)  # once begun, it could not be stopped
            quotient, p = divmod(p, divisor)
            self.combine(quotient, divisor)
            unchanged, k = unchanged + 1 if quotient.is_zero() else 1, k + 1
        return p

    def groebner(self, polynomials: Iterable[Multivariate]) -> Basis:
        """The reduced basis of an ideal, from its least leading monomial up, by Buchberger."""
        waiting = sorted((p for p in polynomials if not p.is_zero()), key=lead, reverse=True)
        found: Basis = []
        leads: list[Monomial] = []
        active: list[int] = []
        pairs: dict[tuple[int, int], Monomial] = {}
        while waiting or pairs:
            self.spend(_COST_OF_A_CALL * (len(pairs) + len(active)))
            if waiting:
                p = waiting.pop()
            else:
                i, j = min(pairs, key=pairs.__getitem__)
                p = _s_polynomial(found[i], found[j], pairs.pop((i, j)))
            if (p := self.remainder(p, [found[i] for i in active])).is_zero():
                continue
            if p.is_constant():
                return [monic(p)]
            found.append(monic(p))
            leads.append(lead(p))
            pairs = _needed_pairs(pairs, leads, active)
            active = [i for i in active if not divides(leads[-1], leads[i])] + [len(found) - 1]
            active.sort(key=leads.__getitem__)
            for k, i in enumerate(active):  # short tails keep the coefficients small
                if leads[i] > leads[-1]:
                    found[i] = self.remainder(found[i], [found[j] for j in active[:k]])
        return [found[i] for i in active]


def lead(p: Multivariate) -> Monomial:
    """The exponents of the leading monomial."""
    return tuple(map(int, p.monomial(0)))


def monic(p: Multivariate) -> Multivariate:
    """`p` over its leading coefficient."""
    return p / p.leading_coefficient()


def size(p: Multivariate) -> tuple[int, int]:
    """A key that puts simple polynomials first."""
    return int(p.total_degree()), len(p)


def variables(*polynomials: Multivariate) -> list[int]:
    """The positions of the variables that occur."""
    return sorted({k for p in polynomials for k, degree in enumerate(p.degrees()) if degree > 0})


def divides(u: Monomial, v: Monomial) -> bool:
    """Whether one monomial divides another."""
    return all(map(int.__le__, u, v))


def coefficients(p: Multivariate, cut: int) -> dict[Monomial, Multivariate]:
    """`p` as a polynomial in its first `cut` variables, from the leading monomial down."""
    ring = p.context()
    groups: dict[Monomial, dict[Monomial, object]] = {}
    for exponents, coefficient in p.terms():
        powers = tuple(map(int, exponents))
        outer, inner = powers[:cut] + (0,) * (len(powers) - cut), (0,) * cut + powers[cut:]
        groups.setdefault(outer, {})[inner] = coefficient
    return {outer: ring.from_dict(terms) for outer, terms in groups.items()}


def words(p: Multivariate) -> int:
    """About how many machine words its coefficients take, judging by three of them."""
    if not (n := len(p)):
        return 1
    first, middle, last = p.coefficient(0), p.coefficient(n // 2), p.coefficient(n - 1)
    bits = max(first.height_bits(), middle.height_bits(), last.height_bits())
    return int(1 + bits // _BITS_OF_A_SMALL_COEFFICIENT)


def _worst_division(p: Multivariate, divisor: Multivariate) -> int:
    """Roughly the most work that it can take: each round may raise the later variables."""
    if len(divisor) == 1 or (len(p) < 10 and p.total_degree() < 10):
        return 0
    spans = list(
        zip(map(int, p.degrees()), lead(divisor), map(int, divisor.degrees()), strict=True)
    )
    if (rounds := min(top - needed + 1 for top, needed, _ in spans if needed)) < 1:
        return 0
    box = math.prod(
        top - needed + 1 + (rounds - 1) * (most - needed) for top, needed, most in spans
    )
    terms = min(box, len(p) * len(divisor) ** (rounds - 1))
    return terms * len(divisor) * (words(p) + rounds * words(divisor)) // 4


def _s_polynomial(f: Multivariate, g: Multivariate, common: Monomial) -> Multivariate:
    def raised(p: Multivariate) -> Multivariate:
        return p * p.context().term(1, tuple(map(int.__sub__, common, lead(p))))

    return raised(f) - raised(g)


def _needed_pairs(
    pairs: dict[tuple[int, int], Monomial], leads: list[Monomial], active: list[int]
) -> dict[tuple[int, int], Monomial]:
    """The pairs to reduce once the last of `leads` has joined, by Gebauer and Möller's criteria."""
    new = leads[-1]
    common = [tuple(map(max, new, other)) for other in leads]
    kept = {
        (i, j): multiple
        for (i, j), multiple in pairs.items()
        if not divides(new, multiple) or multiple in (common[i], common[j])
    }
    seen: list[Monomial] = []
    coprime = {i: not any(map(min, new, leads[i])) for i in active}
    for i in sorted(active, key=lambda i: (common[i], not coprime[i])):
        if not any(divides(multiple, common[i]) for multiple in seen):
            seen.append(common[i])
            if not coprime[i]:
                kept[i, len(leads) - 1] = common[i]
    return kept
