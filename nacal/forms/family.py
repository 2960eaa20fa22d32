"""The roots of one irreducible factor p of the characteristic polynomial, and their vectors.

They all behave alike, so the kernels and chains are worked out once, in K[x]/(p), and each root is
put in at the end.
"""

from collections.abc import Iterator
from functools import cached_property, partial
from itertools import chain, pairwise
from typing import NamedTuple

import sympy
from flint import fmpq

from nacal.algebra import content
from nacal.algebra.extension import Extension
from nacal.algebra.polynomial import Polynomial, Power
from nacal.algebra.roots import roots_of_irreducible
from nacal.course.characteristic import eigenvalue_polynomial_page
from nacal.engine import generic, kernels
from nacal.engine.steps import transposed
from nacal.forms.endomorphism import Endomorphism
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.notation.work import refusal
from nacal.scalars.exact import RATIONAL_TYPES, Columns, Scalar, from_sympy, to_sympy
from nacal.scalars.fields import RATIONALS, Element, Expressions, Field, Lines, field_of
from nacal.scalars.numeric import approximation
from nacal.scalars.rational_roots import rational_root

#: Each entry of an eigenvector has as many terms as its eigenvalue has degree.
LARGEST_DEGREE = 30
# Past this degree, dividing by an entry only makes a vector longer.
_LARGEST_DEGREE_TO_DIVIDE = 4
_DIGITS_TO_ORDER = 40
_LONG_DENOMINATOR = 100
_LARGEST_CLEARED_ENTRY = 10**9


