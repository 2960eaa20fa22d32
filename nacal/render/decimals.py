"""Any page with its numbers rounded. They are only shown, and never computed with."""

import copy
from functools import partial
from typing import Any

import sympy
from flint import arb

from nacal.errors import WrongKind
from nacal.language import quoted, tr
from nacal.render.names import NamedMatrix
from nacal.render.output import displayed, pinta
from nacal.render.page import Branch, Page
from nacal.render.pieces import ABOUT, EQUALS, NOT_ZERO, Formula, Number, Piece, Row, Text
from nacal.render.tables import Array, Grid
from nacal.scalars.balls import Evaluation, precision
from nacal.scalars.exact import is_integer, to_sympy

MOST_PLACES = 100
_PRECISIONS = (512, 2**12, 2**15)  # in bits
_SPARE_DIGITS = 12
_ROUGHLY = Formula(r"\approx ", " ≈ ")
_ROUGHLY_IN_FRONT = Formula(r"{\approx}\,", "≈ ")


def decimales(x: object, cifras: int = 4) -> None:
    """Display any result with its numbers rounded, marked ≈. The result itself stays exact.

    Whole numbers and exponents are left alone, and a number too small for that many places is
    shown by its first digits, never as 0.

    Parameters
    ----------
    cifras
        The number of decimal places, from 0 to 100.

    Examples
    --------
    >>> decimales(Matrix([[1, fracc(2, 3)], [sympy.sqrt(2), x / 8]]))
    ≈ [      1   0.6667 ]
      [ 1.4142  0.125*x ]
    >>> decimales([sympy.pi, sympy.sqrt(-2)], 2)
    ≈ [3.14, 1.41*I]
    """
    pinta(rounded(displayed(x), cifras))


def rounded(page: Page, places: int = 4) -> Page:
    """`page` in decimals, with the work inside it. The labels of its steps stay exact."""
    if not is_integer(places) or not 0 <= places <= MOST_PLACES:
        message = tr("The decimal places are a whole number from 0 to {limit}, not {value}.")
        raise WrongKind(message.format(limit=MOST_PLACES, value=quoted(places)))
    return Page().show(_in_decimals(int(places), page))


def _in_decimals(places: int, shown: Piece) -> Piece:
    if isinstance(shown, (Page, Branch)):
        return shown.mapped(partial(_in_decimals, places))
    return _Rounding(places).line(shown)


class _Rounding:
    """Rounds one line. Each method gives back the very object if nothing in it changes."""

    def __init__(self, places: int) -> None:
        self.places, self.is_marked = places, False

    def line(self, line: Piece) -> Piece:
        shown = self.piece(line)
        return shown if shown is line or self.is_marked else _marked(line, shown)

    def piece(self, item: Any) -> Any:
        """A piece, or any part of one."""
        if isinstance(item, Number):
            value = item.value if isinstance(item.value, sympy.Basic) else to_sympy(item.value)
            return item if (decimal := self.value(value)) is value else Number(decimal)
        if isinstance(item, (list, tuple)):
            parts = list(map(self.piece, item))
            return item if _are_identical(parts, item) else parts
        if isinstance(item, Array):
            rows = item.cells()
            return item if (cells := self.piece(rows)) is rows else _refilled(item, cells)
        if isinstance(item, Row):
            return self.row(item)
        if isinstance(item, Piece):
            parts_of = {k: self.piece(v) for k, v in vars(item).items() if isinstance(v, Piece)}
            if any(part is not vars(item)[name] for name, part in parts_of.items()):
                item = copy.copy(item)
                vars(item).update(parts_of)
        return item

    def row(self, row: Row) -> Piece:
        """An equals sign becomes ≈ if anything is rounded between it and the next one."""
        if NOT_ZERO in row.items:  # a condition is worth nothing unless it is exact
            return row
        items = self.piece(row.items)
        if items is row.items:
            return row
        is_rounded = False
        for k in reversed(range(len(items))):
            is_rounded |= items[k] is not row.items[k]
            if items[k] is EQUALS or items[k] is ABOUT:
                if is_rounded:
                    items[k], self.is_marked = _ROUGHLY, True
                is_rounded = False
        made = Row() if isinstance(row, NamedMatrix) else copy.copy(row)
        made.items = items
        return made

    def value(self, x: Any) -> Any:
        """A SymPy object with each part that holds no symbol as one decimal."""
        if isinstance(x, sympy.MatrixBase):
            return x if _are_identical(list(map(self.value, x)), x) else x.applyfunc(self.value)
        if x.is_Integer or x.is_Float or x is sympy.I:
            return x
        if isinstance(x, sympy.Expr) and x.is_number:
            return _decimal(x, self.places)
        given = x.args
        if x.is_Add or x.is_Mul:
            number, rest = x.as_independent(*x.free_symbols, as_Add=x.is_Add)
            given = (number, *x.func.make_args(rest))
        args = list(map(self.value, given))
        if x.is_Pow and x.exp.is_Rational:
            args[1] = x.exp
        if _are_identical(args, given):
            return x
        if x.is_Add or x.is_Mul:
            return x.func(*args)
        with sympy.evaluate(False):  # or SymPy would compute with the decimals
            return x.func(*args)


