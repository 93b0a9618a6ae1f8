"""Our commands against the baseline script, run in turn. Usage: python speed.py [ROUNDS]"""

import statistics
import sys
from pathlib import Path

from measure import FILTERCALC, Cost, measure

BASELINE = [sys.executable, str(Path(__file__).resolve().with_name("baseline.py")), "out"]
# The arguments, the number of variants that they solve, and the target against one baseline run.
WORK = [
    ("variant 12", 1, 0.5),
    ("batch", 28, 0.25),
    ("variant 12 --json", 1, 0.2),
    ("--help", 1, 0.03),
    ("list", 1, 0.03),
]


def main() -> None:
    commands = {"baseline": BASELINE} | {name: FILTERCALC + name.split() for name, _, _ in WORK}
    for name in ("baseline", "variant 12"):  # fills the bytecode, font and template caches
        measure(commands[name])
    costs: dict[str, list[Cost]] = {name: [] for name in commands}
    first_runs: list[Cost] = []
    for _ in range(int(sys.argv[1]) if sys.argv[1:] else 3):
        for name, command in commands.items():
            costs[name].append(measure(command))
        first_runs.append(measure(commands["variant 12"], is_cache_warm=False))
    seconds = {name: statistics.median(c.seconds for c in runs) for name, runs in costs.items()}
    print("| Work | Seconds | Ratio | Target | Largest process, MiB |\n|---|---|---|---|---|")
    for name, count, target in [("baseline", 1, 1), *WORK]:
        each, memory = seconds[name] / count, max(cost.mebibytes for cost in costs[name])
        ratio = each / seconds["baseline"]
        verdict = " (missed)" if ratio > target else ""
        print(f"| `{name}` | {each:.2f} | {ratio:.3f}{verdict} | {target} | {memory:.0f} |")
    first = statistics.median(cost.seconds for cost in first_runs)
    print("\nThe cache of compiled templates was warm. With an empty one, `variant 12` takes")
    print(f"{first:.2f} s, a ratio of {first / seconds['baseline']:.3f}.")


if __name__ == "__main__":
    main()
