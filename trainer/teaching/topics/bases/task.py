"""Given sets of columns: is each a basis, and of what sort?"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import partial

from trainer.common.errors import TrainerError
from trainer.common.text import counted, linear, listed, number
from trainer.maths.engine.bases import ColumnSet, all_sets
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.starting_basis import named_columns
from trainer.schema.shapes import NAMES, list_of
from trainer.teaching.tableau.ending import Solved, assignments
from trainer.teaching.tableau.formulas import standard_lines
from trainer.teaching.tableau.voice import Voice
from trainer.teaching.topics.bases.tables import bases_table, matrix, tally
from trainer.teaching.tutor.card_question import YES_NO, Card, Choose, yes_or_no
from trainer.teaching.tutor.question import Question, Stage
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import Given, KeyFault, Task
from trainer.view.grid import Grid


@dataclass(frozen=True)
class Claim:
    about: ColumnSet
    ask: str
    prompt: str
    idea: str
    working: str
    truth: bool
    reason: str


@dataclass(frozen=True, kw_only=True)
class Bases(Task):
    kind = "bases"
    keys = {"sets": list_of(NAMES).about("The sets of columns that a bases exercise asks about.")}
    own_keys = fixed_keys = ("sets",)

    sets: tuple[tuple[str, ...], ...] = ()

    def check(self, problem: Problem | None) -> None:
        try:
            if problem:
                all_sets(start := self.start(problem).tableau, None)
                for names in self.sets:
                    named_columns(start.form, names)
        except TrainerError as error:
            raise KeyFault("sets" if self.sets else "kind", str(error)) from error

    @property
    def recipe(self) -> dict[str, str]:
        return {"sets": ";".join(map(" ".join, self.sets))}

    def statement(self, given: Given) -> dict[str, list[str]]:
        lines = standard_lines(Voice(self.notation, given.start.tableau), artificials=False)
        return {**super().statement(given), "Standard form": lines}

    def instructions(self, given: Given) -> str:
        return (
            f"Of {listed(map(str, self.chosen_sets(given)))}: which are bases, and which of those are feasible, "
            "degenerate, optimal, or adjacent to the basis before?"
        )

    def chosen_sets(self, given: Given) -> list[ColumnSet]:
        """The author's; or else the last set of each sort. Saved answers depend on this choice, so it is frozen."""
        start = given.start.tableau
        if self.sets:
            return [
                ColumnSet(start, tuple(named_columns(start.form, names)), given.result.value) for names in self.sets
            ]
        sorts = {each.verdict: each for each in every_set(given)}
        return sorted(sorts.values(), key=lambda each: each.columns) or [ColumnSet(start, tuple(start.form.real), None)]

    def first(self, given: Given) -> Question:
        claims: list[Claim] = []
        previous = None
        for each in self.chosen_sets(given):
            claims += _claims(each, previous)
            previous = each if each.tableau else previous
        return _pose(given, claims)


def every_set(given: Given) -> list[ColumnSet]:
    return list(all_sets(given.start.tableau, given.result.value))


def _pose(given: Given, claims: Sequence[Claim]) -> Question:
    claim = claims[0]
    card = Card(claim.ask, claim.prompt, claim.idea, claim.working, _scene(matrix(claim.about)), "bases")
    then, following = (
        partial(_after, given, claims[1:]),
        [each.about for each in claims[1:2] if each.about is not claim.about],
    )
    onward = f"That finishes {claim.about}. Now comes {following[0]}." if following else ""
    return Choose(card, YES_NO, yes_or_no(claim.truth), claim.reason, then, onward=onward)


def _after(given: Given, claims: Sequence[Claim]) -> Stage:
    if claims:
        return _pose(given, claims)
    sets = every_set(given)
    return Solved(_scene(bases_table(sets)), tally(sets), remark=True, result=given.result)


def _scene(table: Grid) -> Scene:
    return Scene(heading="Bases", convention="the standard form: Ax = b, x ≥ 0", table=table)


def _claims(columns: ColumnSet, previous: ColumnSet | None) -> Iterator[Claim]:
    """No reason tells more than its own question asked, since the next one is about the same numbers."""
    tableau, form, rows = columns.tableau, columns.start.form, len(columns.start.rows)
    names = [form.names[j] for j in columns.columns]
    sides = [linear(zip((row[j] for j in columns.columns), names, strict=True)) for row in form.rows]
    equations = listed(f"{side} = {number(rhs)}" for side, rhs in zip(sides, form.rhs, strict=True))
    if tableau:
        reason = f"The columns of {columns} are independent, so they fix one solution of Ax = b."
    elif len(columns.columns) != rows:
        reason = f"A basis has one column for each row: {rows}, not the {len(columns.columns)} of {columns}."
    else:
        reason = f"The columns of {columns} are dependent: the combination {columns.dependence} is 0 in every row."
    idea = "A basis is one column for each row, none of them a combination of the others."
    count = "There is 1 row." if rows == 1 else f"There are {rows} rows."
    working = f"{count} Do {equations} fix just one value for each variable?"
    yield Claim(columns, "basis", f"Is {columns} a basis?", idea, working, tableau is not None, reason)
    if tableau is None:
        return

    def having(test: Callable[[Fraction], bool]) -> str:
        return listed(tableau.row_value(i) for i in tableau.rows if test(tableau.rhs(i)))

    idea = "Set every other variable to 0 and solve for these. It is feasible if none is negative."
    working = f"Solve {equations}."
    reason = f"{columns} gives " + ("no negative value." if columns.feasible else f"{having(lambda x: x < 0)}.")
    yield Claim(columns, "feasibility", f"Is the basis {columns} feasible?", idea, working, columns.feasible, reason)
    if columns.feasible:
        reason = f"{columns} gives {having(lambda _: True)}: {'a' if columns.degenerate else 'no'} basic variable is 0."
        idea = "The variables outside a basis are always 0. Degenerate means that one inside it is 0 too."
        prompt = f"Is the basis {columns} degenerate?"
        yield Claim(columns, "degeneracy", prompt, idea, working, columns.degenerate, reason)
        better = f"{'no' if columns.optimal else 'another'} feasible point does better"
        reason = f"At {columns} the objective is {number(tableau.value)}, and {better}."
        idea = "Work out the objective at this point, and see whether any feasible point does better."
        working = (
            f"At {assignments(tableau.point)} the objective is {number(tableau.value)}. Try the points next to it."
        )
        yield Claim(
            columns, "optimality", f"Is the point of {columns} optimal?", idea, working, columns.optimal, reason
        )
    if previous:
        new = [tableau.name(column) for column in columns.columns if column not in previous.columns]
        reason = f"From {previous}, {columns} brings in {listed(new)}, which takes {counted(len(new), 'pivot')}."
        idea = "Two bases are adjacent if one pivot leads from one to the other: they differ in just one column."
        working = f"Count the columns of {columns} that {previous} lacks."
        prompt = f"Is {columns} adjacent to {previous}?"
        yield Claim(columns, "adjacency", prompt, idea, working, columns.is_adjacent(previous), reason)