class Family:
    """The eigenvalues that are roots of one irreducible polynomial.

    Attributes
    ----------
    field
        K, with one root if the degree is not 1.
    eigenvalue
        That root, in `field`.
    """

    def __init__(self, A: Endomorphism, power: Power) -> None:
        self.A, self.prime, self.times = A, power.prime, power.times
        self.degree = power.prime.degree
        self.field: Field
        if self.degree == 1:
            self.field, self.eigenvalue = A.field, -power.prime.coefficients[1]
        elif self.degree == 2:
            self.field, self.eigenvalue = _by_the_quadratic_formula(power.prime)
        else:
            self.field = extension = Extension(power.prime)
            self.eigenvalue = extension.root

    @cached_property
    def points(self) -> list[sympy.Expr | None]:
        """For each eigenvalue, the number that the root of `field` stands for."""
        if not isinstance(self.field, Extension):
            return [None]
        return list(map(to_sympy, roots_of_irreducible(self.field.p.scalars())))

    def written(self, lines: Lines, point: sympy.Expr | None) -> Columns:
        """Some lines of `field` as scalars, at one of the `points` or at a symbol."""
        if point is None:
            return self.field.leave_all(lines)
        values = [[from_sympy(x.polynomial.at(point)) for x in line] for line in lines]
        if point.is_Symbol or (isinstance(point, sympy.CRootOf) and self.A.field is RATIONALS):
            return values
        field = field_of(*values)
        return field.leave_all(field.enter_all(values))

    def lifted(self, lines: Lines) -> Lines:
        """Some lines over K, in `field`."""
        return self.field.lifted(lines) if isinstance(self.field, Extension) else lines

    def check_degree(self) -> None:
        """Refuse to look for vectors whose entries would be too long."""
        if self.degree > LARGEST_DEGREE:
            raise ValueError(
                tr(
                    "An eigenvalue has degree {degree}, and eigenvectors stop at degree {limit}.",
                    degree=self.degree,
                    limit=LARGEST_DEGREE,
                )
            )

    @cached_property
    def shifted(self) -> Lines:
        """N = A - λI."""
        return generic.shifted(self.lifted(self.A.columns), -self.eigenvalue)

    @cached_property
    def kernels(self) -> list[tuple[Lines, Lines]]:
        """N, N², ..., each with a basis of its kernel, until that has the whole multiplicity."""
        self.check_degree()
        field, power, found = self.field, self.shifted, []
        if isinstance(field, Extension) and self.times == 1:
            return [(power, self._moderate([self._column_of_the_adjugate(field)]))]
        for _ in range(self.times):
            basis = [self._simplest([v])[0] for v in kernels.kernel(field, power)]
            found.append((power, basis))
            if len(basis) >= self.times:
                break
            power = kernels.product(field, self.shifted, power)
        return found

    @cached_property
    def chains(self) -> list[Lines]:
        """The Jordan chains, longest first. Each runs from its eigenvector up to its top."""
        dimensions = [0, *(len(basis) for _, basis in self.kernels)]
        if len(self.kernels) == 1:
            return [[v] for v in self.kernels[0][1]]
        chains: list[Lines] = []
        for length, (below, dimension) in reversed(list(enumerate(pairwise(dimensions), 1))):
            # Chains are independent when their eigenvectors are.
            for candidate in self._chains_from(length) if len(chains) < dimension - below else ():
                if kernels.are_independent(self.field, [c[0] for c in (*chains, candidate)]):
                    chains.append(candidate)
        return chains

    def rational_columns(self, chains: list[Lines]) -> Lines:
        """Columns over K that span what these chains span for all the roots."""
        if not isinstance(field := self.field, Extension):
            return list(chain(*chains))
        coordinates = (list(map(field.coordinates, v)) for v in chain(*chains))
        return [column for rows in coordinates for column in transposed(rows)]

    def discriminant(self) -> Element:
        """An element of K that is zero when two of the `points` meet."""
        if not isinstance(field := self.field, Extension):
            return self.field.one
        slope = field.p.derivative().coefficients
        multiples = (field.element(slope + [field.base.zero] * k) for k in range(self.degree))
        return generic.determinant(field.base, list(map(field.coordinates, multiples)))

    def _chains_from(self, length: int) -> list[Lines]:
        """The chains of that length whose top is in the basis of its kernel, simplest first."""
        field, levels = self.field, [self.kernels[length - 1][1]]
        for _ in range(length - 1):
            levels.insert(0, kernels.product(field, self.shifted, levels[0]))
        whole = (c for c in transposed(levels) if not all(map(field.is_zero, c[0])))
        return sorted(map(self._simplest, whole), key=lambda c: content.size(field, c))

    def _simplest(self, lines: Lines) -> Lines:
        return self._moderate(content.simplest_multiple(self.field, lines))

    @cached_property
    def _has_long_decimals(self) -> bool:
        entries = (x for x in chain(*self.A.given) if type(x) is not int)
        return not self.A.parameters and any(map(_has_long_denominator, entries))

    def _moderate(self, lines: Lines) -> Lines:
        """The vectors over a power of ten, where clearing long decimals has made them huge."""
        if not self._has_long_decimals:
            return lines
        written = (self.written(lines[:1], point)[0] for point in self.points)
        sizes = [max(map(_rough_size, v)) for v in written]
        if max(sizes) < _LARGEST_CLEARED_ENTRY or min(sizes) < 1:
            return lines
        scale = self.field.enter(fmpq(1, 10 ** int(sympy.log(min(sizes), 10))))
        return [[scale * x for x in v] for v in lines]

    def _column_of_the_adjugate(self, field: Extension) -> list[Element]:
        """The eigenvector of a simple root: a column of adj(λI - A), made of minors."""
        adjugate = [[self._value(x, field) for x in column] for column in self.A.adjugate]
        candidates = [content.primitive(field, [v]) for v in adjugate if any(v)]
        best = min(candidates, key=lambda c: content.size(field, c))
        if self.degree <= _LARGEST_DEGREE_TO_DIVIDE:
            best = content.simplest_multiple(field, best)
        return best[0]

    def _value(self, coefficients: list[Element], field: Extension) -> Element:
        """The value of a polynomial over K at the eigenvalue."""
        remainder = Polynomial(field.base, coefficients) % self.prime
        if self.degree > 2:
            return field.element(remainder.coefficients)
        slope, constant = (field.element([c]) for c in remainder.padded(2))
        return slope * self.eigenvalue + constant


