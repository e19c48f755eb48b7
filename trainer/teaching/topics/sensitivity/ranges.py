"""How far a cost or a right-hand side can move, alone or along a direction."""

from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from trainer.common.text import linear, listed, number
from trainer.maths.engine.problem import ONE, ZERO, Problem
from trainer.maths.engine.sensitivity import carried, moved, other_halves, settled
from trainer.schema.shapes import NUMBER, TITLE, either, mapping_of
from trainer.teaching.tableau.board import still
from trainer.teaching.tableau.voice import Voice
from trainer.teaching.topics.sensitivity.directions import Amounts, by_row, by_variable
from trainer.teaching.topics.sensitivity.range_question import ENDS, Line, Range
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.numerals import Numerals
from trainer.teaching.tutor.open_ended import sheet
from trainer.teaching.tutor.question import Question
from trainer.teaching.tutor.task import Given, KeyFault, PartTask

_NUMERALS = Numerals(letters={letter: letter for letter in "inf∞eE"}, example="15/2 or -inf")


@dataclass(frozen=True, kw_only=True)
class _Ranging(PartTask):
    spoken, needs_optimum, argument = True, True, "along"
    about_original = True
    keys = {"along": either(TITLE, mapping_of(NUMBER))}

    along: str | Amounts = ""

    @abstractmethod
    def line(self, problem: Problem) -> Line: ...

    @property
    def amounts(self) -> Amounts:
        return {self.along: ONE} if isinstance(self.along, str) else self.along

    def check(self, problem: Problem | None) -> None:
        if not self.along or not any(self.amounts.values()):
            raise KeyFault(
                "parts",
                f"'{self.kind}' needs to know what moves. Write it like {{cost-range: x1}} or {{rhs-range: 2}}.",
            )
        if problem:
            self.line(problem)

    def instructions(self, given: Given) -> str:
        line = self.line(given.problem)
        return (
            f"For which values of {line.subject} does the optimal basis stay {'optimal' if line.costs else 'feasible'}?"
        )

    def first(self, given: Given) -> Question:
        line, tableau = self.line(given.problem), settled(given.result)
        board, voice = still(tableau, self.notation, "Range"), Voice(self.notation, tableau)
        step = carried(tableau, moved(given.problem, line.costs, line.rhs, ONE))
        t = "t" if isinstance(self.along, Mapping) else "Δ"
        if step is None:
            terms = []
        elif line.costs:
            after = Voice(self.notation, step)
            pairs = ((tableau.name(j), voice.cost(j), after.cost(j)) for j in tableau.form.real)
            terms = [
                f"{name} has {linear([(a, ''), (b - a, t)])}"
                for name, a, b in pairs
                if isinstance(a, Fraction) and isinstance(b, Fraction) and a != b
            ]
        else:
            values = ((tableau.row_name(i), tableau.rhs(i), step.rhs(i)) for i in tableau.rows)
            terms = [f"{name} = {linear([(a, ''), (b - a, t)])}" for name, a, b in values if a != b]
        rule = (
            f"no {voice.notation.cost_noun} may turn {voice.improving}"
            if line.costs
            else "no basic variable may turn negative"
        )
        if line.rhs and any(column in other_halves(tableau.form) for column in tableau.basis):
            rule += ", but for one that stands for a free variable"
        card = Card(
            "range",
            f"Between which values of {line.subject} does this basis stay {'optimal' if line.costs else 'feasible'}?",
            f"Let it move by {t}, and follow that into the {'cost row' if line.costs else 'right-hand side'}: {rule}.",
            f"After a move of {t}, {listed(terms)}; {rule}."
            if terms
            else "See whether any number of the tableau moves with it at all.",
            replace(board, form=lambda: sheet("value", ENDS), numerals=_NUMERALS),
            "ranges",
        )
        return Range(card, board, line, split=given.former)


class CostRange(_Ranging):
    kind = "cost-range"

    def line(self, problem: Problem) -> Line:
        moves = by_variable(problem, self.amounts)
        costs = tuple(moves.get(j, ZERO) for j in range(len(problem.variables)))
        if isinstance(self.along, str):
            now = problem.objective[min(moves)]
            return Line(costs, None, f"the coefficient of {self.along} (now {number(now)})", now)
        terms = (
            f"{linear([(problem.objective[j], ''), (d, 't')])} for {problem.variables[j]}" for j, d in moves.items()
        )
        return Line(costs, None, f"t, with the coefficients {listed(terms)},", ZERO)


class RhsRange(_Ranging):
    kind = "rhs-range"

    def line(self, problem: Problem) -> Line:
        moves = by_row(problem, self.amounts)
        rhs = tuple(moves.get(i, ZERO) for i in range(len(problem.constraints)))
        if isinstance(self.along, str):
            now = problem.constraints[min(moves)].rhs
            return Line(None, rhs, f"the right-hand side of {problem.row_title(min(moves))} (now {number(now)})", now)
        terms = (
            f"{linear([(problem.constraints[i].rhs, ''), (d, 't')])} for {problem.row_title(i)}"
            for i, d in moves.items()
        )
        return Line(None, rhs, f"t, with the right-hand sides {listed(terms)},", ZERO)
