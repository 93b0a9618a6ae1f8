common:
  quantity: Параметр
  value: Значення
  "yes": так
  "no": ні
  where: де
  structure_heading: Структура фільтра
  response_heading: Частотний відгук
  magnitude_caption: Модуль частотного відгуку {{ t('short.' ~ key) }}-фільтра
  attenuation: >-
    Ослаблення в децибелах показано на рисунку [[{{ key }}-attenuation]].
    {% if task.has_mask %}Сірим позначено ділянки поза полем допуску:
    {{ 'крива в них не заходить' if part.verdict.meets_bands else 'крива заходить у них' }}.{% endif %}
  attenuation_caption: Ослаблення {{ t('short.' ~ key) }}-фільтра{{ ' та поле допуску' if task.has_mask else '' }}
  passband: Смугу пропускання у збільшеному масштабі подано на рисунку [[{{ key }}-passband]].
  passband_caption: Ослаблення {{ t('short.' ~ key) }}-фільтра у смузі пропускання
  phase_caption: Фаза частотного відгуку {{ t('short.' ~ key) }}-фільтра
  points_caption: Частотний відгук {{ t('short.' ~ key) }}-фільтра
  centre_row: >-
    Частота {{ part.band_centre|hz }} відповідає {{ 'центру' if task.centre else 'геометричному центру' }} середньої із заданих смуг.
  deviations: "Заданим ослабленням відповідають такі допустимі відхилення коефіцієнта передачі:"
  passband_level: >-
    {{ 'підсилення' if verdict.passband_amplifies else 'ослаблення' }}
