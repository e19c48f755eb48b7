"""Walk the planned path, and give each cost and right-hand side its value only when the path first needs it.

`unfinished_tableau` tells why that works, and what it means for a number to be open or settled.
"""

from collections.abc import Sequence
from typing import NamedTuple

from trainer.maths.generation.format2_builder.constraint_matrix import draw_matrix
from trainer.maths.generation.format2_builder.integer_pivoting import RHS, least_ratio_rows
from trainer.maths.generation.format2_builder.integer_problem import IntegerProblem
from trainer.maths.generation.format2_builder.path_plan import PathPlan, PlannedPivot
from trainer.maths.generation.format2_builder.random_bytes import RandomBytes
from trainer.maths.generation.format2_builder.unfinished_tableau import UnfinishedTableau
from trainer.maths.generation.number_limits import LARGEST_DENOMINATOR, LARGEST_GIVEN

# About how many values a cost, or a right-hand side, is chosen from.
_COST_SPREAD = 9
_RHS_SPREAD = 12

_Options = dict[int, range]
"""Columns that could enter, or rows that could leave, best first. Each has the costs, or right-hand sides, that fit."""
_SETTLED = range(1)
"""What fits for a column or a row whose number is settled already: adding 0 to it."""


class _PivotChoice(NamedTuple):
    row: int
    rhs_values: range
    column: int
    costs: range


class _DeadEnd(Exception):
    """These left-hand sides do not allow the plan."""


def fit_to_plan(plan: PathPlan, random: RandomBytes, strict: bool, all_artificial: bool) -> IntegerProblem | None:
    """A problem that is likely to follow the plan under Dantzig's rule; `None` if this try comes to a dead end.

    Unless `strict`, a pivot may reuse a row or a column where the plan has a new one, and the other way round.
    """
    fitting = _Fitting(plan, random, strict, all_artificial)
    try:
        for pivots_done in range(len(plan.pivots)):
            fitting.visit_vertex(pivots_done)
            fitting.pivot(pivots_done)
        fitting.visit_vertex(len(plan.pivots))
        fitting.arrange_ending()
    except _DeadEnd:
        return None
    fitting.settle_the_rest()
    return fitting.problem()


