"""The worked discussion of diagonalisability: roots that meet or are not real, and eigenspaces."""

from collections.abc import Iterator
from functools import partial, reduce
from itertools import combinations
from operator import mul

import sympy

from nacal.algebra.polynomial import Polynomial, Power
from nacal.algebra.rings import divisors_of
from nacal.course.characteristic import shifted_determinant
from nacal.course.minors import determinant_page, is_plainly_triangular
from nacal.course.ruffini import PLUS_OR_MINUS, factored, factoring_page, quadratic_page
from nacal.course.wording import enumerated
from nacal.engine.steps import transposed
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import I
from nacal.parameters.multiplicities import (
    Multiplicities,
    Repeated,
    SpectralStudy,
    discriminant,
    meeting,
    sturm,
)
from nacal.parameters.rouche import A, pivots_line, row_chain
from nacal.parameters.statements import (
    SIGNS,
    conditional,
    heading,
    rank_of,
    statement_piece,
    where_defined,
)
from nacal.parameters.zones import Zone, equations_used
from nacal.render.names import maths
from nacal.render.page import Page, words
from nacal.render.phrases import combination, equation, listed, raised
from nacal.render.pieces import EQUALS, MINUS, Fence, Formula, Line, Number, Piece, Row, Text, piece
from nacal.scalars.exact import to_sympy


def whole_page(study: SpectralStudy) -> Page:
    """The characteristic polynomial, the values at which its roots change, and each case."""
    study.space.budget.spent = 0  # the limit was for finding the cases, not for reading them
    page = Page().show(equation(A, inner.matrix(study.columns)))
    page.show(where_defined(divisors_of(study.entries)))
    if not study.is_symmetric:
        page.say(tr("The eigenvalues are the roots of the characteristic polynomial:"))
        page.show(_characteristic(study, study.everywhere, study.powers(study.everywhere)))
        page.show(_special_values(study))
    for index in range(len(study.cases)):
        if study.space.parameters:
            page.show("")
        page.show(case_page(study, index))
    return page


def case_page(study: SpectralStudy, index: int) -> Page:
    """The eigenvalues in each part of a case, and the rank behind each eigenspace in doubt."""
    zone, parts = study.cases[index]
    study.space.budget.spent = 0
    page = heading(zone.condition, index + 1) if study.space.parameters else Page()
    for part, finding in parts:
        if len(parts) > 1:
            page.show(conditional(part.condition))
        if part.variety != study.space.whole:
            page.show(equations_used(part)).show(_characteristic(study, part, finding.powers))
        if finding.unreal:
            page.show(_why_real_or_not(part, finding.unreal))
        elif finding.powers:
            page.show(_eigenvalues(study, part, finding.powers))
        for repeated in finding.repeated:
            page.show(_eigenspace(part, repeated))
        page.show(*_reason(study, part, finding))
    return page.show(verdict(parts[0][1].is_diagonalisable, study.real))


def reasons(study: SpectralStudy, index: int) -> Page:
    """A line for each part of a case."""
    page, parts = Page(), study.cases[index][1]
    for part, finding in parts:
        said = _reason(study, part, finding)
        if len(parts) > 1:
            page.show(*conditional(part.condition).lines, " ", _continuing(next(said)), *said)
        else:
            page.show(*said)
    return page


def verdict(is_diagonalisable: bool, real: bool) -> Page:
    """Whether it is diagonalisable."""
    if real:
        yes, no = (
            tr("{A} is diagonalisable over the reals."),
            tr("{A} is not diagonalisable over the reals."),
        )
    else:
        yes = tr("{A} is diagonalisable over the complex numbers.")
        no = tr("{A} is not diagonalisable over the complex numbers.")
    return Page().say(yes if is_diagonalisable else no, A=A)


def _continuing(sentence: object) -> Line:
    """A sentence with no capital, to follow a colon."""
    first, *rest = sentence.items if isinstance(sentence, Line) else [piece(sentence)]
    if isinstance(first, Text):
        first = Text(first.words[:1].lower() + first.words[1:])
    return Line(first, *rest)


