"""What is said of words that have no place in a line."""

from difflib import get_close_matches
from functools import cache

from nacal.language import quoted, tr
from nacal.operations import operations
from nacal.problems import vocabulary as v
from nacal.problems.words import Words


def not_understood(words: Words) -> ValueError:
    """The error for words that have no place. It offers the nearest that have."""
    word = next((token for token in words if token.kind == "word" and token.text[2:]), words[0])
    tables = (v.operation_names(), v.PROPERTIES, v.ROLES, v.SUCH_THAT, v.FIGURES, v.VERBS, v.NOUNS)
    known = {" ".join(key): key for table in tables for key in table}
    said = [" ".join(v.key_of(x.text) for x in words[words.index(word) :][:n]) for n in (3, 2, 1)]
    near = {x: None for text in said for x in get_close_matches(text, known, 2, 0.75)}
    is_known = (said[-1],) in known.values()  # then only a longer phrase may help
    others = (x for x in near if not is_known or (" " in x and known[x] not in v.NOUNS))
    spelt = [_spellings().get(known[x], x) for x in others][:3]
    if is_known or word.kind != "word":
        message = tr("{word} is not expected here.", word=quoted(word.span.typed))
    else:
        message = tr("{word} is not understood.", word=quoted(word.span.typed))
    if spelt:
        message += " " + tr("Did you mean {words}?", words=", ".join(f"«{x}»" for x in spelt))
    return word.span.error(message + " " + forms())


def forms() -> str:
    """Some lines that are understood."""
    return tr(
        "A line may be like: A = 1 2; 3 m · rank A · m such that A is singular · plane through P "
        "perpendicular to r · A^2 = I? · # a remark."
    )


@cache
def _spellings() -> dict[tuple[str, ...], str]:
    return {v.key(word): word for row in operations().values() for word in row.words}
