"""Formulas on the things of a problem. Those with matrices go to `calcula`; the rest are here.

What neither knows, such as a dot product or a distance, is worked out first, and is then held as a
name.
"""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, Literal

import sympy

from nacal.formulas.calculation import not_given, value_of
from nacal.formulas.data import Data
from nacal.formulas.reading import MATRIX_FUNCTIONS, Reader
from nacal.formulas.sizes import Sizes
from nacal.formulas.steps import operations_page, validity_page
from nacal.formulas.tree import Node, number
from nacal.geometry import writing
from nacal.geometry.measures import absolute
from nacal.language import quoted, tr
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.notation.work import gathers, work_of
from nacal.operations.operation import Solution
from nacal.problems import echo
from nacal.problems.applying import applied, argument, is_operator
from nacal.problems.inputs import converted, is_form, linear_map
from nacal.problems.typed import Dividing, entries_of
from nacal.readers.arrays import sizes_differ
from nacal.readers.letters import FUNCTIONS
from nacal.readers.tree import Tree
from nacal.render.page import Page
from nacal.render.phrases import equation, flat_vector
from nacal.render.pieces import MINUS, Piece, Row, factor, piece
from nacal.scalars.assumptions import so_far
from nacal.scalars.operations import tidy

if TYPE_CHECKING:
    from nacal.problems.evaluation import Evaluation

_VALUES = (sympy.Expr, Matrix, Vector)
#: The text of a held product that is the vector from one point to another.
_ARROW = "arrow"