def _reason(study: SpectralStudy, zone: Zone, finding: Multiplicities) -> Iterator[object]:
    if study.is_symmetric:
        yield tr("A real symmetric matrix is always diagonalisable, by the spectral theorem.")
    elif finding.unreal:
        yield words(
            tr("The factor {f} has roots that are not real."), f=_written(zone, finding.unreal)
        )
    elif not finding.repeated:
        yield (
            tr("Its eigenvalues are real and all different.")
            if study.real
            else tr("Its eigenvalues are all different.")
        )
    deciding = finding.repeated if finding.is_diagonalisable else finding.repeated[-1:]
    for k, repeated in enumerate(deciding):
        f, is_enough = repeated.power.prime, repeated.dimension == repeated.needed
        if f.degree > 1:
            sentence = tr(
                "The multiplicities of the roots of {f} add up to {needed}, and the dimensions of "
                "their eigenspaces to {dimension}."
            )
        elif is_enough:
            sentence = tr(
                "The eigenvalue {f} has multiplicity {needed}, which is the dimension of "
                "its eigenspace."
            )
        else:
            sentence = tr(
                "The eigenvalue {f} has multiplicity {needed}, but its eigenspace has "
                "dimension {dimension}."
            )
        name = _written(zone, f) if f.degree > 1 else _roots(zone, f)
        if k:
            yield " "
        yield words(sentence, f=name, needed=repeated.needed, dimension=repeated.dimension)


def _characteristic(study: SpectralStudy, zone: Zone, powers: list[Power]) -> Page:
    x, n = _variable(zone), len(study.rows)
    columns = transposed([list(map(zone.written, row)) for row in zone.entered(study.rows)])
    product = factored(powers, x)
    if n % 2:  # the factors are monic
        is_sum = len(powers) == powers[0].times == 1
        product = Row(Formula("-"), Fence("(", product.parts(), ")") if is_sum else product)
    page = Page().show(equation(*shifted_determinant(columns, x, sign=-1), product))
    page.because(partial(determinant_page, inner.matrix(columns) - x * I(n)))
    if not is_plainly_triangular(columns) and sum(power.times for power in powers) > 1:
        page.because(partial(_factoring, powers, x))
    return page


def _factoring(powers: list[Power], x: sympy.Symbol) -> Page:
    whole = reduce(mul, (power.expanded() for power in powers))
    return factoring_page(whole, powers, x)


def _special_values(study: SpectralStudy) -> Page:
    """Where a factor has a repeated root or one that is not real, and where two share a root."""
    zone, page = study.everywhere, Page()
    factors = [power.prime for power in study.powers(zone)]

    def say(sentence: str, part: Zone, **items: object) -> None:
        if part.condition not in (sympy.true, sympy.false):
            page.say(sentence, condition=statement_piece(part.condition), **items)

    for f in (f for f in factors if f.degree > 1):
        value = discriminant(zone, f)
        if study.space.parameters_in(value.above, value.below):
            page.show(_discriminant_line(zone, f, zone.written(value)))
            say(
                tr("It is zero, and a root is repeated, if {condition}."),
                zone.where(value.above, {0}),
            )
            if study.real:
                negative = zone.where(value.above * value.below, {-1})
                say(tr("It is negative, and some roots are not real, if {condition}."), negative)
    for f, g in combinations(factors, 2):
        shared = zone.where(meeting(zone, f, g).above, {0})
        if f.degree == g.degree == 1:
            sentence = tr("The eigenvalues {f} and {g} are equal if {condition}.")
            say(sentence, shared, f=_roots(zone, f), g=_roots(zone, g))
        else:
            sentence = tr("The factors {f} and {g} share a root if {condition}.")
            say(sentence, shared, f=_written(zone, f), g=_written(zone, g))
    return page


