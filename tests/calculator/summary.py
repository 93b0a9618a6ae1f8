"""A pytest hook that says how much the calculator checked. Properties reach it from xdist too."""

from collections import Counter


def pytest_terminal_summary(terminalreporter):
    totals = Counter()
    for report in terminalreporter.stats.get("passed", []):
        if counts := dict(report.user_properties).get("calculator"):
            totals.update(counts, reports=1)
    if totals:
        terminalreporter.write_line(
            "calculator: {displayed} displayed and {inline} inline statements of {reports} reports "
            "hold in {comparisons} comparisons; {definitions} are definitions".format_map(totals)
        )
