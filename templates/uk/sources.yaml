# A band's edge beside an order, the user's own prototype, and levels that change nothing.
lone_band:
  passband: >-
    Порядок задано, тому для розрахунку досить смуги пропускання: ослаблення на її межі дорівнює $a_p$. За умовою
  stopband: >-
    Порядок задано, тому для розрахунку досить смуги запирання: ослаблення на її межі дорівнює $a_s$. За умовою
own_prototype:
  given: Нормований ФНЧ-прототип із частотою зрізу 1 рад/с задано передавальною функцією
idle_levels:
  one: Рівень ${{ symbols[0] }}$ на розрахунок фільтра не впливає, бо не задано межі смуги, якої він стосується.
  many: >-
    Рівні ${{ symbols[0] }}$ і ${{ symbols[1] }}$ на розрахунок фільтра не впливають, бо не задано меж смуг, яких вони стосуються.
specification:
  target:
    at_edge: >-
      {{ crossings }}. На заданій межі {{ task.cutoff[0]|hz }} ослаблення становить {{ losses[0]|db }}.
    at_edges: >-
      {{ crossings }}. На заданих межах {{ task.cutoff|map('hz')|join(' та ') }} ослаблення становить
      {{ losses|map('db')|join(' та ') }}.
