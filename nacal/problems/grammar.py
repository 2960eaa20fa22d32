"""The grammar of a line. It does no mathematics.

line      = [label] [statement] ["#" remark]
statement = data {("," | ";" | "y") data} | "exige" conditions | conditions
          | values [","] question | question [values]
question  = [names "="] expression | names ["en" expression] "tal que" conditions | conditions "?"
values    = "para" name "=" formula {"," name "=" formula}

`definitions` has the data, `phrases` the expressions, `conditions` the conditions, and
`line_values` the values.
"""

from collections.abc import Iterator, Sequence
from functools import partial

from nacal.language import tr
from nacal.language.notices import warn_once
from nacal.problems import vocabulary as v
from nacal.problems.asking import means
from nacal.problems.conditions import Property, conditions, is_statement
from nacal.problems.definitions import defined, is_matrix, is_number, pieces, sized, with_name_first
from nacal.problems.line_values import with_values, without_values
from nacal.problems.lines import Line, are_equations, has_coordinates, lines_of
from nacal.problems.paraphrases import uncapitalised
from nacal.problems.phrases import arguments, expression, formula, split_name, vector_built
from nacal.problems.statement import IMPLIED, Statement, at_line
from nacal.problems.words import Names, Words
from nacal.readers.equations import is_coordinate
from nacal.readers.tokens import RELATIONS
from nacal.readers.tree import Span, Tree


def statements_of(text: str) -> list[Statement]:
    """Those of a problem, in order. A line that cannot be read is one of the kind ``error``."""
    names = Names()
    found: list[Statement] = []
    for line in lines_of(text, names):
        try:
            with line.span.blamed():
                found += _statements(line, names)
        except ValueError as error:
            found.append(Statement("error", line, line.span, error=at_line(error, line)))
    return [_solved_if_unused(x, found[k + 1 :], names) for k, x in enumerate(found)]


def _statements(line: Line, names: Names) -> Iterator[Statement]:
    words = uncapitalised(line.words(names).trimmed(".", ";", ",", ":"))
    if not words:
        yield Statement("remark", line, line.span)
        return
    for piece in pieces(words.without(v.GIVEN)):
        for statement in _piece(line, piece):
            yield statement
            _learn(statement, names)


def _learn(statement: Statement, names: Names) -> None:
    names.letters |= {*statement.mentions(), *statement.names}
    if statement.kind == "value":
        names.parameters |= statement.mentions()
        names.valued |= set(statement.names)
    if is_number(statement, names):
        names -= set(statement.names)
    elif statement.kind == "unknowns":
        names.solved |= {name for name in statement.names if name[0].isupper()}
        names |= names.solved.intersection(statement.names)
    else:
        names |= set(statement.names)
        names.solved -= set(statement.names)


def _piece(line: Line, whole: Words) -> list[Statement]:
    """One statement, once for each of the values that it is asked for."""
    if required := whole.take(v.REQUIRE):
        return [Statement("require", line, whole.span, conditions=conditions(required.after))]
    words = Words([token for token in whole if token.sign not in ("¿", "?")], whole.names)
    if combined := _in_terms_of(line, words.without(v.VERBS)):
        return [combined._replace(span=whole.span)]
    if not (words := _without_asides(words).trimmed("=", ".")):
        raise ValueError(tr("There is nothing to read: the input is empty."))
    words, settings = without_values(words)
    statement = _unknowns(line, words.without(v.VERBS)) or _other(line, words, whole.has("?", "¿"))
    statement = statement._replace(span=whole.span)
    _check_not_for_all(statement, whole)
    if settings and _is_bare_system(statement._replace(span=words.span)):
        statement = _solving(statement)
    elif settings:
        statement = _solved_if_equation(statement, words.names)
    return [with_values(statement, values, words.names) for values in settings] or [statement]


