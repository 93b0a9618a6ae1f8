"""The keys of specs and the column names of tables."""

from filtercalc.task.names import Vocabulary

NAMED_VARIANT = "variant no,variant number,варіант,вар,номер варіанта,no варіанта"
VARIANT = NAMED_VARIANT + ",no,n,nr,n0,number,номер,no з/п"
STUDENT = (
    "name,student name,full name,студент,студентка,піб,піб студента,фио,фио студента,виконавець,"
    "прізвище ім'я,прізвище та ім'я,прізвище ім'я по батькові,ім'я,имя"
)
SURNAME = "last name,прізвище,фамилия"
GROUP = "група,группа"
GROUPS = GROUP + ",groups,групи,группы,академічна група,шифр групи"
FIR = "сів,ких,фільтр сів,сів-фільтр"
IIR = "нів,бих,фільтр нів,нів-фільтр"

_AMBIGUOUS = {
    "fs": "it is the sample rate in SciPy and a stop edge in the course manual; "
    "write 'sample_rate' (fT) or 'stopband' (fs1)"
}
_TASK = {
    "variant": VARIANT,
    "type": "btype,filter type,тип,тип фільтра",
    "sample_rate": "ft,fd,fд,sampling rate,sampling frequency,частота дискретизації",
    "passband": "fp,wp,ωp,fpass,wpass,сп,смуга пропускання,полоса пропускания",
    "stopband": "ws,ωs,fstop,wstop,сз,смуга запирання,смуга затримки,полоса задерживания",
    "fp1": "",
    "fp2": "",
    "fs1": "",
    "fs2": "",
    "ap": "rp,gpass,apass",
    "as": "rs,gstop,astop",
    "cutoff": "fc,wc,ωc,частота зрізу,частота среза",
    "centre": "center,f0,центр,центральна частота",
    "bandwidth": "bw,ширина смуги",
    "q": "добротність,добротность",
}
_FIR = {
    "window": "вікно,окно,fir window,вікно сів,тип вікна",
    "size": "taps,numtaps,length,розмір,размер,fir size,розмір сів,кількість відліків,довжина",
    "beta": "β",
}
_IIR = {
    "prototype": "ftype,прототип,iir prototype,прототип нів,апроксимація",
    "order": "порядок,iir order",
    "match": "",
}

_STATEMENT = {
    "period": "t,ts,td,tд,sampling period,sample period,період,період дискретизації,"
    "период дискретизации",
    "frequency_unit": "frequency units,одиниця частоти,одиниці частоти",
    "transition_width": "transition,transition band,δf,delta f,δω,перехідна смуга,"
    "ширина переходу,ширина перехідної смуги",
    "passband_gain": "підсилення сп,підсилення у смузі пропускання",
    "stopband_gain": "підсилення сз,підсилення у смузі запирання",
    "delta_p": "δp,dpass,відхилення сп",
    "delta_s": "δs,dstop,відхилення сз",
    "tolerance": "δ,delta,допуск",
    "ripple": "пульсації,пульсація",
    "bands": "смуги,полосы",
    "gains": "підсилення,коефіцієнти передачі",
    "style": "стиль",
    "scope": "обсяг",
    "lang": "language,мова",
}
_FIR_CHOICES = {"parity": "парність", "weights": "ваги", "samples": "частотні відліки"}
_IIR_CHOICES = {
    "analog": "h(s),h(p),аналоговий,аналоговий прототип",
    "sections": "ланки",
    "radius": "pole radius,радіус,радіус полюсів",
    "times_period": "множник t,множити на період",
    "sos": "iir sos,біквади",
    "h": "h(z),iir h,transfer function,передавальна функція,передатна функція",
    "equation": "difference equation,рівняння,різницеве рівняння",
}

_ASKING = {
    "find": "questions,знайти,питання",
    "at": "на частоті,на частотах",
    "input": "x[n],вхід,вхідний сигнал",
    "initial": "initial conditions,initial values,початкові умови",
    "fixed_point": "фіксована кома",
}

SPEC = Vocabulary(
    _TASK | _STATEMENT | _ASKING | {"fir": FIR, "iir": IIR, "title": "титул"}, ambiguous=_AMBIGUOUS
)
FIXED_POINT_BLOCK = Vocabulary(
    {"fraction_bits": "fractional bits,дробові розряди", "rounding": "округлення"}
)
FIR_BLOCK = Vocabulary(
    _FIR
    | {"size": _FIR["size"] + ",n", "order": "порядок", "scale": "", "method": "метод"}
    | _FIR_CHOICES
    | {"b": "h,coefficients,коефіцієнти"}
)
IIR_BLOCK = Vocabulary(
    _IIR
    | {"order": "порядок,n", "method": "метод"}
    | _IIR_CHOICES
    | {"filter_order": "порядок фільтра,порядок фильтра"}
    | {"radius": _IIR_CHOICES["radius"] + ",r", "b": "чисельник", "a": "знаменник"}
    | {
        "zeros": "zeroes,нулі,нули",
        "poles": "полюси,полюсы",
        "gain": "підсилення,множник",
        "impulse_response": "h[n],імпульсний відгук,імпульсна характеристика",
        "prewarp": "prewarping,попереднє викривлення",
        "from_cutoff": "початкова частота зрізу",
    }
)
PREWARP_BLOCK = Vocabulary({"analog": "analogue,аналогова", "digital": "цифрова"})
ANALOG_BLOCK = Vocabulary({"num": "numerator,b,чисельник", "den": "denominator,a,знаменник"})
TITLE_BLOCK = Vocabulary(
    {
        "ministry": "міністерство",
        "university": "університет",
        "faculty": "факультет",
        "department": "кафедра",
        "work": "робота",
        "discipline": "дисципліна",
        "topic": "тема",
        "variant": "варіант",
        "student": f"{STUDENT},{SURNAME}",
        "group": GROUP,
        "teacher": "instructor,викладач,преподаватель",
        "city": "місто,город",
        "year": "рік,год",
    }
)
# A table has no blocks, so a key that both of them take carries the block's name.
FIR_COLUMNS = (
    _FIR
    | _FIR_CHOICES
    | {
        "scale": "",
        "fir.method": "метод сів",
        "fir.order": "порядок сів",
        "fir.b": "b сів,коефіцієнти сів",
    }
)
IIR_COLUMNS = (
    _IIR
    | _IIR_CHOICES
    | {
        # A bare "filter order" may be a table's own remark, or the FIR filter's.
        "iir.filter_order": "порядок фільтра нів",
        "iir.method": "метод нів",
        "iir.b": "b нів,чисельник",
        "iir.a": "a нів,знаменник",
    }
)
TASK_COLUMNS = Vocabulary(
    _TASK | _STATEMENT | FIR_COLUMNS | IIR_COLUMNS | {"method": "метод", "part": "частина,часть"},
    ambiguous=_AMBIGUOUS,
)
# A heading that resembles any other column may be the table's own, such as "weight" or "sample".
COURSE_COLUMNS = (*_TASK, *_FIR, *_IIR, "scale")
LINEAR_COLUMNS = ("passband_gain", "stopband_gain", "delta_p", "delta_s", "tolerance")
# Beside a complete task these may be a table's own remarks, such as the width between its edges.
REMARK_COLUMNS = (*(name for name in _STATEMENT if name != "frequency_unit"), "method")
