"""`serve` as a process, and `join`."""

import random
import shutil
import signal
import sqlite3
import subprocess
import threading
from contextlib import closing, suppress
from pathlib import Path

import pytest

from tests.server.serving import Browser, free_port, give, links_in, server_process
from tests.support import CORNER, generated, write_pack
from tests.tui.conftest import Student
from trainer import TrainerError
from trainer.backend.remote import Connection
from trainer.frontends.tui.app import TrainerApp
from trainer.view.exercise import Place
from trainer.view.wire import backend_over

WEEK = Place("week", "corner")


def test_join_speaks_the_protocol_of_play_and_remembers_the_class(served, cli):
    lines = ["x3", "nonsense", "hint", "x2", "x4", "optimal"]
    joined = cli("join", served.serve().links["ab12"], "week", "corner", "--json", lines=lines)
    assert joined.records == cli("play", "week.yaml", "corner", "--json", lines=lines).records
    assert "Resumed, with 1 mistake and 1 hint" in cli("join", "week", "corner", "--plain").out


def test_the_dialogue_asks_before_it_starts_the_clock(served, cli):
    link = served.serve(exam={"minutes": 50}).links["ab12"]
    assert "has not been started" in cli("join", link, "exam", "--plain", lines=["x2"]).out
    assert served.backend().contents("exam").gate == "ready"
    assert "(50 min left)" in cli("join", link, "exam", "--plain", lines=["start"]).out


@pytest.mark.parametrize(("words", "said"), [([], "Give the link"), (["http://127.0.0.1/x"], "not a student's link")])
def test_join_without_a_link(cli, words, said):
    run = cli("join", *words, "--json")
    assert run.status == 2
    assert said in run.err


async def test_the_app_says_that_the_connection_is_lost_and_then_goes_on(served):
    backend = served.serve(exam={"minutes": 50}).backend()
    async with TrainerApp(backend, None, Place("exam")).run_test(size=(80, 24), notifications=True) as pilot:
        student = Student(pilot)
        await student.press("enter enter y enter right right enter")
        assert "x2 enters" in student.screen
        assert "min left" in student.screen
        served.stop()
        await student.press("down down enter")
        assert "connection to the server" in student.screen
        served.start()
        await student.press("enter o")
    assert backend.view(Place("exam", "corner")).summary.score == 10


def test_nothing_acknowledged_is_lost_when_it_is_killed_under_load(tmp_path):
    Path("roster.csv").write_text("id\n" + "".join(f"s{n}\n" for n in range(6)))
    arguments = (write_pack(CORNER, id="week"), "--roster", "roster.csv")
    port = free_port()
    heard = {}
    enough = threading.Semaphore(0)

    def work(student, link):
        with closing(Connection(link)) as connection, suppress(TrainerError):
            backend = backend_over(connection)
            view = backend.view(WEEK)
            for answer in ["x2", "undo"] * 100:
                view = backend.send(WEEK, view.turn, answer)
                heard[student] = view.turn
                enough.release()

    with server_process(tmp_path, *arguments, port=port) as process:
        threads = [threading.Thread(target=work, args=each) for each in links_in("data").items()]
        for thread in threads:
            thread.start()
        assert all(enough.acquire(timeout=60) for _ in range(60))
        process.kill()
    for thread in threads:
        thread.join()
    with server_process(tmp_path, *arguments, port=port):
        for student, turn in heard.items():
            with closing(Connection(links_in("data")[student])) as connection:
                saved = backend_over(connection).view(WEEK).turn
            assert int(saved.rpartition("/")[2]) - int(turn.rpartition("/")[2]) in (0, 1)
    secrets = [*links_in("data").values(), Path("data/instructor-link.txt").read_text()]
    assert not any(link.strip().rpartition("/")[2] in Path("log").read_text() for link in secrets)
    with closing(sqlite3.connect("data/class.sqlite3")) as database:
        assert database.execute("PRAGMA user_version").fetchone() == (3,)


