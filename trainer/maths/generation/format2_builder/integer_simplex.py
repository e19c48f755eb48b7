"""The two-phase method on plain integers, which tells many times faster than the engine that an order is met.

It turns down what it cannot be sure of: a drive-out, a variable that could start basic, a doubtful second optimum.
"""

from math import gcd

from trainer.maths.engine.rules import Rule
from trainer.maths.generation.format1_search.search import LARGEST_DENOMINATOR, LARGEST_NUMERATOR
from trainer.maths.generation.format2_builder.integer_problem import Numerators, Sketch, exchanged, least_ratio_rows
from trainer.maths.generation.requirements import Order

_SHORTEST_CYCLE = 6


def knows(rule: Rule) -> bool:
    return rule.entering in ("any", "dantzig", "bland") and rule.leaving in ("any", "top-row", "bland")


def passes(sketch: Sketch, order: Order, rule: Rule) -> bool:
    if _has_unit_column(sketch):
        return False
    tableau, basis, nonbasis, real = _start(sketch)
    rows, outside = list(range(len(basis))), max(basis) >= real
    features = {"phase-one"} if outside and order.length and tableau[-1][-1] else set()
    denominator, left, stalls = 1, order.length, 0
    while True:
        if stalls >= _SHORTEST_CYCLE or not _is_small(tableau, denominator):
            return False
        slots = [slot for slot, column in enumerate(nonbasis) if column < real]
        if outside and not tableau[-1][-1]:
            if any(tableau[i][slot] for i in rows if basis[i] >= real for slot in slots):
                return False
            if len(rows := [i for i in rows if basis[i] < real]) < len(basis):
                features.add("redundant-row")
            tableau, outside = tableau[:-1], False
        gains = tableau[-1]
        improving = sorted([slot for slot in slots if gains[slot] > 0], key=nonbasis.__getitem__)
        if not improving:
            ending = "infeasible" if outside else "optimal"
            break
        slot = improving[0] if rule.entering == "bland" else max(improving, key=gains.__getitem__)
        if not (tied := least_ratio_rows(tableau, rows, slot)):
            ending = "unbounded"
            break
        if not left or not (outside or all(least_ratio_rows(tableau, rows, j) for j in improving if j != slot)):
            return False
        row = min(tied, key=basis.__getitem__) if rule.leaving == "bland" else tied[0]
        if len(tied) > 1:
            features.add("tie")
        if not tableau[row][-1]:
            features.add("degenerate")
            stalls += 1
        tableau, denominator, left = exchanged(tableau, denominator, row, slot), tableau[row][slot], left - 1
        basis[row], nonbasis[slot] = nonbasis[slot], basis[row]
    if ending == "optimal" and (idle := [slot for slot in slots if not gains[slot]]):
        if not all(tableau[i][-1] for i in least_ratio_rows(tableau, rows, idle[0])):
            return False
        features.add("multiple-optima")
    return not left and ending == order.ending and order.features <= features <= order.tolerated


def _is_small(tableau: Numerators, denominator: int) -> bool:
    return denominator <= LARGEST_DENOMINATOR and (
        max(max(map(max, tableau)), -min(map(min, tableau))) <= LARGEST_NUMERATOR
        or all(abs(entry) <= LARGEST_NUMERATOR * gcd(entry, denominator) for row in tableau for entry in row)
    )


def _has_unit_column(sketch: Sketch) -> bool:
    return any(
        entry == 1 and sum(bool(other[j]) for other in sketch.rows) == 1
        for row, relation in zip(sketch.rows, sketch.relations, strict=True)
        if relation != "<="
        for j, entry in enumerate(row)
    )


def _start(sketch: Sketch) -> tuple[Numerators, list[int], list[int], int]:
    """The tableau, its basis and non-basis, and the number of real columns.

    Below the rows stand the gains in z, and those in w if there are artificials.
    """
    n, relations = len(sketch.costs), sketch.relations
    slacks = {row: column for column, row in enumerate([i for i, kind in enumerate(relations) if kind != "="], n)}
    surplus, real = [i for i in slacks if relations[i] == ">="], n + len(slacks)
    tableau = [[*row, *[-(i == k) for k in surplus], sketch.rhs[i]] for i, row in enumerate(sketch.rows)]
    basis = [slacks[i] if kind == "<=" else real + i for i, kind in enumerate(relations)]
    artificial = [row for row, column in zip(tableau, basis, strict=True) if column >= real]
    tableau.append([*sketch.costs, *[0] * len(surplus), 0])
    if artificial:
        tableau.append(list(map(sum, zip(*artificial, strict=True))))
    return tableau, basis, [*range(n), *[slacks[i] for i in surplus]], real
