"""Which name a key gets, so that a key of a few variants never replaces a fuller one."""

import hashlib
from collections.abc import Collection
from contextlib import closing
from itertools import groupby
from pathlib import Path

from filtercalc.errors import notice

USUAL_NAME = "answer-key"
_LONGEST_LIST = 40  # characters; paths on Windows are short


def key_name(folder: Path, variants: Collection[int], is_whole_table: bool) -> str:
    """The files' name without its ending."""
    if is_whole_table or not _holds_others(folder, variants):
        return USUAL_NAME
    name = f"{USUAL_NAME}-{_ranges(variants)}"
    kept = f"{folder / USUAL_NAME}.* holds other variants too and is kept as it was"
    notice(f"{kept}; this key is {name}.*. To renew the whole key, run the whole batch")
    return name


def _holds_others(folder: Path, variants: Collection[int]) -> bool:
    import openpyxl

    path = folder / f"{USUAL_NAME}.xlsx"
    if not path.exists():
        return path.with_suffix(".pdf").exists()
    try:
        with path.open("rb") as file, closing(openpyxl.load_workbook(file, read_only=True)) as book:
            rows = book.worksheets[0].iter_rows(min_row=2, max_col=1, values_only=True)
            return any(isinstance(number, int) and number not in variants for (number,) in rows)
    except Exception:  # it is no key of ours, and writing over it will be refused with the fix
        return False


def _ranges(variants: Collection[int]) -> str:
    """Such as "1-3_12"."""
    parts = []
    for _, run in groupby(enumerate(sorted(set(variants))), lambda pair: pair[1] - pair[0]):
        first, *rest = (number for _, number in run)
        parts.append(f"{first}-{rest[-1]}" if rest else str(first))
    text = "_".join(parts)
    if len(text) <= _LONGEST_LIST:
        return text
    return f"{len(set(variants))}-variants-{hashlib.sha256(text.encode('ascii')).hexdigest()[:6]}"
