"""Ranks, and whether a matrix is invertible or diagonalisable. `None` is "it does not follow"."""

from typing import TYPE_CHECKING

import sympy

from nacal.facts import spectra
from nacal.facts.eigenvalues import eigenspace_at_least, shift
from nacal.facts.letters import evaluated, named
from nacal.facts.terms import X, function_of, is_low, polynomial_in
from nacal.formulas.isolating import transposed
from nacal.formulas.rules import factors
from nacal.formulas.tree import Node, product
from nacal.language import tr
from nacal.render.phrases import equation
from nacal.render.pieces import MINUS, Row

if TYPE_CHECKING:
    from nacal.facts.deduction import Deduction

#: The signs that the eigenvalues of a symmetric matrix of each kind may have.
SIGNS = {
    "positive": [{1}],
    "negative": [{-1}],
    "definite": [{1}, {-1}],
    "semipositive": [{0}, {0, 1}],
    "seminegative": [{0}, {0, -1}],
    "indefinite": [{1, -1}, {1, 0, -1}],
}


def stated_rank(M: Node, work: "Deduction") -> int | None:
    """The rank of a formula, if it is that of a matrix whose rank is stated."""
    asked = Node("rg", (M,))
    if fact := next((x for x in work.known.facts if x.kind == "=" and x.subject == asked), None):
        if (nullity := work.known.nullities.get(M)) is not None:
            sentence = tr("The rank is the number of columns less the dimension of the null space:")
            less = Row(fact.value.number + nullity, MINUS, nullity)
            work.page.say(sentence).show(equation(asked, less, fact.value))
        else:
            work.page.show(equation(asked, fact.value))
        return int(fact.value.number)
    if not any(x.subject.op == "rg" for x in work.known.facts):
        return None
    simpler = _of_equal_rank(M, work)
    if simpler and stated_rank(simpler[0], work.aside()) is not None:
        work.step(asked, Node("rg", (simpler[0],)), simpler[1])
        return stated_rank(simpler[0], work)
    return None


def is_deficient(M: Node, work: "Deduction") -> bool:
    """Whether a square product has a factor whose size or rank is less than its order."""
    n, parts = work.known.shapes.size(M)[0], [x for x in factors(M) if x.is_matrix]
    for F in parts if isinstance(n, int) and parts[1:] else ():
        bounds = (*work.known.shapes.size(F), stated_rank(F, work.aside()))
        if (most := min((k for k in bounds if isinstance(k, int)), default=n)) < n:
            sentence = tr("{M} has order {n}, and its rank is at most that of {F}: at most {k}.")
            work.page.say(sentence, M=M, n=n, F=F, k=most).show(equation(Node("det", (M,)), 0))
            return True
    return False


def rank_of(M: Node, work: "Deduction") -> int | None:
    """The rank of a formula, with its reasons."""
    known, asked = work.known, Node("rg", (M,))
    if (stated := stated_rank(M, work)) is not None:
        return stated
    if known.is_given(M) and not known.entries(M).free_symbols:
        work.page.show(equation(asked, rank := evaluated(asked, known.given)))
        return int(rank)
    if simpler := _of_equal_rank(M, work):
        work.step(asked, Node("rg", (simpler[0],)), simpler[1])
        return rank_of(simpler[0], work)
    order = known.shapes.order(M)
    if not order or not order.number.is_Integer:
        return None
    if (shifted := shift(M, work)) and (k := shifted[0].eigenspaces.get(shifted[1])):
        sentence = tr("The eigenspace of {x} has dimension {k}, so {line}.")
        work.page.say(sentence, x=shifted[1], k=k, line=equation(asked, rank := order.number - k))
        return int(rank)
    if is_invertible(M, work.aside()):
        is_invertible(M, work)
        work.page.say(
            tr("An invertible matrix has full rank: {line}."), line=equation(asked, order)
        )
        return int(order.number)
    values, found = spectra.of(M, work), function_of(M, work.aside().scalar)
    if values is None or not found or not all(x.is_number for x in values):
        return None
    if values.count(0) > 1 and not is_diagonalisable(named(found[0]), work):
        return None
    rank = len(values) - values.count(0)
    sentence = tr("The eigenvalue 0 has as many eigenvectors as repetitions, so {line}.")
    work.page.say(sentence, line=equation(asked, rank))
    return rank


