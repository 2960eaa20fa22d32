"""Words that stand for signs, and what a phone's keyboard types for something else."""

import re

from nacal.language import tr
from nacal.language.notices import warn_once
from nacal.problems import vocabulary as v
from nacal.problems.words import Found, Names, Words
from nacal.readers.letters import GREEK, spelled
from nacal.readers.tokens import CLOSINGS, OPENINGS, RELATIONS, Token, tokens
from nacal.readers.tree import Span

#: The letters that name lines, vectors, maps and numbers, and that are no words.
_SMALL_NAMES = "fghkmnqrstuvw"
_GREEK = {*GREEK.values(), "alfa"}
_EIGENVALUES = {"autovalores", "eigenvalues", "propios"}
_TIMES = {"simple": 1, "doble": 2, "double": 2, "twice": 2, "triple": 3}
_IN_A_LIST = {*_TIMES, "y", "and", "i"}


def paraphrased(words: Words) -> Words:
    """The same statement, with signs for their words: "A squared" is A^2."""
    row: list[Token] = []
    rest = Words(_with_eigenvalues_listed(list(map(_small_if_greek, words))), words.names)
    is_limit = any(v.key_of(token.text).startswith("lim") for token in words)
    while rest:
        if not row or not row[-1].ends_operand or row[-1].text[2:].isalpha():
            rest = _with_angles(_with_determinant(rest))
        found = _in_signs(rest, row[-1] if row else None)
        if found and (found.meaning or is_limit):  # only there does "n → ∞" go without saying
            span = rest.up_to(found.after).span
            row += [_placed(x, span, rest[0].spaced) for x in tokens(found.meaning)]
            rest = found.after
        else:
            row.append(rest[0])
            rest = rest.part(1)
    return Words(row, words.names)


def uncapitalised(words: Words) -> Words:
    """A phone starts each line with a capital: "R: x = y" gives the r of the other lines."""
    if not words or not re.fullmatch("[A-Z][0-9]?", capital := words[0].text):
        return words
    if capital in words.names or not _is_slip(words, capital, small := capital.lower()):
        return words
    warn_once(capital, tr("{capital} is read as {small}.", capital=capital, small=small))
    return Words([words[0]._replace(text=small), *words.part(1)], words.names)


def with_crosses(letters: list[Token], names: Names) -> list[Token]:
    """An x between two vectors or matrices is a ×, as in u x v."""

    def is_thing(k: int, step: int) -> bool:
        if not 0 <= k < len(letters):
            return False
        if letters[k].sign not in (OPENINGS if step > 0 else CLOSINGS):
            return letters[k].text in names
        side = Words(letters[k:] if step > 0 else letters[k::-1], names)
        inside = side.part(1, next((j for j, x in enumerate(side) if j and _is_bracket(x)), 0))
        return any(x.text in names or x.sign in (",", ";") for x in inside)

    return [
        token._replace(kind="sign", text="×")
        if token.text == "x" and "x" not in names and is_thing(k - 1, -1) and is_thing(k + 1, 1)
        else token
        for k, token in enumerate(letters)
    ]


def _with_eigenvalues_listed(row: list[Token]) -> list[Token]:
    """If it ends in eigenvalues like "1 (double) and 3", with those as 1, 1, 3."""
    keys = [v.key_of(x.text) for x in row]
    words = [k for k, x in enumerate(row) if x.kind == "word" and keys[k] not in _IN_A_LIST]
    if not words or _EIGENVALUES.isdisjoint(keys):
        return row
    start = words[-1] + 1 + (keys[words[-1] + 1 :][:1] in ([":"], ["="]))
    if not any(x.kind == "number" for x in row[start : start + 2]):
        return row
    listed, item = row[:start], start
    for k, token in enumerate(row[start:], start):
        comma = token._replace(kind="sign", text=",")
        if keys[k] in (",", "y", "and"):
            listed.append(comma)
            item = k + 1
        elif keys[k - 2 : k + 1 : 2] == ["(", ")"] and (times := _TIMES.get(keys[k - 1])):
            listed[-2:] = [comma, *row[item : k - 2]] * (times - 1)
        else:
            listed.append(token)
    return listed


def _with_angles(words: Words) -> Words:
    """If it starts as <u, v> does, with brackets that are no relations."""
    if words.sign(0) != "<" or not words.has(">"):
        return words
    end = len(words.split(">")[0])
    pair = (words[0]._replace(text="⟨"), words[end]._replace(text="⟩"))
    return Words([pair[0], *words[1:end], pair[1], *words[end + 1 :]], words.names)


def _with_determinant(words: Words) -> Words:
    """If it starts as |a b; c d| does, with one table between the bars."""
    _, inside, *after = words.split("|") if words.sign(0) == "|" else (words, words)
    if not after or not all(inside.split(";")) or not inside.has(";") or inside.has(*RELATIONS):
        return words
    table = Token("table", inside.span.typed, False, inside.span)
    return Words([words[0], table, *words[len(inside) + 1 :]], words.names)


def _is_bracket(token: Token) -> bool:
    return token.sign in (*OPENINGS, *CLOSINGS)


