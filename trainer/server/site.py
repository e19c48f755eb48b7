"""The addresses: who is asking, and who answers."""

import hmac
from collections.abc import Awaitable, Callable, Mapping
from functools import partial

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, PlainTextResponse, RedirectResponse, Response
from starlette.routing import Route

from trainer.errors import TrainerError
from trainer.progress.database import StoreError
from trainer.server import instructor
from trainer.server.classroom import Classroom
from trainer.server.guards import HEADERS, Refused, body_of, seal, values_of
from trainer.server.judge import ServedJudge
from trainer.server.seats import Seat, digest
from trainer.server.turns import Turns
from trainer.server.visitors import TooFast, Visitor
from trainer.view.wire import reply
from trainer.web import student
from trainer.web.replies import STATIC, Asked, Download, Html, Redirect, Reply

_NO_LINK = (
    "This page needs your own link. Open the one that you were sent; "
    "if it no longer works, ask your instructor for a new one."
)
_NOT_SAVED = (
    "The server cannot save just now: its disk may be full. That did not count, and all before it is safe. "
    "Tell your instructor, and then try again."
)
_JSON = "application/json"
Handler = Callable[[Request], Awaitable[Response]]


def site(room: Classroom) -> Starlette:
    """The serving thread only reads requests and writes replies. All else is done on other threads."""
    desk = _Site(room)
    routes: list[tuple[str, str, Handler]] = [
        ("POST", "/judge/{call}", desk.judge),
        *((*where, partial(desk.student, page)) for where, page in student.ROUTES.items()),
        *((*where, partial(desk.instructor, page)) for where, page in instructor.ROUTES.items()),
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


class _Site:
    def __init__(self, room: Classroom) -> None:
        self.room, self._turns = room, Turns()
        # A browser sends a host's cookies to all its ports, so each class names its own.
        self.student_cookie = f"student-{digest(room.instructor).hex()[:8]}"
        self.instructor_cookie = f"instructor-{digest(room.instructor).hex()[:8]}"
        self._edition = room.edition
        self._visitors: dict[Seat, Visitor] = {}

    async def guarded(self, handler: Handler, request: Request) -> Response:
        try:
            response = await handler(request)
        except StoreError as error:
            self.room.tell(str(error))
            response = _complaint(request, 507, _NOT_SAVED)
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

    def _visitor(self, token: str) -> Visitor:
        if (edition := self.room.edition) is not self._edition:
            self._edition, self._visitors = edition, {}
        if not (seat := edition.seats.find(token)):
            raise Refused(403, _NO_LINK)
        if seat not in self._visitors:
            self._visitors[seat] = Visitor(ServedJudge(self.room, edition, seat))
        return self._visitors[seat]

    async def judge(self, request: Request) -> Response:
        self._visitor(token := request.headers.get("authorization", "").removeprefix("Bearer "))
        body = await body_of(request)
        visitor = self._visitor(token)  # The roster may have changed while the body came.

        def answer() -> bytes:
            visitor.memory.forget_view()
            return reply(visitor.judge, request.path_params["call"], body)

        return Response(await visitor.run(answer, self._turns), media_type=_JSON)

    async def student(self, page: student.Handler, request: Request) -> Response:
        self._visitor(token := request.path_params.get("token") or request.cookies.get(self.student_cookie, ""))
        values = await values_of(request, token)
        visitor = self._visitor(token)

        def answer() -> Response:
            judge = visitor.judge
            shared = {"seal": seal(token), "who": str(judge.seat.member), "course": judge.edition.course.title}
            return _response(page(judge, Asked(values, visitor.memory)), {**shared, "theme": judge.preference("theme")})

        return await visitor.run(answer, self._turns)

    def _admit_instructor(self, token: str) -> None:
        if not hmac.compare_digest(digest(token), digest(self.room.instructor)):
            raise Refused(403, "This page needs the instructor's link, which is in the server's data folder.")

    async def instructor(self, page: instructor.Page, request: Request) -> Response:
        token = request.path_params.get("token") or request.cookies.get(self.instructor_cookie, "")
        self._admit_instructor(token)
        values = await values_of(request, token)

        def answer() -> Response:
            room, edition = self.room, self.room.edition
            shared = {"seal": seal(token), "who": "Instructor", "course": edition.course.title}
            return _response(page(room, edition, Asked(values)), {**shared, "room": room, "edition": edition})

        return await self._turns.run(answer)

    async def student_link(self, request: Request) -> Response:
        self._visitor(request.path_params["token"])
        return await self._sign_in(request, self.student_cookie, "/", partial(self.student, student.ROUTES["GET", "/"]))

    async def instructor_link(self, request: Request) -> Response:
        self._admit_instructor(request.path_params["token"])
        first_page = partial(self.instructor, instructor.ROUTES["GET", "/class"])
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
        case str():
            return PlainTextResponse(answer)
    return HTMLResponse(answer.drawn(shared))


def _complaint(request: Request, status: int, text: str) -> Response:
    if request.url.path.startswith("/judge/"):
        return PlainTextResponse(text, status)
    return HTMLResponse(Html("notice", heading="That did not work", text=text).drawn({}), status)
