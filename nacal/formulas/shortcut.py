"""The determinant of a product of given matrices by the rules, which spares multiplying them."""

import sympy

from nacal.formulas.rules import rewritings, step_line, with_values
from nacal.formulas.steps import last_worked_page, validity_page
from nacal.formulas.tree import Node, number, product, written
from nacal.formulas.values import Values
from nacal.language import tr
from nacal.notation import inner
from nacal.render.page import Page
from nacal.render.phrases import equation
from nacal.render.pieces import piece


def by_rules_page(node: Node, values: Values) -> Page | None:
    """The work of a determinant whose value is known, if it holds an inverse or parameters."""
    matrices = [values.matrices[x.name] for x in node.walk() if x.op == "name"]
    is_long = any(x.op in ("inv", "^") and x.is_matrix for x in node.walk())
    if node.op != "det" or values.modulus or not (is_long or inner.parameters(*matrices)):
        return None
    if not all(_suits_the_rules(x, values) for x in node.walk()):
        return None

    def order(M: Node) -> Node | None:
        return number(values[M].n) if values[M].es_cuadrada() else None

    page, form = Page(), node
    for later, name in rewritings(node, order, lambda x: x.is_matrix):
        page.show(step_line(later, name, node if form is node else None))
        form = later
    if form is node:
        return None
    determinants = {x: values[x] for x in form.walk() if x.op == "det"}
    is_plain = all(x.op != "+" or x.is_matrix for x in form.walk())
    if is_plain and len(determinants) < sum(x.op == "det" for x in form.walk()):
        form = _collected(form, list(determinants))
        page.show(step_line(form, tr("collecting powers")))
    for determinant in determinants:
        page.show(last_worked_page(values, determinant))
    shown = (written(node), written(with_values(form, determinants)), piece(values[node]))
    forms = {x.latex(): x for x in shown}
    return page.show(equation(*forms.values())).show(validity_page(values, node.walk()))


def _suits_the_rules(node: Node, values: Values) -> bool:
    """They leave only determinants to work out, each with an exponent that is written out."""
    if node.op != "^":
        return node.op not in ("tr", "rg")
    exponent, k = node.args[1], values[node.args[1]]
    # det(A)^0 may be 0^0, and the principal root of det(A) may not be the determinant of that of A.
    is_whole = k != 0 and (k.is_Integer or not k.is_number)
    return bool(is_whole and not any(x.is_matrix for x in exponent.walk()))


def _collected(form: Node, determinants: list[Node]) -> Node:
    """A product of powers of some determinants, with each of them once."""
    symbols = {x: sympy.Dummy() for x in determinants}
    value = sympy.powsimp(Values({}, None)[with_values(form, symbols)])
    scalar, rest = sympy.factor(value).as_independent(*symbols.values(), as_Add=False)
    exponents = [(x, rest.as_powers_dict()[s]) for x, s in symbols.items()]
    powers = [x if k == 1 else Node("^", (x, number(k))) for x, k in exponents if k != 0]
    return product(powers if scalar == 1 and powers else [number(scalar), *powers])
