"""How large the numbers of a generated problem may be, so that it can be solved by hand."""

LARGEST_GIVEN = 30
"""The limit on the costs and right-hand sides of the problem as it is set."""

# The limits on every entry of every tableau on the way to the solution.
LARGEST_NUMERATOR = 300
LARGEST_DENOMINATOR = 10
