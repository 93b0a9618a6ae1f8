conclusions:
  heading: Висновки
  fir: >-
    СІВ-фільтр розміром {{ fir.design.size|count('sample') }} розраховано {{ t('methods.' ~ task.fir.method) }}{% if task.fir.window %}
    з {{ 'прямокутним вікном' if task.fir.window == 'rectangular' else 'вікном ' ~ t('windows.' ~ task.fir.window) }}{% endif %}.
  iir: >-
    НІВ-фільтр {{ iir.filter.order }}-го порядку розраховано {{ t('methods.' ~ task.iir.method) }}{% if task.iir.prototype %}
    за прототипом {{ 'Кауера' if task.iir.prototype == 'elliptic' else t('prototypes.' ~ task.iir.prototype) }}{% endif %}.
  levels: >-
    {% set passband, stopband = verdict.passband.decibels, verdict.stopband.decibels %}
    Він {{ 'задовольняє вимоги' if verdict.meets_spec else 'не задовольняє вимог' }} завдання.
    Найбільше {{ t('common.passband_level') }} у смузі пропускання
    {% if contrast(passband, task.ap).is_equal %}дорівнює допустимому ({{ passband|against(task.ap) }}),
    {% else %}становить {{ passband|against(task.ap) }} за допустимого {{ task.ap|limit_for(passband) }},{% endif %}
    а найменше ослаблення у смузі запирання
    {% if contrast(stopband, task.as_).is_equal %}дорівнює потрібному ({{ stopband|against(task.as_) }}).
    {% else %}становить {{ stopband|against(task.as_) }} за потрібного {{ task.as_|limit_for(stopband) }}.{% endif %}
    {% if not verdict.meets_transition %}У перехідній смузі є недопустимий викид із підсиленням {{ verdict.overshoot.decibels|against(allowed_overshoot(task)) }}.{% endif %}
  transitions: >-
    {% set cutoffs, widths = spec.transitions|map(attribute='cutoff')|list, spec.transitions|map(attribute='width')|list %}
    {% set is_plural, is_comparable = widths|length > 1, task.has_mask and spec.shape == task.type %}
    {{ {'task': 'На заданих рівнях ослаблення', 'peak': 'На рівнях 0,707 та 0,1 від максимуму', 'swing': 'На умовних рівнях 90 % і 10 % розмаху'}[spec.basis] }}
    {{ 'перехідні смуги мають' if is_plural else 'перехідна смуга має' }} ширину {{ widths|map('hz', 5)|join(' та ') }}{% if is_comparable and not print_alike(widths, part.given_widths) %}
    (між заданими межами смуг — {{ part.given_widths|map('hz')|join(' та ') }}){% endif %}{% if task.has_mask %}, а {{ 'частоти зрізу становлять' if is_plural else 'частота зрізу становить' }}
    {{ cutoffs|map('hz', 5)|join(' та ') }}{% if is_comparable and not print_alike(cutoffs, task.cutoffs) %} ({{ 'середини заданих перехідних смуг' if is_plural else 'середина заданої перехідної смуги' }} — {{ task.cutoffs|map('hz')|join(' та ') }}){% endif %}{% endif %}.
  smearing: >-
    СІВ-фільтр закороткий для цього завдання: головна пелюстка спектра його вікна ({{ fir.smearing.lobe|hz(4) }}) ширша за
    {% if fir.smearing.transition %}задану перехідну смугу ({{ fir.smearing.transition|hz }}).
    {% else %}проміжок між частотами зрізу ({{ fir.smearing.inner_band|hz }}).{% endif %}
  size: Найменший непарний розмір, за якого такий СІВ-фільтр виконує вимоги, — {{ fir.sizing.size|count('sample') }}.
  no_size: Непарного розміру до {{ fir.sizing.limit }}, за якого такий СІВ-фільтр виконував би вимоги, не знайдено.
  precision: >-
    НІВ-фільтр стійкий. {% if iir.digits.direct %}У коефіцієнтах його прямої форми слід залишати {{ iir.digits.direct|count('digit') }}{% else %}Його
    пряма форма непридатна навіть за подвійної точності{% endif %}{% if iir.digits.cascade and iir.digits.cascade < (iir.digits.direct or 99) %}, а каскадній формі достатньо {{ iir.digits.cascade }}{{ '' if iir.digits.direct else ' значущих цифр' }}{% endif %}.
  bits: >-
    У форматі з фіксованою комою каскад зберігає свій відгук, якщо коефіцієнти мають
    {{ iir.word_length.forms.cascade.least_bits|count('bit') }} або більше (додаток [[word-length]]).
  cost: >-
    СІВ-фільтр виконує {{ fir.multiplications|count('multiplication') }} на відлік і містить {{ fir.design.largest_delay|count('delay') }},
    каскадний НІВ-фільтр — відповідно {{ iir.multiplications }} і {{ iir.filter.order }}.
  sufficient_cost: >-
    СІВ-фільтр достатнього розміру виконував би {{ fir.sufficient_multiplications|count('multiplication') }} (на нульові коефіцієнти множити не потрібно){% if iir.verdict.meets_spec and iir.multiplications < fir.sufficient_multiplications %},
    тому для цього завдання НІВ-фільтр економніший{% endif %}.
  phase: >-
    {% set digits = digits_apart(iir.delay_range[0] * task.period, iir.delay_range[1] * task.period, 3) %}
    Фаза СІВ-фільтра лінійна: усі складові сигналу він затримує на {{ (fir.delay * task.period)|seconds }}. У НІВ-фільтра групова
    затримка {{ 'у смугах' if iir.delay_bands|length > 1 else 'у смузі' }} {{ iir.delay_bands|spans|join(' та ') }}{{ ', де за завданням він має пропускати сигнал,' if task.has_mask else '' }}
    змінюється від {{ (iir.delay_range[0] * task.period)|seconds(digits) }} до
    {{ (iir.delay_range[1] * task.period)|seconds(digits) }}{{ ', тому він спотворює форму широкосмугового сигналу' if iir.has_uneven_delay else '' }}.
