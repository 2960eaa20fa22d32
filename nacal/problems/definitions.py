"""The lines that give a name to something.

data = name "=" (rows | formula) | name tuple | name ":" equations | name tuple "=" formula
     | names "=" "al azar entre" formula "y" formula | names ":" size [conditions]
     | name ":" space "→" space | rows | equations
"""

import re

from nacal.language import quoted, tr
from nacal.language.notices import warn_once
from nacal.problems import vocabulary as v
from nacal.problems.conditions import conditions
from nacal.problems.inputs import no_figure
from nacal.problems.lines import Line, are_equations, has_coordinates, is_bare_table, is_product
from nacal.problems.phrases import STANDARD_BASIS, arguments, expression, formula, space_order
from nacal.problems.statement import Kind, Statement
from nacal.problems.words import AND, Found, Names, Words
from nacal.readers.arrays import is_array, letters_in, sizes_differ
from nacal.readers.equations import is_coordinate
from nacal.readers.letters import FUNCTIONS
from nacal.readers.tokens import RELATIONS, Token
from nacal.readers.tree import Tree

_SIZE = re.compile(r"(\d\d?|[mn]) ?(?:[x×]|by|por) ?(\d\d?|[mnp])\b")
_ORDER = re.compile(r"(\d\d?|[mn])(?: ?[x×] ?(\d\d?|[mnp]))?\b")
_SPACE = re.compile(r"[PMRℝ][^=]*$")
_OF_MEMBERS = re.compile(r"^[PM]|\[[xt]\]|\d[x×]\d")  # P2, M2, R_2[x], R^{2x2}
_FINITE_FIELD = re.compile(r"\(?(?:[Zℤ]|F_?\d|GF)")
_SETS = ("span", "gen", "lin", STANDARD_BASIS)


def pieces(words: Words) -> list[Words]:
    """The data that share a line, each on its own; any other statement is one piece."""
    if given := _data_at_end(words):
        return [*pieces(given.after), given.before.trimmed(",")]
    rest = words.without(v.NOUNS)
    if _head(rest) and (verb := rest.find(v.VERBS, 3)) and not verb.before.has_word():
        return [*pieces(verb.before.trimmed(",", ".", ";")), rest.part(len(verb.before))]
    if not _head(rest) or words.has("?") or words.find(v.FOR, 1):
        return [rest if _head(rest) else words]
    found = []
    while k := next((k for k in rest.outer() if k > 1 and _parts_data(rest, k)), 0):
        found.append(rest.part(0, k).trimmed(","))
        rest = rest.part(k + 1).without(v.NOUNS)
    return [*found, rest]


def sized(line: Line, words: Words) -> Statement | None:
    """``A, B: 3x3``, or ``A es simétrica de orden 3 con |A| = 5``: matrices with no entries."""
    names, rest = words.without(v.NOUNS).leading_names()
    if not names or not all(name[0].isupper() for name in names):
        return None
    order = rest.find(v.SIZE)
    start = order.after if order else rest.after(":").without(v.COPULAS, v.NOUNS, v.OF)
    start = start.part(1) if start and start[0].text in ("a", "an") else start
    size = (_ORDER if order else _SIZE).match(start.span.typed)
    if not size or (order and order.before.has("=")):
        return None
    span = start.span._replace(end=start.span.start + size.end())
    tail = start.part(sum(token.span.start < span.end for token in start))
    subject = tuple(Tree("name", words.span._replace(end=0, start=0), name) for name in names)
    idle = (v.COPULAS, v.NOUNS, v.FOR, v.SUCH_THAT, v.LINKS)
    said = (x.after(",", ":").without(*idle) for x in ([order.before] if order else []) + [tail])
    found = tuple(x for part in said if part for x in conditions(part, subject))
    tree = Tree("number", span, f"{size[1]}x{size[2] or size[1]}")
    return Statement("fact", line, words.span, tuple(names), (tree,), found)


