"""Each action of the page, as the worker asks for it."""

import base64
import json
import re
from pathlib import Path

import pytest
from teaching.right_answers import typed_answer

from nacal import Matrix, ejercicio, idioma, latex
from nacal.teaching.exercises.kinds import TYPES
from nacal.web import reply
from nacal.web.catalogue import all_words, catalogue

DOCS = Path(__file__).parents[2] / "docs"


def ask(action, **request):
    return json.loads(reply(json.dumps({"action": action, **request})))


def words_of(page):
    return "".join(part.get("text", "§") for line in page["lines"] for part in line["parts"])


def opened(name, content, kind):
    return ask("open_file", name=name, data=base64.b64encode(content).decode(), kind=kind)


def test_an_answer_and_its_steps_follow_the_settings_and_leave_them_alone():
    problem = {"op": "inversa", "fields": {"input": "2 1; 1 1"}}
    assert ask("solve", **problem)["answer"]["tex"] == latex(Matrix([[1, -1], [-1, 2]]))
    course = ask("steps", path=[], **problem)
    classic = ask("steps", path=[], lang="es", style="clasico", **problem)
    assert "The inverse" in words_of(course) and r"\tau" in course["tex"]
    assert "La inversa" in words_of(classic) and r"F_{2}" in classic["tex"]
    assert idioma() == "en"


def test_a_refusal_names_its_field():
    refusal = ask("solve", op="rango", fields={"input": "1 2", "modulo": "two"})
    assert refusal["field"] == "modulo" and "whole number" in refusal["error"]


def test_a_mathematical_no_is_an_answer_with_its_steps():
    problem = {"op": "diagonaliza", "fields": {"input": "1 1; 0 1"}}
    no = ask("solve", **problem)
    assert "not diagonalisable" in words_of(no["answer"]) and no["suggested"] == "jordan"
    assert "characteristic polynomial" in ask("steps", path=[], **problem)["tex"]


@pytest.mark.parametrize(
    ("op", "fields", "parameters"),
    [
        ("rango", {"input": "a 1; 1 λ"}, ["a", "λ"]),
        ("rango", {"input": "a 1; 1 b", "para": "a = 1"}, ["b"]),
        ("resuelve", {"input": "x + y = k; x - y = 0"}, ["k"]),
        ("distancia", {"input": "(1, m, 0)", "otro": "x + y = 1; z = 0"}, ["m"]),
        ("inversa", {"input": "1 2; 3 4"}, []),
    ],
)
def test_an_answer_names_the_parameters_that_are_left(op, fields, parameters):
    assert ask("solve", op=op, fields=fields)["parameters"] == parameters


@pytest.mark.parametrize("lang", ["en", "es"])
@pytest.mark.parametrize(
    ("op", "text"), [("rango", "i 1; 1 i"), ("resuelve", "p + q = 1"), ("recta", "x + y + 0z = 1")]
)
def test_advice_names_an_option_of_the_page_and_not_of_python(op, text, lang):
    found = ask("solve", op=op, fields={"input": text}, lang=lang)
    said = " ".join([found.get("error", ""), *found["notices"]])
    assert not re.search(r"incognitas|complejos=|--|dim=", said)
    assert " › " in said


def test_vectors_are_the_columns_of_their_grid():
    fields = {"input": "(1, 2, 3); (4, 5, 6)"}
    cells = ask("preview", op="gram_schmidt", fields=fields, name="input")["cells"]
    assert cells == [["1", "4"], ["2", "5"], ["3", "6"]]


@pytest.mark.parametrize(
    ("op", "fields", "text", "fits"),
    [
        ("inversa", {"input": "2 1; 1 1"}, "1 -1\n-1 2", True),
        ("producto_vectorial", {"input": "(1,0,0)", "otro": "(0,1,0)"}, "(0, 0, 1)", True),
        ("resuelve", {"input": "x = 1; y = 2"}, "1\n2", False),
    ],
)
def test_a_result_is_offered_as_the_next_input_needs_it(op, fields, text, fits):
    [result] = ask("solve", op=op, fields=fields)["reusable"]
    assert (result["text"], result["fits"]) == (text, fits)


def test_text_is_never_a_path(tmp_path):
    (file := tmp_path / "matrix.txt").write_text("1 2")
    assert "error" in ask("solve", op="rango", fields={"input": str(file)})


def test_the_cells_of_equations_follow_the_unknowns():
    fields = {"input": "t p + q/2 = 1", "incognitas": "q p"}
    assert ask("preview", op="resuelve", fields=fields, name="input")["cells"] == [
        ["1/2", "t", "1"]
    ]


def test_a_large_preview_is_not_typeset():
    large = ask("preview", op="rango", fields={"input": ("10 " * 40 + "\n") * 40}, name="input")
    assert large["cells"] is None and "too long" in words_of(large["page"])


@pytest.mark.parametrize(
    ("name", "content", "kind", "text"),
    [
        ("a.txt", "x + y = 1\r\nx = ½\r\n".encode("utf-16"), "system", "x + y = 1\nx = ½"),
        ("a.CSV", b"0,5;2\n-1;a+1\n", "matrix", "1/2 2\n-1 a+1"),
        ("a.csv", b"y,x,b\n1,-2,3\n0,1/2,1\n", "system", "1y - 2x = 3\n0y + (1/2)x = 1"),
    ],
)
def test_a_file_becomes_text_that_means_the_same(name, content, kind, text):
    assert opened(name, content, kind)["text"] == text
    op = "resuelve" if kind == "system" else "rango"
    assert "answer" in ask("solve", op=op, fields={"input": text})


