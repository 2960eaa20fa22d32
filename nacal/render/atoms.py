"""The LaTeX and the text of one scalar or one string, and the width of a formula."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

import sympy
from flint import fmpq, fmpz

from nacal.language import any_number_of_digits, idioma
from nacal.render.legend import StandIns, names_in, replaced, roots_in, with_names
from nacal.render.sums import expression_latex
from nacal.scalars.exact import Scalar

_PRINTABLE_BITS = 2000
_LONGEST_MEASURED = 1500

# MathJax does not read macros inside \text, so these are set outside it.
_ESCAPES = {
    **{character: "\\" + character for character in "#$%&_{}"},
    "\\": r"\backslash ",
    "~": r"{\sim}",
    "^": r"{\wedge}",
    "<": "{<}",
    ">": "{>}",
    "|": "{|}",
}
_SPECIAL = re.compile("([" + re.escape("".join(_ESCAPES)) + "])")
_CONTROL = re.compile(r"[\x00-\x1f\x7f]")
# SymPy writes 2 times 1.5^n with no sign, and TeX sets that as 21.5^n.
_BEFORE_A_DECIMAL_BASE = re.compile(r"(?<=\d) (?=\{?\d+\.\d)")
# LaTeX has no commands for these, so each is written with \operatorname.
_SPANISH_FUNCTIONS = {"sin": "sen", "sinh": "senh", "asin": "arcsen", "asinh": "argsenh"}
_SPANISH_FUNCTIONS |= {f"a{name}": f"arc{name}" for name in ("cos", "tan", "cot", "sec", "csc")}
_SPANISH_FUNCTIONS |= {f"a{name}": f"arg{name}" for name in ("cosh", "tanh", "coth")}
_FUNCTION = re.compile(r"\\(sinh?)\b|\\operatorname\{(\w+)\}")
# A long number is one token.
_TOKEN = re.compile(r"\\(?:left|right)\b\.?|\\[a-zA-Z]+|\\.|\d{9,}|\S")
_INVISIBLE = {r"\left", r"\right", r"\left.", r"\right.", r"\mathbf", r"\boldsymbol", r"\mathbb"}
_INVISIBLE |= {r"\operatorname", r"\mathrm", r"\text", r"\overline", r"\displaystyle"}
_WIDTHS = {"+": 2.5, "-": 2.5, "=": 2.7, "(": 0.9, ")": 0.9, "[": 0.6, "]": 0.6, ",": 0.9}
_WIDTHS |= {r"\,": 0.35, r"\;": 0.6, r"\ ": 0.6, r"\quad": 2, r"\qquad": 4, r"\sqrt": 2}
_WIDTHS |= {"<": 2.7, ">": 2.7}
_WIDTHS |= {r"\sin": 2.8, r"\cos": 3, r"\tan": 3.2, r"\log": 3, r"\det": 3.2, "m": 1.8, "w": 1.5}
SCRIPT_SCALE = 0.72


def scalar_latex(x: Scalar) -> str:
    """The LaTeX of a scalar."""
    if type(x) is int:
        return str(x if x.bit_length() < _PRINTABLE_BITS else fmpz(x))
    if type(x) is fmpq:
        p, q = x.p, x.q
        return rf"\frac{{{p}}}{{{q}}}" if p > 0 else rf"-\frac{{{-p}}}{{{q}}}"
    tex = _expression_latex(x, tuple(names_in(x).items()))
    return _FUNCTION.sub(_in_spanish, tex) if idioma() == "es" else tex


def scalar_repr(x: Scalar) -> str:
    """A scalar as Python would read it."""
    if type(x) is int:
        return scalar_latex(x)
    stand_ins = {root: sympy.Symbol(str(root)) for root in roots_in(x)}
    with any_number_of_digits():
        return str(x.xreplace(stand_ins) if stand_ins else x)


def scalar_text(x: Scalar) -> str:
    """A scalar in plain text."""
    return scalar_repr(with_names(x)).replace("**", "^")


@lru_cache(maxsize=1024)  # a chain repeats most of its entries from one matrix to the next
def _expression_latex(x: Any, named: StandIns) -> str:
    in_full = {} if named else {root: _in_full(root, root.poly.gen) for root in roots_in(x)}
    stand_ins = named or tuple((root, symbol) for root, (symbol, _) in in_full.items())
    with any_number_of_digits():
        tex = expression_latex(replaced(x, stand_ins), dict(in_full.values()))
    return _BEFORE_A_DECIMAL_BASE.sub(r" \\cdot ", tex)


def _in_spanish(function: re.Match[str]) -> str:
    name = function[1] or function[2]
    return rf"\operatorname{{{_SPANISH_FUNCTIONS.get(name, name)}}}"


@lru_cache(maxsize=128)  # roots in different variables are equal, but do not look it
def _in_full(root: sympy.CRootOf, _variable: sympy.Symbol) -> tuple[sympy.Symbol, str]:
    """The symbol that stands for a root that has no name, and its LaTeX."""
    return sympy.Symbol(str(root)), sympy.latex(root)


def text_latex(text: str) -> str:
    """Maths-mode LaTeX that shows `text` as it is, in MathJax, KaTeX and pdflatex."""
    parts = _SPECIAL.split(_CONTROL.sub(" ", text))
    return "".join(_ESCAPES.get(part) or rf"\text{{{part}}}" for part in parts if part)


def one_line(words: str) -> str:
    """Words without the line breaks and control codes that some format cannot hold."""
    kept = (
        " " if unicodedata.category(c) in ("Cc", "Cs") or c in "\ufffe\uffff" else c for c in words
    )
    return " ".join(unicodedata.normalize("NFC", "".join(kept)).split())


@lru_cache(maxsize=512)  # a matrix is measured again for each way of placing it
def latex_width(tex: str, fraction_scale: float = 1) -> float:
    """An estimate of the width of a formula with no arrays, in digits."""
    if tex.isdigit():
        return len(tex)
    if len(tex) > _LONGEST_MEASURED:  # its start is enough to tell that it fits on no page
        return latex_width(tex[:_LONGEST_MEASURED], fraction_scale) * len(tex) / _LONGEST_MEASURED
    return _group_width(iter(_TOKEN.findall(tex)), fraction_scale)


def _group_width(tokens: Iterator[str], fraction_scale: float) -> float:
    width = 0.0
    for token in tokens:
        if token == "}":
            break
        sign_in_front = token == "-" and not width
        width += 1.6 if sign_in_front else _token_width(token, tokens, fraction_scale)
    return width


def _token_width(token: str, tokens: Iterator[str], fraction_scale: float) -> float:
    def argument() -> float:
        return _token_width(next(tokens, ""), tokens, SCRIPT_SCALE)

    if token == "{":
        return _group_width(tokens, fraction_scale)
    if token == r"\frac":
        return max(argument(), argument()) * fraction_scale + 0.9
    if token in ("^", "_"):
        return argument() * SCRIPT_SCALE
    if token.isdigit():
        return 1.05 * len(token)
    if token in _INVISIBLE:
        return 0.2
    return _WIDTHS.get(token, 2 if token[:1] == "\\" else 1.5 if token.isupper() else 1.05)
