"""The requests of the calculator's one box."""

import json

import pytest

from nacal import Matrix, latex
from nacal.web import reply
from nacal.web.catalogue import catalogue

CATALOGUE = catalogue()
MATRIX = "A = 1 2; 3 m\na) m such that A is singular\nb) A^-1 for m = 5\nc) rank of A"


def ask(action, **request):
    return json.loads(reply(json.dumps({"action": action, "style": "clasico", **request})))


def about(action, text, **request):
    return ask(action, text=text, seed="1", **request)


def test_each_line_is_echoed_or_has_its_fault_placed():
    text = "# 🙂\nA = 1 2; 3 4\nrnak A\n|A|"
    _, data, slip, question = about("echo", text)["lines"]
    assert latex(Matrix([[1, 2], [3, 4]])) in data["page"]["tex"] and "page" in question
    assert slip["fault"].startswith("Line 3: ") and "«rank»" in slip["fault"]
    start, end = slip["span"]
    assert text.encode("utf-16-le")[2 * start : 2 * end].decode("utf-16-le") == "rnak"


def test_a_half_typed_problem_has_an_echo():
    for example in CATALOGUE["en"]["examples"]:
        for end in range(1, len(example["text"]), 13):
            echo = about("echo", example["text"][:end])
            assert "fault in nacal" not in str(echo) and echo["lines"], example["text"][:end]


@pytest.mark.parametrize("lang", ["en", "es"])
def test_every_example_is_answered_and_so_is_all_that_it_offers(lang):
    for example in CATALOGUE[lang]["examples"]:
        echo = about("echo", example["text"], lang=lang)
        text = "\n".join([example["text"], *echo["offers"]])
        parts = about("answers", text, lang=lang)["parts"]
        assert [part["fault"] for part in parts if "fault" in part] == []
        assert len(parts) > len(echo["offers"])


def test_the_echo_says_what_comes_next_and_where_each_matrix_is():
    echo = about("echo", MATRIX)
    assert echo["label"] == "d) " and "|A|" in echo["offers"] and "rank of A" not in echo["offers"]
    assert echo["grids"] == [{"name": "A", "span": [4, 12], "rows": "1 2\n3 m"}]
    assert about("echo", "S: x + y = 2; x - y = 0")["matrix"] == "1 1 | 2\n1 -1 | 0"


def test_each_part_has_its_answer_and_its_steps():
    first, second, third = about("answers", MATRIX)["parts"]
    assert first["answer"]["tex"] == "m = 6" and first["parameters"] == second["parameters"] == []
    assert latex(Matrix([[-5, 2], [3, -1]])) in second["answer"]["tex"]
    assert third["parameters"] == ["m"]
    assert "determinant" in about("part_steps", MATRIX, index=first["index"], path=[])["tex"]


def test_answers_end_at_a_fault_and_none_is_given_if_a_line_cannot_be_read():
    good, bad = about("answers", "A = 1 2; 3 4\n|A|\nB = 1 2 3; 4 5 6\nA + B\nA^2")["parts"]
    assert good["answer"]["tex"].endswith("-2") and bad["fault"].startswith("Line 4")
    [only] = about("answers", "A = 1 2; 3 4\n|A|\nrnak A")["parts"]
    assert only["fault"].startswith("Line 3")


@pytest.mark.parametrize(
    ("index", "start", "right", "wrong"),
    [
        (1, 0, "6", "5"),
        (2, 0, "[-5 2; 3 -1]", "[5 -2; -3 1]"),
        (2, 1, "[1 2; 0 -1]\n~ [1 0; 0 -1]", "[1 2; 0 11]"),
    ],
)
def test_a_student_s_working_is_checked_with_the_values_of_its_part(index, start, right, wrong):
    start = about("answers", MATRIX)["parts"][index - 1]["starts"][start]
    checks = (
        about("check_working", MATRIX, index=index, working=start + x) for x in (right, wrong)
    )
    assert [check["isRight"] for check in checks] == [True, False]


@pytest.mark.parametrize(
    ("text", "right", "wrong"),
    [
        ("A = m 1; 4 m\nm such that A is singular", "m = 2 or m = -2", "m = 2"),
        ("A = 1 2; 3 4\nA^2", "7 10\n15 22", "1 4; 9 16"),
        ("P(1, 0, 0)\nr: x = y = z\nplane through P perpendicular to r", "2x+2y+2z = 2", "x+y = 1"),
        ("f(x, y) = (x - y, 0)\nkernel of f", "(3, 3)", "(1, -1)"),
    ],
)
def test_an_answer_alone_is_marked_in_any_form(text, right, wrong):
    checks = [
        about("check_working", text, index=text.count("\n"), working=x) for x in (right, wrong)
    ]
    assert [check["isRight"] for check in checks] == [True, False]


@pytest.mark.parametrize(
    ("text", "index", "right", "wrong"),
    [
        ("A = 1 2; 3 m\n|A| for m = 1 and m = 2", 1, "|A| = -5", "|A| = -4"),
        ("k = random from 1 to 9\nA = 1 2; 3 k\n|A|\nrequire k = 9", 2, "|A| = 3", "|A| = -1"),
        ("A = 1 2; 3 4\r\nB = A^2\r\n|A|\r\nrank A", 2, "|A| = -2", "|A| = 2"),
    ],
)
def test_working_is_marked_with_the_values_of_its_own_part(text, index, right, wrong):
    checks = [about("check_working", text, index=index, working=x) for x in (right, wrong)]
    assert [check["isRight"] for check in checks] == [True, False]


