"""The value of an expression of a problem, with the work that leads to it."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

import sympy

from nacal.algebra.rings import divisors_of
from nacal.course import SubEspacio
from nacal.errors import DivisionByZero
from nacal.geometry.flats import Flat, as_flat
from nacal.language import tr
from nacal.metric.divisors import factors_of
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import V0, Vector
from nacal.operations.operation import Solution
from nacal.problems import echo
from nacal.problems.asking import asked
from nacal.problems.calls import called, of_spaces
from nacal.problems.formulas import Formulas
from nacal.problems.inputs import is_space, no_figure, usable
from nacal.problems.phrases import ORIGIN, PLACE, THE_SYSTEM
from nacal.problems.scope import Scope, Thing
from nacal.problems.statement import Statement
from nacal.problems.typed import Function, Relations, Typed, blaming
from nacal.readers.arrays import letters_in
from nacal.readers.letters import FUNCTIONS, spelled
from nacal.readers.tokens import tokens
from nacal.readers.tree import Tree
from nacal.render.lettering import relettered
from nacal.render.page import Page
from nacal.render.phrases import equation, flat_vector
from nacal.render.pieces import Piece, piece

Step = Callable[[], Page]
#: No page gives these a meaning of its own.
SPARE_MATRICES = "GKZFY"


class Evaluation:
    """Works out the expressions of one statement. `define` gives what another statement names.

    Attributes
    ----------
    steps
        The work so far, each part to be built when it is read.
    assumed, divisors
        The factors that the values so far take as non-zero, and those that the data divide by.
    cancelled
        Those of the first that were typed as divisors, and that no value shows.
    late_exponents
        The letters in each exponent of a singular matrix, whose formula fails for the first powers.
    used
        The things that were named.
    """

    def __init__(
        self, scope: Scope, define: Callable[[Statement, Scope], dict[str, Thing]]
    ) -> None:
        self.scope, self.define = scope, define
        self.steps: list[Step] = []
        self.assumed: list[sympy.Expr] = []
        self.divisors: list[sympy.Expr] = []
        self.cancelled: list[sympy.Expr] = []
        self.late_exponents: set[str] = set()
        self.used: dict[str, Thing] = {}
        self._made: dict[Tree, Thing] = {}

    def again(self, scope: Scope) -> "Evaluation":
        """A new one, with no steps."""
        return Evaluation(scope, self.define)

    def show(self, shown: object) -> None:
        """Add a line or a page to the steps."""
        self.steps.append(lambda: Page().show(shown))

    def say(self, sentence: str, /, **items: object) -> None:
        """Add a sentence to the steps."""
        self.steps.append(lambda: Page().say(sentence, **items))

    def exclude(self, factors: Sequence[sympy.Expr]) -> None:
        """Take as non-zero some divisors that may have cancelled."""
        self.cancelled += factors
        self.assumed += factors

    def number(self, name: str) -> sympy.Expr:
        """The value of a parameter. One that was typed as 1/m has none where m is zero."""
        values = {sympy.Symbol(k): x for k, x in self.scope.numbers.items()}
        divisors = [x.xreplace(values) for x in self.scope.divisors.get(name, ())]
        if any(x.expand() == 0 for x in divisors):
            raise DivisionByZero(tr("Division by zero."))
        self.exclude(factors_of(divisors))
        return self.scope.numbers[name]

    def kept(self, solution: Solution) -> Any:
        """The value of a solution, whose work joins the steps."""
        if solution.work:
            self.steps.append(solution.page)
        self.assumed += solution.relies_on
        return usable(solution.value)

    def ask(self, name: str, *values: Any) -> Any:
        """The value that the operation of that name gives."""
        nowhere = Tree("name", tokens(name)[0].span)
        return self.kept(asked(name, [[Thing(x, nowhere, "?") for x in values]]))

    def thing(self, tree: Tree) -> Thing:
        """The value of a tree, and where it comes from. Its work is shown once."""
        if tree.bare.is_name(*self.scope.definitions):
            return self.named(tree.bare.text)
        if tree not in self._made:
            self._made[tree] = Thing(self.kept(self.solution(tree)), tree)
        return self._made[tree]

    def things(self, trees: Iterable[Tree]) -> list[Thing]:
        """Those of some trees. Points that run together, as in PQR, are several."""
        return [self.thing(part) for tree in trees for part in self.run_in(tree) or [tree]]

    def named(self, name: str) -> Thing:
        """What a name stands for."""
        statement, _, _, provisional = definition = self.scope.definitions[name]
        if provisional is None:
            thing = self.define(statement, self.scope.around(definition))[name]
        else:
            values = {sympy.Symbol(k): x for k, x in self.scope.numbers.items()}
            thing = Thing(provisional.subs(values), Tree("name", statement.span, name), name)
        self.used[name] = thing
        self.assumed += thing.assumed
        self._note_divisors(thing.value)
        return thing

    def solution(self, tree: Tree, by_cases: bool = False) -> Solution:
        """The last operation of a tree. What leads to it joins the steps."""
        with blaming(tree.span):
            if (value := self._literal(tree)) is not None:
                self._note_divisors(value)
                return Solution(None, "", shown(value), value=value)
            if tree.kind == "call" and tree.text not in (*FUNCTIONS, "lim"):
                return called(self, tree, by_cases)
            return of_spaces(self, tree.bare) or Formulas(self).solution(tree)

    def typed(self, tree: Tree, kind: type[Typed] = Typed) -> Any:
        """Data for the readers, with the values of the names in it."""
        letters, known = letters_in(tree), self.scope.definitions
        given = {name: self.number(name) for name in self.scope.numbers if name in letters}
        for name in sorted(letters.intersection(known)):
            if known[name].statement.kind not in ("equations", "function"):
                given[name] = self.named(name).value
        typed = kind(tree, given, self.scope.dimension)
        self.exclude(typed.cancelled())
        return typed

    def leaves(self, tree: Tree) -> Piece | None:
        """For `echo.written`: a table as its matrix, and a name in the type of its value."""
        if tree.kind == "table":
            return piece(Typed(tree, {}).read("matrix"))
        if tree.kind != "name":
            return None
        sorts = self.scope.memory.sorts
        is_matrix = tree.text[0].isupper() and "matrix" in sorts.values()
        return echo.name_piece(tree.text, sorts.get(tree.text, "matrix" if is_matrix else ""))

    def written(self, tree: Tree) -> Piece:
        """A tree, typeset."""
        return echo.written(tree, self.leaves)

    def about(self, thing: Thing, steps: Iterable[Step]) -> Page:
        """Some steps on one matrix, which they call A, with its own letter or a spare one."""
        page, known, name = joined(steps), self.scope.definitions, thing.name
        spare = next((x for x in SPARE_MATRICES if x not in known), "")
        if not isinstance(thing.value, Matrix) or name == "A" or not spare:
            return page
        if len(name) == 1 and name.isupper():
            return Page().show(relettered(page, {"A": name, name: spare}))
        if "A" not in known or r"\mathbf{A}" not in page.latex():
            return page
        naming = equation(echo.name_piece(spare, "matrix"), self.written(thing.tree))
        return Page().show(naming).show(relettered(page, {"A": spare}))

    def is_origin(self, tree: Tree) -> bool:
        """Whether it is O among points, and not the zero matrix."""
        is_geometry = self.scope.sorts() & {"point", "figure"} or tree.span.typed != ORIGIN
        return tree.is_name(ORIGIN) and ORIGIN not in self.scope.definitions and bool(is_geometry)

    def check_places(self, trees: Sequence[Tree], or_vectors: bool = False) -> None:
        """Refuse the vector AB as a figure: it would be a point, where a line may be meant.

        It passes `or_vectors`, if nothing beside it is a point, a line or a plane.
        """
        if not any(len(self.run_in(tree)) == 2 for tree in trees):
            return
        things = list(map(self.thing, trees))
        is_place = (isinstance(x.value, Vector) and x.name.isupper() for x in things)
        is_vectorial = (isinstance(x.value, Sistema) or is_space(x) for x in things)
        if not or_vectors or any(is_place) or not all(is_vectorial):
            raise no_figure()

    def _note_divisors(self, x: object) -> None:
        if isinstance(x, (Matrix, Vector)):
            self.divisors += divisors_of(inner.scalars(x))

    def _literal(self, tree: Tree) -> Any:
        """The value of a name, a table, some equations or a list; `None` for any other tree."""
        bare, n = tree.bare, self.scope.dimension or 3
        if bare.is_name(*self.scope.definitions):
            return self.named(bare.text).value
        if self.is_origin(bare):
            return V0(n)
        if bare.kind == "call" and bare.text == PLACE:
            return as_flat(bare.signs[0].removesuffix("; z = 0") if n == 2 else bare.signs[0], n)
        if bare.kind == "call" and bare.text == THE_SYSTEM:
            return self._latest_system()
        if any(node.kind == "relation" for node in bare.items()):
            return self.typed(tree, Function if _is_function(bare) else Relations)
        if bare.kind == "table":
            return self._table(bare)
        if bare.kind == "list" or bare.is_tuple:
            return self._listed(bare)
        if tree.kind == "brackets" and tree.text == "{}" and "\\" not in tree.span.source:
            value = self.thing(bare).value
            return Sistema([value]) if isinstance(value, Vector) else value
        return None

    def _latest_system(self) -> Relations:
        for name in self.scope.latest_data():
            if isinstance(x := self.named(name).value, Relations):
                return x
        raise ValueError(tr("No line above gives a system."))

    def _table(self, tree: Tree) -> Any:
        typed = self.typed(tree)
        entries = (token for token in tokens(tree.span.typed) if token.kind != "sign")
        names = [spelled(token.text) if token.kind == "word" else "" for token in entries]
        if all(isinstance(typed.given.get(name), Vector) for name in names):  # as in [u v w]
            return Matrix([typed.given[name] for name in names])
        return typed.read("matrix")

    def _listed(self, tree: Tree) -> Any:
        values = [self.thing(part).value for part in tree.parts]
        if ":" in tree.signs and all(isinstance(x, (Matrix, Vector)) for x in values):  # (A | b)
            return Matrix([column for x in values for column in Matrix(x)])
        if tree.text in ("()", "[]", "<>") and all(isinstance(x, sympy.Expr) for x in values):
            return Vector(values)
        if not values or not all(isinstance(x, Vector) for x in values):
            return tuple(values)
        are_typed = all(part.is_tuple for part in tree.parts)
        if are_typed and (tree.text == tree.parts[0].text or (not tree.text and ";" in tree.signs)):
            return ~Matrix(values)
        if tree.text == "[]" and len(values) == values[0].n == 3:
            return self.ask("producto mixto", *values)
        if tree.text == "<>" and len(values) == 2 and not are_typed:
            return self.ask("producto escalar", *values)
        return SubEspacio(Sistema(values)) if tree.text == "<>" else Sistema(values)

    def run_in(self, tree: Tree) -> Sequence[Tree]:
        """The things that stand side by side in it, if they are none that could be multiplied."""
        parts = tree.parts if tree.kind == "product" and set(tree.signs) <= {"", " "} else ()
        names = self.scope.definitions
        if not all(x.is_name(*names) or x.is_tuple or self.is_origin(x) for x in parts):
            return ()
        is_factor = (isinstance(self.thing(x).value, (Matrix, sympy.Expr, Function)) for x in parts)
        return () if any(is_factor) else parts

    def are_spaces(self, trees: Sequence[Tree]) -> bool:
        """Whether each is a subspace, a figure or some equations, and so no formula."""
        trees = [part for x in trees for part in (x.parts if x.kind == "sum" else [x])]
        may_be = (x.kind in ("call", "sets") or x.is_name(*self.scope.definitions) for x in trees)
        is_one = (isinstance(self.thing(x).value, (Relations, Flat, SubEspacio)) for x in trees)
        return all(may_be) and all(is_one)


def joined(steps: Iterable[Step]) -> Page:
    """Some steps on one page. One that repeats the last, as in dim(U + W), is left out."""
    page, last = Page(), ""
    for step in steps:
        if (text := (work := step()).latex()) != last:
            page.show(work)
        last = text
    return page


def shown(x: Any) -> object:
    """A value as an answer: a vector goes on one line, and equations as they were typed."""
    if isinstance(x, Typed):
        return echo.written(x.tree, lambda _: None)
    if isinstance(x, tuple):
        return tuple(map(shown, x))
    return flat_vector(x) if isinstance(x, Vector) else x


def _is_function(tree: Tree) -> bool:
    """Whether it is typed as f(x, y) = ... is."""
    head = tree.parts[0]
    is_called = head.kind == "product" and head.signs == ("", "") and head.parts[1].text == "()"
    return tree.signs == ("", "=") and is_called and head.parts[0].is_name(*"fghqFTLQ")