def _marked(exact: Piece, shown: Piece) -> Piece:
    """`shown`, with ≈ before the first thing in it that was rounded."""
    if not (isinstance(exact, Row) and isinstance(shown, Row) and _has_words(shown)):
        marked = Row(_ROUGHLY_IN_FRONT, shown)
        marked.loose = shown.loose
        return marked
    k = next(k for k, item in enumerate(shown.items) if item is not exact.items[k])
    shown.items[k] = _marked(exact.items[k], shown.items[k])
    return shown


def _has_words(item: Piece) -> bool:
    return isinstance(item, Text) or (isinstance(item, Row) and any(map(_has_words, item.items)))


def _are_identical(these: Any, those: Any) -> bool:
    return all(this is that for this, that in zip(these, those, strict=True))


def _refilled(array: Array, cells: list[list[Any]]) -> Array:
    made = copy.copy(array)
    is_grid = isinstance(array, Grid)
    made.rows = [[cell.value for cell in row] for row in cells] if is_grid else cells
    return made


def _decimal(x: sympy.Expr, places: int) -> sympy.Expr:
    """A number in decimals, or as it is if it is a Gaussian integer or has no finite value."""
    parts = (x, sympy.S.Zero) if x.is_Rational else _close_to(x, places + _SPARE_DIGITS)
    if parts is None:
        return x
    real, imaginary = (_to_places(part, places) for part in parts)
    decimal = real + imaginary * sympy.I
    return x if not decimal.has(sympy.Float) and decimal == x else decimal


def _close_to(x: sympy.Expr, digits: int) -> list[sympy.Rational] | None:
    """The real and imaginary parts, right to that many places and that many digits."""
    for bits in _PRECISIONS:
        with precision(bits):
            value = Evaluation({})(x)
            parts = value.real, value.imag
            is_last = bits == _PRECISIONS[-1]
            if value.is_finite() and all(_is_sharp(p, digits, is_last) for p in parts):
                return list(map(_middle, parts))
    return None


def _is_sharp(ball: arb, digits: int, may_be_zero: bool) -> bool:
    if ball.contains(0):
        return ball.is_zero() or (may_be_zero and ball.rad() * 10**digits < 1)
    return ball.rad() * 10**digits < abs(ball).min(1)


def _middle(ball: arb) -> sympy.Rational:
    mantissa, exponent = (0, 0) if ball.contains(0) else ball.mid().man_exp()
    return int(mantissa) * sympy.Integer(2) ** int(exponent)


def _to_places(x: sympy.Rational, places: int) -> sympy.Expr:
    """Rounded as at school, with halves away from zero."""
    if x.is_Integer:
        return x
    whole = int(abs(x) * 10**places + sympy.S.Half)
    if not whole:
        return sympy.Float(x, max(places, 1))
    value = sympy.sign(x) * sympy.Rational(whole, 10**places)
    if not places:
        return value
    return sympy.Float(value, sympy.integer_log(whole, 10)[0] + 1)
