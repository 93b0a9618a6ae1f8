"""A reader with a calculator: it redoes a report's arithmetic from the printed text alone.

    pages        Markdown -> chapters of paragraphs, formulas and tables
    tokens, tex  TeX -> statements, each a chain of expression trees
    rounded      complex numbers that carry the uncertainty of their printed digits
    evaluate     the value of a tree
    statements   the chains of a chapter, and the values chosen for its worked examples
    symbols      what a symbol means at a place in a chapter
    facts        what tables and customary notation add to the formulas
    audit        comparisons, and the record of which formulas they bore out
    checks       chains and table columns
    relations    what ties one formula to another: substitutions, roots, difference equations
    report       `check_report`, which runs them all

Nothing here imports filtercalc.
"""
