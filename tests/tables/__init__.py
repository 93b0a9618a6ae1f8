"""One check for each kind of table in a report."""

import pytest

_MODULES = ("design", "report", "response", "roots", "sheet", "statement", "verdict", "word_length")
pytest.register_assert_rewrite(*(f"tables.{name}" for name in _MODULES))
