"""Linear equations, as they are written by hand."""

import re
from collections import defaultdict
from collections.abc import Container, Iterable, Sequence
from contextlib import suppress
from typing import TypeAlias

import sympy

from nacal.errors import WrongKind
from nacal.language import quoted, tr
from nacal.readers import layout
from nacal.readers.arrays import Arrays, check_unnumbered, is_array
from nacal.readers.entries import located
from nacal.readers.expression import misplaced, not_linear
from nacal.readers.letters import UNKNOWN_LETTERS, Lexicon, has_word, standard_name
from nacal.readers.limits import check_order
from nacal.readers.parser import parse
from nacal.readers.tokens import Token, depths, parted_before, split, tokens, with_conjunctions
from nacal.readers.tree import Tree

Unknowns = dict[str, sympy.Symbol]
UnknownsLike: TypeAlias = str | sympy.Symbol | Iterable[str | sympy.Symbol]
Terms = dict[sympy.Symbol | None, sympy.Expr]

_INDEXED = re.compile(r"x[0-9]+")
_COORDINATE = re.compile(r"[xyzXYZ]|[xX][0-9]+")
_USUAL_PARAMETERS = {"k", "m", "n", "lambda", "mu", "alpha", "beta"}


class UsualUnknowns:
    """The names that are unknowns unless the user says otherwise."""

    def __contains__(self, name: object) -> bool:
        return name in tuple(UNKNOWN_LETTERS) or bool(_INDEXED.fullmatch(str(name)))


def listed_unknowns(given: UnknownsLike) -> list[str | sympy.Symbol]:
    """The user's unknowns, from ``'p q'``, ``['p', 'q']`` or symbols."""
    if isinstance(given, str):
        given = given.replace(",", " ").split()
    items = list(given) if isinstance(given, (Iterable, sympy.MatrixBase)) else [given]
    ordered = not isinstance(given, (set, frozenset))
    if not items or not ordered or not all(isinstance(x, (str, sympy.Symbol)) for x in items):
        raise WrongKind(
            tr("The unknowns are a list of names or symbols, not {value}.", value=quoted(given))
        )
    return items


def given_unknowns(given: UnknownsLike) -> Unknowns:
    """The user's unknowns, by the name that the parser gives them."""
    unknowns: Unknowns = {}
    for item in listed_unknowns(given):
        name = standard_name(str(item))
        if name in unknowns:
            raise ValueError(tr("The unknown {name} is repeated.", name=name))
        unknowns[name] = sympy.Symbol(name) if isinstance(item, str) else item
    return unknowns


def is_coordinate(name: str) -> bool:
    """Whether it is x, y, z or one of x1, x2, ..., perhaps as a phone's capital."""
    return bool(_COORDINATE.fullmatch(name))


def equations_in(text: str, unknowns: Container[str], notices: list[str]) -> list[Tree]:
    """The tree of each equation, after any titles, and out of a spreadsheet's quotes."""
    lines = layout.numbered_lines(text.replace('"', " "))
    while len(lines) > 1 and _is_title(lines[0][1]):
        notices.append(layout.skipped(*lines.pop(0)))
    text = "\n".join(line for _, line in lines)
    lexicon = Lexicon(unknowns, {"Eq": "Eq"})
    row = tokens(text, "outside brackets")
    if "Eq" not in text and not _ends_in_tuple(row):
        row = tokens(text, "always")
    check_simultaneous(tree := parse(between_equations(row), lexicon))
    return unlabelled(tree)


def check_simultaneous(tree: Tree) -> None:
    """Refuse ``x = 0 or y = 0``, which is no system."""
    for node in tree.walk():
        if "or" in node.signs:
            cause = tr("All the equations must hold at once. Give each side of an «or» on its own.")
            raise node.span.error(cause)


def between_equations(row: list[Token]) -> list[Token]:
    """The tokens of some equations, with a separator wherever one ends and the next starts."""
    row = _with_values_parted(_without_closing_braces(row))
    joined = with_conjunctions(row)
    lines = [line for line in split(joined, ";", ",", "and") if line]
    are_equations = all(any(token.sign == "=" for token in line) for line in lines)
    are_points = all(line[-1].sign == ")" for line in lines) and "=" not in (x.sign for x in row)
    return joined if are_equations or are_points else row


def _ends_in_tuple(row: list[Token]) -> bool:
    """Whether it is like ``x(1,2) + y(3,4) = (5,6)``, whose commas are not decimal."""
    *left, right = split(row, "=")
    if not left or not right or right[0].sign != "(" or any(x.sign == ";" for x in row):
        return False
    is_one_bracket = list(depths(right)).count(0) == 2 and right[-1].sign == ")"
    return is_one_bracket and all(any(x.sign == "," for x in side) for side in (left[0], right))


