"""Generates the students' problems and caches them, so that each is made once."""

from functools import lru_cache

from trainer.maths.engine.problem import Problem
from trainer.maths.generation.format1_search.search import Start
from trainer.maths.generation.requirements import Order
from trainer.server.workers import MakeWorker, Worker
from trainer.teaching.tutor.settings import ProblemGenerator

_MOST_COEFFICIENTS_OF_A_SMALL_PROBLEM = 16
"""A small problem takes a few milliseconds to make, and should not queue behind large ones."""


class ProblemMaker:
    def __init__(self, make_worker: MakeWorker | None = None) -> None:
        """Given `make_worker`, it makes large problems in a process of their own, at a low priority."""
        self._worker: Worker[ProblemMaker] | None = None
        if make_worker:
            self._worker = make_worker(ProblemMaker, background=True)
        self.problem = lru_cache(maxsize=20_000)(self.generate)
        """`generate`, with a cache."""

    def generate(self, generator: ProblemGenerator, order: Order, start: Start, seed: tuple[str, ...]) -> Problem:
        if self._worker and order.variables * order.constraints > _MOST_COEFFICIENTS_OF_A_SMALL_PROBLEM:
            return self._worker.run(ProblemMaker.generate, generator, order, start, seed)
        return generator(order, start, seed)

    def close(self) -> None:
        if self._worker:
            self._worker.stop()
