"""Past each limit there is a clear refusal. `make bench` shows that it is quick."""

import re
import zipfile
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import CORNER, ROOT, play, some, write_pack
from trainer.common import limits
from trainer.maths.engine.problem_families import klee_minty
from trainer.maths.problem_text.freeform import read_freeform
from trainer.teaching.packs.loader import read_pack
from trainer.teaching.packs.writer import pack_yaml


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"intro": "x" * limits.FILE_BYTES}, "limit of 2 MB"),
        ({"maximize": "x1" + " + x1" * 10_000}, "limit of 50,000 characters"),
        ({"maximize": "+".join(f"x{i}" for i in range(501))}, "more than 500 variables"),
        ({"subject_to": ["x1 <= 1"] * 501}, "more than 500 rows"),
        ({"maximize": "y" * 101}, "longer than 100"),
        ({"maximize": [1] * 30, "subject_to": [f"x{i} <= 1" for i in range(1, 6)], "kind": "bases"}, "5,000 sets"),
    ],
    ids=lambda value: str(value)[:24],
)
def test_packs(cli, keys, said):
    run = cli("solve", write_pack({**CORNER, **keys}))
    assert (run.status, run.out) == (2, "") and said in run.err


def test_pivots(cli):
    Path("p.yaml").write_text(pack_yaml("p", {"cube": klee_minty(13)}))
    for arguments in (["solve", "p.yaml"], ["play", "p.yaml", "--json"]):
        run = cli(*arguments)
        assert (run.status, run.out) == (2, "") and "more than 5,000 pivots" in run.err


@pytest.mark.parametrize(("limit", "size"), [("ZIP_FILES", 2), ("ZIP_BYTES", 5), ("ZIP_LIST_BYTES", 100)])
def test_zips(cli, monkeypatch, limit, size):
    monkeypatch.setattr(limits, limit, size)
    with zipfile.ZipFile("all.zip", "w") as archive:
        for index in range(3):
            archive.writestr(f"{index}.json", "{}")
    (record,) = cli("grade", write_pack(CORNER), "all.zip", "--json").records
    assert "Split it" in record["reason"]


def test_answers():
    assert "longer than" in play("first-pivots/corner", ["x" * 20_001]).feedback.text
    full = play("first-pivots/corner", ["x3"] * 5_001)
    assert len(full.answers) == 5_000 and "at most 5,000" in full.feedback.text


def test_very_long_results_still_print(cli):
    rows = [f"1e-99 x{i + 1} <= 1e99 x{i}" for i in range(1, 30)]
    pack = write_pack({"id": "a", "maximize": "x30", "subject_to": ["x1 <= 1", *rows]})
    assert cli("solve", pack, "--json").records[0]["value"] == "1" + "0" * 198 * 29


def test_the_manual_states_each_limit():
    stated = set(re.findall(r"[0-9][0-9,]*", (ROOT / "docs/limits.md").read_text("utf-8")))
    for name, value in vars(limits).items():
        assert not name.isupper() or f"{(value // 10**6 or value // 1000) if 'BYTES' in name else value:,}" in stated, (
            name
        )


PIECES = [
    *[
        "x1",
        "y",
        "2",
        "0.5",
        "1e3",
        "+",
        "-",
        "*",
        "/",
        "(",
        ")",
        "<=",
        ">=",
        "=",
        ",",
        ":",
        ";",
        "...",
        "free",
        "inf",
        "₁",
        "²",
        "٣",
        "\\frac{",
        "}",
        "[",
        "]",
        "'",
        '"',
        "&",
        "#",
        "\n",
        "max",
        "s.t.",
    ],
    " ",
]


@settings(max_examples=some(400))
@given(st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_text_gives_a_problem_or_a_fault_and_never_a_crash(text):
    problem, findings = read_freeform(f"max x1\n{text}")
    assert (problem is None) == bool(findings.faults)
    reading = read_pack(f"exercises:\n- id: a\n  max: x1\n  bounds:\n  - {text}", "p")
    assert bool(reading.pack.exercises) or reading.findings.faults
    assert len(play("arithmetic/ratios", ["x1", text]).mistakes) <= 1
