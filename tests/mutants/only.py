"""A pytest plugin that runs just the tests that `only.json` lists, in its order."""

import json
from pathlib import Path


def pytest_collection_modifyitems(items):
    by_id = {item.nodeid: item for item in items}
    items[:] = [by_id[test] for test in json.loads(Path("only.json").read_text("utf-8"))]
