import pickle
import threading
from concurrent.futures import Future
from datetime import datetime, timedelta, timezone
from pathlib import Path

import pytest
import uvicorn
import yaml

from tests.server.serving import Browser, links_in
from tests.support import CORNER, generated, write_pack
from trainer import TrainerError
from trainer.backend.remote import Connection
from trainer.server.classroom import Classroom
from trainer.server.course_snapshot import CoursePaths
from trainer.server.listen_options import ListenOptions
from trainer.server.request_guards import BoundedProtocol
from trainer.server.routes import build_application
from trainer.view.wire import backend_over


def through_pickle(value):
    return pickle.loads(pickle.dumps(value))


class SameProcess:
    """In place of a worker, which takes a second to start. What goes in and what comes out is pickled all the same."""

    def __init__(self, make_service, background):
        self.service = make_service()

    def submit(self, method, *arguments):
        future = Future()
        try:
            result = method(self.service, *through_pickle(arguments))
            future.set_result(through_pickle(result))
        except TrainerError as error:
            future.set_exception(error)
        return future

    def run(self, method, *arguments):
        return self.submit(method, *arguments).result()

    def stop(self):
        if hasattr(self.service, "close"):
            self.service.close()


def classroom(course="course.yaml", folder="course-data", warn=print, **options):
    return Classroom(CoursePaths(Path(course)), Path(folder), warn, make_worker=SameProcess, **options)


class ServedClass:
    """A server in a thread, with a clock that the test moves."""

    def __init__(self):
        self.time = datetime(2027, 1, 15, 9, tzinfo=timezone.utc)
        self.warnings = []
        self.port = 0
        self._connections = []
        self.server = None
        Path("roster.csv").write_text('id,name\nab12,Student A\ncd34,"<b>Student B</b>"\n')
        write_pack(CORNER, name="week.yaml", id="week", title="Week <i>1</i>")
        write_pack({**CORNER, "arithmetic": []}, generated(), name="exam.yaml", id="exam", mode="exam", format=2)

    def at(self, minutes):
        """The time that many minutes from now, for a course file."""
        return (self.time + timedelta(minutes=minutes)).isoformat()

    def wait(self, minutes):
        self.time += timedelta(minutes=minutes)

    def write(self, exam=None, week=None, **keys):
        """Write the course file. `exam` and `week` hold further keys of the two assignments."""
        assignments = [{"pack": "week.yaml", **(week or {})}, {"pack": "exam.yaml", **(exam or {})}]
        Path("course.yaml").write_text(
            yaml.safe_dump({"kind": "course", "roster": "roster.csv", "assignments": assignments, **keys})
        )

    def serve(self, **keys):
        self.write(**keys)
        return self.start()

    def start(self):
        self.classroom = classroom(warn=self.warnings.append, now=lambda: self.time)
        self.listener = ListenOptions("127.0.0.1", self.port).listen()
        self.port = self.listener.getsockname()[1]
        self.classroom.publish_links(f"http://127.0.0.1:{self.port}")
        self.server = uvicorn.Server(
            uvicorn.Config(
                build_application(self.classroom), log_config=None, http=BoundedProtocol, lifespan="off", ws="none"
            )
        )
        self.thread = threading.Thread(target=self.server.run, args=([self.listener],))
        self.thread.start()
        return self

    def stop(self):
        if self.server:
            for connection in self._connections:
                connection.close()
            self.server.should_exit = True
            self.thread.join()
            self.listener.close()  # An older uvicorn leaves it open, if it is stopped while it starts.
            self.classroom.close()
            self.server = None

    @property
    def links(self):
        return links_in("course-data")

    def backend(self, student="ab12"):
        self._connections.append(Connection(self.links[student]))
        return backend_over(self._connections[-1])

    def browser(self, student="ab12"):
        return Browser(self.links[student])

    def instructor(self, student="ab12", pack="exam"):
        browser = Browser(Path("course-data/instructor-link.txt").read_text().strip())
        browser.get("/class/student", student=student, pack=pack)
        return browser


@pytest.fixture
def served():
    served_class = ServedClass()
    yield served_class
    served_class.stop()
