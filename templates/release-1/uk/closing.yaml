conclusions:
  heading: Висновки
  fir: >-
    СІВ-фільтр розміром {{ fir.design.size|count('sample') }} розраховано {{ t('methods.' ~ task.fir.method) }}{% if task.fir.window %}
    з {{ 'прямокутним вікном' if task.fir.window == 'rectangular' else 'вікном ' ~ t('windows.' ~ task.fir.window) }}{% endif %}.
  iir: >-
    НІВ-фільтр {{ iir.filter.order }}-го порядку розраховано {{ t('methods.' ~ task.iir.method) }}{% if task.iir.prototype %}
    за прототипом {{ 'Кауера' if task.iir.prototype == 'elliptic' else t('prototypes.' ~ task.iir.prototype) }}{% endif %}.
  levels: >-
    Він {{ 'задовольняє вимоги' if verdict.meets_spec else 'не задовольняє вимог' }} завдання. Відхилення у смузі пропускання
    становить {{ verdict.passband.decibels|db }} за допустимого {{ task.ap|db }}, а ослаблення у смузі запирання —
    {{ verdict.stopband.decibels|db }} за потрібного {{ task.as_|db }}.
    {% if not verdict.meets_transition %}У перехідній смузі є недопустимий викид із підсиленням {{ verdict.overshoot.decibels|db }}.{% endif %}
  size: Найменший непарний розмір, за якого такий СІВ-фільтр виконує вимоги, — {{ fir.sizing.size|count('sample') }}.
  no_size: Непарного розміру до {{ fir.sizing.limit }}, за якого такий СІВ-фільтр виконував би вимоги, не знайдено.
  precision: >-
    НІВ-фільтр стійкий. {% if iir.digits.direct %}У коефіцієнтах його прямої форми має бути щонайменше {{ iir.digits.direct|count('digit') }}{% else %}Його
    пряма форма непридатна навіть за подвійної точності{% endif %}{% if iir.digits.cascade and iir.digits.cascade < (iir.digits.direct or 99) %}, а каскадній достатньо {{ iir.digits.cascade }}{{ '' if iir.digits.direct else ' значущих цифр' }}{% endif %}.
    {% set least = iir.word_length.forms.cascade.least_bits %}
    {% if least %}У форматі з фіксованою комою найменша розрядність коефіцієнтів каскаду — {{ least|count('bit') }} (додаток [[word-length]]).{% endif %}
  cost: >-
    СІВ-фільтр виконує {{ fir.multiplications|count('multiplication') }} на відлік і містить {{ fir.design.largest_delay|count('delay') }},
    каскадний НІВ-фільтр — відповідно {{ iir.multiplications }} і {{ iir.filter.order }}.
  sufficient_cost: >-
    СІВ-фільтр достатнього розміру виконував би {{ fir.sufficient_multiplications|count('multiplication') }} (без нульових коефіцієнтів){% if iir.verdict.meets_spec and iir.multiplications < fir.sufficient_multiplications %},
    тому для цього завдання НІВ-фільтр економніший{% endif %}.
  phase: >-
    Фаза СІВ-фільтра лінійна: усі складові сигналу він затримує на {{ (fir.delay * task.period)|seconds }}. У НІВ-фільтра групова
    затримка у смузі пропускання змінюється від {{ (iir.delay_range[0] * task.period)|seconds(3) }} до
    {{ (iir.delay_range[1] * task.period)|seconds(3) }}{{ ', тому він спотворює форму широкосмугового сигналу' if iir.delay_range[1] - iir.delay_range[0] > 0.1 * iir.delay_range[1] else '' }}.
appendices:
  forms_heading: Форми запису передавальної функції
  forms: >-
    Передавальну функцію НІВ-фільтра можна записати в п’яти рівносильних формах.
    {% set lost = [digits.direct, digits.roots, digits.cascade, digits.fractions, digits.parallel]|select('none')|list %}
    У кожній залишено стільки цифр, щоб похибка модуля відгуку не перевищувала {{ limits.magnitude }}{{ ', крім позначених форм, для яких подвійної точності замало' if lost else '' }}.
  ratio: "Відношення многочленів{{ '' if digits.direct else ' (точності замало)' }}:"
  first_factors: "Добуток множників першого порядку{{ '' if digits.roots else ' (точності замало)' }}:"
  second_factors: "Добуток множників другого порядку{{ '' if digits.cascade else ' (точності замало)' }}:"
  first_fractions: "Сума дробів першого порядку{{ '' if digits.fractions else ' (точності замало)' }}:"
  second_fractions: "Сума дробів другого порядку{{ '' if digits.parallel else ' (точності замало)' }}:"
  word_length_heading: Вплив розрядності коефіцієнтів
  rounding: >-
    Коефіцієнти округлено до двійкових чисел із фіксованою комою; розрядність охоплює і знак. Положення коми спільне для
    коефіцієнтів одного многочлена й визначається найбільшим із них. Округлення результатів арифметичних дій не враховано.
  tolerance: >-
    Вважаємо, що фільтр залишається в допуску, якщо він стійкий, відхилення в СП перевищує задане не більш ніж на
    {{ limits.passband|db }}, а ослаблення в СЗ менше за задане не більш ніж на {{ limits.stopband|db }}. Якщо вимогу порушує
    навіть фільтр із точними коефіцієнтами, допуск відраховуємо від досягнутого ним рівня.
  gain_tolerance: >-
    Вважаємо, що фільтр залишається в допуску, якщо він стійкий, а найбільша зміна модуля відгуку $\Delta K$ не перевищує {{ limits.gain }} від максимуму.
  study: >-
    Результати для {{ t('short.' ~ key) }}-фільтра наведено в таблиці [[{{ key }}-bits]]. Найменша розрядність, починаючи з якої він залишається в допуску:
    {% for form, study in forms.items() %}{{ t('forms.' ~ form) }} — {{ study.least_bits|count('bit') if study.least_bits else 'понад 53 біти' }}{{ '.' if loop.last else '; ' }}{% endfor %}
  study_caption: "{{ t('short.' ~ key) }}-фільтр з округленими коефіцієнтами"
  form: Форма
  bits: Біти
  stable: Стійкість
  within: У допуску
  response: >-
    На рисунку [[{{ key }}-word-length]] показано ослаблення {{ 'каскадної форми ' if key == 'iir' else '' }}за найменших із цих розрядностей{{ ', за яких вона стійка' if key == 'iir' else '' }}.
  response_caption: Ослаблення {{ t('short.' ~ key) }}-фільтра з округленими коефіцієнтами
  pole_shift: "Зміщення полюсів показано на рисунку [[iir-pole-shift]]: ліворуч — для прямої форми, праворуч — для каскадної."
  pole_shift_caption: Полюси після округлення коефіцієнтів
  program_heading: Текст програми
  program: >-
    Програма мовою Python повторює розрахунок за вихідними даними, друкує коефіцієнти й будує частотний відгук.
    Вона використовує бібліотеки NumPy, SciPy та Matplotlib.