def _placed(token: Token, span: Span, spaced: bool) -> Token:
    kind = "name" if token.text == "perp" else token.kind
    return Token(kind, "⊥" if token.text == "perp" else token.text, spaced, span)


def _small_if_greek(token: Token) -> Token:
    is_spelt_out = token.text.istitle() and token.text.rstrip("0123456789").lower() in _GREEK
    return token._replace(text=token.text.lower()) if is_spelt_out else token


def _in_signs(words: Words, last: Token | None) -> Found | None:
    """The phrase that some words start with, if signs say it after the token `last`."""
    nothing = words.part(0, 0)
    if found := words.spelt(v.SPELLINGS):
        return found
    if words[0].text == "Adj":
        notice = tr("Adj is read as the matrix of cofactors, and adj as its transpose.")
        warn_once(notice, notice)
        return Found(nothing, "adjunta", words.part(1))
    if words[0].text == "adj":
        notice = tr("adj is read as the transpose of the matrix of cofactors, which is Adj.")
        warn_once(notice, notice)
    if (found := words.take(v.SIGNS)) and not found.before:
        is_alone = found.meaning != "0" or not found.after or found.after[0].kind == "word"
        return found if is_alone and not (found.meaning == "0" and _is_in_name(last)) else None
    if last and last.sign == "=" and words[0].text == "L" and words.sign(1) in ("{", "("):
        return None if "L" in words.names else Found(nothing, "span", words.part(1))
    inside = words.part(2, words.closing(1)) if words.sign(1) == "(" else nothing
    if words[0].text == "cos" and inside.has(",") and inside.has_names():  # as in cos(u, v)
        return Found(nothing, "cosine of angle", words.part(1))
    if words[0].text == "C" and "C" not in words.names and _is_one_matrix(inside):
        return Found(nothing, "Col", words.part(1))
    is_named = last is not None and (_spelled_name(last) in words.names or last.sign in CLOSINGS)
    if last and last.sign == "^" and (words.sign(0) == "⊥" or words[0].text == "perp"):
        return Found(nothing, "perp", words.part(1))
    if not is_named:
        return None
    if words.sign(0) == words.sign(1) == "|" and sum(x.sign == "|" for x in words.row) == 2:
        return Found(nothing, "∥", words.part(2))
    if words.sign(0) == "⊥" and _ends_operand(words.part(1)):
        return Found(nothing, "^perp", words.part(1))
    if (found := words.take(v.SUFFIXES)) and not found.before:
        is_had = any((v.key_of(x.text),) in v.HAS for x in words.row[: words.start])
        return found if _ends_operand(found.after) and not is_had else None
    if not (found := words.take(v.INFIXES)) or found.before:
        return None
    earlier = Words(words.row, words.names, 0, words.start)
    is_prose = earlier.has_word() or earlier.take(v.operation_names())
    return None if is_prose else found


def _is_one_matrix(words: Words) -> bool:
    """Whether it is the A or the A^t of a column space, C(A)."""
    is_matrix = bool(words) and words[0].text in words.names and words[0].text.isupper()
    return is_matrix and words.part(1).unspaced in ("", "'", "^t", "^T")


def _spelled_name(token: Token) -> str:
    """The name that a token would be."""
    return spelled(token.text) if token.kind == "word" else token.text


def _is_in_name(last: Token | None) -> bool:
    """Whether "nulo" is no 0, as in "espacio nulo"."""
    return last is None or not (last.sign in RELATIONS or (v.key_of(last.text),) in v.COPULAS)


def _ends_operand(rest: Words) -> bool:
    return (
        not rest or rest.sign(0) in (*"+-*·,;?∩", *CLOSINGS, *RELATIONS) or bool(rest.take(v.FOR))
    )


def _is_slip(words: Words, capital: str, small: str) -> bool:
    """Whether the capital starts lines and no more, while the text uses its small letter."""
    source, start, end = words.span
    if words.sign(1) == "(" and small == "d":
        return any(_spelled_name(token) in words.names for token in words)
    alone = r"(?<![^\W\d]){}(?![^\W\d]|\.\w)"
    is_meant = re.search(rf"(?<=\S) *(?<![).]) *{capital}(?![a-z]{{2}}|[a-z] )", source)
    is_line = capital == "R" and (words.sign(1) == ":" or words.part(2).take(v.FIGURES))
    if (is_meant and not is_line) or re.search(alone.format(small), words.span.typed):
        return False
    is_given = words.sign(1) in ("=", ":") or words.sign(words.closing(1) + 1) == "="
    if small in words.names:
        return not is_given and (words.sign(1) != "(" or small[0] in "fghq")
    is_plain = not (words.has(";") and words.sign(1) == "=") and words.part(1).is_literal()
    is_used = re.search(alone.format(small), source[:start] + source[end:])
    is_typed_small = re.search(rf"^\W*{small} *[=:≡]", source, re.MULTILINE)
    return (
        small[0] in _SMALL_NAMES
        and is_given
        and bool(is_plain or is_line)
        and bool(is_used)
        and not is_typed_small
    )
