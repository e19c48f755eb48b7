"""Runs in the rivals' own environment: problems come in on standard input, times and optima go out."""

import json
import sys
import time

import sage.all__sagemath_polyhedra  # noqa: F401 (sets Sage up)
from sage.numerical.interactive_simplex_method import InteractiveLPProblemStandardForm
from sympy import Matrix
from sympy.solvers.simplex import linprog


def sage_optimum(a, b, c):
    """Dantzig's rule on Sage's dictionaries, without the LaTeX that its own run_simplex_method writes."""
    dictionary = InteractiveLPProblemStandardForm(a, b, c).initial_dictionary()
    while not dictionary.is_optimal():
        costs = list(dictionary.objective_coefficients())
        dictionary.enter(dictionary.nonbasic_variables()[costs.index(max(costs))])
        dictionary.leave(dictionary.possible_leaving()[0])
        dictionary.update()
    return dictionary.objective_value()


def sympy_optimum(a, b, c):
    return -linprog(-Matrix([c]), Matrix(a), Matrix(b))[0]


problems, results = json.load(sys.stdin), {}
for name, optimum in (("Sage", sage_optimum), ("SymPy", sympy_optimum)):
    optimum(*problems[0])
    times = []
    for _ in range(3 if name == "Sage" else 1):
        start = time.perf_counter()
        optima = [str(optimum(*problem)) for problem in problems]
        times.append(time.perf_counter() - start)
    results[name] = (sorted(times)[len(times) // 2], optima)
json.dump(results, sys.stdout)
