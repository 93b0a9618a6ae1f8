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
  meets: Вимоги виконує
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