def defined(line: Line, words: Words) -> Statement | None:
    """The statement, if it starts by naming something."""
    names, rest = words.leading_names()
    sign, body = rest.sign(0), rest.part(1)

    def made(kind: Kind, *trees: Tree) -> Statement:
        return Statement(kind, line, words.span, tuple(names), trees)

    if len(names) == 1 and sign == "(":
        found = _with_tuple(words, names[0], rest)
        return found and made(found[0], *found[1])
    if not names or sign not in ("=", ":") or _is_equation(words):
        return None
    if drawn := body.take(v.RANDOM):
        return made("draw", *_ends(drawn.after))
    if body.has("→") and sign == ":":
        return _with_spaces(line, words, body)
    if any(token.sign in RELATIONS for token in body) and not body.take(v.operation_names()):
        is_of_matrices = any(x.text in names for x in body.letters())  # as in X: AX = B
        if is_of_matrices and sign == ":" and names[0].isupper():
            return Statement("unknowns", line, words.span, tuple(names), (), conditions(body))
        if sign == "=" and body.has("=") and not has_coordinates(body):
            return Statement("fact", line, words.span, conditions=conditions(words))
        return made("equations", formula(body))
    is_row = is_bare_table(body) and (names[0][0].isupper() or names[0][0] in "uvwb")
    tree = Tree("table", body.span, body.span.typed) if is_row else expression(body)
    if tree.kind != "table" and sign == "=" and names[0].islower() and _is_in_ijk(tree, body):
        raise body.span.error(tr("Write a vector by its coordinates, as in (1, 1, 2)."))
    if sign == "=" and names[0] in words.names & tree.names():  # as in A = A^t
        return None
    if sign == ":" and tree.kind == "list" and names[0].islower() and is_array(tree):
        raise body.span.marking(no_figure())
    is_running = tree.kind == "sum" and is_array(tree) and tree.names() & {"t", "lambda", "mu"}
    if is_running and (names[0][0] in "rsl" or (sign == ":" and not names[0].isupper())):
        return made("equations", tree)  # as in r = (1, 0) + t(1, 1)
    _check_variables(words.names.spaces.pop(names[0], []), tree)
    return made(_kind_of(tree, body, is_figure=sign == ":"), tree)


def _as_span(words: Words) -> Words | None:
    """Reorder "W el subespacio de R^3 generado por u y v" as "W = span u y v"."""
    if not (by := words.find(v.SPANNED_BY, 2)) or not by.after:
        return None
    of = by.before.find(v.OF)
    said = (of.before if of else by.before).without(v.NOUNS)
    names, rest = said.leading_names(1)
    is_space = by.before.find(v.SUBSPACE) and not rest.without(v.COPULAS, v.SUBSPACE)
    if not (names and is_space) or names[0] in words.names or (of and not space_order(of.after)):
        return None
    nodes = (x for tree in arguments(by.after)[0] for x in tree.walk())
    vectors = [x for x in nodes if x.is_tuple and x.text == "()"]
    _check_lengths([of.after] * len(vectors) if of else [], vectors)
    link = words[len(by.before)]
    verb = [link._replace(kind="sign", text="="), link._replace(text="span")]
    return Words([*said.up_to(rest), *verb, *by.after], words.names)


def with_name_first(words: Words) -> Words:
    """Reorder "la recta r que pasa por P" as "r = la recta que pasa por P"."""
    if spanned := _as_span(words):
        return spanned
    figure = words.take(v.FIGURES)
    noun = figure or words.take(v.NOUNS)
    name, said = words.leading_names(1)
    if name and not noun and name[0] not in words.names and said.without(v.COPULAS).take(v.NOUNS):
        body = said.without(v.COPULAS, v.NOUNS, v.OF_EQUATION)  # "π el plano x = 0"
        sign = said[0]._replace(kind="sign", text=":" if body.has("=") else "=")
        is_data = body and not body.has_word()
        return Words([*words.up_to(said), sign, *body], words.names) if is_data else words
    names, rest = noun.after.leading_names(1) if noun else ([], words)
    if not noun or not names or not rest or names[0] in AND:
        return words
    if rest.sign(0) in ("=", ":", "("):
        return noun.after
    if equations := rest.take(v.OF_EQUATION):
        colon = rest[0]._replace(kind="sign", text=":")
        return Words([*noun.after.up_to(rest), colon, *equations.after], words.names)
    if names[0] in words.names or rest[0].kind != "word" or not rest[0].text[2:]:
        return words
    equals = rest[0]._replace(kind="sign", text="=")
    built = words.up_to(noun.after) if figure else ()
    return Words([*noun.after.up_to(rest), equals, *built, *rest], words.names)


def is_matrix(words: Words) -> bool:
    """Whether it is one matrix and no more, with brackets or without."""
    is_table = is_bare_table(words) and not is_product(words)
    if is_table or (len(words) == 1 and words[0].kind == "table"):
        return not any(word in words.span.typed for word in ("{vmatrix}", "|"))
    is_enclosed = words.sign(0) in ("[", "(") and words.closing(0) == len(words) - 1
    if not is_enclosed or words.part(1, -1).has(*RELATIONS):
        return False
    tree = formula(words)
    return tree.kind == "table" or (tree.is_tuple and all(x.text == "[]" for x in tree.parts))


def is_number(statement: Statement, names: Names) -> bool:
    """Whether it gives a parameter a value."""
    if statement.kind != "value":
        return statement.kind == "draw"
    [tree] = statement.trees
    is_span = tree.kind == "call" and tree.text in _SETS
    return not (is_array(tree) or is_span) and tree.names().isdisjoint(names - {"pi"})


