from tests.support import CORNER, generated, write_pack


async def test_a_new_student_plays_by_keys_and_goes_on(open_app):
    async with open_app() as student:
        await student.press("enter right enter down enter")
        assert "✗ Not x3" in student.screen
        await student.press("down enter o")
        assert "Finished, with 8/10 points" in student.screen
        await student.press("enter")
        assert "1 × missed the least ratio" in student.screen
        await student.press("enter")
        assert "A first corner" in student.screen


async def test_a_whole_exercise_by_mouse(open_app):
    async with open_app("two-phase/drive-out") as student:
        await student.click("x2", "rhs")
        assert "worth 10/10" in student.screen and "confirm x2" in student.screen
        await student.click("confirm")
        await student.click("x4", "│", times=2)
        await student.click("f feasible")
        await student.click("r redundant")
        await student.click("x1", "rhs", times=2)
        await student.click("x3", "rhs", times=2)
        await student.click("o optimal")
        await student.click("summary")
        assert "8 of 10 points" in student.screen


async def test_one_key_continues_where_the_student_stopped(open_app):
    async with open_app("cycling/beale") as student:
        await student.press("o right enter")
    async with open_app() as student:
        await student.press("enter")
        assert "x1 enters. Which variable leaves?" in student.screen and "worth 8/10" in student.screen


async def test_enter_alone_answers_nothing(open_app):
    async with open_app("first-pivots/corner") as student:
        before = student.screen
        await student.press("enter enter")
        assert student.screen == before


async def test_undo_restart_and_looking_back(open_app):
    async with open_app("first-pivots/corner") as student:
        await student.press("u right enter down enter [ o")
        assert "tableau 1 of 2" in student.screen and "worth 8/10" in student.screen
        await student.press("] z")
        assert "Which variable leaves?" in student.screen
        await student.press("s n")
        assert "worth 8/10" in student.screen
        await student.press("s y")
        assert "Which variable enters?" in student.screen and "worth 10/10" in student.screen


async def test_decimals_and_theme_are_remembered(open_app):
    async with open_app("first-pivots/corner") as student:
        await student.press("d t")
    async with open_app("first-pivots/corner") as student:
        assert "1.5" in student.screen and not student.app.current_theme.dark


async def test_an_exam_offers_no_help(open_app):
    async with open_app(write_pack(CORNER, mode="exam") + "/corner") as student:
        await student.press("right enter up enter h z s w")
        assert "That answer is wrong." in student.screen and "hint" not in student.screen


async def test_a_big_tableau_scrolls_with_its_edges_pinned(open_app):
    rows = [[(i * j) % 7 + 1 for j in range(10)] for i in range(12)]
    big = {"id": "big", "maximize": [1] * 10, "subject_to": {"A": rows, "op": "<=", "b": list(range(101, 113))}}
    async with open_app(write_pack(big) + "/big") as student:
        await student.press("left" + " down" * 12)
        for shown in ("[x22]", "rhs", "−z", "112", "← ", "↑ "):
            assert shown in student.screen
        await student.press("right enter down")
        assert "[x1]" in student.screen and "▸ x11" in student.screen


async def test_a_strangers_text_is_not_markup(open_app):
    pack = write_pack({**CORNER, "title": "[red]a[/] \x1b[2J"}, title="[@click=app.quit]b[/]")
    async with open_app(pack) as student:
        assert "[red]a[/] \ufffd[2J" in student.screen and "[@click=app.quit]b[/]" in student.screen


async def test_an_answer_that_cannot_be_saved_shows_no_verdict(open_app, store):
    async with open_app("first-pivots/corner") as student:
        store.database.run("PRAGMA query_only = ON")
        await student.press("o")
        assert "cannot be saved" in student.screen and "worth 10/10" in student.screen


async def test_no_color_still_shows_the_cursor(open_app, monkeypatch):
    monkeypatch.setenv("NO_COLOR", "1")
    async with open_app("first-pivots/corner") as student:
        await student.press("right enter down")
        assert "[x1]" in student.screen and "▸" in student.screen
        styles = [segment.style for strip in student.strips for segment in strip if segment.style]
        assert all(colour.is_default for style in styles for colour in (style.color, style.bgcolor) if colour)


async def test_the_app_asks_once_who_this_is_and_hands_in(open_app, cli):
    pack = write_pack(generated())
    async with open_app(pack) as student:
        await student.press("enter enter")
        assert "cannot be a student id" in student.screen
        await student.press("q 7 enter o escape f enter")
        assert "Hand in that file" in " ".join(student.screen.split())
    async with open_app(f"{pack}/own") as student:
        assert "worth 8/10" in student.screen
    assert cli("grade", pack, "pack-q7.json", "--json").records[0]["student"] == "q7"


async def test_a_tableau_is_typed_in_place_and_wrong_cells_are_marked(open_app):
    async with open_app("arithmetic/pivot-row") as student:
        await student.press("right enter down enter")
        await student.press("0 enter 5 enter 1 . 5 enter 0 enter 1 2 enter 2 tab 4 tab 1 tab 0 tab 8 tab 2 enter")
        assert "has not been divided by 2" in student.screen and student.screen.count("!") == 4
        await student.press("1 enter 2 enter 1 / 2 enter 5 backspace 4 enter o")
        assert "Finished, with 8/10" in student.screen


async def test_words_by_arrows_digits_and_mouse(open_app):
    async with open_app("standard-form/slacks") as student:
        await student.press("right enter 1")
        await student.click("2 negate")
        assert "What makes row 1 an equation?" in student.screen and "worth 10/10" in student.screen


async def test_a_mistyped_id_can_be_corrected(open_app, cli, store):
    cli("play", "first-pivots", "one-step", "--json", "--student", "ba", lines=["x1", "x4", "optimal"])
    store.identify("ba")
    async with open_app() as student:
        await student.press("i a b enter y")
        assert "ab · 1 of" in student.screen
