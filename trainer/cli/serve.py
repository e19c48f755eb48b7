"""Serving a class, and joining one."""

import sys
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import click

from trainer.cli import options
from trainer.cli.options import PATH
from trainer.common.errors import TrainerError
from trainer.common.files import read_text, write_file
from trainer.common.streams import say, warn

if TYPE_CHECKING:
    from trainer.server.classroom import Classroom
    from trainer.view.backend import Backend

_SECONDS_TO_RECONNECT = 30


@click.command()
@click.argument("name", metavar="COURSE|PACK")
@options.roster_option
@options.id_column_option
@click.option("--data", type=PATH, metavar="FOLDER", help="Where links and answers are kept; by default, NAME-data.")
@click.option("--host", default="127.0.0.1", show_default=True, metavar="H", help="0.0.0.0 lets the network in.")
@click.option("--port", default=8000, show_default=True, type=click.IntRange(0, 65535), metavar="N")
@click.option("--url", metavar="URL", help="The address for the links, such as a proxy's.")
@click.option("--cert", type=PATH, metavar="FILE", help="A certificate, for https.")
@click.option("--key", type=PATH, metavar="FILE", help="Its private key.")
def serve(
    name: str,
    roster_path: Path | None,
    id_column: str | None,
    data: Path | None,
    host: str,
    port: int,
    url: str | None,
    cert: Path | None,
    key: Path | None,
) -> None:
    """Serve a class, in the browser and the terminal."""
    from trainer.server.classroom import Classroom
    from trainer.server.course_snapshot import CoursePaths
    from trainer.server.run_server import Door, run, stopping_on_signals
    from trainer.storage.data_folder import usual_folder
    from trainer.teaching.packs.catalog import is_course, locate

    paths = CoursePaths(locate(name), roster_path, id_column)
    usual = usual_folder(Path(name))
    with stopping_on_signals(), closing(Classroom(paths, data or usual, warn)) as room:
        if data and is_course(paths.course):
            _compare_with_grade(room, usual)
        run(room, Door(host, port, url, cert, key), say)


def _compare_with_grade(room: "Classroom", usual: Path) -> None:
    """Warn where `grade` would read other data folders than the server does. It finds the usual one by itself."""
    from trainer.storage.data_folder import is_served

    if room.folder.resolve() == usual.resolve():
        return
    named = {path.resolve() for assignment in room.edition.course.assignments for path in assignment.submissions}
    if room.folder.resolve() not in named:
        warn(f"For 'grade' to find the work in {room.folder}, list it under 'submissions' in each assignment.")
    if is_served(usual) and usual.resolve() not in named:
        warn(f"'grade' also counts the work in {usual}, and this server does not. If it should not count, rename it.")


@click.command()
@click.argument("words", metavar="[LINK] [PACK [EXERCISE]]", nargs=-1)
@options.plain_option
@options.json_option
@options.restart_option
@options.notation_option
def join(words: tuple[str, ...], plain: bool, as_json: bool, restart: bool, notation: str | None) -> None:
    """Join your class by its link, which is remembered."""
    from trainer.backend.remote import Connection
    from trainer.cli.play import play_on, run_app
    from trainer.storage.database import home
    from trainer.view.exercise import Place
    from trainer.view.wire import backend_over

    kept, given = home() / "class-link.txt", bool(words) and "://" in words[0]
    if not (given or kept.is_file()):
        raise TrainerError("Give the link that your instructor sent you: simplex-trainer join LINK")
    link, *names = words if given else (read_text(kept), *words)
    if len(names) > 2:
        raise click.UsageError("After the link come at most a pack and an exercise.")
    options.check_front_end(plain, as_json)
    with closing(Connection(link, tell=warn)) as line:
        upcoming = (start := (backend := backend_over(line)).home()).upcoming
        if given:
            write_file(kept, link, private=True)
        if not (plain or as_json or len(names) == 2):
            run_app(backend, None, Place(backend.contents(names[0]).id) if names else None)
            return
        line.patience = _SECONDS_TO_RECONNECT * (plain or as_json)
        pack = names[0] if names else upcoming.place.pack if upcoming else next(iter(start.titles))
        # A script that names a timed pack has said that it wants to start.
        if (plain or as_json) and not _is_running(backend, pack, unasked=as_json and bool(names), asking=plain):
            return
        play_on(backend, None, pack, next(iter(names[1:]), None), plain, as_json, restart, notation)


def _is_running(backend: "Backend", pack: str, unasked: bool, asking: bool) -> bool:
    if (contents := backend.contents(pack)).gate == "ready" and (unasked or asking):
        if asking:
            say(f"{contents.title}. {contents.lead} Type start to begin, or quit.")
            if sys.stdin.readline().strip().casefold() != "start":
                say("The clock has not been started.")
                return False
        contents = backend.start(pack)
    if not contents.items:
        raise TrainerError(
            f"{contents.title} is not open. {contents.lead}"
            + f" To start it, name it: {pack}" * (contents.gate == "ready")
        )
    return True
