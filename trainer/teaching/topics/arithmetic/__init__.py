"""The numbers that a student works out and types: the ratios, the new tableau and the solution."""

TYPINGS = ("ratios", "partial-tableau", "tableau", "solution")
