"""What is asked for, as a tree: a formula, an operation by one of its names, or a construction.

expression   = operation | construction | rows | equations | formula
operation    = name {"y" name} arguments ["por" method] | name "(" arguments ")"
arguments    = {[preposition | ","] [noun] expression}
construction = ("recta" | "plano") {role arguments}

An operation is a ``call`` whose text is its everyday name. A construction is a ``call`` too, with
the role of each part in its signs.
"""

import re
from itertools import pairwise
from string import ascii_uppercase

from nacal.formulas.reading import MATRIX_FUNCTIONS
from nacal.language import tr
from nacal.operations import everyday_names
from nacal.problems import vocabulary as v
from nacal.problems.hints import not_understood
from nacal.problems.lines import is_bare_table, is_product
from nacal.problems.paraphrases import with_crosses
from nacal.problems.signatures import most_arguments, takes_one, takes_two_figures, with_method
from nacal.problems.words import AND, Found, Words
from nacal.readers.equations import between_equations
from nacal.readers.parser import parse
from nacal.readers.tokens import RELATIONS, Token
from nacal.readers.tree import Span, Tree

#: The name of the origin, and the text of the call that is an axis or a coordinate plane.
ORIGIN, PLACE = "O", "place"
#: The calls that are R^n and its standard basis.
WHOLE_SPACE, STANDARD_BASIS = "R^n", "standard basis"
#: The call that is the system of an earlier line, in "the solution with x = 2".
THE_SYSTEM = "the system"
#: The rows whose answer need not be real.
_COMPLEX_ROWS = {"autovalores", "autovectores", "diagonaliza", "jordan"}
_WHOLE_SPACE = re.compile(r"R\^?[({]?([1-9])[)}]?")


def expression(words: Words) -> Tree:
    """The tree of all that some words ask for."""
    trees: list[Tree] = []
    rest = words.without(v.VERBS)
    while True:
        end = next((k for k in rest.outer() if k and _parts_questions(rest, k)), len(rest))
        tree, left = _phrase(rest.part(0, end), is_whole=True)
        if left:
            raise not_understood(left)
        if trees and tree.kind == "call" and not tree.parts:  # "a basis of U and its dimension"
            tree = tree._replace(parts=trees[-1].parts)
        trees += tree.parts if tree.kind == "list" and end < len(rest) else [tree]
        if end == len(rest):
            return Tree("list", words.span, "", tuple(trees)) if trees[1:] else tree
        rest = rest.part(end + 1)


def arguments(words: Words, most: int | None = None) -> tuple[list[Tree], Words]:
    """The things that some words list, as many as `most`, and the words that are left."""
    found: list[tuple[str, Tree]] = []
    place = "next"
    while words and (most is None or len(found) < most):
        said: list[str] = []
        rest = words.after(",", ":", ";")
        while preposition := rest.take(v.PREPOSITIONS):
            said, rest = [*said, preposition.meaning], preposition.after
        place = _place(said, place)
        words = _without_nouns(rest.after(":").after(";")).without(v.IT)
        if words and not words.take(v.PREPOSITIONS) and words.sign(0) != ":":
            tree, words = _phrase(words, is_whole=False)
            found.append((place, tree))
        elif not rest:
            raise words.span.error(tr("Something is missing at the end."))
    if [place for place, _ in found[-2:]] == ["end", "start"]:  # as in "to C from B"
        found[-2:] = found[-1], found[-2]
    return [tree for _, tree in sorted(found, key=lambda pair: pair[0] == "last")], words


def _place(prepositions: list[str], earlier: str) -> str:
    """Where an argument goes. In "in B and C" and "in B and in C" both go last."""
    if "last" in prepositions or (
        earlier == "last" and prepositions[:1] not in (["of"], ["start"])
    ):
        return "last"
    return prepositions[-1] if prepositions else "next"


