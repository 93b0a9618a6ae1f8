"""Reading specs as people type and save them."""

import contextlib
from dataclasses import replace

import pytest
from helpers import DATA, write
from hypothesis import given, settings
from hypothesis import strategies as st

from filtercalc import InputError, load_spec, variant
from filtercalc.reading.frequencies import read_edges
from filtercalc.reading.quantities import read_coefficients, read_frequency, read_level
from filtercalc.task import kinds

INPUTS = DATA / "inputs"
CLEAN = (INPUTS / "clean.yaml").read_text(encoding="utf-8")
TWELVE = replace(variant(12), variant=None)


def refusal_of(path):
    with pytest.raises(InputError) as caught:
        load_spec(path)
    return str(caught.value)


@pytest.mark.parametrize("name", ["clean", "notepad-cp1251", "powershell-utf16", "manual-names"])
def test_good_samples(name):
    assert load_spec(INPUTS / f"{name}.yaml") == TWELVE


@pytest.mark.parametrize(
    "name, words",
    [
        ("comma-list", ["line 3", "3 values", "[50.5, 325]"]),
        ("repeated-key", ["ap", "line 5", "line 12"]),
        ("typo", ["line 4", "did you mean 'stopband'"]),
        ("rate", ["half the sample rate", "5 kHz"]),
    ],
)
def test_bad_samples(name, words):
    message = refusal_of(INPUTS / f"bad-{name}.yaml")
    assert all(word in message for word in words) and "\n" not in message


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"]
)
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings(tmp_path, encoding, ending):
    text = (CLEAN + "title:\n\tstudent: Ґудзь Єва\n").replace("bandstop", "режекторний")
    task = load_spec(write(tmp_path / "a.yaml", text.replace("\n", ending), encoding))
    assert task.title.student == "Ґудзь Єва" and task.type == "bandstop"


@pytest.mark.parametrize(
    "text",
    [
        "5000",
        "5 000",
        "5\u00a0000 Гц",
        "05000",
        "5e3",
        "5,0E+03",
        "5 kHz",
        "5кгц",
        "0,005 МГц",
        "5 кГц.",
        "5·10³",
        "5*10^3 hz",
        "5,000.0",
    ],
)
def test_frequencies(text):
    assert read_frequency(text) == 5000


@pytest.mark.parametrize(
    "text",
    [
        "40",
        "40dB",
        "40,0 дБ",
        "100x",
        "100х",
        "100 крат",
        "100 разів",
        "x100",
        "100 ×",
        "в 100 разів",
        "≥ 40 дБ",
        "10^2 крат",
    ],
)
def test_levels(text):
    assert read_level(text).decibels == 40


@pytest.mark.parametrize(
    "text",
    [
        "[1500, 2000]",
        "[1500,2000]",
        "1500-2000",
        "1,5–2 кГц",
        "1,5; 2 kHz",
        "[1.5, 2] kHz",
        "1500 2000",
        "1 500; 2 000",
        "1500..2000",
        "від 1500 до 2000 Гц",
        "1500÷2000",
        "[1500, 2 kHz]",
        "15e2 - 2e3",
    ],
)
def test_edges(text):
    assert [edge.value for edge in read_edges(text, 2)] == [1500, 2000]


@pytest.mark.parametrize(
    "text", ["[1, -0.5, 25]", "1; -0,5; 25", "1 −0,5 25", "[1, -0,5, 25]", "1,-5e-1,25"]
)
def test_coefficients(text):
    assert read_coefficients(text, decimal_commas=True) == (1, -0.5, 25)


@pytest.mark.parametrize(
    "vocabulary, name, spellings",
    [
        (kinds.TYPES.vocabulary, "bandpass", ["CФ", "Band Pass", "смуговий фільтр", "ПФ", "СΦ"]),
        (kinds.TYPES.vocabulary, "highpass", ["ФBЧ", "HIGH", "фильтр верхних частот"]),
        (kinds.WINDOWS.vocabulary, "hann", ["Hanning", "вікно Ханна", "Xанна", "Ганн"]),
        (kinds.WINDOWS.vocabulary, "hamming", ["Хэмминга", "Хемінга", "окно Хемминга"]),
        (kinds.WINDOWS.vocabulary, "rectangular", ["boxcar", "Прямокутне вікно"]),
        (
            kinds.PROTOTYPES.vocabulary,
            "chebyshev1",
            ["cheby1", "Чебишова І роду", "Chebyshev type I", "Чебышёва 1-го рода"],
        ),
        (kinds.PROTOTYPES.vocabulary, "chebyshev2", ["Чебишева ІІ", "Chebyshev-II", "Чебышев 2"]),
        (kinds.PROTOTYPES.vocabulary, "butterworth", ["butter", "Батерворта", "Баттерфорт"]),
    ],
)
def test_names(vocabulary, name, spellings):
    assert {vocabulary.read(spelling) for spelling in spellings} == {name}


