"""The facts of a problem, read for `nacal.facts`."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import sympy

from nacal.facts.answers import InLetters
from nacal.facts.letters import Fact, entries, evaluated
from nacal.facts.terms import plain_roots
from nacal.formulas.isolating import transposed
from nacal.formulas.tree import Node, negative, number, product
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.problems.asking import means
from nacal.problems.conditions import Condition, Property
from nacal.problems.evaluation import Evaluation
from nacal.problems.formulas import Formulas
from nacal.problems.inputs import converted
from nacal.problems.statement import Statement
from nacal.readers.tree import Tree

#: The rows of the table that are functions in a formula.
_FUNCTIONS = {"determinante": "det", "traza": "tr", "rango": "rg", "inversa": "inv"}
_MOST_ORDER = 1000


class Unusable(ValueError):
    """No rule can use what was said."""

    def __init__(self, message: str = "") -> None:
        cause = tr("No rule here can use this fact, so it cannot be taken into account.")
        super().__init__(message or cause)


class Letters(Formulas):
    """Formulas in which a matrix or a vector may have no value.

    Attributes
    ----------
    nullities
        Matrices with the dimension of their null space, which is a rank once their size is known.
    """

    def __init__(self, evaluation: Evaluation, statements: Sequence[Statement]) -> None:
        super().__init__(evaluation)
        self.nullities: list[tuple[Node, int]] = []
        self._results: dict[str, InLetters] = {}
        scope, trees = evaluation.scope, [x for said in statements for x in said.expressions()]
        self._vectors = _vectors(trees) - {*scope.definitions, *scope.numbers}

    def read(self, tree: Tree) -> Node:
        """The node of an expression."""
        return self.formula(self.reduced(_as_formula(tree)))

    def node(self, tree: Tree) -> Node:
        name = tree.text if tree.kind == "name" else ""
        if x := self._results.get(name):
            node = x.formulas.get(name) or x.formulas[""]
            for inside in (inside for inside in node.walk() if inside.op == "name"):
                if inside.shown:  # a matrix with no name
                    raise Unusable
                self.read(tree._replace(text=inside.name))
            return node
        if name in self._vectors:
            self.data.missing += [name] * (name not in self.data.missing)
            return Node("name", name=name)
        return super().node(tree)

    def _learn(self, tree: Tree) -> None:
        is_named = tree.text in self.evaluation.scope.definitions
        if is_named and isinstance(x := self.evaluation.named(tree.text).value, InLetters):
            self._results[tree.text] = x
        else:
            super()._learn(tree)

    def facts(self, statement: Statement) -> Iterator[Fact]:
        """All that a statement says."""
        for name in statement.names:
            lengths = statement.trees[0].text.split("x")
            size = tuple(int(x) if x.isdigit() else self._length(x) for x in lengths)
            if any(isinstance(k, int) and not 0 < k <= _MOST_ORDER for k in size):
                raise ValueError(tr("A size goes from 1 to {limit}.", limit=_MOST_ORDER))
            yield Fact("size", self.read(Tree("name", statement.span, name)), size)
        for condition in statement.conditions:
            yield from self.stated(condition)

    def stated(self, said: Condition) -> Iterator[Fact]:
        """The facts that a condition amounts to."""
        if isinstance(said, Property):
            yield from self._property(said)
            return
        for sign, (left, right) in zip(said.signs[1:], pairwise(said.parts), strict=True):
            if sign == "=":
                yield from self._equality(left, right)
            elif sign == "≠" and (x := self.read(left)).op == "det" and right.text == "0":
                yield Fact("invertible", x.args[0])
            else:
                raise Unusable

    def measured(self, tree: Tree) -> tuple[Node, bool] | None:
        """The `space` whose dimension a tree is, if it is one."""
        if tree.kind == "call" and tree.text == "nullity" and len(tree.parts) == 1:
            return self.read(tree.parts[0]), True
        return self.space(tree.parts[0]) if is_call(tree, "dimension") else None

    def space(self, tree: Tree) -> tuple[Node, bool] | None:
        """The matrix of a null, column or row space, and whether it is the first of those."""
        if tree.kind == "product" and len(tree.parts) == 2 and tree.parts[0].is_name("C"):
            is_space = tree.parts[1].text == "()" and "C" not in self.evaluation.scope.definitions
            return (self.read(tree.parts[1]), False) if is_space else None
        if not is_call(tree, "nucleo", "nulo", "imagen", "espacio_fila"):
            return None
        M, is_null = self.read(tree.parts[0]), is_call(tree, "nucleo", "nulo")
        return transposed(M) if is_call(tree, "espacio_fila") else M, is_null

    def _length(self, letter: str) -> Any:
        x = self.evaluation.scope.numbers.get(letter, sympy.Symbol(letter))
        return int(x) if x.is_Integer else x

    def _equality(self, left: Tree, right: Tree) -> Iterator[Fact]:
        if is_call(left, "autovalores"):
            values = [_eigenvalue(self.read(x)) for x in right.bare.items()]
            yield Fact("eigenvalues", self._letter(left.parts[0]), values)
        elif is_call(left, "polinomio_caracteristico"):
            letters = (p := self.evaluation.thing(right).value).free_symbols
            roots = [*plain_roots(p, *letters).elements()] if len(letters) == 1 else []
            if not roots or len(roots) < sympy.degree(p):
                raise Unusable
            yield Fact("eigenvalues", self._letter(left.parts[0]), roots)
        elif found := self.measured(left):
            yield from self._dimension(*found, self._count(right))
        elif left.kind == "call" and (found := self.space(left)):
            yield from self._spanned(*found, self._spanning(right))
        elif is_call(left, "resuelve", "nulo") and left.parts[0].kind == "relation":
            yield from self._solutions(left.parts[0], right)
        else:
            x, y = self.read(left), self.read(right)
            x, y = (y, x) if x.op in ("number", "-") and not x.is_matrix else (x, y)
            if x.op == "rg" and not (y.op == "number" and y.number.is_Integer):
                raise Unusable
            yield Fact("=", x, y)

    def _count(self, tree: Tree) -> int:
        if not (x := self.evaluation.thing(tree).value).is_Integer or x < 0:
            raise Unusable
        return int(x)

    def _letter(self, tree: Tree) -> Node:
        if (node := self.read(tree)).op != "name":
            raise Unusable
        return node

    def _dimension(self, M: Node, is_null: bool, dimension: int) -> Iterator[Fact]:
        if is_null:
            self.nullities.append((M, dimension))
        else:
            yield Fact("=", Node("rg", (M,)), number(dimension))

    def _spanning(self, tree: Tree) -> list[Vector]:
        if tree.bare.text == "0":
            return []
        return list(converted(self.evaluation.thing(tree), "vectors"))

    def _spanned(self, M: Node, is_null: bool, vectors: list[Vector]) -> Iterator[Fact]:
        V = entries(Matrix(vectors)) if vectors else sympy.Matrix()
        if V.free_symbols:
            raise Unusable
        # The columns lie in a span if what is orthogonal to it is in the left null space.
        nulls = V.columnspace() if is_null else V.T.nullspace()
        for v in nulls:
            factors = [M if is_null else transposed(M), self.data.literal(Vector(list(v)))]
            yield Fact("=", product(factors), Node("O"))
        if vectors:
            yield Fact("size", M, (None, V.rows) if is_null else (V.rows, None))
        yield from self._dimension(M, is_null, V.rank())

    def _solutions(self, system: Tree, general: Tree) -> Iterator[Fact]:
        """All those of Ax = b: a point, plus a span or plus multiples of vectors."""
        A, b = self.system(system)
        parts = general.parts if general.kind == "sum" else (general,)
        if parts[-1].kind == "call" or parts[-1].text == "<>":
            directions = self._spanning(parts[-1])
            point = self.evaluation.thing(parts[0]).value if parts[1:] else 0 * directions[0]
        else:
            x = entries(Matrix([self.evaluation.thing(general).value]))
            letters = sorted(x.free_symbols, key=str)
            point = Vector(list(x.subs(dict.fromkeys(letters, 0))))
            directions = [Vector(list(x.diff(t))) for t in letters]
        yield Fact("=", product([A, self.data.literal(point)]), b)
        yield from self._spanned(A, True, directions)

    def system(self, relation: Tree) -> tuple[Node, Node]:
        """The A and b of Ax = b."""
        left, right = relation.parts[0], relation.parts[-1]
        if left.kind != "product" or left.parts[-1].kind != "name":
            raise Unusable
        b = self.read(right)
        return product(map(self.read, left.parts[:-1])), b if b.is_matrix else Node("O")

    def _property(self, said: Property) -> Iterator[Fact]:
        name = said.name
        if name in ("invertible", "singular") and said.is_denied:
            name = "singular" if name == "invertible" else "invertible"
        elif said.is_denied or not said.things:
            raise Unusable
        nodes = list(map(self.read, said.things))
        if name == "commuting" and len(nodes) == 2:
            yield Fact("=", product(nodes), product(nodes[::-1]))
        elif name == "similar" and len(nodes) == 2:
            yield from (Fact("size", A) for A in nodes)
            yield Fact("similar", *nodes)
        elif name == "eigenvector" and len(nodes) == 3:
            u, A, value = sorted(nodes, key=lambda x: (not x.is_matrix, x.name.isupper()))
            yield Fact("=", product([A, u]), product([value, u]))
        elif name == "eigenvalue" and nodes[1:]:
            A = self._letter(said.things[-1])
            yield from (Fact("eigenvalue", A, _eigenvalue(x)) for x in nodes[:-1])
        else:
            yield from (fact for A in nodes for fact in _of_matrix(name, A))


def is_call(tree: Tree, *rows: str) -> bool:
    """Whether it is one of those operations, on one thing."""
    return tree.kind == "call" and len(tree.parts) == 1 and any(means(tree.text, x) for x in rows)


def _eigenvalue(node: Node) -> sympy.Expr:
    """Here i is the imaginary unit, and no parameter."""
    return sympy.expand(evaluated(node, {}).subs(sympy.Symbol("i"), sympy.I))


def _of_matrix(name: str, A: Node) -> list[Fact]:
    for kind in ("invertible", "diagonalisable", "nilpotent"):
        if name == kind:
            return [Fact(kind, A)]
    equations = {
        "square": None,
        "singular": (Node("det", (A,)), number(0)),
        "symmetric": (transposed(A), A),
        "antisymmetric": (transposed(A), negative(A)),
        "idempotent": (Node("^", (A, number(2))), A),
        "involutory": (Node("^", (A, number(2))), Node("I")),
        "perpendicular": (product([transposed(A), A]), Node("I")),
    }
    if name not in equations or not A.is_matrix or A.name.islower():
        raise Unusable
    sides = equations[name]
    return [Fact("size", A), *([Fact("=", *sides)] if sides else [])]


def _as_formula(tree: Tree) -> Tree:
    """With "the inverse of A" as inv(A), and the like. A vector is a column already."""
    tree = tree._replace(parts=tuple(map(_as_formula, tree.parts)))
    if tree.kind == "power" and tree.parts[0].is_tuple and tree.parts[1].is_name("t", "T"):
        return tree.parts[0]
    if is_call(tree, "traspuesta"):
        return tree._replace(kind="mark", text="'")
    names = (name for row, name in _FUNCTIONS.items() if is_call(tree, row))
    return tree._replace(text=next(names, tree.text))


def _vectors(trees: Sequence[Tree]) -> set[str]:
    """The small letters that a matrix multiplies, and those that such a product equals."""
    found = set()
    for tree in (x for whole in trees for x in whole.walk() if x.kind == "product"):
        *_, before, last = tree.parts
        if tree.signs[-1] != "/" and any(name[0].isupper() for name in before.names()):
            is_scalar = before.kind in ("bars", "call")
            terms = last.bare.parts if last.bare.kind == "sum" else [last.bare]
            ends = (x.parts[-1] if x.kind == "product" else x for x in terms)
            found |= {
                x.text for x in ends if x.kind == "name" and x.text.islower() and not is_scalar
            }
    return (found | {"b"} if "x" in found else found) - {"t", "k", "n", "lambda"}
