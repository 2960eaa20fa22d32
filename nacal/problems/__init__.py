"""A whole problem in one text: its data, and the parts that are asked of them.

Reading does no mathematics. `lines` finds each statement, `paraphrases` puts signs for its `words`,
and `grammar` parses it, with the phrases of the `vocabulary`, into a `statement`.

`solving` takes the statements in order, each in its `scope`, once `draws` has fixed any random
numbers. `evaluation` works out an expression, as one of the `formulas` or of the `calls`. A call is
one of the `constructions`, or goes by `asking` to the table of operations, or is `derived` from its
rows. For `claims` and `unknowns`, `findings` says where some conditions hold, from their
`relations` and the rules of the three modules of properties. What is asked of a matrix with no
entries goes to `deductions`, with the `facts` that were stated.

`solution` holds the answers. `pages` sets them out, under the `echo` of each statement.
"""

from nacal.problems.entry import problema

__all__ = ["problema"]