specification:
  heading: Специфікація
  against_task: >-
    Усі наведені далі параметри виміряно за розрахованим частотним відгуком. У таблиці [[{{ key }}-verdict]]
    найгірші значення в заданих смугах зіставлено з вимогами.
    {% if verdict.passband_amplifies %}Допуск $a_p$ обмежує в СП і ослаблення, і підсилення; тут більшим є підсилення.{% endif %}
  verdict_caption: Відповідність {{ t('short.' ~ key) }}-фільтра завданню
  required: Вимога
  achieved: Отримано
  met: Виконано
  passband: Найбільше {{ t('common.passband_level') }} в СП
  stopband: Найменше ослаблення в СЗ
  overshoot: Підсилення на викиді в ПС
  verdict: >-
    {% if verdict.meets_spec %}Фільтр задовольняє вимоги завдання.{% else %}Фільтр не задовольняє вимог завдання.{% endif %}
    {% if not verdict.meets_passband %}У СП {{ t('common.passband_level') }} найбільше на частоті {{ verdict.passband.frequency|hz(5) }}.{% endif %}
    {% if not verdict.meets_stopband %}У СЗ ослаблення найменше на частоті {{ verdict.stopband.frequency|hz(5) }}.{% endif %}
    {% if verdict.overshoot %}У перехідній смузі є викид на частоті {{ verdict.overshoot.frequency|hz(5) }}.{% endif %}
  no_mask: >-
    Поле допуску не задано, тому фільтр оцінено за рівнем половинної потужності.
    {% if spec.half_power %}Модуль відгуку перетинає рівень 0,707 від максимуму на
    {{ 'частотах' if spec.half_power|length > 1 else 'частоті' }} {{ spec.half_power|map('hz', 5)|join(' та ') }}{% else %}
    Модуль відгуку ніде не спадає до 0,707 від максимуму{% endif %}{% if task.centre %}. Задано смугу завширшки
    {{ task.width|hz(6) }} з центром {{ task.centre|hz }}{% elif task.cutoff and print_alike(spec.half_power, task.cutoff) %}, як і задано{% elif task.cutoff %}.
    На {{ 'заданих частотах' if task.is_band else 'заданій частоті' }} зрізу {{ task.cutoff|map('hz')|join(' та ') }}
    ослаблення становить {{ part.cutoff_losses|map('db')|join(' та ') }}{% endif %}.
  shape: >-
    {% if spec.shape == 'flat' %}Коефіцієнт передачі практично не залежить від частоти, тобто фільтр не має вибірковості.
    {% elif spec.shape == task.type %}За формою відгуку це {{ 'слабкий ' if spec.basis == 'swing' else '' }}{{ t('long.' ~ spec.shape) }}.
    {% else %}Насправді це не {{ t('long.' ~ task.type) }}, а
    {{ 'слабкий ' if spec.basis == 'swing' or spec.peak < 0.707 else '' }}{{ t('long.' ~ spec.shape) }}:
    його коефіцієнт передачі на нульовій частоті дорівнює {{ spec.static_gain|n(5) }}{{ ' і є найбільшим' if spec.static_gain|n(5) == spec.peak|n(5) else ', а найбільший становить ' ~ spec.peak|n(5) }}.{% endif %}
  smearing: >-
    Зважування розмиває кожен перепад ідеального відгуку на ширину головної пелюстки спектра вікна.
    За $N$ = {{ fir.design.size }} ця ширина, виміряна між першими мінімумами обабіч нульової частоти, становить {{ fir.smearing.lobe|hz(4) }}{% if fir.smearing.transition %},
    тоді як на {{ 'найвужчу ' if task.is_band else '' }}перехідну смугу відведено лише {{ fir.smearing.transition|hz }}{% endif %}.
    {% if fir.smearing.inner_band %}Пелюстка ширша за проміжок між частотами зрізу ({{ fir.smearing.inner_band|hz }}), тому обидва перепади накладаються.{% endif %}
  basis:
    task: >-
      Межами смуг вважаємо частоти, на яких ослаблення досягає {{ task.ap|limit_for(task.ap) }} та {{ task.as_|limit_for(task.as_) }}.
    peak: >-
      Межами смуг вважаємо частоти, на яких модуль відгуку дорівнює $1/\sqrt{2}$ ≈ 0,707 та 0,1 від максимуму.
    swing: >-
      Смуги запирання у звичайному розумінні немає: модуль відгуку змінюється лише від
      {{ spec.trough|n(5) }} до {{ spec.peak|n(5) }} і не спадає до 0,1 від максимуму. Тому межі смуг
      визначено умовно — на рівнях 90 % і 10 % цього розмаху, тобто {{ spec.pass_level|n(4) }} та {{ spec.stop_level|n(4) }}.
  own_bands: Далі йдеться про смуги, визначені в такий спосіб, а не про задані.
  definitions: >-
    У смузі з пульсаціями відхилення $\delta$ та ослаблення $a$ визначаємо за найгіршою пульсацією, а у смузі без пульсацій — на її межі.
    У СЗ $\delta$ дорівнює коефіцієнту передачі в цій точці. У СП цей коефіцієнт позначаємо $K_{\text{min}}$ і віднімаємо від найбільшого, $K_{\text{max}}$.
    Ослаблення відраховуємо від одиничного коефіцієнта передачі, а параметр $\varepsilon$ виражає те саме ослаблення в лінійному масштабі.
  worked_band: Для СП {{ ([(row.band.low, row.band.high)]|spans)[0] }} маємо
  listed: Загальні параметри фільтра зведено в таблицю [[{{ key }}-general]].
  general_caption: Загальні параметри {{ t('short.' ~ key) }}-фільтра
  size: Розмір; порядок
  period: Період дискретизації
  interval: Інтервал обробки
  static_gain: Статичний коефіцієнт передачі
  static_attenuation: Статичне ослаблення
  peak: Найбільший коефіцієнт передачі
  width: Ширина {{ t('short.' ~ band.kind) }}
  centre: Геометричний центр {{ t('short.' ~ band.kind) }}
  bands: Виміряні смуги описано в таблиці [[{{ key }}-bands]].
  no_epsilon: Там, де ослаблення не додатне, $\varepsilon$ не визначено.
  bands_caption: "{{ 'Умовні смуги' if spec.basis == 'swing' else 'Смуги' }} {{ t('short.' ~ key) }}-фільтра"
  band: Смуга
  edges: Межі
  character: Відгук
  rippled: з пульсаціями
  monotonic: "{{ 'без пульсацій' if band.low and band.high < task.nyquist else 'монотонний' }}"
  stray: >-
    У {{ t('short.' ~ band.kind) }} {{ ([(band.low, band.high)]|spans)[0] }} {{ 'провал' if band.kind == 'pass' else 'бічна пелюстка' }} з ослабленням {{ band.attenuation|db }}
    виходить за рівень, на якому знайдено межу смуги. Це пульсація, а не нова смуга, тому саме її враховано в таблиці.
  open_start: >-
    Нижче за {{ spec.bands[0].low|hz(6) }} відгук виходить за рівень {{ t('short.' ~ spec.bands[0].kind) }},
    але рівня іншої смуги не досягає, тому цю ділянку не віднесено до жодної смуги.
  open_end: >-
    Вище за {{ spec.bands[-1].high|hz(6) }} відгук виходить за рівень {{ t('short.' ~ spec.bands[-1].kind) }},
    але рівня іншої смуги не досягає, тому цю ділянку не віднесено до жодної смуги.
  worked_transition: >-
    За межами та значеннями $\varepsilon$ сусідніх смуг із таблиці [[{{ key }}-bands]] знаходимо ширину {{ 'першої ' if spec.transitions|length > 1 else '' }}перехідної смуги,
    її середину $f_c$, а також відношення меж $k_f$ і відношення рівнів $k_\varepsilon$:
  transitions: >-
    Параметри {{ 'перехідних смуг' if spec.transitions|length > 1 else 'перехідної смуги' }} зведено в таблицю [[{{ key }}-transitions]].
  transitions_caption: "{{ 'Перехідні смуги' if spec.transitions|length > 1 else 'Перехідна смуга' }} {{ t('short.' ~ key) }}-фільтра"
tones:
  heading: Перевірка на сигналі
  input: >-
    Подамо на вхід суму двох синусоїд одиничної амплітуди з частотами $f_1$ = {{ passed.frequency|hz }},
    яку фільтр має пропустити, та $f_2$ = {{ stopped.frequency|hz }}, яку він має послабити:
  figure: >-
    Вхідний і вихідний сигнали{{ '' if passed.measured is none else ' після завершення перехідного процесу' }}
    показано на рисунку [[{{ key }}-tones]].
  caption: Сигнал до та після {{ t('short.' ~ key) }}-фільтра
  amplitudes: >-
    Частотний відгук передбачає на виході амплітуди $K(f_1)$ = {{ passed.predicted|n(4) }} та
    $K(f_2)$ = {{ stopped.predicted|n(4) }}. За вихідними відліками виміряно відповідно
    {{ passed.measured|n(4) }} та {{ stopped.measured|n(4) }}.
  unresolved: Амплітуди, менші за {{ limits.resolution }}, записано як нуль.
  unsettled: >-
    Частотний відгук передбачає на виході амплітуди $K(f_1)$ = {{ passed.predicted|n(4) }} та
    $K(f_2)$ = {{ stopped.predicted|n(4) }}. Перехідний процес триває довше за змодельований
    відрізок, тому амплітуд не вимірювали.
