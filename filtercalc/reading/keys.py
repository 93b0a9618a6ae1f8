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
    "passband": "fp,wp,сп,смуга пропускання,полоса пропускания",
    "stopband": "ws,сз,смуга запирання,смуга затримки,полоса задерживания",
    "fp1": "",
    "fp2": "",
    "fs1": "",
    "fs2": "",
    "ap": "rp,gpass,apass",
    "as": "rs,gstop,astop",
    "cutoff": "fc,частота зрізу,частота среза",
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

SPEC = Vocabulary(_TASK | {"fir": FIR, "iir": IIR, "title": "титул"}, ambiguous=_AMBIGUOUS)
FIR_BLOCK = Vocabulary(
    _FIR | {"size": _FIR["size"] + ",n", "scale": "", "method": "метод"},
    ambiguous={"order,порядок": "an FIR filter is given by 'size', which is the order plus 1"},
)
IIR_BLOCK = Vocabulary(
    _IIR | {"order": "порядок,n", "method": "метод", "analog": "", "sections": "ланки"}
)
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
TASK_COLUMNS = Vocabulary(_TASK | _FIR | _IIR | {"scale": ""}, ambiguous=_AMBIGUOUS)
