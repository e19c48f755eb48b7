"""Generated problems, each made once."""

from functools import lru_cache

from trainer.maths.engine.problem import Problem
from trainer.maths.generation.format1_search.search import Start
from trainer.maths.generation.requirements import Order
from trainer.server.workers import MakeWorker, Worker
from trainer.teaching.tutor.settings import Generator

_SMALL = 16
"""A problem with no more coefficients than this takes a few milliseconds, and should not queue behind large ones."""


class ProblemMaker:
    def __init__(self, make_worker: MakeWorker | None = None) -> None:
        """With a worker, large problems are made there."""
        self._worker: Worker[ProblemMaker] | None = make_worker(ProblemMaker, background=True) if make_worker else None
        self.problem = lru_cache(maxsize=20_000)(self.generate)

    def generate(self, generator: Generator, order: Order, start: Start, seed: tuple[str, ...]) -> Problem:
        if self._worker and order.variables * order.constraints > _SMALL:
            return self._worker.run(ProblemMaker.generate, generator, order, start, seed)
        return generator(order, start, seed)

    def close(self) -> None:
        if self._worker:
            self._worker.stop()