def formula(words: Words) -> Tree:
    """The tree of a formula, of some equations, or of the rows of a matrix."""
    if not words:
        raise words.span.error(tr("Something is missing at the end."))
    if is_bare_table(words) and not is_product(words):
        return Tree("table", words.span, words.span.typed)
    row: list[Token] = []
    calls: dict[str, Tree] = {}
    while words:  # each operation in it stands in as one name
        call, rest = _call(words)
        if call:
            calls[name := f"#{len(calls)}"] = call
            row.append(Token("name", name, words[0].spaced, call.span))
        else:
            row.append(words[0])
        words = rest if call else words.part(1)
    held = Words(row, words.names)
    letters = Words(between_equations(row), words.names).letters()
    if unknown := next((token for token in letters if token.kind == "word"), None):
        raise not_understood(held.part(row.index(unknown)))
    for k, (token, after) in enumerate(pairwise(row)):
        is_apart = (token.spaced or not k) and after.spaced and after.kind in ("word", "name")
        if token.text in v.SHORT_WORDS and is_apart and held.part(k + 1, k + 2).has_names():
            raise not_understood(held.part(k, k + 1))
    return _grafted(parse(with_crosses(letters, words.names), words.names.lexicon()), calls)


def space_order(words: Words) -> str:
    """The n of R^n, if that is all they say."""
    space = _WHOLE_SPACE.fullmatch(words.unspaced)
    return space[1] if space else ""


def vector_built(words: Words) -> Found | None:
    """The "vector" of "a vector perpendicular to u and v", which a role follows."""
    vector = words.take(v.VECTORS_BUILT)
    return vector if vector and _role(vector.after) and not words.take(v.PARTS) else None


def _phrase(words: Words, is_whole: bool) -> tuple[Tree, Words]:
    """The expression that some words start with, and the rest. A whole one is not cut short."""
    if known := _landmark(words):
        return known
    for whole in (_nearest_point, _any_point, _as_combination, split_name) if is_whole else ():
        if asked := whole(words):
            return asked, words.part(len(words))
    if vector := vector_built(words):
        return _construction(words, vector)
    name, figure = words.take(v.operation_names()), words.take(v.FIGURES)
    if (part := words.take(v.PARTS) or words.take(v.MEETING)) and part.after.take(v.PREPOSITIONS):
        name = part
    is_named = name and figure and name.after.start > figure.after.start
    if figure and (not is_named or _role(figure.after)):
        return _construction(words, figure)
    if name and not _is_in_formula(words, name):
        return _operation(words, name, is_whole)
    if is_whole and (rest := _without_nouns(words)).start > words.start:
        return _phrase(rest.without(v.OF) or words.part(len(words)), is_whole)
    first = words if is_whole else _first_argument(words)
    return formula(first if is_whole else _without_label(first)), words.part(len(first))


def _without_label(words: Words) -> Words:
    """Less the T of T(1, 2), a point that no other line gives."""
    names, point = words.leading_names(1)
    is_new = names and names[0].isupper() and names[0] not in words.names
    is_tuple = point.sign(0) == "(" and point.closing(0) == len(point) - 1
    return point if is_new and is_tuple and point.part(1, -1).has(",") else words


def _landmark(words: Words) -> tuple[Tree, Words] | None:
    """An axis, a coordinate plane, all of them, the origin, R^n or its standard basis."""
    if place := words.take(v.PLACES):
        return Tree("call", words.up_to(place.after).span, PLACE, (), (place.meaning,)), place.after
    if axes := words.take(v.AXES):
        return Tree("call", words.up_to(axes.after).span, axes.meaning), axes.after
    if origin := words.take(v.ORIGIN):
        return Tree("name", words.up_to(origin.after).span, ORIGIN), origin.after
    if basis := words.take(v.STANDARD_BASIS):
        name, size, rest = STANDARD_BASIS, "0", basis.after
        if (of := rest.take(v.OF)) and (n := space_order(space := _first_argument(of.after))):
            size, rest = n, of.after.part(len(space))
    elif (size := space_order(words)) and words.names.isdisjoint(("R", words[0].text)):
        name, rest = WHOLE_SPACE, words.part(len(words))
    else:
        return None
    order = Tree("number", Span(words.span.source, 0, 0), size)
    return Tree("call", words.up_to(rest).span, name, (order,)), rest


