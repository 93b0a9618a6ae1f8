"""A column's name inside a longer heading, as in the export of a form: "Your variant (1-28)"."""

import re

from filtercalc.task.names import Vocabulary

_LONGEST_QUESTION = 500  # characters
_MOST_WORDS_IN_A_NAME = 4
_DOTTED_KEY = re.compile(r"\b\w+\.\w+\b")
# Forms add a score and a comment to each question, and a list may name others than the student.
_ABOUT_SOMETHING_ELSE = re.compile(
    r"\b(?:score|points|feedback|comment|id|e-?mail|teacher|instructor|signature|file"
    r"|бал[иі]?|балів|баллы?|оцінка|відгук|коментар|пошта|підпис|файлу?"
    r"|викладач\w*|керівник\w*|преподавател\w*)\b",
    re.IGNORECASE,
)


def name_within(heading: str, columns: Vocabulary, unmistakable: Vocabulary) -> str | None:
    """The one column that the heading mentions, by a key such as iir.b or an unmistakable name."""
    heading = heading[:_LONGEST_QUESTION]
    if _ABOUT_SOMETHING_ELSE.search(heading):
        return None
    dotted = (columns.find(key) or "" for key in _DOTTED_KEY.findall(heading))
    names = {name for name in dotted if "." in name} or _mentioned(heading, unmistakable)
    return names.pop() if len(names) == 1 else None


def _mentioned(heading: str, vocabulary: Vocabulary) -> set[str]:
    """The names in a heading. The longest phrase wins: "last name" is not also "name"."""
    words = re.findall(r"[\w'’ʼ]+", heading)
    names = set()
    while words:
        length = 1
        for count in range(_MOST_WORDS_IN_A_NAME, 0, -1):
            if name := vocabulary.find(" ".join(words[:count])):
                names.add(name)
                length = count
                break
        words = words[length:]
    return names
