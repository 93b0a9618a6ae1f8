"""The filter types."""

from filtercalc.task.kinds import TYPES, FilterType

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
