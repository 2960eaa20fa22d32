"""A formula multiplied out: a coefficient for each word, which is a run of matrices."""

from collections import Counter
from collections.abc import Callable, Iterable
from itertools import groupby
from typing import TypeAlias

import sympy

from nacal.errors import DivisionByZero
from nacal.formulas.isolating import Term, joined
from nacal.formulas.tree import Node, inverse, negative, number
from nacal.language import tr
from nacal.readers import limits
from nacal.scalars.exact import to_sympy
from nacal.scalars.operations import square_root

Word: TypeAlias = tuple[Node, ...]
Terms: TypeAlias = dict[Word, sympy.Expr]
Scalar: TypeAlias = Callable[[Node], sympy.Expr]

IDENTITY, ZERO = Node("I"), Node("O")
#: What stands for the matrix, in a formula with only one.
X = sympy.Dummy("x")
MOST_TERMS = 256
_HIGHEST_POWER, _LARGEST_FACTORED, _EXPONENT_DIGITS = 8, 10**20, 20


def terms_of(node: Node, scalar: Scalar) -> Terms:
    """Like terms are added up. The inverse of a sum, or a high power, counts as one matrix."""
    if node.op in ("I", "O"):
        return {(): sympy.S.One} if node.op == "I" else {}
    if node.op == "+":
        return added(pair for x in node.args for pair in terms_of(x, scalar).items())
    if node.op == "-":
        return times({(): -sympy.S.One}, terms_of(node.args[0], scalar))
    if node.op in ("*", "/"):
        first, last = node.args
        left: Terms = terms_of(first, scalar) if first.is_matrix else {(): scalar(first)}
        if node.op == "/":
            return times(left, {(): scalar(Node("/", (number(1), last)))})
        return times(left, terms_of(last, scalar))
    if node.op in ("'", "inv", "^") and node.args[0].op == "I":
        return {(): sympy.S.One}
    if node.op == "^" and (k := scalar(node.args[1])).is_Integer and abs(k) <= _HIGHEST_POWER:
        base = node.args[0] if k >= 0 else inverse(node.args[0])
        power = terms_of(IDENTITY, scalar)
        for _ in range(abs(k)):
            power = times(power, terms_of(base, scalar))
        return power
    return {(node,): sympy.S.One}


def added(pairs: Iterable[tuple[Word, sympy.Expr]]) -> Terms:
    """The sum of some terms."""
    terms: Terms = {}
    for word, c in pairs:
        terms[word] = sympy.expand(terms.get(word, 0) + c)
    return {word: c for word, c in terms.items() if c != 0}


def times(left: Terms, right: Terms) -> Terms:
    """The product of two sums."""
    if len(left) * len(right) > MOST_TERMS:
        raise ValueError(tr("Multiplied out, it passes {limit} terms.", limit=MOST_TERMS))
    return added((u + w, a * b) for u, a in left.items() for w, b in right.items())


def replaced(terms: Terms, change: Callable[[Word], Terms]) -> Terms:
    """With a sum in the place of each word."""
    return added((w, c * k) for word, c in terms.items() for w, k in change(word).items())


def cancelled(word: Word) -> Word:
    """Less each matrix that stands beside its inverse."""
    kept: list[Node] = []
    for node in word:
        if kept and kept[-1] == inverse(node):
            kept.pop()
        else:
            kept.append(node)
    return tuple(kept)


def node_of(terms: Terms) -> Node:
    """The formula, in which equal neighbours make a power."""
    if not terms:
        return ZERO
    return joined((Term(c, tuple(_powers(word))) for word, c in terms.items()), IDENTITY)


def difference(left: Node, right: Node) -> Node:
    """One less the other."""
    return Node("+", (left, negative(right)))


def function_of(node: Node, scalar: Scalar) -> tuple[str, sympy.Expr] | None:
    """The one matrix of a formula, and the same formula in the number `X`, if there is such."""
    names = {x.name for x in node.walk() if x.op == "name"}
    others = (x for x in node.walk() if x.op in ("'", "exp", "lim"))
    if len(names) != 1 or any(others):
        return None
    return names.pop(), arithmetic(node, lambda x: X if x.op == "name" else scalar(x))