def _nearest_point(words: Words) -> Tree | None:
    """The point of r nearest to P, which is its projection."""
    if not (words.take(v.POINTS) and (nearest := words.find(v.NEAREST, 2))):
        return None
    parts = arguments(nearest.after)[0] + arguments(nearest.before.without(v.POINTS))[0]
    return Tree("call", words.span, "proyeccion", tuple(parts))


def _any_point(words: Words) -> Tree | None:
    """A point of r, perhaps with its direction."""
    found = words.take(v.A_POINT)
    if not found or words.take(v.MEETING) or found.after.without(v.NOUNS).has_word():
        return None
    figure = tuple(arguments(found.after)[0])
    if len(figure) != 1 or figure[0].is_tuple:  # as in "the point of coordinates (1, 2)"
        return None
    return Tree("call", words.span, found.meaning, figure)


def split_name(words: Words) -> Tree | None:
    """An operation whose name is round its argument, as in "extend u, v to a basis of R^3"."""
    of = words.find(v.OF, 3)
    space = [expression(of.after)] if of and space_order(of.after) else []
    said = of.before if of and space else words
    for k in (k for k in said.outer() if k > 1 and said[k].kind == "word"):
        name = said.part(0, 1).joined(said.part(k)).take(v.operation_names())
        if name and not (name.before or name.after):
            return Tree("call", words.span, name.meaning, (*arguments(said.part(1, k))[0], *space))
    return None


def _as_combination(words: Words) -> Tree | None:
    found = words.find(v.AS_COMBINATION, 1)
    if not found or found.before.without(v.NOUNS).has_word() or words.take(v.operation_names()):
        return None
    parts = arguments(found.before)[0] + arguments(found.after)[0]
    return Tree("call", words.span, "coordenadas", tuple(parts))


def _parts_questions(words: Words, k: int) -> bool:
    """Whether a second question starts after place `k`: "A^2 y B^2", "rank A and det A"."""
    is_and = words[k].text in AND and words[k].spaced and words[k - 1].ends_operand
    first, second = words.part(0, k), words.part(k + 1)
    if not (is_and or words.sign(k) == ",") or not second:
        return False
    if name := first.take(v.operation_names()):
        is_asked = name.after and takes_one(name.meaning) and second.take(v.operation_names())
        return bool(is_asked) and not words.has(*RELATIONS)
    is_operand = second[0].spaced and second.sign(0) not in (*"+-*·×/^",)
    is_second = is_and and is_operand and not (first.has_word() or first.is_literal())
    return is_second and not words.has(*RELATIONS)


def _without_nouns(words: Words) -> Words:
    """Less "the line" before r, but not before "through P"; and less "the basis" before B."""
    noun, name = words.take(v.NOUNS), words.take(v.operation_names())
    if not noun or any(map(words.take, (v.PLACES, v.AXES, v.PARTS, v.MEETING, v.STANDARD_BASIS))):
        return words.bare()
    is_called = noun.after.sign(0) == "(" and not noun.after[0].spaced
    is_longer = name and (name.after.start > noun.after.start or is_called)
    is_built = words.take(v.FIGURES) and (_role(noun.after) or _is_pair(noun.after))
    is_asked = name and noun.after.take(v.OF) and name.meaning.startswith(("bas", "ecua", "equa"))
    if is_longer or is_built or is_asked or vector_built(words):
        return words.bare()
    is_of_result = noun.after.take(v.operation_names()) or noun.after.take(v.OF)
    if words.take(v.REAL) and is_of_result and not noun.after.take(v.NOUNS):
        raise _only_real(words.up_to(noun.after))
    is_factor = words.take(v.COUNTS) and noun.after and not noun.after.take(v.NOUNS)  # "two A"
    is_part = (part := words.take(v.PART_OF)) and part.after.start > noun.after.start
    if is_factor or is_part:
        raise not_understood(words.bare())
    return _without_nouns(noun.after)


