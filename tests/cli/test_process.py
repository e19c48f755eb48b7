"""What only a real process shows."""

import json
import os
import pty
import select
import signal
import subprocess
import sys
import threading
from contextlib import suppress

import pytest

from trainer import __version__

COMMAND = [sys.executable, "-m", "trainer"]
PLAY = [*COMMAND, "play", "first-pivots", "corner", "--json"]
PIPES = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}


def test_version_and_help_load_neither_the_engine_nor_the_app():
    run = subprocess.run([sys.executable, "-X", "importtime", "-m", "trainer", "--help"], **PIPES)
    assert "play" in run.stdout and "trainer.cli" in run.stderr
    assert "trainer.maths.engine" not in run.stderr and "textual" not in run.stderr
    assert subprocess.run([*COMMAND, "--version"], **PIPES).stdout == f"simplex-trainer {__version__}\n"


@pytest.mark.parametrize("verdicts", [1, 4, 13])
def test_kill_9_in_mid_stream_loses_no_answer_whose_verdict_was_shown(verdicts, store):
    lines = ["x3", "x2", "x5", "undo"] * 100
    with subprocess.Popen(PLAY, **PIPES) as process:
        process.stdin.write("\n".join(lines))
        process.stdin.flush()
        shown = [process.stdout.readline() for _ in range(verdicts + 1)]
        process.kill()
        shown += process.stdout.readlines()
    saved = [answer for (answer,) in store.database.run("SELECT answer FROM answers ORDER BY id")]
    assert len(saved) >= len(shown) - 1 and saved == lines[: len(saved)]
    assert json.loads(subprocess.run(PLAY, **PIPES).stdout)["mistakes"] >= json.loads(shown[verdicts])["mistakes"] > 0


def test_two_processes_at_once_keep_one_whole_attempt(store):
    outputs = []

    def play():
        outputs.append(subprocess.run(PLAY, input="x2\nundo\n" * 30, capture_output=True, text=True))

    threads = [threading.Thread(target=play) for _ in range(2)]
    for step in (threading.Thread.start, threading.Thread.join):
        for thread in threads:
            step(thread)
    saved = [answer for (answer,) in store.database.run("SELECT answer FROM answers ORDER BY id")]
    assert [(run.returncode, run.stderr) for run in outputs] == [(0, "")] * 2
    assert store.database.run("SELECT count(*) FROM attempts") == [(1,)]
    assert saved and saved == (["x2", "undo"] * 60)[: len(saved)]


def test_ctrl_c_leaves_no_traceback():
    with subprocess.Popen(PLAY, **PIPES, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
        process.stdout.readline()
        process.send_signal(signal.SIGINT)
        assert process.stderr.read().strip() == "Aborted!"


@pytest.mark.parametrize("arguments", [["solve", "cycling"], ["solve", "cycling", "--json"], ["list"]])
def test_a_closed_pipe_leaves_no_traceback(arguments):
    with subprocess.Popen([*COMMAND, *arguments], **PIPES) as process:
        process.stdout.close()
        assert process.stderr.read() == ""


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_a_console_that_is_not_utf_8(encoding):
    environment = {**os.environ, "PYTHONIOENCODING": encoding}
    run = subprocess.run([*COMMAND, "solve", "first-pivots", "one-step"], capture_output=True, env=environment)
    assert run.returncode == 0 and b"x1 + x2 <= 4" in run.stdout and b"?" not in run.stdout


def test_a_burst_of_keys_in_a_real_terminal(store):
    screen, child = pty.openpty()
    command = [*COMMAND, "play", "arithmetic", "ratios"]
    with subprocess.Popen(command, stdin=child, stdout=child, stderr=child) as process:
        os.close(child)
        seen = b""
        while b"enters" not in seen:
            seen += os.read(screen, 1 << 16)
        os.write(screen, b"\x1b[C\r5\r-\r3\rq")
        with suppress(OSError):
            while select.select([screen], [], [], 60)[0] and os.read(screen, 1 << 16):
                pass
        process.kill()
    os.close(screen)
    assert store.database.run("SELECT answer FROM answers ORDER BY id") == [("x1",), ("5 none 3",)]


def test_redirected_output_is_utf_8_whatever_the_code_page():
    environment = {**os.environ, "LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    environment.pop("PYTHONIOENCODING", None)
    run = subprocess.run([*COMMAND, "solve", "first-pivots", "one-step"], capture_output=True, env=environment)
    assert "x1 + x2 ≤ 4" in run.stdout.decode()
