"""What the facts say of the eigenvalues of a letter, and the ones that must go with those."""

from collections import Counter
from itertools import combinations_with_replacement
from typing import TYPE_CHECKING

import sympy

from nacal.facts.letters import Contradiction, Fact, Letter, named
from nacal.facts.terms import Terms, X, added, function_of, is_low, node_of, plain_roots
from nacal.formulas.tree import Node, number, product
from nacal.notation.vector import Vector

if TYPE_CHECKING:
    from nacal.facts.deduction import Deduction
    from nacal.facts.knowledge import Knowledge

_MOST_ORDER = 8


def note_image(terms: Terms, known: "Knowledge") -> None:
    """Keep an identity like Au = w. With w a multiple of u, that is an eigenpair."""
    products = [word for word in terms if any(name.isupper() for name in known.names(*word))]
    if len(products) != 1 or len(products[0]) != 2 or products[0][0].op != "name":
        return
    A, u = word = products[0]
    if known.shapes.size(u)[1] != 1 or known.is_given(A):
        return
    rest = added((w, -c / terms[word]) for w, c in terms.items() if w != word)
    known.divisors.append(terms[word])
    letter, image = known.letters[A.name], node_of(rest)
    letter.images[u] = image
    value = rest.get((u,), sympy.S.Zero) if set(rest) <= {(u,)} else None
    if known.is_given(u) and not any(known.entries(u)):
        return
    if value is None and known.is_given(u) and known.is_given(image):
        [value] = known.coordinates(image, [u]) or [None]
    if value is not None and known.shapes.order(A):
        if sympy.simplify(letter.pairs.setdefault(u, value) - value).is_nonzero:
            raise Contradiction
        if value not in letter.eigenvalues:
            letter.eigenvalues.append(value)


def shift(M: Node, work: "Deduction") -> tuple[Letter, sympy.Expr] | None:
    """The A and the number x of a formula that is a multiple of A - xI."""
    is_square = work.known.names(M) and work.known.shapes.order(M)
    found = function_of(M, work.aside().scalar) if is_square else None
    if not found or found[1].free_symbols != {X} or not is_low(found[1]):
        return None
    p = sympy.Poly(found[1], X)
    return (work.known.letters[found[0]], -p.TC() / p.LC()) if p.degree() == 1 else None


def note_shift(fact: Fact, work: "Deduction") -> None:
    """Keep a rank of A - xI as an eigenspace's dimension, and |A - xI| = 0 as an eigenvalue."""
    measure, value = fact.subject, fact.value.number
    if measure.op not in ("rg", "det") or not (found := shift(measure.args[0], work)):
        return
    (letter, x), n = found, work.known.shapes.size(measure.args[0])[0]
    is_eigenvalue = measure.op == "det" and value == 0
    if measure.op == "rg" and isinstance(n, int):
        if letter.eigenspaces.setdefault(x, n - int(value)) != n - value:
            raise Contradiction
        is_eigenvalue = value < n
    if is_eigenvalue and x not in letter.eigenvalues:
        letter.eigenvalues.append(x)
        letter.sources[x] = fact


def complete(name: str, known: "Knowledge") -> None:
    """Find all the eigenvalues of a letter, if the facts leave one choice."""
    letter, A = known.letters[name], named(name)
    order = known.shapes.order(A)
    if not order or not order.number.is_Integer or letter.spectrum:
        return
    n, least = int(order.number), _multiplicities(name, int(order.number), known)
    some, left = list(least.elements()), n - least.total()
    roots = plain_roots(letter.polynomial)
    is_numeric = all(x.is_number for x in [*some, *roots])
    is_root = (sympy.expand(letter.polynomial.subs(X, x)) == 0 for x in some)
    if is_numeric and (left < 0 or not all(is_root)):
        raise Contradiction
    if left < 0 or (left and not is_numeric):
        return
    det, trace = _number("det", A, known), _number("tr", A, known)
    if not left:
        letter.spectrum = some
    elif roots and sum(roots.values()) == sympy.degree(letter.polynomial, X) and n <= _MOST_ORDER:
        choices = ([*some, *more] for more in combinations_with_replacement(roots, left))
        fit = [x for x in choices if _fits(x, det, trace, letter, roots, A in known.regular)]
        if not fit:
            raise Contradiction
        letter.spectrum = None if fit[1:] else fit[0]
    elif left == 1 and trace is not None:
        letter.spectrum = [*some, trace - sum(some)]
    elif left == 1 and det is not None and 0 not in some:
        letter.spectrum = [*some, det / sympy.Mul(*some)]
    elif left == 2 and det is not None and trace is not None and 0 not in some:
        p = X**2 - (trace - sum(some)) * X + det / sympy.Mul(*some)
        letter.spectrum = [*some, *others.elements()] if (others := plain_roots(p)) else None