def _without_closing_braces(row: list[Token]) -> list[Token]:
    """A tall brace to the right of a system is typed as one at the end of each line."""
    if any(token.sign == "{" for token in row):
        return row
    ends = {k - 1 for k, token in enumerate(row) if token.sign == ";"} | {len(row) - 1}
    return [token for k, token in enumerate(row) if token.sign != "}" or k not in ends]


def _with_values_parted(row: list[Token]) -> list[Token]:
    """``x = 1 + t  y = 2  z = t``, as it is pasted from a page, is three equations."""
    starts = [k - 1 for k, token in enumerate(row) if k and token.sign == "="]
    coordinates = [k for k, x in enumerate(row) if x.kind == "word" and is_coordinate(x.text)]
    if starts != coordinates or not starts or (starts[0] and row[starts[0] - 1].ends_operand):
        return row
    joined = with_conjunctions(row)
    unparted = {k for k in starts[1:] if row[k].spaced and joined[k - 1].ends_operand}
    return parted_before(row, unparted)


def unlabelled(tree: Tree) -> list[Tree]:
    """The things that a text lists, less the labels among them, as the r of ``r: x = y``."""
    if tree.kind not in ("list", "brackets") or tree.items() == [tree]:
        return [_from_sympy(tree)]
    after = [*tree.signs[1:], ""]
    kept = (x for x, sign in zip(tree.parts, after, strict=True) if sign != ":" or not _is_label(x))
    return [item for part in kept for item in unlabelled(part)]


def system_of(
    equations: list[Tree], scalars: Arrays, unknowns: Unknowns | None, notices: list[str]
) -> tuple[list[list[sympy.Expr]], list[sympy.Symbol]]:
    """The rows of the augmented matrix, and the unknowns."""
    check_order(len(equations), 1)
    differences: list[sympy.Expr] = []
    places: list[int] = []
    for k, equation in enumerate(equations):
        with equation.span.blamed(_place(k)):
            difference = scalars.value(_difference(equation))
        is_vector = isinstance(difference, sympy.MatrixBase)
        differences += list(difference) if is_vector else [difference]
        places += [k] * (len(differences) - len(places))
    if unknowns and scalars.names and scalars.names.isdisjoint(unknowns):
        raise none_appears(unknowns)
    if not unknowns and not any(map(is_coordinate, scalars.names)):
        unknowns = _other_unknowns(equations, differences, scalars.names, notices)
    unknowns = unknowns or usual_unknowns(scalars.names, notices)
    notices += _doubts(equations, scalars.names, unknowns)
    symbols, rows = list(map(sympy.Symbol, unknowns)), []
    check_order(len(differences), len(symbols))
    for k, difference in zip(places, differences, strict=True):
        with equations[k].span.blamed(_place(k)):
            rows.append(row_of(difference, symbols))
    return rows, list(unknowns.values())


def rows_of(differences: list[sympy.Expr], symbols: list[sympy.Symbol]) -> list[list[sympy.Expr]]:
    """The augmented matrix of SymPy's equations, from each one's left side less its right."""
    check_order(len(differences), len(symbols))
    rows = []
    for k, difference in enumerate(differences):
        try:
            rows.append(row_of(difference, symbols))
        except ValueError as error:
            raise located(error, _place(k), str(difference)) from None
    return rows


def row_of(difference: sympy.Expr, symbols: Sequence[sympy.Symbol]) -> list[sympy.Expr]:
    """The coefficients of the equation ``difference = 0``, and its right-hand side."""
    terms = coefficients_of(difference, set(symbols))
    return [*(terms.get(x, sympy.S.Zero) for x in symbols), -terms.get(None, sympy.S.Zero)]


def less(left: Tree, right: Tree) -> Tree:
    """The tree of one side of an equation less the other."""
    return Tree("sum", left.span.to(right.span), "", (left, right), ("+", "-"))


def none_appears(unknowns: Iterable[object]) -> ValueError:
    """The error for unknowns that the equations do not hold."""
    names = quoted(list(map(str, unknowns)))
    return ValueError(tr("None of the unknowns {names} is in the equations.", names=names))


def _place(k: int) -> str:
    return tr("Equation {number}", number=k + 1)


def _is_title(line: str) -> bool:
    if line.lower().startswith(("sep=", "# ")):
        return True
    return "=" not in line and has_word(line) and not re.search(r"[+<>]|[0-9][a-z]\b", line)


def _is_label(tree: Tree) -> bool:
    return all(node.kind in ("name", "mark") for node in tree.walk())


