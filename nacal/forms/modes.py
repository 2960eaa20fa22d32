"""What Aⁿ or e^(tA) does to a vector, eigenvalue by eigenvalue, and where that ends."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache, partial
from typing import NamedTuple

import sympy

from nacal.course.bases import coordenadas
from nacal.forms.components import Component, components
from nacal.forms.eigenvalues import autovalores
from nacal.forms.jordan import forma_jordan
from nacal.forms.power_pages import binomial
from nacal.language import quoted, tr
from nacal.notation import inner
from nacal.notation.matrix import M0, Matrix
from nacal.notation.vector import Vector
from nacal.notation.work import refusal, work_of
from nacal.render.names import maths
from nacal.render.page import Page
from nacal.render.phrases import (
    THIN,
    bracketed_power,
    combination,
    equation,
    listed,
    sign_and_size,
)
from nacal.render.pieces import TIMES, Formula, Piece, Row, factor, piece
from nacal.scalars.exact import exact, from_sympy, to_sympy
from nacal.scalars.numeric import constant_sign
from nacal.scalars.operations import conjugate, sign, tidy

_SMALL = Formula(r"|\lambda|<1", "|lambda| < 1")
_NEGATIVE_PART = Formula(r"\operatorname{Re}\lambda<0", "Re(lambda) < 0")


class Motion(NamedTuple):
    """Aⁿ, where n is the `time`; or e^(tA), if it `is_continuous`."""

    A: Matrix
    time: sympy.Expr
    is_continuous: bool

    @property
    def steady(self) -> int:
        """The eigenvalue whose mode does not move."""
        return 0 if self.is_continuous else 1

    def growth(self, value: sympy.Expr) -> sympy.Expr:
        """A number that orders the modes, and is negative for those that die out."""
        mirrored = to_sympy(conjugate(exact(value)))
        return value + mirrored if self.is_continuous else value * mirrored - 1

    def term(self, c: sympy.Expr, value: sympy.Expr, k: int, v: object) -> tuple[sympy.Expr, Piece]:
        """What c times a vector of a Jordan chain adds along `v`, which is k places before it."""
        t = self.time
        if self.is_continuous:
            count, power = t**k / sympy.factorial(k), piece(sympy.exp(value * t))
        else:
            count, power = binomial(t, k), bracketed_power(value, t - k)
        if value == self.steady:
            return c * count, piece(v)
        if self.is_continuous or c * count in (1, -1):
            return c * count, Row(power, THIN, v)
        is_negative, size = sign_and_size(c * count)
        return sympy.S(-1 if is_negative else 1), Row(factor(size), TIMES, power, THIN, v)


def by_modes(motion: Motion, M: Matrix, v: Vector) -> Vector:
    """The closed form `M` of a motion times `v`, left as a sum of modes, which `*` would factor."""
    letters, unwieldy = motion.time.free_symbols, any(x.has(sympy.CRootOf) for x in M.vec())

    @cache
    def moves(x: sympy.Expr) -> bool:
        if isinstance(x, (sympy.exp, sympy.cos, sympy.sin)) or x in letters:
            return True
        return not isinstance(x, sympy.CRootOf) and any(map(moves, x.args))

    def split(term: sympy.Expr) -> tuple[sympy.Expr, sympy.Expr]:
        moving, fixed = sympy.sift(sympy.Mul.make_args(term), moves, binary=True)
        return sympy.Mul(*fixed), sympy.Mul(*moving)

    def entry(row: Vector) -> sympy.Expr:
        modes: dict[sympy.Expr, sympy.Expr] = defaultdict(int)
        for x, weight in zip(row, v, strict=True):
            for term in sympy.Add.make_args(x):
                size, rest = split(term)
                opened = rest if unwieldy else sympy.expand_mul(rest, deep=False)
                for part in sympy.Add.make_args(opened):
                    count, mode = split(part)
                    modes[mode] += weight * size * count
        return sympy.Add(*((c if unwieldy else tidy(c)) * mode for mode, c in modes.items()))

    return inner.vector([from_sympy(entry(row)) for row in ~M])


def has_plain_modes(motion: Motion) -> bool:
    """Whether its eigenvalues are fit to write by hand: rational, for one numeric power."""
    if motion.A.modulo:
        return False
    try:
        values = autovalores(motion.A)
    except ValueError:
        return False
    if motion.time.is_number and not motion.is_continuous:
        return all(x.is_Rational for x in values) and not inner.parameters(motion.A)
    return not any(x.has(sympy.CRootOf) for x in values)


def modes_page(motion: Motion, v: Vector, names: tuple[object, object], value: Vector) -> Page:
    """After `basis_page`: v in that basis, and each part moved. It `names` v and the value."""
    J, page = forma_jordan(motion.A), Page()
    weights = coordenadas(v, J.P)
    page.say(tr("Write {v} in that basis:"), v=names[0]).because(work_of(weights).page)
    page.show(equation(names[0], combination(zip(weights, J.P, strict=True))))
    places = [(x, depth) for x, size in J.bloques for depth in range(size)]
    terms = [
        motion.term(c, x, k, J.P | j - k)
        for j, (c, (x, depth)) in enumerate(zip(weights, places, strict=True), 1)
        for k in range(depth + 1)
        if c != 0 and (x != 0 or motion.is_continuous)
    ]
    each = motion.term(sympy.S.One, sympy.Symbol("lambda"), 0, maths("u"))[1]
    page.say(
        tr("An eigenvector {u} becomes {each}, so add up those modes:")
        if J.es_diagonal()
        else tr(
            "An eigenvector {u} becomes {each}, and the rest of its chain feeds the earlier ones:"
        ),
        u=maths("u"),
        each=each,
    )
    page.show(equation(names[1], combination(terms), value))
    present = dict.fromkeys(x for c, (x, _) in zip(weights, places, strict=True) if c != 0)
    return page.show(_dominant_page(motion, list(present)))


def limit(motion: Motion, left: Matrix, right: Matrix) -> Matrix:
    """The limit of `left` times the motion times `right`, as the time grows.

    Modes of different eigenvalues cannot cancel, so each must die out, be absent or stand still.
    """
    total = M0(left.m, right.n)
    for (value, matrices, _), fate in _fates(motion, left, right):
        if fate == "stays":
            total = left * matrices[0] * right
        elif fate in ("grows", "turns"):
            message = (
                tr("There is no limit, since the mode of the eigenvalue {value} is unbounded.")
                if fate == "grows"
                else tr("There is no limit, since the mode of the eigenvalue {value} oscillates.")
            )
            work = partial(_no_limit_page, motion, left, right)
            raise refusal(message.format(value=quoted(value)), work)
    return total


def fates_page(motion: Motion, left: Matrix, right: Matrix) -> Page:
    """What becomes of the mode of each eigenvalue."""
    page = Page()
    for (value, _, parts), fate in _fates(motion, left, right):
        sentence = {
            "dies": tr("The mode of {values} tends to zero, since {rate}."),
            "absent": tr("The mode of {values} is absent."),
            "stays": tr("The mode of {values} is constant."),
            "grows": tr("The mode of {values} is unbounded."),
            "turns": tr("The mode of {values} oscillates for ever."),
        }[fate]
        values = [value, *([conjugate(exact(value))] if parts else [])]
        small = _NEGATIVE_PART if motion.is_continuous else _SMALL
        page.say(sentence, values=equation(maths("lambda"), listed(values)), rate=small)
    return page


def _no_limit_page(motion: Motion, left: Matrix, right: Matrix) -> Page:
    return fates_page(motion, left, right).say(tr("So there is no limit."))


def _fates(motion: Motion, left: Matrix, right: Matrix) -> Iterator[tuple[Component, str]]:
    @cache
    def trend(value: sympy.Expr) -> int | None:
        return _sign(motion.growth(value))

    for component in components(motion.A, lambda value: trend(value) == -1):
        value, matrices, parts = component
        if (growth := trend(value)) == -1:
            yield component, "dies"
            continue
        halves = [[Z, inner.conjugate(Z)] if parts else [Z] for Z in matrices]
        seen = [any((left * Z * right).no_es_nulo() for Z in half) for half in halves]
        if not any(seen):
            yield component, "absent"
        elif growth is None:
            message = tr("The limit depends on the parameters, through the eigenvalue {value}.")
            raise ValueError(message.format(value=quoted(value)))
        elif growth > 0 or any(seen[1:]):
            yield component, "grows"
        else:
            yield component, "stays" if value == motion.steady else "turns"


def _sign(x: sympy.Expr) -> int | None:
    return constant_sign(x, is_real=True) if x.is_number else sign(exact(x))


def _dominant_page(motion: Motion, values: list[sympy.Expr]) -> Page:
    """Which of the eigenvalues that are present wins in the long run, if some lose."""
    if not motion.time.is_Symbol or not all(x.is_number for x in values):
        return Page()

    def ahead(x: sympy.Expr, y: sympy.Expr) -> int:
        return _sign(motion.growth(x) - motion.growth(y)) or 0

    leaders = [x for x in values if all(ahead(x, y) >= 0 for y in values)]
    if leaders == values:
        return Page()
    sentence = (
        tr("As {time} grows, the mode of {values} dominates: it has the greatest real part.")
        if motion.is_continuous
        else tr(
            "As {time} grows, the mode of {values} dominates: it has the greatest absolute value."
        )
    )
    return Page().say(sentence, time=motion.time, values=equation(maths("lambda"), listed(leaders)))
