"""An exercise of each topic, played to a score; and every other page."""

from urllib.parse import urljoin

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import TOPICS_PACK
from tests.support import play, solution
from trainer.teaching.packs.loader import load_pack
from trainer.teaching.registry import FOLDERS

EXERCISES = load_pack(TOPICS_PACK).exercises


def go(page, path):
    page.goto(urljoin(page.url, path))


def then(page, deed, *arguments):
    with page.expect_navigation():
        deed(*arguments)


def by_mouse(page, question, line):
    if line in question.words:
        return then(page, page.click, f"button[name=word][value='{line}']")
    if question.writing:
        page.fill("[name=line]", line.replace("; ", "\n"))
    elif question.blanks:
        for index, number in enumerate(line.split()):
            page.fill(f"[name=cell{index}]", number)
    else:
        page.locator(f"[data-pick='{line}']").last.click()
    return then(page, page.click, "#check")


def by_keys(page, question, line):
    press = page.keyboard.press
    if line in question.words:
        return then(page, press, next(key for key, word in question.shortcuts.items() if word == line))
    if question.writing or question.blanks:
        while not page.evaluate("document.activeElement.matches('textarea, .line, [name=cell0]')"):
            press("Shift+Tab")
        page.keyboard.type(line.replace("; ", "\n") if question.writing else "\n".join(line.split()))
        return then(page, press, "Control+Enter" if question.writing == "lines" else "Enter")
    for _ in range(page.evaluate("line => radios.findIndex(each => each.value === line)", line) + 1):
        press("ArrowRight" if question.picks == "column" else "ArrowDown")
    return then(page, press, "Enter")


def test_every_topic_is_played():
    assert tuple(exercise.id for exercise in EXERCISES) == FOLDERS


@pytest.mark.parametrize(
    ("student", "size", "hand"),
    [("s1", "desktop", by_mouse), ("s2", "phone", by_keys), ("s3", "phone", by_mouse), ("s4", "desktop", by_keys)],
)
def test_to_full_marks(visit, examine, student, size, hand):
    page = visit(student, size, color_scheme="dark" if size == "phone" else "light")
    go(page, "/onward?pack=topics")
    for exercise in EXERCISES:
        attempt = play(exercise, notation=exercise.notation)
        for step in range(steps := len(solution(exercise))):
            if hand is by_mouse and step == min(steps - 1, 1 + (exercise.id == "arithmetic")):
                examine(page, exercise.id)
            hand(page, attempt.question, attempt.question.solution)
            attempt = attempt.answer(attempt.question.solution)
        expect(page.locator(".score")).to_contain_text("10 of 10 points, with 0 mistakes")
        then(page, *((page.click, "text=Next") if hand is by_mouse else (page.keyboard.press, "Enter")))
    expect(page.locator(".score")).to_contain_text("150 of 150 points")


@pytest.mark.parametrize(("student", "size"), [("s5", "desktop"), ("s6", "phone")])
def test_mistakes_and_the_other_pages(visit, examine, student, size):
    page = visit(student, size)
    press = page.keyboard.press
    assert "/s/" not in page.url
    examine(page, "home")
    go(page, "/play?pack=first-pivots&exercise=ratios")
    then(page, page.dblclick, "[data-pick=x1] >> nth=1")
    press("ArrowDown")
    then(page, press, "Enter")
    expect(page.locator(".note.wrong")).to_be_in_viewport()
    page.reload()
    page.go_back()
    expect(page.locator(".top")).to_contain_text("worth 8/10")
    examine(page, "mistake")
    for key, name, shown in (
        ("w", "what-if", "has not been played"),
        ("Escape", "", "enters"),
        ("B", "book", "Touches"),
    ):
        then(page, press, key)
        expect(page.locator("main")).to_contain_text(shown)
        if name:
            examine(page, name)
    for path in (
        "/review?pack=first-pivots",
        "/pack?pack=first-pivots",
        "/mastery",
        "/lesson?pack=first-pivots&page=2",
        "/pack?pack=exam",
        "/nowhere",
    ):
        go(page, path)
        examine(page, "".join(filter(str.isalpha, path)))
    go(page, "/play?pack=first-pivots&exercise=ratios")
    press("?")
    expect(page.locator("dl")).to_be_visible()
    for key in ("l", "Enter"):
        then(page, press, key)
    expect(page.locator(".top")).to_contain_text("Why the least ratio leaves")
    go(page, "/pack?pack=exam")
    then(page, page.click, "text=Start the clock")
    expect(page.locator(".clock")).to_contain_text("min left")


