"""The work behind a power, by the shortest way that a student could take.

`base` is always the name of the matrix, in brackets if it needs them under an exponent.
"""

from collections.abc import Callable
from functools import partial

import sympy

from nacal.course.adjugate import inversion_page
from nacal.course.reasons import product_page
from nacal.language import tr
from nacal.notation import inner
from nacal.notation.matrix import Matrix
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import THIN, bracketed_power, combination, equation, raised
from nacal.render.pieces import PLUS, TIMES, Piece, Row, separated
from nacal.scalars.exact import to_sympy

#: Up to this exponent a power is multiplied out, one factor at a time.
MOST_FACTORS = 4
_LONGEST_PERIOD = 12
#: Past this many squarings they are not written one by one.
_MOST_SQUARINGS = 12

#: Gives the name of a power of one matrix, from its exponent.
Name = Callable[[object], Piece]
#: Gives the work of a power from the names, the matrix, the exponent and the value, if it applies.
Method = Callable[[Name, Matrix, int, Matrix], Page | None]


def power_name(base: Piece, k: object, sign: int = 1) -> Piece:
    """The name of the power `k`; with a `sign` of -1, of that power of the inverse."""
    return maths("I") if k == 0 else raised(base, sign * sympy.S(k))


def power_page(
    base: Piece,
    A: Matrix,
    k: int,
    value: Matrix,
    *others: Method,
    nilpotent: str = "N",
    inversion: Callable[[], Page] | None = None,
) -> Page:
    """How the whole power `k` of `A` is `value`. Any `others` are tried before squaring.

    A caller with letters of its own gives one for the `nilpotent` part, and the `inversion` of A.
    """
    page, name = Page(), partial(power_name, base, sign=-1 if k < 0 else 1)
    if k < 0:
        page.show(equation(name(1), A**-1)).because(inversion or partial(inversion_page, A))
        A, k = A**-1, -k
    if k < 2:
        return page if page.lines else page.show(equation(raised(base, k), value))
    if k <= MOST_FACTORS:
        return page.show(_one_by_one(name, A, k))
    methods: tuple[Method, ...] = (
        _by_period,
        partial(by_binomial, letter=nilpotent),
        *others,
        _by_squaring,
    )
    return page.show(next(work for method in methods if (work := method(name, A, k, value))))


def by_binomial(
    name: Name, A: Matrix, k: sympy.Expr, value: Matrix, letter: str = "N"
) -> Page | None:
    """If A is a multiple of I plus a nilpotent matrix N, the binomial formula stops early."""
    if A.modulo or not A.n:
        return None
    c = (Matrix([[A.traza()]]) / A.n)[0][0]
    N = A - c * A**0
    if N.es_nulo() or (N**A.n).no_es_nulo():
        return None
    page, rest = Page(), name
    if c != 0:
        rest = partial(power_name, maths(letter))
        split = equation(name(1), combination([(c, name(0)), (1, rest(1))]))
        page.say(tr("The only eigenvalue is {value}, so write {split}."), value=c, split=split)
    index = next(j for j in range(2, A.n + 1) if (N**j).es_nulo())
    page.say(tr("The powers of {N} end in zero:"), N=rest(1))
    page.show(equation(rest(1), N)).show(_one_by_one(rest, N, index))
    if c == 0:
        return page.show(equation(name(k), value))
    page.say(tr("As {I} commutes with {N}, the binomial theorem applies:"), I=name(0), N=rest(1))
    terms = (_term(binomial(k, j), c, k - j, rest(j)) for j in range(index) if binomial(k, j))
    return page.show(equation(name(k), combination(terms), value))


def binomial(n: sympy.Expr, k: int) -> sympy.Expr:
    """The binomial coefficient, as a polynomial in `n`."""
    return sympy.Mul(*(n - j for j in range(k))) / sympy.factorial(k)


def _one_by_one(name: Name, A: Matrix, k: int) -> Page:
    page, power = Page(), A
    for j in range(2, k + 1):
        names = Row(name(j - 1), THIN, name(1))
        page.show(equation(name(j), names, Row(power, THIN, A), power * A))
        page.because(partial(product_page, power, A))
        power = power * A
    return page


def _by_period(name: Name, A: Matrix, k: int, value: Matrix) -> Page | None:
    """If an early power is a multiple of I, or of A, the later ones repeat."""
    power = A
    for p in range(2, min(k, _LONGEST_PERIOD + 1)):
        power = power * A
        for start in (0, 1):
            if (c := _ratio(power, A**start)) is None:
                continue
            page, (q, r) = _one_by_one(name, A, p), divmod(k - start, p - start)
            rule = equation(name(p), combination([(c, name(start))]) if c != 0 else maths("O"))
            if c == 0:
                page.say(tr("So {rule}, and so is every later power:"), rule=rule)
                return page.show(equation(name(k), maths("O"), value))
            sentence = tr("So {rule}, and the powers repeat. As {division},")
            if p - start == 1:
                sentence = tr("So {rule}, and each further factor only multiplies by {c}:")
            remainder = [PLUS, r + start] if r + start else []
            division = equation(k, Row(p - start, TIMES, q, *remainder))
            page.say(sentence, rule=rule, division=division, c=c)
            reduced = combination([_term(1, c, q, name(r + start))])
            return page.show(equation(name(k), reduced, value))
    return None


def _by_squaring(name: Name, A: Matrix, k: int, value: Matrix) -> Page:
    """The exponent is a sum of powers of 2."""
    sentence = tr("Square repeatedly, and multiply the powers whose exponents add up to {k}:")
    page = Page().say(sentence, k=k)
    if k.bit_length() > _MOST_SQUARINGS:
        return page.show(equation(name(k), value))
    exponents = [2**j for j in range((k - 1).bit_length())]
    for exponent in exponents[1:]:
        page.show(equation(name(exponent), A * A)).because(partial(product_page, A, A))
        A = A * A
    parts = [exponent for exponent in exponents[::-1] if k & exponent] or [k // 2] * 2
    return page.show(equation(name(k), Row(*separated(map(name, parts), THIN)), value))


def _ratio(A: Matrix, B: Matrix) -> sympy.Expr | None:
    """The c for which A = cB, if there is one and it divides by no parameter."""
    pairs = zip(inner.scalars(A), inner.scalars(B), strict=True)
    c = next((to_sympy(a) / to_sympy(b) for a, b in pairs if b != 0), sympy.S.Zero)
    return c if c.is_polynomial() and c * B == A else None


def _term(count: sympy.Expr, c: sympy.Expr, q: sympy.Expr, name: Piece) -> tuple[sympy.Expr, Piece]:
    """The term count · c^q · name of a `combination`, in which c^q is not worked out."""
    if c == 1 or not sympy.S(q).is_Integer or q < 2:
        return count * c**q, name
    power = bracketed_power(c, q)
    return 1, Row(*([] if count == 1 else [count, TIMES]), power, THIN, name)