def _check_not_for_all(statement: Statement, words: Words) -> None:
    """A question is answered for each k, which is not what "m such that ... for all k" asks."""
    if statement.kind == "unknowns" and (found := words.find(v.FOR_ALL, 1)):
        names = found.after.without(v.NOUNS, v.OF).leading_names()[0]
        if names and names[0] not in statement.names and "".join(statement.names).islower():
            message = tr(
                "What holds for all values of {name} cannot be asked for: leave that out, for "
                "each case."
            )
            raise ValueError(message.format(name=names[0]))


def _other(line: Line, words: Words, ends_in_question_mark: bool) -> Statement:
    """A claim, data, a fact or a question."""
    if words.take(v.CHECK) or (ends_in_question_mark and _claims(words)):
        return Statement("claim", line, words.span, conditions=conditions(words.without(v.CHECK)))
    if not (words := words.without(v.VERBS)):
        raise words.span.error(tr("Something is missing at the end."))
    if (study := words.take(v.STUDY)) and _names_an_operation(study.after):
        words = study.after.bare()
    if data := sized(line, words) or defined(line, words) or defined(line, with_name_first(words)):
        return data
    if is_matrix(words):
        return Statement("value", line, words.span, ("A",), (formula(words),))
    is_asked = len(words[0].text) > 2 and words.take(v.operation_names())
    if are_equations(words) and not (is_asked or _is_determinant(words)):
        return Statement("equations", line, words.span, ("S",), (formula(words),))
    copula = None if ends_in_question_mark or words.has(":") else words.find(v.COPULAS, 1)
    is_valued = copula and copula.after and not copula.after.has_word()
    listed = [copula.before, copula.after] if copula and is_valued else words.split(":")
    is_listed = len(listed) == 2 and listed[0].take(v.operation_names()) and listed[0].find(v.OF)
    if is_listed and not listed[1].has(*RELATIONS) and listed[0].has_names():
        said = Tree("relation", words.span, "", tuple(map(expression, listed)), ("", "="))
        return Statement("fact", line, words.span, conditions=(said,))  # "autovalores de A: 1, 2"
    if is_statement(words) and not _takes_equations(words) and not _only_asks(words):
        return Statement("fact", line, words.span, conditions=conditions(words))
    return Statement("question", line, words.span, (), (expression(words),))


def _unknowns(line: Line, words: Words) -> Statement | None:
    """``m tal que ...``, ``para qué m ...``, ``¿cuándo ...?``, or a matrix equation to solve."""
    if (when := words.take(v.WHEN)) and is_statement(when.after):
        return _asking_for(line, [], when.after)
    if solve := words.take(v.SOLVE):
        return _equation(line, solve.after)
    which = words.take(v.FOR_WHICH)
    said = (which.after if which else words).without(v.NOUNS, v.OF)
    names, rest = said.leading_names()
    is_named = words.take(v.MEETING) or words.take(v.operation_names())
    if words.take(v.POINTS) and not is_named and (found := _points(line, words.without(v.POINTS))):
        return found
    if names and (rest.take(v.ON) or rest.sign(0) == "∈") and (found := _points(line, said)):
        return found
    before, said = _adjective(said)
    names, rest = said.leading_names()
    after, rest = _adjective(_without_reals(rest))
    rest = rest.after(",")
    asked = partial(_asking_for, line, names, adjectives=before + after)
    if names and rest.sign(0) in (*"<>≤≥≠",) and (link := rest.find(v.SUCH_THAT)):  # "m > 0 with"
        found = asked(link.after)
        bound = conditions(said.part(0, link.before.end - said.start).trimmed(","))
        return found._replace(conditions=(*found.conditions, *bound))
    link = rest.take(v.SUCH_THAT) or rest.take(v.IF)
    is_new = words.names.isdisjoint(names) and not (before or words.take(v.FIGURES))
    if names and link and (rest.take(v.SUCH_THAT) or (is_new and is_statement(link.after))):
        is_equation = link.after.without(v.NOUNS).has("=") and not link.after.take(v.FIGURES)
        return asked(link.after.without(v.NOUNS) if is_equation else link.after)
    return asked(rest) if which and names else None