def is_invertible(M: Node, work: "Deduction") -> bool | None:
    """Whether a formula has an inverse, with the reason."""
    known, page = work.known, work.page
    m, n = known.shapes.size(M)
    if isinstance(m, int) and isinstance(n, int) and m != n:
        page.say(tr("{M} is not square, so it has no inverse."), M=M)
        return False
    if M in known.regular:
        page.say(tr("By the facts, {M} is invertible."), M=M)
        return True
    found = function_of(M, work.aside().scalar) if known.names(M) else None
    if found and (p := known.letters[found[0]].polynomial).free_symbols == {X}:
        f = found[1]
        if f.free_symbols == {X} and is_low(f) and not sympy.gcd(f, p).has(X):
            work.matrix(Node("inv", (M,)))
            return True
    if spectra.has_zero(M, work):
        return False
    if not known.shapes.order(M):
        return None
    if isinstance(n, int) and M.op != "name" and (rank := stated_rank(M, work)) is not None:
        page.say(tr("A square matrix is invertible just when its rank is its order, {n}."), n=n)
        return rank == n
    det = work.scalar(Node("det", (M,)))
    if det != 0 and not known.numbers.is_nonzero(det):
        return None
    page.say(tr("A square matrix is invertible just when its determinant is not 0."))
    return bool(det != 0)


def is_diagonalisable(A: Node, work: "Deduction") -> bool | None:
    """Whether a letter is, over the reals, with the reason."""
    known, page = work.known, work.page
    if any(x.kind == "diagonalisable" and x.subject == A for x in known.facts):
        page.say(tr("By the facts, {M} is diagonalisable."), M=A)
        return True
    if spectra.is_symmetric(A, work):
        page.say(tr("{M} is symmetric, and so diagonalisable."), M=A)
        return True
    if A.op != "name":
        found = function_of(A, work.aside().scalar)
        if not found or not is_diagonalisable(named(found[0]), work):
            return None
        page.say(tr("A formula in a matrix has its eigenvectors."))
        return True
    letter = known.letters[A.name]
    p = letter.polynomial
    if p.free_symbols == {X} and sympy.Poly(p, X).sqf_part().count_roots() == sympy.degree(p, X):
        sentence = tr("The polynomial of {fact} has real roots, and none is repeated.")
        page.say(sentence, fact=equation(polynomial_in(A.name, p), Node("O")))
        return True
    values = spectra.of(A, work)
    if values is None or not all(x.is_number for x in values):
        return None
    if not all(x.is_real for x in values):
        page.say(tr("Some eigenvalue is not real, so over the reals it is not diagonalisable."))
        return False
    missing = False
    for x in dict.fromkeys(x for x in values if values.count(x) > 1):
        is_exact, count = x in letter.eigenspaces, eigenspace_at_least(x, letter, known)
        if is_exact or count == values.count(x):
            sentence = tr(
                "The eigenvalue {x} is repeated {k} times, and its eigenspace has dimension "
                "{count}."
            )
            page.say(sentence, x=x, k=values.count(x), count=count)
        if is_exact and count < values.count(x):
            return False
        missing |= count < values.count(x)
    if missing:
        return None
    page.say(tr("Eigenvectors of different eigenvalues are independent, so they make a basis."))
    return True


def has_sign(sign: str, A: Node, work: "Deduction") -> bool | None:
    """Whether a symmetric matrix is of that kind in `SIGNS`."""
    values = spectra.of(A, work) if spectra.is_symmetric(A, work) else None
    if values is None or not all(x.is_number for x in values):
        return None
    work.page.say(tr("The signs of its eigenvalues classify a symmetric matrix."))
    return {sympy.sign(x) for x in values} in SIGNS[sign]


def _of_equal_rank(M: Node, work: "Deduction") -> tuple[Node, str] | None:
    parts, facts = factors(M), work.known.facts
    ranked = [x.subject.args[0] for x in facts if x.subject.op == "rg"]
    similar = (N for x in facts if x.kind == "similar" and M in x.nodes for N in x.nodes if N != M)
    for N in similar if work.known.names(M) else ():
        if N in ranked or work.known.is_given(N):
            return N, tr("similar matrices have the same rank")
    if M.op == "'":
        return M.args[0], tr("rank of a transpose")
    if M.op == "-" or (parts[1:] and parts[0].op == "number" and parts[0].number.is_nonzero):
        return M.args[0] if M.op == "-" else product(parts[1:]), tr("rank of a multiple")
    if len(parts) == 2 and parts[0] == transposed(parts[1]):
        return parts[1], tr("M'M has the null space of M")
    for end, rest in ((0, parts[1:]), (-1, parts[:-1])):
        is_matrix = rest and parts[end].is_matrix and any(x.is_matrix for x in rest)
        if is_matrix and is_invertible(parts[end], work.aside()):
            return product(rest), tr("an invertible factor keeps the rank")
    return None
