"""What is claimed or demanded: relations between expressions, and properties of them.

conditions = together {"o" together}
together   = condition {("y" | "ni" | "," | ";") condition}
condition  = expression {relation expression} | expression copula expression
           | arguments "tiene" name expression | arguments measure arguments | "existe" inverse
           | [copula] arguments ["no"] [copula] property arguments
"""

from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple, TypeAlias

from nacal.language import tr
from nacal.operations import everyday_names
from nacal.problems import vocabulary as v
from nacal.problems.hints import forms, not_understood
from nacal.problems.lines import are_equations, has_coordinates
from nacal.problems.phrases import arguments, expression
from nacal.problems.words import AND, Found, Words
from nacal.readers.tokens import OPENINGS, RELATIONS
from nacal.readers.tree import Span, Tree

_BY_SIGN = {"∈": "inside", "∉": "not_inside", "⊂": "inside", "⊥": "perpendicular", "∥": "parallel"}
_OPPOSITE = dict(zip("=≠<≥>≤", "≠=≥<≤>", strict=True))
Trees: TypeAlias = tuple[Tree, ...]


class Property(NamedTuple):
    """That some things have a property. Those that were typed after its name come last.

    The property ``either`` is that all the conditions of one of its `options` hold.
    """

    name: str
    things: Trees
    is_denied: bool
    span: Span
    options: "tuple[tuple[Condition, ...], ...]" = ()


#: A tree is a chain of relations.
Condition: TypeAlias = Property | Tree


def conditions(words: Words, subject: Trees = ()) -> tuple[Condition, ...]:
    """All that some words state. What has no subject of its own is said of `subject`."""
    options = [tuple(_together(part, subject)) for part in _parted(words, v.OR)]
    if not options[1:]:
        return options[0]
    trees = tuple(tree for option in options for x in option for tree in trees_of(x))
    return (Property("either", trees, False, words.span, tuple(options)),)


def is_statement(words: Words) -> bool:
    """Whether it says that something holds, and does not ask for something."""
    found = _property(words)
    is_asked = words.take(v.operation_names()) or words.take(v.FIGURES)
    is_said = _has_verb(words) or (found and found.before)
    return words.has(*RELATIONS) or bool(is_said and not is_asked)


def trees_of(condition: Condition) -> Trees:
    """The expressions that it speaks of."""
    return condition.things if isinstance(condition, Property) else condition.parts


def denials(condition: Condition) -> list[Condition]:
    """The ways in which it may fail: one for each link of a chain."""
    if isinstance(condition, Property):
        return [condition._replace(is_denied=not condition.is_denied)]
    links = zip(pairwise(condition.parts), condition.signs[1:], strict=True)
    return [condition._replace(parts=pair, signs=("", _OPPOSITE[sign])) for pair, sign in links]


def _denied(condition: Condition, words: Words) -> Condition:
    if isinstance(condition, Tree) and (condition.parts[2:] or "~" in condition.signs):
        raise _says_nothing(words)
    return denials(condition)[0]


def _together(words: Words, subject: Trees) -> Iterator[Condition]:
    for part in _parted(words, (*AND, *v.NOR, ",", ";")):
        found = _condition(_in_order(part.without(v.HOLDS)), subject)
        if part.start > words.start and words.row[part.start - 1].text in v.NOR:
            found = _denied(found, part)
        if not isinstance(found, Property):
            yield found
            continue
        subject = found.things
        if found.name in v.OF_EACH and found.things:  # as in "A and B are symmetric"
            yield from (found._replace(things=(thing,)) for thing in found.things)
        elif len(found.options) == 1 and not found.is_denied:
            yield from found.options[0]
        else:
            yield found


def _parted(words: Words, joints: tuple[str, ...]) -> Iterator[Words]:
    """The stretches between those of the joints that have a statement on each side."""
    start, said = 0, _property(words)
    is_of_system = said and said.meaning in v.OF_SYSTEMS  # whose equations stay together
    for k in (k for k in words.outer() if words[k].text in joints and _is_joint(words, k)):
        first = words.part(start, k)
        is_held = is_of_system and are_equations(first) and has_coordinates(first)
        if _states(first) and _states(words.part(k + 1)) and not is_held:
            yield words.part(start, k)
            start = k + 1
    yield words.part(start)


def _is_joint(words: Words, k: int) -> bool:
    """Whether it is a comma, or a y that is no unknown."""
    if words.sign(k) or not 0 < k < len(words) - 1:
        return bool(words.sign(k))
    is_apart = words[k].spaced and words[k + 1].spaced and words[k - 1].ends_operand
    return is_apart and words.sign(k + 1) not in (*"+-*/^", *RELATIONS)


