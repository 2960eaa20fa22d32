"""The worked classification of a quadratic form: Sylvester's minors, and Lagrange's squares."""

from collections.abc import Sequence
from functools import partial

import sympy

from nacal.algebra.rings import divisors_of
from nacal.course.congruence import Signature
from nacal.course.minors import bars, determinant_page
from nacal.language import tr
from nacal.notation import inner
from nacal.parameters.lagrange import Completion, FormStudy, Square
from nacal.parameters.polynomials import Variables
from nacal.parameters.statements import SIGNS, conditional, heading, statement_piece, where_defined
from nacal.parameters.zones import Zone, equations_used
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import THIN, combination, equation, flat_vector, listed, raised
from nacal.render.pieces import (
    EQUALS,
    MINUS,
    PLUS,
    Fence,
    Formula,
    Line,
    Number,
    Piece,
    Row,
    factor,
    separated,
)
from nacal.scalars.exact import Scalar, to_sympy
from nacal.scalars.fields import Lines
from nacal.scalars.tower import Quotient

_Q = Formula("q")
_RELATIONS = {1: ">", 0: "==", -1: "<"}

Terms = list[tuple[Scalar, object]]


def whole_page(study: FormStudy, variables: Variables) -> Page:
    """The form, its matrix and its minors, and then each case."""
    everywhere, A = study.everywhere, inner.matrix(study.columns)
    study.space.budget.spent = 0  # the limit was for finding the cases, not for reading them
    terms = _terms(everywhere, everywhere.entered(study.rows), variables)
    page = Page().show(_equals(Row(_Q, flat_vector(variables)), terms))
    page.say(
        tr(
            "Its matrix has the coefficient of each square on the diagonal, and half "
            "that of each product off it:"
        )
    )
    page.show(equation(maths("A"), A)).show(where_defined(divisors_of(study.entries)))
    page.say(tr("Its leading principal minors are:"))
    for k, minor in enumerate(study.minors, 1):
        corner, value = list(range(1, k + 1)), study.space.scalar(minor)
        if k == 1:
            page.show(equation(_minor(k), value))
        else:
            page.show(equation(_minor(k), bars(corner | A | corner), value))
            page.because(partial(determinant_page, corner | A | corner))
    if study.space.parameters_in(study.minors[-1].above) and len(study.cases) > 1:
        singular = everywhere.where(study.minors[-1].above, {0}).condition
        if singular is not sympy.false:
            page.say(
                tr("The signature can change only where {equation}, that is, if {condition}."),
                equation=Row(_minor(A.n), EQUALS, 0),
                condition=statement_piece(singular),
            )
    for index in range(len(study.cases)):
        if study.space.parameters:
            page.show("")
        page.show(case_page(study, index, variables))
    return page


def case_page(study: FormStudy, index: int, variables: Variables) -> Page:
    """What the minors say in one case, and its squares step by step."""
    zone, signature, parts = study.cases[index]
    study.space.budget.spent = 0
    page = heading(zone.condition, index + 1) if study.space.parameters else Page()
    page.show(_sylvester(study, zone, signature))
    for part, stages in parts:
        if len(parts) > 1:
            page.show(conditional(part.condition))
        page.show(equations_used(part)).show(_lagrange(study, part, stages, variables))
    positive, negative, _ = signature
    sentence = tr(
        "The squares are of independent linear forms. Positive coefficients: {positive}; "
        "negative: {negative}; variables: {n}."
    )
    if positive or negative:
        page.say(sentence, positive=positive, negative=negative, n=len(variables))
    return page.show(verdict(signature))


def squares_page(study: FormStudy, index: int, variables: Variables) -> Page:
    """The sum of squares in one case."""
    page, parts = Page(), study.cases[index].parts
    for part, stages in parts:
        if len(parts) > 1:
            page.show(conditional(part.condition))
        page.show(_equals(_Q, _squares(part, stages, variables)))
    return page


def sum_of(zone: Zone, stages: Sequence[Completion], variables: Variables) -> sympy.Expr:
    """The squares as an expression."""

    def term(square: Square) -> sympy.Expr:
        c, *form = (to_sympy(zone.written(x)) for x in (square.coefficient, *square.form))
        return c * sympy.Add(*map(sympy.Mul, form, variables)) ** 2

    return sympy.Add(*(term(square) for stage in stages for square in stage.squares))


def verdict(signature: Signature) -> Page:
    """The type and the signature."""
    sentence = tr("The form is {kind}, with signature {signature}.")
    return Page().say(sentence, kind=kind(signature), signature=tuple(signature))


def kind(signature: Signature) -> str:
    """The type of a form, in the current language."""
    positive, negative, zero = signature
    if positive and negative:
        return tr("indefinite")
    if positive:
        return tr("positive semidefinite") if zero else tr("positive definite")
    if negative:
        return tr("negative semidefinite") if zero else tr("negative definite")
    return tr("identically zero")


def _sylvester(study: FormStudy, zone: Zone, signature: Signature) -> Page:
    """The criterion decides only when the determinant is not zero."""
    n, page = len(study.minors), Page()
    if signature.nulos:
        sentence = tr(
            "As {equation}, the form is not definite, and Sylvester's criterion says no more."
        )
        return page.say(sentence, equation=Row(_minor(n), EQUALS, 0))
    known = [_sign(zone, _minor(k), x) for k, x in enumerate(study.minors, 1)]
    if signature.positivos == n:
        sentence = tr(
            "Here {signs}. All are positive, so by Sylvester's criterion the form is "
            "positive definite."
        )
    elif signature.negativos == n:
        sentence = tr(
            "Here {signs}. The signs alternate, starting with a minus, so by Sylvester's "
            "criterion the form is negative definite."
        )
    else:
        sentence = tr(
            "Here {signs}. The determinant is not zero, and the minors are not all positive and "
            "do not alternate starting with a minus, so by Sylvester's criterion the form is "
            "indefinite."
        )
    return page.say(sentence, signs=listed(filter(None, known)))


