"""The mathematics of linear programs: exact, immutable, and free of input and output.

A `Problem` is put in `StandardForm`. A `Tableau` is that form at one basis, and a `Walk` is a tableau under a pivot
rule. The solver takes the walk from pivot to pivot until it has a `Result`.

The "author" is whoever wrote the problem, with their own variables, rows and sense. A column is "real" if it is not
an artificial. z is the objective and w is the sum of the artificials; the engine minimises both.
"""
