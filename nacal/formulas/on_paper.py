"""The unknown isolated with inverses, or several unknowns by reduction or substitution."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import sympy

from nacal.course.adjugate import regular_page
from nacal.course.minors import determinant_page
from nacal.formulas.isolating import Collector, Term, common_factors, joined, merged, transposed
from nacal.formulas.question import Answer, Question
from nacal.formulas.steps import operations_page
from nacal.formulas.tree import Equation, Node, inverse, number, product
from nacal.formulas.values import Values
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.render.names import indexed
from nacal.render.page import Page
from nacal.render.phrases import combination, equation, listed, side_by_side
from nacal.scalars.assumptions import Assumptions, assume, gathering

#: With more unknowns, the formulas outgrow the system of the entries.
_MOST_ELIMINATED = 3
_Sides = tuple[list[Term], list[Term]]


class _Isolation(NamedTuple):
    """M X N = C gives X = M⁻¹ C N⁻¹; and so for the transpose of X.

    Its lines are the equation collected, factored, isolated, and transposed if need be.
    """

    lines: list[Equation]
    M: Node | None
    N: Node | None

    @property
    def inverted(self) -> list[Node]:
        return [factor for factor in (self.M, self.N) if factor and factor.is_matrix]


class _Stage(NamedTuple):
    """An unknown isolated in one equation, and what the others become when it is put in them."""

    source: Equation
    isolation: _Isolation
    left: list[Equation]


def on_paper(question: Question) -> Answer | None:
    """The one solution as a formula in the data, if it can be written as one."""
    names = question.unknowns
    nodes = (node for sides in question.equations for side in sides for node in side.walk())
    if len(question.equations) != len(names) or any(x.op == "tr" and x.holds(names) for x in nodes):
        return None
    if not all(left.is_matrix for left, _ in question.equations):
        return None
    collected = list(map(Collector(names, question.values.__getitem__).sides, question.equations))
    if not all(terms for terms, _ in collected):
        return None
    if len(names) == 1:
        return _isolated(question, *collected[0])
    return _reduced(question, collected) or _eliminated(question)


def _isolated(question: Question, terms: list[Term], known: list[Term]) -> Answer | None:
    found = _isolation(question, question.values, terms, known)
    if not isinstance(found, _Isolation):
        question.obstacle = found
        return None
    point = [question.values[found.lines[-1][1]].copy()]
    stages = [_Stage(question.equations[0], found, [])]
    return question.solutions(point), partial(_stages_page, question, question.values, stages)


def _isolation(
    question: Question, values: Values, terms: list[Term], rest: list[Term]
) -> _Isolation | Node | None:
    """How to leave the unknown of some terms alone; or else the matrix in the way, if one is."""
    X = terms[0].unknown
    assert X is not None
    m, n = question.unknowns[_name_of(terms[0])][:: -1 if X.op == "'" else 1]
    if (factors := common_factors(terms, m, n)) is None:
        return None
    for factor in filter(None, factors):
        A = values[factor] if factor.is_matrix else Matrix([[values[factor]]], values.modulus)
        if not A.es_cuadrada() or A.det() == 0:
            return factor if factor.is_matrix else None
    M, N = factors
    C = joined(rest, Node("O", size=(m, n)))
    kept = None if C.op == "I" and (N or (M and M.is_matrix)) else C
    formula = product(filter(None, [M and _undoing(M, values), kept, N and inverse(N)]))
    solved = (transposed(X), transposed(formula)) if X.op == "'" else (X, formula)
    lines = [(joined(terms, C), C), (product(filter(None, [M, X, N])), C), (X, formula), solved]
    return _Isolation(lines, M, N)


def _name_of(term: Term) -> str:
    """The name of its unknown, which may be transposed."""
    assert term.unknown is not None
    return term.unknown.name or term.unknown.args[0].name


def _eliminated(question: Question) -> Answer | None:
    """Isolate an unknown in one equation and put it in the others, until one is left."""
    if len(question.unknowns) > _MOST_ELIMINATED:
        return None
    values = Values(dict(question.values.matrices), question.values.modulus)
    values.update(question.values)
    stages: list[_Stage] = []
    with gathering(assumed := Assumptions()):  # which nothing needs, if this way fails
        while equations := stages[-1].left if stages else question.equations:
            if not (options := list(_options(question, values, equations))):
                return None
            k, found = min(options, key=lambda option: _cost(option[1], values))
            others = equations[:k] + equations[k + 1 :]
            left = [(_put(a, *found.lines[-1]), _put(b, *found.lines[-1])) for a, b in others]
            stages.append(_Stage(equations[k], found, left))
        solved = {}
        for X, formula in (stage.isolation.lines[-1] for stage in reversed(stages)):
            solved[X.name] = values[X] = values[formula].copy()
    assume(assumed)
    point = [solved[name] for name in question.unknowns]
    return question.solutions(point), partial(_stages_page, question, values, stages)


def _options(
    question: Question, values: Values, equations: list[Equation]
) -> Iterator[tuple[int, _Isolation]]:
    """Each way to isolate an unknown, with the number of its equation."""
    collector = Collector(question.unknowns, values.__getitem__)
    for k, sides in enumerate(equations):
        unknown, known = collector.sides(sides)
        for name in question.unknowns:
            own = collector.opened([t for t in unknown if _name_of(t) == name])
            others = [t.scaled(-1) for t in unknown if _name_of(t) != name]
            rest = collector.opened(known) + others
            if all(t.scalar.could_extract_minus_sign() for t in own):
                own, rest = ([t.scaled(-1) for t in side] for side in (own, rest))
            if own and isinstance(found := _isolation(question, values, own, rest), _Isolation):
                yield k, found


def _cost(found: _Isolation, values: Values) -> tuple[int, ...]:
    """Best is to divide by no parameter, then to invert no matrix, then to keep X for the last."""
    divisors = [values[x].det() if x.is_matrix else values[x] for x in (found.M, found.N) if x]
    X, formula = found.lines[-1]
    length = len(list(formula.walk()))
    return sum(not x.is_number for x in divisors), len(found.inverted), X.name == "X", length


def _put(node: Node, X: Node, formula: Node) -> Node:
    return formula if node == X else node.mapped(lambda x: _put(x, X, formula))


def _undoing(factor: Node, values: Values) -> Node:
    """The inverse of a matrix, or the value of that of a scalar."""
    return inverse(factor) if factor.is_matrix else number(values[inverse(factor)])


def _stages_page(question: Question, values: Values, stages: list[_Stage]) -> Page:
    page, done = question.page(), set[Node]()
    for source, found, left in stages:
        X = found.lines[-1][0]
        if left:
            page.say(tr("Isolate {X} in {equation}."), X=X, equation=equation(*source))
        page.show(_isolating_page(source, found, values, done))
        done |= {node for factor in found.inverted for node in factor.walk()}
        if left:
            page.say(tr("Substitute it in what is left of the system:"))
        for sides in left:
            page.show(equation(*sides))
    formulas = [stage.isolation.lines[-1] for stage in reversed(stages)]
    return _worked_out(page, values, formulas, done)


def _isolating_page(source: Equation, found: _Isolation, values: Values, done: set[Node]) -> Page:
    page, ((collected, factored, isolated, (X, formula)), M, N) = Page(), found
    if _text(collected) != _text(source):
        page.say(tr("Keep the terms with {X} on the left, and move the others to the right:"), X=X)
        page.show(equation(*collected))
    if _text(factored) != _text(collected) and collected[0].op == "+":
        page.say(tr("Take out the common factor, with each matrix on its own side:"))
        page.show(equation(*factored))
    page.show(operations_page(values, found.inverted, done))
    for factor in dict.fromkeys(found.inverted):
        page.show(regular_page(factor, Node("det", (factor,)), values[factor].det()))
        page.because(partial(determinant_page, values[factor]))
    if M and N:
        sentence = tr("Multiply by {M} on the left and by {N} on the right:")
        page.say(sentence, M=inverse(M), N=inverse(N))
    elif N:
        page.say(tr("Multiply by {N} on the right:"), N=inverse(N))
    elif M:
        sentence = tr("Multiply by {M} on the left:") if M.is_matrix else tr("Multiply by {M}:")
        page.say(sentence, M=_undoing(M, values))
    if M or N:
        page.show(equation(*isolated))
    if isolated[0] != X:
        page.say(tr("Transpose both sides:")).show(equation(X, formula))
    return page


def _reduced(question: Question, collected: list[_Sides]) -> Answer | None:
    """If only scalars multiply the unknowns, a combination of the equations leaves each alone."""
    unknowns, values = [Node("name", name=name) for name in question.unknowns], question.values
    if any(t.factors not in [(X,) for X in unknowns] for terms, _ in collected for t in terms):
        return None
    scalars = [{term.unknown: term.scalar for term in terms} for terms, _ in collected]
    K = Matrix([[found.get(X, 0) for X in unknowns] for found in scalars], values.modulus)
    if K.det() == 0:
        return None
    ways, formulas = [], []
    for X, size, row in zip(unknowns, question.unknowns.values(), ~(K**-1), strict=True):
        scale = sympy.lcm_list([sympy.denom(weight) for weight in row])
        weights = list(scale * row)
        if all(w.could_extract_minus_sign() for w in weights if w != 0):
            scale, weights = -scale, [-w for w in weights]
        pairs = zip(weights, collected, strict=True)
        C = joined(
            merged(t.scaled(w) for w, (_, known) in pairs for t in known), Node("O", size=size)
        )
        ways.append((weights, (joined([Term(scale, unknown=X)], C), C)))
        formulas.append((X, C if scale == 1 else product([number(1 / scale), C])))
    point = [values[formula].copy() for _, formula in formulas]
    return question.solutions(point), partial(_reduction_page, question, ways, formulas)


def _reduction_page(
    question: Question, ways: list[tuple[list[sympy.Expr], Equation]], formulas: list[Equation]
) -> Page:
    page = question.page()
    names = [indexed("E", k) for k in range(1, len(ways) + 1)]
    page.say(
        tr("Call the equations {names}, and combine them to leave one unknown at a time."),
        names=listed(names),
    )
    for (weights, reduced), formula in zip(ways, formulas, strict=True):
        values = {
            "combination": combination(zip(weights, names, strict=True)),
            "reduced": equation(*reduced),
        }
        if _text(reduced) == _text(formula):
            page.say(tr("{combination} gives {reduced}."), **values)
        else:
            page.say(
                tr("{combination} gives {reduced}, so {formula}."),
                formula=equation(*formula),
                **values,
            )
    return _worked_out(page, question.values, formulas, set())


def _worked_out(page: Page, values: Values, formulas: list[Equation], done: set[Node]) -> Page:
    steps, nodes = Page(), [node for _, formula in formulas for node in formula.walk()]
    for X, formula in formulas:
        steps.show(operations_page(values, [formula], done))
        done = done | set(formula.walk())
        if X in nodes:  # a later one needs it
            steps.show(equation(X, values[formula]))
    if steps.lines:
        page.say(tr("Work it out:")).show(steps)
    page.say(tr("The solution:"))
    in_order = sorted(formulas, key=lambda pair: pair[0].name)
    return page.show(side_by_side(*(equation(X, values[formula]) for X, formula in in_order)))


def _text(sides: Equation) -> list[str]:
    return list(map(str, sides))
