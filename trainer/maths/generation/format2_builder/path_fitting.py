"""Walk the planned path, and give each cost and right-hand side its value only when the path first needs it.

Until then it counts as 0. That is harmless: a cost adds only to its own column's gain until that column enters, and a
right-hand side only to its own row until that row leaves. Each tableau on the way lowers the ceiling of the open costs
and raises the floor of the open right-hand sides, so that the value chosen later spoils no earlier pivot.
"""

from trainer.maths.generation.format1_search.search import LARGEST_DENOMINATOR, LARGEST_START
from trainer.maths.generation.format2_builder.constraint_matrix import left_sides
from trainer.maths.generation.format2_builder.integer_problem import Sketch, exchanged, least_ratio_rows
from trainer.maths.generation.format2_builder.path_plan import Plan, Turn
from trainer.maths.generation.format2_builder.random_bytes import Stream

_COST_SPREAD, _RHS_SPREAD = 9, 12


class _DeadEnd(Exception):
    """These left-hand sides do not allow the plan."""


def fitted(plan: Plan, stream: Stream, strict: bool, all_artificial: bool) -> Sketch | None:
    """A problem that is likely to follow the plan under Dantzig's rule. Unless `strict`, any turns will do."""
    fitting = _Fitting(plan, stream, strict, all_artificial)
    try:
        for done in range(len(plan.turns)):
            fitting.pin(done)
            fitting.pivot(done)
        fitting.pin(len(plan.turns))
        return fitting.finished()
    except _DeadEnd:
        return None