def at(f: sympy.Expr, x: sympy.Expr) -> sympy.Expr:
    """A formula in `X` at a number, unless that is too long."""
    for power in f.atoms(sympy.Pow):
        if power.exp.is_Integer and abs(power.exp) > _HIGHEST_POWER:
            limits.check_size(limits.size_of_power(at(power.base, x), power.exp))
    value = f.subs(X, x)
    return sympy.expand(sympy.radsimp(value) if x.is_number and not x.is_Rational else value)


def modulo(f: sympy.Expr, p: sympy.Expr) -> sympy.Expr:
    """The remainder of a rational function of `X`. Without one, SymPy's `NotInvertible`."""
    if f.is_Pow and f.has(X):
        base, k = modulo(f.base, p), int(f.exp)
        if abs(k) >= 10**_EXPONENT_DIGITS:
            raise ValueError(tr("Here an exponent may have {k} digits.", k=_EXPONENT_DIGITS))
        base, value = sympy.invert(base, p, X) if k < 0 else base, sympy.S.One
        for digit in f"{abs(k):b}":
            value = sympy.rem(value**2 * base ** int(digit), p, X)
            limits.check_size(limits.size_of(value))
        return value
    return sympy.rem(f.func(*(modulo(x, p) for x in f.args)) if f.args and f.has(X) else f, p, X)


def plain_roots(p: sympy.Expr, x: sympy.Symbol = X) -> Counter[sympy.Expr]:
    """Those that are short to write, with their multiplicities; so perhaps not all.

    None is sought if a number is long, since SymPy would factor it.
    """
    if any(max(abs(k.p), k.q) > _LARGEST_FACTORED for k in p.atoms(sympy.Rational)):
        return Counter()
    return Counter(sympy.roots(p, x, cubics=False, quartics=False) if p.has(x) else {})


def is_low(f: sympy.Expr) -> bool:
    """Whether it is a polynomial in `X` with no high power, which is quick to expand."""
    powers = (x.exp for x in f.atoms(sympy.Pow) if x.has(X))
    return all(k.is_Integer and 0 < k <= _HIGHEST_POWER for k in powers)


def polynomial_in(name: str, f: sympy.Expr) -> Node:
    """The formula that a polynomial in `X` is, in that matrix."""
    A, monomials = Node("name", name=name), sympy.Poly(f, X).terms()
    return node_of(added(((A,) * k, c) for (k,), c in monomials))


def arithmetic(node: Node, leaf: Scalar) -> sympy.Expr:
    """Its value among numbers. `leaf` gives that of a matrix, determinant, trace or rank."""
    if node.op in ("name", "det", "tr", "rg"):
        return leaf(node)
    if not node.args:
        return node.number if node.op == "number" else sympy.Integer(node.op == "I")
    values = [arithmetic(operand, leaf) for operand in node.args]
    x, y = values[0], values[-1]
    if node.op == "^":
        if y.is_Integer and not x.has(X):
            limits.check_size(limits.size_of_power(x, y))
        if x == 0 and y.is_negative:
            raise DivisionByZero(tr("{name} is zero, and cannot divide.", name=node.args[0]))
        return x**y
    if node.op in ("/", "inv") and y == 0:
        raise DivisionByZero(tr("{name} is zero, and cannot divide.", name=node.args[-1]))
    if node.op in ("/", "inv"):
        return (x if node.op == "/" else 1) / y
    if node.op == "sqrt":
        limits.check_argument(limits.size_of(x).digits)
        return to_sympy(square_root(x))
    return sympy.Add(*values) if node.op == "+" else -x if node.op == "-" else x * y


def _powers(word: Word) -> Iterable[Node]:
    for node, run in groupby(word):
        k = len(list(run))
        base, sign = (node.args[0], -1) if node.op == "inv" else (node, 1)
        yield node if k == 1 else Node("^", (base, number(sign * k)))
