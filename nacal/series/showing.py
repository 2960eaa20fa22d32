"""A run of coefficients, as a sum in z and as a stem plot."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING, TypeVar

import sympy
from flint import acb

from nacal.errors import WrongKind
from nacal.language import quoted, tr
from nacal.render.atoms import scalar_repr
from nacal.render.chains import with_assumptions
from nacal.render.output import Drawn
from nacal.render.page import Page
from nacal.render.phrases import sign_and_size
from nacal.render.pieces import DOTS, MINUS, PLUS, Fence, Formula, Line, Number, Piece, Row
from nacal.scalars.balls import QUICK_BITS, Evaluation, precision
from nacal.scalars.exact import (
    RATIONAL_TYPES,
    Scalar,
    exact,
    from_sympy,
    is_integer,
    is_scalar,
    symbols_in,
    to_sympy,
)
from nacal.scalars.fields import assumed_by_dividing
from nacal.scalars.operations import are_equal, is_zero
from nacal.series.runs import Run

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_TERMS_DISPLAYED = 100
_KEPT_AT_EACH_END = 10
_BITS_OF_A_PLOT = 40
_MOST_BITS_FOR_A_PLOT = 2**16


class Coefficients(Drawn):
    """The known coefficients of a series, which may go on at either end."""

    __hash__ = None  # type: ignore[assignment]
    # Every index has a coefficient, so a loop over them would never end.
    __iter__ = None
    __array_ufunc__ = None

    #: Floats are made exact on entry, so this is always false.
    usa_float: bool = False

    _run: Run
    #: The leading coefficients that were divided by on the way to it.
    _divisors: tuple[Scalar, ...] = ()

    def __getitem__(self, k: int) -> sympy.Expr:
        k, run = checked_power(k), self._run
        if (run.cut_below and k < run.start) or (run.cut_above and k >= run.end):
            raise ValueError(
                tr(
                    "The series is cut short, and does not determine its term in z^{k}.",
                    k=quoted(k),
                )
            )
        return to_sympy(run.between(k, k + 1)[0])

    def __eq__(self, other: object) -> bool:
        try:
            left, right = self._run, run_of(other)
        except (TypeError, ValueError):
            return NotImplemented
        # Equal but for their terms, and then in those.
        alike = left.end == right.end and replace(left, terms=right.terms) == right
        return alike and are_equal(left.terms, right.terms)

    def __repr__(self) -> str:
        terms = ", ".join(map(scalar_repr, self._run.terms))
        return f"({scalar_repr(self._index())}, [{terms}])"

    def _index(self) -> int:
        """The power that it is written with."""
        return self._run.start

    def _title(self) -> str:
        raise NotImplementedError

    @property
    def coeficientes(self) -> list[sympy.Expr]:
        """Its known coefficients, by rising power. An end that is not cut short has no zeros.

        Examples
        --------
        >>> SerieConPrincipio([0, 1, 0.5]).coeficientes
        [1, 1/2]
        """
        return list(map(to_sympy, self._run.terms))

    @property
    def supuestos(self) -> list[sympy.Expr]:
        """The factors, in the parameters, that an inverse took as non-zero on the way to it.

        Examples
        --------
        >>> SerieConPrincipio([a - 1, 1]).inversa().supuestos
        [a - 1]
        """
        return assumed_by_dividing(list(self._divisors))

    def plot_serie(self, title: str | None = None, ax: "Axes | None" = None) -> "Axes":
        """Draw its coefficients as stems over their powers, and return matplotlib's axes.

        Complex coefficients get a stem for each of their two parts.

        Parameters
        ----------
        title
            By default, the kind of series.
        ax
            The axes to draw on, in place of a new figure.

        Raises
        ------
        ValueError
            If a coefficient holds a parameter.

        Examples
        --------
        >>> SerieConPrincipio([1, -0.8]).inversa(20).plot_serie().get_title()
        'Series with a beginning'
        """
        run = self._run
        values = list(map(_plotted, run.terms)) or [0j]
        powers = range(run.start, run.start + len(values))

        from matplotlib import pyplot, ticker

        if ax is None:
            ax = pyplot.subplots(figsize=(6.4, 3.2), layout="constrained")[1]
        if run.terms or not run.is_cut:
            ax.stem(powers, [x.real for x in values], basefmt="C7-", label=tr("real part"))
        if any(x.imag for x in values):
            look = {"linefmt": "C1--", "markerfmt": "C1s", "basefmt": "C7-"}
            ax.stem(powers, [x.imag for x in values], label=tr("imaginary part"), **look)
            ax.legend()
        ax.xaxis.set_major_locator(ticker.MaxNLocator("auto", integer=True, min_n_ticks=1))
        ax.set_title(self._title() if title is None else title)
        ax.set_xlabel(tr("power of z"))
        ax.set_ylabel(tr("coefficient"))
        return ax

    def _piece(self) -> Piece:
        return self._sum(math.inf)

    def _displayed(self) -> Page:
        return with_assumptions(Page().show(self._sum(MOST_TERMS_DISPLAYED)), self.supuestos)

    def _sum(self, most: float) -> Piece:
        run = self._run
        shown = [(k, x) for k, x in enumerate(run.terms, run.start) if x != 0] or [(0, 0)]
        dots = [(False, DOTS)]
        if len(shown) > most:
            first, last = shown[:_KEPT_AT_EACH_END], shown[-_KEPT_AT_EACH_END:]
            signed = [*(_term(*t) for t in first), *dots, *(_term(*t) for t in last)]
        else:
            signed = [_term(*t) for t in shown]
        (is_negative, head), *others = dots * run.cut_below + signed + dots * run.cut_above
        return Line(
            Row(Formula("-"), head) if is_negative else head,
            *(Row(MINUS if is_negative else PLUS, term) for is_negative, term in others),
        )


Kind = TypeVar("Kind", bound=Coefficients)


def holding(kind: type[Kind], run: Run, divisors: Iterable[Scalar] = ()) -> Kind:
    """The series of that class with these coefficients."""
    made = object.__new__(kind)
    made._run = run.trimmed()
    made._divisors = tuple(dict.fromkeys(x for x in divisors if symbols_in([x])))
    return made


def divisors_of(*operands: object) -> list[Scalar]:
    """What was divided by on the way to some series or scalars."""
    return [x for operand in operands for x in getattr(operand, "_divisors", ())]


def run_of(x: object) -> Run:
    """The coefficients of a user's series or scalar: the one way to read an operand."""
    if isinstance(x, Coefficients):
        return x._run
    if not is_scalar(x):
        raise WrongKind(
            tr("A series goes with a series or a scalar, not {value}.", value=quoted(x))
        )
    return Run(0, [undisguised(exact(x))]).trimmed()


