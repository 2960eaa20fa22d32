"""Each type accepts its own answer in every spelling, and rejects it with one number changed."""

import re
from random import Random

import pytest
from teaching.right_answers import typed_answer

from nacal import *
from nacal.parameters.statements import heading
from nacal.render.page import Page
from nacal.teaching.exercises.discussed import Discussed
from nacal.teaching.exercises.exercise import solution_of
from nacal.teaching.exercises.kinds import TYPES

#: A number that is no index and no part of LaTeX's layout.
NUMBER = re.compile(r"(?<![\w{^.])\d+(?!ex)|(?<=\\\\)\d+|(?<=[c}]\})\d+")


def printed(e):
    """The last line of the solution, or those that state the answer if it has several parts."""
    page, lines = Page(), solution_of(e).lines
    if isinstance(e.problem, Discussed) and (len(e.respuesta.casos) > 1):
        vocabulary = e.problem.vocabulary()
        for number, (condition, kind) in enumerate(e.problem.right.conditions, 1):
            page.show(heading(condition, number)).say(vocabulary.said[kind])
    elif e.tipo == "lu":
        page.lines = lines[-3 if e.problem.variant == "swap" else -2 :]
    elif e.tipo == "congruencia":
        page.lines = lines[-3:-1]
    elif e.tipo == "subespacios":
        page.lines = [x for x in lines if re.search("dimensi.n", Page().show(x).plain())][-4:]
    else:
        page.lines = lines[-1:]
    return page


def spellings(e):
    page, typed = printed(e), typed_answer(e)
    unicode = typed.replace("-", "−").replace("!=", "≠").replace("sqrt", "√").replace("*", "·")
    return [page.plain(200), page.latex(), typed, unicode]


def changed(text, random, skipped):
    """With 11 added to a number, which no other right answer of such small data could hold."""
    places = [x for x in NUMBER.finditer(text) if not re.search("Cas[eo] $", text[: x.start()])]
    if not places[skipped:]:
        return None
    found = random.choice(places[skipped:])
    return f"{text[: found.start()]}{int(found[0]) + 11}{text[found.end() :]}"


@pytest.mark.parametrize("tipo", TYPES)
@pytest.mark.parametrize(("language", "style", "order"), [("en", "nacal", 3), ("es", "clasico", 2)])
def test_its_own_answer_in_every_spelling(tipo, language, style, order, seed=1):
    random, e = Random(seed), ejercicio(tipo, order, seed)
    idioma(language)
    with estilo(style):
        for text in spellings(e):
            assert e.corrige(text), text
            # Its first column is on an axis, so the first entry of B may be any.
            if wrong := changed(text, random, skipped=tipo == "congruencia"):
                assert not e.corrige(wrong), wrong
