"""Regular expressions that every supported Python matches alike."""

import re

from helpers import ROOT

POSSESSIVE_GROUP = re.compile(r"(?<!\\)\)(?:[*+?]|\{+[\d,]+\}+)\+")


def test_no_group_is_repeated_possessively():
    """Python 3.11.2, which Debian 12 ships, ends such a match at the wrong place."""
    sources = (ROOT / "filtercalc").rglob("*.py")
    assert [path.name for path in sources if POSSESSIVE_GROUP.search(path.read_text("utf-8"))] == []
