"""The ZIP of XML parts that a DOCX, XLSX, ODT or ODS file is."""

import io
import posixpath
import zipfile
from collections.abc import Iterator
from typing import TypeAlias

from lxml import etree

from filtercalc.documents import limits
from filtercalc.errors import refusal

Element: TypeAlias = etree._Element
_USUAL_PARTS = {  # where some programs put them without saying so
    "officeDocument": ("word/document.xml", "xl/workbook.xml"),
    "styles": ("word/styles.xml", "xl/styles.xml"),
    "sharedStrings": ("xl/sharedStrings.xml",),
}


class Package:
    def __init__(self, data: bytes, fix: str) -> None:
        """`fix` is the advice to give if the file is too large or too odd to read."""
        self._fix = fix
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        self.names = set(self._archive.namelist())
        if len(self.names) > limits.MOST_MEMBERS:
            raise refusal("", f"has more than {limits.MOST_MEMBERS} parts; {fix}")
        self._unpacked = 0

    def read(self, name: str) -> bytes:
        size = self._archive.getinfo(name).file_size
        self._unpacked += size
        if self._unpacked > limits.LARGEST_UNPACKED_TEXT:
            most = limits.LARGEST_UNPACKED_TEXT // limits.MEGABYTE
            raise refusal("", f"unpacks to more than {most} MB of text; {self._fix}")
        with self._archive.open(name) as part:
            return part.read(size)  # no further than it declares

    def xml(self, name: str) -> Element:
        parser = etree.XMLParser(
            resolve_entities=False,
            load_dtd=False,
            no_network=True,
            remove_comments=True,
            remove_pis=True,
        )
        root = etree.fromstring(self.read(name), parser)
        # Dropping an entity could drop a digit or a sign, and no editor writes one.
        if next(root.iter(etree.Entity), None) is not None:
            raise refusal("", f"uses XML entities, which are not read; {self._fix}")
        return root

    def relationships(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and name of each part that `part` refers to, by id (ECMA-376 Part 2, 9.3)."""
        folder, file = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", file + ".rels")
        spellings = {name.lower(): name for name in self.names}  # part names ignore case
        found = {}
        for link in self.xml(listing) if listing in self.names else ():
            path = posixpath.normpath(posixpath.join("/", folder, link.get("Target", "")))
            if name := spellings.get(path.lstrip("/").lower()):
                found[link.get("Id")] = link.get("Type", "").rpartition("/")[2], name
        return found

    def related(self, part: str, kind: str) -> str | None:
        """The name of the part of that kind. The package itself is the part ""."""
        names = (name for each, name in self.relationships(part).values() if each == kind)
        usual = (name for name in _USUAL_PARTS.get(kind, ()) if name in self.names)
        return next(names, None) or next(usual, None)


def name_of(element: Element) -> str:
    """Without the namespace, which differs between Strict and Transitional files."""
    return element.tag.rpartition("}")[2]


def children(element: Element, name: str) -> Iterator[Element]:
    return element.iterchildren("{*}" + name)


def child(element: Element | None, *path: str) -> Element | None:
    for name in path:
        if element is not None:
            element = next(children(element, name), None)
    return element


def attribute(element: Element | None, name: str = "val", default: str = "") -> str:
    if element is not None:
        for key, value in element.items():
            if key.rpartition("}")[2] == name:
                return value
    return default


def count(text: str) -> int:
    """A number of columns or spaces from an attribute: bounded, and 1 if it is no number."""
    return min(int(text), limits.MOST_COLUMNS) if text.isdecimal() else 1


def is_on(switch: Element | None) -> bool:
    """An OOXML switch is on when it is present, unless its value says otherwise."""
    return switch is not None and attribute(switch) not in ("0", "off", "false")


def has_text(element: Element) -> bool:
    is_sign = next(element.iter("{*}sym", "{*}noBreakHyphen"), None) is not None
    return is_sign or any(text.strip() for text in element.itertext())
