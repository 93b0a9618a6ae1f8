units:
  hz: Гц
  khz: кГц
  mhz: МГц
  db: дБ
  rad: рад/с
  rad_squared: рад²/с²
  angle: рад
  s: с
  ms: мс
  us: мкс
  rad_per_sample: рад/відлік
  rad_per_sample_squared: рад²/відлік²
  pi: ×π рад/відлік
  cycles_per_sample: циклів/відлік
math:
  tan: '\text{tg }'
  arctan: '\text{arctg}'
  lg: '\text{ lg }'
  sinh: '\text{ sh }'
  cosh: '\text{ ch }'
  arsinh: '\text{ arsh }'
  arcosh: '\text{arch }'
nouns:
  sample: відлік, відліки, відліків, відліку
  bit: біт, біти, бітів, біта
  time: раз, рази, разів, раза
  digit: значуща цифра, значущі цифри, значущих цифр, значущої цифри
  multiplication: множення, множення, множень, множення
  delay: елемент затримки, елементи затримки, елементів затримки, елемента затримки
  zero: нуль, нулі, нулів, нуля
short:
  fir: СІВ
  iir: НІВ
  lowpass: ФНЧ
  highpass: ФВЧ
  bandpass: СФ
  bandstop: РФ
  pass: СП
  stop: СЗ
  transition: ПС
long:
  fir: скінченний імпульсний відгук
  iir: нескінченний імпульсний відгук
  lowpass: фільтр нижніх частот
  highpass: фільтр верхніх частот
  bandpass: смуговий фільтр
  bandstop: режекторний фільтр
  differentiator: диференціатор
  hilbert: перетворювач Гільберта
  unstated: фільтр
  multiband: багатосмуговий фільтр
  pass: смуга пропускання
  stop: смуга запирання
  transition: перехідна смуга
symbols:
  attenuation: ослаблення на частоті ${{ sym.f }}$
  passband_level: найбільше ослаблення у смузі пропускання
  stopband_level: найменше ослаблення у смузі запирання
  cutoff: частота зрізу
  edges: межі смуг пропускання та запирання
  rate: частота та період дискретизації
  omega: частота в радіанах на відлік
  analog_omega: кутова частота аналогового фільтра
  normalised: нормована частота, $f/f_T$
  transfer: передавальна функція та частотний відгук
  impulse: імпульсний відгук
  gain: коефіцієнт передачі, тобто модуль частотного відгуку
  peak: найбільший коефіцієнт передачі
  least_gain: найменший коефіцієнт передачі в пульсаціях смуги пропускання або, якщо пульсацій немає, на її межі
  signals: відліки вхідного та вихідного сигналів
windows:
  rectangular: прямокутне
  bartlett: Бартлетта
  hann: Ханна
  hamming: Хеммінга
  blackman: Блекмана
  lanczos: Ланцоша
  kaiser: Кайзера
  matlab-hanning: Ханна без нульових країв
  triang: трикутне без нульових країв
  equiripple: рівнохвильовий
  frequency-sampling: частотна вибірка
# A window inside a sentence, where `windows` has its name for a table.
windows_in_text:
  matlab-hanning: вікном Ханна без нульових країв
  triang: трикутним вікном без нульових країв
  rectangular: прямокутним вікном
  bartlett: вікном {{ t('windows.bartlett') }}
  hann: вікном {{ t('windows.hann') }}
  hamming: вікном {{ t('windows.hamming') }}
  blackman: вікном {{ t('windows.blackman') }}
  lanczos: вікном {{ t('windows.lanczos') }}
  kaiser: вікном {{ t('windows.kaiser') }}
prototypes:
  butterworth: Баттерворта
  chebyshev1: Чебишова I роду
  chebyshev2: Чебишова II роду
  elliptic: Кауера (еліптичний)
  bessel: Бесселя
methods:
  window: методом зважування
  equiripple: методом рівнохвильової апроксимації
  frequency-sampling: методом частотної вибірки
  bilinear: методом білінійного перетворення
  impulse-invariance: методом інваріантного імпульсного відгуку
  matched-z: методом узгодженого z-перетворення
  backward-difference: методом зворотної різниці
  pole-zero: методом розміщення нулів і полюсів
  tunable: методом частотного зсуву
  all-pass: методом частотного перетворення цифрового фільтра нижніх частот
forms: {direct: пряма форма, cascade: каскадна форма, parallel: паралельна форма}
