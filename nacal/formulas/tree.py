"""A formula as a tree, and how it is written."""

from collections.abc import Callable, Container, Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias

import sympy

from nacal.language import idioma
from nacal.render.names import maths
from nacal.render.phrases import THIN, Over, Root, raised
from nacal.render.pieces import MINUS, PLUS, TIMES, Fence, Formula, Line, Piece, Row, piece

Operation: TypeAlias = Literal[
    "number",
    "name",
    "I",
    "O",
    "+",
    "-",
    "*",
    "/",
    "^",
    "'",
    "inv",
    "det",
    "tr",
    "rg",
    "sqrt",
    "exp",
    "lim",
]
Size: TypeAlias = tuple[int, int]


@dataclass(frozen=True)
class Node:
    """An operation on some operands. ``+`` has any number, and ``-`` has one.

    Attributes
    ----------
    name
        That of a matrix, with its index. For I and O, only the index that was typed.
    number
        The value of a number or a parameter.
    size
        That of an I or an O, once it is known.
    shown
        How a matrix with no letter is written.
    """

    op: Operation
    args: tuple["Node", ...] = ()
    name: str = ""
    number: sympy.Expr = None
    size: Size | None = None
    shown: Piece | None = field(default=None, compare=False)

    @property
    def is_matrix(self) -> bool:
        """Whether its value is a matrix, and not a scalar."""
        if self.op in ("number", "det", "tr", "rg", "sqrt"):
            return False
        operands = self.args[:1] if self.op in ("/", "^", "lim") else self.args
        return not operands or any(operand.is_matrix for operand in operands)

    @property
    def depth(self) -> int:
        """How many operations lie one within another in it."""
        return max((1 + operand.depth for operand in self.args), default=0)

    def walk(self) -> Iterator["Node"]:
        """It and all that is in it, from left to right."""
        yield self
        for operand in self.args:
            yield from operand.walk()

    def mapped(self, change: Callable[["Node"], "Node"]) -> "Node":
        """It with `change` made to each operand."""
        return replace(self, args=tuple(map(change, self.args))) if self.args else self

    def holds(self, names: Container[str]) -> bool:
        """Whether one of those matrices appears in it."""
        return any(node.op == "name" and node.name in names for node in self.walk())

    def __str__(self) -> str:
        return " ".join(written(self).text().lines)

    def _piece(self) -> Piece:
        return written(self)


Equation: TypeAlias = tuple[Node, Node]


def number(value: object) -> Node:
    """The node of a scalar, with its sign apart."""
    x = sympy.S.One * value
    return negative(number(-x)) if x.could_extract_minus_sign() else Node("number", number=x)


def negative(node: Node) -> Node:
    """Its opposite."""
    return node.args[0] if node.op == "-" else Node("-", (node,))


def inverse(node: Node) -> Node:
    """Its inverse."""
    return node.args[0] if node.op == "inv" else Node("inv", (node,))


def factors(node: Node) -> list[Node]:
    """The factors of a product, from left to right."""
    return [x for operand in node.args for x in factors(operand)] if node.op == "*" else [node]


def total(terms: Iterable[Node]) -> Node:
    """The sum of one term or more."""
    first, *others = terms
    return Node("+", (first, *others)) if others else first


def product(factors: Iterable[Node]) -> Node:
    """The product of one factor or more: the scalars times the matrices, each from the left."""
    scalars: list[Node] = []
    matrices: list[Node] = []
    for node in factors:
        group = matrices if node.is_matrix else scalars
        group[:] = [Node("*", (*group, node)) if group else node]
    return Node("*", (*scalars, *matrices)) if scalars and matrices else (scalars + matrices)[0]


def written(node: Node, values: Callable[[Node], object] | None = None) -> Piece:
    """The formula; with `values`, its last operation on the values of its operands."""

    def operand(inside: Node, *bracketed: str) -> Piece:
        if values is None:
            shown, is_loose = written(inside), _loosest(inside) in bracketed
        elif inside.is_matrix:
            return piece(values(inside))
        else:
            shown, is_loose = piece(values(inside)), _loosest(number(values(inside))) in bracketed
        return Fence("(", [shown], ")") if is_loose else shown

    first, last = (node.args or (node,))[0], (node.args or (node,))[-1]
    match node.op:
        case "number":
            return piece(node.number)
        case "name":
            return node.shown or _name(node.name[0], node.name[1:])
        case "I" | "O":
            return _name(node.op, node.name)
        case "+":
            later = (
                Row(MINUS, operand(term.args[0], "+", "-"))
                if term.op == "-"
                else Row(PLUS, operand(term, "+", "-"))
                for term in node.args[1:]
            )
            return Line(operand(first), *later)
        case "-":
            return Row(Formula("-"), operand(first, "+", "-"))
        case "*":
            right = operand(last, "+", "-", "*") if first.is_matrix else operand(last, "+", "-")
            is_number = values is not None and not last.is_matrix
            return _beside(operand(first, "+", "-", "lim"), right, is_number)
        case "/" if node.is_matrix:
            return _beside(Over(1, operand(last), tight=True), operand(first, "+", "-"))
        case "/":
            return Over(operand(first), operand(last), tight=True)
        case "^" | "'" | "inv":
            base = operand(first, "+", "-", "*", "/", "^", "'", "inv", "exp", "lim")
            if node.op == "^":
                return raised(base, operand(last))
            return Row(base, maths("^T" if node.op == "'" else "^-1"))
        case "sqrt":
            return Root(operand(first))
        case "exp":
            return raised(Formula("e"), Row(written(first)))
        case "lim":
            below = piece(last.number).latex() + r"\to\infty" if node.args[1:] else ""
            return Row(Formula(rf"\lim_{{{below}}}", "lim "), operand(first, "+", "-"))
    word = "rank" if node.op == "rg" and idioma() == "en" else node.op
    function = Formula(rf"\operatorname{{{word}}}", word)
    return Row(function, Fence("(", [operand(first)], ")") if values is None else operand(first))


def _beside(left: Piece, right: Piece, is_number: bool = False) -> Piece:
    """A product, with a dot before a number."""
    return Row(left, TIMES if is_number or right.text().lines[0][0].isdigit() else THIN, right)


def _name(letter: str, index: str) -> Formula:
    bold = r"\mathbf" if letter.isupper() else r"\boldsymbol"
    name = Formula(f"{bold}{{{letter}}}", letter)
    return Formula(f"{name.tex}_{{{index}}}", name.plain + index) if index else name


def _loosest(node: Node) -> str:
    """The operation that binds least as it is written, which decides if it needs brackets."""
    if node.op != "number":
        return node.op
    x = node.number
    return "+" if x.is_Add else "" if x.is_Symbol or x.is_Integer else "/"
