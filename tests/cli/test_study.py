from tests.support import CORNER, built_in, solution, write_pack
from trainer.teaching.packs.catalog import open_pack


def pivots(records, rule):
    return [record["pivots"] for record in records if record["rule"] == rule]


def test_the_table_of_bases(cli):
    records = cli("bases", "bases", "first", "--json").records
    assert (len(records), sum(r["feasible"] for r in records), sum(r["optimal"] for r in records)) == (8, 5, 1)
    assert "Bases: 8. Feasible bases: 5." in cli("bases", "bases", "first").out


def test_dantzigs_rule_visits_every_corner_of_klee_minty(cli):
    records = cli("compare", "--klee-minty", 6, "--json").records
    assert pivots(records, "dantzig") == [2**n - 1 for n in range(1, 7)]
    assert pivots(records, "steepest-edge") == [1] * 6


def test_blands_rule_is_slow_on_the_perturbed_cube(cli):
    assert pivots(cli("compare", "--cube", 6, "--json").records, "bland") == [1, 3, 5, 9, 15, 25]


def test_compare_on_a_pack_counts_cycles(cli):
    first, *_ = cli("compare", "cycling", "--json").records
    assert first == {"family": "pack", "case": "cycling", "rule": "dantzig", "pivots": 8, "degenerate": 7, "cycles": 1}


def test_random_problems_follow_the_seed(cli):
    runs = [cli("compare", "--random", 4, "--seed", seed, "--json").out for seed in (1, 1, 2)]
    assert runs[0] == runs[1] != runs[2]


def test_the_table_and_the_chart(cli, snapshot):
    assert cli("compare").out == snapshot


def test_solve_by_another_method(cli):
    pack = write_pack({**CORNER, "subject_to": ["x1 + x2 >= 1", "x1 + x2 <= 2"]})
    for method in ("big-m", "revised"):
        assert cli("solve", pack, "--method", method, "--json").records[0]["value"] == "4"
    assert "−1 − M" in cli("solve", pack, "--method", "big-m").out
    refused = cli("solve", pack, "--method", "dual")
    assert refused.status == 2 and "dual-feasible" in refused.err


def test_the_mock_exam_is_played_by_dialogue_and_graded(cli):
    for exercise in open_pack("mock-exam").for_student("s1").exercises:
        out = cli("play", "mock-exam", exercise.id, "--plain", "--student", "s1", lines=solution(exercise)).out
        assert "Score: 10 of 10" in out
    cli("submit", "mock-exam", "-o", "s1.json")
    assert cli("grade", "mock-exam", "s1.json", "--json").records[0]["score"] == 80


def test_the_revised_method_by_dialogue(cli, snapshot):
    lines = solution(built_in("revised/prices"))
    assert cli("play", "revised", "prices", "--plain", lines=["matrices", *lines]).out == snapshot
