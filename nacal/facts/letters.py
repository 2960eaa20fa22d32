"""The facts as they are stated, and the sizes that they give to the letters."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

import sympy

from nacal.errors import NoExiste
from nacal.formulas.data import Data
from nacal.formulas.rules import rebuilt
from nacal.formulas.sizes import Length, Sizes
from nacal.formulas.tree import Node, number
from nacal.language import tr
from nacal.notation.matrix import Matrix

#: The order of a square matrix, where nothing tells it.
SOME_ORDER = sympy.Dummy("n")


class Fact(NamedTuple):
    """That a formula equals another, or has a size, some eigenvalues or a property.

    The `value` of ``eigenvalues`` lists them all, and that of ``eigenvalue`` is one of them.
    """

    kind: Literal[
        "=",
        "similar",
        "size",
        "invertible",
        "nilpotent",
        "diagonalisable",
        "eigenvalues",
        "eigenvalue",
    ]
    subject: Node
    value: Any = None

    @property
    def nodes(self) -> list[Node]:
        """The formulas in it."""
        return [self.subject, self.value] if self.kind in ("=", "similar") else [self.subject]


class NotDeduced(NoExiste):
    """What was asked does not follow from the facts by the rules. As a claim, it is not true."""

    def __bool__(self) -> bool:
        return False


class Contradiction(ValueError):
    """No matrices meet all the facts."""

    def __init__(self, message: str = "") -> None:
        super().__init__(message or tr("This contradicts what was said before."))


@dataclass
class Letter:
    """What is known of one matrix.

    Attributes
    ----------
    polynomial
        One in `X` that it makes zero; 0 if none is known.
    eigenvalues, spectrum
        Some of them, and all of them with their repetitions.
    sources, eigenspaces
        The rank or determinant that shows an eigenvalue, and the dimension of its eigenspace.
    pairs, orthogonal
        Eigenvectors with their eigenvalues, and those of them that come from symmetry.
    images
        Some vectors, each with its product by the matrix.
    general
        The matrix that meets the linear facts, with a symbol for each entry that they leave free.
    """

    rank: int | None = None
    polynomial: sympy.Expr = sympy.S.Zero
    eigenvalues: list[sympy.Expr] = field(default_factory=list)
    spectrum: list[sympy.Expr] | None = None
    sources: dict[sympy.Expr, Fact] = field(default_factory=dict)
    eigenspaces: dict[sympy.Expr, int] = field(default_factory=dict)
    orthogonal: list[Node] = field(default_factory=list)
    pairs: dict[Node, sympy.Expr] = field(default_factory=dict)
    images: dict[Node, Node] = field(default_factory=dict)
    general: sympy.Matrix | None = None
    free: list[sympy.Symbol] = field(default_factory=list)


class Shapes(Sizes):
    """The sizes of formulas with letters, which each formula that is fitted may tell more of."""

    def state(self, node: Node, size: tuple[Any, Any] | None) -> None:
        """Give a matrix a size, in which `None` is any length; with no size, make it square."""
        m, n = self._lengths(node)
        pairs = zip((m, n), map(Length, size), strict=True) if size else [(m, n)]
        if not all(mine.join(other) for mine, other in pairs):
            raise Contradiction

    def size(self, node: Node) -> tuple[Any, Any]:
        """Its rows and columns; `None` for what is not known."""
        m, n = self._lengths(node)
        return m.value, n.value

    def order(self, node: Node) -> Node | None:
        """That of a matrix that is known to be square."""
        m, n = self._lengths(node)
        if m.value is None:
            return number(SOME_ORDER) if n in m.equals else None
        return number(m.value) if m.value == n.value else None

    def _lengths(self, node: Node) -> tuple[Length, Length]:
        if not (shape := self._shape(node)):
            raise ValueError(tr("{name} must be a matrix.", name=node))
        return shape


def named(name: str) -> Node:
    """The formula that is one matrix."""
    return Node("name", name=name)


def evaluated(node: Node, matrices: Mapping[str, Matrix]) -> Any:
    """The value of a formula at some matrices."""
    data = Data({})
    data.matrices |= {x.name: matrices[x.name] for x in node.walk() if x.op == "name"}
    sizes = Sizes(data)
    return data.values[sizes.settle(sizes.fit(node))[0]]


def resized(node: Node, size: tuple[Any, Any] | None = None) -> Node:
    """It with that size for each I and O, which by default take that of their neighbours."""
    if node.op in ("I", "O"):
        return Node(node.op, size=size)
    return rebuilt(node, lambda operand: resized(operand, size))


def entries(A: Matrix) -> sympy.Matrix:
    """A matrix, for SymPy."""
    return sympy.Matrix([list(row) for row in ~A])
