"""The web application: its addresses, whose link a request bears, and who answers it.

The serving thread only reads requests and writes responses. Students are answered in worker processes, and the
instructor on other threads.
"""

import asyncio
import hmac
import time
from collections import defaultdict
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from functools import partial
from typing import Concatenate, ParamSpec, TypeVar

from starlette import routing
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response

from trainer.common.errors import TrainerError
from trainer.frontends.web import student_pages
from trainer.frontends.web.page_request import PageRequest, Route
from trainer.frontends.web.replies import Html, Redirect, Template
from trainer.frontends.web.static_files import STATIC_FILES, StaticFile
from trainer.server import instructor_pages
from trainer.server.classroom import Classroom
from trainer.server.rate_limit import RateLimited
from trainer.server.request_guards import (
    SECURITY_HEADERS,
    Refused,
    form_seal,
    is_from_another_site,
    read_body,
    read_fields,
)
from trainer.server.responses import error_response, http_response, notice_response
from trainer.server.student_links import Seat, token_digest
from trainer.server.student_service import RequestContext, StudentService
from trainer.server.workers import Interrupted
from trainer.storage.database import StoreError

P = ParamSpec("P")
T = TypeVar("T")
Handler = Callable[[Request], Awaitable[Response]]

_NO_LINK = (
    "This page needs your own link. Open the one that you were sent; "
    "if it no longer works, ask your instructor for a new one."
)
_NOT_SAVED = (
    "The server cannot save just now: its disk may be full. That did not count, and all before it is safe. "
    "Tell your instructor, and then try again."
)
_SECONDS_TO_KEEP_A_PREPARED_PAGE = 20
_JSON = "application/json"


def build_application(classroom: Classroom) -> Starlette:
    handlers = _handlers_by_route(classroom)
    # Starlette would redirect a path that ends in a slash to the address that it sees, which behind a proxy is not the
    # public one. So each path is served with a slash too.
    for route, handler in list(handlers.items()):
        if route.path != "/":
            handlers[Route(route.method, f"{route.path}/")] = handler
    routes = [
        routing.Route(route.path, partial(_guarded, classroom, handler), methods=[route.method])
        for route, handler in handlers.items()
    ]
    application = Starlette(routes=routes, exception_handlers={HTTPException: _no_such_page})
    application.router.redirect_slashes = False
    return application


def _handlers_by_route(classroom: Classroom) -> dict[Route, Handler]:
    """Starlette tries the routes in this order, so the busiest come first."""
    students = _StudentHandlers(classroom)
    instructor = _InstructorHandlers(classroom)
    handlers: dict[Route, Handler] = {Route("POST", "/judge/{call}"): students.backend_call}
    for route, student_page in student_pages.ROUTES.items():
        handlers[route] = partial(students.page, student_page)
    for route, instructor_page in instructor_pages.ROUTES.items():
        handlers[route] = partial(instructor.page, instructor_page)
    for file in STATIC_FILES:
        handlers[Route("GET", f"/{file.name}")] = partial(_static_file, file)
    handlers[Route("GET", "/s/{token}")] = students.open_link
    handlers[Route("GET", "/t/{token}")] = instructor.open_link
    handlers[Route("POST", "/leave")] = students.cookie.sign_out
    handlers[Route("POST", "/class/leave")] = instructor.cookie.sign_out
    return handlers


async def _guarded(classroom: Classroom, handler: Handler, request: Request) -> Response:
    """Call the handler, give each kind of error its status, and add the security headers."""
    try:
        response = await handler(request)
    except StoreError as error:
        classroom.warn(str(error))
        response = error_response(request, 507, _NOT_SAVED)
    except Interrupted as error:
        response = error_response(request, 503, str(error))
    except RateLimited as error:
        response = error_response(request, 429, str(error))
        response.headers["Retry-After"] = "1"
    except Refused as error:
        response = error_response(request, error.status, str(error))
    except TrainerError as error:
        response = error_response(request, 400, str(error))
    if response.media_type != _JSON:  # JSON is for the command `join` alone: no browser can ask for it.
        for name, value in SECURITY_HEADERS.items():
            response.headers.setdefault(name, value)
    return response


async def _no_such_page(request: Request, _: Exception) -> Response:
    response = error_response(request, 404, "There is no such page. Check the address.")
    response.headers.update(SECURITY_HEADERS)
    return response


async def _static_file(file: StaticFile, request: Request) -> Response:
    return Response(file.content, headers={"Cache-Control": "max-age=600"}, media_type=file.media_type)


class _LinkCookie:
    """The cookie that holds a link's token once the link has been opened, so that it is in no further address."""

    def __init__(self, role: str, classroom: Classroom) -> None:
        self._classroom = classroom
        # A browser sends a host's cookies to all its ports, so each class names its own.
        class_id = token_digest(classroom.instructor_token).hex()[:8]
        self._name = f"{role}-{class_id}"

    def token_of(self, request: Request) -> str:
        """The token in the link that is being opened, or else in the cookie."""
        return request.path_params.get("token") or request.cookies.get(self._name, "")

    async def sign_in(self, request: Request, first_path: str, first_page: Handler) -> Response:
        """Set the cookie, and lead on to the first page.

        A browser is redirected there, or its Back button would sign in again. A script has no such button and may
        keep no cookies, so it gets the page at once.
        """
        response: Response
        if "text/html" in request.headers.get("accept", ""):
            query = request.url.query
            response = RedirectResponse(f"{first_path}?{query}" if query else first_path, 303)
        else:
            response = await first_page(request)
        secure = self._classroom.address.startswith("https")
        response.set_cookie(self._name, request.path_params["token"], httponly=True, samesite="lax", secure=secure)
        return response

    async def sign_out(self, request: Request) -> Response:
        response = notice_response("Signed out", "To come back, open your link.")
        if not is_from_another_site(request):
            response.delete_cookie(self._name)
        return response


