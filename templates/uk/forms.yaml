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
