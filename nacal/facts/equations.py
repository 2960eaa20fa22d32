"""Equations in letters, solved for a matrix or for some numbers."""

from collections.abc import Sequence
from typing import Any

import sympy

from nacal.facts.answers import InLetters, inverted, size_piece
from nacal.facts.deduction import Deduction
from nacal.facts.letters import NotDeduced, named, resized
from nacal.facts.terms import added, difference, node_of, plain_roots
from nacal.formulas.isolating import transposed
from nacal.formulas.rules import flat
from nacal.formulas.tree import Equation, Node, inverse, negative, number, product
from nacal.language import tr
from nacal.render.phrases import equation, listed


def solved_for(names: Sequence[str], equations: Sequence[Equation], work: Deduction) -> InLetters:
    """The unknowns of linear matrix equations, as formulas in the other letters."""
    if names[1:] or equations[1:]:
        return _by_reduction(names, equations, work)
    [name], [sides], page = names, equations, work.page
    unknown = named(name)
    taken = inverted(difference(*sides), work)
    found = work.known.isolated(sides, name)
    flipped = (transposed(sides[0]), transposed(sides[1]))
    if not found and (found := work.known.isolated(flipped, name)):
        page.say(tr("Transpose both sides."))
    if not found:
        message = tr(
            "{X} cannot be taken out as a common factor, so its entries are needed.", X=unknown
        )
        raise NotDeduced(message)
    M, N, C = found
    if None not in (lengths := work.known.shapes.size(unknown)):
        page.say(
            tr("For the sizes to fit, {X} must be {size}."), X=unknown, size=size_piece(*lengths)
        )
    gathered = equation(product(filter(None, [M, unknown, N])), C)
    if gathered.latex() != equation(*sides).latex():
        sentence = tr("Gather the terms in {X}, and take it out on its own side:")
        page.say(sentence, X=unknown).show(gathered)
    if M and M.is_matrix and not N and list(work.aside().terms(M)) == [()]:
        M = number(work.terms(M)[()])
        page.show(equation(product([M, unknown]), C))
    if M and not M.is_matrix:
        form = Node("/", (C, M))
        if not work.known.numbers.is_nonzero(work.scalar(M)):
            page.say(tr("This holds if {k} is not 0."), k=M)
    else:
        size = negative(C) if C.op == "-" else C
        form = product(filter(None, [M and inverse(M), size, N and inverse(N)]))
        form = negative(form) if C.op == "-" else form
        taken += inverted(form, work)
        for factor, sentence in (
            (M, tr("Multiply on the left by {inverse}.")),
            (N, tr("Multiply on the right by {inverse}.")),
        ):
            if factor:
                page.say(sentence, inverse=inverse(factor))
    page.show(equation(unknown, form := flat(form)))
    simpler = (trial := work.aside()).matrix(form)
    if _bulk(simpler) < _bulk(form):
        page.show(trial.page)
        form = simpler
    return InLetters({name: resized(form)}, taken)


def roots_of(name: str, sides: Equation, work: Deduction) -> list[sympy.Expr]:
    """The real values of a parameter at which two scalar formulas are equal."""
    x, (left, right) = sympy.Symbol(name), map(work.scalar, sides)
    p = sympy.expand(left - right)
    is_tied = any(zero.has(x) for zero, _ in work.known.numbers.equations)
    if is_tied or p.free_symbols != {x} or not p.is_polynomial(x):
        raise NotDeduced
    roots = plain_roots(p, x)
    if sum(roots.values()) < sympy.degree(p, x) or any(y.is_real is None for y in roots):
        raise NotDeduced
    work.page.show(equation(left, right))
    return [y for y in roots if y.is_real]


def coefficients(names: Sequence[str], sides: Equation, work: Deduction) -> dict[sympy.Symbol, Any]:
    """The numbers with which two matrix formulas have the same terms, as in A^5 = aA + bI."""
    left, right = map(work.matrix, sides)
    terms, unknowns = work.aside().terms(difference(left, right)), sympy.symbols(list(names))
    zeros = list(terms.values())
    is_linear = all(x.is_polynomial() and sympy.total_degree(x, *unknowns) < 2 for x in zeros)
    is_plain = is_linear and all(x.free_symbols <= set(unknowns) for x in zeros)
    found = list(sympy.linsolve(zeros, unknowns)) if is_plain else []
    if not found or any(x.free_symbols for x in found[0]):
        raise NotDeduced
    sentence = tr(
        "Compare the coefficients in {line}. No other values work if {terms} are independent."
    )
    matrices = listed(node_of({word: sympy.S.One}) for word in terms)
    work.page.say(sentence, line=equation(left, right), terms=matrices)
    return dict(zip(unknowns, found[0], strict=True))


def _by_reduction(
    names: Sequence[str], equations: Sequence[Equation], work: Deduction
) -> InLetters:
    """Equations in which only numbers multiply the unknowns."""
    words = [(named(name),) for name in names]
    rows = [work.aside().terms(difference(*sides)) for sides in equations]
    rests = [{w: -c for w, c in row.items() if w not in words} for row in rows]
    table = sympy.Matrix([[row.get(w, 0) for w in words] for row in rows])
    is_plain = not any(x.holds(names) for rest in rests for word in rest for x in word)
    if not (is_plain and table.is_square and table.det().is_nonzero):
        raise NotDeduced(tr("In letters, only numbers may multiply several unknowns."))
    formulas = {}
    for name, shares in zip(names, table.inv().tolist(), strict=True):
        pairs = zip(shares, rests, strict=True)
        formulas[name] = node_of(added((w, k * c) for k, rest in pairs for w, c in rest.items()))
        line = equation(named(name), formulas[name])
        sentence = tr("Multiply the equations by {shares}, and add them: {line}.")
        work.page.say(sentence, shares=listed(map(number, shares)), line=line)
    return InLetters(formulas)


def _bulk(node: Node) -> tuple[bool, int]:
    """A formula with no inverse is simpler than any that has one."""
    ops = [x.op for x in node.walk()]
    return "inv" in ops, len(ops)
