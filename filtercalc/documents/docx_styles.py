"""How a run of Word's text looks once its styles are applied (ECMA-376 Part 1, 17.7)."""

from functools import cache

from filtercalc.documents.linear import BASELINE, SUBSCRIPT, SUPERSCRIPT
from filtercalc.documents.package import Element, attribute, child, children, is_on, name_of

LEVELS = {"superscript": SUPERSCRIPT, "subscript": SUBSCRIPT}
_TOGGLES = ("vanish", "strike")
_HIDING = (*_TOGGLES, "dstrike")
_BODY_TEXT_OUTLINE = "9"
Properties = dict[str, Element]


def properties_of(owner: Element | None) -> Properties:
    """The settings in its `rPr`, by name. A run in an equation has two of those."""
    groups = () if owner is None else children(owner, "rPr")
    return {name_of(setting): setting for group in groups for setting in group}


class Styles:
    def __init__(self, part: Element | None) -> None:
        styles = [] if part is None else list(children(part, "style"))
        self._by_id = {attribute(style, "styleId"): style for style in styles}
        self._default_ids = {
            attribute(style, "type"): attribute(style, "styleId")
            for style in styles
            if attribute(style, "default") in ("1", "true", "on")
        }
        self._defaults = properties_of(child(part, "docDefaults", "rPrDefault"))
        self._inherited = cache(self._inherit)

    def look(
        self, run: Element | None, paragraph_style: str, table_style: str | None
    ) -> Properties:
        """The settings in force. `table_style` is None outside a table."""
        direct = properties_of(run)
        return (
            self._inherited(attribute(direct.get("rStyle")), paragraph_style, table_style) | direct
        )

    def is_heading(self, paragraph: Element) -> bool:
        chain = self._chain(attribute(child(paragraph, "pPr", "pStyle")), "paragraph")
        for owner in (paragraph, *chain[:1]):
            if attribute(child(owner, "name")).lower().startswith("heading"):
                return True
            if level := attribute(child(owner, "pPr", "outlineLvl")):
                return level != _BODY_TEXT_OUTLINE
        return False

    def hides_by_position(self, table_style: str) -> bool:
        """Whether the style hides or strikes out some part only, such as the last row."""
        chain = self._chain(table_style, "table")
        parts = (part for style in chain for part in children(style, "tblStylePr"))
        return not all(is_shown(properties_of(part)) for part in parts)

    def _chain(self, key: str, kind: str) -> list[Element]:
        """The style, then those that it is based on."""
        if key not in self._by_id:
            key = self._default_ids.get(kind, "")
        chain: dict[str, Element] = {}
        while key in self._by_id and key not in chain:
            chain[key] = self._by_id[key]
            key = attribute(child(chain[key], "basedOn"))
        return list(chain.values())

    def _inherit(self, character: str, paragraph: str, table: str | None) -> Properties:
        layers = [
            {
                k: v
                for style in self._chain(key, kind)[::-1]
                for k, v in properties_of(style).items()
            }
            for kind, key in (("table", table), ("paragraph", paragraph), ("character", character))
            if key is not None
        ]
        merged = {k: v for layer in (self._defaults, *layers) for k, v in layer.items()}
        for name in _TOGGLES:  # 17.7.3: two kinds of style cancel; the document's default stands
            switches = [layer[name] for layer in layers if is_on(layer.get(name))]
            if is_on(self._defaults.get(name)):
                merged[name] = self._defaults[name]
            elif len(switches) % 2:
                merged[name] = switches[0]
            else:
                merged.pop(name, None)
        return merged


def is_shown(look: Properties) -> bool:
    return not any(is_on(look.get(name)) for name in _HIDING)


def level_of(look: Properties) -> str:
    return LEVELS.get(attribute(look.get("vertAlign")), BASELINE)