class Formulas(Reader):
    """The formulas of one statement.

    Attributes
    ----------
    known
        The value of each name in them, and of each part that is held as a name.
    """

    def __init__(self, evaluation: "Evaluation") -> None:
        super().__init__(Data({}))
        self.evaluation = evaluation
        self.known: dict[str, Any] = {}
        self._held: dict[str, Tree] = {}
        self._nodes: dict[str, Node] = {}

    def solution(self, tree: Tree) -> Solution:
        """The value of a formula, with the work that ends in it."""
        if not _is_arithmetic(tree):  # nor did the evaluation know it, as with r ∪ s
            raise ValueError(tr("{text} is not expected here.", text=quoted(tree.span.typed)))
        return self._solution(self.reduced(tree))

    def sides(self, trees: Sequence[Tree]) -> list[Any]:
        """The values of the sides of a relation, in which I and 0 take the size of the others."""
        trees = list(map(self.reduced, trees))
        if any(map(self._has_matrices, trees)):
            return self._matrix_sides(trees)
        return list(map(self._value, trees))

    def reduced(self, tree: Tree) -> Tree:
        """The tree, with a name for each part that is no plain arithmetic."""
        if tree.kind == "name":
            self._learn(tree)
            return tree
        if not _is_arithmetic(tree):
            return self._hold(tree, self.evaluation.thing(tree).value)
        if shorter := self._with_map_applied(tree):
            return self.reduced(shorter)
        if tree.kind == "product" and (call := self._value_of_polynomial(*tree.parts[:2])):
            return self.reduced(_product([call, *tree.parts[2:]], ["", *tree.signs[2:]]))
        tree = tree._replace(parts=tuple(map(self.reduced, tree.parts)))
        if tree.kind == "product":
            return self._with_products_of_vectors(self._with_row(tree))
        if tree.kind == "bars" and (shape := self._shape(tree.parts[0])) != "matrix":
            x = self._value(tree.parts[0])
            size = self.evaluation.ask("norma", x) if shape == "vector" else absolute(x)
            return self._hold(tree, size)
        return tree

    def node(self, tree: Tree) -> Node:
        name = tree.text
        if tree.kind != "name" or name not in self.known:
            return super().node(tree)
        if isinstance(x := self.known[name], sympy.Expr):
            return number(x)
        if name not in self._nodes:
            is_letter = name[0].isalpha() and name.rstrip("0123456789") == name[0]
            self._nodes[name] = (
                self.data.give(name, x) if is_letter else self.data.literal(x, self._piece(tree))
            )
        return self._nodes[name]

    def _learn(self, tree: Tree) -> None:
        """Note the value of a name. A map is its matrix, and among numbers π is no plane."""
        name, evaluation = tree.text, self.evaluation
        if name in evaluation.scope.numbers:
            self.known[name] = evaluation.number(name)
        elif name in evaluation.scope.definitions or evaluation.is_origin(tree):
            thing = evaluation.thing(tree)
            x = converted(thing, "matrix") if linear_map(thing.value) else thing.value
            self.known[name] = sympy.pi if name == "pi" and not isinstance(x, _VALUES) else x
            _check_value(tree, self.known[name])

    def _hold(self, tree: Tree, value: Any) -> Tree:
        _check_value(tree, value)
        name = f"#{len(self._held)}"
        self.known[name], self._held[name] = value, tree
        return Tree("name", tree.span, name)

    def _shape(self, tree: Tree) -> Literal["scalar", "vector", "matrix"]:
        if tree.kind == "name":
            x = self.known.get(tree.text)
            is_matrix = tree.text[0].isupper() if x is None else isinstance(x, Matrix)
            return "matrix" if is_matrix else "vector" if isinstance(x, Vector) else "scalar"
        if tree.kind == "bars" or (tree.kind == "call" and tree.text in ("det", "tr", "rg")):
            return "scalar"
        shapes = [shape for shape in map(self._shape, tree.parts) if shape != "scalar"]
        is_transposed = tree.kind in ("power", "mark")
        return "scalar" if not shapes else "matrix" if is_transposed else shapes[-1]

    def _has_matrices(self, tree: Tree) -> bool:
        return any(self._shape(node) == "matrix" for node in tree.walk())

    def _piece(self, tree: Tree, with_values: bool = False) -> Piece:
        """A reduced tree as it was typed, or with the value of each name."""

        def leaves(leaf: Tree) -> Piece | None:
            if leaf.kind == "name" and with_values and leaf.text in self.known:
                x = self.known[leaf.text]
                return flat_vector(x) if isinstance(x, Vector) else factor(x)
            if leaf.kind == "name" and (held := self._held.get(leaf.text)):
                return _arrow(held) if held.text == _ARROW else echo.written(held, leaves)
            return self.evaluation.leaves(leaf)

        return echo.written(tree, leaves)

    def _with_map_applied(self, tree: Tree) -> Tree | None:
        """With its first f(p) or f∘g(X) held as its value, if no matrix can stand for f."""
        parts, signs, evaluation = list(tree.parts), list(tree.signs), self.evaluation
        if not (k := argument(tree, evaluation)):
            return None
        start = k - 1
        while start and signs[start] != "/" and is_operator(parts[start - 1], evaluation):
            start -= 1
        operator, call = (_product(parts[start:end], signs[start:end]) for end in (k, k + 1))
        value = applied(operator, evaluation.thing(parts[k]).value, evaluation)
        parts[start : k + 1], signs[start + 1 : k + 1] = [self._hold(call, value)], []
        return _product(parts, signs)

    def _value_of_polynomial(self, name: Tree, given: Tree) -> Tree | None:
        """q(1, 2), if that is what two factors are."""
        if not name.is_name(*self.evaluation.scope.definitions) or given.text != "()":
            return None
        if not is_form(f := self.evaluation.thing(name).value):
            return None
        q, point = f.read("polynomial"), self.evaluation.thing(given).value
        entries = list(point) if isinstance(point, Vector) else [point]
        variables = q.variables or sorted(x for x in q.letters if x[0] in "xyz")
        if len(entries) != len(variables):
            raise given.span.error(sizes_differ())
        values = dict(zip(map(sympy.Symbol, variables), entries, strict=True))
        call, value = _product([name, given], ["", ""]), tidy(q.value.xreplace(values))
        return self._hold(call, value)

    def _with_row(self, tree: Tree) -> Tree:
        """A vector before a matrix of as many rows is a row, as in a Markov chain's u P^n."""
        first, second = tree.parts[:2]
        base = second.parts[0] if second.kind == "power" else second
        u, A = (self.known.get(x.text) if x.kind == "name" else None for x in (first, base))
        if not (isinstance(u, Vector) and isinstance(A, Matrix) and 1 < u.n == A.m == A.n):
            return tree
        if tree.signs[1] == "/":
            return tree
        self.evaluation.say(tr("Before a matrix, {u} is taken as a row."), u=self._piece(first))
        return tree._replace(parts=(Tree("mark", first.span, "'", (first,)), *tree.parts[1:]))

    def _with_products_of_vectors(self, tree: Tree) -> Tree:
        """First PQ, the vector from one point to another; then u × v; then u · v."""
        parts, signs = list(tree.parts), list(tree.signs)
        for joints in ([""], ["×"], ["·", "*", " ", ""]):
            k = 1
            while k < len(parts):
                start, end = _operands(signs, k)
                left = _product(parts[start:k], signs[start:k])
                right = _product(parts[k:end], signs[k:end])
                is_arrow = all(x.kind == "name" and x.text[0].isupper() for x in (left, right))
                is_due = signs[k] in joints and (is_arrow or joints != [""])
                if is_due and self._shape(left) == self._shape(right) == "vector":
                    both = _product(parts[start:end], signs[start:end])
                    sign = _ARROW if joints == [""] else signs[k]
                    parts[start:end] = [self._of_vectors(both, left, right, sign)]
                    signs[start + 1 : end], k = [], start
                k += 1
        return _product(parts, signs)

    def _of_vectors(self, both: Tree, left: Tree, right: Tree, sign: str) -> Tree:
        u, v = self._value(left), self._value(right)
        if u.n != v.n:
            raise both.span.error(sizes_differ())
        if sign != _ARROW:
            name = "producto vectorial" if sign == "×" else "producto escalar"
            return self._hold(both, self.evaluation.ask(name, u, v))
        difference = Row(flat_vector(v), MINUS, flat_vector(u))
        self.evaluation.show(equation(_arrow(both), difference, flat_vector(v - u)))
        return self._hold(both._replace(text=_ARROW), v - u)

    def _value(self, tree: Tree) -> Any:
        return self.evaluation.kept(self._solution(tree))

    def _solution(self, tree: Tree) -> Solution:
        if self._has_matrices(tree):
            return self._of_matrices(tree)
        reader = Dividing(self.known)
        entries = entries_of(found := reader.value(tree))
        self.evaluation.divisors += [sympy.denom(x) for x in entries if x.is_rational_function()]
        entries = [x if x.has(sympy.Abs, sympy.acos, sympy.asin) else tidy(x) for x in entries]
        self.evaluation.exclude(reader.cancelled(entries))
        value = Vector(entries) if isinstance(found, sympy.MatrixBase) else entries[0]
        result = flat_vector(value) if isinstance(value, Vector) else piece(value)
        is_worked = tree.bare.kind != "name" and not tree.names().isdisjoint(self.known)
        forms = [self._piece(tree), self._piece(tree, with_values=is_worked)]
        distinct = {x.latex(): x for x in forms if x.latex() != result.latex()}
        line = equation(*distinct.values(), result)
        return Solution((lambda: Page().show(line)) if is_worked else None, "", line, value=value)

    def _of_matrices(self, tree: Tree) -> Solution:
        result = value_of(tree, self)
        value: Any = getattr(result, "valor", result)
        if isinstance(value, Matrix) and self.data.has_vectors and value.m == value.n == 1:
            value = 1 | value | 1
        answer = Page().show(equation(self._piece(tree), value))
        answer.show(validity_page(self.data.values))
        self._note_exponents()
        return Solution(work_of(result).page, "", answer, result.supuestos, value=value)

    def _note_exponents(self) -> None:
        for node, value in self.data.values.items():
            if node.op == "^" and (getattr(value, "desde", None) or 0) > 0:
                letters = (x.number.free_symbols for x in node.args[1].walk() if x.op == "number")
                self.evaluation.late_exponents |= {s.name for some in letters for s in some}

    @gathers
    def _matrix_sides(self, trees: list[Tree]) -> list[Any]:
        nodes, sizes = list(map(self.formula, trees)), Sizes(self.data)
        if self.data.missing:
            raise not_given(self.data.missing)
        # Sides of different sizes are only unequal, unless one takes its size from the others.
        is_open = any(x.op in ("I", "O") for node in nodes for x in node.walk())
        groups = [nodes] if is_open else [[node] for node in nodes]
        nodes = sizes.settle([node for group in groups for node in sizes.fit(*group)])
        values = [self.data.values[node] for node in nodes]
        self._note_exponents()
        self.evaluation.steps.append(partial(operations_page, self.data.values, nodes))
        self.evaluation.assumed += so_far()
        return values


