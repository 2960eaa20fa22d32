"""What may stand round the equations of a figure: a title, or names."""

from nacal.readers.equations import is_coordinate
from nacal.readers.tokens import Token, depths, split
from nacal.readers.tree import Tree


def without_title(row: list[Token]) -> list[Token]:
    """The tokens after ``the line r:`` or ``Vector form:``."""
    title, *rest = split(row, ":")
    is_words = all(token.kind == "word" and not is_coordinate(token.text) for token in title)
    return row[len(title) + 1 :] if is_words and any(rest) else row


def with_bars_as_commas(row: list[Token]) -> list[Token]:
    """German books write a point as ``(1|2|3)``."""
    bars = {k for k, token in enumerate(row) if token.sign == "|"}
    if any(token.sign == "{" for token in row):
        return row
    levels = list(depths(row))
    for k in bars:
        is_followed = k + 1 < len(row) and row[k + 1].sign in ("", "-", "√")
        if not (levels[k] and row[k - 1].ends_operand and is_followed):
            return row
    return [token._replace(text=",") if k in bars else token for k, token in enumerate(row)]


def name_of(item: Tree) -> str:
    """The name in ``v1 = (1, 2)`` or ``v(1, 2)``, less its index; empty if it has none."""
    is_named = item.kind in ("relation", "product") and item.signs[1:] in (("=",), ("",), (" ",))
    name = item.parts[0] if is_named else item
    return name.text.partition("_")[0].rstrip("0123456789") if name.kind == "name" else ""