def _discriminant_line(zone: Zone, f: Polynomial, value: object) -> Page:
    return Page().say(tr("The discriminant of {f} is {value}."), f=_written(zone, f), value=value)


def _why_real_or_not(zone: Zone, f: Polynomial) -> Page:
    """Up to degree 3 a positive discriminant shows that the roots are real."""
    value = discriminant(zone, f)
    is_negative = zone.signs_of(value) == {-1}
    if is_negative or f.degree <= 3:
        sign = SIGNS["<" if is_negative else ">"]
        return _discriminant_line(zone, f, Row(zone.written(value), sign, 0))
    leading = sturm(zone, f)
    if zone.signs_of(leading[-1]) == {1}:
        sentence = tr(
            "The Sturm sequence of {f} has leading coefficients {values}, all positive here."
        )
    else:
        sentence = tr(
            "The Sturm sequence of {f} starts with leading coefficients {values}, and the last "
            "is not positive here."
        )
    return Page().say(sentence, f=_written(zone, f), values=listed(map(zone.written, leading)))


def _eigenvalues(study: SpectralStudy, zone: Zone, powers: list[Power]) -> Page:
    page = Page()
    for f in (power.prime for power in powers if study.real and power.prime.degree > 1):
        page.show(_why_real_or_not(zone, f))
    values = (
        words(tr("{value} (multiplicity {times})"), value=_roots(zone, p.prime), times=p.times)
        if p.times > 1
        else _roots(zone, p.prime)
        for p in powers
    )
    page.say(tr("The eigenvalues are {values}."), values=enumerated(values))
    for f in (power.prime for power in powers if power.prime.degree == 2):
        page.because(partial(quadratic_page, f, _variable(zone)))
    return page


def _eigenspace(zone: Zone, repeated: Repeated) -> Page:
    f, reduction = repeated.power.prime, repeated.reduction
    n, rank = reduction.width, len(reduction.pivots)
    matrix = _written(zone, f, A, maths("I"))
    name = matrix if len(matrix.items) == 1 else Fence("(", matrix.items, ")")
    sentence = (
        tr("The eigenspace of {f} is the null space of {matrix}:")
        if f.degree == 1
        else tr("The eigenspaces of {f} add up to the null space of {matrix}:")
    )
    page = Page().say(sentence, f=_roots(zone, f), matrix=matrix)
    page.show(row_chain(reduction, A)).show(pivots_line(reduction))
    return page.say(
        tr("As {rank}, its dimension is {dimension}."),
        rank=rank_of(name, rank),
        dimension=Row(n, MINUS, rank, EQUALS, n - rank),
    )


def _roots(zone: Zone, f: Polynomial) -> Piece:
    if f.degree == 1:
        return Number(zone.written(-f.coefficients[1]))
    if f.degree > 2:
        return words(tr("the roots of {f}"), f=_written(zone, f))
    field = zone.field
    middle = zone.written(field.divide(f.coefficients[1], field.enter(-2)))
    radicand = zone.written(field.divide(discriminant(zone, f), field.enter(4)))
    root = sympy.sqrt(sympy.factor_terms(to_sympy(radicand)))
    return Row(middle, PLUS_OR_MINUS, root) if middle != 0 else Row(Formula(r"\pm ", "+-"), root)


def _written(zone: Zone, f: Polynomial, x: Piece | None = None, one: Piece | None = None) -> Row:
    """A polynomial from its leading term down, in the variable or in `x` and its unit `one`."""
    x = x or Number(_variable(zone))
    names = [*(raised(x, k) for k in range(f.degree, 0, -1)), one]
    return combination(zip(map(zone.written, f.coefficients), names, strict=True))


def _variable(zone: Zone) -> sympy.Symbol:
    taken = {
        s.name.replace("lamda", "lambda").replace("λ", "lambda") for s in zone.space.parameters
    }
    return sympy.Symbol(next(name for name in ["lambda", *"txszuvwyrpqnm"] if name not in taken))
