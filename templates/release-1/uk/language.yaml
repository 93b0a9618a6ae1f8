language:
  decimal: ","
  locale: uk-UA
  # Which of a noun's forms follows the number n.
  plural: >-
    {% if not is_whole %}3{% elif n % 100 in (11, 12, 13, 14) %}2{% elif n % 10 == 1 %}0{% elif n % 10 in (2, 3, 4) %}1{% else %}2{% endif %}
  appendices: АБВГДЕЖИКЛМНПРСТУФХЦШЩЮЯ
  appendix: ДОДАТОК
  figure: Рисунок
  table: Таблиця
  sheet: аркуш
