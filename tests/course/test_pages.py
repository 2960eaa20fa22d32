"""What the worked solutions say, in both styles and both languages."""

import pickle
import re
from functools import partial

import oracle
import pytest
import sympy

from nacal import *
from nacal.course.characteristic import roots_page
from nacal.course.minors import determinant_page
from nacal.course.reasons import inverse_page, kernel_page, rank_page
from nacal.notation.work import page_of

a, x = sympy.symbols("a x")


drawn = partial(oracle.drawn, pool=(0, 1, -1, 2, 3, -4, 6))


def arithmetic(page):
    """For each line of the page, the values of the members that are plain arithmetic."""
    for line in page.unfolded().lines:
        block = line.text()
        members = block.lines[block.axis].split(" = ")[1:]
        plain = [m for m in members if re.fullmatch(r"[-+*/^() \dx]+", m)]
        yield [sympy.expand(sympy.sympify(m.replace("^", "**"))) for m in plain]


@pytest.mark.parametrize("n", range(1, 7))
@pytest.mark.parametrize("seed", range(3))
def test_every_sum_behind_a_determinant_is_right(n, seed):
    A = drawn(seed, n, n)
    pages = [(determinant_page(A), A), (page_of(Determinante(A, filas=True)), A)]
    if n < 4:
        pages.append((determinant_page(x * I(n) - A), x * I(n) - A))
    for page, M in pages:
        lines = [values for values in arithmetic(page) if values]
        assert all(len(set(values)) == 1 for values in lines)
        assert lines[-1][0] == sympy.expand(sympy.Matrix([list(v) for v in M]).det())


def test_the_method_suits_the_determinant():
    assert "Sarrus" in determinant_page(drawn(0, 3, 3)).plain()
    sparse = Matrix([[1, 2, 0, 3], [2, 1, 0, 1], [1, 1, 3, 1], [2, 5, 0, 2]])
    folded = determinant_page(sparse)
    assert "column 3" in folded.plain() and "Sarrus" not in folded.plain()
    assert "Sarrus" in folded.unfolded().plain()
    assert "triangular" in determinant_page(M1(7) + I(7)).plain()


def test_a_kernel_page_ends_in_the_basis_that_is_shown():
    A = Matrix([[2, 4, 1, 3], [4, 8, 3, 1]])
    with estilo("clasico"):
        text = kernel_page(A, SubEspacio(A).base).plain()
        assert "R2 <- R2 - 2 R1" in text and "z - 5 t = 0" in text and "multiples" in text
        assert "multiples" not in kernel_page(A, gauss(A).base).plain()
        assert "a != 0" in kernel_page(Matrix([[a, 1]])).plain()
    assert "multiples" not in kernel_page(A, SubEspacio(A).base).plain()


def results(A, B):
    U, W, v = A.span(), B.span(), B | 1
    f = FuncionLineal(Matrix(I(A.n), A.modulo), A)
    yield from (U & W, U + W, ~U, SubEspacio(A), EAfin(U, v), EAfin(U, v) & EAfin(W, v))
    yield from (f, f(V1(A.n)), f.preimagen_de(A | 1), f.matriz(), subespacios(A), gauss(A, v))
    if U.dim:
        yield from (coordenadas(A | 1, U), cambio_de_base(U, list(U.base)[::-1]))


CASES = {
    "integer": (drawn(1, 3, 2), drawn(2, 3, 2)),
    "zero": (M0(2, 2), I(2)),
    "parameter": (Matrix([[a], [1]]), Matrix([[1], [a]])),
    "modular": (Matrix(drawn(1, 3, 2), modulo=5), Matrix(drawn(2, 3, 1), modulo=5)),
    "complex": (Matrix([[1], [sympy.I]]), Matrix([[1], [1]])),
}


@pytest.mark.parametrize("style", ["nacal", "clasico"])
@pytest.mark.parametrize("kind", CASES)
def test_every_result_explains_itself_in_its_style(kind, style):
    A, B = CASES[kind]
    with estilo(style):
        pages = [page_of(pickle.loads(pickle.dumps(found))) for found in results(A, B)]
        for page in (*pages, rank_page(A), inverse_page(~A * A)):
            text = page.unfolded().plain()
            assert page.latex() and text
            assert not re.search(r"C\d <-|\[\(" if style == "clasico" else r"R\d <-", text)


def test_the_classic_style_writes_equations_in_their_unknowns(capsys):
    with estilo("clasico"):
        S = gauss(lee_sistema("2u + 2v - w = -7; u + w = 1"), rep=1)
        pinta(SubEspacio([Vector([1, 2])]))
        assert S.base == gauss(Matrix([[2, 2, -1], [1, 0, 1]]), incognitas="p q r").base
    text = capsys.readouterr().out
    for part in ("2 u + 2 v - w = -7", "R1 <-> R2", "u = 1 - lambda", "span{", "-2 x + y = 0"):
        assert part in text


