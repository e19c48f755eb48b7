"""Nobody waits for a classmate. The slow request here ends only once the quick one has had its answer."""

import os
import threading

import pytest

from trainer.common.errors import TrainerError
from trainer.common.findings import Fault
from trainer.maths.engine.work_budget import Budget
from trainer.server.workers import Interrupted, Worker


class Requests:
    def __init__(self):
        self.answered = threading.Event()

    def waiting(self):
        return self.answered.wait(30)

    def reckoning(self):
        budget = Budget(10**8)
        while not self.answered.is_set():
            budget.spend(10)
        return True

    def quick(self):
        self.answered.set()
        return os.getpid()

    def faulty(self):
        raise Fault(3, "Mend it.")

    def dying(self):
        os._exit(1)


def test_a_slow_request_holds_up_no_other_and_a_dead_worker_is_replaced():
    worker = Worker(Requests, background=False)
    try:
        slow = [worker.submit(Requests.waiting), worker.submit(Requests.reckoning)]
        first = worker.run(Requests.quick)
        assert [each.result() for each in slow] == [True, True]
        assert first != os.getpid()
        with pytest.raises(TrainerError, match="Mend it"):
            worker.run(Requests.faulty)
        with pytest.raises(Interrupted):
            worker.run(Requests.dying)
        assert worker.run(Requests.quick) != first
    finally:
        worker.stop()
