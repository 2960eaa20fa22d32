"""The exact roots of a polynomial, which is given by its coefficients from the leading one down."""

import math
from collections.abc import Iterable, Iterator
from functools import cmp_to_key
from itertools import pairwise, takewhile

import sympy
from flint import fmpz

from nacal.algebra.factoring import irreducible_factors
from nacal.algebra.inputs import fresh_symbol
from nacal.algebra.polynomial import Polynomial, as_expression
from nacal.algebra.radicals import biquadratic_roots, quadratic_roots
from nacal.errors import NoExiste
from nacal.language import quoted, tr
from nacal.scalars import operations
from nacal.scalars.balls import numbered_roots
from nacal.scalars.exact import (
    Scalar,
    are_rationals,
    from_sympy,
    symbols_in,
    to_sympy,
)
from nacal.scalars.numeric import approximation
from nacal.scalars.tower import Tower

# Not the plain x, or SymPy would refuse a polynomial in x with these roots as coefficients.
ROOT_VARIABLE = sympy.Symbol("x", complex=True)
_LARGEST_FACTORED = 10**30


def roots(coefficients: list[Scalar], modulus: int | None = None) -> list[Scalar]:
    """All the roots, with multiplicity: rational, in radicals, or `CRootOf`."""
    if modulus is not None:
        return _residue_roots(coefficients, modulus)
    factors = irreducible_factors(coefficients)
    return [root for factor, times in factors for root in roots_of_irreducible(factor) * times]


def distinct_roots(p: sympy.Poly) -> list[sympy.Expr]:
    """The roots of a SymPy polynomial. `sympy.roots` would factor its coefficients."""
    found = roots(list(map(from_sympy, p.all_coeffs()))) if p.degree() > 0 else []
    return list(dict.fromkeys(map(to_sympy, found)))


def roots_of_irreducible(coefficients: list[Scalar]) -> list[Scalar]:
    """The roots of a polynomial that does not factor; a `ValueError` past the limit."""
    if len(coefficients) == 2:
        return [operations.quotient(-coefficients[1], coefficients[0])]
    if len(coefficients) == 3:
        return quadratic_roots(coefficients)
    if are_rationals(coefficients):
        return numbered(coefficients)
    if symbols_in(coefficients):
        return _shifted_roots(coefficients) or _roots_through_norm(coefficients)
    try:
        return _roots_through_norm(coefficients)
    except ValueError:  # a constant such as pi is as good as a parameter
        if found := _shifted_roots(coefficients):
            return found
        raise


def may_be_a_root(coefficients: list[Scalar], x: Scalar) -> bool:
    """False if evaluation rules it out, which is quick. There must be no parameter."""
    value = sympy.S.Zero
    for c in coefficients:
        value = sympy.Add(
            sympy.Mul(value, to_sympy(x), evaluate=False), to_sympy(c), evaluate=False
        )
    return bool(approximation(value) == 0)


def deflated(
    coefficients: list[Scalar], root: Scalar, modulus: int | None = None
) -> list[Scalar] | None:
    """The polynomial divided by x - root, or `None` if that leaves a remainder."""
    f = Polynomial.of(coefficients, root, modulus=modulus)
    quotient, remainder = divmod(f, Polynomial(f.field, [f.field.one, -f.field.enter(root)]))
    return None if remainder else quotient.scalars()


def descending(values: list[Scalar]) -> list[Scalar]:
    """The values from greatest to least if they can be ordered, and otherwise as they are."""

    def compare(a: Scalar, b: Scalar) -> int | None:
        difference = to_sympy(b) - to_sympy(a)
        if difference.has(sympy.CRootOf) and not difference.free_symbols:
            real, imaginary = approximation(difference).as_real_imag()
            if real or imaginary:  # which spares the field of both roots
                return None if imaginary else int(sympy.sign(real))
        return operations.sign(from_sympy(difference))

    ordered = sorted(values, key=cmp_to_key(lambda a, b: compare(a, b) or 0))
    return ordered if all(compare(a, b) in (-1, 0) for a, b in pairwise(ordered)) else values


def splitting_degree(values: Iterable[sympy.Expr]) -> int:
    """A bound on the degree of a field with every conjugate of the `CRootOf` in `values`."""
    polynomials = {root.poly for value in values for root in value.atoms(sympy.CRootOf)}
    return math.prod(math.factorial(p.degree()) for p in polynomials)


