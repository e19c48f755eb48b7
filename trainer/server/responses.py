"""Turns what a page gives back, or the error that it raises, into an HTTP response."""

from starlette.requests import Request
from starlette.responses import HTMLResponse, PlainTextResponse, RedirectResponse, Response

from trainer.frontends.web.rendering import render
from trainer.frontends.web.replies import Download, Html, Redirect, Reply, Template


def http_response(reply: Reply, **common: object) -> Response:
    """If the reply is a template, it is rendered with the `common` variables besides its own."""
    match reply:
        case Redirect(address):
            return RedirectResponse(address, 303)
        case Download(file_name, data):
            headers = {"Content-Disposition": f'attachment; filename="{file_name}"'}
            return Response(data, headers=headers, media_type="application/octet-stream")
        case Html(text):
            return HTMLResponse(text)
        case str():
            return PlainTextResponse(reply)
        case Template():
            return HTMLResponse(render(reply, **common).text)


def notice_response(heading: str, text: str, status: int = 200) -> Response:
    """A page that holds one message."""
    return HTMLResponse(render(Template("notice", heading=heading, text=text)).text, status)


def error_response(request: Request, status: int, text: str) -> Response:
    """Plain text for the command `join`, and a page for a browser."""
    if request.url.path.startswith("/judge/"):
        return PlainTextResponse(text, status)
    return notice_response("That did not work", text, status)
