"""What the tree of a text means as a formula with matrices."""

import re
from collections.abc import Sequence

import sympy

from nacal.errors import WrongKind
from nacal.formulas.data import Data
from nacal.formulas.guesses import guesses
from nacal.formulas.tree import Equation, Node, Operation, negative, number, product, total
from nacal.language import quoted, tr
from nacal.language.notices import warn_once
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.readers import limits
from nacal.readers.arrays import Arrays
from nacal.readers.expression import check_joint, misplaced
from nacal.readers.letters import FUNCTIONS, Lexicon, named
from nacal.readers.parser import parse
from nacal.readers.tokens import depths, tokens
from nacal.readers.tree import Tree

#: Numbers, letters and signs, outside the tables.
MOST_TOKENS = 200
MOST_CHARACTERS = 5000

#: A capital but I, or the key of a matrix that has no letter.
_MATRIX_NAME = re.compile("[A-HJ-Z#][0-9]*")
_WORDS: dict[str, Operation] = {
    "det": "det",
    **dict.fromkeys(("inversa", "inverse", "inv"), "inv"),
    **dict.fromkeys(("traza", "trace", "tr"), "tr"),
    **dict.fromkeys(("rango", "rank", "rang", "ran", "rg"), "rg"),
    **dict.fromkeys(("lim", "lím"), "lim"),
}
#: Each spelling of a function of a matrix.
MATRIX_FUNCTIONS = _WORDS | {word.title(): op for word, op in _WORDS.items()}


def tree_of(text: str) -> Tree:
    """The tree of a formula, or of some equations."""
    if not isinstance(text, str):
        raise WrongKind(tr("A formula is given as text, not as {value}.", value=quoted(text)))
    if len(text) > MOST_CHARACTERS:
        raise ValueError(
            tr("The text is past the limit of {limit} characters.", limit=MOST_CHARACTERS)
        )
    lexicon = Lexicon(functions=MATRIX_FUNCTIONS, matrices=True)
    row = tokens(text, "always")
    # A comma in brackets is decimal, as in (A - 0,5I), unless the text has a table or a tuple.
    if "[" in text or any(
        x.sign == "," and depth for x, depth in zip(row, depths(row), strict=True)
    ):
        row = tokens(text, "outside brackets")
    return parse(named(row, lexicon), lexicon)


