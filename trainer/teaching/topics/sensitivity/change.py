"""A change, carried into the final tableau and re-optimised."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from trainer.common.errors import TrainerError
from trainer.common.findings import Findings
from trainer.common.text import listed, number, sentence
from trainer.maths.engine.dual_simplex import DUAL_RULES, DualWalk
from trainer.maths.engine.problem import ZERO, Bound, Constraint, Problem, Vector
from trainer.maths.engine.result import Result
from trainer.maths.engine.rules import Rule
from trainer.maths.engine.sensitivity import carried, settled, through_zero
from trainer.maths.engine.solver import solve
from trainer.maths.engine.starting_basis import begin
from trainer.maths.engine.tableau import Tableau
from trainer.maths.engine.walk import PrimalWalk
from trainer.maths.problem_text.formatting import problem_lines, row_line
from trainer.maths.problem_text.names import check_names, read_name
from trainer.maths.problem_text.problem_builder import Statement
from trainer.schema.shapes import NUMBER, TITLE, list_of, mapping_of, record
from trainer.teaching.tableau.board import still
from trainer.teaching.tableau.ending import Solved, told
from trainer.teaching.tableau.voice import Voice
from trainer.teaching.topics.dual_simplex.task import Dual
from trainer.teaching.topics.primal.pivoting import Pivoting
from trainer.teaching.topics.sensitivity.directions import Amounts, by_row, by_variable
from trainer.teaching.topics.sensitivity.new_optimum import new_optimum
from trainer.teaching.topics.two_phase.task import TwoPhase
from trainer.teaching.tutor.card_question import YES_NO, Card, Choose
from trainer.teaching.tutor.question import Move, Question, Stage, right
from trainer.teaching.tutor.task import Given, KeyFault, PartTask, spelt
from trainer.view.document import Block, Paragraph


@dataclass(frozen=True)
class NewColumn:
    name: str = ""
    cost: Fraction = ZERO
    rows: Vector = ()


@dataclass(frozen=True)
class Changes:
    costs: Amounts = field(default_factory=dict)
    rhs: Amounts = field(default_factory=dict)
    row: str = ""
    column: NewColumn | None = None

    def applied(self, problem: Problem) -> Problem:
        costs, rhs = by_variable(problem, self.costs), by_row(problem, self.rhs)
        objective = tuple(costs.get(j, cost) for j, cost in enumerate(problem.objective))
        rows = tuple(replace(row, rhs=rhs.get(i, row.rhs)) for i, row in enumerate(problem.constraints))
        problem = replace(problem, objective=objective, constraints=rows)
        if new := self.column:
            if len(new.rows) != len(rows) or new.name in problem.variables:
                raise TrainerError(
                    f"a new column needs a new name, a cost, and a number for each of the {len(rows)} rows."
                )
            check_names(0, dict.fromkeys([*problem.variables, read_name(new.name)], 0))
            rows = tuple(
                replace(row, coefficients=(*row.coefficients, a)) for row, a in zip(rows, new.rows, strict=True)
            )
            variables, bounds = (*problem.variables, new.name), (*problem.bounds, Bound())
            problem = Problem(problem.sense, variables, (*objective, new.cost), rows, bounds, problem.constant)
        return replace(problem, constraints=(*rows, *self._added(problem)))

    def _added(self, problem: Problem) -> Iterator[Constraint]:
        """An equation comes as two inequalities, so that each has a slack to join the basis."""
        if self.row:
            statement = Statement(Findings(), problem.variables)
            statement.read_constraint(0, self.row)
            alone = statement.problem(0, problem.sense, problem.variables)
            signs = [(name, sign) for name, said in statement.bounds.signs.items() for sign in sorted(said - {"free"})]
            for name, sign in signs:
                yield Constraint(
                    tuple(Fraction(each == name) for each in problem.variables), "<=" if sign == "<=" else ">=", ZERO
                )
            for row in alone.constraints:
                yield from [row] if row.relation != "=" else [replace(row, relation="<="), replace(row, relation=">=")]

    def told(self, old: Problem) -> str:
        new = self.applied(old)
        parts = [f"the coefficient of {name} becomes {number(cost)}" for name, cost in self.costs.items()]
        parts += [
            f"the right-hand side of {old.row_title(i)} becomes {number(b)}" for i, b in by_row(old, self.rhs).items()
        ]
        if column := self.column:
            parts.append(
                f"{column.name} is added, with the coefficient {number(column.cost)} and the column "
                f"({', '.join(map(number, column.rows))})"
            )
        return sentence(
            listed(
                [*parts, *(f"the row {row_line(new, row)} is added" for row in new.constraints[len(old.constraints) :])]
            )
        )


_COLUMN = record(NewColumn, {"name": TITLE, "cost": NUMBER, "rows": list_of(NUMBER)})


@dataclass(frozen=True, kw_only=True)
class Change(PartTask):
    kind, spoken, needs_optimum, argument = "change", True, True, "changes"
    about_original = True
    keys = {
        "changes": record(
            Changes, {"costs": mapping_of(NUMBER), "rhs": mapping_of(NUMBER), "row": TITLE, "column": _COLUMN}
        )
    }

    changes: Changes = field(default_factory=Changes)

    @property
    def recipe(self) -> dict[str, str]:
        changes, column = self.changes, self.changes.column
        added = column and (column.name, column.cost, column.rows)
        return {
            "costs": spelt(changes.costs),
            "rhs": spelt(changes.rhs),
            "row": "".join(changes.row.split()),
            "column": spelt(added),
        }

    def check(self, problem: Problem | None) -> None:
        try:
            if self.changes == Changes():
                raise TrainerError(
                    "'change' needs 'costs', 'rhs', 'row' or 'column'. Write it like {change: {costs: {x1: 5}}}."
                )
            new = problem and self.changes.applied(problem) and self.changes.column
            if problem and new and new.name in self.start(problem).tableau.form.names:
                raise TrainerError(f"{new.name} is the name of a slack or an artificial. Give the new column another.")
        except TrainerError as error:
            raise KeyFault("parts", str(error)) from error

    def statement(self, given: Given) -> dict[str, list[str]]:
        return {"Changed problem": problem_lines(self.changes.applied(given.problem), named=True)}

    def instructions(self, given: Given) -> str:
        return (
            f"{self.changes.told(given.problem)}. Is the optimal basis still feasible and optimal? "
            "If so, give the new optimum. If not, go on from it to the new ending."
        )

    def first(self, given: Given) -> Question:
        old, problem = settled(given.result), self.changes.applied(given.problem)
        new, voice = carried(old, problem), Voice(self.notation, old)
        # A free variable may stay basic through 0, or be taken as two halves that may not. Either reading counts.
        passed = new if new is None or given.former else through_zero(new)
        faults = ["the equations contradict each other"] if passed is None else self._faults(passed)
        working = []
        if self.changes.costs or self.changes.column:
            working.append(f"Work out the new {voice.notation.cost_noun} of each non-basic variable.")
        if self.changes.rhs:
            working.append("Add each change, times its row's column of B⁻¹, to the values of the basic variables.")
        if self.changes.row:
            working.append("Put the optimal point into the new row.")
        card = Card(
            "still-optimal",
            f"{self.changes.told(given.problem)}. Is this basis still feasible and optimal?",
            "Costs and a new column can spoil only the cost row. "
            "Right-hand sides and a new row can spoil only feasibility.",
            " ".join(working),
            still(old, self.notation, "Change"),
            "changes",
        )
        if passed is None or faults:
            return Choose(card, YES_NO, "no", f"Now {listed(faults)}.", lambda: self._onward(given, problem, passed))
        reason, others = "No value turns negative, and no column improves.", {}
        if new is not None and self._faults(new):
            reason = "Only a free variable changes its sign, which it may, and no column improves."
            text = f"Now {listed(self._faults(new))}. It stands for a free variable, so the other half can take over."
            others["no"] = lambda: right(text, self._onward(given, problem, new))
        return Choose(card, YES_NO, "yes", reason, lambda: self._new_optimum(given, passed), others=others)

    def _new_optimum(self, given: Given, new: Tableau) -> Stage:
        result = Result("optimal", new)
        ending = Solved(still(new, self.notation, "Change"), told(result, others=False), result=result)
        if given.former:
            return ending
        return new_optimum(still(settled(given.result), self.notation, "Change"), ending)

    def _faults(self, new: Tableau) -> list[str]:
        negative = [f"{new.row_value(i)}, which is negative" for i in new.rows if new.rhs(i) < 0]
        return negative[:1] + [f"{Voice(self.notation, new).cost_of(j)}, which improves" for j in new.improving[:1]]

    def _onward(self, given: Given, problem: Problem, new: Tableau | None) -> Stage:
        if new is None:
            result = solve(problem)
            return Solved(still(settled(given.result), self.notation, "Change"), told(result), True, result=result)
        solver = given.solver if isinstance(given.solver, Pivoting) else TwoPhase()
        primal = TwoPhase(rule=solver.rule, arithmetic=solver.arithmetic, notation=self.notation, own=False)
        if all(new.rhs(i) >= 0 for i in new.rows):
            return primal.at_walk(PrimalWalk(new, solver.rule, new.basis))
        if new.improving:  # Neither method can go on from here.
            return primal.at_walk(begin(problem, solver.rule))
        rule = solver.rule if str(solver.rule) in DUAL_RULES else Rule()
        return Dual(arithmetic=solver.arithmetic, notation=self.notation, own=False).at_walk(
            DualWalk(new, rule, new.basis)
        )

    def worked(self, moves: Sequence[Move]) -> Iterator[Block]:
        first, *pivots = moves
        yield Paragraph(f"{first.question.prompt} {first.answer.capitalize()}. {first.feedback.text}")
        if first.answer == "yes":
            yield Paragraph(pivots[-1].feedback.text)
        else:
            yield from TwoPhase().worked(pivots)
