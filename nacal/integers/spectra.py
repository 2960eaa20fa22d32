"""Integer matrices with given eigenvalues or Jordan blocks."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from math import gcd, isqrt, lcm
from typing import Any

import sympy
from flint import fmpz_mat

from nacal.engine.steps import transposed
from nacal.errors import WrongKind
from nacal.integers.constructions import similar_page, symmetric_page
from nacal.integers.search import (
    LARGEST_ORDER,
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
from nacal.notation import inner
from nacal.notation.aliases import ScalarLike, VectorLike
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.notation.work import worked
from nacal.scalars.exact import RATIONAL_TYPES, exact, is_scalar
from nacal.scalars.operations import normal_form, tidy

_SHEARS = 160_000
_TURNS = 6_000


class WithBasis(Matrix):
    """A matrix with the basis `P` in which it is diagonal, or in Jordan form."""

    P: Matrix


class WithSpectrum(Matrix):
    """A matrix with its eigenvalues."""

    espectro: list[sympy.Expr]


def matriz_con_autovalores(
    autovalores: VectorLike, semilla: SeedLike = None, cota: int = 9, *, rep: int = 0
) -> WithBasis:
    """A random diagonalisable integer matrix with these eigenvalues.

    They are integers, or conjugate pairs whose sum and product are, such as 1 ± 2i. The matrix is
    ``P*D*P**-1``, where `P` has the eigenvectors in that order. With no pairs, `P` is unimodular.
    Eigenvalues that are far apart need a larger `cota`, or leave only triangular matrices within
    it. The options and errors are those of `matriz_con_determinante`.

    Examples
    --------
    >>> A = matriz_con_autovalores([2, 1, 3], semilla=1)
    >>> A * A.P == A.P * Vector([2, 1, 3]).diag()
    True
    >>> autovalores(matriz_con_autovalores([1 + 2j, 1 - 2j, 3], semilla=1))
    [3, 1 - 2*I, 1 + 2*I]
    """
    values = _listed(autovalores)
    dice, bound = Dice(semilla), whole(cota, "cota", 1)
    if all(not is_scalar(x) or tidy(x).is_Rational for x in values):
        return _similar_to([(whole(x, tr("An eigenvalue")), 1) for x in values], dice, bound, rep)
    J, eigenvectors = _with_pairs(list(1 * Vector(values)))
    rows, basis = best_of(_similar_matrices(J, dice, bound), bound, 40)
    A, P = WithBasis(rows), inner.matrix(basis)
    A.P = P * eigenvectors
    return worked(A, partial(similar_page, Matrix(J), P), rep, assumed=())


def matriz_con_jordan(
    bloques: Iterable[Sequence[ScalarLike]],
    semilla: SeedLike = None,
    cota: int = 9,
    *,
    rep: int = 0,
) -> WithBasis:
    """A random integer matrix with these Jordan blocks, each a pair ``(eigenvalue, size)``.

    It is ``P*J*P**-1`` for a unimodular `P`, where J has the blocks in the order given and its ones
    above the diagonal. The options and errors are those of `matriz_con_determinante`.

    Examples
    --------
    >>> A = matriz_con_jordan([(2, 2), (1, 1)], semilla=1)
    >>> print(A.P**-1 * A * A.P)
    |2 1 0|
    |0 2 0|
    |0 0 1|
    """
    blocks = []
    for block in _listed(bloques):
        if not isinstance(block, (tuple, list, sympy.Tuple)) or len(block) != 2:
            raise WrongKind(
                tr("A Jordan block is a pair (eigenvalue, size), not {value}.", value=quoted(block))
            )
        blocks.append((whole(block[0], tr("An eigenvalue")), order(block[1], tr("A block's size"))))
    return _similar_to(blocks, Dice(semilla), whole(cota, "cota", 1), rep)


def matriz_simetrica(
    autovalores: VectorLike, semilla: SeedLike = None, cota: int = 9, *, rep: int = 0
) -> WithSpectrum:
    """A random symmetric integer matrix whose eigenvalues are a multiple of these rational ones.

    The factor is a positive integer, 1 if a good matrix is found with it. The eigenvalues are in
    `espectro`, in the order given. The options and errors are those of `matriz_con_determinante`.

    Examples
    --------
    >>> A = matriz_simetrica([1, 2, 3], semilla=1)
    >>> A.es_simetrica(), A.espectro
    (True, [3, 6, 9])
    """
    given = [normal_form(exact(x)) for x in _listed(autovalores)]
    dice, bound = Dice(semilla), whole(cota, "cota", 1)
    for x in given:
        if type(x) not in RATIONAL_TYPES:
            raise ValueError(tr("An eigenvalue must be rational, not {value}.", value=quoted(x)))
    denominator = lcm(*(int(x.denominator) for x in given))
    values = [int(x * denominator) for x in given]
    basis = best_of(_symmetric(values, dice, bound), bound, 300)
    factor, rows = _spectral_sum(values, basis)
    A = WithSpectrum(rows)
    A.espectro = [sympy.Integer(factor * x) for x in values]
    work = partial(symmetric_page, [factor * x for x in values], factor * denominator, basis, rows)
    return worked(A, work, rep, assumed=())


def _listed(given: object) -> list[Any]:
    """The items of a request."""
    items = items_of(given, LARGEST_ORDER + 1) or []
    if not 0 < len(items) <= LARGEST_ORDER:
        raise WrongKind(
            tr(
                "A list of 1 to {limit} eigenvalues or blocks is needed, not {value}.",
                limit=LARGEST_ORDER,
                value=quoted(given),
            )
        )
    return items


def _with_pairs(values: list[sympy.Expr]) -> tuple[Rows, Matrix]:
    """An integer matrix with a block of order 2 for each conjugate pair, and its eigenvectors."""
    n = len(values)
    J, columns, left = [[0] * n for _ in values], _unit_rows(range(n)), list(range(n))
    while left:
        i = left.pop(0)
        if (value := values[i]).is_Integer:
            J[i][i] = int(value)
            continue
        sums = ((j, tidy(value + values[j]), tidy(value * values[j])) for j in left)
        pair = next((x for x in sums if x[1].is_Integer and x[2].is_Integer), None)
        if pair is None:
            raise ValueError(
                tr(
                    "The eigenvalue {value} is no integer, so it needs a conjugate with which its "
                    "sum and product are integers.",
                    value=quoted(value),
                )
            )
        j, trace, determinant = map(int, pair)
        left.remove(j)
        J[i][i], J[j][j] = trace - trace // 2, trace // 2
        corners = J[i][i] * J[j][j] - determinant
        J[j][i] = isqrt(abs(corners)) if isqrt(abs(corners)) ** 2 == abs(corners) else 1
        J[i][j] = corners // J[j][i]
        for k in (i, j):
            columns[k][i], columns[k][j] = values[k] - J[j][j], J[j][i]
    return J, Matrix(list(map(Vector, columns)))


def _similar_to(blocks: list[tuple[int, int]], dice: Dice, bound: int, rep: int) -> WithBasis:
    n = order(sum(size for _, size in blocks), "n")
    diagonal = [(value, k > 0) for value, size in blocks for k in range(size)]
    J = [[0] * n for _ in range(n)]
    for j, (value, chained) in enumerate(diagonal):
        J[j][j] = value
        if chained:
            J[j - 1][j] = 1
    rows, basis = best_of(_similar_matrices(J, dice, bound), bound, 40)
    A = WithBasis(rows)
    for j, (_, chained) in enumerate(diagonal):
        if not chained:  # an eigenvector starts with a positive entry, and its chain follows it
            sign = 1 if next(filter(None, basis[j])) > 0 else -1
        basis[j] = [sign * x for x in basis[j]]
    A.P = inner.matrix(basis)
    return worked(A, partial(similar_page, Matrix(J), A.P.copy()), rep, assumed=())


def _similar_matrices(J: Rows, dice: Dice, bound: int) -> Iterator[tuple[int, tuple[Rows, Rows]]]:
    """Matrices PJP⁻¹ within the bound, with the columns of P, met on random walks from J."""
    n = len(J)
    if all(J[i][j] == J[0][0] * (i == j) for i in range(n) for j in range(n)):
        if height(J) <= bound:
            yield 0, (J, _unit_rows(range(n)))
        return
    length = 8 * n * min(n, 12)
    walks = max(min(_SHEARS // (length * n), 40 * n), 1)
    for walk, width in enumerate(widths(4 + n // 4, walks, 3 if n == 2 else 2)):
        limit = min(bound, width * (height(J) + 2))
        # Every other walk may stray past the limit, since some good matrices lie beyond bad ones.
        state = _Walk(J, dice.some(n, n), limit, slack=limit * (walk % 2))
        warm_up = dice.between(2 * n, 6 * n)
        for step in range(length):
            i, j = dice.some(2, n)
            moved = state.shear(dice.sign(), i, j, width)
            is_worth_a_look = step == 0 or (moved and step >= warm_up and step % (1 + n // 8) == 0)
            if is_worth_a_look and not state.excess:
                yield flaws(state.A), ([list(row) for row in state.A], transposed(state.P))


class _Walk:
    """A = PJP⁻¹, changed by one elementary similarity at a time."""

    def __init__(self, J: Rows, positions: list[int], limit: int, slack: int) -> None:
        self.A = [[J[i][j] for j in positions] for i in positions]
        self.P = _unit_rows(positions)
        self.limit, self.slack = limit, slack
        self.excess = sum(map(self._excess, self.A))

    def shear(self, k: int, i: int, j: int, width: int) -> bool:
        """Add k times row j to row i and undo it on the columns, unless entries grow too much."""
        basis_row = [x + k * y for x, y in zip(self.P[i], self.P[j], strict=True)]
        if height([basis_row]) > width:
            return False
        row = [x + k * y for x, y in zip(self.A[i], self.A[j], strict=True)]
        row[j] -= k * row[i]
        others = self.A[:i] + self.A[i + 1 :]
        column = [other[j] - k * other[i] for other in others]
        before = self._excess(self.A[i] + [other[j] for other in others])
        excess = self.excess - before + self._excess(row + column)
        if excess > max(self.excess, self.slack):
            return False
        for other, x in zip(others, column, strict=True):
            other[j] = x
        self.A[i], self.P[i], self.excess = row, basis_row, excess
        return True

    def _excess(self, entries: list[int]) -> int:
        return sum(x - self.limit for x in map(abs, entries) if x > self.limit)


def _symmetric(values: list[int], dice: Dice, bound: int) -> Iterator[tuple[int, Rows]]:
    """Orthogonal bases whose `_spectral_sum` is within the bound, met by turning their vectors."""
    n = len(values)
    if min(values) == max(values):
        if abs(values[0]) <= bound:
            yield 0, _unit_rows(range(n))
        return
    if height([values]) > n * bound:
        return
    length = min(4 * n, 6 * _TURNS // n**2 + 40)
    for width in widths(4, max(_TURNS * 16 // (length * max(n, 4) ** 2), 1)):
        limit = min(bound, 2 * width * width * (height([values]) + 1))
        basis = _unit_rows(dice.some(n, n))
        for step in range(length):
            turned = basis
            for _ in range(dice.between(1, 3) if step else 0):
                turned = _turned(turned, dice, width)
            factor, rows = _spectral_sum(values, turned)
            if height(rows) <= max(limit, height([values])):
                basis = turned
            if height(rows) <= limit:
                yield 2 * flaws(rows) + (factor > 1), turned


def _turned(basis: Rows, dice: Dice, width: int) -> Rows:
    """Another orthogonal basis of integer vectors: reflected, or with two of its vectors mixed."""
    n = len(basis)
    if n > 2 and dice.between(0, 1):
        normal = [0] * n
        for k in dice.some(dice.between(3, min(n, 6)), n):
            normal[k] = dice.nonzero(width - 1)
        return [_combined(dot(normal, normal), q, -2 * dot(normal, q), normal) for q in basis]
    i, j = dice.some(2, n)
    p, q, a, b = basis[i], basis[j], dice.between(1, width), dice.nonzero(width - 1)
    mixed = list(basis)
    mixed[i], mixed[j] = _combined(a, p, b, q), _combined(b * dot(q, q), p, -a * dot(p, p), q)
    return mixed


def _spectral_sum(values: list[int], basis: Rows) -> tuple[int, Rows]:
    """The least k that makes k Σ λqqᵀ/(qᵀq) an integer matrix, and that matrix."""
    squares = [dot(q, q) for q in basis]
    common = lcm(*squares)
    weights = (value * common // square for value, square in zip(values, squares, strict=True))
    scaled = [[weight * x for x in q] for weight, q in zip(weights, basis, strict=True)]
    rows = (fmpz_mat(basis).transpose() * fmpz_mat(scaled)).tolist()
    divisor = gcd(common, *(x for row in rows for x in row))
    return common // divisor, [[int(x) // divisor for x in row] for row in rows]


def _combined(a: int, p: list[int], b: int, q: list[int]) -> list[int]:
    """The shortest integer vector in the direction of ap + bq."""
    entries = [a * x + b * y for x, y in zip(p, q, strict=True)]
    divisor = gcd(*entries)
    return [x // divisor for x in entries]


def _unit_rows(positions: Iterable[int]) -> Rows:
    positions = list(positions)
    return [[int(j == k) for j in range(len(positions))] for k in positions]
