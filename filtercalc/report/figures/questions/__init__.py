"""The figures of questions.

A module here has `FIGURES`: for a question's name, a function of its result, its subject and the
language, which gives a builder for each figure by name.
"""
