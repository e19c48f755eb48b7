from tests.support import CORNER, write_pack


def test_the_json_protocol(cli):
    run = cli("play", write_pack(CORNER), "corner", "--json", lines=["x2", "x3", "x4", "optimal", "never read"])
    first, _, mistaken, _, last = run.records
    assert first["feedback"] is None and run.status == 0
    assert mistaken["tableau"] == {
        "phase": 2,
        "columns": ["x1", "x2", "x3", "x4"],
        "artificials": [],
        "basis": ["x3", "x4"],
        "rows": [["1", "0", "1", "0"], ["1", "1", "0", "1"]],
        "rhs": ["1", "3/2"],
        "reduced_costs": ["-1", "-2", "0", "0"],
        "value": "0",
    }
    assert [mistaken[key] for key in ("ask", "entering", "artificial", "mistakes", "hints", "score")] == [
        *("leave", "x2", None, 1, 0, 2.67)
    ]
    assert (mistaken["feedback"]["correct"], mistaken["feedback"]["code"]) == (False, "zero-pivot")
    assert (last["ask"], last["status"], last["score"]) == ("done", "optimal", 8)


def test_play_resumes_unless_restarted(cli):
    pack = write_pack(CORNER)
    cli("play", pack, "--json", lines=["x3", "x2"])
    (resumed,) = cli("play", pack, "--json").records
    (fresh,) = cli("play", pack, "--json", "--restart").records
    assert (resumed["ask"], resumed["mistakes"], resumed["feedback"]) == ("leave", 1, None)
    assert (fresh["ask"], fresh["mistakes"]) == ("enter", 0)


def test_the_plain_dialogue_goes_through_a_pack(cli):
    lines = ["x1", "x3", "why", "x4", "optimal", "quit"]
    out = cli("play", "first-pivots", "--plain", lines=lines).out
    for said in ("Row x4: x1: 2; x2: 1;", "Wrong. Not x3.", "rhs: −2 (negative)", "Score: 8 of 10", "A first corner."):
        assert said in out


def test_list_shows_progress(cli):
    cli("play", "first-pivots", "one-step", "--json", lines=["x1", "x4", "optimal"])
    pack = cli("list", "--json").records[0]
    assert (pack["id"], pack["mode"], pack["done"], pack["score"]) == ("first-pivots", "practice", 1, 10)
    assert [line["state"] for line in cli("list", "first-pivots", "--json").records[:2]] == ["done", "new"]
    assert "10/10" in cli("list", "first-pivots").out


def test_wrong_calls_exit_with_2_and_the_mend(cli):
    faulty = write_pack({"id": "a", "maximize": "x y"})
    for arguments, said in [
        (["play", "cycling", "beal", "--json"], "Did you mean 'beale'"),
        (["chek", "pack.yaml"], "Did you mean 'check'"),
        (["cyclin"], "Did you mean 'cycling'"),
        (["list", faulty], "pack.yaml:4: "),
        (["play", "cycling", "--json", "--plain"], "one of"),
        ([], "needs a terminal"),
    ]:
        run = cli(*arguments)
        assert (run.status, run.out) == (2, "") and said in run.err
