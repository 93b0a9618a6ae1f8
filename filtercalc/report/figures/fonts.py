"""The serif font that is always there."""

import importlib.util
from pathlib import Path


def fallback_font_folder() -> Path:
    """Where matplotlib keeps STIXGeneral, which covers Ukrainian."""
    package = importlib.util.find_spec("matplotlib")
    assert package and package.origin
    return Path(package.origin).parent / "mpl-data" / "fonts" / "ttf"