@pytest.mark.parametrize(
    "old, new, words",
    [
        ("sample_rate", "fs", "ambiguous"),
        ("5000", "5,000", "5000 or 5"),
        ("5000", "5 mHz", "milli or mega"),
        ("5000", "5 dB", "not a unit of frequency"),
        ("5000", ".inf", "not a number"),
        ("[50, 325]", "[0,5]", r"\[0.5\]"),
        ("[50, 325]", "[0.05, 0.325 kHz]", "give each its unit"),
        ("[50, 325]", "[150, 325]", "out of order"),
        ("[50, 325]", "[50, 2500]", "half the sample rate"),
        ("[50, 325]", "[50, 325", "line 3.*not valid YAML"),
        ("as: 37", "as: 1", "as: .*not above ap"),
        ("as: 37", "as: 301", "300 dB"),
        ("size: 15", "size: 14", "13 or 15"),
        ("size: 15", "size: 20003", "20001"),
        ("size: 15", "size: 15\n  beta: 3", r"line 10: fir\.beta: is not used"),
        ("  size: 15", "size: 15", "belongs under 'fir:'"),
        ("chebyshev2", "chebyshev", "two kinds"),
        ("chebyshev2", "'chebyshev1 #1'", "two numbers"),
        ("chebyshev2", "cheby1 (1)", "two numbers"),
        ("chebyshev2", "elliptic\n  order: 41", "1 to 40"),
        ("ap: 1.5", "ap: 1.5\nAp: 2", "given twice"),
        ("ap: 1.5", "ap: 1.5\nfp1: 50", "given twice"),
        ("ap: 1.5", "ap: 1.5\ncutoff: [70, 270]", "replaces"),
        ("ap: 1.5", "ap: 1.5\n---", "several documents"),
        ("ap: 1.5", "ap: " + "[" * 9 + "]" * 9, "nested deeper"),
        ("ap: 1.5", "ap: " + "[" * 100_000, "nest"),
        ("ap: 1.5", "ap: &a [1]\nq: [" + "*a, " * 21 + "]", "aliases"),
        ("ap: 1.5", "ap: [" + "1, " * 30_000 + "]", "25000 values"),
        ("ap: 1.5", "#" * (1 << 20), "1 MiB"),
    ],
    ids=lambda value: value[:20],
)
def test_refusals_name_the_cause(tmp_path, old, new, words):
    with pytest.raises(InputError, match=words):
        load_spec(write(tmp_path / "a.yaml", CLEAN.replace(old, new)))


def test_grouped_digits_in_a_list():
    assert read_coefficients("[1; 2 000; 1 000 000,5]") == (1, 2000, 1000000.5)


def test_a_number_sign_in_a_title_is_text(tmp_path):
    path = write(tmp_path / "a.yaml", CLEAN + "title:\n  topic: Лаба #3 фільтри # comment")
    assert load_spec(path).title.topic == "Лаба #3 фільтри"


def test_tabs_mixed_with_spaces(tmp_path):
    assert load_spec(write(tmp_path / "a.yaml", CLEAN.replace("  window", "\twindow"))) == TWELVE


def test_all_errors_come_at_once(tmp_path):
    text = (
        CLEAN.replace("blackman", "blakmen")
        .replace("as: 37", "as: 1")
        .replace("size: 15", "size: 14")
    )
    lines = refusal_of(write(tmp_path / "a.yaml", text + "colour: red\n")).split("\n")
    assert [line.split(": ")[1] for line in lines] == ["as", "fir.window", "fir.size", "colour"]


@settings(max_examples=400)
@given(
    st.lists(
        st.tuples(
            st.integers(0, len(CLEAN)),
            st.integers(0, 6),
            st.text("0159,.;:-[]{}&*!|'\"# \n\teхdBk²٣\0", max_size=5)
            | st.sampled_from(
                [
                    "\n  analog: {num: [1], den: []}",
                    "\n  sections: [[], 1]",
                    "\nq: 0",
                    "\ncentre: 1",
                    "\ntitle: 5",
                    "\n? [a]",
                ]
            ),
        ),
        max_size=4,
    )
)
def test_any_edit_gives_a_task_or_a_message(tmp_path, edits):
    text = CLEAN
    for start, length, new in edits:
        text = text[:start] + new + text[start + length :]
    with contextlib.suppress(InputError):
        assert load_spec(write(tmp_path / "a.yaml", text)).sample_rate > 0


@given(st.binary(max_size=60))
def test_any_bytes_give_a_message(tmp_path, data):
    (tmp_path / "a.yaml").write_bytes(data)
    assert refusal_of(tmp_path / "a.yaml")


def test_a_cutoff_beside_an_analog_filter_gets_a_note(tmp_path, caplog):
    text = "type: lowpass\nfT: 1000\ncutoff: 16\niir: {analog: {num: [100], den: [1, 100]}}"
    assert load_spec(write(tmp_path / "a.yaml", text)).iir.analog.den == (1, 100)
    assert "not scaled" in caplog.text


@pytest.mark.parametrize("topic", ["Завдання [1] [2]", "Див. [1];", '"[1] [2];"'])
def test_repairs_of_pasted_lists_leave_a_title_alone(tmp_path, topic):
    path = write(tmp_path / "a.yaml", f"{CLEAN}title:\n  topic: {topic}")
    assert load_spec(path).title.topic == topic.strip('"')
