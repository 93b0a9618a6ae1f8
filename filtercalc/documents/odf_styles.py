"""How OpenDocument text looks once its styles are applied (ODF 1.3 Part 3, 16.2)."""

from functools import cache

from filtercalc.documents.linear import BASELINE, SUBSCRIPT, SUPERSCRIPT
from filtercalc.documents.package import Element, attribute, child

Look = dict[str, str]  # formatting attributes, by their names without the namespace
_READ = ("display", "text-position", "text-line-through-style", "text-line-through-type")


class Styles:
    def __init__(self, *groups: Element | None) -> None:
        """A family's default style is kept under the empty name."""
        self._styles = {
            (attribute(style, "family"), attribute(style, "name")): style
            for group in groups
            if group is not None
            for style in group.iterchildren("{*}style", "{*}default-style")
        }
        self.look = cache(self._look)

    def _look(self, family: str, name: str) -> Look:
        """What the style and its parents set."""
        look: Look = {}
        seen = set()
        while name not in seen and (style := self._styles.get((family, name))) is not None:
            seen.add(name)
            settings = child(style, "table-properties" if family == "table" else "text-properties")
            look = {key: value for key in _READ if (value := attribute(settings, key))} | look
            name = attribute(style, "parent-style-name") or name
        return look


def is_shown(look: Look) -> bool:
    line = look.get("text-line-through-style", "none"), look.get("text-line-through-type")
    return "none" in line and look.get("display", "true") == "true"


def level_of(look: Look) -> str:
    """A position is "super 58%", "sub 58%", or a rise such as "-33% 58%"."""
    rise = look.get("text-position", "0").strip().partition(" ")[0]
    if rise == "sub" or rise.startswith("-"):
        return SUBSCRIPT
    return SUPERSCRIPT if rise.strip("0.%") else BASELINE
