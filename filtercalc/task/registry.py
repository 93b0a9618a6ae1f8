"""A registry: all the records of one kind, by name."""

import pkgutil
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from importlib import import_module
from typing import TypeVar

from filtercalc.task.names import Vocabulary


@dataclass(frozen=True, kw_only=True)
class Record:
    name: str
    spellings: str = ""  # the other ways to write it, separated by commas
    rank: int = 100  # its place in lists; the usual ones come first


R = TypeVar("R", bound=Record)


class Registry(Mapping[str, R]):
    """`home` is the module, or the package of modules, that registers the shipped records."""

    def __init__(
        self, home: str, filler: str = "", ambiguous: dict[str, str] | None = None
    ) -> None:
        self._home: str | None = home
        self._filler = filler
        self._ambiguous = ambiguous
        self._records: dict[str, R] = {}
        self._vocabulary: Vocabulary | None = None

    def register(self, record: R) -> R:
        if record.name in self._records:
            raise ValueError(f"{record.name!r} is already registered")
        ordered = sorted([*self._records.values(), record], key=lambda each: each.rank)
        self._records, self._vocabulary = {each.name: each for each in ordered}, None
        return record

    def unregister(self, name: str) -> None:
        del self._records[name]
        self._vocabulary = None

    @property
    def vocabulary(self) -> Vocabulary:
        if self._vocabulary is None:
            spellings = {name: record.spellings for name, record in self.items()}
            self._vocabulary = Vocabulary(spellings, self._filler, self._ambiguous)
        return self._vocabulary

    def _loaded(self) -> dict[str, R]:
        if self._home:
            home = import_module(self._home)
            for module in pkgutil.iter_modules(getattr(home, "__path__", [])):
                import_module(f"{self._home}.{module.name}")
            self._home = None
        return self._records

    def __getitem__(self, name: str) -> R:
        return self._loaded()[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._loaded())

    def __len__(self) -> int:
        return len(self._loaded())
