"""The serif font of figures, and the fallback that is always there."""

import importlib.util
from functools import cache
from pathlib import Path

SERIF_FAMILIES = ("Times New Roman", "Liberation Serif", "STIXGeneral")


def fallback_font_folder() -> Path:
    """Where matplotlib keeps STIXGeneral, which covers Ukrainian."""
    package = importlib.util.find_spec("matplotlib")
    assert package and package.origin
    return Path(package.origin).parent / "mpl-data" / "fonts" / "ttf"


@cache
def serif_file(italic: bool) -> str:
    from matplotlib.font_manager import FontProperties, findfont

    for family in SERIF_FAMILIES[:-1]:
        try:
            wanted = FontProperties(family=[family], style="italic" if italic else "normal")
            return findfont(wanted, fallback_to_default=False)
        except ValueError:
            continue
    return str(fallback_font_folder() / f"STIXGeneral{'Italic' if italic else ''}.ttf")
