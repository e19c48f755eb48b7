"""What a lecturer proof-reads in a `sentences.py` is what students are shown."""

import ast
from importlib import import_module
from string import Formatter

import pytest

from tests.support import ROOT

SOURCES = {path: ast.parse(path.read_text("utf-8")) for path in sorted((ROOT / "trainer").rglob("*.py"))}
FILES = [path for path in SOURCES if path.name == "sentences.py"]


def package_of(path):
    return ".".join(path.parent.relative_to(ROOT).parts)


def names_for_sentences(tree, package):
    """What a module calls that package's `sentences`, if it imports them."""
    imports = [node for node in ast.walk(tree) if isinstance(node, ast.ImportFrom) and node.module == package]
    return {alias.asname or alias.name for node in imports for alias in node.names if alias.name == "sentences"}


def nodes_in_users_of(file):
    for tree in SOURCES.values():
        if aliases := names_for_sentences(tree, package_of(file)):
            yield from ((node, aliases) for node in ast.walk(tree))


def is_a_sentence(node, aliases):
    return isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id in aliases


@pytest.mark.parametrize("file", FILES, ids=package_of)
def test_every_sentence_is_used(file):
    names = [node for node in ast.walk(SOURCES[file]) if isinstance(node, ast.Name) and node.id.isupper()]
    defined = {name.id for name in names if isinstance(name.ctx, ast.Store)}
    used = {name.id for name in names if isinstance(name.ctx, ast.Load)}
    used |= {node.attr for node, aliases in nodes_in_users_of(file) if is_a_sentence(node, aliases)}
    assert defined - used == set()


@pytest.mark.parametrize("file", FILES, ids=package_of)
def test_every_gap_is_named_and_filled(file):
    sentences = import_module(f"{package_of(file)}.sentences")
    for node, aliases in nodes_in_users_of(file):
        is_format = isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute) and node.func.attr == "format"
        if not (is_format and is_a_sentence(node.func.value, aliases)):
            continue
        name = node.func.value.attr
        gaps = {gap for _, gap, _, _ in Formatter().parse(getattr(sentences, name)) if gap is not None}
        filled = {keyword.arg for keyword in node.keywords}
        assert not node.args, name
        assert gaps <= filled or None in filled, name
