"""Notices for the parts of a formula that have a second natural reading."""

from collections.abc import Iterator
from itertools import pairwise
from math import gcd

from nacal.language import tr
from nacal.readers.tree import Tree


def guesses(formula: Tree, given: set[str]) -> Iterator[str]:
    """What was taken for ``(1,2)``, ``A x B``, ``A^1/2`` and ``A^2n``, and the other way."""
    for tree in formula.walk():
        if tree.kind == "brackets" and _is_scalar(tree) and any(map(_has_comma, tree.walk())):
            message = tr("{text} is read as one number. For a vector, put a space after the comma.")
            yield message.format(text=tree.span.typed)
        if tree.kind != "product":
            continue
        for left, x, right in zip(tree.parts, tree.parts[1:], tree.parts[2:], strict=False):
            if x.is_name("x") and "x" not in given and not (_is_scalar(left) or _is_scalar(right)):
                yield tr("x is read as a parameter. For a product, write AB or A*B.")
        for (power, after), sign in zip(pairwise(tree.parts), tree.signs[1:], strict=True):
            if _may_be_in_exponent(power, sign, after) and not after.is_name("x", *given):
                base, exponent = power.parts
                yield tr(
                    "The exponent of {base} is taken to be {exponent}. Bracket a longer one.",
                    base=base.span.typed,
                    exponent=exponent.span.typed,
                )


def _has_comma(tree: Tree) -> bool:
    """LaTeX's ``0{,}5`` is surely a decimal."""
    return tree.kind == "number" and "," in tree.span.typed.replace("{,}", "")


def _is_scalar(tree: Tree) -> bool:
    """Whether it holds no capital and no table."""
    return not any(x.kind == "table" or x.text[:1].isupper() for x in tree.walk())


def _may_be_in_exponent(power: Tree, sign: str, after: Tree) -> bool:
    """As the 2 of ``A^1/2`` and the n of ``A^2n``, but not the 2 of ``A^2/2``."""
    if power.kind != "power" or _is_scalar(power):
        return False
    if not (digits := power.parts[1].span.typed.lstrip("-−")).isdecimal():
        return False
    if sign == "/":
        return after.text.isdecimal() and gcd(int(digits), int(after.text)) == 1
    return sign == "" and after.kind == "name" and _is_scalar(after)
