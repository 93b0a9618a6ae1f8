"""One check for each kind of table in a report."""

import pytest

pytest.register_assert_rewrite(
    "tables.design", "tables.response", "tables.roots", "tables.sheet", "tables.word_length"
)
