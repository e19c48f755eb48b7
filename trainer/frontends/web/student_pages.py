"""The student's pages. Every form is answered by a redirect, so that a reload or the back button sends nothing."""

import json
from collections.abc import Callable
from dataclasses import asdict

from trainer.common.errors import TrainerError
from trainer.frontends.web.page_request import PageRequest, Route
from trainer.frontends.web.replies import Redirect, Reply, Template, url
from trainer.view.backend import Backend
from trainer.view.cell_entry import pasted_numbers
from trainer.view.exercise import Page, Place, View
from trainer.view.slides import Lesson, Slide

Handler = Callable[[Backend, PageRequest], Reply]

_MOST_CELLS = 20_000
"""A form says how many cells it has. No more than this are looked for, whatever it says."""


def _place(request: PageRequest) -> Place:
    return Place(request["pack"], request["exercise"])


def _address_of(place: Place) -> str:
    """The address of the exercise; or of the pack, if the place names no exercise."""
    if place.exercise:
        return url("/play", pack=place.pack, exercise=place.exercise)
    return url("/pack", pack=place.pack)


# The lists of assignments and exercises


def _home_page(backend: Backend, request: PageRequest) -> Reply:
    home = backend.home()
    packs = {pack_id: backend.contents(pack_id) for pack_id in home.titles}
    onward = home.upcoming.place if home.upcoming else Place("")
    if onward.pack and packs[onward.pack].untaught:
        onward = Place(onward.pack)  # The pack's page offers its lesson first.
    return Template("home", home=home, onward=_address_of(onward), packs=packs.values())


def _pack_page(backend: Backend, request: PageRequest) -> Reply:
    return Template("pack", pack=backend.contents(request["pack"]))


def _start_clock(backend: Backend, request: PageRequest) -> Reply:
    contents = backend.start(request["pack"])
    return Redirect(_address_of(Place(contents.id)))


def _timing_json(backend: Backend, request: PageRequest) -> Reply:
    """An open page's script asks for this now and then."""
    return json.dumps(asdict(backend.timing(request["pack"])))


def _go_to_next_exercise(backend: Backend, request: PageRequest) -> Reply:
    """Where no exercise has work left in it, this leads to the pack's page."""
    item = backend.contents(request["pack"]).upcoming(request["exercise"])
    return Redirect(_address_of(Place(request["pack"], item.id if item else "")))


def _go_to_drill(backend: Backend, request: PageRequest) -> Reply:
    return Redirect(_address_of(backend.drill()))


# An exercise


def _exercise_page(backend: Backend, request: PageRequest) -> Reply:
    return _show_view(backend, request, backend.view(_place(request)))


def _show_view(backend: Backend, request: PageRequest, view: View) -> Template:
    """The page of a view. The request may ask for an earlier tableau, or a what-if, in place of the question."""
    request.memory.last_view = view
    earlier = request.number("earlier")
    aside: Page | None = None
    if earlier >= 0:
        aside = backend.earlier(view.place, earlier)
    elif request["what_if"]:
        aside = view.page.what_if
    return Template(
        "play",
        view=view,
        aside=aside,
        earlier=earlier,
        typed=request.memory.typed_into(view),
        glossary=backend.glossary(view.place.pack, view.words) if view.words else {},
        turn=request.number("turn", default=0),  # Here, how far a picture in space has been turned.
        decimals=backend.preference("numbers") == "decimals",
    )


def _submit_exercise_form(backend: Backend, request: PageRequest) -> Reply:
    """The one form of an exercise's page: its buttons change a setting, start again, or send an answer."""
    place = _place(request)
    view = _view_for_form(backend, request, place)
    form_is_current = view.turn == request["turn"]
    if form_is_current:
        request.memory.remember_typed(view, request.fields)

    if request["prefer"]:
        _set_preference(backend, request)
        return Redirect(_address_of(place))
    if request["restart"]:
        if form_is_current:
            backend.restart(place)
        return Redirect(_address_of(place))
    view = backend.send(place, request["turn"], request["word"] or _typed_answer(request))
    # An answer that was turned down is not saved, so only this view says why. So it goes along with the redirect.
    page = _show_view(backend, PageRequest({}, request.memory), view)
    return Redirect(_address_of(place), page)


def _view_for_form(backend: Backend, request: PageRequest, place: Place) -> View:
    """The view that the form was shown with, if that is remembered; else the current one, as always for a restart."""
    last = request.memory.last_view
    if last and last.place == place and last.turn == request["turn"] and not request["restart"]:
        return last
    return backend.view(place)


