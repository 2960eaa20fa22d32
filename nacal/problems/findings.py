"""The values of the parameters for which some conditions hold, the special values included."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import pairwise
from typing import Any, NamedTuple

import sympy
from sympy.logic.boolalg import Boolean, to_nnf

from nacal.errors import NoExiste
from nacal.facts.letters import NotDeduced
from nacal.geometry.flats import Flat
from nacal.language import tr
from nacal.language.notices import warn_once
from nacal.metric.divisors import factors_of
from nacal.notation.vector import Vector
from nacal.operations.fields import Input
from nacal.operations.subspace_input import subspaces
from nacal.parameters.statements import statement_piece
from nacal.problems import figure_properties, matrix_properties, space_properties
from nacal.problems import vocabulary as v
from nacal.problems.applying import variables_in
from nacal.problems.asking import means
from nacal.problems.conditions import Condition, Property
from nacal.problems.evaluation import Evaluation, joined
from nacal.problems.formulas import Formulas
from nacal.problems.inputs import figure_named, fitted, is_space, is_system
from nacal.problems.reasoning import RELATIONS, Reasoning, entry_pairs
from nacal.problems.relations import (
    Sides,
    condition_of,
    families_of,
    simplified,
    solved_together,
)
from nacal.problems.scope import Thing
from nacal.problems.typed import Relations, blaming
from nacal.readers.tree import Tree
from nacal.render.page import Page
from nacal.scalars.assumptions import unconditionally

_RULES = matrix_properties.RULES | space_properties.RULES | figure_properties.RULES
_DEEPEST = 3


class Finding(NamedTuple):
    """Where some conditions hold, why, and what is still taken as non-zero."""

    condition: Boolean
    work: Callable[[], Page]
    assumed: Sequence[sympy.Expr] = ()

    @property
    def is_met(self) -> bool:
        """Whether they hold anywhere."""
        return self.condition is not sympy.false


def finding(
    conditions: Sequence[Condition], evaluation: Evaluation, asked: Sequence[str], depth: int = 0
) -> Finding:
    """Where some conditions hold. It takes over the steps and the assumptions of the evaluation.

    The generic work may divide by zero at some values, so it is done again at each of them.
    """
    condition, assumed = _generic(conditions, evaluation, asked), []
    if late := sorted(evaluation.late_exponents.intersection(asked)):
        message = tr("The exponent of a singular matrix is not solved for: give {name} values.")
        raise ValueError(message.format(name=late[0]))
    figures = _figures(evaluation, evaluation.used)
    fixing = [x for X in figures if X is not None for x in X.supuestos]
    doubtful = factors_of(evaluation.assumed + evaluation.divisors + fixing)
    factors = [x for x in doubtful if x.free_symbols]
    for factor in factors:
        if depth == _DEEPEST or (families := families_of(factor)) is None:
            assumed.append(factor)
            continue
        for family in families:
            here = evaluation.scope.at({s.name: x for s, x in family.values.items()})
            earlier = (x for name, x in here.numbers.items() if not here.divisors.get(name))
            if any(x.has(sympy.zoo, sympy.nan) for x in earlier):
                continue  # an earlier special value divides by this factor
            again = _figures(evaluation.again(here), evaluation.used)
            is_degenerate = _dimensions(again) != _dimensions(figures)
            special = evaluation.again(here)  # with none of the steps of those figures
            found = None if is_degenerate else finding(conditions, special, asked, depth + 1)
            there = sympy.false if found is None else found.condition
            assumed += found.assumed if found else []
            values = condition_of(family)
            if simplified(values & sympy.Xor(there, condition)) is not sympy.false:
                condition = simplified((condition & ~values) | (values & there))
                evaluation.steps.append(partial(_special_page, values, found))
    condition = solved_together(condition, asked) if asked and not depth else condition
    steps, evaluation.steps, evaluation.assumed = evaluation.steps, [], []
    return Finding(condition, partial(joined, steps), assumed)


def refusal_page(error: NoExiste) -> Page:
    """A mathematical "no", after the work that leads to it."""
    return Page().show(error.work() if error.work else Page()).show(str(error))


def side_values(evaluation: Evaluation, trees: Sequence[Tree]) -> list[Any]:
    """The values of the sides of a relation. An angle may be compared with its degrees."""
    values = Formulas(evaluation).sides(trees)
    if any(tree.kind == "call" and tree.text.startswith("ang") for tree in trees):
        for k, (tree, x) in enumerate(zip(trees, values, strict=True)):
            if tree.kind == "number" and x > sympy.pi:
                warn_once("degrees", tr("{number} is read in degrees.", number=tree.text))
                values[k] = x * sympy.pi / 180
    return values


def _generic(
    conditions: Sequence[Condition], evaluation: Evaluation, asked: Sequence[str]
) -> Boolean:
    """Where they all hold, but for the special values. They fail if one speaks of a "no"."""
    try:
        return _Conditions(evaluation, asked).where(conditions)
    except NotDeduced:  # which is neither true nor false
        raise
    except NoExiste as error:
        evaluation.assumed += error.supuestos
        evaluation.steps.append(partial(refusal_page, error))
        return sympy.false


def _may_be_shorter(x: Boolean) -> bool:
    """As "m = 1 or (m ≠ 1 and m ≠ -1)" and "m = 2 and m ≠ -1" are."""
    is_of_one = len(x.free_symbols) == 1
    return bool(x.has(sympy.Ne) and (x.has(sympy.Or) or (is_of_one and x.has(sympy.Eq))))


def _figures(evaluation: Evaluation, used: Mapping[str, Thing]) -> list[Flat | None]:
    """The lines and planes that were typed as equations; `None` for each that they do not give."""
    figures: list[Flat | None] = []
    for name, thing in sorted(used.items()):
        is_known = name in evaluation.scope.definitions
        if isinstance(thing.value, Relations) and not name[0].isupper() and is_known:
            try:
                with unconditionally():
                    figures.append(figure_named(evaluation.again(evaluation.scope).named(name)))
            except ValueError:
                figures.append(None)
    return figures


def _dimensions(figures: list[Flat | None]) -> list[int]:
    return [-1 if X is None else len(X.direcciones) for X in figures]


def _special_page(values: Boolean, found: Finding | None) -> Page:
    if found is None:
        sentence = tr("If {condition}, the equations give no such line or plane.")
        return Page().say(sentence, condition=statement_piece(values))
    sentence = tr("That work does not hold if {condition}, so it is done again there:")
    return Page().say(sentence, condition=statement_piece(values)).show(found.work())


class _Conditions:
    def __init__(self, evaluation: Evaluation, asked: Sequence[str]) -> None:
        self.evaluation, self.why = evaluation, Reasoning(evaluation, asked)
        #: The equations of all the conditions, which are solved together.
        self.pairs: list[Sides] = []

    def where(self, conditions: Sequence[Condition]) -> Boolean:
        met: list[Boolean] = []
        for x in conditions:
            with blaming(x.span):
                met += [self._property(x)] if isinstance(x, Property) else self._chain(x)
        if self.pairs:
            met.append(self.why.equal(self.pairs))
        met = [to_nnf(x) for x in met]
        is_plain = not met[1:] and not any(map(_may_be_shorter, met))
        return sympy.And(*met) if is_plain else simplified(sympy.And(*met))

    def _property(self, said: Property) -> Boolean:
        evaluation = self.evaluation
        if said.options:
            each = (_generic(x, evaluation, self.why.asked) for x in said.options)
            either = simplified(sympy.Or(*each))
            return self._denied(either) if said.is_denied else either
        if not said.things:  # as in "the system is consistent"
            things = list(map(evaluation.named, evaluation.scope.latest_data()[:1]))
        elif said.name in figure_properties.OF_POINTS:
            things = evaluation.things(said.things)
        else:
            things = list(map(evaluation.thing, said.things))
        if said.name in ("inside", "holding", *figure_properties.OF_PLACES):
            evaluation.check_places(said.things, or_vectors=said.name in ("inside", "holding"))
        if said.name not in v.OF_SYSTEMS:
            self._note_bases(things)
        condition = self._of_things(partial(_RULES[said.name], self.why, things), things)
        return self._denied(condition) if said.is_denied else condition

    def _note_bases(self, things: list[Thing]) -> None:
        """A subspace that is given by equations has a basis that fails at some values."""
        for x in things:
            if is_system(x) and (equations := x.value.space()) is not None:
                self.evaluation.assumed += subspaces(equations)[0].supuestos

    def _of_things(self, rule: Callable[[], Boolean], things: list[Thing]) -> Boolean:
        """What a rule finds, with its steps in the letters of the problem."""
        steps = self.evaluation.steps
        start, condition = len(steps), rule()
        if len(things) == 1 and steps[start:]:
            steps[start:] = [partial(self.evaluation.about, things[0], steps[start:])]
        return condition

    def _denied(self, condition: Boolean) -> Boolean:
        return simplified(sympy.And(~condition, *self.why.domain))

    def _chain(self, chain: Tree) -> Iterator[Boolean]:
        if "~" in chain.signs:
            raise ValueError(tr("A chain of steps is a claim: end its line with ?."))
        if (by_rank := self._rank(chain)) is not None:
            yield by_rank
            return
        if chain.signs[1:] in (("=",), ("≠",)) and self.evaluation.are_spaces(chain.parts):
            same = self._same_space(list(map(self.evaluation.thing, chain.parts)))
            yield same if chain.signs[1] == "=" else self._denied(same)
            return
        values = side_values(self.evaluation, chain.parts)
        if X := variables_in(chain, self.evaluation) - set(map(sympy.Symbol, self.why.asked)):
            values = self._coefficients(values, min(X, key=str))
        for sign, (left, right) in zip(chain.signs[1:], pairwise(values), strict=True):
            pairs = entry_pairs(left, right)
            if sign not in "=≠":
                if pairs is None or pairs[1:]:
                    raise ValueError(tr("Only numbers are larger or smaller."))
                yield self.why.ordered(pairs[0][0], sign, pairs[0][1])
            elif sign == "=" and pairs is not None:
                self.pairs += pairs
            else:
                same = self.why.same(left, right)
                yield same if sign == "=" else ~same

    def _coefficients(self, sides: list[Any], x: sympy.Symbol) -> list[Any]:
        """Polynomials in x, which is no parameter, as their coordinates."""
        are_polynomials = all(isinstance(p, sympy.Expr) and p.is_polynomial(x) for p in sides)
        if not are_polynomials or not any(p.has(x) for p in sides):
            return sides
        self.evaluation.say(tr("Equal polynomials have equal coefficients."))
        powers = range(max(sympy.degree(p, x) for p in sides) + 1)
        return [Vector([p.expand().coeff(x, k) for k in powers]) for p in sides]

    def _rank(self, chain: Tree) -> Boolean | None:
        """A rank that is compared with a number is discussed, as a student would."""
        call, number = chain.parts[0], chain.parts[-1]
        is_rank = call.kind == "call" and means(call.text, "rango") and call.parts
        if not (is_rank and len(chain.parts) == 2 and number.text.isdigit()):
            return None
        things = list(map(self.evaluation.thing, call.parts))
        [A] = fitted([Input("")], things, True) or [None]
        if A is None:
            return None
        relation = partial(sympy.Rel, rhs=int(number.text), rop=RELATIONS[chain.signs[1]])
        return self._of_things(lambda: self.why.of_rank(A, lambda r: bool(relation(r))), things)

    def _same_space(self, things: list[Thing]) -> Boolean:
        """Two subspaces are equal if each lies in the other."""
        self._note_bases(things)
        names = ("inside", "holding") if all(map(is_space, things)) else ("coincident",)
        return sympy.And(*(_RULES[name](self.why, things) for name in names))