def test_solvers_take_a_system_as_it_is_read():
    system = lee_sistema("x + y = 3; x - y = 1")
    assert SEL(system).solP == gauss(system).solP == cramer(system) == Vector([2, 1])
    with pytest.raises(ValueError, match="rep=1"):
        SEL(system, 1)
    with pytest.raises(ValueError, match="2 unknowns"):
        gauss(I(2), incognitas="p")
    with pytest.raises(ValueError, match="both an unknown and a parameter"):
        gauss(I(1), [a], incognitas="a")


def test_cramers_rule_assumes_only_the_determinant(capsys):
    A, b = Matrix([[a, 1, 0], [1, 0, 1], [0, 1, 1]]), Vector([1, 2, 3])
    found = cramer(A, b, 1, determinantes=True)
    assert (A * found, found.supuestos) == (b, [a + 1])
    assert capsys.readouterr().out.count("Sarrus") == 4


def test_filas_asks_for_rows_in_the_courses_style(capsys):
    A = Matrix([[2, 1, 1], [4, 3, 1]])
    calls = [
        lambda **options: SubEspacio(A, **options),
        lambda **options: EAfin(A, V1(3), **options),
        lambda **options: FuncionLineal(I(3), A, **options),
        lambda **options: coordenadas(V1(2), A | (1, 2), **options),
        lambda **options: cambio_de_base(I(2), A | (1, 2), **options),
    ]
    for call in calls:
        found = call(filas=True, rep=2)
        for text in capsys.readouterr().out, page_of(found).unfolded().plain():
            assert "row" in text and "on the columns" not in text
        assert "on the columns" in page_of(call()).unfolded().plain()
    assert "row echelon" in page_of(FuncionLineal(I(3), A, filas=True).nucleo).plain()
    A.sel(V1(2), 1, filas=True)
    assert "Substitute back" in capsys.readouterr().out


def test_the_image_of_a_point_is_a_plain_value_that_can_be_explained(capsys):
    image = FuncionLineal(I(2), M1(2))(Vector([1, 2]))
    explica(image)
    assert image.tex == latex(Vector([3, 3])) and "keeps combinations" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("language", "rows", "said"),
    [
        ("en", [[1, 2, 0], [0, 0, 1]], ["columns 1 and 3:", "unknown y has no", "lambda in R"]),
        ("es", [[1, 2, 0], [0, 0, 1]], ["columnas 1 y 3:", "incógnita y no tiene", "lambda en R"]),
        ("es", [[0, 0, 1]], ["en la columna 3:", "incógnitas x e y no tienen"]),
    ],
)
def test_sentences_agree_with_what_they_list(language, rows, said, capsys):
    idioma(language)
    with estilo("clasico"):
        subespacios(Matrix(rows), rep=1), gauss(Matrix(rows), rep=1)
    text = capsys.readouterr().out
    assert [part for part in said if part not in text] == []


def test_a_determinant_by_rows_counts_its_swaps():
    assert "Swapping two rows" in page_of(Determinante(I(2) | (2, 1), filas=True)).plain()
    assert "the 2 swaps" in page_of(Determinante(I(3) | (2, 3, 1), filas=True)).plain()


@pytest.mark.parametrize(
    ("b", "ending"),
    [((1, 3), "(det A) = -1/(2*a - 1)"), ((a, 1), "(det A) = (2*a - 1) / (2*a - 1) = 1")],
)
def test_cramers_quotient_is_written_twice_only_if_it_cancels(b, ending):
    found = cramer(Matrix([[a, 1], [1, 2]]), Vector(b), determinantes=True)
    assert ending + "\n" in page_of(found).plain()


def test_a_textbook_puts_the_bare_factor_first():
    A = Matrix([[0, 0], [0, -1]])
    assert "(lambda + 1)lambda" in roots_page(A).plain()
    with estilo("clasico"):
        assert "lambda(lambda + 1)" in roots_page(A).plain()


def test_a_signature_is_a_tuple_that_can_be_explained(capsys):
    found = pickle.loads(pickle.dumps(signatura(Matrix([[1, 2], [2, 1]]), filas=True)))
    assert {found} == {(1, 1, 0)} and repr(found) == "Signature(positivos=1, negativos=1, nulos=0)"
    explica(found)
    text = capsys.readouterr().out
    assert "->" in text and "law of inertia" in text


def test_back_substitution_writes_no_equation_twice():
    assert "\nx2 = -2\n" in page_of(gauss(I(2), Vector([1, -2]))).plain()


def test_a_map_says_whether_it_is_injective_and_surjective():
    into, onto = FuncionLineal([V1(1)], [V1(2)]), FuncionLineal(I(2), M1(1, 2))
    assert "is injective.\nThe image is not the whole of R^2" in page_of(into).plain()
    assert "not injective.\nThe image is the whole of R^1" in page_of(onto).plain()


def test_candidates_for_a_root_are_ruled_out_only_after_they_are_listed():
    cubic = companera(x**3 - x - 1)
    assert "try +-1.\nNone of them" in re.sub("\n +", "\n", roots_page(cubic).unfolded().plain())
    text = roots_page(cubic.extDiag(Matrix([[sympy.sqrt(2)]]))).unfolded().plain()
    assert "None of them" not in text and "has no root in the field" in text
