"""The command `join`, with which a student works on a class's server from the terminal."""

import sys
from contextlib import closing
from typing import TYPE_CHECKING

import click

from trainer.cli import options
from trainer.cli.play import PlayOptions, play_in_lines, prepare_to_play
from trainer.common.errors import TrainerError
from trainer.common.files import read_text, write_file
from trainer.common.streams import say, warn

if TYPE_CHECKING:
    from trainer.view.backend import Backend
    from trainer.view.exercise import Place
    from trainer.view.menus import Contents, Home

_SECONDS_TO_RECONNECT = 30


@click.command()
@click.argument("words", metavar="[LINK] [PACK [EXERCISE]]", nargs=-1)
@options.plain_option
@options.json_option
@options.restart_option
@options.notation_option
def join(words: tuple[str, ...], plain: bool, as_json: bool, restart: bool, notation: str | None) -> None:
    """Join your class by its link, which is remembered."""
    from trainer.backend.remote import Connection
    from trainer.storage.database import home
    from trainer.view.exercise import Place
    from trainer.view.wire import backend_over

    link_file = home() / "class-link.txt"
    link_is_given = bool(words) and "://" in words[0]
    if link_is_given:
        link, *names = words
    elif link_file.is_file():
        link = read_text(link_file)
        names = list(words)
    else:
        raise TrainerError("Give the link that your instructor sent you: simplex-trainer join LINK")
    if len(names) > 2:
        raise click.UsageError("After the link come at most a pack and an exercise.")
    options.check_front_end(plain, as_json)

    with closing(Connection(link, tell=warn)) as connection:
        backend = backend_over(connection)
        home_screen = backend.home()
        if link_is_given:  # It is remembered only now that the server has accepted it.
            write_file(link_file, link, private=True)

        how = PlayOptions(plain, as_json, notation, restart)
        exercise = names[1] if len(names) == 2 else None
        if how.in_app and exercise is None:
            opening = Place(backend.contents(names[0]).id) if names else None
            _run_app(backend, opening)
            return
        pack = names[0] if names else _pack_to_go_on_with(home_screen)
        if not how.in_app:
            connection.retry_seconds = _SECONDS_TO_RECONNECT
            # A script that names a timed pack has said that it wants to start.
            if not _enter_pack(backend, pack, ask_to_start=plain, start_unasked=as_json and bool(names)):
                return
        place = prepare_to_play(backend, pack, exercise, how)
        if how.in_app:
            _run_app(backend, place)
        else:
            play_in_lines(backend, place, how, goes_on=plain and not exercise)


def _run_app(backend: "Backend", opening: "Place | None") -> None:
    from trainer.frontends.tui.app import TrainerApp

    TrainerApp(backend, workspace=None, opening=opening).run()


def _pack_to_go_on_with(home_screen: "Home") -> str:
    """The pack with work left in it; or, if all is done, the first."""
    if home_screen.upcoming:
        return home_screen.upcoming.place.pack
    first, *_ = home_screen.titles
    return first


def _enter_pack(backend: "Backend", pack: str, ask_to_start: bool, start_unasked: bool) -> bool:
    """See that the pack is open, starting its clock if need be. False if the student chooses not to start it."""
    contents = backend.contents(pack)
    if contents.gate == "ready" and (ask_to_start or start_unasked):
        if ask_to_start and not _agrees_to_start(contents):
            say("The clock has not been started.")
            return False
        contents = backend.start(pack)
    if contents.items:
        return True
    if contents.gate == "ready":
        raise TrainerError(f"{contents.title} is not open. {contents.lead} To start it, name it: {pack}")
    raise TrainerError(f"{contents.title} is not open. {contents.lead}")


def _agrees_to_start(contents: "Contents") -> bool:
    say(f"{contents.title}. {contents.lead} Type start to begin, or quit.")
    return sys.stdin.readline().strip().casefold() == "start"
