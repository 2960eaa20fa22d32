"""Keep punctuation on the line of the formula before it, which browsers do not do by themselves."""

import re

from docutils import nodes
from sphinx.application import Sphinx

_PUNCTUATION = re.compile(r"[.,;:?!)]+|-th\b")


def tie_punctuation(app: Sphinx, doctree: nodes.document, page: str) -> None:
    """Put each inline formula and its punctuation in a span that book.css keeps whole."""
    for formula in list(doctree.findall(nodes.math)):
        parent = formula.parent
        place = parent.index(formula)
        after = parent[place + 1] if place + 1 < len(parent) else None
        if isinstance(after, nodes.Text) and (marks := _PUNCTUATION.match(after)):
            span = nodes.inline("", "", formula, nodes.Text(marks[0]), classes=["unbroken"])
            parent[place : place + 2] = [span, nodes.Text(str(after)[marks.end() :])]


def setup(app: Sphinx) -> dict[str, bool]:
    app.connect("doctree-resolved", tie_punctuation)
    return {"parallel_read_safe": True}
