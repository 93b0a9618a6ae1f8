"""Of the files that a new run no longer writes, only our own untouched ones are removed."""

from filtercalc.output import write_files


def test_an_outdated_figure_that_was_edited_stays(tmp_path):
    write_files(tmp_path, {"figures/a.png": b"ours", "figures/b.png": b"ours"}, force=False)
    (tmp_path / "figures/a.png").write_bytes(b"retouched")
    write_files(tmp_path, {"report.md": b"new"}, force=False, prune=["figures"])
    assert [path.read_bytes() for path in (tmp_path / "figures").iterdir()] == [b"retouched"]