def test_typed_cells_stay_through_a_mistake_and_a_hint_without_scripts(visit):
    page = visit("s7", java_script_enabled=False)
    go(page, "/play?pack=topics&exercise=set_up")
    page.fill("[name=cell0]", "-1")
    then(page, page.click, "#check")
    expect(page.locator("[name=cell0]")).to_have_attribute("aria-invalid", "true")
    then(page, page.click, "text=Hint")
    expect(page.locator("[name=cell0]")).to_have_value("-1")
    go(page, "/play?pack=topics&exercise=primal")
    page.check("[value=x1]")
    then(page, page.click, "#check")
    expect(page.locator("#prompt")).to_contain_text("x1 enters")


def test_a_paste_fills_the_cells_or_says_why_not(visit):
    page = visit("s7", permissions=["clipboard-read", "clipboard-write"])
    go(page, "/play?pack=topics&exercise=sensitivity")

    def paste(text):
        page.evaluate("text => navigator.clipboard.writeText(text)", text)
        page.focus("[name=cell0]")
        page.keyboard.press("Control+v")

    paste("x3 | 1 / 2 | -4")
    expect(page.locator("[name=cell0]")).to_have_value("1/2")
    expect(page.locator("[name=cell1]")).to_have_value("-4")
    paste("7 8%")
    expect(page.locator("body")).to_contain_text("Nothing was pasted: '8%' is not a number.")
    expect(page.locator("[name=cell0]")).to_have_value("1/2")


def test_the_arrows_go_from_cell_to_cell_but_first_through_its_text(visit):
    page = visit("s7")
    go(page, "/play?pack=topics&exercise=sensitivity")
    page.keyboard.type("12")
    for key, cell in (("ArrowLeft", 0), ("ArrowRight", 0), ("ArrowRight", 1), ("ArrowLeft", 0)):
        page.keyboard.press(key)
        expect(page.locator(f"[name=cell{cell}]")).to_be_focused()


def test_the_end_of_a_run_of_keys_is_no_answer_if_its_start_was_lost(visit):
    page = visit("s7")
    go(page, "/play?pack=first-pivots&exercise=one-step")
    page.keyboard.press("ArrowRight")
    send_and_type_on = """() => {
        for (const key of ["Enter", "ArrowDown"])
            document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    }"""
    page.clock.set_fixed_time(0)
    then(page, page.evaluate, send_and_type_on)
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("#notice")).to_contain_text("those keys did not count")
    expect(page.locator(".top")).to_contain_text("worth 10/10")

    page.clock.set_fixed_time(5)
    page.keyboard.press("ArrowUp")
    then(page, page.keyboard.press, "Enter")
    expect(page.locator("main")).to_contain_text("x4 leaves")


def test_the_rest_of_what_is_typed_is_no_key(visit):
    page = visit("s8")
    go(page, "/play?pack=topics&exercise=graph")
    page.keyboard.type("(0,0) hours")
    expect(page.locator("[name=line]")).to_have_value("(0,0) hours")
    go(page, "/play?pack=topics&exercise=primal")
    then(page, page.keyboard.press, "o")
    page.keyboard.type("ptimal")  # Its l would open the lesson.
    expect(page.locator(".note.wrong")).to_be_visible()


@pytest.mark.parametrize("size", ["desktop", "phone"])
def test_the_instructors_pages(visit, examine, size):
    desk, page = visit("", size), visit(student := {"desktop": "s8", "phone": "s9"}[size])
    go(page, "/pack?pack=exam")
    then(page, page.click, "text=Start the clock")
    then(page, page.keyboard.press, "Enter")
    then(page, page.keyboard.press, "o")
    expect(desk.locator("#live tr", has_text=f"{student} (")).to_contain_text("min left", timeout=30_000)
    examine(desk, "class")
    then(desk, desk.click, f"text={student} (")
    then(desk, desk.click, "text=Give more time")
    expect(desk.locator("main")).to_contain_text("59 min left")
    expect(page.locator("#notice")).to_contain_text("You have been given time until", timeout=30_000)
    expect(page.locator(".clock")).to_contain_text("59 min left")
    examine(desk, "class-student")
    then(desk, desk.click, "text=unfinished")
    examine(desk, "class-attempt")
    go(desk, "/class/close?pack=exam")
    expect(desk.get_by_label(f"{student} (")).not_to_be_checked()
    examine(desk, "class-close")
    go(desk, "/class/slips")
    examine(desk, "class-slips")


def test_more_time_reaches_a_page_without_losing_what_is_typed(visit):
    desk, page = visit(""), visit("s7")
    go(page, "/play?pack=topics&exercise=graph")
    page.fill("[name=line]", "(0,0) (1,")
    go(desk, "/class/student?student=s7&pack=topics")
    then(desk, desk.click, "text=Give more time")
    expect(page.locator("#notice")).to_contain_text("You have been given time until", timeout=30_000)
    expect(page.locator("[name=line]")).to_have_value("(0,0) (1,")


def test_without_scripts_back_does_not_sign_in_again(visit):
    page = visit("s7", java_script_enabled=False)
    then(page, page.click, "text=Sign out")
    page.go_back()
    expect(page.locator("main")).to_contain_text("needs your own link")
