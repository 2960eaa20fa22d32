"""Cut a problem into its statements. One may go on over several lines, as a matrix does."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from nacal.language import tr
from nacal.problems import vocabulary as v
from nacal.problems.paraphrases import paraphrased
from nacal.problems.words import AND, Names, Words
from nacal.readers import limits
from nacal.readers.equations import UsualUnknowns, is_coordinate
from nacal.readers.letters import FUNCTIONS
from nacal.readers.parser import is_table
from nacal.readers.tokens import CLOSINGS, OPENINGS, RELATIONS, Token, depths, tokens
from nacal.readers.tree import Span

MOST_LINES = 100
MOST_CHARACTERS = 10_000
#: In one statement. The grammar tries each word against all those after it.
MOST_WORDS = 100

_MARK = r"(?i:[a-z]|[ivx]{2,4}|[0-9]{1,2})"
_HEADING = r"(?i:apartado|ejercicio|problema|pregunta|cuesti[oó]n|part|exercise|problem|question)"
_SCORE = r"[(\[][0-9.,'’]{1,4} (?:puntos?|ptos?\.?|points?|marks?|pts?)[)\]]"
_LABEL = (
    rf"{_HEADING} +\(?{_MARK}\b[).:]*",
    rf"\({_MARK}\)(?= |$)",  # (iii)
    rf"{_MARK}(?:\.?{_MARK})?\)",  # 1.a)
    rf"{_MARK}\.-",
    rf"{_MARK}\.(?= +\D| *$)",
    rf"(?:[0-9]{{1,2}}[º°]|\[{_MARK}\]|[-*])(?= +[^\W\d]{{4}})",  # before a word, and no factor
    "•",
    _SCORE,
)
_LABELS = re.compile(rf"(?:[ \t]*(?:{'|'.join(_LABEL)}))*[ \t]*")
_GOES_ON = (*"=:;,≡+-*·×/^&",)


class Line(NamedTuple):
    """A statement, between its label and its remark. Any of the three may be missing."""

    number: int
    label: str
    span: Span
    remark: str

    def words(self, names: Names) -> Words:
        """Its tokens, placed in the whole text."""
        source, start, _ = self.span
        with self.span.blamed():
            row = _tokens_of(self.span.typed, frozenset(names))
        spans = (Span(source, start + x.span.start, start + x.span.end) for x in row)
        return Words([x._replace(span=span) for x, span in zip(row, spans, strict=True)], names)


def lines_of(text: str, names: Names) -> Iterator[Line]:
    """Each statement. `names` grows between one and the next, as they are read."""
    typed = text.split("\n")
    if len(text) > MOST_CHARACTERS or sum(bool(line.strip()) for line in typed) > MOST_LINES:
        message = tr("A problem may have up to {lines} lines and {characters} characters.")
        raise ValueError(message.format(lines=MOST_LINES, characters=MOST_CHARACTERS))
    source = re.sub("#.*", lambda remark: " " * len(remark[0]), text)
    held, start, is_after_gap = None, 0, False
    for number, whole in enumerate(typed, 1):
        body, _, remark = whole.partition("#")
        is_inside = held is not None and _is_open(held.span.typed)
        label = "" if is_inside else _label(body)
        end = len(re.sub(rf"{_SCORE}$", "", body.rstrip()).rstrip())
        span = Span(source, start + len(label), start + max(len(label), end))
        line, start = Line(number, label.strip(), span, remark.strip()), start + len(whole) + 1
        if not whole.strip():
            is_after_gap = True
            continue
        if held and not line.label and _continues(held, line, names, is_after_gap):
            remarks = " ".join(filter(None, (held.remark, line.remark)))
            held = held._replace(span=held.span.to(span), remark=remarks)
        else:
            if held:
                yield held
            held = line
        is_after_gap = False
    if held:
        yield held


def is_bare_table(words: Words) -> bool:
    """Whether some tokens are the rows of a matrix, with no brackets round them."""
    return _are_entries(words) and is_table(words, "[")


def is_product(words: Words) -> bool:
    """Whether its spaces may part factors, as in 2 m - 1, and unlike m 2 and m -1."""
    apart = (k for k in words.outer() if k and words[k].spaced and words[k - 1].ends_operand)
    is_entry = (
        words[k].kind == "number" or (words.sign(k) in ("+", "-") and not words[k + 1].spaced)
        for k in apart
        if k + 1 < len(words) or not words.sign(k)
    )
    return not (words.has(",", ";", "&", "|") or any(is_entry))


def has_coordinates(words: Words) -> bool:
    """Whether x, y, z or one of x1, x2, ... is in it, and is no name of the problem."""
    letters = (token.text for token in words.letters() if token.kind == "name")
    return any(is_coordinate(name) and name not in words.names for name in letters)


def are_equations(words: Words) -> bool:
    """Whether it relates numbers and letters, and has no word and no matrix."""
    letters = words.letters()
    capitals = [x.text for x in letters if x.kind == "name" and x.text[0].isupper()]
    is_plain = all(is_coordinate(name) or name[1:].isdigit() for name in capitals)
    is_prose = any(x.kind == "word" or x.sign in ("?", ":") for x in letters)
    is_named = any(x.kind == "name" and x.text in words.names - {*"stuvw", "pi"} for x in letters)
    return any(x.sign in RELATIONS for x in letters) and is_plain and not (is_prose or is_named)


@lru_cache(2 * MOST_LINES)
def _tokens_of(typed: str, names: frozenset[str]) -> tuple[Token, ...]:
    """A line is read beside each of its neighbours, and again at every key that is pressed."""
    _check_size(row := tokens(typed))
    return tuple(paraphrased(Words([_respelled(row, k) for k in range(len(row))], Names(names))))


def _check_size(row: list[Token]) -> None:
    limits.check_nesting(max(depths(row), default=0))
    short = {*AND, *v.ARTICLES}  # other runs of two letters may be entries, as ab is
    words = (x.text for x in row if x.kind == "word" and x.text not in FUNCTIONS)
    if sum(word in short or word[2:].isalpha() for word in words) > MOST_WORDS:
        raise ValueError(tr("A statement may have up to {limit} words.", limit=MOST_WORDS))


def _label(line: str) -> str:
    found = _LABELS.match(line)
    assert found
    return found[0]


def _respelled(row: list[Token], k: int) -> Token:
    """Degrees may be a word, and the ⊥ of W^⊥ is no relation."""
    token = row[k]
    if token.sign == "⊥" and k and row[k - 1].sign in ("^", "{", "("):
        return token._replace(kind="name")
    is_degrees = token.text.lower() in ("grados", "degrees")
    return token._replace(kind="sign", text="°") if is_degrees else token


def _are_entries(words: Words) -> bool:
    letters = words.letters()
    outer = set(words.outer())
    is_listed = any(x.sign in (",", ";") and k not in outer for k, x in enumerate(words))
    is_formula = any(x.kind in ("word", "table") or x.sign in ("[", *RELATIONS) for x in letters)
    is_named = any(x.kind == "name" and x.text in words.names - {"pi"} for x in letters)
    is_asked = words.take(v.operation_names())
    return bool(words) and not (is_listed or is_formula or is_named or is_asked)


def _is_open(text: str) -> bool:
    """Whether a LaTeX environment or a bracket is open. The brace of a system need not close."""
    opened = text.count("(") + text.count("[") + text.count("\\begin")
    return opened > text.count(")") + text.count("]") + text.count("\\end")


def _continues(held: Line, line: Line, names: Names, is_after_gap: bool) -> bool:
    if not held.span.typed.strip() or not line.span.typed.strip():
        return False
    try:
        above, below = held.words(names), line.words(names)
    except ValueError:  # which is told when that line is read
        return False
    if not above or not below or "\\begin" in held.span.typed:
        return _is_open(held.span.typed) or held.span.typed.endswith(("=", ":"))
    is_inside = _is_open(held.span.typed) and below.sign(-1) in (*CLOSINGS, ",", ";")
    is_row = _are_entries(below) and (is_table(below, "[") or below.has(",") or len(below) < 3)
    is_row &= not any(x.text == above[0].text != x.text.lower() for x in below.letters())
    is_equation = are_equations(below) and not _is_definition(below, above)
    is_data = is_row or is_equation or below.sign(0) in OPENINGS or below[0].kind == "table"
    is_heading = not above.without(v.VERBS, v.operation_names(), v.NOUNS, v.OF)
    if above.sign(-1) == "=" and above.part(0, -1).leading_names()[1]:  # as in "rank A ="
        return is_row
    if is_inside or above.sign(-1) in _GOES_ON or _is_open(held.span.typed) or is_heading:
        return is_data or is_inside or above.sign(-1) in (*"=+-*·×/^",)
    if (link := above.find(v.SUCH_THAT)) and _is_one_parameter(link.before):
        return False  # it has its equation already
    if below.take(v.SUBJECT_TO) or (is_equation and above.find(v.SUBJECT_TO)):
        return True
    if is_after_gap or above.sign(-1) == "?" or above.find(v.RANDOM):
        return False
    last = above.split(";")[-1]
    if is_row:  # but 2k is a question, if the rows are longer
        is_formula = is_product(below) and not is_table(below, "[") and below[-1].kind == "word"
        return _ends_in_row(last, above) and not (is_formula and is_table(last.split("=")[-1], "["))
    is_system = above.has(":") or are_equations(above) or has_coordinates(last)
    return is_equation and is_system and _ends_in_equation(last, above)


def _is_one_parameter(words: Words) -> bool:
    names, rest = words.without(v.VERBS, v.NOUNS, v.OF).leading_names()
    return len(names) == 1 and names[0].islower() and names[0] not in v.VECTORS and not rest


def _is_definition(words: Words, above: Words) -> bool:
    """Whether ``k = 2`` or ``f(x) = 2x`` starts it, and is no equation of the system above."""
    name = words[0].text
    if words[0].kind != "word" or (is_coordinate(name) and words.sign(2) != "("):
        return False
    is_unknown = name in UsualUnknowns() or (above.has(":") and not has_coordinates(above))
    is_of_system = is_unknown and any(x.text == name for x in above.letters())
    is_function = words.sign(1) == "(" and words.sign(words.closing(1) + 1) == "="
    return (words.sign(1) == "=" and not is_of_system) or (is_function and name in "fghqpFTQL")


def _ends_in_row(last: Words, above: Words) -> bool:
    """Whether a row of numbers is the last thing typed. ``k = 2`` is none."""
    body = last.split("=")[-1]
    start = max((k + 1 for k, x in enumerate(body) if x.kind == "word" and x.text[2:]), default=0)
    body = body.part(start)
    is_column = above.has(";") or (above.sign(1) == "=" and above[0].text[0].isupper())
    return _are_entries(body) and (is_table(body, "[") or body.has(",") or is_column)


def _ends_in_equation(last: Words, above: Words) -> bool:
    is_related = any(token.sign in RELATIONS for token in last)
    return is_related and (above.has(":") or not _is_definition(above, above.part(0, 0)))
