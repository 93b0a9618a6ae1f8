import pytest

from filtercalc.documents.pdf.lines import lines_of, text_of
from filtercalc.documents.pdf.page import Word


@pytest.mark.parametrize(
    ("rise", "text"), [(4.24, "z^{1}"), (-2.85, "z_{1}"), (0, "z1"), (2.2, "z1"), (-1, "z1")]
)
def test_five_sixths_of_the_size_is_a_script_only_when_clearly_shifted(rise, text):
    """Chromium prints <sup> and <sub> so; a formula in smaller type sits near the baseline."""
    words = [Word("z", 0, 4.65, 100, 10.5), Word("1", 4.67, 9, 100 + rise, 8.745)]
    assert [text_of(line.placed) for line in lines_of(words)] == [text]
