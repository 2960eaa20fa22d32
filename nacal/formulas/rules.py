"""The named rules of determinants, inverses, transposes and traces, and how one is applied.

In a rule a capital is any matrix, k and p are any numbers, and n is the order.
"""

from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import NamedTuple

import sympy

from nacal.formulas.data import Data
from nacal.formulas.reading import Reader, tree_of
from nacal.formulas.tree import Node, factors, number, product
from nacal.language import tr
from nacal.render.pieces import EQUALS, GAP, Line, Piece, Row


class Rule(NamedTuple):
    """Two formulas that are equal, if the matrices that `square` lists are square."""

    name: str
    left: str
    right: str
    square: str = ""


def rules() -> list[Rule]:
    """The table. Of those that apply, the first is taken."""
    return [
        Rule(tr("determinant of a multiple"), "det(k A)", "k^n det(A)"),
        Rule(tr("determinant of a multiple"), "det(A/k)", "det(A)/k^n"),
        Rule(tr("determinant of a multiple"), "det(-A)", "(-1)^n det(A)"),
        Rule(tr("determinant of a product"), "det(A B)", "det(A) det(B)", square="AB"),
        Rule(tr("determinant of a power"), "det(A^p)", "det(A)^p"),
        Rule(tr("determinant of an inverse"), "det(A^-1)", "det(A)^-1"),
        Rule(tr("determinant of a transpose"), "det(A')", "det(A)"),
        Rule(tr("inverse of a multiple"), "(k A)^-1", "A^-1/k"),
        Rule(tr("inverse of a multiple"), "(A/k)^-1", "k A^-1"),
        Rule(tr("inverse of a multiple"), "(-A)^-1", "-A^-1"),
        Rule(tr("inverse of a product"), "(A B)^-1", "B^-1 A^-1", square="AB"),
        Rule(tr("inverse of a power"), "(A^p)^-1", "(A^-1)^p"),
        Rule(tr("inverse of an inverse"), "(A^-1)^-1", "A"),
        Rule(tr("transpose of a multiple"), "(k A)'", "k A'"),
        Rule(tr("transpose of a multiple"), "(A/k)'", "A'/k"),
        Rule(tr("transpose of a multiple"), "(-A)'", "-A'"),
        Rule(tr("transpose of a sum"), "(A + B)'", "A' + B'"),
        Rule(tr("transpose of a product"), "(A B)'", "B' A'"),
        Rule(tr("transpose of a power"), "(A^p)'", "(A')^p"),
        Rule(tr("transpose of an inverse"), "(A^-1)'", "(A')^-1"),
        Rule(tr("transpose of a transpose"), "(A')'", "A"),
        Rule(tr("trace of a sum"), "tr(A + B)", "tr(A) + tr(B)"),
        Rule(tr("trace of a multiple"), "tr(k A)", "k tr(A)"),
        Rule(tr("trace of a multiple"), "tr(A/k)", "tr(A)/k"),
        Rule(tr("trace of a multiple"), "tr(-A)", "-tr(A)"),
        Rule(tr("trace of a transpose"), "tr(A')", "tr(A)"),
    ]


#: The order of a matrix if it may be taken as square, or else `None`.
Order = Callable[[Node], Node | None]


def rewritings(
    node: Node, order: Order, is_kept: Callable[[Node], bool]
) -> Iterator[tuple[Node, str]]:
    """Each form that a formula takes, with the rule that gave it, until no rule applies.

    A rule is applied wherever it can be, but in the parts that are kept.
    """
    table = [(rule, {x.op for x in _pattern(rule.left).walk() if x.args}) for rule in rules()]
    node = flat(node)
    while True:
        present = {x.op for x in node.walk()}
        likely = (rule for rule, needed in table if needed <= present)
        forms = ((_applied(rule, node, order, is_kept), rule.name) for rule in likely)
        if not (found := next((form for form in forms if form[0] != node), None)):
            return
        node = found[0]
        yield found


def step_line(form: object, reason: object, first: object = None) -> Piece:
    """A link in a chain of equal things, with its reason. The `first` opens the chain."""
    link = (Row(EQUALS, form), GAP, "(", reason, ")")
    return Line(*link) if first is None else Line(first, *link)


def rebuilt(node: Node, change: Callable[[Node], Node]) -> Node:
    """It with each operand changed. Sums and products stay flat, so they gain no brackets."""
    node = node.mapped(change)
    if node.op == "+":
        terms = (x.args if x.op == "+" else (x,) for x in node.args)
        return Node("+", tuple(x for group in terms for x in group))
    return product(factors(node)) if node.op == "*" else node


def flat(node: Node) -> Node:
    """It without the brackets that only group the terms of a sum or the factors of a product."""
    return rebuilt(node, flat)


def with_values(node: Node, values: Mapping[Node, sympy.Expr]) -> Node:
    """It with numbers in the place of some of its parts."""
    if node not in values:
        return rebuilt(node, lambda operand: with_values(operand, values))
    x = values[node]
    return Node("number", number=x) if x.is_Add else number(x)


def _applied(rule: Rule, node: Node, order: Order, is_kept: Callable[[Node], bool]) -> Node:
    if not node.args or is_kept(node):
        return node
    found: dict[str, Node] = {}
    if _matches(_pattern(rule.left), node, found):
        square = "A" if "^n" in rule.right else rule.square
        orders = [order(found[name]) for name in square]
        if all(orders):
            found |= {"n": orders[0]} if orders and orders[0] else {}
            node = _filled(_pattern(rule.right), found)
    return rebuilt(node, lambda operand: _applied(rule, operand, order, is_kept))


@cache
def _pattern(text: str) -> Node:
    return Reader(Data({})).formula(tree_of(text))


def _letter(pattern: Node) -> str:
    return (
        str(pattern.number) if pattern.op == "number" and pattern.number.is_Symbol else pattern.name
    )


def _matches(pattern: Node, node: Node, found: dict[str, Node]) -> bool:
    if letter := _letter(pattern):
        found[letter] = node
        return pattern.is_matrix == node.is_matrix
    operands = node.args
    if node.op == "+" and operands[2:]:
        operands = (Node("+", operands[:-1]), operands[-1])
    pairs = zip(pattern.args, operands, strict=True)
    return pattern.op == node.op and all(_matches(x, y, found) for x, y in pairs)


def _filled(pattern: Node, found: dict[str, Node]) -> Node:
    return found.get(_letter(pattern)) or rebuilt(pattern, lambda x: _filled(x, found))