def _from_sympy(tree: Tree) -> Tree:
    """``Eq(x, 1)`` as ``x = 1``."""
    if tree.text == "Eq" and len(sides := tree.parts[0].parts) == 2:
        return Tree("relation", tree.span, "", sides, ("", "="))
    return tree


def _difference(equation: Tree) -> Tree:
    if equation.kind == "relation" and "=" not in equation.signs:
        raise misplaced(equation)
    if equation.kind != "relation" or equation.signs[2:]:
        raise ValueError(tr("An equation has two sides and one =; separate equations with ;."))
    for side in equation.parts:
        check_unnumbered(side)
    return less(*equation.parts)


def _other_unknowns(
    equations: list[Tree], differences: list[sympy.Expr], names: set[str], notices: list[str]
) -> Unknowns | None:
    """Where there is no x: a family such as T1, T2, or else the letters that it is linear in."""
    on_the_left = names & {name for equation in equations for name in equation.parts[0].names()}
    usual = names.intersection(UNKNOWN_LETTERS)
    if usual and (on_the_left <= usual or len(on_the_left) > len(equations)):
        return None
    indexed = {name for name in names if name[-1].isdigit()}
    letters = usual | on_the_left if usual else on_the_left | (names - _USUAL_PARAMETERS)
    for guess in (indexed if len(indexed) > 1 else set(), letters, letters - _USUAL_PARAMETERS):
        ordered = sorted(guess, key=lambda name: (name.rstrip("0123456789"), len(name), name))
        with suppress(ValueError):
            if ordered and rows_of(differences, list(map(sympy.Symbol, ordered))):
                message = tr(
                    "The unknowns are taken to be {names}. You can name others (incognitas)."
                )
                notices.append(message.format(names=", ".join(ordered)))
                return {name: sympy.Symbol(name) for name in ordered}
    return None


def _doubts(equations: list[Tree], names: set[str], unknowns: Unknowns) -> Iterable[str]:
    """Notices of an equation with no unknown, and of a capital that may be a phone's doing."""
    for k, equation in enumerate(equations):
        held = {name.lower() if is_coordinate(name) else name for name in equation.names()}
        if held & names and held.isdisjoint(unknowns) and not is_array(equation):
            message = tr("{place} has no unknown: it is a condition on the parameters.")
            yield message.format(place=_place(k))
        first = next(node for node in equation.walk() if not node.parts).text
        if first.isupper() and {first, first.lower()} <= names:
            message = tr("{capital} and {name} are read as different letters.")
            yield message.format(capital=first, name=first.lower())


def usual_unknowns(names: set[str], notices: list[str]) -> Unknowns:
    """Those of x, y, z, t, u, v, w, or else of x1, x2, ..., that are among some names."""
    letters = [name for name in UNKNOWN_LETTERS if name in names]
    indexed = sorted(filter(_INDEXED.fullmatch, names), key=lambda name: (int(name[1:]), name))
    if letters and len(indexed) > 1 and names.isdisjoint("xyz"):
        notices += (tr("{name} is read as a parameter.", name=name) for name in letters)
        letters = []
    if letters and indexed:
        raise ValueError(
            tr(
                "It is ambiguous whether both {letter} and {indexed} are unknowns; name the "
                "unknowns (incognitas). A power is written x^2.",
                letter=letters[0],
                indexed=indexed[0],
            )
        )
    if not letters and not indexed:
        raise ValueError(
            tr("There are no unknowns: use x, y, z or x1, x2, ..., or name them (incognitas).")
        )
    return {name: sympy.Symbol(name) for name in letters or indexed}


def coefficients_of(x: sympy.Expr, unknowns: set[sympy.Symbol]) -> Terms:
    """The coefficient of each unknown in `x`, and under `None` its constant term."""
    if x in unknowns:
        return {x: sympy.S.One}
    if x.is_Add:
        gathered = defaultdict(list)
        for term in x.args:
            for unknown, coefficient in coefficients_of(term, unknowns).items():
                gathered[unknown].append(coefficient)
        return {unknown: sympy.Add(*terms) for unknown, terms in gathered.items()}
    factors = sympy.Mul.make_args(x)
    variable = [factor for factor in factors if factor.free_symbols & unknowns]
    if not variable:
        return {None: x}
    if len(variable) > 1 or not x.is_Mul:
        raise not_linear(x, sorted(map(str, x.free_symbols & unknowns)))
    scale = sympy.Mul(*(factor for factor in factors if factor is not variable[0]))
    return {unknown: scale * c for unknown, c in coefficients_of(variable[0], unknowns).items()}
