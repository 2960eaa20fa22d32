"""What a floating-point number meant when it was typed."""

import math
from decimal import Decimal
from fractions import Fraction

from nacal.language import tr

TYPED_DIGITS = 15
LARGEST_DENOMINATOR = 10**6
LARGEST_EXPONENT = 100_000


def from_decimal(number: Decimal) -> Fraction:
    """The fraction that a finite decimal is."""
    if abs(number.adjusted()) > LARGEST_EXPONENT:
        raise ValueError(
            tr(
                "The decimal exponent {exponent} is past the limit of {limit}.",
                exponent=number.adjusted(),
                limit=LARGEST_EXPONENT,
            )
        )
    return Fraction(number)


def as_typed(printed: str, value: Fraction, last_place: Fraction) -> Fraction:
    """The number meant by a float that prints as `printed` and holds exactly `value`."""
    decimal = Decimal(printed)
    digits = "".join(map(str, decimal.as_tuple().digits)).strip("0")
    if len(digits) > TYPED_DIGITS:
        tolerance = 2 * last_place
        if abs(round(value) - value) <= tolerance:
            return Fraction(round(value))
        simplest = _simplest_between(value - tolerance, value + tolerance)
        if simplest is not None:
            return simplest
    return from_decimal(decimal)


def _simplest_between(low: Fraction, high: Fraction) -> Fraction | None:
    """The fraction in [low, high] with the least denominator, if that is within the limit."""
    p, q, earlier_p, earlier_q = 1, 0, 0, 1
    while q <= LARGEST_DENOMINATOR:
        last = math.ceil(low) <= high
        term = math.ceil(low) if last else math.floor(low)
        p, q, earlier_p, earlier_q = term * p + earlier_p, term * q + earlier_q, p, q
        if last:
            return Fraction(p, q) if q <= LARGEST_DENOMINATOR else None
        low, high = 1 / (high - term), 1 / (low - term)
    return None
