"""A class's files, replayed on every core."""

import os
import signal
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor

from trainer.common.errors import TrainerError
from trainer.grading.scoring.replay import Marker, Replayed
from trainer.grading.submissions.file_finder import Source
from trainer.grading.submissions.file_format import Submission

FEW = 60
"""Fewer files than this are done before other processes could start."""
_BATCH = 100
_markers: list[Marker] = []


def replay_all(marker: Marker, sources: Sequence[Source]) -> Iterator[Replayed | str]:
    """For each, its marks or why it is rejected."""
    cores = min(os.cpu_count() or 1, 4)
    if len(sources) < FEW or cores == 1:
        yield from replay_here(marker, sources)
        return
    with ProcessPoolExecutor(cores, initializer=_prepare, initargs=(marker,)) as pool:
        for start in range(0, len(sources), _BATCH):  # So that only a batch is in memory.
            yield from pool.map(_in_worker, map(_read, sources[start : start + _BATCH]), chunksize=5)


def replay_here(marker: Marker, sources: Sequence[Source]) -> Iterator[Replayed | str]:
    return (_marked(marker, _read(source)) for source in sources)


def _read(source: Source) -> bytes | Submission | str:
    try:
        return source.read()
    except TrainerError as error:
        return str(error)


def _marked(marker: Marker, data: bytes | Submission | str) -> Replayed | str:
    return data if isinstance(data, str) else marker(data)


def _prepare(marker: Marker) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    _markers.append(marker)


def _in_worker(data: bytes | Submission | str) -> Replayed | str:
    return _marked(_markers[0], data)
