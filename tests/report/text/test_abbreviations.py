"""The list of abbreviations follows the registry of filter types."""

from filtercalc.report.language import Language
from filtercalc.report.text.render import with_template_helpers
from filtercalc.task.kinds import TYPES, FilterType
from filtercalc.templating.overrides import Templates


def test_a_newly_registered_type_is_explained(tmp_path):
    (tmp_path / "en").mkdir()
    terms = "short: {comb: CMB}\nlong: {comb: comb filter}\n"
    (tmp_path / "en" / "comb.yaml").write_text(terms, encoding="utf-8")
    words = with_template_helpers(Language("en", Templates(tmp_path)))
    macros = words.sandbox.get_template("report/abbreviations.md.j2").module
    TYPES.register(FilterType(name="comb", layout=("pass", "stop", "pass", "stop")))
    try:
        text = macros.abbreviations("A CMB is designed.")
    finally:
        TYPES.unregister("comb")
    assert "CMB — comb filter" in text
    assert "LPF" not in text
