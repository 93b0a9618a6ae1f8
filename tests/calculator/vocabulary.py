"""The few words, in every language, without which a table cannot be read."""

ROOT = r"(?i)^(root|корінь)$"
ZERO = r"(?i)^(zero|нуль)"
POLE = r"(?i)^(pole|полюс)"
PASSBAND = r"^(PB|СП)$"
VALUE = r"(?i)^(value|значення)"
MULTIPLICITY = r"(?i)^(multiplicity|кратність)"
MODULUS = r"(?i)^(modulus|модуль)"
# A value that is given in words: "β is the shape parameter, given as 4.5".
GIVEN_AS = r"(?:given as|за завданням дорівнює)"
FIR = r"СІВ|FIR"
IIR = r"НІВ|IIR"
YES, NO = ("так", "yes"), ("ні", "no")
CONVERSION = r"(?i)^1 (converting|перерахунок)"
WINDOW = r"(?i)window|вікн"
# The published transition widths of the windows, in units of the sample rate over the size.
SIZE_FACTORS = {
    r"(?i)rectangular|прямокутн": 0.9,
    r"Hann|Ханн": 3.1,
    r"Hamming|[ХГ]емм?інг": 3.3,
    r"Blackman|Блекман": 5.5,
}