class Root(NamedTuple):
    """One eigenvalue: its value, its family, and which of the family's `points` gives it."""

    value: Scalar
    family: Family
    point: sympy.Expr | None

    def chains(self) -> list[Columns]:
        """Its Jordan chains."""
        return [self.family.written(c, self.point) for c in self.family.chains]

    def matrix(self, lines: Lines) -> Matrix:
        """The matrix of some columns in the field of its family."""
        return inner.matrix(self.family.written(lines, self.point), self.family.A.modulus)


def roots_of(A: Endomorphism, rep: int = 0) -> list[Root]:
    """The distinct eigenvalues: the real numbers ascending, then the complex, then the rest.

    If they cannot be given, a true `rep` first displays the polynomial.
    """
    work = partial(eigenvalue_polynomial_page, A, A.x)
    if A.modulus is not None and (missing := [f for f in A.factors if f.prime.degree > 1]):
        message = tr(
            "Some eigenvalues are missing from GF({p}): the factor {polynomial} of the "
            "characteristic polynomial has no root there.",
            p=A.modulus,
            polynomial=quoted(missing[0].prime.at(A.x)),
        )
        raise refusal(message, work, rep, assumed=())
    families = [Family(A, power) for power in A.factors]
    try:
        points = [(family, point) for family in families for point in family.points]
    except ValueError as limit:
        raise refusal(str(limit), work, rep, assumed=(), kind=ValueError) from None
    found = [Root(f.written([[f.eigenvalue]], point)[0][0], f, point) for f, point in points]
    return sorted(found, key=lambda root: _position(root.value))


def families_of(roots: list[Root]) -> Iterator[tuple[Family, list[Root]]]:
    """Each family, with its roots."""
    for family in dict.fromkeys(root.family for root in roots):
        yield family, [root for root in roots if root.family is family]


def _has_long_denominator(x: Scalar) -> bool:
    return any(c.q >= _LONG_DENOMINATOR for c in to_sympy(x).atoms(sympy.Rational))


def _rough_size(x: Scalar) -> sympy.Expr:
    real, imaginary = approximation(to_sympy(x)).as_real_imag()
    return sympy.sqrt(real**2 + imaginary**2) if imaginary else abs(real)


def _position(value: Scalar) -> tuple[int | sympy.Expr, ...]:
    if type(value) in RATIONAL_TYPES:
        return 0, to_sympy(value)
    if value.free_symbols:
        return (2,)
    real, imaginary = approximation(value, _DIGITS_TO_ORDER).as_real_imag()
    return (1, real, imaginary) if imaginary else (0, real)


def _by_the_quadratic_formula(p: Polynomial) -> tuple[Extension, Element]:
    """K with the square root of the discriminant less its square factors, and a root of `p` there.

    Vectors that are short in that radical are short as they are finally written.
    """
    base, (_, b, c) = p.field, p.coefficients
    middle = base.divide(b, base.enter(-2))
    discriminant = middle * middle - c
    outside = _outside_the_radical(base, discriminant)
    radicand = base.divide(discriminant, outside * outside)
    field = Extension(Polynomial(base, [base.one, base.zero, -radicand]))
    return field, field.element([outside, middle])


def _outside_the_radical(field: Field, x: Element) -> Element:
    if not isinstance(field, Expressions):
        return from_sympy(rational_root(abs(to_sympy(x))).as_coeff_Mul()[0])
    content, factors = (x.above * x.below).factor_squarefree()
    above = field.tower.unit * _outside_the_radical(RATIONALS, content)
    for factor, times in factors:
        above *= factor ** (times // 2)
    return field.tower.quotient(above, x.below)
