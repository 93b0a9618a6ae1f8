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
    {% if task.has_mask %}Сірим позначено значення, які завдання забороняє:
    {{ 'крива до них не заходить' if part.verdict.meets_bands else 'крива проходить крізь них' }}.{% endif %}
  attenuation_caption: Ослаблення {{ t('short.' ~ key) }}-фільтра{{ ' та поле допуску' if task.has_mask else '' }}
  passband: Смугу пропускання у збільшеному масштабі подано на рисунку [[{{ key }}-passband]].
  passband_caption: Ослаблення {{ t('short.' ~ key) }}-фільтра у смузі пропускання
  phase_caption: Фаза частотного відгуку {{ t('short.' ~ key) }}-фільтра
  points_caption: Частотний відгук {{ t('short.' ~ key) }}-фільтра
  deviations: "Заданим ослабленням відповідають такі допустимі відхилення коефіцієнта передачі:"
specification:
  heading: Специфікація
  against_task: >-
    Усі наведені далі параметри виміряно за розрахованим частотним відгуком. У таблиці [[{{ key }}-verdict]]
    найгірші значення в заданих смугах зіставлено з вимогами.
  verdict_caption: Відповідність {{ t('short.' ~ key) }}-фільтра завданню
  required: Вимога
  achieved: Отримано
  met: Виконано
  passband: Найбільше відхилення в СП
  stopband: Найменше ослаблення в СЗ
  overshoot: Підсилення на викиді в ПС
  verdict: >-
    {% if verdict.meets_spec %}Фільтр задовольняє вимоги завдання.{% else %}Фільтр не задовольняє вимог завдання.{% endif %}
    {% if not verdict.meets_passband %}У СП відхилення найбільше на частоті {{ verdict.passband.frequency|hz(5) }}.{% endif %}
    {% if not verdict.meets_stopband %}У СЗ ослаблення найменше на частоті {{ verdict.stopband.frequency|hz(5) }}.{% endif %}
    {% if verdict.overshoot %}У перехідній смузі є викид на частоті {{ verdict.overshoot.frequency|hz(5) }}.{% endif %}
  no_mask: >-
    Завдання не встановлює поля допуску, тому фільтр оцінено за рівнем половинної потужності.
    {% if spec.half_power %}Модуль відгуку перетинає рівень 0,707 від максимуму на
    {{ 'частотах' if spec.half_power|length > 1 else 'частоті' }} {{ spec.half_power|map('hz', 5)|join(' та ') }}{% else %}
    Модуль відгуку ніде не спадає до 0,707 від максимуму{% endif %}{% if task.centre %}. Задано смугу завширшки
    {{ task.width|hz(6) }} з центром {{ task.centre|hz }}{% elif task.cutoff %}. Задано зріз на
    {{ task.cutoff|map('hz')|join(' та ') }}{% endif %}.
  shape: >-
    {% if spec.shape == 'flat' %}Коефіцієнт передачі практично не залежить від частоти, тобто фільтр не має вибірковості.
    {% elif spec.shape == task.type %}За формою відгуку це {{ 'слабкий ' if spec.basis == 'swing' else '' }}{{ t('long.' ~ spec.shape) }}.
    {% else %}Насправді це не {{ t('long.' ~ task.type) }}, а
    {{ 'слабкий ' if spec.basis == 'swing' or spec.peak < 0.707 else '' }}{{ t('long.' ~ spec.shape) }}:
    його коефіцієнт передачі на нульовій частоті дорівнює {{ spec.static_gain|n(5) }}{{ ' і є найбільшим' if spec.static_gain|n(5) == spec.peak|n(5) else ', а найбільший становить ' ~ spec.peak|n(5) }}.{% endif %}
  basis:
    task: Межами смуг вважаємо частоти, на яких ослаблення досягає {{ task.ap|db }} та {{ task.as_|db }}.
    peak: Межами смуг вважаємо частоти, на яких модуль відгуку дорівнює 0,707 та 0,1 від максимуму.
    swing: >-
      Смуги запирання у звичайному розумінні немає: модуль відгуку змінюється лише від
      {{ spec.trough|n(5) }} до {{ spec.peak|n(5) }} і не спадає до 0,1 від максимуму. Тому межі смуг
      визначено умовно — на рівнях 90 % і 10 % цього розмаху, тобто {{ spec.pass_level|n(4) }} та {{ spec.stop_level|n(4) }}.
  definitions: >-
    У СП відхилення $\delta = K_{\text{max}} - K_{\text{min}}$, а в СЗ $\delta$ — найбільше значення $K(f)$.
    Ослаблення $a$ відраховано від одиниці; у СП взято найбільше, у СЗ — найменше, а $\varepsilon^2 = 10^{a/10} - 1$.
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
  bands_caption: "{{ 'Умовні смуги' if spec.basis == 'swing' else 'Смуги' }} {{ t('short.' ~ key) }}-фільтра"
  band: Смуга
  edges: Межі
  character: Відгук
  rippled: з пульсаціями
  monotonic: "{{ 'без пульсацій' if band.low and band.high < task.nyquist else 'монотонний' }}"
  transitions: >-
    У таблиці [[{{ key }}-transitions]] для кожної перехідної смуги наведено ширину $\Delta f$, частоту зрізу
    $f_c = (f_p + f_s)/2$ та відношення $k_f = f_p/f_s$ і $k_\varepsilon = \varepsilon_p/\varepsilon_s$.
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
  unsettled: >-
    Частотний відгук передбачає на виході амплітуди $K(f_1)$ = {{ passed.predicted|n(4) }} та
    $K(f_2)$ = {{ stopped.predicted|n(4) }}. Перехідний процес триває довше за змодельований
    відрізок, тому амплітуд не вимірювали.
