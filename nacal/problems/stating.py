"""The facts in force at a line of a problem: which they are, and that they can all hold."""

from dataclasses import replace

import sympy

from nacal.facts.knowledge import Knowledge
from nacal.facts.letters import Contradiction, Fact, entries
from nacal.formulas.tree import Node, number
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.problems.evaluation import Evaluation
from nacal.problems.facts import Letters, is_call
from nacal.problems.findings import finding
from nacal.problems.scope import Scope
from nacal.problems.statement import Statement
from nacal.problems.unknowns import listed_values
from nacal.readers.tree import Tree


def letters_of(statement: Statement, scope: Scope) -> set[str]:
    """The matrices that a statement speaks of, and that have no value."""
    own = set(statement.names)
    named = statement.mentions() | own if statement.kind == "fact" else statement.mentions() - own
    named -= {*_marks(statement), *scope.definitions, *scope.numbers}
    return {x for x in named if x[0].isupper() and x[0] not in "IO"}


def _marks(statement: Statement) -> set[str]:
    """T, if all it does is transpose."""
    trees = statement.nodes()
    powers = sum(x.kind == "power" and x.parts[1].bare.is_name("T") for x in trees)
    return {"T"} if 0 < powers == sum(x.kind == "name" and x.text == "T" for x in trees) else set()


def subjects(scope: Scope) -> set[str]:
    """The letters of all the facts so far."""
    return {name for fact in scope.facts for name in letters_of(fact, scope)}


def as_fact(statement: Statement, scope: Scope) -> Statement | None:
    """``A = 2B`` or ``A(1, 0) = (2, 1)`` as the equation that it is, if facts speak of A."""
    if statement.kind not in ("question", "image") or not set(statement.names) & subjects(scope):
        return None
    span, last = statement.span, statement.trees[-1]
    left = Tree("name", span._replace(end=span.start + 1), statement.names[0])
    if statement.kind == "image":
        given = statement.trees[0]
        left = Tree("product", left.span.to(given.span), "", (left, given), ("", ""))
    said = Tree("relation", span, "", (left, last), ("", "="))
    return Statement("fact", statement.line, span, conditions=(said,))


def checked(statement: Statement, evaluation: Evaluation) -> Scope:
    """The scope after a fact or some data, unless the facts can no longer all hold.

    A parameter for which the facts leave one value gets that value.
    """
    scope = evaluation.scope
    if statement.kind == "fact" and not statement.names and not letters_of(statement, scope):
        is_determinant = any(
            x.kind == "bars" or is_call(x, "determinante") for x in statement.expressions()
        )
        free = {s for x in statement.expressions() for s in _parameters_in(x, evaluation)}
        if not (is_determinant and len(free) > 1):
            found = finding(statement.conditions, evaluation, ())
            if not found.is_met:
                hint = tr("To check this, end it with ?; to solve it, write: m such that ...")
                raise Contradiction(f"{Contradiction()} {hint}")
            values = [{}] if found.condition is sympy.true else listed_values(found.condition)
            if values is not None and len(values) == 1:
                numbers = {s.name: x for s, x in values[0].items()}
                return replace(scope, facts=scope.facts[:-1]).at(numbers)
    known = knowledge(Letters(evaluation, scope.facts))
    scope.memory.sorts |= dict.fromkeys(subjects(scope), "matrix")
    return scope.at(known.numbers.parameters())


def _parameters_in(tree: Tree, evaluation: Evaluation) -> set[sympy.Symbol]:
    """Those of the matrices in an expression."""
    leaves = (
        x for x in tree.walk() if x.kind == "table" or x.is_name(*evaluation.scope.definitions)
    )
    values = (evaluation.thing(x).value for x in leaves)
    return {s for x in values if isinstance(x, Matrix) for s in entries(x).free_symbols}


def knowledge(reader: Letters) -> Knowledge:
    """What the facts so far come to."""
    facts = [x for statement in reader.evaluation.scope.facts for x in reader.facts(statement)]
    known = Knowledge(reader.data, facts)
    for M, nullity in reader.nullities:
        if not isinstance(columns := known.shapes.size(M)[1], int):
            raise ValueError(tr("Give the size of the matrix first, as in A: 3x4."))
        if nullity > columns:
            raise Contradiction
        facts.append(Fact("=", Node("rg", (M,)), number(columns - nullity)))
    known = Knowledge(reader.data, facts) if reader.nullities else known
    known.nullities = dict(reader.nullities)
    return known


def narrowed(statement: Statement, scope: Scope) -> Scope:
    """With only the facts that share a name with a statement, directly or through others."""
    definitions = [x.statement for x in scope.definitions.values()]

    def names_in(said: Statement) -> set[str]:
        """Its own, and those of the data that it names, such as their parameters."""
        names = {*said.mentions(), *said.names}
        for definition in definitions[::-1]:
            names |= definition.mentions() if names & set(definition.names) else set()
        return names - {"I", "O", "t"} - _marks(said)

    reached, facts = names_in(statement), [(x, names_in(x)) for x in scope.facts]
    for _, names in facts * len(facts):
        reached |= names if reached & names else set()
    return replace(scope, facts=tuple(x for x, names in facts if reached & names))
