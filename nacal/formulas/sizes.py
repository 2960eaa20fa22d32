"""The sizes in a formula: they must fit, and that settles those of I, O and the unknowns."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TypeAlias

from nacal.formulas.data import Data
from nacal.formulas.tree import Node, Size, negative
from nacal.language import tr


class Length:
    """A number of rows or columns, which may be known only through others that equal it."""

    def __init__(self, value: int | None = None) -> None:
        self.value, self.equals = value, [self]

    def join(self, other: "Length") -> bool:
        """Make the two equal, if they can be."""
        if None not in (self.value, other.value):
            return self.value == other.value
        value = other.value if self.value is None else self.value
        group = list({*self.equals, *other.equals})
        for length in group:
            length.value, length.equals = value, group
        return True

    def __str__(self) -> str:
        return "?" if self.value is None else str(self.value)


_Shape: TypeAlias = tuple[Length, Length]


class Sizes:
    """The sizes of some formulas that are read together.

    Attributes
    ----------
    guessed
        The unknowns that were taken as square, since more than one size fits.
    """

    def __init__(self, data: Data) -> None:
        self.data = data
        self.guessed: list[str] = []
        self._unknowns = {n: (Length(), Length(1 if n.islower() else None)) for n in data.missing}
        self._constants: list[tuple[Node, _Shape]] = []

    def fit(self, *sides: Node) -> list[Node]:
        """Check a formula or the sides of an equation, where a 0 among matrices becomes O."""
        terms = _with_zero_matrices(Node("+", sides)).args
        self._alike(terms, tr("{left} and {right} cannot be equal: {sizes}"))
        return list(terms)

    def settle(self, nodes: list[Node]) -> list[Node]:
        """All that `fit` gave, in order, with the size of each I and O."""
        for name, (m, n) in self._unknowns.items():
            if None in (m.value, n.value):
                self.guessed.append(name)
                m.join(n)
        orders = {k for A in self.data.matrices.values() for k in (A.m, A.n)}
        constants = iter([self._known(*constant, orders) for constant in self._constants])
        return [_sized(node, constants) for node in nodes]

    def of(self, unknown: str) -> Size:
        """The size of an unknown."""
        return self._known(Node("name", name=unknown), self._unknowns[unknown], set())

    def _known(self, node: Node, shape: _Shape, orders: set[int]) -> Size:
        for length in shape if len(orders) == 1 else ():
            length.join(Length(*orders))
        m, n = (length.value for length in shape)
        if m is None or n is None:
            raise ValueError(
                tr("Nothing tells the size of {name}. Give an order, as in I_3.", name=node)
            )
        return m, n

    def _shape(self, node: Node) -> _Shape | None:
        """That of a matrix, or `None` for a scalar."""
        if node.op == "name":
            A = self.data.matrices.get(node.name)
            return self._unknowns[node.name] if A is None else (Length(A.m), Length(A.n))
        if node.op in ("I", "O"):
            m, n = map(Length, node.size or (None, None))
            self._constants.append((node, (m, m if node.op == "I" else n)))
            return self._constants[-1][1]
        if node.op == "+":
            return self._alike(node.args, tr("{left} and {right} cannot be added: {sizes}"))
        return self._operated(node, *map(self._shape, node.args)) if node.args else None

    def _operated(
        self, node: Node, left: _Shape | None, right: _Shape | None = None
    ) -> _Shape | None:
        first, last = node.args[0], node.args[-1]
        if node.op == "*":
            if left and right and not left[1].join(right[0]):
                message = tr(
                    "{left} and {right} cannot be multiplied: {sizes} The columns of the first "
                    "must be as many as the rows of the second."
                )
                raise _misfit(message, first, left, last, right)
            return (left[0], right[1]) if left and right else left or right
        if right and node.op == "/" and not all(length.value == 1 for length in right):
            raise ValueError(
                tr(
                    "There is no division by a matrix: multiply by the inverse of {name}, on one "
                    "side.",
                    name=last,
                )
            )
        if right and node.op == "^":
            raise ValueError(tr("In {formula}, {name} must be a scalar.", formula=node, name=last))
        if not left and node.op in ("'", "det", "tr", "rg", "lim"):
            raise ValueError(tr("In {formula}, {name} must be a matrix.", formula=node, name=first))
        if left and node.op in ("^", "inv", "det", "tr", "exp") and not left[0].join(left[1]):
            raise ValueError(
                tr(
                    "{formula} needs a square matrix, and {name} is {size}.",
                    formula=node,
                    name=first,
                    size=_spelled(left),
                )
            )
        return None if not (left and node.is_matrix) else left[::-1] if node.op == "'" else left

    def _alike(self, nodes: tuple[Node, ...], message: str) -> _Shape | None:
        first, *others = nodes
        shape = self._shape(first)
        for other in others:
            theirs = self._shape(other)
            if bool(shape) != bool(theirs):
                hint = tr("For a multiple of the identity, write 2I.")
                raise _misfit(f"{message} {hint}", first, shape, other, theirs)
            if shape and theirs and not all(map(Length.join, shape, theirs)):
                raise _misfit(message, first, shape, other, theirs)
        return shape


def _misfit(
    message: str, left: Node, mine: _Shape | None, right: Node, theirs: _Shape | None
) -> ValueError:
    left, right = (node.args[0] if node.op == "-" else node for node in (left, right))
    sizes = tr(
        "{left} is {m} and {right} is {n}.",
        left=left,
        m=_spelled(mine),
        right=right,
        n=_spelled(theirs),
    )
    return ValueError(message.format(left=left, right=right, sizes=sizes))


def _spelled(shape: _Shape | None) -> str:
    if shape and shape[0].value is shape[1].value is None:
        return tr("a matrix")
    return "x".join(map(str, shape)) if shape else tr("a scalar")


def _with_zero_matrices(node: Node) -> Node:
    node = node.mapped(_with_zero_matrices)
    if node.op == "+" and node.is_matrix:
        return node.mapped(lambda x: Node("O") if 0 in (x.number, negative(x).number) else x)
    return node


def _sized(node: Node, sizes: Iterator[Size]) -> Node:
    if node.op in ("I", "O"):
        return replace(node, size=next(sizes))
    return node.mapped(lambda operand: _sized(operand, sizes))
