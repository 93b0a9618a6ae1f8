"""Print what pyproject.toml needs, each package pinned to its floor, as a pip requirements file."""

import re
import sys
import tomllib
from pathlib import Path

PROJECT_FILE = Path(__file__).resolve().parent.parent / "pyproject.toml"
WITH_FLOOR = re.compile(r"(?P<name>[\w.-]+)>=(?P<floor>[\d.]+)(,<[\d.]+)?")


def pin(requirement: str) -> str:
    match = WITH_FLOOR.fullmatch(requirement)
    if match is None:
        sys.exit(f"pyproject.toml: write '{requirement}' as NAME>=FLOOR or NAME>=FLOOR,<CEILING")
    return f"{match['name']}=={match['floor']}"


def main() -> None:
    project = tomllib.loads(PROJECT_FILE.read_text(encoding="utf-8"))["project"]
    print(*[pin(requirement) for requirement in project["dependencies"]], sep="\n")


if __name__ == "__main__":
    main()
