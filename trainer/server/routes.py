"""The addresses: who is asking, and who answers."""

import asyncio
import hmac
import time
from collections import defaultdict
from collections.abc import Awaitable, Callable, Mapping
from functools import partial
from typing import Concatenate, NamedTuple, ParamSpec, TypeVar

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, PlainTextResponse, RedirectResponse, Response
from starlette.routing import Route

from trainer.common.errors import TrainerError
from trainer.frontends.web import student_pages
from trainer.frontends.web.replies import STATIC, Asked, Download, Drawn, Html, Redirect, Reply
from trainer.server import instructor_pages
from trainer.server.classroom import Classroom
from trainer.server.request_guards import HEADERS, Refused, body_of, seal, values_of
from trainer.server.student_links import Seat, digest
from trainer.server.student_service import Judges, TooFast, Visit
from trainer.server.workers import Interrupted
from trainer.storage.database import StoreError

_NO_LINK = (
    "This page needs your own link. Open the one that you were sent; "
    "if it no longer works, ask your instructor for a new one."
)
_NOT_SAVED = (
    "The server cannot save just now: its disk may be full. That did not count, and all before it is safe. "
    "Tell your instructor, and then try again."
)
_SECONDS_READY = 20
_JSON = "application/json"
P = ParamSpec("P")
T = TypeVar("T")
Handler = Callable[[Request], Awaitable[Response]]


def site(room: Classroom) -> Starlette:
    """The serving thread only reads requests and writes replies. Students are judged in other processes."""
    desk = _Site(room)
    routes: list[tuple[str, str, Handler]] = [
        ("POST", "/judge/{call}", desk.backend),
        *((*where, partial(desk.student, where)) for where in student_pages.ROUTES),
        *((*where, partial(desk.instructor, page)) for where, page in instructor_pages.ROUTES.items()),
        *(("GET", f"/{name}", partial(_static, *file)) for name, file in STATIC.items()),
        ("GET", "/s/{token}", desk.student_link),
        ("GET", "/t/{token}", desk.instructor_link),
        ("POST", "/leave", partial(_leave, desk.student_cookie)),
        ("POST", "/class/leave", partial(_leave, desk.instructor_cookie)),
    ]
    # Starlette would redirect these to the address that it sees, which behind a proxy is not the public one.
    routes += [(method, f"{path}/", handler) for method, path, handler in routes if path != "/"]
    application = Starlette(
        routes=[Route(path, partial(desk.guarded, handler), methods=[method]) for method, path, handler in routes],
        exception_handlers={HTTPException: desk.lost},
    )
    application.router.redirect_slashes = False
    return application


async def _leave(cookie: str, request: Request) -> Response:
    response = HTMLResponse(Html("notice", heading="Signed out", text="To come back, open your link.").drawn({}))
    if request.headers.get("sec-fetch-site") not in ("cross-site", "same-site"):
        response.delete_cookie(cookie)
    return response


async def _static(kind: str, content: bytes, request: Request) -> Response:
    return Response(content, headers={"Cache-Control": "max-age=600"}, media_type=kind)


class _ReadyPage(NamedTuple):
    """The page that follows an answer. It is drawn along with the verdict, and waits here for the browser."""

    token: str
    address: str
    page: Html | Drawn
    until: float


