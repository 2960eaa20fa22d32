"""The questions of a problem that are about letters, or about data that a fact constrains."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

import sympy

from nacal.errors import NoExiste
from nacal.facts import answers, ranks, spectra, systems
from nacal.facts.answers import InLetters
from nacal.facts.deduction import Deduction
from nacal.facts.equations import coefficients, roots_of, solved_for
from nacal.facts.examples import Matrices, eigenvalues, holds, outcomes
from nacal.facts.knowledge import Knowledge
from nacal.facts.letters import Fact, NotDeduced, entries, evaluated
from nacal.formulas.rules import factors
from nacal.formulas.tree import Node, product
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.notation.work import Worked, worked
from nacal.operations.operation import Solution
from nacal.problems.claims import Verdict
from nacal.problems.conditions import Condition, Property
from nacal.problems.evaluation import Evaluation, shown
from nacal.problems.facts import Letters, Unusable, is_call
from nacal.problems.scope import Scope
from nacal.problems.statement import Statement
from nacal.problems.stating import knowledge, letters_of, narrowed, subjects
from nacal.problems.unknowns import ParameterValues
from nacal.readers.tree import Tree
from nacal.render.page import Page
from nacal.render.phrases import listed

Answer = Callable[[Deduction], Any]


def deduced(
    statement: Statement, evaluation: Evaluation, plain: Callable[[Scope], Solution]
) -> Solution | None:
    """The solution from the facts, if they bear on it. `plain` solves it from given data."""
    scope = evaluation.scope
    letters, stated = letters_of(statement, scope), subjects(scope)
    used = statement.mentions() & scope.definitions.keys()
    results = (evaluation.named(x).value for x in used if scope.definitions[x].statement.is_asked)
    is_known = bool(letters & stated) or any(isinstance(x, InLetters) for x in results)
    is_about_data, is_geometry = not (letters or is_known), scope.sorts() & {"point", "figure"}
    if (is_about_data and not scope.facts) or (is_geometry and not is_known):
        return None
    question = _Question(statement, evaluation.again(narrowed(statement, scope)))
    if is_about_data:
        return question.on_data(plain)
    if is_known:
        return question.solution(plain)
    try:  # a matrix that nothing has named may be a slip
        found = question.solution(plain)
    except ValueError:
        return None
    is_idle = isinstance(found.value, NotDeduced) or str(found.value) in map(str, question.nodes)
    is_idle |= isinstance(found.value, InLetters) and bool(question.reader.data.matrices)
    return None if is_idle else found


class _Claim(NamedTuple):
    """What decides a condition, the facts that it amounts to, and whether it denies those."""

    decide: Callable[[Deduction], bool | None]
    facts: list[Fact]
    is_denied: bool

    def verdict(self, work: Deduction) -> bool | None:
        return None if (found := self.decide(work)) is None else found != self.is_denied

    def holds_for(self, example: Matrices) -> bool:
        return all(holds(fact, example) for fact in self.facts) != self.is_denied


class _Question:
    """A statement, as what answers it from the facts and what answers it for an example."""

    def __init__(self, statement: Statement, evaluation: Evaluation) -> None:
        self.statement, self.scope = statement, evaluation.scope
        self.reader = Letters(evaluation, [*self.scope.facts, statement])
        self.nodes: list[Node] = []
        self.ask: Callable[[Matrices], Any] | None = None

    def solution(self, plain: Callable[[Scope], Solution]) -> Solution:
        answer = self._answer()
        work = Deduction(knowledge(self.reader))
        if not work.known.facts and any(x.op == "det" for node in self.nodes for x in node.walk()):
            work.page.say(tr("The matrices are taken as square."))
        try:
            value = answer(work)
        except NotDeduced as no:
            if found := self._with_entries(work.known, plain):
                return found
            value = answers.refusal(no, work, self.nodes, self.ask)
        except NoExiste as no:
            value = no
        if isinstance(value, InLetters) and (found := self._with_entries(work.known, plain)):
            return found
        return self._finished(value, work)

    def on_data(self, plain: Callable[[Scope], Solution]) -> Solution | None:
        """About given matrices, whose parameters a fact may tie."""
        known = knowledge(Letters(self.reader.evaluation, self.scope.facts))
        if not any(entries(A).free_symbols for A in known.given.values()):
            return None
        with suppress(ValueError):  # the rules do not reach it
            answer = self._answer()
            if self.statement.kind == "claim" or not any(x.is_matrix for x in self.nodes):
                work = Deduction(knowledge(self.reader))
                value = answer(work)
                are_used = all(x.kind == "=" and not x.subject.is_matrix for x in known.facts)
                if are_used or not getattr(value, "free_symbols", None):
                    return self._finished(value, work)
        note = tr("What {places} says of the parameters is not used here.")
        places = ", ".join(dict.fromkeys(x.place for x in self.scope.facts))
        found = plain(self.scope)
        answer_page = Page().show(found.answer).say(note, places=places)
        return found.after(Page().say(note, places=places))._replace(answer=answer_page)

    def _finished(self, value: Any, work: Deduction) -> Solution:
        page = work.page
        if isinstance(value, bool):
            value = Verdict(sympy.sympify(value), value)
        if isinstance(value, Matrix) and value.n == 1 < value.m:
            value = value | 1
        answer = Page().show(str(value) if isinstance(value, NoExiste) else _shown(value))
        if isinstance(value, InLetters) and value.invertibles:
            answer.say(
                tr("This needs an inverse of {matrices}."), matrices=listed(value.invertibles)
            )
        provisos = Page() if isinstance(value, NotDeduced) else work.provisos()
        answer.show(provisos)
        page.show(answer if isinstance(value, (NoExiste, Verdict)) else provisos)
        if isinstance(value, NoExiste):
            value.work = lambda: page
        elif isinstance(value, Worked):
            value = worked(value, lambda: page, assumed=())
        return Solution((lambda: page) if page.lines else None, "", answer, value=value)

    def _with_entries(
        self, known: Knowledge, plain: Callable[[Scope], Solution]
    ) -> Solution | None:
        """The solution from the matrices themselves, if the facts determine them."""
        found, scope = known.determined(), self.scope
        letters = sorted(letters_of(self.statement, scope))
        if not letters or not set(letters) <= set(found):
            return None
        page = Page()
        for name in letters:
            page.show(spectra.determination_page(name, found[name], known))
            given = self.statement._replace(kind="value", names=(name,))
            scope = scope.defining(given, value=found[name])
            scope.memory.sorts[name] = "matrix"
        return plain(scope).after(page)

    def _answer(self) -> Answer:
        statement = self.statement
        try:
            if statement.kind == "question":
                return self._expression(statement.trees[0])
            if statement.kind == "unknowns":
                return self._equations(statement)
            return partial(self._claims, list(map(self._claim, statement.conditions)))
        except Unusable:
            return _no_rule

    def _read(self, tree: Tree) -> Node:
        self.nodes.append(node := self.reader.read(tree))
        return node

    def _expression(self, tree: Tree) -> Answer:
        if tree.kind == "list" and all(x.kind == "call" for x in tree.parts):
            parts = list(map(self._expression, tree.parts))
            self.ask = None
            return lambda work: tuple(part(work) for part in parts)
        if is_call(tree, "autovalores"):
            M = self._read(tree.parts[0])
            self.ask = lambda at: eigenvalues(evaluated(M, at))
            return lambda work: answers.eigenvalues_of(_fitted(work, M)[0], work)
        if is_call(tree, "polinomio_caracteristico"):
            return partial(answers.characteristic, self._read(tree.parts[0]))
        if is_call(tree, "subespacios"):
            return partial(systems.four_dimensions, self._read(tree.parts[0]))
        if space := self.reader.measured(tree):
            return partial(systems.dimension, *space)
        if space := self.reader.space(tree):
            return partial(systems.subspace, *space)
        if tree.kind == "bars" and is_call(tree.parts[0], "adjugada", "cofactores"):
            self.nodes.append(det := Node("det", (self.reader.read(tree.parts[0].parts[0]),)))
            return partial(answers.of_adjugate, det)
        if tree.kind == "call" and not is_call(
            tree, "determinante", "traza", "rango", "inversa", "traspuesta"
        ):
            raise Unusable
        node = self._read(tree)
        self.ask = partial(evaluated, node)
        return lambda work: answers.value_of(
            _fitted(work, node)[0], work, bool(self.statement.names)
        )

    def _equations(self, statement: Statement) -> Answer:
        trees = [x for x in statement.conditions if isinstance(x, Tree) and x.signs == ("", "=")]
        if len(trees) < len(statement.conditions):
            raise Unusable
        sides = [list(map(self._read, tree.parts)) for tree in trees]
        if not sides[1:] and factors(sides[0][0])[1:] == [Node("name", name=statement.names[0])]:
            A, x = factors(sides[0][0])
            if x.name.islower() and A.is_matrix and not statement.names[1:]:
                return partial(_solutions, A, x, sides[0][1])
        if not all(x[0].isupper() for x in statement.names):
            if sides[1:] or (statement.names[1:] and not sides[0][0].is_matrix):
                raise Unusable
            return partial(_parameters, statement.names, sides[0])

        def answer(work: Deduction) -> InLetters:
            equations = [(x, y) for x, y in (_fitted(work, *pair) for pair in sides)]
            return solved_for(statement.names, equations, work)

        return answer

    def _claim(self, said: Condition) -> _Claim:
        if isinstance(said, Property):
            if said.name in ("compatible", "determined", "undetermined") and said.things:
                first = said.things[0]
                is_system = first.kind == "relation"
                A, b = self.reader.system(first) if is_system else (self._read(first), None)
                return _Claim(partial(systems.solvability, said.name, A, b), [], said.is_denied)
            if said.name in ranks.SIGNS and len(said.things) == 1:
                A = self._read(said.things[0])
                return _Claim(partial(ranks.has_sign, said.name, A), [], said.is_denied)
            is_denied, said = said.is_denied, said._replace(is_denied=False)
        else:
            is_denied = said.signs == ("", "≠")
            said = said._replace(signs=("", "=")) if is_denied else said
        facts = list(self.reader.stated(said))
        if self.reader.nullities:
            raise Unusable
        self.nodes += [node for fact in facts for node in fact.nodes]
        return _Claim(partial(_all_hold, facts), facts, is_denied)

    def _claims(self, claims: list[_Claim], work: Deduction) -> bool:
        """From the rules; or else false, if it is said of all matrices and fails for some."""
        if (verdict := _conjunction([claim.verdict(work) for claim in claims])) is not None:
            return verdict
        if not all(claim.facts for claim in claims):
            raise NotDeduced
        self.ask = lambda at: all(claim.holds_for(at) for claim in claims)
        is_law = all(x.kind == "=" for claim in claims for x in claim.facts)
        if is_law and all(x.kind in ("size", "invertible") for x in work.known.facts):
            for example, is_true in outcomes(work.known, self.nodes, self.ask):
                if not is_true:
                    work.page.say(tr("It fails for {example}."), example=answers.shown(example))
                    return False
        raise NotDeduced


def _solutions(A: Node, x: Node, b: Node, work: Deduction) -> InLetters | Vector:
    left, b = _fitted(work, product([A, x]), b)
    if b.holds([x.name]):
        raise NotDeduced
    if ranks.is_invertible(A, work.aside()):
        return solved_for([x.name], [(left, b)], work)
    return systems.complete_solution(A, b, work)


def _parameters(names: Sequence[str], sides: list[Node], work: Deduction) -> ParameterValues:
    left, right = _fitted(work, *sides)
    if left.is_matrix:
        found = coefficients(names, (left, right), work)
        condition = sympy.And(*(sympy.Eq(s, x) for s, x in found.items()))
    else:
        roots = roots_of(names[0], (left, right), work)
        condition = sympy.Or(*(sympy.Eq(sympy.Symbol(names[0]), x) for x in roots))
    values = ParameterValues(list(names), condition)
    work.page.show(values)
    return values


def _all_hold(facts: list[Fact], work: Deduction) -> bool | None:
    return _conjunction([answers.follows(fact, work) for fact in facts])


def _conjunction(verdicts: list[bool | None]) -> bool | None:
    """`None` stands for what does not follow either way."""
    return False if False in verdicts else None if None in verdicts else True


def _fitted(work: Deduction, *sides: Node) -> list[Node]:
    """Sizes that do not fit are an answer, since that may be what is asked."""
    try:
        return work.known.shapes.fit(*sides)
    except ValueError as error:
        raise NoExiste(str(error)) from None


def _no_rule(_: Deduction) -> None:
    raise NotDeduced


def _shown(value: Any) -> object:
    return listed(value) if isinstance(value, (list, tuple)) else shown(value)
