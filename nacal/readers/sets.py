"""A set in braces that is given by its equations, or by a general member."""

import re
from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from nacal.language import tr
from nacal.readers.parser import unexpected
from nacal.readers.stated import ranging
from nacal.readers.tokens import Token, partners, split, tokens, trimmed

_SUCH_THAT = (":", "|", "/", "tal", "tales", "such")
_IN = ("∈", "en", "in", "de", "of")
#: A field, and any exponent. The integers are a field only modulo a prime.
_SPACE = re.compile(r"(?:I?[RCKQF]|[ZF]([0-9]{1,100}))(?:\^[({]?([0-9]+)[)}]?)?|I?[RCKQ]([0-9]+)")


class TupleSet(NamedTuple):
    """The names of its coordinates, and the text of their equations."""

    coordinates: list[str]
    equations: str


def set_by_equations(text: str, modulus: int | None = None) -> TupleSet | None:
    """The set in ``{(x, y) ∈ ℝ² : x = y}``; none if the text is anything else.

    A set in a space such as Z5^2 is refused, unless that is the `modulus` in force.
    """
    row = _in_braces(text) if "=" in text and re.search(r"\{|\\lbrace", text) else []
    if not row or row[0].sign not in (*"([⟨<",):
        return None
    end = next((k for k, token in enumerate(row) if token.sign in (*")]⟩>",)), 0)
    names, rest = split(row[1:end], ","), row[end + 1 :]
    if any([token.kind for token in name] != ["word"] for name in names):
        return None
    cut = next((k for k, token in enumerate(rest) if token.text in _SUCH_THAT), len(rest))
    equations = [token for token in rest[cut + 1 :] if token.text not in ("que", "that")]
    if all(token.sign != "=" for token in equations):
        return None
    _check_space([token for token in rest[:cut] if token.sign != ","], len(names), modulus)
    return TupleSet([name.text for [name] in names], equations[0].span.to(rest[-1].span).typed)


def free_letters(text: str) -> list[str]:
    """The a and b of ``{(a, b, a + b) : a, b ∈ ℝ}``; none if the text is anything else."""
    letters = ranging(text)
    return letters if letters and _in_braces(text) else []


def _in_braces(text: str) -> list[Token]:
    """The tokens in the braces that hold all of a text but its name."""
    row = trimmed(tokens(text, "never"), (";", "."))
    name = list(takewhile(lambda token: token.kind == "word" or token.sign in ("=", ":"), row))
    row = row[len(name) :] if name and name[-1].sign else row
    return row[1:-1] if row and row[0].sign == "{" and partners(row).get(0) == len(row) - 1 else []


def _check_space(said: Sequence[Token], n: int, modulus: int | None) -> None:
    """All that may follow the member is its space, which must have `n` coordinates."""
    if [token.text.lower() for token in said[:2]] == ["^", "t"]:
        said = said[2:]
    if not said:
        return
    if said[0].text not in _IN or not said[1:]:
        raise unexpected(said[0])
    span = said[1].span.to(said[-1].span)
    if not (space := _SPACE.fullmatch("".join(token.text for token in said[1:]))):
        raise span.error(tr("Write the space as R^{n}, and each condition after the colon.", n=n))
    if int(space[2] or space[3] or n) != n:
        raise span.error(tr("In the formula, this space has dimension {n}.", n=n))
    if space[1] and int(space[1]) != modulus:
        raise span.error(
            tr("This space is modulo {p}. Use an operation with the modulus {p}.", p=space[1])
        )
