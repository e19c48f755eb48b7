"""The JSON Schema stays true to the loader."""

import jsonschema
import pytest
import yaml

from tests.support import ROOT
from trainer.teaching.packs.built_in import built_in_paths
from trainer.teaching.packs.loader import SCHEMA


@pytest.mark.parametrize(
    ("key", "good", "bad"),
    [
        ("method", "revised", "simplex"),
        ("kind", "bases", "explore"),
        ("sets", [["x1"]], "x1"),
        ("rule", {"leaving": "top-row"}, {"entering": "top-row"}),
        ("arithmetic", ["ratios"], ["sums"]),
        ("generate", {"features": ["tie"]}, {"features": ["ties"]}),
    ],
)
def test_it_knows_what_the_topics_declare(key, good, bad):
    jsonschema.validate({"exercises": [{"id": "a", key: good}]}, SCHEMA)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"exercises": [{"id": "a", key: bad}]}, SCHEMA)


@pytest.mark.parametrize(
    "path", [*built_in_paths().values(), ROOT / "trainer/teaching/packs/starter.yaml"], ids=lambda p: p.stem
)
def test_it_accepts_real_packs_and_catches_a_misspelt_key(path):
    pack = yaml.safe_load(path.read_bytes())
    jsonschema.validate(pack, SCHEMA)
    pack["exercises"][0]["pionts"] = 1
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(pack, SCHEMA)