def _typed_answer(request: PageRequest) -> str:
    """The form's cells, or else its lines of text, as the one line that a backend takes."""
    count = min(request.number("cells"), _MOST_CELLS)
    if count > 0:
        # A space stays inside its cell, where it may make a mixed number.
        return "; ".join(request[f"cell{index}"].strip() or "?" for index in range(count))
    return "; ".join(line for line in request["line"].splitlines() if line)


def _preview_answer(backend: Backend, request: PageRequest) -> Reply:
    note = backend.preview(_place(request), _typed_answer(request))
    if note.correct is False:
        return f"! {note.text}"
    return f"Read as: {note.text}"


def _read_pasted_cells(backend: Backend, request: PageRequest) -> Reply:
    """The page's script asks for this, so that pasting has the same rules as in the app."""
    try:
        numbers = pasted_numbers(request["pasted"], request["letters"], request.number("room", default=0))
    except TrainerError as error:
        return json.dumps({"error": str(error)})
    return json.dumps({"numbers": numbers})


# Slides


def _lesson_page(backend: Backend, request: PageRequest) -> Reply:
    return _show_slide(backend, request, backend.lesson(_place(request)), "/lesson")


def _solution_page(backend: Backend, request: PageRequest) -> Reply:
    return _show_slide(backend, request, backend.solution(_place(request)), "/solution")


def _review_page(backend: Backend, request: PageRequest) -> Reply:
    pages = backend.review(_place(request))
    if not pages:
        raise TrainerError("There is no mistake to review, or none that may be explained yet.")
    review = Lesson(tuple(Slide(page) for page in pages))
    return _show_slide(backend, request, review, "/review")


def _show_slide(backend: Backend, request: PageRequest, lesson: Lesson, path: str) -> Template:
    """The slide that the request asks for. `path` is where the other slides are found."""
    place = _place(request)
    wanted = request.number("page", default=lesson.start)
    index = min(max(wanted, 0), len(lesson.slides) - 1)
    slide = lesson.slides[index]
    page = slide.page
    if request["what_if"] and page.what_if:
        page = page.what_if
    return Template(
        "slides",
        slide=slide,
        page=page,
        here=url(path, pack=place.pack, exercise=place.exercise, page=""),  # The template adds a slide's index.
        back=_address_of(place),
        index=index,
        count=len(lesson.slides),
        later=_start_of_next_screen(lesson, slide),
        glossary=backend.glossary(place.pack, f"{slide.text} {page.words}"),
    )


def _start_of_next_screen(lesson: Lesson, current: Slide) -> int | None:
    for index, slide in enumerate(lesson.slides):
        if slide.screen > current.screen:
            return index
    return None


# Mastery and settings


def _mastery_page(backend: Backend, request: PageRequest) -> Reply:
    return Template("mastery", masteries=backend.mastery())


def _settings_page(backend: Backend, request: PageRequest) -> Reply:
    place = _place(request)
    back = _address_of(place) if place.pack else "/"
    return Template("settings", choices=backend.notations(place.pack), place=place, back=back)


def _submit_settings_form(backend: Backend, request: PageRequest) -> Reply:
    _set_preference(backend, request)
    if request["home"]:
        return Redirect("/")
    return Redirect(url("/book", pack=request["pack"], exercise=request["exercise"]))


def _set_preference(backend: Backend, request: PageRequest) -> None:
    """A button can send only one field, so `prefer` holds both a name and a value, as in `theme dark`."""
    name, _, value = request["prefer"].partition(" ")
    backend.prefer(name, value, request["pack"])


ROUTES: dict[Route, Handler] = {
    Route("GET", "/"): _home_page,
    Route("GET", "/pack"): _pack_page,
    Route("GET", "/play"): _exercise_page,
    Route("GET", "/timing"): _timing_json,
    Route("GET", "/onward"): _go_to_next_exercise,
    Route("GET", "/review"): _review_page,
    Route("GET", "/lesson"): _lesson_page,
    Route("GET", "/solution"): _solution_page,
    Route("GET", "/mastery"): _mastery_page,
    Route("GET", "/book"): _settings_page,
    Route("POST", "/start"): _start_clock,
    Route("POST", "/play"): _submit_exercise_form,
    Route("POST", "/preview"): _preview_answer,
    Route("POST", "/paste"): _read_pasted_cells,
    Route("POST", "/drill"): _go_to_drill,
    Route("POST", "/book"): _submit_settings_form,
}