def _only_real(words: Words) -> ValueError:
    message = tr("The real ones alone cannot be asked for: leave that word out, for them all.")
    return words.span.error(message)


def _is_pair(words: Words) -> bool:
    """Whether it starts with points that run together, as AB and PQR do."""
    text = words[0].text if words else ""
    return text.isupper() and len(text) > 1 and all(x in {*words.names, ORIGIN} for x in text)


def _first_argument(words: Words) -> Words:
    """Up to a preposition or a comma; but equations, and the rows of a matrix, stay together."""
    found = words.find(v.PREPOSITIONS, 1)
    while found and found.before.has("=") and _is_next_equation(found):
        found = words.find(v.PREPOSITIONS, len(found.before) + 1)
    first = found.before if found else words
    pieces = first.split(",", ";")
    if is_bare_table(first) or not pieces[1:]:
        return first
    if not pieces[0].has(*RELATIONS):
        is_shared = len(pieces[0]) == 1 and pieces[1].has("≥", "≤") and len(pieces[1]) == 3
        return first if is_shared else pieces[0]
    related = [piece for piece in pieces if piece.has(*RELATIONS)]
    return first.part(0, related[-1].end - first.start)


def _is_next_equation(found: Found) -> bool:
    """Whether it is the "and" of "x + y = 3 and x - y = 1", and parts no two figures."""
    is_and = found.after.row[found.before.end].text in AND
    is_solved = Words(found.after.row, found.after.names).take(v.SOLVE)
    return bool(is_and and is_solved and found.after.has("="))


def _is_in_formula(words: Words, name: Found) -> bool:
    """Whether the name is that of a function in a longer formula, as in det A + 1."""
    rest = name.after
    if rest.sign(0) in ("(", "{"):
        after = rest.part(rest.closing(0) + 1)
        is_operated = after.sign(0) in (*"+-*·×/^∩", *RELATIONS)
        if not rest[0].spaced or (is_operated and not rest.part(1, rest.closing(0)).has(",")):
            return True
    if name.after.start != words.start + 1 or words[0].text not in MATRIX_FUNCTIONS:
        return False
    if _and_another(rest):
        return False
    others = rest.split(*"+-*·/")[1:]
    is_number = (x and (x[0].kind == "number" and len(x) == 1) for x in others)
    is_function = (x.text in MATRIX_FUNCTIONS for x in rest)
    return not is_bare_table(rest) and not rest.take(v.OF) and (any(is_number) or any(is_function))


def _call(words: Words) -> tuple[Tree | None, Words]:
    """An operation with its arguments in brackets, if the words start with one."""
    name = words.take(v.operation_names()) if words[0].kind == "word" else None
    if not name or name.before or name.after.sign(0) not in ("(", "{"):
        return None, words
    rest = name.after
    inside, end = rest.part(1, rest.closing(0)), rest.closing(0) + 1
    are_things = any(x.text in words.names or x.text[0].isupper() for x in inside.letters())
    if not inside or (len(name.meaning) == 1 and not (are_things or inside.has(",", ";"))):
        return None, words  # as in d(x + 1)
    is_tuple = inside.has(",") and all(x.kind != "word" for x in inside) and inside.sign(0) != "("
    parts = [formula(rest.part(0, end))] if is_tuple else arguments(inside)[0]
    after = rest.part(end)
    return Tree("call", words.up_to(after).span, name.meaning, tuple(parts)), after


