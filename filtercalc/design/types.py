"""The filter types."""

from filtercalc.design import type_rules
from filtercalc.numerics.arrays import Floats, np
from filtercalc.task.kinds import TYPES, FilterType


def _differentiator_taps(m: Floats) -> Floats:
    return np.cos(np.pi * m) / m - np.sin(np.pi * m) / (np.pi * m * m)


def _hilbert_taps(m: Floats) -> Floats:
    return (1 - np.cos(np.pi * m)) / (np.pi * m)


TYPES.register(
    FilterType(
        name="lowpass",
        spellings="low,lp,lpf,фнч,нч,нижніх частот,низьких частот,нижних частот,"
        "низких частот,низькочастотний,низкочастотный",
        rank=1,
        layout=("pass", "stop"),
    )
)
TYPES.register(
    FilterType(
        name="highpass",
        spellings="high,hp,hpf,фвч,вч,верхніх частот,високих частот,высокочастотный",
        rank=2,
        layout=("stop", "pass"),
    )
)
TYPES.register(
    FilterType(
        name="bandpass",
        spellings="bp,bpf,band,pass,resonator,сф,пф,смуговий,смугопропускний,"
        "смугово-пропускний,полосовой,полосно-пропускающий",
        rank=3,
        layout=("stop", "pass", "stop"),
    )
)
TYPES.register(
    FilterType(
        name="bandstop",
        spellings="bs,bsf,stop,bands,notch,band-reject,band-rejection,band-elimination,рф,"
        "зф,3ф,режекторний,загороджувальний,заграждающий,полосно-заграждающий",
        rank=4,
        layout=("pass", "stop", "pass"),
    )
)
TYPES.register(
    FilterType(
        name="multiband",
        spellings="багатосмуговий,многополосный",
        rank=5,
        rules=type_rules.multiband,
    )
)
TYPES.register(
    FilterType(
        name="differentiator",
        spellings="диференціатор,диференціювальний,диференціюючий,дифференциатор,дифференцирующий",
        rank=6,
        rules=type_rules.antisymmetric,
        ideal_amplitude=lambda omega: omega,
        ideal_taps=_differentiator_taps,
    )
)
TYPES.register(
    FilterType(
        name="hilbert",
        spellings="hilbert transformer,hilbert transform,гільберта,перетворювач гільберта,"
        "преобразователь гильберта",
        rank=7,
        rules=type_rules.antisymmetric,
        ideal_amplitude=lambda omega: np.full(np.shape(omega), -1.0),
        ideal_taps=_hilbert_taps,
    )
)
