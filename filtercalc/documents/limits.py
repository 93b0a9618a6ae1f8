"""How much of a file is read. Each limit is checked before the work that it bounds."""

from filtercalc.errors import refusal

MEGABYTE = 2**20
LARGEST_FILE = 100 * MEGABYTE  # a report of photographs fits; also the limit of a ZIP's member
LARGEST_UNPACKED_TEXT = 32 * MEGABYTE  # the XML of a forty-page report is about 1 MB
LARGEST_UNPACKED_ARCHIVE = 2048 * MEGABYTE  # a hundred students at 20 MB
MOST_MEMBERS = 20_000  # a hundred students, each with a folder of figures and programs
MOST_PAGES = 300  # several times the longest coursework
MOST_PAGE_CHARACTERS = 20_000  # a page of small print holds 8000
MOST_PAGE_OBJECTS = 20_000  # more than this is a drawing, not text
MOST_COLUMNS = 256  # a merged or repeated cell may claim any number


def check_size(size: int) -> None:
    if size > LARGEST_FILE:
        raise refusal(
            "",
            f"is larger than {LARGEST_FILE // MEGABYTE} MB; ask for a copy with smaller pictures",
        )