def _has_verb(words: Words) -> bool:
    return any(words.find(verbs, 1) for verbs in (v.COPULAS, v.HAS, v.MEASURES))


def _states(words: Words) -> bool:
    return bool(words.has(*RELATIONS) or _property(words) or _has_verb(words))


def _in_order(words: Words) -> Words:
    """A question as a statement: "¿tiene A inversa?" is "A tiene inversa"."""
    words = words.without(v.AUXILIARIES)
    if words.has(*RELATIONS):
        return words.without(v.COPULAS)
    verb = words.without(v.NOT).take(v.FRONTED)
    names, rest = verb.after.without(v.NOUNS).leading_names() if verb else ([], words)
    if not verb or not names or not rest:
        return words
    return verb.after.up_to(rest).joined(words.up_to(verb.after)).joined(rest)


def _property(words: Words) -> Found | None:
    """The property that is said. In "the line through P is parallel to r" it follows the verb."""
    verb = words.find(v.COPULAS, 1)
    start = len(verb.before) if verb else 0
    while found := words.find(v.PROPERTIES, start):
        if not _is_part_of_name(words, found, verb):
            return found
        start = len(found.before) + 1
    return None


def _is_part_of_name(words: Words, found: Found, verb: Found | None) -> bool:
    """Whether its word is an operation's, as in "base de W" and "proyección ortogonal"."""
    if found.meaning == "spanning" and (found.after.sign(0) in OPENINGS or found.after.take(v.OF)):
        return words[len(found.before)].text.lower() == "span"
    if not found.before:
        return bool(words.take(v.operation_names()) and found.after.take(v.OF))
    places = (k for k in range(len(found.before)) if not verb or k != len(verb.before))
    names = (words.part(k).take(v.operation_names()) for k in places)
    return any(x and not x.before and x.after.start >= found.after.start for x in names)


def _condition(words: Words, subject: Trees) -> Condition:
    signs = [words.sign(k) for k in words.outer() if words.sign(k) in RELATIONS]
    if measure := words.find(v.MEASURES):
        return _measured(words, measure, subject)
    if exists := words.find(v.EXISTS):
        return _exists(words, exists)
    found = _property(words)
    has_verb = words.find(v.COPULAS) or (found and found.meaning not in ("inside", "basis"))
    is_said = found and (found.meaning in v.OF_SYSTEMS or (has_verb and not found.before.has("=")))
    if found and (is_said or not signs):
        return _said(words, found, subject)
    if len(signs) > 1 and signs[0] in _BY_SIGN:  # as in P ∈ x + y = 1
        left = words.split(signs[0])[0]
        return _related([left, words.part(len(left) + 1)], signs[:1], words)
    if (has := words.find(v.HAS)) and (name := has.after.take(v.operation_names())):
        return _had(words, has, name, subject)
    if signs:
        return _related(words.split(*RELATIONS), signs, words)
    if verb := words.find(v.COPULAS, 1):
        left, is_denied = _without_verb(verb.before)
        denial = verb.after.take(v.NOT)
        right = denial.after if denial else verb.after
        return _related([left, right], ["≠" if is_denied or denial else "="], words)
    if words.take(v.COPULAS) and words[-1].kind == "number" and words[-2].ends_operand:
        return _related([words.without(v.COPULAS).part(0, -1), words.part(-1)], ["="], words)
    if words.has_word():
        expression(words.without(v.COPULAS))  # which says what is not understood, if it can
    raise _says_nothing(words)


def _says_nothing(words: Words) -> ValueError:
    return words.span.error(tr("This says nothing that could be true or false.") + " " + forms())


def _related(sides: list[Words], signs: list[str], words: Words) -> Condition:
    trees = tuple(map(expression, sides))
    if len(signs) == 1 and (name := _BY_SIGN.get(signs[0])):
        return Property(name.removeprefix("not_"), trees, name.startswith("not_"), words.span)
    if stray := [k for k in words.outer() if words.sign(k) in (*_BY_SIGN, *"→←↔")]:
        raise not_understood(words.part(stray[0], stray[0] + 1))
    if sides[-1].span.typed.replace(" ", "") == "{0}":  # the subspace of dimension 0
        spaces = (Tree("call", words.span, "dimension", (tree,)) for tree in trees[:-1])
        trees = (*spaces, trees[-1].bare)
    return Tree("relation", words.span, "", trees, ("", *signs))


def _subject(words: Words, earlier: Trees) -> tuple[Trees, bool]:
    """The things before a verb, or else those spoken of earlier; and whether it is denied."""
    things, is_denied = _without_verb(words)
    if len(things) == 3 and things[1].text == "y" and things[1].spaced and things[0].text != "x":
        return (expression(things.part(0, 1)), expression(things.part(2))), is_denied  # "a y b"
    return tuple(arguments(things)[0]) or earlier, is_denied