def test_a_system_that_was_discussed_is_solved_for_a_value():
    [part] = about("answers", "S: x + y = 1; x + ay = 2\ndiscuss S")["parts"]
    assert (part["question"], part["parameters"]) == ("solve S", ["a"])


@pytest.mark.parametrize("working", ["", "A ~", "B = 1 2; 3 4", "rank A", "# A = A"])
def test_working_that_claims_nothing_is_never_right(working):
    assert not about("check_working", MATRIX, index=3, working=working).get("isRight")


def checked(text, working):
    """The colour of work on the last part, and the last that is said of it."""
    found = about("check_working", text, index=text.count("\n"), working=working)
    if "error" in found:
        return None, found["error"]
    colours = {(True, True): "green", (True, False): "grey", (False, False): "red"}
    return colours[found["isRight"], found["isDone"]], found["page"]["lines"][-1]["parts"][0][
        "text"
    ]


DETERMINANT, SINGULAR = "A = 1 2; 3 4\n|A|", "A = m 1; 4 m\nm such that A is singular"
SYSTEM, BASIS = "S: x + y = 3; x - y = 1\nsolve S", "A = 2 1; 1 2\nP, D = diagonalise A"
COMBINATION = "A = 2 1; 1 2\nb, a such that A^2 = aA + bI"


@pytest.mark.parametrize("text", [DETERMINANT, SINGULAR, BASIS])
@pytest.mark.parametrize("working", ["1 = 1", "3 + 4 = 7", "|A| = | A |", "A ~ A"])
def test_a_true_line_that_gets_nowhere_is_not_green(text, working):
    assert checked(text, working) == (None, "That is true, but it is no step towards the answer.")


@pytest.mark.parametrize(
    ("text", "working", "colour", "said"),
    [
        (DETERMINANT, "4 - 6 = -2", "green", "It is true."),
        (DETERMINANT, "A ~ [1 2; 0 -2]", "grey", "not reach the answer"),
        (DETERMINANT, "rank A = 2", "grey", "not reach the answer"),
        (SINGULAR, "A is singular for m = 2", "grey", "not reach the answer"),
        (SINGULAR, "A is singular for m = 2\nA is singular for m = -2", "green", "It is true."),
        (SINGULAR, "|A| = m^2 - 4 = 0", "grey", "not reach the answer"),
        (SINGULAR, "|A| = m^2 - 4 = 0\nm^2 = 4\nm = ±2", "green", "Correct."),
        (SINGULAR, "|A| = m^2 - 4\nm = 2", "red", "more solutions"),
        (SINGULAR, "|A| = 4 - m^2 = 0\nm = ±2", "red", "Correct."),
        (BASIS, "A = PDP^-1", "grey", "Compare your answer"),
        (BASIS, "P = [1 1; -1 1]", "red", "Another may be right"),
        (SYSTEM, "y = 1, x = 2", "green", "Correct."),
        (SYSTEM, "y = 2, x = 1", "red", "Entry 1"),
        (SYSTEM, "x = 2, x = 1", "red", "twice"),
        (COMBINATION, "a = 4, b = -3", "green", "Correct."),
        (COMBINATION, "b = 4, a = -3", "red", "not a solution"),
        ("A = 2 1; 3 m\nm such that A is singular", "m = 1,5", "green", "Correct."),
        ("A = 2 1; 0 3/4\n|A|", "1,5", "green", "Correct."),
        ("A = 2 1; 1 2\neigenvalues of A", "λ = 1, λ = 3", "green", "Correct."),
    ],
)
def test_work_is_told_how_far_it_gets(text, working, colour, said):
    found, last = checked(text, working)
    assert found == colour and said in last


@pytest.mark.parametrize(
    "asked", ["m > 0 de modo que |A| = 0", "m for which A is singular", "m que hace |A| = 0"]
)
def test_a_value_can_be_tried_however_it_is_asked_for(asked):
    text = f"A = 1 m; 3 k\n{asked} for k = 3"
    start = about("answers", text)["parts"][0]["starts"][0]
    assert [checked(text, start + m)[0] for m in "12"] == ["green", "red"]


def test_every_form_continues_as_a_problem_that_asks_the_same():
    for row in CATALOGUE["es"]["operations"]:
        text = ask("as_problem", op=row["name"], fields=row["example"], lang="es")["text"]
        assert text.splitlines()[-1].startswith("a) "), text


def test_a_form_keeps_its_values_and_says_what_a_problem_cannot_ask():
    fields = {"input": "1 2\n3 m", "para": "m = 1"}
    assert (
        ask("as_problem", op="rango", fields=fields)["text"] == "A = 1 2; 3 m\na) rank A for m = 1"
    )
    text = ask("as_problem", op="inversa", fields={"input": "1 2; 3 4", "modulo": "5"})["text"]
    assert text.startswith("A = 1 2; 3 4\n# «Inverse»")


@pytest.mark.parametrize("action", ["echo", "answers"])
def test_a_guess_that_is_made_while_reading_is_shown(action):
    [notice] = about(action, "R: x = y = z\nP(1, 0, 0)\nd(P, r)")["notices"]
    assert notice == "R is read as r."


@pytest.mark.parametrize(
    ("text", "letters"),
    [("A = 1 m; 0 1\nA^t A", ["m"]), ("A = 1 t; 0 1\nA^t", ["t"]), ("A = 1 2; 0 1\nt A^t", ["t"])],
)
def test_the_t_of_a_transpose_is_offered_no_value(text, letters):
    assert about("answers", text)["parts"][-1]["parameters"] == letters
