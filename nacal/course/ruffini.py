"""How a polynomial is written, and how it is factored and solved by hand."""

import math

import sympy

from nacal.algebra.polynomial import Polynomial, Power
from nacal.algebra.radicals import quadratic_roots
from nacal.language import tr
from nacal.render.page import Page
from nacal.render.phrases import Over, Root, bracketed_power, combination, equation, listed, raised
from nacal.render.pieces import MINUS, TIMES, Fence, Formula, Piece, Row, factor, piece
from nacal.render.tables import Array
from nacal.scalars.exact import Scalar, are_rationals, to_sympy
from nacal.scalars.fields import Element
from nacal.settings import is_classic

PLUS_OR_MINUS = Formula(r"\pm ", " +- ")
_LARGEST_LISTED_NUMBER = 10**6
_MOST_CANDIDATES = 12


def spelled(f: Polynomial, x: sympy.Symbol) -> Piece:
    """A polynomial by descending powers, whatever its coefficients hold."""
    return spelled_out(f.scalars(), x)


def spelled_out(coefficients: list[Scalar], x: sympy.Symbol) -> Piece:
    """`spelled`, for the polynomial with these coefficients."""
    powers = (x**k if k else None for k in reversed(range(len(coefficients))))
    return combination(zip(coefficients, powers, strict=True))


def factored(powers: list[Power], x: sympy.Symbol) -> Piece:
    """A product of powers of polynomials."""
    if len(powers) == 1 and powers[0].times == 1:
        return spelled(powers[0].prime, x)
    if is_classic():  # x(x + 1), with the bare factor first
        powers = sorted(powers, key=lambda power: len(spelled(power.prime, x).parts()) > 1)
    bases = (spelled(power.prime, x) for power in powers)
    fenced = (Fence("(", b.parts(), ")") if len(b.parts()) > 1 else b for b in bases)
    return Row(*(raised(b, power.times) for b, power in zip(fenced, powers, strict=True)))


def both_ways(f: Polynomial, powers: list[Power], x: sympy.Symbol) -> list[Piece]:
    """A polynomial, and then its factorisation if that looks any different."""
    plain, product = spelled(f, x), factored(powers, x)
    return [plain, product] if powers and product.latex() != plain.latex() else [plain]


def factoring_page(f: Polynomial, powers: list[Power], x: sympy.Symbol) -> Page:
    """How the monic `f` comes to be the product of `powers`: a root at a time, to a quadratic."""
    page, field = Page(), f.field
    linear = (power for power in powers if power.prime.degree == 1)
    roots = [-power.prime.coefficients[1] for power in linear for _ in range(power.times)]
    zeros = sum(map(field.is_zero, roots))
    if 0 < zeros < f.degree:
        rest = Polynomial(field, f.coefficients[:-zeros])
        product = Row(x**zeros, Fence("(", spelled(rest, x).parts(), ")"))
        page.say(tr("Take out the common factor:")).show(equation(spelled(f, x), product))
        f = rest
    elif zeros:
        return page
    roots = sorted((r for r in roots if not field.is_zero(r)), key=field.size)
    last = 2 if field.modulus is None else 1
    has_candidates = f.degree > last and field.modulus is None and are_rationals(f.scalars())
    if has_candidates:
        _candidates(page, f, x)
    while roots and f.degree > last:
        f = _ruffini(page, f, roots.pop(0), x)
    if f.degree == last == 2:
        page.show(quadratic_page(f, x))
    elif f.degree > last:
        sentence = tr("{polynomial} has no root in the field of the entries.")
        if has_candidates:
            sentence = tr("None of them is a root of {polynomial}.")
        page.say(sentence, polynomial=spelled(f, x))
        _higher_factors(page, f, [power for power in powers if power.prime.degree > 1], x)
    return page


def quadratic_page(f: Polynomial, x: sympy.Symbol) -> Page:
    """The roots of a monic quadratic, by the formula."""
    field, (_, b, c) = f.field, f.coefficients
    four_c = Row(4, TIMES, 1, TIMES, factor(field.leave(c)))
    discriminant = Row(bracketed_power(to_sympy(field.leave(b)), 2), MINUS, four_c)
    radicands = (discriminant, piece(field.leave(b * b - field.enter(4) * c)))
    start = [field.leave(-b)] * (not field.is_zero(b))
    formulas = (Over(Row(*start, PLUS_OR_MINUS, Root(r)), 2) for r in radicands)
    page = Page().say(tr("Solve {quadratic} by the formula:"), quadratic=equation(spelled(f, x), 0))
    page.show(equation(x, *formulas))
    first, second = quadratic_roots(f.scalars())
    if first == second:
        return page.say(tr("The root {root} is double."), root=equation(x, first))
    return page.say(
        tr("The roots are {first} and {second}."),
        first=equation(x, first),
        second=equation(x, second),
    )


def _candidates(page: Page, f: Polynomial, x: sympy.Symbol) -> None:
    """The rational root theorem."""
    coefficients = list(map(to_sympy, f.scalars()))
    leading = math.lcm(*(c.q for c in coefficients))
    constant = abs(leading * coefficients[-1])
    if leading > 1:
        page.say(
            tr(
                "A rational root of {polynomial} is a divisor of {constant} over a divisor of "
                "{leading}."
            ),
            polynomial=spelled(f.scaled(f.field.enter(leading)), x),
            constant=constant,
            leading=leading,
        )
    elif constant > _LARGEST_LISTED_NUMBER or sympy.divisor_count(constant) > _MOST_CANDIDATES:
        page.say(
            tr("A rational root of {polynomial} is an integer that divides {constant}."),
            polynomial=spelled(f, x),
            constant=constant,
        )
    else:
        page.say(
            tr("A rational root of {polynomial} divides {constant}, so try {candidates}."),
            polynomial=spelled(f, x),
            constant=constant,
            candidates=listed(Row(Formula(r"\pm ", "+-"), d) for d in sympy.divisors(constant)),
        )


def _ruffini(page: Page, f: Polynomial, root: Element, x: sympy.Symbol) -> Polynomial:
    """Divide by x - root on the page, and give the quotient."""
    field = f.field
    divisor = Polynomial(field, [field.one, -root])
    quotient = f // divisor
    rows = [
        ["", *f.scalars()],
        [field.leave(root), "", *(field.leave(root * c) for c in quotient.coefficients)],
        ["", *quotient.scalars(), 0],
    ]
    page.say(
        tr("{root} is a root. Divide by {divisor}, by Ruffini's rule:"),
        root=equation(x, field.leave(root)),
        divisor=spelled(divisor, x),
    )
    page.show(Array(rows, "", frozenset({2}), frozenset({1}), "r"))
    page.say(tr("The quotient is {quotient}."), quotient=spelled(quotient, x))
    return quotient


def _higher_factors(page: Page, f: Polynomial, powers: list[Power], x: sympy.Symbol) -> None:
    if len(forms := both_ways(f, powers, x)) > 1:
        page.say(tr("It has factors of higher degree, as multiplying them shows:"))
        page.show(equation(*forms))
    else:
        page.say(tr("It is irreducible over the field of the entries."))