def numbered(coefficients: list[Scalar]) -> list[Scalar]:
    """The roots of a rational polynomial, as multiples of `CRootOf` with smaller coefficients."""
    monic = sympy.Poly(list(map(to_sympy, coefficients)), ROOT_VARIABLE).monic()
    whole = list(map(int, monic.clear_denoms()[1].all_coeffs()))
    scale = _scale_of_roots(whole)
    smaller = sympy.Poly([c // scale**k for k, c in enumerate(whole)], ROOT_VARIABLE)
    return [scale * root for root in numbered_roots(smaller)]


def _scale_of_roots(whole: list[int]) -> int:
    """The greatest s whose k-th power divides the k-th coefficient, where `CRootOf` takes it out.

    SymPy tries every divisor of their gcd. Here a long one is split only as far as that is quick.
    """
    leading, *middle, constant = whole
    common, scale = fmpz(math.gcd(*middle, constant)), 1
    for factor, _ in common.factor() if common < _LARGEST_FACTORED else common.factor_smooth(15, 0):
        p = int(factor)
        scale *= p ** min(sympy.multiplicity(p, c) // k for k, c in enumerate(whole) if k and c)
    # SymPy leaves s inside unless the constant is the larger end and, in a binomial, a power of s.
    is_taken = leading < abs(constant) and (any(middle) or scale ** len(whole[1:]) == abs(constant))
    return scale if is_taken else 1


def _shifted_roots(coefficients: list[Scalar]) -> list[Scalar]:
    """The roots, if about their mean they are `_rescaled_numbers` or those of a biquadratic."""
    p = Polynomial.of(coefficients).monic()
    mean = p.field.divide(p.coefficients[1], p.field.enter(-p.degree))
    centred = p.composed(Polynomial(p.field, [p.field.one, mean])).scalars()
    found = _rescaled_numbers(centred) or biquadratic_roots(centred)
    return [to_sympy(p.field.leave(mean)) + root for root in found]


def _rescaled_numbers(coefficients: list[Scalar]) -> list[sympy.Expr]:
    """The roots, if they are algebraic numbers times one scale, as those of aM or of x³ - a are."""
    for scale in _scales(coefficients):
        scaled = (operations.quotient(c, from_sympy(scale**k)) for k, c in enumerate(coefficients))
        numbers = list(takewhile(lambda x: are_rationals([x]), scaled))
        if len(numbers) == len(coefficients):
            return [scale * to_sympy(root) for root in roots(numbers)]
    return []


def _scales(coefficients: list[Scalar]) -> Iterator[sympy.Expr]:
    """Guesses at an s such that the k-th coefficient is a rational times sᵏ."""
    k, first = next((k, to_sympy(c)) for k, c in enumerate(coefficients) if k and c != 0)
    powers = (part.as_base_exp() for part in sympy.Mul.make_args(first) if not part.is_Rational)
    yield sympy.Mul(*(base ** (exponent / k) for base, exponent in powers))
    for c, after in pairwise(coefficients[1:]):
        if c != 0 and after != 0:
            yield to_sympy(operations.quotient(after, c)).as_content_primitive()[1]
            return


def _roots_through_norm(coefficients: list[Scalar]) -> list[Scalar]:
    """The roots of the product of the conjugate polynomials that are roots of this one."""
    x = sympy.Dummy("x")
    polynomial = as_expression(coefficients, x)
    tower = Tower([polynomial])
    norm = sympy.Poly(tower.expression(tower.rationalised(tower.element(polynomial).above)[1]), x)
    if not all(c.is_Rational for c in norm.all_coeffs()):
        t = fresh_symbol(symbols_in(coefficients), "t", "x", "s")
        raise ValueError(
            tr(
                "The roots of {polynomial} are past this package's limit. It does not factor and "
                "has degree {degree}; with parameters or transcendental numbers such as pi, the "
                "limit is degree 2, biquadratics, and shifts and multiples of a rational "
                "polynomial.",
                polynomial=quoted(as_expression(coefficients, t)),
                degree=len(coefficients) - 1,
            )
        )
    conjugates = roots(list(map(from_sympy, norm.all_coeffs())))
    candidates = [c for c in conjugates if may_be_a_root(coefficients, c)]
    if len(distinct := list(dict.fromkeys(candidates))) == len(coefficients) - 1:
        return distinct  # all the others are ruled out
    found = []
    for candidate in candidates:
        if (rest := deflated(coefficients, candidate)) is not None:
            found.append(candidate)
            coefficients = rest
    return found


def _residue_roots(coefficients: list[Scalar], modulus: int) -> list[Scalar]:
    polynomial = Polynomial.of(coefficients, modulus=modulus).to_flint()
    found = sorted(int(root) for root, times in polynomial.roots() for _ in range(times))
    if len(found) < polynomial.degree():
        raise NoExiste(
            tr(
                "Only {count} of the {degree} roots of {polynomial} are in GF({p}).",
                count=len(found),
                degree=polynomial.degree(),
                polynomial=quoted(as_expression(coefficients, ROOT_VARIABLE)),
                p=modulus,
            )
        )
    return list(found)