class _Site:
    def __init__(self, room: Classroom) -> None:
        self.room = room
        # A browser sends a host's cookies to all its ports, so each class names its own.
        self.student_cookie = f"student-{digest(room.instructor).hex()[:8]}"
        self.instructor_cookie = f"instructor-{digest(room.instructor).hex()[:8]}"
        self._one_at_a_time: dict[str, asyncio.Lock] = defaultdict(asyncio.Lock)
        self._ready: dict[str, _ReadyPage] = {}
        """By the student's key."""

    async def guarded(self, handler: Handler, request: Request) -> Response:
        try:
            response = await handler(request)
        except StoreError as error:
            self.room.tell(str(error))
            response = _complaint(request, 507, _NOT_SAVED)
        except Interrupted as error:
            response = _complaint(request, 503, str(error))
        except TooFast as error:
            response = _complaint(request, 429, str(error))
            response.headers["Retry-After"] = "1"
        except TrainerError as error:
            response = _complaint(request, error.status if isinstance(error, Refused) else 400, str(error))
        if response.media_type != _JSON:  # That is for `join` alone: no browser can ask for it.
            for name, value in HEADERS.items():
                response.headers.setdefault(name, value)
        return response

    async def lost(self, request: Request, _: Exception) -> Response:
        response = _complaint(request, 404, "There is no such page. Check the address.")
        response.headers.update(HEADERS)
        return response

    def _seat(self, token: str) -> Seat:
        if not (seat := self.room.edition.seats.find(token)):
            raise Refused(403, _NO_LINK)
        return seat

    async def _judged(
        self, token: str, method: Callable[Concatenate[Judges, Visit, P], T], *arguments: P.args, **named: P.kwargs
    ) -> T:
        seat = self._seat(token)  # Again, since the roster may have changed while the body came.
        visit = self.room.visit(seat)
        async with self._one_at_a_time[seat.key]:
            return await asyncio.wrap_future(self.room.judges_of(seat).submit(method, visit, *arguments, **named))

    async def backend(self, request: Request) -> Response:
        seat = self._seat(token := request.headers.get("authorization", "").removeprefix("Bearer "))
        data = await self._judged(token, Judges.call, request.path_params["call"], await body_of(request))
        self._ready.pop(seat.key, None)  # The attempt may have moved on.
        return Response(data, media_type=_JSON)

    async def student(self, route: tuple[str, str], request: Request) -> Response:
        seat = self._seat(token := request.path_params.get("token") or request.cookies.get(self.student_cookie, ""))
        if request.method == "GET" and (page := self._ready_page(seat, token, request)):
            return _response(page, {})
        answer = await self._judged(token, Judges.page, route, await values_of(request, token), seal(token))
        if isinstance(answer, Redirect) and answer.page:
            self._ready[seat.key] = _ReadyPage(token, answer.address, answer.page, time.monotonic() + _SECONDS_READY)
        elif request.method == "POST":
            self._ready.pop(seat.key, None)
        return _response(answer, {})

    def _ready_page(self, seat: Seat, token: str, request: Request) -> Html | Drawn | None:
        """It is shown once, so that a reload asks anew."""
        ready = self._ready.get(seat.key)
        if not (ready and ready.token == token and ready.address == f"{request.url.path}?{request.url.query}"):
            return None
        del self._ready[seat.key]
        return ready.page if time.monotonic() < ready.until else None

    def _admit_instructor(self, token: str) -> None:
        if not hmac.compare_digest(digest(token), digest(self.room.instructor)):
            raise Refused(403, "This page needs the instructor's link, which is in the server's data folder.")

    async def instructor(self, page: instructor_pages.Page, request: Request) -> Response:
        token = request.path_params.get("token") or request.cookies.get(self.instructor_cookie, "")
        self._admit_instructor(token)
        values = await values_of(request, token)

        def answer() -> Response:
            room, edition = self.room, self.room.edition
            room.events.catch_up()
            shared = {"seal": seal(token), "who": "Instructor", "course": edition.course.title}
            return _response(page(room, edition, Asked(values)), {**shared, "room": room, "edition": edition})

        return await asyncio.to_thread(answer)

    async def student_link(self, request: Request) -> Response:
        self._seat(request.path_params["token"])
        return await self._sign_in(request, self.student_cookie, "/", partial(self.student, ("GET", "/")))

    async def instructor_link(self, request: Request) -> Response:
        self._admit_instructor(request.path_params["token"])
        first_page = partial(self.instructor, instructor_pages.ROUTES["GET", "/class"])
        return await self._sign_in(request, self.instructor_cookie, "/class", first_page)

    async def _sign_in(self, request: Request, cookie: str, address: str, first_page: Handler) -> Response:
        """From here on the link is in a cookie, and in no address.

        A browser is sent on, or its Back button would sign in again. A script has none, and may keep no cookies.
        """
        if "text/html" in request.headers.get("accept", ""):
            query = request.url.query
            response: Response = RedirectResponse(f"{address}?{query}" if query else address, 303)
        else:
            response = await first_page(request)
        secure = self.room.address.startswith("https")
        response.set_cookie(cookie, request.path_params["token"], httponly=True, samesite="lax", secure=secure)
        return response


def _response(answer: Reply, shared: Mapping[str, object]) -> Response:
    match answer:
        case Redirect(address):
            return RedirectResponse(address, 303)
        case Download(name, data):
            headers = {"Content-Disposition": f'attachment; filename="{name}"'}
            return Response(data, headers=headers, media_type="application/octet-stream")
        case Drawn(html):
            return HTMLResponse(html)
        case str():
            return PlainTextResponse(answer)
    return HTMLResponse(answer.drawn(shared))


def _complaint(request: Request, status: int, text: str) -> Response:
    if request.url.path.startswith("/judge/"):
        return PlainTextResponse(text, status)
    return HTMLResponse(Html("notice", heading="That did not work", text=text).drawn({}), status)