def _sign(zone: Zone, name: object, x: Quotient) -> Piece | None:
    """The sign of `x`, if it has one all over the zone."""
    sign, *others = zone.signs_of(x)
    return None if others else Row(name, SIGNS[_RELATIONS[sign]], 0)


def _lagrange(study: FormStudy, zone: Zone, stages: list[Completion], variables: Variables) -> Page:
    terms = _terms(zone, zone.entered(study.rows), variables) if stages else []
    page, shown = Page(), _equals(_Q, terms)
    if zone.variety != study.space.whole or not stages:
        page.show(shown)
    for k, (way, places, squares, rest) in enumerate(stages, 1):
        line = _equals(_Q, _squares(zone, stages[:k], variables) + _terms(zone, rest, variables))
        if way == "square" and sum(map(bool, squares[0].form)) == 1:
            continue  # that square was complete
        x, y = (variables[i] for i in (places[0], places[-1]))
        if way == "square":
            page.say(tr("Complete the square in {x}:"), x=x)
            page.show(_completed(zone, squares[0], places[0], variables))
        elif way == "product":
            page.show(_product(zone, squares, x, y, variables))
        else:
            sentence = tr(
                "Write {y} as a new variable {shift}, complete the square in {x}, and put {y} back:"
            )
            page.say(sentence, x=x, y=y, shift=Row(PLUS if way == "sum" else MINUS, x))
        page.show(shown := line)
    if stages and shown.latex() != (line := _equals(_Q, _squares(zone, stages, variables))).latex():
        page.show(line)
    elif stages and len(page.lines) < 2:
        page.say(tr("The form is already a sum of squares."))
    coefficients = {zone.written(c): c for stage in stages for c, _ in stage.squares}
    signs = [_sign(zone, x, c) for x, c in coefficients.items() if to_sympy(x).free_symbols]
    if any(signs):
        page.say(tr("Here {signs}."), signs=listed(filter(None, signs)))
    return page


def _completed(zone: Zone, square: Square, i: int, variables: Variables) -> Line:
    """The terms in variable `i`, as a square less what that adds."""
    (c, form), x = square, variables[i]
    others = [zone.field.zero if j == i else m for j, m in enumerate(form)]
    terms: Terms = [(zone.written(c), raised(Number(x), 2))]
    for m, y in zip(others, variables, strict=True):
        terms.append(
            (zone.written((c + c) * m), Row(*separated(sorted([x, y], key=variables.index), THIN)))
        )
    if to_sympy(zone.written(next(filter(None, others)))).could_extract_minus_sign():
        others = [-m for m in others]  # the same square
    both = Completion("square", (i,), [square, Square(-c, others)], [])
    return _equals(_sum(terms), _squares(zone, [both], variables))


def _product(zone: Zone, squares: list[Square], x: object, y: object, variables: Variables) -> Page:
    (c, plus), (_, minus) = squares
    half = zone.field.divide(zone.field.one, zone.field.enter(2))
    u = _linear(zone, [half * (p + m) for p, m in zip(plus, minus, strict=True)], variables)
    v = _linear(zone, [half * (p - m) for p, m in zip(plus, minus, strict=True)], variables)
    product = combination([(zone.written(zone.field.enter(4) * c), Row(u, THIN, v))])
    return Page().say(
        tr(
            "There is no square of {y} to complete. The product {product} has all the terms in {x} "
            "and {y}, and {identity}:"
        ),
        x=x,
        y=y,
        product=product,
        identity=Formula("4FG=(F+G)^2-(F-G)^2", "4FG = (F + G)^2 - (F - G)^2"),
    )


def _linear(zone: Zone, form: list[Quotient], variables: Variables) -> Piece:
    """A linear form as a factor: in brackets, unless it is one variable."""
    terms = [(zone.written(c), x) for c, x in zip(form, variables, strict=True) if c]
    is_bare = len(terms) == 1 and terms[0][0] == 1
    return Number(terms[0][1]) if is_bare else Fence("(", combination(terms).items, ")")


def _squares(zone: Zone, stages: Sequence[Completion], variables: Variables) -> Terms:
    squares = (square for stage in stages for square in stage.squares)
    return [(zone.written(c), raised(_linear(zone, form, variables), 2)) for c, form in squares]


def _terms(zone: Zone, S: Lines, variables: Variables) -> Terms:
    """The polynomial of a symmetric matrix."""
    terms: Terms = []
    for i, x in enumerate(variables):
        terms.append((zone.written(S[i][i]), raised(Number(x), 2)))
        later = zip(S[i][i + 1 :], variables[i + 1 :], strict=True)
        terms += [(zone.written(c + c), Row(x, THIN, y)) for c, y in later]
    return terms


def _equals(name: Piece, terms: Terms) -> Line:
    return Line(Row(name, EQUALS), *_sum(terms).items)


def _sum(terms: Terms) -> Row:
    """A coefficient such as 2 - a² is added as it is, since its sign is what is discussed."""
    return combination(
        (1, Row(factor(c), THIN, x)) if to_sympy(c).is_Add else (c, x) for c, x in terms
    )


def _minor(k: int) -> Formula:
    return Formula(rf"\Delta_{{{k}}}", f"D{k}")
