"""The worked solution of a linear programme: its lines, its vertices and their values."""

from collections.abc import Callable
from functools import partial
from itertools import combinations
from string import ascii_uppercase

import sympy

from nacal.geometry.constraints import Constraint, Pair, Programme
from nacal.geometry.feasible import ORIGIN, Region, compared, crossing, intercept
from nacal.language import tr
from nacal.metric.reasons import solving_page
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.parameters.statements import SIGNS
from nacal.render.page import Page, words
from nacal.render.phrases import IMPLIES, braced, combination, equation, flat_vector, listed
from nacal.render.pieces import EQUALS, MINUS, PLUS, TIMES, Formula, Piece, Row, factor, piece
from nacal.render.tables import Array
from nacal.scalars.operations import tidy

_RELATIONS = SIGNS | {"≤": SIGNS["<="], "≥": SIGNS[">="], "=": EQUALS}


def written(programme: Programme, r: Constraint) -> Piece:
    """A constraint, as in x + 2y ≤ 14."""
    left = combination(zip((r.a, r.b), programme.variables, strict=True))
    return Row(left, _RELATIONS[r.relation], r.c)


def objective(programme: Programme) -> Piece:
    """f(x, y) = 3x + 4y."""
    terms = [*zip(programme.slopes, programme.variables, strict=True), (programme.constant, None)]
    return Row(equation(_at(programme), combination(terms)))


def statement_page(programme: Programme, sense: int) -> Page:
    """The programme as it was understood."""
    sentence = tr("Maximise {f}, subject to") if sense > 0 else tr("Minimise {f}, subject to")
    constraints = [written(programme, r) for r in programme.constraints]
    return Page().say(sentence, f=objective(programme)).show(braced(constraints))


def solution_page(programme: Programme, region: Region, best: Region, sense: int) -> Page:
    """All the work, where the objective has a bound."""
    page = statement_page(programme, sense).show(region_page(programme, region))
    if region.directions:
        page.say(
            tr("The objective does not grow that way, so it has an upper bound:")
            if sense > 0
            else tr("The objective does not fall that way, so it has a lower bound:")
        )
        for u in region.directions:
            change = _substituted(programme._replace(constant=sympy.S.Zero), u)
            page.say(tr("Each step {u} adds {change}."), u=flat_vector(u), change=change)
    page.say(
        tr("The best value is at a vertex, so work out the objective at each:")
        if region.has_vertices
        else tr("The objective is constant along each edge, so work it out at one point of each:")
    )
    names = ascii_uppercase if region.has_vertices else [""] * 2
    rows = [
        [Row(Formula(name), flat_vector(P)), _substituted(programme, P)]
        for name, P in zip(names, region.points, strict=False)
    ]
    heading = [flat_vector(programme.variables), _at(programme)]
    page.show(Array([heading, *rows], "", frozenset({1}), frozenset({1}), align="l"))
    return page.show(answer_page(programme, best, sense))


def refusal_page(
    programme: Programme, region: Region, sense: int, ending: Callable[[], Page]
) -> Page:
    """The work as far as it goes, and why it ends."""
    return statement_page(programme, sense).show(region_page(programme, region)).show(ending())


def answer_page(programme: Programme, best: Region, sense: int) -> Page:
    """The best value, and where it is taken."""
    value, (P, *others) = programme.value(best.points[0]), best.points
    what = tr("maximum") if sense > 0 else tr("minimum")
    if not best.meets(programme.constraints):
        sentence = tr(
            "There is no {what}: the objective comes as near as you like to {value}, but a strict "
            "inequality leaves out the points where it takes that value."
        )
        return Page().say(sentence, what=what, value=value)
    if others:
        where = words(tr("every point of the segment from {P} to {Q}"), P=P, Q=others[0])
    elif len(best.directions) == 1:
        sentence = tr("every point of the ray from {P} in the direction {u}")
        where = words(sentence, P=P, u=best.directions[0])
    elif best.directions:
        level = Constraint(*programme.slopes, "=", tidy(value - programme.constant))
        where = words(tr("every point of the line {line}"), line=written(programme, level))
    else:
        where = equation(flat_vector(programme.variables), P)
    page = Page().say(tr("The {what} is {value}, at {where}."), what=what, value=value, where=where)
    for end in best.points:
        if not all(r.holds(end) for r in programme.constraints):
            page.say(tr("A strict inequality leaves out the end {P}."), P=end)
    return page


