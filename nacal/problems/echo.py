"""A tree or a statement, typeset as it was understood."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial

import sympy

from nacal.problems.statement import Statement
from nacal.readers.equations import is_coordinate, row_of
from nacal.readers.letters import standard_name
from nacal.readers.tree import Span, Tree
from nacal.render.phrases import THIN, Over, Root, braced, combination
from nacal.render.pieces import (
    COMMA,
    EQUALS,
    MINUS,
    PLUS,
    SEMICOLON,
    Fence,
    Formula,
    Line,
    Number,
    Piece,
    Row,
    Text,
    separated,
)

#: The piece of a name or of a table; `None` leaves it to be written as it was typed.
Leaves = Callable[[Tree], Piece | None]

_TEX = {
    **{"≠": "neq", "≤": "leq", "≥": "geq", "∈": "in", "∉": "notin", "⊂": "subset", "~": "sim"},
    **{"⊥": "perp", "∥": "parallel", "→": "to", "←": "leftarrow", "↔": "leftrightarrow"},
    **{"∪": "cup", "∩": "cap", "±": "pm", "·": "cdot", "*": "cdot", "×": "times", "∘": "circ"},
    **{"∞": "infty", "∅": "emptyset"},
}
_SIGNS = {"=": EQUALS, "+": PLUS, "-": MINUS, ",": COMMA, ";": SEMICOLON, "": Formula("")}
_SIGNS |= {" ": THIN, "and": COMMA, "or": COMMA, ":": Formula(r":\ ", ": "), "/": Formula("/")}
_NAMING = ("unknowns", "fact")
_BY = re.compile("[x×]")
_WORD = re.compile(r"\w+")
_BEFORE_A_VALUE = re.compile(r"\b(\w+) *= *$")
_BRACKETS = {"<": r"\langle ", ">": r"\rangle ", "‖": r"\Vert "}


def name_piece(name: str, style: str = "") -> Formula:
    """A name, in the bold of a ``matrix`` or of a ``vector`` if that is its `style`."""
    if name in _TEX:
        return Formula(rf"\{_TEX[name]} ", name)
    stem = name.rstrip("'")
    letter, mark, index = sympy.latex(sympy.Symbol(stem)).partition("_")
    font = {"matrix": r"\mathbf", "vector": r"\boldsymbol"}.get(style)
    letter = f"{font}{{{letter}}}" if font else letter
    return Formula(letter + mark + index + name[len(stem) :], name)


def written(tree: Tree, leaves: Leaves) -> Piece:
    """A formula, with no more and no fewer brackets than make its meaning plain."""
    if (known := leaves(tree)) is not None:
        return known
    inner = partial(written, leaves=leaves)
    match tree:
        case Tree("number", text=text) if _BY.search(text):  # the size of a matrix
            return Formula(_BY.sub(r"\\times ", text, count=1), text)
        case Tree("number", text=text):
            return Formula(text) if "e" not in text.lower() else Number(sympy.Rational(text))
        case Tree("name", text=name):
            return name_piece(name)
        case Tree("brackets", text="{}", parts=[inside]) if "\\{" not in tree.span.typed:
            is_grouping = "\\" in tree.span.source and inside.kind != "relation"
            return inner(inside) if is_grouping else Fence("{", [inner(inside)], "}")
        case Tree("list", parts=[first, *_, last]) if first.span == last.span:
            return inner(first)  # two questions in one phrase, as in "rank and trace of A"
        case Tree("list" | "brackets") if len(tree.items()) > 1 and ":" not in tree.signs:
            is_system = all(item.kind == "relation" for item in tree.items())
            return braced(list(map(inner, tree.items()))) if is_system else Line(*_run(tree, inner))
        case Tree("brackets" | "bars", text=pair):
            return _fenced(pair[0], _run(tree, inner), pair[-1])
        case Tree("root", parts=[radicand]):
            return Root(inner(radicand.bare))
        case Tree("root", parts=[radicand, index]):
            return _power(Fence("(", [inner(radicand.bare)], ")"), Over(1, inner(index.bare)))
        case Tree("fraction", parts=[above, below]):
            return Over(inner(above.bare), inner(below.bare))
        case Tree("product", signs=[*_, "/"], parts=[*above, below]):
            top = tree._replace(parts=tuple(above), signs=tree.signs[:-1])
            return Over(inner(top if above[1:] else above[0].bare), inner(below.bare))
        case Tree("power", parts=[base, exponent]):
            return _power(inner(base), inner(exponent.bare))
        case Tree("mark", text=mark, parts=[base]):
            return Row(inner(base), Formula("'") if mark == "'" else Formula(r"^{\circ}", "°"))
        case Tree("call" | "table"):
            return Line(*_as_typed(tree.span, tree.parts, leaves))
    return Line(*_run(tree, inner)) if tree.kind == "relation" else Row(*_run(tree, inner))


def statement_piece(statement: Statement, leaves: Leaves) -> Piece:
    """A statement in its own words, with its formulas typeset."""
    span, trees = statement.span, statement.expressions()
    trees += _names_among_words(statement, trees)
    if statement.kind == "function" and (sides := trees[0].parts):  # its spaces go as words
        trees[0] = trees[0]._replace(span=sides[0].span.to(sides[-1].span))
    if not statement.names or statement.kind not in ("value", "equations", "function", "question"):
        return Line(*_as_typed(span, trees, leaves))
    first = statement.trees[0]
    head = span._replace(end=first.span.start).typed.strip()
    if not head.endswith(("=", ":", "≡")) and (first.kind in ("call", "relation", "list")):
        return Line(*_as_typed(span, trees, leaves))
    names = separated(written(Tree("name", span, name), leaves) for name in statement.names)
    is_figure = statement.kind == "equations" and first.text != "{}"
    rest = _as_typed(span._replace(start=first.span.start), trees, leaves)
    return Line(*names, _SIGNS[":" if is_figure else "="], *rest)


def polynomial_piece(x: sympy.Expr) -> Piece:
    """A sum with its coordinates first, in their order."""
    X = sorted((s for s in x.free_symbols if is_coordinate(s.name)), key=str)
    *coefficients, opposite = row_of(x, X)
    return combination([*zip(coefficients, X, strict=True), (-opposite, None)])


def _names_among_words(statement: Statement, trees: list[Tree]) -> list[Tree]:
    """The names before "such that" or a size, and the m of "for m = 2": mathematics too."""
    source, start, end = statement.span
    first = min((tree.span.start for tree in trees), default=end)
    places = {}
    for word in _WORD.finditer(source, start, first) if statement.kind in _NAMING else ():
        if (name := standard_name(word[0])) in statement.names:
            places[name, first] = word.span()  # the last, since "a" may be an article too
    for name, value in (statement.values or {}).items():
        if named := _BEFORE_A_VALUE.search(source, start, value.span.start):
            places[name, value.span.start] = named.span(1)
    return [Tree("name", Span(source, *at), name) for (name, _), at in places.items()]


def _as_typed(span: Span, trees: Iterable[Tree], leaves: Leaves) -> Iterator[Piece]:
    """A stretch of the text, in which the trees are set as mathematics and the rest is words."""
    source, start, end = span
    for tree in sorted(trees, key=lambda tree: tree.span.start):
        if start <= tree.span.start and tree.span.end <= end:
            yield from _words(source[start : tree.span.start])
            yield written(tree, leaves)
            start = tree.span.end
    yield from _words(source[start:end])


def _words(text: str) -> Iterator[Piece]:
    if (sign := text.strip()) in _TEX or sign in ("=", "<", ">"):
        yield _sign(sign)
    elif text:
        yield Text(text.replace("\n", " "))


def _run(tree: Tree, inner: Callable[[Tree], Piece]) -> list[Piece]:
    """The parts of a tree, each after its sign."""
    signs = tree.signs or ("", *[","] * (len(tree.parts) - 1))
    pieces: list[Piece] = []
    for k, (sign, part) in enumerate(zip(signs, tree.parts, strict=False)):
        shown = inner(part)
        if tree.kind == "product" and k and shown.text().lines[0][:1] in "-0123456789":
            sign = sign.strip() or "·"
            shown = Fence("(", [shown], ")") if _is_negative(shown) else shown
        elif tree.kind == "product" and k and not sign and _is_spelt_out(tree.parts[k - 1], part):
            shown = Row(Formula("", " "), shown)
        elif tree.kind == "sum" and (k or sign == "-") and _is_negative(shown):  # as it was drawn
            shown = Fence("(", [shown], ")")
        if k or sign not in ("", "+"):
            shown = Row(Formula("-") if not k and sign == "-" else _sign(sign), shown)
        pieces.append(shown)
    return pieces


def _is_spelt_out(left: Tree, right: Tree) -> bool:
    """Whether two factors would run together in plain text, as lambda and y do."""
    are_names = left.kind == "name" and right.kind in ("name", "power")
    return are_names and any(
        name[:2].isalpha() and name[1:] for name in left.names() | right.names()
    )


def _is_negative(shown: Piece) -> bool:
    return shown.latex().startswith("-")


def _sign(sign: str) -> Piece:
    if sign in _TEX:
        return Formula(rf"\{_TEX[sign]} ", f" {sign} ")
    return _SIGNS.get(sign) or Formula(sign, f" {sign} ")


def _fenced(opening: str, inside: list[Piece], closing: str) -> Piece:
    if opening not in _BRACKETS:
        return Fence(opening, inside, closing)
    left, right = (Formula(_BRACKETS[x], x) for x in (opening, closing))
    return Row(left, *inside, right)


def _power(base: Piece, exponent: Piece) -> Piece:
    plain = " ".join(exponent.text().lines)
    plain = plain if plain.lstrip("-").isalnum() else f"({plain})"
    base = Fence("(", [base], ")") if "^" in base.latex()[-6:] or _is_negative(base) else base
    return Row(base, Formula(f"^{{{exponent.latex()}}}", f"^{plain}"))
