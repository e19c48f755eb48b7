"""Generated problems, each made once."""

from functools import lru_cache

from trainer.engine.problem import Problem
from trainer.generation.order import Order
from trainer.generation.search import Start
from trainer.server.helpers import Helpers
from trainer.tutor.terms import Dealer, Generator

_REMEMBERED = 20_000
_SMALL = 16
"""A problem with no more coefficients than this takes a few milliseconds, and should not queue behind large ones."""


@lru_cache(maxsize=_REMEMBERED)
def deal_here(generator: Generator, order: Order, start: Start, seed: tuple[str, ...]) -> Problem:
    return generator(order, start, seed)


def dealer_with(helpers: Helpers) -> Dealer:
    @lru_cache(maxsize=_REMEMBERED)
    def deal(generator: Generator, order: Order, start: Start, seed: tuple[str, ...]) -> Problem:
        if order.variables * order.constraints <= _SMALL:
            return generator(order, start, seed)
        return helpers.run(generator, order, start, seed)

    return deal
