"""The ZIP of XML parts that a DOCX or an ODT is."""

import io
import zipfile
from collections.abc import Iterator
from typing import TypeAlias

from lxml import etree

from filtercalc.documents import limits
from filtercalc.errors import refusal

Element: TypeAlias = etree._Element


class Package:
    def __init__(self, data: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        self.names = set(self._archive.namelist())
        if len(self.names) > limits.MOST_MEMBERS:
            raise refusal("", f"has more than {limits.MOST_MEMBERS} parts; ask for a PDF of it")
        self._unpacked = 0

    def read(self, name: str) -> bytes:
        size = self._archive.getinfo(name).file_size
        self._unpacked += size
        if self._unpacked > limits.LARGEST_UNPACKED_TEXT:
            most = limits.LARGEST_UNPACKED_TEXT // limits.MEGABYTE
            raise refusal("", f"unpacks to more than {most} MB of text; ask for a PDF of it")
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
            raise refusal("", "uses XML entities, which are not read; ask for a PDF of it")
        return root


def name_of(element: Element) -> str:
    """Without the namespace, which differs between the strict and the usual DOCX."""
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
    """Of columns or of spaces, from an attribute that may say anything."""
    return min(int(text), limits.MOST_COLUMNS) if text.isdecimal() else 1


def nearest(node: Element, *names: str, unread: tuple[str, ...]) -> Iterator[Element]:
    """Looks through content controls, lists and other wrappers, but not into the `unread`."""
    for inner in node:
        name = name_of(inner)
        if name in names:
            yield inner
        elif name not in unread:
            yield from nearest(inner, *names, unread=unread)