class _Fitting:
    def __init__(self, plan: PathPlan, random: RandomBytes, strict: bool, all_artificial: bool) -> None:
        self.plan = plan
        self.random = random
        self.strict = strict
        self.matrix = draw_matrix(plan, random)
        width = plan.variables + plan.spare_columns
        self.tableau = UnfinishedTableau(self.matrix, width, plan.relations, all_artificial)
        self.last_pivot_row = -1
        """The row of the latest pivot; −1 before the first."""
        self.stalled_row: int | None = None
        """A row at 0 that has to leave next."""

    def _room_for_columns(self) -> int:
        """How many more of the open columns can become variables of the problem."""
        return len(self.tableau.open_columns) - self.plan.spare_columns

    # At each vertex

    def visit_vertex(self, pivots_done: int) -> None:
        if pivots_done == self.plan.degenerate_after:
            self._put_row_through_vertex(at_origin=pivots_done == 0)
        self.tableau.raise_floors()

    def _put_row_through_vertex(self, at_origin: bool) -> None:
        """Settle one right-hand side so that its row's basic variable is 0 here."""
        tableau = self.tableau
        rhs_for_zero = {}
        for row, floor in tableau.open_rows.items():
            # Of two rows that tie, the upper one leaves. So this row has to be below the one that has just left.
            if row > self.last_pivot_row and row not in tableau.artificial_rows:
                rhs, remainder = divmod(-tableau.numerators[row][RHS], tableau.denominator)
                if remainder == 0 and (at_origin or rhs >= floor):
                    rhs_for_zero[row] = rhs
        if not rhs_for_zero:
            raise _DeadEnd
        row = self.random.pick(list(rhs_for_zero))
        tableau.settle_rhs(row, rhs_for_zero[row])
        if self.plan.stalls:
            self.stalled_row = row

    # Each pivot

    def pivot(self, pivots_done: int) -> None:
        tableau = self.tableau
        row, rhs_values, column, costs = self._choose_pivot(pivots_done)
        if column in tableau.open_columns:
            tableau.settle_cost(column, self._pick_cost(costs))
        if row in tableau.open_rows:
            tableau.settle_rhs(row, self._pick_rhs(rhs_values, row, column))
        tableau.pivot(row, column)
        self.last_pivot_row = row
        self.stalled_row = None

    def _choose_pivot(self, pivots_done: int) -> _PivotChoice:
        """A row and a column, each with the values that make it right, and that prepare what follows if they can."""
        plan = self.plan
        tableau = self.tableau
        planned = plan.pivots[pivots_done]
        pivots_left = len(plan.pivots) - pivots_done
        is_last = pivots_left == 1
        in_phase_one = bool(tableau.artificial_rows)
        # If open columns are too few, settled ones are reused early: only an open one has a cost to end the path with.
        reuses_needed = pivots_left - self._room_for_columns()
        reuse_column = planned.reuses_column or (reuses_needed > 0 and not self.strict)
        columns = self._phase_one_column() if in_phase_one else self._entering_options(reuse_column)

        second_best = None
        for column, costs in columns.items():
            reuses_needed_later = reuses_needed if column in tableau.open_columns else reuses_needed - 1
            next_reuses_column = not is_last and (plan.pivots[pivots_done + 1].reuses_column or reuses_needed_later > 0)
            for row, rhs_values in self._leaving_options(column, planned, pivots_left).items():
                if is_last and plan.ending == "optimal":
                    good_costs = tableau.costs_that_end_the_path(row, column, costs, plan.multiple_optima)
                elif next_reuses_column and not in_phase_one:
                    good_costs = tableau.costs_that_prolong_the_path(row, column, costs, plan.multiple_optima)
                    if second_best is None and not good_costs:
                        second_best = _PivotChoice(row, rhs_values, column, costs)
                else:
                    good_costs = costs
                if good_costs:
                    return _PivotChoice(row, rhs_values, column, good_costs)
        if self.strict or second_best is None:
            raise _DeadEnd
        return second_best

    def _phase_one_column(self) -> _Options:
        """In Phase I the costs have no say, so only the column that lowers w fastest can enter."""
        gains = self.tableau.phase_one_gains(self.plan.redundant_weights)
        best_gain = max(gains.values(), default=0)
        if best_gain <= 0:
            return {}
        column = min(column for column, gain in gains.items() if gain == best_gain)
        if column in self.tableau.open_columns:
            return {column: range(-3, _COST_SPREAD + 1)}
        return {column: _SETTLED}

    def _entering_options(self, reuse_column: bool) -> _Options:
        """The columns that Dantzig's rule could take: the best settled one, or an open one with a cost to beat that."""
        gains = self.tableau.gains
        settled: _Options = {}
        best_gain = 0
        for column in self.tableau.settled_columns:
            if gains[column] > best_gain:
                settled = {column: _SETTLED}
                best_gain = gains[column]
        if (self.strict and reuse_column) or self._room_for_columns() == 0:
            return settled
        still_open = self._open_columns_that_beat(best_gain)
        if self.strict:
            return still_open
        return settled | still_open if reuse_column else still_open | settled

    def _open_columns_that_beat(self, gain: int) -> _Options:
        """The open columns that can be given a higher gain, in a random order, but with negative costs first."""
        tableau = self.tableau
        negative: _Options = {}
        others: _Options = {}
        for column in self.random.shuffled(list(tableau.open_columns)):
            least = (gain - tableau.gains[column]) // tableau.denominator + 1
            if self.last_pivot_row < 0:
                least += 2  # The first column to enter caps all the other costs, so leave room below it.
            ceiling = tableau.open_columns[column]
            if least <= ceiling:
                options = negative if least < 0 else others
                options[column] = range(least, min(ceiling + 1, least + _COST_SPREAD))
        return negative | others

    def _leaving_options(self, column: int, planned: PlannedPivot, pivots_left: int) -> _Options:
        """The rows that could win the ratio test: the best settled one, or an open one with a lower ratio than that."""
        tableau = self.tableau
        winners = least_ratio_rows(tableau.numerators, tableau.settled_rows, column)
        if self.stalled_row is not None and self.stalled_row not in winners:
            return {}
        rival = winners[0] if winners else None

        settled: _Options = {}
        if rival is not None and tableau.numerators[rival][column] <= LARGEST_DENOMINATOR:
            settled = {rival: _SETTLED}
        still_open = {} if self.strict and planned.reuses_row else self._open_rows_that_beat(rival, column)
        if tableau.artificial_rows:
            settled = self._fit_for_phase_one(settled, pivots_left)
            still_open = self._fit_for_phase_one(still_open, pivots_left)
        if len(still_open) > 1:
            still_open = dict(self.random.shuffled(list(still_open.items())))

        if self.strict:
            return settled if planned.reuses_row else still_open
        return settled | still_open if planned.reuses_row else still_open | settled

    def _open_rows_that_beat(self, rival: int | None, column: int) -> _Options:
        """The open rows that can be given a lower ratio than the row `rival`. The pivot is the next denominator."""
        numerators = self.tableau.numerators
        options = {}
        for row, floor in self.tableau.open_rows.items():
            entry = numerators[row][column]
            if 0 < entry <= LARGEST_DENOMINATOR:
                most = min(floor + _RHS_SPREAD, LARGEST_GIVEN)
                if rival is not None:
                    rival_entry = numerators[rival][column]
                    room = numerators[rival][RHS] * entry - numerators[row][RHS] * rival_entry
                    most = min(most, (room - 1) // (self.tableau.denominator * rival_entry))
                if floor <= most:
                    options[row] = range(floor, most + 1)
        return options

    def _fit_for_phase_one(self, rows: _Options, pivots_left: int) -> _Options:
        """The rows that can leave and still let Phase I end as planned."""
        artificial_rows = self.tableau.artificial_rows
        options = {}
        for row, rhs_values in rows.items():
            staying = len(artificial_rows) - 1 if row in artificial_rows else len(artificial_rows)
            can_end_as_planned = staying > 0 if self.plan.ending == "infeasible" else staying < pivots_left
            if can_end_as_planned:
                options[row] = rhs_values
        return options

    def _pick_cost(self, costs: range) -> int:
        """As a rule, a negative cost if one fits: a column that improves only later cannot be guessed at the start."""
        if costs.start < 0 and self.random.chance(7, out_of=8):
            return self.random.pick(range(costs.start, min(costs.stop, 0)))
        non_zero = [cost for cost in costs if cost != 0]
        if not non_zero:
            raise _DeadEnd
        return self.random.pick(non_zero)

    def _pick_rhs(self, rhs_values: range, row: int, column: int) -> int:
        """A right-hand side that makes the ratio whole, if there is one."""
        if self.plan.is_long:
            rhs_values = rhs_values[:3]  # Each step adds to the objective, whose numerator must stay small.
        entries = self.tableau.numerators[row]
        denominator = self.tableau.denominator
        with_whole_ratio = [rhs for rhs in rhs_values if (entries[RHS] + rhs * denominator) % entries[column] == 0]
        return self.random.pick(with_whole_ratio or rhs_values)

    # After the last pivot

    def arrange_ending(self) -> None:
        if self.plan.ending == "infeasible":
            gains = self.tableau.phase_one_gains(self.plan.redundant_weights)
            if any(gain > 0 for gain in gains.values()):
                raise _DeadEnd
        elif self.plan.ending == "unbounded":
            self._arrange_ray()
        elif self.plan.multiple_optima:
            self._arrange_zero_gain()

    def _arrange_ray(self) -> None:
        """See that the next column to enter is one that no row stops."""
        tableau = self.tableau
        for column, costs in self._entering_options(reuse_column=False).items():
            if not tableau.is_stopped(column):
                if column in tableau.open_columns:
                    tableau.settle_cost(column, self._pick_cost(costs))
                return
        raise _DeadEnd

    def _arrange_zero_gain(self) -> None:
        """See that some column could enter without changing the objective."""
        tableau = self.tableau
        if any(tableau.gains[column] == 0 for column in tableau.settled_columns):
            return
        if self._room_for_columns() == 0:
            raise _DeadEnd
        for column, ceiling in tableau.open_columns.items():
            cost, remainder = divmod(-tableau.gains[column], tableau.denominator)
            if remainder == 0 and cost != 0 and cost <= ceiling:
                tableau.settle_cost(column, cost)
                return
        raise _DeadEnd

    def settle_the_rest(self) -> None:
        """Choose the numbers that the path never needed, so that they do not change it. Spare columns stay open."""
        tableau = self.tableau
        open_columns = self.random.shuffled(list(tableau.open_columns.items()))
        for column, ceiling in open_columns[self.plan.spare_columns :]:
            if tableau.artificial_rows:
                most = _COST_SPREAD
            else:
                most = min(ceiling, (-tableau.gains[column] - 1) // tableau.denominator)  # Its gain must be negative.
            costs = [cost for cost in range(most - 5, most + 1) if cost != 0]
            tableau.settle_cost(column, self.random.pick(costs))
        for row, floor in list(tableau.open_rows.items()):
            stop = max(min(floor + 8, LARGEST_GIVEN), floor + 1)
            tableau.settle_rhs(row, self.random.pick(range(floor, stop)))

    def problem(self) -> IntegerProblem:
        """The problem without the spare columns, with its columns shuffled, and with a redundant row if planned."""
        tableau = self.tableau
        columns = self.random.shuffled([j for j in range(len(tableau.costs)) if j not in tableau.open_columns])
        costs = [tableau.costs[j] for j in columns]
        rows = [[row[j] for j in columns] for row in self.matrix]
        relations = list(self.plan.relations)
        rhs = list(tableau.rhs)
        if weights := self.plan.redundant_weights:
            position = self.random.pick(range(len(rows) + 1))
            rows.insert(position, [_weighted_sum(weights, column) for column in zip(*rows, strict=True)])
            relations.insert(position, "=")
            rhs.insert(position, _weighted_sum(weights, rhs))
        return IntegerProblem(costs, rows, relations, rhs)


def _weighted_sum(weights: Sequence[int], numbers: Sequence[int]) -> int:
    return sum(weight * number for weight, number in zip(weights, numbers, strict=True))
