import trainer
from tests.support import CORNER, generated, write_pack
from trainer.teaching.packs.catalog import open_pack


async def test_a_new_student_plays_by_keys_and_goes_on(open_app):
    async with open_app() as student:
        await student.press("enter escape right enter down enter")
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


async def test_the_key_bar_follows_the_screen_and_can_be_clicked(open_app):
    async with open_app() as student:
        await student.click("mastery", "drill")
        key_bar = student.screen.split("\n")[-1]
        assert "Your mastery" in student.screen and "esc" in key_bar and "own problem" not in key_bar


async def test_a_narrow_key_bar_keeps_the_way_out_and_help(open_app):
    async with open_app("first-pivots/one-step", size=(50, 24)) as student:
        assert student.screen.endswith(" h hint  z undo  l lesson  esc back  ? help")


async def test_the_model_editor_names_keys_that_it_does_not_type(open_app, store):
    store.identify("s1")
    story = open_pack("modelling").for_student("s1").exercises[0]
    async with open_app(f"modelling/{story.id}") as student:
        await student.paste(f"max {story.problem.variables[0]}")
        await student.press("ctrl+s")
        assert "f4 the lesson on this" in student.screen and student.screen.endswith("f1 help")


async def test_an_error_that_repeats_is_shown_once(open_app):
    def out_of_reach():
        raise trainer.TrainerError("The connection is lost.")

    async with open_app() as student:
        student.app.backend.mastery = out_of_reach
        await student.press("m m m")
        assert student.screen.count("The connection is lost.") == 1


async def test_no_problem_is_offered_where_there_is_none(open_app):
    quiz = {"id": "quiz", "parts": [{"question": "What is 1 + 1?", "answer": "2"}]}
    async with open_app(write_pack(quiz, format=2, id="week") + "/quiz", size=(140, 40)) as student:
        await student.press("p")
        assert "What is 1 + 1?" in student.screen
        assert "p problem" not in student.screen and "FullProblem" not in student.screen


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


async def test_the_notation_is_switched_by_one_key_and_remembered(open_app):
    async with open_app("first-pivots/one-step") as student:
        await student.press("o b b")
        assert "Cj − Zj form: positive enters" in student.screen and "The Cj − Zj of x1 is 3" in student.screen
    async with open_app("cycling/beale") as student:
        assert "Cj − Zj form: negative enters" in student.screen
    async with open_app(write_pack({**CORNER, "notation": "dictionary"}) + "/corner") as student:
        assert "dictionary form" in student.screen


async def test_homework_is_pasted_practised_saved_and_listed(open_app):
    async with open_app() as student:
        await student.press("e")
        student.app.screen.editor.insert("Maximize z = 3x₁ + 2x₂\nsubject to x₁ + x₂ < 4")
        await student.press("ctrl+r")
        assert "Line 2: a linear program has no" in student.screen
        await student.press("left left = ctrl+r right enter down enter o")
        assert "the maximum is 12" in student.screen
        await student.press("escape ctrl+s enter escape")
        assert "homework" in student.screen
    assert trainer.solve(trainer.load_pack("homework.yaml").exercises[0].problem).value == 12


async def test_a_pack_file_is_opened_from_the_app_and_continued_later(open_app):
    write_pack(CORNER, name="w.yml", title="Week 3")
    async with open_app() as student:
        await student.press("o x enter")
        assert "cannot be read" in " ".join(student.screen.replace("│", "").split())
        await student.press("backspace w right enter enter right enter")
    async with open_app() as student:
        assert "Continue  Week 3 › corner" in student.screen


async def test_an_exam_shows_its_picture_and_its_mistakes_only_when_it_is_over(open_app):
    async with open_app(write_pack(CORNER, mode="exam") + "/corner") as student:
        await student.press("right right enter down enter g")
        assert "better" not in student.screen
        await student.press("down enter o")
        assert "better" in student.screen
        await student.press("enter r")
        assert "You said x3" in student.screen and "x3 = 1 however far x2 grows" in student.screen


async def test_a_drill_says_why_it_was_chosen(open_app):
    async with open_app("first-pivots/negative-entries") as student:
        await student.press("right enter down enter escape escape m d")
        assert "Drill › 1. Rows that set no limit" in student.screen and "Chosen because you" in student.screen


async def test_typed_numbers_survive_a_change_of_notation(open_app):
    async with open_app("arithmetic/pivot-row") as student:
        await student.press("right enter down enter 0 tab 5 tab 3 / 2 tab 0 tab 1 2 tab 1 tab 2 tab b b")
        assert "−3/2" in student.screen
        await student.press(". 5 tab 0 tab 4 tab 2 enter")
        assert "✓ x3 leaves" in student.screen and "worth 10/10" in student.screen


async def test_feedback_too_long_for_its_panel_scrolls(open_app):
    async with open_app("first-pivots/corner", size=(24, 24)) as student:
        await student.press("right enter down down enter")
        before = student.screen
        await student.press("pagedown")
        assert student.screen != before
        await student.press("pageup")
        assert student.screen == before


async def test_the_editor_takes_a_tableau_and_another_method(open_app):
    async with open_app() as student:
        await student.press("e f4")
        await student.paste("minimize\n x1 x2 x3 rhs\nz -3 -2 0 0\nx3 -2 -1 1 -4")
        assert "use the dual method" in " ".join(line[45:].strip() for line in student.screen.split("\n"))
        await student.press("f2 f2 f2 f2 ctrl+r down enter right enter o")
        assert "the minimum is 6" in student.screen


async def test_the_books_touches_are_chosen_on_a_sample_and_remembered(open_app):
    async with open_app("first-pivots/one-step") as student:
        await student.press("right enter down B left 1 5 enter")
        assert "z-row-last form" in student.screen and "confirm s1" in student.screen
    async with open_app("first-pivots/one-step") as student:
        assert " z [x1] x2 s1 s2 │ rhs" in " ".join(student.screen.split())
