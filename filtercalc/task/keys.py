"""The keys of specs and the column names of tables."""

from filtercalc.task.names import Vocabulary

VARIANT = "no,n,nr,n0,number,variant no,варіант,вар,номер,номер варіанта,no варіанта,no з/п"
STUDENT = "name,student name,full name,студент,студентка,піб,фио,прізвище,ім'я,виконавець"
GROUP = "група"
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
    "window": "вікно,окно",
    "size": "taps,numtaps,length,розмір,размер",
    "beta": "β",
}
_IIR = {"prototype": "ftype,прототип", "order": "порядок", "match": ""}

SPEC = Vocabulary(_TASK | {"fir": FIR, "iir": IIR, "title": "титул"}, ambiguous=_AMBIGUOUS)
FIR_BLOCK = Vocabulary(_FIR | {"size": _FIR["size"] + ",n", "scale": "", "method": "метод"})
IIR_BLOCK = Vocabulary(_IIR | {"method": "метод", "analog": "", "sections": "ланки"})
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
        "student": STUDENT,
        "group": GROUP,
        "teacher": "instructor,викладач,преподаватель",
        "city": "місто,город",
        "year": "рік,год",
    }
)
TASK_COLUMNS = Vocabulary(_TASK | _FIR | _IIR | {"scale": ""}, ambiguous=_AMBIGUOUS)
