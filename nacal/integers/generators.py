"""Integer matrices with a given determinant or rank."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from nacal.engine.steps import transposed
from nacal.errors import NoExiste, WrongKind
from nacal.integers.constructions import Shuffled, bordering_page, unimodular_page, with_rank_page
from nacal.integers.search import (
    Dice,
    Rows,
    SeedLike,
    best_of,
    dot,
    flaws,
    height,
    items_of,
    order,
    whole,
    widths,
)
from nacal.language import quoted, tr
from nacal.notation.aliases import VectorLike
from nacal.notation.matrix import M0, Matrix
from nacal.notation.work import worked

_TRIES_FOR_A_LINE = 24
_EFFORT = 24_000
_MOST_TERMS = 3
_explanation = bordering_page  # the name in the pickles of earlier releases


def matriz_con_determinante(
    n: int,
    d: int,
    semilla: SeedLike = None,
    cota: int = 9,
    *,
    bordes: Iterable[Sequence[VectorLike]] | None = None,
    rep: int = 0,
) -> Matrix:
    """A random integer matrix of order `n` whose determinant is `d`.

    It is `dgo` backwards: start from ``[d]``, border it with a pivot 1 and random integers, add to
    each inner entry the product of its border entries, and repeat. ``tex`` shows that array.

    Parameters
    ----------
    n
        The order, up to 100.
    semilla
        An integer or a `random.Random`. The same seed gives the same matrix on every platform.
    cota
        The largest absolute value allowed in the matrix.
    bordes
        The integers of each border, in place of random ones: n - 1 pairs ``(row, column)``,
        innermost first, so that the k-th has two lists of k. `cota` does not then apply.
    rep
        Display the construction, which is also in ``tex``.

    Raises
    ------
    ValueError
        If no such matrix is found within `cota`, or `bordes` does not fit.

    Examples
    --------
    >>> A = matriz_con_determinante(3, -4, semilla=1)
    >>> A.determinante()
    -4
    >>> A == matriz_con_determinante(3, -4, semilla=1)
    True
    >>> print(matriz_con_determinante(2, 4, bordes=[([2], [3])]))
    | 1  2|
    | 3 10|
    """
    n, d = order(n, "n"), whole(d, "d")
    dice, bound = Dice(semilla), whole(cota, "cota", 1)
    if bordes is None:
        # At order 2 only two numbers are drawn, and they need a wider range to be varied.
        rows = _with_determinant(n, d, dice, bound, 4 if n == 2 else 2)
    else:
        rows = [[d]]
        for top, left in _checked_borders(bordes, n):
            inside = (zip(row, top, strict=True) for row in rows)
            rows = [[1, *top]] + [
                [k, *(x + k * y for x, y in pairs)] for k, pairs in zip(left, inside, strict=True)
            ]
    return worked(Matrix(rows), partial(bordering_page, rows), rep, assumed=())


def matriz_unimodular(n: int, semilla: SeedLike = None, cota: int = 9, *, rep: int = 0) -> Matrix:
    """A random integer matrix with determinant 1 or -1, whose inverse is an integer matrix too.

    The options and errors are those of `matriz_con_determinante`.

    Examples
    --------
    >>> U = matriz_unimodular(3, semilla=1)
    >>> all(x.is_Integer for column in U**-1 for x in column)
    True
    """
    made = _unimodular(order(n, "n"), Dice(semilla), whole(cota, "cota", 1))
    return worked(Matrix(made.rows()), partial(unimodular_page, made), rep, assumed=())


def matriz_con_rango(
    m: int, n: int, r: int, semilla: SeedLike = None, cota: int = 9, *, rep: int = 0
) -> Matrix:
    """A random integer matrix with `m` rows, `n` columns and rank `r`.

    Its reduced echelon forms, by columns and by rows, have integer entries. The options and errors
    are those of `matriz_con_determinante`.

    Examples
    --------
    >>> A = matriz_con_rango(3, 5, 2, semilla=1)
    >>> A.m, A.n, A.rg()
    (3, 5, 2)
    """
    m, n, r = order(m, "m"), order(n, "n"), whole(r, "r", 0)
    dice, bound = Dice(semilla), whole(cota, "cota", 1)
    if r > min(m, n):
        raise NoExiste(tr("A {m}x{n} matrix cannot have rank {r}.", m=m, n=n, r=quoted(r)))
    A = Matrix(best_of(_with_rank(m, n, r, dice, bound), bound, 8)) if r else M0(m, n)
    return worked(A, partial(with_rank_page, A.copy()), rep, assumed=())


def _checked_borders(given: object, n: int) -> Iterator[Rows]:
    """A user's `bordes`, each as its row and its column."""
    borders = _exactly(given, n - 1)
    if borders is None:
        message = tr(
            "A matrix of order {n} needs a list of {count} borders in bordes, not {value}.",
            n=n,
            count=n - 1,
            value=quoted(given),
        )
        raise WrongKind(message)
    for k, border in enumerate(borders, 1):
        sides = [side for x in _exactly(border, 2) or () if (side := _exactly(x, k))]
        if len(sides) != 2:
            message = tr(
                "Border {k} must be a pair (row, column) of lists of length {k}, not {value}.",
                k=k,
                value=quoted(border),
            )
            raise WrongKind(message)
        yield [[whole(x, tr("An entry of a border")) for x in side] for side in sides]