def _adjective(words: Words) -> tuple[list[str], Words]:
    """The property that starts "positive value of m", if one does, and the words after it."""
    found = words.take(v.ADJECTIVES)
    return ([found.meaning], found.after.without(v.NOUNS, v.OF)) if found else ([], words)


def _without_reals(words: Words) -> Words:
    """Less the "∈ R" or "real" after a parameter."""
    rest = words.after("∈").without(v.ON)
    is_real = rest and rest[0].text in ("R", "real", "reales") and "R" not in words.names
    return rest.part(1) if is_real else words


def _points(line: Line, words: Words) -> Statement | None:
    """``R en r tal que ...``, or the ``de r que distan ...`` of points with no name."""
    names, rest = words.without(v.NOUNS).leading_names()
    place = rest.after("∈").without(v.ON)
    links = (place.find(table, 1) for table in (v.SUCH_THAT, v.IF, v.MEASURES))
    link = min(filter(None, links), key=lambda found: len(found.before), default=None)
    is_point = not names or names[0][0].isupper()
    if not link or not is_point or place.start == rest.start or words.find(v.NEAREST):
        return None
    said = place.part(len(link.before)) if link.meaning else link.after
    free = (name for name in "PQRSTUVW" if name not in words.names.letters)
    return _asking_for(line, names or [next(free, "P0")], said, arguments(link.before)[0])


def _equation(line: Line, words: Words) -> Statement | None:
    """What follows "solve", unless it is a system: ``X en AX = B``, or ``AX = B for X``."""
    names, rest = words.without(v.NOUNS, v.OF).leading_names()
    if not (names and (rest.take(v.ON) or rest.sign(0) == ":")):
        names, rest = [], words
    if (last := rest.find(v.FOR, 1)) and not last.after.leading_names()[1]:
        names, rest = last.after.leading_names()[0], last.before
    rest = rest.after(":").without(v.ON, v.NOUNS).after(":")
    is_system = not names and _holds_no_matrix(rest) and (has_coordinates(rest) or rest.has(";"))
    is_added = (more := rest.find(v.FOR | v.SUCH_THAT)) and not more.before.has("=")
    if is_system or is_added or not rest.has("=") or rest.find(v.BY_METHOD):
        return None
    return _asking_for(line, names, rest)


def _asking_for(
    line: Line,
    names: list[str],
    said: Words,
    on: Sequence[Tree] = (),
    adjectives: Sequence[str] = (),
) -> Statement:
    earlier = said.names
    if (A := _diagonalised(names, said)) is not None and not adjectives:
        call = Tree("call", said.span, "diagonaliza", (A,))
        return Statement("question", line, said.span, ("P", "D"), (call,))
    if names and not on and _is_parameter(names[0], said):
        names = [names[0].lower(), *names[1:]]
    known = Names(earlier | {x for x in names if x[0].isupper() or on or x in v.VECTORS})
    unknowns = tuple(Tree("name", Span(line.span.source, 0, 0), name) for name in names)
    found = conditions(Words(said.row, known, said.start, said.end), unknowns if on else ())
    found += tuple(Property(x, (name,), False, said.span) for x in adjectives for name in unknowns)
    statement = Statement("unknowns", line, said.span, tuple(names), tuple(on), found)
    if not (sought := tuple(names) or _free_letters(statement, earlier)):
        raise ValueError(tr("This has no unknown. To check it, end it with ?."))
    return statement._replace(names=sought)


def _diagonalised(names: list[str], said: Words) -> Tree | None:
    """The A of "P, D such that A = PDP^-1"."""
    letters = [x for x in said.letters() if x.sign not in (*"(){}·*",)]
    typed = "".join("A" if x.text in said.names - {"P", "D"} else x.text for x in letters)
    if sorted(names) != ["D", "P"] or typed not in ("A=PDP^-1", "D=P^-1AP", "P^-1AP=D"):
        return None
    return next(Tree("name", x.span, x.text) for x in letters if x.text in said.names - {"P", "D"})


