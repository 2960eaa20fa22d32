"""Take the statements of a problem in order: name its things, and answer its questions."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial
from typing import Any, NamedTuple, TypeAlias

import sympy

from nacal.algebra.rings import divisors_of
from nacal.course import FuncionLineal, SubEspacio
from nacal.errors import NoExiste
from nacal.facts.answers import InLetters
from nacal.geometry.flats import Flat
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.notation.system import Sistema
from nacal.notation.vector import Vector
from nacal.operations.operation import Solution
from nacal.problems.claims import claimed
from nacal.problems.deductions import deduced
from nacal.problems.evaluation import Evaluation, joined
from nacal.problems.findings import refusal_page
from nacal.problems.inputs import needed, usable
from nacal.problems.scope import NO_NUMBERS, Numbers, Scope, Sort, Thing
from nacal.problems.statement import Statement, at_line
from nacal.problems.stating import as_fact, checked
from nacal.problems.typed import Function, Relations, blaming
from nacal.problems.unknowns import sought, unknowns_of
from nacal.readers import limits
from nacal.readers.tree import Tree

#: The rows or the columns of anything that has a name. Past that nobody reads the steps.
MOST_ORDER = 20
_FOUND = (Matrix, Vector, InLetters)


#: By its place in the text, the values of each draw, or the error of a draw or a requirement.
Draws: TypeAlias = dict[int, Numbers | ValueError]


class Part(NamedTuple):
    """A statement, the scope that it stands in, its own "para", and its solution if it has one."""

    statement: Statement
    scope: Scope
    own: Numbers = NO_NUMBERS
    solution: Solution | None = None


class Solver:
    """Goes through some statements.

    Attributes
    ----------
    scope
        The names so far.
    """

    def __init__(self, drawn: Draws, is_answering: bool = True) -> None:
        self.drawn, self.is_answering, self.scope = drawn, is_answering, Scope()
        self._latest: Any = None
        #: The expression of each number that was typed, in order.
        self._typed_numbers: dict[str, Tree] = {}

    def part(self, statement: Statement) -> Part:
        """The next statement. An error names its line."""
        try:
            with blaming(statement.span):
                statement = as_fact(statement, self.scope) or statement
                if statement.is_asked:
                    return self._question(statement)
                self.scope = self._after_data(statement)
                if self.scope.facts and statement.kind != "remark":
                    self.scope = checked(statement, evaluation_in(self.scope))
                return Part(statement, self.scope)
        except ValueError as error:
            raise at_line(error, statement.line) from None

    def _question(self, statement: Statement) -> Part:
        own = self._with_consequences(self._own_values(statement))
        here = self.scope.at(own)
        solution = answered(statement, here) if self.is_answering else None
        if statement.kind == "unknowns" and sought(statement, here) == "parameters":
            self._latest = solution and solution.value  # they stay free, for a later "para"
        elif statement.names:
            self.scope = self.scope.defining(statement, own)
            if solution:
                with suppress(NoExiste):  # which is told to the line that needs it
                    _things(statement, here)
        return Part(statement, here, own, solution)

    def _own_values(self, statement: Statement) -> Numbers:
        if statement.values is not None:
            evaluation = evaluation_in(self.scope)
            things = {name: evaluation.thing(tree) for name, tree in statement.values.items()}
            own = {name: needed(x, "scalar", tr("A number")) for name, x in things.items()}
            numbers = {sympy.Symbol(name): x for name, x in own.items() if x.is_number}
            return {name: x.xreplace(numbers) for name, x in own.items()}  # as in a = b, b = 2
        found = getattr(self._latest, "valores", None) or []
        if len(found) != 1 and self.is_answering:
            raise ValueError(tr("There is no one value to take: give it, as in for m = 2."))
        return {s.name: x for values in found for s, x in values.items()}

    def _with_consequences(self, own: Numbers) -> Numbers:
        """With the numbers that were typed in terms of those that change, as j = k + 1 is."""
        values, known = dict(own), self.scope.numbers
        for name, tree in self._typed_numbers.items():
            is_changed = any(x in values and x in known for x in tree.names())
            if is_changed and name in known and name not in {*values, *tree.names()}:
                values[name] = evaluation_in(self.scope.at(values)).thing(tree).value
        return values

    def _after_data(self, statement: Statement) -> Scope:
        scope = self.scope
        if isinstance(drawn := self.drawn.get(statement.span.start, {}), ValueError):
            raise drawn
        if statement.kind == "draw":
            scope.memory.drawn |= drawn
            return scope.at(drawn)
        if statement.kind == "fact":
            return replace(scope, facts=(*scope.facts, statement))
        if statement.kind in ("remark", "require", "error"):
            return scope
        [name] = statement.names
        if statement.kind == "image":  # one more value of the map
            earlier = scope.definitions[name].statement if name in scope.definitions else None
            more = earlier.trees if earlier and earlier.kind == "image" else ()
            return scope.defining(statement._replace(trees=more + statement.trees))
        value, tree, _, assumed = _things(statement, scope)[name]
        if isinstance(value, sympy.Expr):
            self._typed_numbers[name] = tree
            divisors = {**scope.divisors, name: [*assumed, *divisors_of([value])]}
            return replace(scope.at({name: value}), divisors=divisors)
        dimension = scope.dimension or (value.n if isinstance(value, Vector) else None)
        return replace(scope.defining(statement), dimension=dimension)


def evaluation_in(scope: Scope) -> Evaluation:
    """A new one, with no steps."""
    return Evaluation(scope, _things)


def answered(statement: Statement, scope: Scope) -> Solution:
    """The solution of a question. A mathematical "no" is its value."""
    solutions, key = scope.memory.solutions, scope.key(statement)
    if key not in solutions:
        solutions[key] = _solution(statement, scope)
    return solutions[key]


def _solution(statement: Statement, scope: Scope, uses_facts: bool = True) -> Solution:
    is_unknowns = statement.kind == "unknowns"
    evaluation = evaluation_in(scope.without(*statement.names) if is_unknowns else scope)
    try:
        plain = partial(_solution, statement, uses_facts=False)
        if uses_facts and (found := deduced(statement, evaluation.again(evaluation.scope), plain)):
            return found
        if statement.kind == "claim":
            last = claimed(statement.conditions, evaluation)
        elif is_unknowns:
            last = unknowns_of(statement, evaluation)
        else:
            last = evaluation.solution(statement.trees[0], by_cases=not statement.names)
    except NoExiste as error:
        last = Solution(partial(refusal_page, error), "", str(error), value=error)
    steps = [*evaluation.steps, last.work or last.answer_page]
    earlier = [x for x in dict.fromkeys(evaluation.assumed) if x not in last.relies_on]
    work = cache(partial(joined, steps)) if last.work or evaluation.steps else None
    return last._replace(work=work, assumed=[*earlier, *last.assumed])


def _things(statement: Statement, scope: Scope) -> dict[str, Thing]:
    """What a statement names."""
    memory, key = scope.memory, scope.key(statement)
    if key not in memory.things:
        things = _results(statement, scope) if statement.is_asked else _data(statement, scope)
        for name, thing in things.items():
            _check_size(thing.value)
            memory.sorts[name] = _sort(name, thing.value)
        memory.things[key] = things
    return memory.things[key]


def _data(statement: Statement, scope: Scope) -> dict[str, Thing]:
    evaluation, [name], tree = evaluation_in(scope), statement.names, statement.trees[0]
    value: Any
    if statement.kind == "image":
        vectors = [needed(evaluation.thing(x), "vector", tr("A vector")) for x in statement.trees]
        value = FuncionLineal(vectors[::2], vectors[1::2])
    elif statement.kind != "value":
        value = evaluation.typed(tree, Relations if statement.kind == "equations" else Function)
    elif tree.text == "<>" and all(x.kind == "name" or x.is_tuple for x in tree.parts):
        things = [evaluation.thing(part).value for part in tree.parts]
        value = SubEspacio(Sistema(things)) if isinstance(things[0], Vector) else Vector(things)
    else:
        value = evaluation.thing(tree).value
        if isinstance(value, Matrix) and name.islower() and 1 in (value.m, value.n):
            value = value.vec()
    assumed = [x for thing in evaluation.used.values() for x in thing.assumed]
    return {name: Thing(value, tree, name, assumed + evaluation.cancelled)}


def _results(statement: Statement, scope: Scope) -> dict[str, Thing]:
    names, solution = statement.names, answered(statement, scope)
    values = _parts(solution, names)
    if statement.kind == "unknowns" and not all(isinstance(x, _FOUND) for x in values):
        values = []
    if not values or isinstance(values[0], (NoExiste, set)):
        message = tr("This needs {name}, for which {place} finds no one value.")
        error = NoExiste(message.format(name=", ".join(names), place=statement.place))
        error.supuestos = solution.relies_on
        raise error
    if len(values) != len(names):
        raise ValueError(tr("The result has {count} parts.", count=len(values)))
    tree = statement.trees[0] if statement.kind == "question" else Tree("name", statement.span)
    pairs = zip(names, map(usable, values), strict=True)
    return {name: Thing(x, tree, name, solution.relies_on) for name, x in pairs}


def _parts(solution: Solution, names: Sequence[str]) -> list[Any]:
    """What each name gets, as in ``P, D = diagonalise A`` or ``X, Y such that ...``."""
    value, results = solution.value, solution.results
    if not names[1:] or isinstance(value, NoExiste):
        return [usable(value)]
    if isinstance(value, InLetters):
        return [value] * len(names)
    if hasattr(value, "solP"):
        places = map(sorted(names).index, names)
        return [value.solP[k] for k in places] if value.determinado else []
    if results:
        return [results[name] for name in (names if set(names) <= set(results) else results)]
    return list(value) if isinstance(value, (list, tuple)) else [value]


def _sort(name: str, x: object) -> Sort:
    if isinstance(x, Vector):
        return "point" if name[0].isupper() else "vector"
    if isinstance(x, (Matrix, InLetters)):
        return "matrix"
    return "figure" if isinstance(x, (Flat, Relations)) else ""


def _check_size(x: object) -> None:
    """Each line may square what the last one named, so a name is held to the limits of input."""
    if isinstance(x, sympy.Expr):
        limits.check_size(limits.size_of(x))
    if not isinstance(x, (Matrix, Vector)):
        return
    A = Matrix(x)
    if max(A.m, A.n) > MOST_ORDER:
        message = tr("In a problem, a matrix may have up to {limit} rows or columns.")
        raise ValueError(message.format(limit=MOST_ORDER))
    for entry in A.vec():
        limits.check_size(limits.size_of(entry))