def _exactly(given: object, count: int) -> list[Any] | None:
    """The items of a list, if it has that many."""
    items = items_of(given, count + 1)
    return items if items is not None and len(items) == count else None


def _with_determinant(n: int, d: int, dice: Dice, bound: int, first: int = 2) -> Rows:
    def candidates() -> Iterator[tuple[int, Rows]]:
        if d * d > (n * bound * bound) ** n:  # past Hadamard's bound, so there is none
            return
        rounds = max(_EFFORT // n**3, 200 // n)
        for width in widths(bound, rounds, first if n < 6 else 1):
            if rows := _Bordering(dice, width, bound).matrix([1] * (n - 1) + [d]):
                yield flaws(rows) + _repeats(rows), rows

    return best_of(candidates(), bound, 16)


class _Bordering:
    """The product of the borders, LU, grown from its corner so that no entry passes the bound.

    Entry (i, j) is made of the borders of the first min(i, j) tables, and of nothing else.
    """

    def __init__(self, dice: Dice, width: int, bound: int) -> None:
        self.dice, self.width, self.bound = dice, width, bound
        self.lefts: Rows = []  # the rows of L
        self.tops: Rows = []  # the columns of U

    def matrix(self, pivots: list[int]) -> Rows | None:
        """The matrix with these pivots, all 1 but the last, unless the bound gets in the way."""
        for pivot in pivots:
            # A long border that does not fit is tried again with more zeros in it.
            if not any(self._grow(pivot, count) for count in range(_TRIES_FOR_A_LINE, -1, -1)):
                return None
        return [[dot(left, top) for top in self.tops] for left in self.lefts]

    def _grow(self, pivot: int, count: int) -> bool:
        left, top = self._border(self.tops, count), self._border(self.lefts, count)
        excess = pivot + dot(left, top)
        if abs(excess) > self.bound:
            if not top or not top[-1]:
                return False
            # The last number of the border is free to bring the corner back.
            left[-1] -= (excess - self.dice.between(-self.bound, self.bound)) // top[-1]
            if max(abs(pivot + dot(left, top)), abs(dot(left, self.tops[-1]))) > self.bound:
                return False
            if abs(left[-1]) > 2 * self.width and self.width < self.bound:
                return False
        self.lefts.append([*left, 1])
        self.tops.append([*top, pivot])
        return True

    def _border(self, crossing: Rows, count: int) -> list[int]:
        """About `count` random numbers among zeros, each moved if the bound requires it."""
        border: list[int] = []
        for line in crossing:
            x = self.dice.between(-self.width, self.width) or self.dice.between(-1, 1)
            if self.dice.between(1, len(crossing)) > count:
                x = 0
            known = dot(border, line)
            border.append(max(-self.bound - known, min(x, self.bound - known)))
        return border


def _unimodular(n: int, dice: Dice, bound: int) -> Shuffled:
    def shuffles() -> Iterator[tuple[int, Shuffled]]:
        for _ in range(_TRIES_FOR_A_LINE):
            columns, sign = dice.some(n, n), dice.sign()
            shuffled = Shuffled(rows, dice.some(n, n), columns, sign)
            yield flaws(shuffled.rows()), shuffled

    rows = _with_determinant(n, 1, dice, bound)
    return best_of(shuffles(), bound, 1)


def _with_rank(m: int, n: int, r: int, dice: Dice, bound: int) -> Iterator[tuple[int, Rows]]:
    """A unimodular block of order r, among columns and then rows that depend on earlier ones."""
    room = bound if r == m else (bound + 1) // 2 + 1  # the rows that follow need some
    for width in widths(min(bound, 4), max(2000 // (m * n), 1), 3 if r == 1 else 2):
        block = _unimodular(r, dice, min(bound, 5)).rows()
        columns = _extended(block, n, dice, width, min(room, bound))
        rows = _extended(transposed(columns), m, dice, width, bound)
        yield flaws(rows) + _repeats(rows), rows


def _extended(basis: Rows, count: int, dice: Dice, width: int, bound: int) -> Rows:
    """`count` lines: the basis, in order, and integer combinations of the lines before them."""
    lines = list(basis)
    while len(lines) < count:
        # Now and then a free line comes before the last pivot.
        early = len(basis) > 1 and dice.between(0, 5) == 0
        usable = basis[:-1] if early else basis
        for _ in range(_TRIES_FOR_A_LINE):
            terms = [usable[k] for k in dice.some(min(len(usable), _MOST_TERMS), len(usable))]
            weights = [dice.nonzero(width) for _ in terms]
            if len(terms) == _MOST_TERMS:
                weights[0] *= dice.between(0, 1)
            line = [dot(weights, entries) for entries in zip(*terms, strict=True)]
            if height([line]) <= bound and line not in lines:
                break
        else:
            sign = dice.sign()
            line = [sign * x for x in terms[0]]
        lines.insert(lines.index(basis[-1]) if early else len(lines), line)
    return lines


def _repeats(rows: Rows) -> int:
    """The number of rows and columns that are zero or copy another, which gives the rank away."""
    sides = (rows, transposed(rows)) if min(len(rows), len(rows[0])) > 1 else ()
    return sum(len(lines) - len({tuple(line) for line in lines if any(line)}) for lines in sides)