def _is_parameter(name: str, said: Words) -> bool:
    """Whether the M of "M such that A is singular" is a phone's capital."""
    is_in_it = name not in said.names and any(token.text == name for token in said.letters())
    letters = {*said.names.letters, *(token.text for token in said.letters())} - said.names
    return name.isupper() and not is_in_it and name.lower() in letters


def _free_letters(statement: Statement, names: Names) -> tuple[str, ...]:
    """What an equation is solved for: its new matrices, its x, its letters or those of the data.

    With no new letter, a matrix that an earlier part solved for is unknown again.
    """
    free = statement.mentions() - names - {"I", "O", "pi"}
    capitals = {name for name in free if name[0].isupper()}
    is_of_numbers = any(x.kind in ("bars", "call") for x in statement.nodes())
    if not (free - {"t", "T"} or is_of_numbers) and _are_equalities(statement):
        capitals = statement.mentions() & names.solved or capitals
    of_data = {x for x in names.letters - names if x.islower() and not is_coordinate(x)} - {"pi"}
    return tuple(sorted(capitals or free & {"x"} or free or names.parameters - names or of_data))


def _are_equalities(statement: Statement) -> bool:
    return all(not isinstance(x, Property) and "=" in x.signs for x in statement.conditions)


def _only_asks(words: Words) -> bool:
    """Whether its "in" or "on" states nothing: "w in the basis B", "point on r nearest to P"."""
    name = words.take(v.MEETING | v.STANDARD_BASIS | v.A_POINT) or vector_built(words)
    is_extended = (call := split_name(words)) and means(call.text, "completa_base")
    is_named = (name or is_extended) and not words.has(*RELATIONS)
    return bool(is_named or words.find(v.AS_COMBINATION) or words.find(v.NEAREST))


def _is_determinant(words: Words) -> bool:
    """Whether it starts as ``|a b; c d| = 3`` does, which is no system."""
    return words.sign(0) == "|" and words[1].kind == "table"


def _claims(words: Words) -> bool:
    """Whether a line that ends in ? claims something, unlike "rank A?" and "what is A^2?"."""
    if words.take(v.VERBS):
        return False
    verbs = (v.COPULAS, v.HAS, v.FRONTED, v.EXISTS, v.AUXILIARIES)
    has_verb = any(map(words.find, verbs)) or words.take(v.PROPERTIES)
    if words.take(v.operation_names()) and words.find(v.COPULAS, 2):  # "el rango de A es 2?"
        return True
    return is_statement(words) or bool(has_verb and not words.take(v.operation_names()))


def _holds_no_matrix(words: Words) -> bool:
    letters = [token.text for token in words.letters() if token.kind == "name"]
    capitals = (x for x in letters if x[0].isupper() and not (is_coordinate(x) or x[1:]))
    has_table = any(token.kind == "table" or token.sign == "[" for token in words)
    return not (any(capitals) or has_table or words.names.intersection(letters) - {"pi"})


def _takes_equations(words: Words) -> bool:
    """Whether its relations are data in place, as in "solve x + y = 1"."""
    is_asked = any(map(words.take, (v.operation_names(), v.FIGURES, v.MEETING)))
    return is_asked and (has_coordinates(words) or _holds_no_matrix(words.split("=")[0]))


def _names_an_operation(words: Words) -> bool:
    name, noun = words.take(v.operation_names()), words.take(v.NOUNS)
    return name is not None and not (noun and noun.after.start >= name.after.start)


def _is_bare_system(statement: Statement) -> bool:
    return statement.kind == "equations" and statement.span == statement.trees[0].span


