"""A solution speaks in the names of its statement, and shows each piece of work once."""

import re

from nacal import *


def test_the_work_calls_the_matrices_what_the_statement_does():
    said = repr(problema("M = 2 1; 1 2\nQ, E = diagonalise M"))
    assert "E = Q^-1 M Q" in said and not re.search(r"\b[APD]\b", said)
    assert "P^-1 P P" not in repr(problema("P = 2 1; 1 2\ndiagonalise P"))


def test_the_work_calls_the_points_what_the_statement_does():
    data = "M(1, -1, -3)\nP(5, 5, 5)\nB(2, 0, 1)\nπ: x - 2y + z = -6\nr: x = y = z\n"
    mirror = repr(problema(data + "mirror image of M in π"))
    assert "The point is M = (1, -1, -3)" in mirror and "M' = 2H - M" in mirror
    area = repr(problema(data + "area of BMP"))
    assert "BM = (1, -1, -3) - (2, 0, 1)" in area and "BM x BP" in area
    assert "The point is R = (t, t, t)" in repr(problema(data + "R on r such that d(R, π) = 1"))


def test_a_diagonalisation_is_cited_by_the_power_that_needs_it():
    said = repr(problema("M = 2 1; 1 2\na) diagonalise M\nb) M^n"))
    assert said.count("For lambda = 3") == 1 and "steps are those of a)" in said


def test_a_cited_work_ends_with_every_case_of_its_answer():
    said = repr(problema("A = 2 1; 1 m\na) rank A\nb) rank A")).split("b)")[1]
    assert "As in a)," in said and "m != 1/2" in said and "m = 1/2" in said
    text = "S: x + y = 1; x + my = 1\na) discuss S\nb) solve S when it has a unique solution"
    said = repr(problema(text)).split("b) solve")[1]
    assert "As in a)," in said and said.count("(1, 0)") == 2 and "(-1, 1)" in said


def test_labels_are_bold_and_unknowns_are_mathematics():
    tex = problema("A = 1 2; 3 m\na) m such that A is singular\nb) det A for m = 5").latex()
    assert r"\textbf{a)} \text{ } m \text{ such that }" in tex and r"\text{ for } m = 5" in tex
    assert r"\mathbf{A} \text{: } 3\times 3" in problema("A: 3x3\n|A| = 2\n|2A|").latex()


def test_two_questions_in_one_phrase_are_echoed_once():
    assert repr(problema("A = 1 2; 3 4\nrank and trace of A")).count("rank and trace") == 1


def test_the_work_of_a_sum_is_not_repeated_for_its_dimension():
    text = str(problema("U = span{(1, 0, 1)}\nW = span{(0, 1, 1)}\ndim(U + W)"))
    assert text.count("The sum is spanned") == 1


def test_aligned_points_are_said_to_be_no_triangle():
    assert "lie on one line" in str(problema("A(0, 0), B(1, 1), C(2, 2)\nABC es isósceles?"))


def test_an_answer_drops_what_it_already_excludes():
    p = problema("A(1, 0, 1), B(2, 1, 0), C(0, m, 2)\nm tal que ABC es rectángulo en A")
    assert str(p.respuestas[0]) == "m = 2"
