"""A stretch of a statement, in which words are told from the letters of its formulas."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from nacal.formulas.reading import MATRIX_FUNCTIONS
from nacal.problems.vocabulary import (
    ARTICLES,
    COPULAS,
    EXISTS,
    FOR,
    HAS,
    ORIGIN,
    PLACES,
    Phrases,
    key_of,
)
from nacal.readers.characters import folded
from nacal.readers.letters import GREEK, UNKNOWN_LETTERS, Lexicon, named, spelled
from nacal.readers.tokens import CLOSINGS, OPENINGS, RELATIONS, Token, depths
from nacal.readers.tree import Span

AND = ("y", "e", "and")
_NAME = re.compile(rf"(?:[A-Za-z]|{'|'.join(GREEK.values())})(?:[0-9]*|_[A-Za-z0-9]+)")
_UNKNOWNS = {*UNKNOWN_LETTERS, *(f"x{k}" for k in range(1, 10))}
_LONGEST_PHRASE = 9
#: After these words, a is a parameter and no article.
_AFTER_A_NAME = {"such", "that", "tales", "does", "hace", "hacen", "distancia"}
_AFTER_A_NAME |= {"positivo", "negativo"}
_AFTER_A_NAME |= {words[0] for table in (COPULAS, EXISTS, FOR, HAS) for words in table} - {"form"}
_PLACES = {words[-1] for words in (*ORIGIN, *PLACES)} - {"plane"}
_OPERATORS = (*"+*·×/^'∩", *RELATIONS)


class Names(set[str]):
    """The names that earlier lines gave to anything but a number.

    Attributes
    ----------
    letters, parameters
        All the letters of those lines, and those of their matrices and vectors.
    valued
        The matrices and vectors whose entries are given.
    solved
        The matrices that were the unknowns of an equation.
    spaces
        Those that a map was said to go from and to.
    """

    def __init__(self, names: Iterable[str] = ()) -> None:
        super().__init__(names)
        self.letters: set[str] = set()
        self.parameters: set[str] = set()
        self.valued: set[str] = set()
        self.solved: set[str] = set()
        self.spaces: dict[str, list[Words]] = {}

    def lexicon(self) -> Lexicon:
        """For the formulas of a problem, in which a run of letters may end in an unknown."""
        return Lexicon(self | _UNKNOWNS, MATRIX_FUNCTIONS, matrices=True)


class Found(NamedTuple):
    """A phrase, with what comes before and after it."""

    before: "Words"
    meaning: str
    after: "Words"


class Words(Sequence[Token]):
    """The tokens of a statement from `start` to `end`. Those round them still give a context."""

    def __init__(
        self, row: Sequence[Token], names: Names, start: int = 0, end: int | None = None
    ) -> None:
        self.row, self.names = row, names
        self.start, self.end = start, len(row) if end is None else max(start, end)

    def __len__(self) -> int:
        return self.end - self.start

    def __getitem__(self, k: Any) -> Any:
        at = range(self.start, self.end)[k]
        return self.row[at] if isinstance(at, int) else [self.row[j] for j in at]

    def __iter__(self) -> Iterator[Token]:
        return iter(self.row[self.start : self.end])

    def part(self, start: int, end: int | None = None) -> "Words":
        """A stretch of it."""
        places = range(self.start, self.end)[start:end]
        return Words(self.row, self.names, places.start, places.stop)

    def up_to(self, rest: "Words") -> "Words":
        """It, as far as where a later stretch starts."""
        return Words(self.row, self.names, self.start, rest.start)

    def after(self, *signs: str) -> "Words":
        """It, less one of those signs at its start."""
        return self.part(1) if self.sign(0) in signs else self

    def trimmed(self, *signs: str) -> "Words":
        """It, less any of those signs at its end."""
        words = self
        while words.sign(-1) in signs:
            words = words.part(0, -1)
        return words

    def joined(self, other: "Words") -> "Words":
        """It and then another, with nothing between them."""
        return Words([*self, *other], self.names)

    @property
    def unspaced(self) -> str:
        """Its tokens, run together."""
        return "".join(token.text for token in self)

    @property
    def span(self) -> Span:
        """Where it is typed; if it is empty, where it would be."""
        if self:
            return self[0].span.to(self[-1].span)
        source, _, end = self.row[max(self.start - 1, 0)].span
        return Span(source, end, end)

    def sign(self, k: int) -> str:
        """The sign at a place, if there is one."""
        return self[k].sign if -len(self) <= k < len(self) else ""

    def outer(self) -> Iterator[int]:
        """The places that are in no bracket."""
        return (k for k, depth in enumerate(depths(self)) if not depth)

    def closing(self, k: int) -> int:
        """Where the bracket that opens at `k` closes; `k` if it never does."""
        return next((place for place in self.outer() if place > k), k)

    def has(self, *signs: str) -> bool:
        """Whether one of those signs is in it, in no bracket."""
        return any(
            x.sign in signs and not depth for x, depth in zip(self, depths(self), strict=True)
        )

    def split(self, *signs: str) -> list["Words"]:
        """The stretches between those of the signs that are in no bracket."""
        cuts = [k for k in self.outer() if self.sign(k) in signs]
        return [self.part(a + 1, b) for a, b in zip([-1, *cuts], [*cuts, len(self)], strict=True)]

    def letters(self) -> list[Token]:
        """Its tokens, with each run of letters as its names. A word of prose stays a word."""
        return named(self, self.names.lexicon())

    def has_word(self) -> bool:
        """Whether any of it is prose."""
        return any(token.kind == "word" for token in self.letters())

    def has_names(self) -> bool:
        """Whether it has a capital, or a name of the problem."""
        names = (token.text for token in self.letters() if token.kind == "name")
        return any(x in self.names or x[0].isupper() for x in names)

    def is_literal(self) -> bool:
        """Whether it has only numbers, signs and parameters."""
        return not (self.has_word() or self.has_names())

    def leading_names(self, most: int = 12) -> tuple[list[str], "Words"]:
        """The names that it starts with, as in ``a, b y P'``, and the rest."""
        names: list[str] = []
        words = rest = self
        while len(names) < most and words and words[0].kind == "word":
            if not _NAME.fullmatch(name := spelled(words[0].text)):
                break
            rest = words.part(1).after("'").after("'")
            names.append(name + "'" * (rest.start - words.start - 1))
            if not rest or not (rest.sign(0) == "," or rest[0].text in AND):
                break
            words = rest.part(1)
        return names, rest

    def take(self, phrases: Phrases) -> Found | None:
        """The longest of the phrases that it starts with, after any article."""
        rest, found = self.bare(), None
        words: tuple[str, ...] = ()
        for k, token in enumerate(rest[:_LONGEST_PHRASE]):
            if token.kind != "word" and token.sign not in ("-", "'", "."):
                break
            word = key_of(token.text)
            if k and (word in ARTICLES or (token.sign == "-" and not token.spaced)):
                continue
            words += (word,)
            if words in phrases and (k or rest.is_word(0)):
                found = Found(self.up_to(rest), phrases[words], rest.part(k + 1))
        return found

    def spelt(self, spellings: Phrases) -> Found | None:
        """One of the spellings, if its very tokens start it."""
        said = tuple(folded(token.text) for token in self[:4])
        size = next((n for n in range(len(said), 0, -1) if said[:n] in spellings), 0)
        return Found(self.part(0, 0), spellings[said[:size]], self.part(size)) if size else None

    def find(self, phrases: Phrases, start: int = 0) -> Found | None:
        """The first of the phrases that is in no bracket."""
        for k in (k for k in self.outer() if k >= start and self[k].kind == "word"):
            if found := self.part(k).take(phrases):
                return found._replace(before=self.part(0, k))
        return None

    def without(self, *tables: Phrases) -> "Words":
        """It, less the phrases of those tables and the articles that it starts with."""
        found = next(filter(None, map(self.take, tables)), None)
        return found.after.without(*tables) if found else self.bare()

    def bare(self) -> "Words":
        """It, less the articles that it starts with."""
        if len(self) < 2 or self[0].kind != "word":
            return self
        is_english = self[0].text == "a" and self[1].spaced and len(self[1].text) > 3
        is_english &= key_of(self[1].text) not in _AFTER_A_NAME
        is_article = (key_of(self[0].text) in ARTICLES and self.is_word(0)) or is_english
        return self.part(1).bare() if is_article else self

    def is_word(self, k: int) -> bool:
        """Whether a run of letters is a word here, and not a product as the by of ax + by."""
        at = self.start + k
        token, after = self.row[at], self.row[at + 1 : at + 3]
        before = self.row[at - 1] if at else None
        text = token.text
        if token.kind != "word" or (not text.islower() and all(x in self.names for x in text)):
            return False
        if len(text) > 2 or (text in ("is", "Is", "es", "Es") and not before):
            return True
        if after and after[0].sign == "(" and not after[0].spaced:  # as in d(P, r)
            return spelled(text) not in self.names and len(text) + (text in "dN") > 1
        is_signed = len(after) > 1 and after[0].sign == "-" and after[1].spaced
        if is_signed or (after and (after[0].sign in _OPERATORS or not after[0].spaced)):
            return False
        if len(text) == 2:
            is_operand = before and before.sign in (*"+-*·×/^",)
            return not is_operand and (token.spaced or not before or before.kind == "sign")
        return bool(text in "aye" and before and after and self._parts_two_things(at))

    def _parts_two_things(self, at: int) -> bool:
        """Whether a lone a or y has a name, a tuple or a word beside it, as no factor has."""
        before, token, after = self.row[at - 1 : at + 2]
        if not token.spaced or not (before.ends_operand or before.sign == ","):
            return False
        if after.kind == "sign" and after.sign not in (*OPENINGS, *"|‖√-"):
            return False
        rest = Words(self.row, self.names, at + 1)
        is_article = key_of(after.text) in ARTICLES or (after.text == "a" and token.text == "y")
        starts_thing = rest.sign(0) in OPENINGS and rest.part(1, rest.closing(0)).has(",", ";")
        starts_thing |= self._is_name(after) or is_article or after.text[2:].isalpha()
        return starts_thing or self._ends_thing(at - 1) or "table" in (before.kind, after.kind)

    def _ends_thing(self, at: int) -> bool:
        """Whether a name, a tuple or a place ends there. "Solve a x = 1" has none before its a."""
        last, opened = self.row[at], at
        while opened and last.sign in CLOSINGS and self.row[opened].sign not in OPENINGS:
            opened -= 1
        is_tuple = any(x.sign in (",", ";") for x in self.row[opened : at + 1])
        return (
            is_tuple or self._is_name(last) or (len(last.text) > 1 and key_of(last.text) in _PLACES)
        )

    def _is_name(self, token: Token) -> bool:
        is_capital = token.text[0].isupper() and not token.text[1:3].islower()
        return token.kind == "word" and (spelled(token.text) in self.names or is_capital)
