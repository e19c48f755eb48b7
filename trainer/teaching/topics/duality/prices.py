"""Shadow prices: reading them, and saying what they mean."""

from dataclasses import replace

from trainer.common.text import linear, listed, number
from trainer.maths.engine.duality import Flaw, flaw, price_sign
from trainer.maths.engine.problem import Problem, Vector, dot
from trainer.maths.engine.result import Result
from trainer.maths.engine.sensitivity import settled
from trainer.maths.engine.tableau import Tableau
from trainer.maths.problem_text.formatting import SIGNS
from trainer.teaching.tableau.board import still
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.open_ended import done, numbers, sheet
from trainer.teaching.tutor.question import Feedback, Question, wrong
from trainer.teaching.tutor.task import Given, KeyFault, PartTask


class ShadowPrices(PartTask):
    kind, spoken, needs_optimum = "shadow-prices", True, True
    about_original = True

    def check(self, problem: Problem | None) -> None:
        if problem and not problem.constraints:
            raise KeyFault("parts", "'shadow-prices' needs a problem with a row. Add one.")

    def instructions(self, given: Given) -> str:
        return "From the optimal tableau, give the shadow price of each row, and say what it means."

    def first(self, given: Given) -> Question:
        problem, tableau = given.problem, settled(given.result)
        board, titles = (
            still(tableau, self.notation, "Shadow prices"),
            list(map(problem.row_title, range(len(problem.constraints)))),
        )

        def weigh(prices: Vector) -> Feedback:
            return judged(problem, tableau.place, prices) or done(meaning(tableau, prices), board)

        form = tableau.form
        slacks = [
            (i, form.slack_of(form.origins.index(i)))
            for i, row in enumerate(problem.constraints)
            if row.relation != "="
        ]
        owners = listed(f"{form.names[j]} belongs to {titles[i]}" for i, j in slacks if j is not None)
        equations = " For an equation, use this: at the prices, each basic variable's column is worth just its cost."
        card = Card(
            "shadow-prices",
            "For each row, "
            f"how much does the {problem.sense[:3]}imum change with each unit more on its right-hand side?",
            "A row's price has the size of the cost under its slack. Its sign says whether the optimum rises or falls.",
            (f"Of the slacks, {owners}." * bool(slacks) + equations * (len(slacks) < len(titles))).strip(),
            replace(board, form=lambda: sheet("price", titles)),
            "prices",
        )
        return numbers(card, titles, Result("optimal", tableau).duals or (), weigh)


def judged(problem: Problem, point: Vector, prices: Vector) -> Feedback | None:
    """Why these prices do not prove this feasible point optimal, if they do not."""
    if (found := flaw(problem, point, prices)) is None:
        return None
    if not flaw(problem, point, tuple(-price for price in prices)):
        return wrong(
            "price-sign",
            "Every sign is turned round. "
            f"A price is what the {problem.sense[:3]}imum gains as the right-hand side rises.",
        )
    return wrong(
        {"sign": "price-sign", "slack": "price-of-slack-row", "column": "price-unbalanced"}[found.kind],
        _told(problem, point, found),
    )


def _told(problem: Problem, point: Vector, found: Flaw) -> str:
    amount = number(found.amount)
    if found.kind == "column":
        name, cost, bound = problem.variables[found.index], problem.objective[found.index], problem.bounds[found.index]
        worth = f"At these prices a unit of {name} is worth {amount}, and its coefficient is {number(cost)}."
        if point[found.index] not in (bound.lower, bound.upper):
            return (
                "They do not balance. "
                f"{worth} As {name} = {number(point[found.index])} can move both ways, the two must be equal."
            )
        return f"They prove nothing. {worth} So it would pay to move {name} off {number(point[found.index])}."
    row, title = problem.constraints[found.index], problem.row_title(found.index)
    if found.kind == "slack":
        left = number(dot(row.coefficients, point))
        return (
            f"Not {amount} for {title}. "
            f"That row has room, {left} against {number(row.rhs)}, so moving it a little changes nothing."
        )
    sign = "negative" if price_sign(problem, row.relation) > 0 else "positive"
    effect = "allows more" if row.relation == "<=" else "demands more"
    return (
        f"Not {amount} for {title}. Raising a {SIGNS[row.relation]} row {effect}, "
        f"so in a {problem.sense[:3]}imum its price is never {sign}."
    )


def meaning(tableau: Tableau, prices: Vector) -> str:
    problem = tableau.form.problem
    best, named = f"{problem.sense[:3]}imum", [(problem.row_title(i), price) for i, price in enumerate(prices)]
    if len(tableau.basis) < len(tableau.form.rows) or not all(map(tableau.rhs, tableau.rows)):
        total = linear((price, f"(change in {title})") for title, price in named)
        side = "at most" if problem.sense == "maximize" else "at least"
        return (
            "Those are valid prices. The optimum is degenerate, so others may be too, and they give a bound: "
            f"the {best} changes by {side} {total}."
        )
    effects = [
        f"one more for {title} {'raises' if price > 0 else 'lowers'} it by {number(abs(price))}"
        for title, price in named
        if price
    ]
    idle = [title for title, price in named if not price]
    text = (
        f"While this basis holds, the {best} moves at these rates: {listed(effects)}."
        if effects
        else f"No row holds the {best} back."
    )
    return text + f" More for {listed(idle, 'or')} changes nothing." * bool(idle and effects)