def undisguised(x: Scalar) -> Scalar:
    """`x` as it was typed, unless it is a zero in disguise."""
    return x if type(x) in RATIONAL_TYPES or not is_zero(x) else 0


def checked_power(k: int) -> int:
    """A user's power of z."""
    if not is_integer(k):
        raise WrongKind(tr("A power of z is an integer, not {value}.", value=quoted(k)))
    return int(k)


def _term(k: int, x: Scalar) -> tuple[bool, Piece]:
    """Whether the term in z^k is subtracted, and the term without that sign."""
    value = to_sympy(x)
    is_negative, unsigned = sign_and_size(value)
    size = Number(from_sympy(unsigned))
    # A parameter called z would pass for the variable.
    is_fenced = size.parts() or any(s.name == "z" for s in value.free_symbols)
    number = Fence("(", size.parts() or [size], ")") if is_fenced else size
    if k == 0:
        return is_negative, number
    power = Formula("z") if k == 1 else Formula(f"z^{{{k}}}", f"z^{k}")
    return is_negative, power if size.value == 1 else Row(number, Formula("", " "), power)


def _plotted(x: Scalar) -> complex:
    """A coefficient in floating point, however much cancels in it."""
    value = to_sympy(x)
    if value.free_symbols:
        raise ValueError(
            tr("The coefficient {value} cannot be drawn; use subs first.", value=quoted(value))
        )
    bits = QUICK_BITS
    while True:
        with precision(bits):
            ball = Evaluation({})(value)
        if ball.rel_accuracy_bits() > _BITS_OF_A_PLOT or bits >= _MOST_BITS_FOR_A_PLOT:
            break
        bits *= 2
    number = complex(acb(*(0 if part.contains(0) else part for part in (ball.real, ball.imag))))
    if not ball.is_finite() or not all(map(math.isfinite, (number.real, number.imag))):
        raise ValueError(tr("The coefficient {value} is too large to draw.", value=quoted(value)))
    return number
