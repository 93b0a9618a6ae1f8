"""The command line. Commands import what they need when they run, so that `--help` is instant."""

import atexit
import gc
import io
import os
import sys
from pathlib import Path
from typing import Any

import click

from filtercalc.cli import classroom, given, grading, signals, solving, tasks
from filtercalc.cli.terminal import complain
from filtercalc.errors import FiltercalcError
from filtercalc.version import __version__

# More than one report makes. Nearly all are modules and templates, so a search would be wasted.
_OBJECTS_BETWEEN_COLLECTIONS = 500_000


def _file_failure(error: OSError) -> FiltercalcError:
    from filtercalc.output.faults import explanation

    path = error.filename
    if isinstance(path, str | Path) and (explained := explanation(Path(path), error)):
        return FiltercalcError(f"{path}: {explained}")
    return FiltercalcError(f"{error}; check the path and the free disk space")


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        """Every failure ends as a message and an exit status."""
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.exceptions.Exit, BrokenPipeError):
            raise
        except FiltercalcError as error:
            failure = error
        except KeyboardInterrupt:
            failure = FiltercalcError("interrupted; no file was left half-written")
        except OSError as error:
            failure = _file_failure(error)
        except Exception as error:
            if os.environ.get("FILTERCALC_DEBUG"):
                raise
            hint = "this is a fault in filtercalc; FILTERCALC_DEBUG=1 shows where"
            failure = FiltercalcError(f"{type(error).__name__}: {error}; {hint}")
        complain(failure)
        ctx.exit(failure.exit_status)


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    commands=[
        *tasks.COMMANDS,
        *solving.COMMANDS,
        *given.COMMANDS,
        *classroom.COMMANDS,
        *grading.COMMANDS,
        *signals.COMMANDS,
    ],
)
@click.version_option(__version__, message="filtercalc %(version)s")
def cli() -> None:
    """Design FIR and IIR filters for coursework and write the whole worked report.

    \b
    Example:
      filtercalc variant 12
    """


def main() -> None:
    # The matrices here are tiny; BLAS threads would only slow the start and fight the workers.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)  # skips the collection at exit, a quarter of a second
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # for cp1251 and ASCII consoles
            if not stream.isatty():
                stream.reconfigure(newline="\n")  # a redirected result is the same everywhere
    cli(prog_name="filtercalc")
