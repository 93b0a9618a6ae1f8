"""Our commands against the baseline script, run in turn. Usage: python speed.py [ROUNDS]"""

import statistics
import sys
from pathlib import Path
from typing import NamedTuple

from measure import FILTERCALC, Cost, measure

BASELINE = [sys.executable, str(Path(__file__).resolve().with_name("baseline.py")), "out"]


class Work(NamedTuple):
    command: list[str]
    target: float  # seconds a variant, as a share of one baseline run
    variants: int = 1
    is_cache_warm: bool = True


def ours(arguments: str) -> list[str]:
    return FILTERCALC + arguments.split()


WORK = {
    "`baseline`": Work(BASELINE, 1),
    "`variant 12`": Work(ours("variant 12"), 0.5),
    "`variant 12`, first run": Work(ours("variant 12"), 0.65, is_cache_warm=False),
    "`batch`": Work(ours("batch"), 0.25, variants=28),
    "`variant 12 --json`": Work(ours("variant 12 --json"), 0.2),
    "One question": Work(ours("analyse 1/(6-5z^-1+z^-2) --find impulse-response"), 0.5),
    "`--help`": Work(ours("--help"), 0.03),
    "`list`": Work(ours("list"), 0.03),
}


def main() -> None:
    for command in (BASELINE, ours("variant 12")):  # fills the bytecode, font and template caches
        measure(command)
    costs: dict[str, list[Cost]] = {name: [] for name in WORK}
    for _ in range(int(sys.argv[1]) if sys.argv[1:] else 3):
        for name, work in WORK.items():
            costs[name].append(measure(work.command, is_cache_warm=work.is_cache_warm))
    seconds = {name: statistics.median(c.seconds for c in runs) for name, runs in costs.items()}
    print("| Work | Seconds | Ratio | Target | Largest process, MiB |\n|---|---|---|---|---|")
    for name, work in WORK.items():
        each, memory = seconds[name] / work.variants, max(cost.mebibytes for cost in costs[name])
        ratio = each / seconds["`baseline`"]
        verdict = " (missed)" if ratio > work.target else ""
        print(f"| {name} | {each:.2f} | {ratio:.3f}{verdict} | {work.target} | {memory:.0f} |")


if __name__ == "__main__":
    main()