class _Fitting:
    def __init__(self, plan: Plan, stream: Stream, strict: bool, all_artificial: bool) -> None:
        self.plan, self.stream, self.strict = plan, stream, strict
        self.sides = left_sides(plan, stream)
        n, m, relations = plan.variables + plan.spares, len(self.sides), plan.relations
        self.artificial = [i for i in range(m) if all_artificial or relations[i] != "<="]
        """The rows that still hold one."""
        slacks = [i for i in self.artificial if relations[i] != "="]
        self.tableau = [[*row, *[0] * len(slacks), 0] for row in self.sides] + [[0] * (n + len(slacks) + 1)]
        """The rows, then the gains: what each column adds to the objective."""
        for column, row in enumerate(slacks, n):
            self.tableau[row][column] = 1 if relations[row] == "<=" else -1
        self.denominator, self.last_row = 1, -1
        self.costs, self.rhs = [0] * n, [0] * m
        self.ceilings, self.floors = dict.fromkeys(range(n), LARGEST_START), dict.fromkeys(range(m), 1)
        """Of the open costs, and of the open right-hand sides."""
        self.old_columns: list[int] = list(range(n, n + len(slacks)))
        """Those whose cost is settled, and that may yet enter."""
        self.old_rows: list[int] = []
        self.stalled: int | None = None
        """The row that is to leave next, at 0."""

    @property
    def _unused(self) -> int:
        """How many more of the open columns the problem has room for."""
        return len(self.ceilings) - self.plan.spares

    def pin(self, done: int) -> None:
        """Raise the floors to this vertex, after putting a row right through it if the plan says so."""
        tableau, denominator, floors = self.tableau, self.denominator, self.floors
        if done == self.plan.pinned:
            # Of two rows that tie, the upper one has left.
            rows = [
                i
                for i, floor in floors.items()
                if i > self.last_row and i not in self.artificial and not tableau[i][-1] % denominator
                if not done or -tableau[i][-1] >= floor * denominator
            ]
            if not rows:
                raise _DeadEnd
            row = self.stream.pick(rows)
            self._set_rhs(row, -tableau[row][-1] // denominator)
            self.stalled = row if self.plan.stalls else None
        for i, floor in floors.items():
            floors[i] = max(floor, -tableau[i][-1] // denominator + 1)

    def pivot(self, done: int) -> None:
        row, sides, column, costs = self._choice(done)
        if column in self.ceilings:
            self._set_cost(column, self._cost_among(costs))
        if row in self.floors:
            self._set_rhs(row, self._rhs_among(sides, row, column))
        if not self.artificial:
            self._lower_ceilings(column)
        elif row in self.artificial:
            self.artificial.remove(row)
            self.old_columns.remove(column)
        pivot = self.tableau[row][column]
        self.tableau = exchanged(self.tableau, self.denominator, row, column)
        self.denominator, self.last_row, self.stalled = pivot, row, None

    def _choice(self, done: int) -> tuple[int, range, int, range]:
        """A row and a column, each with the values that make it right, and that prepare the next turn if they can."""
        turn, *later = self.plan.turns[done:]
        # The turns that new columns cannot fill are taken early, since only a new one has a cost to end the path with.
        short = len(later) + 1 - self._unused
        if short > 0 and not self.strict:
            turn = Turn(old_column=True, old_row=turn.old_row)
        second_best = None
        for column, costs in self._phase_one_columns() if self.artificial else self._columns(turn):
            for row, sides in self._rows(column, turn, len(later) + 1):
                wants_old = later and (later[0].old_column or short > (column not in self.ceilings))
                if not later and self.plan.ending == "optimal":
                    prepared = self._closing(row, column, costs)
                elif wants_old and not self.artificial:
                    prepared = self._reopening(row, column, costs)
                    second_best = second_best or (row, sides, column, costs)
                else:
                    prepared = costs
                if prepared:
                    return row, sides, column, prepared
        if self.strict or not second_best:
            raise _DeadEnd
        return second_best

    def _phase_one_gains(self) -> dict[int, int]:
        weights = self.plan.weights or (0,) * len(self.rhs)
        rows = [(1 + weights[i], self.tableau[i]) for i in self.artificial]
        return {j: sum([weight * row[j] for weight, row in rows]) for j in (*self.ceilings, *self.old_columns)}

    def _phase_one_columns(self) -> list[tuple[int, range]]:
        gains = self._phase_one_gains()
        column = max(sorted(gains), key=gains.__getitem__, default=None)
        if column is None or gains[column] <= 0:
            return []
        return [(column, range(-3, _COST_SPREAD + 1) if column in self.ceilings else range(1))]

    def _columns(self, turn: Turn) -> list[tuple[int, range]]:
        """Those that could enter, each with what may be added to its cost."""
        gains, denominator = self.tableau[-1], self.denominator
        best = max(self.old_columns, key=gains.__getitem__, default=None)
        to_beat = 0 if best is None else max(gains[best], 0)
        old = [(best, range(1))] if best is not None and to_beat else []
        if (self.strict and turn.old_column) or not self._unused:
            return old
        new = []
        for j in self.stream.shuffled(list(self.ceilings)):
            least = (to_beat - gains[j]) // denominator + 1
            if self.last_row < 0:
                least += 2  # The first to enter caps all the other costs.
            if least <= self.ceilings[j]:
                new.append((j, range(least, min(self.ceilings[j] + 1, least + _COST_SPREAD))))
        new.sort(key=lambda option: option[1].start >= 0)
        return new if self.strict else old + new if turn.old_column else new + old

    def _rows(self, column: int, turn: Turn, left: int) -> list[tuple[int, range]]:
        """Those that could leave, each with what may be added to its right-hand side."""
        tableau = self.tableau
        blocking = least_ratio_rows(tableau, self.old_rows, column)
        if self.stalled is not None and self.stalled not in blocking:
            return []
        old = [(row, range(1)) for row in blocking[:1] if tableau[row][column] <= LARGEST_DENOMINATOR]
        new = []
        for i, floor in () if self.strict and turn.old_row else self.floors.items():
            if 0 < (entry := tableau[i][column]) <= LARGEST_DENOMINATOR:
                most = min(floor + _RHS_SPREAD, LARGEST_START)
                if blocking:
                    rhs, rival = tableau[blocking[0]][-1], tableau[blocking[0]][column]
                    most = min(most, (rhs * entry - tableau[i][-1] * rival - 1) // (self.denominator * rival))
                if floor <= most:
                    new.append((i, range(floor, most + 1)))
        if self.artificial:
            old, new = ([option for option in options if self._allows(option[0], left)] for options in (old, new))
        if len(new) > 1:
            new = self.stream.shuffled(new)
        wanted, other = (old, new) if turn.old_row else (new, old)
        return wanted if self.strict else wanted + other

    def _allows(self, row: int, left: int) -> bool:
        """Whether Phase I can still end as planned if that row leaves."""
        staying = len(self.artificial) - (row in self.artificial)
        return staying > 0 if self.plan.ending == "infeasible" else staying < left

    def _closing(self, row: int, column: int, costs: range) -> range:
        """Those of the costs at which no old column improves after this pivot."""
        gains, entries = self.tableau[-1], self.tableau[row]
        least, most, levels = costs.start, costs.stop - 1, []
        for j in self.old_columns:
            if j != column:
                # The gain after the pivot has the sign of excess − cost·slope.
                excess, slope = gains[j] * entries[column] - gains[column] * entries[j], self.denominator * entries[j]
                if slope and not excess % slope:
                    levels.append(excess // slope)
                excess += not self.plan.level
                if slope > 0:
                    least = max(least, -(-excess // slope))
                elif slope < 0:
                    most = min(most, excess // slope)
                elif excess > 0:
                    return range(0)
        level = next((cost for cost in levels if least <= cost <= most), None) if self.plan.level else None
        return range(least, most + 1) if level is None else range(level, level + 1)

    def _reopening(self, row: int, column: int, costs: range) -> range:
        """Those of the costs at which some old column improves after this pivot."""
        closing = self._closing(row, column, costs)
        return range(closing.stop, costs.stop) or range(costs.start, closing.start) if closing else costs

    def _cost_among(self, costs: range) -> int:
        """Negative if it can be, as a rule: a column that improves only later cannot be guessed at the start."""
        if costs.start < 0 and self.stream.chance(7, 8):
            return self.stream.pick(range(costs.start, min(costs.stop, 0)))
        if options := [cost for cost in costs if cost]:
            return self.stream.pick(options)
        raise _DeadEnd

    def _rhs_among(self, sides: range, row: int, column: int) -> int:
        """One that makes the ratio whole, if there is one."""
        rhs, entry = self.tableau[row][-1], self.tableau[row][column]
        if self.plan.is_long:
            sides = sides[:3]  # Each step adds to the objective, whose numerator must stay small.
        return self.stream.pick([side for side in sides if not (rhs + side * self.denominator) % entry] or sides)

    def _set_cost(self, column: int, cost: int) -> None:
        self.costs[column] = cost
        self.tableau[-1][column] += cost * self.denominator
        self.old_columns.append(column)
        del self.ceilings[column]

    def _set_rhs(self, row: int, rhs: int) -> None:
        self.rhs[row] = rhs
        self.tableau[row][-1] += rhs * self.denominator
        self.old_rows = sorted([*self.old_rows, row])
        del self.floors[row]

    def _is_stopped(self, column: int) -> bool:
        return max([row[column] for row in self.tableau[:-1]]) > 0

    def _lower_ceilings(self, entering: int) -> None:
        """So that no open column gains as much as this one, and none shows too early that the problem is unbounded."""
        gains = self.tableau[-1]
        for j, ceiling in self.ceilings.items():
            most = gains[entering] - 1 if self._is_stopped(j) else 0
            self.ceilings[j] = min(ceiling, (most - gains[j]) // self.denominator)

    def finished(self) -> Sketch:
        if self.plan.ending == "infeasible":
            if max(self._phase_one_gains().values(), default=0) > 0:
                raise _DeadEnd
        elif self.plan.ending == "unbounded":
            self._open_ray()
        elif self.plan.level:
            self._level()
        gains = self.tableau[-1]
        for j, ceiling in self.stream.shuffled(list(self.ceilings.items()))[self.plan.spares :]:
            most = _COST_SPREAD if self.artificial else min(ceiling, (-gains[j] - 1) // self.denominator)
            self._set_cost(j, self.stream.pick([cost for cost in range(most - 5, most + 1) if cost]))
        for i, floor in list(self.floors.items()):
            self._set_rhs(i, self.stream.pick(range(floor, max(min(floor + 8, LARGEST_START), floor + 1))))
        kept = self.stream.shuffled([j for j in range(len(self.costs)) if j not in self.ceilings])
        rows, relations, rhs = [[row[j] for j in kept] for row in self.sides], list(self.plan.relations), self.rhs
        if weights := self.plan.weights:
            place = self.stream.pick(range(len(rows) + 1))
            rhs.insert(place, sum(weight * side for weight, side in zip(weights, rhs, strict=True)))
            columns = zip(*rows, strict=True)
            rows.insert(place, [sum(w * a for w, a in zip(weights, column, strict=True)) for column in columns])
            relations.insert(place, "=")
        return Sketch([self.costs[j] for j in kept], rows, relations, rhs)

    def _open_ray(self) -> None:
        for column, costs in self._columns(Turn(old_column=False, old_row=False)):
            if not self._is_stopped(column):
                if column in self.ceilings:
                    self._set_cost(column, self._cost_among(costs))
                return
        raise _DeadEnd

    def _level(self) -> None:
        gains = self.tableau[-1]
        if not all(gains[j] for j in self.old_columns):
            return
        for j, ceiling in self.ceilings.items() if self._unused else ():
            cost, rest = divmod(-gains[j], self.denominator)
            if cost and not rest and cost <= ceiling:
                self._set_cost(j, cost)
                return
        raise _DeadEnd
