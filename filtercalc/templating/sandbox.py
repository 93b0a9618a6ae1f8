"""Jinja in its sandbox, over the shipped templates and a folder that overrides them."""

import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from types import CodeType
from typing import Any

import jinja2
from jinja2.loaders import split_template_path
from jinja2.sandbox import ImmutableSandboxedEnvironment

from filtercalc.errors import FiltercalcError, refusal
from filtercalc.templating.cache import cached_code
from filtercalc.templating.overrides import Templates, read_template
from filtercalc.version import __version__

_ARRAY_ATTRIBUTES = ("real", "imag", "size", "tolist")
_compiled: dict[tuple[str, str | None, str | None, bool], CodeType] = {}


class Sandbox(ImmutableSandboxedEnvironment):
    def __init__(self, templates: Templates, finalize: Callable[[Any], Any] | None = None) -> None:
        self.folders = templates.folders
        self.overrides = templates.overrides
        self._moved = dict(templates.moved)
        super().__init__(
            loader=jinja2.FunctionLoader(self._load),
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            finalize=finalize,
            optimized=False,
        )
        self.globals["zip"] = zip

    def compile(
        self, source: Any, name: Any = None, filename: Any = None, *args: Any, **options: Any
    ) -> Any:
        """Compiling takes most of a report's rendering, so sandboxes share what they compiled."""
        if args or options or not isinstance(source, str):
            return super().compile(source, name, filename, *args, **options)
        key = source, name, filename, self.finalize is None
        if key not in _compiled:
            compile_anew = partial(super().compile, source, name, filename)
            if self.overrides:  # every edit would leave another file in the cache
                _compiled[key] = compile_anew()
            else:
                _compiled[key] = cached_code(repr((key, self._dialect())), compile_anew)
        return _compiled[key]

    def _dialect(self) -> list[Any]:
        """What shapes compiled code beside its source: the options, and how filters are called."""
        functions = [*self.filters.items(), *self.tests.items(), ("", self.finalize)]
        calls = [(name, getattr(function, "jinja_pass_arg", None)) for name, function in functions]
        return [
            __version__,
            self.trim_blocks,
            self.lstrip_blocks,
            self.keep_trailing_newline,
            calls,
        ]

    def getattr(self, obj: Any, attribute: str) -> Any:
        path = self._moved.get(f"{type(obj).__name__}.{attribute}") if self._moved else None
        if not path:
            return super().getattr(obj, attribute)
        for name in path.split("."):
            obj = None if obj is None else super().getattr(obj, name)
        return obj

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        # NumPy's `tofile`, `dump` and `ctypes` would let a template write files and memory.
        if type(obj).__module__.startswith("numpy"):
            return attr in _ARRAY_ATTRIBUTES
        return super().is_safe_attribute(obj, attr, value)

    def _load(self, name: str) -> tuple[str, str, Callable[[], bool]] | None:
        for folder in self.folders:
            path = folder.joinpath(*split_template_path(name))
            if path.is_file():
                return read_template(path), str(path), lambda: True
        return None

    def render(self, name: str, **context: Any) -> str:
        with self.blaming_overrides(name):
            return self.get_template(name).render(**context)

    @contextmanager
    def blaming_overrides(self, name: str) -> Iterator[None]:
        """With override templates in play, a failure is bad input and names its place."""
        try:
            yield
        except FiltercalcError:
            raise
        except Exception as error:
            if isinstance(error, jinja2.TemplateNotFound):
                message = f"there is no template {error.name}; add that file, or correct its name"
            elif self.overrides:
                message = f"{type(error).__name__}: {error}; correct the template"
            else:
                raise
            frames = traceback.extract_tb(sys.exc_info()[2])
            places = [
                (f.filename, f.lineno) for f in frames if f.filename.startswith(str(self.overrides))
            ]
            source, line = places[-1] if places else (name, None)
            raise refusal("--templates", message, line, source) from None
