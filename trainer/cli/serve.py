"""The command `serve`, which runs the server for a class."""

from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING

import click

from trainer.cli import options
from trainer.cli.options import PATH
from trainer.common.streams import say, warn

if TYPE_CHECKING:
    from trainer.server.classroom import Classroom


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
    from trainer.server.listen_options import ListenOptions
    from trainer.server.run_server import run, stopping_on_signals
    from trainer.storage.data_folder import usual_folder
    from trainer.teaching.packs.catalog import is_course, locate

    paths = CoursePaths(locate(name), roster_path, id_column)
    usual = usual_folder(Path(name))
    with stopping_on_signals(), closing(Classroom(paths, data or usual, warn)) as classroom:
        if data and is_course(paths.course):
            _warn_if_grade_would_differ(classroom, usual)
        run(classroom, ListenOptions(host=host, port=port, url=url, cert=cert, key=key), say)


def _warn_if_grade_would_differ(classroom: "Classroom", usual: Path) -> None:
    """Warn where `grade` would read other data folders than the server does. It finds the `usual` one by itself."""
    from trainer.storage.data_folder import is_served

    folder = classroom.data_folder
    if folder.resolve() == usual.resolve():
        return
    assignments = classroom.snapshot.course.assignments
    listed = {path.resolve() for assignment in assignments for path in assignment.submissions}
    if folder.resolve() not in listed:
        warn(f"For 'grade' to find the work in {folder}, list it under 'submissions' in each assignment.")
    if is_served(usual) and usual.resolve() not in listed:
        warn(f"'grade' also counts the work in {usual}, and this server does not. If it should not count, rename it.")
