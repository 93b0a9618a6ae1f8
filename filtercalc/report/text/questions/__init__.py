"""The views of questions.

A module here has `VIEWS`: for a question's name, a function of its result, its subject and the
language, whose value the question's template gets as `q.view`.
"""
