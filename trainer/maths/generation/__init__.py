"""A problem for each student.

Grades depend on what comes out, so every constant and the order of every draw in this package are frozen.
Golden tests hold them. Something new needs a new key in the order, and must leave old orders as they are.
"""
