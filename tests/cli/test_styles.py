"""Styles, detail, decimals, English names, figures and signs of life, in the command."""

import time

import pytest

from nacal import estilo
from nacal.cli import console, main
from nacal.operations import operations


@pytest.fixture
def run(capsys):
    def output(*words, status=0):
        assert main(words) == status
        return capsys.readouterr().out

    return output


@pytest.mark.parametrize("row", operations().values(), ids=list(operations()))
def test_every_command_works_by_rows_in_the_classic_style(row, run):
    words = [row.example[given.name] for given in row.inputs if given.name in row.example]
    text = run(row.english, *words, "--style", "clasico", "--idioma", "es", "--detalle")
    needs_both = row.name in ("smith", "congruencia", "forma_racional")
    assert "<- C" not in text or needs_both
    assert ")1+" not in text
    assert "nacal." not in text  # no object stands in for a formula
    assert estilo() == "nacal"


def test_rows_can_be_asked_of_any_command(run):
    words = "diagonaliza", "1 2; 3 2", "--detalle"
    assert run(*words, "--filas") != run(*words)
    assert "R2 <-" not in run(*words, "--filas")


def test_guessed_names(run):
    assert run("rref", "1 2; 3 4") == run("escalona", "1 2; 3 4", "--filas", "--reducida")
    assert run("least-squares", "x = 1; x = 2", "--no-steps") == "x = 3/2\n"


def test_decimals_follow_the_exact_answer(run):
    assert run("distancia", "(0, 0)", "(1, 1)", "--sin-pasos", "--decimales").endswith(" 1.4142\n")
    text = run("inversa", "--decimales", "2", "3")
    assert text.index("1/3") < text.index("0.33 ")


def test_the_steps_that_lead_to_a_refusal_are_shown(run):
    words = "diagonaliza", "1 1; 0 1"
    assert "ker" in run(*words, "--estilo", "clasico", status=1)
    assert "ker" in run(*words, "--detalle", status=1)
    assert run(*words, "--detalle", "--sin-pasos", status=1) == run(*words, status=1) == ""


def test_a_figure_is_saved(run, tmp_path):
    run("dibuja", "(1, 2)", "y = 2x", "-o", str(tmp_path / "f.png"))
    assert (tmp_path / "f.png").read_bytes().startswith(b"\x89PNG")
    run("dibuja", "(1, 2)", status=2)


def test_a_notice_about_a_figure_is_told_as_any_other(capsys, tmp_path):
    assert main(["dibuja", "x = 1; y = 2", "-o", str(tmp_path / "f.png")]) == 0
    assert capsys.readouterr().err.startswith("nacal: There is no z")


def test_long_work_gives_a_sign_of_life(monkeypatch):
    told = []
    monkeypatch.setattr(console, "SILENT_SECONDS", 0.01)
    monkeypatch.setattr(console, "tell", told.append)
    with console.sign_of_life():
        start = time.process_time()
        while not told and time.process_time() < start + 10:
            pass
    assert told[0].startswith("Still working")
