"""Model-written answers in the forms that students type. Those after ✗ are wrong."""

import pytest

from nacal import *

TYPED = {
    ("rango", 3, 5): [
        "El rango de A es 3",
        "rg A = 3.",
        "rank 3",
        "✗ el rango no es 3",
        "✗ det A = 3",
    ],
    ("inversa", 2, 5): [
        r"A^{-1} = \frac{1}{-1}\begin{pmatrix}-7&-2\\3&1\end{pmatrix}",
        "La inversa es (7 2; -3 -1)",
        "A^(-1) = -[-7 -2; 3 1]",
        "F2 = (-3, -1), F1 = (7, 2)",
        "✗ F1 = (7, -3), F2 = (2, -1)",
        "✗ A = 7 2; -3 -1",
    ],
    ("determinante", 3, 5): [
        "|A| = 2·(-9) = -18",
        "El determinante vale −18",
        "✗ det(A) = 2·9 = -18",
        "✗ el determinante es mayor que -18",
    ],
    ("sistema", 3, 5): [
        "X=1 y=-2 z=1",
        "Solución: x = z = 1, y = -2",
        "x = 1, y = -4/2 = -2 y z = 1",
        "S = {(1,-2,1)}",
        r"\begin{cases} x=1 \\ y=-2 \\ z=1 \end{cases}",
        "✗ (y, x, z) = (1, -2, 1)",
    ],
    ("nulo", 3, 5): [
        "Ker(A) = <(4,1,1,0),(-4,-2,0,1)>",
        "N(A) = L{(4,1,1,0), (0,-1,1,1)}",
        "(x,y,z,t) = λ(4,1,1,0) + μ(-4,-2,0,1), con λ, μ ∈ ℝ",
        "x = 4s - 4t, y = s - 2t, z = s, w = t, s, t ∈ ℝ",
        "y = s - 2t, x = 4s - 4t, z = s, w = t",
        "✗ y = 4s - 4t, x = s - 2t, z = s, w = t",
        "{(4s-4t, s-2t, s, t) : s, t ∈ R}",
        "Una base es v1 = (4,1,1,0) y v2 = (4,2,0,-1)",
        r"\operatorname{span}\left\{(4,1,1,0)^T, (-4,-2,0,1)^T\right\}",
        "✗ (1,0,0,0) + s(4,1,1,0) + t(-4,-2,0,1)",
    ],
    ("parametro", 3, 5): [
        "Si a = 1, el sistema es incompatible. Si a = -2, es compatible indeterminado. "
        "Si a ≠ 1 y a ≠ -2, es compatible determinado.",
        "a=1 SI, a=-2 SCI, a≠1,-2 SCD",
        "No solution if a = 1, infinitely many if a = -2, and a unique solution otherwise",
        "A ∈ R \\ {-2, 1} → S.C.D.\nA = -2 → S.C.I.\nA = 1 → S.I.",
        "para a distinto de 1 y de -2 tiene solución única; para a=1 no tiene solución; "
        "para a=-2 tiene infinitas soluciones",
        "✗ para todo a: SCD; a = 1: SI; a = -2: SCI",
    ],
    ("diagonaliza", 2, 5): [
        "P = (-3 -2; 1 1), D = diag(0, 1)",
        "λ1 = 0, v1 = (-3, 1); λ2 = 1, v2 = (2, -1)",
        "Matriz de paso: -3 -2; 1 1",
        "✗ D = -3 -2; 1 1\nP = 0 0; 0 1",
    ],
    ("congruencia", 2, 5): ["B = [1 1; 0 1], B^t·A·B = [1 0; 0 -1]", "✗ D = 1 1; 0 1"],
    ("gram_schmidt", 2, 5): [
        "u1 = 1/3(-2,2,-1), u2 = (1/√2)(1,1,0)",
        "Base ortogonal: {(-2,2,-1) y (1,1,0)}",
        "✗ (-2,2,-1) and (1,1,1)",
    ],
    ("jordan", 3, 5): [
        "La forma de Jordan es J = 0 0 0; 1 0 0; 0 1 0",
        "✗ P = 0 1 0; 0 0 1; 0 0 0",
    ],
    ("lu", 2, 5): [
        "L = [1 0; -1 1] y U = [2 -1; 0 -1], con P = Id",
        "✗ U = 1 0; -1 1\nL = 2 -1; 0 -1",
    ],
    ("ecuacion_matricial", 2, 5): ["X = (C + B)·A^-1 = [[-3,3],[1,0]]", "✗ B = -3 3; 1 0"],
    ("potencia", 2, 5): [
        "Aⁿ = [1 1; 1 0]·[(-2)^n 0; 0 3^n]·[0 1; 1 -1]",
        "A^n = (3ⁿ, (-2)ⁿ - 3ⁿ; 0, (-2)ⁿ)",
        "✗ 3^n, -2^n - 3^n; 0, -2^n",
    ],
    ("cambio_de_base", 2, 5): [r"P_{C \leftarrow B} = \begin{bmatrix}0&-3\\-1&0\end{bmatrix}"],
    ("subespacios", 2, 5): [
        "Im A = <(1,2)>\nFil A = <(1,-2,-1)>\nKer A = <(2,1,0),(1,0,1)>\nKer A^t = <(2,-1)>",
        "Col(A) = span{(1,2)}, Row(A) = span{(1,-2,-1)}, Nul(A) = span{(2,1,0),(1,0,1)}, "
        "Nul(Aᵀ) = span{(-2,1)}",
    ],
    ("minimos_cuadrados", 2, 5): [r"\hat{x} = (-2, 1)", "x = -2 e y = 1"],
    ("minimos_cuadrados", 2, 2): ["La recta es y = x - 1", "✗ y = 1 - x"],
    ("forma_cuadratica", 3, 1): [
        "Definida negativa si a ∈ ]-2, 0[, semidefinida negativa si a = -2 ó a = 0 e indefinida "
        "en el resto",
        r"a \in (-\infty,-2) \cup (0,\infty): indefinite; a \in \{-2,0\}: NSD; |a+1| < 1: ND",
        "✗ a ∈ [-2, 0]: DN; resto: indefinida",
    ],
    ("diagonalizable", 3, 1): [
        "Es diagonalizable para todo a excepto -1 y 0",
        "a ∉ {-1, 0}",
        "ℝ − {0, −1}",
        "A is diagonalizable iff a is not 0 or -1",
        "✗ a ≠ -1 o a ≠ 0",
        "✗ siempre; a = 0: no; a = -1: no",
        "✗ a ≠ 5; a = 0, -1: no",
    ],
    ("diagonalizable", 2, 5): ["a ∈ (-inf, 2)", "✗ a ≤ 2"],
    ("posicion_relativa", 3, 5): ["Las rectas r y s son coincidentes", "✗ no son coincidentes"],
    ("posicion_relativa", 3, 3): ["Si a = -4 son paralelos y si a ≠ -4 se cortan en una recta"],
    ("distancia", 3, 5): ["d(r,s) = √(7/2) = √14/2 ≈ 1,87 u", "✗ d = 1,87"],
}


