"""Exercises, sheets, hints and checks for a student who was taught by rows."""

import re

import nbformat
import pytest
import sympy
from teaching.right_answers import typed_answer

from nacal import *
from nacal.settings import working_by_rows
from nacal.teaching.exercises import elimination, parameter, systems
from nacal.teaching.exercises.kinds import TYPES
from nacal.teaching.exercises.leading_ones import with_leading_ones

ELIMINATING = ["rango", "inversa", "determinante", "sistema", "nulo", "parametro", "diagonaliza"]
ELIMINATING += ["jordan", "lu", "potencia", "cambio_de_base", "subespacios", "minimos_cuadrados"]
A = Matrix([[2, 3, 1], [1, 1, 1], [4, 5, 4]])


@pytest.mark.parametrize("tipo", TYPES)
def test_a_seed_gives_one_exercise_in_every_style(tipo):
    e = ejercicio(tipo, 3, 5)
    with working_by_rows():
        assert ejercicio(tipo, 3, 5) == e
    idioma("es")
    with estilo("clasico"):
        assert {ejercicio(tipo, 3, 5), ejercicio(tipo, 3, 5, filas=True)} == {e}
        assert estilo() == "clasico" and e.corrige(e.respuesta)
        text = str(e.solucion)
    assert max(map(int, re.findall(r"\d+", text))) <= 50 and "[(" not in text
    assert tipo not in ELIMINATING or (
        re.search(r"F\d <-", text) and not re.search(r"C\d <-", text)
    )


@pytest.mark.parametrize("tipo", ["rango", "inversa", "nulo", "diagonaliza", "cambio_de_base"])
def test_filas_asks_for_rows_with_the_labels_of_the_course(tipo):
    [[e]] = hoja([tipo], semilla=1, filas=True).variantes
    assert re.search(r"\brows?\b", e.solucion) and "<-" not in e.solucion
    assert e.solucion != ejercicio(tipo, 3, e.semilla).solucion


def test_sheets_keep_their_style(tmp_path):
    sheet = hoja(["sistema", "diagonaliza"], semilla=1)
    with estilo("clasico"):
        paper, quiz, book = (sheet.guarda(tmp_path / f"a.{x}") for x in ("tex", "xml", "ipynb"))
    assert all(path.read_text("utf-8").count(r"R_{2} \leftarrow") > 2 for path in (paper, quiz))
    with estilo():
        exec(nbformat.read(book, 4).cells[1].source, {})
        assert estilo() == "clasico"
    assert "filas=True" in hoja("nulo", filas=True).guarda(book).read_text("utf-8")


def test_hints_follow_escalona():
    B = A.copy()
    with estilo("clasico"):
        assert pista(A) == escalona(A).pasos[0][-1]
        assert "C2" in latex(pista(A, False)).replace("_{", "")
        for _ in range(20):
            pista(B) & B
    assert I(3) == B and pista(A) == ElimGJ(A).pasos[1][0]


def test_the_style_chooses_the_side_unless_it_is_given():
    t = T((-2, 2, 1))
    rows, columns = t & A.copy(), A.copy() & t
    with estilo("clasico"):
        assert comprueba(A, t, rows) and comprueba(A, t, columns, filas=False)
        assert "filas=False" in comprueba(A, t, columns).mensaje
        assert "R1 <- R1 - 2 R2" in comprueba(A, t, T((2, 2, 1)) & A.copy()).mensaje
    assert "classic style" in comprueba(A, t, rows).mensaje


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("F1 <- F1 - 2F2", [[0, 1, -1], [1, 1, 1], [4, 5, 4]]),
        ("f_1 − 2·f_2 → f_1", [[0, 1, -1], [1, 1, 1], [4, 5, 4]]),
        ("R₂ = 2 R₂ - R₁, R3 -> R3 - 2R1", [[2, 3, 1], [0, -1, 1], [0, -1, 2]]),
        ("F1 ↔ F2; F2 <- F2/2", [[1, 1, 1], [1, 1.5, 0.5], [4, 5, 4]]),
        ("F3 <- 0,5 F3 - F1 + F2", [[2, 3, 1], [1, 1, 1], [1, 0.5, 2]]),
        ("C1 <-> C3", [[1, 3, 2], [1, 1, 1], [4, 5, 4]]),
    ],
)
def test_typed_steps(text, rows):
    assert comprueba(A, text, Matrix(rows)) and not comprueba(A, text, 2 * Matrix(rows))


def test_a_typed_step_may_hold_a_parameter():
    a = sympy.Symbol("a")
    assert comprueba(I(2), "F2 <- (a - 1)F2 - aF1", Matrix([[1, 0], [-a, a - 1]])).supuestos == [
        a - 1
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("F1 <- F2", "not elementary"),
        ("F1 <- F1 F2", "cannot be read"),
        ("F1 <- F1 + 1", "cannot be read"),
        ("F1 - F2", "cannot be read"),
        ("F1 <-> F1", "cannot be read"),
        ("F1 <- F1 + C2", "all be on rows"),
        ("F1 <-> F4", "only 3"),
    ],
)
def test_typed_steps_that_are_none(text, cause):
    with pytest.raises(ValueError, match=cause):
        comprueba(A, text, A)


@pytest.mark.parametrize("tipo", ["rango", "determinante", "sistema", "nulo", "parametro"])
def test_the_way_with_leading_ones_reaches_the_answer(tipo, monkeypatch):
    for module in (elimination, parameter, systems):
        monkeypatch.setattr(module, "smaller_of", lambda usual, other: other())
    e = ejercicio(tipo, 3, 1, filas=True)
    E = with_leading_ones(e.problem.A, 2)
    assert list(E.record.frames())[-1] == [list(column) for column in E.U]
    ends = {
        "rango": lambda: f"rows: {e.respuesta}.",
        "determinante": lambda: f"= {e.respuesta}",
        "sistema": lambda: typed_answer(e),
        "nulo": lambda: "A basis of the solutions",
        "parametro": lambda: "The last row says 0 = 0.",
    }
    assert ends[tipo]() in e.solucion and "[(" in e.solucion