def empty_page(programme: Programme, conflict: list[Constraint]) -> Page:
    """Why there is no region."""
    sentence = tr("The region is empty: no point satisfies {constraints} at once.")
    return Page().say(sentence, constraints=listed(written(programme, r) for r in conflict))


def unbounded_page(programme: Programme, region: Region, u: Pair, sense: int) -> Page:
    """A ray of the region along which the objective only gets better."""
    inside = (P for P in region.points if all(r.holds(P) for r in programme.constraints))
    P = next(inside, region.inner_point())
    t = next(t for t in sympy.symbols("t s r") if t not in programme.variables)
    start, step = programme.value(P), tidy(programme.value(u) - programme.constant)
    sentence = tr(
        "There is no {what}: the region holds {ray} for every {t}, and there the objective is "
        "{value}, which is unbounded."
    )
    return Page().say(
        sentence,
        what=tr("maximum") if sense > 0 else tr("minimum"),
        ray=Row(P, PLUS, t, u),
        t=Row(t, _RELATIONS["≥"], 0),
        value=combination([(start, None), (step, t)]),
    )


def region_page(programme: Programme, region: Region) -> Page:
    """The side of each constraint, and each vertex from its two lines."""
    page = Page().say(tr("Draw the line of each constraint, and keep the side that satisfies it."))
    for r in programme.constraints:
        page.show(_side(programme, r))
    if not region.meets(programme.constraints):
        return page
    if any(r != r.closed() for r in programme.constraints):
        page.say(tr("The line of a strict inequality borders the region, but is not part of it."))
    if region.has_vertices:
        page.say(tr("Each vertex of the region is where two of the lines cross:"))
        for name, P in zip(ascii_uppercase, region.points, strict=False):
            _show_vertex(page, programme, name, P)
    else:
        page.say(tr("All the lines are parallel, so the region has no vertex."))
    if not region.directions:
        return page.say(tr("The region is bounded."))
    sentence = tr("The region is unbounded: it goes on for ever along {u}.")
    return page.say(sentence, u=listed(region.directions))


def _side(programme: Programme, r: Constraint) -> Piece:
    P = intercept(r)
    if r.a == 0 or r.b == 0:
        course = words(tr("is horizontal") if r.a == 0 else tr("is vertical"))
    else:
        Q = (tidy(r.c / r.a), 0) if r.c != 0 else (abs(r.b), tidy(-r.a * abs(r.b) / r.b))
        course = words(tr("passes through {P} and {Q}"), P=P, Q=Q)
    one, zero = sympy.S.One, sympy.S.Zero
    test = next(T for T in (ORIGIN, (one, zero), (zero, one)) if r.side(T))
    if r.relation == "=":
        sentence = tr("{line} {course}; keep only the line.")
    elif r.holds(test):
        sentence = tr("{line} {course}; keep the side of {T}.")
    else:
        sentence = tr("{line} {course}; keep the side away from {T}.")
    return words(sentence, line=written(programme, r._replace(relation="=")), course=course, T=test)


def _show_vertex(page: Page, programme: Programme, name: str, P: Pair) -> None:
    through = [r._replace(relation="=") for r in programme.constraints if r.side(P) == 0]
    lines = next(pair for pair in combinations(through, 2) if crossing(*pair))
    system = braced([written(programme, r) for r in lines])
    page.show(system, IMPLIES, Row(equation(Formula(name), P)))
    A, b = Matrix([[r.a, r.b] for r in lines]), Vector([r.c for r in lines])
    page.because(partial(solving_page, A, b, list(map(piece, programme.variables))))


def _at(programme: Programme) -> Piece:
    return Row(sympy.Symbol(programme.name), flat_vector(programme.variables))


def _substituted(programme: Programme, P: Pair) -> Piece:
    """3·4 + 4·5 = 32."""
    terms: list[object] = []
    for c, x in (*zip(programme.slopes, P, strict=True), (programme.constant, None)):
        if side := compared(c, sympy.S.Zero):
            if terms:
                terms.append(PLUS if side > 0 else MINUS)
            elif side < 0:
                terms.append(Formula("-"))
            size = factor(side * c)
            terms += [size] if x is None else [size, TIMES, factor(x)]
    return Row(*terms, EQUALS, programme.value(P))
