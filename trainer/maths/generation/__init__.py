"""A problem for each student, made to the instructor's `Order`.

There are two generators, and the pack's format says which is used: `format1_search` or `format2_builder`.

Grades depend on what comes out, so every constant and the order of every random draw in this package are frozen.
Golden tests hold them. Something new needs a new key in the order, and must leave old orders as they are.
"""
