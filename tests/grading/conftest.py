from pathlib import Path

import pytest

from tests.support import solution
from trainer import load_pack


@pytest.fixture
def hand_in(cli):
    """Plays a pack as a student, with `slips` before each worked solution, and submits it."""

    def play_and_submit(pack, student, slips=(), to=None):
        for exercise in load_pack(pack, student=student).exercises:
            lines = [*slips, *solution(exercise)]
            cli("play", pack, exercise.id, "--json", "--student", student, lines=lines)
        path = Path(to or f"in/{student}.json")
        assert cli("submit", pack, "-o", path).status == 0
        return path

    return play_and_submit