def _is_arithmetic(tree: Tree) -> bool:
    if tree.kind == "call":
        is_function = tree.text in (*FUNCTIONS, *MATRIX_FUNCTIONS.values())
        return tree.text == "lim" or (is_function and len(tree.parts) == 1)
    is_complement = tree.kind == "power" and tree.parts[1].bare.is_name("⊥")
    return not (tree.is_tuple or tree.kind in ("table", "sets") or is_complement)


def _check_value(tree: Tree, x: object) -> None:
    if not isinstance(x, _VALUES):
        message = tr("{name} is no number, vector or matrix, so it has no place here.")
        raise tree.span.error(message.format(name=quoted(tree.span.typed)))


def _arrow(points: Tree) -> Piece:
    names = [echo.name_piece(part.text) for part in points.parts]
    arrow = writing.arrow(Row(*names).latex())
    arrow.plain = "".join(name.plain for name in names)
    return arrow


def _operands(signs: list[str], k: int) -> tuple[int, int]:
    """Where those of sign `k` start and end: a written sign joins whole runs, as in 2u · 3v."""
    start, end = k - 1, k + 1
    while signs[k].strip() and start and not signs[start].strip():
        start -= 1
    while signs[k].strip() and end < len(signs) and not signs[end].strip():
        end += 1
    return start, end


def _product(parts: list[Tree], signs: list[str]) -> Tree:
    if len(parts) == 1:
        return parts[0]
    return Tree("product", parts[0].span.to(parts[-1].span), "", tuple(parts), ("", *signs[1:]))
