"""Replaying all the files of a class, on several cores where that pays."""

import os
import signal
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor

from trainer.common.errors import TrainerError
from trainer.grading.scoring.replay import ScoredSubmission, Scorer
from trainer.grading.submissions.file_finder import Source
from trainer.grading.submissions.file_format import Submission

MIN_FILES_FOR_WORKERS = 60
"""Fewer files than this are done before other processes could start."""
_MAX_WORKERS = 4
_FILES_IN_MEMORY = 100

_Content = bytes | Submission | str
"""What a source holds; or, as a string, why it cannot be read."""

_scorer_of_worker: Scorer
"""Set in each worker process when it starts."""


def replay_all(scorer: Scorer, sources: Sequence[Source]) -> Iterator[ScoredSubmission | str]:
    """For each source in turn, its replay, or the reason why it is rejected."""
    workers = min(os.cpu_count() or 1, _MAX_WORKERS)
    if len(sources) < MIN_FILES_FOR_WORKERS or workers == 1:
        yield from replay_here(scorer, sources)
        return
    with ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(scorer,)) as pool:
        for start in range(0, len(sources), _FILES_IN_MEMORY):
            contents = (_read(source) for source in sources[start : start + _FILES_IN_MEMORY])
            yield from pool.map(_replay_in_worker, contents, chunksize=5)


def replay_here(scorer: Scorer, sources: Sequence[Source]) -> Iterator[ScoredSubmission | str]:
    """Gives what `replay_all` gives, but starts no other process."""
    return (_replay(scorer, _read(source)) for source in sources)


def _read(source: Source) -> _Content:
    try:
        return source.read()
    except TrainerError as error:
        return str(error)


def _replay(scorer: Scorer, content: _Content) -> ScoredSubmission | str:
    if isinstance(content, str):
        return content
    return scorer(content)


def _start_worker(scorer: Scorer) -> None:
    global _scorer_of_worker
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the main process to handle.
    _scorer_of_worker = scorer


def _replay_in_worker(content: _Content) -> ScoredSubmission | str:
    return _replay(_scorer_of_worker, content)
