"""What the words and symbols beside some numbers say of them, in three languages."""

import re
from enum import Enum, IntEnum, auto


class Role(Enum):
    TAPS = auto()
    NUMERATOR = auto()  # or the taps, which are called b too
    DENOMINATOR = auto()
    SECTIONS = auto()
    IDEAL = auto()  # the taps before the window
    OTHER = auto()  # named as something that is no answer
    UNKNOWN = auto()


class Shows(IntEnum):
    """What a picture or an unread object is said to hold; the likeliest to be an answer first."""

    COEFFICIENTS = auto()
    UNKNOWN = auto()
    PLOT = auto()


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


NUMERATOR_WORDS = r"чисельник|числител|numerator"
DENOMINATOR_WORDS = r"знаменник|знаменател|denominator"

_FIR = _words(r"(?<![^\W_])(?:[сc][іi][вb]|[кс][іиi][хx]|fir[12]?|firwin)(?![^\W_])|нерекурсивн")
_IIR = _words(r"(?<![^\W_])(?:[нh][іi][вb]|[бн][іиi][хx]|iir)(?![^\W_])|\bрекурсивн")
_FIR_METHOD = _words(r"\bвік(?:н|он)|\bок(?:н[оа]|онн)|\bwindow(?:ed|ing)?\b(?<!command window)")
_IIR_METHOD = _words(
    r"б[іи]л[іи]н[іе]йн|bilinear|прототип|prototype|бат+ерворт|butter|чеб[иы]ш|cheb|"
    r"[еэ]л+[іи]птич|ellip|prewarp"
)
_ANALOG = _words(r"аналог|analog|прототип|prototype|лаплас|laplace|H_?\{?a?\}?\([sp]\)")
_DIGITAL = _words(r"цифров|digital|дискретн|discrete|H\(z\)|б[іи]л[іи]н[іе]йн|bilinear")
_PROVISIONAL = _words(
    r"округл|квант[оу]в|\bround|quanti[sz]|fixed.point|\bQ\d|розрядн|разрядн|\d.?(?:bits?|б[іи]т)"
    r"|\btrial(?!.and.error)|attempt"
    r"|\b(?:first|we) tr(?:y|ied)|initial|preliminary|спроб(?! і помил)|пробн|попытк"
    r"|попередн|предварительн|спочатку|сначала"
)
_COEFFICIENTS = _words(
    rf"ко[еэ]ф+[іи]ц[іи][єе]нт(?!\w* (?:перед|п[іи]дс|усил))|coef|\btaps\b|H\(z\)|transfer function"
    rf"|переда\w+ функц|{NUMERATOR_WORDS}|{DENOMINATOR_WORDS}"
)
_PLOT = _words(
    r"\b[аф]чх|характеристик|граф[іи]к|д[іи]аграм|схем|полюс|спектр|сигнал"
    r"|response|plot|graph|diagram|\bpoles?\b|magnitude|phase|spectr|signal"
)
_CAPTION = _words(r"рис|мал|fig")
_LONG_NUMBER = re.compile(r"\d[.,]\d{3}")
_IDEAL = _words(r"[іи]деальн|ideal|\b[іи]ф[нв]ч|без (?:вікна|окна)|unwindowed")

_SYMBOL = re.compile(r"(?<![^\s,;:>(])([A-Za-z][\w{}]{0,20}(?:[(\[]\w{1,3}[)\]])?)\s?[=:]?\s?$")
_SYMBOL_NOISE = re.compile(r"[(\[]\w*[)\]]|[_{}]|fir|iir|coef+s?")
_SYMBOL_ROLES = (
    (Role.IDEAL, re.compile(r"h(?:0|d|id|ideal)")),
    (Role.TAPS, re.compile(r"h[nkiw]?|taps")),
    (Role.NUMERATOR, re.compile(r"(?:b|num)[nkimzdsa]?")),
    (Role.DENOMINATOR, re.compile(r"(?:a|den)[nkimzdsa]?")),
    (Role.SECTIONS, re.compile(r"sos")),
    (Role.OTHER, re.compile(r"[wf][nkipsc]?|win|[xyzpkntmr]|nt")),
)
_WORD_ROLES = (
    (Role.NUMERATOR, _words(rf"{NUMERATOR_WORDS}|feed.?forward|прям\w+ зв")),
    (Role.DENOMINATOR, _words(rf"{DENOMINATOR_WORDS}|feedback|зворотн\w+ зв|обратн\w+ св")),
    (Role.SECTIONS, _words(r"лан(?:ок|к)|секц|звен|section|biquad|\bsos\b")),
    (Role.IDEAL, _IDEAL),
    (Role.OTHER, _words(r"полюс|\bpoles?\b|\bнул[іи]\b|\bzeros\b|перех[іо]дн|step resp")),
    (Role.OTHER, _words(r"^(?:\w+ )?(?:вікн[оа]|окн[оа]|window)\b")),
    (Role.TAPS, _words(r"[іи]мпульсн|impulse|\btaps\b|реальн|відліки фільтра")),
    (Role.TAPS, _words(r"(?:коефіцієнти|коэффициенты)[^.]{0,12} ф[іи]льтра|(?:filter|FIR) coef")),
)


def topic_of(text: str, previous: str) -> str:
    """A filter's name outweighs its method's. A text that names both leaves the topic open."""
    for fir, iir in ((_FIR, _IIR), (_FIR_METHOD, _IIR_METHOD)):
        is_fir, is_iir = fir.search(text), iir.search(text)
        if is_fir and is_iir:
            return ""
        if is_fir or is_iir:
            return "fir" if is_fir else "iir"
    return previous


def role_of(label: str) -> Role:
    """The symbol that ends a label decides; without one, its words do."""
    label = label.strip()
    if (symbol := _SYMBOL.search(label)) and symbol[1] not in ("H(z)", "H(s)"):
        name = _SYMBOL_NOISE.sub("", symbol[1].lower())
        for role, names in _SYMBOL_ROLES:
            if names.fullmatch(name):
                return role
    roles = [role for role, words in _WORD_ROLES if words.search(label)]
    if Role.NUMERATOR in roles and Role.DENOMINATOR in roles:
        return Role.UNKNOWN
    return roles[0] if roles else Role.UNKNOWN


def says_analog(text: str) -> bool:
    return bool(_ANALOG.search(text)) and not _DIGITAL.search(text)


def says_ideal(text: str) -> bool:
    return bool(_IDEAL.search(text)) and not _FIR_METHOD.search(text)


def says_provisional(text: str) -> bool:
    return bool(_PROVISIONAL.search(text))


def shown_between(above: str, below: str) -> Shows:
    """A picture is explained by the caption under it, or else by the words that lead to it."""
    for words in (below if _CAPTION.match(below) else "", above):
        if _PLOT.search(words):
            return Shows.PLOT
        if _COEFFICIENTS.search(words) and not _LONG_NUMBER.search(words):
            return Shows.COEFFICIENTS
    return Shows.UNKNOWN
