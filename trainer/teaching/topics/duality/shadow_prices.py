"""The student reads the shadow prices off the optimal tableau, and is told what they mean."""

from dataclasses import replace

from trainer.common.text import linear, listed, number
from trainer.maths.engine.duality import Flaw, find_flaw, price_sign
from trainer.maths.engine.problem import Problem, Vector, dot
from trainer.maths.engine.result import Result
from trainer.maths.engine.sensitivity import tableau_without_m
from trainer.maths.engine.standard_form import StandardForm
from trainer.maths.engine.tableau import Tableau
from trainer.teaching.tableau.board import static_board
from trainer.teaching.tableau.ending import optimum_noun
from trainer.teaching.topics.duality import sentences
from trainer.teaching.tutor.card_question import Card
from trainer.teaching.tutor.feedback import Feedback, wrong
from trainer.teaching.tutor.given import Given
from trainer.teaching.tutor.notation import sign_word
from trainer.teaching.tutor.open_ended import OpenNumbers, answer_table
from trainer.teaching.tutor.question import Question, right_and_done
from trainer.teaching.tutor.task import KeyFault, Needs, Task


class ShadowPrices(Task):
    kind = "shadow-prices"
    needs = Needs.OPTIMUM
    uses_notation = True
    about_original = True

    def check(self, problem: Problem | None) -> None:
        if problem and not problem.constraints:
            raise KeyFault("parts", sentences.NEEDS_A_ROW.format(kind=self.kind))

    def instructions(self, given: Given) -> str:
        return sentences.PRICES_INSTRUCTIONS

    def first_question(self, given: Given) -> Question:
        problem = given.problem
        tableau = tableau_without_m(given.result)
        board = static_board(tableau, self.notation, sentences.PRICES_HEADING)
        titles = [problem.row_title(i) for i in range(len(problem.constraints))]

        def judge(prices: Vector) -> Feedback:
            if fault := fault_in_prices(problem, tableau.coordinates, prices):
                return fault
            return right_and_done(_meaning(tableau, prices), board)

        card = Card(
            ask="shadow-prices",
            prompt=sentences.GIVE_PRICES.format(optimum=optimum_noun(problem)),
            first_hint=sentences.HOW_TO_READ_PRICES,
            second_hint=_where_to_look(tableau.form),
            scene=replace(board, answer_grid=lambda: answer_table("price", titles)),
            skill="prices",
        )
        return OpenNumbers(
            card, labels=titles, right_answer=Result("optimal", tableau).duals or (), judge_numbers=judge
        )


def _where_to_look(form: StandardForm) -> str:
    rows = form.problem.constraints
    slacks = []
    for i, row in enumerate(rows):
        slack = None if row.relation == "=" else form.slack_of(form.origins.index(i))
        if slack is not None:
            slacks.append(sentences.SLACK_OF_ROW.format(slack=form.names[slack], row=form.problem.row_title(i)))
    hints = []
    if slacks:
        hints.append(sentences.WHOSE_SLACKS.format(slacks=listed(slacks)))
    if any(row.relation == "=" for row in rows):
        hints.append(sentences.PRICE_OF_EQUATION)
    return " ".join(hints)


def fault_in_prices(problem: Problem, point: Vector, prices: Vector) -> Feedback | None:
    """Why these prices do not prove this feasible point optimal; `None` if they do."""
    found = find_flaw(problem, point, prices)
    if found is None:
        return None
    if not find_flaw(problem, point, tuple(-price for price in prices)):
        return wrong("price-sign", sentences.PRICES_NEGATED.format(optimum=optimum_noun(problem)))
    if found.kind == "column":
        return wrong("price-unbalanced", _why_column_fails(problem, point, found))

    row = problem.constraints[found.index]
    title = problem.row_title(found.index)
    price = number(found.amount)
    if found.kind == "slack":
        left = number(dot(row.coefficients, point))
        text = sentences.ROW_HAS_ROOM.format(price=price, row=title, left=left, rhs=number(row.rhs))
        return wrong("price-of-slack-row", text)
    text = sentences.PRICE_OF_WRONG_SIGN[row.relation].format(
        price=price, row=title, optimum=optimum_noun(problem), sign=sign_word(-price_sign(problem, row.relation))
    )
    return wrong("price-sign", text)


def _why_column_fails(problem: Problem, point: Vector, found: Flaw) -> str:
    j = found.index
    at_a_bound = point[j] in (problem.bounds[j].lower, problem.bounds[j].upper)
    sentence = sentences.COLUMN_WOULD_PAY if at_a_bound else sentences.COLUMN_UNBALANCED
    return sentence.format(
        variable=problem.variables[j],
        worth=number(found.amount),
        cost=number(problem.objective[j]),
        value=number(point[j]),
    )


def _meaning(tableau: Tableau, prices: Vector) -> str:
    problem = tableau.form.problem
    priced_rows = [(problem.row_title(i), price) for i, price in enumerate(prices)]
    row_dropped = len(tableau.basis) < len(tableau.form.rows)
    if row_dropped or any(tableau.rhs(row) == 0 for row in tableau.rows):
        total = linear((price, sentences.CHANGE_IN_ROW.format(row=title)) for title, price in priced_rows)
        return sentences.DEGENERATE_PRICES[problem.sense].format(total=total)

    effects = []
    for title, price in priced_rows:
        if price:
            sentence = sentences.ROW_RAISES if price > 0 else sentences.ROW_LOWERS
            effects.append(sentence.format(row=title, amount=number(abs(price))))
    if not effects:
        return sentences.NO_ROW_BINDS.format(optimum=optimum_noun(problem))
    text = sentences.RATES.format(optimum=optimum_noun(problem), effects=listed(effects))
    if free_rows := [title for title, price in priced_rows if not price]:
        return f"{text} {sentences.ROWS_CHANGE_NOTHING.format(rows=listed(free_rows, 'or'))}"
    return text
