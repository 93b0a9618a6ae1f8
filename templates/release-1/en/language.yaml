language:
  decimal: "."
  locale: en-GB
  # Which of a noun's forms follows the number n.
  plural: "{{ 0 if is_whole and n == 1 else 1 }}"
  appendices: ABCDEFGHJKLMNPQRSTUVWXYZ
  appendix: APPENDIX
  figure: Figure
  table: Table
  sheet: sheet
