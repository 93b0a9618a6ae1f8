key:
  title: Ключ відповідей
  overview: Огляд
  students: Студенти
  student: Студент
  group: Група
  folder: Тека
  variant: Варіант
  type: Тип
  window: Вікно
  prototype: Прототип
  analog: аналоговий
  meets: Досягає рівнів
  same: Однакова відповідь
  same_whole: "повністю:"
  same_fir: "лише СІВ:"
  same_iir: "лише НІВ:"
  quantity: Величина
  index: Номер
  value: Значення
  imaginary: Уявна частина
  fir_cutoffs: "СІВ: частоти зрізу, Гц"
  fir_omegas: "СІВ: частоти зрізу, рад/відлік"
  iir_num: "Чисельник H(s), від старшого степеня"
  iir_den: "Знаменник H(s), від старшого степеня"
  fir_size: "СІВ: розмір"
  fir_b: "СІВ: коефіцієнти b"
  fir_sufficient: "СІВ: достатній розмір"
  fir_passband: "СІВ: відхилення в СП, дБ"
  fir_stopband: "СІВ: ослаблення в СЗ, дБ"
  iir_pass_edges: "НІВ: викривлені межі СП, рад/с"
  iir_stop_edges: "НІВ: викривлені межі СЗ, рад/с"
  iir_corrected: "НІВ: скоригована межа, рад/с"
  iir_selectivity: "НІВ: вибірковість Ω"
  iir_epsilons: "НІВ: εp; εs"
  iir_estimate: "НІВ: оцінка порядку"
  iir_prototype_order: "НІВ: порядок прототипу"
  iir_prototype_poles: "НІВ: полюси прототипу"
  iir_prototype_zeros: "НІВ: нулі прототипу"
  iir_order: "НІВ: порядок"
  iir_poles: "НІВ: полюси H(z)"
  iir_b: "НІВ: коефіцієнти b"
  iir_a: "НІВ: коефіцієнти a"
  iir_digits: "НІВ: потрібно значущих цифр"
  iir_passband: "НІВ: відхилення в СП, дБ"
  iir_stopband: "НІВ: ослаблення в СЗ, дБ"
  task_rate: "Завдання: частота дискретизації"
  task_passband: "Завдання: межі СП"
  task_stopband: "Завдання: межі СЗ"
  task_bands: "Завдання: межі смуг"
  task_cutoff: "Завдання: частоти зрізу"
  task_centre: "Завдання: центральна частота"
  task_bandwidth: "Завдання: ширина смуги"
  task_q: "Завдання: добротність"
  task_gains: "Завдання: підсилення у смугах"
  task_ap: "Завдання: Ap, дБ"
  task_ap_times: "Завдання: Ap, разів"
  task_as: "Завдання: As, дБ"
  task_as_times: "Завдання: As, разів"
  task_passband_gain: "Завдання: найменше підсилення в СП"
  task_stopband_gain: "Завдання: найбільше підсилення в СЗ"
  task_delta_p: "Завдання: δp"
  task_delta_s: "Завдання: δs"
  task_beta: "Завдання: β вікна"
  task_weights: "Завдання: ваги смуг"
  task_samples: "Завдання: частотні відліки"
  task_radius: "Завдання: радіус полюсів"
  iir_analog_num: "НІВ: чисельник H(s), від старшого степеня"
  iir_analog_den: "НІВ: знаменник H(s), від старшого степеня"
  iir_section: "НІВ: ланка {{ number }} (b0; b1; b2; 1; a1; a2)"
