"""The names in an answer. What is typed as J is marked as J, whatever else it might be."""

import re
from collections.abc import Container, Mapping, Sequence
from itertools import pairwise
from typing import Any

from nacal.language import quoted, tr
from nacal.notation.matrix import Matrix
from nacal.notation.vector import Vector
from nacal.readers.characters import folded
from nacal.readers.letters import GREEK, UNKNOWN_LETTERS
from nacal.readers.tokens import split, tokens
from nacal.teaching.exercises import values
from nacal.teaching.exercises.statements import Statement, statements, text_of
from nacal.teaching.exercises.values import Mistake

NULL_SPACE = "((espacio ?)?nulo|null? ?(space)?|nucleo|ker(nel)?|nuc|n) ?a?"
#: A name that says nothing of what it is given to, such as M, v1 or B'.
_LETTER = rf"([B-Za-z]|{'|'.join(GREEK.values())})\d?'?"


def pairs(given: object) -> list[tuple[str, Any]]:
    """Each name in a text or a dictionary, with its value; none if nothing has a name."""
    if isinstance(given, dict) and all(isinstance(key, str) for key in given):
        return [
            (statements(key.replace("_", " ") + " = 0")[-1].name, x) for key, x in given.items()
        ]
    found = statements(given) if isinstance(given, str) else []
    return [(x.name, x.value) for x in found] if any(x.name for x in found) else []


def by_role(given: object, roles: Mapping[str, str]) -> dict[str, Any]:
    """The value for each role that is named. Every name must fit the pattern of one."""
    found: dict[str, Any] = {}
    aliases = {x.name: x.symbols for x in statements(given)} if isinstance(given, str) else {}
    for name, x in pairs(given):
        called = aliases.get(name) or [name]
        role = next((k for k, known in roles.items() if all(_fits(y, known) for y in called)), None)
        if role is None:
            raise _not_asked(" = ".join(called))
        if role in found:
            raise Mistake(tr("{name} is given twice.", name=name))
        found[role] = x
    return found


def in_order(named: Sequence[tuple[object, Any]], *spellings: Sequence[str]) -> list[Any]:
    """The value of each unknown, by its name. They are all named as in one of the `spellings`."""
    found = {str(name): x for name, x in named}
    for unknowns in spellings:
        if len(named) == len(unknowns) and set(found) == set(unknowns):
            return [found[name] for name in unknowns]
    raise Mistake(tr("Give one value for each of {names}.", names=", ".join(spellings[0])))


def without_label(text: str, label: str, data: Container[str]) -> str:
    """The value of one statement, whose name is the `label` or a letter that the `data` lack."""
    found = statements(text)
    if len(found) != 1:
        return text
    name = found[0].name
    if name and not _fits(name, label) and (name in data or not re.fullmatch(_LETTER, name)):
        raise _not_asked(name)
    return found[0].value


def value(text: str) -> str:
    """The one value that a text states, perhaps after a letter."""
    if len(found := statements(text)) != 1:
        raise Mistake(
            tr("The answer must be a single number.") if found else tr("The answer is empty.")
        )
    return without_label(text, "", ())


def table(text: str) -> Matrix:
    """The matrix in a text. ``v1 = (1, 2), v2 = (3, 4)`` are its columns, and F1, F2 its rows."""
    match [x for x in split(tokens(text), ",") if x][:1]:
        case [[word, count]] if folded(word.text) in ("dim", "dimension"):
            return _counted(text[count.span.end :], count.text)
    found = statements(text)
    if len(found) < 2:
        return values.table(without_label(text, "", ()) if found else "")
    found = _in_usual_order(found)
    labelled = [without_label(f"{x.name} = {x.value}", "", ()) for x in found]
    columns = list(map(values.number_or_table, labelled))
    if all(A.m == A.n == 1 for A in columns):
        if repeated := [x.name for x, y in pairwise(found) if x.name == y.name]:
            raise Mistake(tr("{name} is given twice.", name=repeated[0]))
        return Matrix([Vector([1 | A | 1 for A in columns])])
    if any(1 not in (A.m, A.n) or A.m * A.n != columns[0].m * columns[0].n for A in columns):
        raise Mistake(tr("One matrix or one list of vectors is needed, not a list of matrices."))
    A = Matrix([A.vec() for A in columns])
    return ~A if all(re.fullmatch(r"[FR]\d", x.name) for x in found) else A


def eigenpairs(text: str) -> list[tuple[str, str]]:
    """Each eigenvalue and its vector, in ``λ = 1: (1, 0); λ = 2: (1, 1)`` or with λ1 and v1."""
    numbers, vectors = [], []
    for name, x in sorted(pairs(text), key=lambda pair: _index_of(pair[0])):
        if name.startswith("lambda"):
            number, *rest = map(text_of, split(tokens(x), ":", "→", ","))
            numbers.append(number)
            vectors += rest
        else:
            vectors.append(x)
    if numbers and len(numbers) != len(vectors):
        raise Mistake(tr("Give each eigenvalue with one eigenvector."))
    return list(zip(numbers, vectors, strict=False))


def is_identity(text: str, n: int) -> bool:
    """Whether it names the identity of that order."""
    return text.strip() in ("I", "Id", f"I{n}", f"Id{n}", "identidad", "identity")


def _in_usual_order(found: list[Statement]) -> list[Statement]:
    """As unknowns are ordered, whichever is typed first: x, y, z, t, or else by the alphabet."""
    if all(x.name.lower() in (*UNKNOWN_LETTERS,) for x in found):
        return sorted(found, key=lambda x: UNKNOWN_LETTERS.index(x.name.lower()))
    return sorted(found, key=lambda x: x.name.lower())


def _index_of(name: str) -> str:
    return name[-1] if name[-1:].isdigit() else ""


def _counted(text: str, dimension: str) -> Matrix:
    A = table(text)
    if dimension != str(min(A.m, A.n)):
        raise Mistake(tr("The dimension is not the number of vectors in your basis."))
    return A


def _fits(name: str, pattern: str) -> bool:
    return bool(re.fullmatch(pattern, name, re.IGNORECASE))


def _not_asked(name: str) -> ValueError:
    return ValueError(tr("The exercise does not ask for {name}.", name=quoted(name)))
