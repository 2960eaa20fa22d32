"""A linear equation in matrices, rearranged as on paper: nothing commutes but scalars and I."""

from collections.abc import Callable, Container, Iterable
from typing import NamedTuple

import sympy

from nacal.formulas.tree import Equation, Node, negative, number, product, total
from nacal.language import tr


class Term(NamedTuple):
    """A scalar, some matrices, perhaps an unknown or its transpose, and more matrices."""

    scalar: sympy.Expr
    left: tuple[Node, ...] = ()
    unknown: Node | None = None
    right: tuple[Node, ...] = ()

    @property
    def factors(self) -> tuple[Node, ...]:
        """Its matrices, in order."""
        return (*self.left, *filter(None, [self.unknown]), *self.right)

    def scaled(self, c: sympy.Expr) -> "Term":
        """Its multiple."""
        return self._replace(scalar=self.scalar * c)

    def transposed(self) -> "Term":
        """Its transpose, in which the factors change order."""
        left, right = (tuple(map(transposed, side[::-1])) for side in (self.right, self.left))
        return Term(self.scalar, left, self.unknown and transposed(self.unknown), right)


def transposed(node: Node) -> Node:
    """Its transpose."""
    return node.args[0] if node.op == "'" else node if node.op == "I" else Node("'", (node,))


def check_linear(node: Node, unknowns: Container[str]) -> None:
    """Refuse a formula in which an unknown is multiplied by another, inverted, or the like."""
    for inside in node.walk():
        holders = [operand.holds(unknowns) for operand in inside.args]
        is_linear = inside.op in ("+", "-", "'", "tr") or not any(holders)
        if not (
            is_linear
            or (inside.op == "*" and not all(holders))
            or (inside.op == "/" and not holders[1])
        ):
            message = tr(
                "{term} is not linear in the unknown, and only linear equations are solved.",
                term=inside,
            )
            if inside.op == "inv":
                message += " " + tr("Call it Y, solve for Y, and invert the answer.")
            raise ValueError(message)


class Collector:
    """Takes formulas apart into terms. `scalar` gives the value of a scalar."""

    def __init__(self, unknowns: Container[str], scalar: Callable[[Node], sympy.Expr]) -> None:
        self.unknowns, self.scalar = unknowns, scalar

    def sides(self, equation: Equation) -> tuple[list[Term], list[Term]]:
        """The terms with an unknown, on the left, and the others on the right."""
        left, right = map(self.terms, equation)
        if not any(term.unknown for term in left):
            left, right = right, left
        unknown = merged(t for t in left + _scaled(right, -1) if t.unknown)
        known = merged(t for t in right + _scaled(left, -1) if not t.unknown)
        if all(term.scalar.could_extract_minus_sign() for term in unknown):
            return _scaled(unknown, -1), _scaled(known, -1)
        return unknown, known

    def terms(self, node: Node) -> list[Term]:
        """The terms of a matrix formula. Only brackets that hold an unknown are multiplied out."""
        if node.op == "+":
            return [term for operand in node.args for term in self.terms(operand)]
        if node.op == "-":
            return _scaled(self.terms(node.args[0]), -1)
        if node.op == "*" and not node.args[0].is_matrix:
            return _scaled(self.terms(node.args[1]), self.scalar(node.args[0]))
        if not node.holds(self.unknowns):
            return [] if node.op == "O" else [Term(sympy.S.One, (node,))]
        if node.op == "name":
            return [Term(sympy.S.One, unknown=node)]
        if node.op == "'":
            return [term.transposed() for term in self.terms(node.args[0])]
        first, last = node.args
        if node.op == "/":
            return _scaled(self.terms(first), self.scalar(Node("/", (number(1), last))))
        if first.holds(self.unknowns):
            return [_times(term, after=_factors(last)) for term in self.terms(first)]
        return [_times(term, before=_factors(first)) for term in self.terms(last)]

    def opened(self, terms: list[Term]) -> list[Term]:
        """Several terms with no brackets, as (A + I)X + X is AX + 2X, unless that is longer."""
        found = merged(part for term in terms for part in self._parts(term))
        return found if 1 < len(terms) >= len(found) else terms

    def _parts(self, term: Term) -> list[Term]:
        known = term.left + term.right
        if [node.op for node in known] != ["+"]:
            return [term]
        inside = _scaled(self.terms(known[0]), term.scalar)
        if not term.unknown:
            return inside
        pairs = ((t.scalar, _factors(t.left[0])) for t in inside)
        if term.left:
            return [Term(c, factors, term.unknown) for c, factors in pairs]
        return [Term(c, (), term.unknown, factors) for c, factors in pairs]


def merged(terms: Iterable[Term]) -> list[Term]:
    """Like terms added up, with those that cancel left out."""
    scalars: dict[Term, sympy.Expr] = {}
    for term in terms:
        key = term._replace(scalar=1)
        scalars[key] = sympy.expand(scalars.get(key, 0) + term.scalar)
    return [key._replace(scalar=c) for key, c in scalars.items() if c != 0]


def joined(terms: Iterable[Term], empty: Node) -> Node:
    """The sum of some terms, a positive one first. `empty` stands for no term, or no factor."""
    nodes = []
    for term in terms:
        c = number(term.scalar)
        size = c.args[0] if c.op == "-" else c
        node = product(([] if size == number(1) else [size]) + list(term.factors or [empty]))
        nodes.append(negative(node) if c.op == "-" else node)
    if first := next((node for node in nodes if node.op != "-"), None):
        nodes.insert(0, nodes.pop(nodes.index(first)))
    return total(nodes or [empty])


def common_factors(terms: list[Term], m: int, n: int) -> tuple[Node | None, Node | None] | None:
    """The M and N for which some terms in one m x n unknown add up to M X N, if there are any.

    Each is `None` where it would be the identity, and M is a scalar if both would be.
    """
    first = terms[0]
    if any(term.unknown != first.unknown for term in terms):
        return None
    if not any(term.left or term.right for term in terms):
        return None if first.scalar == 1 else number(first.scalar), None
    if all(term.right == first.right for term in terms) and any(term.left for term in terms):
        M = joined((Term(term.scalar, term.left) for term in terms), Node("I", size=(m, m)))
        return M, product(first.right) if first.right else None
    if all(term.left == first.left for term in terms):
        N = joined((Term(term.scalar, term.right) for term in terms), Node("I", size=(n, n)))
        return product(first.left) if first.left else None, N
    return None


def _scaled(terms: list[Term], c: sympy.Expr) -> list[Term]:
    return [term.scaled(c) for term in terms]


def _factors(node: Node) -> tuple[Node, ...]:
    """The matrices of a product, less any I."""
    if node.op == "*" and node.args[0].is_matrix:
        return _factors(node.args[0]) + _factors(node.args[1])
    return () if node.op == "I" else (node,)


def _times(term: Term, before: tuple[Node, ...] = (), after: tuple[Node, ...] = ()) -> Term:
    if term.unknown:
        return term._replace(left=before + term.left, right=term.right + after)
    factors = before + tuple(x for x in term.left if x.op != "I") + after
    return term._replace(left=factors or term.left)