@pytest.mark.parametrize(("exercise", "texts"), TYPED.items(), ids=[key[0] for key in TYPED])
def test_typed_answers(exercise, texts):
    e = ejercicio(*exercise)
    marks = {text: e.corrige(text.removeprefix("✗ ")) for text in texts}
    assert {text: mark for text, mark in marks.items() if bool(mark) == (text[0] == "✗")} == {}


@pytest.mark.parametrize("seed", [760, *range(8)])
def test_a_wrong_jordan_form_never_passes_for_a_basis(seed):
    e = ejercicio("jordan", 2, seed)
    (value, _), J = e.respuesta.bloques[0], e.respuesta
    wrong = [f"{value} {k}; {m} {value}" for k in range(-3, 4) for m in (0, 2) if (k, m) != (1, 0)]
    assert [x for text in wrong for x in (text, f"J = {text}") if e.corrige(x)] == []
    assert e.corrige({"P": J.P}) and not e.corrige({"J": J.P, "P": J})


def test_a_discussion_covers_each_value_once():
    e = ejercicio("parametro", 3, 1)
    special = "a = 1: SI; a = 2: SCI; "
    assert e.corrige(special + "a ∈ (-∞, 1) ∪ (1, 2) ∪ (2, ∞): SCD")
    for rest in ("a ≠ 1, 2, 3: SCD", "a > 2: SCD", "a = 0: SCD"):
        assert "do not cover" in e.corrige(special + rest).mensaje
    for rest in ("for all a: SCD", "∀a ∈ ℝ: SCD", "a ≠ 1: SCD", "resto: SCD; resto: SI"):
        assert "two things" in e.corrige(special + rest).mensaje