def _solving(system: Statement) -> Statement:
    [tree] = system.trees
    is_curved = any(x.kind in ("power", "bars", "root") for x in tree.walk())
    if is_curved and tree.kind == "relation" and len(tree.names()) == 1:  # as in x^2 = 4
        return Statement("unknowns", system.line, system.span, (*tree.names(),), (), (tree,))
    call = Tree("call", system.span, "resuelve", system.trees)
    return system._replace(kind="question", names=(), trees=(call,))


def _solved_if_unused(statement: Statement, later: list[Statement], names: Names) -> Statement:
    """Equations with no name are solved, unless a later line asks something of them."""
    if _is_bare_system(statement):
        return statement if any(_needs(x, {"S"}) for x in later) else _solving(statement)
    solved = _solved_if_equation(statement, names)
    matrices = {name for name in solved.names if name[0].isupper()}
    others = (x for x in later if not (x.kind == "fact" and x.line.label))
    is_part = statement.line.label and matrices and not any(_needs(x, matrices) for x in others)
    return solved if is_part or not later else statement


def _needs(statement: Statement, names: set[str]) -> bool:
    """Whether it has one of them, or leaves out what it is about, as "discuss the system" does."""
    calls = (x for tree in statement.trees for x in tree.walk() if x.kind == "call")
    properties = (x for x in statement.conditions if isinstance(x, Property))
    has_subjects = all(x.parts for x in calls) and all(x.things for x in properties)
    return bool(names & statement.mentions()) or not has_subjects


def _solved_if_equation(fact: Statement, names: Names) -> Statement:
    """A fact such as AX = B, as the question of what X is."""
    if fact.kind != "fact" or fact.names or not _are_equalities(fact):
        return fact
    unknowns = _free_letters(fact, names)
    return fact._replace(kind="unknowns", names=unknowns) if unknowns else fact


def _in_terms_of(line: Line, words: Words) -> Statement | None:
    """``A^2 in terms of A and I``, for an A with entries, asks for a and b in A^2 = aA + bI."""
    if not (found := words.find(v.DEPENDING, 1)):
        return None
    names, rest = found.after.without(v.NOUNS, v.OF).leading_names()
    if (words.names.valued & words.names).isdisjoint(names):
        return None
    weights = [x for x in "abcdghkpq" if x not in words.names.letters][: len(names)]
    if rest or len(weights) < len(names) or found.before.has("="):
        raise ValueError(tr("Ask for the numbers, as in: a, b such that A^2 = aA + bI."))
    span = words.span
    pairs = (tuple(Tree("name", span, x) for x in p) for p in zip(weights, names, strict=True))
    terms = tuple(Tree("product", span, "", pair, ("", "")) for pair in pairs)
    total = Tree("sum", span, "", terms, ("", *"+" * len(terms[1:])))
    said = Tree("relation", span, IMPLIED, (expression(found.before), total), ("", "="))
    return Statement("unknowns", line, span, tuple(weights), (), (said,))


def _without_asides(words: Words) -> Words:
    """Less "if it exists", and less "according to m", since a parameter is always discussed."""
    if found := (words.take(v.SOLVE_IT) and words.find(v.IN_A_CASE)) or words.find(v.ASIDES):
        words = found.before.trimmed(",", ".").joined(found.after.after(",")) or words
    is_in_degrees = words[2:] and words.sign(len(words) - 1) == "°" and words.part(-2).take(v.ON)
    if is_in_degrees and not words.has(*RELATIONS):  # the work of an angle ends in its degrees
        words = words.part(0, -2).trimmed(",")
    if found := words.find(v.DEPENDING):
        names, after = found.after.without(v.NOUNS, v.OF).leading_names()
        if words.take(v.SOLVE_IT) and any(map(is_coordinate, names)):
            notice = tr(
                "The unknowns that are left free are those with no pivot; they cannot be chosen."
            )
            warn_once(notice, notice)
        words = found.before.trimmed(",").joined(after.after(",")) if names else words
    return words