def _operation(words: Words, name: Found, is_whole: bool) -> tuple[Tree, Words]:
    meanings, rest = [name.meaning], name.after
    while more := _and_another(rest):
        meanings, rest = [*meanings, more.meaning], more.after
    tail = rest.part(len(rest))
    if (method := rest.find(v.BY_METHOD)) and (how := with_method(name, method.after)):
        meanings[0], rest = how, method.before
    parts, left = arguments(rest, None if is_whole else most_arguments(meanings[-1]))
    if len(parts) == 1 and not left and takes_two_figures(meanings[-1]) and rest.has("="):
        figures = rest.split(",") if rest.has(",") else rest.split(";")
        parts = [tree for figure in figures for tree in arguments(figure)[0]]
    rows = everyday_names().get(name.meaning, ())
    real = rest.find(v.REAL)
    if real and not real.after.without(v.NOUNS) and not _COMPLEX_ROWS.isdisjoint(rows):
        raise _only_real(rest.part(len(real.before)))  # as in "eigenvalues of A over the reals"
    is_solved = "resuelve" in rows and "=" in rest.span.typed
    if is_solved and rest.without(v.NOUNS, v.IT).take(v.FOR | v.SUCH_THAT):
        parts.insert(0, Tree("call", Span(words.span.source, 0, 0), THE_SYSTEM))
    left = left or tail
    span = words.up_to(left).span
    calls = [Tree("call", span, meaning, tuple(parts)) for meaning in meanings]
    return calls[0] if len(calls) == 1 else Tree("list", span, "", tuple(calls)), left


def _and_another(words: Words) -> Found | None:
    """A second name, as in "rank and determinant of A"."""
    is_joined = words and (words.sign(0) == "," or v.key_of(words[0].text) in AND)
    return words.part(1).take(v.operation_names()) if is_joined else None


def _role(words: Words) -> Found | None:
    """The role that comes next, after any "that", "and" or comma."""
    while words and not (found := words.take(v.ROLES)):
        if words.sign(0) != "," and (v.key_of(words[0].text),) not in v.LINKS:
            return None
        words = words.part(1)
    return found if words else None


def _construction(words: Words, figure: Found) -> tuple[Tree, Words]:
    rest, parts, roles = figure.after, [], []
    if not _role(rest):  # as in "line AB", or "line r"
        found, rest = arguments(rest, 1 if _is_pair(rest) or rest.find(v.ROLES) else None)
        if len(found) == 1 and found[0].is_tuple and all(map(_is_point, found[0].parts)):
            found = list(found[0].parts)  # as in recta(P, Q)
        parts, roles = found, ["through"] * len(found)
    while role := _role(rest):
        later = (k for k in role.after.outer() if k and _starts_role(role.after, k))
        if role.meaning == "distance":  # whose "from" says where it is measured from
            later = (k for k in later if role.after[k].text not in ("from", "desde"))
        end = next(later, len(role.after))
        found, _ = arguments(role.after.part(0, end))
        if not found:
            raise role.after.span.error(tr("Something is missing at the end."))
        parts, roles = parts + found, roles + [role.meaning] * len(found)
        rest = role.after.part(end)
    span = words.up_to(rest).span
    return Tree("call", span, figure.meaning, tuple(parts), tuple(roles)), rest


def _is_point(tree: Tree) -> bool:
    return tree.is_tuple or (tree.kind == "name" and tree.text[0] in f"{ascii_uppercase}uvw")


def _starts_role(words: Words, k: int) -> bool:
    """Whether a role starts there, and is not that of a figure named just before it."""
    inner = words.part(0, k).find(v.FIGURES)
    return bool(_role(words.part(k))) and not (inner and not inner.after.without(v.LINKS))


def _grafted(tree: Tree, calls: dict[str, Tree]) -> Tree:
    if tree.kind == "name":
        return calls.get(tree.text, tree)
    return tree._replace(parts=tuple(_grafted(part, calls) for part in tree.parts))
