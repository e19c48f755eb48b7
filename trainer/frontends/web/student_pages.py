"""The student's pages. Every form is answered by a redirect, so that a reload or the back button sends nothing."""

import json
from collections.abc import Callable
from dataclasses import asdict, replace

from trainer.common.errors import TrainerError
from trainer.frontends.web.replies import Asked, Html, Redirect, Reply, url
from trainer.view.backend import Backend
from trainer.view.exercise import Place, View
from trainer.view.slides import Lesson, Slide

Handler = Callable[[Backend, Asked], Reply]


def _place(asked: Asked) -> Place:
    return Place(asked["pack"], asked["exercise"])


def _to(place: Place) -> Redirect:
    return Redirect(
        url("/play", pack=place.pack, exercise=place.exercise) if place.exercise else url("/pack", pack=place.pack)
    )


def _home(backend: Backend, asked: Asked) -> Reply:
    home = backend.home()
    packs = {key: backend.contents(key) for key in home.titles}
    place = home.upcoming.place if home.upcoming else Place("")
    onward = _to(Place(place.pack) if place.pack and packs[place.pack].untaught else place).address
    return Html("home", home=home, onward=onward, packs=packs.values())


def _pack(backend: Backend, asked: Asked) -> Reply:
    return Html("pack", pack=backend.contents(asked["pack"]))


def _start(backend: Backend, asked: Asked) -> Reply:
    return _to(Place(backend.start(asked["pack"]).id))


def _question(view: View) -> object:
    """What has been typed stays for as long as this does."""
    return view.place, view.turn.rpartition("/")[0], view.part, view.step, view.form and view.form.slots


def _play(backend: Backend, asked: Asked) -> Reply:
    return _question_page(backend, asked, backend.view(_place(asked)))


def _question_page(backend: Backend, asked: Asked, view: View) -> Html:
    place, memory = view.place, asked.memory
    memory.shown = view
    earlier = asked.number("earlier")
    aside = backend.earlier(place, earlier) if earlier >= 0 else view.page.what_if if asked["what_if"] else None
    return Html(
        "play",
        view=view,
        aside=aside,
        earlier=earlier,
        typed=memory.typed if memory.question == _question(view) else {},
        glossary=backend.glossary(place.pack, view.words) if view.words else {},
        turn=asked.number("turn", 0),
        decimals=backend.preference("numbers") == "decimals",
    )


def _answer(backend: Backend, asked: Asked) -> Reply:
    place, turn, memory = _place(asked), asked["turn"], asked.memory
    view = memory.shown
    if not (view and (view.place, view.turn) == (place, turn)) or asked["restart"]:
        view = backend.view(place)
    if view.turn == turn:
        memory.question, memory.typed = _question(view), asked.values
    if asked["prefer"]:
        name, _, value = asked["prefer"].partition(" ")
        backend.prefer(name, value, place.pack)
    elif asked["restart"]:
        if view.turn == turn:
            backend.restart(place)
    else:
        # A line that was turned down is not saved, so only the view that answers it says why.
        view = backend.send(place, turn, asked["word"] or _line(asked))
        return replace(_to(place), page=_question_page(backend, Asked({}, memory), view))
    return _to(place)


def _timing(backend: Backend, asked: Asked) -> Reply:
    return json.dumps(asdict(backend.timing(asked["pack"])))


def _line(asked: Asked) -> str:
    cells = [asked[f"cell{index}"] for index in range(min(asked.number("cells"), 20_000))]
    # A space stays inside its cell, where it may make a mixed number.
    return "; ".join([cell.strip() or "?" for cell in cells] or filter(None, asked["line"].splitlines()))


def _preview(backend: Backend, asked: Asked) -> Reply:
    note = backend.preview(_place(asked), _line(asked))
    return f"{'! ' if note.correct is False else 'Read as: '}{note.text}"


def _onward(backend: Backend, asked: Asked) -> Reply:
    item = backend.contents(asked["pack"]).upcoming(asked["exercise"])
    return _to(Place(asked["pack"], item.id if item else ""))


def _slides(lesson: Lesson, backend: Backend, asked: Asked, path: str) -> Reply:
    place, index = _place(asked), min(max(asked.number("page", lesson.start), 0), len(lesson.slides) - 1)
    slide = lesson.slides[index]
    page = (asked["what_if"] and slide.page.what_if) or slide.page
    later = next((at for at, each in enumerate(lesson.slides) if each.screen > slide.screen), None)
    return Html(
        "slides",
        slide=slide,
        page=page,
        here=url(path, pack=place.pack, exercise=place.exercise, page=""),
        back=_to(place).address,
        index=index,
        count=len(lesson.slides),
        later=later,
        glossary=backend.glossary(place.pack, f"{slide.text} {page.words}"),
    )


def _review(backend: Backend, asked: Asked) -> Reply:
    if not (pages := backend.review(_place(asked))):
        raise TrainerError("There is no mistake to review, or none that may be explained yet.")
    return _slides(Lesson(tuple(map(Slide, pages))), backend, asked, "/review")


def _lesson(backend: Backend, asked: Asked) -> Reply:
    return _slides(backend.lesson(_place(asked)), backend, asked, "/lesson")


def _solution(backend: Backend, asked: Asked) -> Reply:
    return _slides(backend.solution(_place(asked)), backend, asked, "/solution")


def _drill(backend: Backend, asked: Asked) -> Reply:
    return _to(backend.drill())


def _mastery(backend: Backend, asked: Asked) -> Reply:
    return Html("mastery", masteries=backend.mastery())


def _book(backend: Backend, asked: Asked) -> Reply:
    back = _to(place).address if (place := _place(asked)).pack else "/"
    return Html("book", book=backend.book(place.pack), place=place, back=back)


def _prefer(backend: Backend, asked: Asked) -> Reply:
    name, _, value = asked["prefer"].partition(" ")
    backend.prefer(name, value, asked["pack"])
    return Redirect("/" if asked["home"] else url("/book", pack=asked["pack"], exercise=asked["exercise"]))


ROUTES: dict[tuple[str, str], Handler] = {
    ("GET", "/"): _home,
    ("GET", "/pack"): _pack,
    ("GET", "/play"): _play,
    ("GET", "/timing"): _timing,
    ("GET", "/onward"): _onward,
    ("GET", "/review"): _review,
    ("GET", "/lesson"): _lesson,
    ("GET", "/solution"): _solution,
    ("GET", "/mastery"): _mastery,
    ("GET", "/book"): _book,
    ("POST", "/start"): _start,
    ("POST", "/play"): _answer,
    ("POST", "/preview"): _preview,
    ("POST", "/drill"): _drill,
    ("POST", "/book"): _prefer,
}
