"""Changes that an author makes to a problem: new costs, new right-hand sides, a new row or a new column."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from fractions import Fraction

from trainer.common.errors import TrainerError
from trainer.common.findings import Findings
from trainer.common.text import listed, number, sentence
from trainer.maths.engine.problem import ONE, ZERO, Bound, Constraint, Problem, Relation, Vector
from trainer.maths.problem_text.formatting import row_line
from trainer.maths.problem_text.names import check_names, read_name
from trainer.maths.problem_text.problem_builder import ProblemBuilder
from trainer.teaching.tableau.points import in_brackets
from trainer.teaching.topics.sensitivity import sentences
from trainer.teaching.topics.sensitivity.named_amounts import Amounts, by_row, by_variable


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
    """A new row, in algebra."""
    column: NewColumn | None = None

    def applied_to(self, problem: Problem) -> Problem:
        """Raises `TrainerError` if the changes do not fit the problem."""
        costs = by_variable(problem, self.costs)
        rhs = by_row(problem, self.rhs)
        problem = replace(
            problem,
            objective=tuple(costs.get(j, cost) for j, cost in enumerate(problem.objective)),
            constraints=tuple(replace(row, rhs=rhs.get(i, row.rhs)) for i, row in enumerate(problem.constraints)),
        )
        if self.column:
            problem = _with_column(problem, self.column)
        if self.row:
            problem = replace(problem, constraints=(*problem.constraints, *_inequalities_of(self.row, problem)))
        return problem

    def in_words(self, old: Problem) -> str:
        new = self.applied_to(old)
        changes = [
            sentences.COST_BECOMES.format(variable=name, value=number(cost)) for name, cost in self.costs.items()
        ]
        for i, rhs in by_row(old, self.rhs).items():
            changes.append(sentences.RHS_BECOMES.format(row=old.row_title(i), value=number(rhs)))
        if column := self.column:
            changes.append(
                sentences.COLUMN_IS_ADDED.format(
                    variable=column.name, value=number(column.cost), column=in_brackets(column.rows)
                )
            )
        for row in new.constraints[len(old.constraints) :]:
            changes.append(sentences.ROW_IS_ADDED.format(line=row_line(new, row)))
        return sentence(listed(changes))


def _with_column(problem: Problem, column: NewColumn) -> Problem:
    if len(column.rows) != len(problem.constraints) or column.name in problem.variables:
        raise TrainerError(sentences.NEEDS_A_WHOLE_COLUMN.format(count=len(problem.constraints)))
    check_names(0, dict.fromkeys([*problem.variables, read_name(column.name)], 0))
    rows = zip(problem.constraints, column.rows, strict=True)
    return Problem(
        problem.sense,
        (*problem.variables, column.name),
        (*problem.objective, column.cost),
        tuple(replace(row, coefficients=(*row.coefficients, entry)) for row, entry in rows),
        (*problem.bounds, Bound()),
        problem.constant,
    )


def _inequalities_of(line: str, problem: Problem) -> Iterator[Constraint]:
    """The rows that a line of algebra adds. An equation comes as two, so that each has a slack to join the basis."""
    builder = ProblemBuilder(Findings(), problem.variables)
    builder.read_constraint(0, line)
    rows = builder.problem(0, problem.sense, problem.variables).constraints

    # A line such as `x <= 0` is read as a sign, and here it is to be a row.
    for name, signs in builder.bounds.signs.items():
        coefficients = tuple(ONE if variable == name else ZERO for variable in problem.variables)
        for sign in sorted(signs - {"free"}):
            relation: Relation = "<=" if sign == "<=" else ">="
            yield Constraint(coefficients, relation, ZERO)
    for row in rows:
        if row.relation == "=":
            yield replace(row, relation="<=")
            yield replace(row, relation=">=")
        else:
            yield row
