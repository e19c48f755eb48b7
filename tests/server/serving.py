"""A class's server on loopback, and browsers that visit it."""

import csv
import html
import http.client
import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlencode, urlsplit

COMMAND = [sys.executable, "-m", "trainer"]


def links_in(folder):
    with Path(folder, "links.csv").open(encoding="utf-8-sig") as file:
        return {row["student"]: row["link"] for row in csv.DictReader(file)}


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextmanager
def server_process(folder, *arguments, port=0):
    """The real command, until the block ends. What it prints goes to `log`."""
    links = Path(folder, "data/links.csv")
    links.unlink(missing_ok=True)
    command = [*COMMAND, "serve", *arguments, "--data", "data", "--port", str(port)]
    with Path(folder, "log").open("a") as log, subprocess.Popen(command, cwd=folder, stdout=log, stderr=log) as process:
        try:
            while not links.exists():
                assert process.poll() is None, Path(folder, "log").read_text()
                time.sleep(0.05)
            yield process
        finally:
            process.kill()


@dataclass
class Reply:
    status: int
    headers: object
    data: bytes

    @property
    def text(self):
        return self.data.decode()

    @property
    def words(self):
        """The text of the page, without its tags."""
        return " ".join(html.unescape(re.sub("<[^>]*>", " ", self.text)).split())


class Browser:
    """A browser without scripts."""

    def __init__(self, link):
        self.host = urlsplit(link).netloc
        self.cookie = ""
        self.seal = ""
        self.first = self.get(urlsplit(link).path)

    def ask(self, method, path, body=None, **headers):
        connection = http.client.HTTPConnection(self.host, timeout=60)
        connection.request(method, path, body, {"Cookie": self.cookie, **headers})
        response = connection.getresponse()
        reply = Reply(response.status, response.headers, response.read())
        connection.close()
        self.cookie = reply.headers.get("Set-Cookie", self.cookie).partition(";")[0]
        if found := re.search(rb'name="seal" value="(\w+)"', reply.data):
            self.seal = found[1].decode()
        return self.ask("GET", reply.headers["Location"]) if reply.status == 303 else reply

    def get(self, path, **values):
        return self.ask("GET", f"{path}?{urlencode(values)}")

    def post(self, path, **values):
        return self.ask("POST", path, urlencode({"seal": self.seal, **values}))


def give(backend, place, lines):
    """Send each word of `lines` as an answer, and return the last view."""
    view = backend.view(place)
    for line in lines.split():
        view = backend.send(place, view.turn, line)
    return view


def grades(cli, *arguments):
    """Run `grade`, and return the rows of its gradebook by student."""
    cli("grade", *arguments, "--csv", "grades.csv")
    return {row["student"]: row for row in csv.DictReader(Path("grades.csv").read_text("utf-8-sig").splitlines())}
