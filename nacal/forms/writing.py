"""The symbols and phrases that worked solutions share."""

from collections.abc import Iterable
from itertools import accumulate

import sympy

from nacal.forms.endomorphism import Endomorphism
from nacal.forms.names import NamedMatrix, maths
from nacal.forms.polynomial import Polynomial, Power
from nacal.language import tr
from nacal.notation.matrix import Matrix
from nacal.render.legend import naming_roots
from nacal.render.page import PAGE_WIDTH, Page
from nacal.render.pieces import (
    EQUALS,
    GAP,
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
from nacal.render.tables import Array
from nacal.scalars.exact import Scalar, from_sympy, to_sympy

THIN = Formula(r"\,", " ")
_NEGATIVE = Formula("-")
_A = maths("A")


def bold(letters: str) -> Formula:
    """The product of the matrices with these names."""
    return Formula("".join(rf"\mathbf{{{letter}}}" for letter in letters), letters)


def vector_name(letter: str, number: int | None = None) -> Formula:
    """The name of a vector, perhaps numbered."""
    return maths(f"#{letter}" if number is None else f"#{letter}_{number}")


def raised(base: Piece, exponent: int) -> Piece:
    """A power, in which an exponent of 1 is not written."""
    return base if exponent == 1 else Row(base, Formula(f"^{{{exponent}}}", f"^{exponent}"))


def equation(first: object, *others: object) -> Line:
    """Equal things. A line that is too long breaks before an equals sign."""
    return Line(first, *(Row(EQUALS, other) for other in others))


def side_by_side(*equations: Line) -> Line:
    """Equations with gaps between them, each kept whole if it can be."""
    return Line(*separated((Row(*e.items) for e in equations), GAP))


def listed(items: Iterable[object]) -> Line:
    """Things with commas between them."""
    return Line(*separated(items))


def combination(terms: Iterable[tuple[Scalar, object]]) -> Row:
    """A sum of coefficients times named things, in the order given. A constant is named `None`."""
    written: list[Piece] = []
    for coefficient, name in terms:
        c = to_sympy(coefficient)
        for part in [] if c == 0 else c.as_ordered_terms() if name is None else [c]:
            negative = part.could_extract_minus_sign()
            size = from_sympy(-part if negative else part)
            if name is None:
                term: Piece = Number(size)
            else:
                term = Row(name) if size == 1 else Row(factor(size), THIN, name)
            sign = [MINUS if negative else PLUS] if written else [_NEGATIVE] * negative
            written.append(Row(*sign, term))
    return Row(*written) if written else Row(0)


def spelled(f: Polynomial, x: sympy.Symbol) -> Piece:
    """A polynomial by descending powers, whatever its coefficients hold."""
    powers = (x**k if k else None for k in range(f.degree, -1, -1))
    return combination(zip(f.scalars(), powers, strict=True))


def iterate_name(k: int) -> Piece:
    """The vector v, multiplied k times by A."""
    return Row(raised(bold("A"), k), THIN, vector_name("v")) if k else vector_name("v")


def applied_to_v(f: Polynomial) -> Piece:
    """f(A)v, term by term."""
    return combination(zip(f.scalars(), map(iterate_name, range(f.degree, -1, -1)), strict=True))


def factored(powers: list[Power], x: sympy.Symbol) -> Piece:
    """A product of powers of polynomials."""
    if len(powers) == 1 and powers[0].times == 1:
        return spelled(powers[0].prime, x)
    bases = (spelled(power.prime, x) for power in powers)
    fenced = (Fence("(", b.parts(), ")") if len(b.parts()) > 1 else b for b in bases)
    return Row(*(raised(b, power.times) for b, power in zip(fenced, powers, strict=True)))


def both_ways(f: Polynomial, powers: list[Power], x: sympy.Symbol) -> list[Piece]:
    """A polynomial, and then its factorisation if that looks any different."""
    plain, product = spelled(f, x), factored(powers, x)
    return [plain, product] if powers and product.latex() != plain.latex() else [plain]


def opening(modulus: int | None) -> Page:
    """A new page, which says so if the arithmetic is modular."""
    if modulus is None:
        return Page()
    return Page().say(tr("All the arithmetic is modulo {p}."), p=modulus)


def characteristic_page(A: Endomorphism, name: Piece = _A) -> Page:
    """The characteristic polynomial, from its determinant, if that fits, to its factors."""
    entries = [
        [combination([(int(i == j), A.x), (c, None)]) for j, c in enumerate(row)]
        for i, row in enumerate((~A.matrix * -1)._columns())
    ]
    table = Array(entries, "||")
    with naming_roots():  # as the page will; SymPy would evaluate each root just to print it
        fits = Row(EQUALS, table).width() <= PAGE_WIDTH
    start = Row(Formula(r"\det", "det"), Fence("(", [A.x, THIN, bold("I"), MINUS, name], ")"))
    page = opening(A.modulus).say(tr("The characteristic polynomial is"))
    return page.show(equation(start, *[table] * fits, *both_ways(A.characteristic, A.factors, A.x)))


def with_blocks(F: Matrix, sizes: Iterable[int]) -> Matrix:
    """A copy of a block diagonal matrix, with lines between its blocks unless it is diagonal."""
    cuts = set(accumulate(sizes))
    return Matrix(F) if len(cuts) == F.n else Matrix(F).cfil(cuts).ccol(cuts)


def change_of_basis(P: Matrix, F: Matrix, letter: str) -> Line:
    """The answer of a similarity: P, and the form that it leads to."""
    basis = Line(NamedMatrix("P", maths("P"), P))
    return side_by_side(basis, equation(bold(letter), maths("P^-1 A P"), F))