class Reader:
    """Turns trees into nodes, whose letters stand for what the `data` say."""

    def __init__(self, data: Data) -> None:
        self.data = data
        self._literals: dict[Tree, Node] = {}
        self._is_in_exponential = False

    def formula(self, tree: Tree) -> Node:
        """The node of a whole formula."""
        if tree.kind == "relation" and "=" in tree.signs:
            raise tree.span.error(tr("This is an equation, and not a formula; despeja solves it."))
        if sum(1 + len(node.signs[1:]) for node in tree.walk()) > MOST_TOKENS:
            raise ValueError(
                tr(
                    "The formula is past the limit of {limit} numbers, letters and signs.",
                    limit=MOST_TOKENS,
                )
            )
        limits.check_nesting((node := self.node(tree)).depth)
        for notice in guesses(tree, {*self.data.matrices, *self.data.scalars}):
            warn_once(notice, notice)
        return node

    def equations(self, items: Sequence[Tree]) -> list[Equation]:
        """The two sides of each equation."""
        for item in items:
            if item.kind != "relation":
                message = tr("An equation needs =. For the value of a formula, use calcula.")
                raise item.span.error(message)
            if item.signs != ("", "="):
                raise misplaced(item._replace(parts=item.parts[item.signs[1] == "=" :]))
        return [(self.formula(item.parts[0]), self.formula(item.parts[1])) for item in items]

    def node(self, tree: Tree) -> Node:
        """The node of any part of a formula."""
        with tree.span.blamed():
            match tree:
                case Tree("number", text=text) if "e" in text.lower():
                    raise ValueError(tr("Write a power of ten as 2*10^3, and a product as 2*e."))
                case Tree("name", text=name) if name[0].isalpha():
                    return self.data.node(name)
                case Tree("brackets", parts=[inside]):
                    return self.node(inside)
                case Tree("table" | "brackets"):
                    return self._literal(tree)
                case Tree("sum", signs=signs) if "±" not in signs:
                    terms = zip(signs, map(self.node, tree.parts), strict=True)
                    return total(Node("-", (x,)) if sign == "-" else x for sign, x in terms)
                case Tree("product"):
                    return self._product(tree)
                case Tree("fraction"):
                    return Node("/", tuple(map(self.node, tree.parts)))
                case Tree("mark", text="'", parts=[base]):
                    return Node("'", (self.node(base),))
                case Tree("power", parts=[base, exponent]):
                    return self._power(base, exponent)
                case Tree("bars", text="|", parts=[inside]):
                    if (x := self.node(inside)).is_matrix:
                        return Node("det", (x,))
                    return Node("sqrt", (Node("^", (x, number(2))),))  # an absolute value
                case Tree("root", parts=[radicand]):
                    x = self.node(radicand)
                    return (
                        Node("^", (x, number(sympy.S.Half))) if x.is_matrix else Node("sqrt", (x,))
                    )
                case Tree("root", parts=[radicand, index]) if self._holds_matrix(radicand):
                    share = Node("/", (number(1), self.node(index)))
                    return Node("^", (self.node(radicand), share))
                case Tree("call", text="exp", parts=[argument]) if found := self._exponential(
                    argument
                ):
                    return found
                case Tree("call", text="lim", parts=parts):
                    return Node("lim", tuple(map(self.node, parts)))
                case Tree("call", text=name, parts=[argument]) if name not in FUNCTIONS:
                    return Node(_WORDS[name], (self.node(argument),))
            return number(self._scalars(tree).scalar(tree))

    def _scalars(self, tree: Tree) -> Arrays:
        """What reads the entries of a table, or a function of a number."""
        for node in tree.walk():
            if node.kind == "name" and node.text in self.data.matrices:
                raise misplaced(node)
        scalars = Arrays()
        scalars.constants |= self.data.symbols | self.data.scalars
        return scalars

    def _holds_matrix(self, tree: Tree) -> bool:
        """Whether a function of it is one of a matrix. A lone I is the imaginary unit there."""
        names = tree.names() - {*self.data.symbols}
        is_named = any(x in self.data.matrices or _MATRIX_NAME.fullmatch(x) for x in names)
        return is_named or any(x.kind == "table" or x.is_tuple for x in tree.walk())

    def _exponential(self, exponent: Tree) -> Node | None:
        """The power of e, if its exponent is a matrix. There ``At`` is no slip for a transpose."""
        if not self._holds_matrix(exponent):
            return None
        outside, self._is_in_exponential = self._is_in_exponential, True
        try:
            node = self.node(exponent)
        finally:
            self._is_in_exponential = outside
        return Node("exp", (node,)) if node.is_matrix else None

    def _literal(self, tree: Tree) -> Node:
        if tree not in self._literals:
            entries = self._scalars(tree).array(tree)
            is_vector = entries.rows == 1 and tree.text in ("()", "<>")
            value = Vector(list(entries)) if is_vector else Matrix(entries.tolist())
            self._literals[tree] = self.data.literal(value)
        return self._literals[tree]

    def _product(self, tree: Tree) -> Node:
        factors = [self.node(tree.parts[0])]
        for k, (sign, part) in list(enumerate(zip(tree.signs, tree.parts, strict=True)))[1:]:
            before, node = tree.parts[k - 1], self.node(part)
            if sign in ("", " "):
                check_joint(tree, k, node.is_matrix)
                self._check_implied(before, part, factors[-1])
            factors = [Node("/", (product(factors), node))] if sign == "/" else [*factors, node]
        return product(factors)

    def _check_implied(self, before: Tree, factor: Tree, left: Node) -> None:
        if factor.is_name("t") and left.is_matrix and not self._is_in_exponential:
            raise factor.span.error(tr("Write A^t for a transpose, or t A for a multiple."))
        if before.is_name(*"fghp") and factor.text == "()" and not self.data.has(before.text):
            message = tr("The function {name} is not known; write a product with *.")
            raise before.span.error(message.format(name=quoted(before.text)))

    def _power(self, base: Tree, exponent: Tree) -> Node:
        is_e = base.is_name("e", "ℯ") and not {*self.data.matrices, *self.data.scalars} & {"e"}
        if is_e and (found := self._exponential(exponent)):
            return found
        node, high = self.node(base), exponent.bare
        is_opposite = high.kind == "sum" and high.signs == ("-",)
        if (high.parts[0] if is_opposite else high).is_name("t", "T") and node.is_matrix:
            return Node("'", (Node("inv", (node,)) if is_opposite else node,))
        if base.kind == "power" and node.op == "^":
            raise ValueError(tr("A power of a power needs brackets."))
        k = negative(self.node(high.parts[0])) if is_opposite else self.node(high)
        return Node("inv", (node,)) if k == number(-1) else Node("^", (node, k))
