"""A link reaches its own student's work, and nothing else."""

import socket
import stat
from pathlib import Path
from urllib.parse import urlencode

import pytest

from tests.server.serving import Browser
from tests.support import CORNER, write_pack
from trainer import TrainerError
from trainer.common import limits
from trainer.frontends.web import student_pages
from trainer.server import instructor_pages
from trainer.server.listen_options import ListenOptions
from trainer.view.exercise import Place

WEEK = {"pack": "week", "exercise": "corner"}


def test_no_page_opens_without_its_kind_of_link(served):
    own = served.serve().browser()
    instructor = served.instructor()
    stranger = Browser(served.links["ab12"][:-1])
    assert stranger.first.status == 403
    for browsers, routes in (
        ((stranger, instructor), student_pages.ROUTES),
        ((stranger, own), instructor_pages.ROUTES),
    ):
        assert {browser.ask(*route).status for browser in browsers for route in routes} == {403}
    token = served.links["ab12"].rpartition("/")[2]
    assert own.get(f"/t/{token}").status == own.ask("POST", "/judge/home", "[]").status == 403


def test_a_link_names_no_other_student_no_other_pack_and_no_file(served):
    backend = served.serve().backend()
    page = served.browser("cd34")
    place = Place(**WEEK)
    backend.send(place, backend.view(place).turn, "x2")
    assert served.backend("cd34").view(place).step == 0
    assert "ab12" not in page.get("/play", student="ab12", **WEEK).text
    for name in ("first-pivots", "week.yaml", "../roster.csv"):
        with pytest.raises(TrainerError, match="no assignment"):
            backend.contents(name)
    assert {page.get(path).status for path in ("/links.csv", "/static/../links.csv", "/roster.csv")} == {404}
    token = {"Authorization": f"Bearer {served.links['ab12'].rpartition('/')[2]}"}
    bad = [("pose", "[]"), ("_at", "[]"), ("view", "[1]"), ("home", "{"), ("earlier", '[{"pack": "week"}, 9]')]
    assert {page.ask("POST", f"/judge/{call}", body, **token).status for call, body in bad} == {400}


def test_a_replaced_link_stops_working_and_the_work_stays(served):
    backend = served.serve().backend()
    page = served.browser()
    instructor = served.instructor()
    place = Place(**WEEK)
    backend.send(place, backend.view(place).turn, "x2")
    form = instructor.get("/class/student", student="ab12", pack="week").text.partition('value="link"')[2]
    instructor.post("/class/student", student="ab12", pack="week", deed="link", had=form.split('value="')[1][:16])
    assert page.get("/").status == 403
    assert served.backend().view(place).step == 1
    with pytest.raises(TrainerError, match="needs your own link"):
        backend.home()


def test_a_form_from_another_site_or_another_link_does_not_count(served):
    page = served.serve().browser()
    other = served.browser("cd34")
    form = {**WEEK, "turn": served.backend().view(Place(**WEEK)).turn, "line": "x3"}
    assert page.post("/play", **form, seal="").status == page.post("/play", **form, seal=other.seal).status == 403
    assert (
        page.ask("POST", "/play", urlencode({**form, "seal": page.seal}), **{"Sec-Fetch-Site": "cross-site"}).status
        == 403
    )
    assert served.classroom.database.run("SELECT * FROM answers") == []
    assert "worth 8/10" in page.post("/play", **form).text


def test_links_stay_private(served):
    page = served.serve().browser()
    tokens = [link.rpartition("/")[2] for link in served.links.values()]
    assert len(set(tokens)) == 2
    assert min(map(len, tokens)) >= 26
    assert "HttpOnly" in page.first.headers["Set-Cookie"]
    assert "SameSite=lax" in page.first.headers["Set-Cookie"]
    for reply in (page.first, page.get("/play", **WEEK), page.get("/nowhere"), page.get("/class")):
        assert reply.headers["Referrer-Policy"] == "no-referrer"
        assert reply.headers["Cache-Control"] == "no-store"
        assert reply.headers["Content-Security-Policy"].startswith("default-src 'none'")
        assert tokens[0] not in reply.text
    assert not any(
        stat.S_IMODE(path.stat().st_mode) & 0o077 for path in [*Path("course-data").iterdir(), Path("course-data")]
    )


def test_names_titles_and_intros_stay_text(served):
    intro = "**bold** <script>1</script> [a](javascript:1) ![i](x.png) <img src=x>"
    write_pack({**CORNER, "intro": intro, "title": '"><u>'}, name="week.yaml", id="week", title="<i>1</i>")
    page = served.serve().browser("cd34")
    instructor = served.instructor()
    turn = served.backend("cd34").view(Place(**WEEK)).turn
    replies = [
        page.first,
        page.get("/pack", pack="<u>"),
        page.post("/play", **WEEK, turn=turn, line="<u>"),
        instructor.first,
    ]
    replies += [instructor.get("/class/slips"), instructor.get("/class/student", student="cd34", pack="week")]
    assert "<strong>bold</strong>" in replies[2].text
    for tag in ("<script>1", "<b>Student", "<i>", "<u>", "<img", 'href="javascript'):
        assert not any(tag in reply.text for reply in replies)


def test_size_and_rate_are_limited_for_one_link_alone(served, monkeypatch):
    monkeypatch.setattr("trainer.server.rate_limit.LEAST_SECONDS_PER_REQUEST", 1.5)
    monkeypatch.setattr("trainer.server.rate_limit.SHARE_OF_A_CORE", 0)
    page = served.serve().browser()
    assert page.post("/play", line="1" * limits.REQUEST_BYTES).status == 413
    with pytest.raises(ConnectionError):
        page.ask("GET", "/", Padding="1" * 5 * limits.REQUEST_BYTES)
    assert [page.get("/mastery").status for _ in range(4)] == [200, 200, 429, 429]
    assert served.browser("cd34").first.status == 200


@pytest.mark.parametrize(
    ("host", "url", "cert", "warned"),
    [
        ("127.0.0.1", None, None, False),
        ("0.0.0.0", None, None, True),
        ("0.0.0.0", "http://lab", None, True),
        ("0.0.0.0", "https://lab", None, False),
        ("0.0.0.0", None, "cert.pem", False),
    ],
)
def test_beyond_loopback_it_warns_without_a_certificate_or_a_proxy(host, url, cert, warned):
    assert ListenOptions(host, 0, url, cert).is_unprotected(host) == warned


def test_a_folder_has_one_server_and_a_damaged_one_is_left_alone(served, cli):
    served.serve()
    assert "in use by another server" in cli("serve", "course.yaml").err
    served.stop()
    Path("course-data/class.sqlite3").write_bytes(b"rubbish" * 999)
    assert "Put a backup in its place" in cli("serve", "course.yaml").err
    assert Path("course-data/class.sqlite3").read_bytes() == b"rubbish" * 999
    assert "needs a roster" in cli("serve", "week.yaml").err


@pytest.mark.parametrize("sent", [b"", b"GET / HT", b"POST /leave HTTP/1.1\r\nContent-Length: 0\r\n\r\nGET / HT"])
def test_a_connection_that_brings_no_whole_request_is_closed(served, monkeypatch, sent):
    monkeypatch.setattr(limits, "REQUEST_SECONDS", 0.2)
    with socket.create_connection(("127.0.0.1", served.serve().port), timeout=4) as connection:
        connection.sendall(sent)
        received = b"".join(iter(lambda: connection.recv(10_000), b""))
    assert received.count(b"HTTP/1.1 200") == sent.count(b"POST")
