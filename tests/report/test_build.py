import pytest
from helpers import solved

from filtercalc import write_report
from filtercalc.report import build


@pytest.mark.parametrize("name", [12, "equiripple", "given-taps"])
def test_no_chart_is_built_that_the_report_does_not_show(name, tmp_path, monkeypatch):
    """Some take minutes for a long filter."""
    built = []
    monkeypatch.setattr(build, "picture_of", lambda *_: b"")
    monkeypatch.setattr(build, "paint_elsewhere", lambda charts, _: built.extend(charts) or dict)
    write_report(solved(name), tmp_path, ["md"], style="course", scope="full")
    assert built and set(built) <= {path.name for path in (tmp_path / "figures").iterdir()}
