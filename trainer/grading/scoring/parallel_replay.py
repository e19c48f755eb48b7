"""Replaying all the files of a class, on several cores where that pays."""

import os
import signal
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor

from trainer.common.errors import TrainerError
from trainer.grading.scoring.replay import Marker, Replayed
from trainer.grading.submissions.file_finder import Source
from trainer.grading.submissions.file_format import Submission

MIN_FILES_FOR_WORKERS = 60
"""Fewer files than this are done before other processes could start."""
_MAX_WORKERS = 4
_FILES_IN_MEMORY = 100

_Content = bytes | Submission | str
"""What a source holds; or, as a string, why it cannot be read."""

_marker_of_worker: Marker
"""Set in each worker process when it starts."""


def replay_all(marker: Marker, sources: Sequence[Source]) -> Iterator[Replayed | str]:
    """For each source in turn, its replay, or the reason why it is rejected."""
    workers = min(os.cpu_count() or 1, _MAX_WORKERS)
    if len(sources) < MIN_FILES_FOR_WORKERS or workers == 1:
        yield from replay_here(marker, sources)
        return
    with ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(marker,)) as pool:
        for start in range(0, len(sources), _FILES_IN_MEMORY):
            contents = (_read(source) for source in sources[start : start + _FILES_IN_MEMORY])
            yield from pool.map(_replay_in_worker, contents, chunksize=5)


def replay_here(marker: Marker, sources: Sequence[Source]) -> Iterator[Replayed | str]:
    """Gives what `replay_all` gives, but starts no other process."""
    return (_replay(marker, _read(source)) for source in sources)


def _read(source: Source) -> _Content:
    try:
        return source.read()
    except TrainerError as error:
        return str(error)


def _replay(marker: Marker, content: _Content) -> Replayed | str:
    if isinstance(content, str):
        return content
    return marker(content)


def _start_worker(marker: Marker) -> None:
    global _marker_of_worker
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is for the main process to handle.
    _marker_of_worker = marker


def _replay_in_worker(content: _Content) -> Replayed | str:
    return _replay(_marker_of_worker, content)