def _data_at_end(words: Words) -> Found | None:
    """As in "|A| siendo A = 1 2; 3 4". A number's value is for its line alone."""
    if not (found := words.find(v.FOR, 1)) or not (head := _head(found.after.without(v.NOUNS))):
        return None
    data = pieces(found.after)[0]
    is_named = head != "=" or is_matrix(data.part(2))
    return found if is_named and data[0].text not in words.names else None


def _is_in_ijk(tree: Tree, body: Words) -> bool:
    return tree.kind == "sum" and len((tree.names() - body.names) & {"i", "j", "k"}) > 1


def _head(words: Words) -> str:
    """The sign after the name that some data start with, if they do."""
    names, rest = words.leading_names(1)
    if not names or _is_equation(words.split(",", ";")[0]):
        return ""
    if rest.sign(0) != "(":
        return rest.sign(0) if rest.sign(0) in ("=", ":") else ""
    end = rest.closing(0)
    is_function = rest.sign(end + 1) == "=" and not words.take(v.operation_names())
    is_point = names[0][0].isupper() and names[0] not in words.names
    return "(" if rest.part(1, end).has(",") and (is_point or is_function) else ""


def _parts_data(words: Words, k: int) -> bool:
    """Whether other data start after place `k`. The a = 2 that follows a system belongs to it."""
    if words.sign(k) not in (",", ";") and not (words[k].text in AND and words[k].spaced):
        return False
    rest = words.part(k + 1).without(v.NOUNS)
    is_value = (
        _head(rest) == "=" and rest.sign(2) != "(" and (rest[0].text.islower() or rest[0].text[1:])
    )
    return bool(_head(rest)) and not (_head(words) == ":" and is_value)


def _is_equation(words: Words) -> bool:
    """Whether it is like ``x = 2``, and unlike ``x = (1, 2)`` and ``X = 1 2; 3 4``."""
    body = words.part(2)
    is_tuple = any(token.sign == "," for token in body) and not body.has(",")
    is_data = is_tuple or is_bare_table(body) or body.sign(0) == "["
    is_data |= words.sign(1) == "=" and words[0].text in words.names.parameters
    return bool(words) and is_coordinate(words[0].text) and are_equations(words) and not is_data


def _with_spaces(line: Line, words: Words, body: Words) -> Statement | None:
    """``f: R^2 -> R^2, f(x, y) = ...``. Only among polynomials and matrices does that say more."""
    if body.sign(0) == "(":
        return None
    names, spaces = words.leading_names()[0], body.split(",", ";", ":")[0]
    start = len(spaces.split("→")[0]) + 2
    ends = (k for k in spaces.outer() if k >= start and _follows_a_space(spaces[k], names))
    spaces = spaces.part(0, next(ends, len(spaces)))
    for space in filter(None, spaces.split("→")):
        is_named = space[0].text in words.names - {"R", "P", "M"}
        if is_named or _FINITE_FIELD.match(space.span.typed):
            raise space.span.error(tr("A map goes between whole real spaces, as in R^2 -> R^3."))
    if any(token.text == "C" for token in spaces):
        notice = tr(
            "Parameters are real, and so are eigenvalues unless you ask: diagonalisable over C?"
        )
        warn_once(notice, notice)
    words.names.spaces |= dict.fromkeys(names, spaces.split("→"))
    after = body.part(len(spaces))
    for _ in range(2):  # as in ", lineal, dada por"
        after = after.after(",", ";", ":").without(v.NOUNS, v.DEFINED_BY, v.SUCH_THAT)
    if not after:
        is_alone = not line.remark and "=" not in line.span.typed
        shown = line._replace(remark=words.span.typed) if is_alone else line
        return Statement("remark", shown, words.span)
    if not (found := defined(line, after)):
        raise after.span.error(tr("{text} is not expected here.", text=quoted(after.span.typed)))
    return found._replace(span=words.span) if found.kind == "function" else found


def _follows_a_space(token: Token, names: list[str]) -> bool:
    is_word = token.text in names or (token.text.isalpha() and len(token.text) > 1)
    return bool(token.spaced) and is_word


def _check_lengths(spaces: list[Words], ends: list[Tree]) -> None:
    """The tuples of ``f(x, y) = (y, x)`` must be those of the R^n that it goes from and to."""
    for space, end in zip(spaces, ends, strict=False):
        if end.is_tuple and space_order(space) not in ("", str(len(end.parts))):
            raise end.span.error(sizes_differ())