appendices:
  word_length_heading: Вплив розрядності коефіцієнтів
  rounding: >-
    Коефіцієнти округлено до двійкових чисел із фіксованою комою; розрядність указано з урахуванням знакового біта. Положення коми спільне для
    коефіцієнтів одного многочлена й визначається найбільшим із них. Округлення результатів арифметичних дій не враховано.
  tolerance: >-
    Вважаємо, що округлення зберігає відгук, якщо фільтр стійкий, найбільше за модулем ослаблення в СП перевищує задане
    не більш ніж на {{ limits.passband|db }}, а ослаблення в СЗ менше за задане не більш ніж на {{ limits.stopband|db }}.
  gain_tolerance: >-
    Вважаємо, що округлення зберігає відгук, якщо фільтр стійкий, а найбільша зміна модуля відгуку $\Delta K$ не перевищує {{ limits.gain }} від максимуму.
  limits: >-
    {% if part.verdict and not part.verdict.meets_bands %}{{ t('short.' ~ key) }}-фільтр не задовольняє вимог навіть із точними коефіцієнтами, тому перевіряємо лише,
    чи не погіршується його відгук після округлення: замість порушеної вимоги беремо досягнутий рівень.{% endif %}
    Для {{ t('short.' ~ key) }}-фільтра
    {% if rounding.level_limits %}з урахуванням цих допусків ослаблення в СП має бути не більшим за {{ rounding.level_limits[0]|db(places) }}, а в СЗ — не меншим за {{ rounding.level_limits[1]|db(places) }}.
    {% else %}$\Delta K$ має бути не більшою за {{ rounding.error_limit|n(rounding.error_digits) }}.{% endif %}
  study: >-
    Результати наведено в таблиці [[{{ key }}-bits]]. Розрядність, починаючи з якої відгук зберігається завжди:
    {% for form, study in forms.items() %}{{ t('forms.' ~ form) }} — {{ study.least_bits|count('bit') if study.least_bits else 'понад 53 біти' }}{{ '.' if loop.last else '; ' }}{% endfor %}
  lucky: >-
    За розрядності {{ study.lucky_bits|map('count', 'bit')|join(' та ') }} {{ t('forms.' ~ form) }} зберігає відгук лише завдяки вдалому округленню:
    за більшої розрядності, {{ study.last_failure|count('bit') }}, вона його не зберігає.
  passband_null: Знак ∞ означає, що після округлення відгук у СП спадає до нуля.
  study_caption: "{{ t('short.' ~ key) }}-фільтр з округленими коефіцієнтами"
  form: Форма
  bits: Біти
  stable: Стійкість
  within: Відгук збережено
  response: >-
    На рисунку [[{{ key }}-word-length]] показано ослаблення {{ 'каскадної форми ' if key == 'iir' else '' }}за найменших із цих розрядностей{{ ', за яких вона стійка' if key == 'iir' else '' }}.
  response_caption: Ослаблення {{ t('short.' ~ key) }}-фільтра з округленими коефіцієнтами
  pole_shift: "Зміщення полюсів показано на рисунку [[iir-pole-shift]]: ліворуч — для прямої форми, праворуч — для каскадної."
  pole_shift_caption: Полюси після округлення коефіцієнтів
  program_heading: Текст програми
  program: >-
    Програма мовою Python повторює розрахунок за вихідними даними, друкує коефіцієнти{{ ', специфікацію та достатній розмір СІВ-фільтра' if fir and task.has_mask else ' та специфікацію' }}
    і будує частотний відгук. Вона використовує бібліотеки NumPy, SciPy та Matplotlib.
