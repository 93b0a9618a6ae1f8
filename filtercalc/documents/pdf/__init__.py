"""A PDF's text, with its lines, formulas and tables restored from where things are drawn."""