def _compared(words: Words, sides: Trees, is_denied: bool, sign: str = "=") -> Tree:
    if is_denied and (sign != "=" or sides[2:]):
        raise _says_nothing(words)
    signs = ["≠" if is_denied else sign] * (len(sides) - 1)
    return Tree("relation", words.span, "", sides, ("", *signs))


def _had(words: Words, has: Found, name: Found, earlier: Trees) -> Tree:
    """``A tiene rango 2``."""
    things, is_denied = _subject(has.before, earlier[:1])
    call = Tree("call", words.up_to(name.after).span, name.meaning, things)
    value = name.after.without(v.COPULAS, v.OF)
    sign = value.sign(0) if value.sign(0) in (*"=≠<≤>≥",) else "="
    return _compared(words, (call, expression(value.after(sign))), is_denied, sign)


def _measured(words: Words, measure: Found, earlier: Trees) -> Tree:
    """``P dista 3 de r``, ``P equidista de A y B`` or ``r y s forman un ángulo de 60°``."""
    things, is_denied = _subject(measure.before, earlier)
    verb = measure.after.find(v.COPULAS)  # as in "whose distance to r is 3"
    others = arguments(verb.after)[0] if verb else []
    others += arguments(verb.before if verb else measure.after)[0]
    if not things or not others:
        raise _says_nothing(words)

    def call(name: str, *parts: Tree) -> Tree:
        return Tree("call", words.span, name, parts)

    if measure.meaning == "equidistant" and others[1:]:
        return _compared(words, tuple(call("distancia", *things, x) for x in others), is_denied)
    size, *ends = others
    name = "angulo" if measure.meaning == "angle" else "distancia"
    return _compared(words, (call(name, *things, *ends), size), is_denied)


def _exists(words: Words, exists: Found) -> Property:
    """``existe A^-1``, which is that A is invertible."""
    before, is_denied = _without_verb(exists.before)
    tree = expression(before or exists.after) if not (before and exists.after) else None
    is_power = tree and tree.kind == "power" and tree.parts[1].bare.signs == ("-",)
    is_inverse = tree and tree.kind == "call" and "inversa" in everyday_names().get(tree.text, ())
    if not tree or not (is_power or is_inverse):
        raise _says_nothing(words)
    return Property("invertible", tree.parts[:1], is_denied, words.span)


def _said(words: Words, found: Found, earlier: Trees) -> Property:
    things, is_denied = _subject(found.before, ())
    name = found.meaning.removeprefix("not_")
    others = tuple(arguments(found.after)[0])
    if found.after and not others and name in v.WITH_OBJECT and not _is_whole_space(found.after):
        raise not_understood(found.after.without(v.PREPOSITIONS) or found.after)
    if not things and not (others and name in v.OF_EACH):  # as in "A is symmetric and orthogonal"
        things = earlier[:1] if others else earlier
    is_denied ^= found.meaning.startswith("not_")
    pairs = tuple(Property(name, pair, False, words.span) for pair in product(things, others))
    if name in v.OF_PAIRS and pairs[1:] and not found.after.find(v.WHERE):
        return Property("either", things + others, is_denied, words.span, (pairs,))
    if name == "has_eigenvalue":
        return Property("eigenvalue", (things + others)[::-1], is_denied, words.span)
    return Property(name, things + others, is_denied, words.span)


def _is_whole_space(words: Words) -> bool:
    """Whether they say "the space" or "of the plane", and not "a plane"."""
    said = [v.key_of(token.text) for token in words]
    return said[-1] in ("espacio", "plano", "space", "plane") and {"un", "a"}.isdisjoint(said)


def _without_verb(words: Words) -> tuple[Words, bool]:
    """The subject, less the "is not a" round it; and whether that denies."""
    said = [v.key_of(token.text) for token in words]
    is_idle = [(x,) in v.COPULAS or (x,) in v.NOT or (x,) in v.AUXILIARIES for x in said]
    start = is_idle.index(False) if False in is_idle else len(said)
    end = len(said)
    while end > start and (is_idle[end - 1] or _ends_in_filler(words.part(start, end))):
        end -= 1
    denials = sum((x,) in v.NOT for x in said[:start] + said[end:])
    return words.part(start, end), denials % 2 == 1


def _ends_in_filler(words: Words) -> bool:
    """Whether a noun, an article or the hyphen of "non-" ends it. An a may be a parameter."""
    last = v.key_of(words[-1].text)
    is_article = words[-1].text == "a" and words[1:] and words[-1].spaced and words[-2].ends_operand
    return bool(is_article) or last in (*v.ARTICLES, "-") or (last,) in v.NOUNS