@dataclass(frozen=True)
class _PreparedPage:
    """The page that follows an answer. It is rendered along with the verdict, and waits for the browser's redirect."""

    token: str
    """The token that sent the answer. The page's forms bear its seal."""
    address: str
    """Where the browser was redirected to."""
    page: Template | Html
    expires: float
    """By `time.monotonic`."""


class _StudentHandlers:
    def __init__(self, classroom: Classroom) -> None:
        self._classroom = classroom
        self.cookie = _LinkCookie("student", classroom)
        self._locks: dict[str, asyncio.Lock] = defaultdict(asyncio.Lock)
        """By the student's key. A worker is given only one request of a student at a time."""
        self._prepared_pages: dict[str, _PreparedPage] = {}
        """By the student's key."""

    async def open_link(self, request: Request) -> Response:
        self._require_seat(request.path_params["token"])
        home_page = student_pages.ROUTES[Route("GET", "/")]
        return await self.cookie.sign_in(request, "/", partial(self.page, home_page))

    async def backend_call(self, request: Request) -> Response:
        """A call that the command `join` makes to its backend."""
        token = request.headers.get("authorization", "").removeprefix("Bearer ")
        seat = self._require_seat(token)
        body = await read_body(request)
        answer = await self._ask_worker(token, StudentService.answer_call, request.path_params["call"], body)
        self._prepared_pages.pop(seat.key, None)  # The attempt may have moved on.
        return Response(answer, media_type=_JSON)

    async def page(self, handler: student_pages.Handler, request: Request) -> Response:
        token = self.cookie.token_of(request)
        seat = self._require_seat(token)
        if request.method == "GET":
            prepared = self._take_prepared_page(seat, token, request)
            if prepared:
                return http_response(prepared)
        fields = await read_fields(request, token)
        reply = await self._ask_worker(token, StudentService.answer_page, handler, fields, form_seal(token))
        if isinstance(reply, Redirect) and reply.page:
            expires = time.monotonic() + _SECONDS_TO_KEEP_A_PREPARED_PAGE
            self._prepared_pages[seat.key] = _PreparedPage(token, reply.address, reply.page, expires)
        elif request.method == "POST":
            self._prepared_pages.pop(seat.key, None)
        return http_response(reply)

    def _require_seat(self, token: str) -> Seat:
        seat = self._classroom.snapshot.seats.with_token(token)
        if not seat:
            raise Refused(403, _NO_LINK)
        return seat

    async def _ask_worker(
        self,
        token: str,
        method: Callable[Concatenate[StudentService, RequestContext, P], T],
        *args: P.args,
        **kwargs: P.kwargs,
    ) -> T:
        seat = self._require_seat(token)  # Again, since the roster may have changed while the body came.
        context = self._classroom.request_context(seat)
        async with self._locks[seat.key]:
            future = self._classroom.worker_for(seat).submit(method, context, *args, **kwargs)
            return await asyncio.wrap_future(future)

    def _take_prepared_page(self, seat: Seat, token: str, request: Request) -> Template | Html | None:
        """The page that was prepared for this very request. It is shown once, so that a reload asks anew."""
        prepared = self._prepared_pages.get(seat.key)
        if prepared is None or prepared.token != token:
            return None
        if prepared.address != f"{request.url.path}?{request.url.query}":
            return None
        del self._prepared_pages[seat.key]
        return prepared.page if time.monotonic() < prepared.expires else None


class _InstructorHandlers:
    def __init__(self, classroom: Classroom) -> None:
        self._classroom = classroom
        self.cookie = _LinkCookie("instructor", classroom)

    async def open_link(self, request: Request) -> Response:
        self._require_instructor(request.path_params["token"])
        overview_page = instructor_pages.ROUTES[Route("GET", "/class")]
        return await self.cookie.sign_in(request, "/class", partial(self.page, overview_page))

    async def page(self, handler: instructor_pages.Handler, request: Request) -> Response:
        token = self.cookie.token_of(request)
        self._require_instructor(token)
        fields = await read_fields(request, token)
        return await asyncio.to_thread(self._answer, handler, PageRequest(fields), token)

    def _require_instructor(self, token: str) -> None:
        if not hmac.compare_digest(token_digest(token), token_digest(self._classroom.instructor_token)):
            raise Refused(403, "This page needs the instructor's link, which is in the server's data folder.")

    def _answer(self, handler: instructor_pages.Handler, request: PageRequest, token: str) -> Response:
        classroom = self._classroom
        snapshot = classroom.snapshot
        classroom.events.catch_up()
        return http_response(
            handler(classroom, snapshot, request),
            seal=form_seal(token),
            who="Instructor",
            course=snapshot.course.title,
            for_instructor=True,
            classroom=classroom,
            snapshot=snapshot,
        )
