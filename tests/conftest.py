import os
import shutil
import tempfile
from pathlib import Path

import pytest
from calculator.summary import pytest_terminal_summary  # noqa: F401 (a hook)
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from filtercalc.cli import cli

os.environ["FILTERCALC_CACHE"] = str(Path(tempfile.gettempdir(), "filtercalc-tests"))

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Run a command in an empty folder. A fault of ours fails the test with its traceback."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("FILTERCALC_DEBUG", "1")

    def invoke(*arguments, status=0):
        result = CliRunner().invoke(cli, list(map(str, arguments)), catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result

    return invoke


@pytest.fixture
def tool():
    """The path of an outside program. Without it a test is skipped, but in CI it fails."""

    def find(name):
        path = shutil.which(name)
        if not path:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
        return path

    return find
