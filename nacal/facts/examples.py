"""Matrices that meet some facts, to show that those leave an answer open."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from itertools import combinations_with_replacement, islice, product
from typing import TYPE_CHECKING, Any

import sympy

from nacal.facts.letters import Fact, entries, evaluated, named
from nacal.facts.terms import X, difference, plain_roots, polynomial_in
from nacal.forms import forma_racional
from nacal.formulas.tree import Node
from nacal.notation.matrix import Matrix

if TYPE_CHECKING:
    from nacal.facts.knowledge import Knowledge

Matrices = Mapping[str, Matrix]
_MOST_ORDER, _MOST_CANDIDATES, _MOST_EACH, _MOST_TRIES = 4, 60, 8, 40


def holds(fact: Fact, matrices: Matrices) -> bool:
    """Whether it is true of some matrices."""
    kind, subject, value = fact
    if kind == "size":
        return True
    try:
        found = evaluated(difference(subject, value) if kind == "=" else subject, matrices)
    except ArithmeticError:
        return False
    if kind == "=":
        return not any(entries(found)) if subject.is_matrix else bool(found == 0)
    if kind == "invertible":
        return bool(found.m == found.n == found.rg())
    p = characteristic(found)
    if kind == "nilpotent":
        return bool(p == X**found.n)
    if kind == "similar":
        return bool(forma_racional(found) == forma_racional(evaluated(value, matrices)))
    if kind == "diagonalisable":  # which needs no roots
        simple = sympy.Poly(p, X).sqf_part()
        at_matrix = evaluated(polynomial_in("M", simple.as_expr()), {"M": found})
        return simple.count_roots() == simple.degree() and not any(entries(at_matrix))
    if kind == "eigenvalue":
        return bool(sympy.expand(p.subs(X, value)) == 0)
    p = p if len(value) == found.n else sympy.sqf_part(p)
    return bool(sympy.expand(p - sympy.Mul(*(X - x for x in value))) == 0)


def eigenvalues(A: Matrix) -> sympy.FiniteSet:
    """Those of an example, which is of no use if they are long to write."""
    p = characteristic(A)
    if sum((roots := plain_roots(p)).values()) < A.n:
        raise ValueError(p)
    return sympy.FiniteSet(*roots)


def characteristic(A: Matrix) -> sympy.Expr:
    """Its polynomial, in `X`."""
    return sympy.Poly(entries(A).charpoly().all_coeffs(), X).as_expr()


def outcomes(
    known: "Knowledge", nodes: list[Node], ask: Callable[[Matrices], Any]
) -> Iterator[tuple[Matrices, Any]]:
    """Some matrices that meet every fact, each time with an answer that is new."""
    stated = [node for fact in known.facts for node in fact.nodes]
    names, seen = known.names(*nodes, *stated), []
    numbers = (x.number for node in stated for x in node.walk() if x.op == "number")
    if any(x.free_symbols for x in [*numbers, *map(entries, known.given.values())]):
        return
    pools = [list(islice(_meeting(name, known), _MOST_EACH)) for name in names]
    for choice in islice(product(*pools), _MOST_TRIES):
        example = dict(zip(names, choice, strict=True))
        matrices = {**known.given, **example}
        with suppress(ValueError):
            shared = (x for x in known.facts if len(known.names(*x.nodes)) > 1)
            if all(holds(x, matrices) for x in shared) and (answer := ask(matrices)) not in seen:
                seen.append(answer)
                yield example, answer


def _meeting(name: str, known: "Knowledge") -> Iterator[Matrix]:
    own = [fact for fact in known.facts if known.names(*fact.nodes) == [name]]
    is_eigenvector = any(named(name) in letter.pairs for letter in known.letters.values())
    for rows in islice(
        dict.fromkeys(map(sympy.ImmutableMatrix, _candidates(name, known))), _MOST_CANDIDATES
    ):
        if is_eigenvector and not any(rows):
            continue
        A = Matrix(rows.tolist())
        with suppress(ValueError):
            if all(holds(fact, {**known.given, name: A}) for fact in own):
                yield A


def _candidates(name: str, known: "Knowledge") -> Iterator[sympy.Matrix]:
    """Diagonal matrices made of the numbers in the facts, some with a 1 off the diagonal."""
    letter, sizes = known.letters[name], known.shapes.size(named(name))
    m, n = (2 if k is None else k for k in sizes)
    if not (isinstance(m, int) and isinstance(n, int) and max(m, n) <= _MOST_ORDER):
        return
    if letter.general is not None and len(letter.free) < m * n:
        for pair in ((0, 0), (1, 0), (1, 1), (2, 1), (0, 1), (-1, 2)):
            at = {x: pair[k % 2] * (k + 1) for k, x in enumerate(letter.free)}
            yield letter.general.subs(at)
    k = min(m, n)
    numbers = [x for x in map(known.numbers.reduced, known.numbers.nodes) if x.is_Rational]
    roots = [x for x in plain_roots(letter.polynomial) if x.is_Rational]
    diagonals = [letter.spectrum] if letter.spectrum else []
    diagonals += map(list, combinations_with_replacement([*roots, *letter.eigenvalues], k))
    if letter.rank is not None:
        diagonals += [[x] * letter.rank + [0] * (k - letter.rank) for x in (1, 2)]
    for x in dict.fromkeys([*numbers, 1, -1, 2, 0]):
        diagonals += [[x, *[1] * (k - 1)], [-x, -1, *[1] * k][:k], [x, *[0] * (k - 1)]]
    for diagonal in (x for x in diagonals if all(sympy.sympify(y).is_real for y in x)):
        for values in (diagonal, diagonal[::-1]):
            D = sympy.diag(*values, rows=m, cols=n)
            yield D
            places = [(i, i + 1) for i in range(k - 1)]
            yield from (D + sympy.SparseMatrix(m, n, {at: 1}) for at in places)