def test_an_answer_that_would_hold_up_the_class_is_stopped(served):
    from trainer.server.served_backend import ServedBackend

    write_pack(
        {**CORNER, "maximize": "+".join(f"x{j}" for j in range(1, 31)), "parts": ["formulate"]},
        name="week.yaml",
        id="week",
    )
    classroom = served.serve().classroom
    dice = random.Random(1)
    backend = ServedBackend(classroom.snapshot, classroom.snapshot.seats.by_key["ab12"], classroom.now())
    rows = ("+".join(f"{dice.randint(-9, 9)}h{j}" for j in range(1, 21)) + "<=x1" for _ in range(40))
    line = f"max {'+'.join(f'x{j}' for j in range(1, 31))}; {';'.join(rows)}"
    assert "limit of 1,000,000 steps" in backend.send(WEEK, backend.view(WEEK).turn, line).page.note.text
    assert not backend.view(WEEK).begun


@pytest.mark.skipif(not shutil.which("openssl"), reason="openssl makes the certificate")
def test_it_takes_a_certificate(tmp_path, cli, monkeypatch):
    make = (
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem "
        "-subj /CN=class"
    )
    subprocess.run([*make.split(), "-addext", "subjectAltName=IP:127.0.0.1"], check=True, capture_output=True)
    Path("roster.csv").write_text("id\nab12\n")
    with server_process(
        tmp_path, write_pack(CORNER), "--roster", "roster.csv", "--cert", "cert.pem", "--key", "key.pem"
    ):
        link = links_in("data")["ab12"]
        assert link.startswith("https://127.0.0.1:")
        assert "cannot be trusted" in cli("join", link, "--json").err
        monkeypatch.setenv("SSL_CERT_FILE", "cert.pem")
        assert cli("join", link, "--json").records[0]["ask"] == "enter"


@pytest.mark.parametrize(
    ("folder", "listed", "warned"),
    [("restored", [], True), ("restored", ["restored"], False), ("course-data", [], False)],
)
def test_a_folder_that_grade_would_not_find_is_named(served, cli, monkeypatch, folder, listed, warned):
    monkeypatch.setattr("trainer.server.run_server.run", lambda *arguments: None)
    served.write(week={"submissions": listed}, exam={"submissions": listed})
    assert ("list it under 'submissions'" in cli("serve", "course.yaml", "--data", folder).err) == warned


def test_a_folder_that_grade_would_add_is_named(served, cli, monkeypatch):
    monkeypatch.setattr("trainer.server.run_server.run", lambda *arguments: None)
    served.serve(week={"submissions": "real"}, exam={"submissions": "real"}).stop()
    assert "also counts the work in course-data" in cli("serve", "course.yaml", "--data", "real").err


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGINT])
def test_a_stop_leaves_everything_in_the_one_file(tmp_path, cli, stop):
    """With a problem that is large enough to be made in another process, and with the class's page in a third."""
    Path("roster.csv").write_text("id\nab12\n")
    pack = write_pack(CORNER, generated(variables=5, constraints=5), id="week", format=2)
    with server_process(tmp_path, pack, "--roster", "roster.csv") as process:
        with closing(Connection(links_in("data")["ab12"])) as connection:
            assert give(backend_over(connection), Place("week", "own"), "hint").hints == 1
        assert "0/20" in Browser(Path("data/instructor-link.txt").read_text().strip()).first.words
        with closing(sqlite3.connect("data/class.sqlite3")) as reader:
            reader.execute("SELECT * FROM seats").fetchall()
            process.send_signal(stop)
            assert process.wait() == 0
            Path("copy").mkdir()
            shutil.copy("data/class.sqlite3", "copy")
    assert [record["reason"] for record in cli("grade", pack, "copy", "--json").records] == [None]
    assert "Traceback" not in Path("log").read_text()