def test_a_file_past_the_limit_is_refused():
    assert "limit" in opened("a.txt", b"1" * 5_000_001, "matrix")["error"]


def operation(kind="add", target=2, source=1, factor="-3", own=""):
    return {"operation": locals()}


def checked(move, style="clasico"):
    return ask("check", input="1 2; 3 4", moves=[], move=move, style=style)


def test_a_step_is_checked_on_rows_or_on_columns():
    by_rows = {"cells": [["1", "2"], ["", "-4/2"]]}
    assert checked(operation() | by_rows) == checked(by_rows) == {"slip": None}
    assert checked(operation() | by_rows, "nacal")["slip"]["entries"] == [[1, 2], [2, 1], [2, 2]]


@pytest.mark.parametrize(
    ("move", "message"),
    [
        (operation(source=2), "two different rows"),
        (operation("scale", factor="1 - 1"), "cannot be 0"),
        (operation(factor=" "), "Type the number"),
        (operation(factor="1/0"), "Multiplier, '1/0'"),
        ({"cells": [["1", "2"], ["3", "4 5"]]}, "Row 2, column 2"),
        ({"cells": [["1", "2"], ["3", "4,0"]]}, "has not changed"),
    ],
)
def test_a_move_that_makes_no_sense_is_refused(move, message):
    assert message in checked(move)["error"]


@pytest.mark.parametrize(
    ("style", "cells"),
    [("clasico", [["2", "1"], ["0", "5"]]), ("nacal", [["2", "-4"], ["3", "-1"]])],
)
def test_a_line_is_multiplied_before_another_is_added_to_it(style, cells):
    assert (
        ask("position", input="2 1; 3 4", moves=[operation(own="2")], style=style)["cells"] == cells
    )


def test_hints_solve_a_system_and_keep_its_bar():
    work = {"input": "x + 2y = 5; 3x + 4y = 11", "moves": [], "style": "clasico"}
    while not (now := ask("position", **work))["isDone"]:
        assert "xrightarrow" in ask("hint", **work)["tex"]
        work["moves"].append({"hint": True})
    assert (now["cells"], now["bars"]) == ([["1", "0", "1"], ["0", "1", "2"]], [2])


def test_dividing_by_a_parameter_is_said():
    moves = [operation("scale", 1, 1, "1/a")]
    now = ask("position", input="a 1; 0 1", moves=moves, style="clasico")
    assert r"a \neq 0" in now["chain"]["tex"] and "an echelon form" in now["progress"]


def test_an_exercise_is_the_one_that_its_seed_gives():
    drawn = {"type": "determinante", "order": "3", "seed": "8"}
    exercise = ejercicio("determinante", 3, 8)
    assert latex(exercise.datos) in ask("exercise", **drawn)["statement"]["tex"]
    marks = (ask("mark", answer=f" {exercise.respuesta + k} ", **drawn) for k in (0, 1))
    assert [mark["isRight"] for mark in marks] == [True, False]


@pytest.mark.parametrize("name", TYPES)
def test_each_type_can_be_answered_by_typing(name):
    order = TYPES[name].orders[0]
    drawn = {"type": name, "order": str(order), "seed": "1"}
    assert ask("exercise", **drawn)["typing"]
    assert ask("mark", answer=typed_answer(ejercicio(name, order, 1)), **drawn)["isRight"]


def test_a_sheet_shows_its_first_versions_and_writes_them_all():
    sheet = {"types": ["rango:2", "inversa"], "problems": [], "versions": "3", "seed": "1"}
    sheet["title"] = "a_b"
    solved = ask("sheet", sheet=sheet, solutions=True, most=2)["versions"]
    bare = ask("sheet", sheet=sheet, solutions=False, most=9)["versions"]
    assert [[set(exercise) for exercise in version] for version in bare] == [
        [{"statement"}] * 2
    ] * 3
    assert len(solved) == 2 and solved[1][1]["statement"] == bare[1][1]["statement"]
    assert "the inverse" in words_of(solved[0][1]["solution"])
    file = ask("sheet_file", sheet=sheet, suffix=".xml", solutions=False)
    assert file["text"].count('"cloze"') == 6
    assert "error" in ask("sheet", sheet=sheet | {"versions": "0"}, solutions=False, most=1)


def test_a_teacher_s_own_problem_is_drawn_for_each_version():
    text = "# Find the determinant.\nk = random from 1 to 99\nA = 1 2; 3 k\n|A|"
    sheet = {"types": [], "problems": [text, " "], "versions": "2", "seed": "1", "title": ""}
    [first], [second] = ask("sheet", sheet=sheet, solutions=True, most=2)["versions"]
    assert "Find the determinant." in words_of(first["statement"])
    assert first["statement"] != second["statement"]
    k = int(re.search(r"3&(\d+)", first["statement"]["tex"])[1])
    assert f"= {k - 6}" in first["solution"]["tex"]


def test_no_field_takes_a_name_that_links_use():
    described = catalogue()
    names = {field["name"] for field in described["en"]["fields"]}
    assert not names & {"op", "lang", "style", "mode"}
    assert [request for request, answer in described["prepared"] if "error" in answer] == []


def test_the_page_uses_each_of_its_words():
    sources = [*DOCS.glob("calculator/src/*/*.*"), DOCS / "_ext/live_cells.py"]
    used = {word for path in sources for word in re.findall(r"\w+", path.read_text("utf-8"))}
    assert set(all_words()["en"]) - used == set()
