"""Time and memory of large jobs and of refusals. Takes about ten minutes."""

import subprocess
import tempfile
from pathlib import Path

import numpy as np
import soundfile
from measure import FILTERCALC, measure

SPEC = """
type: lowpass
sample_rate: 48 kHz
passband: 1000
stopband: 1200
ap: 0.1
as: 70
"""


def report(name: str, *arguments: str | Path, status: int = 0) -> None:
    cost = measure([*FILTERCALC, *arguments], status)
    print(f"| {name} | {cost.seconds:.1f} | {cost.mebibytes:.0f} |", flush=True)


def main() -> None:
    print("| Work | Seconds | Largest process, MiB |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as name:
        spec, table, sound = (Path(name, file) for file in ("a.yaml", "a.csv", "a.wav"))
        for size in (500, 5000, 20001):
            spec.write_text(f"{SPEC}fir: {{window: kaiser, size: {size}}}", encoding="utf-8")
            report(f"A report with {size} taps", "design", spec)
        for rows in (28, 280):
            generate = [*FILTERCALC, "table", "--count", str(rows)]
            table.write_bytes(subprocess.check_output(generate))
            report(f"A batch of {rows} generated rows", "batch", "--table", table)
        spec.write_text(SPEC + "iir: {prototype: elliptic}", encoding="utf-8")
        minute = np.random.default_rng(1).uniform(-0.3, 0.3, (60 * 48000, 2))
        with soundfile.SoundFile(sound, "w", 48000, 2, "PCM_16") as file:
            for _ in range(60):
                file.write(minute)
        report("`apply` to an hour of 48 kHz stereo", "apply", spec, sound, "out.wav")
        spec.write_text("".join(f"key{k}: {k}\n" for k in range(12000)), encoding="utf-8")
        report("Refusing 12,000 unknown keys", "design", spec, status=2)
        table.write_bytes(table.read_bytes() * 400)
        report("Refusing a table of 112,000 rows", "list", "--table", table, status=2)


if __name__ == "__main__":
    main()