def check_eigenspaces(letter: Letter, is_symmetric: bool, is_diagonalisable: bool) -> None:
    """Those that are stated must fit the multiplicities, and a symmetric matrix has real ones."""
    spectrum = letter.spectrum or []
    if is_symmetric and any(x.is_real is False for x in [*spectrum, *letter.eigenvalues]):
        raise Contradiction
    for x, dimension in letter.eigenspaces.items():
        most = spectrum.count(x)
        least = most if is_symmetric or is_diagonalisable else min(most, 1)
        if spectrum and all(y.is_number for y in spectrum) and not least <= dimension <= most:
            raise Contradiction


def add_orthogonal(letter: Letter, known: "Knowledge") -> None:
    """If a symmetric matrix lacks one eigenspace, that is what is orthogonal to the others."""
    spectrum = Counter(letter.spectrum)
    if not all(x.is_number for x in spectrum) or not letter.free:
        return
    spaces = {x: _eigenvectors(x, letter, known) for x in spectrum}
    lacking = [x for x, count in spectrum.items() if len(spaces[x]) < count]
    if len(lacking) != 1:
        return
    [x] = lacking
    others = [(u, y) for y in spectrum if y != x for u in spaces[y]]
    rows = sympy.Matrix.vstack(sympy.zeros(1, spectrum.total()), *(u.T for u, _ in others))
    for v in rows.nullspace():
        others.append((v := v * sympy.lcm([sympy.denom(k) for k in v]), x))
        u = known.literal(Vector(list(v)))
        letter.pairs[u], letter.images[u] = x, product([number(x), u])
        letter.orthogonal.append(u)
    P = sympy.Matrix.hstack(*(u for u, _ in others))
    if not P.is_square:  # eigenvectors of different eigenvalues were dependent
        raise Contradiction
    letter.general, letter.free = (P * sympy.diag(*(y for _, y in others)) * P.inv()).expand(), []


def eigenspace_at_least(value: sympy.Expr, letter: Letter, known: "Knowledge") -> int:
    """How many independent eigenvectors that eigenvalue is known to have."""
    return max(1, len(_eigenvectors(value, letter, known)), letter.eigenspaces.get(value, 0))


def _eigenvectors(value: sympy.Expr, letter: Letter, known: "Knowledge") -> list[sympy.Matrix]:
    """Independent ones, among those that are given in numbers."""
    given = (known.entries(u) for u, x in letter.pairs.items() if x == value and known.is_given(u))
    return list(sympy.Matrix.hstack(*(u for u in given if not u.free_symbols)).columnspace())


def _multiplicities(name: str, n: int, known: "Knowledge") -> Counter[sympy.Expr]:
    letter, A = known.letters[name], named(name)
    least = Counter({x: eigenspace_at_least(x, letter, known) for x in letter.eigenvalues})
    least |= Counter({x.conjugate(): k for x, k in least.items() if x.is_number})  # A is real
    for fact in (x for x in known.facts if x.kind == "eigenvalues" and x.subject == A):
        stated = {*fact.value, *map(sympy.conjugate, fact.value)}
        is_all_named = len(set(fact.value)) < len(fact.value) or set(least) <= stated
        if not is_all_named and all(x.is_number for x in least):
            raise Contradiction
        least |= Counter(fact.value)
    if _number("det", A, known) == 0:
        least |= Counter([sympy.S.Zero])
    return least


def _number(op: str, A: Node, known: "Knowledge") -> sympy.Expr | None:
    """The determinant or the trace of a letter, if the equations give it."""
    found = (s for s, node in known.numbers.nodes.items() if (node.op, node.args) == (op, (A,)))
    return next((x for x in map(known.numbers.reduced, found) if x.is_number), None)


def _fits(
    values: list[sympy.Expr],
    det: sympy.Expr | None,
    trace: sympy.Expr | None,
    letter: Letter,
    roots: dict[sympy.Expr, int],
    is_regular: bool,
) -> bool:
    """Whether a real matrix of which that is known may have those eigenvalues."""
    pairs = ((det, sympy.Mul(*values)), (trace, sympy.Add(*values)))
    nonzero = sum(x != 0 for x in values)
    return (
        Counter(values) == Counter(map(sympy.conjugate, values))
        and all(x is None or sympy.expand(x - y) == 0 for x, y in pairs)
        and (letter.rank in (None, nonzero) or roots.get(sympy.S.Zero, 0) > 1)
        and not (is_regular and 0 in values)
    )