def _check_variables(spaces: list[Words], body: Tree) -> None:
    """A function that does not list its variables must hold all those of its R^n."""
    count = sum(map(is_coordinate, body.names()))
    if spaces and count and space_order(spaces[0]) not in ("", str(count)):
        raise body.span.error(tr("List its variables, as in q(x, y, z) = x^2 + y^2."))


def _with_tuple(words: Words, name: str, rest: Words) -> tuple[Kind, list[Tree]] | None:
    """``P(1, 2)``, ``f(x, y) = ...``, ``f(1, 0) = ...`` or ``r(t) = ...``."""
    given, after = rest.part(0, rest.closing(0) + 1), rest.part(rest.closing(0) + 1)
    if not after:
        is_parted = given.part(1, -1).has(";") and given.is_literal()  # as in P(0,5; 1; 2)
        if is_parted and name not in words.names:
            entries = (formula(x) for x in _with_decimal_commas(given.part(1, -1)).split(";"))
            return "value", [Tree("brackets", given.span, "()", tuple(entries))]
        tree = formula(given)
        is_point = tree.is_tuple and not is_array(tree.parts[0]) and not tree.names() & words.names
        return ("value", [tree]) if is_point and name not in words.names else None
    if after.sign(0) != "=" or words.take(v.operation_names()) or is_coordinate(name):
        return None
    point = formula(given)
    if point.bare.is_name(*(f"e{k}" for k in range(1, 10))) and point.bare.text not in words.names:
        raise given.span.error(tr("Write a vector by its coordinates, as in (1, 1, 2)."))
    if not letters_in(point) - words.names:
        is_vector = point.is_tuple or point.bare.kind == "name"
        if not is_vector:
            return None
        ends = [point, formula(after.part(1))]
        _check_lengths(words.names.spaces.get(name, []), ends)
        return "image", ends
    if point.bare.is_name("t", "s", "lambda") and is_array(image := formula(after.part(1))):
        return "equations", [image]
    if point.bare.kind == "sum" and name in tuple("abckm"):  # a product, as in a(x + y) = 1
        return None
    tree = _function(words, name, words.find(v.ON_SPACE, len(words) - len(after)))
    if stray := next((x.span for x in tree.items()[1:] if x.kind != "relation"), None):
        raise stray.error(tr("{text} is not expected here.", text=quoted(stray.typed)))
    spaces = words.names.spaces.pop(name, [])
    if tree.kind == "relation" and tree.parts[0].parts:
        _check_lengths(spaces, [tree.parts[0].parts[-1], tree.parts[-1]])
        is_listed = tree.parts[0].parts[-1].is_tuple or any(map(str.isupper, tree.names() - {name}))
        _check_variables([] if is_listed else spaces, tree.parts[-1])
    named = [space.unspaced for space in spaces]
    if any(map(_OF_MEMBERS.search, named)):
        tree = tree._replace(text=" -> ".join(named))
    return "function", [tree]


def _function(words: Words, name: str, space: Found | None) -> Tree:
    """The tree of ``f(p) = ... on P2``. Its span holds the space, unless that is just R^n."""
    if not (space and space.after and _SPACE.match(space.after.span.typed)):
        return formula(words)
    if not space_order(space.after):
        return formula(space.before)._replace(span=words.span)
    words.names.spaces[name] = [space.after]
    return formula(space.before)


def _with_decimal_commas(words: Words) -> Words:
    """Read again, out of the brackets in which a comma parted entries."""
    return Line(0, "", words.span, "").words(words.names)


def _ends(words: Words) -> tuple[Tree, Tree]:
    for k in words.outer():
        if k and v.key_of(words[k].text) in ("y", "a", "to", "and", "hasta") and words[k].spaced:
            return formula(words.part(0, k)), formula(words.part(k + 1))
    raise words.span.error(tr("A draw has two ends, as in: k = random from 1 to 5."))


def _kind_of(tree: Tree, body: Words, is_figure: bool) -> Kind:
    """Whether an expression is data, or a question whose answer gets a name."""
    is_set = (tree.kind == "call" and tree.text in _SETS) or tree.kind == "list"
    is_set |= tree.is_tuple and tree.text in ("{}", "<>")
    nodes = [node for member in (tree.parts if is_set else [tree]) for node in member.walk()]
    if tree.kind == "sets" or any(x.kind == "call" and x.text not in FUNCTIONS for x in nodes):
        return "question"
    if is_set or tree.kind == "table" or (is_figure and tree.is_tuple):
        return "value"
    if is_figure:
        return "equations"
    is_named = any(x in body.names - {"pi"} or x[0].isupper() for x in tree.names())
    is_operated = any(x.kind in ("power", "bars", "mark") and is_array(x) for x in nodes)
    if is_named or is_operated or sum(x.kind == "table" for x in nodes) > 1:
        return "question"
    return "function" if has_coordinates(body) and not is_array(tree) else "value"
