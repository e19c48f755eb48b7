"""The student's pages. Every form is answered by a redirect, so that a reload or the back button sends nothing."""

import json
from collections.abc import Callable
from dataclasses import asdict, replace

from trainer.errors import TrainerError
from trainer.view.exercise import Place, View
from trainer.view.judge import Judge
from trainer.view.slides import Lesson, Slide
from trainer.web.replies import Asked, Html, Redirect, Reply, url

Handler = Callable[[Judge, Asked], Reply]


def _place(asked: Asked) -> Place:
    return Place(asked["pack"], asked["exercise"])


def _to(place: Place) -> Redirect:
    return Redirect(
        url("/play", pack=place.pack, exercise=place.exercise) if place.exercise else url("/pack", pack=place.pack)
    )


def _home(judge: Judge, asked: Asked) -> Reply:
    home = judge.home()
    packs = {key: judge.contents(key) for key in home.titles}
    place = home.upcoming.place if home.upcoming else Place("")
    onward = _to(Place(place.pack) if place.pack and packs[place.pack].untaught else place).address
    return Html("home", home=home, onward=onward, packs=packs.values())


def _pack(judge: Judge, asked: Asked) -> Reply:
    return Html("pack", pack=judge.contents(asked["pack"]))


def _start(judge: Judge, asked: Asked) -> Reply:
    return _to(Place(judge.start(asked["pack"]).id))


def _question(view: View) -> object:
    """What has been typed stays for as long as this does."""
    return view.place, view.turn.rpartition("/")[0], view.part, view.step, view.form and view.form.slots


def _play(judge: Judge, asked: Asked) -> Reply:
    return _question_page(judge, asked, judge.view(_place(asked)))


def _question_page(judge: Judge, asked: Asked, view: View) -> Html:
    place, memory = view.place, asked.memory
    memory.shown = view
    earlier = asked.number("earlier")
    aside = judge.earlier(place, earlier) if earlier >= 0 else view.page.what_if if asked["what_if"] else None
    return Html(
        "play",
        view=view,
        aside=aside,
        earlier=earlier,
        typed=memory.typed if memory.question == _question(view) else {},
        terms=judge.terms(place.pack, view.words) if view.words else {},
        turn=asked.number("turn", 0),
        decimals=judge.preference("numbers") == "decimals",
    )


def _answer(judge: Judge, asked: Asked) -> Reply:
    place, turn, memory = _place(asked), asked["turn"], asked.memory
    view = memory.shown
    if not (view and (view.place, view.turn) == (place, turn)) or asked["restart"]:
        view = judge.view(place)
    if view.turn == turn:
        memory.question, memory.typed = _question(view), asked.values
    if asked["prefer"]:
        name, _, value = asked["prefer"].partition(" ")
        judge.prefer(name, value, place.pack)
    elif asked["restart"]:
        if view.turn == turn:
            judge.restart(place)
    else:
        # A line that was turned down is not saved, so only the view that answers it says why.
        view = judge.send(place, turn, asked["word"] or _line(asked))
        return replace(_to(place), page=_question_page(judge, Asked({}, memory), view))
    return _to(place)


def _timing(judge: Judge, asked: Asked) -> Reply:
    return json.dumps(asdict(judge.timing(asked["pack"])))


def _line(asked: Asked) -> str:
    cells = [asked[f"cell{index}"] for index in range(min(asked.number("cells"), 20_000))]
    # A space stays inside its cell, where it may make a mixed number.
    return "; ".join([cell.strip() or "?" for cell in cells] or filter(None, asked["line"].splitlines()))


def _preview(judge: Judge, asked: Asked) -> Reply:
    note = judge.preview(_place(asked), _line(asked))
    return f"{'! ' if note.correct is False else 'Read as: '}{note.text}"


def _onward(judge: Judge, asked: Asked) -> Reply:
    item = judge.contents(asked["pack"]).upcoming(asked["exercise"])
    return _to(Place(asked["pack"], item.id if item else ""))


def _slides(lesson: Lesson, judge: Judge, asked: Asked, path: str) -> Reply:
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
        terms=judge.terms(place.pack, f"{slide.text} {page.words}"),
    )


def _review(judge: Judge, asked: Asked) -> Reply:
    if not (pages := judge.review(_place(asked))):
        raise TrainerError("There is no mistake to review, or none that may be explained yet.")
    return _slides(Lesson(tuple(map(Slide, pages))), judge, asked, "/review")


def _lesson(judge: Judge, asked: Asked) -> Reply:
    return _slides(judge.lesson(_place(asked)), judge, asked, "/lesson")


def _solution(judge: Judge, asked: Asked) -> Reply:
    return _slides(judge.solution(_place(asked)), judge, asked, "/solution")


def _drill(judge: Judge, asked: Asked) -> Reply:
    return _to(judge.drill())


def _mastery(judge: Judge, asked: Asked) -> Reply:
    return Html("mastery", masteries=judge.mastery())


def _book(judge: Judge, asked: Asked) -> Reply:
    back = _to(place).address if (place := _place(asked)).pack else "/"
    return Html("book", book=judge.book(place.pack), place=place, back=back)


def _prefer(judge: Judge, asked: Asked) -> Reply:
    name, _, value = asked["prefer"].partition(" ")
    judge.prefer(name, value, asked["pack"])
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
