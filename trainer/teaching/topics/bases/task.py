"""The task: some sets of columns, one after another, and a few questions about each."""

from collections.abc import Sequence
from dataclasses import dataclass

from trainer.common.errors import TrainerError
from trainer.common.text import listed
from trainer.maths.engine.bases import ColumnSet, all_column_sets
from trainer.maths.engine.problem import Problem
from trainer.maths.engine.starting_basis import named_columns
from trainer.schema.shapes import NAMES, list_of
from trainer.teaching.tableau.bases_table import bases_table, bases_tally, every_column_set
from trainer.teaching.tableau.ending import Solved
from trainer.teaching.tableau.notated import NotatedTableau
from trainer.teaching.tableau.standard_form_lines import standard_form_lines
from trainer.teaching.topics.bases import sentences
from trainer.teaching.topics.bases.claims import Claim, claims_about
from trainer.teaching.tutor.card_question import YES_NO, Card, MultipleChoice, yes_or_no
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.question import Ending, Question
from trainer.teaching.tutor.scene import Scene
from trainer.teaching.tutor.task import ExerciseTask, KeyFault
from trainer.view.grid import Cell, Grid, figure, label


@dataclass(frozen=True, kw_only=True)
class Bases(ExerciseTask):
    kind = "bases"
    pack_keys = {"sets": list_of(NAMES).about(sentences.ABOUT_SETS)}
    clashing_keys = {"generate": ("sets",)}

    sets: tuple[tuple[str, ...], ...] = ()

    def check(self, problem: Problem | None) -> None:
        if problem is None:
            return
        try:
            start = self.start(problem).tableau
            all_column_sets(start, None)  # It refuses a problem that has too many.
            for names in self.sets:
                named_columns(start.form, names)
        except TrainerError as error:
            raise KeyFault("sets" if self.sets else "kind", str(error)) from error

    @property
    def deciding_settings(self) -> dict[str, str]:
        return {"sets": ";".join(" ".join(names) for names in self.sets)}

    @property
    def fingerprint_head(self) -> list[str]:
        return [f"{self.kind_and_rule} needed", "", self.deciding_settings["sets"], ""]

    def statement(self, given: Given) -> dict[str, list[str]]:
        lines = standard_form_lines(NotatedTableau(self.notation, given.start.tableau), with_artificials=False)
        return {**super().statement(given), sentences.STANDARD_FORM: lines}

    def instructions(self, given: Given) -> str:
        return sentences.INSTRUCTIONS.format(sets=listed(str(columns) for columns in self._chosen_sets(given)))

    def first_question(self, given: Given) -> Question:
        claims: list[Claim] = []
        previous_basis = None
        for columns in self._chosen_sets(given):
            claims += claims_about(columns, previous_basis)
            if columns.tableau:
                previous_basis = columns
        return _question(given, claims)

    def _chosen_sets(self, given: Given) -> list[ColumnSet]:
        """The author's; or else the last set of each sort. Saved answers depend on this choice, so it is frozen."""
        start = given.start.tableau
        if self.sets:
            optimum = given.result.value
            return [ColumnSet(start, tuple(named_columns(start.form, names)), optimum) for names in self.sets]
        last_of_each_sort = {columns.verdict: columns for columns in every_column_set(given)}
        if not last_of_each_sort:  # There are more rows than columns.
            return [ColumnSet(start, tuple(start.form.real), None)]
        return sorted(last_of_each_sort.values(), key=lambda columns: columns.columns)


def _question(given: Given, claims: Sequence[Claim]) -> Question:
    claim, *rest = claims
    afterword = ""
    if rest and rest[0].about is not claim.about:
        afterword = sentences.NEXT_SET.format(columns=claim.about, following=rest[0].about)
    card = Card(
        ask=claim.ask,
        prompt=claim.prompt,
        first_hint=claim.first_hint,
        second_hint=claim.second_hint,
        scene=_scene(_matrix(claim.about)),
        skill="bases",
    )
    return MultipleChoice(
        card,
        options=YES_NO,
        right_option=yes_or_no(claim.is_true),
        reason=claim.reason,
        next_stage=lambda: _question(given, rest) if rest else _ending(given),
        afterword=afterword,
    )


def _ending(given: Given) -> Ending:
    sets = every_column_set(given)
    return Solved(_scene(bases_table(sets)), bases_tally(sets), adds_to_feedback=True, result=given.result)


def _scene(table: Grid) -> Scene:
    return Scene(heading=sentences.HEADING, convention=sentences.CONVENTION, table=table)


def _matrix(chosen: ColumnSet) -> Grid:
    """A and b, with the chosen columns marked."""
    form = chosen.start.form
    names = (Cell(form.names[j], "chosen" if j in chosen.columns else "label") for j in form.real)
    rows = ((label(f"row {i + 1}"), *map(figure, row), figure(form.rhs[i])) for i, row in enumerate(form.rows))
    return Grid(((Cell(), *names, label("b")), *rows), right=1)
