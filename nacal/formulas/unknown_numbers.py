"""Matrix equations whose unknowns are numbers, as in A^2 = aA + bI or AB = BA."""

from collections.abc import Callable
from functools import partial

import sympy
from sympy.logic.boolalg import Boolean

from nacal.course.minors import determinant_page
from nacal.formulas.steps import operations_page
from nacal.formulas.substitution import Family, OutOfReachError, Substitution, numerator
from nacal.formulas.tree import Equation
from nacal.formulas.values import Values, entries_of
from nacal.language import tr
from nacal.notation.work import Worked, refusal, worked
from nacal.parameters.statements import statement_piece
from nacal.render.page import Page, words
from nacal.render.phrases import braced, equation, listed
from nacal.render.pieces import EMPTY_SET
from nacal.scalars.assumptions import unconditionally

MOST_UNKNOWN_NUMBERS = 12


class NumberSolutions(Worked):
    """The result of `despeja` when the unknowns are numbers. It is false if there is no solution.

    Attributes
    ----------
    incognitas
        The unknowns, in alphabetical order.
    valores
        A dictionary for each solution or family of solutions. An unknown that is left out is free.
    condiciones
        For each of them, what its free unknowns must satisfy.
    """

    def __init__(self, unknowns: list[sympy.Symbol], families: list[Family]) -> None:
        self.incognitas = unknowns
        self.valores = [{x: f.values[x] for x in unknowns if x in f.values} for f in families]
        self.condiciones = list(map(_condition, families))

    def __bool__(self) -> bool:
        return bool(self.valores)

    def __repr__(self) -> str:
        return self._piece().plain()

    def _piece(self) -> Page:
        page = Page()
        for values, condition in zip(self.valores, self.condiciones, strict=True):
            line = listed(map(equation, values, values.values()))
            if free := [x for x in self.incognitas if x not in values]:
                sentence = tr("{solution}, for any {names}.")
                sentence = sentence if values else tr("It holds for any {names}.")
                line = words(sentence, solution=line, names=listed(free))
            page.show(line)
            wholes = condition.atoms(sympy.Contains)
            if (rest := condition.xreplace(dict.fromkeys(wholes, sympy.true))) is not sympy.true:
                page.say(tr("This needs {condition}."), condition=statement_piece(rest))
            for whole in sorted(wholes, key=str):
                page.say(tr("This needs {value} to be an integer."), value=whole.args[0])
        return page if self else page.say(tr("There is no real solution: {empty}"), empty=EMPTY_SET)


def numbers_in(equations: list[Equation], values: Values, rep: int) -> NumberSolutions:
    """The real values of the letters at which both sides are defined and equal."""
    with unconditionally():  # what the operations divide by is ruled out below, value by value
        sides = [(values[left], values[right]) for left, right in equations]
    entries = [x for value in values.values() for x in entries_of(value)]
    unknowns = sorted({s for x in entries for s in x.free_symbols}, key=str)
    _check(values, entries, unknowns)
    divisors = [x.as_numer_denom()[1] for x in entries] + [
        x for node in values if node.op == "/" for x in entries_of(values[node.args[1]])
    ]
    start = Family({}, [p for p in map(numerator, dict.fromkeys(divisors)) if not p.is_number])
    pairs = [pair for both in sides for pair in zip(*map(entries_of, both), strict=True)]
    pairs = [(left, right) for left, right in dict.fromkeys(pairs) if numerator(left - right) != 0]
    zeros = [left - right for left, right in pairs]
    opening = partial(_opening, equations, values, pairs)
    try:
        with unconditionally():
            solutions = NumberSolutions(unknowns, list(Substitution(unknowns).solve(zeros, start)))
    except OutOfReachError:
        message = tr("The entries give a system that is too hard to solve by substitution.")
        raise refusal(message, opening, rep, kind=ValueError) from None
    explain = partial(_explanation, opening, zeros, start, solutions)
    return worked(solutions, explain, rep, assumed=())


def _condition(family: Family) -> Boolean:
    apart = (sympy.Ne(q, 0) for p in family.nonzero for q, _ in sympy.factor_list(p)[1])
    wholes = (sympy.Contains(x, sympy.S.Integers, evaluate=False) for x in family.wholes())
    return sympy.And(*apart, *(c.canonical for c in family.signs()), *wholes)


def _check(values: Values, entries: list[sympy.Expr], unknowns: list[sympy.Symbol]) -> None:
    if not unknowns:
        raise ValueError(
            tr("There is no unknown: write a capital that is not given, such as X, or a parameter.")
        )
    enclosed = (y for x in entries for y in x.atoms(sympy.Abs, sympy.Pow) if y.free_symbols)
    if any(isinstance(y, sympy.Abs) or y.exp == sympy.S.Half for y in enclosed):
        raise ValueError(
            tr(
                "Here an absolute value or a root is solved only if it equals a number that is not "
                "negative. Otherwise ask for it in a problem: «{names} such that ...».",
                names=", ".join(map(str, unknowns)),
            )
        )
    # A rank, or a formula for a power, holds only at some values of the letters.
    is_generic = any(
        node.op == "rg" or (node.op == "^" and values[node.args[1]].free_symbols) for node in values
    )
    is_plain = all(x.is_rational_function(*unknowns) and not x.has(sympy.I) for x in entries)
    is_real = not any(x.is_complex and not x.is_real for x in unknowns)
    if values.modulus or is_generic or not (is_plain and is_real):
        raise ValueError(
            tr(
                "Unknown numbers are found only in real polynomials and their quotients, with no "
                "modulus, rank or unknown exponent. For a rank, use discute."
            )
        )
    if len(unknowns) > MOST_UNKNOWN_NUMBERS:
        raise ValueError(tr("The limit is {limit} unknown numbers.", limit=MOST_UNKNOWN_NUMBERS))


def _opening(
    equations: list[Equation], values: Values, pairs: list[tuple[sympy.Expr, sympy.Expr]]
) -> Page:
    page = Page()
    for sides in equations:
        page.show(equation(*sides))
    nodes = [side for sides in equations for side in sides]
    for node in (node for node in nodes if node.op == "det"):
        page.show(determinant_page(values[node.args[0]]))
    page.show(operations_page(values, nodes, done=[node for node in nodes if node.op == "det"]))
    if not pairs:
        return page.say(tr("Both sides are the same."))
    is_matrix = any(node.is_matrix for node in nodes)
    page.say(tr("Equate the two sides, entry by entry:") if is_matrix else tr("The equation is:"))
    return page.show(braced([equation(*pair) for pair in pairs]))


def _explanation(
    opening: Callable[[], Page], zeros: list[sympy.Expr], start: Family, found: NumberSolutions
) -> Page:
    steps = Substitution(found.incognitas)
    count = len(list(steps.solve(zeros, start)))
    page = opening()
    if start.nonzero:
        needed = sympy.And(*(sympy.Ne(p, 0) for p in start.nonzero))
        page.say(tr("This needs {condition}."), condition=statement_piece(needed))
    page.show(steps.page)
    if count:
        page.say(tr("The solution:") if count == 1 else tr("The solutions:"))
    return page.show(found)
