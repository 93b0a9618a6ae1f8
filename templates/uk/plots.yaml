plots:
  frequency: Частота $f$
  time: Час $t$
  sample: Номер відліку $n$
  base_band: основна смуга
  mask: поза допуском
  off_axis: "Межі допуску поза шкалою:"
  required_pass: у СП $|a|$ ≤
  required_stop: у СЗ $a$ ≥
  gain: Модуль $K(f)$
  gain_and_square: $K(f)$ та $K^2(f)$
  normalised: $K(f)/K_{max}$
  attenuation: Ослаблення $a(f)$, дБ
  phase: Фаза, градуси
  delay: Затримка, відліки
  impulse: Відгук $h(n)$
  step: Відгук $g(n)$
  first_samples: Перші відліки, номер $n$
  input: Вхід $x(n)$
  output: Вихід $y(n)$
  ideal: ідеальний фільтр
  unwindowed: без зважування
  designed: розрахований фільтр
  analog: аналоговий фільтр
  exact: точні коефіцієнти
  poles: полюси
  exact_poles: точні полюси
  zeros: нулі
  unit_circle: одиничне коло
  digital_frequency: Частота $ω$
  analog_frequency: Частота $Ω$
  required_pass_loss: у СП $a$ ≤
  required_pass_gain: підсилення у СП ≥
  required_stop_gain: підсилення у СЗ ≤
  gain_db: Підсилення, дБ
  analog_gain: Модуль $K(f)$
  gain_symbol: $K(f)$
  square_symbol: $K^2(f)$
  amplitude: Амплітуда $A$
  error: Похибка $E$
  far_zeros: "Нулів поза шкалою:"
  zoom: збільшена ділянка основної смуги
